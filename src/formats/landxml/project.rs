//! What a frame says of the whole design, in the form that other formats share.

use super::carried::MARK;
use super::values::{feature, optional_property, optional_text, property_text};
use crate::formats::io::xml::Element;
use crate::road::Project;

pub(super) fn read(root: &Element) -> Project {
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

/// A frame for a design that came in another format, given the designed names of its alignments.
pub(super) fn write(project: &Project, alignments: &[&str]) -> Element {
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

pub(super) fn application() -> Element {
    Element::new("Application").with("name", MARK).with("version", env!("CARGO_PKG_VERSION"))
}
