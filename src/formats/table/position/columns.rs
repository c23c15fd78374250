//! Tells how the numbers of a column are written, from its heading, its neighbours and its first cells.

use super::meaning::Meaning;
use super::placement::{Coordinate, Notation, Place};
use super::{Sample, angles};
use crate::formats::gis::vocabulary::{Axis, Unit};
use crate::formats::table::Row;
use crate::formats::table::cells::DecimalMark;
use crate::message::{Error, Message, Result};
use crate::model::crs::JAPAN;
use crate::model::{Bounds, Position};

/// In this many different numbers, it is no chance that none has 60 minutes or 60 seconds.
const PACKED_EVIDENCE: usize = 12;

pub(super) struct Columns<'a> {
    pub headings: &'a [String],
    pub meanings: Vec<Meaning>,
    pub rows: &'a [Row],
    decimal_mark: DecimalMark,
}

impl<'a> Columns<'a> {
    pub fn of(Sample { headings, rows, decimal_mark }: Sample<'a>) -> Self {
        Self { headings, meanings: headings.iter().map(|heading| Meaning::of(heading)).collect(), rows, decimal_mark }
    }

    pub fn heading(&self, coordinate: &Coordinate) -> &str {
        &self.headings[coordinate.columns[0]]
    }

    pub fn coordinate(&self, columns: Vec<usize>, notation: Notation) -> Coordinate {
        Coordinate { columns, half: None, notation, decimal_mark: self.decimal_mark }
    }

    pub fn numbers(&self, column: usize) -> impl Iterator<Item = f64> {
        self.rows.iter().filter_map(move |row| angles::part(row.word(column), self.decimal_mark))
    }

    pub fn positions(&self, place: &Place) -> Vec<Position> {
        let positions = self.rows.iter().filter_map(|row| place.read(row).ok().flatten());
        positions.filter(|at| (at.east, at.north) != (0.0, 0.0)).collect()
    }

    pub fn length(&self, column: usize) -> Coordinate {
        self.coordinate(
            vec![column],
            Notation::Metres(self.meanings[column].unit.and_then(Unit::in_metres).unwrap_or(1.0)),
        )
    }

    /// The angle that starts in a column, with the minutes and seconds that stand to its right.
    pub fn angle(&self, column: usize) -> Coordinate {
        let own = &self.meanings[column];
        let is_part = |other: usize, unit: Unit| {
            let (Some(heading), Some(meaning)) = (self.headings.get(other), self.meanings.get(other)) else {
                return false;
            };
            let is_unnamed = heading.is_empty() || *heading == self.headings[column];
            let is_named = meaning.unit == Some(unit) && (meaning.is_bare_unit() || meaning.axis == own.axis);
            is_named
                || (is_unnamed
                    && self.numbers(other).next().is_some()
                    && self.numbers(column).all(|it| it.fract() == 0.0))
        };
        // Some forms have 度, 分 and 秒 printed in cells of their own.
        let holds_marks = |other: &usize| {
            self.rows.first().is_some_and(|row| Meaning::of(row.word(*other)).is_bare_unit())
                && self.numbers(*other).next().is_none()
        };
        let parts = [Unit::Minutes, Unit::Seconds].into_iter().zip((column + 1..).filter(|other| !holds_marks(other)));
        let parts = parts.take_while(|(unit, other)| is_part(*other, *unit)).map(|(_, other)| other);
        let mut columns: Vec<usize> = std::iter::once(column).chain(parts).collect();
        if columns.len() == 1 && own.unit == Some(Unit::Degrees) && self.numbers(column).all(|it| it.fract() == 0.0) {
            // The parts need not stand side by side.
            let with =
                |unit| self.meanings.iter().position(|other| *other == Meaning { unit: Some(unit), ..own.clone() });
            columns.extend([Unit::Minutes, Unit::Seconds].into_iter().map_while(with));
        }
        let notation = match own.unit {
            _ if columns.len() > 1 => Notation::Parts,
            _ if own.is_sexagesimal => Notation::Packed,
            Some(Unit::PackedMinutes) => Notation::PackedMinutes,
            Some(Unit::Minutes) => Notation::PerDegree(60.0),
            Some(Unit::Seconds) => Notation::PerDegree(3600.0),
            Some(Unit::Milliseconds) => Notation::PerDegree(3_600_000.0),
            _ => Notation::Degrees,
        };
        self.coordinate(columns, notation)
    }

    /// Swaps two angles of which only the values tell which is the latitude.
    pub fn in_order(&self, place: Place) -> Place {
        let is_undecided = place.is_in_degrees() && self.meanings[place.north.columns[0]].axis != Some(Axis::Lat);
        if is_undecided && self.positions(&place).first().is_some_and(|first| first.north > first.east) {
            return Place { north: place.east, east: place.north, ..place };
        }
        place
    }

    /// Whether a place has positions, and nearly all of them in Japan. The others are refused when their rows are read.
    pub fn is_in_japan(&self, place: &Place) -> bool {
        let positions = self.positions(place);
        positions.iter().filter(|at| JAPAN.meets(&Bounds::at(**at))).count() * 2 > positions.len()
    }

    pub fn has_whole_degrees(&self, place: &Place) -> bool {
        place.is_in_degrees()
            && self.is_in_japan(place)
            && self.positions(place).iter().all(|at| at.north.fract() + at.east.fract() == 0.0)
    }

    /// Degrees whose minutes and seconds stand elsewhere, or behind the point, would be up to a hundred kilometres out.
    pub fn doubt_about_decimal_degrees(&self, place: &Place) -> Result<Option<Message>> {
        let [north, east] = [&place.north, &place.east].map(|coordinate| coordinate.columns[0]);
        let (lat, lon) = (&self.headings[north], &self.headings[east]);
        let mut numbers: Vec<f64> = self.numbers(north).chain(self.numbers(east)).filter(|it| *it > 1.0).collect();
        numbers.sort_by(f64::total_cmp);
        numbers.dedup();
        if self.has_whole_degrees(place) {
            let may_be_minutes =
                |column| self.numbers(column).next().is_some() && self.numbers(column).all(|it| it < 60.0);
            return match may_be_minutes(north + 1) && may_be_minutes(east + 1) {
                true => Err(Error::input(message!("table-whole-degrees", lat = lat, lon = lon))
                    .next(message!("table-whole-degrees-next"))),
                false => Ok(Some(message!("table-whole-degrees", lat = lat, lon = lon))),
            };
        }
        let has_seconds = |number: &&f64| (*number * 1e4).fract() > 1e-4 && (*number * 1e4).fract() < 1.0 - 1e-4;
        // The digits for the seconds must vary, since the rows of one street may all be between .680 and .685.
        let mut tens: Vec<u64> = numbers.iter().filter(has_seconds).map(|number| (number * 1e3) as u64).collect();
        tens.dedup();
        let may_be_packed = |it: &f64| *it < 180.0 && angles::packed(&it.to_string(), DecimalMark::Point).is_some();
        Ok((tens.len() >= PACKED_EVIDENCE && numbers.iter().all(may_be_packed))
            .then(|| message!("table-looks-packed", lat = lat, lon = lon)))
    }
}
