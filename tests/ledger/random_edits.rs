//! Seeded random edits: every version reads back as the layer stood, and can be undone.

use crate::common::Office;
use crate::{rows, with_sidewalks};

fn any_edit(next: &mut impl FnMut(u64) -> u64, step: usize) -> String {
    let some = format!("fid % 3 = {}", next(3));
    match next(8) {
        0 => format!("DELETE FROM sidewalk WHERE fid % 5 = {}", next(5)),
        1 | 2 => {
            format!("INSERT INTO sidewalk (geom, uid, name) SELECT geom, uid, 'copy {step}' FROM sidewalk LIMIT 3")
        }
        3 => format!("UPDATE sidewalk SET geom = (SELECT geom FROM sidewalk ORDER BY fid DESC LIMIT 1) WHERE {some}"),
        4 => format!("ALTER TABLE sidewalk ADD COLUMN c{step} INTEGER; UPDATE sidewalk SET c{step} = fid WHERE {some}"),
        5 => format!("UPDATE sidewalk SET width = {} WHERE {some}", ["NULL", "7", "2.5", "'wide'"][next(4) as usize]),
        6 => format!("UPDATE sidewalk SET fid = fid + 1000 * {}, name = 'moved {step}' WHERE {some}", step + 1),
        _ => format!("UPDATE sidewalk SET name = 'name {step}', dataset = 'd{}' WHERE {some}", next(2)),
    }
}

fn exported(office: &Office, version: usize) -> Vec<String> {
    office.run(&["export", "old.gpkg", "--force", "--at", &version.to_string()]);
    rows(&rusqlite::Connection::open(office.path("old.gpkg")).unwrap(), "sidewalk")
}

#[test]
fn every_version_reads_back_and_is_undone_in_reverse() {
    for seed in 1..=4u64 {
        let mut state = seed.wrapping_mul(0x9e37_79b9_7f4a_7c15);
        let mut next = |limit: u64| {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            (state >> 33) % limit
        };
        let office = with_sidewalks();
        let mut versions = vec![rows(&office.connect(), "sidewalk")];
        for step in 0..12 {
            let edits = [any_edit(&mut next, 2 * step), any_edit(&mut next, 2 * step + 1)].join(";");
            if !office.commit(&edits)["version"].is_null() {
                versions.push(rows(&office.connect(), "sidewalk"));
            }
        }
        office.run(&["verify"]);
        for (index, expected) in versions.iter().enumerate().rev() {
            assert_eq!(&exported(&office, index + 1), expected, "seed {seed}, version {}", index + 1);
            assert_eq!(&rows(&office.connect(), "sidewalk"), expected, "seed {seed}, back at {}", index + 1);
            office.run(&["revert", &(index + 1).to_string()]);
        }
        office.run(&["verify"]);
    }
}
