//! `roadledger revert` undoes one version with a new one. If later versions changed the same values, it stops and
//! lists the conflicts.

use super::arguments::{ResolveArgs, SignatureArgs};
use super::{Context, changes};
use crate::{Result, RevertOptions};

#[derive(clap::Args)]
pub(super) struct Args {
    #[arg(value_name = "REV")]
    revision: String,
    #[command(flatten)]
    resolve: ResolveArgs,
    #[command(flatten)]
    signature: SignatureArgs,
}

pub(super) fn run(args: Args, context: &mut Context) -> Result<()> {
    let Args { revision, resolve, signature: SignatureArgs { message, author } } = args;
    let report = context.open()?.revert(&revision, &RevertOptions { resolutions: resolve.into(), author, message })?;
    context.warn(&report.warnings);
    context.print(&report, changes::recorded(&report).unwrap_or(message!("cli-revert-nothing-left")))
}
