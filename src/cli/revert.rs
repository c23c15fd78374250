//! `roadledger revert`.

use super::arguments::{ResolveArgs, SignatureArgs};
use super::{Context, changes};
use crate::message::Result;

/// Undo one version with a new one, keeping what later versions changed
#[derive(clap::Args)]
#[command(
    after_help = "In a conflict, ours is today's value and theirs is the one from before the version.\n\nExample:\n  roadledger revert 7"
)]
pub(super) struct Args {
    /// The version to undo: a number, tag or date
    #[arg(value_name = "REV")]
    revision: String,
    #[command(flatten)]
    resolve: ResolveArgs,
    #[command(flatten)]
    signature: SignatureArgs,
}

pub(super) fn run(Args { revision, resolve, signature }: Args, context: &mut Context) -> Result<()> {
    let recorded = context.write("Reverting", false, |store| {
        store.revert(store.resolve(Some(&revision))?, signature.signature(), &resolve.into())
    })?;
    context.print(&recorded, changes::recorded(recorded, "Nothing of that version is left to undo."))
}
