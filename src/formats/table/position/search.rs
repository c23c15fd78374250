//! Finds every position that a table has, from its headings and its first rows together.
//!
//! A bare X and Y in metres is never guessed at, because X is north in Japanese surveying and east in GIS. Nor is a heading with
//! a word that is not understood, unless that stands in front, as the name of a thing does.

use super::Sample;
use super::columns::Columns;
use super::meaning::{End, Meaning};
use super::placement::{Coordinate, Form, Notation, Place, Placement};
use crate::formats::Choices;
use crate::formats::gis::vocabulary::{Axis, Unit, folded, split_brackets, vocabulary};
use crate::message::{Argument, Error, Message, Result};
use crate::model::crs::description::Description;
use crate::model::geometry::wkt;

pub(super) struct Search<'a> {
    columns: Columns<'a>,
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
    pub fn new(sample: Sample<'a>, choices: &'a Choices) -> Self {
        Self { columns: Columns::of(sample), choices, refusals: Vec::new() }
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
            let headings = Argument::list([&pairs[0], other].map(|pair| self.columns.heading(&pair.place.north)));
            let cause = message!("table-several-positions", headings = headings);
            self.refusals.insert(0, Error::input(cause).next(self.flags_for(&other.place)));
            pairs.clear();
        }
        let holds_wkt = |column: &usize| {
            let mut cells =
                self.columns.rows.iter().map(|row| row.word(*column)).filter(|word| !word.is_empty()).peekable();
            let meaning = &self.columns.meanings[*column];
            // A column named `geometry` may hold only a word such as "Point".
            let is_wkt = folded(&self.columns.headings[*column]) == "wkt"
                || cells.peek().is_none()
                || cells.any(wkt::looks_like);
            meaning.axis == Some(Axis::Wkt) && meaning.is_understood() && is_wkt && !self.is_refused("wkt")
        };
        let column = (0..self.columns.headings.len()).find(holds_wkt);
        let shapes =
            column.map(|it| Placement { system: self.columns.meanings[it].system, ..Placement::new(Form::Wkt(it)) });
        Ok(shapes.into_iter().chain(self.joined(pairs)).collect())
    }

    fn chosen(&self, role: &str) -> Vec<usize> {
        let column = |chosen: &str| self.columns.headings.iter().position(|heading| folded(heading) == folded(chosen));
        self.choices.headings_for(role).filter(|chosen| !chosen.is_empty()).filter_map(column).collect()
    }

    fn is_refused(&self, role: &str) -> bool {
        self.choices.headings_for(role).any(str::is_empty)
    }

    fn flags_for(&self, place: &Place) -> Message {
        let [north, east] = [&place.north, &place.east].map(|coordinate| self.columns.heading(coordinate));
        let [north_role, east_role] = if place.is_in_degrees() { ["lat", "lon"] } else { ["north", "east"] };
        let flags = format!("--column \"{north_role}={north}\" --column \"{east_role}={east}\"");
        message!("table-position-flags", flags = flags)
    }

    fn chosen_pair(&mut self) -> Result<Option<Pair>> {
        let angle = |role: &str| match (self.chosen(&format!("{role}_dms")), self.chosen(role)) {
            (packed, _) if !packed.is_empty() => Some(self.columns.coordinate(packed[..1].to_vec(), Notation::Packed)),
            (_, columns) if columns.len() > 1 => Some(self.columns.coordinate(columns, Notation::Parts)),
            (_, columns) => columns.first().map(|column| self.columns.angle(*column)),
        };
        let length = |role| self.chosen(role).first().map(|column| self.columns.length(*column));
        let (mut north, mut east) = match (angle("lat"), angle("lon"), length("north"), length("east")) {
            (Some(north), Some(east), ..) | (.., Some(north), Some(east)) => (north, east),
            (None, None, None, None) => return Ok(None),
            _ => {
                return Err(
                    Error::usage(message!("table-half-a-position")).next(message!("table-half-a-position-next"))
                );
            }
        };
        let [own, other] = [&north, &east].map(|coordinate| self.columns.meanings[coordinate.columns[0]].system);
        if north.columns == east.columns {
            (north.half, east.half) = (Some(0), Some(1));
        }
        let place = self.columns.in_order(Place { north, east, height: None });
        let (lat, lon) = (self.columns.heading(&place.north), self.columns.heading(&place.east));
        let assumptions = Vec::from_iter(
            self.columns.has_whole_degrees(&place).then(|| message!("table-whole-degrees", lat = lat, lon = lon)),
        );
        Ok(Some(Pair { place, end: None, system: own.or(other), prefix: String::new(), assumptions }))
    }

    fn pairs(&mut self) -> Vec<Pair> {
        let (mut pairs, mut used) = (Vec::new(), vec![false; self.columns.headings.len()]);
        let families = [(Axis::Lat, Axis::Lon, "lat"), (Axis::North, Axis::East, "north"), (Axis::X, Axis::Y, "north")];
        for (north_axis, east_axis, role) in families {
            for first in 0..self.columns.headings.len() {
                let own = &self.columns.meanings[first];
                if used[first] || own.axis != Some(north_axis) || self.is_refused(role) {
                    continue;
                }
                let is_partner = |(column, other): &(usize, &Meaning)| {
                    !used[*column]
                        && (other.axis, other.end, &other.prefix) == (Some(east_axis), own.end, &own.prefix)
                        && other.strange.is_empty() == own.strange.is_empty()
                        && other.system.with(own.system).is_some()
                };
                let partners = self.columns.meanings.iter().enumerate().filter(is_partner);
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
        pairs.extend((0..self.columns.headings.len()).filter_map(|column| self.pair_in_one_cell(column)));
        pairs
    }

    /// Settles the unit and the order of two columns, of which the first is headed latitude, north or X.
    fn place(&self, first: usize, second: usize) -> (Place, Vec<Message>) {
        let own = &self.columns.meanings[first];
        let angles = Place { north: self.columns.angle(first), east: self.columns.angle(second), height: None };
        if own.axis == Some(Axis::Lat) {
            return (angles, Vec::new());
        }
        let angles = self.columns.in_order(angles);
        let is_bare = own.axis == Some(Axis::X) && own.x_is_north != Some(true);
        let has_fractions = || self.columns.positions(&angles).iter().any(|at| (at.north * 100.0).fract().abs() > 1e-6);
        if own.unit.and_then(Unit::in_metres).is_none()
            && self.columns.is_in_japan(&angles)
            && (is_bare || has_fractions())
        {
            let note = message!(
                "table-taken-as-degrees",
                lat = self.columns.heading(&angles.north),
                lon = self.columns.heading(&angles.east)
            );
            return (angles, Vec::from_iter((!is_bare).then_some(note)));
        }
        let (north, east) = if is_bare && own.x_is_north == Some(false) { (second, first) } else { (first, second) };
        (Place { north: self.columns.length(north), east: self.columns.length(east), height: None }, Vec::new())
    }

    /// Returns `None` for columns that only look like a position.
    fn pair(&self, place: Place, mut assumptions: Vec<Message>) -> Result<Option<Pair>> {
        let [own, other] = [&place.north, &place.east].map(|coordinate| &self.columns.meanings[coordinate.columns[0]]);
        let (north, east) = (self.columns.heading(&place.north), self.columns.heading(&place.east));
        let has_wrong_unit =
            |it: &Meaning| it.unit.is_some_and(|unit| unit.in_metres().is_some() == place.is_in_degrees());
        let is_plain = own.prefix.is_empty() && own.strange.is_empty();
        if !is_plain
            && (self.columns.positions(&place).is_empty() || (!place.is_in_degrees() && own.x_is_north.is_none()))
        {
            return Ok(None);
        }
        if !own.strange.is_empty() || has_wrong_unit(own) || has_wrong_unit(other) {
            let next = if self.columns.has_whole_degrees(&place) {
                message!("table-whole-degrees-next")
            } else {
                self.flags_for(&place)
            };
            return Err(Error::input(message!("table-strange-heading", heading = north)).next(next));
        }
        if own.axis == Some(Axis::X) && own.x_is_north.is_none() && own.system.zone.is_none() && !place.is_in_degrees()
        {
            if !self.is_surveyors_list() {
                let next = message!("table-ambiguous-axes-next", x = north, y = east);
                return Err(Error::input(message!("table-ambiguous-axes")).next(next));
            }
            assumptions.push(message!("table-x-taken-as-north", x = north, y = east));
        }
        if !own.prefix.is_empty() {
            assumptions.push(message!("table-prefix-passed-over", north = north, east = east, prefix = &own.prefix));
        }
        if place.north.notation == Notation::Degrees {
            assumptions.extend(self.columns.doubt_about_decimal_degrees(&place)?);
        }
        let system = own.system.with(other.system).unwrap_or_default();
        Ok(Some(Pair { end: own.end, system, prefix: own.prefix.clone(), assumptions, place }))
    }

    fn pair_in_one_cell(&self, column: usize) -> Option<Pair> {
        let own = &self.columns.meanings[column];
        let halves = |coordinate: Coordinate| {
            let half = |half| Coordinate { half: Some(half), ..coordinate.clone() };
            Place { north: half(0), east: half(1), height: None }
        };
        if !own.may_be_position() || !own.strange.is_empty() || self.is_refused("lat") {
            return None;
        }
        let angles = self.columns.in_order(halves(self.columns.angle(column)));
        let place = match own.axis {
            None | Some(Axis::BothDegrees | Axis::BothMetres) if self.columns.is_in_japan(&angles) => angles,
            Some(Axis::BothMetres) if own.x_is_north == Some(true) => halves(self.columns.length(column)),
            _ => return None,
        };
        let has_positions = !self.columns.positions(&place).is_empty();
        has_positions.then(|| Pair {
            place,
            end: own.end,
            system: own.system,
            prefix: own.prefix.clone(),
            assumptions: Vec::new(),
        })
    }

    fn is_surveyors_list(&self) -> bool {
        self.columns.headings.iter().any(|heading| vocabulary().headings.point_names.has(&folded(heading)))
    }

    fn height(&self, end: Option<End>) -> Option<Coordinate> {
        let is_bare = |column: usize, names: &dyn Fn(&str) -> bool| {
            names(split_brackets(&folded(&self.columns.headings[column])).0)
        };
        // A surveyor's B and L are latitude and longitude.
        let has_sizes = !self.is_surveyors_list()
            && (0..self.columns.headings.len())
                .any(|column| is_bare(column, &|name| vocabulary().headings.sizes.has(name)));
        let is_height = |column: &usize| {
            let own = &self.columns.meanings[*column];
            let is_size =
                is_bare(*column, &|name| name == "h") && (has_sizes || own.unit.is_some_and(|it| it != Unit::Metres));
            (own.axis, own.end) == (Some(Axis::Height), end) && own.is_understood() && !is_size
        };
        let found = || (0..self.columns.headings.len()).find(is_height).filter(|_| !self.is_refused("height"));
        self.chosen("height").first().copied().or_else(found).map(|column| self.columns.length(column))
    }

    fn point(&self, Pair { place, end, system, prefix, mut assumptions }: Pair) -> Placement {
        let height = self.height(end).or_else(|| self.height(None));
        let is_bare_h = |column: &usize| split_brackets(&folded(&self.columns.headings[*column])).0 == "h";
        let is_sure = self.is_surveyors_list() || !self.chosen("height").is_empty();
        let doubtful_height =
            height.as_ref().map(|height| height.columns[0]).filter(|column| is_bare_h(column) && !is_sure);
        assumptions.extend(
            doubtful_height.map(|column| message!("table-h-taken-as-height", heading = &self.columns.headings[column])),
        );
        let says_more = end.is_some() || !prefix.is_empty();
        Placement {
            system,
            says_more,
            doubtful_height,
            assumptions,
            ..Placement::new(Form::Point(Place { height, ..place }))
        }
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
