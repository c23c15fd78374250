//! `roadledger overlay` lists the stretches into which the stationed rows of several classes cut their routes.

use super::Context;
use super::arguments::{SelectionArgs, TableArgs};
use super::table::TextTable;
use crate::{OverlayOptions, Result, TableFormat};

#[derive(clap::Args)]
pub(super) struct Args {
    #[arg(long, value_name = "COLUMN<VALUE")]
    having: Vec<String>,
    #[command(flatten)]
    table: TableArgs,
    #[command(flatten)]
    selection: SelectionArgs,
}

pub(super) fn run(Args { having, table, selection }: Args, context: &mut Context) -> Result<()> {
    let format = table.format(context.json)?;
    let options =
        OverlayOptions { having, output: table.output, format, force: table.force, ..OverlayOptions::default() };
    let report = context.open_at(&[&selection.at])?.overlay(&selection.into(), &options)?;
    context.warn(&report.warnings);
    let (count, length) = (report.stretches, report.length);
    match &options.output {
        _ if context.json => context.print_json(&report),
        Some(path) => context.say(message!("network-overlay-written", count = count, length = length, file = path)),
        None if format == Some(TableFormat::Csv) => report.write_csv(&mut *context.out),
        None => {
            let table = report.table(context.language)?;
            let mut lines = TextTable::new(table.headings);
            table.rows.into_iter().try_for_each(|row| lines.row(context.out, row))?;
            lines.finish(context.out)?;
            context.say(message!("network-overlay-total", count = count, length = length, version = report.version))
        }
    }
}
