//! What an office has set up in QGIS: some of it travels, and all of it survives.

use serde_json::Value;

use crate::common::{Office, counts};
use crate::keeping::{offices, posts, set_post};

fn save_style(office: &Office, text: &str) {
    office.edit(&format!(
        "DELETE FROM layer_styles WHERE styleName = 'ours'; UPDATE layer_styles SET useAsDefault = 0;
         INSERT INTO layer_styles (f_table_name, styleName, styleQML, useAsDefault) VALUES ('mirror', 'ours', '{text}', 1)"
    ));
}

fn default_style(office: &Office) -> String {
    office.ask("SELECT group_concat(substr(styleQML, 1, 15)) FROM layer_styles WHERE useAsDefault")
}

#[test]
fn a_style_blocks_nothing_and_the_later_of_two_stands() {
    let [head, branch] = offices();
    save_style(&head, "red");
    assert_eq!(counts(&head.json(&["status"])), [0, 0, 0]);
    assert_eq!(head.json(&["import", "mirror.csv"])["version"], Value::Null);
    head.run(&["sync"]);
    branch.run(&["sync"]);
    assert_eq!(default_style(&branch), "red");
    save_style(&head, "green");
    save_style(&branch, "blue");
    head.run(&["sync"]);
    assert!(branch.run(&["sync"]).err.contains("ours"));
    head.run(&["sync"]);
    assert_eq!([&head, &branch].map(default_style), ["blue", "blue"]);
    head.run(&["revert", "4"]);
    assert_eq!(default_style(&head), "green");
    head.run(&["verify"]);
}

#[test]
fn an_alias_and_a_domain_outlive_a_replay_and_a_revert_of_their_column() {
    let [head, branch] = offices();
    set_post(&head, "M1", "wall");
    head.run(&["sync"]);
    branch.commit(
        "ALTER TABLE mirror ADD COLUMN kind INTEGER;
         INSERT INTO gpkg_data_column_constraints (constraint_name, constraint_type, min, max) VALUES ('kinds', 'range', 1, 9e999);
         INSERT INTO gpkg_data_columns (table_name, column_name, name, constraint_name) VALUES ('mirror', 'kind', '種別', 'kinds')",
    );
    branch.run(&["sync"]);
    head.run(&["sync"]);
    let described = "SELECT ifnull(max(name || ' ' || min || ' ' || max), '') FROM gpkg_data_columns JOIN gpkg_data_column_constraints USING (constraint_name)";
    assert_eq!([&head, &branch].map(|office| office.ask::<String>(described)), ["種別 1 Inf", "種別 1 Inf"]);
    head.run(&["revert", "3"]);
    assert_eq!(head.ask::<String>(described), "");
    head.run(&["revert", "4"]);
    assert_eq!(head.ask::<String>(described), "種別 1 Inf");
}

#[test]
fn the_catalogue_is_given_once_for_all_offices() {
    let [head, branch] = offices();
    let built_in = head.run(&["catalogue"]).out;
    head.write("built-in.toml", &built_in);
    head.write("ours.toml", built_in.replace("japanese = \"島\"", "japanese = \"安全島\""));
    head.run(&["--catalogue", "ours.toml", "sync"]);
    branch.run(&["sync"]);
    branch.write("安全島.csv", "WKT\n\"POLYGON((0 0,1 0,1 1,0 0))\"\n");
    assert_eq!(branch.json(&["import", "安全島.csv"])["classes"]["island"]["added"], 1);
    head.run(&["--catalogue", "built-in.toml", "commit", "-m", "back"]);
    assert_eq!(head.run(&["catalogue"]).out, built_in);
}

#[test]
fn triggers_and_indexes_stay_here_and_are_named_once() {
    let [head, branch] = offices();
    branch.edit(
        "CREATE UNIQUE INDEX one_id ON mirror (gis_id); CREATE VIEW tall AS SELECT * FROM mirror;
         CREATE TRIGGER stamp AFTER INSERT ON mirror BEGIN UPDATE mirror SET post = 'stamped'; END",
    );
    let named = branch.run(&["sync"]).err;
    assert!(["index one_id", "view tall", "trigger stamp"].iter().all(|thing| named.contains(thing)), "{named}");
    head.commit("UPDATE mirror SET gis_id = 'M1' WHERE gis_id = 'M2'");
    head.run(&["sync"]);
    let (clash, uid) =
        (branch.exits(4, &["sync"]).err, head.ask::<String>("SELECT uid FROM mirror WHERE post = 'steel'"));
    assert!(clash.contains("one_id") && clash.contains(&uid), "{clash}");

    // The clash lasted for only one version.
    head.commit("UPDATE mirror SET gis_id = 'M0' WHERE fid = (SELECT max(fid) FROM mirror WHERE gis_id = 'M1')");
    head.run(&["sync"]);
    assert_eq!(branch.run(&["sync"]).err, "");
    assert_eq!(posts(&branch), "steel steel wood");
    assert_eq!(branch.ask::<u32>("SELECT count(*) FROM sqlite_master WHERE name IN ('one_id', 'tall', 'stamp')"), 3);
}

#[test]
fn a_new_layer_does_not_take_the_place_of_a_table_that_is_in_no_version() {
    let [head, branch] = offices();
    branch.edit("CREATE TABLE Photo (tile BLOB); INSERT INTO Photo VALUES (x'00')");
    head.write("photo.csv", "north,east\n1,2\n");
    head.run(&["import", "photo.csv"]);
    head.run(&["sync"]);
    assert!(branch.exits(4, &["sync"]).err.contains("\"Photo\""));
    branch.edit("ALTER TABLE Photo RENAME TO aerial");
    assert!(branch.run(&["sync"]).err.contains("aerial"));
}
