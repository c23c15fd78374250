//! Finds every position that a table has, from its headings and its first rows together.
//!
//! A bare X and Y in metres is never guessed at, because X is north in Japanese surveying and east in GIS. Nor is a heading with
//! a word that is not understood, unless that stands in front, as the name of a thing does.

use super::angles;
use super::meaning::{End, Meaning};
use super::placement::{Coordinate, Form, Notation, Place, Placement};
use crate::formats::Choices;
use crate::formats::gis::vocabulary::{Axis, Unit, folded, split_brackets, vocabulary};
use crate::formats::table::Row;
use crate::formats::table::cells::DecimalMark;
use crate::message::{Argument, Error, Message, Result};
use crate::model::crs::JAPAN;
use crate::model::crs::description::Description;
use crate::model::geometry::wkt;
use crate::model::{Bounds, Position};

/// In this many different numbers, it is no chance that none has 60 minutes or 60 seconds.
const PACKED_EVIDENCE: usize = 12;

pub(super) struct Search<'a> {
    headings: &'a [String],
    meanings: Vec<Meaning>,
    rows: &'a [Row],
    decimal_mark: DecimalMark,
    choices: &'a Choices,
    /// Why a pair of columns was not taken.
    pub refusals: Vec<Error>,
}

/// A pair of coordinates, before it is joined with another into a line.
struct Pair {
    place: Place,
    end: Option<End>,
    system: Description,
    prefix: String,
    assumptions: Vec<Message>,
}

impl<'a> Search<'a> {
    pub fn new(headings: &'a [String], rows: &'a [Row], decimal_mark: DecimalMark, choices: &'a Choices) -> Self {
        let meanings = headings.iter().map(|heading| Meaning::of(heading)).collect();
        Self { headings, meanings, rows, decimal_mark, choices, refusals: Vec::new() }
    }

    /// The one that the user has chosen, or else all that the headings name.
    pub fn placements(&mut self) -> Result<Vec<Placement>> {
        if let Some(&column) = self.chosen("wkt").first() {
            return Ok(vec![Placement::new(Form::Wkt(column))]);
        }
        if let Some(pair) = self.chosen_pair()? {
            return Ok(vec![self.point(pair)]);
        }
        let mut pairs = self.pairs();
        if pairs.iter().any(|pair| pair.prefix.is_empty()) {
            pairs.retain(|pair| pair.prefix.is_empty());
        } else if let Some(other) = pairs.iter().find(|pair| pair.prefix != pairs[0].prefix) {
            let headings = Argument::list([&pairs[0], other].map(|pair| self.heading(&pair.place.north)));
            let cause = message!("table-several-positions", headings = headings);
            self.refusals.insert(0, Error::input(cause).next(self.flags_for(&other.place)));
            pairs.clear();
        }
        let holds_wkt = |column: &usize| {
            let mut cells = self.rows.iter().map(|row| row.word(*column)).filter(|word| !word.is_empty()).peekable();
            let meaning = &self.meanings[*column];
            // A column named `geometry` may hold only a word such as "Point".
            let is_wkt =
                folded(&self.headings[*column]) == "wkt" || cells.peek().is_none() || cells.any(wkt::looks_like);
            meaning.axis == Some(Axis::Wkt) && meaning.is_understood() && is_wkt && !self.is_refused("wkt")
        };
        let column = (0..self.headings.len()).find(holds_wkt);
        let shapes = column.map(|it| Placement { system: self.meanings[it].system, ..Placement::new(Form::Wkt(it)) });
        Ok(shapes.into_iter().chain(self.joined(pairs)).collect())
    }

    fn chosen(&self, role: &str) -> Vec<usize> {
        let column = |chosen: &str| self.headings.iter().position(|heading| folded(heading) == folded(chosen));
        self.choices.headings_for(role).filter(|chosen| !chosen.is_empty()).filter_map(column).collect()
    }

    fn is_refused(&self, role: &str) -> bool {
        self.choices.headings_for(role).any(str::is_empty)
    }

    fn heading(&self, coordinate: &Coordinate) -> &str {
        &self.headings[coordinate.columns[0]]
    }

    fn flags_for(&self, place: &Place) -> Message {
        let [north, east] = [&place.north, &place.east].map(|coordinate| self.heading(coordinate));
        let [north_role, east_role] = if place.is_in_degrees() { ["lat", "lon"] } else { ["north", "east"] };
        let flags = format!("--column \"{north_role}={north}\" --column \"{east_role}={east}\"");
        message!("table-position-flags", flags = flags)
    }

    fn coordinate(&self, columns: Vec<usize>, notation: Notation) -> Coordinate {
        Coordinate { columns, half: None, notation, decimal_mark: self.decimal_mark }
    }

    fn numbers(&self, column: usize) -> impl Iterator<Item = f64> {
        self.rows.iter().filter_map(move |row| angles::part(row.word(column), self.decimal_mark))
    }

    fn positions(&self, place: &Place) -> Vec<Position> {
        let positions = self.rows.iter().filter_map(|row| place.read(row).ok().flatten());
        positions.filter(|at| (at.east, at.north) != (0.0, 0.0)).collect()
    }

    fn chosen_pair(&mut self) -> Result<Option<Pair>> {
        let angle = |role: &str| match (self.chosen(&format!("{role}_dms")), self.chosen(role)) {
            (packed, _) if !packed.is_empty() => Some(self.coordinate(packed[..1].to_vec(), Notation::Packed)),
            (_, columns) if columns.len() > 1 => Some(self.coordinate(columns, Notation::Parts)),
            (_, columns) => columns.first().map(|column| self.angle(*column)),
        };
        let length = |role| self.chosen(role).first().map(|column| self.length(*column));
        let (mut north, mut east) = match (angle("lat"), angle("lon"), length("north"), length("east")) {
            (Some(north), Some(east), ..) | (.., Some(north), Some(east)) => (north, east),
            (None, None, None, None) => return Ok(None),
            _ => {
                return Err(
                    Error::usage(message!("table-half-a-position")).next(message!("table-half-a-position-next"))
                );
            }
        };
        let [own, other] = [&north, &east].map(|coordinate| self.meanings[coordinate.columns[0]].system);
        if north.columns == east.columns {
            (north.half, east.half) = (Some(0), Some(1));
        }
        let place = self.in_order(Place { north, east, height: None });
        let (lat, lon) = (self.heading(&place.north), self.heading(&place.east));
        let assumptions = Vec::from_iter(
            self.has_whole_degrees(&place).then(|| message!("table-whole-degrees", lat = lat, lon = lon)),
        );
        Ok(Some(Pair { place, end: None, system: own.or(other), prefix: String::new(), assumptions }))
    }

    fn length(&self, column: usize) -> Coordinate {
        self.coordinate(
            vec![column],
            Notation::Metres(self.meanings[column].unit.and_then(Unit::in_metres).unwrap_or(1.0)),
        )
    }

    /// The angle that starts in a column, with the minutes and seconds that stand to its right.
    fn angle(&self, column: usize) -> Coordinate {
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
    fn in_order(&self, place: Place) -> Place {
        let is_undecided = place.is_in_degrees() && self.meanings[place.north.columns[0]].axis != Some(Axis::Lat);
        match self.positions(&place).first() {
            Some(first) if is_undecided && first.north > first.east => {
                Place { north: place.east, east: place.north, ..place }
            }
            _ => place,
        }
    }

    /// Whether a place has positions, and nearly all of them in Japan. The others are refused when their rows are read.
    fn is_in_japan(&self, place: &Place) -> bool {
        let positions = self.positions(place);
        positions.iter().filter(|at| JAPAN.meets(&Bounds::at(**at))).count() * 2 > positions.len()
    }

    fn pairs(&mut self) -> Vec<Pair> {
        let (mut pairs, mut used) = (Vec::new(), vec![false; self.headings.len()]);
        let families = [(Axis::Lat, Axis::Lon, "lat"), (Axis::North, Axis::East, "north"), (Axis::X, Axis::Y, "north")];
        for (north_axis, east_axis, role) in families {
            for first in 0..self.headings.len() {
                let own = &self.meanings[first];
                if used[first] || own.axis != Some(north_axis) || self.is_refused(role) {
                    continue;
                }
                let is_partner = |(column, other): &(usize, &Meaning)| {
                    !used[*column]
                        && (other.axis, other.end, &other.prefix) == (Some(east_axis), own.end, &own.prefix)
                        && other.strange.is_empty() == own.strange.is_empty()
                        && other.system.with(own.system).is_some()
                };
                let partners = self.meanings.iter().enumerate().filter(is_partner);
                let partner = partners.min_by_key(|(_, other)| (other.unit != own.unit, other.system != own.system));
                let Some((second, _)) = partner else { continue };
                let (place, assumptions) = self.place(first, second);
                place.north.columns.iter().chain(&place.east.columns).for_each(|column| used[*column] = true);
                match self.pair(place, assumptions) {
                    Ok(pair) => pairs.extend(pair),
                    Err(refusal) => self.refusals.push(refusal),
                }
            }
        }
        pairs.extend((0..self.headings.len()).filter_map(|column| self.pair_in_one_cell(column)));
        pairs
    }

    /// Settles the unit and the order of two columns, of which the first is headed latitude, north or X.
    fn place(&self, first: usize, second: usize) -> (Place, Vec<Message>) {
        let own = &self.meanings[first];
        let angles = Place { north: self.angle(first), east: self.angle(second), height: None };
        if own.axis == Some(Axis::Lat) {
            return (angles, Vec::new());
        }
        let angles = self.in_order(angles);
        let is_bare = own.axis == Some(Axis::X) && own.x_is_north != Some(true);
        let has_fractions = || self.positions(&angles).iter().any(|at| (at.north * 100.0).fract().abs() > 1e-6);
        if own.unit.and_then(Unit::in_metres).is_none() && self.is_in_japan(&angles) && (is_bare || has_fractions()) {
            let note =
                message!("table-taken-as-degrees", lat = self.heading(&angles.north), lon = self.heading(&angles.east));
            return (angles, Vec::from_iter((!is_bare).then_some(note)));
        }
        let (north, east) = if is_bare && own.x_is_north == Some(false) { (second, first) } else { (first, second) };
        (Place { north: self.length(north), east: self.length(east), height: None }, Vec::new())
    }

    /// Returns `None` for columns that only look like a position.
    fn pair(&self, place: Place, mut assumptions: Vec<Message>) -> Result<Option<Pair>> {
        let [own, other] = [&place.north, &place.east].map(|coordinate| &self.meanings[coordinate.columns[0]]);
        let (north, east) = (self.heading(&place.north), self.heading(&place.east));
        let has_wrong_unit =
            |it: &Meaning| it.unit.is_some_and(|unit| unit.in_metres().is_some() == place.is_in_degrees());
        let is_plain = own.prefix.is_empty() && own.strange.is_empty();
        if !is_plain && (self.positions(&place).is_empty() || (!place.is_in_degrees() && own.x_is_north.is_none())) {
            return Ok(None);
        }
        if !own.strange.is_empty() || has_wrong_unit(own) || has_wrong_unit(other) {
            let next = if self.has_whole_degrees(&place) {
                message!("table-whole-degrees-next")
            } else {
                self.flags_for(&place)
            };
            return Err(Error::input(message!("table-strange-heading", heading = north)).next(next));
        }
        if own.axis == Some(Axis::X) && own.x_is_north.is_none() && own.system.zone.is_none() && !place.is_in_degrees()
        {
            if !self.headings.iter().any(|heading| vocabulary().headings.point_names.has(&folded(heading))) {
                let next = message!("table-ambiguous-axes-next", x = north, y = east);
                return Err(Error::input(message!("table-ambiguous-axes")).next(next));
            }
            assumptions.push(message!("table-x-taken-as-north", x = north, y = east));
        }
        if !own.prefix.is_empty() {
            assumptions.push(message!("table-prefix-passed-over", north = north, east = east, prefix = &own.prefix));
        }
        if place.north.notation == Notation::Degrees {
            assumptions.extend(self.doubt_about_decimal_degrees(&place)?);
        }
        let system = own.system.with(other.system).unwrap_or_default();
        Ok(Some(Pair { end: own.end, system, prefix: own.prefix.clone(), assumptions, place }))
    }

    fn has_whole_degrees(&self, place: &Place) -> bool {
        place.is_in_degrees()
            && self.is_in_japan(place)
            && self.positions(place).iter().all(|at| at.north.fract() + at.east.fract() == 0.0)
    }

    /// Degrees whose minutes and seconds stand elsewhere, or behind the point, would be up to a hundred kilometres out.
    fn doubt_about_decimal_degrees(&self, place: &Place) -> Result<Option<Message>> {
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

    fn pair_in_one_cell(&self, column: usize) -> Option<Pair> {
        let own = &self.meanings[column];
        let halves = |coordinate: Coordinate| {
            let half = |half| Coordinate { half: Some(half), ..coordinate.clone() };
            Place { north: half(0), east: half(1), height: None }
        };
        if !own.may_be_position() || !own.strange.is_empty() || self.is_refused("lat") {
            return None;
        }
        let angles = self.in_order(halves(self.angle(column)));
        let place = match own.axis {
            None | Some(Axis::BothDegrees | Axis::BothMetres) if self.is_in_japan(&angles) => angles,
            Some(Axis::BothMetres) if own.x_is_north == Some(true) => halves(self.length(column)),
            _ => return None,
        };
        let has_positions = !self.positions(&place).is_empty();
        has_positions.then(|| Pair {
            place,
            end: own.end,
            system: own.system,
            prefix: own.prefix.clone(),
            assumptions: Vec::new(),
        })
    }

    fn height(&self, end: Option<End>) -> Option<Coordinate> {
        let is_bare =
            |column: usize, names: &dyn Fn(&str) -> bool| names(split_brackets(&folded(&self.headings[column])).0);
        let has_sizes =
            (0..self.headings.len()).any(|column| is_bare(column, &|name| vocabulary().headings.sizes.has(name)));
        let is_height = |column: &usize| {
            let own = &self.meanings[*column];
            let is_size =
                is_bare(*column, &|name| name == "h") && (has_sizes || own.unit.is_some_and(|it| it != Unit::Metres));
            (own.axis, own.end) == (Some(Axis::Height), end) && own.is_understood() && !is_size
        };
        let found = || (0..self.headings.len()).find(is_height).filter(|_| !self.is_refused("height"));
        self.chosen("height").first().copied().or_else(found).map(|column| self.length(column))
    }

    fn point(&self, Pair { place, end, system, prefix, assumptions }: Pair) -> Placement {
        let height = self.height(end).or_else(|| self.height(None));
        let says_more = end.is_some() || !prefix.is_empty();
        Placement { system, says_more, assumptions, ..Placement::new(Form::Point(Place { height, ..place })) }
    }

    /// Makes a line of each start and its end, and a point of every other pair.
    fn joined(&self, pairs: Vec<Pair>) -> Vec<Placement> {
        let (mut ends, others): (Vec<Pair>, Vec<Pair>) = pairs.into_iter().partition(|pair| pair.end == Some(End::End));
        let mut placements = Vec::new();
        for pair in others {
            let is_its_end = |end: &Pair| {
                pair.end.is_some()
                    && end.place.is_in_degrees() == pair.place.is_in_degrees()
                    && end.system.with(pair.system).is_some()
            };
            let Some(end) = ends.iter().position(is_its_end).map(|index| ends.remove(index)) else {
                placements.push(self.point(pair));
                continue;
            };
            let (system, assumptions) =
                (pair.system.or(end.system), [&pair.assumptions[..], &end.assumptions].concat());
            let places = [pair, end].map(|pair| Place { height: self.height(pair.end), ..pair.place });
            placements.push(Placement {
                system,
                says_more: true,
                assumptions,
                ..Placement::new(Form::Line(places.into()))
            });
        }
        if placements.is_empty() {
            placements.extend(ends.into_iter().map(|pair| self.point(pair)));
        }
        placements
    }
}
