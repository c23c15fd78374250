//! Importing, and importing again.

use serde_json::json;

use crate::common::{LEDGER, Office, counts, example};
use crate::{SIDEWALKS, column, rows, uid_of, with_sidewalks};

#[test]
fn importing_again_records_only_what_differs() {
    let office = with_sidewalks();
    let uids = ["S1", "S2"].map(|key| uid_of(&office, key));
    assert_eq!(office.json(&["import", "sidewalk.csv"])["version"], json!(null));
    office.commit("ALTER TABLE sidewalk ADD COLUMN 舗装 TEXT; UPDATE sidewalk SET 舗装 = '透水性' WHERE gis_id = 'S2'");
    office.write(
        "sidewalk.csv",
        SIDEWALKS.replace("学校前,2010-10,3", "学校前,,5").replace("S3,", "S4,").replace("200 ", "199 "),
    );
    assert_eq!(counts(&office.json(&["import", "sidewalk.csv"])), [1, 1, 1]);
    assert_eq!(["S1", "S2"].map(|key| uid_of(&office, key)), uids);
    let second = &office.json(&["query", "--where", "gis_id=S2"])[0]["attributes"];
    assert_eq!(
        [&second["width"], &second["installed_on"], &second["舗装"]],
        [&json!(5), &json!(null), &json!("透水性")]
    );
    office.run(&["verify"]);
}

#[test]
fn a_feature_with_a_new_key_is_found_by_its_geometry() {
    let office = with_sidewalks();
    let uid = uid_of(&office, "S1");
    office.write("sidewalk.csv", SIDEWALKS.replace("S1,", "T1,"));
    assert_eq!(counts(&office.json(&["import", "sidewalk.csv"])), [0, 1, 0]);
    assert_eq!(uid_of(&office, "T1"), uid);
}

#[test]
fn two_offices_give_one_file_the_same_uids() {
    assert_eq!(rows(&with_sidewalks().connect(), "sidewalk"), rows(&with_sidewalks().connect(), "sidewalk"));
}

#[test]
fn a_file_of_the_same_name_from_elsewhere_is_stopped() {
    let office = with_sidewalks();
    office.write("other/sidewalk.csv", "gis_id,WKT\nS1,\"POLYGON((900 0,910 0,910 10,900 0))\"\n");
    assert!(office.exits(4, &["import", "other/sidewalk.csv"]).err.contains("--dataset"));
    assert_eq!(counts(&office.json(&["import", "other/sidewalk.csv", "--dataset", "二工区"])), [1, 0, 0]);
    assert_eq!(office.json(&["info"])["datasets"], json!({"sidewalk": 3, "二工区": 1}));
}

#[test]
fn a_plan_that_has_the_name_of_its_design_does_not_replace_it() {
    let office = Office::with_design();
    office.write("design.csv", "WKT\nPOINT(-24700 46300)\n");
    assert!(office.exits(4, &["import", "design.csv"]).err.contains("no class in common"));
}

#[test]
fn files_of_one_name_in_one_import_stay_apart() {
    let office = Office::new();
    ["job/a/sidewalk.csv", "job/b/sidewalk.csv"].iter().for_each(|name| office.write(name, SIDEWALKS));
    office.run(&["import", "job", "--dataset", "工事"]);
    assert_eq!(office.json(&["info"])["datasets"], json!({"工事/a/sidewalk.csv": 3, "工事/b/sidewalk.csv": 3}));
    assert_eq!(office.json(&["query", "--dataset", "工事", "--count"])["count"], 6);
}

#[test]
fn our_own_exports_change_nothing() {
    let office = Office::with_design();
    office.run(&["import", &example("plan/PLAN.P21")]);
    for (name, format) in [
        ("a.gpkg", "gpkg"),
        ("b.csv", "csv"),
        ("c.geojson", "geojson"),
        ("d.xml", "j-landxml"),
        ("e.xml", "landxml"),
        ("f.xml", "jpgis"),
        ("g.p21", "p21"),
        ("h.sfz", "sfz"),
    ] {
        office.run(&["export", name, "--format", format]);
        assert_eq!(office.json(&["import", name])["version"], json!(null), "{format}");
    }
}

#[test]
fn an_edited_export_updates_its_features_and_a_copied_row_is_a_new_one() {
    let office = with_sidewalks();
    office.run(&["export", "out.csv", "--where", "gis_id=S1"]);
    let text = String::from_utf8(office.read("out.csv")).unwrap().replace("駅前", "駅東");
    office.write(
        "out.csv",
        format!("{text}{}", text.lines().last().unwrap().replace("10 0", "12 0").replace("10 10", "12 -9")),
    );
    assert_eq!(counts(&office.json(&["import", "out.csv"])), [1, 1, 0]);
    assert_eq!(column(&office, "name", &["--dataset", "sidewalk"]).len(), 3);
    assert_eq!(office.ask::<i64>("SELECT count(DISTINCT uid) FROM sidewalk WHERE name = '駅東'"), 2);
}

#[test]
fn columns_and_geometry_widen_without_touching_old_versions() {
    let office = with_sidewalks();
    office.write(
        "more/歩道部.csv",
        "WIDTH,WKT\n不明,\"MULTIPOLYGON(((0 20,5 20,5 25,0 20)),((9 20,14 20,14 25,9 20)))\"\n",
    );
    assert_eq!(counts(&office.json(&["import", "more"])), [1, 0, 0]);
    assert_eq!(column(&office, "width", &[]), ["2", "3", "4", "不明"]);
    assert_eq!(column(&office, "width", &["--at", "1"]), [2, 3, 4]);
    assert_eq!(office.ask::<String>("SELECT geometry_type_name FROM gpkg_geometry_columns"), "MULTIPOLYGON");
    office.run(&["verify"]);
    office.run(&["revert", "2"]);
    assert_eq!(rows(&office.connect(), "sidewalk"), rows(&with_sidewalks().connect(), "sidewalk"));
}

#[test]
fn names_from_a_file_stay_names_in_sql() {
    let office = Office::new();
    office.write(
        "gpkg_a'b\"{text}.csv".replace('"', if cfg!(windows) { "" } else { "\"" }).as_str(),
        "\"x\"\"); DROP TABLE t; --\",fid,WKT\n1,7,POINT(1 2)\n",
    );
    office.run(&["import", "."]);
    let table: String = office.ask("SELECT table_name FROM gpkg_geometry_columns");
    assert!(table.starts_with("source_gpkg_a'b"), "{table}");
    assert_eq!(counts(&office.commit(&format!("UPDATE \"{}\" SET name = 'x'", table.replace('"', "\"\"")))), [0, 1, 0]);
    assert_eq!(column(&office, "x\"); DROP TABLE t; --", &[]), [1]);
    office.run(&["verify"]);
}

#[test]
fn a_dry_run_changes_nothing_and_makes_no_ledger() {
    let office = Office::new();
    office.write("sidewalk.csv", SIDEWALKS);
    let result = office.json(&["import", "sidewalk.csv", "--dry-run"]);
    assert_eq!((counts(&result), &result["version"]), ([3, 0, 0], &json!(null)));
    assert_eq!(office.folder().read_dir().unwrap().count(), 1);
    office.run(&["init"]);
    let before = office.read(LEDGER);
    office.run(&["import", "sidewalk.csv", "--dry-run"]);
    assert_eq!(office.read(LEDGER), before);
}

#[test]
fn an_input_without_a_system_takes_another_inputs_or_makes_the_ledger_local() {
    let (placed, local) = (Office::new(), Office::new());
    [&placed, &local].iter().for_each(|office| office.write("sidewalk.csv", SIDEWALKS));
    placed.run(&["import", "sidewalk.csv", &example("design.xml")]);
    assert_eq!(placed.json(&["info"])["crs"], "EPSG:6677");
    assert_eq!(placed.ask::<i64>("SELECT srs_id FROM gpkg_geometry_columns WHERE table_name = 'sidewalk'"), 6677);
    placed.run(&["verify"]);
    assert!(local.run(&["import", "sidewalk.csv"]).err.contains("local"));
    assert_eq!(local.json(&["info"])["crs"], json!(null));
    assert!(local.exits(3, &["import", &example("design.xml")]).err.contains("local"));
}

#[test]
fn degrees_need_a_zone_and_land_where_proj_puts_them() {
    let office = Office::new();
    office.write("marks.csv", "name,緯度,経度\nA,35.6188657851,140.1194437139\n");
    assert!(office.exits(3, &["import", "marks.csv"]).err.contains("--crs 9"));
    office.run(&["import", "marks.csv", "--crs", "9"]);
    assert_eq!(column(&office, "name", &["--bbox", "25917.764,-42247.012,25917.766,-42247.010"]), ["A"]);
}

#[test]
fn places_that_cannot_be_right_are_refused_or_warned_of() {
    let office = with_sidewalks();
    office.write("millimetres.csv", "name,WKT\n杭1,POINT(-12000000 -35000000)\n");
    assert!(office.exits(3, &["import", "millimetres.csv"]).err.contains("杭1"));
    office.write("remote.csv", "name,WKT\n杭2,POINT(150000 0)\n");
    assert!(office.run(&["import", "remote.csv"]).err.contains("100 km"));
    office.write("sidewalk.csv", SIDEWALKS.replace("200 ", "600 ").replace("210 ", "610 "));
    assert!(office.run(&["import", "sidewalk.csv"]).err.contains("moved by more than 100 m"));
}

#[test]
fn a_large_import_is_found_by_area_and_can_be_changed_wholly() {
    let office = Office::new();
    let posts = |tag: u32| -> String {
        (0..20_000).map(|index| format!("P{index},{tag},POINT({} {})\n", index * 7919 % 200, index / 200)).collect()
    };
    for tag in [1, 2] {
        office.write("posts.csv", format!("gis_id,tag,WKT\n{}", posts(tag)));
        office.run(&["import", "posts.csv", "--crs", "9"]);
    }
    assert_eq!(column(&office, "tag", &["--at", "1", "--bbox", "10,20,19,24"]), [1; 50]);
    assert_eq!(column(&office, "tag", &["--bbox", "10,20,19,24"]), [2; 50]);
    office.run(&["verify"]);
}

#[test]
fn wildcards_are_expanded_in_any_case() {
    let office = Office::new();
    ["[R6] a.CSV", "[R6] b.csv"].iter().for_each(|name| office.write(name, SIDEWALKS));
    assert_eq!(counts(&office.json(&["import", "[R6]*.csv"])), [6, 0, 0]);
    assert!(office.exits(3, &["import", "*.p21"]).err.contains("matches no file"));
}

#[test]
fn a_file_whose_path_is_too_long_for_sqlite_is_not_taken_for_a_ledger() {
    let (office, folder) = (Office::new(), vec!["a".repeat(100); 6].join("/"));
    std::fs::create_dir_all(office.path(&folder)).unwrap();
    office.write(&format!("{folder}/sidewalk.csv"), SIDEWALKS);
    assert_eq!(counts(&office.json(&["import", &folder, "--crs", "9"])), [3, 0, 0]);
    office.run(&["export", &format!("{folder}/sidewalk.csv"), "--force"]);
}
