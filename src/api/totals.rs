//! Adds up the sections of the statutory ledger as of a day. The arithmetic is in `report`; this module chooses the sections, and
//! the earlier state that they are compared with.

use std::path::PathBuf;

use rustc_hash::FxHashSet;
use serde::Serialize;

use super::report::{caption, day_of, save, workbook_output};
use super::{Ledger, ReportTable};
use crate::formats::Contents;
use crate::ledger::{self, Filter, Selection, Snapshot, Store};
use crate::message::{Error, Language, Message, Result, Warnings};
use crate::model::Date;
use crate::model::names::{ROAD_SECTION, ROUTE_REGISTER, route_key};
use crate::report::Register;
use crate::report::totals::Totals;
use crate::road::statutory::Section;

/// What to compare the totals with, and whether to save them.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TotalsOptions {
    /// An earlier day, since which each route's gains and losses are wanted.
    pub since: Option<String>,
    /// The version, tag or date from which the earlier figures are taken. Without `since`, they are as of the day that it was
    /// recorded.
    pub since_version: Option<String>,
    /// A workbook to write, whose name ends in `.xlsx`.
    pub output: Option<PathBuf>,
    /// Whether to overwrite that file if it exists. A ledger is never overwritten.
    pub force: bool,
    /// The language of the workbook. The default is Japanese.
    pub language: Language,
}

impl Default for TotalsOptions {
    fn default() -> Self {
        Self { since: None, since_version: None, output: None, force: false, language: Language::Japanese }
    }
}

/// The statutory totals.
///
/// [`TotalsReport::tables`] gives them as text. For the numbers, serialise it: it has the form of `roadledger totals --json`.
#[derive(Debug, Serialize)]
#[non_exhaustive]
pub struct TotalsReport {
    /// The version that was read.
    pub version: u32,
    /// The day that the totals are as of.
    pub on: String,
    /// The day that the earlier figures are as of.
    pub since: Option<String>,
    /// The sections that could not be counted in full, and whatever was assumed.
    #[serde(skip)]
    pub warnings: Vec<Message>,
    #[serde(flatten)]
    totals: Totals,
}

impl TotalsReport {
    /// The tables of the whole, and then the lists by route and by section.
    pub fn tables(&self, language: Language) -> Vec<ReportTable> {
        self.totals.tables().iter().map(|table| ReportTable::new(table, language)).collect()
    }
}

impl Ledger {
    /// Adds up the selected sections as of the selection's day, or else today, and writes the workbook if one is asked for.
    ///
    /// # Errors
    ///
    /// Fails if the output is no `.xlsx` file, if it exists and `force` is not set, if `since` is after that day, or if the
    /// selection names what the ledger lacks.
    pub fn totals(&self, selection: &Selection, options: &TotalsOptions) -> Result<TotalsReport> {
        let output = options.output.as_deref().map(|path| workbook_output(path, options.force)).transpose()?;
        let (day, mut warnings) = (day_of(selection)?, Warnings::default());
        let mut since = options.since.as_deref().map(ledger::date).transpose()?.map(Date::last_day);
        if let Some(since) = since.filter(|since| *since > day) {
            let cause = message!("statutory-since-later", since = since.to_string(), day = day.to_string());
            return Err(Error::usage(cause).next(message!("statutory-since-later-next")));
        }
        let (totals, caption) = self.read(message!("statutory-progress"), |store| {
            let (history, version) = (store.history(), store.history().resolve(selection.at.as_deref())?);
            let (snapshot, sections) = selected_sections(store, selection, [version, version], &mut warnings)?;
            let mut totals = Totals::on(day, &sections, &Register::on(&snapshot, day)?, &mut warnings);
            let mut caption = caption(store, &snapshot, &Selection { on: Some(day.to_string()), ..selection.clone() })?;
            let earlier = options.since_version.as_deref().map(|name| history.resolve(Some(name))).transpose()?;
            if let Some(earlier) = earlier {
                let recorded = (earlier > 0).then(|| history.version(earlier)).transpose()?;
                let recorded_on = recorded.and_then(|version| Date::parse(&version.header.signature.time));
                let since = *since.get_or_insert(recorded_on.map_or(day, |date| date.first_day().min(day)));
                let (_, before) = selected_sections(store, selection, [earlier, version], &mut Warnings::default())?;
                totals.compare((&before, since), (&sections, day));
                caption
                    .conditions
                    .push(message!("statutory-since-version", day = since.to_string(), version = earlier).into());
            } else if let Some(since) = since {
                totals.compare((&sections, since), (&sections, day));
                caption.conditions.push(message!("statutory-since", day = since.to_string()).into());
            }
            Ok((totals, caption))
        })?;
        output.map(|output| save(output, &totals.tables(), &caption, options.language)).transpose()?;
        if totals.is_empty() {
            warnings.note(message!("statutory-no-sections"));
        }
        let (on, since) = (day.to_string(), since.map(|since| since.to_string()));
        Ok(TotalsReport { version: caption.version, on, since, warnings: warnings.messages(), totals })
    }
}

/// The sections of one version, selected along the routes of another. Those that are gone or yet to open are among them.
fn selected_sections<'a>(
    store: &'a Store,
    selection: &Selection,
    [version, routes_version]: [u32; 2],
    warnings: &mut Warnings,
) -> Result<(Snapshot<'a>, Vec<Section>)> {
    let snapshot_of =
        |selection: &Selection| Snapshot::new(store, version, Filter::new(store, selection, routes_version, &[])?);
    // A condition such as 等級=1級 is one on the section's route.
    let (of_routes, conditions): (Vec<_>, _) =
        selection.conditions.iter().cloned().partition(|(column, _)| Register::has_column(column.trim()));
    let mut routes = None;
    if !of_routes.is_empty() {
        let registered =
            snapshot_of(&Selection { conditions: of_routes, ..Selection::default() })?.all(ROUTE_REGISTER)?;
        routes = Some(FxHashSet::from_iter(registered.iter().filter_map(|row| row.name().map(route_key))));
    }
    let (snapshot, mut sections) = (snapshot_of(&Selection { on: None, conditions, ..selection.clone() })?, Vec::new());
    snapshot.each(ROAD_SECTION, &mut |row| {
        let section = Section::of(&row);
        // The sections of other routes meet a strip at every junction.
        let is_selected = snapshot.filter.strip().is_none_or(|strip| strip.takes_in(&row))
            && routes.as_ref().is_none_or(|routes| routes.contains(&route_key(&section.route)));
        sections.extend(is_selected.then_some(section));
        Ok(())
    })?;
    if selection.bbox.is_some() || selection.within.is_some() {
        snapshot.each_unselected_too(ROAD_SECTION, &mut |row| {
            if row.geometry.is_none() {
                warnings.case(message!("statutory-shapeless-not-selected"), || Section::of(&row).label());
            }
            Ok(())
        })?;
    }
    Ok((snapshot, sections))
}
