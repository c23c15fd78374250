use crate::message::Warnings;
use crate::model::{Crs, Feature, Geometry, Position, Shape, Uid};
use crate::road::fixtures::{assert_near, section, straight};
use crate::road::{Location, Place, Routes};

fn centre_line(name: &str, vertices: &[[f64; 2]]) -> Feature {
    let line = Shape::LineString(vertices.iter().map(|[north, east]| Position::east_north(*east, *north)).collect());
    let uid = Some(Uid::derived(&[format!("{vertices:?}").as_bytes()]));
    Feature { uid, ..Feature::new("centre_line", Geometry::from_shape(&line).unwrap()).with("name", name) }
}

fn designed(dataset: &str) -> Feature {
    Feature { dataset: Some(dataset.into()), ..straight(100.0).to_feature(&mut Warnings::default()).unwrap() }
}

fn post(north: f64, east: f64, km: f64) -> Feature {
    let point = Geometry::from_shape(&Shape::Point(Position::east_north(east, north))).unwrap();
    Feature::new("mile_post", point).with("distance_km", km)
}

fn routes(features: impl IntoIterator<Item = Feature>) -> Routes {
    Routes::new(features, Crs::Local).unwrap()
}

fn with_posts(posts: impl IntoIterator<Item = Feature>) -> Routes {
    routes(posts.into_iter().chain([centre_line("R", &[[0.0, 0.0], [5000.0, 0.0]])]))
}

#[test]
fn an_alignment_beats_a_centre_line_of_its_name() {
    let routes = routes([centre_line("A", &[[0.0, 0.0], [100.0, 0.0]]), designed("job")]);
    assert!([None, Some("A"), Some("Ａ")].iter().all(|name| !routes.choose(*name, None).unwrap().is_centre_line));
    assert!(!routes.nearest(Position::east_north(3.0, 50.0), 5.0).unwrap().0.is_centre_line);
    assert!(routes.nearest(Position::east_north(6.0, 50.0), 5.0).is_none());
}

#[test]
fn an_unclear_choice_says_how_to_settle_it() {
    let routes = routes([designed("2023"), designed("2024"), centre_line("国道6号", &[[0.0, 0.0], [1.0, 0.0]])]);
    let advice = |name| routes.choose(name, None).unwrap_err().next_step().unwrap().to_owned();
    assert_eq!(advice(None), "Choose one with --route: A, 国道6号.");
    assert_eq!(advice(Some("A")), "Choose one with --dataset: 2023, 2024.");
    assert_eq!(advice(Some("国道6号線")), "Did you mean \"国道6号\"?");
    assert_eq!(routes.choose(Some("A"), Some("2024")).unwrap().dataset.as_deref(), Some("2024"));
}

#[test]
fn a_section_finds_its_alignment_after_a_renaming() {
    let routes = routes([designed("other"), designed("job").with("name", "renamed")]);
    let feature = Feature { dataset: Some("job".into()), ..Feature::default() };
    assert_eq!(routes.of_section(&feature, &section(0.0, &[])).unwrap().name, "renamed");
}

#[test]
fn centre_lines_of_one_name_join_in_the_direction_that_most_were_drawn() {
    let parts = [[[30.0, 0.0], [20.0, 0.0]], [[0.0, 0.0], [20.0, 0.0]], [[30.001, 0.0], [50.0, 0.0]]];
    let joined = routes(parts.iter().map(|part| centre_line("R", part)));
    assert_near([joined.choose(None, None).unwrap().position_at(45.0, 0.0).unwrap().north], [45.0], 1e-9);
}

#[test]
fn runs_follow_each_other_from_an_end_to_the_nearest_start_and_gaps_do_not_count() {
    // The last run is the one whose start is furthest from any end, and must not be taken for the first.
    let parts = [[[1000.0, 0.0], [1010.0, 0.0]], [[20.0, 0.0], [30.0, 0.0]], [[0.0, 0.0], [10.0, 0.0]]];
    let lines = parts.map(|part| centre_line("R", &part));
    let apart = routes(lines.clone());
    for name in lines.iter().map(|line| line.uid.unwrap().to_string()).chain(["Ｒ".to_owned()]) {
        let road = apart.choose(Some(&name), None).unwrap();
        assert_near(
            [5.0, 15.0, 25.0].map(|at_m| road.position_at(at_m, 0.0).unwrap().north),
            [5.0, 25.0, 1005.0],
            1e-9,
        );
    }
}

#[test]
fn lines_that_fork_are_a_route_each() {
    let stem = centre_line("R", &[[0.0, 0.0], [20.0, 0.0]]);
    let (uid, forked) = (stem.uid.unwrap().to_string(), routes([stem, centre_line("R", &[[8.0, 0.0], [8.0, 50.0]])]));
    assert!(forked.choose(Some("R"), None).unwrap_err().next_step().unwrap().contains(&uid));
    assert_eq!(forked.choose(Some(&uid), None).unwrap().length_m(), 20.0);
}

#[test]
fn kilometres_are_interpolated_whichever_way_they_count() {
    for sign in [1.0, -1.0] {
        let routes = with_posts([post(100.0, 4.0, 12.0), post(1120.0, -4.0, 12.0 + sign)]);
        let road = routes.choose(None, None).unwrap();
        assert_near([road.parse_station(&format!("{}kp", 12.0 + sign / 4.0)).unwrap()], [355.0], 1e-9);
        let found = Location::on(road, Place::Position { north: 610.0, east: 9.0 }, Crs::Local).unwrap();
        assert_eq!((found.kp, found.offset, found.lat), (Some(12.0 + sign / 2.0), 9.0, None));
        assert!(road.parse_station("14kp").unwrap_err().to_string().contains("not between its mile posts"));
        assert_eq!(road.km_at(50.0), None);
    }
}

#[test]
fn posts_of_other_roads_are_ignored_and_those_of_both_sides_are_averaged() {
    let own = [post(0.0, 5.0, 1.0), post(1000.0, 5.0, 2.0), post(1020.0, -5.0, 2.0), post(2010.0, 5.0, 3.0)];
    let others = [post(500.0, 9.0, 1.7).with("route_number", 4), post(1500.0, 9.0, 77.0), post(800.0, 300.0, 1.6)];
    let routes = with_posts(own.map(|post| post.with("route_number", 6)).into_iter().chain(others));
    let road = routes.choose(None, None).unwrap();
    assert_near(["1.5kp", "2k500", "KP2"].map(|text| road.parse_station(text).unwrap()), [505.0, 1510.0, 1010.0], 1e-9);
}

#[test]
fn a_jump_in_the_kilometres_is_not_interpolated_over() {
    let routes =
        with_posts([(0.0, 1.0), (1000.0, 2.0), (1100.0, 9.0), (2100.0, 10.0)].map(|(north, km)| post(north, 0.0, km)));
    assert!(routes.choose(None, None).unwrap().parse_station("5kp").unwrap_err().to_string().contains("jump over 5kp"));
}
