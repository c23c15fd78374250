//! Reads workbooks as people make them, and our own as they come back.

use rust_xlsxwriter::{Format, Workbook, Worksheet};

use crate::formats::Sink;
use crate::formats::gis::testing::{self, shown};
use crate::formats::io::collected::Collected;
use crate::model::{Feature, Geometry, Position, Shape, Uid};

fn read(workbook: &mut Workbook) -> Collected {
    testing::read("台帳.xlsx", workbook.save_to_buffer().unwrap()).unwrap()
}

fn sheet<'a>(workbook: &'a mut Workbook, name: &str, rows: &[&[&str]]) -> &'a mut Worksheet {
    let sheet = workbook.add_worksheet().set_name(name).unwrap();
    for (row, cells) in (0..).zip(rows) {
        sheet.write_row(row, 0, cells.iter().copied()).unwrap();
    }
    sheet
}

#[test]
fn number_formats_count_where_they_carry_meaning() {
    let mut workbook = Workbook::new();
    let sheet =
        sheet(&mut workbook, "Sheet1", &[&["緯度", "経度", "番", "区番号", "和暦", "年月", "率", "開始", "記号"]]);
    let (degrees, code) = (|hours: f64| hours / 24.0, |code| Format::new().set_num_format(code));
    let cells = [
        (degrees(36.5), code("[h]:mm:ss")),
        (degrees(139.25), code("[h]:mm:ss")),
        (7.0, code("000")),
        (1.1, code("0.00")),
        (45383.0, code("[$-411]ggge\"年\"m\"月\"d\"日\"")),
        (45383.0, Format::new().set_num_format_index(31)),
        (0.125, code("0.0")),
        (degrees(9.5), code("h:mm")),
        (7.0, code("\"L-\"000")),
    ];
    for (column, (number, format)) in (0..).zip(cells) {
        sheet.write_number_with_format(1, column, number, &format).unwrap();
    }
    assert_eq!(
        shown(&read(&mut workbook).features[0]),
        r#"POINT (139.25 36.5) 番="007" 区番号="1.10" 和暦="2024-04-01" 年月="2024-04-01" 率=0.125 開始="9:30" 記号="L-007""#
    );
}

#[test]
fn a_cell_that_is_merged_downwards_speaks_for_each_row() {
    let mut workbook = Workbook::new();
    let rows: &[&[&str]] =
        &[&["", "X座標", "Y座標"], &["", "(m)", "(m)"], &["", "1", "2"], &["", "3", "4"], &["", "5", "6"]];
    let sheet = sheet(&mut workbook, "一覧", rows);
    sheet
        .merge_range(0, 0, 1, 0, "路線", &Format::new())
        .unwrap()
        .merge_range(2, 0, 3, 0, "甲線", &Format::new())
        .unwrap();
    let found = read(&mut workbook);
    let expected = [r#"POINT (2 1) 路線="甲線""#, r#"POINT (4 3) 路線="甲線""#, "POINT (6 5)"];
    assert_eq!(found.features.iter().map(shown).collect::<Vec<_>>(), expected);
    assert_eq!(&*found.features[0].class, "台帳");
}

#[test]
fn a_heading_that_is_merged_over_the_last_columns_covers_them() {
    let mut workbook = Workbook::new();
    sheet(&mut workbook, "一覧", &[&["緯度", "", "", "経度"], &["36", "30", "0", "139", "15", "0"]]);
    assert_eq!(shown(&read(&mut workbook).features[0]), "POINT (139.25 36.5)");
}

#[test]
fn several_sheets_are_classes_and_the_others_are_named() {
    let (mut workbook, table): (_, &[&[&str]]) = (Workbook::new(), &[&["north", "east"], &["1", "2"]]);
    sheet(&mut workbook, "照明", table);
    sheet(&mut workbook, "距離標", table);
    sheet(&mut workbook, "昨年度", table).set_hidden(true);
    sheet(&mut workbook, "凡例", &[&["記号", "意味"]]);
    let found = read(&mut workbook);
    assert_eq!(found.features.iter().map(|feature| &*feature.class).collect::<Vec<_>>(), ["照明", "mile_post"]);
    let warnings = found.warnings.lines().concat();
    assert!(warnings.contains("昨年度") && warnings.contains("凡例"), "{warnings}");
}

#[test]
fn features_come_back_exactly_with_their_types() {
    testing::with_awkward_features("Tokyo/9", |mut before| {
        // A blank cell is all that a sheet has for empty text.
        before
            .features
            .iter_mut()
            .for_each(|feature| feature.attributes.retain(|(_, value)| value.as_text() != Some("")));
        let after = testing::read("a.xlsx", testing::export(&before, "a.xlsx")).unwrap();
        assert!(testing::compare(&before, &after).iter().all(|(a, b)| a == b));
        assert_eq!(after.stated, before.stated);
    });
}

#[test]
fn points_and_values_longer_than_a_cell_come_back() {
    let mut before = Collected::new("test");
    let line = Shape::LineString((0..9000).map(|step| Position::east_north(f64::from(step), 0.125)).collect());
    let point = Shape::Point(Position::east_north(0.0, 0.1 + 0.2).with_height(3.0));
    for (class, shape) in [("fence", line), ("mile_post", point)] {
        let feature = Feature {
            uid: Some(Uid::derived(&[class.as_bytes()])),
            ..Feature::new(class, Geometry::from_shape(&shape).unwrap())
        };
        before
            .feature(
                feature
                    .with("note", "𠮷".repeat(40_000))
                    .with("north", "上")
                    .with("latitude", 36.5)
                    .with("longitude", 139.5),
            )
            .unwrap();
    }
    let after = testing::read("a.xlsx", testing::export(&before, "a.xlsx")).unwrap();
    assert!(testing::compare(&before, &after).iter().all(|(a, b)| a == b));
}
