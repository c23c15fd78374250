//! Lays the road surface of an import over the older surface that it covers, or warns that they overlap.
//!
//! It runs once the import's own features are written, in the same version. What it does to an old area counts as the
//! office's own change, so the next edition of that area's dataset does not undo it.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use chrono::NaiveDate;
use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree};

use crate::ledger::Store;
use crate::ledger::history::BlockEntry;
use crate::ledger::recorder::Recorder;
use crate::message::{Argument, Error, Result, Warnings};
use crate::model::geometry::shape::Rings;
use crate::model::names::{INSTALLED_ON, REMOVED_ON};
use crate::model::{Bounds, Date, Feature, Geometry, Name, Shape, Uid};
use crate::road::topology::cut::{self, Cut, SLIVER_M};

/// The search for a warning's sake ends once it has found this many old areas.
const ENOUGH_FOR_A_WARNING: usize = 3;
/// A leftover as narrow as this more likely comes from two surveys of one edge than from the works.
const NARROW_M: f64 = 0.05;

/// An area of the road surface.
struct Area {
    feature: Feature,
    shape: Shape,
    bounds: Bounds,
    installed: Option<Date>,
    removed: Option<Date>,
}

/// An area that the ledger had, with the import's areas that overlap it.
struct Overlapped {
    old: Area,
    covers: Vec<Rc<Area>>,
}

impl Area {
    fn of(feature: Feature) -> Option<Self> {
        let [installed, removed] = [INSTALLED_ON, REMOVED_ON].map(|column| feature.text(column).and_then(Date::parse));
        let (shape, bounds) = feature.geometry.as_ref().map(|geometry| (geometry.shape(), geometry.bounds()))?;
        (!shape.polygons().is_empty()).then_some(Self { feature, shape, bounds, installed, removed })
    }

    /// Whether both cover some ground on some day.
    fn overlaps(&self, other: &Self) -> bool {
        let first = self.installed.map(Date::first_day).max(other.installed.map(Date::first_day));
        let last = [self.removed, other.removed].into_iter().flatten().map(Date::first_day).min();
        // An undated area may have been laid on any day, and so says nothing of one that has gone.
        let is_at_one_time =
            last.is_none_or(|last| self.installed.is_some() && first.is_some_and(|first| first < last));
        is_at_one_time && cut::overlap(&self.shape.polygons(), &other.shape.polygons())
    }
}

/// Names the flag if what the import has added or changed lies on other datasets' road surface.
pub(super) fn warn_of_overlap(
    store: &Store,
    recorder: &mut Recorder,
    datasets: &BTreeSet<Name>,
    warnings: &mut Warnings,
) -> Result<()> {
    let found = find(store, recorder, datasets, false)?;
    let subjects: Vec<_> = found.iter().take(ENOUGH_FOR_A_WARNING).map(|it| it.old.feature.subject()).collect();
    if !subjects.is_empty() {
        warnings.note(message!("import-overlaps", features = Argument::list(subjects)));
    }
    Ok(())
}

/// Cuts from the older road surface whatever the `datasets` cover.
pub(super) fn supersede(
    store: &Store,
    recorder: &mut Recorder,
    datasets: &BTreeSet<Name>,
    warnings: &mut Warnings,
) -> Result<()> {
    for Overlapped { old, covers } in find(store, recorder, datasets, true)? {
        let mut by_day: BTreeMap<NaiveDate, (Date, Vec<&Rings>)> = BTreeMap::new();
        for cover in &covers {
            let undated = || {
                Error::usage(message!("import-supersede-undated", feature = cover.feature.subject()))
                    .next(message!("import-supersede-undated-next"))
            };
            let date = cover.installed.ok_or_else(undated)?;
            if old.installed.is_some_and(|installed| installed.first_day() > date.first_day()) {
                warnings.case(message!("import-supersede-newer"), || old.feature.subject());
            } else {
                by_day.entry(date.first_day()).or_insert((date, Vec::new())).1.extend(cover.shape.polygons());
            }
        }
        let mut rest = old.feature.clone();
        for (date, cover) in by_day.into_values() {
            if !take_covered_part(&mut rest, date, &cover, recorder, warnings)? {
                break;
            }
        }
        old.feature.uid.iter().try_for_each(|uid| recorder.record(*uid, Some(&old.feature), Some(&rest)))?;
    }
    Ok(())
}

/// Records the covered part of `rest` as a feature that was removed on `date`. Returns whether anything is left of it.
fn take_covered_part(
    rest: &mut Feature,
    date: Date,
    cover: &[&Rings],
    recorder: &mut Recorder,
    warnings: &mut Warnings,
) -> Result<bool> {
    let (Some(whole), Some(geometry)) = (rest.uid, &rest.geometry) else { return Ok(false) };
    let (Cut { covered, left }, kind) = (cut::cut(&geometry.shape().polygons(), cover), geometry.kind());
    if covered.is_empty() {
        return Ok(true);
    }
    if left.is_empty() {
        rest.set(REMOVED_ON, date.to_string());
        return Ok(false);
    }
    if left.iter().any(|piece| cut::width_m(piece) < NARROW_M) {
        warnings.case(message!("import-supersede-narrow", cm = NARROW_M * 100.0), || rest.subject());
    }
    let as_geometry = |pieces: Vec<Rings>| {
        let shape = <[Rings; 1]>::try_from(pieces).map_or_else(Shape::MultiPolygon, |[only]| Shape::Polygon(only));
        Geometry::from_shape(&shape).map(|geometry| geometry.map(|geometry| geometry.promoted_to(kind)))
    };
    let covered = as_geometry(covered)?;
    // Two offices that lay the same plan give the part the same uid.
    let uid = Uid::derived(&[
        b"superseded",
        &whole.0,
        date.to_string().as_bytes(),
        covered.as_ref().map_or(&[], Geometry::wkb),
    ]);
    let mut part = Feature { uid: Some(uid), key: None, geometry: covered, ..rest.clone() };
    part.set(REMOVED_ON, date.to_string());
    rest.geometry = as_geometry(left)?;
    recorder.record(uid, None, Some(&part)).map(|()| true)
}

/// Finds the other datasets' areas that those of `datasets` overlap. Unless it is `thorough`, it looks only at the areas that
/// this version writes, and stops early.
fn find(store: &Store, recorder: &mut Recorder, datasets: &BTreeSet<Name>, thorough: bool) -> Result<Vec<Overlapped>> {
    let (history, head) = (store.history(), store.history().head()?);
    let mut blocks = Vec::new();
    for class in store.catalogue().classes().iter().filter(|class| class.road_surface && head > 0) {
        blocks.extend(recorder.blocks_of_class(&class.key)?);
    }
    let is_imported = |block: &BlockEntry| block.dataset.as_ref().is_some_and(|name| datasets.contains(name));
    let (mut new_blocks, mut old_blocks): (Vec<_>, Vec<_>) = blocks.into_iter().partition(is_imported);
    new_blocks.retain(|block| thorough || block.version > head);
    old_blocks.retain(|block| block.version <= head);

    let (replaced, mut found) = (recorder.replaced_records(), BTreeMap::<i64, Overlapped>::new());
    for new_block in new_blocks {
        let meets = |old: &&BlockEntry| old.bounds.zip(new_block.bounds).is_some_and(|(old, new)| old.meets(&new));
        let mut near: Vec<BlockEntry> = old_blocks.iter().filter(meets).cloned().collect();
        if near.is_empty() || (!thorough && found.len() >= ENOUGH_FOR_A_WARNING) {
            continue;
        }
        let mut covers = Vec::new();
        history.each_record(&history.standing(&[new_block], head + 1)?, |block, index, place| {
            let area = Area::of(block.feature(index)?).filter(|_| !replaced.contains(&place.record));
            covers
                .extend(area.map(|area| GeomWithData::new(Rectangle::from_aabb(envelope(area.bounds)), Rc::new(area))));
            Ok(())
        })?;
        let covers = RTree::bulk_load(covers);
        // Boxes that only touch hold neighbours.
        let covers_of = |bounds: Option<Bounds>| {
            bounds.into_iter().flat_map(|it| covers.locate_in_envelope_intersecting(envelope(it.grown(-SLIVER_M))))
        };
        near.retain(|block| covers_of(block.bounds).next().is_some());
        near.sort_unstable_by_key(|block| block.first_record);
        history.each_record(&history.standing(&near, head)?, |block, index, place| {
            let mut suspects = covers_of(block.bounds(index)?).map(|cover| &cover.data).peekable();
            if suspects.peek().is_some()
                && !replaced.contains(&place.record)
                && let Some(old) = Area::of(block.feature(index)?)
            {
                let covers: Vec<Rc<Area>> = suspects.filter(|cover| cover.overlaps(&old)).cloned().collect();
                if !covers.is_empty() {
                    found.entry(place.record).or_insert(Overlapped { old, covers: Vec::new() }).covers.extend(covers);
                }
            }
            Ok(())
        })?;
    }
    found.values_mut().for_each(|found| found.covers.sort_unstable_by_key(|cover| cover.feature.uid));
    Ok(found.into_values().collect())
}

fn envelope(bounds: Bounds) -> AABB<[f64; 2]> {
    AABB::from_corners([bounds.west, bounds.south], [bounds.east, bounds.north])
}
