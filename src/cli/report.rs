//! `roadledger report` prints a selection's figures as tables or as JSON. Given a file, it writes them as a workbook,
//! which is in Japanese whatever the language of the screen.

use std::path::PathBuf;

use super::Context;
use super::arguments::SelectionArgs;
use super::table::TextTable;
use crate::{Report, ReportOptions, Result};

#[derive(clap::Args)]
pub(super) struct Args {
    file: Option<PathBuf>,
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    selection: SelectionArgs,
}

pub(super) fn run(args: Args, context: &mut Context) -> Result<()> {
    let options = ReportOptions { output: args.file, force: args.force, ..ReportOptions::default() };
    let report = context.open_at(&[&args.selection.at])?.report(&args.selection.into(), &options)?;
    context.warn(&report.warnings);
    match &options.output {
        _ if context.json => context.print_json(&report),
        Some(path) => context.say(message!("report-written", version = report.version, file = path)),
        None => print(&report, context),
    }
}

fn print(report: &Report, context: &mut Context) -> Result<()> {
    context.say(&report.heading)?;
    for table in report.tables(context.language).into_iter().filter(|table| !table.rows.is_empty()) {
        context.out.line("")?;
        context.out.line(table.title)?;
        let mut lines = TextTable::new(table.headings);
        table.rows.into_iter().try_for_each(|row| lines.row(context.out, row))?;
        lines.finish(context.out)?;
    }
    Ok(())
}
