//! A hub is a place that keeps numbered packs. It has only to list them, read one, and create the next unless somebody
//! else has. A folder and an S3 bucket can both do that.

mod address;
pub(super) mod folder;
#[cfg(feature = "s3")]
mod s3;

use std::io::Write;
use std::ops::Range;

pub(crate) use self::address::Address;
use crate::message::Result;
use crate::sync::refusal;

/// A pack as a listing shows it. Packs are numbered from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::sync) struct PackListing {
    pub number: u32,
    pub size: u64,
}

/// Who made a pack.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::sync) enum Race {
    Won,
    Lost,
}

/// Writes the bytes of a new pack.
pub(in crate::sync) type WritePack<'a> = &'a mut dyn FnMut(&mut dyn Write) -> Result<()>;

/// A place that keeps packs. It knows nothing of what is in them.
pub(in crate::sync) trait Hub {
    /// The packs numbered `first` and up, in any order. A hub that is not there has none.
    fn list(&self, first: u32) -> Result<Vec<PackListing>>;

    /// Part of a pack.
    fn read(&self, number: u32, bytes: Range<u64>) -> Result<Vec<u8>>;

    /// Makes a pack, whole or not at all, unless one has that number. Only pack 1 may bring the hub into being.
    fn create(&self, number: u32, fill: WritePack) -> Result<Race>;
}

/// The packs from `first` to the newest, in order and with none missing.
pub(in crate::sync) fn line_from(hub: &dyn Hub, first: u32) -> Result<Vec<PackListing>> {
    let mut last_gap = None;
    loop {
        let mut packs = hub.list(first)?;
        packs.sort_unstable();
        let gap = (first..=u32::MAX).zip(&packs).find(|(number, pack)| pack.number != *number);
        match gap.map(|(number, _)| number) {
            None => return Ok(packs),
            // A listing made while others push can show a pack and miss the one before, but it will not miss it twice.
            Some(number) if Some(number) <= last_gap => return Err(refusal::gap(number)),
            gap => last_gap = gap,
        }
    }
}

/// Eight digits sort in order, and take a single directory entry on FAT.
pub(in crate::sync) fn pack_name(number: u32) -> String {
    format!("{number:08}")
}

/// `None` for whatever else lies among the packs.
pub(in crate::sync) fn pack_number(name: &str) -> Option<u32> {
    name.parse().ok().filter(|number| *number > 0 && pack_name(*number) == name)
}
