//! Describes a surface for an inspection. It joins what was found while the points and faces were streamed to what the
//! `Surface` element says about them.

use crate::formats::io::xml::Element;
use crate::formats::landxml::elements::surface::OUTLINE;
use crate::formats::landxml::elements::values::{name_of, properties};
use crate::formats::landxml::read::mesh::{Mesh, MeshFault};
use crate::road::Surface;

/// One `Surface`, as far as it could be read.
pub(crate) struct InspectedSurface {
    pub name: String,
    pub line: u64,
    /// Its points and faces. A point that could not be read is NaN, and such a face is left out.
    pub surface: Surface,
    /// The first faults in its points and faces.
    pub faults: Vec<MeshFault>,
    /// How many faults there were past those listed, not counting collapsed faces.
    pub more_faults: u64,
    /// For each stated outline that names a point which the surface lacks: the first such id, and the line.
    pub missing_outline_points: Vec<(String, u64)>,
}

impl InspectedSurface {
    pub(super) fn of(element: &Element, mesh: Mesh) -> Self {
        let missing = |outline: &Element| {
            let id = outline.attribute("value")?.split_whitespace().find(|id| mesh.index_of(id).is_none())?;
            Some((id.to_owned(), outline.line))
        };
        let missing_outline_points = properties(element, None, OUTLINE).filter_map(missing).collect();
        let Mesh { surface, faults, more_faults, .. } = mesh;
        Self {
            name: name_of(element).to_owned(),
            line: element.line,
            surface,
            faults,
            more_faults,
            missing_outline_points,
        }
    }
}
