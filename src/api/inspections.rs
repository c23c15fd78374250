//! Lists facilities by their latest inspection, as a table, JSON, CSV or a workbook.

use std::io::Write;
use std::path::PathBuf;

use serde::{Serialize, Serializer};

use super::report::{caption, day_of, save};
use super::{Ledger, ReportTable, TableFormat};
use crate::ledger::{Selection, Snapshot};
use crate::message::{Error, Language, Message, Result, Warnings};
use crate::report::inspections::{Facility, KEYS, facilities, table};
use crate::report::tables::{Cell, CsvLines};
use crate::road::catalogue::Catalogue;
use crate::road::inspection::Rating;

/// Which facilities to keep, and whether to save the list. A facility must meet every condition that is set.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct InspectionsOptions {
    /// Those whose latest rating is one of these, each written as `III`, `Ⅲ` or `3`.
    pub ratings: Vec<String>,
    /// Those whose due year has ended.
    pub overdue: bool,
    /// Those that are overdue, or due in this fiscal year.
    pub due: bool,
    /// Those whose rating is worse than in the round before.
    pub worsened: bool,
    /// A file to write.
    pub output: Option<PathBuf>,
    /// Its form; else its extension decides.
    pub format: Option<TableFormat>,
    /// Whether to overwrite that file if it exists. A ledger is never overwritten.
    pub force: bool,
    /// The language of a workbook. The default is Japanese.
    pub language: Language,
}

impl Default for InspectionsOptions {
    fn default() -> Self {
        Self {
            ratings: Vec::new(),
            overdue: false,
            due: false,
            worsened: false,
            output: None,
            format: None,
            force: false,
            language: Language::Japanese,
        }
    }
}

/// The facilities, worst first. It serialises as `roadledger inspections --json` prints it.
#[derive(Debug)]
#[non_exhaustive]
pub struct InspectionsReport {
    /// The version that was read.
    pub version: u32,
    /// The day for which the list holds, as `2026-04-01`.
    pub day: String,
    /// How many facilities are listed.
    pub facilities: usize,
    /// How many of them have each rating, from I to IV.
    pub rated: [usize; 4],
    /// How many of them are overdue.
    pub overdue: usize,
    /// What was left out.
    pub warnings: Vec<Message>,
    list: Vec<Facility>,
    catalogue: &'static Catalogue,
}

impl InspectionsReport {
    /// A line for each facility.
    pub fn table(&self, language: Language) -> ReportTable {
        ReportTable::new(&table(&self.list, self.catalogue, language, false), language)
    }

    /// Writes the same lines as CSV, with the latest findings.
    ///
    /// # Errors
    ///
    /// Fails if `out` does.
    pub fn write_csv(&self, mut out: impl Write) -> Result<()> {
        let mut lines = CsvLines::begin(&mut out)?;
        lines.line(KEYS.map(Cell::from))?;
        self.list.iter().try_for_each(|facility| lines.line(facility.cells()))?;
        lines.finish()
    }
}

impl Serialize for InspectionsReport {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        self.list.serialize(serializer)
    }
}

impl Ledger {
    /// Lists the selected bridges and tunnels, and whatever else has been inspected, as of the selection's day or else today.
    ///
    /// # Errors
    ///
    /// Fails if a rating cannot be read, if the output exists and `force` is not set, or if the selection names what the
    /// ledger lacks.
    pub fn inspections(&self, selection: &Selection, options: &InspectionsOptions) -> Result<InspectionsReport> {
        let ratings =
            options.ratings.iter().flat_map(|text| text.split(',')).map(rating).collect::<Result<Vec<_>>>()?;
        let day = day_of(selection)?;
        let output =
            options.output.as_ref().map(|path| TableFormat::open(options.format, path, options.force)).transpose()?;
        let mut warnings = Warnings::default();
        let (mut list, mut caption) = self.read(message!("inspection-progress"), |store| {
            let mut snapshot = Snapshot::select(store, selection)?;
            snapshot.filter.leave_out_removed();
            let classes = Vec::from_iter(store.history().layers_at(snapshot.version)?.into_keys());
            Ok((facilities(&snapshot, &classes, day, &mut warnings)?, caption(store, &snapshot, selection)?))
        })?;
        list.retain(|facility| {
            (ratings.is_empty() || facility.rating.is_some_and(|own| ratings.contains(&own)))
                && (facility.overdue || !options.overdue)
                && (facility.due || !options.due)
                && (facility.worsened || !options.worsened)
        });
        let conditions = [
            (selection.on.is_none(), message!("inspection-as-of", day = day.to_string())),
            (options.overdue, message!("inspection-overdue")),
            (options.due, message!("inspection-due-or-overdue")),
            (options.worsened, message!("inspection-worsened")),
        ];
        caption.conditions.extend(conditions.into_iter().filter(|(is_set, _)| *is_set).map(|(_, words)| words.into()));
        caption.conditions.extend(ratings.iter().map(|rating| rating.numeral().into()));
        let count =
            |is_counted: &dyn Fn(&Facility) -> bool| list.iter().filter(|facility| is_counted(facility)).count();
        let report = InspectionsReport {
            version: caption.version,
            day: day.to_string(),
            facilities: list.len(),
            rated: Rating::ALL.map(|rating| count(&|facility| facility.rating == Some(rating))),
            overdue: count(&|facility| facility.overdue),
            warnings: warnings.messages(),
            list,
            catalogue: self.store.catalogue(),
        };
        match output {
            Some((TableFormat::Csv, mut output)) => {
                output.write_main(|out| report.write_csv(out))?;
                output.finish()?;
            }
            Some((TableFormat::Xlsx, output)) => save(
                output,
                &[table(&report.list, report.catalogue, options.language, true)],
                &caption,
                options.language,
            )?,
            None => {}
        }
        Ok(report)
    }
}

fn rating(text: &str) -> Result<Rating> {
    Rating::parse(text).ok_or_else(|| {
        Error::usage(message!("inspection-not-a-rating", text = text)).next(message!("inspection-not-a-rating-next"))
    })
}
