//! The ledger under the real GDAL and QGIS.

use std::process::Command;

use serde_json::{Value, json};

use crate::common::{LEDGER, Office, counts, example};

/// Debian's own, which has the modules of GDAL and QGIS.
const PYTHON: &str = "/usr/bin/python3";

fn run(office: &Office, program: &str, words: &[&str]) -> String {
    let output = Command::new(program)
        .args(words)
        .current_dir(office.folder())
        .env("QT_QPA_PLATFORM", "offscreen")
        .output()
        .unwrap();
    assert!(
        output.status.success(),
        "{words:?}: {}{}",
        String::from_utf8_lossy(&output.stdout),
        String::from_utf8_lossy(&output.stderr)
    );
    String::from_utf8(output.stdout).unwrap()
}

fn is_valid(office: &Office) {
    run(office, PYTHON, &["-m", "osgeo_utils.samples.validate_gpkg", "-k", "--extra", "--warning-as-error", LEDGER]);
    office.run(&["verify"]);
}

fn with_design_and_plan() -> Office {
    let office = Office::with_design();
    office.run(&["import", &example("plan")]);
    office
}

#[test]
#[ignore = "needs GDAL"]
fn it_is_a_valid_geopackage_whatever_gdal_does_to_it() {
    let empty = Office::new();
    empty.run(&["init"]);
    is_valid(&empty);
    let office = with_design_and_plan();
    office.run(&["export", "copy.gpkg"]);
    run(
        &office,
        "ogr2ogr",
        &["-overwrite", "-nln", "sidewalk", "-limit", "1", "-nlt", "PROMOTE_TO_MULTI", LEDGER, "copy.gpkg", "sidewalk"],
    );
    run(
        &office,
        "ogr2ogr",
        &["-update", "-nln", "点検", "-select", "distance_km", "-dim", "XYZM", LEDGER, "copy.gpkg", "mile_post"],
    );
    for sql in ["DROP TABLE island", "ALTER TABLE planting RENAME TO 花壇", "ALTER TABLE carriageway DROP COLUMN name"]
    {
        run(&office, "ogrinfo", &["-q", LEDGER, "-sql", sql]);
    }
    let [added, _, removed] = counts(&office.json(&["commit", "-m", "x"]));
    assert_eq!([added, removed], [3, 2]);
    is_valid(&office);
    office.run(&["revert", "3"]);
    assert_eq!(counts(&office.json(&["diff", "2"])), [0, 0, 0]);
    is_valid(&office);
}

#[test]
#[ignore = "needs QGIS"]
fn edits_made_through_qgis_are_recorded() {
    let office = with_design_and_plan();
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/qgis/edit.py");
    let seen: Value = serde_json::from_str(&run(&office, PYTHON, &[script, LEDGER, "map.png"])).unwrap();
    let layers: Vec<String> = office.json(&["info"])["layers"].as_object().unwrap().keys().cloned().collect();
    assert_eq!(seen, json!({"layers": layers, "crs": "EPSG:6677", "alias": "設置日"}));
    let moved = office.json(&["diff", "--class", "island"])["changes"][0]["moved"].as_f64().unwrap();
    assert!((0.3..=0.5001).contains(&moved), "{moved}");
    let drawn = || office.ask::<String>("SELECT uid FROM mile_post ORDER BY fid DESC");
    let from_the_form = drawn();
    assert_eq!(counts(&office.json(&["commit", "-m", "x"])), [2, 2, 1]);
    assert_eq!(drawn(), from_the_form);
    is_valid(&office);
}
