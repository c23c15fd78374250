//! `CgPoints` and survey points, both ways.

use std::collections::VecDeque;

use rustc_hash::{FxHashMap, FxHashSet};

use super::carried::{self, Carried, Classes, UniqueNames};
use super::destination::Destination;
use super::remainder::Remainder;
use super::units::Angles;
use super::values::*;
use crate::formats::io::xml::Element;
use crate::message::Result;
use crate::model::names::{NAME, SURVEY_POINT};
use crate::model::{Feature, Geometry, Name, Position, Shape, Value};

pub(super) const GROUP: &str = "group";
/// Columns, and the attributes of `CgPoint` that fill them.
const ATTRIBUTES: [(&str, &str); 3] = [(NAME, "name"), ("description", "desc"), ("code", "code")];
/// Columns, and the labels that fill them in the `Feature` that a point refers to.
const PROPERTIES: [(&str, &str); 4] = [
    ("point_class", "class"),
    (ALIGNMENT, REFERENCE),
    ("distance_m", "sta"),
    ("bearing_degrees", "tangentDirectionAngle"),
];
const ALIGNMENT: &str = "alignment";
const REFERENCE: &str = "alignmentRefs";

pub(super) fn is_own_column(name: &str) -> bool {
    name == GROUP || ATTRIBUTES.iter().chain(&PROPERTIES).any(|(column, _)| *column == name)
}

/// The `Feature` elements of one `CgPoints`.
struct Details {
    by_name: FxHashMap<String, Element>,
    alignment: Value,
    angles: Angles,
}

impl Details {
    fn of(group: &Element, angles: Angles) -> Self {
        let by_name = group.children_named("Feature").map(|own| (name_of(own).to_owned(), own.clone())).collect();
        let names = [Some("IntermediatePnts"), Some("WidthStakePnts")];
        let unnamed =
            group.children_named("Feature").filter(|own| name_of(own).is_empty()).flat_map(|own| &own.children);
        let mut references = names.into_iter().flat_map(|name| properties(group, name, REFERENCE)).chain(unnamed);
        let reference = references.find(|property| has_word(property, "label", REFERENCE));
        Self {
            by_name,
            alignment: Value::trimmed(reference.and_then(|own| own.attribute("value")).unwrap_or_default()),
            angles,
        }
    }

    /// A column's value for a point that refers to this `Feature`.
    fn value(&self, reference: Option<&str>, label: &str) -> Result<Value> {
        let own = reference.and_then(|name| self.by_name.get(name));
        let property = own.and_then(|own| own.children.iter().find(|property| has_word(property, "label", label)));
        Ok(match (label, property) {
            (REFERENCE, None) => self.alignment.clone(),
            ("sta", _) => number_in(property)?.into(),
            ("tangentDirectionAngle", _) => {
                number_in(property)?.map(|angle| self.angles.direction.to_degrees(angle)).into()
            }
            _ => Value::trimmed(property.and_then(|property| property.attribute("value")).unwrap_or_default()),
        })
    }
}

/// Whatever would stop the points of a group from being read.
pub(crate) fn faults(group: &Element, angles: Angles) -> Faults {
    let (details, mut faults) = (Details::of(group, angles), Faults::default());
    for point in group.children_named("CgPoint") {
        faults.take(stated_position(point));
        for (_, label) in PROPERTIES {
            faults.take(details.value(point.attribute("featureRef"), label));
        }
    }
    faults
}

/// `None` for a point that has no plane coordinates.
fn stated_position(element: &Element) -> Result<Option<Position>> {
    if element.text.is_empty() && element.attribute("pntRef").is_none() {
        return Ok(None);
    }
    read_point(element).map(|point| Some(point.position().with_height(point.height)))
}

/// What tells a point from the others of its group.
fn label(point: &Element) -> &str {
    Some(name_of(point)).filter(|name| !name.is_empty()).unwrap_or(&point.text)
}

pub(super) struct PointReader<'a> {
    pub to_tp_m: f64,
    pub angles: Angles,
    pub classes: &'a Classes,
    pub keys: UniqueNames,
}

impl PointReader<'_> {
    /// Gives the points of a group and of those inside it, and leaves only the key of each in its place.
    pub fn read(&mut self, group: &mut Element, give: &mut dyn FnMut(Feature) -> Result<()>) -> Result<()> {
        let mut carried: FxHashMap<String, VecDeque<Carried>> = FxHashMap::default();
        for own in Carried::take_all(group) {
            carried.entry(own.get("point").unwrap_or_default().to_owned()).or_default().push_back(own);
        }
        let (details, group_name) = (Details::of(group, self.angles), name_of(group).to_owned());
        let class = Name::from(SURVEY_POINT);
        for child in &mut group.children {
            match child.name() {
                "CgPoints" => self.read(child, give)?,
                "CgPoint" => {
                    let own = carried.get_mut(label(child)).and_then(VecDeque::pop_front).unwrap_or_default();
                    let key = self.keys.claim(&own.key().unwrap_or_else(|| format!("{group_name}/{}", label(child))));
                    let place = Element::new("CgPoint")
                        .with("name", &key)
                        .with_optional("featureRef", child.attribute("featureRef"));
                    let (line, mut feature) = (child.line, Feature::new(class.clone(), self.geometry(child)?));
                    feature.set(GROUP, Value::trimmed(&group_name));
                    self.fill(&mut feature, std::mem::replace(child, place), &details)?;
                    feature.key = Some(key);
                    own.apply(&mut feature, self.classes);
                    give(feature).map_err(|error| error.at_line(line))?;
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn geometry(&self, element: &Element) -> Result<Option<Geometry>> {
        let Some(at) = stated_position(element)? else { return Ok(None) };
        Geometry::from_shape(&Shape::Point(at.with_height(at.height.map(|height| height + self.to_tp_m))))
    }

    fn fill(&self, feature: &mut Feature, mut element: Element, details: &Details) -> Result<()> {
        for (column, attribute) in ATTRIBUTES {
            let text = optional_text(&element, attribute).and_then(|_| element.remove(attribute));
            feature.set(column, text);
        }
        let reference = element.remove("featureRef");
        for (column, label) in PROPERTIES {
            feature.set(column, details.value(reference.as_deref(), label)?);
        }
        element.text.clear();
        if !element.attributes.is_empty() {
            Remainder { angles: Angles::default(), set: 0, tree: element }.store(feature);
        }
        Ok(())
    }
}

/// Where a survey point is. `None` if it has no geometry, or another kind.
pub(super) fn position(feature: &Feature) -> Option<Position> {
    match feature.geometry.as_ref()?.shape() {
        Shape::Point(position) => Some(position),
        Shape::MultiPoint(positions) if positions.len() == 1 => Some(positions[0]),
        _ => None,
    }
}

/// A group for points that no frame has a place for.
pub(super) fn new_group(first: &Feature) -> Element {
    let name = first.text(GROUP);
    let kind =
        ["IntermediatePnts", "WidthStakePnts"].into_iter().find(|kind| name.is_some_and(|name| name.starts_with(kind)));
    let reference = feature(kind, [optional_property(REFERENCE, first.text(ALIGNMENT))]);
    Element::new("CgPoints").with_optional("name", name).with_children(reference)
}

/// Puts points in a group in place of its keys. Each comes with the name of the `Feature` that it referred to.
pub(super) fn fill_group(group: &mut Element, points: Vec<(Feature, Option<String>)>, to: &Destination) -> Result<()> {
    let details = Details::of(group, to.angles);
    let places = take_children(group, "CgPoint");
    let mut unused: FxHashSet<&str> = places.iter().filter_map(|place| place.attribute("featureRef")).collect();
    let mut names = UniqueNames::default();
    details.by_name.keys().for_each(|name| drop(names.claim(name)));
    let (mut elements, mut added) = (Vec::new(), Vec::new());
    for (point, mut reference) in points {
        match edited_details(&point, reference.as_deref(), &details)? {
            Some(edited) => {
                let name = reference.insert(names.claim(point.name().unwrap_or("point")));
                added.push(edited.with("name", name));
            }
            None => drop(unused.remove(reference.as_deref().unwrap_or_default())),
        }
        let element = write_point(&point, to)?.with_optional("featureRef", reference);
        let key = point.key.as_deref().filter(|key| *key != format!("{}/{}", name_of(group), label(&element)));
        if point.uid.is_some() {
            added.extend(carried::element(
                &point,
                [("point", Some(label(&element))), ("key", key)],
                to.columns(SURVEY_POINT),
            ));
        }
        elements.push(element);
    }
    group.children.retain(|child| child.name() != "Feature" || !unused.contains(name_of(child)));
    group.children.splice(0..0, elements);
    group.children.extend(added);
    Ok(())
}

fn write_point(point: &Feature, to: &Destination) -> Result<Element> {
    let mut element = Element::new("CgPoint");
    element.attributes = Remainder::stored(point)?.map(|remainder| remainder.tree.attributes).unwrap_or_default();
    for (column, attribute) in ATTRIBUTES.into_iter().filter(|(column, _)| !point.get(column).is_null()) {
        element.set(attribute, point.get(column));
    }
    Ok(element.with_text(position(point).map(|position| to.coordinates(position)).unwrap_or_default()))
}

/// A new `Feature` for a point whose columns no longer agree with the one that it refers to, which others may share.
fn edited_details(point: &Feature, reference: Option<&str>, details: &Details) -> Result<Option<Element>> {
    let mut edited = None;
    for (column, label) in PROPERTIES {
        let (now, before) = (point.get(column), details.value(reference, label)?);
        let number = now.as_number().filter(|_| matches!(label, "sta" | "tangentDirectionAngle"));
        if now.to_string() == before.to_string() {
            continue;
        }
        let old = || reference.and_then(|name| details.by_name.get(name)).cloned();
        let own = edited.get_or_insert_with(|| old().unwrap_or_else(|| Element::new("Feature")));
        own.children.retain(|property| !has_word(property, "label", label));
        own.children.extend(match label {
            "sta" => optional_property(label, number),
            "tangentDirectionAngle" => {
                optional_property(label, number.map(|degrees| details.angles.direction.express(degrees)))
            }
            _ => optional_property(label, Some(now).filter(|now| !now.is_null() || label == REFERENCE)),
        });
    }
    Ok(edited)
}
