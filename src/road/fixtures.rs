//! These are small designs whose positions and areas can be worked out by hand. The tests of this module and of the
//! formats build on them.

use super::{
    Alignment, CrossSection, Curve, DesignShape, Element, GradePoint, Point, Profile, Route, ShapePoint, VerticalCurve,
};

pub(crate) fn line(start: [f64; 2], end: [f64; 2]) -> Element {
    let [start, end] = [start, end].map(|[north, east]| Point::north_east(north, east));
    Element { start, end, length_m: None, curve: Curve::Line }
}

pub(crate) fn arc(start: [f64; 2], centre: [f64; 2], end: [f64; 2], clockwise: bool) -> Element {
    let curve = Curve::Arc { clockwise, centre: Point::north_east(centre[0], centre[1]), radius_m: None };
    Element { curve, ..line(start, end) }
}

pub(crate) fn alignment(elements: Vec<Element>) -> Alignment {
    Alignment { name: "A".to_owned(), elements, ..Alignment::default() }
}

/// Due north from the origin.
pub(crate) fn straight(length_m: f64) -> Alignment {
    alignment(vec![line([0.0, 0.0], [length_m, 0.0])])
}

/// 100 m north from the origin, a right-hand quarter circle of radius 50, then 100 m east.
pub(crate) fn bend() -> Alignment {
    alignment(vec![
        line([0.0, 0.0], [100.0, 0.0]),
        arc([100.0, 0.0], [100.0, 50.0], [150.0, 50.0], true),
        line([150.0, 50.0], [150.0, 150.0]),
    ])
}

pub(crate) fn route(design: Alignment) -> Route {
    Route::designed(design).unwrap()
}

pub(crate) fn profile(points: &[(f64, f64, Option<VerticalCurve>)]) -> Profile {
    let point = |&(distance_m, height_m, curve)| GradePoint { distance_m, height_m, curve };
    Profile { name: "P".to_owned(), points: points.iter().map(point).collect() }
}

pub(crate) fn shape(name: &str, points: &[[f64; 2]]) -> DesignShape {
    let points = points.iter().map(|values| ShapePoint { values: *values, ..ShapePoint::default() }).collect();
    DesignShape { name: name.to_owned(), points, ..DesignShape::default() }
}

/// A level section of alignment `A`, each component between two offsets.
pub(crate) fn section(distance_m: f64, components: &[(&str, f64, f64)]) -> CrossSection {
    let shapes = components.iter().map(|(name, from_m, to_m)| shape(name, &[[*from_m, 0.0], [*to_m, 0.0]])).collect();
    CrossSection { alignment: "A".to_owned(), distance_m, shapes, ..CrossSection::default() }
}

#[track_caller]
pub(crate) fn assert_near<const N: usize>(found: [f64; N], expected: [f64; N], tolerance: f64) {
    let is_near = found.iter().zip(expected).all(|(found, expected)| (found - expected).abs() <= tolerance);
    assert!(is_near, "{found:?} is not within {tolerance} of {expected:?}");
}
