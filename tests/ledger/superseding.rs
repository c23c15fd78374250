//! New pavement laid over old with `--supersede`. The strips are 7 m wide, so each area is seven times a length.

use serde_json::{Value, json};

use crate::common::{Office, counts};

fn lay(office: &Office, dataset: &str, (from_m, to_m): (u32, u32), day: &str, flags: &[&str]) -> Value {
    let outline = format!("POLYGON(({from_m} 0,{to_m} 0,{to_m} 7,{from_m} 7,{from_m} 0))");
    office.write("車道部.csv", format!("gis_id,installed_on,WKT\n{dataset},{day},\"{outline}\"\n"));
    office.json(&[&["import", "車道部.csv", "--crs", "9", "--dataset", dataset], flags].concat())
}

fn with_road() -> Office {
    let office = Office::new();
    lay(&office, "old", (0, 100), "2010-03-01", &[]);
    office
}

fn area_m2(office: &Office, flags: &[&str]) -> Value {
    office.json(&[&["report"], flags].concat())["areas"]["carriageway"].clone()
}

#[test]
fn each_day_shows_one_layer_of_pavement() {
    let office = with_road();
    let uid: String = office.ask("SELECT uid FROM carriageway");
    assert_eq!(counts(&lay(&office, "a", (40, 60), "2015-03-01", &["--supersede"])), [2, 1, 0]);
    assert_eq!(counts(&lay(&office, "b", (50, 150), "2020-03-01", &["--supersede"])), [3, 2, 0]);
    let areas = ["2012", "2016", "2021"].map(|year| area_m2(&office, &["--on", year]));
    assert_eq!((areas, area_m2(&office, &[])), ([json!(700.0), json!(700.0), json!(1050.0)], json!(1050.0)));
    assert_eq!(office.ask::<String>("SELECT uid FROM carriageway WHERE gis_id = 'old' AND removed_on ISNULL"), uid);
    assert_eq!(area_m2(&office, &["--dataset", "old"]), 280.0);
    assert!(!office.run(&["check"]).out.contains("overlap"));
}

#[test]
fn a_forgotten_flag_can_be_given_later_and_no_import_undoes_the_cut() {
    let office = with_road();
    assert!(lay(&office, "a", (50, 150), "2020-03-01", &[])["warnings"].to_string().contains("--supersede"));
    assert_eq!(counts(&lay(&office, "a", (50, 150), "2020-03-01", &["--supersede"])), [1, 1, 0]);
    assert_eq!(lay(&office, "a", (50, 150), "2020-03-01", &["--supersede"])["version"], Value::Null);
    assert_eq!(lay(&office, "old", (0, 100), "2010-03-01", &["--supersede"])["version"], Value::Null);
    office.run(&["revert", "3"]);
    assert_eq!(area_m2(&office, &[]), 1400.0);
}

#[test]
fn a_neighbour_is_no_overlap_and_a_newer_area_is_not_cut() {
    let office = with_road();
    assert!(!lay(&office, "next", (100, 200), "2020-03-01", &[])["warnings"].to_string().contains("--supersede"));
    let earlier = lay(&office, "earlier", (0, 50), "1990-03-01", &["--supersede"]);
    assert!(counts(&earlier) == [1, 0, 0] && earlier["warnings"].to_string().contains("installed later"));
}

#[test]
fn an_undated_plan_needs_a_day_and_a_wholly_covered_area_stays_whole() {
    let office = with_road();
    office.write("new/車道部.csv", "gis_id,WKT\nN,\"POLYGON((-5 -1,105 -1,105 9,-5 9,-5 -1))\"\n");
    assert!(office.exits(2, &["import", "new/車道部.csv", "--supersede"]).err.contains("--on"));
    assert_eq!(counts(&office.json(&["import", "new/車道部.csv", "--supersede", "--on", "R2.4.1"])), [1, 1, 0]);
    assert_eq!(["2020-03-31", "2020-04-01"].map(|day| area_m2(&office, &["--on", day])), [700.0, 1100.0]);
}

#[test]
fn an_edition_with_another_date_or_outline_is_cut_anew() {
    let office = with_road();
    lay(&office, "a", (20, 60), "2020-03-01", &["--supersede"]);
    assert!(lay(&office, "a", (20, 40), "2020-09-01", &[])["warnings"].to_string().contains("anew"));
    lay(&office, "a", (20, 40), "2020-09-01", &["--supersede"]);
    assert_eq!(["2019", "2020-06-01", "2021"].map(|day| area_m2(&office, &["--on", day])), [700.0; 3]);
    assert_eq!(lay(&office, "a", (20, 40), "2020-09-01", &["--supersede"])["version"], Value::Null);
}

#[test]
fn an_area_that_got_its_whole_shape_back_is_not_counted_twice() {
    let office = with_road();
    office.run(&["export", "before.csv"]);
    lay(&office, "a", (20, 40), "2020-03-01", &["--supersede"]);
    assert!(office.run(&["import", "before.csv", "--replace"]).err.contains("--supersede"));
    assert_eq!(counts(&lay(&office, "a", (20, 40), "2020-03-01", &["--supersede"])), [0, 1, 0]);
    assert_eq!(["2019", "2021"].map(|day| area_m2(&office, &["--on", day])), [700.0; 2]);
}

#[test]
fn the_next_repair_does_not_replace_the_last_although_it_has_its_name_and_key() {
    let office = Office::new();
    for (code, day, from_m, to_m) in [(0, 2022, 20, 40), (4, 2025, 45, 70)] {
        office.write(
            "車道部.csv",
            format!("gis_id,installed_on,WKT\n1,{day},\"POLYGON(({from_m} 0,{to_m} 0,{to_m} 7,{from_m} 0))\"\n"),
        );
        office.exits(code, &["import", "車道部.csv", "--crs", "9"]);
    }
}
