//! What `attach` records, and what it refuses.

use crate::common::{LEDGER, Office, counts};
use crate::{assert_warns, noise};

#[test]
fn a_row_has_the_name_size_and_sha256() {
    let office = Office::with_bridges();
    let result = office.attach("a.txt", "abc", "Ｂ１");
    let row: String = office.ask("SELECT target || ' ' || name || ' ' || size || ' ' || sha256 FROM document");
    let uid: String = office.ask("SELECT uid FROM bridge WHERE gis_id = 'B1'");
    // The first example of FIPS 180-2.
    assert_eq!(row, format!("{uid} a.txt 3 ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"));
    assert_eq!((counts(&result), result["target"].as_str()), ([1, 0, 0], Some(&*uid)));
    assert_eq!(office.json(&["query", "--class", "資料"]).as_array().unwrap().len(), 1);
    assert!(office.attach("a.txt", "abc", &uid)["version"].is_null());
}

#[test]
fn files_of_any_length_come_back() {
    let office = Office::with_bridges();
    let lengths = [0, 1, (1 << 20) - 1, 1 << 20, (1 << 20) + 1];
    lengths.iter().for_each(|length| office.write(&format!("files/{length}"), noise(1, *length)));
    assert_eq!(counts(&office.json(&["attach", "files", "--to", "B1"])), [5, 0, 0]);
    let files = office.extracted(&[]);
    lengths.iter().for_each(|length| assert!(files[&format!("B1 東橋/{length}")] == noise(1, *length)));
    office.run(&["verify"]);
}

#[test]
fn bytes_are_stored_once() {
    let (office, bytes) = (Office::with_bridges(), noise(1, 3_000_000));
    let before = office.read(LEDGER).len();
    for (name, target) in [("a.pdf", "B1"), ("b.pdf", "B1"), ("a.pdf", "B2")] {
        office.attach(name, &bytes, target);
    }
    assert!(office.read(LEDGER).len() - before < 3_300_000);
}

#[test]
fn other_bytes_under_one_name_are_kept_beside_the_first() {
    let office = Office::with_bridges();
    office.attach("a.txt", "first", "B1");
    assert_warns(&office.attach("a.txt", "second", "B1"), "both are kept");
    let files = office.extracted(&[]);
    assert_eq!([&files["B1 東橋/a.txt"][..], &files["B1 東橋/a (2).txt"]], [&b"first"[..], b"second"]);
}

#[test]
fn a_row_that_was_renamed_is_not_overwritten() {
    let office = Office::with_bridges();
    office.attach("a.txt", "abc", "B1");
    office.commit("UPDATE document SET name = 'b.txt'");
    assert_eq!(counts(&office.attach("a.txt", "abc", "B1")), [1, 0, 0]);
    assert_eq!(office.extracted_names(&[]), ["B1 東橋/a.txt", "B1 東橋/b.txt"]);
}

#[test]
fn a_folder_gives_its_files_but_not_the_ledger() {
    let office = Office::with_bridges();
    ["photos/2024/a.jpg", "photos/Thumbs.db", ".hidden/b.jpg"].iter().for_each(|name| office.write(name, name));
    assert_warns(&office.json(&["attach", ".", "--to", "B2"]), "were not attached (3:");
    assert_eq!(office.extracted_names(&[]), ["B2 西橋/a.jpg", "B2 西橋/bridge.csv"]);
}

#[test]
fn a_refusal_changes_nothing() {
    let office = Office::with_bridges();
    office.commit("UPDATE bridge SET gis_id = 'B1'");
    office.write("a.txt", "abc");
    std::fs::create_dir(office.path("empty")).unwrap();
    std::fs::File::create(office.path("huge")).unwrap().set_len((2 << 30) + 1).unwrap();
    let (uid, before) = (office.ask::<String>("SELECT uid FROM bridge"), office.read(LEDGER));
    for (code, file, target, id) in [
        (3, "a.txt", "B9", "documents-no-such-target"),
        (3, "a.txt", "", "documents-no-such-target"),
        (3, "a.txt", "B1", "documents-ambiguous-target"),
        (3, "absent", &uid, "system-unreadable"),
        (3, "empty", &uid, "documents-no-files"),
        (3, "huge", &uid, "documents-too-large"),
    ] {
        assert_eq!(office.json_exiting(code, &["attach", file, "--to", target])["error"]["id"], id);
    }
    office.exits(2, &["attach", LEDGER, "--to", &uid]);
    assert!(office.read(LEDGER) == before);
}

#[test]
fn an_offices_own_layers_are_not_taken_over() {
    let office = Office::with_bridges();
    let own = "name,size,WKT\n図面,A4,POINT(1 1)\n";
    office.write("資料.csv", own);
    office.write("list.csv", own);
    office.run(&["import", "資料.csv", "list.csv", "--class", "資料"]);
    office.attach("a.txt", "abc", "B1");
    assert_eq!([office.ask::<i64>("SELECT count(*) FROM 資料"), office.ask("SELECT count(*) FROM document")], [2, 1]);
    assert_eq!(office.json(&["query", "--class", "資料"]).as_array().unwrap().len(), 2);

    let office = Office::with_bridges();
    office.write("document.csv", own);
    office.write("a.txt", "abc");
    office.run(&["import", "document.csv"]);
    assert_eq!(office.json_exiting(4, &["attach", "a.txt", "--to", "B1"])["error"]["id"], "documents-layer-taken");
    assert!(office.extracted(&[]).is_empty());
    assert_eq!(office.json(&["export", "all.gpkg"])["warnings"].to_string(), "[]");
    office.commit(
        "PRAGMA foreign_keys = OFF; DROP TABLE document; DELETE FROM gpkg_contents WHERE table_name = 'document'",
    );
    assert_eq!(counts(&office.attach("a.txt", "abc", "B1")), [1, 0, 0]);
}
