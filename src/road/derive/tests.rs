use std::f64::consts::PI;

use geo::{Area as _, BooleanOps, Validation};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::*;
use crate::model::geometry::shape::geo_polygon;
use crate::model::number::Maths;
use crate::model::strategies::config;
use crate::road::fixtures::{alignment, arc, assert_near, bend, line, route, section, straight};

const STREET: [(&str, f64, f64); 5] = [
    ("Carriageway", 0.0, -3.0),
    ("RoadShoulder", -3.0, -4.0),
    ("SideWalk", -4.0, -6.0),
    ("Carriageway", 0.0, 3.0),
    ("SlopeCut", 3.0, 8.0),
];

fn derived(route: &Route, sections: &[CrossSection]) -> Vec<Feature> {
    derive(route, sections, &[], &mut Warnings::default()).unwrap()
}

fn shapes(features: &[Feature], class: &str) -> Vec<Shape> {
    let of_class = features.iter().filter(|feature| &*feature.class == class);
    of_class.map(|feature| feature.geometry.as_ref().unwrap().shape()).collect()
}

fn area_m2(features: &[Feature], class: &str) -> f64 {
    shapes(features, class).iter().map(Shape::area_m2).sum()
}

#[test]
fn edges_follow_the_curve_and_neighbours_share_them() {
    let road = route(bend());
    let features = derived(&road, &[section(90.0, &STREET), section(road.end_m() - 90.0, &STREET)]);
    let ring_m2 = |outer: f64, inner: f64| 20.0 * (outer - inner) + PI / 4.0 * (outer * outer - inner * inner);
    let found = ["carriageway", "sidewalk", "slope_cut"].map(|class| area_m2(&features, class));
    assert_near(found, [ring_m2(54.0, 47.0), ring_m2(56.0, 54.0), ring_m2(47.0, 42.0)], 0.1);

    let carriageway: Vec<Position> = shapes(&features, "carriageway")[0].positions().collect();
    for step in 0..=100 {
        let (sin, cos) = (f64::from(step) * PI / 200.0).sine_cosine();
        let edge = Position::east_north(50.0 - 54.0 * cos, 100.0 + 54.0 * sin);
        assert!(carriageway.windows(2).any(|chord| edge.distance_to_segment(chord[0], chord[1]) < 0.01));
    }
    let sidewalk: Vec<Position> = shapes(&features, "sidewalk")[0].positions().collect();
    let kerb: Vec<_> = sidewalk.iter().filter(|vertex| road.foot(**vertex).unwrap().offset_m > -5.0).collect();
    assert!(kerb.len() > 10 && kerb.iter().all(|vertex| carriageway.contains(vertex)));
}

#[test]
fn an_island_between_two_sections_is_a_hole_in_one_carriageway() {
    let plain = [("Carriageway", -4.0, 4.0)];
    let divided = [("Separator", -1.0, 1.0), ("Carriageway", -1.0, -4.0), ("Carriageway", 1.0, 4.0)];
    let sections = [section(0.0, &plain), section(20.0, &plain), section(40.0, &divided), section(60.0, &plain)];
    let features = derived(&route(straight(100.0)), &sections);
    assert_near([area_m2(&features, "island"), area_m2(&features, "carriageway")], [40.0, 440.0], 1e-9);
    assert!(matches!(&shapes(&features, "carriageway")[..], [Shape::Polygon(rings)] if rings.len() == 2));
}

#[test]
fn two_sections_at_one_place_change_the_form_there() {
    let [fill, cut] = ["SlopeFill", "SlopeCut"].map(|slope| [("Carriageway", 0.0, 3.0), (slope, 3.0, 5.0)]);
    let starting = CrossSection { repeat: 1, ..section(30.0, &cut) };
    let features =
        derived(&route(straight(100.0)), &[starting, section(0.0, &fill), section(30.0, &fill), section(40.0, &cut)]);
    assert_near(
        ["slope_fill", "slope_cut", "carriageway"].map(|class| area_m2(&features, class)),
        [60.0, 20.0, 120.0],
        1e-9,
    );
    assert_eq!(features.len(), 4);
}

#[test]
fn a_skewed_section_keeps_the_edge_parallel() {
    let skewed = CrossSection { skew_degrees: Some(30.0), ..section(50.0, &[("Carriageway", 0.0, 8.0)]) };
    let features = derived(&route(straight(100.0)), &[section(0.0, &[("Carriageway", 0.0, 4.0)]), skewed]);
    assert_near([area_m2(&features, "carriageway")], [200.0 + 4.0 * 48f64.sqrt() / 2.0], 1e-6);
}

#[test]
fn what_lies_under_the_surface_or_beyond_the_ground_is_not_swept() {
    let sections = [0.0, 10.0].map(|distance_m| {
        let mut section =
            section(distance_m, &[("SlopeFill", 0.0, 9.0), ("SlopeFill", 0.0, 2.0), ("Drainage", 2.0, 3.0)]);
        section.shapes[0].purpose = Some("路床面".to_owned());
        let beyond = crate::road::ShapePoint { values: [7.0, 0.0], proposed: true, ..Default::default() };
        section.shapes[1].points.push(beyond);
        section
    });
    let mut warnings = Warnings::default();
    let features = derive(&route(straight(100.0)), &sections, &[], &mut warnings).unwrap();
    assert_near([area_m2(&features, "slope_fill")], [20.0], 1e-9);
    assert!(warnings.lines()[0].ends_with("(Drainage)"));
}

#[test]
fn a_new_area_does_not_take_the_key_of_an_old_one() {
    let road = route(straight(200.0));
    let with_walks_at = |places: &[u8]| -> Vec<CrossSection> {
        let parts = |step| if places.contains(&step) { &STREET[..] } else { &STREET[..2] };
        (0..10).map(|step| section(20.0 * f64::from(step), parts(step))).collect()
    };
    let first = derived(&road, &with_walks_at(&[6]));
    let second = derive(&road, &with_walks_at(&[1, 6, 7]), &first, &mut Warnings::default()).unwrap();
    let keys = |features: &[Feature]| -> Vec<String> {
        features
            .iter()
            .filter(|feature| &*feature.class == "sidewalk")
            .filter_map(|feature| feature.key.clone())
            .collect()
    };
    assert_eq!((keys(&first), keys(&second)), (vec!["left 1".into()], vec!["left 2".into(), "left 1".into()]));
}

#[test]
fn a_loop_that_crosses_itself_is_still_a_valid_area() {
    let road = route(alignment(vec![
        line([0.0, 0.0], [100.0, 0.0]),
        arc([100.0, 0.0], [100.0, 30.0], [70.0, 30.0], true),
        line([70.0, 30.0], [70.0, -50.0]),
    ]));
    let sections = [0.0, road.end_m()].map(|distance_m| section(distance_m, &[("Carriageway", -2.0, 2.0)]));
    let found = &shapes(&derived(&road, &sections), "carriageway")[0];
    assert!(found.to_geo().is_valid());
    assert_near([found.area_m2()], [4.0 * road.length_m() - 16.0], 0.1);
}

/// Up to four components side by side, from the middle outwards to the left (-1) or the right (1).
fn components(sign: f64) -> impl Strategy<Value = Vec<(&'static str, f64, f64)>> {
    vec((select(vec!["Carriageway", "SideWalk", "Other", "SlopeFill"]), 0.5..4.0f64), 0..5).prop_map(move |widths| {
        let mut outer_m = 0.0;
        let placed = |(name, width_m): (&'static str, f64)| {
            let inner_m = outer_m;
            outer_m += width_m * sign;
            (name, inner_m, outer_m)
        };
        widths.into_iter().map(placed).collect()
    })
}

proptest! {
    #![proptest_config(config(40))]

    #[test]
    fn random_sections_give_valid_areas_that_never_overlap(sides in vec([components(-1.0), components(1.0)], 9)) {
        let placed = |(repeat, sides): (u32, [Vec<_>; 2])| CrossSection {
            repeat,
            ..section(80.0 + 20.0 * f64::from(repeat * 2 / 3), &sides.concat())
        };
        let sections: Vec<CrossSection> = (0..).zip(sides).map(placed).collect();
        let mut warnings = Warnings::default();
        let features = derive(&route(bend()), &sections, &[], &mut warnings).unwrap();
        assert!(!warnings.lines().concat().contains("over themselves"));
        let polygon = |feature: &Feature| geo_polygon(feature.geometry.as_ref().unwrap().shape().polygons()[0]);
        let polygons: Vec<_> = features[1..].iter().map(polygon).collect();
        for (index, polygon) in polygons.iter().enumerate() {
            assert!(polygon.is_valid());
            assert!(polygons[..index].iter().all(|other| other.intersection(polygon).unsigned_area() < 1e-4));
        }
    }
}
