//! Lists facilities by the state of their inspections, worst first, for the `inspections` command.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use chrono::NaiveDate;
use rustc_hash::FxHashSet;
use serde::Serialize;

use super::register::stated_route;
use super::tables::{Cell, FigureTable, Purpose, text};
use crate::formats::Contents;
use crate::message::{Language, Result, Warnings};
use crate::model::names::GIS_ID;
use crate::model::{Feature, Name, Uid};
use crate::road::catalogue::Catalogue;
use crate::road::inspection::{ALWAYS_INSPECTED, FACILITY, INSPECTION, Inspection, Rating, Record, id_key};

/// The headings of a CSV, which are the members of the JSON too.
pub(crate) const KEYS: [&str; 11] = [
    "rating",
    "previous_rating",
    "name",
    "class",
    "route",
    "gis_id",
    "fiscal_year",
    "due_year",
    "overdue",
    "findings",
    "uid",
];

#[derive(Debug, Serialize)]
pub(crate) struct Facility {
    uid: Option<Uid>,
    class: Name,
    name: Option<String>,
    gis_id: Option<String>,
    route: Option<String>,
    fiscal_year: Option<i32>,
    pub rating: Option<Rating>,
    previous_rating: Option<Rating>,
    pub worsened: bool,
    due_year: Option<i32>,
    pub due: bool,
    pub overdue: bool,
    history: Vec<HistoryEntry>,
}

#[derive(Debug, Serialize)]
struct HistoryEntry {
    uid: Option<Uid>,
    fiscal_year: Option<i32>,
    inspected_on: Option<String>,
    rating: Option<Rating>,
    findings: Option<String>,
}

impl Facility {
    fn new(feature: &Feature, record: Record) -> Self {
        let entry = |Inspection { uid, fiscal_year, inspected_on, rating, findings }| HistoryEntry {
            uid,
            fiscal_year,
            inspected_on: inspected_on.map(|date| date.to_string()),
            rating,
            findings,
        };
        Self {
            uid: feature.uid,
            class: feature.class.clone(),
            name: feature.name().map(str::to_owned),
            gis_id: feature.text(GIS_ID).map(str::to_owned),
            route: stated_route(feature),
            fiscal_year: record.fiscal_year(),
            rating: record.rating(),
            previous_rating: record.previous_rating(),
            worsened: record.has_worsened(),
            due_year: record.due_year(),
            due: record.is_due(),
            overdue: record.is_overdue(),
            history: record.history.into_iter().map(entry).collect(),
        }
    }

    /// The findings that go with the latest rating.
    fn findings(&self) -> Option<&str> {
        let latest = self.history.iter().filter(|it| (it.fiscal_year, it.rating) == (self.fiscal_year, self.rating));
        latest.filter_map(|entry| entry.findings.as_deref()).next()
    }

    /// A line of a CSV, in the order of [`KEYS`].
    pub fn cells(&self) -> Vec<Cell> {
        let year = |year: Option<i32>| Cell::from(year.map(f64::from));
        vec![
            self.rating.map(Rating::label).into(),
            self.previous_rating.map(Rating::label).into(),
            self.name.as_deref().into(),
            Cell::from(&*self.class),
            self.route.as_deref().into(),
            self.gis_id.as_deref().into(),
            year(self.fiscal_year),
            year(self.due_year),
            Cell::from(&*self.overdue.to_string()),
            self.findings().into(),
            self.uid.map(|uid| uid.to_string()).as_deref().into(),
        ]
    }
}

/// The selected facilities as they stand on a day. A selected inspection brings its facility in, from any of `all_classes`.
pub(crate) fn facilities(
    contents: &dyn Contents,
    all_classes: &[Name],
    day: NaiveDate,
    warnings: &mut Warnings,
) -> Result<Vec<Facility>> {
    let (inspections, mut wanted) = (contents.inspections()?, BTreeSet::new());
    contents.each(INSPECTION, &mut |row| {
        wanted.extend(id_key(row.get(FACILITY)));
        Ok(())
    })?;
    let (mut found, mut ids) = (Vec::new(), FxHashSet::default());
    let mut take = |feature: &Feature, warnings: &mut Warnings| {
        let record = inspections.record_of(feature, day);
        if record.later > 0 {
            warnings.case(message!("inspection-later-left-out", day = day.to_string()), || feature.subject());
        }
        if !record.history.is_empty() || ALWAYS_INSPECTED.contains(&&*feature.class) {
            if let Some(id) =
                id_key(feature.get(GIS_ID)).filter(|id| !record.history.is_empty() && !ids.insert(id.clone()))
            {
                warnings.case(message!("inspection-shared-ids"), || id);
            }
            found.push(Facility::new(feature, record));
        }
    };
    for layer in contents.layers().iter().filter(|layer| &*layer.class != INSPECTION) {
        contents.each(&layer.class, &mut |feature| {
            id_key(feature.get(GIS_ID)).inspect(|id| _ = wanted.remove(id));
            take(&feature, warnings);
            Ok(())
        })?;
    }
    let mut unknown = wanted.clone();
    for class in all_classes.iter().filter(|class| !wanted.is_empty() && &***class != INSPECTION) {
        contents.each_unselected_too(class, &mut |feature| {
            if let Some(id) = id_key(feature.get(GIS_ID)).filter(|id| wanted.contains(id)) {
                unknown.remove(&id);
                if feature.stands_on(day) {
                    take(&feature, warnings);
                }
            }
            Ok(())
        })?;
    }
    unknown.into_iter().for_each(|id| warnings.case(message!("inspection-not-listed"), || id));
    found.sort_by_cached_key(|it| (Reverse((it.rating, it.overdue)), it.due_year, it.name.clone(), it.uid));
    Ok(found)
}

/// The findings are too long for a screen, and go only into a workbook.
pub(crate) fn table(
    facilities: &[Facility],
    catalogue: &Catalogue,
    language: Language,
    with_findings: bool,
) -> FigureTable {
    let in_japanese = language == Language::Japanese;
    let rating =
        |rating: Option<Rating>| Cell::from(rating.map(if in_japanese { Rating::numeral } else { Rating::label }));
    let year = |year: Option<i32>| Cell::from(year.map(f64::from));
    let mut columns = vec![
        text("", message!("inspection-column-rating")),
        text("", message!("inspection-column-previous")),
        text("", message!("report-structures-name")),
        text("", message!("report-structures-title")),
        text("", message!("report-column-route")),
        text("", message!("inspection-column-id")),
        text("", message!("inspection-column-year")),
        text("", message!("inspection-column-due-year")),
        text("", message!("inspection-column-state")),
    ];
    columns.extend(with_findings.then(|| text("", message!("inspection-column-findings"))));
    let row = |facility: &Facility| {
        let state = match facility {
            Facility { overdue: true, .. } => Some(message!("inspection-overdue")),
            Facility { due: true, .. } => Some(message!("inspection-due")),
            _ => None,
        };
        let mut cells = vec![
            rating(facility.rating),
            rating(facility.previous_rating),
            facility.name.as_deref().into(),
            catalogue.title(&facility.class).filter(|_| in_japanese).unwrap_or(&facility.class).into(),
            facility.route.as_deref().into(),
            facility.gis_id.as_deref().into(),
            year(facility.fiscal_year),
            year(facility.due_year),
            state.into(),
        ];
        cells.extend(with_findings.then(|| facility.findings().into()));
        cells
    };
    let rows = facilities.iter().map(row).collect();
    FigureTable { purpose: Purpose::List, ..FigureTable::new(message!("inspection-list"), columns, rows) }
}
