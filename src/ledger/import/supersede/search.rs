//! Finds the areas of the road surface that lie on each other, between what an import brings and what the ledger had.
//!
//! It goes block by block, by their boxes, so an import far from other datasets reads nothing.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use rstar::RTree;
use rstar::primitives::{GeomWithData, Rectangle};

use crate::ledger::Store;
use crate::ledger::history::{BlockEntry, History};
use crate::ledger::recorder::Recorder;
use crate::message::Result;
use crate::model::names::{INSTALLED_ON, REMOVED_ON};
use crate::model::{Bounds, Date, Feature, Name, Shape};
use crate::road::topology::cut::{self, SLIVER_M};

/// A search for a warning's sake ends once it has found this many old areas.
const ENOUGH_FOR_A_WARNING: usize = 100;

/// An area of the road surface.
pub(super) struct Area {
    pub feature: Feature,
    pub shape: Shape,
    pub bounds: Bounds,
    pub installed: Option<Date>,
    pub removed: Option<Date>,
    /// False for a state that this version or an earlier one has replaced.
    pub is_current: bool,
}

/// An area that the ledger had, with the import's areas that share ground with it, whatever their dates.
pub(super) struct Overlapped {
    pub old: Area,
    pub covers: Vec<Rc<Area>>,
}

/// Which areas count as the import's.
#[derive(Clone, Copy)]
pub(super) enum Scope<'a> {
    /// All that these datasets have ever had.
    Datasets(&'a BTreeSet<Name>),
    /// Those that this version writes or replaces. The search stops early.
    ThisVersion,
}

impl Area {
    fn of(feature: Feature, is_current: bool) -> Option<Self> {
        let [installed, removed] = [INSTALLED_ON, REMOVED_ON].map(|column| feature.text(column).and_then(Date::parse));
        let (shape, bounds) = feature.geometry.as_ref().map(|geometry| (geometry.shape(), geometry.bounds()))?;
        (!shape.polygons().is_empty()).then_some(Self { feature, shape, bounds, installed, removed, is_current })
    }
}

/// Returns `None` if the import has no road surface at all.
pub(super) fn find(store: &Store, recorder: &mut Recorder, scope: Scope) -> Result<Option<Vec<Overlapped>>> {
    let (history, head, mut blocks) = (store.history(), store.history().head()?, Vec::new());
    for class in store.catalogue().classes().iter().filter(|class| class.road_surface) {
        blocks.extend(recorder.blocks_of_class(&class.key)?);
    }
    blocks.sort_unstable_by_key(|block| block.first_record);
    let replaced = recorder.replaced_records();
    let is_in =
        |datasets: &BTreeSet<Name>, block: &BlockEntry| block.dataset.as_ref().is_some_and(|it| datasets.contains(it));
    let (mut has_surface, mut found) = (false, BTreeMap::<i64, Overlapped>::new());
    for new in &blocks {
        let records = new.first_record..new.first_record + new.records;
        let wanted: Vec<i64> = match scope {
            Scope::Datasets(datasets) if is_in(datasets, new) => records.collect(),
            Scope::ThisVersion if found.len() >= ENOUGH_FOR_A_WARNING || head == 0 => break,
            Scope::ThisVersion if new.version > head => records.collect(),
            Scope::ThisVersion => replaced.range(records).copied().collect(),
            Scope::Datasets(_) => continue,
        };
        let Some(bounds) = new.bounds.filter(|_| !wanted.is_empty()) else { continue };
        has_surface = true;
        let is_other = |old: &BlockEntry| match scope {
            Scope::Datasets(datasets) => !is_in(datasets, old),
            Scope::ThisVersion => old.dataset != new.dataset,
        };
        let is_near =
            |old: &&BlockEntry| old.version <= head && old.bounds.is_some_and(|it| it.meets(&bounds)) && is_other(old);
        let near: Vec<BlockEntry> = blocks.iter().filter(is_near).cloned().collect();
        if !near.is_empty() {
            Join { history, head, replaced: &replaced }.run((new, wanted), near, &mut found)?;
        }
    }
    found.values_mut().for_each(|found| found.covers.sort_by_key(|cover| cover.feature.uid));
    Ok(has_surface.then(|| found.into_values().collect()))
}

struct Join<'a> {
    history: History<'a>,
    head: u32,
    replaced: &'a BTreeSet<i64>,
}

impl Join<'_> {
    /// Pairs some records of one block with the areas that stand in the blocks `near` it.
    fn run(
        &self,
        (new, records): (&BlockEntry, Vec<i64>),
        mut near: Vec<BlockEntry>,
        found: &mut BTreeMap<i64, Overlapped>,
    ) -> Result<()> {
        let (standing, mut covers) = (self.history.standing(std::slice::from_ref(new), self.head + 1)?, Vec::new());
        for record in records {
            let is_current = standing.iter().any(|span| span.holds(record)) && !self.replaced.contains(&record);
            let area = self.history.state_in_record(record)?.and_then(|feature| Area::of(feature, is_current));
            covers.extend(
                area.map(|area| GeomWithData::new(Rectangle::from_aabb(area.bounds.envelope()), Rc::new(area))),
            );
        }
        let covers = RTree::bulk_load(covers);
        // Boxes that only touch hold neighbours.
        let covers_of = |bounds: Option<Bounds>| {
            bounds.into_iter().flat_map(|it| covers.locate_in_envelope_intersecting(it.grown(-SLIVER_M).envelope()))
        };
        near.retain(|block| covers_of(block.bounds).next().is_some());
        self.history.each_record(&self.history.standing(&near, self.head)?, |block, index, place| {
            let mut suspects = covers_of(block.bounds(index)?).map(|cover| &cover.data).peekable();
            if suspects.peek().is_some()
                && !self.replaced.contains(&place.record)
                && let Some(old) = Area::of(block.feature(index)?, true)
            {
                let overlaps = |cover: &&Rc<Area>| cut::overlap(&cover.shape.polygons(), &old.shape.polygons());
                let covers: Vec<Rc<Area>> = suspects.filter(overlaps).cloned().collect();
                if !covers.is_empty() {
                    found.entry(place.record).or_insert(Overlapped { old, covers: Vec::new() }).covers.extend(covers);
                }
            }
            Ok(())
        })
    }
}
