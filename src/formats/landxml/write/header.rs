//! Makes the root element of an export with its `Project`, `Application`, `CoordinateSystem` and `Units` (J-LandXML
//! 1.6, 4-3-1 to 4-3-8). The source's own header is used as far as it is still true. Whatever has to be added is listed
//! in the file, so that an import can take it off again.

use super::destination::Destination;
use crate::formats::io::xml::Element;
use crate::formats::landxml::PROGRAM_NAME;
use crate::formats::landxml::elements::coordinate_system;
use crate::formats::landxml::elements::project::{self, CRITERION};
use crate::formats::landxml::elements::units::{AngleUnits, metric_units};
use crate::formats::landxml::elements::values::{children_mut, feature, property, remove_property, set_property};
use crate::formats::landxml::round_trip::skeleton::{ADDED, EVERYTHING, HEADER, Skeleton, rank};
use crate::model::Crs;
use crate::model::names::half_width;
use crate::road::HeightDatum;

const EDITION: &str = "MlitLandXmlVer.1.6";

/// Makes the root element, taking the header out of the first skeleton. `project_name` is used if that names no
/// project.
pub(super) fn root_element(first: Option<&mut Skeleton>, project_name: &str, to: &Destination) -> Element {
    let now = chrono::Local::now();
    let mut root = Element::new("LandXML")
        .with("xmlns", "http://www.landxml.org/schema/LandXML-1.2")
        .with("date", now.format("%Y-%m-%d"))
        .with("time", now.format("%H:%M:%S"))
        .with("version", "1.2");
    let mut added =
        Vec::from_iter(first.as_ref().is_none_or(|skeleton| skeleton.datum.is_none()).then_some(EVERYTHING));
    let stated = first.as_ref().and_then(|skeleton| Some((skeleton.crs, skeleton.datum.as_ref()?.to_tp_m)));
    root.children = first.map(Skeleton::take_header).unwrap_or_default();
    let system =
        Some(Element::new("CoordinateSystem")).filter(|_| to.crs != Crs::Local || to.datum != HeightDatum::default());
    let defaults = [Some(Element::new("Project").with("name", project_name)), Some(project::application()), system];
    for (name, default) in HEADER.into_iter().zip(defaults) {
        if root.child(name).is_none() && default.is_some() {
            added.push(name);
            root.children.extend(default);
        }
    }
    if root.child("Units").is_none() {
        root.children.push(metric_units(None, AngleUnits::USUAL));
    }
    if let Some(system) = root.child_mut("CoordinateSystem") {
        added.extend(state_zone(system, stated.and_then(|(crs, _)| crs), to));
        if stated.is_none_or(|(_, to_tp_m)| to_tp_m != to.datum.to_tp_m) {
            state_datum(system, &to.datum);
        }
    }
    if let Some(project) = root.child_mut("Project") {
        added.extend(to.is_j_landxml.then(|| state_edition(project)).flatten());
        project
            .children
            .extend(feature(Some(PROGRAM_NAME), [(!added.is_empty()).then(|| property(ADDED, added.join(" ")))]));
        project.children.extend(to.declarations());
    }
    root.children.sort_by_key(rank);
    root
}

/// Names the export's zone, and tells which attributes that added.
fn state_zone(system: &mut Element, stated: Option<Crs>, to: &Destination) -> Vec<&'static str> {
    let mut attributes = coordinate_system::zone_attributes(to.crs);
    attributes.retain(|(name, _)| !to.is_j_landxml || *name != "epsgCode");
    let is_right = stated == Some(to.crs);
    if stated.is_some() && !is_right {
        system.attributes.retain(|(name, _)| name == "verticalDatum");
    }
    let mut added = Vec::new();
    for (name, value) in attributes {
        let old = system.attribute(name);
        added.extend(old.is_none().then_some(name));
        let names_it = |old: &str| match name {
            coordinate_system::DATUM => crate::model::Datum::from_name(old) == to.crs.datum(),
            _ => is_right && half_width(old).replace(' ', "") == value,
        };
        if !old.is_some_and(names_it) {
            system.set(name, value);
        }
    }
    added
}

fn state_datum(system: &mut Element, datum: &HeightDatum) {
    system.remove("verticalDatum");
    remove_property(system, "differTP");
    if let Some(name) = &datum.name {
        system.set("verticalDatum", name);
    }
    if datum.to_tp_m != 0.0 {
        set_property(system, None, "differTP", datum.to_tp_m);
    }
}

/// Names the edition of J-LandXML in the `Feature` where the source did. Returns its label if that took a new
/// `Feature`.
fn state_edition(project: &mut Element) -> Option<&'static str> {
    let unnamed = children_mut(project, "Feature").filter(|own| own.attributes.is_empty());
    match unnamed.min_by_key(|own| !own.children.is_empty()) {
        Some(own) => {
            own.children.push(property(CRITERION, EDITION));
            None
        }
        None => {
            set_property(project, None, CRITERION, EDITION);
            Some(CRITERION)
        }
    }
}
