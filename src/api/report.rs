//! Tabulates the routes, areas, structures and quantities of a selection. The figures come from `report`, and this
//! module adds what only the ledger knows: the version, its date and the conditions of the selection.

use std::io::Write;
use std::path::{Path, PathBuf};

use chrono::NaiveDate;
use serde::Serialize;

use super::Ledger;
use crate::formats::{Contents, Output};
use crate::ledger::{self, Selection, Snapshot, Store, is_ledger};
use crate::message::{Argument, Error, Language, Message, Result, Warnings};
use crate::model::Date;
use crate::model::date::today;
use crate::report::tables::FigureTable;
use crate::report::workbook::{self, Caption};
use crate::report::{Figures, RouteRecord, Span, Subject};
use crate::road::Route;

const DETAILED_ROUTES: usize = 10;
/// A report on one route needs the others only as far as a structure beside it could belong to them.
const NEIGHBOURS_M: f64 = 200.0;

/// Whether and how to save a report.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ReportOptions {
    /// A workbook to write, whose name ends in `.xlsx`.
    pub output: Option<PathBuf>,
    /// Whether to overwrite that file if it exists. A ledger is never overwritten.
    pub force: bool,
    /// The language of the workbook. The default is Japanese.
    pub language: Language,
    /// Whether to leave out the tables of each route's elements, curves and stations where there are more than ten routes.
    pub summary: bool,
}

impl Default for ReportOptions {
    fn default() -> Self {
        Self { output: None, force: false, language: Language::Japanese, summary: false }
    }
}

/// The figures of a selection.
///
/// [`Report::tables`] gives them as text. For the numbers, serialise it: it has the form of `roadledger report --json`.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct Report {
    /// The version that was read.
    pub version: u32,
    /// One line that names that version, its date and its coordinate system.
    #[serde(skip)]
    pub heading: Message,
    /// What the reader should know, such as that nothing was selected.
    #[serde(skip)]
    pub warnings: Vec<Message>,
    #[serde(flatten)]
    figures: Figures,
}

/// One table of a [`Report`], in words.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ReportTable {
    /// Its name, such as "Routes".
    pub title: String,
    /// The heading of each column, with its unit.
    pub headings: Vec<String>,
    /// The cells. A number is rounded for print, and what is not known is empty.
    pub rows: Vec<Vec<String>>,
}

impl Report {
    /// Every table, also those without rows.
    pub fn tables(&self, language: Language) -> Vec<ReportTable> {
        self.figures.tables().iter().map(|table| ReportTable::new(table, language)).collect()
    }

    /// Whether [`ReportOptions::summary`] has left out the tables of each route's elements, curves and stations.
    pub fn lacks_details(&self) -> bool {
        self.figures.lacks_details
    }
}

impl ReportTable {
    pub(super) fn new(table: &FigureTable, language: Language) -> Self {
        Self {
            title: table.title.text(language),
            headings: table.columns.iter().map(|column| column.heading.text(language).into_owned()).collect(),
            rows: (table.rows.iter())
                .map(|row| table.columns.iter().zip(row).map(|(column, cell)| column.show(cell, language)).collect())
                .collect(),
        }
    }
}

impl Ledger {
    /// Tabulates the selected routes, areas, structures and quantities, and writes the workbook if one is asked for.
    ///
    /// ```
    /// use roadledger::{ImportOptions, Language, Ledger, ReportOptions, Selection};
    ///
    /// # let folder = tempfile::tempdir()?;
    /// # let mut ledger = Ledger::create(folder.path().join("ledger.gpkg"), None)?;
    /// ledger.import("examples/design.xml", &ImportOptions::default())?;
    /// let report = ledger.report(&Selection::default(), &ReportOptions::default())?;
    /// assert_eq!(report.tables(Language::Japanese)[0].title, "路線一覧");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Fails if the output is no `.xlsx` file, if it exists and `force` is not set, or if the selection names a version,
    /// class or route that the ledger lacks.
    pub fn report(&self, selection: &Selection, options: &ReportOptions) -> Result<Report> {
        let output = options.output.as_deref().map(|path| workbook_output(path, options.force)).transpose()?;
        let mut warnings = Warnings::default();
        let (mut figures, caption) = self.read(message!("report-progress"), |store| {
            let mut snapshot = Snapshot::select(store, selection)?;
            snapshot.filter.leave_out_removed();
            let (strip, detailed) =
                (snapshot.filter.strip(), if options.summary { DETAILED_ROUTES } else { usize::MAX });
            let route = strip.and_then(|strip| strip.route());
            let routes = snapshot.routes_in(route.and_then(Route::bounds).map(|bounds| bounds.grown(NEIGHBOURS_M)))?;
            let stretch = strip.zip(route).map(|(strip, route)| Span::new(route, strip.range_m().0, strip.range_m().1));
            let mut figures =
                Figures::of(&snapshot, &routes, stretch, detailed, day_of(selection)?, store.catalogue())?;
            if let Some(strip) = strip {
                let subject =
                    Subject { name: &strip.name, route, rows: snapshot.rows_on(&strip.name)?, day: day_of(selection)? };
                figures.route_record = Some(RouteRecord::of(&subject, &snapshot, &routes, &mut warnings)?);
            }
            Ok((figures, caption(store, &snapshot, selection)?))
        })?;
        output.map(|output| save(output, &figures.tables(), &caption, options.language)).transpose()?;
        // Blank forms are of use on paper only.
        figures.route_record.take_if(|record| !record.is_in_ledger && options.output.is_none());
        if figures.is_empty() {
            warnings.note(message!("report-empty"));
        }
        let Caption { version, date, crs, .. } = caption;
        let heading = match date {
            Some(date) => message!("report-heading", version = version, date = date, crs = crs),
            None => message!("report-heading-undated", version = version, crs = crs),
        };
        Ok(Report { version, heading, warnings: warnings.messages(), figures })
    }
}

/// The day that a selection is as of.
pub(super) fn day_of(selection: &Selection) -> Result<NaiveDate> {
    Ok(selection.on.as_deref().map(ledger::date).transpose()?.map_or_else(today, Date::last_day))
}

pub(super) fn save(mut output: Output, tables: &[FigureTable], caption: &Caption, language: Language) -> Result<()> {
    let bytes = workbook::bytes(tables, caption, language)?;
    output.write_main(|out| Ok(out.write_all(&bytes)?))?;
    output.finish()
}

pub(super) fn workbook_output(path: &Path, force: bool) -> Result<Output> {
    // A ledger is refused as such, but `--force` is no use for any other name.
    if is_ledger(path) || path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("xlsx")) {
        return Output::new(path, force, is_ledger);
    }
    Err(Error::usage(message!("report-not-a-workbook"))
        .in_file(path.display())
        .next(message!("report-not-a-workbook-next")))
}

pub(super) fn caption(store: &Store, snapshot: &Snapshot, selection: &Selection) -> Result<Caption> {
    let recorded = (snapshot.version > 0).then(|| store.history().version(snapshot.version)).transpose()?;
    Ok(Caption {
        ledger: store.path().file_name().unwrap_or_default().to_string_lossy().into_owned(),
        version: snapshot.version,
        date: recorded.and_then(|version| Some(version.header.signature.time.split_once('T')?.0.to_owned())),
        crs: snapshot.crs(),
        conditions: conditions(selection),
    })
}

/// Puts each condition of the selection in words, for the head of each sheet.
fn conditions(selection: &Selection) -> Vec<Argument> {
    let Selection { on, classes, dataset, conditions, bbox, within, route, from, to, width_m, .. } = selection;
    let stretch = match (from, to) {
        (Some(from), Some(to)) => Some(message!("report-selected-stretch", from = from, to = to)),
        (Some(from), None) => Some(message!("report-selected-from", from = from)),
        (None, Some(to)) => Some(message!("report-selected-to", to = to)),
        (None, None) => None,
    };
    let parts = [
        route.as_ref().map(|route| message!("report-selected-route", route = route)),
        stretch,
        width_m.map(|width_m| message!("report-selected-width", width = width_m)),
        on.as_ref().map(|day| message!("report-selected-day", day = day)),
        dataset.as_ref().map(|dataset| message!("report-selected-dataset", dataset = dataset)),
        bbox.map(|[west, south, east, north]| {
            message!("report-selected-box", west = west, south = south, east = east, north = north)
        }),
        within.as_ref().map(|_| message!("report-selected-area")),
    ];
    let value =
        |(column, value): &(String, String)| message!("report-selected-value", column = column, value = value).into();
    let parts = parts.into_iter().flatten().map(Argument::from);
    parts.chain(classes.iter().map(Argument::from)).chain(conditions.iter().map(value)).collect()
}
