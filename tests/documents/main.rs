//! Files that are kept with features, as an office meets them.

#[path = "../common/mod.rs"]
mod common;

mod attaching;
mod extracting;
mod other_commands;
mod syncing;

use std::collections::BTreeMap;
use std::path::Path;

use common::{Office, assert_warns};
use serde_json::Value;

const BRIDGES: &str = "gis_id,name,installed_on,WKT
B1,東橋,1990-04-01,POINT(0 0)
B2,西橋,2020-04-01,POINT(500 0)
";

impl Office {
    fn with_bridges() -> Self {
        let office = Self::new();
        office.write("bridge.csv", BRIDGES);
        office.run(&["import", "bridge.csv", "--crs", "9"]);
        office
    }

    #[track_caller]
    fn attach(&self, name: &str, bytes: impl AsRef<[u8]>, target: &str) -> Value {
        self.write(name, bytes);
        self.json(&["attach", name, "--to", target])
    }

    /// What `extract` writes into a new folder, by the path from there.
    #[track_caller]
    fn extracted(&self, selection: &[&str]) -> BTreeMap<String, Vec<u8>> {
        let folder = tempfile::tempdir().unwrap();
        self.run(&[&["extract", folder.path().to_str().unwrap()], selection].concat());
        files_in(folder.path())
    }

    #[track_caller]
    fn extracted_names(&self, selection: &[&str]) -> Vec<String> {
        self.extracted(selection).into_keys().collect()
    }
}

fn files_in(folder: &Path) -> BTreeMap<String, Vec<u8>> {
    let mut files = BTreeMap::new();
    for entry in folder.read_dir().unwrap().map(Result::unwrap) {
        let name = entry.file_name().into_string().unwrap();
        match entry.path().is_dir() {
            true => {
                files.extend(files_in(&entry.path()).into_iter().map(|(it, bytes)| (format!("{name}/{it}"), bytes)))
            }
            false => files.extend([(name, std::fs::read(entry.path()).unwrap())]),
        }
    }
    files
}

/// Bytes that do not compress, as those of a photograph.
fn noise(seed: u8, length: usize) -> Vec<u8> {
    let mut bytes = vec![0; length];
    blake3::Hasher::new().update(&[seed]).finalize_xof().fill(&mut bytes);
    bytes
}
