//! Holds the source tree to the design in `docs/architecture.md`: each module uses only those below it, and no folder
//! grows into a heap.

use std::path::{Path, PathBuf};

/// From the bottom up. Modules on one line do not use each other.
const CRATE: &[&[&str]] = &[
    &["message"],
    &["model"],
    &["road"],
    &["gpkg"],
    &["formats"],
    &["ledger"],
    &["sync"],
    &["view"],
    &["check", "report"],
    &["api"],
    &["cli"],
];
const LEDGER: &[&[&str]] = &[
    &["store"],
    &["history"],
    &["tables"],
    &["recorder"],
    &["setup"],
    &["placing"],
    &["worktree"],
    &["merge"],
    &["import"],
    &["select"],
    &["documents"],
];
const FORMATS: &[&[&str]] = &[
    &["io"],
    &["gis"],
    &["table"],
    &["csv", "geojson", "geopackage", "jpgis", "landxml", "roadgm", "shapefile", "sxf", "xlsx"],
    &["registry"],
];
/// With `mod.rs`, about a dozen.
const ENTRIES_LIMIT: usize = 14;

fn entries(folder: &Path) -> Vec<PathBuf> {
    std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()).collect()
}

fn everything_in(path: &Path) -> Vec<PathBuf> {
    let inside = if path.is_dir() { entries(path) } else { Vec::new() };
    inside.iter().flat_map(|entry| everything_in(entry)).chain([path.to_owned()]).collect()
}

fn source(folder: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(folder)
}

/// The code of a file without its tests, which may use anything.
fn product_code(file: &Path) -> String {
    let is_test =
        file.components().any(|part| ["tests", "tests.rs", "testing.rs"].iter().any(|name| part.as_os_str() == *name));
    let is_product = file.extension().is_some_and(|extension| extension == "rs") && !is_test;
    let text = if is_product { std::fs::read_to_string(file).unwrap() } else { String::new() };
    text.split("#[cfg(test)]\nmod tests {").next().unwrap().to_owned()
}

#[track_caller]
fn assert_one_way(folder: &str, prefix: &str, levels: &[&[&str]]) {
    let mut faults = Vec::new();
    for (level, modules) in levels.iter().enumerate() {
        for module in *modules {
            let path = [source(folder).join(module), source(folder).join(format!("{module}.rs"))]
                .into_iter()
                .find(|it| it.exists());
            for file in everything_in(&path.unwrap_or_else(|| panic!("{folder} has no {module}"))) {
                let code = product_code(&file);
                let above = levels[level..].iter().flat_map(|modules| *modules).filter(|other| *other != module);
                let used =
                    above.filter(|other| ["::", ";"].iter().any(|end| code.contains(&format!("{prefix}{other}{end}"))));
                faults.extend(used.map(|other| format!("{} uses {other}", file.display())));
            }
        }
    }
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

#[test]
fn each_module_uses_only_those_below_it() {
    assert_one_way("src", "crate::", CRATE);
    assert_one_way("src/ledger", "crate::ledger::", LEDGER);
    assert_one_way("src/formats", "crate::formats::", FORMATS);
}

#[test]
fn no_folder_but_those_of_the_commands_is_a_heap() {
    let is_exempt = |folder: &PathBuf| ["src", "src/cli", "src/api"].map(source).contains(folder);
    let folders = everything_in(&source("src")).into_iter().filter(|path| path.is_dir() && !is_exempt(path));
    let heaps: Vec<PathBuf> = folders.filter(|folder| entries(folder).len() > ENTRIES_LIMIT).collect();
    assert_eq!(heaps, [] as [PathBuf; 0]);
}
