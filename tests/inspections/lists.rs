//! Importing tables of inspections, and facility lists with xROAD's headings.

use super::*;

const LIST: &str = "施設ID,施設名,架設年度_西暦,橋長(m),起点側位置_緯度,起点側位置_経度,点検記録_点検実施年度,点検記録_点検実施年月,点検記録_判定区分,所見等(任意)
\"36.40000,139.50000\",一の橋,1972,9.5,36.41,139.51,2020,202101,Ⅱ,漏水
\"36.42000,139.52000\",二の橋,不明,4,36.42,139.52,0,,,
,三の橋,1980,6,36.43,139.53,2022,202210,Ⅳ,
";

fn next_list() -> String {
    LIST.replace("2020,202101,Ⅱ,漏水", "2025,202510,Ⅲ,腐食")
}

#[test]
fn a_facility_list_gives_bridges_and_inspections_and_the_next_adds_to_them() {
    let office = Office::new();
    let first = office.table("list.csv", LIST, &[]);
    assert_eq!(counts(&first), [4, 0, 0]);
    assert_warns(&first, "without a 施設ID");
    assert_eq!(counts(&office.table("list.csv", &next_list(), &["--replace"])), [1, 1, 0]);
    assert_eq!(office.records(&[]), ["三の橋 2022:IV", "一の橋 2025:III 2020:II", "二の橋"]);
    assert_eq!(office.drawn(common::LEDGER), ["一の橋 III 2030", "三の橋 IV 2027", "二の橋"]);
    // The older list changes the bridge's copy of its inspection back, and the record not at all.
    assert_eq!(counts(&office.table("list.csv", LIST, &[])), [0, 1, 0]);
}

#[test]
fn a_list_under_another_name_does_not_double_the_bridges() {
    let office = Office::new();
    office.table("list.csv", LIST, &[]);
    office.write("download.csv", next_list());
    assert!(office.exits(4, &["import", "download.csv"]).err.contains("--dataset \"list\""));
    assert_eq!(counts(&office.json(&["import", "download.csv", "--dataset", "list"])), [1, 1, 0]);
}

#[test]
fn a_list_may_give_only_its_inspections_or_another_class() {
    let office = Office::new();
    office.table("tunnels.csv", &LIST.replace("橋長", "延長"), &["--class", "トンネル"]);
    assert_eq!(office.records(&["--class", "tunnel"]).len(), 3);
    let taken = office.table("next.csv", &next_list().replace("2022,202210,Ⅳ", ",,"), &["--class", "点検"]);
    assert_eq!(counts(&taken), [1, 0, 0]);
}

#[test]
fn a_table_of_the_same_name_adds_and_corrects_but_never_removes() {
    let office = Office::with_first_round();
    let second = "管理番号,橋梁名,点検日,判定区分\nB1,東橋,R6.3.31,3\nB2,西橋,2018-11-07,II\n";
    assert_eq!(counts(&office.table("点検.csv", second, &[])), [1, 1, 0]);
    assert_eq!(office.records(&[]), ["東橋 2023:III 2018:II", "西橋 2018:II", "新橋"]);
}

#[test]
fn an_inspection_that_comes_in_two_files_is_one() {
    let office = Office::with_first_round();
    let with_findings = "施設ID,点検年月日,判定,所見\nＢ１,2018/11/6,2,漏水\n";
    assert_eq!(counts(&office.table("a.csv", with_findings, &[])), [0, 1, 0]);
    office.edit("UPDATE inspection SET rating = 'IV' WHERE findings = '漏水'");
    office.run(&["commit", "-m", "corrected"]);
    assert_eq!(counts(&office.table("a.csv", with_findings, &[])), [0, 0, 0]);
    assert_eq!(counts(&office.table("点検.csv", FIRST_ROUND, &[])), [0, 0, 0]);
    office.write("b.csv", "施設ID,点検日,判定区分\nB2,H30.11.7,Ⅰ\n");
    office.exits(4, &["import", "b.csv"]);
}

#[test]
fn an_inspection_of_an_unknown_facility_is_kept_and_named() {
    let office = Office::with_first_round();
    assert_warns(&office.table("more.csv", "施設ID,点検年度,判定区分\nB9,令和5年度,Ⅳ\n", &[]), "B9");
    assert!(office.run(&["check"]).out.contains("B9"));
    office.table("橋梁.csv", &format!("{BRIDGES}B9,南橋,西線,5,2000,45300,-23300\n"), &[]);
    assert_eq!(office.records(&["--rating", "4"]), ["南橋 2023:IV"]);
}

#[test]
fn a_list_of_facilities_with_ratings_says_how_to_keep_them() {
    let list = "管理番号,緯度,経度,点検年度,判定区分\nB1,36.4,139.5,2023,Ⅱ\n";
    assert_warns(&Office::new().table("橋梁.csv", list, &[]), "--class inspection");
}

#[test]
fn a_row_whose_facility_the_office_has_corrected_stays_with_that_facility() {
    let office = Office::with_first_round();
    office.table("a.csv", "施設ID,点検日,判定区分\nB1,R7.6.1,Ⅳ\n", &[]);
    office.commit("UPDATE inspection SET facility = 'B2' WHERE rating = 'IV'");
    assert_eq!(counts(&office.table("a.csv", "施設ID,点検日,判定区分\nB1,R7.6.1,Ⅳ\n", &[])), [0, 0, 0]);
    let corrected = "施設ID,点検日,判定区分\nB2,R7.6.1,Ⅳ\nB1,R7.6.1,Ⅰ\n";
    assert_eq!(counts(&office.table("a.csv", corrected, &[])), [1, 0, 0]);
    assert_eq!(office.records(&["--where", "fiscal_year=2025"]), ["西橋 2025:IV 2018:III", "東橋 2025:I 2018:II"]);
}

#[test]
fn an_inspection_is_one_whether_a_file_has_its_year_or_its_day() {
    let office = Office::with_first_round();
    let by_year = "施設ID,点検年度,判定区分\nB1,H30,Ⅱ\nB1,R5,Ⅱ\n";
    assert_eq!(counts(&office.table("years.csv", by_year, &[])), [1, 0, 0]);
    assert_eq!(counts(&office.table("days.csv", "施設ID,点検日,判定区分\nB1,R6.2.1,Ⅱ\n", &[])), [0, 1, 0]);
    assert_eq!(counts(&office.table("years.csv", by_year, &[])), [0, 0, 0]);
    assert_eq!(
        office.ask::<String>("SELECT group_concat(inspected_on) FROM (SELECT * FROM inspection ORDER BY inspected_on)"),
        "2018-11-06,2018-11-07,2024-02-01"
    );
    office.write("months.csv", "施設ID,点検年月,判定区分\nB1,202402,Ⅳ\n");
    office.exits(4, &["import", "months.csv"]);
}

#[test]
fn a_row_without_a_facility_is_not_removed_by_the_next_table() {
    let office = Office::with_first_round();
    office.table("点検.csv", &FIRST_ROUND.replace("B2,西橋", ",西橋,H30.11.8,Ⅳ\nB2,西橋"), &[]);
    assert_eq!(counts(&office.table("点検.csv", FIRST_ROUND, &[])), [0, 0, 0]);
}

#[test]
fn a_sync_names_an_inspection_that_it_doubles_and_the_worse_rating_counts() {
    let office = Office::with_first_round();
    office.run(&["sync", "hub"]);
    office.run(&["clone", "hub", "--ledger", "b.gpkg"]);
    office.table("b.csv", "施設ID,点検年度,判定区分\nB1,R5,Ⅳ\n", &["--ledger", "b.gpkg"]);
    office.run(&["sync", "--ledger", "b.gpkg"]);
    office.table("a.csv", "施設ID,点検日,判定区分\nB1,R5.6.1,Ⅰ\n", &[]);
    assert_warns(&office.json(&["sync"]), "twice");
    assert_eq!(office.records(&["--rating", "IV"]), ["東橋 2023:I 2023:IV 2018:II"]);
    assert_eq!(office.drawn(common::LEDGER)[1], "東橋 IV 2028");
    assert!(office.run(&["check"]).out.contains("more than once"));
}
