//! Finds the fields that say where a row lies along a route, by their headings or by the user's choice.

use crate::formats::Choices;
use crate::formats::gis::values::is_placeholder;
use crate::formats::gis::vocabulary::{Unit, Words, folded, scaled, split_brackets, vocabulary};
use crate::model::Value;
use crate::model::names::{half_width, parse_number};
use crate::model::stationed::{FROM_DISTANCE, TO_DISTANCE};
use crate::road::rows::is_station;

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
    /// A cell as a distance in metres, or else as text that `locate` would take. `plus_m` is what a second cell adds.
    pub(super) fn station(self, cell: &Value, plus_m: Option<f64>) -> Value {
        let text = cell.to_string();
        let plain = half_width(&text);
        let Some(number) = number(&plain).filter(|_| !is_placeholder(&plain)) else {
            return match (self, plus_m) {
                _ if plain.is_empty() || is_placeholder(&plain) => Value::Null,
                (Self::KilometrePoint(_) | Self::Kilometres, _) if is_kilometres_and_metres(&plain) => {
                    plain.replace('+', "k").into()
                }
                (_, Some(plus_m)) => format!("{plain}{plus_m:+}").into(),
                _ => Value::trimmed(&text),
            };
        };
        let kilometres = |unit_km: f64| scaled(number, unit_km) + plus_m.unwrap_or(0.0) / 1000.0;
        match (self, plus_m) {
            (Self::KilometrePoint(unit_km), _) => format!("{}kp", kilometres(unit_km)).into(),
            (Self::Kilometres, _) => format!("{}km", kilometres(1.0)).into(),
            (_, Some(plus_m)) => format!("No.{number}{plus_m:+}").into(),
            (Self::Numbered, None) => format!("No.{number}").into(),
            (Self::Distance(unit_m), None) => scaled(number, unit_m).into(),
        }
    }

    pub(super) fn is_in_kilometres(self) -> bool {
        matches!(self, Self::KilometrePoint(_) | Self::Kilometres)
    }
}

/// Under a heading of kilometres, `12+300` is not No.12.
fn is_kilometres_and_metres(plain: &str) -> bool {
    plain.split_once('+').is_some_and(|(whole, added)| whole.parse::<u32>().is_ok() && parse_number(added).is_some())
}

/// A number in a column that also holds text, and so has not been read yet.
pub(super) fn number(plain: &str) -> Option<f64> {
    let is_grouped =
        || plain.split('.').next().is_some_and(|whole| whole.split(',').skip(1).all(|group| group.len() == 3));
    parse_number(plain).or_else(|| parse_number(&plain.replace(',', "")).filter(|_| is_grouped()))
}

/// Whether a cell is surely a station. `123-4` could be one, but is likelier the lot at which a route begins.
pub(crate) fn looks_like_station(text: &str) -> bool {
    let plain = half_width(text);
    let is_lot = plain.starts_with(|letter: char| letter.is_ascii_digit()) && plain.contains('-');
    !is_lot && (number(&plain).is_some() || is_station(&plain))
}

/// The fields of one end of a row.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct EndField {
    pub field: usize,
    pub notation: Notation,
    /// The field with the metres that are added to it.
    pub plus: Option<usize>,
}

/// The fields of a layer or a table that say where its rows lie, each by its number.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct StationFields {
    pub route: usize,
    /// The first station, and the second of a line.
    pub ends: [Option<EndField>; 2],
    /// With the metres of its unit.
    pub offset: Option<(usize, f64)>,
    pub side: Option<usize>,
}

impl StationFields {
    /// `None` unless a field names the route. `holds_stations` says whether a field's values bear out its heading.
    pub fn find(names: &[&str], choices: &Choices, holds_stations: &dyn Fn(usize) -> bool) -> Option<Self> {
        let (words, plain) = (&vocabulary().stations, Vec::from_iter(names.iter().map(|name| folded(name))));
        // `Some(None)` where the user has said that no field has the role.
        let chosen = |role: &str| match choices.headings_for(role).next().map(folded)? {
            heading if heading.is_empty() => Some(None),
            heading => plain.iter().position(|name| *name == heading).map(Some),
        };
        let listed =
            |list: &Words| list.iter().find_map(|word| plain.iter().position(|name| split_brackets(name).0 == word));
        let route = chosen("route").unwrap_or_else(|| listed(&words.route))?;
        let is_plus = |field: &usize| {
            let name = plain.get(*field).map_or("", |name| name.trim_end_matches("(m)").trim_end_matches(')'));
            words
                .plus
                .iter()
                .filter_map(|word| name.strip_suffix(word))
                .any(|rest| rest.is_empty() || StationHeading::of(rest).is_some())
        };
        let end_field = |field: usize| EndField {
            field,
            notation: StationHeading::by_known_words(names[field]).0.notation,
            plus: Some(field + 1).filter(is_plus),
        };
        let named = |end: Option<&str>| {
            let is_free =
                |field: &usize| ["from", "to", "offset"].iter().all(|role| chosen(role) != Some(Some(*field)));
            let is_it = |field: &usize| StationHeading::of(names[*field]).is_some_and(|heading| heading.end == end);
            // A kilometre point needs mile posts, and is less exact.
            let rank = |own: &EndField| (Some(names[own.field]) != end, own.notation.is_in_kilometres());
            (0..names.len())
                .filter(is_free)
                .filter(is_it)
                .filter(|it| holds_stations(*it))
                .map(end_field)
                .min_by_key(rank)
        };
        let to = chosen("to").map_or_else(|| named(Some(TO_DISTANCE)), |field| field.map(end_field));
        let from = chosen("from")
            .map_or_else(|| named(Some(FROM_DISTANCE)).or_else(|| named(None)), |field| field.map(end_field));
        let unit_m =
            |field: usize| vocabulary().unit(split_brackets(&plain[field]).1).and_then(Unit::in_metres).unwrap_or(1.0);
        let offset = chosen("offset").unwrap_or_else(|| listed(&words.offset)).map(|field| (field, unit_m(field)));
        let side = offset.and_then(|_| chosen("side").unwrap_or_else(|| listed(&words.side)));
        Some(Self { route, ends: [from, to], offset, side })
    }

    /// Whether a heading may be that of a table's route.
    pub fn may_name_route(heading: &str, choices: &Choices) -> bool {
        let plain = folded(heading);
        vocabulary().stations.route.has(split_brackets(&plain).0)
            || choices.headings_for("route").any(|it| folded(it) == plain)
    }

    /// The fields of each role.
    pub fn roles(&self) -> impl Iterator<Item = (&'static str, Vec<usize>)> {
        let end =
            |end: Option<EndField>| end.into_iter().flat_map(|end| [Some(end.field), end.plus]).flatten().collect();
        let offset = Vec::from_iter(self.offset.map(|(field, _)| field));
        let fields = [vec![self.route], end(self.ends[0]), end(self.ends[1]), offset, Vec::from_iter(self.side)];
        Choices::STATION_ROLES.into_iter().zip(fields).filter(|(_, fields)| !fields.is_empty())
    }
}
