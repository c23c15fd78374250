//! Maps the general facts of a design, such as its name, author and design speed, to the [`Project`] that all formats
//! share, and back. They are spread over `Project`, `Application`, `Alignments` and `Roadways` (J-LandXML 1.6, 4-3-1,
//! 4-3-4, 4-3-5, 4-3-11 and 4-3-44 to 4-3-47).

use super::values::{feature, optional_property, optional_text, property_text};
use crate::formats::io::xml::Element;
use crate::formats::landxml::PROGRAM_NAME;
use crate::road::Project;

/// The label of the property that names the edition of J-LandXML.
pub(crate) const CRITERION: &str = "applicationCriterion";

/// Whether a document claims to be J-LandXML, by naming an edition in its `Project`.
pub(crate) fn is_j_landxml(root: &Element) -> bool {
    root.child("Project").is_some_and(|project| property_text(project, None, CRITERION).is_some())
}

pub(crate) fn read(root: &Element) -> Project {
    let (project, set) = (root.child("Project"), root.child("Alignments"));
    let author = root.children_named("Application").find_map(|application| application.child("Author"));
    let speed = root.children_named("Roadways").flat_map(Element::descendants).find(|own| own.name() == "DesignSpeed");
    let attribute = |element: Option<&Element>, name| optional_text(element?, name);
    let property = |element: Option<&Element>, label| property_text(element?, None, label).map(str::to_owned);
    Project {
        name: attribute(project, "name"),
        phase: property(project, "projectPhase"),
        company: attribute(author, "company"),
        person: attribute(author, "createdBy"),
        route_name: attribute(set, "name"),
        classification: property(set, "classification"),
        design_speed_kmh: attribute(speed, "speed"),
        vehicles_per_day: property(set, "trafficVolume"),
    }
}

/// Makes the skeleton of a document for a design that came in another format. `alignments` are their designed names.
pub(crate) fn write(project: &Project, alignments: &[&str]) -> Element {
    let head = Element::new("Project")
        .with("name", project.name.as_deref().unwrap_or_default())
        .with_children(feature(None, [optional_property("projectPhase", project.phase.as_ref())]));
    let author = Element::new("Author")
        .with_optional("createdBy", project.person.as_ref())
        .with_optional("company", project.company.as_ref());
    let properties = [
        optional_property("classification", project.classification.as_ref()),
        optional_property("trafficVolume", project.vehicles_per_day.as_ref()),
    ];
    let set = Element::new("Alignments")
        .with_optional("name", project.route_name.as_ref())
        .with_children(alignments.iter().map(|name| Element::new("Alignment").with("name", name)))
        .with_children(feature(None, properties));
    let roadways = project.design_speed_kmh.as_ref().filter(|_| !alignments.is_empty()).map(|speed| {
        let speeds = Element::new("Speeds").with_child(Element::new("DesignSpeed").with("speed", speed));
        let roadway =
            |name| Element::new("Roadway").with("name", name).with("alignmentRefs", name).with_child(speeds.clone());
        Element::new("Roadways").with_children(alignments.iter().map(roadway))
    });
    let application = application().with_children((!author.attributes.is_empty()).then_some(author));
    Element::new("LandXML").with_children([head, application, set]).with_children(roadways)
}

pub(crate) fn application() -> Element {
    Element::new("Application").with("name", PROGRAM_NAME).with("version", env!("CARGO_PKG_VERSION"))
}
