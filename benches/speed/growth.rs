//! The same work at two sizes. Ten times the size should cost about ten times as much, or no more at all.

use crate::common::Office;
use crate::data;
use crate::measure::{Cost, median, ours, size};

const SYNC_ROUNDS: usize = 7;

type Costs = Vec<(String, Cost)>;

pub fn run(scale: f64) {
    let scaled = |count: f64| (count * scale).max(1.0) as usize;
    compare("areas", [1e4, 1e5].map(scaled), areas);
    compare("areas that touch", [1e4, 1e5].map(scaled), tiles);
    compare("faces", [2e5, 2e6].map(scaled), survey);
    compare("km of route", [10.0, 100.0].map(scaled), route);
    compare("sections", [1e4, 1e5].map(scaled), sections);
    compare("routes", [1e3, 1e5].map(scaled), routes);
    compare("versions", [100.0, 1000.0].map(scaled), versions);
    compare("files in a delivery", [50.0, 500.0].map(scaled), delivery);
}

pub fn run_sync(scale: f64) {
    compare("areas under 100 edits", [1e4, 1e6].map(|count| (count * scale) as usize), sync);
}

fn compare(unit: &str, sizes: [usize; 2], work: fn(&Office, usize) -> Costs) {
    println!("\n{unit:28} {:>20} {:>20} {:>7}", sizes[0], sizes[1], "growth");
    let [small, large] = sizes.map(|size| work(&Office::new(), size));
    for ((name, small), (_, large)) in small.into_iter().zip(large) {
        println!("{name:28} {small:>20} {large:>20} {:7.1}", large.seconds / small.seconds);
    }
}

/// Each line is a name, a colon and a command.
fn commands(office: &Office, lines: &[&str]) -> Costs {
    let run = |line: &&str| {
        let (name, command) = line.split_once(": ").unwrap_or((line, line));
        (name.to_owned(), ours(office, &command.split(' ').collect::<Vec<_>>()))
    };
    lines.iter().map(run).collect()
}

fn round_trips(office: &Office, formats: &[(&str, &str)]) -> Costs {
    let both_ways = |(format, extension): &(&str, &str)| {
        let export = format!("export {format}: export {format}.{extension} --format {format}");
        commands(
            office,
            &[&export, &format!("import {format}: import {format}.{extension} --crs 9 --ledger from-{format}.gpkg")],
        )
    };
    formats.iter().flat_map(both_ways).collect()
}

fn areas(office: &Office, count: usize) -> Costs {
    data::areas(office, "carriageway.csv", count, 0.0);
    let formats = [
        ("gpkg", "gpkg"),
        ("csv", "csv"),
        ("xlsx", "xlsx"),
        ("shp", "zip"),
        ("geojson", "geojson"),
        ("jpgis", "xml"),
        ("landxml", "xml"),
        ("p21", "p21"),
        ("sfc", "sfc"),
    ];
    let first = commands(office, &["import: import carriageway.csv --crs 9", "import again: import carriageway.csv"]);
    let rest = ["check", "check p21: check p21.p21", "report", "verify", "export html: export view.html"];
    [first, round_trips(office, &formats), commands(office, &rest)].concat()
}

fn tiles(office: &Office, count: usize) -> Costs {
    data::tiles(office, "carriageway.csv", count);
    let first = commands(office, &["import: import carriageway.csv --crs 9", "check"]);
    [first, round_trips(office, &[("jpgis", "xml"), ("p21", "p21")]), commands(office, &["check p21: check p21.p21"])]
        .concat()
}

fn survey(office: &Office, faces: usize) -> Costs {
    data::tin(office, "tin.xml", faces);
    data::route(office, "route.xml", 1);
    let rest = [
        "locate over it: locate 200 --offset 40",
        "info",
        "check: check tin.xml",
        "verify",
        "export gpkg: export faces.gpkg",
    ];
    [
        commands(office, &["import: import tin.xml route.xml"]),
        round_trips(office, &[("j-landxml", "xml")]),
        commands(office, &rest),
    ]
    .concat()
}

fn route(office: &Office, kilometres: usize) -> Costs {
    data::route(office, "route.xml", kilometres);
    let first = [
        "import: import route.xml",
        "check: check route.xml",
        "derive",
        "locate: locate No.17+5",
        "query along it: query --route route",
    ];
    let formats = [("j-landxml", "xml"), ("roadgm", "xml"), ("p21", "p21")];
    let rest = ["check the ledger: check", "report: report report.xlsx", "export html: export view.html"];
    [commands(office, &first), round_trips(office, &formats), commands(office, &rest)].concat()
}

fn sections(office: &Office, count: usize) -> Costs {
    data::network(office, count.div_ceil(10));
    let lines = [
        "import their lines: import centre_line.csv --crs 9",
        "import and place: import road_section.csv",
        "import again: import road_section.csv",
        "totals: totals --json --since 2000-04-01",
        "totals as a workbook: totals totals.xlsx",
        "import a survey: import survey.csv",
        "overlay: overlay --output overlay.csv",
        "restation: restation --keep places",
        "check",
        "export html: export view.html",
    ];
    commands(office, &lines)
}

/// A question about one route should not grow at all.
fn routes(office: &Office, count: usize) -> Costs {
    data::network(office, count);
    office.run(&["import", "centre_line.csv", "--crs", "9"]);
    let lines = [
        "locate a station: locate --route R0 50",
        "locate a position: locate --north 3 --east 150",
        "query along one: query --route R0",
        "report on one: report --route R0",
    ];
    commands(office, &lines)
}

fn versions(office: &Office, count: usize) -> Costs {
    data::areas(office, "carriageway.csv", 10_000, 0.0);
    office.run(&["import", "carriageway.csv", "--crs", "9"]);
    for version in 2..=count {
        office.commit(&format!("UPDATE carriageway SET lanes = {version} WHERE fid % 997 = {}", version % 997));
    }
    office.edit("UPDATE carriageway SET lanes = 0 WHERE fid = 1");
    let lines = [
        "commit: commit -m edit",
        "log",
        "diff them all: diff 1",
        "export the first: export first.gpkg --at 1",
        "export html: export view.html",
        "verify",
    ];
    [commands(office, &lines), commands(office, &["push: sync hub", "clone: clone hub --ledger copy.gpkg"])].concat()
}

fn delivery(office: &Office, files: usize) -> Costs {
    (0..files)
        .for_each(|file| data::areas(office, &format!("delivery/{file}/carriageway.csv"), 100, file as f64 * 400.0));
    commands(office, &["check: check delivery", "import: import delivery --crs 9", "import again: import delivery"])
}

fn sync(office: &Office, count: usize) -> Costs {
    data::areas(office, "carriageway.csv", count, 0.0);
    office.run(&["import", "carriageway.csv", "--crs", "9"]);
    let first = commands(office, &["first push: sync hub", "clone: clone hub --ledger copy.gpkg"]);
    let (before, mut rounds) = (size(&office.path("hub")), Vec::new());
    // These take hundredths of a second, so each is the median of several rounds of edits spread over the whole layer.
    for round in 0..SYNC_ROUNDS {
        let step = (count / 100).max(1);
        office.edit(&format!("UPDATE carriageway SET lanes = {} WHERE fid % {step} = {}", 10 + round, round % step));
        rounds.push(commands(
            office,
            &["status", "commit: commit -m edit", "push: sync", "pull: sync --ledger copy.gpkg", "info"],
        ));
    }
    println!(
        "100 edits among {count} moved {:.0} KB",
        (size(&office.path("hub")) - before) / 1024.0 / SYNC_ROUNDS as f64
    );
    let of_all_rounds = |(index, (name, _)): (usize, &(String, Cost))| {
        Some((name.clone(), median(rounds.iter().map(|costs| costs[index].1).collect())?))
    };
    first.into_iter().chain(rounds[0].iter().enumerate().filter_map(of_all_rounds)).collect()
}
