//! Fills the columns `route`, `from_distance`, `to_distance` and `offset` from the fields in which another program's file has
//! them. A reader knows no routes, so a station such as No.5 is passed on as text, for the ledger to turn into a distance.

mod cells;
mod headings;
mod own_columns;

use std::cell::RefCell;

pub(super) use self::cells::number;
pub(crate) use self::cells::{Offset, looks_like_station};
use self::cells::{ends_of_range, joined, sign_of_side};
pub(crate) use self::headings::StationFields;
use self::headings::{EndField, Notation};
pub(crate) use self::own_columns::{restated, stated_kilometres};
use super::values::is_placeholder;
use super::vocabulary::{folded, scaled, vocabulary};
use crate::message::{Message, Warnings};
use crate::model::names::{CLASH_PREFIX, half_width};
use crate::model::names::{ROAD_SECTION, ROUTE_REGISTER};
use crate::model::stationed::{ENDS, OFFSET, OFFSET_AS_WRITTEN, ROUTE};
use crate::model::{Column, ColumnType, Feature, Name, Value};
use crate::road::catalogue::OfficeClass;
use crate::road::rows::is_station;

/// Names a field of the row in hand with its text, as an example in a warning.
type Example<'a> = &'a dyn Fn(usize, &Value) -> Message;

/// The station fields of one layer, with the columns that they were first read into.
pub(super) struct StationColumns {
    pub fields: StationFields,
    /// By the number of the field.
    pub columns: Vec<Option<Name>>,
    /// Whether the stations are all that place the rows. They then leave no columns of their own, which would go stale, and one
    /// that cannot be read is a fault. Beside coordinates, a field called 起点 may hold anything.
    pub is_only_position: bool,
    /// Whether a row names its route even without a station, as a section does.
    pub always_names_route: bool,
    /// Whether the route's field keeps a column of its own.
    pub keeps_route_field: bool,
    /// The last route, and the last station number on it, from which a cell such as `+10` counts.
    pub last_number: RefCell<(Value, Option<String>)>,
}

impl StationColumns {
    /// The columns that every row has, in their order.
    pub fn declared(&self) -> Vec<Column> {
        let StationFields { ends: [from, to], offsets, .. } = &self.fields;
        let numbers = [(ENDS[0].0, from.is_some()), (ENDS[1].0, to.is_some()), (OFFSET, !offsets.is_empty())];
        let numbers = numbers.into_iter().filter(|(_, is_filled)| *is_filled).map(|(name, _)| (name, ColumnType::Real));
        let columns = [(ROUTE, ColumnType::Text)].into_iter().chain(numbers).filter(|_| self.is_only_position);
        columns.map(|(name, kind)| Column { name: name.into(), kind }).collect()
    }

    /// Whether a field is declared as no column of its own. A kilometre point is one, since it is another measure than the
    /// distance.
    pub fn uses_up(&self, field: usize) -> bool {
        let StationFields { route, ends, offsets, .. } = &self.fields;
        let is_of_end = |end: &EndField| (end.field..end.rest.end).contains(&field) && !end.notation.is_in_kilometres();
        (field == *route && !self.keeps_route_field)
            || (self.is_only_position
                && (ends.iter().flatten().any(is_of_end) || offsets.iter().any(|it| it.field == field)))
    }

    pub fn fill(&self, row: &mut Feature, example: Example, warnings: &mut Warnings) {
        let name = self.value(row, self.fields.route).to_string();
        let name = if is_placeholder(&name) { Value::Null } else { Value::trimmed(&name) };
        if self.last_number.borrow().0 != name {
            self.last_number.replace((name.clone(), None));
        }
        let (mut filled, mut remarks): (Vec<(Name, Value)>, Vec<usize>) = Default::default();
        let mut has_station = false;
        for ((distance, as_written), (end, text)) in ENDS.into_iter().zip(self.station_texts(row, &mut remarks)) {
            let Some(&EndField { field, notation, .. }) = end else { continue };
            let mut station = notation.station(&self.completed(&text, notation));
            let is_readable = |text: &str| is_station(text) && (self.is_only_position || looks_like_station(text));
            match station.as_text() {
                Some(written) if !is_readable(written) && self.is_only_position => {
                    warnings.case(message!("gis-not-a-station", other = as_written), || example(field, &station));
                    filled.push((as_written.into(), std::mem::take(&mut station)));
                }
                // Without a route, nothing will turn it into a distance.
                Some(written) if !is_readable(written) || name.is_null() => {
                    let aside = match self.is_only_position {
                        true => Some(as_written.to_owned()),
                        false => (self.columns[field].as_deref() == Some(distance))
                            .then(|| format!("{CLASH_PREFIX}{distance}")),
                    };
                    let written = std::mem::take(&mut station);
                    filled.extend(aside.map(|column| (column.into(), written)));
                }
                _ if notation == Notation::Numbered && number(&half_width(&text)).is_some() => {
                    warnings.case(message!("gis-taken-as-station-number"), || example(field, &text.as_str().into()))
                }
                _ if half_width(&text).starts_with('+') => {
                    warnings.case(message!("gis-counted-from-last-number"), || example(field, &station))
                }
                _ => {}
            }
            has_station |= !station.is_null();
            filled.push((distance.into(), station));
        }
        let names_route = has_station || self.is_only_position || self.always_names_route;
        if names_route && !self.fields.offsets.is_empty() {
            filled.extend(self.offset(row, example, warnings));
        }
        if names_route || self.columns[self.fields.route].as_deref() != Some(ROUTE) {
            filled.push((ROUTE.into(), if names_route { name } else { Value::Null }));
        }
        let field_of = |column: &Name| self.columns.iter().position(|own| own.as_ref() == Some(column));
        row.attributes.retain(|(column, _)| {
            field_of(column).is_none_or(|field| !self.uses_up(field) || remarks.contains(&field))
        });
        filled.into_iter().for_each(|(column, value)| row.set(column, value));
    }

    fn value<'r>(&self, row: &'r Feature, field: usize) -> &'r Value {
        self.columns[field].as_ref().map_or(&Value::Null, |column| row.get(column))
    }

    /// Each end's field with the whole text of its station. `remarks` gets the further fields that turn out to be no part of one.
    fn station_texts(&self, row: &Feature, remarks: &mut Vec<usize>) -> [(Option<&EndField>, String); 2] {
        let [from, to] = self.fields.ends.each_ref().map(|end| {
            let Some(end) = end else { return (None, String::new()) };
            let rest = Vec::from_iter(end.rest.clone().map(|field| self.value(row, field)));
            let (text, taken) = joined(self.value(row, end.field), &rest);
            remarks.extend(end.rest.clone().skip(taken));
            (Some(end), text)
        });
        match ends_of_range(&from.1).filter(|_| to.1.is_empty()) {
            Some([first, second]) => [(from.0, first), (from.0, second)],
            None => [from, to],
        }
    }

    /// Surveyors write the number of a station once, and then only what is added to it.
    fn completed(&self, text: &str, notation: Notation) -> String {
        let (plain, last) = (half_width(text), &mut self.last_number.borrow_mut().1);
        if plain.starts_with('+') {
            return format!("{}{plain}", last.as_deref().unwrap_or_default());
        }
        let whole = plain.split('+').next().unwrap_or_default();
        let is_number = notation == Notation::Numbered || whole.to_lowercase().starts_with("no");
        *last = is_number.then(|| whole.to_owned());
        text.to_owned()
    }

    fn offset(&self, row: &Feature, example: Example, warnings: &mut Warnings) -> Vec<(Name, Value)> {
        let has_text =
            |field: usize| Some(self.value(row, field).to_string()).filter(|it| !it.is_empty() && !is_placeholder(it));
        let mut given = self.fields.offsets.iter().filter_map(|own| Some((own, has_text(own.field)?)));
        let Some((own, text)) = given.next() else { return vec![(OFFSET.into(), Value::Null)] };
        let Some(Offset { metres, has_side }) = Offset::parse(&text).filter(|_| given.next().is_none()) else {
            warnings.case(message!("gis-not-an-offset", other = OFFSET_AS_WRITTEN), || {
                example(own.field, &text.as_str().into())
            });
            let all = Vec::from_iter(self.fields.offsets.iter().filter_map(|own| has_text(own.field)));
            return vec![(OFFSET.into(), Value::Null), (OFFSET_AS_WRITTEN.into(), all.join(" / ").into())];
        };
        let side = self.fields.side.and_then(|field| Some((field, has_text(field)?)));
        let sign = own.sign.or_else(|| sign_of_side(&side.as_ref()?.1));
        let is_doubtful = match sign {
            Some(sign) => has_side && metres * sign < 0.0,
            None => side.is_some() && !has_side && metres != 0.0,
        };
        if let Some((field, text)) = side.filter(|_| is_doubtful) {
            warnings.case(message!("gis-side-unclear"), || example(field, &text.as_str().into()));
        }
        let metres = sign.filter(|_| !has_side).map_or(metres, |sign| metres * sign + 0.0);
        vec![(OFFSET.into(), scaled(metres, own.unit_m).into())]
    }
}

/// The office's class that a file or a sheet is named after, as `区間一覧(R7)` is.
pub(crate) fn class_in_title(title: &str) -> Option<&'static OfficeClass> {
    let by_name = |name: &str| {
        [ROUTE_REGISTER, ROAD_SECTION].into_iter().filter_map(OfficeClass::by_key).find(|class| class.is_called(name))
    };
    by_name(title).or_else(|| {
        let mut bare = vocabulary().stations.title.iter().fold(folded(title), |name, word| name.replace(word, ""));
        bare.retain(|letter| letter.is_alphabetic());
        by_name(&bare)
    })
}
