//! `roadledger commit`.

use super::{Context, changes};
use crate::ledger::Signature;
use crate::message::Result;

/// Record the edits that QGIS or another program has made, as a new version
#[derive(clap::Args)]
#[command(after_help = "Example:\n  roadledger commit -m \"現地確認による修正\"")]
pub(super) struct Args {
    /// Why the edits were made
    #[arg(short, long, value_name = "TEXT", allow_hyphen_values = true, value_parser = clap::builder::NonEmptyStringValueParser::new())]
    message: String,
    /// Who made them [default: $ROADLEDGER_AUTHOR, else the login]
    #[arg(long, value_name = "NAME")]
    author: Option<String>,
}

pub(super) fn run(args: Args, context: &mut Context) -> Result<()> {
    let recorded = context
        .write("Committing", false, |store| store.commit(Signature::now(args.author.as_deref(), &args.message)))?;
    context.print(&recorded, changes::recorded(recorded, "There are no edits to commit."))
}
