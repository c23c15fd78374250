//! A hub in memory, and one that lets a test step in.

use std::cell::{Cell, RefCell};
use std::ops::Range;

use crate::message::Result;
use crate::sync::hub::{Hub, PackListing, Race, WritePack};

/// An empty pack stands for one that is missing.
#[derive(Clone, Default)]
pub(in crate::sync) struct MemoryHub {
    pub packs: RefCell<Vec<Vec<u8>>>,
    pub bytes_read: Cell<u64>,
}

impl MemoryHub {
    pub fn holding(packs: Vec<Vec<u8>>) -> Self {
        Self { packs: RefCell::new(packs), ..Self::default() }
    }
}

impl Hub for MemoryHub {
    fn list(&self, first: u32) -> Result<Vec<PackListing>> {
        let packs = self.packs.borrow();
        let listed = (1..).zip(packs.iter()).map(|(number, pack)| PackListing { number, size: pack.len() as u64 });
        Ok(listed.filter(|pack| pack.number >= first && pack.size > 0).collect())
    }

    fn read(&self, number: u32, bytes: Range<u64>) -> Result<Vec<u8>> {
        self.bytes_read.update(|count| count + (bytes.end - bytes.start));
        Ok(self.packs.borrow()[number as usize - 1][bytes.start as usize..bytes.end as usize].to_vec())
    }

    fn create(&self, number: u32, fill: WritePack) -> Result<Race> {
        let mut pack = Vec::new();
        fill(&mut pack)?;
        let mut packs = self.packs.borrow_mut();
        if packs.len() >= number as usize {
            return Ok(Race::Lost);
        }
        packs.push(pack);
        Ok(Race::Won)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Moment {
    Reading,
    /// The pull is committed, and the pack is not yet there.
    BeforeCreating,
    /// The pack is there, and the ledger has not noted it.
    AfterCreating,
}

/// Calls `at` at each moment. An error from it is a hub that has vanished or, to the ledger, a kill.
pub(super) struct Watched<'a> {
    pub hub: &'a dyn Hub,
    pub at: &'a dyn Fn(Moment) -> Result<()>,
}

impl Hub for Watched<'_> {
    fn list(&self, first: u32) -> Result<Vec<PackListing>> {
        (self.at)(Moment::Reading).and_then(|()| self.hub.list(first))
    }

    fn read(&self, number: u32, bytes: Range<u64>) -> Result<Vec<u8>> {
        (self.at)(Moment::Reading).and_then(|()| self.hub.read(number, bytes))
    }

    fn create(&self, number: u32, fill: WritePack) -> Result<Race> {
        (self.at)(Moment::BeforeCreating)?;
        match self.hub.create(number, fill)? {
            Race::Won => (self.at)(Moment::AfterCreating).map(|()| Race::Won),
            Race::Lost => Ok(Race::Lost),
        }
    }
}
