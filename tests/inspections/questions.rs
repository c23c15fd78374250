//! What the ledger answers about its inspections, and what it gives QGIS.

use super::*;

fn with_two_rounds() -> Office {
    let office = Office::with_first_round();
    office.table("2巡目.csv", "施設ID,点検年度,判定区分\nB1,R3,Ⅳ\n", &[]);
    office
}

#[test]
fn the_list_is_narrowed_by_rating_term_and_trend() {
    let office = with_two_rounds();
    let (east, west) = ("東橋 2021:IV 2018:II", "西橋 2018:III");
    assert_eq!(office.records(&[]), [east, west, "新橋"]);
    assert_eq!(office.records(&["--rating", "Ⅲ"]), [west]);
    assert_eq!(office.records(&["--overdue"]), [west]);
    assert_eq!(office.records(&["--due"]), [east, west]);
    assert_eq!(office.records(&["--worsened"]), [east]);
    assert_eq!(office.records(&["--dataset", "2巡目"]), [east]);
    assert_eq!(office.records(&["--at", "2", "--where", "gis_id=B1"]), ["東橋 2018:II"]);
}

#[test]
fn a_removed_bridge_is_not_due_and_keeps_its_inspections() {
    let office = with_two_rounds();
    office.edit("UPDATE bridge SET removed_on = '2022-05-01' WHERE gis_id = 'B2'");
    office.run(&["commit", "-m", "removed"]);
    assert!(office.records(&["--overdue"]).is_empty());
    assert_eq!(office.drawn(common::LEDGER), ["新橋", "東橋 IV 2026"]);
    assert_eq!(office.json(&["inspections", "--on", "2020-01-01"])[0]["name"], "西橋");
}

#[test]
fn the_report_lists_a_bridge_with_its_own_route_length_year_and_rating() {
    let report = with_two_rounds().json(&["report"]);
    let found = ["name", "route", "length", "installed_on", "fiscal_year", "rating"]
        .map(|key| report["structures"][0][key].clone());
    assert_eq!(Value::from_iter(found), serde_json::json!(["東橋", "東線", 12.5, "1972", 2021, "IV"]));
}

#[test]
fn the_view_for_qgis_follows_edits_clones_and_reverts() {
    let office = Office::with_first_round();
    office.edit("INSERT INTO inspection (facility, inspected_on, rating) VALUES ('B1', '2024-02-01', 'III'), ('B2', '2024-05-01', NULL)");
    let expected = ["新橋", "東橋 III 2028", "西橋 III 2023"];
    assert_eq!(office.drawn(common::LEDGER), expected);
    office.run(&["commit", "-m", "inspected"]);
    assert!(!office.json(&["sync", "hub"])["warnings"].to_string().contains("bridge_rating"));
    office.run(&["clone", "hub", "--ledger", "b.gpkg"]);
    assert_eq!(office.drawn("b.gpkg"), expected);
    office.run(&["revert", "3"]);
    assert_eq!(office.drawn(common::LEDGER), ["新橋", "東橋 II 2023", "西橋 III 2023"]);
    office.run(&["verify"]);
}

#[test]
fn an_export_of_inspections_comes_back_unchanged() {
    let office = with_two_rounds();
    for file in ["out.csv", "out.xlsx", "out.gpkg", "out.geojson"] {
        office.run(&["export", file]);
        assert_eq!(counts(&office.json(&["import", file])), [0, 0, 0], "{file}");
    }
}
