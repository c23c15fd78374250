use std::f64::consts::{FRAC_PI_2, PI, TAU};

use geo::Intersects;
use proptest::prelude::*;

use crate::message::Warnings;
use crate::model::number::Maths;
use crate::model::strategies::config;
use crate::model::{Crs, Position, Shape};
use crate::road::fixtures::{alignment, arc, assert_near, bend, line, profile, route, straight};
use crate::road::{Alignment, Curve, Element, Location, Place, Route, VerticalCurve};

/// North and east of a right-hand clothoid that leaves the origin northwards, by the power series.
fn series(parameter_m: f64, along_m: f64) -> [f64; 2] {
    let turn = along_m * along_m / (2.0 * parameter_m * parameter_m);
    let (mut sums, mut power) = ([0.0; 2], along_m);
    for order in 0..60u32 {
        sums[order as usize % 2] += power / f64::from(2 * order + 1) * if order % 4 < 2 { 1.0 } else { -1.0 };
        power *= turn / f64::from(order + 1);
    }
    sums
}

/// That clothoid from one distance to another, which may be the lower.
fn clothoid(parameter_m: f64, from_m: f64, to_m: f64) -> Element {
    let radius = |along_m: f64| (along_m > 0.0).then(|| parameter_m * parameter_m / along_m);
    let curve = Curve::Spiral {
        clockwise: from_m < to_m,
        start_radius_m: radius(from_m),
        end_radius_m: radius(to_m),
        tangent_point: None,
        other_type: None,
    };
    Element {
        length_m: Some((to_m - from_m).abs()),
        curve,
        ..line(series(parameter_m, from_m), series(parameter_m, to_m))
    }
}

fn north_east(road: &Route, distance_m: f64, offset_m: f64) -> [f64; 2] {
    road.position_at(distance_m, offset_m).map(|at| [at.north, at.east]).unwrap()
}

fn covers(strip: &Shape, north: f64, east: f64) -> bool {
    strip.to_geo().intersects(&geo::Point::new(east, north))
}

#[test]
fn clothoids_and_egg_curves_agree_with_the_series_either_way() {
    for (parameter_m, from_m, to_m) in
        [(100.0, 0.0, 60.0), (100.0, 60.0, 0.0), (300.0, 90.0, 250.0), (40.0, 150.0, 10.0)]
    {
        let road = route(alignment(vec![clothoid(parameter_m, from_m, to_m)]));
        for share in [0.0, 0.13, 0.5, 0.97, 1.0] {
            let expected = series(parameter_m, from_m + (to_m - from_m) * share);
            assert_near(north_east(&road, road.length_m() * share, 0.0), expected, 1e-8);
        }
        assert_near([road.pieces()[0].parameter_m().unwrap()], [parameter_m], 1e-9);
    }
}

#[test]
fn a_spirals_tangents_meet_on_its_first_tangent() {
    let [north, east] = series(100.0, 60.0);
    let meeting = clothoid(100.0, 0.0, 60.0).tangent_point();
    assert_near([meeting.north, meeting.east], [north - east / 0.18f64.tangent(), 0.0], 1e-8);
}

#[test]
fn offsets_are_positive_to_the_right_and_bearings_clockwise() {
    let road = route(bend());
    let (middle_m, reach_m) = (100.0 + 12.5 * PI, 40.0 * 0.5f64.sqrt());
    assert_near(north_east(&road, middle_m, 10.0), [100.0 + reach_m, 50.0 - reach_m], 1e-9);
    assert_near([road.pose_at(middle_m).unwrap().bearing_rad.rem_euclid(TAU)], [PI / 4.0], 1e-12);
    assert_eq!((road.min_radius_m(), route(straight(9.0)).min_radius_m()), (Some(50.0), None));
}

#[test]
fn only_its_length_tells_a_full_circle_from_no_arc() {
    let closed = |length_m| Element { length_m, ..arc([0.0, 0.0], [0.0, 10.0], [0.0, 0.0], true) };
    assert_near(
        [Some(62.832), Some(0.0), None].map(|length| closed(length).measured_length_m()),
        [20.0 * PI, 0.0, 0.0],
        1e-9,
    );
    let rounded_backwards = Element { length_m: Some(0.0002), ..arc([0.0, 0.0], [0.0, 10.0], [-0.001, 0.0], true) };
    assert_near([rounded_backwards.measured_length_m()], [0.0], 0.0);
}

proptest! {
    #![proptest_config(config(500))]

    #[test]
    fn a_position_gives_back_its_distance_and_offset(share in 0.0..1.0f64, offset_m in -30.0..30.0f64) {
        for road in [bend(), alignment(vec![clothoid(120.0, 0.0, 200.0)])].map(route) {
            let distance_m = road.end_m() * share;
            let foot = road.foot(road.position_at(distance_m, offset_m).unwrap()).unwrap();
            assert_near([foot.distance_m, foot.offset_m, foot.beyond_m], [distance_m, offset_m, 0.0], 1e-6);
        }
    }
}

#[test]
fn outside_a_sharp_corner_the_foot_is_the_corner_and_past_the_end_it_says_how_far() {
    let road = route(alignment(vec![line([0.0, 0.0], [10.0, 0.0]), line([10.0, 0.0], [2.0, 6.0])]));
    let seen =
        |north, east| road.foot(Position::east_north(east, north)).map(|f| [f.distance_m, f.offset_m, f.beyond_m]);
    assert_near(seen(14.0, 3.0).unwrap(), [10.0, -5.0, 0.0], 1e-9);
    assert_near(seen(-4.0, -1.0).unwrap(), [0.0, -1.0, -4.0], 1e-9);
    let refused = Location::on(&road, Place::Position { north: -4.0, east: -1.0 }, Crs::Local).unwrap_err();
    assert!(refused.to_string().contains("4 m before its start"), "{refused}");
}

#[test]
fn the_line_stays_within_five_millimetres_sideways_and_in_height() {
    let crest = Some(VerticalCurve::Parabola { length_m: 80.0 });
    let road = route(Alignment {
        profiles: vec![profile(&[(0.0, 0.0, None), (120.0, 9.0, crest), (300.0, 0.0, None)])],
        ..bend()
    });
    let Some(Shape::LineString(vertices)) = road.shape() else { panic!("it should be one line") };
    for chord in vertices.windows(2) {
        let middle = chord[0].towards(chord[1], 0.5);
        let foot = road.foot(middle).unwrap();
        assert!(foot.offset_m.hypotenuse(road.height_at(foot.distance_m).unwrap() - middle.height.unwrap()) < 0.005);
    }
    assert!(vertices.len() < 150);
}

#[test]
fn a_gap_parts_the_line_and_is_reported() {
    let design = alignment(vec![line([0.0, 0.0], [10.0, 0.0]), line([13.0, 0.0], [20.0, 0.0])]);
    let mut warnings = Warnings::default();
    let feature = design.to_feature(&mut warnings).unwrap();
    assert_eq!(feature.geometry.as_ref().unwrap().shape().lines().len(), 2);
    assert!(warnings.lines()[0].ends_with("(3 m at A No.0+10)"));
    assert_eq!(Alignment::from_feature(&feature).unwrap(), Some(design));
}

#[test]
fn another_kind_of_transition_is_drawn_to_its_end_and_refused() {
    let mut element = clothoid(100.0, 0.0, 60.0);
    element.end.north += 0.4;
    if let Curve::Spiral { other_type, .. } = &mut element.curve {
        *other_type = Some("bloss".to_owned());
    }
    let (design, mut warnings) = (alignment(vec![element.clone()]), Warnings::default());
    let drawn = design.to_feature(&mut warnings).unwrap().geometry.unwrap().shape();
    assert!(drawn.positions().last().unwrap().distance_to(element.end.position()) < 1e-9);
    assert!(warnings.lines()[0].starts_with("bloss transitions"));
    let place = Place::Station { station: "30", offset_m: 0.0 };
    assert!(Location::on(&route(design), place, Crs::Local).unwrap_err().to_string().contains("bloss"));
}

#[test]
fn impossible_elements_are_refused() {
    let endless = Element { length_m: Some(1e8), ..clothoid(100.0, 0.0, 60.0) };
    let centred = arc([0.0, 0.0], [0.0, 0.0], [5.0, 5.0], true);
    for element in [line([0.0, 0.0], [f64::NAN, 0.0]), line([0.0, 0.0], [9e8, 0.0]), endless, centred] {
        assert!(Route::designed(alignment(vec![element])).unwrap_err().to_string().starts_with("alignment \"A\""));
    }
}

#[test]
fn a_strip_ends_at_the_normals_and_includes_them() {
    let road = route(bend());
    let strip = road.strip(100.0 + 25.0 * PI, 40.0, 10.0).unwrap();
    assert_near([strip.area_m2()], [20.0 * (60.0 + 25.0 * PI)], 0.4);
    assert!(covers(&strip, 40.0, -10.0) && !covers(&strip, 39.99, 0.0) && !covers(&strip, 70.0, 10.01));
    let range =
        road.range_of(&Shape::LineString(vec![Position::east_north(70.0, 155.0), Position::east_north(-3.0, 20.0)]));
    assert_near(range.unwrap().into(), [20.0, 120.0 + 50.0 * FRAC_PI_2], 1e-9);
}

#[test]
fn a_strip_has_no_holes_where_it_is_wider_than_the_radius_or_turns_a_corner() {
    let wide = route(bend()).strip(0.0, 250.0, 80.0).unwrap();
    assert!(covers(&wide, 90.0, 60.0) && wide.polygons().iter().all(|rings| rings.len() == 1));
    let corner = route(alignment(vec![line([0.0, 0.0], [50.0, 0.0]), line([50.0, 0.0], [50.0, 50.0])]));
    assert_near([corner.strip(0.0, 100.0, 10.0).unwrap().area_m2()], [2000.0 - 100.0 + 25.0 * PI], 0.3);
}
