//! `roadledger revert`.

use super::arguments::{ResolveArgs, SignatureArgs};
use super::{Context, changes};
use crate::message::Result;

#[derive(clap::Args)]
pub(super) struct Args {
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
