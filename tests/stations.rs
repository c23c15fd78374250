//! `locate` and `derive` on the example design.

mod common;

use common::{Office, counts, example};
use serde_json::{Value, json};

fn number(found: &Value, key: &str) -> f64 {
    found[key].as_f64().unwrap()
}

#[test]
fn a_station_and_its_position_lead_to_each_other_also_through_roadgm() {
    let office = Office::with_design();
    let found = office.json(&["locate", "No.17+5", "--offset", "-3.5"]);
    // The brake adds 5 m to the stations.
    assert_eq!(found["distance"], json!(340.0));
    office.run(&["export", "road.xml", "--format", "roadgm"]);
    let other = Office::new();
    other.run(&["import", office.path("road.xml").to_str().unwrap()]);
    for [first, second] in [["north", "east"], ["lat", "lon"]] {
        let flags = [first, second].map(|key| format!("--{key}={}", found[key]));
        let back = other.json(&["locate", &flags[0], &flags[1]]);
        assert_eq!(back["station"], "No.17+5");
        for key in ["offset", "bearing", "height", "slope_left", "slope_right"] {
            assert!((number(&back, key) - number(&found, key)).abs() < 1e-4, "{key}");
        }
    }
}

#[test]
fn a_place_that_is_not_on_the_route_is_exit_3_and_half_a_place_is_exit_2() {
    let office = Office::with_design();
    for words in [&["No.14+12"][..], &["-5"], &["5", "--route", "other"], &["--north", "-24600", "--east", "46300"]] {
        office.exits(3, &[&["locate"][..], words].concat());
    }
    for words in [&[][..], &["--north", "1"], &["No.1", "--east", "1"], &["No.1", "--offset", "NaN"]] {
        office.exits(2, &[&["locate"][..], words].concat());
    }
}

#[test]
fn deriving_a_revised_design_updates_the_same_features_and_keeps_their_columns() {
    let office = Office::with_design();
    office.run(&["derive"]);
    assert_eq!(office.json(&["derive"])["version"], Value::Null);
    office.commit("UPDATE sidewalk SET gis_id = 'S1', installed_on = '2020'");
    office.run(&["import", &example("revised/design.xml")]);
    let [added, changed, removed] = counts(&office.json(&["derive"]));
    assert!((added, removed) == (0, 0) && changed > 0);
    assert_eq!(office.ask::<String>("SELECT gis_id || installed_on FROM sidewalk"), "S12020");
}
