//! Lending a drawing, and merging its return.

use serde_json::json;

use crate::common::{LEDGER, Office, counts};
use crate::{column, rows, uid_of, with_sidewalks};

/// The contractor has a ledger of their own in place of CAD, and returns its export.
fn returned(office: &Office, edit: &str) {
    let contractor = Office::new();
    contractor.run(&["import", office.path("LENT.P21").to_str().unwrap(), "--crs", "9"]);
    contractor.commit(edit);
    contractor.run(&["export", office.path("BACK.P21").to_str().unwrap()]);
}

const MERGE: [&str; 4] = ["import", "BACK.P21", "--base", "LENT.P21"];

#[test]
fn only_the_contractors_changes_are_applied() {
    let office = with_sidewalks();
    office.run(&["export", "LENT.P21", "--bbox", "0,0,150,10"]);
    returned(
        &office,
        "UPDATE sidewalk SET width = 8 WHERE gis_id = 'S1'; INSERT INTO sidewalk (geom, gis_id) SELECT geom, 'N1' FROM sidewalk WHERE gis_id = 'S1';
         DELETE FROM sidewalk WHERE gis_id = 'S2'",
    );
    office.commit("UPDATE sidewalk SET name = '駅東' WHERE gis_id = 'S1'");
    assert_eq!(counts(&office.json(&MERGE)), [1, 1, 1]);
    assert_eq!(
        office.ask::<String>("SELECT group_concat(gis_id || ifnull(name || width, '')) FROM sidewalk"),
        "S1駅東8,S3公園前4,N1"
    );
    assert_eq!(office.json(&MERGE)["version"], json!(null), "merging it twice adds nothing");
    office.run(&["verify"]);
}

#[test]
fn a_drawing_that_comes_back_untouched_undoes_nothing() {
    let office = with_sidewalks();
    office.run(&["export", "LENT.P21"]);
    office.run(&["export", "BACK.sfz"]);
    office.commit("DELETE FROM sidewalk WHERE fid = 1; UPDATE sidewalk SET width = NULL, geom = (SELECT geom FROM sidewalk WHERE fid = 3)");
    let before = rows(&office.connect(), "sidewalk");
    assert_eq!(office.json(&["import", "BACK.sfz", "--base", "LENT.P21"])["version"], json!(null));
    assert_eq!(rows(&office.connect(), "sidewalk"), before);
}

#[test]
fn clashes_change_nothing_until_they_are_settled() {
    let office = with_sidewalks();
    office.run(&["export", "LENT.P21"]);
    returned(&office, "UPDATE sidewalk SET width = 8 WHERE gis_id != 'S2'; DELETE FROM sidewalk WHERE gis_id = 'S2'");
    let second = uid_of(&office, "S2");
    office.commit("UPDATE sidewalk SET width = 9; DELETE FROM sidewalk WHERE gis_id = 'S3'");
    let before = office.read(LEDGER);
    assert_eq!(office.json_exiting(4, &MERGE)["conflicts"].as_array().unwrap().len(), 3);
    assert_eq!(office.read(LEDGER), before);
    office.run(&[&MERGE[..], &["--resolve", "theirs", "--resolve", &format!("{second}=ours")]].concat());
    let mut widths = column(&office, "width", &[]);
    widths.sort_by_key(|width| width.as_i64());
    assert_eq!(widths, [8, 8, 9]);
    assert_eq!(office.json(&["log"])[0]["settled"].as_array().unwrap().len(), 3);
}

#[test]
fn a_base_from_elsewhere_is_refused() {
    let office = with_sidewalks();
    office.write("other.csv", "name,WKT\nA,POINT(5000 0)\n");
    assert!(
        office.exits(3, &["import", "sidewalk.csv", "--base", "other.csv"]).err.contains("no feature of this ledger")
    );
}
