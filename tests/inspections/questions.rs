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

#[test]
fn a_pasted_rating_and_a_layer_under_its_japanese_name_are_understood() {
    let office = Office::with_first_round();
    office.commit("UPDATE inspection SET rating = 'Ⅳ' WHERE facility = 'B1'");
    assert_eq!(office.ask::<String>("SELECT rating FROM inspection WHERE facility = 'B1'"), "IV");
    let renamed = office.commit(&rename_layer("inspection", "点検"));
    assert_eq!(counts(&renamed), [0, 0, 0]);
    assert_eq!(office.drawn(common::LEDGER), ["新橋", "東橋 IV 2023", "西橋 III 2023"]);
}

fn rename_layer(old: &str, new: &str) -> String {
    let registers = ["gpkg_contents", "gpkg_geometry_columns"]
        .map(|register| format!("UPDATE {register} SET table_name = '{new}' WHERE table_name = '{old}';"));
    format!("PRAGMA foreign_keys = OFF; ALTER TABLE {old} RENAME TO {new}; {}", registers.concat())
}

#[test]
fn a_report_on_an_inspection_is_among_the_documents_of_its_bridge() {
    let office = Office::with_first_round();
    office.write("調書.pdf", "report");
    office.run(&[
        "attach",
        "調書.pdf",
        "--to",
        &office.ask::<String>("SELECT uid FROM inspection WHERE facility = 'B1'"),
    ]);
    for (condition, count) in [("gis_id=B2", 0), ("removed_on=2020", 0), ("gis_id=B1", 1)] {
        assert_eq!(office.json(&["extract", "out", "--where", condition])["written"], count);
    }
    assert_eq!(office.read("out/B1 2018 2018-11-06/調書.pdf"), b"report");
    office.run(&["export", "page.html", "--class", "bridge"]);
    assert!(String::from_utf8_lossy(&office.read("page.html")).contains(r#"[["調書.pdf","6"]]"#));
    office.edit("ALTER TABLE document RENAME COLUMN target TO 添付先");
    assert!(office.run(&["commit", "-m", "renamed"]).err.contains("without their column target"));
}

#[test]
fn a_document_that_both_offices_removed_can_be_attached_again() {
    let office = Office::with_first_round();
    office.write("a.pdf", "report");
    office.run(&["attach", "a.pdf", "--to", "B1"]);
    office.run(&["sync", "hub"]);
    office.run(&["clone", "hub", "--ledger", "b.gpkg"]);
    office.run(&["revert", "3", "--ledger", "b.gpkg", "--author", "支所"]);
    office.run(&["sync", "--ledger", "b.gpkg"]);
    office.run(&["revert", "3"]);
    office.run(&["attach", "a.pdf", "--to", "B1"]);
    office.run(&["sync"]);
    assert_eq!(office.json(&["extract", "out"])["written"], 1);
    assert_eq!(office.json(&["extract", "none", "--where", "gis_id="])["written"], 0);
}
