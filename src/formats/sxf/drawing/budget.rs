//! A small file can expand enormously, since a part may be placed many times and a huge arc needs many vertices. A
//! [`Budget`] counts the memory that is made from a drawing, and stops the reader when that is out of proportion to its
//! files.

use crate::message::{Error, Result};
use crate::model::Feature;

/// What is made from a drawing may take this many bytes, and [`BYTES_FOR_EACH_READ`] more for each of its files'.
const BYTES_FLOOR: u64 = 128 << 20;
const BYTES_FOR_EACH_READ: u64 = 4;
const VERTEX_BYTES: usize = 16;
const ENTRY_BYTES: usize = 16;
const FAULT_BYTES: usize = 512;

pub(crate) struct Budget {
    bytes_left: u64,
}

impl Budget {
    pub fn for_files(bytes: u64) -> Self {
        Self { bytes_left: BYTES_FLOOR.saturating_add(bytes.saturating_mul(BYTES_FOR_EACH_READ)) }
    }

    /// Returns a budget for writing, where nothing comes from an untrusted drawing.
    pub fn unlimited() -> Self {
        Self { bytes_left: u64::MAX }
    }

    pub fn is_spent(&self) -> bool {
        self.bytes_left == 0
    }

    pub fn spend_on_vertices(&mut self, count: usize) -> Result<()> {
        self.spend(count.saturating_mul(VERTEX_BYTES))
    }

    pub fn spend_on_fault(&mut self) -> Result<()> {
        self.spend(FAULT_BYTES)
    }

    pub fn spend_on_texts<'a>(&mut self, texts: impl Iterator<Item = &'a String>) -> Result<()> {
        self.spend(texts.map(|text| text.len() + ENTRY_BYTES).sum())
    }

    /// Counts a feature's attributes and extras. Its vertices were counted as they were made.
    pub fn spend_on_feature(&mut self, feature: &Feature) -> Result<()> {
        let values = feature.attributes.iter().map(|(_, value)| value.as_text().map_or(0, str::len) + ENTRY_BYTES);
        self.spend(values.chain(feature.extras.values().map(|bytes| bytes.len())).sum())
    }

    fn spend(&mut self, bytes: usize) -> Result<()> {
        self.bytes_left = self.bytes_left.saturating_sub(bytes as u64);
        if self.is_spent() {
            let cause = message!("sxf-expands-too-much", mebibytes = BYTES_FLOOR >> 20, factor = BYTES_FOR_EACH_READ);
            return Err(Error::input(cause).next(message!("sxf-expands-too-much-next")));
        }
        Ok(())
    }
}
