//! `roadledger derive` makes road base data from a design's cross sections. It works like an import, and prints like one.

use super::arguments::{ResolveArgs, SignatureArgs};
use super::{Context, import};
use crate::{DeriveOptions, Result};

#[derive(clap::Args)]
pub(super) struct Args {
    #[arg(long, value_name = "NAME")]
    route: Option<String>,
    #[arg(long, value_name = "NAME")]
    dataset: Option<String>,
    #[command(flatten)]
    resolve: ResolveArgs,
    #[arg(long, conflicts_with = "resolve")]
    replace: bool,
    #[command(flatten)]
    signature: SignatureArgs,
    #[arg(long)]
    dry_run: bool,
}

pub(super) fn run(args: Args, context: &mut Context) -> Result<()> {
    let Args { route, dataset, resolve, replace, signature: SignatureArgs { message, author }, dry_run } = args;
    let report = context.open()?.derive(&DeriveOptions {
        route,
        dataset,
        author,
        message,
        resolutions: resolve.into(),
        replace,
        dry_run,
    })?;
    import::print(&report, dry_run, context)
}
