//! `roadledger derive`.

use super::arguments::SignatureArgs;
use super::{Context, import};
use crate::message::Result;

#[derive(clap::Args)]
pub(super) struct Args {
    #[arg(long, value_name = "NAME")]
    route: Option<String>,
    #[arg(long, value_name = "NAME")]
    dataset: Option<String>,
    #[command(flatten)]
    signature: SignatureArgs,
    #[arg(long)]
    dry_run: bool,
}

pub(super) fn run(args: Args, context: &mut Context) -> Result<()> {
    let derived = context.write("Deriving", args.dry_run, |store| {
        store.derive(args.route.as_deref(), args.dataset.as_deref(), args.signature.signature())
    })?;
    import::print(&derived, args.dry_run, context)
}
