//! The second half of a sync. It writes the versions and tags that the hub lacks as its next pack, unless another
//! office makes that pack first.

use super::Progress;
use super::hub::{Hub, Race};
use super::link::Link;
use super::pack::{PackHeader, PackWriter};
use crate::ledger::{Store, random_bytes, send_version};
use crate::message::Result;
use crate::model::Crs;

/// A pack takes no further version once it is this large, so a broken line costs little and S3 needs little memory.
const FULL_PACK_BYTES: u64 = 16 << 20;
/// A pack of many small documents is full at this count.
const FULL_PACK_PIECES: u32 = 10_000;

/// Whether the hub lacks anything. A hub that has no pack yet lacks even its first.
pub(super) fn is_due(store: &Store, link: &Link) -> Result<bool> {
    Ok(link.packs == 0
        || link.versions < store.history().head()?
        || !store.pieces().unsent(1)?.is_empty()
        || !link.absorbed.is_empty()
        || !link.tags_to_push(store)?.is_empty())
}

/// Gives the hub as it is with the new pack, or `None` if somebody else made that pack first.
pub(super) fn push(store: &Store, hub: &dyn Hub, link: &Link, progress: &dyn Fn(Progress)) -> Result<Option<Link>> {
    let header = PackHeader {
        ledger: store.identity()?,
        hub: if link.packs == 0 { random_bytes()? } else { link.id },
        number: link.packs + 1,
        previous: link.hash,
        crs: store.history().crs_at(0)?.map(Crs::code).unwrap_or_default(),
    };
    let (head, tags) = (store.history().head()?, link.tags_to_push(store)?);
    let mut after = Link { id: header.hub, packs: header.number, ..link.clone() };
    if link.packs == 0 {
        store.pieces().mark_all_unsent()?;
    }
    let (unsent, mut sent) = (store.pieces().unsent(FULL_PACK_PIECES + 1)?, 0);
    let on_bytes = |bytes| progress(Progress::Moved { bytes });
    let race = hub.create(header.number, &mut |out| {
        let mut pack = PackWriter::new(out, &header, &on_bytes)?;
        // Pieces go first, over as many packs as they need, so that no version arrives without its documents.
        while sent < unsent.len().min(FULL_PACK_PIECES as usize) && pack.size() < FULL_PACK_BYTES {
            pack.piece(|out| store.pieces().send(&unsent[sent], out))?;
            sent += 1;
        }
        while sent == unsent.len() && after.versions < head && pack.size() < FULL_PACK_BYTES {
            after.versions += 1;
            pack.version(|out| send_version(store, after.versions, out))?;
        }
        for (name, version) in tags.iter().filter(|(_, version)| **version <= after.versions) {
            pack.tag(name, *version)?;
            after.tags.insert(name.clone(), *version);
        }
        std::mem::take(&mut after.absorbed).iter().try_for_each(|id| pack.absorbed(id))?;
        after.hash = pack.finish()?;
        Ok(())
    })?;
    if race == Race::Lost {
        return Ok(None);
    }
    unsent[..sent].iter().try_for_each(|hash| store.pieces().mark_sent(hash))?;
    Ok(Some(after))
}
