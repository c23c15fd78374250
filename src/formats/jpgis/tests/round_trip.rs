//! Tests that what the JPGIS writer writes is read back as the same features.
//!
//! The geometry, the columns with their types, and the metadata of the sources must all survive.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::*;
use crate::formats::io::xml::Element;
use crate::formats::jpgis::write::write_to;
use crate::formats::{Contents, Sink};
use crate::model::geometry::shape::signed_area_m2;
use crate::model::strategies::{config, shape};
use crate::model::{Bounds, Column, ColumnType, Geometry, Position, Shape, StatedCrs, Uid, Value};

fn export(contents: &Collected) -> String {
    let mut bytes = Vec::new();
    let written = write_to(contents, Catalogue::built_in(), &mut bytes).unwrap();
    assert_eq!(written.features, contents.features.len() as u64);
    String::from_utf8(bytes).unwrap()
}

fn in_zone_9(features: impl IntoIterator<Item = Feature>) -> Collected {
    let mut contents = Collected::new("map");
    contents.stated = StatedCrs::Known("9".parse().unwrap());
    features.into_iter().for_each(|feature| contents.feature(feature).unwrap());
    contents
}

fn with_shape(class: &str, shape: Shape) -> Feature {
    Feature::new(class, Geometry::from_shape(&shape).unwrap())
}

#[test]
fn neighbours_share_one_curve_and_run_counter_clockwise() {
    let clockwise = |south, north| Bounds { west: 0.0, south, east: 20.0, north }.ring().into_iter().rev().collect();
    let areas = [("carriageway", 0.0, 7.0), ("sidewalk", 7.0, 9.0), ("bridge", 0.0, 9.0)];
    let text = export(&in_zone_9(
        areas.map(|(class, south, north)| with_shape(class, Shape::Polygon(vec![clockwise(south, north)]))),
    ));
    let root = Element::parse(&text).unwrap();
    let count = |name| root.descendants().filter(|element| element.name() == name).count();
    assert_eq!([count("GM_Curve"), count("GM_OrientableCurve")], [4, 1]);
    let back = read(&text).unwrap();
    assert!(back.features.iter().all(|area| signed_area_m2(area.geometry.as_ref().unwrap().shape().paths()[0]) > 0.0));
}

#[test]
fn a_mile_post_goes_out_in_degrees_with_labels() {
    let post = with_shape("mile_post", Shape::Point(Position::default()));
    let text = export(&in_zone_9([post.with("road_status", "旧道").with("installed_on", "1999-04")]));
    // The origin of zone 9 is 36° N, 139°50′ E.
    for part in
        [">36.00000000000 139.83333333333<", "rf.MilePost.oldAndNew>旧道<", "calDate>1999 04<", ">JGD2011 / (B, L)<"]
    {
        assert!(text.contains(part), "{part}");
    }
}

#[test]
fn damaged_metadata_of_a_source_stops_an_export() {
    let mut contents = Collected::new("map");
    contents.extra("jpgis", r#"[["地図名","#.into());
    let error = crate::formats::jpgis::write::write_to(&contents, Catalogue::built_in(), Vec::new()).unwrap_err();
    assert_eq!(error.id(), "jpgis-damaged-metadata");
}

/// Features whose classes, columns and values are easily mistaken for a part of the file's own structure.
fn awkward_features() -> impl Strategy<Value = Collected> {
    const CLASSES: &[&str] = &["排水 <ます>", "排水__ます_", "GM_Point", "dataset", "bridge", "mile_post"];
    const COLUMNS: &[&str] =
        &["name", "installed_on", "removed_on", "installed on", "shape", "type", "a.b", "a_b", "uuid", "年"];
    const TEXTS: &[&str] = &["", " a\tb\r\n", "</x>&amp;", "007", "1994-03", "R6.4.1", "a | b"];
    let texts = vec(proptest::option::of(select(TEXTS)), COLUMNS.len());
    vec((select(CLASSES), shape(), texts, 0.0..9.0), 100).prop_map(|rows| {
        let mut contents = Collected::new("map");
        contents.columns("排水 <ます>", &[Column { name: "点検日".into(), kind: ColumnType::Date }]);
        contents.extra("jpgis", r#"[["地図名","見本"]]"#.into());
        for (number, (class, shape, texts, width)) in (0..).zip(rows) {
            let mut feature = with_shape(class, shape);
            feature.geometry = feature.geometry.filter(|_| number % 9 > 0);
            feature.uid = Some(Uid::derived(&[&i64::to_le_bytes(number)]));
            feature.key = (number % 4 == 0).then(|| format!("key {number}"));
            COLUMNS.iter().zip(texts).for_each(|(column, text)| feature.set(*column, text));
            let feature = feature.with("lanes", number).with("width", width).with("lit", number % 2 == 0);
            contents.feature(feature.with("photo", Value::Blob(vec![0, 255, number as u8]))).unwrap();
        }
        contents
    })
}

#[test]
fn any_class_comes_back_with_its_uid_columns_and_types() {
    proptest!(config(3), |(contents in awkward_features())| assert_comes_back(contents));
}

fn assert_comes_back(contents: Collected) {
    let back = read(&export(&contents)).unwrap();
    assert!(back.own_export);
    assert_eq!((&back.layers, &back.dataset), (&contents.layers, &contents.dataset));
    let plain = |mut feature: Feature| {
        feature.attributes.sort_by(|a, b| a.0.cmp(&b.0));
        // Rings may have been turned round.
        let paths = feature.geometry.take().map(|geometry| {
            let forwards = |path: &[Position]| path.len() < 4 || path[1].east < path[path.len() - 2].east;
            let turned =
                |path: &[Position]| if forwards(path) { path.to_vec() } else { path.iter().rev().copied().collect() };
            (geometry.kind(), geometry.shape().paths().into_iter().map(turned).collect::<Vec<_>>())
        });
        (feature, paths)
    };
    for layer in &contents.layers {
        let [before, after] = [&contents, &back].map(|side| side.all(&layer.class).unwrap());
        assert_eq!(before.len(), after.len());
        before.into_iter().zip(after).for_each(|(before, after)| assert_eq!(plain(after), plain(before)));
    }
}
