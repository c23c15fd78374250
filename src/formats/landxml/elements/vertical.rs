//! Maps `ProfAlign` to a profile, and `ProfSurf` and `CrossSectSurf` to ground lines, and back (J-LandXML 1.6, 4-3-33
//! to 4-3-38 and 4-3-43). The circular and unsymmetrical vertical curves of plain LandXML are understood as well.

use super::values::*;
use crate::formats::io::xml::Element;
use crate::message::Result;
use crate::road::{GradePoint, GroundLine, Profile, VerticalCurve};

/// Finds the elements of one name, such as `ProfAlign`, in all the `Profile` elements of an alignment.
pub(crate) fn profile_parts<'a>(alignment: &'a Element, name: &'a str) -> impl Iterator<Item = &'a Element> {
    alignment.children_named("Profile").flat_map(move |profile| profile.children_named(name))
}

/// The children of a `ProfAlign` that are points where grades meet.
pub(crate) fn grade_points(profile: &Element) -> impl Iterator<Item = &Element> {
    profile.children.iter().filter(|point| matches!(point.name(), "PVI" | "ParaCurve" | "UnsymParaCurve" | "CircCurve"))
}

pub(crate) fn read_profile(profile: &Element, faults: &mut Faults) -> Profile {
    Profile { name: name_of(profile).to_owned(), points: faults.each(grade_points(profile), read_grade_point) }
}

fn read_grade_point(point: &Element) -> Result<GradePoint> {
    let (distance_m, height_m) = match numbers(point)?[..] {
        [distance_m, height_m] => (distance_m, height_m),
        ref other => return Err(wrong_count(point, other.len(), message!("landxml-expected-grade-point"))),
    };
    let length = |name: &str| match required_number(point, name)? {
        ..0.0 => Err(fault(point, message!("landxml-negative-length", element = start_tag(point), attribute = name))),
        length_m => Ok(length_m),
    };
    let curve = match point.name() {
        "ParaCurve" => Some(VerticalCurve::Parabola { length_m: length("length")? }),
        "UnsymParaCurve" => Some(VerticalCurve::UnsymmetricalParabola {
            length_in_m: length("lengthIn")?,
            length_out_m: length("lengthOut")?,
        }),
        "CircCurve" => Some(VerticalCurve::Circle {
            radius_m: required_number(point, "radius")?,
            length_m: optional_number(point, "length")?,
        }),
        _ => None,
    };
    Ok(GradePoint { distance_m, height_m, curve })
}

pub(crate) fn write_profile(profile: &Profile) -> Element {
    let write = |(index, point): (usize, &GradePoint)| {
        let element = match point.curve {
            None => Element::new("PVI"),
            Some(VerticalCurve::Parabola { length_m }) => Element::new("ParaCurve").with("length", length_m),
            Some(VerticalCurve::UnsymmetricalParabola { length_in_m, length_out_m }) => {
                Element::new("UnsymParaCurve").with("lengthIn", length_in_m).with("lengthOut", length_out_m)
            }
            Some(VerticalCurve::Circle { radius_m, length_m }) => {
                let reach_m = || profile.curve_reach_m(index).map_or(0.0, |(before, after)| rounded(before + after, 6));
                Element::new("CircCurve").with("length", length_m.unwrap_or_else(reach_m)).with("radius", radius_m)
            }
        };
        element.with_text(joined([point.distance_m, point.height_m]))
    };
    Element::new("ProfAlign").with("name", &profile.name).with_children(profile.points.iter().enumerate().map(write))
}

/// Reads a `ProfSurf` or a `CrossSectSurf`.
pub(crate) fn read_ground(line: &Element) -> Result<GroundLine> {
    let part = |list| {
        let numbers = numbers(list)?;
        match numbers.as_chunks() {
            (pairs, []) => Ok(pairs.to_vec()),
            _ => Err(wrong_count(list, numbers.len(), message!("landxml-expected-ground-line"))),
        }
    };
    let parts = line.children_named("PntList2D").map(part).collect::<Result<_>>()?;
    Ok(GroundLine { name: name_of(line).to_owned(), parts })
}

pub(crate) fn write_ground(tag: &str, line: &GroundLine) -> Element {
    let part = |points: &Vec<[f64; 2]>| Element::new("PntList2D").with_text(joined(points.as_flattened()));
    Element::new(tag).with("name", &line.name).with_children(line.parts.iter().map(part))
}
