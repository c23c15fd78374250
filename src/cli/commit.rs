//! `roadledger commit`.

use super::{Context, changes};
use crate::ledger::Signature;
use crate::message::Result;

#[derive(clap::Args)]
pub(super) struct Args {
    #[arg(short, long, value_name = "TEXT", allow_hyphen_values = true, value_parser = clap::builder::NonEmptyStringValueParser::new())]
    message: String,
    #[arg(long, value_name = "NAME")]
    author: Option<String>,
}

pub(super) fn run(args: Args, context: &mut Context) -> Result<()> {
    let recorded = context
        .write("Committing", false, |store| store.commit(Signature::now(args.author.as_deref(), &args.message)))?;
    context.print(&recorded, changes::recorded(recorded, "There are no edits to commit."))
}
