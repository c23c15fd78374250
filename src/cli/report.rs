//! `roadledger report` prints a selection's figures as tables or as JSON. Given a file, it writes them as a workbook,
//! which is in Japanese whatever the language of the screen.

use std::path::PathBuf;

use super::Context;
use super::arguments::SelectionArgs;
use super::table::TextTable;
use crate::{Report, ReportOptions, ReportTable, Result, Selection};

/// A table with more rows than the second of these is cut to the first, on the screen.
const ROWS_SHOWN: [usize; 2] = [20, 120];

#[derive(clap::Args)]
pub(super) struct Args {
    file: Option<PathBuf>,
    #[arg(long)]
    force: bool,
    #[arg(long)]
    all: bool,
    #[command(flatten)]
    selection: SelectionArgs,
}

pub(super) fn run(args: Args, context: &mut Context) -> Result<()> {
    let selection = Selection::from(args.selection);
    // One route's tables are what was asked for, however long they are.
    let summary = !(args.all || context.json || args.file.is_some() || selection.route.is_some());
    let options = ReportOptions { output: args.file, force: args.force, summary, ..ReportOptions::default() };
    let report = context.open_at(&[&selection.at])?.report(&selection, &options)?;
    context.warn(&report.warnings);
    match &options.output {
        _ if context.json => context.print_json(&report),
        Some(path) => context.say(message!("report-written", version = report.version, file = path)),
        None => print(&report, summary, context),
    }
}

fn print(report: &Report, is_summary: bool, context: &mut Context) -> Result<()> {
    context.say(&report.heading)?;
    let is_cut = print_tables(report.tables(context.language), is_summary, context)?;
    if is_cut || report.lacks_details() {
        context.out.line("")?;
        context.say(message!("report-summed-up"))?;
    }
    Ok(())
}

/// Prints each table that has rows under its title, and returns whether any was cut short.
pub(super) fn print_tables(tables: Vec<ReportTable>, may_cut: bool, context: &mut Context) -> Result<bool> {
    let mut is_cut = false;
    for ReportTable { title, headings, mut rows, .. } in tables.into_iter().filter(|table| !table.rows.is_empty()) {
        context.out.line("")?;
        context.out.line(title)?;
        let rest = rows.split_off(if may_cut && rows.len() > ROWS_SHOWN[1] { ROWS_SHOWN[0] } else { rows.len() });
        let mut lines = TextTable::new(headings);
        rows.into_iter().try_for_each(|row| lines.row(context.out, row))?;
        lines.finish(context.out)?;
        if !rest.is_empty() {
            context.say(message!("report-more-rows", count = rest.len()))?;
            is_cut = true;
        }
    }
    Ok(is_cut)
}
