//! Makes a surface out of its `Surface` element and the mesh that was streamed from it. A fault that the mesh only
//! collected becomes an error here.

use super::mesh::{Mesh, MeshFaultKind};
use crate::formats::io::xml::Element;
use crate::formats::landxml::elements::surface::OUTLINE;
use crate::formats::landxml::elements::values::{children_mut, joined, name_of, property_text, set_property};
use crate::message::{Error, Result, Warnings};
use crate::road::Surface;

/// Joins a mesh to its element, and fails on the first fault that is not harmless.
///
/// If the points have to be numbered anew, the ids in `element` are changed to match.
pub(super) fn read(element: &mut Element, mut mesh: Mesh, warnings: &mut Warnings) -> Result<Surface> {
    if let Some(first) = mesh.faults.iter().find(|fault| fault.kind != MeshFaultKind::Collapsed) {
        let error = Error::input(first.cause.clone())
            .at_line(first.line)
            .about(message!("landxml-subject-surface", name = name_of(element)));
        return Err(error.next(message!("landxml-surface-next")));
    }
    let ids = property_text(element, None, OUTLINE).unwrap_or_default().split_whitespace();
    let outline: Option<Vec<u32>> = ids.map(|id| mesh.index_of(id)).collect();
    if outline.is_none() {
        warnings.case(message!("landxml-outline-unused"), || name_of(element).to_owned());
    }
    let mut outline = outline.unwrap_or_default();
    if mesh.renumber_if_needed() {
        warnings.case(message!("landxml-points-renumbered"), || name_of(element).to_owned());
        if !outline.is_empty() {
            set_property(element, None, OUTLINE, joined(outline.iter().map(|index| index + 1)));
        }
    }
    if outline.len() > 1 && outline.first() == outline.last() {
        outline.pop();
    }
    for point in
        children_mut(element, "Definition").flat_map(|own| children_mut(own, "Pnts")).flat_map(|own| &mut own.children)
    {
        if let Some(index) = point.attribute("id").and_then(|id| mesh.index_of(id)) {
            point.set("id", mesh.surface.point_ids[index as usize]);
        }
    }
    if mesh.surface.faces.is_empty() {
        warnings.case(message!("landxml-surface-without-triangles"), || name_of(element).to_owned());
    }
    mesh.surface.header.outline = outline;
    Ok(mesh.surface)
}
