//! `clone`, `sync`, `pull` and `push` as users run them. The rules of the exchange are tested in the library.

#[path = "../common/mod.rs"]
mod common;
mod fake_s3;
mod folder;
mod keeping;
mod random_offices;
mod s3;
mod settings;

use common::Office;

/// A new survey point.
fn add_point(office: &Office, name: &str) {
    office.commit(&format!("INSERT INTO survey_point (geom, name) SELECT geom, '{name}' FROM survey_point LIMIT 1"));
}

/// Checks that the ledgers are sound, and hold the same versions.
#[track_caller]
fn assert_same(offices: &[&Office]) {
    for office in offices {
        office.run(&["verify"]);
        assert_eq!(office.json(&["log"]), offices[0].json(&["log"]));
    }
}
