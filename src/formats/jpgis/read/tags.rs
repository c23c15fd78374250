//! Hides the differences in how the flavours spell identifiers, references, and the names of types and properties.
//!
//! The rest of the reader asks for an element's role or its reference here, and so serves all five flavours alike.

use crate::formats::io::xml::Element;

const GML_GEOMETRY: [&str; 14] = [
    "Point",
    "Curve",
    "LineString",
    "OrientableCurve",
    "CompositeCurve",
    "Surface",
    "Polygon",
    "OrientableSurface",
    "CompositeSurface",
    "MultiPoint",
    "MultiCurve",
    "MultiSurface",
    "MultiGeometry",
    "Solid",
];

/// A property's name without its class: JPGIS 1.0's `GM_Curve.segment` is `segment`, as in JPGIS 2.
pub(super) fn role(element: &Element) -> &str {
    let name = element.name();
    name.rsplit_once('.').map(|(_, role)| role).filter(|role| !role.is_empty()).unwrap_or(name)
}

pub(super) fn with_role<'a>(element: &'a Element, roles: &'a [&str]) -> impl Iterator<Item = &'a Element> {
    element.children.iter().filter(|child| roles.contains(&role(child)))
}

pub(super) fn has_role(element: &Element, roles: &[&str]) -> bool {
    with_role(element, roles).next().is_some()
}

/// The trimmed text of the first element with this role, at any depth.
pub(super) fn text_below<'a>(element: &'a Element, wanted: &str) -> Option<&'a str> {
    element.descendants().find(|below| role(below) == wanted).map(|found| found.text.trim())
}

pub(super) fn id(element: &Element) -> Option<&str> {
    element.attribute("id").map(str::trim)
}

/// The identifier that a property points to.
pub(super) fn reference(element: &Element) -> Option<&str> {
    let target = element.attribute("idref").or_else(|| element.attribute("href"))?;
    Some(target.trim().trim_start_matches('#')).filter(|target| !target.is_empty())
}

pub(super) fn is_geometry(name: &str) -> bool {
    (name.starts_with("GM_") && !name.contains('.')) || GML_GEOMETRY.contains(&name)
}

pub(super) fn is_time(name: &str) -> bool {
    matches!(name, "TM_Instant" | "TM_Period" | "TimeInstant" | "TimePeriod")
}

/// Whether the element defines a system of coordinates or of time.
pub(super) fn is_system(name: &str) -> bool {
    ["RS_", "SC_"].iter().any(|start| name.starts_with(start)) || matches!(name, "TM_Calendar" | "TM_ReferenceSystem")
}
