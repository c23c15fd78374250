//! Maps an `Alignment` (J-LandXML 1.6, 4-3-12 and 4-3-13) to the definition of an alignment, and back. It joins the
//! horizontal elements, station equations, profiles and slopes. Its cross sections are features of their own, which
//! `section` maps.

use super::values::*;
use super::{horizontal, slopes, vertical};
use crate::formats::io::xml::Element;
use crate::message::Result;
use crate::road::{self, Alignment, HeightDatum, StationEquation};

const INTERVAL: Option<&str> = Some("Interval");

/// Reads an `Alignment`, leaving out the parts whose errors it adds to `faults`.
pub(crate) fn read(element: &Element, datum: &HeightDatum, faults: &mut Faults) -> Alignment {
    let corners =
        element.children_named("AlignPIs").flat_map(Element::descendants).filter(|point| point.name() == "PI");
    let profiles = vertical::profile_parts(element, "ProfAlign");
    let named_profile = element.children_named("CrossSects").find_map(|set| property_text(set, None, "profAlignRefs"));
    let widening = |label| properties(element, slopes::WIDENING, label);
    let first_station =
        || horizontal::pieces(element).next().map_or(Ok(None), |first| optional_number(first, "staStart"));
    let start_m = optional_number(element, "staStart").transpose().or_else(|| first_station().transpose());
    faults.take(optional_number(element, "length"));
    Alignment {
        name: name_of(element).to_owned(),
        start_m: start_m.and_then(|start_m| faults.take(start_m)).unwrap_or(0.0),
        elements: faults.each(horizontal::pieces(element), horizontal::read),
        intersection_points: faults.each(corners, read_point),
        main_interval_m: faults.take(property_number(element, INTERVAL, "main")).flatten(),
        sub_interval_m: faults.take(property_number(element, INTERVAL, "sub")).flatten(),
        station_equations: faults.each(element.children_named("StaEquation"), read_station_equation),
        profiles: profiles.map(|profile| vertical::read_profile(profile, faults)).collect(),
        section_profile: named_profile.map(str::to_owned),
        ground_lines: faults.each(vertical::profile_parts(element, "ProfSurf"), vertical::read_ground),
        slopes: slopes::read(element, faults),
        left_widening: faults.each(widening("widthLeftValue"), slopes::read_widening),
        right_widening: faults.each(widening("widthRightValue"), slopes::read_widening),
        datum: datum.clone(),
    }
}

fn read_station_equation(equation: &Element) -> Result<StationEquation> {
    Ok(StationEquation {
        distance_m: required_number(equation, "staInternal")?,
        back_m: optional_number(equation, "staBack")?,
        ahead_m: required_number(equation, "staAhead")?,
    })
}

/// Makes an `Alignment` with an empty `CrossSects`, which the caller fills or drops.
pub(crate) fn write(alignment: &Alignment) -> Element {
    let length_m: f64 = alignment.elements.iter().map(road::Element::measured_length_m).sum();
    let equations = alignment.station_equations.iter().map(|equation| {
        let element = Element::new("StaEquation").with_optional("staBack", equation.back_m);
        element.with("staInternal", equation.distance_m).with("staAhead", equation.ahead_m)
    });
    let corners = alignment
        .intersection_points
        .iter()
        .map(|point| Element::new("AlignPI").with_child(point_element("PI", point)));
    let profile = Element::new("Profile")
        .with_children(alignment.profiles.iter().map(vertical::write_profile))
        .with_children(alignment.ground_lines.iter().map(|line| vertical::write_ground("ProfSurf", line)));
    let named_profile = feature(None, [optional_property("profAlignRefs", alignment.section_profile.as_ref())]);
    let intervals =
        [optional_property("main", alignment.main_interval_m), optional_property("sub", alignment.sub_interval_m)];
    let left = alignment.left_widening.iter().map(|widening| slopes::write_widening("widthLeftValue", widening));
    let right = alignment.right_widening.iter().map(|widening| slopes::write_widening("widthRightValue", widening));
    let filled = |element: Element| (!element.children.is_empty()).then_some(element);
    Element::new("Alignment")
        .with("name", &alignment.name)
        .with("length", rounded(length_m, 8))
        .with("staStart", alignment.start_m)
        .with_children(equations)
        .with_child(Element::new("CoordGeom").with_children(alignment.elements.iter().map(horizontal::write)))
        .with_children(filled(Element::new("AlignPIs").with_children(corners)))
        .with_children(filled(profile))
        .with_child(Element::new("CrossSects").with_children(named_profile))
        .with_children(alignment.slopes.curves.iter().map(slopes::write_superelevation))
        .with_children(feature(INTERVAL, intervals))
        .with_children(slopes::write_features(&alignment.slopes))
        .with_children(feature(slopes::WIDENING, left.chain(right).map(Some)))
}

/// Removes each `CrossSects` without sections, which the schemas forbid.
///
/// That element names the profile in force. Where none is left, that profile is moved to the front, where readers look
/// next.
pub(crate) fn drop_empty_section_sets(element: &mut Element, design: &Alignment) {
    element.children.retain(|set| set.name() != "CrossSects" || set.child("CrossSect").is_some());
    let ruling = design.profile().filter(|ruling| Some(*ruling) != design.profiles.first());
    if let Some(ruling) = ruling.filter(|_| element.child("CrossSects").is_none()) {
        let is_it = |own: &Element| own.name() == "ProfAlign" && name_of(own) == ruling.name;
        children_mut(element, "Profile").for_each(|profile| profile.children.sort_by_key(|own| !is_it(own)));
        element.children.sort_by_key(|child| child.name() == "Profile" && !child.children.iter().any(is_it));
    }
}

/// New names of alignments, by their old ones.
pub(crate) type Renamed = rustc_hash::FxHashMap<String, String>;

/// Renames alignments wherever a tree refers to them.
pub(crate) fn rename_references(element: &mut Element, renamed: &Renamed) {
    if renamed.is_empty() {
        return;
    }
    visit_mut(element, &mut |element| {
        let is_property = has_word(element, "label", "alignmentRefs");
        for (name, value) in &mut element.attributes {
            if matches!(name.as_str(), "alignmentRefs" | "alignmentRef") || (is_property && name == "value") {
                // It is a list of names, or one name that holds spaces.
                let each = || joined(value.split(' ').map(|name| renamed.get(name).map_or(name, String::as_str)));
                *value = renamed.get(value).cloned().unwrap_or_else(each);
            }
        }
    });
}
