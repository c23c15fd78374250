//! Blocks: the compressed runs of records that versions are made of, in the ledger and in packs alike.

mod coordinates;
mod packer;
mod record;

use std::cell::RefCell;
use std::ops::Range;

pub(super) use packer::Packer;
use zstd::bulk::{Compressor, Decompressor};

use crate::message::{Error, Result};
use crate::model::bytes::{Cursor, put_counted, put_varint};
use crate::model::{Bounds, Feature, Layer, Name, Uid};

/// SQLite holds no blob of a gigabyte, and so one feature cannot be larger than this.
pub(super) const BLOCK_BYTES_LIMIT: usize = 900 << 20;

/// Higher levels gain little on packed coordinates, and cost an import much.
const ZSTD_LEVEL: i32 = 1;

thread_local! {
    static COMPRESSOR: RefCell<Compressor<'static>> = RefCell::default();
    static DECOMPRESSOR: RefCell<Decompressor<'static>> = RefCell::default();
}

/// Records of one class and one dataset.
#[derive(Debug)]
pub(super) struct Block {
    pub class: Name,
    pub dataset: Option<Name>,
    columns: Vec<Name>,
    bytes: Vec<u8>,
    records: Vec<Range<u32>>,
}

/// A block with the bytes that are stored and hashed.
pub(super) struct Sealed {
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

    pub fn seal(self) -> Result<Sealed> {
        if self.bytes.len() > BLOCK_BYTES_LIMIT {
            let cause =
                format!("one {} is larger than {} MiB, the limit for a feature", self.class, BLOCK_BYTES_LIMIT >> 20);
            return Err(Error::input(cause).next("Split it into several."));
        }
        let data = COMPRESSOR.with_borrow_mut(|compressor| {
            compressor.set_compression_level(ZSTD_LEVEL)?;
            compressor.include_checksum(true)?;
            compressor.compress(&self.bytes)
        })?;
        Ok(Sealed { block: self, data })
    }

    pub fn unseal(data: &[u8]) -> Result<Self> {
        let broken = || Error::input("a block cannot be unpacked");
        let size = zstd::zstd_safe::get_frame_content_size(data)
            .ok()
            .flatten()
            .filter(|size| *size <= BLOCK_BYTES_LIMIT as u64);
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
        let range = self.records.get(index).ok_or_else(|| super::store::damaged("a record is missing"))?;
        Ok(&self.bytes[range.start as usize..range.end as usize])
    }

    pub fn uid(&self, index: usize) -> Result<Uid> {
        Cursor(self.record(index)?).array().map(Uid)
    }

    pub fn bounds(&self, index: usize) -> Result<Option<Bounds>> {
        record::bounds(self.record(index)?)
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
    use super::*;
    use crate::model::random::Random;
    use crate::model::{Crs, Definition, Geometry, Value};

    fn any_feature(random: &mut Random, uid: Uid) -> Feature {
        let mut feature =
            Feature::new("筆", Geometry::from_shape(&random.shape()).unwrap().filter(|_| random.below(9) > 0));
        let values = [
            true.into(),
            (random.bits() as i64).into(),
            random.between(-1.0, 1.0).into(),
            "髙".into(),
            "".into(),
            Value::Blob(vec![0, 255]),
        ];
        for column in 0..random.below(30) {
            feature.set(format!("c{column}"), random.pick(&values).clone());
        }
        if random.below(3) == 0 {
            feature.key = Some("key".to_owned());
            feature.definition =
                Some(Definition { bytes: [1, 2].into(), crs: Crs::from_epsg(6669 + random.below(40) as u32) });
            feature.extras.insert("sxf".into(), [3].into());
        }
        Feature { uid: Some(uid), ..feature }
    }

    #[test]
    fn features_and_removals_come_back_bit_for_bit() {
        let (mut random, mut packer, mut expected) = (Random::new(4), Packer::in_order(), Vec::new());
        for index in 0..1000u32 {
            let uid = Uid::derived(&[&index.to_le_bytes()]);
            let feature = any_feature(&mut random, uid);
            let removed = index % 7 == 0;
            if removed {
                packer.remove(uid, &feature.class, &None)
            } else {
                packer.put(uid, &feature)
            }
            expected.push((uid, Some(feature).filter(|_| !removed)));
        }
        let blocks: Vec<Block> =
            packer.drain().map(|block| Block::unseal(&block.seal().unwrap().data).unwrap()).collect();
        let records = blocks
            .iter()
            .flat_map(|block| (0..block.len()).map(|index| (block.uid(index).unwrap(), block.state(index).unwrap())));
        assert_eq!(records.collect::<Vec<_>>(), expected);
        let boxes = blocks.iter().flat_map(|block| (0..block.len()).map(|index| block.bounds(index).unwrap()));
        assert!(boxes.eq(expected.iter().map(|(_, state)| Some(state.as_ref()?.geometry.as_ref()?.bounds()))));
    }

    #[test]
    fn an_altered_block_is_refused() {
        let mut packer = Packer::in_order();
        packer.put(Uid([1; 10]), &any_feature(&mut Random::new(5), Uid([1; 10])));
        let mut data = packer.drain().next().unwrap().seal().unwrap().data;
        let middle = data.len() / 2;
        data[middle] ^= 1;
        assert!(Block::unseal(&data).is_err());
    }
}
