//! Importing tables that are placed by station, and asking about one route.

use crate::common::{Office, counts, example};
use crate::{LINES, assert_warns};

#[test]
fn every_way_to_write_a_station_comes_to_the_same_place() {
    let tables = [
        "路線名,測点\n東線,No.5+10",
        "路線名,測点\n東 線,ＮＯ．５＋１０",
        "標識一覧\n\n路線,累加距離(m)\n東線,110\n東線 計,1",
        "路線名,測点,\n,No.,+\n東線,5,10",
        "路線名,距離標\n東線,10.1",
        "路線名,距離標\n東線,10+100",
        "路線名,起点(km)\n東線,10.1",
        "route,from_distance\n東線,110",
    ];
    let office = Office::with_routes();
    office.table("距離標.csv", "距離程,X座標,Y座標\n10.0,5,0\n10.2,5,220", &[]);
    for (number, table) in tables.iter().enumerate() {
        office.table(&format!("t{number}.csv"), table, &[]);
        assert_eq!(office.columns(&format!("t{number}"), &["from_distance", "WKT"]), ["110 POINT (110 0)"], "{table}");
    }
}

#[test]
fn a_line_follows_corners_and_leaps_gaps_at_its_offset() {
    let office = Office::with_routes();
    let table = "名称,路線名,起点,終点,離れ,左右\na,東線,250,350,2,左\nb,南線,290,310,R1,\nc,東線,20,10,,";
    office.table("fence.csv", table, &["--column", "offset=離れ"]);
    assert_eq!(
        office.columns("fence", &["name", "WKT"]),
        [
            "a LINESTRING (250 2,298 2,298 50)",
            "b MULTILINESTRING ((290 -51,300 -51),(500 -51,510 -51))",
            "c LINESTRING (20 0,10 0)"
        ]
    );
    assert_eq!(office.faults(), [""; 0]);
}

#[test]
fn a_brake_counts_and_a_station_that_it_skips_is_no_place() {
    let office = Office::with_design();
    let result = office.table("sign.csv", "名称,路線名,測点\na,青葉台線,No.17+5\nb,青葉台線,No.14+12", &[]);
    assert_warns(&result, "a brake skips No.14+12");
    assert_eq!(
        office.columns("sign", &["name", "from_distance", "from_distance_as_written"]),
        ["a 340", "b  No.14+12"]
    );
}

#[test]
fn what_cannot_be_drawn_is_kept_and_named() {
    let office = Office::with_routes();
    let result = office.table(
        "fence.csv",
        "名称,路線名,起点,終点\na,西線,0,10\nb,東線,450,600\nc,東線,10,橋の手前\nd,東線,0,5",
        &[],
    );
    ["(西線)", "ends at 500 m", r#"line 4, 終点 \"橋の手前\""#].iter().for_each(|words| assert_warns(&result, words));
    assert_eq!(office.columns("fence", &["name", "WKT"]), ["a", "b", "c", "d LINESTRING (0 0,5 0)"]);
    assert_eq!(office.faults(), ["bad-value", "station-mismatch", "station-mismatch", "unknown-route"]);
}

#[test]
fn rows_wait_for_their_line_and_then_follow_its_brakes() {
    let (office, table) = (Office::new(), "名称,路線名,測点\na,青葉台線,No.17+5");
    office.write("sign.csv", table);
    office.run(&["import", "sign.csv"]);
    assert_eq!(office.json(&["import", &example("design.xml")])["classes"]["sign"]["changed"], 1);
    assert_eq!(office.json(&["info"])["crs"], "EPSG:6677");
    assert_eq!(office.columns("sign", &["from_distance", "from_distance_as_written"]), ["340"]);
    assert_eq!(counts(&office.table("sign.csv", table, &[])), [0; 3]);
    assert_eq!(office.faults(), [""; 0]);
    office.run(&["verify"]);
}

#[test]
fn a_row_that_was_drawn_later_is_no_conflict_for_the_next_edition() {
    let office = Office::new();
    office.table("sign.csv", "名称,路線名,測点\na,東線,10\nb,東線,20\nc,東線,30", &[]);
    office.table("道路中心線.csv", LINES, &[]);
    assert_eq!(counts(&office.table("sign.csv", "名称,路線名,測点\na,東線,10\nb,東線,25", &[])), [0, 1, 1]);
    assert_eq!(office.columns("sign", &["WKT"]), ["POINT (10 0)", "POINT (25 0)"]);
}

#[test]
fn two_offices_give_a_row_one_uid_whether_or_not_they_have_its_line() {
    let uids = [Office::new(), Office::with_routes()].map(|office| {
        office.table("survey.csv", "路線名,起点,終点\n東線,0,100\n東線,100,200", &[]);
        office.columns("survey", &["uid", "from_distance"])
    });
    assert_eq!(uids[0], uids[1]);
}

#[test]
fn a_row_with_coordinates_keeps_them_and_its_own_columns() {
    let office = Office::with_routes();
    office.table("sign.csv", "名称,路線名,測点,X座標,Y座標\na,東線,No.5,4,101\nb,東線,No.6,,", &[]);
    assert_eq!(
        office.columns("sign", &["測点", "from_distance", "WKT"]),
        ["No.5 100 POINT (101 4)", "No.6 120 POINT (120 0)"]
    );
    office.table("shop.csv", "路線名,起点,X座標,Y座標\n東線,123-4,4,101", &[]);
    assert!(office.json(&["query", "--class", "shop"])[0]["attributes"].get("from_distance").is_none());
}

#[test]
fn a_route_s_rows_are_selected_by_their_stations_with_or_without_a_shape() {
    let office = Office::with_routes();
    office.table("sign.csv", "名称,路線名,測点,オフセット\nfar,東線,100,80\nnear,東線,200,0\nlost,西線,50,", &[]);
    let names = |words: &[&str]| {
        let found = office.json(&[&["query", "--class", "sign", "--route"], words].concat());
        Vec::from_iter(
            found.as_array().unwrap().iter().map(|row| row["attributes"]["name"].as_str().unwrap().to_owned()),
        )
    };
    assert_eq!(names(&["東線"]), ["far", "near"]);
    assert_eq!(names(&["東線", "--to", "No.6"]), ["far"]);
    assert_eq!(names(&["西線", "--from", "No.2"]), ["lost"]);
    assert!(office.exits(3, &["query", "--route", "北線"]).err.contains("東線"));
}

#[test]
fn the_index_of_routes_is_checked_and_is_done_without_when_it_is_stale() {
    let office = Office::with_routes();
    let east = |at: &str| office.json(&["locate", "--route", "東線", "100", "--at", at])["east"].clone();
    office.extend_east_line();
    assert_eq!([east("1"), east("2")], [100.0, 60.0]);
    assert_eq!(office.json(&["locate", "--north", "-60", "--east", "550"])["distance"], 350.0);
    office.edit("DELETE FROM gpkg_roadledger_route");
    assert!(office.exits(1, &["verify"]).out.contains("index of routes"));
    office.edit("UPDATE gpkg_roadledger_meta SET value = '' WHERE key = 'route_index'");
    assert_eq!([east("1"), east("2")], [100.0, 60.0]);
    office.table("sign.csv", "路線名,測点\n東線,100", &[]);
    assert_eq!(office.columns("sign", &["WKT"]), ["POINT (60 0)"]);
    office.run(&["verify"]);
}

#[test]
fn a_city_is_summed_up_on_the_screen_and_whole_in_json() {
    let office = Office::new();
    let lines = (0..150).map(|number| format!("{number}号線,\"LINESTRING(0 {0},100 {0})\"\n", 10 * number));
    office.table("道路中心線.csv", &format!("路線名,WKT\n{}", lines.collect::<String>()), &[]);
    let rows = (0..150).map(|number| format!("{number}号線,500\n"));
    office.table("橋梁.csv", &format!("路線名,測点\n0号線,5\n{}", rows.collect::<String>()), &[]);
    for command in ["report", "check", "info"] {
        let text = office.run(&[command]).out;
        assert!(text.lines().count() < 80 && text.contains("--json"), "{text}");
    }
    assert_eq!(office.json(&["report"])["routes"][149]["stations"].as_array().unwrap().len(), 6);
    assert_eq!(office.faults(), ["station-mismatch"; 150]);
}

#[test]
fn a_station_may_be_spread_over_cells_or_count_from_the_last_number() {
    let tables = [
        "路線名,起点,,,終点,,\n東線,No.5,+,10,No.7,+,3.5",
        "路線名,起点,,終点,\n東線,No.5,+10,7,3.5",
        "路線名,測点,,\n東線,No.5+10,～,No.7+3.5",
        "路線名,測点\n東線,No.5+10〜No.7+3.5",
        "路線名,起点,終点\n東線,No.5+10,+43.5",
        "路線名,起点距離標,,終点距離標,\n,km,m,km,m\n東線,10,110,10,143.5",
    ];
    let office = Office::with_routes();
    office.table("距離標.csv", "距離程,X座標,Y座標\n10.0,5,0\n10.2,5,200", &[]);
    for (number, table) in tables.iter().enumerate() {
        office.table(&format!("t{number}.csv"), table, &[]);
        assert_eq!(office.columns(&format!("t{number}"), &["WKT"]), ["LINESTRING (110 0,143.5 0)"], "{table}");
    }
    let result =
        office.table("sign.csv", "名称,路線名,測点\na,東線,No.5\nb,東線,+10\nc,南線,+10\nd,,No.6\ne,東線,1+000", &[]);
    assert_warns(&result, "put km in their heading");
    assert_eq!(
        office.columns("sign", &["name", "from_distance", "from_distance_as_written"]),
        ["a 100", "b 110", "c  '+10", "d  No.6", "e 20"]
    );
}

#[test]
fn left_is_left_however_it_is_written() {
    let office = Office::with_routes();
    let result =
        office.table("a.csv", "路線名,測点,オフセット,左右\n東線,1,3,左路肩\n東線,2,3,L側\n東線,3,3,両側", &[]);
    assert_warns(&result, "line 4");
    assert_eq!(office.columns("a", &["WKT"]), ["POINT (1 3)", "POINT (2 3)", "POINT (3 -3)"]);
    office.table("b.csv", "路線名,測点,オフセット(左),オフセット(右)\n東線,1,3,\n東線,2,,4", &[]);
    assert_eq!(office.columns("b", &["WKT"]), ["POINT (1 3)", "POINT (2 -4)"]);
    office.commit("UPDATE a SET 左右 = '右' WHERE from_distance = 1");
    assert_eq!(office.edit_export("b", ",4.0,", ",左2,")["warnings"], serde_json::json!([]));
    assert_eq!([&office.columns("a", &["WKT"])[0], &office.columns("b", &["WKT"])[1]], ["POINT (1 -3)", "POINT (2 2)"]);
}
