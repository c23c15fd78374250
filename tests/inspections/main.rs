//! Facilities and their inspections, as an office meets them.

#[path = "../common/mod.rs"]
mod common;

mod lists;
mod questions;

use common::{Office, assert_warns, counts};
use serde_json::Value;

const BRIDGES: &str = "管理番号,橋梁名,路線名,橋長,架設年度,X座標,Y座標
B1,東橋,東線,12.5,昭和47年度,45000,-23000
B2,西橋,西線,8,1990,45100,-23100
B3,新橋,西線,30,R6,45200,-23200
";
const FIRST_ROUND: &str = "管理番号,橋梁名,点検日,判定区分\nB1,東橋,H30.11.6,Ⅱ\nB2,西橋,H30.11.7,Ⅲ\n";

impl Office {
    fn with_first_round() -> Self {
        let office = Self::new();
        office.table("橋梁.csv", BRIDGES, &[]);
        office.table("点検.csv", FIRST_ROUND, &[]);
        office
    }

    #[track_caller]
    fn table(&self, name: &str, text: &str, flags: &[&str]) -> Value {
        self.write(name, text);
        self.json(&[&["import", name, "--crs", "9"], flags].concat())
    }

    /// Each facility on 1 June 2026, as its name and then the year and rating of each inspection.
    #[track_caller]
    fn records(&self, flags: &[&str]) -> Vec<String> {
        let entry = |entry: &Value| format!(" {}:{}", entry["fiscal_year"], entry["rating"].as_str().unwrap_or("-"));
        let record = |facility: &Value| {
            let history = String::from_iter(facility["history"].as_array().unwrap().iter().map(entry));
            format!("{}{history}", facility["name"].as_str().unwrap())
        };
        self.json(&[&["inspections", "--on", "2026-06-01"], flags].concat())
            .as_array()
            .unwrap()
            .iter()
            .map(record)
            .collect()
    }

    /// What QGIS is shown of each bridge: its name, rating and due year.
    fn drawn(&self, ledger: &str) -> Vec<String> {
        let db = self.connect_to(ledger);
        let select = "SELECT trim(name || ' ' || ifnull(rating, '') || ' ' || ifnull(due_year, '')) FROM bridge_rating ORDER BY 1";
        db.prepare(select).unwrap().query_map([], |row| row.get(0)).unwrap().map(Result::unwrap).collect()
    }
}
