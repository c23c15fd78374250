//! Stationed rows under edits, new editions, changed routes and sync.

use crate::assert_warns;
use crate::common::{Office, counts};

const SIGNS: &str = "名称,路線名,測点,備考\na,東線,100,-\nb,東線,200,-";

fn with_signs() -> Office {
    let office = Office::with_routes();
    office.table("sign.csv", SIGNS, &[]);
    office
}

fn signs(office: &Office) -> Vec<String> {
    office.columns("sign", &["name", "from_distance", "WKT"])
}

#[test]
fn a_station_that_is_changed_in_the_layer_or_in_an_export_is_drawn_again() {
    let office = with_signs();
    office.commit("UPDATE sign SET from_distance = 350 WHERE name = 'a'");
    office.commit("INSERT INTO sign (name, route, from_distance) VALUES ('c', '南線', 350)");
    assert_eq!(counts(&office.edit_export("sign", ",200.0,", ",No.11,")), [0, 1, 0]);
    assert_eq!(signs(&office), ["a 350 POINT (300 50)", "b 220 POINT (220 0)", "c 350 POINT (550 -50)"]);
    assert_eq!(office.json(&["status"])["changed"], 0);
    office.run(&["verify"]);
}

#[test]
fn an_edited_kilometre_point_moves_its_row() {
    let office = Office::with_routes();
    office.table("距離標.csv", "距離程,X座標,Y座標\n10.0,5,0\n10.2,5,220", &[]);
    office.table("sign.csv", "名称,路線名,距離標\na,東線,10.1", &[]);
    office.commit("UPDATE sign SET 距離標 = 10.05");
    assert_eq!(signs(&office), ["a 55 POINT (55 0)"]);
}

#[test]
fn a_surveyed_or_moved_shape_is_never_redrawn_without_a_word() {
    let office = with_signs();
    office.table("lamp.csv", "路線名,測点,X座標,Y座標\n東線,100,4,101", &[]);
    office.edit("UPDATE lamp SET from_distance = 150; UPDATE sign SET geom = (SELECT geom FROM lamp) WHERE name = 'b'");
    assert!(office.run(&["commit", "-m", "edit"]).err.contains("not where their stations say"));
    office.commit("UPDATE sign SET from_distance = 101 WHERE name = 'b'");
    assert_eq!(signs(&office)[1], "b 101 POINT (101 4)");
    let result = office.json(&["restation", "--route", "東線", "--keep", "stations"]);
    assert_warns(&result, "moved by hand are put back");
    assert_eq!(result["left"], serde_json::json!(office.columns("lamp", &["uid"])));
    assert_eq!(office.columns("lamp", &["WKT"]), ["POINT (101 4)"]);
}

#[test]
fn a_redrawn_route_moves_nothing_even_when_the_table_comes_again() {
    let office = with_signs();
    assert_warns(&office.extend_east_line(), "restation");
    assert!(office.table("sign.csv", SIGNS, &[])["version"].is_null());
    office.table("sign.csv", &SIGNS.replace("100,-", "100,new"), &[]);
    assert_eq!(signs(&office), ["a 100 POINT (100 0)", "b 200 POINT (200 0)"]);
    assert_eq!(office.faults(), ["station-mismatch"; 2]);
}

#[test]
fn what_restation_did_outlives_the_next_edition() {
    for (keep, first) in [("places", "a 140 POINT (100 0)"), ("stations", "a 100 POINT (60 0)")] {
        let office = with_signs();
        office.extend_east_line();
        office.run(&["restation", "--route", "東線", "--keep", keep]);
        assert_eq!(office.faults(), [""; 0]);
        office.table("sign.csv", &SIGNS.replace("100,-", "100,new"), &[]);
        assert_eq!(signs(&office)[0], first);
        // A new station competes with one that was measured, but not with a redrawing.
        office.write("sign.csv", SIGNS.replace("200", "210"));
        office.exits(if keep == "places" { 4 } else { 0 }, &["import", "sign.csv"]);
        office.run(&["import", "sign.csv", "--resolve", "theirs"]);
        assert_eq!(signs(&office)[1], "b 210 POINT (170 0)");
    }
}

#[test]
fn a_row_that_the_route_has_left_is_listed_and_a_row_beside_it_gets_its_offset() {
    let office = with_signs();
    office.table("道路中心線.csv", &crate::LINES.replace("0 0,300 0,300 200", "0 3,150 3"), &[]);
    let result = office.json(&["restation", "--route", "東線", "--keep", "places"]);
    assert_eq!(result["left"].as_array().unwrap().len(), 1);
    assert_eq!(office.columns("sign", &["name", "from_distance", "offset"]), ["a 100 3", "b 200"]);
}

#[test]
fn one_office_s_stations_are_never_merged_with_another_s_shape() {
    let office = with_signs();
    office.extend_east_line();
    office.run(&["sync", "hub"]);
    office.run(&["clone", "hub", "--ledger", "b.gpkg"]);
    office.run(&["restation", "--keep", "stations", "--ledger", "b.gpkg"]);
    office.run(&["sync", "--ledger", "b.gpkg"]);
    office.run(&["restation", "--keep", "places"]);
    office.exits(4, &["sync"]);
    office.run(&["sync", "--resolve", "ours"]);
    assert_eq!(signs(&office), ["a 140 POINT (100 0)", "b 240 POINT (200 0)"]);
    office.run(&["verify"]);
}

#[test]
fn every_export_comes_back_as_no_change() {
    let office = with_signs();
    office.table("路線.csv", "路線名,道路種別,認定年月日\n東線,町道,S60.4.1", &[]);
    office.table("区間.csv", "路線名,区間番号,延長,有料\n東線,1,500,○\n西線,1-2,20,", &[]);
    for name in ["a.xlsx", "b.csv", "c.zip", "d.gpkg", "e.geojson"] {
        office.run(&["export", name]);
        assert!(office.json(&["import", name])["version"].is_null(), "{name}");
        let fresh = format!("{name}.gpkg");
        office.run(&["import", name, "--ledger", &fresh, "--crs", "9"]);
        assert_eq!(office.json(&["totals", "--ledger", &fresh])["toll"], 500.0, "{name}");
    }
}

#[test]
fn an_edition_may_go_by_the_old_stations_or_by_the_new() {
    let old = "路線名,起点,終点,率\n東線,0,20,10\n東線,20,40,20\n東線,40,60,30";
    let new = "路線名,起点,終点,率\n東線,0,20,1\n東線,20,40,2\n東線,40,60,10\n東線,60,80,20\n東線,80,100,30";
    for (edition, expected) in [(new.to_owned(), [2, 0, 0]), (old.replace("60,30", "60,31"), [0, 1, 0])] {
        let office = Office::with_routes();
        office.table("survey.csv", old, &[]);
        office.extend_east_line();
        office.run(&["restation", "--keep", "places"]);
        assert_eq!(counts(&office.table("survey.csv", &edition, &[])), expected);
        assert!(
            office
                .columns("survey", &["from_distance", "率", "WKT"])
                .contains(&"60 20 LINESTRING (20 0,40 0)".to_owned())
        );
    }
}

#[test]
fn a_row_that_moves_with_its_route_because_of_another_edit_is_named() {
    let office = Office::with_routes();
    office.table("sign.csv", "路線名,測点,オフセット\n東線,100,3", &[]);
    office.extend_east_line();
    office.edit("UPDATE sign SET offset = 4");
    assert!(office.run(&["commit", "-m", "edit"]).err.contains("have moved"));
}

#[test]
fn a_kilometre_point_that_its_posts_have_left_is_found_and_its_table_mends_it() {
    let (office, table) = (Office::with_routes(), "名称,路線名,距離標\na,東線,10.1");
    office.table("距離標.csv", "距離程,X座標,Y座標\n10.0,5,0\n10.2,5,220", &[]);
    office.table("sign.csv", table, &[]);
    office.table("距離標.csv", "距離程,X座標,Y座標\n10.0,5,0\n10.2,5,160", &["--dataset", "距離標"]);
    assert_eq!(office.faults(), ["station-mismatch"]);
    office.table("sign.csv", table, &[]);
    assert_eq!(signs(&office), ["a 80 POINT (80 0)"]);
}

#[test]
fn a_row_in_a_hairpin_or_round_a_loop_is_measured_on_its_own_part_of_the_route() {
    let cases =
        [("0 0,100 0,100 20,0 20", "50,60,-12", "90 100 -12"), ("0 0,100 0,100 100,0 100,0 0", "0,400,2", "40 440 2")];
    for (line, row, expected) in cases {
        let office = Office::new();
        let lines = |start: &str| format!("路線名,WKT\nA,\"LINESTRING({start}{line})\"");
        office.table("道路中心線.csv", &lines(""), &[]);
        office.table("t.csv", &format!("路線名,起点,終点,オフセット\nA,{row}"), &[]);
        office.table("道路中心線.csv", &lines("-40 0,"), &[]);
        office.run(&["restation", "--keep", "places"]);
        assert_eq!(office.columns("t", &["from_distance", "to_distance", "offset"]), [expected]);
    }
}

#[test]
fn a_sync_says_when_it_brings_a_row_and_a_line_together_that_do_not_fit() {
    let office = Office::with_routes();
    office.run(&["sync", "hub"]);
    office.run(&["clone", "hub", "--ledger", "b.gpkg"]);
    office.table("sign.csv", SIGNS, &["--ledger", "b.gpkg"]);
    office.run(&["sync", "--ledger", "b.gpkg"]);
    office.extend_east_line();
    assert_warns(&office.json(&["sync"]), "no longer fit");
}
