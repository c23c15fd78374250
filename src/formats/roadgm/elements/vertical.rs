//! Maps `Vertical`, `ExVerticalSurfaceLine` and `Superelevation` (RoadGM 1.1, 5-3-3) to profiles, ground lines and
//! cross slopes, and back. RoadGM knows only plain parabolas as vertical curves, and only lists as slopes.

use super::values::{DISTANCE, fault, list, listed, number, required, start_tag, text, tidy, with_place, with_range};
use crate::formats::io::xml::Element;
use crate::message::{Result, Warnings};
use crate::road::{CrossSlopes, GradePoint, GroundLine, Profile, Route, SlopeKnot, Stationing, VerticalCurve};

pub(crate) fn read_profile(vertical: &Element) -> Result<Profile> {
    let elements: Vec<&Element> = listed(vertical, "PVI", "PVIPnt").collect();
    let point = |element: &&Element| {
        Ok(GradePoint { distance_m: required(element, DISTANCE)?, height_m: required(element, "E")?, curve: None })
    };
    let name = text(vertical, "Name").unwrap_or_default().to_owned();
    let mut profile = Profile { name, points: elements.iter().map(point).collect::<Result<_>>()? };
    for (index, element) in elements.iter().enumerate() {
        let by_radius = number(element, "VCR")?.zip(profile.grades_at(index));
        let by_radius =
            by_radius.map(|(radius_m, (grade_in, grade_out))| tidy((radius_m * (grade_out - grade_in)).abs()));
        let length_m = number(element, "VCL")?.filter(|length_m| *length_m != 0.0).or(by_radius);
        if length_m.is_some_and(|length_m| !(0.0..1e9).contains(&length_m)) {
            return Err(fault(element, message!("roadgm-bad-curve-length", element = start_tag(element))));
        }
        let length_m = length_m.filter(|length_m| *length_m > 0.0);
        profile.points[index].curve = length_m.map(|length_m| VerticalCurve::Parabola { length_m });
    }
    Ok(profile)
}

/// Makes a `Vertical` of a profile whose curves are all plain parabolas. Returns `None` if it has fewer than two
/// points.
pub(crate) fn vertical_element(profile: &Profile, stationing: &Stationing) -> Option<Element> {
    let [first, .., last] = profile.points[..] else { return None };
    let points = profile.points.iter().enumerate().map(|(index, point)| {
        let element = with_place(Element::new("PVIPnt"), "", point.distance_m, stationing).with("E", point.height_m);
        let length_m = if let Some(VerticalCurve::Parabola { length_m }) = point.curve { length_m } else { 0.0 };
        let radius_m = profile.curve_radius_m(index).map(|radius_m| format!("{radius_m:.3}"));
        let (kind, element) = match index {
            0 => ("始点", element),
            _ if index + 1 == profile.points.len() => ("終点", element),
            _ => ("中間点", element.with("VCL", length_m).with_optional("VCR", radius_m)),
        };
        Element::new("PVI").with("PVIType", kind).with_child(element)
    });
    let vertical = Element::new("Vertical").with("Name", &profile.name);
    Some(with_range(vertical, [first.distance_m, last.distance_m], stationing).with_children(points))
}

/// Reads `ExVerticalSurfaceLine` elements. Those of one name that follow each other become the parts of one ground
/// line.
pub(crate) fn read_ground_lines(elements: &[&Element]) -> Result<Vec<GroundLine>> {
    let line = |parts: &[&Element]| {
        let part = |part: &&Element| pairs(part.children_named("ExVerticalSurfaceLinePnt"), "E");
        let name = text(parts[0], "Name").unwrap_or_default().to_owned();
        Ok(GroundLine { name, parts: parts.iter().map(part).collect::<Result<_>>()? })
    };
    elements.chunk_by(|a, b| text(a, "Name") == text(b, "Name")).map(line).collect()
}

pub(crate) fn ground_elements(line: &GroundLine, stationing: &Stationing) -> Vec<Element> {
    let point = |[distance_m, height_m]: &[f64; 2]| {
        with_place(Element::new("ExVerticalSurfaceLinePnt"), "", *distance_m, stationing).with("E", height_m)
    };
    let part = |part: &Vec<[f64; 2]>| {
        Element::new("ExVerticalSurfaceLine").with("Name", &line.name).with_children(part.iter().map(point))
    };
    line.parts.iter().map(part).collect()
}

fn pairs<'a>(points: impl Iterator<Item = &'a Element>, value: &str) -> Result<Vec<[f64; 2]>> {
    points.map(|point| Ok([required(point, DISTANCE)?, required(point, value)?])).collect()
}

/// Reads the cross slopes of a `Horizontal`. Each side takes those of its outer edge, or of its inner edge if it has no
/// other.
pub(crate) fn read_slopes(horizontal: &Element, warnings: &mut Warnings) -> Result<CrossSlopes> {
    let lines: Vec<&Element> = listed(horizontal, "Superelevation", "CPVI").collect();
    let says = |line: &Element, word| text(line, "IsSide").is_some_and(|side| side.contains(word));
    if let Some(line) = lines.iter().find(|line| !says(line, "左") && !says(line, "右")) {
        return Err(fault(line, message!("roadgm-missing-side", element = start_tag(line))));
    }
    let side = |word| -> Result<Vec<[f64; 2]>> {
        let on_side = || lines.iter().filter(|line| says(line, word));
        let has_outer = on_side().any(|line| !says(line, "内"));
        let chosen = on_side().filter(|line| says(line, "内") != has_outer);
        let mut points = pairs(chosen.flat_map(|line| line.children_named("SPVIPnt")), "Grade")?;
        points.sort_by(|a, b| a[0].total_cmp(&b[0]));
        Ok(points)
    };
    let slopes = CrossSlopes::of_sides(&side("左")?, &side("右")?);
    if slopes.unlisted_side.is_some() {
        warnings.note(message!("roadgm-slopes-on-one-side"));
    }
    Ok(slopes)
}

pub(crate) fn superelevation_element(route: &Route) -> Option<Element> {
    let line = |side, percent: fn(&SlopeKnot) -> Option<f64>| {
        let point = |knot: &SlopeKnot| {
            let place = with_place(Element::new("SPVIPnt"), "", tidy(knot.distance_m), &route.stationing);
            Some(place.with("Grade", percent(knot)?))
        };
        list("CPVI", route.slope_knots().iter().filter_map(point)).map(|line| line.with("IsSide", side))
    };
    let left = line("非分離左側線外側車道縁", |knot| knot.left_percent);
    let right = line("非分離右側線外側車道縁", |knot| knot.right_percent);
    list("Superelevation", left.into_iter().chain(right))
}
