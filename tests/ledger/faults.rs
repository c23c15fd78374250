//! Kills, locks, full disks and wrong files: the ledger is at the old version or the new one.

use std::process::Stdio;
use std::time::Instant;

use crate::common::{LEDGER, Office, counts, example};
use crate::with_sidewalks;

fn write_posts(office: &Office, count: usize) {
    office.write(
        "posts.csv",
        (0..count).fold("name,WKT\n".to_owned(), |text, index| text + &format!("P{index},POINT({index} 1)\n")),
    );
}

#[test]
fn a_killed_import_leaves_the_old_version_or_the_new() {
    let office = with_sidewalks();
    write_posts(&office, 4000);
    let (before, started) = (office.read(LEDGER), Instant::now());
    office.run(&["import", "posts.csv"]);
    let whole = started.elapsed();
    for step in 1..=8 {
        office.write(LEDGER, &before);
        let mut import =
            office.command(&["import", "posts.csv"]).stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
        std::thread::sleep(whole * step / 8);
        import.kill().and_then(|()| import.wait()).unwrap();
        office.run(&["verify"]);
        assert!([3, 4003].contains(&office.json(&["query", "--count"])["count"].as_u64().unwrap()));
        assert_eq!(counts(&office.json(&["status"])), [0, 0, 0]);
        std::fs::remove_file(office.path(&format!("{LEDGER}-journal"))).ok();
    }
}

/// A limit on the size of files fails a write just as a full disk does.
#[cfg(unix)]
#[test]
fn a_full_disk_leaves_the_ledger_and_an_earlier_export_whole() {
    let office = with_sidewalks();
    write_posts(&office, 20_000);
    let cramped = |words: &str| {
        let script = format!("trap '' XFSZ; ulimit -f 900; exec \"$0\" --ledger \"$1\" {words}");
        let mut shell = std::process::Command::new("sh");
        shell
            .current_dir(office.folder())
            .args(["-c", &script, env!("CARGO_BIN_EXE_roadledger"), LEDGER])
            .output()
            .unwrap()
            .status
            .code()
    };
    assert_eq!(cramped("import posts.csv"), Some(5));
    assert_eq!(office.json(&["verify"])["version"], 1);
    office.run(&["import", "posts.csv"]);
    for name in ["out.csv", "out.gpkg"] {
        office.write(name, "earlier");
        assert_eq!(cramped(&format!("export {name} --force")), Some(5));
        assert_eq!(office.read(name), b"earlier");
    }
    assert_eq!(office.folder().read_dir().unwrap().count(), 5, "no draft is left");
}

#[test]
fn a_broken_input_among_good_ones_changes_nothing() {
    let office = Office::new();
    office.write("cut.xml", &std::fs::read(example("design.xml")).unwrap()[..9000]);
    let import = ["import", &example("design.xml"), "cut.xml"];
    assert!(office.exits(3, &import).err.contains("cut.xml:"));
    assert_eq!(office.folder().read_dir().unwrap().count(), 1, "no ledger is left");
    office.run(&["init"]);
    office.exits(3, &import);
    assert_eq!(office.json(&["info"])["layers"], serde_json::json!({}));
}

#[test]
fn a_locked_ledger_is_said_to_be_locked() {
    let office = with_sidewalks();
    let other = office.connect();
    other.execute_batch("BEGIN IMMEDIATE").unwrap();
    let message = office.exits(5, &["tag", "竣工"]).err;
    assert!(message.contains(&format!("{LEDGER}: is locked by another program")), "{message}");
}

#[test]
fn reading_leaves_the_bytes_alone_and_works_on_a_read_only_copy() {
    let office = Office::with_design();
    office.edit("UPDATE survey_point SET name = 'x' WHERE fid = 1");
    let mut permissions = std::fs::metadata(office.path(LEDGER)).unwrap().permissions();
    permissions.set_readonly(true);
    std::fs::set_permissions(office.path(LEDGER), permissions).unwrap();
    let before = office.read(LEDGER);
    for words in [
        &["info"][..],
        &["query"],
        &["log"],
        &["status"],
        &["diff"],
        &["verify"],
        &["locate", "No.3"],
        &["report"],
        &["export", "a.xml"],
    ] {
        office.run(words);
    }
    assert_eq!(office.read(LEDGER), before);
}

#[test]
fn no_file_is_overwritten_or_made_a_ledger_by_accident() {
    let office = with_sidewalks();
    office.run(&["export", "plain.gpkg"]);
    let before = [LEDGER, "plain.gpkg", "sidewalk.csv"].map(|name| office.read(name));
    office.exits(4, &["export", "plain.gpkg"]);
    office.exits(4, &["export", LEDGER, "--force"]);
    office.exits(4, &["init", "--ledger", "plain.gpkg"]);
    assert!(office.exits(3, &["import", "sidewalk.csv", "--ledger", "plain.gpkg"]).err.contains("is not a ledger"));
    office.exits(3, &["import", "plain.gpkg", "--ledger", "sidewalk.csv"]);
    assert_eq!([LEDGER, "plain.gpkg", "sidewalk.csv"].map(|name| office.read(name)), before);
}

#[test]
fn a_newer_format_is_refused_by_name() {
    let office = with_sidewalks();
    office.edit("UPDATE gpkg_roadledger_meta SET value = '3' WHERE key = 'format'");
    assert!(office.exits(3, &["info"]).err.contains("format 3"));
}

#[test]
fn a_closed_pipe_is_no_failure() {
    let office = Office::new();
    write_posts(&office, 5000);
    office.run(&["import", "posts.csv"]);
    let mut query = office.command(&["query", "--json"]).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(query.stdout.take());
    let ended = query.wait_with_output().unwrap();
    assert_eq!((ended.status.code(), ended.stderr), (Some(0), Vec::new()));
}

#[test]
fn a_side_file_that_is_left_over_spoils_no_new_file() {
    let office = with_sidewalks();
    office.write("new.gpkg-wal", "the last edits of another file");
    assert!(office.exits(4, &["--ledger", "new.gpkg", "init"]).err.contains("new.gpkg-wal"));
    office.exits(4, &["export", "new.gpkg"]);
    assert!(!office.path("new.gpkg").exists());
    office.run(&["export", "new.gpkg", "--force"]);
    assert!(!office.path("new.gpkg-wal").exists());
}

#[cfg(unix)]
#[test]
fn a_ledger_in_wal_mode_is_read_from_a_read_only_folder() {
    use std::os::unix::fs::{MetadataExt, PermissionsExt};
    use std::os::unix::process::CommandExt;
    const NOBODY: u32 = 65_534;

    let (office, archive) = (with_sidewalks(), Office::new());
    let qgis = office.connect();
    qgis.execute_batch("PRAGMA journal_mode = WAL").unwrap();
    archive.write("closed 100%.gpkg", office.read(LEDGER));
    qgis.execute_batch("DELETE FROM sidewalk WHERE gis_id = 'S1'").unwrap();
    archive.write("open.gpkg", office.read(LEDGER));
    archive.write("open.gpkg-wal", office.read(&format!("{LEDGER}-wal")));
    // The build's own folder may be closed to other users.
    std::fs::copy(env!("CARGO_BIN_EXE_roadledger"), archive.path("roadledger")).unwrap();
    let set_mode = |mode| std::fs::set_permissions(archive.folder(), PermissionsExt::from_mode(mode)).unwrap();
    set_mode(0o555);
    let outputs = ["closed 100%.gpkg", "open.gpkg"].map(|ledger| {
        let mut command = std::process::Command::new(archive.path("roadledger"));
        // No folder is read-only to root.
        if archive.folder().metadata().unwrap().uid() == 0 {
            command.uid(NOBODY);
        }
        // Another test's child may still hold the fresh copy open for writing.
        let command = command.current_dir(archive.folder()).args(["--json", "--ledger", ledger, "status"]);
        (0..1000).find_map(|_| command.output().ok()).unwrap()
    });
    set_mode(0o755);
    let statuses = outputs.map(|output| serde_json::from_slice::<serde_json::Value>(&output.stdout).unwrap());
    assert_eq!(statuses.each_ref().map(|status| &status["removed"]), [0, 1], "{statuses:?}");
}
