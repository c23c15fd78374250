//! What a sync must keep: every committed state, tags, other offices' datasets, and the bases of later imports.

use serde_json::{Value, json};

use crate::assert_same;
use crate::common::{LEDGER, Office, counts};

const MIRRORS: &str = "gis_id,north,east,size,post\nM1,10,0,600,steel\nM2,20,0,600,steel\nM3,30,0,800,wood\n";

/// Two offices that share the mirrors as version 1.
pub fn offices() -> [Office; 2] {
    let [head, branch] = [Office::new(), Office::new()];
    head.write("mirror.csv", MIRRORS);
    head.run(&["import", "mirror.csv", "--crs", "9"]);
    head.run(&["sync", "hub"]);
    branch.run(&["clone", head.path("hub").to_str().unwrap()]);
    [head, branch]
}

pub fn set_post(office: &Office, id: &str, post: &str) {
    office.commit(&format!("UPDATE mirror SET post = '{post}' WHERE gis_id = '{id}'"));
}

pub fn posts(office: &Office) -> String {
    office.ask("SELECT group_concat(post, ' ' ORDER BY gis_id) FROM mirror")
}

fn post_at(office: &Office, id: &str, version: &str) -> Value {
    office.json(&["query", "--where", &format!("gis_id={id}"), "--at", version])[0]["attributes"]["post"].clone()
}

#[test]
fn a_value_that_a_later_local_version_replaced_stays_in_the_history() {
    let [head, branch] = offices();
    set_post(&head, "M1", "wall");
    head.run(&["sync"]);
    set_post(&branch, "M1", "pole");
    set_post(&branch, "M1", "fence");
    branch.run(&["sync", "--resolve", "theirs"]);
    head.run(&["sync"]);
    assert_eq!(["2", "3", "4"].map(|version| post_at(&head, "M1", version)), ["wall", "pole", "wall"]);
    assert_eq!(head.json(&["log"])[0]["settled"][0]["ours"], "fence");
    assert_same(&[&head, &branch]);
}

#[test]
fn work_on_a_restored_backup_goes_on_from_what_the_hub_has_had() {
    let [head, branch] = offices();
    set_post(&branch, "M1", "pole");
    let backup = branch.read(LEDGER);
    set_post(&head, "M2", "wall");
    head.run(&["sync"]);
    branch.run(&["sync"]);
    branch.write(LEDGER, backup);
    set_post(&branch, "M1", "fence");
    assert_eq!(branch.json(&["sync"])["pushed"], 1);
    assert_eq!((posts(&branch), &branch.json(&["info"])["version"]), ("fence wall wood".into(), &json!(4)));
}

#[test]
fn a_version_that_was_dropped_does_not_come_back_with_a_backup() {
    let [head, branch] = offices();
    [&head, &branch].into_iter().for_each(|office| set_post(office, "M1", "pole"));
    let backup = branch.read(LEDGER);
    head.run(&["sync"]);
    branch.run(&["sync"]);
    set_post(&head, "M1", "steel");
    head.run(&["sync"]);
    branch.write(LEDGER, backup);
    assert_eq!(branch.json(&["sync"])["pushed"], 0);
    assert_eq!(posts(&branch), "steel steel wood");
}

#[test]
fn a_tag_that_a_sync_put_over_other_work_says_so_in_every_office() {
    let [head, branch] = offices();
    set_post(&head, "M2", "wall");
    head.run(&["sync"]);
    set_post(&branch, "M1", "pole");
    branch.run(&["tag", "年度末"]);
    assert_eq!(branch.run(&["query", "--at", "年度末"]).err, "");
    assert!(branch.run(&["sync"]).err.contains("年度末"));
    head.run(&["sync"]);
    assert!(head.run(&["query", "--at", "年度末"]).err.contains("年度末"));
}

#[test]
fn two_files_of_one_name_become_two_datasets_even_with_the_same_keys() {
    let [head, branch] = offices();
    head.write("sign.csv", "gis_id,north,east\n1,0,0\n2,10,0\n");
    branch.write("sign.csv", "gis_id,north,east\n1,9000,0\n2,9010,0\n");
    for office in [&head, &branch] {
        office.run(&["import", "sign.csv"]);
    }
    head.run(&["sync"]);
    assert!(branch.run(&["sync"]).err.contains(r#"--dataset "sign-2""#));
    branch.write("sign.csv", "gis_id,north,east\n1,9000,0\n2,9010,0\n3,9020,0\n");
    branch.exits(4, &["import", "sign.csv"]);
    assert_eq!(counts(&branch.json(&["import", "sign.csv", "--dataset", "sign-2"])), [1, 0, 0]);
    assert_eq!(branch.json(&["import", head.path("sign.csv").to_str().unwrap()])["version"], Value::Null);
    assert_eq!(branch.json(&["query", "--class", "sign", "--count"])["count"], 5);
}

#[test]
fn an_edition_that_a_sync_merged_is_still_the_base_of_the_next() {
    let [head, branch] = offices();
    set_post(&head, "M1", "wall");
    head.run(&["sync"]);
    let second = MIRRORS.replace("M1,10,0,600", "M1,10,0,1000");
    branch.write("mirror.csv", &second);
    branch.run(&["import", "mirror.csv"]);
    branch.run(&["sync"]);
    head.run(&["sync"]);
    head.write("mirror.csv", second.replace("wood", "stone"));
    assert_eq!(counts(&head.json(&["import", "mirror.csv"])), [0, 1, 0]);
    assert_eq!(posts(&head), "wall steel stone");
}

#[test]
fn a_restated_zone_reaches_an_office_that_has_worked_meanwhile() {
    let [head, branch] = offices();
    head.run(&["crs", "8"]);
    head.run(&["sync"]);
    set_post(&branch, "M1", "pole");
    branch.run(&["sync"]);
    head.run(&["sync"]);
    // Zone VIII of JGD2011 is EPSG:6676.
    assert_eq!(branch.ask::<i64>("SELECT srs_id FROM gpkg_geometry_columns WHERE table_name = 'mirror'"), 6676);
    assert_same(&[&head, &branch]);
}

#[test]
fn what_an_office_did_after_an_import_that_both_made_stands() {
    let [head, branch] = offices();
    for (office, author) in [(&head, "head"), (&branch, "branch")] {
        office.write("sign.csv", "gis_id,name,north,east\n1,甲,0,0\n2,乙,10,0\n");
        office.run(&["import", "sign.csv", "--author", author]);
    }
    branch.commit("DELETE FROM sign WHERE gis_id = '2'; UPDATE sign SET name = '丙'");
    for office in [&head, &branch, &head] {
        office.run(&["sync"]);
    }
    assert_eq!(head.ask::<String>("SELECT group_concat(name) FROM sign"), "丙");
}

#[test]
fn an_export_of_an_edit_that_lost_a_conflict_does_not_bring_it_back() {
    let [head, branch] = offices();
    set_post(&head, "M1", "wall");
    head.run(&["sync"]);
    set_post(&branch, "M1", "pipe");
    branch.run(&["export", "work.csv"]);
    branch.commit("UPDATE mirror SET name = '角' WHERE gis_id = 'M1'");
    branch.run(&["sync", "--resolve", "theirs"]);
    assert_eq!(branch.json(&["import", "work.csv"])["version"], serde_json::Value::Null);
}
