//! A hub in memory, for tests.

use std::cell::RefCell;
use std::ops::Range;

use super::hub::{Fill, Hub, Listed, Race};
use crate::model::Result;

#[derive(Default)]
pub(super) struct MemoryHub {
    pub packs: RefCell<Vec<Vec<u8>>>,
}

impl MemoryHub {
    pub fn holding(packs: Vec<Vec<u8>>) -> Self {
        Self { packs: RefCell::new(packs) }
    }
}

impl Hub for MemoryHub {
    fn list(&self, first: u32) -> Result<Vec<Listed>> {
        let packs = self.packs.borrow();
        let listed = (1..).zip(packs.iter()).map(|(number, pack)| Listed { number, size: pack.len() as u64 });
        Ok(listed.filter(|pack| pack.number >= first).collect())
    }

    fn read(&self, number: u32, bytes: Range<u64>) -> Result<Vec<u8>> {
        Ok(self.packs.borrow()[number as usize - 1][bytes.start as usize..bytes.end as usize].to_vec())
    }

    fn create(&self, number: u32, fill: Fill) -> Result<Race> {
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
