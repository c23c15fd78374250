//! The page's data, from features made here. `tests/browser` tests what the page does with it.

use serde_json::{Value as Json, json};

use super::*;
use crate::formats::Sink;
use crate::model::{Bounds, Geometry, Position, Shape, Uid};
use crate::road::{
    Alignment, CrossSection, Curve, DesignShape, Element, GradePoint, GroundLine, Point, Profile, Route, ShapePoint,
    StationEquation, Surface, VerticalCurve,
};

fn collected(features: impl IntoIterator<Item = Feature>) -> Collected {
    let mut contents = Collected::new("job");
    features.into_iter().for_each(|feature| contents.feature(feature).unwrap());
    contents
}

fn page(contents: &Collected) -> Page<'_> {
    Page { title: "job", contents, catalogue: Catalogue::built_in(), history: None, findings: None }
}

fn html(page: &Page, limits: &Limits) -> Result<String> {
    let mut bytes = Vec::new();
    write_within(page, limits, &mut bytes)?;
    Ok(String::from_utf8(bytes).unwrap())
}

fn data(page: &Page, limits: &Limits) -> Json {
    let html = html(page, limits).unwrap();
    let (_, rest) = html.split_once(r#"type="application/json">"#).unwrap();
    serde_json::from_str(rest.split_once("</script>").unwrap().0).unwrap()
}

fn square(class: &str, name: &str, west: f64) -> Feature {
    let ring = Bounds { west, south: 0.0, east: west + 10.0, north: 10.0 }.ring();
    let feature = Feature::new(class, Geometry::from_shape(&Shape::Polygon(vec![ring])).unwrap()).with("name", name);
    Feature { uid: Some(Uid::derived(&[name.as_bytes()])), ..feature }
}

/// 100 m due east from the distance -30, over a crest, with a brake from No.1+10 to No.5+5.
fn straight() -> Alignment {
    let (start, end) = (Point::north_east(0.0, 0.0), Point::north_east(0.0, 100.0));
    let grade = |distance_m, height_m, curve| GradePoint { distance_m, height_m, curve };
    let crest = Some(VerticalCurve::Parabola { length_m: 40.0 });
    let points = vec![grade(-30.0, 10.0, None), grade(20.0, 12.0, crest), grade(70.0, 10.0, None)];
    Alignment {
        name: "本線".into(),
        start_m: -30.0,
        elements: vec![Element { start, end, length_m: None, curve: Curve::Line }],
        station_equations: vec![StationEquation { distance_m: 30.0, back_m: None, ahead_m: 105.0 }],
        profiles: vec![Profile { name: "p".into(), points }],
        ..Alignment::default()
    }
}

fn alignment() -> Feature {
    straight().to_feature(&mut Warnings::default()).unwrap()
}

/// A square of 200 m around the route that rises 1 in 10 to the north, in `2 * side * side` faces.
fn terrain(side: u32) -> Feature {
    let metres = |step: u32| f64::from(step) * 200.0 / f64::from(side) - 100.0;
    let row = |north| (0..=side).map(move |east| [metres(north), metres(east) + 50.0, 20.0 + metres(north) / 10.0]);
    let points: Vec<_> = (0..=side).flat_map(row).collect();
    let corners = (0..side).flat_map(|north| (0..side).map(move |east| north * (side + 1) + east));
    let faces = corners.flat_map(|at| [[at, at + 1, at + side + 2], [at, at + side + 2, at + side + 1]]).collect();
    Surface { point_ids: (1..=points.len() as u64).collect(), points, faces, ..Surface::default() }
        .to_feature(&mut Default::default())
        .unwrap()
}

fn column_of(rows: &Json, key: &str) -> Json {
    rows.as_array().unwrap().iter().map(|row| row[key].clone()).collect()
}

#[test]
fn users_text_cannot_leave_its_string() {
    let text = "</script><!--<img src=x>{{script}}本線";
    let contents = collected([square("sidewalk", text, 0.0)]);
    let page = Page { title: text, ..page(&contents) };
    let html = html(&page, &LIMITS).unwrap();
    assert!(!html.contains("<img") && !html.contains("<!--") && html.contains("本線"));
    assert_eq!(html.matches("</script>").count(), 2);
    assert_eq!(data(&page, &LIMITS)["layers"][0]["columns"][0]["values"], json!(["", text]));
}

#[test]
fn layers_are_in_drawing_order_with_japanese_names_and_exact_values() {
    let post = Feature::new("mile_post", Geometry::from_shape(&Shape::Point(Position::default())).unwrap());
    let contents = collected([
        post.with("count", i64::MAX),
        square("bridge", "B", 0.0),
        square("sidewalk", "S", 0.0),
        Feature::new("sidewalk", None),
        square("sidewalk", "S", 10.0),
    ]);
    let layers = &data(&page(&contents), &LIMITS)["layers"];
    assert_eq!(column_of(layers, "japanese"), json!(["歩道部", "橋梁", "距離標"]));
    assert_eq!(column_of(layers, "first"), json!([0, 3, 4]));
    assert_eq!(layers[0]["columns"][0]["cells"], json!([1, 0, 1]));
    assert_eq!(layers[0]["columns"][1]["values"][1], "100.00");
    assert_eq!(layers[2]["columns"][0]["values"][1], "9223372036854775807");
}

#[test]
fn stations_are_tabulated_below_zero_and_across_a_brake() {
    let data = data(&page(&collected([alignment()])), &LIMITS);
    let runs = &data["routes"][0]["runs"];
    assert_eq!(column_of(runs, "distance"), json!([-30.0, -20.0, 0.0, 20.0, 30.0, 45.0, 65.0, 70.0]));
    let starts = ["No.-1-10", "No.-1", "No.0", "No.1", "No.5+5", "No.6", "No.7", "No.7+5"];
    assert_eq!(column_of(runs, "start"), json!(starts));
    assert_eq!(column_of(runs, "base"), json!(["No.-1", "No.-0", "No.0", "No.1", "No.5", "No.6", "No.7", "No.7"]));
    assert_eq!(column_of(runs, "plus"), json!([-10.0, -20.0, 0.0, 0.0, 5.0, 0.0, 0.0, 5.0]));
}

#[test]
fn the_profile_has_its_grades_and_its_curve() {
    let data = data(&page(&collected([alignment()])), &LIMITS);
    let (samples, breaks) = (&data["routes"][0]["samples"], &data["routes"][0]["gradeBreaks"]);
    assert_eq!(column_of(breaks, "grade"), json!([4.0, -4.0, null]));
    assert_eq!([&breaks[1]["curve"], &breaks[1]["radius"]], [&json!([0.0, 40.0]), &json!(500.0)]);
    // The crest lies 40 m × 8% / 8 under its grade break.
    let row = samples["distance"].as_array().unwrap().iter().position(|distance| distance == 20.0).unwrap();
    assert_eq!([&samples["design"][row], &samples["east"][row], &samples["aheadEast"][row]], [11.6, 50.0, 1.0]);
    assert_eq!(samples["ground"], json!([]));
}

#[test]
fn sections_come_in_order_and_give_the_profile_its_ground() {
    let route = Route::designed(straight()).unwrap();
    let section = |distance_m: f64| {
        let points = [[0.0, 0.0], [5.0, -0.1]].map(|values| ShapePoint { values, ..ShapePoint::default() }).to_vec();
        let shapes =
            vec![DesignShape { name: "Carriageway".into(), relative_heights: true, points, ..Default::default() }];
        let ground_lines = vec![GroundLine { name: "g".into(), parts: vec![vec![[-10.0, 8.0], [10.0, 10.0]]] }];
        let section =
            CrossSection { alignment: "本線".into(), distance_m, shapes, ground_lines, ..Default::default() };
        section.to_feature(&route, &mut Warnings::default()).unwrap()
    };
    let contents = collected([section(20.0), section(0.0), section(40.0), alignment()]);
    let whole = &data(&page(&contents), &LIMITS)["routes"][0];
    assert_eq!(column_of(&whole["sections"], "distance"), json!([0.0, 20.0, 40.0]));
    assert_eq!(whole["sections"][1]["lines"][1]["points"], json!([[0.0, 11.6], [5.0, 11.5]]));
    assert!(whole["samples"]["ground"].as_array().unwrap().iter().all(|height| height.is_null() || height == 9.0));

    let thinned = data(&page(&contents), &Limits { section_point_budget: 8, ..LIMITS });
    assert_eq!(column_of(&thinned["routes"][0]["sections"], "distance"), json!([0.0, 40.0]));
    assert!(thinned["notes"][0]["en"].as_str().unwrap().contains("one cross section in 2"));
}

#[test]
fn a_route_without_sections_is_cut_from_the_surfaces() {
    let data = data(&page(&collected([alignment(), terrain(4)])), &LIMITS);
    let points = &data["routes"][0]["sections"][2]["lines"][0]["points"];
    // Heading east, the left is north.
    assert_eq!([&points[0], &points[120]], [&json!([-30.0, 23.0]), &json!([30.0, 17.0])]);
}

#[test]
fn a_dense_surface_becomes_a_grid_and_the_page_says_so() {
    let contents = collected([terrain(20)]);
    let whole = data(&page(&contents), &LIMITS);
    assert_eq!((whole["reliefs"][0]["facets"].as_array().unwrap().len(), &whole["notes"]), (1, &json!([])));
    let thinned = data(&page(&contents), &Limits { face_budget: 799, cell_budget: 2600, ..LIMITS });
    assert_eq!(thinned["reliefs"][0]["facets"], json!([]));
    // The root of 200 m × 200 m / 2600, rounded up.
    assert_eq!(thinned["reliefs"][0]["tiles"][0]["cell"], 3.93);
    assert!(thinned["notes"][0]["ja"].as_str().unwrap().contains("3.93 m"));
}

/// 100 m due east, and level at a height if it has one.
fn centre_line(name: &str, north: f64, height: Option<f64>) -> Feature {
    let ends = [0.0, 100.0].map(|east| Position::east_north(east, north).with_height(height));
    Feature::new("centre_line", Geometry::from_shape(&Shape::LineString(ends.to_vec())).unwrap()).with("name", name)
}

#[test]
fn past_the_budget_a_route_loses_only_its_profile() {
    let lines = [centre_line("A", 10.0, Some(5.0)), centre_line("B", 20.0, Some(5.0)), centre_line("C", 30.0, None)];
    let contents = collected(lines.into_iter().chain([alignment()]));
    let data = data(&page(&contents), &Limits { route_budget: 1, ..LIMITS });
    assert_eq!(column_of(&data["routes"], "name"), json!(["本線", "A", "B", "C"]));
    assert_eq!(column_of(&data["routes"], "interval"), json!([20.0, 20.0, null, null]));
    assert_eq!(data["routes"][3], json!({"name": "C", "length": 100.0, "lines": [2], "course": 2}));
    assert!(data["notes"][0]["en"].as_str().unwrap().contains("1 of 2 centre lines"));
}

#[test]
fn rows_go_to_the_route_that_they_name_and_unusable_ones_are_reported() {
    let row = |route: &str, from_m: f64| Feature::new("fence", None).with("route", route).with("from_distance", from_m);
    let contents = collected([
        row("市道 １号線", 60.0).with("to_distance", 20.0),
        row("市道1号線", 5.0).with("removed_on", "2001-04-01"),
        row("林道", 30.0).with("removed_on", "2999-04-01"),
        row("林道", 1e300),
        centre_line("市道1号線", 0.0, None),
    ]);
    let data = data(&page(&contents), &LIMITS);
    assert_eq!(data["rowLists"], json!([[[0, 20.0, 60.0], [1, 5.0, null]], [[2, 30.0, null]]]));
    assert_eq!(data["routes"][0]["rowList"], 0);
    assert_eq!(data["routes"][1], json!({"name": "林道", "length": 30.0, "lines": [], "rowList": 1}));
    assert_eq!(data["removed"], json!([1]));
    assert!(data["notes"].to_string().contains("no usable distance (1)"));
}

/// Version 1 adds A, B and C. Version 2 moves A, gives B a date and removes C.
struct TwoVersions;

impl History for TwoVersions {
    fn versions(&self) -> Result<Vec<Version>> {
        let text = String::new;
        Ok([2, 1]
            .map(|number| Version {
                number,
                author: text(),
                time: text(),
                message: message!("ledger-version-settle-tags").into(),
                tags: vec![],
            })
            .into())
    }

    fn each_change(&self, version: u64, visit: VisitChange) -> Result<()> {
        let first = ["A", "B", "C"].map(|name| Some(square("island", name, 0.0)));
        let second =
            [Some(square("island", "A", 5.0)), Some(square("island", "B", 0.0).with("installed_on", "2024")), None];
        let sides = if version == 1 { ([None, None, None], first) } else { (first, second) };
        sides.0.into_iter().zip(sides.1).try_for_each(|(before, after)| visit(before, after))
    }
}

#[test]
fn history_stores_only_the_shapes_that_are_not_on_the_map() {
    let contents = collected([square("island", "A", 5.0), square("island", "B", 0.0)]);
    let page = Page { history: Some(&TwoVersions), ..page(&contents) };
    let versions = &data(&page, &LIMITS)["versions"];
    let second = &versions[0]["changes"];
    assert_eq!(versions[0]["counts"], json!({"added": 0, "changed": 2, "removed": 1}));
    assert_eq!(column_of(second, "before"), json!([2, null, 3]));
    assert_eq!(column_of(second, "after"), json!([0, 1, null]));
    assert_eq!(column_of(second, "reshaped"), json!([true, false, false]));
    assert_eq!(second[1]["columns"], json!([["installed_on", "設置日", "", "2024"]]));
    assert_eq!(versions[1]["addedAsShown"], json!([1]));
    assert_eq!(column_of(&versions[1]["changes"], "name"), json!(["A", "C"]));

    let cut = data(&page, &Limits { change_budget: 3, ..LIMITS });
    assert_eq!([&cut["versions"][1]["counts"]["added"], &cut["versions"][1]["changes"]], [&json!(3), &json!([])]);
    assert_eq!(cut["notes"][0]["en"], "The oldest 2 changes are counted but not drawn or listed.");
}

#[test]
fn past_a_limit_an_export_is_refused_and_a_check_loses_only_its_map() {
    let contents = collected([square("island", "A", 0.0), square("island", &"B".repeat(20_000), 0.0)]);
    let finding = |is_error| Finding {
        rule: "overlap",
        title: message!("check-rule-overlap").into(),
        is_error,
        message: message!("check-mend-line").into(),
        file: None,
        figure: None,
        line: None,
        east_north: None,
    };
    let findings = [finding(false), finding(true)];
    for limits in [
        Limits { feature_limit: 1, ..LIMITS },
        Limits { vertex_limit: 7, ..LIMITS },
        Limits { byte_limit: 20_000, ..LIMITS },
    ] {
        let error = html(&page(&contents), &limits).map(drop).unwrap_err();
        assert_eq!(error.kind(), ErrorKind::Input);
        assert!(error.next_step().unwrap().contains("--bbox"));
        let checked = data(&Page { findings: Some(&findings), ..page(&contents) }, &limits);
        assert_eq!(column_of(&checked["findings"], "is_error"), json!([true, false]));
        assert_eq!(checked["layers"], json!([]));
        assert!(checked["notes"][0]["en"].as_str().unwrap().starts_with("The plan is left out"));
    }
}
