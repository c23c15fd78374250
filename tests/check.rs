//! `check` and `catalogue`, as a user runs them.

mod common;

use common::{LEDGER, Office, counts, example};
use serde_json::Value;

const PLAN: &str = "納品/DRAWINGF/PLAN.P21";

fn with_delivery() -> Office {
    let office = Office::new();
    for (from, to) in [
        ("plan/PLAN.P21", PLAN),
        ("plan/PLAN.SAF", "納品/DRAWINGF/PLAN.SAF"),
        ("design.xml", "納品/BIMCIM/BIMCIM_MODEL/ALIGNMENT_GEOMETRY/線形.xml"),
    ] {
        office.write(to, std::fs::read(example(from)).unwrap());
    }
    office
}

fn rules(findings: &Value) -> Vec<&str> {
    findings.as_array().unwrap().iter().map(|finding| finding["rule"].as_str().unwrap()).collect()
}

#[test]
fn a_delivery_is_checked_past_a_broken_file_and_makes_no_ledger() {
    let office = with_delivery();
    assert_eq!(rules(&office.json(&["check", "納品"])), ["missing-document"]);
    office.write("納品/DRAWINGF/CUT.P21", &office.read(PLAN)[..2000]);
    office.write("納品/Photo/1.JPG", "");
    let found = office.json_exiting(1, &["check", "納品", "--output", "結果.csv"]);
    assert_eq!(rules(&found), ["folder-name", "missing-document", "unreadable"]);
    assert_eq!(String::from_utf8(office.read("結果.csv")).unwrap().lines().count(), 1 + 3);
    office.exits(4, &["check", "納品", "--output", "結果.csv"]);
    assert!(office.exits(1, &["check", "納品", "--format", "html"]).out.contains("CUT.P21"));
    office.exits(3, &["check", "別の納品"]);
    assert!(!office.path(LEDGER).exists());
}

#[test]
fn a_fault_in_the_ledger_names_its_uid_and_is_not_in_the_version_before() {
    let office = with_delivery();
    office.run(&["import", PLAN, "--crs", "9"]);
    office.commit("UPDATE island SET installed_on = NULL");
    let found = office.json_exiting(1, &["check"]);
    assert_eq!(rules(&found), ["missing-attribute"]);
    assert_eq!(found[0]["figure"], office.ask::<String>("SELECT uid FROM island"));
    assert_eq!(rules(&office.json(&["check", "--at", "1"])), [""; 0]);
}

#[test]
fn the_record_keeps_its_headings_and_its_japanese_titles_in_either_language() {
    let office = with_delivery();
    let [english, japanese] =
        ["en", "ja"].map(|code| office.run(&["--lang", code, "check", "納品", "--format", "csv"]).out);
    assert_eq!(english.lines().next(), japanese.lines().next());
    assert!([&english, &japanese].iter().all(|record| record.contains("warning,missing-document,必須書類の欠落")));
    assert!(english.contains("Add what is missing.") && japanese.contains("追加してください。"));
    assert!(office.run(&["--lang", "ja", "check", "納品"]).out.ends_with("エラー 0 件、警告 1 件です。\n"));
}

#[test]
fn every_broken_feature_of_a_map_is_listed() {
    let office = Office::new();
    office.write("map.xml", "<GI>\n<Lot id='a'><area idref='x'/></Lot>\n<Lot id='b'><area idref='y'/></Lot></GI>");
    let found = office.json_exiting(1, &["check", "map.xml"]);
    assert_eq!(rules(&found), ["broken-reference"; 2]);
    assert_eq!((found[1]["figure"].as_str(), found[1]["line"].as_u64()), (Some("b"), Some(3)));
}

#[test]
fn an_edited_catalogue_renames_tags_and_the_export_still_comes_back() {
    let office = with_delivery();
    office.run(&["import", PLAN, "--crs", "9"]);
    let table = office.run(&["catalogue"]).out;
    office.write("ours.toml", table.replace("rf.Sidewalk", "rf.Footway"));
    office.run(&["--catalogue", "ours.toml", "export", "base.xml", "--format", "jpgis"]);
    assert!(String::from_utf8(office.read("base.xml")).unwrap().contains("<app:rf.Footway "));
    assert_eq!(counts(&office.json(&["import", "base.xml"])), [0; 3]);
    assert_eq!(rules(&office.json(&["check", "base.xml"])), [""; 0]);
    office.write("ours.toml", format!("\n\n= 1\n{table}"));
    assert!(office.exits(3, &["--catalogue", "ours.toml", "catalogue"]).err.contains("ours.toml:3:"));
}
