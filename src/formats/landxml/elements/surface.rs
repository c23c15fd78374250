//! Makes the shell of a `Surface` (J-LandXML 1.6, 4-3-49): the element without its points and faces. Those are too many
//! to hold as elements, so the reader and the writer stream them.

use super::values::{feature, joined, optional_property};
use crate::formats::io::xml::Element;
use crate::road::Surface;

/// The label of the property that lists the ids of the points on a surface's outline.
pub(crate) const OUTLINE: &str = "areaList";
/// An attribute of our own, never exported. Where a surface has several `Faces`, it says how many faces each holds.
pub(crate) const FACE_COUNT: &str = "count";

/// Makes a `Surface` whose `Pnts` and `Faces` are empty.
pub(crate) fn shell(surface: &Surface) -> Element {
    let definition =
        Element::new("Definition").with("surfType", "TIN").with_children(["Pnts", "Faces"].map(Element::new));
    let ids = surface.header.outline.iter().filter_map(|index| surface.point_ids.get(*index as usize));
    let outline = Some(joined(ids)).filter(|ids| !ids.is_empty());
    Element::new("Surface")
        .with("name", &surface.header.name)
        .with_children((!surface.points.is_empty()).then_some(definition))
        .with_children(feature(Some("AreaPnts"), [optional_property(OUTLINE, outline)]))
}
