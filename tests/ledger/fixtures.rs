//! A ledger and a hub of each released format. Every later release must open them whole.
//!
//! Those of format 1 hold the examples: the design, its revision, the plan (tagged 竣工), an edit that adds a column and removes
//! the crosswalk, and a revert whose conflict was settled. Those of format 2 hold a list of two lamps in zone 8, an office's
//! new name for one lamp, a second edition that renames the other, and a restatement as zone 9.

use serde_json::json;

use crate::common::{LEDGER, Office, counts};

fn is_whole(office: &Office) {
    assert_eq!(office.json(&["verify"])["version"], 6);
    assert_eq!(counts(&office.json(&["status"])), [0, 0, 0]);
    let count = |revision: &str| office.json(&["query", "--count", "--at", revision])["count"].as_u64().unwrap();
    assert_eq!([count("1"), count("2"), count("竣工") - count("4")], [72, 73, 1]);
    let island = &office.json(&["query", "--class", "island"])[0]["attributes"];
    assert_eq!([&island["name"], &island["縁石高"]], [&json!("乙"), &json!(0.2)]);
    assert_eq!(office.json(&["log"])[0]["settled"][0]["theirs"], json!(null));

    // Definitions and extras are read too: the brake, the terrain, and what only their own formats hold.
    let place = office.json(&["locate", "No.17+5", "--at", "1"]);
    assert_eq!(place["distance"], 340.0);
    assert!(place["surfaces"]["現況地形"].is_number());
    office.run(&["export", "design.xml", "--at", "2"]);
    let design = String::from_utf8(office.read("design.xml")).unwrap();
    assert_eq!([design.matches("<CrossSect ").count(), design.matches("<DesignSpeed ").count()], [32, 1]);
    assert_eq!(office.json(&["export", "PLAN.P21", "--dataset", "PLAN"])["left_out"], json!({}));

    assert_eq!(office.commit("UPDATE island SET name = '丙'")["version"], 7);
    office.run(&["verify"]);
}

fn archive(format: u32, name: &str) -> zip::ZipArchive<std::fs::File> {
    let path = format!("{}/tests/data/format-{format}/{name}.zip", env!("CARGO_MANIFEST_DIR"));
    zip::ZipArchive::new(std::fs::File::open(path).unwrap()).unwrap()
}

fn with_ledger(format: u32) -> Office {
    let (office, mut zip) = (Office::new(), archive(format, "ledger"));
    std::io::copy(&mut zip.by_index(0).unwrap(), &mut std::fs::File::create(office.path(LEDGER)).unwrap()).unwrap();
    office
}

fn with_clone(format: u32) -> Office {
    let office = Office::new();
    archive(format, "hub").extract(office.folder()).unwrap();
    office.run(&["clone", "hub"]);
    office
}

#[test]
fn a_ledger_of_format_1_opens_whole() {
    is_whole(&with_ledger(1));
}

#[test]
fn a_hub_of_format_1_is_cloned_whole_and_takes_more() {
    let office = with_clone(1);
    is_whole(&office);
    assert_eq!(office.json(&["sync"])["pushed"], 1);
}

#[test]
fn an_export_without_a_stamp_overwrites_only_what_release_1_would_have() {
    let office = with_ledger(1);
    let uid: String = office.ask("SELECT uid FROM island");
    let import = |code, name: &str| {
        office.run(&["export", "stamped.csv", "--class", "island", "--force"]);
        let text = String::from_utf8(office.read("stamped.csv")).unwrap();
        let shape = text.split_once("\"POLYGON").unwrap().1.split_once('"').unwrap().0;
        office.write(&format!("{name}.csv"), format!("uid,class,name,WKT\n{uid},island,{name},\"POLYGON{shape}\"\n"));
        office.exits(code, &["import", &format!("{name}.csv")]).err
    };
    assert!(import(0, "丙").contains("may replace"));
    office.commit("UPDATE island SET name = '丁'");
    import(4, "戊");
}

#[test]
fn a_ledger_and_a_hub_of_format_2_open_whole() {
    for office in [with_ledger(2), with_clone(2)] {
        let names = || office.ask::<String>("SELECT group_concat(name, ' ' ORDER BY gis_id) FROM lamp");
        assert_eq!((&office.json(&["verify"])["version"], &*names()), (&json!(4), "丙 丁"));
        assert_eq!(office.json(&["info"])["crs"], "EPSG:6677");

        // The second edition is still the base, so the office's name stands against a third.
        office.write("lamp.csv", "gis_id,name,north,east\n1,甲,10,20\n2,戊,30,40\n");
        assert_eq!((counts(&office.json(&["import", "lamp.csv"])), &*names()), ([0, 1, 0], "丙 戊"));
    }
}
