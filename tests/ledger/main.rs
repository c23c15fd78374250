//! The ledger as its users meet it: through the command line, and through another program's edits.

#[path = "../common/mod.rs"]
mod common;

mod contract;
mod editions;
mod edits;
mod faults;
mod fixtures;
mod gis_programs;
mod imports;
mod lending;
mod looking_back;
mod random_edits;
mod selection;
mod superseding;
mod tutorial;

use common::Office;
use serde_json::Value;

/// Three squares of 100 m², 100 m apart, with a key, a name, a date and a number.
const SIDEWALKS: &str = "gis_id,name,installed_on,width,WKT
S1,駅前,2001-04-01,2,\"POLYGON((0 0,10 0,10 10,0 10,0 0))\"
S2,学校前,2010-10,3,\"POLYGON((100 0,110 0,110 10,100 10,100 0))\"
S3,公園前,2020,4,\"POLYGON((200 0,210 0,210 10,200 10,200 0))\"
";

fn with_sidewalks() -> Office {
    let office = Office::new();
    office.write("sidewalk.csv", SIDEWALKS);
    office.run(&["import", "sidewalk.csv", "--crs", "9"]);
    office
}

/// The values of one column, among the features that a selection finds.
fn column(office: &Office, name: &str, selection: &[&str]) -> Vec<Value> {
    let found = office.json(&[&["query"], selection].concat());
    found.as_array().unwrap().iter().map(|feature| feature["attributes"][name].clone()).collect()
}

fn uid_of(office: &Office, gis_id: &str) -> String {
    office.ask(&format!("SELECT uid FROM sidewalk WHERE gis_id = '{gis_id}'"))
}

/// Every row of a table as text, by uid and without its fid.
fn rows(db: &rusqlite::Connection, table: &str) -> Vec<String> {
    let mut statement = db.prepare(&format!("SELECT * FROM \"{table}\" ORDER BY uid")).unwrap();
    let names: Vec<String> = statement.column_names().map(str::to_owned).collect();
    let as_text = |row: &rusqlite::Row| {
        let cell = |index: usize| format!("{}={:?} ", names[index], row.get_unwrap::<_, rusqlite::types::Value>(index));
        Ok((1..names.len()).map(cell).collect())
    };
    statement.query_map([], as_text).unwrap().map(Result::unwrap).collect()
}
