//! What `export` and `import` say of documents.

use crate::common::{Office, counts};
use crate::{BRIDGES, assert_warns};

#[test]
fn an_export_leaves_the_bytes_out_and_comes_back_unchanged() {
    let office = Office::with_bridges();
    office.attach("a.txt", "the contents", "B1");
    for file in ["all.gpkg", "all.xlsx", "all.geojson", "all.csv"] {
        assert_warns(&office.json(&["export", file]), "1 document are left out");
        assert_eq!(counts(&office.json(&["import", file])), [0, 0, 0], "{file}");
    }
    assert_eq!(office.json(&["export", "west.gpkg", "--where", "gis_id=B2"])["warnings"].to_string(), "[]");
}

#[test]
fn the_viewer_lists_the_documents_of_the_selected_features() {
    let office = Office::with_bridges();
    office.attach("east.txt", "the contents", "B1");
    office.attach("west.txt", "the contents", "B2");
    office.run(&["export", "page.html", "--bbox", "-10,-10,10,10"]);
    let page = String::from_utf8(office.read("page.html")).unwrap();
    assert!(page.contains(r#""documents":{"0":[["east.txt","12"]]}"#) && !page.contains("\"the contents"));
}

#[test]
fn a_delivery_says_what_could_be_attached() {
    let office = Office::with_bridges();
    for name in ["DOCUMENT/CHECK.PDF", "DOCUMENT/BIMCIMREP01.PDF", "BIMCIM_MODEL/STRUCTURAL_MODEL/A1.ifc"] {
        office.write(&format!("job/BIMCIM/{name}"), "contents");
    }
    let words = "2 documents and 1 structure model";
    assert!(office.exits(3, &["import", "job"]).err.contains(words));
    office.write("job/BIMCIM/BIMCIM_MODEL/piers.csv", BRIDGES);
    assert_warns(&office.json(&["import", "job"]), words);
}
