//! A network of routes with tables placed along them, as an office meets it.

#[path = "../common/mod.rs"]
mod common;

mod editing;
mod placing;
mod sections;

use common::{Office, assert_warns};
use serde_json::Value;

/// 東線 runs 300 m east and then 200 m north. 南線 runs 400 m east, with a gap of 200 m after 300.
const LINES: &str = "路線名,WKT
東線,\"LINESTRING(0 0,300 0,300 200)\"
南線,\"LINESTRING(500 -50,600 -50)\"
南線,\"LINESTRING(0 -50,300 -50)\"
";

impl Office {
    fn with_routes() -> Self {
        let office = Self::new();
        office.table("道路中心線.csv", LINES, &[]);
        office
    }

    #[track_caller]
    fn table(&self, name: &str, text: &str, flags: &[&str]) -> Value {
        self.write(name, text);
        self.json(&[&["import", name, "--crs", "9"], flags].concat())
    }

    /// Imports 東線 as 40 m longer at its start.
    fn extend_east_line(&self) -> Value {
        self.table("道路中心線.csv", &LINES.replace("(0 0,", "(-40 0,0 0,"), &[])
    }

    /// Some columns of a class as an export has them, joined by spaces, in sorted order.
    #[track_caller]
    fn columns(&self, class: &str, names: &[&str]) -> Vec<String> {
        let text = self.run(&["query", "--class", class, "--format", "csv"]).out;
        let mut table = csv::Reader::from_reader(text.as_bytes());
        let headings = table.headers().unwrap().clone();
        let places =
            Vec::from_iter(names.iter().map(|name| headings.iter().position(|heading| heading == *name).unwrap()));
        let cells = |row: csv::StringRecord| {
            Vec::from_iter(places.iter().map(|place| row[*place].trim_end_matches(".0"))).join(" ").trim().to_owned()
        };
        let mut rows = Vec::from_iter(table.records().map(Result::unwrap).map(cells));
        rows.sort();
        rows
    }

    /// The rules of what `check` finds, in sorted order.
    fn faults(&self) -> Vec<String> {
        let findings: Value =
            serde_json::from_slice(&self.command(&["--json", "check"]).output().unwrap().stdout).unwrap();
        let mut rules =
            Vec::from_iter(findings.as_array().unwrap().iter().map(|it| it["rule"].as_str().unwrap().to_owned()));
        rules.sort();
        rules
    }

    /// Exports a class, changes the text of the file, and imports it.
    #[track_caller]
    fn edit_export(&self, class: &str, old: &str, new: &str) -> Value {
        self.run(&["export", "out.csv", "--class", class, "--force"]);
        let text = String::from_utf8(self.read("out.csv")).unwrap();
        assert!(text.contains(old), "{text}");
        self.table("out.csv", &text.replace(old, new), &[])
    }
}
