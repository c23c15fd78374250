//! `roadledger clone`.

use super::Context;
use crate::ledger::Store;
use crate::message::Result;
use crate::sync::{Address, Direction, Request};

#[derive(clap::Args)]
pub(super) struct Args {
    hub: String,
}

pub(super) fn run(Args { hub }: Args, context: &mut Context) -> Result<()> {
    let request = Request { hub: Some(Address::parse(&hub)?), direction: Direction::Pull, ..Request::default() };
    let store = Store::create(&context.ledger, None)?.with_catalogue(context.catalogue);
    let (synced, result) = super::sync::with_progress(&store, &request);
    result?;
    store.keep()?;
    let sentence = format!("Made {} from {}, at version {}.", context.ledger.display(), synced.hub, synced.version);
    context.print(&synced, sentence)
}
