//! Runs the commands of the manual's pages in both languages, and looks for the lines that they show under them.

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

fn run_page(file: &str, language: &str) {
    let office = Office::new();
    copy_folder(Path::new(&example("")), &office, ".");
    let page = std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join("docs").join(file)).unwrap();
    let (mut printed, mut in_console, mut lines_found) = (String::new(), false, 0);
    let mut lines = page.lines().peekable();
    while let Some(line) = lines.next() {
        if line.starts_with("```") {
            in_console = line == "```console";
        } else if let Some(command) = line.strip_prefix("$ roadledger ") {
            let words: Vec<&str> = command.split(' ').map(|word| word.trim_matches('"')).collect();
            let output = office.command(&words).env("ROADLEDGER_LANG", language).output().unwrap();
            printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
            let shows_output = lines.peek().is_some_and(|next| !next.starts_with(['$', '`']));
            assert!(output.status.success() || shows_output, "{file}: {command} failed:\n{printed}");
            // The pages call the folder and the ledger by their usual names.
            let folder = office.folder().canonicalize().unwrap();
            printed = printed.replace(folder.to_str().unwrap(), "/tmp/examples").replace(LEDGER, "ledger.gpkg");
        } else if in_console {
            assert!(printed.lines().any(|printed| printed == line), "{file}: {line:?} is not in:\n{printed}");
            lines_found += 1;
        } else if let Some(name) = line.strip_prefix("<!-- file ").and_then(|rest| rest.strip_suffix(" -->")) {
            let block = lines.by_ref().skip(2).take_while(|line| *line != "```");
            office.write(name, block.map(|line| format!("{line}\n")).collect::<String>());
        } else if let Some((ledger, sql)) =
            line.strip_prefix("<!-- edit").and_then(|edit| edit.strip_suffix(" -->")?.split_once(": "))
        {
            let ledger = Some(ledger.trim()).filter(|ledger| !ledger.is_empty()).unwrap_or(LEDGER);
            office.connect_to(ledger).execute_batch(sql).unwrap();
        }
    }
    assert!(lines_found > 3, "{file} shows no output");
}

#[test]
fn the_page_on_documents_runs_as_written() {
    run_page("documents.md", "en");
    run_page("documents.ja.md", "ja");
}

#[test]
fn the_manual_runs_as_written() {
    for page in
        ["tutorial", "commands", "corrections", "qgis", "sync", "tables", "town", "network", "statutory", "inspections"]
    {
        run_page(&format!("{page}.md"), "en");
        run_page(&format!("{page}.ja.md"), "ja");
    }
}
