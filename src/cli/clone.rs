//! `roadledger clone`.

use super::Context;
use crate::ledger::Store;
use crate::message::Result;
use crate::sync::{Address, Direction, Request};

/// Make a ledger from a hub, with all its versions and tags
#[derive(clap::Args)]
#[command(after_help = "Example:\n  roadledger clone \\\\nas\\roads\\hub --ledger branch.gpkg")]
pub(super) struct Args {
    /// A folder or s3://BUCKET/PREFIX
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
