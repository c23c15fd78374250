//! Says how a `CgPoint` and the `Feature` that it refers to fill the columns of a survey point (J-LandXML 1.6, 4-3-9
//! and 4-3-10). The reader and the writer of points both go by these tables.

use rustc_hash::FxHashMap;

use super::units::AngleUnits;
use super::values::*;
use crate::formats::io::xml::Element;
use crate::message::Result;
use crate::model::names::NAME;
use crate::model::{Position, Value};

pub(crate) const GROUP: &str = "group";
/// Columns, and the attributes of `CgPoint` that fill them.
pub(crate) const ATTRIBUTES: [(&str, &str); 3] = [(NAME, "name"), ("description", "desc"), ("code", "code")];
/// Columns, and the labels that fill them in the `Feature` that a point refers to.
pub(crate) const PROPERTIES: [(&str, &str); 4] = [
    ("point_class", "class"),
    (ALIGNMENT, REFERENCE),
    ("distance_m", "sta"),
    ("bearing_degrees", "tangentDirectionAngle"),
];
pub(crate) const ALIGNMENT: &str = "alignment";
pub(crate) const REFERENCE: &str = "alignmentRefs";

/// Whether reading a `CgPoint` fills this column.
pub(crate) fn is_own_column(name: &str) -> bool {
    name == GROUP || ATTRIBUTES.iter().chain(&PROPERTIES).any(|(column, _)| *column == name)
}

/// The `Feature` elements of one `CgPoints`.
pub(crate) struct PointProperties {
    pub by_name: FxHashMap<String, Element>,
    /// The alignment that the whole group refers to.
    alignment: Value,
    pub angles: AngleUnits,
}

impl PointProperties {
    pub fn of(group: &Element, angles: AngleUnits) -> Self {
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

    /// The value of the property `label` for a point whose `featureRef` is `reference`. A direction is given in
    /// degrees.
    pub fn value(&self, reference: Option<&str>, label: &str) -> Result<Value> {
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

/// Collects every fault that would stop the points of a group from being read.
pub(crate) fn faults(group: &Element, angles: AngleUnits) -> Faults {
    let (details, mut faults) = (PointProperties::of(group, angles), Faults::default());
    for point in group.children_named("CgPoint") {
        faults.take(stated_position(point));
        for (_, label) in PROPERTIES {
            faults.take(details.value(point.attribute("featureRef"), label));
        }
    }
    faults
}

/// Reads a point's position in the file's own height datum. Returns `None` if it has no plane coordinates.
pub(crate) fn stated_position(element: &Element) -> Result<Option<Position>> {
    if element.text.is_empty() && element.attribute("pntRef").is_none() {
        return Ok(None);
    }
    read_point(element).map(|point| Some(point.position().with_height(point.height)))
}

/// What tells a point from the others of its group: its name, or else its coordinates.
pub(crate) fn label(point: &Element) -> &str {
    Some(name_of(point)).filter(|name| !name.is_empty()).unwrap_or(&point.text)
}
