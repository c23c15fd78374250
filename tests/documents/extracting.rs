//! Which documents `extract` writes, where, and what it does about those that it cannot.

use serde_json::json;

use crate::common::Office;
use crate::{assert_warns, files_in};

const EAST: &str = "B1 東橋/a.txt";
const WEST: &str = "B2 西橋/b.txt";

fn with_documents() -> Office {
    let office = Office::with_bridges();
    office.attach("a.txt", "east", "B1");
    office.attach("b.txt", "west", "B2");
    office
}

#[test]
fn a_selection_takes_features_or_documents() {
    let office = with_documents();
    for (selection, names) in [
        ("--class bridge", &[EAST, WEST][..]),
        ("--class document", &[EAST, WEST]),
        ("--class tunnel", &[]),
        ("--where gis_id=B2", &[WEST]),
        ("--where name=a.txt", &[EAST]),
        ("--bbox 490,-10,510,10", &[WEST]),
        ("--on 2000-01-01", &[EAST]),
        ("--at 2", &[EAST]),
        ("--at 1", &[]),
    ] {
        assert_eq!(office.extracted_names(&Vec::from_iter(selection.split(' '))), names, "{selection}");
    }
}

#[test]
fn nothing_is_written_while_a_file_is_in_the_way() {
    let office = with_documents();
    office.write(&format!("out/{WEST}"), "mine");
    office.exits(4, &["extract", "out"]);
    assert_eq!(files_in(&office.path("out")), [(WEST.into(), b"mine".into())].into());
    office.run(&["extract", "out", "--force"]);
    assert_eq!(office.read(&format!("out/{WEST}")), b"west");
    office.exits(4, &["extract", "a.txt", "--force"]);
}

#[test]
fn stored_names_stay_inside_the_folder() {
    let office = with_documents();
    office.commit("UPDATE document SET name = '../../x'; UPDATE bridge SET gis_id = NULL, name = '..'");
    assert_eq!(office.extracted_names(&[]), ["_ (2)/_.._x", "_/_.._x"]);
}

#[test]
fn a_row_without_bytes_is_named_and_attaching_supplies_them() {
    let (first, second) = (with_documents(), Office::with_bridges());
    let export = first.path("documents.gpkg");
    first.run(&["export", export.to_str().unwrap(), "--class", "document"]);
    second.run(&["import", export.to_str().unwrap()]);
    second.commit("INSERT INTO document (name) VALUES ('typed.pdf')");
    assert_warns(&second.attach("a.txt", "east", "B1"), "now has them");
    let result = second.json_exiting(1, &["extract", "out"]);
    assert_eq!(result["missing"], json!(["typed.pdf", "b.txt"]));
    assert_eq!(files_in(&second.path("out")), [(EAST.into(), b"east".into())].into());
    second.run(&["verify"]);
}

#[test]
fn damaged_bytes_are_found_and_attaching_mends_them() {
    for damage in ["UPDATE gpkg_roadledger_piece SET data = 'x'", "DELETE FROM gpkg_roadledger_piece"] {
        let office = with_documents();
        office.edit(&format!("{damage} WHERE id = 1"));
        assert!(office.json_exiting(1, &["verify"]).to_string().contains("a.txt"));
        assert_eq!(office.json_exiting(1, &["extract", "out"])["missing"], json!(["a.txt"]));
        assert_eq!(Vec::from_iter(files_in(&office.path("out")).into_keys()), [WEST]);
        assert_warns(&office.attach("a.txt", "east", "B1"), "now has them");
        office.run(&["verify"]);
    }
}

#[test]
fn the_documents_of_a_deleted_feature_are_named_and_still_found() {
    let office = with_documents();
    office.edit("DELETE FROM bridge WHERE gis_id = 'B1'");
    assert!(office.run(&["commit", "-m", "gone"]).err.contains("a.txt"));
    office.edit("UPDATE bridge SET name = '新橋'");
    assert_eq!(office.run(&["commit", "-m", "other"]).err, "");
    assert_eq!(office.extracted_names(&["--where", "gis_id=B1"]), [EAST]);
    assert_warns(&office.json(&["extract", "out"]), "does not have");
}

#[test]
fn a_revert_takes_the_row_and_leaves_the_bytes() {
    let office = with_documents();
    office.attach("a.txt", "east", "B2");
    office.run(&["revert", "2"]);
    assert_eq!(office.extracted_names(&[]), ["B2 西橋/a.txt", WEST]);
    assert_eq!(office.extracted(&["--at", "2"])[EAST], b"east");
    office.run(&["revert", "5"]);
    assert_eq!(office.extracted(&[])[EAST], b"east");
    office.run(&["verify"]);
}
