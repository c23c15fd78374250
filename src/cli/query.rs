//! `roadledger query` counts the selected features, or lists them as a table, JSON, CSV or GeoJSON. Rows are printed as
//! the library lends them, so a list of any length needs little memory.

use std::io::{self, BufWriter, Seek, Write};

use serde_json::json;

use super::Context;
use super::arguments::SelectionArgs;
use super::table::TextTable;
use crate::{Error, Message, Result, Selected, Stretch, Value};

/// GeoJSON that is held back stays in memory up to this size, and then goes to a temporary file.
const HELD_BYTES: usize = 64 << 20;

#[derive(clap::Args)]
pub(super) struct Args {
    #[arg(long, conflicts_with = "format")]
    count: bool,
    #[arg(long, value_enum, default_value = "table")]
    format: Format,
    #[command(flatten)]
    selection: SelectionArgs,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    Table,
    Csv,
    Geojson,
}

pub(super) fn run(Args { count, format, selection }: Args, context: &mut Context) -> Result<()> {
    if context.json && format == Format::Csv {
        return Err(Error::usage(message!("cli-query-json-with-csv")).next(message!("cli-query-json-with-csv-next")));
    }
    let no_warnings = |()| Vec::new();
    let warnings = context.open_at(&[&selection.at])?.select(&selection.into(), |selected| match format {
        _ if count => print_count(selected, context).map(no_warnings),
        Format::Table if context.json => print_json(selected, context).map(no_warnings),
        Format::Table => print_table(selected, context).map(no_warnings),
        Format::Csv => context.out.begin_csv().and_then(|()| selected.write_csv(&mut *context.out)),
        Format::Geojson if context.json => print_geojson_whole(selected, context),
        Format::Geojson => {
            context.out.expect_json();
            selected.write_geojson(&mut *context.out)
        }
    })?;
    context.warn(warnings);
    Ok(())
}

fn print_count(selected: &Selected, context: &mut Context) -> Result<()> {
    let classes = selected.count()?;
    let count: u64 = classes.values().sum();
    match context.json {
        true => context.print_json(&json!({"count": count, "classes": classes})),
        false => context.out.line(count.to_string()),
    }
}

fn print_json(selected: &Selected, context: &mut Context) -> Result<()> {
    selected.for_each(|record| context.out.item(&record))?;
    context.out.end_list()
}

/// Holds the text back until it is complete, since GeoJSON that stops half way cannot be closed with an error.
fn print_geojson_whole(selected: &Selected, context: &mut Context) -> Result<Vec<Message>> {
    let mut held = BufWriter::new(tempfile::spooled_tempfile(HELD_BYTES));
    let warnings = selected.write_geojson(&mut held)?;
    held.flush()?;
    held.rewind()?;
    io::copy(held.get_mut(), context.out)?;
    Ok(warnings)
}

fn print_table(selected: &Selected, context: &mut Context) -> Result<()> {
    let columns = selected.shared_columns();
    let before =
        context.texts([message!("cli-heading-from"), message!("cli-heading-to"), message!("cli-heading-class")]);
    let after = context.texts([message!("cli-heading-dataset"), message!("cli-heading-uid")]);
    let headings =
        before.iter().map(String::as_str).chain(columns.iter().copied()).chain(after.iter().map(String::as_str));
    let (mut table, mut count) = (TextTable::new(headings), 0_u64);
    selected.for_each(|record| {
        let (from, to) = match record.stretch() {
            Some(Stretch { from, to, .. }) => (from.as_str(), if to == from { "" } else { to.as_str() }),
            None => ("", ""),
        };
        let mut cells = Vec::with_capacity(columns.len() + 5);
        cells.extend([from, to, context.class_name(record.class())].map(str::to_owned));
        cells.extend(columns.iter().map(|column| cell(record.get(column), context)));
        cells.extend([record.dataset().unwrap_or_default().to_owned(), record.uid()]);
        count += 1;
        table.row(context.out, cells)
    })?;
    table.finish(context.out)?;
    context.say(message!("cli-query-total", count = count, version = selected.version()))
}

fn cell(value: &Value, context: &Context) -> String {
    match value {
        Value::Null => String::new(),
        Value::Text(text) => text.clone(),
        Value::Real(number) if number.abs() < 1e9 => ((number * 1e6).round() / 1e6).to_string(),
        Value::Blob(bytes) => context.text(message!("cli-value-bytes", count = bytes.len())),
        other => other.to_string(),
    }
}
