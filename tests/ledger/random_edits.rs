//! Seeded random edits: every version reads back as the layer stood, and can be undone.

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::common::Office;
use crate::{rows, with_sidewalks};

/// One edit as SQL. `kind` chooses what is done, and `variety` the rows and the value.
fn edit((kind, variety): (u8, usize), step: usize) -> String {
    let some = format!("fid % 3 = {}", variety % 3);
    match kind {
        0 => format!("DELETE FROM sidewalk WHERE fid % 5 = {}", variety % 5),
        1 | 2 => {
            format!("INSERT INTO sidewalk (geom, uid, name) SELECT geom, uid, 'copy {step}' FROM sidewalk LIMIT 3")
        }
        3 => format!("UPDATE sidewalk SET geom = (SELECT geom FROM sidewalk ORDER BY fid DESC LIMIT 1) WHERE {some}"),
        4 => format!("ALTER TABLE sidewalk ADD COLUMN c{step} INTEGER; UPDATE sidewalk SET c{step} = fid WHERE {some}"),
        5 => format!("UPDATE sidewalk SET width = {} WHERE {some}", ["NULL", "7", "2.5", "'wide'"][variety % 4]),
        6 => format!("UPDATE sidewalk SET fid = fid + 1000 * {}, name = 'moved {step}' WHERE {some}", step + 1),
        _ => format!("UPDATE sidewalk SET name = 'name {step}', dataset = 'd{}' WHERE {some}", variety % 2),
    }
}

fn exported(office: &Office, version: usize) -> Vec<String> {
    office.run(&["export", "old.gpkg", "--force", "--at", &version.to_string()]);
    rows(&rusqlite::Connection::open(office.path("old.gpkg")).unwrap(), "sidewalk")
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 4,
        rng_seed: RngSeed::Fixed(0),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn every_version_reads_back_and_is_undone_in_reverse(choices in proptest::collection::vec((0..8u8, 0..60usize), 24)) {
        let office = with_sidewalks();
        let mut versions = vec![rows(&office.connect(), "sidewalk")];
        for step in 0..12 {
            let edits = [2 * step, 2 * step + 1].map(|index| edit(choices[index], index)).join(";");
            if !office.commit(&edits)["version"].is_null() {
                versions.push(rows(&office.connect(), "sidewalk"));
            }
        }
        office.run(&["verify"]);
        for (index, expected) in versions.iter().enumerate().rev() {
            assert_eq!(&exported(&office, index + 1), expected, "version {}", index + 1);
            assert_eq!(&rows(&office.connect(), "sidewalk"), expected, "back at {}", index + 1);
            office.run(&["revert", &(index + 1).to_string()]);
        }
        office.run(&["verify"]);
    }
}
