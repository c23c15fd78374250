//! Gathers records into blocks of one class and one dataset. A large import is sorted by place first, so that a
//! question about an area needs few blocks.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::{Block, record};
use crate::model::{Bounds, Feature, Name, Position, Uid};

const BLOCK_RECORDS: usize = 128;
const BLOCK_BYTES: usize = 64 << 10;
/// Fewer features than this keep the order of their file: they are read in a moment wherever they lie.
const SORTED_FROM: usize = 16_384;
/// How much a caller that streams should gather at a time. More makes tighter blocks, and costs memory.
const FULL_BYTES: usize = 12 << 20;

/// Records that wait, packed, to become blocks.
#[derive(Default)]
pub(in crate::ledger) struct Packer {
    by_place: bool,
    groups: Vec<Group>,
    group_index: FxHashMap<(Name, Option<Name>), usize>,
    latest_group: usize,
    size_bytes: usize,
}

#[derive(Default)]
struct Group {
    class: Name,
    dataset: Option<Name>,
    columns: Vec<Name>,
    bytes: Vec<u8>,
    records: Vec<(Range<usize>, Option<Position>)>,
}

impl Packer {
    /// Keeps each class's records in the order they were given.
    pub fn in_order() -> Self {
        Self::default()
    }

    /// Puts neighbours in one block, so that a question about an area reads few.
    pub fn by_place() -> Self {
        Self { by_place: true, ..Self::default() }
    }

    pub fn put(&mut self, uid: Uid, feature: &Feature) {
        let centre = feature.geometry.as_ref().map(|geometry| geometry.bounds().centre());
        self.append(&feature.class, &feature.dataset, centre, |group| {
            record::put(&mut group.bytes, uid, feature, &mut group.columns)
        });
    }

    pub fn remove(&mut self, uid: Uid, class: &Name, dataset: &Option<Name>) {
        self.append(class, dataset, None, |group| record::put_removal(&mut group.bytes, uid));
    }

    pub fn is_full(&self) -> bool {
        self.size_bytes >= FULL_BYTES
    }

    /// Takes out all that waits.
    pub fn drain(&mut self) -> impl Iterator<Item = Block> + use<> {
        let Self { by_place, groups, .. } =
            std::mem::replace(self, Self { by_place: self.by_place, ..Self::default() });
        groups.into_iter().flat_map(move |group| group.into_blocks(by_place))
    }

    fn append(&mut self, class: &Name, dataset: &Option<Name>, centre: Option<Position>, put: impl FnOnce(&mut Group)) {
        if !self.groups.get(self.latest_group).is_some_and(|group| group.class == *class && group.dataset == *dataset) {
            self.latest_group = *self.group_index.entry((class.clone(), dataset.clone())).or_insert_with(|| {
                self.groups.push(Group { class: class.clone(), dataset: dataset.clone(), ..Group::default() });
                self.groups.len() - 1
            });
        }
        let group = &mut self.groups[self.latest_group];
        let start = group.bytes.len();
        put(group);
        group.records.push((start..group.bytes.len(), centre));
        self.size_bytes += group.bytes.len() - start;
    }
}

impl Group {
    fn into_blocks(mut self, by_place: bool) -> impl Iterator<Item = Block> {
        if let Some(bounds) = Bounds::around(self.records.iter().filter_map(|(_, centre)| *centre))
            && by_place
            && self.records.len() >= SORTED_FROM
        {
            self.records.sort_by_cached_key(|(_, centre)| centre.map(|centre| hilbert_index(centre, bounds)));
        }
        let mut done = 0;
        std::iter::from_fn(move || {
            let (waiting, mut size) = (&self.records[done..], 0);
            // A large feature gets a block of its own, so that its neighbours are read without it.
            let fitting = waiting.iter().take(BLOCK_RECORDS).take_while(|(range, _)| {
                size += range.len();
                size <= BLOCK_BYTES
            });
            let taken = waiting.get(..fitting.count().max(1))?;
            done += taken.len();
            Some(Block::assemble(
                &self.class,
                &self.dataset,
                &self.columns,
                taken.iter().map(|(range, _)| &self.bytes[range.clone()]),
            ))
        })
    }
}

/// The place of a position along a Hilbert curve through the box.
fn hilbert_index(position: Position, bounds: Bounds) -> u32 {
    let side = (bounds.east - bounds.west).max(bounds.north - bounds.south);
    let cell = |offset: f64| u32::from((offset / side * 65535.0) as u16);
    let (mut x, mut y) = (cell(position.east - bounds.west), cell(position.north - bounds.south));
    let mut index = 0;
    for bit in (0..16).rev() {
        let (right, up) = (x >> bit & 1, y >> bit & 1);
        index = index << 2 | ((3 * right) ^ up);
        // Turns the quarter to stand like the whole, with masks, since branches here are guessed wrong half the time.
        let mirror = (right & !up).wrapping_neg();
        let swap = (x ^ y) & up.wrapping_sub(1);
        (x, y) = (x ^ mirror ^ swap, y ^ mirror ^ swap);
    }
    index
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_curve_steps_from_each_cell_to_a_neighbour() {
        let bounds = Bounds { west: 0.0, south: 0.0, east: 16.0, north: 16.0 };
        let mut cells: Vec<Position> =
            (0..256).map(|cell| Position::east_north(f64::from(cell % 16) + 0.5, f64::from(cell / 16) + 0.5)).collect();
        cells.sort_by_key(|cell| hilbert_index(*cell, bounds));
        assert!(cells.windows(2).all(|pair| pair[0].distance_to(pair[1]) == 1.0));
    }
}
