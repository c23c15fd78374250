//! Tells what differs between two designs of an alignment, a cross section or a surface, in an engineer's words.
//!
//! Their definitions are stored as bytes, so a diff of columns could only say that they changed. Here each design is
//! listed as parts with named values, such as an element with its radius, and the two lists are compared.

use rustc_hash::FxHashMap;

use super::stationing::stations::metres;
use super::{Alignment, CrossSection, Curve, Piece, Profile, Route, Side, Surface};
use crate::message::{Argument, Message, Result};
use crate::model::Feature;
use crate::model::names::{ALIGNMENT, CROSS_SECTION, SURFACE};
use crate::model::number::Maths;

/// More lines than this would bury the other features of a diff.
const LINE_LIMIT: usize = 12;

/// Values as they are shown, each with its name. A difference that does not show is none.
type Values = Vec<(Message, Argument)>;
/// The parts of a design, such as "element 3", each with its values.
type Parts = Vec<(Message, Values)>;

/// Returns lines such as "element 3: radius 200 m → 250 m", or fails if a stored definition is damaged.
///
/// There are none for a feature without a design, or where the difference is too small to name.
pub(crate) fn describe_change(before: &Feature, after: &Feature) -> Result<Vec<Message>> {
    let mut lines = if before.class == after.class { changes(before, after)? } else { Vec::new() };
    if lines.len() > LINE_LIMIT {
        let more = lines.drain(LINE_LIMIT - 1..).count();
        lines.push(message!("road-design-more-changes", count = more));
    }
    Ok(lines)
}

fn changes(before: &Feature, after: &Feature) -> Result<Vec<Message>> {
    let lines = match &*after.class {
        ALIGNMENT => match Alignment::from_feature(before)?.zip(Alignment::from_feature(after)?) {
            Some((old, new)) => Some(alignment_changes(&Route::designed(old)?, &Route::designed(new)?)),
            None => None,
        },
        CROSS_SECTION => {
            let both = CrossSection::from_feature(before)?.zip(CrossSection::from_feature(after)?);
            both.map(|(old, new)| section_changes(&old, &new))
        }
        SURFACE => {
            let both = Surface::from_feature(before)?.zip(Surface::from_feature(after)?);
            both.map(|(old, new)| surface_changes(&old, &new))
        }
        _ => None,
    };
    Ok(lines.unwrap_or_default())
}

/// A line for each part that came, went, or has other values.
fn compared(before: &Parts, after: &Parts) -> Vec<Message> {
    let mut unmatched: FxHashMap<_, _> = before.iter().map(|(part, values)| (part, values)).collect();
    let mut lines = Vec::new();
    for (part, values) in after {
        let Some(old_values) = unmatched.remove(part) else {
            let listed =
                values.iter().map(|(name, value)| message!("road-design-value", name = name, value = value.clone()));
            lines.push(message!("road-design-part-added", part = part, values = Argument::list(listed)));
            continue;
        };
        let differing = old_values.iter().zip(values).filter(|(old, new)| old != new);
        let listed: Vec<Message> = differing
            .map(|((_, old), (name, new))| {
                message!("road-design-value-changed", name = name, old = old.clone(), new = new.clone())
            })
            .collect();
        if !listed.is_empty() {
            lines.push(message!("road-design-part-values", part = part, values = Argument::list(listed)));
        }
    }
    let removed = before.iter().filter(|(part, _)| unmatched.contains_key(part));
    lines.into_iter().chain(removed.map(|(part, _)| message!("road-design-part-removed", part = part))).collect()
}

fn changed(part: Message) -> Message {
    message!("road-design-part-changed", part = part)
}

fn or_none(text: Option<String>) -> Argument {
    text.map_or_else(|| message!("road-design-none").into(), Argument::from)
}

fn measure(value: impl Into<Option<f64>>, unit: &str) -> Argument {
    or_none(value.into().filter(|value| value.is_finite()).map(|value| metres(value) + unit))
}

fn alignment_changes(before: &Route, after: &Route) -> Vec<Message> {
    let (old, new) = (before.to_alignment(), after.to_alignment());
    let mut lines = compared(&alignment_parts(before, &old), &alignment_parts(after, &new));
    let is_widened = (&old.left_widening, &old.right_widening) != (&new.left_widening, &new.right_widening);
    let others = [
        (message!("road-design-cross-slopes"), old.slopes != new.slopes),
        (message!("road-design-widening"), is_widened),
        (message!("road-design-ground-line"), old.ground_lines != new.ground_lines),
        (message!("road-design-intersection-points"), old.intersection_points != new.intersection_points),
    ];
    lines.extend(others.into_iter().filter(|(_, differs)| *differs).map(|(part, _)| changed(part)));
    lines
}

fn alignment_parts(route: &Route, design: &Alignment) -> Parts {
    let stations = vec![
        (message!("road-design-start"), measure(route.start_m(), " m")),
        (message!("road-design-interval"), measure(route.stationing.interval_m, " m")),
    ];
    let datum = vec![
        (message!("road-design-datum-name"), or_none(design.datum.name.clone())),
        (message!("road-design-datum-to-tp"), measure(design.datum.to_tp_m, " m")),
    ];
    let mut parts = vec![(message!("road-design-stations"), stations), (message!("road-design-height-datum"), datum)];
    parts.extend(design.station_equations.iter().map(|equation| {
        let values = vec![(message!("road-design-next-station"), route.stationing.name(equation.ahead_m).into())];
        (message!("road-design-station-equation", distance = metres(equation.distance_m)), values)
    }));
    let element =
        |piece: &Piece| (message!("road-design-element", number = piece.element + 1), element_values(design, piece));
    parts.extend(route.pieces().iter().map(element));
    parts.extend(design.profiles.iter().flat_map(|profile| grade_points(route, profile, design.profiles.len() > 1)));
    parts
}

fn element_values(design: &Alignment, piece: &Piece) -> Values {
    let element = &design.elements[piece.element];
    let turns_right = piece.start_curvature + piece.end_curvature > 0.0;
    let kind = match (&element.curve, turns_right) {
        (Curve::Line, _) => message!("road-design-line"),
        (Curve::Arc { .. }, true) => message!("road-design-right-arc"),
        (Curve::Arc { .. }, false) => message!("road-design-left-arc"),
        (Curve::Spiral { .. }, true) => message!("road-design-right-transition"),
        (Curve::Spiral { .. }, false) => message!("road-design-left-transition"),
    };
    vec![
        (message!("road-design-kind"), kind.into()),
        (message!("road-design-radius"), measure(piece.sharpest_curvature().recip(), " m")),
        (message!("road-design-length"), measure(piece.length_m, " m")),
        (message!("road-design-end"), format!("({:.3}, {:.3})", element.end.north, element.end.east).into()),
    ]
}

/// `needs_name` is set where the alignment has several profiles.
fn grade_points(route: &Route, profile: &Profile, needs_name: bool) -> Parts {
    let part = |index: usize| {
        let (point, curve_m) =
            (profile.points[index], profile.curve_reach_m(index).map(|(before, after)| before + after));
        let values = vec![
            (message!("road-design-height"), measure(point.height_m, " m")),
            (message!("road-design-vertical-curve"), measure(curve_m, " m")),
        ];
        let station = route.label(point.distance_m);
        match needs_name {
            true => (message!("road-design-grade-point-of", profile = &profile.name, station = station), values),
            false => (message!("road-design-grade-point", station = station), values),
        }
    };
    (0..profile.points.len()).map(part).collect()
}

fn section_changes(before: &CrossSection, after: &CrossSection) -> Vec<Message> {
    let mut lines = compared(&section_parts(before), &section_parts(after));
    lines.extend((before.ground_lines != after.ground_lines).then(|| changed(message!("road-design-ground-lines"))));
    lines
}

fn section_parts(section: &CrossSection) -> Parts {
    let target = section.target.as_ref().map(|at| format!("({:.3}, {:.3})", at.north, at.east));
    let direction = vec![
        (message!("road-design-skew"), measure(section.skew_degrees, "°")),
        (message!("road-design-target"), or_none(target)),
    ];
    let mut parts = vec![(message!("road-design-direction"), direction)];
    let mut counts: FxHashMap<Message, usize> = FxHashMap::default();
    for line in section.shape_lines_at(None) {
        let shape = line.shape;
        let purpose = shape.item.as_deref().or(shape.purpose.as_deref().filter(|_| !shape.is_on_top()));
        let name = purpose.map_or_else(|| shape.name.clone(), |purpose| format!("{} {purpose}", shape.name));
        let part = match shape.side {
            Some(Side::Left) => message!("road-design-left-shape", name = name),
            Some(Side::Right) => message!("road-design-right-shape", name = name),
            Some(Side::Both) | None => message!("road-design-shape", name = name),
        };
        let count = *counts.entry(part.clone()).and_modify(|count| *count += 1).or_insert(1);
        let offsets = || line.points.iter().map(|point| point[0]);
        let width_m = offsets().reduce(f64::max).zip(offsets().reduce(f64::min)).map(|(right, left)| right - left);
        let values = vec![
            (message!("road-design-width"), measure(width_m, " m")),
            (message!("road-design-end-height"), measure(line.points.last().map(|point| point[1]), " m")),
            (message!("road-design-area"), measure(shape.area_m2, " m²")),
            (message!("road-design-volume"), measure(shape.volume_m3, " m³")),
        ];
        parts.push((
            if count > 1 { message!("road-design-repeated-shape", shape = part, number = count) } else { part },
            values,
        ));
    }
    parts
}

fn surface_changes(before: &Surface, after: &Surface) -> Vec<Message> {
    if before.points.len() != after.points.len() {
        return vec![message!("road-design-point-count", old = before.points.len(), new = after.points.len())];
    }
    let shift_m =
        |(old, new): (&[f64; 3], &[f64; 3])| (old[0] - new[0]).hypotenuse(old[1] - new[1]).hypotenuse(old[2] - new[2]);
    let shifts = || before.points.iter().zip(&after.points).filter(|(old, new)| old != new).map(shift_m);
    let moved = shifts()
        .reduce(f64::max)
        .map(|most_m| message!("road-design-points-moved", count = shifts().count(), distance = metres(most_m)));
    let is_remeshed = (&before.faces, &before.hidden_faces) != (&after.faces, &after.hidden_faces);
    moved.into_iter().chain(is_remeshed.then(|| changed(message!("road-design-faces")))).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::message::{Language, Warnings};
    use crate::model::Definition;
    use crate::road::VerticalCurve;
    use crate::road::fixtures::{profile, route, section, straight};

    fn in_english(before: &Feature, after: &Feature) -> Vec<String> {
        describe_change(before, after).unwrap().iter().map(|line| line.text(Language::English)).collect()
    }

    #[test]
    fn a_definition_that_cannot_be_decoded_is_an_error() {
        let before = straight(200.0).to_feature(&mut Warnings::default()).unwrap();
        let after = Feature { definition: Some(Definition::new(&b"junk"[..])), ..before.clone() };
        assert!(describe_change(&before, &after).is_err());
    }

    #[test]
    fn a_longer_vertical_curve_is_named_by_its_station() {
        let [before, after] = [80.0, 120.0].map(|length_m| {
            let crest = Some(VerticalCurve::Parabola { length_m });
            let profiles = vec![profile(&[(0.0, 0.0, None), (100.0, 2.0, crest), (200.0, 0.0, None)])];
            Alignment { profiles, ..straight(200.0) }.to_feature(&mut Warnings::default()).unwrap()
        });
        assert_eq!(in_english(&before, &after), ["grade point at No.5: vertical curve 80 m → 120 m"]);
    }

    #[test]
    fn a_section_tells_widths_and_what_went() {
        let [before, after] = [&[("SideWalk", 3.0, 5.5), ("SlopeCut", 5.5, 7.0)][..], &[("SideWalk", 3.0, 6.5)]]
            .map(|parts| section(0.0, parts).to_feature(&route(straight(9.0)), &mut Warnings::default()).unwrap());
        assert_eq!(in_english(&before, &after), ["SideWalk: width 2.5 m → 3.5 m", "SlopeCut: removed"]);
    }
}
