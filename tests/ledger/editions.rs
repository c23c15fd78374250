//! A dataset's next edition is merged with what the office has done to the last.

use serde_json::{Value, json};

use crate::common::{Office, counts, example};
use crate::{SIDEWALKS, column, uid_of, with_sidewalks};

fn import(office: &Office, text: &str, flags: &[&str]) -> Value {
    office.write("sidewalk.csv", text);
    office.json(&[&["import", "sidewalk.csv"], flags].concat())
}

fn widths(office: &Office) -> String {
    office.ask("SELECT group_concat(gis_id || '=' || width, ' ' ORDER BY gis_id, width) FROM sidewalk")
}

#[test]
fn the_same_file_again_keeps_corrections_until_it_is_to_replace_them() {
    let office = with_sidewalks();
    office.commit(
        "ALTER TABLE sidewalk ADD note TEXT; UPDATE sidewalk SET width = 9, note = '要補修' WHERE gis_id = 'S1';
         DELETE FROM sidewalk WHERE gis_id = 'S2'",
    );
    let again = import(&office, SIDEWALKS, &[]);
    assert_eq!((&again["version"], &again["kept"], widths(&office)), (&Value::Null, &json!(2), "S1=9 S3=4".into()));
    assert_eq!(counts(&import(&office, SIDEWALKS, &["--replace"])), [1, 1, 0]);
    assert_eq!(widths(&office), "S1=2 S2=3 S3=4");
    assert_eq!(column(&office, "note", &["--where", "gis_id=S1"]), ["要補修"]);
    office.run(&["verify"]);
}

#[test]
fn each_side_s_change_is_taken_and_a_conflict_is_asked_once() {
    let office = with_sidewalks();
    office.commit("UPDATE sidewalk SET width = 9 WHERE gis_id = 'S1'");
    let second = SIDEWALKS.replace("駅前", "駅北");
    assert_eq!(counts(&import(&office, &second, &[])), [0, 1, 0]);
    assert_eq!(column(&office, "width", &["--where", "name=駅北"]), [9]);

    let third = second.replace("2001-04-01,2", "2001-04-01,5");
    office.write("sidewalk.csv", &third);
    let conflict = &office.json_exiting(4, &["import", "sidewalk.csv"])["conflicts"][0];
    assert_eq!(["base", "ours", "theirs"].map(|side| &conflict[side]), [2, 9, 5]);
    import(&office, &third, &["--resolve", "ours"]);
    assert_eq!(import(&office, &third, &[])["version"], Value::Null);
    assert_eq!(widths(&office), "S1=9 S2=3 S3=4");
}

#[test]
fn a_feature_is_found_again_although_the_office_changed_its_key_and_its_shape() {
    let office = with_sidewalks();
    let uid = uid_of(&office, "S1");
    office.commit(
        "UPDATE sidewalk SET gis_id = 'T1', name = NULL, geom = (SELECT geom FROM sidewalk WHERE gis_id = 'S3')
         WHERE gis_id = 'S1'",
    );
    assert_eq!(counts(&import(&office, &SIDEWALKS.replace("2001-04-01,2", "2001-04-01,5"), &[])), [0, 1, 0]);
    assert_eq!((uid_of(&office, "T1"), widths(&office)), (uid, "S2=3 S3=4 T1=5".into()));
}

#[test]
fn the_other_half_of_a_split_is_neither_removed_nor_changed() {
    let office = with_sidewalks();
    office.commit(
        "INSERT INTO sidewalk (geom, uid, dataset, gis_id, width)
         SELECT geom, uid, dataset, gis_id, 7 FROM sidewalk WHERE gis_id = 'S1'",
    );
    assert_eq!(counts(&import(&office, &SIDEWALKS.replace("2001-04-01,2", "2001-04-01,5"), &[])), [0, 1, 0]);
    assert_eq!(widths(&office), "S1=5 S1=7 S2=3 S3=4");
}

#[test]
fn the_source_s_removal_of_a_corrected_feature_is_a_conflict() {
    let office = with_sidewalks();
    office.commit("UPDATE sidewalk SET width = 9 WHERE gis_id = 'S3'");
    let without: String = SIDEWALKS.split_inclusive('\n').filter(|line| !line.starts_with("S3")).collect();
    office.write("sidewalk.csv", &without);
    office.exits(4, &["import", "sidewalk.csv"]);
    import(&office, &without, &["--resolve", "ours"]);
    assert_eq!(import(&office, &without, &[])["version"], Value::Null);
    assert_eq!(widths(&office), "S1=2 S2=3 S3=9");
}

#[test]
fn a_reverted_edition_can_be_imported_again() {
    let office = with_sidewalks();
    let second = SIDEWALKS.replace("2020,4", "2020,6");
    import(&office, &second, &[]);
    office.run(&["revert", "2"]);
    assert_eq!(import(&office, SIDEWALKS, &[])["version"], Value::Null);
    assert_eq!(counts(&import(&office, &second, &[])), [0, 1, 0]);
}

#[test]
fn deriving_again_keeps_corrections() {
    let office = Office::with_design();
    let route = office.json(&["info"])["routes"][0]["name"].as_str().unwrap().to_owned();
    office.run(&["derive", "--route", &route]);
    let removed = counts(&office.commit("DELETE FROM sidewalk"))[2];
    let again = office.json(&["derive", "--route", &route]);
    assert!(removed > 0);
    assert_eq!((&again["version"], &again["kept"]), (&Value::Null, &json!(removed)));
    assert_eq!(counts(&office.json(&["derive", "--route", &route, "--replace"])), [removed, 0, 0]);
}

#[test]
fn the_next_job_along_the_road_needs_a_name_of_its_own() {
    let office = with_sidewalks();
    office.write(
        "sidewalk.csv",
        "gis_id,WKT\nN1,\"POLYGON((210 0,220 0,220 10,210 10,210 0))\"\nN2,\"POLYGON((220 0,230 0,230 10,220 10,220 0))\"\n",
    );
    assert!(office.exits(4, &["import", "sidewalk.csv"]).err.contains("--dataset"));
    assert_eq!(counts(&office.json(&["import", "sidewalk.csv", "--dataset", "二期"])), [2, 0, 0]);
}

#[test]
fn one_file_of_a_job_is_not_doubled_when_it_comes_alone() {
    let office = Office::new();
    office.write("sidewalk.csv", SIDEWALKS);
    office.write("lamp.csv", "name,north,east\nA,1,1\n");
    office.run(&["import", "sidewalk.csv", "lamp.csv", "--dataset", "一期", "--crs", "9"]);
    assert_eq!(import(&office, SIDEWALKS, &["--dataset", "一期"])["version"], Value::Null);
}

#[test]
fn restating_the_zone_moves_no_number_and_can_be_reverted() {
    let office = Office::new();
    office.run(&["import", &example("plan"), "--crs", "8"]);
    // Past its header, which names the system, a blob is the geometry's numbers.
    let numbers = || office.ask::<String>("SELECT group_concat(hex(substr(geom, 9)), '' ORDER BY uid) FROM sidewalk");
    let stated = || office.ask::<String>("SELECT hex(substr(geom, 5, 4)) FROM sidewalk");
    let before = numbers();
    assert_eq!(office.json(&["crs", "9"])["version"], 2);
    // 6677 and 6676 are the EPSG codes of zones IX and VIII, here little-endian.
    assert_eq!((numbers(), stated()), (before.clone(), "151A0000".into()));
    assert_eq!(office.json(&["import", &example("plan")])["version"], Value::Null);
    office.run(&["verify"]);
    office.run(&["revert", "2"]);
    assert_eq!((numbers(), stated()), (before, "141A0000".into()));
    office.run(&["verify"]);
}

#[test]
fn an_edited_export_changes_only_what_was_edited_in_every_format_with_uids() {
    for (name, text, format) in [
        ("out.csv", "out.csv", "csv"),
        ("out.geojson", "out.geojson", "geojson"),
        ("out.xml", "out.xml", "jpgis"),
        ("out.xml", "out.xml", "landxml"),
        ("out.p21", "out.SAF", "p21"),
        ("out.gpkg", "", "gpkg"),
    ] {
        let office = Office::new();
        office.write("座標点.csv", "gis_id,name,north,east\nP1,aaa,0,0\nP2,bbb,10,0\n");
        office.run(&["import", "座標点.csv", "--crs", "9"]);
        // Going back to an earlier value is an edit too, which only the stamp can tell.
        office.commit("UPDATE survey_point SET name = 'ccc' WHERE gis_id = 'P1'");
        office.run(&["export", name, "--format", format]);
        office.commit("UPDATE survey_point SET name = 'ddd' WHERE gis_id = 'P2'");
        if text.is_empty() {
            office.connect_to(name).execute_batch("UPDATE survey_point SET name = 'aaa' WHERE name = 'ccc'").unwrap();
        } else {
            let mut bytes = office.read(text);
            // The end of an XML file has hashes, which may hold these letters too.
            let at = bytes
                .windows(5)
                .position(|it| &it[1..4] == b"ccc" && it[0].is_ascii_punctuation() && it[4].is_ascii_punctuation());
            bytes[at.unwrap() + 1..][..3].copy_from_slice(b"aaa");
            office.write(text, bytes);
        }
        assert_eq!(counts(&office.json(&["import", name])), [0, 1, 0], "{format}");
        assert_eq!(office.ask::<String>("SELECT group_concat(name, ' ' ORDER BY gis_id) FROM survey_point"), "aaa ddd");
    }
}

#[test]
fn an_edit_that_a_second_copy_lacks_stays_with_a_warning() {
    let office = with_sidewalks();
    office.run(&["export", "out.csv"]);
    let exported = String::from_utf8(office.read("out.csv")).unwrap();
    office.write("out.csv", exported.replace("駅前", "駅東"));
    office.run(&["import", "out.csv"]);
    office.write("out.csv", exported);
    assert!(office.run(&["import", "out.csv"]).err.contains("`revert`"));
    assert_eq!(column(&office, "name", &["--where", "gis_id=S1"]), ["駅東"]);
}

#[test]
fn the_wrong_base_removes_nothing() {
    let office = with_sidewalks();
    office.run(&["export", "all.csv"]);
    office.run(&["export", "one.csv", "--where", "gis_id=S1"]);
    office.exits(4, &["import", "one.csv", "--base", "all.csv"]);
}

#[test]
fn a_layer_that_was_saved_under_another_name_stays_in_its_class() {
    let office = with_sidewalks();
    let (uid, shape) = (uid_of(&office, "S1"), "\"POLYGON((0 0,10 0,10 10,0 10,0 0))\"");
    office.write("work.csv", format!("uid,name,WKT\n{uid},駅東,{shape}\n,新設,{}\n", shape.replace("10", "5")));
    assert_eq!(
        office.json(&["import", "work.csv"])["classes"],
        json!({"sidewalk": {"added": 1, "changed": 1, "removed": 0}})
    );
    assert_eq!(office.json(&["info"])["layers"], json!({"sidewalk": 4}));
}
