//! Ratios to the fastest peers, each the median of three runs taken in turn.

use crate::common::{LEDGER, Office};
use crate::data;
use crate::measure::{self, Cost, median, ours, remove, size};

const COPY_WITH_GDAL: &str = "import sys; from pyogrio import raw
with raw.open_arrow(sys.argv[1], layer='carriageway', columns=['gis_id', 'name', 'installed_on', 'lanes', 'width']) as (about, rows):
    raw.write_arrow(rows, sys.argv[2], layer='carriageway', crs=about['crs'], geometry_name=about['geometry_name'], geometry_type='Polygon')";
const UNSORTED_WITH_GDAL: &str =
    "SELECT geom, gis_id, name, installed_on, lanes, width FROM carriageway ORDER BY gis_id";
const BOX: [&str; 4] = ["1000", "1000", "1900", "1900"];

pub fn run(scale: f64) {
    println!("{:44} {:>7} {:>7}  {:22} peer", "work / peer", "ratio", "target", "roadledger");
    let office = Office::new();
    data::tin(&office, "tin.xml", (2e6 * scale) as usize);
    let import =
        || afresh(&office, "survey.gpkg", || Some(ours(&office, &["import", "tin.xml", "--ledger", "survey.gpkg"])));
    race("import a TIN / xmllint parsing it", 1.0, import, || {
        measure::program(&office, "xmllint", &["--stream", "--noout", "tin.xml"])
    });
    prefecture(&office, (1e6 * scale) as usize);
    editions(&office);
    history(&office);
    drawing(&office);
    viewer(&office, scale);
}

fn python(office: &Office, script: &str, arguments: &[&str]) -> Option<Cost> {
    measure::program(
        office,
        &std::env::var("PYTHON").unwrap_or_else(|_| "python3".to_owned()),
        &[&["-c", script], arguments].concat(),
    )
}

fn afresh(office: &Office, output: &str, work: impl Fn() -> Option<Cost>) -> Option<Cost> {
    remove(office, output);
    work()
}

fn race(name: &str, target: f64, ours: impl Fn() -> Option<Cost>, peer: impl Fn() -> Option<Cost>) {
    let (own, peers): (Vec<_>, Vec<_>) = (0..3).map(|_| (ours(), peer())).unzip();
    match [own, peers].map(|costs| median(costs.into_iter().flatten().collect())) {
        [Some(own), Some(peer)] => println!("{name:44} {:7.2} {target:7}  {own:22} {peer}", own.seconds / peer.seconds),
        [Some(own), None] => println!("{name:44} {:>7} {target:7}  {own:22} not installed", "-"),
        [None, _] => println!("{name:44} failed"),
    }
}

fn copy_with_gdal(office: &Office) -> Option<Cost> {
    afresh(office, "copy.gpkg", || python(office, COPY_WITH_GDAL, &["roads.gpkg", "copy.gpkg"]))
}

fn ogrinfo(office: &Office) -> Option<Cost> {
    measure::program(
        office,
        "ogrinfo",
        &[&["-ro", "-q", "-geom=NO", "-spat"], &BOX[..], &["roads.gpkg", "carriageway"]].concat(),
    )
}

fn prefecture(office: &Office, count: usize) {
    data::areas(office, "carriageway.csv", count, 0.0);
    ours(office, &["import", "carriageway.csv", "--crs", "9", "--ledger", "first.gpkg"]);
    // GDAL writes the input, in the file's order and without our uids, as an office's own GeoPackage would be.
    let unsorted = ["-nln", "carriageway", "-sql", UNSORTED_WITH_GDAL, "roads.gpkg", "first.gpkg"];
    measure::program(office, "ogr2ogr", &unsorted).expect("GDAL's ogr2ogr, which makes the input");
    let import = || afresh(office, LEDGER, || Some(ours(office, &["import", "roads.gpkg"])));
    race("import areas with history / GDAL copying", 1.0, import, || copy_with_gdal(office));
    println!(
        "{:44} {:7.2} {:7}",
        "size of the ledger / plain GeoPackage",
        size(&office.path(LEDGER)) / size(&office.path("roads.gpkg")),
        1.8
    );
    race(
        "query an area / ogrinfo",
        0.2,
        || Some(ours(office, &["query", "--bbox", &BOX.join(",")])),
        || ogrinfo(office),
    );
}

/// Here the peer is our own first import, since no other tool merges a file with its last edition.
fn editions(office: &Office) {
    let copy = |from: &str, to: &str| std::fs::copy(office.path(from), office.path(to)).unwrap();
    copy("roads.gpkg", "edition.gpkg");
    let spread = "UPDATE carriageway SET lanes = 9 WHERE fid IN (SELECT fid FROM carriageway ORDER BY name LIMIT 100)";
    measure::program(office, "ogrinfo", &["-q", "edition.gpkg", "-sql", spread]);
    let import = |file: &str| Some(ours(office, &["import", file, "--dataset", "roads", "--ledger", "second.gpkg"]));
    let first = || afresh(office, "second.gpkg", || import("roads.gpkg"));
    for (name, file) in [("the same areas again", "roads.gpkg"), ("100 changes to them", "edition.gpkg")] {
        let again = || {
            copy(LEDGER, "second.gpkg");
            import(file)
        };
        race(&format!("import {name} / first import"), 1.0, again, first);
    }
}

fn history(office: &Office) {
    let edit = |round: usize| {
        format!("UPDATE carriageway SET lanes = 9 WHERE fid BETWEEN {} AND {}", round * 100 + 1, round * 100 + 100)
    };
    let before = size(&office.path(LEDGER));
    office.edit(&edit(0));
    std::fs::copy(office.path("roads.gpkg"), office.path("edited.gpkg")).unwrap();
    measure::program(office, "ogrinfo", &["-q", "edited.gpkg", "-sql", &edit(0)]);
    let geodiff = || {
        python(
            office,
            "import sys, pygeodiff; pygeodiff.GeoDiff().create_changeset(*sys.argv[1:])",
            &["roads.gpkg", "edited.gpkg", "changes"],
        )
    };
    race("diff 100 edits / geodiff", 0.02, || Some(ours(office, &["diff"])), geodiff);
    office.run(&["commit", "-m", "edit"]);
    println!("{:44} {:7.0} {:7}", "growth from 100 edits, KB", (size(&office.path(LEDGER)) - before) / 1024.0, 200);
    (1..50).for_each(|round| drop(office.commit(&edit(round))));
    let query = || Some(ours(office, &["query", "--at", "1", "--bbox", &BOX.join(",")]));
    race("query an area 50 versions back / ogrinfo", 0.5, query, || ogrinfo(office));
    let export = || afresh(office, "old.gpkg", || Some(ours(office, &["export", "old.gpkg", "--at", "1"])));
    race("export 50 versions back / GDAL copying", 0.7, export, || copy_with_gdal(office));
}

fn drawing(office: &Office) {
    office.run(&["export", "PLAN.P21", "--bbox", "0,0,2500,2500"]);
    let import =
        || afresh(office, "drawing.gpkg", || Some(ours(office, &["import", "PLAN.P21", "--ledger", "drawing.gpkg"])));
    let name = format!("import a P21 of {:.0} MB / ezsxf parsing it", size(&office.path("PLAN.P21")) / 1e6);
    race(&name, 0.15, import, || python(office, "import sys, ezsxf; ezsxf.parse_p21(sys.argv[1])", &["PLAN.P21"]));
}

fn viewer(office: &Office, scale: f64) {
    data::areas(office, "town/carriageway.csv", (5e4 * scale) as usize, 0.0);
    office.run(&["import", "town/carriageway.csv", "--ledger", "survey.gpkg"]);
    let cost = ours(office, &["export", "view.html", "--ledger", "survey.gpkg"]);
    println!(
        "\nthe viewer of the areas and the TIN: {:.1} MB, written in {cost}",
        size(&office.path("view.html")) / 1e6
    );
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/browser/measure.js");
    match std::process::Command::new("node").arg(script).arg(office.path("view.html")).output() {
        Ok(output) if output.status.success() => {
            println!("in Chromium: {}", String::from_utf8_lossy(&output.stdout).trim())
        }
        _ => println!("in Chromium: not measured; it needs `npm --prefix tests/browser ci`"),
    }
}
