//! An office's own lists and GIS files, from the command line: the flags and their memory, doubts, and the way out and back.

mod common;

use std::io::Write;
use std::process::Command;

use common::{LEDGER, Office, counts, example};
use serde_json::json;

const ODD_LIST: &str = "番号,呼び名,B,L\n1,甲,36.4170,139.5580\n";
const FLAGS: [&str; 8] = ["--class", "sign", "--column", "lat=B", "--column", "lon=L", "--column", "name=呼び名"];

fn in_zone_9() -> Office {
    let office = Office::new();
    office.run(&["init", "--crs", "栃木県"]);
    office
}

fn zip(office: &Office, name: &str, files: &[(&str, Vec<u8>)]) {
    let mut zip = zip::ZipWriter::new(std::fs::File::create(office.path(name)).unwrap());
    for (name, bytes) in files {
        zip.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap();
}

fn unzip(office: &Office, name: &str, folder: &str) {
    zip::ZipArchive::new(std::fs::File::open(office.path(name)).unwrap())
        .unwrap()
        .extract(office.path(folder))
        .unwrap();
}

#[test]
fn a_dataset_remembers_its_flags_in_a_folder_and_in_another_office() {
    let office = in_zone_9();
    office.write("lists/一覧.csv", ODD_LIST);
    office.write("lists/工費.csv", "工種,金額\n舗装,1\n");
    let result = office.json(&[&["import", "lists"][..], &FLAGS].concat());
    assert_eq!(result["inputs"][0]["columns"], json!({"lat": "B", "lon": "L", "name": "呼び名"}));
    assert!(result["warnings"].to_string().contains("工費.csv:1: no heading names a position"), "{result}");

    office.run(&["sync", "hub"]);
    office.run(&["--ledger", "branch.gpkg", "clone", "hub"]);
    office.write("lists/一覧.csv", ODD_LIST.replace('甲', "乙"));
    assert_eq!(counts(&office.json(&["--ledger", "branch.gpkg", "import", "lists"])), [0, 1, 0]);
    // An export under the dataset's name is read as an export.
    office.run(&["export", "一覧.csv"]);
    assert_eq!(office.json(&["import", "一覧.csv"])["version"], json!(null));
}

#[test]
fn a_flag_that_fits_nothing_is_refused() {
    let office = in_zone_9();
    office.write("a.csv", "name,north,east\nA,1,2\n");
    for (code, flags, id) in [
        (2, ["--column", "latt=north"], "import-unknown-role"),
        (2, ["--column", "north=east"], "table-half-a-position"),
        (2, ["--sheet", "一覧"], "import-flag-unused"),
        (3, ["--column", "gis_id=番号"], "import-no-such-heading"),
    ] {
        let error = office.exits(code, &[&["import", "a.csv"][..], &flags].concat());
        assert!(
            error.err.contains(flags[1].split('=').next().unwrap()) || error.err.contains(flags[0]),
            "{id}: {}",
            error.err
        );
    }
    assert_eq!(office.json(&["info"])["version"], 0);
}

#[test]
fn each_row_is_projected_from_its_own_zone() {
    let office = in_zone_9();
    office.write("a.csv", "name,系,X座標,Y座標\nA,9,0,10\nB,Ⅷ,0,10\n");
    office.run(&["import", "a.csv"]);
    // The origin of zone 8 lies 1°20′ west of zone 9's, which at 36° N is 120.2 km.
    let west: f64 = office.ask("SELECT min_x FROM gpkg_contents");
    assert!((west + 120_200.0).abs() < 100.0, "{west}");
}

#[test]
fn import_and_check_name_the_same_doubts() {
    let office = in_zone_9();
    office.write("in/stray.csv", "name,lat,lon\nA,36.41,139.55\nB,36.42,139.56\n遠方,43.06,141.35\n");
    office.write("in/sjis/lamp.csv", "north,east\n4000,5000\n");
    office.write("in/utf8/lamp.csv", "north,east\n4000,5000\n");
    office.write("in/unit.csv", "north(m),east(m)\n36.4168,139.5569\n");
    for printed in [office.run(&["import", "in"]).err, office.run(&["check", "in"]).out] {
        assert!(
            ["\"遠方\" lies", "delivered again", "look like degrees"].iter().all(|it| printed.contains(it)),
            "{printed}"
        );
    }
    assert!(office.run(&["check"]).out.contains("遠方"));

    office.write("zone.csv", "WKT\nSRID=6677;POINT (139.5569 36.4168)\n");
    assert_eq!(office.json_exiting(3, &["import", "zone.csv"])["error"]["id"], "import-degrees-in-zone");
}

#[test]
fn columns_that_differ_only_in_case_survive_one_table() {
    let office = in_zone_9();
    office.write("in/a.csv", "id,north,east\n1,1,2\n");
    office.write("in/b.csv", "ID,north,east\n2,3,4\n");
    office.run(&["import", "in"]);
    office.run(&["export", "out.csv"]);
    assert_eq!(office.json(&["import", "out.csv"])["version"], json!(null));
}

#[test]
fn a_zipped_geopackage_brings_the_edits_in_its_log() {
    let office = in_zone_9();
    office.write("lamp.csv", "name,north,east\n甲,1,2\n");
    office.run(&["import", "lamp.csv"]);
    office.run(&["export", "work.gpkg"]);
    let still_open = office.connect_to("work.gpkg");
    still_open.execute_batch("PRAGMA journal_mode = WAL; UPDATE lamp SET name = '乙'").unwrap();
    zip(&office, "work.zip", &["work.gpkg", "work.gpkg-wal"].map(|name| (name, office.read(name))));
    office.run(&["import", "work.zip"]);
    assert_eq!(office.ask::<String>("SELECT name FROM lamp"), "乙");
}

#[test]
fn a_list_that_is_numbered_afresh_keeps_the_office_s_edits_where_they_were() {
    let office = in_zone_9();
    office.write("lamp.csv", "管理番号,名称,north,east\n1,甲,10,0\n2,乙,20,0\n3,丙,30,0\n");
    office.run(&["import", "lamp.csv"]);
    office.commit("UPDATE lamp SET removed_on = '2025-04-01' WHERE name = '乙'");
    office.write("lamp.csv", "管理番号,名称,north,east\n1,乙,20,0\n2,丙,30,0\n");
    office.run(&["import", "lamp.csv"]);
    assert_eq!(office.ask::<String>("SELECT name || gis_id FROM lamp WHERE removed_on NOT NULL"), "乙1");
}

#[test]
fn a_point_that_gains_its_height_is_the_same_point() {
    let office = in_zone_9();
    for (height, expected) in [("", [2, 0, 0]), ("35", [0, 2, 0])] {
        office.write("lamp.csv", format!("north,east,標高\n10,0,{height}\n20,0,{height}\n"));
        assert_eq!(counts(&office.json(&["import", "lamp.csv"])), expected);
    }
}

#[test]
fn another_zone_is_remembered_for_the_next_edition() {
    let office = in_zone_9();
    office.write("lamp.csv", "name,north,east\n甲,46000,94000\n");
    office.run(&["import", "lamp.csv", "--crs", "8"]);
    assert_eq!(office.json(&["import", "lamp.csv"])["version"], json!(null));
}

#[test]
fn sheets_keep_their_classes_and_none_is_dropped_unasked() {
    let office = in_zone_9();
    let save = |sheets: &[(&str, f64)]| {
        let mut workbook = rust_xlsxwriter::Workbook::new();
        for (name, north) in sheets {
            let sheet = workbook.add_worksheet().set_name(*name).unwrap();
            sheet.write_row(0, 0, ["north", "east"]).unwrap().write_row(1, 0, [*north, 5.0]).unwrap();
        }
        workbook.save(office.path("照明.xlsx")).unwrap();
    };
    save(&[("R6", 1.0)]);
    office.run(&["import", "照明.xlsx"]);
    save(&[("R6", 1.0), ("案内", 2.0)]);
    assert_eq!(
        office.json(&["import", "照明.xlsx"])["classes"],
        json!({"案内": {"added": 1, "changed": 0, "removed": 0}})
    );
    save(&[("R7", 1.0), ("案内", 2.0)]);
    assert_eq!(counts(&office.json(&["import", "照明.xlsx"])), [0, 0, 0]);
    office.exits(4, &["import", "照明.xlsx", "--sheet", "案内"]);
    assert_eq!(counts(&office.json(&["import", "照明.xlsx", "--sheet", "案内", "--dataset", "照明"])), [0, 0, 1]);
}

#[test]
fn slips_in_an_edited_export_are_named_and_two_crews_rows_both_stay() {
    let office = in_zone_9();
    office.write("lamp.csv", "gis_id,count,north,east\n1,2,10,0\n");
    office.run(&["import", "lamp.csv"]);
    office.run(&["export", "work.csv"]);
    let exported = String::from_utf8(office.read("work.csv")).unwrap();
    for (name, east) in [("甲", 50), ("乙", 130)] {
        office.write("work.csv", format!("{exported},,,{name},2,,,,,POINT ({east} 0),\r\n合計,,,,,,,2,,,\r\n"));
        office.run(&["import", "work.csv"]);
    }
    assert_eq!(office.ask::<String>("SELECT group_concat(ifnull(name, '-'), '' ORDER BY fid) FROM lamp"), "-甲乙");

    let edited = exported.replace(",2,", ",多数,").replace("\"POINT (0 10)\"", "").replace("removed_on", "撤去日");
    office.write("slips.csv", edited.replace(",,多数", ",2025/1/1,多数"));
    let warnings = office.run(&["import", "slips.csv"]).err;
    assert!(
        ["become text", "lose their shapes", "撤去日 of lamp"].iter().all(|it| warnings.contains(it)),
        "{warnings}"
    );
}

#[test]
#[ignore = "needs GDAL"]
fn gdal_reads_and_edits_our_shapefiles_and_reads_our_workbook() {
    let office = Office::with_design();
    office.run(&["import", &example("plan")]);
    office.commit("ALTER TABLE island ADD 前回の点検年月日 TEXT; UPDATE island SET 前回の点検年月日 = '未実施'");
    let gdal = |words: &[&str]| {
        let output = Command::new("ogrinfo").args(words).current_dir(office.folder()).output().unwrap();
        assert!(output.status.success() && output.stderr.is_empty(), "{}", String::from_utf8_lossy(&output.stderr));
        String::from_utf8(output.stdout).unwrap()
    };
    office.run(&["export", "lent.zip"]);
    unzip(&office, "lent.zip", "work");
    let sum = ["-q", "-dialect", "sqlite", "-sql", "SELECT round(sum(ST_Area(geometry)), 3) FROM carriageway"];
    let in_ledger = gdal(&["-q", LEDGER, "-sql", "SELECT round(sum(ST_Area(geom)), 3) FROM carriageway"]);
    assert_eq!(gdal(&[&["work"][..], &sum].concat()).split('=').next_back(), in_ledger.split('=').next_back());
    let island = gdal(&["work", "island"]);
    assert!(island.contains("ID[\"EPSG\",6677]") && island.contains("前回の点検 (String) = 未実施"), "{island}");

    gdal(&["work", "-dialect", "sqlite", "-sql", "UPDATE island SET 前回の点検 = '実施済'"]);
    gdal(&["work", "-dialect", "sqlite", "-sql", "DELETE FROM sidewalk WHERE rowid = 0"]);
    assert_eq!(counts(&office.json(&["import", "work", "--base", "lent.zip"])), [0, 1, 1]);
    assert_eq!(office.ask::<String>("SELECT 前回の点検年月日 FROM island"), "実施済");

    office.run(&["export", "out.xlsx"]);
    assert!(gdal(&["-q", "out.xlsx", "島"]).contains("= 実施済"));
}
