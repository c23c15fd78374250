//! `roadledger check`.

use std::io::Write;
use std::path::PathBuf;

use super::arguments::expand_wildcards;
use super::terminal::{self, printable};
use super::{Context, Outcome};
use crate::check::finding::{Finding, Severity};
use crate::check::page::{self, Map};
use crate::check::record::{self, Row};
use crate::check::{self, Checked};
use crate::formats::Output;
use crate::ledger::Selection;
use crate::message::{Error, Language, Result};
use crate::model::names::counted;

/// Find the faults in a delivery, or in the ledger
#[derive(clap::Args)]
#[command(after_help = "Examples:
  roadledger check 納品
  roadledger check PLAN.P21 --output 確認結果.csv
  roadledger check 納品.zip --output 確認結果.html
  roadledger check

Any error makes it exit with 1. This is not the official checker.")]
pub(super) struct Args {
    /// Files, zips or delivery folders [default: the ledger]
    paths: Vec<PathBuf>,
    /// The form of the findings [default: by the extension of --output, else table]
    #[arg(long, ignore_case = true)]
    format: Option<Format>,
    /// Write the findings to this file
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Overwrite that file if it exists, unless it is a ledger
    #[arg(long, requires = "output")]
    force: bool,
    /// Check the ledger as it was at a version, tag or date
    #[arg(long, value_name = "REV", conflicts_with = "paths")]
    at: Option<String>,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    Table,
    Csv,
    Html,
}

impl Args {
    fn format(&self) -> Format {
        let extension = self.output.as_ref().and_then(|path| path.extension()).unwrap_or_default().to_ascii_lowercase();
        self.format.unwrap_or(match extension.to_str() {
            Some("csv") => Format::Csv,
            Some("html" | "htm") => Format::Html,
            _ => Format::Table,
        })
    }
}

pub(super) fn run(args: Args, context: &mut Context) -> Result<Outcome> {
    let format = args.format();
    if context.json && args.output.is_none() && format != Format::Table {
        return Err(Error::usage("--json and --format both ask for the standard output").next("Add --output FILE."));
    }
    let output = args.output.as_ref().map(|path| Output::new(path, args.force)).transpose()?;
    let (checked, html) = match args.paths.is_empty() {
        true => check_ledger(args.at, format, context)?,
        false => check_paths(&expand_wildcards(args.paths)?, format, context)?,
    };
    let write = |out: &mut dyn Write| match format {
        Format::Table => write_table(&checked.findings, out),
        Format::Csv => Ok(record::write_csv(&checked.findings, out)?),
        Format::Html => Ok(out.write_all(&html)?),
    };
    match output {
        Some(mut output) => output.write_main(|out| write(out)).and_then(|()| output.finish())?,
        None if context.json => {}
        None => write(context.out)?,
    }
    if context.json {
        checked.findings.iter().try_for_each(|finding| context.out.item(&Row::from(finding)))?;
        context.out.end_list()?;
    } else if format == Format::Table || args.output.is_some() {
        context.out.line(summary(&checked))?;
    }
    Ok(if checked.count(Severity::Error) > 0 { Outcome::FoundErrors } else { Outcome::Done })
}

/// Also gives the page, if that is the format.
fn check_paths(paths: &[PathBuf], format: Format, context: &Context) -> Result<(Checked, Vec<u8>)> {
    let (mut files, mut html) = (Vec::new(), Vec::new());
    let mut keep = |name: &str, features| files.extend((format == Format::Html).then(|| (name.to_owned(), features)));
    let checked = terminal::with_progress("Checking", || check::paths(paths, context.catalogue, &mut keep))?;
    if format == Format::Html {
        let names: Vec<_> =
            paths.iter().map(|path| path.file_name().unwrap_or(path.as_os_str()).to_string_lossy()).collect();
        let written = Map::of(files)?.write(&names.join(", "), &checked.findings, context.catalogue, &mut html)?;
        terminal::warn(written.warnings.lines());
    }
    Ok((checked, html))
}

fn check_ledger(at: Option<String>, format: Format, context: &mut Context) -> Result<(Checked, Vec<u8>)> {
    context.read(|store, context| {
        let (snapshot, mut html) = (store.snapshot(&Selection { at, ..Selection::default() })?, Vec::new());
        let checked = terminal::with_progress("Checking", || check::contents(&snapshot, context.catalogue))?;
        if format == Format::Html {
            let title = store.path().file_stem().unwrap_or_default().to_string_lossy();
            let written =
                page::write(&title, &snapshot.with_datasets()?, &checked.findings, context.catalogue, &mut html)?;
            terminal::warn(written.warnings.lines());
        }
        Ok((checked, html))
    })
}

/// Messages are too long for a column, so each has a line of its own below its place.
fn write_table(findings: &[Finding], out: &mut dyn Write) -> Result<()> {
    for file in findings.chunk_by(|a, b| a.file == b.file) {
        file[0].file.iter().try_for_each(|name| writeln!(out, "{}", printable(name)))?;
        for finding in file {
            let place = [
                finding.line.map(|line| format!("line {line}")),
                finding.figure.as_ref().map(|figure| format!("figure {figure}")),
                record::north_east(finding).map(|[north, east]| format!("north {north}, east {east}")),
            ];
            let place = place.into_iter().flatten().collect::<Vec<_>>().join(", ");
            let head = format!("  {:<8} {:<20} {place}", finding.severity.name(), finding.rule.name);
            writeln!(
                out,
                "{}\n           {}",
                printable(head.trim_end()),
                printable(&finding.message.text(Language::English))
            )?;
        }
        writeln!(out)?;
    }
    Ok(())
}

fn summary(checked: &Checked) -> String {
    let [errors, warnings] =
        [Severity::Error, Severity::Warning].map(|severity| counted(checked.count(severity) as u64, severity.name()));
    let place = checked.files.map_or_else(|| "the ledger".to_owned(), |files| counted(files, "file"));
    let others: Vec<String> = checked.passed_over.iter().map(|(kind, count)| format!("{count} {kind}")).collect();
    let others = if others.is_empty() { String::new() } else { format!(" Not opened: {}.", others.join(", ")) };
    format!("Found {errors} and {warnings} in {place}.{others}")
}
