//! Runs the tutorial's commands, and looks for the lines that it shows under them.

use std::path::Path;

use crate::common::{LEDGER, Office, example};

fn copy_folder(from: &Path, office: &Office, to: &str) {
    for entry in from.read_dir().unwrap().map(Result::unwrap) {
        let name = format!("{to}/{}", entry.file_name().to_str().unwrap());
        match entry.path().is_dir() {
            true => copy_folder(&entry.path(), office, &name),
            false => office.write(&name, std::fs::read(entry.path()).unwrap()),
        }
    }
}

#[test]
fn the_tutorial_runs_as_written() {
    let office = Office::new();
    copy_folder(Path::new(&example("")), &office, ".");
    let (mut printed, mut in_console, mut commands) = (String::new(), false, 0);
    for line in include_str!("../../docs/tutorial.md").lines() {
        if line.starts_with("```") {
            in_console = line == "```console";
        } else if let Some(command) = line.strip_prefix("$ roadledger ") {
            printed = office.run(&command.split(' ').collect::<Vec<_>>()).out;
            commands += 1;
        } else if in_console {
            assert!(printed.lines().any(|printed| printed == line), "{line:?} is not in:\n{printed}");
        } else if let Some((file, sql)) =
            line.strip_prefix("<!-- edit").and_then(|edit| edit.strip_suffix(" -->")?.split_once(": "))
        {
            let file = Some(file.trim()).filter(|file| !file.is_empty()).unwrap_or(LEDGER);
            office.connect_to(file).execute_batch(sql).unwrap();
        }
    }
    assert!(commands > 20);
}
