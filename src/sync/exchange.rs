//! The order of a sync, which is what makes it safe to stop at any moment.
//!
//! The pull and the replay are one transaction. Each pack is then created, and only after that noted in the ledger.
//! A pack that was created but not noted comes back in the next pull, where its versions are known by their ids.

use std::collections::BTreeMap;
use std::time::Duration;

use super::link::Link;
use super::pull::{Pulled, pull};
use super::{Direction, Progress, Renumbered, Session, Synced, push, refusal};
use crate::ledger;
use crate::message::{Error, Message, Result};

/// Each race that is lost is another office's push, so this many in a row means that something is wrong.
const RACES: u32 = 40;
const LONGEST_PAUSE_MS: u32 = 500;

/// Where we stand with the hub, and what the ledger says, which differs until a new hub has its first pack.
struct LinkState {
    link: Link,
    saved: Option<Link>,
}

impl Session<'_> {
    pub fn run(&self, synced: &mut Synced) -> Result<()> {
        for races_lost in 0..RACES {
            let ((pulled, saved), warnings) = self.store.change(|_| self.pull())?;
            synced.warnings.extend(warnings.messages());
            // A store can fail to confirm a pack that it has taken.
            synced.pushed += if races_lost > 0 { pulled.recognised } else { 0 };
            synced.version = self.store.history().head()?;
            let state = LinkState { link: note(pulled, synced), saved };
            if self.request.direction == Direction::Pull || self.push_all(state, synced)? {
                return Ok(());
            }
            pause(races_lost);
        }
        Err(Error::system(message!("sync-races-lost", count = RACES)).next(message!("sync-races-lost-next")))
    }

    fn pull(&self) -> Result<(Pulled, Option<Link>)> {
        let Self { store, hub, address, request, .. } = *self;
        store.worktree().ensure_committed()?;
        ledger::record_settings(store, request.author.as_deref())?;
        let saved = Link::load(store)?;
        let position =
            saved.clone().unwrap_or_default().locate(hub, address, request.hub.is_some(), &store.identity()?)?;
        let is_new_hub = position.link.packs == 0 && position.unread.is_empty();
        if is_new_hub && request.direction == Direction::Pull {
            return Err(refusal::no_hub_there());
        }
        let mut pulled = pull(self, position)?;
        ledger::name_what_stays(store)?.into_iter().for_each(|warning| pulled.warnings.note(warning));
        // A hub that works is not given up for one that may never come to be.
        let keeps_old_hub = is_new_hub && saved.as_ref().is_some_and(|saved| saved.packs > 0);
        if keeps_old_hub || saved.as_ref() == Some(&pulled.link) {
            return Ok((pulled, saved));
        }
        pulled.link.save(store)?;
        let saved = Some(pulled.link.clone());
        Ok((pulled, saved))
    }

    /// False if a race was lost.
    fn push_all(&self, mut state: LinkState, synced: &mut Synced) -> Result<bool> {
        (self.progress)(Progress::Pushing);
        while push::is_due(self.store, &state.link)? {
            let Some(after) = self.store.write(|_| self.push_one(&state))? else { return Ok(false) };
            let before = &state.link;
            synced.made_hub |= before.packs == 0;
            synced.pushed += after.versions - before.versions;
            synced.tags_pushed +=
                after.tags.iter().filter(|(name, it)| before.tags.get(*name) != Some(it)).count() as u32;
            state = LinkState { saved: Some(after.clone()), link: after };
        }
        Ok(true)
    }

    fn push_one(&self, state: &LinkState) -> Result<Option<Link>> {
        // Another sync of this very ledger may have got in between.
        if Link::load(self.store)? != state.saved {
            return Ok(None);
        }
        let after = push::push(self.store, self.hub, &state.link, self.progress)?;
        after.iter().try_for_each(|link| link.save(self.store))?;
        Ok(after)
    }
}

/// Adds a pull to the account. A version that is replayed twice is shown with its first number and its last.
fn note(pulled: Pulled, synced: &mut Synced) -> Link {
    synced.pulled += pulled.versions;
    synced.tags_pulled += pulled.tags;
    synced.conflicts.extend(pulled.settled);
    let is_new = |warning: &Message| !synced.warnings.contains(warning);
    let warnings: Vec<Message> = pulled.warnings.messages().into_iter().filter(is_new).collect();
    synced.warnings.extend(warnings);
    let mut moves: BTreeMap<_, _> = pulled.renumbered.into_iter().collect();
    for earlier in &mut synced.renumbered {
        earlier.to = earlier.to.and_then(|number| moves.remove(&number).unwrap_or(Some(number)));
    }
    synced.renumbered.extend(moves.into_iter().map(|(from, to)| Renumbered { from, to }));
    pulled.link
}

/// Waits a random while, so that two offices do not meet again and again.
fn pause(races_lost: u32) {
    let longest_ms = (10 * (races_lost + 1)).min(LONGEST_PAUSE_MS);
    std::thread::sleep(Duration::from_millis((getrandom::u32().unwrap_or(races_lost) % longest_ms).into()));
}
