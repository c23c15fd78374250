//! `roadledger totals` prints the statutory totals as tables or as JSON. Given a file, it writes them as a workbook, which is in
//! Japanese whatever the language of the screen.

use std::path::PathBuf;

use super::Context;
use super::arguments::SelectionArgs;
use super::report::print_tables;
use crate::{Result, TotalsOptions};

#[derive(clap::Args)]
pub(super) struct Args {
    file: Option<PathBuf>,
    #[arg(long, value_name = "DATE")]
    since: Option<String>,
    #[arg(long, value_name = "REV")]
    since_version: Option<String>,
    #[arg(long)]
    force: bool,
    #[arg(long)]
    all: bool,
    #[command(flatten)]
    selection: SelectionArgs,
}

pub(super) fn run(
    Args { file, since, since_version, force, all, selection }: Args,
    context: &mut Context,
) -> Result<()> {
    let ledger = context.open_at(&[&selection.at, &since_version])?;
    let options = TotalsOptions { since, since_version, output: file, force, ..TotalsOptions::default() };
    let report = ledger.totals(&selection.into(), &options)?;
    context.warn(&report.warnings);
    match &options.output {
        _ if context.json => context.print_json_with_warnings(&report, &report.warnings),
        Some(path) => {
            context.say(message!("statutory-written", version = report.version, day = &report.on, file = path))
        }
        None => {
            context.say(match &report.since {
                Some(since) => {
                    message!("statutory-heading-since", version = report.version, day = &report.on, since = since)
                }
                None => message!("statutory-heading", version = report.version, day = &report.on),
            })?;
            if print_tables(report.tables(context.language), !all, context)? {
                context.out.line("")?;
                context.say(message!("report-summed-up"))?;
            }
            Ok(())
        }
    }
}
