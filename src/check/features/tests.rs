//! Checks of small streets that are drawn here, each with one known fault or with none.

use proptest::prelude::*;

use super::*;
use crate::formats::Sink;
use crate::formats::io::collected::Collected;
use crate::message::Language;
use crate::model::Bounds;
use crate::model::geometry::wkt;
use crate::model::strategies::{config, shape};

fn feature(class: &str, text: &str) -> Feature {
    Feature::new(class, wkt::parse(text).unwrap()).with("installed_on", "2020")
}

fn rectangle(class: &str, [west, south, east, north]: [f64; 4]) -> Feature {
    let shape = Shape::Polygon(vec![Bounds { west, south, east, north }.ring()]);
    Feature::new(class, Geometry::from_shape(&shape).unwrap()).with("installed_on", "2020")
}

fn findings(features: impl IntoIterator<Item = Feature>) -> Vec<Finding> {
    let mut contents = Collected::new("plan");
    features.into_iter().for_each(|feature| contents.feature(feature).unwrap());
    check(&contents, Catalogue::built_in(), [Crs::Local; 2], &|_| true).unwrap()
}

fn rules(features: impl IntoIterator<Item = Feature>) -> Vec<&'static str> {
    findings(features).iter().map(|finding| finding.rule.name).collect()
}

const NONE: [&str; 0] = [];

#[test]
fn a_sound_street_has_no_findings() {
    let street = [
        feature("carriageway", "POLYGON((0 0,50 0,50 7,0 7,0 0),(10 3,20 3,20 4,10 4,10 3))"),
        rectangle("island", [10.0, 3.0, 20.0, 4.0]),
        rectangle("sidewalk", [0.0, 7.0, 30.0, 10.0]),
        feature("sidewalk", "POLYGON((30 7.0004,49.98 7,49.98 10,30.02 10,30 10,30 7.0004))"),
        rectangle("sidewalk", [0.0, -3.0, 50.0, 0.0]),
        rectangle("crosswalk", [40.0, 0.0, 44.0, 7.0]),
        feature("management_boundary", "LINESTRING(0 -3,50 -3,50 10,0 10,0 -3)"),
        feature("drawing_line", "LINESTRING(0 0,0 0)"),
    ];
    assert_eq!(rules(street), NONE);
}

#[test]
fn values_are_held_to_the_catalogue() {
    let post = feature("mile_post", "POINT(0 0)").with("route_number", "六").with("road_status", "7");
    let post =
        post.with("direction", "上り線").with("prefix", "なし").with("distance_km", 1.5).with("removed_on", "2019-12");
    let found = findings([post]);
    let expected =
        [("bad-value", "路線番号"), ("bad-value", "3 (新道)"), ("missing-attribute", "種別"), ("bad-value", "before")];
    assert_eq!(found.len(), expected.len());
    for (finding, (rule, words)) in found.iter().zip(expected) {
        assert!(finding.rule.name == rule && finding.message.text(Language::English).contains(words), "{finding:?}");
    }
    let pier = |west| rectangle("pier", [west, 0.0, west + 1.0, 1.0]).with("gis_id", "P1");
    assert_eq!(rules([pier(0.0), pier(5.0).with("installed_on", "2023-02-30")]), ["bad-value", "duplicate-gis-id"]);
    assert_eq!(rules([feature("pier", "POINT(0 0)"), feature("pier", "POINT EMPTY")]), ["wrong-geometry"; 2]);
}

#[test]
fn each_faulty_shape_is_found_at_its_place() {
    let outer = "(0 0,9 0,9 9,0 9,0 0)";
    for (class, text, rule, east, north) in [
        ("stop_line", "LINESTRING(0 0,4 4,4 0,0 4)".to_owned(), "self-intersection", 2.0, 2.0),
        ("stop_line", "LINESTRING(0 0,4 0,4 0,8 1)".to_owned(), "zero-length", 4.0, 0.0),
        ("stop_line", "LINESTRING(3 3,3 3)".to_owned(), "zero-length", 3.0, 3.0),
        ("stop_line", "LINESTRING(0 0,3 0,3 1,0 1,0 0)".to_owned(), "closed-stop-line", 0.0, 0.0),
        ("pier", "POLYGON((1 1,5 1,1 1))".to_owned(), "zero-length", 1.0, 1.0),
        ("pier", "POLYGON((0 0,4 0,2 2,4 4,0 4,2 2,0 0))".to_owned(), "self-intersection", 2.0, 2.0),
        ("pier", format!("POLYGON({outer},(11 1,12 1,12 2,11 1))"), "hole-outside", 11.0, 1.0),
        ("pier", format!("POLYGON({outer},(9 5,7 4,7 6,9 5))"), "hole-touching", 9.0, 5.0),
        ("pier", format!("POLYGON({outer},(1 1,8 1,8 8,1 8,1 1),(3 3,4 3,4 4,3 3))"), "hole-nested", 3.0, 3.0),
    ] {
        let found: Vec<_> = findings([feature(class, &text)]).iter().map(|one| (one.rule.name, one.position)).collect();
        assert_eq!(found, [(rule, Some(Position::east_north(east, north)))], "{text}");
    }
    let open = Shape::Polygon(vec![Bounds { west: 0.0, south: 0.0, east: 2.0, north: 2.0 }.ring()[..4].to_vec()]);
    assert_eq!(
        rules([Feature { geometry: Geometry::from_shape(&open).unwrap(), ..feature("pier", "POINT(0 0)") }]),
        ["open-ring"]
    );
    assert_eq!(rules([rectangle("island", [0.0, 0.0, 1e300, 1.0])]), ["off-the-map"]);
}

#[test]
fn twins_are_found_whichever_way_they_run() {
    let line = |text| feature("centre_line", text);
    assert_eq!(rules([line("LINESTRING(0 0,8 6)"), line("LINESTRING(8 6.0005,4 3,0 0)")]), ["duplicate-element"]);
    assert_eq!(rules([line("LINESTRING(0 0,8 6)"), line("LINESTRING(0 6,8 0)")]), NONE);
    assert_eq!(rules(vec![feature("station", "POINT(1 2)"); 100]), ["duplicate-element"; 99]);
}

#[test]
fn a_removed_feature_does_not_overlap_what_replaced_it() {
    let road = rectangle("carriageway", [0.0, 0.0, 9.0, 7.0]);
    assert_eq!(rules([road.clone().with("removed_on", "2021"), road]), NONE);
}

#[test]
fn neighbours_and_gaps_are_warned_of() {
    let road = || rectangle("carriageway", [0.0, 0.0, 50.0, 7.0]);
    let walk = |west, south, east| rectangle("sidewalk", [west, south, east, 10.0]);
    assert_eq!(rules([rectangle("island", [0.0, 5.0, 9.0, 7.0]), walk(2.0, 7.0, 5.0)]), ["adjacency"]);
    assert_eq!(rules([road(), walk(5.0, 7.01, 40.0)]), ["sliver"]);
    assert_eq!(rules([road(), feature("sidewalk", "POLYGON((0 7,25 7.02,50 7,50 9,0 9,0 7))")]), ["sliver"]);
    assert_eq!(rules([road(), walk(0.0, 7.0, 20.0), walk(26.0, 7.0, 50.0)]), ["surface-gap"]);
    assert_eq!(rules([feature("sidewalk", "POLYGON((0 0,9 0,9 9,0 9,0 0),(1 1,3 1,3 3,1 1))")]), ["surface-gap"]);
}

#[test]
fn paint_and_junctions_that_are_modelled_wrongly_are_warned_of() {
    let at = |number: u8, step: f64| f64::from(number) * step;
    let stripes = (0..6).map(|number| rectangle("crosswalk", [0.0, at(number, 0.9), 4.0, at(number, 0.9) + 0.45]));
    assert_eq!(rules(stripes), ["striped-crosswalk"]);
    let line =
        |east: f64, north: f64| feature("lane_marking", &format!("LINESTRING({east} {north},{} {north})", east + 5.0));
    assert_eq!(rules((0..5).map(|number| line(at(number, 10.0), 0.0))), ["dashed-marking"]);
    assert_eq!(rules((0..5).map(|number| line(0.0, at(number, 2.5)))), NONE, "parking bays lie side by side");
    let arms = [[-20.0, 2.0, 0.0, 8.0], [10.0, 2.0, 30.0, 8.0], [2.0, 10.0, 8.0, 30.0]]
        .map(|arm| rectangle("carriageway", arm));
    let junction = |class| arms.iter().cloned().chain([rectangle(class, [0.0, 0.0, 10.0, 10.0])]);
    assert_eq!(rules(junction("carriageway")), ["junction-as-carriageway"]);
    assert_eq!(rules(junction("intersection")), NONE);
}

#[test]
fn a_finding_names_its_feature_in_both_languages() {
    let found = findings([feature("sidewalk", "POINT(0 0)").with("name", "A")]);
    let [english, japanese] = [Language::English, Language::Japanese].map(|language| found[0].message.text(language));
    assert!(english.starts_with("sidewalk \"A\" is a point, but 歩道部 is an area."), "{english}");
    assert!(japanese.starts_with("歩道部「A」の形状が点になっています。"), "{japanese}");
}

/// West, south, east and north on a small grid, so that rectangles often touch or coincide.
fn grid_rectangle() -> impl Strategy<Value = [f64; 4]> {
    (0..5, 0..5, 1..6, 1..6)
        .prop_map(|(west, south, width, height)| [west, south, west + width, south + height].map(f64::from))
}

proptest! {
    #![proptest_config(config(400))]

    #[test]
    fn overlaps_agree_with_the_arithmetic_of_rectangles(a in grid_rectangle(), b in grid_rectangle()) {
        let common = |low: usize| (a[low + 2].min(b[low + 2]) - a[low].max(b[low])).max(0.0);
        let area = common(0) * common(1);
        let found = findings([rectangle("carriageway", a), rectangle("sidewalk", b)]);
        prop_assert_eq!(found.len(), usize::from(area > 0.0));
        let words = format!("by {area:.3} m²");
        prop_assert!(found.iter().all(|finding| finding.message.text(Language::English).contains(&words)));
    }
}

const TANGLED: &[&str] = &["carriageway", "sidewalk", "island", "crosswalk", "lane_marking", "stop_line"];

proptest! {
    #![proptest_config(config(1))]

    #[test]
    fn tangled_shapes_give_findings_with_places(
        tangle in prop::collection::vec((prop::sample::select(TANGLED), shape()), 200)
    ) {
        let found =
            findings(tangle.iter().map(|(class, shape)| Feature::new(*class, Geometry::from_shape(shape).unwrap())));
        prop_assert!(found.iter().any(|finding| finding.rule.name == "overlap"));
        let is_in_reach = |at: Position| at.east.abs().max(at.north.abs()) <= 50_000.0;
        prop_assert!(found.iter().all(|finding| finding.position.is_some_and(is_in_reach)));
    }
}
