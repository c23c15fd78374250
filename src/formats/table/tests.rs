//! Reads tables as offices keep them. Most describe one place: 36°25′3.6″ N, 139°33′27″ E, which is 36.41767°, 139.5575°.

use crate::formats::gis::testing::{read_path_with, shown};
use crate::formats::io::collected::Collected;
use crate::formats::{Choices, ReadOptions};
use crate::message::Result;
use crate::model::{Crs, Position, StatedCrs};
use crate::road::catalogue::Catalogue;

const LATITUDE: f64 = 36.0 + 25.0 / 60.0 + 3.6 / 3600.0;
const LONGITUDE: f64 = 139.5575;

/// Reads a CSV for a ledger in zone 9, with `--column` flags.
fn read_with(text: &str, columns: &[(&str, &str)]) -> Result<Collected> {
    let folder = tempfile::tempdir()?;
    std::fs::write(folder.path().join("a.csv"), text)?;
    let columns = columns.iter().map(|(role, heading)| ((*role).to_owned(), (*heading).to_owned())).collect();
    let (choices, assumed_crs) = (&Choices { columns, ..Choices::default() }, "9".parse().ok());
    read_path_with(
        &folder.path().join("a.csv"),
        &ReadOptions { choices, assumed_crs, ..ReadOptions::new(Catalogue::built_in()) },
    )
}

#[track_caller]
fn read(text: &str) -> Collected {
    read_with(text, &[]).unwrap_or_else(|error| panic!("{error}\n{text}"))
}

fn rows(text: &str) -> Vec<String> {
    read(text).features.iter().map(shown).collect()
}

fn known(code: &str) -> StatedCrs {
    StatedCrs::Known(code.parse::<Crs>().unwrap())
}

#[track_caller]
fn assert_at_the_place(table: &Collected, text: &str) {
    let at: Vec<Position> =
        table.features.iter().flat_map(|it| it.geometry.as_ref()?.shape().positions().next()).collect();
    assert!(at.len() == 1 && at[0].distance_to(Position::east_north(LONGITUDE, LATITUDE)) < 1e-8, "{at:?}\n{text}");
    assert_eq!(table.features.len(), 1, "{text}");
}

fn warns(table: &Collected, words: &str) -> bool {
    table.warnings.lines().iter().any(|line| line.contains(words))
}

#[test]
fn degrees_are_found_under_any_usual_headings() {
    for text in [
        "名称,緯度［度］,緯度［分］,緯度［秒］,経度［度］,経度［分］,経度［秒］\nA,36,25,3.6,139,33,27",
        "名称,緯度,分,秒,経度,分,秒\nA,36°,25′,3.6″,139°,33′,27″",
        "名称,lat_deg,lon_deg,lat_min,lon_min,lat_sec,lon_sec\nA,36,139,25,33,3.6,27",
        "名称,位置,,,,,\n,北緯,,,東経,,\n,度,分,秒,度,分,秒\nA,36,25,3.6,139,33,27",
        "名称,緯度,緯度,緯度,経度,経度,経度\nA,36,25,3.6,139,33,27",
        "名称,緯度（60進）,経度（60進）\nA,36.25036,139.3327",
        "名称,緯度(秒),経度(秒)\nA,131103.6,502407",
        "名称,緯度・経度\nA,\"N36°25′3.6″, E139°33′27″\"",
        "名称,coordinates\nA,139.5575 36.417666667",
        "名称,Y座標,X座標\nA,139.5575,36.417666667",
        "照明台帳,,\n,世界測地系,\n名称,緯度,経度\nA,36.417666667,139.5575\n計,1基,\n令和7年4月 道路課,,",
        "#meta,x,y\n#property,latitude,longitude\n#type,double,double\n1,36.417666667,139.5575",
        "名称,緯度(補正前),経度(補正前),緯度,経度\nA,36.1,139.1,36.417666667,139.5575",
        "名称,照明灯緯度,照明灯経度\nA,36.417666667,139.5575",
    ] {
        assert_at_the_place(&read(text), text);
    }
}

#[test]
fn what_cannot_be_settled_is_refused_with_the_flag_that_settles_it() {
    for (text, advice, columns) in [
        ("B,L\n36.417666667,139.5575", "--column lat=HEADING", &[("lat", "B"), ("lon", "L")][..]),
        (
            "緯度(変換後),経度(変換後)\n36.417666667,139.5575",
            "lat=緯度(変換後)",
            &[("lat", "緯度(変換後)"), ("lon", "経度(変換後)")],
        ),
        (
            "甲緯度,甲経度,乙緯度,乙経度\n36.1,139.1,36.417666667,139.5575",
            "lat=乙緯度",
            &[("lat", "乙緯度"), ("lon", "乙経度")],
        ),
        ("T1,36.25036,139.3327", "north=#2", &[("lat_dms", "#2"), ("lon_dms", "#3")]),
        (
            "緯度,a,b,経度,c,d\n36,25,3.6,139,33,27",
            "lat=MINUTES",
            &[("lat", "緯度"), ("lat", "a"), ("lat", "b"), ("lon", "経度"), ("lon", "c"), ("lon", "d")],
        ),
    ] {
        let error = read_with(text, &[]).unwrap_err();
        assert!(error.next_step().unwrap().contains(advice), "{error}: {:?}", error.next_step());
        assert_at_the_place(&read_with(text, columns).unwrap(), text);
    }
    assert_eq!(read_with("X座標(E),Y座標(N)\n1,2", &[]).unwrap_err().id(), "table-strange-heading");
    assert!(read_with("番号,呼び名\n1,A", &[]).unwrap_err().to_string().contains("番号, 呼び名"));
}

#[test]
fn decimal_degrees_that_all_could_be_packed_are_remarked_on() {
    let table = |step: u32| {
        let row = |number: u32| {
            format!("36.{:02}{:02}1,139.{:02}{:02}1\n", number * step % 100, number * 3, number * 2, 59 - number)
        };
        read(&format!("緯度,経度\n{}", (1..12).map(row).collect::<String>()))
    };
    assert_eq!([5, 9].map(|step| warns(&table(step), "lat_dms=緯度")), [true, false]);
}

#[test]
fn a_datum_or_zone_counts_wherever_it_is_stated() {
    for (text, code) in [
        ("緯度(旧測地系),経度\n36.4,139.5", "EPSG:4301"),
        ("座標は日本測地系による\n緯度,経度\n36.4,139.5", "EPSG:4301"),
        ("緯度,経度,測地系\n36.4,139.5,測地成果2000", "EPSG:4612"),
        ("X座標(日本測地系),Y座標(日本測地系)\n100,200", "Tokyo/9"),
        ("X座標,Y座標\n100,200\n※平面直角座標系第Ⅷ系（測地成果2011）", "8"),
        ("X座標,Y座標,系番号,測地系\n100,200,7,JGD2000", "JGD2000/7"),
    ] {
        assert_eq!(read(text).stated, known(code), "{text}");
    }
    assert_eq!(read("X(8系),Y(8系)\n100,200").stated, StatedCrs::Zone(8));
    let error = read_with("X座標,Y座標,座標系\n1,2,9\n3,4,現場", &[]).unwrap_err();
    assert!(error.line() == Some(3) && error.to_string().contains("現場"), "{error}");
    assert_eq!(read_with("X座標,Y座標,座標系\n3,4,現場", &[("zone", "")]).unwrap().stated, StatedCrs::Unstated);
}

#[test]
fn the_most_exact_position_is_taken_and_the_others_are_compared_with_it() {
    // 36° N, 139°50′ E is the origin of zone 9.
    let table =
        read("名称,緯度,経度,X座標,Y座標\nA,36.000,139.833,1.234,5.678\nB,36.100,139.833,2.5,5.5\nC,36.001,139.834,,");
    assert_eq!(
        shown(&table.features[0]),
        r#"POINT (5.678 1.234) name="A" 緯度=36.0 経度=139.833 X座標=1.234 Y座標=5.678"#
    );
    assert!(table.features[2].geometry.is_some());
    assert!(warns(&table, "say otherwise (line 3, by 11"), "{:?}", table.warnings.lines());
    // These metres are of zone 8, whose origin is 36° N, 138°30′ E.
    assert!(rows("緯度,経度,X座標,Y座標\n36.0001,138.5001,11.096,9.015")[0].starts_with("POINT (138.5001 36.0001)"));
}

#[test]
fn a_start_and_an_end_make_a_line_and_units_count() {
    let text =
        ",起点,,終点,,\n名称,X座標(mm),Y座標(mm),X座標(mm),Y座標(mm),備考\nA,1500,2500,3500,4500,a\nB,1500,2500,-,-,";
    let shapes: Vec<String> = rows(text).iter().map(|row| row.split(" name").next().unwrap().to_owned()).collect();
    assert_eq!(shapes, ["LINESTRING (2.5 1.5,4.5 3.5)", "POINT (2.5 1.5)"]);
    assert!(rows(text)[0].ends_with(r#"終点_Y座標(mm)=4500 備考="a""#));
}

#[test]
fn groups_and_units_become_parts_of_the_names() {
    assert_eq!(
        rows("名称,幅員,,延長,X座標,Y座標\n,車道,歩道,,,\n,m,m,(km),m,m\nA,5.5,2,0.3,1,2"),
        [r#"POINT (2 1) name="A" 幅員_車道(m)=5.5 幅員_歩道(m)=2 延長(km)=0.3"#]
    );
}

#[test]
fn a_row_without_a_position_is_neither_a_heading_nor_a_note() {
    let table = read(
        "名称,種別,X座標,Y座標\n甲,,,\n乙,柱,9000,9000\n丙,〃,0,0\n小計,2,,\n丁,柱,-9999,-9999\n戊,,,\n\n道路課,,,",
    );
    let expected = [
        r#"- name="甲""#,
        r#"POINT (9000 9000) name="乙" 種別="柱""#,
        r#"- name="丙" 種別="柱""#,
        r#"- name="丁" 種別="柱""#,
        r#"- name="戊""#,
    ];
    assert_eq!(table.features.iter().map(shown).collect::<Vec<_>>(), expected);
    assert!(warns(&table, "totals (line 5)") && warns(&table, "notes (line 9)"), "{:?}", table.warnings.lines());
    assert_eq!(rows("X座標,Y座標\n0,0\n10,0")[0], "POINT (0 0)");
}

#[test]
fn columns_get_the_types_that_their_headings_and_cells_show() {
    let text = "X座標,Y座標,区画,幅員,本数,点検年月日,状態,平日,空欄\n\
                1,2,1.9,5.5,2,45383,良,45383,\n\
                1,2,1.10,5.50,不明,R060402,不明,45384,\n\
                1,2,1.11,-,-9999,1900/1/0,-,45385,";
    assert_eq!(
        rows(text),
        [
            r#"POINT (2 1) 区画="1.9" 幅員=5.5 本数=2 点検年月日="2024-04-01" 状態="良" 平日=45383"#,
            r#"POINT (2 1) 区画="1.10" 幅員=5.5 点検年月日="2024-04-02" 状態="不明" 平日=45384"#,
            r#"POINT (2 1) 区画="1.11" 状態="-" 平日=45385"#,
        ]
    );
    assert!(read(text).layers[0].column("空欄").is_some());
}

#[test]
fn a_remark_counts_only_where_it_is_plain_and_nothing_else_speaks() {
    let stated = |text, columns: &[_]| read_with(text, columns).unwrap().stated;
    assert_eq!(stated("座標系,Ⅷ\nX座標,Y座標\n1,2", &[]), StatedCrs::Zone(8));
    assert_eq!(stated("座標系,Ⅷ\nX座標,Y座標\n1,2", &[("zone", "")]), StatedCrs::Unstated);
    assert_eq!(stated("緯度,経度\n36.4,139.5\n※日本測地系の旧台帳は別冊", &[]), known("EPSG:6668"));
    assert_eq!(stated("緯度,経度,緯度経度の測地系\n36.4,139.5,日本測地系", &[]), known("EPSG:4301"));
    assert_eq!(rows("平面直角座標第9系,,\n名称,X座標,Y座標\nA,1,2"), [r#"POINT (2 1) name="A""#]);
    for (text, id) in [
        ("第9系,,\n名称,X座標,Y座標\nA,1,2\n第8系,,\n名称,X座標,Y座標\nB,1,2", "table-remarks-disagree"),
        ("緯度,経度,測地系\n36.4,139.5,\n36.4,139.5,日本測地系", "table-blank-datum"),
        ("※位置は度分秒で記入\n緯度,経度\n36.25005,139.33248", "table-remark-says-packed"),
        ("緯度,経度\n36.4,139.5\n経度,緯度\n139.5,36.4", "table-second-table"),
    ] {
        assert_eq!(read_with(text, &[]).unwrap_err().id(), id);
    }
}

#[test]
fn words_in_the_cells_of_a_position_cost_no_more_than_their_row() {
    let text = "緯度,,,,,,経度,,,,,\n36,度,25,分,3.6,秒,139,度,33,分,27,秒";
    assert_at_the_place(&read(text), text);
    assert_eq!(rows("名称,X座標,Y座標\n,-,-\nA,撤去済,撤去済\nB,▲1,2"), [r#"- name="A""#, r#"POINT (2 -1) name="B""#]);
    assert!(warns(&read("X座標,Y座標,備考\n1.5,2,\"\n3.5,4,\"\n"), "swallowed"));
}

#[test]
fn ordinary_columns_and_rows_are_not_taken_for_more_than_they_are() {
    assert_eq!(rows("点名,B,L,X,Y,H\nA,3,4,1,2,T.P.+35.5"), [r#"POINT Z (2 1 35.5) name="A" 点名="A" B=3 L=4"#]);
    assert_eq!(rows("X座標,Y座標,地盤高,H\n1,2,35,8"), ["POINT (2 1) 地盤高=35 H=8"]);
    assert_eq!(rows("X座標,Y座標,H\n1,2,8"), ["POINT Z (2 1 8) H=8"]);
    assert_eq!(
        rows("管理番号,図番,X座標,Y座標,灯数\n記入例,,5,5,1\n-,2020-1-1,1,2,1\n東地区計,,,,1"),
        [r#"POINT (2 1) 管理番号="-" 図番="2020-1-1" 灯数=1"#]
    );
    assert_eq!(read("LATITUDE N/S,LONGITUDE E/W,測地系\n36.4N,139.5E,日本").stated, known("EPSG:4301"));
}
