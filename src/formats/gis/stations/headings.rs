//! Finds the fields that say where a row lies along a route, by their headings or by the user's choice.

use std::ops::Range;

use super::cells::sign_of_side;
use crate::formats::Choices;
use crate::formats::gis::vocabulary::{Unit, Words, folded, split_brackets, vocabulary};
use crate::model::stationed::{FROM_DISTANCE, TO_DISTANCE};

/// What a bare number means under a heading.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Notation {
    /// A cumulative distance, in so many metres.
    Distance(f64),
    /// So many intervals.
    Numbered,
    /// A kilometre point, in so many kilometres.
    KilometrePoint(f64),
    /// A kilometre point where the route has mile posts, and otherwise a distance.
    Kilometres,
}

/// What the heading of a station says.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct StationHeading {
    /// [`FROM_DISTANCE`] or [`TO_DISTANCE`], if it names an end.
    pub end: Option<&'static str>,
    pub notation: Notation,
}

impl StationHeading {
    /// `None` for a heading with any other word in it, or with none that makes it a station's.
    pub fn of(heading: &str) -> Option<Self> {
        let (own, is_understood) = Self::by_known_words(heading);
        is_understood.then_some(own)
    }

    /// Whether the next heading is for the rest of this one's station: a blank or repeated one, as under a merged cell, one for
    /// what is added, or the same in metres. Both are folded.
    fn goes_on_under(self, next: &str, own: &str) -> bool {
        let bare = next.trim_end_matches("(m)").trim_end_matches(')');
        let is_for_station = |rest: &str| rest.is_empty() || Self::of(rest).is_some();
        let counts_more = self.notation.is_in_kilometres() || self.notation == Notation::Numbered;
        let is_metres = counts_more && next.ends_with("(m)") && (bare.is_empty() || own.starts_with(bare));
        next.is_empty()
            || next == own
            || is_metres
            || vocabulary().stations.plus.iter().filter_map(|word| bare.strip_suffix(word)).any(is_for_station)
    }

    /// What the words that are understood say, and whether that is all of a station's heading.
    fn by_known_words(heading: &str) -> (Self, bool) {
        let (words, plain) = (&vocabulary().stations, folded(heading));
        let (mut rest, mut has_other_words) = (&*plain, false);
        let [mut from, mut to, mut station, mut post, mut numbered, mut filler] = [false; 6];
        let mut unit_m = None;
        while let Some(letter) = rest.chars().next() {
            let lists: [(&Words, &mut bool); 6] = [
                (&words.kilometre_point, &mut post),
                (&words.station, &mut station),
                (&words.from, &mut from),
                (&words.to, &mut to),
                (&words.numbered, &mut numbered),
                (&words.filler, &mut filler),
            ];
            let unit = [("km", 1000.0), ("mm", 0.001), ("m", 1.0)].into_iter().find(|(unit, _)| rest.starts_with(unit));
            if let Some((after, seen)) =
                lists.into_iter().find_map(|(list, seen)| Some((list.rests(rest).next()?, seen)))
            {
                (rest, *seen) = (after, true);
            } else if let Some((unit, metres)) = unit {
                (rest, unit_m) = (&rest[unit.len()..], Some(metres));
            } else {
                // The letters of an unknown English word must not be taken for units.
                let length =
                    rest.find(|it: char| !it.is_ascii_alphabetic()).unwrap_or(rest.len()).max(letter.len_utf8());
                (rest, has_other_words) = (&rest[length..], true);
            }
        }
        let notation = match unit_m {
            _ if post => Notation::KilometrePoint(unit_m.map_or(1.0, |metres| metres / 1000.0)),
            Some(1000.0) => Notation::Kilometres,
            None if numbered => Notation::Numbered,
            _ => Notation::Distance(unit_m.unwrap_or(1.0)),
        };
        let end = [(from, FROM_DISTANCE), (to, TO_DISTANCE)].into_iter().find(|(is_named, _)| *is_named).map(|it| it.1);
        // 起点番号 is a node of a network, and 測点番号 a station.
        let is_of_node = plain.contains("番号") && !station;
        let is_station = (from != to || station || post || plain == "km") && !(from && to) && !is_of_node;
        (Self { end, notation }, is_station && !has_other_words)
    }
}

impl Notation {
    pub(super) fn is_in_kilometres(self) -> bool {
        matches!(self, Self::KilometrePoint(_) | Self::Kilometres)
    }
}

/// The fields of one end of a row.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct EndField {
    pub field: usize,
    pub notation: Notation,
    /// The fields to its right in which the station may go on, as in `No.5`, `+`, `10`.
    pub rest: Range<usize>,
}

/// A field with offsets.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct OffsetField {
    pub field: usize,
    pub unit_m: f64,
    /// That of the side which its heading names.
    pub sign: Option<f64>,
}

/// The fields of a layer or a table that say where its rows lie, each by its number.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct StationFields {
    pub route: usize,
    /// The first station, and the second of a line.
    pub ends: [Option<EndField>; 2],
    /// There may be one for each side.
    pub offsets: Vec<OffsetField>,
    pub side: Option<usize>,
}

impl StationFields {
    /// `None` unless a field names the route. `holds_stations` says whether a field's values bear out its heading.
    ///
    /// For `sections`, a heading must name its end, since their 累加距離 is as often the one as the other.
    pub fn find(
        names: &[&str],
        choices: &Choices,
        sections: bool,
        holds_stations: &dyn Fn(usize) -> bool,
    ) -> Option<Self> {
        let (words, plain) = (&vocabulary().stations, Vec::from_iter(names.iter().map(|name| folded(name))));
        // `Some(None)` where the user has said that no field has the role.
        let chosen = |role: &str| match choices.headings_for(role).next().map(folded)? {
            heading if heading.is_empty() => Some(None),
            heading => plain.iter().position(|name| *name == heading).map(Some),
        };
        let listed =
            |list: &Words| list.iter().find_map(|word| plain.iter().position(|name| split_brackets(name).0 == word));
        let route = chosen("route").unwrap_or_else(|| listed(&words.route))?;
        let end_field = |field: usize| {
            let own = StationHeading::by_known_words(names[field]).0;
            let rest = plain[field + 1..].iter().take_while(|name| own.goes_on_under(name, &plain[field])).count();
            EndField { field, notation: own.notation, rest: field + 1..field + 1 + rest }
        };
        let named = |end: Option<&str>| {
            let is_free =
                |field: &usize| ["from", "to", "offset"].iter().all(|role| chosen(role) != Some(Some(*field)));
            let is_it = |field: &usize| StationHeading::of(names[*field]).is_some_and(|heading| heading.end == end);
            let ends = Vec::from_iter(
                (0..names.len()).filter(is_free).filter(is_it).filter(|it| holds_stations(*it)).map(end_field),
            );
            // A kilometre point needs mile posts, and is less exact.
            let rank = |own: &&EndField| (Some(names[own.field]) != end, own.notation.is_in_kilometres());
            ends.iter()
                .filter(|own| !ends.iter().any(|other| other.rest.contains(&own.field)))
                .min_by_key(rank)
                .cloned()
        };
        let to = chosen("to").map_or_else(|| named(Some(TO_DISTANCE)), |field| field.map(end_field));
        let unnamed = || named(None).filter(|_| !sections || to.is_some());
        let from =
            chosen("from").map_or_else(|| named(Some(FROM_DISTANCE)).or_else(unnamed), |field| field.map(end_field));
        let offsets = chosen("offset")
            .unwrap_or_else(|| listed(&words.offset))
            .map(|it| offset_fields(it, &plain))
            .unwrap_or_default();
        let side = offsets.first().and_then(|_| chosen("side").unwrap_or_else(|| listed(&words.side)));
        Some(Self { route, ends: [from, to], offsets, side })
    }

    /// Whether a heading may be that of a table's route.
    pub fn may_name_route(heading: &str, choices: &Choices) -> bool {
        let plain = folded(heading);
        vocabulary().stations.route.has(split_brackets(&plain).0)
            || choices.headings_for("route").any(|it| folded(it) == plain)
    }

    /// The fields of each role.
    pub fn roles(&self) -> impl Iterator<Item = (&'static str, Vec<usize>)> {
        let [from, to] =
            self.ends.each_ref().map(|end| Vec::from_iter(end.iter().flat_map(|end| end.field..end.rest.end)));
        let offsets = self.offsets.iter().map(|offset| offset.field).collect();
        let fields = [vec![self.route], from, to, offsets, Vec::from_iter(self.side)];
        Choices::STATION_ROLES.into_iter().zip(fields).filter(|(_, fields)| !fields.is_empty())
    }
}

/// One field of offsets, and its twin if it is for one side only, as `離れ(左)` is.
fn offset_fields(first: usize, plain: &[String]) -> Vec<OffsetField> {
    let field = |field: usize| {
        let remark = split_brackets(&plain[field]).1;
        let unit_m = vocabulary().unit(remark.rsplit('(').next().unwrap_or_default()).and_then(Unit::in_metres);
        let side = plain[field].matches(['左', '右']).collect::<String>();
        OffsetField { field, unit_m: unit_m.unwrap_or(1.0), sign: sign_of_side(&side) }
    };
    let mirrored = |name: &str| name.replace(['左', '右'], "左右");
    let is_twin = |other: &usize| plain[*other] != plain[first] && mirrored(&plain[*other]) == mirrored(&plain[first]);
    [first].into_iter().chain((0..plain.len()).find(is_twin)).map(field).collect()
}
