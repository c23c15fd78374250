//! `roadledger report`.

use std::io::Write;
use std::path::{Path, PathBuf};

use super::arguments::SelectionArgs;
use super::table::TextTable;
use super::{Context, terminal};
use crate::formats::{Contents, Output};
use crate::ledger::{Selection, Snapshot, Store};
use crate::message::{Error, Result};
use crate::report::workbook::{self, Caption};
use crate::report::{Report, Span};

/// Tabulate routes, areas, structures and quantities
#[derive(clap::Args)]
#[command(after_help = "Examples:
  roadledger report --route 本線 --from No.0 --to No.10
  roadledger report 調書.xlsx --at 2024-04-01")]
pub(super) struct Args {
    /// A workbook (.xlsx) to write instead of printing
    file: Option<PathBuf>,
    /// Overwrite the file if it exists
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    selection: SelectionArgs,
}

#[derive(serde::Serialize)]
struct Versioned<'a> {
    version: u32,
    #[serde(flatten)]
    report: &'a Report,
}

pub(super) fn run(args: Args, context: &mut Context) -> Result<()> {
    let output = args.file.as_deref().map(|path| workbook_output(path, args.force)).transpose()?;
    let selection = Selection::from(args.selection);
    let (report, caption) = context.read(|store, context| {
        terminal::with_progress("Reporting", || {
            let snapshot = store.snapshot(&selection)?;
            let routes = snapshot.routes()?;
            let stretch = selection.has_strip().then(|| selection.stretch(&routes)).transpose()?;
            let stretch = stretch.map(|(route, from_m, to_m)| Span::new(route, from_m, to_m));
            let report = Report::of(&snapshot, &routes, stretch, context.catalogue)?;
            Ok((report, caption(store, &snapshot, &selection, context)?))
        })
    })?;
    if report.is_empty() {
        terminal::warn(["nothing is selected, so the report is empty"]);
    }
    if let Some(mut output) = output {
        let bytes = workbook::bytes(&report, &caption)?;
        output.write_main(|out| Ok(out.write_all(&bytes)?))?;
        output.finish()?;
    }
    let version = caption.version;
    match args.file {
        _ if context.json => context.print_json(&Versioned { version, report: &report }),
        Some(path) => context.out.line(format!("Wrote the report on version {version} to {}.", path.display())),
        None => print(&report, &caption, context),
    }
}

fn workbook_output(path: &Path, force: bool) -> Result<Output> {
    let output = Output::new(path, force)?;
    if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("xlsx")) {
        return Ok(output);
    }
    Err(Error::usage("a report can only be written as a workbook")
        .in_file(path.display())
        .next("Give a name that ends in .xlsx, or leave it out to print text or --json."))
}

fn caption(store: &Store, snapshot: &Snapshot, selection: &Selection, context: &Context) -> Result<Caption> {
    let recorded = (snapshot.version > 0).then(|| store.version(snapshot.version)).transpose()?;
    Ok(Caption {
        ledger: context.ledger.file_name().unwrap_or_default().to_string_lossy().into_owned(),
        version: snapshot.version,
        date: recorded.and_then(|version| Some(version.header.signature.time.split_once('T')?.0.to_owned())),
        crs: snapshot.crs(),
        conditions: conditions(selection),
    })
}

/// The selection, for the head of each sheet.
fn conditions(selection: &Selection) -> Vec<String> {
    let Selection { on, classes, dataset, conditions, bbox, within, route, from, to, width_m, .. } = selection;
    let ends = [from, to].map(|station| station.as_deref().unwrap_or_default());
    let parts = [
        route.as_ref().map(|route| format!("路線 {route}")),
        from.as_ref().or(to.as_ref()).map(|_| ends.join("～")),
        width_m.map(|width_m| format!("左右各 {width_m} m")),
        on.as_ref().map(|day| format!("{day} 時点")),
        dataset.as_ref().map(|dataset| format!("データセット {dataset}")),
        bbox.map(|[west, south, east, north]| format!("X {south}～{north}、Y {west}～{east}")),
        within.as_ref().map(|_| "指定範囲".to_owned()),
    ];
    let values = conditions.iter().map(|(column, value)| format!("{column}＝{value}"));
    parts.into_iter().flatten().chain(classes.iter().cloned()).chain(values).collect()
}

fn print(report: &Report, caption: &Caption, context: &mut Context) -> Result<()> {
    let recorded = caption.date.as_ref().map(|date| format!(" of {date}")).unwrap_or_default();
    context.out.line(format!("Version {}{recorded}, in {}", caption.version, caption.crs))?;
    for table in report.tables().into_iter().filter(|table| !table.rows.is_empty()) {
        writeln!(context.out, "\n{}", table.title)?;
        let mut lines = TextTable::new(table.columns.iter().map(|column| column.heading));
        for row in &table.rows {
            lines.row(context.out, table.columns.iter().zip(row).map(|(column, cell)| column.show(cell)))?;
        }
        lines.finish(context.out)?;
    }
    Ok(())
}
