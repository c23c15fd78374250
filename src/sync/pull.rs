//! The first half of a sync. It takes in the packs that the ledger lacks, and puts the ledger's own versions back on
//! top of them.

use std::collections::BTreeSet;
use std::io::Read;

use super::Session;
use super::hub::{Hub, PackListing};
use super::link::{HubPosition, Link};
use super::pack::{PackEntry, PackHeader, PackReader};
use super::tags::{self, TagMerge};
use super::{Direction, Progress, Request, refusal};
use crate::ledger::{self, IncomingVersion, LocalVersions, Signature, Store, is_tag_name};
use crate::message::{Conflict, Error, Result, Warnings};
use crate::model::Crs;

#[derive(Default)]
pub(super) struct Pulled {
    pub link: Link,
    pub versions: u32,
    /// Versions that were here already: pushed from this ledger, which did not get to note it.
    pub recognised: u32,
    pub tags: u32,
    pub renumbered: Vec<(u32, Option<u32>)>,
    pub settled: Vec<Conflict>,
    pub warnings: Warnings,
}

/// Must run inside a transaction that is rolled back if it fails.
pub(super) fn pull(session: &Session, position: HubPosition) -> Result<Pulled> {
    let Session { store, hub, request, progress, .. } = *session;
    let HubPosition { link, unread } = position;
    let (tags_here, tags_seen, shared) = (store.history().tags()?, link.tags.clone(), link.versions);
    let is_clone = store.history().head()? == 0;
    let mut pull = Pull {
        store,
        request,
        progress,
        aside: None,
        absorbed: BTreeSet::new(),
        done: Pulled { link, ..Pulled::default() },
    };
    progress(Progress::Pulling { bytes: unread.iter().map(|pack| pack.size).fold(0, u64::saturating_add) });
    unread.into_iter().try_for_each(|pack| pull.pack(hub, pack))?;

    let mut open = pull.replay()?;
    let Pull { mut done, .. } = pull;
    let TagMerge { taken, open: open_tags, settled } =
        tags::merge(store, &tags_seen, &tags_here, &done.link.tags, &request.resolutions)?;
    open.extend(open_tags);
    if !open.is_empty() {
        return Err(Error::conflicting(open));
    }
    if !settled.is_empty() {
        ledger::record_settled(store, settled.clone(), Signature::now(request.author.as_deref(), "Settle tags"))?;
    }
    if done.versions > 0 && !is_clone {
        ledger::warn_of_drift_since(store, shared, &mut done.warnings)?;
    }
    done.tags = taken;
    done.settled.extend(settled);
    Ok(done)
}

struct Pull<'a> {
    store: &'a Store,
    request: &'a Request,
    progress: &'a dyn Fn(Progress),
    /// The local versions, from the moment that the hub's line parts from ours.
    aside: Option<LocalVersions>,
    /// The versions that these packs name as dropped.
    absorbed: BTreeSet<String>,
    done: Pulled,
}

impl Pull<'_> {
    fn pack(&mut self, hub: &dyn Hub, listed: PackListing) -> Result<()> {
        let progress = self.progress;
        let on_bytes = |bytes| progress(Progress::Moved { bytes });
        let mut pack = PackReader::open(hub, listed, &on_bytes)?;
        self.header(&pack.header)?;
        loop {
            match pack.next_entry()? {
                PackEntry::Version => pack.read(|input| self.version(input))?,
                PackEntry::Piece => pack.read(|input| self.store.pieces().receive(input))?,
                PackEntry::Tag { name, version } => {
                    self.tag(name, version).map_err(|it| refusal::senseless(listed.number, it))?
                }
                PackEntry::Absorbed(id) => drop(self.absorbed.insert(id)),
                PackEntry::End(hash) => {
                    (self.done.link.packs, self.done.link.hash) = (listed.number, hash);
                    return Ok(());
                }
            }
        }
    }

    fn header(&mut self, header: &PackHeader) -> Result<()> {
        let (store, link) = (self.store, &mut self.done.link);
        if header.number == 1 {
            link.id = header.hub;
            store.pieces().mark_all_unsent()?;
            if store.history().head()? == 0 {
                store.set_identity(&header.ledger)?;
            } else if header.ledger != store.identity()? {
                return Err(refusal::other_ledger());
            }
        }
        if (header.previous, header.hub) != (link.hash, link.id) || header.ledger != store.identity()? {
            return Err(refusal::altered(header.number, message!("sync-sign-out-of-line")));
        }
        match (header.crs.parse::<Crs>(), store.history().crs_at(0)?) {
            _ if header.crs.is_empty() => Ok(()),
            (Err(_) | Ok(Crs::Geographic(_)), _) => {
                Err(refusal::altered(header.number, message!("sync-sign-unknown-crs")))
            }
            (Ok(crs), None) => store.set_crs(crs),
            (Ok(crs), Some(own)) if crs == own => Ok(()),
            (Ok(crs), Some(own)) => Err(refusal::other_crs(crs, own)),
        }
    }

    fn version(&mut self, input: &mut dyn Read) -> Result<()> {
        let (store, common) = (self.store, self.done.link.versions);
        let incoming = IncomingVersion::read(input)?;
        self.done.link.versions += 1;
        let has_own = self.aside.is_none() && store.history().head()? > common;
        if has_own && store.history().version(common + 1)?.id == incoming.id {
            self.done.recognised += 1;
            return incoming.skip(input);
        }
        if self.request.direction == Direction::Push {
            return Err(Error::protected(message!("sync-hub-ahead")).next(message!("sync-hub-ahead-next")));
        }
        if has_own {
            self.aside = Some(ledger::set_aside(store, common)?);
        }
        self.done.versions += 1;
        ledger::receive_version(store, incoming, input)
    }

    fn tag(&mut self, name: String, version: u32) -> Result<()> {
        if !(1..=self.done.link.versions).contains(&version) || !is_tag_name(&name) {
            return Err(Error::input(message!("sync-sign-impossible-tag", name = name, version = version)));
        }
        self.done.link.tags.insert(name, version);
        Ok(())
    }

    /// Gives the conflicts that are left open, so that those of tags can be listed with them.
    fn replay(&mut self) -> Result<Vec<Conflict>> {
        let Some(aside) = self.aside.take() else { return Ok(Vec::new()) };
        (self.progress)(Progress::Replaying);
        match ledger::replay(self.store, aside, &self.absorbed, &self.request.resolutions) {
            Ok(replayed) => {
                let done = &mut self.done;
                (done.renumbered, done.settled, done.warnings) =
                    (replayed.renumbered, replayed.settled, replayed.warnings);
                done.link.absorbed.extend(replayed.absorbed);
            }
            Err(error) if error.conflicts().is_empty() => return Err(error),
            Err(error) => return Ok(error.conflicts().to_vec()),
        }
        Ok(Vec::new())
    }
}
