//! Lays the road surface of an import over the older surface that it covers, or warns that they overlap.
//!
//! It runs once the import's own features are written, in the same version. What it does to an old area counts as the
//! office's own change, so the next edition of that area's dataset does not undo it. It goes by the areas as they are, and
//! keeps no note of earlier cuts, so running it again puts right whatever has changed since.

mod search;

use std::collections::{BTreeMap, BTreeSet};

use chrono::NaiveDate;

use self::search::{Area, Overlapped, Scope, find};
use crate::ledger::Store;
use crate::ledger::recorder::Recorder;
use crate::message::{Argument, Error, Result, Warnings};
use crate::model::geometry::shape::Rings;
use crate::model::names::REMOVED_ON;
use crate::model::{Date, Feature, Geometry, GeometryKind, Name, Shape, Uid};
use crate::road::topology::cut::{self, Cut};

const FEATURES_NAMED: usize = 3;
/// A leftover as narrow as this more likely comes from two surveys of one edge than from the works.
const NARROW_M: f64 = 0.05;

impl Overlapped {
    /// The covers that are on the ground on some day on which the old area is, if that is removed on `removed`.
    fn covers_at_one_time(&self, removed: Option<Date>) -> impl Iterator<Item = &Area> {
        self.covers.iter().map(|cover| &**cover).filter(move |cover| {
            let first = cover.installed.map(Date::first_day).max(self.old.installed.map(Date::first_day));
            let last = [cover.removed, removed].into_iter().flatten().map(Date::first_day).min();
            // An undated area may have been laid on any day, and so says nothing of one that has gone.
            cover.is_current
                && last.is_none_or(|last| cover.installed.is_some() && first.is_some_and(|first| first < last))
        })
    }

    /// Whether the old area was removed for an earlier state of the covers, and today's leave a gap in its place.
    fn is_removed_in_vain(&self) -> bool {
        let is_covered_by = |is_current: bool| {
            let on_that_day =
                self.covers.iter().filter(|it| it.is_current == is_current && it.installed == self.old.removed);
            let cover: Vec<&Rings> = on_that_day.flat_map(|it| it.shape.polygons()).collect();
            !cover.is_empty() && cut::cut(&self.old.shape.polygons(), &cover).left.is_empty()
        };
        self.old.removed.is_some() && is_covered_by(false) && !is_covered_by(true)
    }
}

/// Names the flag if what this version writes lies on other datasets' road surface, or leaves a gap in it.
pub(super) fn warn_of_overlap(store: &Store, recorder: &mut Recorder, warnings: &mut Warnings) -> Result<()> {
    let found = find(store, recorder, Scope::ThisVersion)?.unwrap_or_default();
    let overlapped = found.iter().filter(|it| it.covers_at_one_time(it.old.removed).next().is_some());
    let subjects: Vec<_> = overlapped.take(FEATURES_NAMED).map(|it| it.old.feature.subject()).collect();
    if !subjects.is_empty() {
        warnings.note(message!("import-overlaps", features = Argument::list(subjects)));
    }
    for it in found.iter().filter(|it| it.is_removed_in_vain()) {
        warnings.case(message!("import-supersede-gap"), || it.old.feature.subject());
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
    let Some(found) = find(store, recorder, Scope::Datasets(datasets))? else {
        warnings.note(message!("import-supersede-no-surface"));
        return Ok(());
    };
    let removed: Vec<Option<Date>> =
        found.iter().map(|it| it.old.removed.filter(|_| !it.is_removed_in_vain())).collect();
    let earlier_parts =
        found.iter().zip(&removed).filter(|(_, removed)| removed.is_some()).map(|(it, _)| &it.old).collect();
    let mut cutter = Cutter { recorder, warnings, earlier_parts };
    found.iter().zip(removed).try_for_each(|(overlapped, removed)| cutter.cut_area(overlapped, removed))
}

struct Cutter<'a, 'r> {
    recorder: &'a mut Recorder<'r>,
    warnings: &'a mut Warnings,
    /// The removed areas under the covers, among which are the parts that were cut off before.
    earlier_parts: Vec<&'a Area>,
}

impl Cutter<'_, '_> {
    /// `removed` is the day on which the old area is gone even without these covers.
    fn cut_area(&mut self, overlapped: &Overlapped, removed: Option<Date>) -> Result<()> {
        let old = &overlapped.old;
        let mut by_day: BTreeMap<NaiveDate, (Date, Vec<&Rings>)> = BTreeMap::new();
        for cover in overlapped.covers_at_one_time(removed) {
            let undated = || {
                Error::usage(message!("import-supersede-undated", feature = cover.feature.subject()))
                    .next(message!("import-supersede-undated-next"))
            };
            let date = cover.installed.ok_or_else(undated)?;
            if old.installed.is_some_and(|installed| installed.first_day() > date.first_day()) {
                self.warnings.case(message!("import-supersede-newer"), || old.feature.subject());
            } else {
                by_day.entry(date.first_day()).or_insert((date, Vec::new())).1.extend(cover.shape.polygons());
            }
        }
        let mut rest = old.feature.clone();
        rest.attributes.retain(|(column, _)| &**column != REMOVED_ON || removed == old.removed);
        for (date, cover) in by_day.into_values() {
            if !self.take_covered_part(old, &mut rest, date, &cover)? {
                break;
            }
        }
        let after = Some(&rest).filter(|rest| rest.geometry.is_some());
        old.feature.uid.iter().try_for_each(|uid| self.recorder.record(*uid, Some(&old.feature), after))
    }

    /// Records the covered part of `rest` as a feature that was removed on `date`. Returns whether anything is left of it.
    fn take_covered_part(&mut self, old: &Area, rest: &mut Feature, date: Date, cover: &[&Rings]) -> Result<bool> {
        let (Some(whole), Some(geometry)) = (rest.uid, &rest.geometry) else { return Ok(false) };
        let (Cut { mut covered, left }, kind) = (cut::cut(&geometry.shape().polygons(), cover), geometry.kind());
        if covered.is_empty() {
            return Ok(true);
        }
        // A settled conflict or `--replace` can have given the area its whole shape again, beside the part that was cut off.
        let is_its_part = |part: &&&Area| {
            (&part.feature.dataset, &part.feature.class, part.removed) == (&rest.dataset, &rest.class, Some(date))
                && part.bounds.meets(&old.bounds)
                && cut::overlap(&part.shape.polygons(), &old.shape.polygons())
        };
        let parts: Vec<&Rings> =
            self.earlier_parts.iter().filter(is_its_part).flat_map(|it| it.shape.polygons()).collect();
        if !parts.is_empty() {
            covered = cut::cut(&covered.iter().collect::<Vec<_>>(), &parts).left;
        }
        if left.is_empty() {
            rest.geometry = if parts.is_empty() { rest.geometry.take() } else { as_geometry(covered, kind)? };
            rest.set(REMOVED_ON, date.to_string());
            return Ok(false);
        }
        if left.iter().any(|piece| cut::width_m(piece) < NARROW_M) {
            self.warnings.case(message!("import-supersede-narrow", cm = NARROW_M * 100.0), || rest.subject());
        }
        rest.geometry = as_geometry(left, kind)?;
        if let Some(covered) = as_geometry(covered, kind)? {
            // Two offices that lay the same plan give the part the same uid.
            let uid = Uid::derived(&[b"superseded", &whole.0, date.to_string().as_bytes(), covered.wkb()]);
            let part = Feature { uid: Some(uid), key: None, geometry: Some(covered), ..rest.clone() };
            self.recorder.record(uid, None, Some(&part.with(REMOVED_ON, date.to_string())))?;
        }
        Ok(true)
    }
}

/// The pieces as one geometry, which is a multiple one if it must be or if `kind` is.
fn as_geometry(pieces: Vec<Rings>, kind: GeometryKind) -> Result<Option<Geometry>> {
    let shape = <[Rings; 1]>::try_from(pieces).map_or_else(Shape::MultiPolygon, |[only]| Shape::Polygon(only));
    Ok(Geometry::from_shape(&shape)?.map(|geometry| geometry.promoted_to(kind)))
}
