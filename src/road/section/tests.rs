use crate::message::Warnings;
use crate::model::Position;
use crate::road::fixtures::{assert_near, profile, route, section, shape, straight};
use crate::road::{Alignment, CrossSection, DesignShape, Formation, HeightDatum, Point, Route};

/// Northwards, level at 10 m in a datum that lies 1 m below T.P.
fn level_road() -> Route {
    let datum = HeightDatum { name: Some("X.P".into()), to_tp_m: -1.0 };
    route(Alignment { profiles: vec![profile(&[(0.0, 10.0, None), (100.0, 10.0, None)])], datum, ..straight(100.0) })
}

fn last_vertex(section: &CrossSection, road: &Route) -> Position {
    let feature = section.to_feature(road, &mut Warnings::default()).unwrap();
    assert_eq!(CrossSection::from_feature(&feature).unwrap().as_ref(), Some(section));
    feature.geometry.unwrap().shape().positions().last().unwrap()
}

#[test]
fn a_target_beats_the_skew_and_may_lie_on_either_side() {
    let plain = section(20.0, &[("Carriageway", 0.0, 10.0)]);
    for (skew_degrees, target, expected) in [
        (None, None, [20.0, 10.0]),
        (Some(0.0), None, [20.0, 10.0]),
        (Some(150.0), None, [20.0 - 75f64.sqrt(), 5.0]),
        (Some(150.0), Some(Point::north_east(23.0, 4.0)), [26.0, 8.0]),
        (None, Some(Point::north_east(17.0, -4.0)), [26.0, 8.0]),
    ] {
        let end = last_vertex(&CrossSection { skew_degrees, target, ..plain.clone() }, &level_road());
        assert_near([end.north, end.east], expected, 1e-9);
    }
}

#[test]
fn relative_heights_hang_on_the_profile_and_are_stored_in_tp() {
    let relative = DesignShape { relative_heights: true, ..shape("Carriageway", &[[0.0, 0.0], [3.0, -0.25]]) };
    let section = CrossSection { shapes: vec![relative], ..section(20.0, &[]) };
    assert_eq!(last_vertex(&section, &level_road()).height, Some(8.75));
    assert_eq!(last_vertex(&section, &route(straight(100.0))).height, None);
}

#[test]
fn slopes_run_on_from_the_formation_and_from_the_shape_before() {
    let mut shapes = vec![shape("Carriageway", &[[-2.0, -5.0]]), shape("SlopeCut", &[[100.0, -1.0]])];
    shapes.iter_mut().for_each(|shape| shape.points[0].by_slope = true);
    let formation = Some(Formation { offset_m: 1.0, above_profile_m: 0.5 });
    let section = CrossSection { shapes, formation, ..section(20.0, &[]) };
    let lines = section.shape_lines(&level_road());
    assert_near(lines[0].points[0], [-4.0, 10.4], 1e-12);
    assert_near(*lines[1].points.last().unwrap(), [-5.0, 11.4], 1e-12);
}

#[test]
fn a_section_far_off_its_alignment_is_not_placed() {
    let mut warnings = Warnings::default();
    let feature = section(140.0, &[("Carriageway", 0.0, 3.0)]).to_feature(&level_road(), &mut warnings).unwrap();
    assert!(feature.geometry.is_none() && warnings.lines()[0].ends_with("(A No.7)"));
}
