//! `roadledger clone` makes a ledger from a hub, for an office that joins the others.

use super::Context;
use crate::{Ledger, Result};

#[derive(clap::Args)]
pub(super) struct Args {
    hub: String,
}

pub(super) fn run(Args { hub }: Args, context: &mut Context) -> Result<()> {
    let report = Ledger::clone_hub(&context.ledger, &hub, &context.settings)?;
    let sentence = message!("cli-clone-done", ledger = &context.ledger, hub = &report.hub, version = report.version);
    context.print(&report, sentence)
}
