//! What a ledger remembers of its hub. Comparing that with the hub as it is now shows which packs are new, and whether
//! the hub was replaced or rolled back.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::hub::{Hub, PackListing, line_from};
use super::pack::chunks::{Hash, closing_hash};
use super::pack::{HubId, PackReader};
use super::refusal;
use crate::ledger::Store;
use crate::message::{Error, Result};

const SETTING: &str = "hub";

/// The hub as it was when this ledger last pulled or pushed. The ledger's first `versions` versions are the hub's.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct Link {
    pub address: String,
    pub id: HubId,
    pub packs: u32,
    /// Of the last of those packs.
    pub hash: Hash,
    pub versions: u32,
    pub tags: BTreeMap<String, u32>,
    /// The first ids of local versions that were dropped, until the hub has been told of them.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub absorbed: Vec<String>,
}

/// Where a ledger stands on a hub's line.
pub(super) struct HubPosition {
    pub link: Link,
    pub unread: Vec<PackListing>,
}

impl Link {
    pub fn load(store: &Store) -> Result<Option<Self>> {
        let damaged = |error| {
            Error::input(message!("sync-link-damaged"))
                .caused_by(error)
                .in_file(store.path().display())
                .next(message!("sync-link-damaged-next"))
        };
        store.setting(SETTING)?.map(|text| serde_json::from_str(&text).map_err(damaged)).transpose()
    }

    pub fn save(&self, store: &Store) -> Result<()> {
        store.set_setting(SETTING, &serde_json::to_string(self).map_err(std::io::Error::from)?)
    }

    /// The tags that the hub lacks, or has on another version.
    pub fn tags_to_push(&self, store: &Store) -> Result<BTreeMap<String, u32>> {
        Ok(store.history().tags()?.into_iter().filter(|(name, version)| self.tags.get(name) != Some(version)).collect())
    }

    /// Finds out whether the hub at `address` is the remembered one and has kept its past. Another is read from its
    /// first pack, but only if the user `named` it.
    pub fn locate(self, hub: &dyn Hub, address: &str, named: bool, identity: &str) -> Result<HubPosition> {
        let afresh = |unread| HubPosition { link: Self { address: address.to_owned(), ..Self::default() }, unread };
        if self.packs == 0 {
            return line_from(hub, 1).map(afresh);
        }
        let from_last_seen = line_from(hub, self.packs)?;
        if let [last_seen, unread @ ..] = &from_last_seen[..]
            && closing_hash(hub, *last_seen)? == Some(self.hash)
        {
            return Ok(HubPosition { link: Self { address: address.to_owned(), ..self }, unread: unread.to_vec() });
        }
        let all = line_from(hub, 1)?;
        let open = |pack: &PackListing| PackReader::open(hub, *pack, &|_| ());
        match all.first().map(open).transpose()?.map(|first| first.header) {
            None if address == self.address => Err(refusal::missing()),
            Some(header) if header.hub == self.id => {
                // Either the pack is damaged, or it is a sound one that has taken the place of ours.
                from_last_seen.first().map_or(Ok(()), |pack| open(pack)?.check())?;
                Err(refusal::rolled_back(self.packs))
            }
            Some(header) if !named && header.ledger == identity => Err(refusal::replaced()),
            Some(_) if !named => Err(refusal::other_ledger()),
            _ => Ok(afresh(all)),
        }
    }
}
