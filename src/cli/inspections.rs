//! `roadledger inspections` lists facilities by their latest inspection, worst first.

use super::Context;
use super::arguments::{SelectionArgs, TableArgs};
use super::table::TextTable;
use crate::{InspectionsOptions, Result, TableFormat};

#[derive(clap::Args)]
pub(super) struct Args {
    #[arg(long, value_name = "I|II|III|IV")]
    rating: Vec<String>,
    #[arg(long)]
    overdue: bool,
    #[arg(long)]
    due: bool,
    #[arg(long)]
    worsened: bool,
    #[command(flatten)]
    table: TableArgs,
    #[command(flatten)]
    selection: SelectionArgs,
}

pub(super) fn run(args: Args, context: &mut Context) -> Result<()> {
    let Args { rating: ratings, overdue, due, worsened, table, selection } = args;
    let (format, output, force) = (table.format(context.json)?, table.output, table.force);
    let options = InspectionsOptions { ratings, overdue, due, worsened, output, format, force, ..Default::default() };
    let report = context.open_at(&[&selection.at])?.inspections(&selection.into(), &options)?;
    context.warn(&report.warnings);
    match &options.output {
        _ if context.json => context.print_json(&report),
        Some(path) => context.say(message!("inspection-written", count = report.facilities, file = path)),
        None if format == Some(TableFormat::Csv) => report.write_csv(&mut *context.out),
        None => {
            let table = report.table(context.language);
            let mut lines = TextTable::new(table.headings);
            table.rows.into_iter().try_for_each(|row| lines.row(context.out, row))?;
            lines.finish(context.out)?;
            let [one, two, three, four] = report.rated;
            context.say(message!(
                "inspection-total",
                count = report.facilities,
                day = &report.day,
                version = report.version,
                one = one,
                two = two,
                three = three,
                four = four,
                overdue = report.overdue
            ))
        }
    }
}
