//! What differs between two definitions, in an engineer's words.

use std::collections::BTreeMap;

use super::stations::metres;
use super::{Alignment, CrossSection, Curve, Piece, Profile, Route, Side, Surface};
use crate::message::Result;
use crate::model::Feature;
use crate::model::names::{ALIGNMENT, CROSS_SECTION, SURFACE};

/// More lines than this would bury the other features of a diff.
const LINE_LIMIT: usize = 12;

/// Subjects such as `element 3`, each with its named values.
type Facts = Vec<(String, Vec<(&'static str, String)>)>;

/// Lines such as `element 3: radius 200 m → 250 m`. There are none where the difference is too small to name.
pub(crate) fn describe_change(before: &Feature, after: &Feature) -> Vec<String> {
    let mut lines = changes(before, after).unwrap_or_default();
    if lines.len() > LINE_LIMIT {
        let more = lines.drain(LINE_LIMIT - 1..).count();
        lines.push(format!("and {more} more changes"));
    }
    lines
}

fn changes(before: &Feature, after: &Feature) -> Result<Vec<String>> {
    Ok(match &*after.class {
        ALIGNMENT => match Alignment::from_feature(before)?.zip(Alignment::from_feature(after)?) {
            Some((old, new)) => alignment_changes(&Route::designed(old)?, &Route::designed(new)?),
            None => Vec::new(),
        },
        CROSS_SECTION => {
            let both = CrossSection::from_feature(before)?.zip(CrossSection::from_feature(after)?);
            both.map(|(old, new)| section_changes(&old, &new)).unwrap_or_default()
        }
        SURFACE => {
            let both = Surface::from_feature(before)?.zip(Surface::from_feature(after)?);
            both.map(|(old, new)| surface_changes(&old, &new)).unwrap_or_default()
        }
        _ => Vec::new(),
    })
}

fn compared(before: &Facts, after: &Facts) -> Vec<String> {
    let mut old: BTreeMap<_, _> = before.iter().map(|(subject, values)| (subject, values)).collect();
    let mut lines = Vec::new();
    for (subject, values) in after {
        let Some(old_values) = old.remove(subject) else {
            let listed: Vec<String> = values.iter().map(|(name, value)| format!("{name} {value}")).collect();
            lines.push(format!("{subject}: added, with {}", listed.join(", ")));
            continue;
        };
        let differing = old_values.iter().zip(values).filter(|(old, new)| old != new);
        let listed: Vec<String> = differing.map(|((_, old), (name, new))| format!("{name} {old} → {new}")).collect();
        lines.extend((!listed.is_empty()).then(|| format!("{subject}: {}", listed.join(", "))));
    }
    let removed = before.iter().filter(|(subject, _)| old.contains_key(subject));
    lines.into_iter().chain(removed.map(|(subject, _)| format!("{subject}: removed"))).collect()
}

fn measure(value: impl Into<Option<f64>>, unit: &str) -> String {
    value.into().filter(|value| value.is_finite()).map_or_else(|| "none".to_owned(), |value| metres(value) + unit)
}

fn alignment_changes(before: &Route, after: &Route) -> Vec<String> {
    let (old, new) = (before.to_alignment(), after.to_alignment());
    let mut lines = compared(&alignment_facts(before, &old), &alignment_facts(after, &new));
    let others = [
        ("cross slopes", old.slopes != new.slopes),
        ("widening", (&old.left_widening, &old.right_widening) != (&new.left_widening, &new.right_widening)),
        ("ground line", old.ground_lines != new.ground_lines),
        ("IP points", old.intersection_points != new.intersection_points),
    ];
    lines.extend(others.iter().filter(|(_, differs)| *differs).map(|(subject, _)| format!("{subject}: changed")));
    lines
}

fn alignment_facts(route: &Route, design: &Alignment) -> Facts {
    let stations =
        vec![("start", measure(route.start_m(), " m")), ("interval", measure(route.stationing.interval_m, " m"))];
    let datum = vec![
        ("name", design.datum.name.clone().unwrap_or("none".into())),
        ("to T.P.", measure(design.datum.to_tp_m, " m")),
    ];
    let mut facts = vec![("stations".to_owned(), stations), ("height datum".to_owned(), datum)];
    facts.extend(design.brakes.iter().map(|brake| {
        (
            format!("brake at {} m", metres(brake.distance_m)),
            vec![("next station", route.stationing.name(brake.ahead_m))],
        )
    }));
    facts.extend(
        route.pieces().iter().map(|piece| (format!("element {}", piece.element + 1), element_facts(design, piece))),
    );
    facts.extend(design.profiles.iter().flat_map(|profile| profile_facts(route, profile, design.profiles.len() > 1)));
    facts
}

fn element_facts(design: &Alignment, piece: &Piece) -> Vec<(&'static str, String)> {
    let element = &design.elements[piece.element];
    let side = if piece.start_curvature + piece.end_curvature > 0.0 { "right" } else { "left" };
    let kind = match element.curve {
        Curve::Line => "line".to_owned(),
        Curve::Arc { .. } => format!("{side} arc"),
        Curve::Spiral { .. } => format!("{side} transition"),
    };
    vec![
        ("kind", kind),
        ("radius", measure(piece.sharpest_curvature().recip(), " m")),
        ("length", measure(piece.length_m, " m")),
        ("end", format!("({:.3}, {:.3})", element.end.north, element.end.east)),
    ]
}

fn profile_facts(route: &Route, profile: &Profile, needs_name: bool) -> Facts {
    let owner = if needs_name { format!(" of {}", profile.name) } else { String::new() };
    let fact = |index: usize| {
        let point = profile.points[index];
        let curve = measure(profile.curve_reach_m(index).map(|(before, after)| before + after), " m");
        let values = vec![("height", measure(point.height_m, " m")), ("vertical curve", curve)];
        (format!("grade point{owner} at {}", route.label(point.distance_m)), values)
    };
    (0..profile.points.len()).map(fact).collect()
}

fn section_changes(before: &CrossSection, after: &CrossSection) -> Vec<String> {
    let mut lines = compared(&section_facts(before), &section_facts(after));
    lines.extend((before.ground_lines != after.ground_lines).then(|| "ground lines: changed".to_owned()));
    lines
}

fn section_facts(section: &CrossSection) -> Facts {
    let target = section.target.as_ref().map_or("none".into(), |at| format!("({:.3}, {:.3})", at.north, at.east));
    let mut facts =
        vec![("direction".to_owned(), vec![("skew", measure(section.skew_degrees, "°")), ("target", target)])];
    let mut counts: BTreeMap<String, usize> = BTreeMap::new();
    for line in section.shape_lines_at(None) {
        let shape = line.shape;
        let side = shape.side.filter(|side| *side != Side::Both).map(Side::name);
        let purpose = shape.item.as_deref().or(shape.purpose.as_deref().filter(|_| !shape.is_on_top()));
        let name = [Some(shape.name.as_str()), purpose, side].into_iter().flatten().collect::<Vec<_>>().join(" ");
        let count = *counts.entry(name.clone()).and_modify(|count| *count += 1).or_insert(1);
        let offsets = || line.points.iter().map(|point| point[0]);
        let width_m = offsets().reduce(f64::max).zip(offsets().reduce(f64::min)).map(|(right, left)| right - left);
        let values = vec![
            ("width", measure(width_m, " m")),
            ("end height", measure(line.points.last().map(|point| point[1]), " m")),
            ("area", measure(shape.area_m2, " m²")),
            ("volume", measure(shape.volume_m3, " m³")),
        ];
        facts.push((if count > 1 { format!("{name} ({count})") } else { name }, values));
    }
    facts
}

fn surface_changes(before: &Surface, after: &Surface) -> Vec<String> {
    if before.points.len() != after.points.len() {
        return vec![format!("points: {} → {}", before.points.len(), after.points.len())];
    }
    let shift_m = |(old, new): (&[f64; 3], &[f64; 3])| (old[0] - new[0]).hypot(old[1] - new[1]).hypot(old[2] - new[2]);
    let shifts = || before.points.iter().zip(&after.points).filter(|(old, new)| old != new).map(shift_m);
    let moved = shifts()
        .reduce(f64::max)
        .map(|most_m| format!("points: {} moved, by up to {} m", shifts().count(), metres(most_m)));
    let is_remeshed = (&before.faces, &before.hidden_faces) != (&after.faces, &after.hidden_faces);
    moved.into_iter().chain(is_remeshed.then(|| "faces: changed".to_owned())).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::message::Warnings;
    use crate::road::VerticalCurve;
    use crate::road::fixtures::{profile, route, section, straight};

    #[test]
    fn a_longer_vertical_curve_is_named_by_its_station() {
        let [before, after] = [80.0, 120.0].map(|length_m| {
            let crest = Some(VerticalCurve::Parabola { length_m });
            let profiles = vec![profile(&[(0.0, 0.0, None), (100.0, 2.0, crest), (200.0, 0.0, None)])];
            Alignment { profiles, ..straight(200.0) }.to_feature(&mut Warnings::default()).unwrap()
        });
        assert_eq!(describe_change(&before, &after), ["grade point at No.5: vertical curve 80 m → 120 m"]);
    }

    #[test]
    fn a_section_tells_widths_and_what_went() {
        let [before, after] = [&[("SideWalk", 3.0, 5.5), ("SlopeCut", 5.5, 7.0)][..], &[("SideWalk", 3.0, 6.5)]]
            .map(|parts| section(0.0, parts).to_feature(&route(straight(9.0)), &mut Warnings::default()).unwrap());
        assert_eq!(describe_change(&before, &after), ["SideWalk: width 2.5 m → 3.5 m", "SlopeCut: removed"]);
    }
}
