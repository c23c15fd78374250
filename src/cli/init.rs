//! `roadledger init` makes an empty ledger. Most users never need it, since the first import makes one too.

use serde_json::json;

use super::Context;
use crate::{Ledger, Result};

#[derive(clap::Args)]
pub(super) struct Args {
    #[arg(long)]
    crs: Option<String>,
}

pub(super) fn run(Args { crs }: Args, context: &mut Context) -> Result<()> {
    let crs = Ledger::create(&context.ledger, crs.as_deref())?.crs()?;
    let ledger = context.ledger.display().to_string();
    let sentence = match crs {
        Some(crs) => message!("cli-init-done", ledger = &ledger, crs = crs.name()),
        None => message!("cli-init-done-without-crs", ledger = &ledger),
    };
    context.print(&json!({"ledger": ledger, "crs": crs, "version": 0}), sentence)
}
