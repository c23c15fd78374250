//! The statutory ledger: its tables on the way in, its faults, and a route's record.

use crate::assert_warns;
use crate::common::{Office, counts, example};

fn sections(office: &Office) -> Vec<String> {
    office.columns("road_section", &["section_number", "from_distance", "to_distance"])
}

#[test]
fn lengths_add_up_in_section_order_and_go_on_from_the_ledger_s() {
    let office = Office::with_routes();
    office.table("区間一覧(R8).csv", "路線名,区間番号,区間延長\n東線,10,0.3\n〃,2-1,0.2\n東線,2,0.1\n東線,計,0.6", &[]);
    office.table("more.csv", "路線名,区間番号,延長(km)\n東線,11,0.5", &["--class", "区間"]);
    assert_eq!(sections(&office), ["10 0.3 0.6", "11 0.6 500.6", "2 0 0.1", "2-1 0.1 0.3"]);
    assert_eq!(office.json(&["totals"])["length"]["actual"], 500.6);
    assert!(office.columns("road_section", &["WKT"]).contains(&"LINESTRING (0.6 0,300 0,300 200)".to_owned()));
    assert_eq!(office.faults(), [""; 0]);
}

#[test]
fn a_section_keeps_its_uid_when_those_before_it_grow() {
    let office = Office::with_routes();
    office.table("区間.csv", "路線名,区間番号,延長\n東線,1,10\n東線,2,20\n東線,3,30", &[]);
    assert_eq!(
        counts(&office.table("区間.csv", "路線名,区間番号,延長\n東線,01,210\n東線,2,20\n東線,3,30", &[])),
        [0, 3, 0]
    );
}

#[test]
fn the_same_sections_under_another_name_are_named() {
    let (office, table) = (Office::new(), "路線名,区間番号,延長\n東線,1,10");
    office.table("区間R7.csv", table, &[]);
    assert_warns(&office.table("区間R8.csv", table, &[]), r#"--dataset \"区間R7\""#);
    assert_warns(&office.json(&["totals"]), "東線 1");
    assert_eq!(office.faults(), ["section-overlap"]);
}

#[test]
fn polygons_are_sections_only_when_the_user_says_so() {
    let (office, table) =
        (Office::new(), "路線名,区間番号,延長,WKT\n東線,1,10,\"POLYGON((0 -2,10 -2,10 2,0 2,0 -2))\"");
    assert_warns(&office.table("区間.csv", table, &[]), "--class road_section");
    assert_eq!(office.columns("区間", &["路線名", "延長"]), ["東線 10"]);
    office.table("areas.csv", table, &["--class", "区間"]);
    assert_eq!(office.columns("road_section", &["to_distance", "WKT"]), ["10 POLYGON ((0 -2,10 -2,10 2,0 2,0 -2))"]);
}

#[test]
fn measuring_again_never_changes_a_legal_length() {
    let office = Office::with_routes();
    office.table("区間.csv", "路線名,区間番号,起点,終点\n東線,1,0,No.25", &[]);
    office.table("道路中心線.csv", &crate::LINES.replace("300 0,300 200", "301 0,301 200"), &[]);
    office.run(&["restation", "--route", "東線", "--keep", "places"]);
    assert_eq!(office.columns("road_section", &["to_distance", "length"]), ["501 500"]);
    assert_eq!(office.json(&["totals"])["length"]["actual"], 500.0);
}

#[test]
fn each_fault_of_a_section_table_is_found_in_the_file_and_in_the_ledger() {
    let office = Office::with_routes();
    let table = "路線名,区間番号,起点,終点,延長,車道幅員,道路部幅員,供用区分,廃止日
東線,1,0,100,100,6,5,,
東線,2,120,300,180,広い,5,,
東線,3,290,500,250,4,5,不通,
東線,3,290,500,210,4,5,,2001";
    let result = office.table("区間.csv", table, &[]);
    [r#"line 3, 車道幅員 \"広い\""#, r#"line 4, 供用区分 \"不通\""#]
        .iter()
        .for_each(|words| assert_warns(&result, words));
    let expected = ["bad-value", "bad-value", "section-gap", "section-length", "section-overlap", "section-widths"];
    assert_eq!(office.faults(), expected);
    assert_eq!(office.json_exiting(1, &["check", "区間.csv"]).as_array().unwrap().len(), expected.len());
}

#[test]
fn totals_of_a_selection_take_no_section_of_a_crossing_route() {
    let office = Office::new();
    office.run(&["import", &example("town")]);
    let actual =
        |words: &[&str]| office.json(&[&["totals", "--on", "2026-04-01"], words].concat())["length"]["actual"].clone();
    assert_eq!(actual(&["--route", "本町線"]), 1010.0);
    assert_eq!(actual(&["--route", "本町線", "--from", "400", "--to", "534.5"]), 110.0 + 24.5);
    assert_eq!(actual(&["--where", "等級=1級"]), 1010.0 + 255.0 + 335.0);
    office.commit("UPDATE road_section SET length = 25.5 WHERE length = 24.5");
    let changes = &office.json(&["totals", "--since-version", "1"])["changes"];
    assert_eq!([&changes[0]["gained"], &changes[0]["lost"]], [1.0, 0.0]);
    assert!(changes[1].is_null());
}

#[test]
fn a_bridge_and_its_section_are_one_row_of_the_record() {
    let office = Office::with_routes();
    office.table("区間.csv", "路線名,区間番号,延長,構造,道路部幅員\n東線,1,100,,5\n東線,2,12,橋,6\n東線,3,388,,5", &[]);
    office.table("橋梁.csv", "名称,X座標,Y座標\n一の橋,1,99\n南の橋,-49,100", &[]);
    let record = &office.json(&["report", "--route", "東線"])["route_record"];
    let bridges = record["bridges"].as_array().unwrap();
    assert_eq!((bridges.len(), &bridges[0]["name"], &bridges[0]["area"]), (1, &"一の橋".into(), &72.0.into()));
    assert_eq!(record["sections"][1]["cumulative_length"], 112.0);
    assert_eq!(office.faults(), [""; 0]);
}

const TWO: &str = "路線名,区間番号,延長\n東線,1,100\n東線,2,200";

fn actual_m(office: &Office, words: &[&str]) -> f64 {
    office.json(&[&["totals"], words].concat())["length"]["actual"].as_f64().unwrap()
}

#[test]
fn a_correction_stays_on_its_stretch_when_the_sections_are_numbered_afresh() {
    let office = Office::new();
    office.table("区間.csv", TWO, &[]);
    office.commit("UPDATE road_section SET usage = '重用' WHERE section_number = 2");
    office.table("区間.csv", "路線名,区間番号,延長\n東線,1,40\n東線,2,60\n東線,3,200", &[]);
    assert_eq!(actual_m(&office, &[]), 100.0);
    assert_eq!(office.json(&["totals", "--since-version", "2"])["changes"], serde_json::json!([]));
    let result = office.table("区間.csv", "路線名,区間番号,延長\n東線,1,40\n東線,2,60\n東線,3,50\n東線,4,150", &[]);
    assert_warns(&result, "still on the right stretch");
}

#[test]
fn sections_that_are_renumbered_alike_in_the_ledger_and_in_the_file_do_not_change() {
    let office = Office::with_routes();
    office.table("区間.csv", TWO, &[]);
    office.commit("UPDATE road_section SET section_number = section_number + 1");
    office.table("区間.csv", "路線名,区間番号,延長\n東線,2,100\n東線,3,200", &[]);
    assert_eq!(sections(&office), ["2 0 100", "3 100 300"]);
}

#[test]
fn the_legal_length_goes_before_one_that_a_gis_has_worked_out() {
    for flags in [&[][..], &["--column", "length=延長"]] {
        let office = Office::new();
        office.table("区間.csv", "路線名,区間番号,LENGTH,延長,累加距離\n東線,1,100,98,98", flags);
        assert_eq!(office.columns("road_section", &["length", "source_LENGTH", "from_distance"]), ["98 100 0"]);
    }
}

#[test]
fn subtotals_and_doubled_tables_are_left_out_or_named() {
    let office = Office::new();
    office.table("区間.csv", &format!("{TWO}\n東線（計）,,300\n1級計,,300\n累計,,300\n町道計（3路線）,,300"), &[]);
    assert_eq!(actual_m(&office, &[]), 300.0);
    assert_warns(&office.table("区間.csv", &format!("{TWO}\n東線,,300"), &[]), "if they are subtotals");
    assert_warns(&office.table("区間R8.csv", "路線名,延長,重用延長\n東線,100,10", &[]), "--dataset");
    assert_warns(&office.table("区間R8.csv", "路線名,延長,重用延長\n東線,100,10", &[]), "重用延長");
    office.table("路線.csv", "路線名,道路種別\n東線,町道", &[]);
    assert_warns(&office.table("路線一覧R8.csv", "路線名,道路種別\n東線,県道", &[]), "twice");
    assert_eq!(office.json(&["totals"])["routes"][0]["road_kind"], "都道府県道");
}

#[test]
fn a_cell_that_could_not_be_read_is_forgotten_when_it_is_emptied() {
    let office = Office::new();
    for (length, expected) in [("未測", 0.0), ("", 100.0), ("\"1,200.5m\"", 1200.5)] {
        office.table("区間.csv", &format!("路線名,区間番号,起点,終点,延長\n東線,1,0,100,{length}"), &[]);
        assert_eq!(actual_m(&office, &[]), expected);
    }
}

#[test]
fn branch_numbers_take_the_place_of_an_abolished_section_and_an_unfixed_day_is_no_opening() {
    let office = Office::new();
    let rows = "東線,1,100,,\n東線,2,200,,R7.10.1\n東線,2-1,80,R7.10.1,\n東線,2-2,120,R7.10.1,\n東線,3,300,未定,";
    office.table("区間.csv", &format!("路線名,区間番号,延長,供用開始日,廃止日\n{rows}"), &[]);
    assert_eq!(sections(&office), ["1 0 100", "2 100 300", "2-1 100 180", "2-2 180 300", "3 300 600"]);
    assert_eq!(actual_m(&office, &["--on", "R8.4.1"]), 300.0);
    assert_eq!(office.faults(), [""; 0]);
}

#[test]
fn sections_still_run_forwards_on_a_route_that_has_been_turned_round() {
    let office = Office::with_routes();
    office.table("区間.csv", "路線名,区間番号,延長\n東線,1,100\n東線,2,400", &[]);
    office.table("道路中心線.csv", &crate::LINES.replace("0 0,300 0,300 200", "300 200,300 0,0 0"), &[]);
    office.run(&["restation", "--keep", "places"]);
    assert_eq!(sections(&office), ["1 400 500", "2 0 400"]);
    assert_eq!(office.faults(), [""; 0]);
}

#[test]
fn a_condition_takes_the_words_of_the_office_s_own_table() {
    let office = Office::new();
    office.run(&["import", &example("town")]);
    let conditions = ["道路種別=町道", "等級=１級", "構造=道路", "自動車交通不能=○", "路線名=田中線"];
    let found = conditions.map(|condition| actual_m(&office, &["--on", "R8.4.1", "--where", condition]));
    assert_eq!(found, [4049.9, 1600.0, 4049.9 - 24.5 - 12.0 - 8.0 - 62.0, 88.0 + 8.0 + 80.0, 630.0]);
}

#[test]
fn a_section_number_that_was_saved_with_a_point_is_the_same_number() {
    let office = Office::with_routes();
    office.table("区間.csv", "路線名,区間番号,延長\n東線,1,300\n東線,2,200", &[]);
    let again = office.table("区間.csv", "路線名,区間番号,延長\n東線,1.0,300.0\n東線,2.0,200.0", &[]);
    assert_eq!([&again["added"], &again["changed"]], [0, 0]);
}
