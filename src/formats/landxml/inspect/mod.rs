//! Describes a LandXML file for those who judge it, and goes on past every fault.
//!
//! [`inspect`] returns typed facts and faults, each with its line, so that no caller needs the element tree. It judges
//! nothing: which facts break a rule, and how badly, is for the caller to say.

mod alignment;
mod names;
mod surface;

pub(crate) use self::alignment::{InspectedAlignment, SourceLines};
pub(crate) use self::names::{Departure, Located, NamedKind, ReferenceKind};
pub(crate) use self::surface::InspectedSurface;
use super::elements::section::Targets;
use super::elements::{coordinate_system, point, project};
use super::read::document::Document;
use crate::formats::Source;
use crate::formats::io::xml::Element;
use crate::message::{Error, Result, Warnings};
use crate::model::StatedCrs;

/// What a file holds, as far as it could be read. Lengths are in metres, whatever its units.
pub(crate) struct Inspection {
    /// Why the file could not be read to its end. What the rest seems to lack may then be in the part that was not
    /// read.
    pub broken: Option<Error>,
    pub header: HeaderFacts,
    /// Each text or attribute value that is not all ASCII, at its first place.
    pub non_ascii_texts: Vec<Located<String>>,
    /// Each use of a name after the first, among alignments, among surfaces, or within one group of points.
    pub repeated_names: Vec<Located<(NamedKind, String)>>,
    /// The references to a name that the file does not have.
    pub missing_references: Vec<Located<(ReferenceKind, String)>>,
    /// Each way in which the file differs from J-LandXML, at its first place, whether or not it claims to be that.
    pub departures: Vec<Located<Departure>>,
    /// What could not be read in the groups of points.
    pub point_faults: Vec<Error>,
    pub alignments: Vec<InspectedAlignment>,
    pub surfaces: Vec<InspectedSurface>,
}

/// What a file says of itself. The line of a part that is missing is that of the root element.
pub(crate) struct HeaderFacts {
    /// Whether the project names an edition of J-LandXML.
    pub is_j_landxml: bool,
    pub project_line: u64,
    /// Whether the file states its units, and its lengths are metres.
    pub states_metres: bool,
    pub units_line: u64,
    /// An error where the file names a zone or a datum that Japan does not have.
    pub crs: Result<StatedCrs>,
    pub crs_line: u64,
    pub height_datum_fault: Option<Error>,
}

/// Reads a file for inspection. It fails only if the file cannot be opened as XML with a `LandXML` root.
pub(crate) fn inspect(source: &Source) -> Result<Inspection> {
    let Document { root, meshes, angles, states_metres, broken, .. } =
        Document::load(source, &mut Warnings::default())?;
    let targets = Targets::of(&root);
    let members = |set, member| root.children_named(set).flat_map(move |set| set.children_named(member));
    let groups = root.children_named("CgPoints").flat_map(Element::descendants).filter(|own| own.name() == "CgPoints");
    Ok(Inspection {
        broken,
        header: header_facts(&root, states_metres),
        non_ascii_texts: names::non_ascii_texts(&root),
        repeated_names: names::repeated_names(&root),
        missing_references: names::missing_references(&root),
        departures: names::departures(&root),
        point_faults: groups.flat_map(|group| point::faults(group, angles).0).collect(),
        alignments: members("Alignments", "Alignment")
            .map(|own| InspectedAlignment::of(own, angles, &targets))
            .collect(),
        surfaces: members("Surfaces", "Surface")
            .zip(meshes)
            .map(|(own, mesh)| InspectedSurface::of(own, mesh))
            .collect(),
    })
}

fn header_facts(root: &Element, states_metres: bool) -> HeaderFacts {
    let line = |name| root.child(name).map_or(root.line, |part| part.line.max(root.line));
    let ignored = &mut Warnings::default();
    HeaderFacts {
        is_j_landxml: project::is_j_landxml(root),
        project_line: line("Project"),
        states_metres,
        units_line: line("Units"),
        crs: coordinate_system::stated_crs(root, ignored),
        crs_line: line("CoordinateSystem"),
        height_datum_fault: coordinate_system::height_datum(root, ignored).err(),
    }
}
