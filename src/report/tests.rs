//! Reports on a small road whose figures can be worked out by hand.

use std::io::Read;

use serde_json::{Value as Json, json};

use super::workbook::{self, Caption};
use super::*;
use crate::formats::Sink;
use crate::formats::io::collected::Collected;
use crate::message::{Language, Warnings};
use crate::model::geometry::wkt;
use crate::model::{Crs, Feature, Uid};
use crate::road::{Alignment, Curve, DesignShape, Element, GradePoint, Point, Profile, ShapePoint, VerticalCurve};

const NAME: &str = "<r>=1+1</r>";

/// 100 m to the north, then a quarter circle of 200 m radius to the right. It rises at 2% and falls at 4%.
fn alignment() -> Alignment {
    let point = Point::north_east;
    let arc = Curve::Arc { clockwise: true, centre: point(100.0, 200.0), radius_m: None };
    let grade_point = |distance_m, height_m, curve| GradePoint { distance_m, height_m, curve };
    let crest = Some(VerticalCurve::Parabola { length_m: 60.0 });
    let points = vec![grade_point(0.0, 10.0, None), grade_point(200.0, 14.0, crest), grade_point(450.0, 4.0, None)];
    Alignment {
        name: NAME.into(),
        elements: vec![
            Element { start: point(0.0, 0.0), end: point(100.0, 0.0), length_m: None, curve: Curve::Line },
            Element { start: point(100.0, 0.0), end: point(300.0, 200.0), length_m: None, curve: arc },
        ],
        profiles: vec![Profile { name: "P".into(), points }],
        ..Alignment::default()
    }
}

fn section(distance_m: f64, lane_m: f64, skew_degrees: Option<f64>) -> CrossSection {
    let shape = |name: &str, offsets: &[f64]| DesignShape {
        name: name.into(),
        points: offsets.iter().map(|offset| ShapePoint { values: [*offset, 10.0], ..ShapePoint::default() }).collect(),
        ..DesignShape::default()
    };
    let shapes = vec![
        shape("Carriageway", &[0.0, -lane_m]),
        shape("Carriageway", &[0.0, lane_m]),
        shape("RoadShoulder", &[lane_m, lane_m + 1.0]),
        DesignShape {
            item: Some("路体盛土".into()),
            area_m2: Some(5.0),
            volume_m3: Some(100.0),
            ..shape("areaFill", &[])
        },
        DesignShape { area_m2: Some(120.0), ..shape("Pavement", &[]) },
    ];
    CrossSection { alignment: NAME.into(), distance_m, skew_degrees, shapes, ..CrossSection::default() }
}

fn drawn(class: &str, name: &str, shape: &str) -> Feature {
    Feature::new(class, wkt::parse(shape).unwrap()).with("name", name)
}

fn contents() -> Collected {
    let (mut contents, mut warnings) = (Collected::new("design"), Warnings::default());
    let route = Route::designed(alignment()).unwrap();
    let mut features = vec![alignment().to_feature(&mut warnings).unwrap()];
    for section in [section(0.0, 3.5, None), section(20.0, 3.25, None), section(40.0, 6.0, Some(30.0))] {
        features.push(section.to_feature(&route, &mut warnings).unwrap());
    }
    features.extend([
        drawn("bridge", "第一橋", "POLYGON ((-4 30,4 30,4 55,-4 55,-4 30))"),
        drawn("tunnel", "遠方", "POLYGON ((900 0,910 0,910 10,900 0))"),
        drawn(CENTRE_LINE, "市道", "LINESTRING (-100 40,-100 140)"),
        // The two halves of a road that narrows from 8 m to 5 m.
        drawn("carriageway", "左", "POLYGON ((-104 40,-100 40,-100 140,-102 140,-102 90,-104 90,-104 40))"),
        drawn("carriageway", "右", "POLYGON ((-100 40,-96 40,-96 90,-97 90,-97 140,-100 140,-100 40))"),
    ]);
    for (number, feature) in (0u8..).zip(features) {
        contents.feature(Feature { uid: Some(Uid::derived(&[&[number]])), ..feature }).unwrap();
    }
    contents
}

fn report(range: Option<(f64, f64)>) -> Figures {
    let contents = contents();
    let routes = Routes::new(contents.features.clone(), Crs::Local).unwrap();
    let stretch = range.map(|(from_m, to_m)| Span::new(routes.choose(Some(NAME), None).unwrap(), from_m, to_m));
    Figures::of(&contents, &routes, stretch, usize::MAX, chrono::NaiveDate::MAX, Catalogue::built_in()).unwrap()
}

fn picked(object: &Json, keys: &str) -> Json {
    keys.split(' ').map(|key| object[key].clone()).collect()
}

const FIGURES: &str = "start end length min_radius max_grade min_carriageway_width";

#[test]
fn a_designed_route_has_its_figures_and_tables() {
    let route = &json!(report(None))["routes"][0];
    assert_eq!(picked(route, FIGURES), json!(["No.0", "No.20+14.159", 414.159265, 200.0, 4.0, 6.0]));
    assert_eq!(picked(&route["elements"][1], "type turn start start_radius"), json!(["arc", "right", "No.5", 200.0]));
    // The radius is the length over the change of grade, and the crest lies L Δ / 8 below the grade point.
    assert_eq!(
        picked(&route["vertical_curves"][1], "grade_in grade_out length radius"),
        json!([2.0, -4.0, 60.0, 1000.0])
    );
    assert_eq!(picked(&route["stations"][10], "station height"), json!(["No.10", 13.55]));
    assert_eq!(picked(&route["stations"][21], "north east bearing"), json!([300.0, 200.0, 90.0]));
}

#[test]
fn a_drawn_route_is_measured_across_its_carriageway() {
    let route = &json!(report(None))["routes"][1];
    assert_eq!(picked(route, FIGURES), json!(["No.0", "No.5", 100.0, null, null, 5.0]));
    assert_eq!(picked(route, "width_measured_on elements"), json!(["areas", []]));
}

#[test]
fn classes_structures_and_quantities_are_summed() {
    let report = json!(report(None));
    assert_eq!(report["areas"], json!({"bridge": 200.0, "carriageway": 650.0, "tunnel": 50.0}));
    let structures = [0, 1].map(|index| picked(&report["structures"][index], "name route from to length"));
    assert_eq!(
        structures,
        [json!(["第一橋", NAME, "No.1+10", "No.2+15", 25.0]), json!(["遠方", null, null, null, null])]
    );
    let quantities = [0, 1].map(|index| picked(&report["quantities"][index], "item volume area"));
    assert_eq!(quantities, [json!(["舗装", null, 360.0]), json!(["路体盛土", 300.0, null])]);
}

#[test]
fn a_stretch_limits_the_route_and_its_quantities() {
    let report = json!(report(Some((20.0, 0.0))));
    assert_eq!(report["routes"].as_array().unwrap().len(), 1);
    assert_eq!(picked(&report["routes"][0], FIGURES), json!(["No.0", "No.1", 20.0, null, 2.0, 6.5]));
    assert_eq!(report["quantities"][1]["volume"], 100.0);
}

#[test]
fn every_column_of_every_table_shows_a_member_of_the_report() {
    for table in report(None).tables() {
        // A column whose member is misspelt falls back on the route's name, or stays blank.
        assert!(table.rows.iter().all(|row| row[1..].iter().all(|cell| *cell != NAME.into())), "{:?}", table.title);
        assert!(!table.rows.is_empty(), "{:?}", table.title);
    }
}

#[test]
fn the_workbook_holds_numbers_as_numbers_and_text_as_text() {
    let caption = Caption {
        ledger: "a.gpkg".into(),
        version: 7,
        date: Some("2024-04-01".into()),
        crs: Crs::Local,
        conditions: Vec::new(),
    };
    let bytes = workbook::bytes(&report(None).tables(), &caption, Language::Japanese).unwrap();
    let mut zip = zip::ZipArchive::new(std::io::Cursor::new(bytes)).unwrap();
    let mut part = |name: &str| {
        let mut xml = String::new();
        zip.by_name(name).unwrap().read_to_string(&mut xml).unwrap();
        xml
    };
    let (strings, routes) = (part("xl/sharedStrings.xml"), part("xl/worksheets/sheet1.xml"));
    for text in ["&lt;r&gt;=1+1&lt;/r&gt;", "第7版（2024-04-01）", "最小曲線半径\n(m)", "円曲線"] {
        assert!(strings.contains(text), "{text}");
    }
    assert!(routes.contains("<v>414.159265</v>") && !routes.contains("<f>"));
    // Excel limits the length and the characters of a sheet's name in English too.
    workbook::bytes(&report(None).tables(), &caption, Language::English).unwrap();
}
