//! The overlay against looking at every metre.

use proptest::prelude::*;
use serde_json::{Value as Json, json};

use super::{Condition, Overlay};
use crate::formats::Contents;
use crate::formats::io::collected::Collected;
use crate::message::Warnings;
use crate::model::Feature;
use crate::model::strategies::config;
use crate::road::catalogue::Catalogue;

fn row(class: &str, from_m: i64, to_m: Option<i64>, value: i64) -> Feature {
    Feature::new(class, None)
        .with("route", "A")
        .with("from_distance", from_m)
        .with("to_distance", to_m)
        .with(class, value)
}

fn overlay(rows: impl IntoIterator<Item = Feature>, having: &[&str]) -> Overlay {
    let mut contents = Collected::new("");
    rows.into_iter().for_each(|row| contents.add(row));
    let layers = contents.layers().to_vec();
    let conditions =
        Vec::from_iter(having.iter().map(|text| Condition::parse(text, &layers, Catalogue::built_in()).unwrap()));
    let mut overlay =
        Overlay::of(&contents, layers, &|_| true, (f64::MIN, f64::MAX), &mut Warnings::default()).unwrap();
    overlay.keep_having(&conditions);
    overlay
}

fn lines(overlay: &Overlay) -> Vec<String> {
    let mut bytes = Vec::new();
    overlay.write_csv(&mut bytes).unwrap();
    String::from_utf8(bytes).unwrap().lines().skip(1).map(str::to_owned).collect()
}

#[test]
fn a_point_is_a_stretch_of_no_length_and_lanes_get_a_line_each() {
    let rows = [row("crack", 0, Some(100), 10), row("crack", 100, Some(50), 45), row("sign", 70, None, 1)];
    assert_eq!(
        lines(&overlay(rows, &[])),
        [
            "A,0,50,50,10,",
            "A,50,70,20,10,",
            "A,50,70,20,45,",
            "A,70,70,0,10,1",
            "A,70,70,0,45,1",
            "A,70,100,30,10,",
            "A,70,100,30,45,"
        ]
    );
}

#[test]
fn a_stretch_is_kept_only_where_every_comparison_is_met() {
    let rows = [row("crack", 0, Some(100), 45), row("crack", 100, Some(300), 40), row("width", 60, Some(400), 5)];
    assert_eq!(lines(&overlay(rows.clone(), &["width＜５．５", "crack.crack>40%"])), ["A,60,100,40,45,5"]);
    assert_eq!(overlay(rows, &["crack≧40"]).length_m(), 300.0);
}

proptest! {
    #![proptest_config(config(64))]

    #[test]
    fn each_metre_has_just_the_rows_that_cover_it(drawn in prop::collection::vec((0..2usize, 0..40i64, 1..15i64), 1..12)) {
        let classes = ["a", "b"];
        let rows = (0..).zip(&drawn).map(|(number, (class, from, length))| row(classes[*class], *from, Some(from + length), number));
        let stretches = json!(overlay(rows, &[]));
        for metre in 0..55 {
            let holds = |it: &&Json| it["from_distance"].as_f64() <= Some(metre as f64) && it["to_distance"].as_f64() > Some(metre as f64);
            let covering = stretches.as_array().unwrap().iter().filter(holds).flat_map(|it| it["features"].as_object().unwrap());
            let mut found = Vec::from_iter(covering.flat_map(|(class, rows)| rows.as_array().unwrap().iter().map(move |row| row["attributes"][class].as_i64().unwrap())));
            found.sort_unstable();
            let expected = (0..).zip(&drawn).filter(|(_, (_, from, length))| (*from..from + length).contains(&metre));
            prop_assert_eq!(found, Vec::from_iter(expected.map(|(number, _)| number)));
        }
    }
}
