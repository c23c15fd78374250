//! Turns the attributes of a figure into the columns of a feature, and back. An attribute that the catalogue knows gets
//! the catalogue's column and type. Any other gets a column of its own name, and its heading is remembered so that it
//! returns to the same place in the SAF.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::embedded_attributes::{EmbeddedAttributes, is_plain};
use crate::formats::sxf::saf::{Attr, AttributeSet, Heading};
use crate::message::Message;
use crate::model::names::{column_for, half_width, parse_number};
use crate::model::{Date, Name, Value};
use crate::road::catalogue::{Attribute, Catalogue, Class};

/// The attributes that the catalogue gives a class, or any class at all.
#[derive(Clone, Copy)]
pub(crate) struct AttributeSchema<'a> {
    pub catalogue: &'a Catalogue,
    pub class: Option<&'a Class>,
}

/// The columns that a figure's attributes make, and what was wrong with them.
#[derive(Debug, Default)]
pub(crate) struct AttributeColumns {
    pub values: Vec<(Name, Value)>,
    /// The heading in the SAF of each column that the catalogue does not know.
    pub headings: Vec<(Name, Heading)>,
    /// Types and units that are not the catalogue's, each with its line in the SAF.
    pub misdeclared: Vec<(u64, Message)>,
    /// The names of the attributes whose values are none that the catalogue allows. They stay text.
    pub invalid: Vec<String>,
}

impl<'a> AttributeSchema<'a> {
    fn known(self) -> impl Iterator<Item = &'a Attribute> {
        self.catalogue.common.iter().chain(self.class.into_iter().flat_map(|class| &class.attributes))
    }

    /// Makes a column of each attribute. `reserved` are the columns that the feature has already, whose names are
    /// avoided.
    pub fn read(self, attributes: &[Attr], reserved: &[(Name, Value)]) -> AttributeColumns {
        let mut columns = AttributeColumns::default();
        let mut taken: Option<FxHashSet<String>> = None;
        for attr in attributes.iter().filter(|attr| !EmbeddedAttributes::owns(attr)) {
            let name = half_width(&attr.heading.name);
            let known = self.known().find(|known| half_width(&known.japanese).eq_ignore_ascii_case(&name));
            match known.filter(|known| columns.values.iter().all(|(column, _)| *column != known.column)) {
                Some(known) => columns.add_known(known, attr),
                None => {
                    let ours = || self.known().map(|known| &known.column).chain(reserved.iter().map(|(name, _)| name));
                    let taken = taken.get_or_insert_with(|| ours().map(|name| name.to_ascii_lowercase()).collect());
                    columns.add_other(attr, taken);
                }
            }
        }
        // A SAF is written set by set, the road attribute set first. In this order they come back as they are.
        let road_set = AttributeSet::of(&self.catalogue.saf.attribute_set);
        columns.headings.sort_by(|(_, a), (_, b)| (a.set != road_set, &a.set).cmp(&(b.set != road_set, &b.set)));
        columns
    }

    /// Makes attributes of the values that have a place in the road attribute set, or in `headings`, and removes them
    /// from `values`. A value that would not read back unchanged stays there.
    pub fn write(
        self,
        values: &mut Vec<(Name, Value)>,
        headings: &[(Name, Heading)],
        reserved: &[(Name, Value)],
    ) -> Vec<Attr> {
        let set = AttributeSet::of(&self.catalogue.saf.attribute_set);
        let common = self.catalogue.common.iter().map(|known| (known, &self.catalogue.saf.common_group));
        let own =
            self.class.into_iter().flat_map(|class| class.attributes.iter().map(move |known| (known, &class.japanese)));
        let mut attributes = Vec::new();
        for (known, group) in common.chain(own) {
            let Some(index) = values.iter().position(|(column, _)| *column == known.column) else { continue };
            let Some(value) = known_text(known, &values[index].1) else { continue };
            let (name, kind, unit) = (known.japanese.clone(), Some(known.saf_type.clone()), known.unit.clone());
            let heading = Heading { set: set.clone(), groups: Arc::from([group.clone()]), name, kind, unit };
            attributes.push(Attr { heading, value, line: 0 });
            values.remove(index);
        }
        let known_count = attributes.len();
        let mut placed = Vec::new();
        for (column, heading) in headings {
            let Some((_, value)) = values.iter().find(|(name, _)| name == column) else { continue };
            if is_plain(&value.to_string()) && other_value(heading, &value.to_string()).to_string() == value.to_string()
            {
                attributes.push(Attr { heading: heading.clone(), value: value.to_string(), line: 0 });
                placed.push(column);
            }
        }
        // A repeated name gets its column by its turn, which changes if an earlier one has been emptied.
        if !placed.is_empty()
            && self.read(&attributes, reserved).headings.iter().map(|(column, _)| column).eq(placed.iter().copied())
        {
            values.retain(|(column, _)| !placed.contains(&column));
        } else {
            attributes.truncate(known_count);
        }
        attributes
    }
}

impl AttributeColumns {
    fn add_known(&mut self, known: &Attribute, Attr { heading, value: text, line }: &Attr) {
        let name = &heading.name;
        if let Some(kind) = heading.kind.as_ref().filter(|kind| **kind != known.saf_type) {
            let cause =
                message!("sxf-wrong-attribute-type", attribute = name, found = kind, expected = &known.saf_type);
            self.misdeclared.push((*line, cause));
        }
        let value = match (heading.unit.as_deref(), known.unit.as_deref()) {
            (Some(found), Some(wanted)) if half_width(found) != wanted && !text.trim().is_empty() => {
                let cause = message!("sxf-wrong-attribute-unit", attribute = name, found = found, expected = wanted);
                self.misdeclared.push((*line, cause));
                let converted = || Some(parse_number(text)? * millimetres_in(found)? / millimetres_in(wanted)?);
                converted().map(Value::Real).ok_or_else(|| format!("{} {found}", text.trim()))
            }
            _ => known.value(text).ok_or_else(|| text.clone()),
        };
        let value = value.unwrap_or_else(|text| {
            self.invalid.push(heading.name.clone());
            Value::trimmed(&text)
        });
        self.values.push((known.column.clone(), value));
    }

    fn add_other(&mut self, Attr { heading, value, .. }: &Attr, taken: &mut FxHashSet<String>) {
        let first = column_for(&heading.name);
        let mut names = std::iter::once(first.clone()).chain((2..).map(|turn| format!("{first}_{turn}").into()));
        let column = names.find(|name| taken.insert(name.to_ascii_lowercase())).unwrap_or_default();
        self.values.push((column.clone(), other_value(heading, value)));
        self.headings.push((column, heading.clone()));
    }
}

fn millimetres_in(unit: &str) -> Option<f64> {
    let units = [("mm", 1.0), ("cm", 10.0), ("m", 1e3), ("km", 1e6)];
    units.into_iter().find(|(name, _)| name.eq_ignore_ascii_case(&half_width(unit))).map(|(_, size)| size)
}

/// Parses the value of an attribute that the catalogue does not know. Of the SAF's many types only four are known to
/// us, and any other that comes with a unit is taken for a number.
fn other_value(heading: &Heading, text: &str) -> Value {
    let number = match heading.kind.as_deref() {
        Some("INN") => half_width(text).parse().ok().map(Value::Integer),
        Some("STR") => None,
        kind if matches!(kind, Some("RNN" | "LEN")) || heading.unit.is_some() => parse_number(text).map(Value::Real),
        _ => None,
    };
    number.unwrap_or_else(|| Value::trimmed(text))
}

/// Spells a value as the road attribute set does. Returns `None` if it would read back as another value.
fn known_text(known: &Attribute, value: &Value) -> Option<String> {
    let shown = value.to_string();
    let text = match Date::parse(&shown).filter(|_| known.is_date()) {
        Some(date) => {
            date.month.iter().chain(&date.day).fold(date.year.to_string(), |text, part| format!("{text} {part}"))
        }
        None => known.code_of(&shown).unwrap_or(&shown).to_owned(),
    };
    (is_plain(&text) && known.value(&text).map_or(text.clone(), |read| read.to_string()) == shown).then_some(text)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn attr(name: &str, kind: &str, unit: Option<&str>, value: &str) -> Attr {
        let (name, kind, unit) = (name.to_owned(), Some(kind.to_owned()), unit.map(str::to_owned));
        let heading = Heading { set: Arc::default(), groups: Arc::default(), name, kind, unit };
        Attr { heading, value: value.to_owned(), line: 7 }
    }

    fn mile_post() -> AttributeSchema<'static> {
        AttributeSchema { catalogue: Catalogue::built_in(), class: Catalogue::built_in().class("mile_post") }
    }

    #[test]
    fn a_length_in_another_unit_is_converted_and_reported() {
        let columns = mile_post().read(&[attr("距離程", "LEN", Some("m"), "4200")], &[]);
        assert_eq!(columns.values, [("distance_km".into(), Value::Real(4.2))]);
        let [(7, cause)] = &columns.misdeclared[..] else { panic!("{columns:?}") };
        assert_eq!(cause.text(crate::Language::English), "距離程 has the unit m, but should have km");
    }

    #[test]
    fn unknown_attributes_get_typed_columns_that_clash_with_none() {
        let attributes = [
            attr("幅", "LEN", Some("m"), "３.5"),
            attr("幅", "LEN", Some("m"), "wide"),
            attr("direction", "INN", None, "2"),
            attr("fid", "XYZ", None, "007"),
        ];
        let expected =
            [("幅", 3.5.into()), ("幅_2", "wide".into()), ("direction_2", 2.into()), ("source_fid", "007".into())];
        assert_eq!(mile_post().read(&attributes, &[]).values, expected.map(|(name, value)| (name.into(), value)));
    }

    #[test]
    fn a_repeat_whose_first_was_emptied_does_not_take_its_place() {
        let read = mile_post().read(&[attr("幅", "RNN", None, "1"), attr("幅", "RNN", None, "2")], &[]);
        let mut values = read.values[1..].to_vec();
        assert!(mile_post().write(&mut values, &read.headings, &[]).is_empty());
        assert_eq!(values, read.values[1..]);
    }
}
