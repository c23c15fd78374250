//! How far a drawing may swell as its parts are expanded and its curves drawn.

use super::saf::Description;
use crate::message::{Error, Result};
use crate::model::Feature;

/// What is made from a drawing may take this many bytes, and [`BYTES_FOR_EACH_READ`] more for each of its files'.
const BYTES_FLOOR: u64 = 128 << 20;
const BYTES_FOR_EACH_READ: u64 = 4;
const VERTEX_BYTES: usize = 16;
const ENTRY_BYTES: usize = 16;
const FAULT_BYTES: usize = 512;

pub(super) struct Budget {
    bytes_left: u64,
}

impl Budget {
    pub fn for_files(bytes: u64) -> Self {
        Self { bytes_left: BYTES_FLOOR.saturating_add(bytes.saturating_mul(BYTES_FOR_EACH_READ)) }
    }

    /// For what does not come from a drawing.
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

    pub fn spend_on_description(&mut self, description: &Description) -> Result<()> {
        let texts = description.attributes.iter().map(|attr| &attr.value).chain(&description.targets);
        self.spend(texts.map(|text| text.len() + ENTRY_BYTES).sum())
    }

    /// On all but its geometry.
    pub fn spend_on_feature(&mut self, feature: &Feature) -> Result<()> {
        let values = feature.attributes.iter().map(|(_, value)| value.as_text().map_or(0, str::len) + ENTRY_BYTES);
        self.spend(values.chain(feature.extras.values().map(|bytes| bytes.len())).sum())
    }

    fn spend(&mut self, bytes: usize) -> Result<()> {
        self.bytes_left = self.bytes_left.saturating_sub(bytes as u64);
        if self.is_spent() {
            let limit = format!("{} MiB and {BYTES_FOR_EACH_READ} times its size", BYTES_FLOOR >> 20);
            return Err(Error::input(format!("its parts and curves would swell the drawing by over {limit}"))
                .next("Look for a wrong radius or scale in CAD, or split the drawing."));
        }
        Ok(())
    }
}
