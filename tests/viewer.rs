//! Starts the viewer's tests in `tests/browser`, which use a real browser.

use std::process::Command;

#[test]
#[ignore = "needs Node.js, chromium and `npm ci` in tests/browser"]
fn the_viewer_works_in_a_browser() {
    let status = Command::new("node")
        .args(["--test", "--test-concurrency=1", "viewer.test.js", "town.test.js"])
        .current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/browser"))
        .env("ROADLEDGER", env!("CARGO_BIN_EXE_roadledger"))
        .status()
        .expect("Node.js is installed");
    assert!(status.success());
}
