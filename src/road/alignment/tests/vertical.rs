use crate::model::number::Maths;
use crate::road::fixtures::{assert_near, profile, route, straight};
use crate::road::{Alignment, CrossSlopes, GroundLine, Profile, Route, Superelevation, VerticalCurve};

/// Up at 4 % to the distance 100, then down at 2 %.
fn crest(curve: VerticalCurve) -> Profile {
    profile(&[(0.0, 10.0, None), (100.0, 14.0, Some(curve)), (300.0, 10.0, None)])
}

fn heights<const N: usize>(profile: &Profile, distances: [f64; N]) -> [f64; N] {
    distances.map(|distance_m| profile.height_at(distance_m).unwrap())
}

fn sloped(crown: Option<f64>, curves: Vec<Superelevation>) -> Route {
    route(Alignment {
        slopes: CrossSlopes { normal_crown_percent: crown, curves, ..CrossSlopes::default() },
        ..straight(500.0)
    })
}

fn slopes(road: &Route, distance_m: f64) -> [f64; 2] {
    let (left, right) = road.slopes_at(distance_m);
    [left.unwrap(), right.unwrap()]
}

fn full(from_m: f64, to_m: f64, percent: f64) -> Superelevation {
    Superelevation {
        full_super_m: Some(from_m),
        runoff_m: Some(to_m),
        full_percent: Some(percent),
        ..Default::default()
    }
}

#[test]
fn a_parabola_leaves_its_grades_by_the_square_of_the_distance() {
    let parabola = crest(VerticalCurve::Parabola { length_m: 80.0 });
    assert_near(heights(&parabola, [60.0, 80.0, 100.0, 140.0]), [12.4, 13.2 - 0.15, 14.0 - 0.6, 13.2], 1e-12);
    assert_near(
        [100.0 * parabola.grade_after(0).unwrap(), parabola.curve_radius_m(1).unwrap()],
        [4.0, 80.0 / 0.06],
        1e-9,
    );
    assert_eq!([parabola.height_at(-1.0), parabola.height_at(301.0)], [None; 2]);
}

#[test]
fn an_unsymmetrical_parabola_equals_the_two_plain_ones_that_replace_it() {
    let unsymmetrical = crest(VerticalCurve::UnsymmetricalParabola { length_in_m: 20.0, length_out_m: 60.0 });
    assert_near(heights(&unsymmetrical, [100.0]), [14.0 - 0.06 * 20.0 * 60.0 / 160.0], 1e-12);
    let distances = [79.0, 85.0, 95.0, 100.0, 111.0, 150.0, 170.0];
    assert_near(heights(&unsymmetrical.with_plain_parabolas(), distances), heights(&unsymmetrical, distances), 1e-12);
}

#[test]
fn a_circular_curve_keeps_its_radius_from_its_centre_whatever_its_sign() {
    // The centre lies one radius below both grade lines.
    let below = |grade: f64| 1000.0 * grade.hypotenuse(1.0);
    let past_m = (below(0.04) - below(-0.02)) / 0.06;
    let centre = [100.0 + past_m, 14.0 + 0.04 * past_m - below(0.04)];
    for radius_m in [1000.0, -1000.0] {
        let circle = crest(VerticalCurve::Circle { radius_m, length_m: None });
        for distance_m in [71.0, 90.0, 100.0, 129.0] {
            let [height_m] = heights(&circle, [distance_m]);
            assert_near([(distance_m - centre[0]).hypotenuse(height_m - centre[1])], [1000.0], 1e-9);
        }
    }
}

#[test]
fn points_at_one_distance_divide_nothing_by_zero() {
    let curve = Some(VerticalCurve::Parabola { length_m: 5.0 });
    let shaft = profile(&[(0.0, 0.0, None), (10.0, 1.0, curve), (10.0, 50.0, None), (20.0, 50.0, None)]);
    assert_near(heights(&shaft, [9.0, 10.0, 15.0]), [0.9, 50.0, 50.0], 1e-12);
    assert_eq!(shaft.grade_after(1), None);
}

#[test]
fn heights_come_from_the_profile_that_the_sections_name() {
    let level = |name: &str, height_m| Profile {
        name: name.into(),
        ..profile(&[(0.0, height_m, None), (9.0, height_m, None)])
    };
    let mut design = Alignment { profiles: vec![level("old", 1.0), level("plan B", 2.0)], ..straight(9.0) };
    assert_eq!(route(design.clone()).height_at(3.0), Some(1.0));
    design.section_profile = Some("plan_B".into());
    assert_eq!(route(design).height_at(3.0), Some(2.0));
}

#[test]
fn ground_has_no_height_in_its_gaps() {
    let ground =
        GroundLine { name: "G".into(), parts: vec![vec![[0.0, 1.0], [4.0, 3.0]], vec![[9.0, 0.0], [7.0, 2.0]]] };
    assert_eq!([0.0, 1.0, 5.0, 7.5].map(|at| ground.height_at(at)), [Some(1.0), Some(1.5), None, Some(1.5)]);
}

#[test]
fn the_outer_side_turns_first_and_takes_the_inner_with_it() {
    let curve = Superelevation {
        begin_runout_m: Some(20.0),
        begin_runoff_m: Some(40.0),
        end_of_runout_m: Some(280.0),
        ..full(100.0, 200.0, 6.0)
    };
    let road = sloped(Some(2.0), vec![curve]);
    for (distance_m, expected) in [
        (0.0, [-2.0, 2.0]),
        (30.0, [-1.0, 2.0]),
        (50.0, [1.0, 2.0]),
        (80.0, [4.0, 4.0]),
        (150.0, [6.0, 6.0]),
        (260.0, [0.0, 2.0]),
        (500.0, [-2.0, 2.0]),
    ] {
        assert_near(slopes(&road, distance_m), expected, 1e-12);
    }
}

#[test]
fn a_stated_reverse_crown_and_flat_station_are_kept_to() {
    let first = Superelevation {
        begin_runout_m: Some(0.0),
        reverse_crown_m: vec![10.0],
        flat_m: Some(160.0),
        ..full(50.0, 100.0, -6.0)
    };
    let road = sloped(Some(2.0), vec![full(180.0, 500.0, 4.0), first]);
    assert_near(slopes(&road, 5.0), [-2.0, 0.0], 1e-12);
    assert_near(slopes(&road, 30.0), [-4.0, -4.0], 1e-12);
    assert_near(slopes(&road, 150.0), [-1.0, -1.0], 1e-12);
    assert_near(slopes(&road, 170.0), [2.0, 2.0], 1e-12);
}

#[test]
fn slopes_that_the_design_does_not_state_are_unknown() {
    let road = sloped(None, vec![Superelevation { begin_runout_m: Some(50.0), ..full(100.0, 200.0, 4.0) }]);
    assert_eq!([10.0, 150.0, 300.0].map(|at| road.slopes_at(at)), [(None, None), (Some(4.0), Some(4.0)), (None, None)]);
    let one_sided = Alignment { slopes: CrossSlopes::of_sides(&[[0.0, 1.0], [10.0, 3.0]], &[]), ..straight(20.0) };
    assert_eq!(route(one_sided).slopes_at(5.0), (Some(2.0), None));
}
