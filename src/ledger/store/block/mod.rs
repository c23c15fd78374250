//! Blocks are the compressed runs of records that versions are made of. The same bytes are stored in the ledger, hashed
//! into a version's id, and sent to the hub. `docs/file-format.md` gives their layout.

mod buffer;
mod coordinates;
mod packer;
mod record;

use std::cell::RefCell;
use std::ops::Range;

pub(in crate::ledger) use buffer::FeatureBuffer;
pub(in crate::ledger) use packer::Packer;
use zstd::bulk::{Compressor, Decompressor};

use crate::message::{Argument, Error, Result};
use crate::model::bytes::{Cursor, put_counted, put_varint};
use crate::model::limits;
use crate::model::{Bounds, Feature, Layer, Name, Uid};

/// Higher levels gain little on packed coordinates, and cost an import much.
const ZSTD_LEVEL: i32 = 1;

thread_local! {
    static COMPRESSOR: RefCell<Compressor<'static>> = RefCell::default();
    static DECOMPRESSOR: RefCell<Decompressor<'static>> = RefCell::default();
}

/// Records of one class and one dataset.
#[derive(Debug)]
pub(in crate::ledger) struct Block {
    pub class: Name,
    pub dataset: Option<Name>,
    columns: Vec<Name>,
    bytes: Vec<u8>,
    records: Vec<Range<u32>>,
}

/// A block with the bytes that are stored and hashed.
pub(in crate::ledger) struct CompressedBlock {
    pub block: Block,
    pub data: Vec<u8>,
}

impl Block {
    fn assemble<'a>(
        class: &Name,
        dataset: &Option<Name>,
        columns: &[Name],
        records: impl Iterator<Item = &'a [u8]>,
    ) -> Self {
        let mut bytes = Vec::new();
        put_counted(&mut bytes, class.as_bytes());
        put_counted(&mut bytes, dataset.as_deref().unwrap_or_default().as_bytes());
        put_varint(&mut bytes, columns.len() as u64);
        columns.iter().for_each(|column| put_counted(&mut bytes, column.as_bytes()));
        let append = |record: &[u8]| {
            put_counted(&mut bytes, record);
            (bytes.len() - record.len()) as u32..bytes.len() as u32
        };
        let records = records.map(append).collect();
        Self { class: class.clone(), dataset: dataset.clone(), columns: columns.to_vec(), bytes, records }
    }

    pub fn compress(self) -> Result<CompressedBlock> {
        if self.bytes.len() > limits::PACKED_BYTES {
            let cause = message!(
                "ledger-feature-too-large",
                class = Argument::class(&self.class),
                limit = limits::PACKED_BYTES >> 20
            );
            return Err(Error::input(cause).next(message!("ledger-feature-too-large-next")));
        }
        let data = COMPRESSOR.with_borrow_mut(|compressor| {
            compressor.set_compression_level(ZSTD_LEVEL)?;
            compressor.include_checksum(true)?;
            compressor.compress(&self.bytes)
        })?;
        Ok(CompressedBlock { block: self, data })
    }

    pub fn decompress(data: &[u8]) -> Result<Self> {
        let broken = || Error::input(message!("ledger-damaged-block"));
        let size = zstd::zstd_safe::get_frame_content_size(data)
            .ok()
            .flatten()
            .filter(|size| *size <= limits::PACKED_BYTES as u64);
        let mut bytes = Vec::new();
        bytes.try_reserve_exact(size.ok_or_else(broken)? as usize).map_err(|_| broken())?;
        DECOMPRESSOR
            .with_borrow_mut(|decompressor| decompressor.decompress_to_buffer(data, &mut bytes))
            .map_err(|_| broken())?;
        Self::parse(bytes)
    }

    pub fn parse(bytes: Vec<u8>) -> Result<Self> {
        let mut input = Cursor(&bytes);
        let (class, dataset) =
            (input.text()?.into(), Some(input.text()?).filter(|name| !name.is_empty()).map(Name::from));
        let columns = (0..input.count()?).map(|_| input.text().map(Name::from)).collect::<Result<_>>()?;
        let mut records = Vec::new();
        while !input.0.is_empty() || records.is_empty() {
            let record = input.counted()?;
            Cursor(record).take(Uid::BYTES + 1)?;
            let end = bytes.len() - input.0.len();
            records.push((end - record.len()) as u32..end as u32);
        }
        Ok(Self { class, dataset, columns, bytes, records })
    }

    pub fn len(&self) -> usize {
        self.records.len()
    }

    pub fn size_bytes(&self) -> usize {
        self.bytes.len()
    }

    fn record(&self, index: usize) -> Result<&[u8]> {
        let range =
            self.records.get(index).ok_or_else(|| super::damage::damaged(message!("ledger-damaged-record-missing")))?;
        Ok(&self.bytes[range.start as usize..range.end as usize])
    }

    pub fn uid(&self, index: usize) -> Result<Uid> {
        Cursor(self.record(index)?).array().map(Uid)
    }

    pub fn bounds(&self, index: usize) -> Result<Option<Bounds>> {
        record::bounds(self.record(index)?)
    }

    /// Whether a record's box meets an area. Without an area, every record does.
    pub fn meets(&self, index: usize, area: Option<Bounds>) -> Result<bool> {
        area.map_or(Ok(true), |area| Ok(self.bounds(index)?.is_some_and(|bounds| bounds.meets(&area))))
    }

    /// The feature as that record leaves it: `None` if it is removed.
    pub fn state(&self, index: usize) -> Result<Option<Feature>> {
        let record = self.record(index)?;
        (!record::is_removal(record))
            .then(|| record::read(record, &self.class, &self.dataset, &self.columns))
            .transpose()
    }

    /// Whether a layer has a place for all that the block holds. Removals need no layer.
    pub fn fits(&self, layer: Option<&Layer>) -> bool {
        match layer {
            Some(layer) => self.columns.iter().all(|column| layer.column(column).is_some()),
            None => (0..self.len()).all(|index| self.record(index).is_ok_and(record::is_removal)),
        }
    }

    /// A record that is known to be no removal.
    pub fn feature(&self, index: usize) -> Result<Feature> {
        record::read(self.record(index)?, &self.class, &self.dataset, &self.columns)
    }
}

/// The features of a block that is not compressed, since a fuzzer cannot guess a checksum.
#[cfg(fuzzing)]
pub(crate) fn features_in(bytes: &[u8]) -> Result<Vec<Feature>> {
    let block = Block::parse(bytes.to_vec())?;
    (0..block.len()).filter_map(|index| block.state(index).transpose()).collect()
}

#[cfg(test)]
mod tests {
    use proptest::collection::vec;
    use proptest::option;
    use proptest::prelude::*;

    use super::*;
    use crate::model::strategies::{config, shape};
    use crate::model::{Crs, Definition, Geometry, Value};

    fn any_value() -> impl Strategy<Value = Value> {
        prop_oneof![
            any::<bool>().prop_map(Value::Boolean),
            any::<i64>().prop_map(Value::Integer),
            (-1.0..1.0).prop_map(Value::Real),
            "髙?".prop_map(Value::Text),
            vec(any::<u8>(), 0..3).prop_map(Value::Blob),
        ]
    }

    fn any_feature() -> impl Strategy<Value = Feature> {
        let design_code = option::weighted(0.3, 6669..6709u32);
        (option::weighted(0.9, shape()), vec(any_value(), 0..30), design_code).prop_map(|(shape, values, code)| {
            let mut feature = Feature::new("筆", shape.and_then(|shape| Geometry::from_shape(&shape).unwrap()));
            values.into_iter().enumerate().for_each(|(column, value)| feature.set(format!("c{column}"), value));
            if let Some(code) = code {
                feature.key = Some("key".to_owned());
                feature.definition = Some(Definition { bytes: [1, 2].into(), crs: Crs::from_epsg(code) });
                feature.extras.insert("sxf".into(), [3].into());
            }
            feature
        })
    }

    proptest! {
        #![proptest_config(config(8))]

        #[test]
        fn features_and_removals_come_back_bit_for_bit(states in vec(option::weighted(0.85, any_feature()), 1..300)) {
            let (mut packer, mut expected) = (Packer::in_order(), Vec::new());
            for (index, state) in states.into_iter().enumerate() {
                let uid = Uid::derived(&[&index.to_le_bytes()]);
                match &state {
                    Some(feature) => packer.put(uid, feature),
                    None => packer.remove(uid, &"筆".into(), &None),
                }
                expected.push((uid, state.map(|feature| Feature { uid: Some(uid), ..feature })));
            }
            let stored = |block: Block| Block::decompress(&block.compress().unwrap().data).unwrap();
            let blocks: Vec<Block> = packer.drain().map(stored).collect();
            let records = || blocks.iter().flat_map(|block| (0..block.len()).map(move |index| (block, index)));
            let found = records().map(|(block, index)| (block.uid(index).unwrap(), block.state(index).unwrap()));
            prop_assert_eq!(&found.collect::<Vec<_>>(), &expected);
            let boxes = expected.iter().map(|(_, state)| Some(state.as_ref()?.geometry.as_ref()?.bounds()));
            prop_assert!(records().map(|(block, index)| block.bounds(index).unwrap()).eq(boxes));
        }

        #[test]
        fn an_altered_block_is_refused(feature in any_feature()) {
            let mut packer = Packer::in_order();
            packer.put(Uid([1; 10]), &feature);
            let mut data = packer.drain().next().unwrap().compress().unwrap().data;
            let middle = data.len() / 2;
            data[middle] ^= 1;
            prop_assert!(Block::decompress(&data).is_err());
        }
    }
}
