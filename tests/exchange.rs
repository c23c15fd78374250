//! Every format to every other, and the table in the manual that says what survives.

mod common;

use std::collections::BTreeSet;

use common::{Office, counts, example};
use serde_json::Value;

const TARGETS: [&str; 10] = ["landxml", "j-landxml", "roadgm", "p21", "jpgis", "gpkg", "geojson", "csv", "xlsx", "shp"];
const ZONE: &str = "9";

const POSTS: &str = "名称,X座標,Y座標,距離程,上下区分,設置日,管理番号\n起点,-35000.5,-12000,12.3,1,R6.4.1,007\n";
const LINES: &str = "name,WKT\n市道1号,\"LINESTRING (-12000 -35000,-11900 -35000,-11850 -34950)\"\n";
const DRAINS: &str = "name,幅,WKT\nU-1,0.3,\"LINESTRING (-12000 -35004,-11900 -35004)\"\n";

fn importing(paths: &[&str]) -> Office {
    let office = Office::new();
    office.run(&[&["import", "--crs", ZONE], paths].concat());
    office
}

fn gis_office() -> Office {
    let office = Office::new();
    for (name, text) in [("距離標", POSTS), ("道路中心線", LINES), ("側溝", DRAINS)] {
        office.write(&format!("gis/{name}.csv"), text);
    }
    office.run(&["import", "--crs", ZONE, "gis"]);
    office
}

/// Exports some classes, and imports the file into a new ledger. The error is how many of the first class the export
/// left out, or `None` if it refused to be empty.
fn sent(office: &Office, classes: &[&str], format: &str) -> Result<Office, Option<u64>> {
    let file = office.path(&format!("out.{}", format.replace("shp", "zip"))).display().to_string();
    let mut words = vec!["--json", "export", &file, "--force", "--format", format];
    words.extend(classes.iter().flat_map(|class| ["--class", class]));
    let output = office.command(&words).output().unwrap();
    if output.status.code() == Some(3) {
        return Err(None);
    }
    let result: Value = serde_json::from_slice(&output.stdout).unwrap();
    match classes.first().and_then(|class| result["left_out"][class].as_u64()) {
        Some(left_out) => Err(Some(left_out)),
        None => Ok(importing(&[&file])),
    }
}

fn layers(office: &Office) -> Vec<String> {
    let names: String = office.ask("SELECT group_concat(table_name) FROM gpkg_geometry_columns");
    names.split(',').map(str::to_owned).collect()
}

/// What a ledger holds of one class.
struct Held {
    count: u64,
    /// Every value of every feature, as `column=value`.
    cells: BTreeSet<String>,
    extent: [f64; 4],
    has_design: bool,
}

impl Held {
    fn of(office: &Office, class: &str) -> Self {
        let printed = office.run(&["query", "--class", class, "--format", "geojson"]);
        let collection: Value = serde_json::from_str(&printed.out).unwrap();
        let features = collection["features"].as_array().unwrap();
        let cells = features.iter().flat_map(|feature| feature["properties"].as_object().unwrap());
        let values =
            cells.filter(|(column, value)| !value.is_null() && !["uid", "class", "dataset"].contains(&column.as_str()));
        let edge = |edge| office.ask(&format!("SELECT {edge} FROM gpkg_contents WHERE table_name = '{class}'"));
        Self {
            count: features.len() as u64,
            cells: values.map(|(column, value)| format!("{column}={value}")).collect(),
            extent: ["min_x", "min_y", "max_x", "max_y"].map(edge),
            has_design: printed.err.contains("without the exact design"),
        }
    }
}

/// One cell of the table. Whatever arrives must arrive in its place, and whatever does not must be counted.
fn fate(office: &Office, class: &str, before: &Held, format: &str) -> String {
    // Some formats hold sections and points only beside an alignment.
    let company = layers(office).into_iter().find(|layer| layer == "alignment" && layer != class);
    let back = match sent(office, &[&[class][..], company.as_deref().as_slice()].concat(), format) {
        Ok(back) => back,
        Err(left_out) => {
            assert!(left_out.is_none_or(|count| count == before.count), "{class} to {format}");
            return "–".to_owned();
        }
    };
    let others = layers(&back).into_iter().filter(|layer| Some(layer) != company.as_ref());
    let landed = others.max_by_key(|layer| layer == class).unwrap();
    let after = Held::of(&back, &landed);
    for (before, after) in before.extent.into_iter().zip(after.extent) {
        assert!((before - after).abs() < 0.005, "{class} to {format}: {before} became {after}");
    }
    if landed != class {
        return format!("as `{landed}`");
    }
    assert_eq!(before.count, after.count, "{class} to {format}");
    match (before.has_design && !after.has_design, before.cells.is_subset(&after.cells)) {
        (false, true) => "yes",
        (true, true) => "drawn",
        (false, false) => "some columns",
        (true, false) => "drawn, some columns",
    }
    .to_owned()
}

fn assert_manual_has_rows(source: &str, office: &Office, classes: &[&str]) {
    let manual = include_str!("../docs/formats.md");
    assert!(manual.contains(&format!("| From | Class | `{}` |", TARGETS.join("` | `"))));
    let row = |class: &&str| {
        let before = Held::of(office, class);
        format!("| {source} | `{class}` | {} |", TARGETS.map(|format| fate(office, class, &before, format)).join(" | "))
    };
    let missing: Vec<String> = classes.iter().map(row).filter(|row| !manual.contains(row)).collect();
    assert!(missing.is_empty(), "docs/formats.md should say:\n{}", missing.join("\n"));
}

#[test]
fn the_manual_says_what_survives_from_landxml() {
    let office = importing(&[&example("design.xml")]);
    assert_manual_has_rows("LandXML", &office, &["alignment", "cross_section", "surface", "survey_point"]);
}

#[test]
fn the_manual_says_what_survives_from_roadgm() {
    let office = sent(&importing(&[&example("design.xml")]), &[], "roadgm").unwrap();
    assert_manual_has_rows("RoadGM", &office, &["alignment", "survey_point"]);
}

#[test]
fn the_manual_says_what_survives_from_sxf() {
    let office = importing(&[&example("plan")]);
    assert_manual_has_rows("SXF", &office, &["carriageway", "drawing_text"]);
}

#[test]
fn the_manual_says_what_survives_from_jpgis() {
    let office = sent(&gis_office(), &[], "jpgis").unwrap();
    assert_manual_has_rows("JPGIS", &office, &["mile_post", "側溝"]);
}

#[test]
fn the_manual_says_what_survives_from_gis_files() {
    assert_manual_has_rows("GIS", &gis_office(), &["centre_line", "mile_post", "側溝"]);
}

#[test]
fn importing_our_own_gis_export_changes_nothing() {
    for zone in [ZONE, "JGD2000/9", "Tokyo/9"] {
        let office = Office::new();
        office.write("距離標.csv", POSTS);
        office.run(&["import", "--crs", zone, &example("plan"), "距離標.csv"]);
        office.run(&["import", &example("design.xml")]);
        for file in ["out.gpkg", "out.geojson", "out.csv", "out.xlsx", "out.zip"] {
            office.run(&["export", file]);
            assert_eq!(office.json(&["import", file])["version"], Value::Null, "{file} in {zone}");
        }
    }
}

#[test]
fn an_export_that_was_edited_in_a_spreadsheet_updates_its_features() {
    let office = gis_office();
    office.run(&["export", "posts.csv", "--class", "距離標"]);
    // Excel drops the quotes, respells dates and saves in CP932.
    let text = String::from_utf8(office.read("posts.csv")).unwrap().replace(['"', '\u{feff}'], "");
    let edited = text.replace("2024-04-01", "2024/4/1").replace("12.3", "12.4").replace("上り線", "");
    office.write("posts.csv", encoding_rs::SHIFT_JIS.encode(&edited).0);
    assert_eq!(counts(&office.json(&["import", "posts.csv"])), [0, 1, 0]);
    let expected = [
        r#"distance_km=12.4"#,
        r#"gis_id="007""#,
        r#"installed_on="2024-04-01""#,
        r#"name="起点""#,
        r#"管理番号="007""#,
    ];
    assert_eq!(Held::of(&office, "mile_post").cells, expected.map(str::to_owned).into());
}

#[test]
fn a_plain_geopackage_gains_triangles_and_station_marks() {
    let office = Office::with_design();
    office.run(&["export", "plain.gpkg"]);
    let plain = rusqlite::Connection::open(office.path("plain.gpkg")).unwrap();
    let number = |sql: &str| plain.query_row(sql, [], |row| row.get::<_, i64>(0)).unwrap();
    assert_eq!(number("SELECT count(*) FROM surface_face"), number("SELECT sum(faces) FROM surface"));
    assert_eq!(
        number("SELECT count(*) FROM station_mark WHERE name = 'No.1'"),
        number("SELECT count(*) FROM alignment")
    );
}

#[test]
fn a_report_is_printed_or_written_for_any_version_and_stretch() {
    let office = gis_office();
    office.commit("UPDATE centre_line SET name = '市道2号'");
    let route = &office.json(&["report", "--at", "1", "--from", "No.1", "--to", "No.3+5"])["routes"][0];
    assert_eq!((&route["name"], &route["length"]), (&"市道1号".into(), &45.0.into()));
    assert!(office.run(&["report"]).out.contains("170.711"));
    office.run(&["report", "調書.XLSX"]);
    office.exits(4, &["report", "調書.XLSX"]);
    office.exits(2, &["report", "調書.pdf"]);
}
