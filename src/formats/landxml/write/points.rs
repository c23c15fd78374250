//! Writes survey points as the `CgPoint` elements of one group. A point whose columns were edited gets a `Feature` of
//! its own, since others may share the one that it referred to.

use rustc_hash::FxHashSet;

use super::destination::Destination;
use crate::formats::io::xml::Element;
use crate::formats::landxml::elements::point::{
    ALIGNMENT, ATTRIBUTES, GROUP, PROPERTIES, PointProperties, REFERENCE, label,
};
use crate::formats::landxml::elements::values::*;
use crate::formats::landxml::round_trip::embedded_ids;
use crate::formats::landxml::round_trip::source_extras::SourceExtras;
use crate::formats::landxml::round_trip::unique_names::UniqueNames;
use crate::message::Result;
use crate::model::names::SURVEY_POINT;
use crate::model::{Feature, Position, Shape};

/// Where a survey point is. `None` if it has no geometry, or another kind.
pub(super) fn position(feature: &Feature) -> Option<Position> {
    match feature.geometry.as_ref()?.shape() {
        Shape::Point(position) => Some(position),
        Shape::MultiPoint(positions) if positions.len() == 1 => Some(positions[0]),
        _ => None,
    }
}

/// Makes an empty `CgPoints` for points that have no place in a skeleton, named after the group of the first.
pub(super) fn new_group(first: &Feature) -> Element {
    let name = first.text(GROUP);
    let kind =
        ["IntermediatePnts", "WidthStakePnts"].into_iter().find(|kind| name.is_some_and(|name| name.starts_with(kind)));
    let reference = feature(kind, [optional_property(REFERENCE, first.text(ALIGNMENT))]);
    Element::new("CgPoints").with_optional("name", name).with_children(reference)
}

/// Puts points in a group in place of its keys. Each comes with the name of the `Feature` that it referred to.
pub(super) fn fill_group(group: &mut Element, points: Vec<(Feature, Option<String>)>, to: &Destination) -> Result<()> {
    let details = PointProperties::of(group, to.angles);
    let places = take_children(group, "CgPoint");
    let mut unused: FxHashSet<&str> = places.iter().filter_map(|place| place.attribute("featureRef")).collect();
    let mut names = UniqueNames::default();
    details.by_name.keys().for_each(|name| drop(names.claim(name)));
    let (mut elements, mut added) = (Vec::new(), Vec::new());
    for (point, mut reference) in points {
        match edited_properties(&point, reference.as_deref(), &details)? {
            Some(edited) => {
                let name = reference.insert(names.claim(point.name().unwrap_or("point")));
                added.push(edited.with("name", name));
            }
            None => drop(unused.remove(reference.as_deref().unwrap_or_default())),
        }
        let element = write_point(&point, to)?.with_optional("featureRef", reference);
        let key = point.key.as_deref().filter(|key| *key != format!("{}/{}", name_of(group), label(&element)));
        if point.uid.is_some() {
            added.extend(embedded_ids::element(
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
    element.attributes = SourceExtras::stored(point)?.map(|extras| extras.tree.attributes).unwrap_or_default();
    for (column, attribute) in ATTRIBUTES.into_iter().filter(|(column, _)| !point.get(column).is_null()) {
        element.set(attribute, point.get(column));
    }
    Ok(element.with_text(position(point).map(|position| to.coordinates(position)).unwrap_or_default()))
}

/// Makes a new `Feature` for a point whose columns differ from the one that it refers to. Returns `None` if they agree.
fn edited_properties(point: &Feature, reference: Option<&str>, details: &PointProperties) -> Result<Option<Element>> {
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
