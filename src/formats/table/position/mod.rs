//! Says where each row of a table is.
//!
//! `search` finds every [`Placement`] that the headings offer, and [`Positions`] puts the most exact first. A [`Locator`] then
//! takes each row's position from the first that has one, and warns where another disagrees.

mod angles;
mod columns;
mod locator;
mod meaning;
mod placement;
mod remarks;
mod search;
mod system;

use std::collections::BTreeMap;

pub(super) use self::locator::Locator;
pub(super) use self::meaning::Meaning;
use self::placement::{Coordinate, Form, Notation, Place, Placement};
pub(super) use self::remarks::Remarks;
use self::search::Search;
use super::cells::DecimalMark;
use super::{Row, own};
use crate::formats::{Choices, ReadOptions};
use crate::message::{Error, Result};
use crate::model::crs::JAPAN;
use crate::model::crs::plausibility::is_near_origin;
use crate::model::crs::prefectures::DEGREE_OF_LATITUDE_M;
use crate::model::crs::projection::Transform;
use crate::model::number::Maths;
use crate::model::{Bounds, Crs, Datum, Position};

/// The old survey is out by up to this much even after its shift, so any other position is taken first.
const TOKYO_DATUM_M: f64 = 15.0;

/// All that a table has of positions.
pub(super) struct Positions {
    /// Each has the step to which its numbers are rounded, in metres.
    placements: Vec<(Placement, f64)>,
    system_columns: Vec<(&'static str, usize)>,
    /// The box around the first shapes of a column of WKT.
    extent: Option<Bounds>,
    /// Why other columns that look like a position are not used.
    unused: Vec<Error>,
}

/// The headings of a table and its first rows.
#[derive(Clone, Copy)]
pub(super) struct Sample<'a> {
    pub headings: &'a [String],
    pub rows: &'a [Row],
    pub decimal_mark: DecimalMark,
}

impl Positions {
    /// Returns `None` where no heading names a position, and fails where one does that cannot be used.
    pub fn find(sample: Sample, options: &ReadOptions) -> Result<Option<Self>> {
        let mut search = Search::new(sample, options.choices);
        let placements = search.placements()?;
        if placements.is_empty() {
            return search.refusals.into_iter().next().map_or(Ok(None), Err);
        }
        let mut positions = Self::of(placements, sample, options.choices);
        positions.unused = search.refusals;
        positions.rank(sample, options);
        Ok(Some(positions))
    }

    /// For a table without coordinates.
    pub fn none() -> Self {
        Self { placements: Vec::new(), system_columns: Vec::new(), extent: None, unused: Vec::new() }
    }

    pub fn is_empty(&self) -> bool {
        self.placements.is_empty()
    }

    pub fn of_wkt(column: usize, sample: Sample, choices: &Choices) -> Self {
        Self::of(vec![Placement::new(Form::Wkt(column))], sample, choices)
    }

    /// The position of one of our own tables, whose other columns are attributes whatever they are called.
    pub fn of_our_own(sample: Sample) -> Option<Self> {
        let column = |name: &str| sample.headings.iter().position(|heading| heading == name);
        let [north, east, height] = own::POINT.map(|name| {
            let (notation, decimal_mark) = (Notation::Metres(1.0), sample.decimal_mark);
            column(name).map(|column| Coordinate { columns: vec![column], half: None, notation, decimal_mark })
        });
        let form = column(own::WKT)
            .map(Form::Wkt)
            .or_else(|| Some(Form::Point(Place { north: north?, east: east?, height })))?;
        let system_columns = Vec::from_iter(column(own::CRS).map(|column| ("zone", column)));
        // A local ledger leaves its `crs` blank, and is not in degrees wherever it lies.
        let extent = match system_columns.is_empty() {
            true => Self::of(vec![Placement::new(form.clone())], sample, Choices::none()).extent,
            false => None,
        };
        Some(Self { placements: vec![(Placement::new(form), 0.0)], system_columns, extent, unused: Vec::new() })
    }

    fn of(placements: Vec<Placement>, sample: Sample, choices: &Choices) -> Self {
        let mut extent = None;
        let measured = placements.into_iter().map(|mut placement| {
            let geometries = sample.rows.iter().filter_map(|row| placement.geometry(row, sample.headings).ok()?);
            let boxes: Vec<Bounds> = geometries.map(|it| it.bounds()).filter(|it| !it.is_origin()).collect();
            let own_extent = boxes.iter().copied().reduce(Bounds::union);
            let is_in_degrees = own_extent.is_some_and(|own| JAPAN.contains(own));
            placement.origin_is_placeholder = is_in_degrees || (!boxes.is_empty() && !boxes.iter().any(is_near_origin));
            extent = extent.or(own_extent.filter(|_| placement.places().is_empty()));
            let step_m = if boxes.is_empty() { f64::INFINITY } else { rounding_m(&placement, &boxes) };
            (placement, step_m)
        });
        let placements = measured.collect();
        Self {
            placements,
            system_columns: system::columns(sample.headings, sample.rows, choices),
            extent,
            unused: Vec::new(),
        }
    }

    /// Puts a shape first, then a row's own point before a line between its ends, and then the more exact.
    fn rank(&mut self, sample: Sample, options: &ReadOptions) {
        let has_degrees =
            |(it, step_m): &(Placement, f64)| step_m.is_finite() && it.places().iter().any(Place::is_in_degrees);
        let degrees = self.placements.iter().position(has_degrees);
        let is_unsure =
            |index: usize| degrees.is_some_and(|degrees| self.is_of_unsure_zone(index, degrees, sample, options));
        let rank = |(index, (placement, step_m)): (usize, &(Placement, f64))| {
            let floor_m = if placement.system.datum == Some(Datum::Tokyo) { TOKYO_DATUM_M } else { 0.0 };
            let is_point = matches!(placement.form, Form::Point(_));
            let kind = (!placement.places().is_empty(), placement.says_more, placement.says_more && is_point);
            (step_m.is_infinite(), kind, is_unsure(index), (step_m.max(floor_m) * 1000.0) as u64)
        };
        let ranks: Vec<_> = self.placements.iter().enumerate().map(rank).collect();
        let mut ranked: Vec<_> = ranks.into_iter().zip(std::mem::take(&mut self.placements)).collect();
        ranked.sort_by_key(|(rank, _)| *rank);
        self.placements = ranked.into_iter().map(|(_, placement)| placement).collect();
    }

    /// Whether metres cannot be trusted beside degrees: their zone is unknown, or they fit the degrees only in another system
    /// than the one that they would be taken in.
    fn is_of_unsure_zone(&self, index: usize, degrees: usize, sample: Sample, options: &ReadOptions) -> bool {
        let [(metres, _), (angles, step_m)] = [index, degrees].map(|index| &self.placements[index]);
        let ([metres_place, ..], [angle_place, ..]) = (metres.places(), angles.places()) else { return false };
        if metres_place.is_in_degrees() || metres.system.zone.is_some() || !self.system_columns.is_empty() {
            return false;
        }
        let Some(assumed @ Crs::Plane { .. }) = options.assumed_crs else { return true };
        let both = sample.rows.iter().find_map(|row| metres_place.read(row).ok()?.zip(angle_place.read(row).ok()?));
        let Some((in_metres, in_degrees)) = both.filter(|(at, _)| (at.east, at.north) != (0.0, 0.0)) else {
            return false;
        };
        let from = Crs::Geographic(angles.system.datum.unwrap_or(Datum::Jgd2011));
        let fits = |crs: Crs, at: Position| {
            Transform::new(from, crs).is_ok_and(|it| it.apply(in_degrees).distance_to(at) <= step_m + TOKYO_DATUM_M)
        };
        let others = [Datum::Jgd2011, Datum::Tokyo]
            .into_iter()
            .flat_map(|datum| (1..=19).map(move |zone| Crs::Plane { datum, zone }));
        let swapped = Position::east_north(in_metres.north, in_metres.east);
        !fits(assumed, in_metres) && { others }.any(|crs| fits(crs, in_metres) || fits(crs, swapped))
    }

    pub fn is_in(&self, row: &Row) -> bool {
        self.placements.iter().any(|(placement, _)| placement.is_in(row))
    }

    pub fn holds(&self, column: usize) -> bool {
        self.placements.iter().any(|(placement, _)| placement.columns().contains(&column))
    }

    /// Whether the geometry keeps all that a column says, so that it is no attribute.
    pub fn uses_up(&self, column: usize) -> bool {
        let Some((first, _)) = self.placements.first() else { return false };
        let is_alone = self.placements.len() == 1 || first.places().is_empty();
        is_alone && !first.says_more && first.doubtful_height != Some(column) && first.columns().contains(&column)
    }

    /// Whether a column holds one number as it is meant, and so may fill a column of the class, such as a mile post's latitude.
    pub fn is_plain_number(&self, column: usize, rows: &[Row]) -> bool {
        let Some((first, _)) = self.placements.first() else { return false };
        let is_plain =
            |it: &Coordinate| it.columns == [column] && it.half.is_none() && it.notation == Notation::Degrees;
        let is_decimal =
            |row: &Row| super::cells::number(row.word(column), DecimalMark::Either).is_some_and(|it| it < 180.0);
        first.places().iter().any(|place| is_plain(&place.north) || is_plain(&place.east))
            && rows.iter().all(|row| is_decimal(row) || !first.is_in(row))
    }

    pub fn system_column(&self, role: &str) -> Option<usize> {
        self.system_columns.iter().find(|(own, _)| *own == role).map(|(_, column)| *column)
    }

    /// The columns of each role, for the position that is taken first.
    pub fn roles(&self) -> BTreeMap<&'static str, Vec<usize>> {
        let mut roles: BTreeMap<_, Vec<usize>> =
            self.system_columns.iter().map(|(role, at)| (*role, vec![*at])).collect();
        let Some((first, _)) = self.placements.first() else { return roles };
        for place in first.places() {
            let names = match place.north.notation {
                Notation::Metres(_) => ["north", "east", "height"],
                _ => ["lat", "lon", "height"],
            };
            for (role, coordinate) in
                names.into_iter().zip([Some(&place.north), Some(&place.east), place.height.as_ref()])
            {
                coordinate.inspect(|coordinate| roles.entry(role).or_default().extend(&coordinate.columns));
            }
        }
        if let Form::Wkt(column) = first.form {
            roles.insert("wkt", vec![column]);
        }
        roles
    }
}

/// The largest round step of which every coordinate is a multiple.
fn rounding_m(placement: &Placement, boxes: &[Bounds]) -> f64 {
    let (unit_m, steps): (f64, &[f64]) = match placement.places().first() {
        None => return 0.0,
        Some(place) if place.is_in_degrees() => (DEGREE_OF_LATITUDE_M, &[1.0, 1.0 / 3600.0]),
        Some(_) => (1.0, &[1.0]),
    };
    let steps = steps.iter().flat_map(|step| (0..9).map(move |decimals| step / 10f64.power(decimals)));
    let fits =
        |step: &f64| boxes.iter().flat_map(Bounds::edges).all(|it| (it / step - (it / step).round()).abs() < 1e-4);
    steps.filter(fits).fold(0.001, |largest, step| (step * unit_m).max(largest))
}
