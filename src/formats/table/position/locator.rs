//! Takes each row's position from the most exact columns that have one, and warns where others say that it is elsewhere.

use super::placement::Form;
use super::{Positions, Sample, system};
use crate::formats::ReadOptions;
use crate::formats::gis::crs::Recogniser;
use crate::formats::gis::values::is_placeholder;
use crate::formats::gis::vocabulary::{folded, vocabulary};
use crate::formats::table::Row;
use crate::formats::table::own::CRS;
use crate::message::{Argument, Error, Result, Warnings};
use crate::model::crs::description::Description;
use crate::model::crs::prefectures::rough_distance_m;
use crate::model::crs::projection::Transform;
use crate::model::{Crs, Datum, Geometry, GeometryKind, Position, StatedCrs};

/// Two positions of one row may differ by this much beyond their rounding, as when one was shifted by a simpler method.
const AGREEMENT_M: f64 = 2.0;

/// Goes through the rows of a table in order.
pub(in crate::formats::table) struct Locator<'a> {
    positions: &'a Positions,
    headings: &'a [String],
    options: &'a ReadOptions<'a>,
    mentioned: Description,
    /// Whether it is not one of our exports, whose added rows need not repeat its system.
    is_foreign: bool,
    /// A blank cell repeats the one above it.
    system_cells: Vec<(&'static str, usize, String)>,
    /// The system of each placement under those cells, once a row has been placed by it.
    systems: Vec<Option<StatedCrs>>,
    to_degrees: Vec<(StatedCrs, Option<Transform>)>,
}

impl<'a> Locator<'a> {
    /// `mentioned` is what the table's title and notes say.
    pub fn new(
        positions: &'a Positions,
        sample: Sample<'a>,
        mentioned: Description,
        is_foreign: bool,
        options: &'a ReadOptions,
    ) -> Self {
        let first_cell = |column| sample.rows.iter().map(|row| row.word(column)).find(|word| !word.is_empty());
        let cells = positions
            .system_columns
            .iter()
            .map(|&(role, at)| (role, at, first_cell(at).unwrap_or_default().to_owned()));
        let (headings, systems) = (sample.headings, vec![None; positions.placements.len()]);
        Self {
            positions,
            headings,
            options,
            mentioned,
            is_foreign,
            system_cells: cells.collect(),
            systems,
            to_degrees: Vec::new(),
        }
    }

    pub fn warn_of_columns(&self, warnings: &mut Warnings) {
        for (role, column) in self.positions.system_columns.iter().filter(|_| self.is_foreign) {
            let heading = &self.headings[*column];
            if heading != CRS
                && vocabulary().headings.maybe_zones.has(&folded(heading))
                && self.options.choices.headings_for(role).next().is_none()
            {
                warnings.note(message!("table-taken-as-zone", heading = heading));
            }
        }
        let strange = self.positions.unused.iter().filter(|refusal| refusal.id() == "table-strange-heading");
        strange.for_each(|refusal| warnings.note(message!("table-position-not-used", cause = refusal.message())));
    }

    /// The system that the table states before any row is read.
    pub fn first_system(&self) -> Result<StatedCrs> {
        if self.positions.is_empty() { Ok(StatedCrs::Unstated) } else { self.system_of(0, &mut Warnings::default()) }
    }

    /// A row's geometry, and the system that it is in.
    pub fn locate(&mut self, row: &Row, warnings: &mut Warnings) -> Result<Option<(Geometry, StatedCrs)>> {
        for (_, column, last) in &mut self.system_cells {
            let text = row.word(*column);
            if !text.is_empty() && !is_placeholder(text) {
                if text != last {
                    text.clone_into(last);
                    self.systems.fill(None);
                }
            } else if self.is_foreign && !last.is_empty() && self.positions.is_in(row) {
                let heading = &self.headings[*column];
                // An office may mark only the exceptions, or only the first row of a run, and the two lie 450 m apart.
                if last == "日本" || Description::parse(last).is_some_and(|it| it.datum == Some(Datum::Tokyo)) {
                    return Err(Error::input(message!("table-blank-datum", heading = heading))
                        .next(message!("table-blank-datum-next")));
                }
                warnings.case(message!("table-blank-system", heading = heading), || row.as_example());
            }
        }
        let placements = &self.positions.placements;
        for (index, (placement, _)) in placements.iter().enumerate() {
            let Some(geometry) = placement.geometry(row, self.headings)? else { continue };
            let stated = match (system::srid(placement, row), self.systems[index]) {
                (Some(code), _) => Recogniser::new(self.options, warnings).by_code(code)?,
                (None, Some(stated)) => stated,
                (None, None) => {
                    placement.assumptions.iter().for_each(|assumption| warnings.note(assumption.clone()));
                    let stated = self.system_of(index, warnings)?;
                    *self.systems[index].insert(stated)
                }
            };
            if matches!(placement.form, Form::Line(_)) && geometry.kind() == GeometryKind::Point {
                warnings.case(message!("table-line-is-point"), || row.as_example());
            }
            (index + 1..placements.len())
                .for_each(|other| self.compare((index, &geometry, stated), other, row, warnings));
            return Ok(Some((geometry, stated)));
        }
        Ok(None)
    }

    fn system_of(&self, index: usize, warnings: &mut Warnings) -> Result<StatedCrs> {
        let Self { headings, mentioned, .. } = *self;
        let evidence =
            system::Evidence { headings, cells: &self.system_cells, mentioned, extent: self.positions.extent };
        system::stated(&self.positions.placements[index].0, &evidence, &mut Recogniser::new(self.options, warnings))
    }

    /// Warns if another position of the row says that it is elsewhere.
    fn compare(
        &mut self,
        (index, taken, stated): (usize, &Geometry, StatedCrs),
        other: usize,
        row: &Row,
        warnings: &mut Warnings,
    ) {
        let [(own, own_step_m), (placement, step_m)] = [index, other].map(|index| &self.positions.placements[index]);
        let geometry = placement.geometry(row, self.headings).ok().flatten();
        let is_comparable = |it: &Geometry| it.kind() == taken.kind() && own.says_more == placement.says_more;
        let Some(geometry) = geometry.filter(is_comparable) else { return };
        let other_system = self.system_of(other, &mut Warnings::default()).unwrap_or(StatedCrs::Known(Crs::Local));
        let Some((first, second)) = self.in_degrees(taken, stated).zip(self.in_degrees(&geometry, other_system)) else {
            return;
        };
        let distance_m = rough_distance_m(first, second);
        if distance_m > own_step_m + step_m + AGREEMENT_M {
            let [taken, other] =
                [own, placement].map(|it| Argument::list(it.columns().iter().map(|at| &self.headings[*at])));
            let example = || message!("table-line-apart", line = row.line, metres = Argument::decimals(distance_m, 0));
            warnings.case(message!("table-positions-disagree", taken = taken, other = other), example);
        }
    }

    fn in_degrees(&mut self, geometry: &Geometry, stated: StatedCrs) -> Option<Position> {
        if !self.to_degrees.iter().any(|(known, _)| *known == stated) {
            let assumed = self.options.assumed_crs;
            let crs = match stated {
                StatedCrs::Known(crs) => Some(crs),
                StatedCrs::Zone(zone) => {
                    Some(Crs::Plane { datum: assumed.and_then(Crs::datum).unwrap_or(Datum::Jgd2011), zone })
                }
                StatedCrs::Unstated | StatedCrs::Degrees => assumed,
            };
            self.to_degrees
                .push((stated, crs.and_then(|crs| Transform::new(crs, Crs::Geographic(Datum::Jgd2011)).ok())));
        }
        let (_, transform) = self.to_degrees.iter().find(|(known, _)| *known == stated)?;
        Some(transform.as_ref()?.apply(geometry.bounds().centre()))
    }
}
