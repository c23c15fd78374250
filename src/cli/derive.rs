//! `roadledger derive`.

use super::arguments::SignatureArgs;
use super::{Context, import};
use crate::message::Result;

/// Make a centre line and road areas from a design's cross sections, or bring them up to date
#[derive(clap::Args)]
#[command(after_help = "Examples:
  roadledger derive --route 本線
  roadledger export PLAN.P21 --dataset derived/design/本線")]
pub(super) struct Args {
    /// The alignment; it may be left out where there is only one
    #[arg(long, value_name = "NAME")]
    route: Option<String>,
    /// The dataset of the alignment, where several have its name
    #[arg(long, value_name = "NAME")]
    dataset: Option<String>,
    #[command(flatten)]
    signature: SignatureArgs,
    /// Show what would change, and change nothing
    #[arg(long)]
    dry_run: bool,
}

pub(super) fn run(args: Args, context: &mut Context) -> Result<()> {
    let derived = context.write("Deriving", args.dry_run, |store| {
        store.derive(args.route.as_deref(), args.dataset.as_deref(), args.signature.signature())
    })?;
    import::print(&derived, args.dry_run, context)
}
