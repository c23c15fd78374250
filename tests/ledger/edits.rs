//! What another program can do to the file, and `status`, `commit` and `restore`.

use serde_json::json;

use crate::common::{LEDGER, Office, counts};
use crate::{column, rows, uid_of, with_sidewalks};

/// Replaces the table as `ogr2ogr -overwrite` does: other fids, and no triggers.
fn overwrite(office: &Office, columns: &str, select: &str) {
    office.edit(&format!(
        "CREATE TABLE t (fid INTEGER PRIMARY KEY, geom POLYGON, {columns});
         INSERT INTO t SELECT NULL, geom, {select} FROM sidewalk ORDER BY fid DESC;
         DROP TABLE sidewalk; ALTER TABLE t RENAME TO sidewalk"
    ));
}

const NEW_LAYER: &str =
    "CREATE TABLE 点検 (id INTEGER PRIMARY KEY, shape POLYGON, uid TEXT, 判定 MEDIUMINT, 日時 DATETIME);
    INSERT INTO gpkg_contents (table_name, data_type, srs_id) VALUES ('点検', 'features', 6677);
    INSERT INTO gpkg_geometry_columns VALUES ('点検', 'shape', 'POLYGON', 6677, 0, 0);
    INSERT INTO 点検 SELECT 5, geom, 'A-17', 3, '2024-04-01T09:00:00+09:00' FROM sidewalk LIMIT 1";

#[test]
fn a_split_keeps_the_uid_with_the_row_that_had_it() {
    let office = with_sidewalks();
    let uid = uid_of(&office, "S2");
    let result = office.commit(
        "INSERT INTO sidewalk (fid, geom, uid, name) SELECT 9, geom, uid, '半分' FROM sidewalk WHERE fid = 2;
         UPDATE sidewalk SET width = 1 WHERE fid = 2; DELETE FROM sidewalk WHERE fid = 3",
    );
    assert_eq!(counts(&result), [1, 1, 1]);
    assert_eq!(office.ask::<i64>(&format!("SELECT group_concat(fid) + 0 FROM sidewalk WHERE uid = '{uid}'")), 2);
    assert_eq!(office.ask::<i64>("SELECT fid FROM sidewalk WHERE name = '半分' AND uid LIKE 'rl%'"), 9);
    office.run(&["verify"]);
}

#[test]
fn rewriting_the_same_values_is_no_edit() {
    let office = with_sidewalks();
    office.commit(NEW_LAYER);
    office.edit("UPDATE sidewalk SET name = name, geom = geom; UPDATE 点検 SET 日時 = '2024-04-01T00:00:00'");
    assert_eq!(counts(&office.json(&["status"])), [0, 0, 0]);
    assert_eq!(office.run(&["query"]).err, "");
    assert_eq!(office.json(&["commit", "-m", "x"])["version"], json!(null));
}

#[test]
fn columns_may_be_added_renamed_retyped_and_dropped() {
    let office = with_sidewalks();
    let first = rows(&office.connect(), "sidewalk");
    assert_eq!(office.commit("ALTER TABLE sidewalk ADD COLUMN 備考 TEXT")["version"], 2);
    assert_eq!(counts(&office.commit("ALTER TABLE sidewalk RENAME COLUMN width TO 幅員")), [0, 3, 0]);
    overwrite(
        &office,
        "uid TEXT, dataset TEXT, name TEXT, gis_id TEXT, installed_on TEXT, 幅員 TEXT",
        "uid, dataset, name, gis_id, installed_on, 幅員",
    );
    let status = office.json(&["status"]);
    assert_eq!(counts(&status), [0, 0, 0]);
    assert_eq!(
        [&status["layers"][0]["removed_columns"], &status["layers"][0]["retyped_columns"]],
        [&json!(["備考"]), &json!(["幅員"])]
    );
    office.run(&["commit", "-m", "x"]);
    assert_eq!(column(&office, "幅員", &[]), ["2", "3", "4"]);
    for version in ["4", "3", "2"] {
        office.run(&["revert", version]);
        office.run(&["verify"]);
    }
    assert_eq!(rows(&office.connect(), "sidewalk"), first);
}

#[test]
fn a_column_that_is_dropped_and_added_again_is_seen_to_be_empty() {
    let office = with_sidewalks();
    office.edit("ALTER TABLE sidewalk DROP COLUMN width; ALTER TABLE sidewalk ADD COLUMN \"width\" INTEGER");
    assert_eq!(counts(&office.json(&["status"])), [0, 3, 0]);
}

#[test]
fn a_layer_overwritten_without_uids_keeps_its_features() {
    let office = with_sidewalks();
    let first = rows(&office.connect(), "sidewalk");
    overwrite(
        &office,
        "dataset TEXT, name TEXT, gis_id TEXT, installed_on TEXT, width INTEGER",
        "dataset, name, gis_id, installed_on, min(width, 3)",
    );
    assert_eq!(counts(&office.json(&["commit", "-m", "x"])), [0, 1, 0]);
    assert_eq!(counts(&office.commit("UPDATE sidewalk SET width = 4 WHERE gis_id = 'S3'")), [0, 1, 0]);
    assert_eq!(rows(&office.connect(), "sidewalk"), first);
}

#[test]
fn a_new_layer_is_recorded_with_its_types_and_its_own_uid_column() {
    let office = with_sidewalks();
    assert_eq!(counts(&office.commit(NEW_LAYER)), [1, 0, 0]);
    let found = &office.json(&["query", "--class", "点検"])[0]["attributes"];
    assert_eq!(
        [&found["判定"], &found["日時"], &found["source_uid"]],
        [&json!(3), &json!("2024-04-01T00:00:00.000Z"), &json!("A-17")]
    );
    assert_eq!(office.ask::<i64>("SELECT fid FROM 点検"), 5);
    office.run(&["verify"]);
}

#[test]
fn a_row_cut_and_pasted_into_another_layer_is_the_same_feature() {
    let office = with_sidewalks();
    office.commit(NEW_LAYER);
    let uid = uid_of(&office, "S3");
    let result = office.commit(
        "INSERT INTO 点検 (geom, uid) SELECT geom, uid FROM sidewalk WHERE fid = 3; DELETE FROM sidewalk WHERE fid = 3",
    );
    assert_eq!(counts(&result), [0, 1, 0]);
    assert_eq!(office.json(&["log", &uid])[0]["columns"]["class"], json!({"old": "sidewalk", "new": "点検"}));
    office.run(&["verify"]);
}

#[test]
fn restore_brings_back_rows_and_layers_and_watches_again() {
    for edit in [
        "DELETE FROM sidewalk",
        "UPDATE sidewalk SET fid = fid + 10, uid = NULL",
        "DROP TABLE sidewalk",
        "DROP TRIGGER gpkg_roadledger_update_sidewalk; UPDATE sidewalk SET width = 0",
        NEW_LAYER,
    ] {
        let office = with_sidewalks();
        let first = rows(&office.connect(), "sidewalk");
        office.edit(edit);
        assert!(office.run(&["info"]).err.contains("uncommitted"), "{edit}");
        office.exits(4, &["import", "sidewalk.csv"]);
        office.exits(4, &["revert", "1"]);
        office.run(&["restore"]);
        assert_eq!(rows(&office.connect(), "sidewalk"), first, "{edit}");
        assert_eq!(office.run(&["verify"]).err, "");
        assert_eq!(counts(&office.commit("UPDATE sidewalk SET name = 'x' WHERE fid = 1")), [0, 1, 0]);
    }
}

#[test]
fn an_edit_that_cannot_be_recorded_is_named_and_nothing_is_lost() {
    for (edit, named) in [
        ("UPDATE sidewalk SET geom = x'47500001' WHERE fid = 2".to_owned(), "layer sidewalk, row 2"),
        (NEW_LAYER.replace("6677", "4326"), "layer 点検"),
    ] {
        let office = with_sidewalks();
        office.edit(&format!("{edit}; UPDATE sidewalk SET width = 9 WHERE fid = 1"));
        let before = office.read(LEDGER);
        assert!(office.exits(3, &["commit", "-m", "x"]).err.contains(named));
        assert!(office.run(&["status"]).err.contains(named));
        assert_eq!(office.read(LEDGER), before);
    }
}

#[test]
fn the_shape_of_an_alignment_cannot_be_edited_but_its_name_can() {
    let office = Office::with_design();
    let uid: String = office.ask("SELECT uid FROM alignment");
    office.edit("UPDATE alignment SET geom = NULL; UPDATE survey_point SET name = '改名' WHERE fid = 1");
    assert!(office.exits(3, &["commit", "-m", "x"]).err.contains(&format!("restore {uid}")));
    office.run(&["restore", &uid]);
    assert_eq!(counts(&office.commit("UPDATE alignment SET name = '新路線'")), [0, 2, 0]);
    assert_eq!(office.json(&["locate", "No.1"])["route"], "新路線");
}

#[test]
fn edits_that_wait_in_a_log_are_seen_and_left_there_by_reading() {
    let office = with_sidewalks();
    let editor = office.connect();
    editor.execute_batch("PRAGMA journal_mode = WAL; UPDATE sidewalk SET width = 7 WHERE fid = 1").unwrap();
    let copy = Office::new();
    ["", "-wal"].map(|end| format!("{LEDGER}{end}")).iter().for_each(|name| copy.write(name, office.read(name)));
    for office in [&office, &copy] {
        let before = office.read(LEDGER);
        assert_eq!(counts(&office.json(&["status"])), [0, 1, 0]);
        assert_eq!(office.read(LEDGER), before);
        assert_eq!(counts(&office.json(&["commit", "-m", "x"])), [0, 1, 0]);
    }
    std::fs::remove_file(copy.path(&format!("{LEDGER}-wal"))).ok();
    assert_eq!(copy.json(&["info"])["version"], 2, "the file alone has the commit");
}

#[test]
fn dates_typed_as_people_do_are_recorded_in_iso_form() {
    let office = with_sidewalks();
    office.commit("UPDATE sidewalk SET removed_on = 'R6.4.1' WHERE fid = 1; UPDATE sidewalk SET installed_on = '2010/10' WHERE fid = 2");
    assert_eq!(
        office.ask::<String>("SELECT max(removed_on) || ' ' || max(installed_on = '2010-10') FROM sidewalk"),
        "2024-04-01 1"
    );
    office.run(&["verify"]);
}

#[test]
fn a_users_own_index_outlives_a_rebuilt_table() {
    let office = with_sidewalks();
    office.commit("CREATE INDEX by_name ON sidewalk (name); ALTER TABLE sidewalk ADD COLUMN a TEXT");
    assert_eq!(office.ask::<i64>("SELECT count(*) FROM sqlite_master WHERE name = 'by_name'"), 1);
}

#[test]
fn a_row_that_keeps_its_fid_keeps_its_uid() {
    let office = with_sidewalks();
    let uid = uid_of(&office, "S2");
    let merge =
        "UPDATE sidewalk SET uid = (SELECT uid FROM sidewalk WHERE gis_id = 'S1'), name = '駅前' WHERE gis_id = 'S2';
                 DELETE FROM sidewalk WHERE gis_id = 'S1'";
    assert_eq!(counts(&office.commit(merge)), [0, 1, 1]);
    assert_eq!(uid_of(&office, "S2"), uid);
}

#[test]
fn doubtful_edits_are_recorded_as_typed_and_named() {
    let office = with_sidewalks();
    office.edit(
        "ALTER TABLE sidewalk ADD COLUMN seen DATETIME; ALTER TABLE sidewalk ADD COLUMN bridge_fid INTEGER;
         UPDATE sidewalk SET seen = '2026-03-31 18:30:00', removed_on = '2026-06-31' WHERE gis_id = 'S1'",
    );
    let warned = office.run(&["commit", "-m", "x"]).err;
    assert!(warned.contains("\"2026-06-31\"") && warned.contains("bridge_fid"), "{warned}");
    assert_eq!(office.ask::<String>("SELECT max(seen) FROM sidewalk"), "2026-03-31T18:30:00.000");
}

#[test]
fn a_layer_under_its_japanese_name_is_the_same_class() {
    let office = with_sidewalks();
    let rename = "PRAGMA foreign_keys = OFF; ALTER TABLE sidewalk RENAME TO 歩道部; UPDATE gpkg_contents SET table_name = '歩道部' WHERE table_name = 'sidewalk';
                  UPDATE gpkg_geometry_columns SET table_name = '歩道部'";
    for command in [&["commit", "-m", "x"][..], &["import", "sidewalk.csv"]] {
        office.edit(rename);
        assert_eq!(office.json(command)["version"], json!(null));
        assert_eq!(office.ask::<String>("SELECT group_concat(table_name) FROM gpkg_geometry_columns"), "sidewalk");
        office.run(&["verify"]);
    }
}

#[test]
fn a_layer_s_own_key_is_a_column_and_restore_counts_rows_that_it_cannot_read() {
    let office = with_sidewalks();
    let add = |key: &str| {
        office.edit(&format!(
            "CREATE TABLE lamp (lamp_no {key}); INSERT INTO lamp VALUES (1001), (2005);
             INSERT INTO gpkg_contents (table_name, data_type) VALUES ('lamp', 'attributes')"
        ))
    };
    add("TEXT");
    assert_eq!(counts(&office.json(&["restore"])), [2, 0, 0]);
    add("INTEGER PRIMARY KEY");
    office.run(&["commit", "-m", "x"]);
    assert_eq!(crate::column(&office, "lamp_no", &["--class", "lamp"]), [1001, 2005]);
}

#[test]
fn the_extent_shrinks_after_a_revert() {
    let office = with_sidewalks();
    office.write("far/sidewalk.csv", "gis_id,WKT\nF,\"POLYGON((9000 0,9010 0,9010 10,9000 0))\"\n");
    office.run(&["import", "far/sidewalk.csv", "--dataset", "far"]);
    office.run(&["revert", "2"]);
    assert_eq!(office.ask::<f64>("SELECT max_x FROM gpkg_contents WHERE table_name = 'sidewalk'"), 210.0);
}

#[test]
fn a_link_in_a_column_named_uid_is_kept() {
    let office = with_sidewalks();
    let uid = uid_of(&office, "S1");
    office.edit(&format!(
        "CREATE TABLE visit (fid INTEGER PRIMARY KEY, uid TEXT); INSERT INTO visit (uid) VALUES ('{uid}'), ('{uid}');
         INSERT INTO gpkg_contents (table_name, data_type) VALUES ('visit', 'attributes')"
    ));
    assert!(office.run(&["commit", "-m", "x"]).err.contains("source_uid"));
    assert_eq!(column(&office, "source_uid", &["--class", "visit"]), [&*uid; 2]);
}
