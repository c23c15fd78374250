//! The totals against plain arithmetic.

use chrono::NaiveDate;
use proptest::prelude::*;
use serde_json::{Value as Json, json};

use super::Totals;
use crate::formats::io::collected::Collected;
use crate::message::Warnings;
use crate::model::strategies::config;
use crate::model::{Feature, Uid};
use crate::report::Register;
use crate::road::statutory::Section;

fn day(text: &str) -> NaiveDate {
    text.parse().unwrap()
}

fn section(route: &str, number: i64, length_m: f64, width_m: f64) -> Feature {
    let uid = Some(Uid::derived(&[route.as_bytes(), &number.to_le_bytes()]));
    let row = Feature { uid, ..Feature::new("road_section", None) }.with("route", route).with("section_number", number);
    row.with("length", length_m).with("carriageway_width", width_m).with("roadway_width", width_m)
}

fn totals_on(text: &str, rows: &[Feature]) -> Totals {
    let mut register = Collected::new("");
    register.add(Feature::new("route", None).with("name", "県道１号").with("road_kind", "都道府県道"));
    let sections = Vec::from_iter(rows.iter().map(Section::of));
    Totals::on(day(text), &sections, &Register::on(&register, day(text)).unwrap(), &mut Warnings::default())
}

fn totals(rows: &[Feature]) -> Json {
    json!(totals_on("2026-04-01", rows))
}

#[test]
fn each_tax_has_its_own_least_width_and_takes_bridges_of_any() {
    let totals = totals(&[
        section("町道", 1, 100.0, 1.4),
        section("町道", 2, 200.0, 1.5),
        section("町道", 3, 300.0, 2.5),
        section("町道", 4, 5.0, 1.0).with("structure", "木橋"),
        section("町道", 5, 900.0, 7.0).with("toll", true),
        section("県道1号", 1, 40.0, 2.0),
        section("県道1号", 2, 60.0, 3.0),
    ]);
    let base = |tax: &str| [&totals[tax]["length"], &totals[tax]["area"]].map(|number| number.as_f64().unwrap());
    assert_eq!(base("allocation_tax"), [200.0 + 300.0 + 5.0 + 40.0 + 60.0, 300.0 + 750.0 + 5.0 + 180.0]);
    assert_eq!(base("transfer_tax"), [300.0 + 5.0 + 60.0, 750.0 + 5.0 + 180.0]);
    assert_eq!(totals["transfer_tax"]["classes"]["wooden_bridge"], json!({"length": 5.0, "area": 5.0}));
    assert_eq!(totals["road_kinds"][0]["road_kind"], "都道府県道");
}

#[test]
fn a_section_counts_from_the_day_that_it_opens_until_the_day_that_it_goes() {
    let rows = [section("A", 1, 10.0, 4.0).with("opened_on", "2026-04-01").with("removed_on", "2027-04")];
    let lengths = |text| {
        let totals = json!(totals_on(text, &rows));
        ["unopened", "actual"].map(|key| totals["length"][key].as_f64().unwrap())
    };
    assert_eq!(
        ["2026-03-31", "2026-04-01", "2027-03-31", "2027-04-01"].map(lengths),
        [[10.0, 0.0], [0.0, 10.0], [0.0, 10.0], [0.0; 2]]
    );
}

#[test]
fn what_is_lacking_is_named_and_never_guessed() {
    let totals = totals(&[
        section("A", 1, 10.0, 4.0).with("carriageway_width", None::<f64>).with("improved", "改良済"),
        section("A", 2, 20.0, 4.0).with("usage", "不通"),
        section("A", 3, 0.0, 4.0)
            .with("length", None::<f64>)
            .with("length_as_written", "約30")
            .with("from_distance", 0.0)
            .with("to_distance", 9.0),
    ]);
    assert_eq!(
        [&totals["length"]["total"], &totals["unclassified"], &totals["area"]["carriageway"]],
        [10.0, 10.0, 0.0]
    );
    let first_lack = |number: &str| {
        let named = totals["incomplete"].as_array().unwrap().iter().find(|it| it["section_number"] == number);
        named.unwrap()["columns"][0].clone()
    };
    assert_eq!(["1", "2", "3"].map(first_lack), ["carriageway_width", "usage", "length"]);
}

#[test]
fn a_table_that_was_imported_afresh_has_gained_only_what_is_new() {
    let afresh = |row: Feature| Feature { uid: Some(Uid::derived(&[&row.uid.unwrap().0])), ..row };
    let earlier = [section("A", 1, 10.0, 4.0), section("A", 2, 20.0, 4.0)];
    let later = [section("A", 1, 10.0, 4.0), section("A", 2, 18.0, 4.0), section("A", 3, 7.0, 4.0)].map(afresh);
    let (mut totals, on) = (totals_on("2026-04-01", &later), day("2026-04-01"));
    totals.compare((&earlier.each_ref().map(Section::of), on), (&later.each_ref().map(Section::of), on));
    assert_eq!(
        json!(totals)["changes"],
        json!([{"route": "A", "before": 30.0, "gained": 7.0, "lost": 2.0, "after": 35.0}])
    );
}

proptest! {
    #![proptest_config(config(64))]

    #[test]
    fn every_breakdown_comes_to_the_actual_length(drawn in prop::collection::vec((1..40_000i64, 0..250i64, 0..4usize, 0..3usize), 1..200)) {
        let row = |(number, (decimetres, width, usage, state)): (i64, &(i64, i64, usize, usize))| {
            let row = section(["A", "B", "県道1号"][*state], number, *decimetres as f64 / 10.0, *width as f64 / 10.0);
            let row = row.with("usage", [None, Some("実延長"), Some("重用"), Some("渡船")][*usage]).with("structure", [None, Some("橋"), Some("トンネル")][*state]);
            row.with("improved", [None, Some("改良済"), Some("未改良")][number as usize % 3]).with("surface", (number % 2 == 0).then_some("砂利"))
        };
        let totals = totals(&Vec::from_iter((0..).zip(&drawn).map(row)));
        let actual: i64 = drawn.iter().filter(|it| it.2 < 2).map(|it| it.0).sum();
        prop_assert_eq!(&totals["length"]["actual"], actual as f64 / 10.0);
        let decimetres = |number: &Json| (number.as_f64().unwrap() * 10.0).round() as i64;
        let sum = |key: &str| totals[key].as_object().unwrap().values().map(decimetres).sum::<i64>();
        let of_each = |key: &str| totals[key].as_array().unwrap().iter().map(|it| decimetres(&it["length"]["actual"])).sum();
        let by_width = sum("improved") + sum("unimproved") + decimetres(&totals["unclassified"]);
        prop_assert_eq!([sum("structures"), sum("surfaces"), by_width, of_each("routes"), of_each("road_kinds")], [actual; 5]);
    }
}
