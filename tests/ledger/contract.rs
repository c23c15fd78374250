//! Pins what programs rely on: the commands and flags, and the keys of every JSON result.
//!
//! The snapshots are in `tests/contract`. After an intended change, renew them with
//! `INSTA_UPDATE=always cargo test --test ledger contract`. A JSON key that has gone fails even then.

use std::collections::BTreeSet;
use std::fmt::Write;

use serde_json::Value;

use crate::common::{Office, example};

/// Objects whose keys are the user's names, not ours.
const BY_NAME: [&str; 12] = [
    "attributes",
    "classes",
    "columns",
    "layers",
    "datasets",
    "tags",
    "left_out",
    "surfaces",
    "areas",
    "structures",
    "features",
    "register",
];

fn assert_snapshot(name: &str, text: &str) {
    insta::with_settings!({ snapshot_path => "../contract", prepend_module_to_snapshot => false, omit_expression => true }, {
        insta::assert_snapshot!(name, text);
    });
}

/// The help of the program, and then of each command.
fn all_help(language: &str) -> String {
    let office = Office::new();
    let mut text = office.run(&["--help", "--lang", language]).out;
    let listed =
        text.lines().skip_while(|line| !line.starts_with("  init ")).map_while(|line| line.split_whitespace().next());
    let commands: Vec<String> = listed.filter(|command| *command != "help").map(str::to_owned).collect();
    assert!(commands.len() > 20);
    for command in commands {
        let help = office.run(&[&command, "--help", "--lang", language]).out;
        assert!(help.contains(&format!("  roadledger {command}")), "{command} has no example");
        write!(text, "\n===== {command}\n{help}").unwrap();
    }
    text
}

#[test]
fn the_english_help_is_as_pinned() {
    assert_snapshot("help_en", &all_help("en"));
}

#[test]
fn the_japanese_help_is_as_pinned() {
    assert_snapshot("help_ja", &all_help("ja"));
}

fn gather_keys(value: &Value, path: &str, keys: &mut BTreeSet<String>) {
    match value {
        Value::Array(items) => items.iter().for_each(|item| gather_keys(item, &format!("{path}[]"), keys)),
        Value::Object(members) => {
            let by_name = BY_NAME.iter().any(|name| path.ends_with(&format!(".{name}")));
            for (key, member) in members {
                let path = format!("{path}.{}", if by_name { "*" } else { key });
                gather_keys(member, &path, keys);
                keys.insert(path);
            }
        }
        _ => {}
    }
}

/// Pairs each indented key with the command line above it.
fn keys_by_command(text: &str) -> BTreeSet<(&str, &str)> {
    let (mut command, mut keys) = ("", BTreeSet::new());
    for line in text.lines() {
        match line.strip_prefix("  ") {
            Some(key) => keys.extend([(command, key)]),
            None => command = line,
        }
    }
    keys
}

#[test]
fn json_results_only_gain_keys() {
    let (office, mut text) = (Office::new(), String::new());
    let mut pin = |exit: i32, line: &str| {
        let words: Vec<String> =
            line.split(' ').map(|word| word.strip_prefix('@').map_or_else(|| word.to_owned(), example)).collect();
        let mut keys = BTreeSet::new();
        gather_keys(&office.json_exiting(exit, &words.iter().map(String::as_str).collect::<Vec<_>>()), "", &mut keys);
        keys.into_iter().fold(writeln!(text, "{line}"), |_, key| writeln!(text, "  {key}")).unwrap();
    };
    [
        "init",
        "import @design.xml @plan",
        "tag 竣工",
        "sync hub",
        "clone hub --ledger b.gpkg",
        "info",
        "query --from No.1 --to No.2",
        "query --count",
    ]
    .into_iter()
    .for_each(|line| pin(0, line));
    ["locate No.3", "export a.xml", "report", "catalogue", "derive --dry-run"]
        .into_iter()
        .for_each(|line| pin(0, line));
    office.edit(
        "UPDATE island SET name = 'a', geom = (SELECT geom FROM intersection); ALTER TABLE island ADD COLUMN c TEXT",
    );
    ["status", "diff", "commit -m edit", "restore"].into_iter().for_each(|line| pin(0, line));
    pin(1, "check");
    office.commit("UPDATE island SET name = 'b'");
    pin(4, "revert 2");
    ["revert 2 --resolve theirs", "log", "verify", "push", "pull"].into_iter().for_each(|line| pin(0, line));
    pin(3, "locate No.999");
    ["attach @design.xml --to AOB-0005", "extract documents"].into_iter().for_each(|line| pin(0, line));
    let in_town = [
        "import @town",
        "import @town-revised",
        "restation --keep places",
        "totals --on 2026-04-01 --since 2025-04-01",
        "overlay --class 標識",
        "report --route 田中線",
        "import @town-bridges",
        "inspections --on 2026-04-01",
    ];
    in_town.into_iter().for_each(|line| pin(0, &format!("{line} --ledger town.gpkg")));
    let (now, pinned) = (keys_by_command(&text), keys_by_command(include_str!("../contract/json_keys.snap")));
    let gone: Vec<_> = pinned.difference(&now).collect();
    assert!(gone.is_empty(), "programs rely on these keys: {gone:?}");
    assert_snapshot("json_keys", &text);
}
