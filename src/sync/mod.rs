//! Exchanges versions with a hub: a folder or a bucket that holds one line of immutable packs.

mod address;
mod blocks;
mod exchange;
mod folder;
mod hub;
mod link;
mod pack;
mod pull;
mod push;
mod refusal;
mod s3;
mod tags;
#[cfg(test)]
mod tests;

use serde::Serialize;

pub(crate) use self::address::Address;
use self::exchange::Exchange;
use self::link::Link;
use crate::ledger::Store;
use crate::message::{Conflict, Error, ErrorKind, Result};
use crate::model::Resolutions;
use crate::model::names::counted;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Direction {
    /// Writes nothing to the hub. Into an empty ledger, this is a clone.
    Pull,
    /// Changes no feature here, and so stops if the hub is ahead.
    Push,
    #[default]
    Both,
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Progress {
    Pulling {
        bytes: u64,
    },
    Replaying,
    Pushing,
    /// So much more has been pulled or pushed.
    Moved {
        bytes: u64,
    },
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Request {
    /// `None` for the hub that the ledger remembers.
    pub hub: Option<Address>,
    pub direction: Direction,
    pub resolutions: Resolutions,
    /// Of the version that records a settled tag.
    pub author: Option<String>,
}

/// What a sync did.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub(crate) struct Synced {
    pub hub: String,
    pub made_hub: bool,
    /// The ledger's newest version.
    pub version: u32,
    pub pulled: u32,
    pub pushed: u32,
    pub tags_pulled: u32,
    pub tags_pushed: u32,
    pub renumbered: Vec<Renumbered>,
    /// Those that were settled. Open ones are an error.
    pub conflicts: Vec<Conflict>,
}

/// A local version that was replayed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub(crate) struct Renumbered {
    pub from: u32,
    /// `None` if the hub already had all that it did.
    pub to: Option<u32>,
}

/// How a ledger stands with its hub, as far as it knows without asking.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub(crate) struct HubStatus {
    pub address: String,
    pub versions_to_push: u32,
    pub tags_to_push: u32,
}

impl HubStatus {
    /// In words, or `None` if there is nothing.
    pub fn still_to_push(&self) -> Option<String> {
        amount(self.versions_to_push, self.tags_to_push)
    }
}

/// `2 versions and 1 tag`, or `None` for nothing.
pub(crate) fn amount(versions: u32, tags: u32) -> Option<String> {
    let parts = [(versions, "version"), (tags, "tag")].into_iter().filter(|(count, _)| *count > 0);
    parts.map(|(count, noun)| counted(count.into(), noun)).reduce(|versions, tags| format!("{versions} and {tags}"))
}

pub(crate) fn status(store: &Store) -> Result<Option<HubStatus>> {
    let Some(link) = Link::load(store)? else { return Ok(None) };
    let (versions_to_push, tags_to_push) =
        (store.head()?.saturating_sub(link.versions), link.tags_to_push(store)?.len());
    Ok(Some(HubStatus { address: link.address, versions_to_push, tags_to_push: tags_to_push as u32 }))
}

/// Pulls, pushes or both. `synced` holds what was done even after a failure: a pull stands though the push fails.
pub(crate) fn sync(store: &Store, request: &Request, synced: &mut Synced, progress: &dyn Fn(Progress)) -> Result<()> {
    let address = match (&request.hub, Link::load(store)?) {
        (Some(named), _) => named.clone(),
        (None, Some(link)) => Address::parse(&link.address)?,
        (None, None) => {
            return Err(Error::usage("this ledger has no hub yet")
                .next("Give a folder or s3://BUCKET/PREFIX: `roadledger sync HUB`. It is remembered."));
        }
    };
    synced.hub = address.to_string();
    let exchange = Exchange { store, hub: &*address.hub()?, address: &address.to_string(), request, progress };
    exchange
        .run(synced)
        .map_err(|error| if error.kind() == ErrorKind::Protected { error } else { error.in_file(&address) })
}
