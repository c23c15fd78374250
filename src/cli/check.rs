//! `roadledger check` lists the faults in the files that it is given, or else in the ledger. The findings go to the
//! screen or to a file, and any error among them makes the program exit with 1.

use std::io::Write;
use std::path::PathBuf;

use serde::Serialize;

use super::arguments::expand_wildcards;
use super::{Context, Outcome};
use crate::{CheckFormat, CheckOptions, Error, Finding, Ledger, Result, Severity};

#[derive(clap::Args)]
pub(super) struct Args {
    paths: Vec<PathBuf>,
    #[arg(long, ignore_case = true)]
    format: Option<Format>,
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[arg(long, requires = "output")]
    force: bool,
    #[arg(long, value_name = "REV", conflicts_with = "paths")]
    at: Option<String>,
    #[arg(long)]
    all: bool,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    Table,
    Csv,
    Html,
}

#[derive(Serialize)]
struct FindingJson<'a> {
    rule: &'static str,
    severity: &'static str,
    message: String,
    file: Option<&'a str>,
    line: Option<u64>,
    figure: Option<&'a str>,
    north: Option<f64>,
    east: Option<f64>,
}

pub(super) fn run(args: Args, context: &mut Context) -> Result<Outcome> {
    let stated = args.format.map(|format| match format {
        Format::Table => CheckFormat::Table,
        Format::Csv => CheckFormat::Csv,
        Format::Html => CheckFormat::Html,
    });
    // A record or a page on the standard output must have nothing beside it.
    let fills_output = args.output.is_none() && stated.is_some_and(|format| format != CheckFormat::Table);
    if context.json && fills_output {
        return Err(Error::usage(message!("check-json-with-format")).next(message!("check-json-with-format-next")));
    }
    let format = match args.output {
        Some(_) => stated,
        None if context.json => None,
        None => stated.or(Some(CheckFormat::Table)),
    };
    let summary = !args.all && args.output.is_none();
    let options = CheckOptions { output: args.output, force: args.force, format, language: context.language, summary };
    let report = match args.paths.is_empty() {
        true => context.open_at(&[&args.at])?.check(args.at.as_deref(), &options)?,
        false => {
            context.follow_ledgers_catalogue();
            Ledger::check_files(expand_wildcards(args.paths)?, &context.settings, &options)?
        }
    };
    context.warn(&report.warnings);
    context.out.write_all(&report.document)?;
    if context.json {
        report.findings.iter().try_for_each(|finding| print_json(finding, context))?;
        context.out.end_list()?;
    } else if !fills_output {
        context.say(report.summary())?;
    }
    Ok(if report.count(Severity::Error) > 0 { Outcome::FoundErrors } else { Outcome::Done })
}

fn print_json(finding: &Finding, context: &mut Context) -> Result<()> {
    let item = FindingJson {
        rule: finding.rule,
        severity: finding.severity.name(),
        message: context.text(&finding.message),
        file: finding.file.as_deref(),
        line: finding.line,
        figure: finding.figure.as_deref(),
        north: finding.north,
        east: finding.east,
    };
    context.out.item(&item)
}
