//! `log`, `diff`, `tag`, `revert` and `verify`.

use serde_json::json;

use crate::common::{Office, counts};
use crate::{SIDEWALKS, column, uid_of, with_sidewalks};

#[test]
fn log_says_who_why_and_from_which_file() {
    let office = Office::new();
    office.write("abc.csv", "WKT\nPOINT(1 2)\n");
    office.run(&["import", "abc.csv", "-m", "初回", "--author", "管理課"]);
    office.commit("UPDATE abc SET name = 'x'");
    let log = office.json(&["log"]);
    assert_eq!([&log[0]["author"], &log[1]["author"], &log[1]["message"]], ["工務課", "管理課", "初回"]);
    // From sha256sum.
    assert_eq!(
        log[1]["sources"],
        json!([{"name": "abc.csv", "size": 15, "sha256": "3221239eb1932f16b980133f66ca8846a77c99c3faee5cea1007a78ab410ad30", "dataset": "abc"}])
    );
}

#[test]
fn diff_tells_how_far_a_shape_moved_and_how_its_area_changed() {
    let office = with_sidewalks();
    office.write("sidewalk.csv", SIDEWALKS.replace("110 ", "113 ").replace("駅前", "駅東"));
    office.run(&["import", "sidewalk.csv"]);
    let diff = office.json(&["diff", "1", "2", "--bbox", "50,0,150,9"]);
    assert_eq!(counts(&diff), [0, 1, 0]);
    assert_eq!(
        [&diff["changes"][0]["moved"], &diff["changes"][0]["area"]],
        [&json!(3.0), &json!({"old": 100.0, "new": 130.0})]
    );
    let backwards = office.run(&["diff", "2", "1"]).out;
    assert!(
        backwards.contains("name: 駅東 → 駅前") && backwards.contains("area 130.000 → 100.000 m² (-30.000)"),
        "{backwards}"
    );
    office.run(&["diff", "1", "--output", "changes.gpkg"]);
    let map = rusqlite::Connection::open(office.path("changes.gpkg")).unwrap();
    let drawn: String = map
        .query_row("SELECT group_concat(gis_id || ' ' || change, ', ') FROM sidewalk", [], |row| row.get(0))
        .unwrap();
    assert_eq!(drawn, "S1 changed, S2 before, S2 changed");
}

#[test]
fn a_change_that_was_undone_is_no_difference() {
    let office = with_sidewalks();
    let uid = uid_of(&office, "S1");
    office.commit("DELETE FROM sidewalk WHERE fid = 1");
    office.run(&["revert", "2"]);
    assert_eq!(counts(&office.json(&["diff", "1", "3"])), [0, 0, 0]);
    let life = office.json(&["log", &uid]);
    assert_eq!([0, 1, 2].map(|index| life[index]["change"].clone()), ["added", "removed", "added"]);
}

#[test]
fn revert_keeps_later_changes_and_stops_at_a_clash() {
    let office = with_sidewalks();
    office.commit("UPDATE sidewalk SET width = 5, name = '仮' WHERE fid = 1");
    office.commit("UPDATE sidewalk SET width = 6, installed_on = '2002' WHERE fid = 1");
    let conflict = &office.json_exiting(4, &["revert", "2"])["conflicts"][0];
    assert_eq!(
        [&conflict["column"], &conflict["base"], &conflict["ours"], &conflict["theirs"]],
        [&json!("width"), &json!(5), &json!(6), &json!(2)]
    );
    assert_eq!(office.json(&["revert", "2", "--resolve", &format!("{}=ours", uid_of(&office, "S1"))])["version"], 4);
    assert_eq!(office.ask::<String>("SELECT name || width || installed_on FROM sidewalk WHERE fid = 1"), "駅前62002");
    assert!(office.run(&["log"]).out.contains("width: kept 6, not 2"));
}

#[test]
fn versions_go_by_number_tag_or_date_and_unknown_ones_show_the_known() {
    let office = with_sidewalks();
    office.run(&["tag", "竣工"]);
    office.commit("DELETE FROM sidewalk WHERE fid > 1");
    for (revision, count) in [("１", 3), ("竣工", 3), ("2999/1/1", 1), ("0", 0)] {
        assert_eq!(office.json(&["query", "--count", "--at", revision])["count"], count, "{revision}");
    }
    for revision in ["3", "完成", "平成2年1月1日"] {
        let message = office.exits(3, &["query", "--at", revision]).err;
        assert!(message.contains("to 2") && message.contains("竣工"), "{message}");
    }
    office.exits(4, &["tag", "竣工", "2"]);
    office.exits(2, &["tag", "2024-04-01"]);
}

#[test]
fn both_clocks_work_together() {
    let office = with_sidewalks();
    office.commit("UPDATE sidewalk SET removed_on = '2015-03-31' WHERE fid = 1");
    assert_eq!(column(&office, "gis_id", &["--on", "2010-09-30"]), ["S1"]);
    assert_eq!(column(&office, "gis_id", &["--on", "H27.3.31"]), ["S2"]);
    assert_eq!(column(&office, "gis_id", &["--on", "H27.3.31", "--at", "1"]), ["S1", "S2"]);
}

#[test]
fn verify_names_what_is_damaged() {
    for (tampering, named, is_mendable) in [
        ("UPDATE gpkg_roadledger_version SET header = replace(header, '工務課', '用地課')", "hash", false),
        ("UPDATE gpkg_roadledger_block SET data = zeroblob(99)", "cannot be read", false),
        ("UPDATE gpkg_roadledger_block SET east = 0", "not as its index says", false),
        ("DELETE FROM gpkg_roadledger_version", "missing", false),
        ("UPDATE gpkg_roadledger_span SET records = 2", "stand", false),
        ("DELETE FROM gpkg_roadledger_uid WHERE record = 2", "uids", false),
        ("UPDATE sidewalk SET width = 9 WHERE fid = 2; DELETE FROM gpkg_roadledger_touched", "fid 2", true),
        ("DELETE FROM rtree_sidewalk_geom WHERE id = 3", "R-tree of sidewalk", true),
    ] {
        let office = with_sidewalks();
        office.edit(tampering);
        let printed = office.exits(1, &["verify"]).out;
        assert!(printed.contains(named), "{tampering}: {printed}");
        if is_mendable {
            office.run(&["restore", "--rebuild"]);
            office.run(&["verify"]);
        }
    }
}
