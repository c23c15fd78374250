//! Fills the columns `route`, `from_distance`, `to_distance` and `offset` from the fields in which another program's file has
//! them. A reader knows no routes, so a station such as No.5 is passed on as text, for the ledger to turn into a distance.

mod headings;

use self::headings::{EndField, Notation, StationHeading, number};
pub(crate) use self::headings::{StationFields, looks_like_station};
use super::values::is_placeholder;
use super::vocabulary::{folded, scaled, vocabulary};
use crate::message::{Message, Warnings};
use crate::model::names::{CLASH_PREFIX, half_width};
use crate::model::stationed::{ENDS, FROM_DISTANCE, OFFSET, ROUTE, STATION_COLUMNS};
use crate::model::{Column, ColumnType, Feature, Name, Value};
use crate::road::catalogue::OfficeClass;
use crate::road::rows::is_station;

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
}

impl StationColumns {
    /// The columns that every row has, in their order.
    pub fn declared(&self) -> Vec<Column> {
        let StationFields { ends: [from, to], offset, .. } = &self.fields;
        let numbers = [(ENDS[0].0, from.is_some()), (ENDS[1].0, to.is_some()), (OFFSET, offset.is_some())];
        let numbers = numbers.into_iter().filter(|(_, is_filled)| *is_filled).map(|(name, _)| (name, ColumnType::Real));
        let columns = [(ROUTE, ColumnType::Text)].into_iter().chain(numbers).filter(|_| self.is_only_position);
        columns.map(|(name, kind)| Column { name: name.into(), kind }).collect()
    }

    /// Whether a field leaves no column of its own. A kilometre point does, since it is another measure than the distance.
    pub fn uses_up(&self, field: usize) -> bool {
        let StationFields { route, ends, offset, .. } = &self.fields;
        let is_of_end =
            |end: &EndField| [Some(end.field), end.plus].contains(&Some(field)) && !end.notation.is_in_kilometres();
        (field == *route && !self.keeps_route_field)
            || (self.is_only_position
                && (ends.iter().flatten().any(is_of_end) || offset.is_some_and(|it| it.0 == field)))
    }

    /// `cell` names a field of this row with its text, as an example in a warning.
    pub fn fill(&self, row: &mut Feature, cell: &dyn Fn(usize, &Value) -> Message, warnings: &mut Warnings) {
        let value = |field: usize| self.columns[field].as_ref().map_or(&Value::Null, |column| row.get(column));
        let mut filled: Vec<(Name, Value)> = Vec::new();
        for (end, (distance, as_written)) in self.fields.ends.iter().zip(ENDS) {
            let Some(EndField { field, notation, plus }) = *end else { continue };
            let added = plus.map(|plus| half_width(&value(plus).to_string()).into_owned()).filter(|it| !it.is_empty());
            let mut station = match added.as_deref().map(number) {
                Some(None) => format!("{}+{}", value(field), added.unwrap_or_default()).into(),
                plus_m => notation.station(value(field), plus_m.flatten()),
            };
            let is_readable = if self.is_only_position { is_station } else { looks_like_station };
            if station.as_text().is_some_and(|text| !is_readable(text)) {
                let text = std::mem::replace(&mut station, Value::Null);
                if self.is_only_position {
                    warnings.case(message!("gis-not-a-station", other = as_written), || cell(field, &text));
                    filled.push((as_written.into(), text));
                } else if self.columns[field].as_deref() == Some(distance) {
                    filled.push((format!("{CLASH_PREFIX}{distance}").into(), text));
                }
            } else if notation == Notation::Numbered && plus.is_none() && value(field).as_number().is_some() {
                warnings.case(message!("gis-taken-as-station-number"), || cell(field, value(field)));
            }
            filled.push((distance.into(), station));
        }
        let has_station = filled.iter().any(|(column, station)| &**column == FROM_DISTANCE && !station.is_null());
        let names_route = has_station || self.is_only_position || self.always_names_route;
        if let Some((field, unit_m)) = self.fields.offset.filter(|_| names_route) {
            let side = self.fields.side.map_or(&Value::Null, value);
            let offset_m = signed_offset(value(field), side).unwrap_or_else(|| {
                let other = format!("{OFFSET}_as_written");
                warnings.case(message!("gis-not-an-offset", other = &other), || cell(field, value(field)));
                filled.push((other.into(), value(field).to_string().into()));
                None
            });
            filled.push((OFFSET.into(), offset_m.map(|number| scaled(number, unit_m)).into()));
        }
        if names_route || self.columns[self.fields.route].as_deref() != Some(ROUTE) {
            let name = Some(value(self.fields.route).to_string()).filter(|name| names_route && !is_placeholder(name));
            filled.push((ROUTE.into(), Value::trimmed(&name.unwrap_or_default())));
        }
        let is_used_up = |column: &Name| {
            self.columns.iter().position(|own| own.as_ref() == Some(column)).is_some_and(|field| self.uses_up(field))
        };
        row.attributes.retain(|(column, _)| !is_used_up(column));
        filled.into_iter().for_each(|(column, value)| row.set(column, value));
    }
}

/// Reads `3`, `-3`, `左3.0` or `R3`, or a bare number beside a cell that says 左. `None` if it is none of these.
fn signed_offset(cell: &Value, side: &Value) -> Option<Option<f64>> {
    let (words, plain) = (&vocabulary().stations, folded(&cell.to_string()));
    if plain.is_empty() || is_placeholder(&plain) {
        return Some(None);
    }
    let metres = |text: &str| number(text.strip_suffix('m').unwrap_or(text));
    let sides = [(&words.left, -1.0), (&words.right, 1.0)];
    let marked = || sides.iter().find_map(|(list, sign)| Some(list.rests(&plain).find_map(metres)?.abs() * sign));
    let sign = sides.iter().find(|(list, _)| list.has(&folded(&side.to_string()))).map(|(_, sign)| *sign);
    metres(&plain)
        .map(|offset_m| sign.map_or(offset_m, |sign| offset_m.abs() * sign))
        .or_else(marked)
        .map(|it| Some(it + 0.0))
}

/// The stations that an edit has typed into a source's own columns, such as 距離標(自), each with the column that it fills.
pub(crate) fn restated<'a>(before: &'a Feature, after: &'a Feature) -> impl Iterator<Item = (&'static str, Value)> {
    let edited = before.columns_differing_from(after).filter(|_| before.is_stationed());
    edited.filter(|column| !STATION_COLUMNS.contains(&&***column)).filter_map(|column| {
        let StationHeading { end, notation } = StationHeading::of(column)?;
        let (distance, station) = (end.unwrap_or(FROM_DISTANCE), notation.station(after.get(column), None));
        let is_news = before.get(distance).reads_as(after.get(distance)) && looks_like_station(&station.to_string());
        is_news.then_some((distance, station))
    })
}

/// The office's class that a file or a sheet is named after, as `区間一覧(R7)` is.
pub(crate) fn class_in_title(title: &str) -> Option<&'static OfficeClass> {
    let by_name = |name: &str| OfficeClass::all().iter().find(|class| class.is_called(name));
    by_name(title).or_else(|| {
        let mut bare = vocabulary().stations.title.iter().fold(folded(title), |name, word| name.replace(word, ""));
        bare.retain(|letter| letter.is_alphabetic());
        by_name(&bare)
    })
}
