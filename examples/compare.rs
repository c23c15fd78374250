//! Uses the library: imports a design and its revision, asks both about one station, and lists what changed.
//!
//! `cargo run --example compare`

use roadledger::{DiffOptions, ExportOptions, ImportOptions, Language, Ledger, LocateOptions, Place, Selection};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let (examples, folder) = (concat!(env!("CARGO_MANIFEST_DIR"), "/examples"), tempfile::tempdir()?);
    let mut ledger = Ledger::create(folder.path().join("ledger.gpkg"), None)?;
    for file in ["design.xml", "revised/design.xml"] {
        let report = ledger.import(format!("{examples}/{file}"), &ImportOptions::default())?;
        println!("{file}: {} added, {} changed", report.added, report.changed);
    }

    for version in 1..=ledger.version()? {
        let mut options = LocateOptions::default();
        options.at = Some(version.to_string());
        if let Some(height) = ledger.locate(Place::Station { station: "No.21", offset_m: 0.0 }, &options)?.height {
            println!("version {version}: the height at No.21 is {height:.3} m");
        }
    }

    let (mut alignments, mut since_first) = (Selection::default(), DiffOptions::default());
    alignments.classes = vec!["alignment".to_owned()];
    since_first.old = Some("1".to_owned());
    ledger.diff(&alignments, &since_first, |change| {
        change.describe().map(|lines| lines.iter().for_each(|line| println!("{}", line.text(Language::of_system()))))
    })?;

    let mut sections = Selection::default();
    sections.classes = vec!["cross_section".to_owned()];
    (sections.from, sections.to) = (Some("No.5".to_owned()), Some("No.7".to_owned()));
    for record in ledger.query(&sections)? {
        println!("cross section {}", record.attributes["name"]);
    }
    let report = ledger.export(folder.path().join("sections.gpkg"), &sections, &ExportOptions::default())?;
    println!("{} features were exported", report.written);
    Ok(())
}
