//! Choosing features.

use crate::common::Office;
use crate::{column, with_sidewalks};

#[test]
fn areas_go_by_the_true_geometry() {
    let office = with_sidewalks();
    let around_the_second = "POLYGON((-5 -5,215 -5,215 15,-5 15,-5 -5),(95 -2,115 -2,115 12,95 12,95 -2))";
    office.write("area.wkt", around_the_second);
    office.write("area.csv", format!("WKT\n\"{around_the_second}\"\n"));
    for within in [around_the_second, "area.wkt", "area.csv"] {
        assert_eq!(column(&office, "gis_id", &["--within", within]), ["S1", "S3"], "{within}");
    }
    assert_eq!(column(&office, "gis_id", &["--bbox", "102,2,103,3"]), ["S2"]);
    office.exits(2, &["query", "--bbox", "9,0,-9,1"]);
}

#[test]
fn a_strip_lists_features_in_station_order_with_their_range() {
    let office = with_sidewalks();
    office.write("centre_line.csv", "name,WKT\n市道1号,\"LINESTRING(300 -5,0 -5)\"\n");
    office.run(&["import", "centre_line.csv"]);
    let found = office.json(&["query", "--class", "歩道部", "--from", "No.4", "--to", "No.10"]);
    assert_eq!([&found[0]["from"], &found[0]["to"], &found[1]["from"]], ["No.4+10", "No.5", "No.9+10"]);
    assert_eq!(column(&office, "gis_id", &["--class", "歩道部", "--route", "市道1号"]), ["S3", "S2", "S1"]);
    assert_eq!(column(&office, "gis_id", &["--class", "歩道部", "--width", "4.9"]).len(), 0);
}

#[test]
fn values_are_compared_as_people_type_them() {
    let office = with_sidewalks();
    for condition in ["width=３", "WIDTH=3.0", "name= 学校前", "設置日=平成22年10月"] {
        assert_eq!(column(&office, "gis_id", &["--where", condition]), ["S2"], "{condition}");
    }
    assert_eq!(column(&office, "gis_id", &["--where", "removed_on=", "--where", "width=4"]), ["S3"]);
}

#[test]
fn unknown_names_get_a_suggestion() {
    let office = Office::with_design();
    for (selection, meant) in [
        (["--class", "aligment"], "alignment"),
        (["--where", "statoin=1"], "station"),
        (["--dataset", "desing"], "design"),
        (["--route", "青葉台"], "青葉台線"),
    ] {
        let message = office.exits(3, &[&["query"], &selection[..]].concat()).err;
        assert!(message.contains(&format!("Did you mean \"{meant}\"?")), "{message}");
    }
    assert_eq!(office.json(&["query", "--class", "橋梁", "--count"])["count"], 0);
}
