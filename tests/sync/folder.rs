//! Hubs in folders.

use std::process::Stdio;
use std::time::{Duration, Instant};

use serde_json::json;

use crate::common::{LEDGER, Office};
use crate::{add_point, assert_same};

const HUB: &str = "共有 hub";

/// The first makes the hub in its own folder, and names it by a relative path.
fn offices<const N: usize>() -> [Office; N] {
    let offices = std::array::from_fn(|index| if index == 0 { Office::with_design() } else { Office::new() });
    assert!(offices[0].run(&["sync", HUB]).out.contains("Made the hub"));
    for office in &offices[1..] {
        office.run(&["clone", offices[0].path(HUB).to_str().unwrap()]);
    }
    offices
}

fn points_named(office: &Office, pattern: &str) -> [u32; 2] {
    let count = |what| office.ask(&format!("SELECT count({what}) FROM survey_point WHERE name GLOB '{pattern}'"));
    [count("name"), count("DISTINCT name")]
}

#[test]
fn two_offices_get_from_nothing_to_a_settled_conflict() {
    let [head, branch] = offices();
    let first_point = "WHERE uid = (SELECT min(uid) FROM survey_point)";
    head.commit(&format!("UPDATE survey_point SET installed_on = '2024-04-01' {first_point}"));
    head.run(&["sync"]);
    branch.commit(&format!("UPDATE survey_point SET installed_on = '2024-05-10' {first_point}"));
    assert!(branch.run(&["info"]).out.contains("with 1 version to push"));

    let before = branch.read(LEDGER);
    let listed = branch.exits(4, &["sync"]).out;
    let name: String = branch.ask(&format!("SELECT name FROM survey_point {first_point}"));
    assert!([name.as_str(), "installed_on", "2024-04-01", "2024-05-10"].iter().all(|word| listed.contains(word)));
    assert!(branch.read(LEDGER) == before);

    let said = branch.run(&["sync", "--resolve", "ours"]).out;
    assert!(said.contains("Your version 2 is now version 3.") && said.contains("Pushed 1 version."), "{said}");
    assert_eq!(head.json(&["pull"])["pulled"], 1);
    assert!(head.run(&["log"]).out.contains("2024-04-01"), "the losing value is on record");
    assert_same(&[&head, &branch]);
}

#[test]
fn the_hub_is_remembered_wherever_a_command_is_run_and_may_move() {
    let [office] = offices();
    let elsewhere = |words: &[&str]| {
        let mut command = office.command(words);
        command.current_dir(office.path(HUB)).env("ROADLEDGER_FILE", office.path(LEDGER)).output().unwrap().status
    };
    add_point(&office, "new");
    assert!(elsewhere(&["push"]).success());

    std::fs::rename(office.path(HUB), office.path("moved")).unwrap();
    assert!(office.exits(5, &["sync"]).err.contains("the hub is missing"));
    assert!(!office.path(HUB).exists());
    let synced = office.json(&["sync", "moved"]);
    assert_eq!([&synced["pulled"], &synced["pushed"], &synced["conflicts"]], [&json!(0), &json!(0), &json!([])]);
    assert!(office.json(&["info"])["hub"]["address"].as_str().unwrap().ends_with("moved"));
}

#[test]
fn a_sync_with_nothing_to_do_leaves_the_file_alone() {
    let [office] = offices();
    let before = office.read(LEDGER);
    assert_eq!(office.run(&["sync"]).out, "At version 1, the same as the hub.\n");
    assert!(office.read(LEDGER) == before);
}

#[test]
fn a_failed_clone_leaves_no_file_and_no_clone_replaces_one() {
    let ([office], late) = (offices(), Office::new());
    office.exits(4, &["clone", HUB]);
    late.exits(5, &["clone", "nowhere"]);
    let pack = format!("{HUB}/packs/00000001/pack");
    let bytes = office.read(&pack);
    office.write(&pack, &bytes[..bytes.len() - 20]);
    assert!(late.exits(5, &["clone", office.path(HUB).to_str().unwrap()]).err.contains("pack 1 is cut short"));
    assert_eq!(std::fs::read_dir(late.folder()).unwrap().count(), 0);
}

#[test]
fn a_first_sync_needs_an_address() {
    let office = Office::new();
    office.run(&["init"]);
    assert!(office.exits(2, &["sync"]).err.contains("has no hub yet"));
    assert_eq!(office.json(&["info"])["hub"], json!(null));
}

#[test]
fn offices_that_sync_at_once_lose_nothing() {
    let offices: [Office; 3] = offices();
    for round in 0..3 {
        offices.iter().enumerate().for_each(|(number, office)| add_point(office, &format!("race {round} {number}")));
        // The first office even races itself.
        let start = |office: &Office| office.command(&["sync"]).stdout(Stdio::null()).spawn().unwrap();
        let racing: Vec<_> = offices.iter().chain(&offices[..1]).map(start).collect();
        racing.into_iter().for_each(|mut sync| assert!(sync.wait().unwrap().success()));
    }
    offices.iter().for_each(|office| drop(office.run(&["sync"])));
    assert_same(&offices.each_ref());
    assert_eq!(points_named(&offices[0], "race *"), [9, 9]);
}

#[test]
fn a_sync_that_is_killed_at_any_moment_is_finished_by_the_next() {
    const ROUNDS: u32 = 12;
    let offices: [Office; 2] = offices();
    let mut usual = Duration::ZERO;
    // Each sync has a version to pull and one to replay and push. The first is timed, to spread the kills over it.
    for round in 0..ROUNDS {
        let [other, victim] = &offices;
        add_point(other, &format!("kill {round} theirs"));
        other.run(&["sync"]);
        add_point(victim, &format!("kill {round} ours"));
        let (started, mut sync) = (Instant::now(), victim.command(&["sync"]).stdout(Stdio::null()).spawn().unwrap());
        if round > 0 {
            std::thread::sleep(usual * round / ROUNDS);
            sync.kill().unwrap();
        }
        sync.wait().unwrap();
        usual = if round == 0 { started.elapsed() } else { usual };
    }
    offices.iter().rev().for_each(|office| drop(office.run(&["sync"])));
    assert_same(&offices.each_ref());
    assert_eq!(points_named(&offices[0], "kill *"), [2 * ROUNDS; 2]);
    assert_eq!(offices[0].json(&["info"])["version"], 1 + 2 * ROUNDS);
}
