//! Exchanges versions with a hub, which is a folder or a bucket that holds one line of packs. A pack never changes once
//! it is made, and only one office can make the next, so no server and no lock is needed. `docs/hub-format.md` has the whole
//! protocol.

mod exchange;
mod hub;
mod link;
mod pack;
mod pull;
mod push;
mod refusal;
mod tags;
#[cfg(test)]
mod tests;

use serde::Serialize;

pub(crate) use self::hub::Address;
use self::hub::Hub;
use self::link::Link;
use crate::ledger::Store;
use crate::message::{Conflict, Error, ErrorKind, Message, Result};
use crate::model::Resolutions;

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

/// What one sync works with.
struct Session<'a> {
    store: &'a Store,
    hub: &'a dyn Hub,
    address: &'a str,
    request: &'a Request,
    progress: &'a dyn Fn(Progress),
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
    #[serde(skip)]
    pub warnings: Vec<Message>,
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

pub(crate) fn status(store: &Store) -> Result<Option<HubStatus>> {
    let Some(link) = Link::load(store)? else { return Ok(None) };
    let (versions_to_push, tags_to_push) =
        (store.history().head()?.saturating_sub(link.versions), link.tags_to_push(store)?.len());
    Ok(Some(HubStatus { address: link.address, versions_to_push, tags_to_push: tags_to_push as u32 }))
}

/// Pulls, pushes or both. `synced` holds what was done even after a failure: a pull stands though the push fails.
pub(crate) fn sync(store: &Store, request: &Request, synced: &mut Synced, progress: &dyn Fn(Progress)) -> Result<()> {
    let address = match (&request.hub, Link::load(store)?) {
        (Some(named), _) => named.clone(),
        (None, Some(link)) => Address::parse(&link.address)?,
        (None, None) => {
            return Err(Error::usage(message!("sync-no-hub")).next(message!("sync-no-hub-next")));
        }
    };
    synced.hub = address.to_string();
    let session = Session { store, hub: &*address.hub()?, address: &address.to_string(), request, progress };
    session
        .run(synced)
        .map_err(|error| if error.kind() == ErrorKind::Protected { error } else { error.in_file(&address) })
}
