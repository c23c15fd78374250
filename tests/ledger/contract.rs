//! Pins what programs rely on: the commands and flags, and the keys of every JSON result.

use std::collections::BTreeSet;
use std::fmt::Write;

use serde_json::Value;

use crate::common::{Office, example};

/// Objects whose keys are the user's names, not ours.
const BY_NAME: [&str; 9] =
    ["attributes", "classes", "columns", "layers", "datasets", "tags", "left_out", "surfaces", "areas"];

fn compare_with_snapshot(name: &str, text: &str) {
    let path = format!("{}/tests/contract/{name}", env!("CARGO_MANIFEST_DIR"));
    if std::env::var_os("UPDATE_SNAPSHOTS").is_some() {
        std::fs::write(&path, text).unwrap();
    }
    let pinned = std::fs::read_to_string(&path).unwrap();
    for (line, (pinned, now)) in pinned.lines().chain(["(end)"]).zip(text.lines().chain(["(end)"])).enumerate() {
        assert_eq!(pinned, now, "{name}:{}; see docs/architecture.md", line + 1);
    }
}

#[test]
fn the_help_is_as_pinned_and_every_command_has_an_example() {
    let office = Office::new();
    let mut text = office.run(&["--help"]).out;
    let listed =
        text.lines().skip_while(|line| *line != "Commands:").skip(1).map_while(|line| line.split_whitespace().next());
    for command in listed.filter(|command| *command != "help").map(str::to_owned).collect::<Vec<_>>() {
        let help = office.run(&[&command, "--help"]).out;
        assert!(help.contains(&format!("  roadledger {command}")), "{command} has no example");
        write!(text, "\n===== {command}\n{help}").unwrap();
    }
    compare_with_snapshot("help.txt", &text.replace("roadledger.exe", "roadledger"));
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

#[test]
fn the_json_keys_are_as_pinned() {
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
    compare_with_snapshot("json-keys.txt", &text);
}
