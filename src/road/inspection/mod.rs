//! Reads the periodic inspections (定期点検) of facilities, and works out what follows from them: the latest rating, when the
//! next is due, and whether a facility has got worse.
//!
//! 道路法施行規則 4条の5の6 has a structure inspected every five years. The four ratings are those of 平成26年国土交通省告示第426号.

mod rating;
#[cfg(test)]
mod tests;

use std::cmp::Reverse;

use chrono::{Months, NaiveDate};
use rustc_hash::FxHashMap;

pub(crate) use self::rating::Rating;
use crate::model::names::{GIS_ID, INSTALLED_ON, half_width, parse_number};
use crate::model::{Date, Feature, Uid, Value};

pub(crate) const INSPECTION: &str = "inspection";
pub(crate) const FACILITY: &str = "facility";
pub(crate) const FISCAL_YEAR: &str = "fiscal_year";
pub(crate) const INSPECTED_ON: &str = "inspected_on";
pub(crate) const RATING: &str = "rating";
pub(crate) const FINDINGS: &str = "findings";

pub(crate) const INTERVAL_YEARS: i32 = 5;
/// No facility has more inspections than this, unless a table was misread. Then nothing is to be quadratic.
const COMPARED: usize = 200;
/// The classes that are due whether or not they have ever been inspected.
pub(crate) const ALWAYS_INSPECTED: [&str; 2] = ["bridge", "tunnel"];

/// The headings under which an xROAD facility list gives each facility's latest inspection.
pub(crate) const LISTED_COLUMNS: [(&str, &str); 4] = [
    (FISCAL_YEAR, "点検記録_点検実施年度"),
    (INSPECTED_ON, "点検記録_点検実施年月"),
    (RATING, "点検記録_判定区分"),
    (FINDINGS, "所見等(任意)"),
];

/// The fiscal year starts on 1 April. A date that has only its year is taken to mean that fiscal year.
pub(crate) fn fiscal_year_of(date: Date) -> i32 {
    date.year - i32::from(date.month.is_some_and(|month| month < 4))
}

/// Reads `2023`, `2023年度`, `R5` and `令和5年度`. A bare `5` could be of any era.
pub(crate) fn parse_fiscal_year(text: &str) -> Option<i32> {
    let plain = half_width(text);
    let bare = plain.trim_start_matches("FY").trim_end_matches('度');
    let number = parse_number(bare).filter(|number| number.fract() == 0.0).map(|number| number as i32);
    let year = number.or_else(|| Date::parse(bare).filter(|date| date.month.is_none()).map(|date| date.year));
    year.filter(|year| (1900..2200).contains(year))
}

/// Reads any date, and also a month as xROAD writes it: `202311`.
pub(crate) fn parse_date(text: &str) -> Option<Date> {
    let plain = half_width(text);
    let month = || Date::parse(&format!("{}-{}", plain.get(..4)?, plain.get(4..).filter(|rest| rest.len() == 2)?));
    Date::parse(text).or_else(|| month().filter(|date| (1950..2100).contains(&date.year)))
}

/// An ID as it is compared: a list that is typed by hand may have it in full width, or with a space after its comma.
pub(crate) fn id_key(id: &Value) -> Option<String> {
    let key: String = half_width(&id.to_string()).chars().filter(|letter| !letter.is_whitespace()).collect();
    Some(key).filter(|key| !key.is_empty())
}

pub(crate) fn listed_heading(column: &str) -> Option<&'static str> {
    LISTED_COLUMNS.iter().find(|(own, _)| *own == column).map(|(_, heading)| *heading)
}

/// The cell of a facility's own row that an xROAD list has for a column of its inspection.
pub(crate) fn listed_value<'a>(facility: &'a Feature, column: &str) -> Option<&'a Value> {
    let heading = listed_heading(column)?;
    let is_it = |name: &str| name.starts_with(&heading[..6]) && half_width(name) == heading;
    facility.attributes.iter().find(|(name, value)| !value.is_null() && is_it(name)).map(|(_, value)| value)
}

/// One inspection, as far as its row can be understood.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Inspection {
    pub uid: Option<Uid>,
    /// As stated, or else that of its date.
    pub fiscal_year: Option<i32>,
    pub inspected_on: Option<Date>,
    pub rating: Option<Rating>,
    pub findings: Option<String>,
}

impl Inspection {
    pub fn of(row: &Feature) -> Self {
        Self { uid: row.uid, ..Self::read(|column| Some(row.get(column))) }
    }

    /// The one that a facility from an xROAD list has in its own columns.
    fn listed_in(facility: &Feature) -> Option<Self> {
        Some(Self::read(|column| listed_value(facility, column)))
            .filter(|it| it.fiscal_year.is_some() || it.rating.is_some())
    }

    fn read<'a>(cell: impl Fn(&str) -> Option<&'a Value>) -> Self {
        let text = |column| cell(column).filter(|value| !value.is_null()).map(Value::to_string);
        let inspected_on = text(INSPECTED_ON).and_then(|text| parse_date(&text));
        Self {
            uid: None,
            fiscal_year: text(FISCAL_YEAR)
                .and_then(|text| parse_fiscal_year(&text))
                .or(inspected_on.map(fiscal_year_of)),
            inspected_on,
            rating: text(RATING).and_then(|text| Rating::parse(&text)),
            findings: text(FINDINGS),
        }
    }

    /// Whether its date lies in another fiscal year than it states.
    pub fn contradicts_itself(&self) -> bool {
        self.inspected_on.is_some_and(|date| date.month.is_some() && Some(fiscal_year_of(date)) != self.fiscal_year)
    }

    fn is_after(&self, day: NaiveDate) -> bool {
        self.fiscal_year > Some(fiscal_year_of(day.into()))
            || (!self.contradicts_itself() && self.inspected_on.is_some_and(|date| date.first_day() > day))
    }

    /// Its date as text, which is the longer the more exact it is.
    pub fn date(&self) -> String {
        self.inspected_on.map(|date| date.to_string()).unwrap_or_default()
    }

    /// Whether two of one facility may be the same, as when xROAD has the month and the office's own table the day.
    pub fn is_at_time_of(&self, other: &Self) -> bool {
        let (one, two) = (self.date(), other.date());
        self.fiscal_year == other.fiscal_year && (one.starts_with(&two) || two.starts_with(&one))
    }

    fn repeats(&self, other: &Self) -> bool {
        self.rating == other.rating
            && self.is_at_time_of(other)
            && (self.findings.is_none() || self.findings == other.findings)
    }
}

/// The [`id_key`] of an inspection's facility. `None` for any other feature.
pub(crate) fn facility_of(row: &Feature) -> Option<String> {
    (&*row.class == INSPECTION).then(|| id_key(row.get(FACILITY)))?
}

/// What an inspection is known by: its facility and its date. `None` for any other feature.
///
/// The year is part of it, so that a list in which only the year was brought up to date overwrites nothing.
pub(crate) fn key_of(row: &Feature) -> Option<String> {
    let facility = facility_of(row)?;
    let Inspection { fiscal_year, inspected_on, .. } = Inspection::of(row);
    let date = inspected_on.map(|date| date.to_string()).or(row.as_written(INSPECTED_ON).map(Value::to_string));
    let year = fiscal_year.map(|year| year.to_string()).or(row.as_written(FISCAL_YEAR).map(Value::to_string));
    Some(Vec::from_iter([Some(facility), year, date].into_iter().flatten()).join(" "))
}

/// The inspections of all facilities.
#[derive(Default)]
pub(crate) struct Inspections(FxHashMap<String, Vec<Inspection>>);

impl Inspections {
    pub fn add(&mut self, row: &Feature) {
        if let Some(facility) = id_key(row.get(FACILITY)) {
            self.0.entry(facility).or_default().push(Inspection::of(row));
        }
    }

    /// The inspections of one facility, by its [`id_key`].
    pub fn of(&self, facility: &str) -> &[Inspection] {
        self.0.get(facility).map_or(&[], Vec::as_slice)
    }

    /// Each inspection that an earlier row has too, with its facility.
    pub fn doubles(&self) -> impl Iterator<Item = (&str, &Inspection)> {
        self.0.iter().flat_map(|(facility, all)| {
            let is_double =
                |index: &usize| all[..*index].iter().rev().take(COMPARED).any(|it| it.is_at_time_of(&all[*index]));
            (0..all.len()).filter(is_double).map(move |index| (facility.as_str(), &all[index]))
        })
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The record of a feature up to a day. One without an ID can have only what its own row says.
    pub fn record_of(&self, feature: &Feature, day: NaiveDate) -> Record {
        let mut all = match id_key(feature.get(GIS_ID)) {
            _ if &*feature.class == INSPECTION => Vec::new(),
            Some(id) => self.of(&id).to_vec(),
            None => Vec::from_iter(Inspection::listed_in(feature)),
        };
        let count = all.len();
        all.retain(|inspection| !inspection.is_after(day));
        let later = count - all.len();
        // Where nothing says which came last, the worse one counts.
        all.sort_by_key(|it| {
            let date = it.inspected_on.map(|date| (date.year, date.month, date.day));
            Reverse((it.fiscal_year, date, it.rating, it.findings.is_some(), it.uid))
        });
        let mut history: Vec<Inspection> = Vec::new();
        for inspection in all {
            if !history.iter().rev().take(COMPARED).any(|it| inspection.repeats(it)) {
                history.push(inspection);
            }
        }
        Record { history, later, installed_on: feature.text(INSTALLED_ON).and_then(Date::parse), day }
    }
}

/// What is known of one facility on one day.
pub(crate) struct Record {
    /// Newest first.
    pub history: Vec<Inspection>,
    /// How many inspections are dated after the day.
    pub later: usize,
    installed_on: Option<Date>,
    day: NaiveDate,
}

impl Record {
    /// Only an inspection that gave a rating counts as done. One that is merely planned must not hide a Ⅳ, nor put off the next.
    fn rated(&self) -> impl Iterator<Item = &Inspection> {
        self.history.iter().filter(|inspection| inspection.rating.is_some())
    }

    pub fn fiscal_year(&self) -> Option<i32> {
        self.rated().next()?.fiscal_year
    }

    pub fn rating(&self) -> Option<Rating> {
        self.worst_at(self.rated().next()?)
    }

    /// Where rows disagree about one inspection, the worst counts.
    fn worst_at(&self, time: &Inspection) -> Option<Rating> {
        self.rated().filter(|inspection| inspection.is_at_time_of(time)).map(|inspection| inspection.rating).max()?
    }

    /// The last rating of an earlier fiscal year.
    pub fn previous_rating(&self) -> Option<Rating> {
        self.worst_at(self.rated().find(|inspection| inspection.fiscal_year < self.fiscal_year())?)
    }

    pub fn has_worsened(&self) -> bool {
        self.previous_rating().is_some_and(|previous| Some(previous) < self.rating())
    }

    pub fn due_year(&self) -> Option<i32> {
        self.fiscal_year().map(|year| year + INTERVAL_YEARS)
    }

    /// Whether the due year has ended. What was never inspected is overdue unless it may be under five years old.
    pub fn is_overdue(&self) -> bool {
        match self.due_year() {
            Some(year) => year < fiscal_year_of(self.day.into()),
            None => !self.is_young_on(self.day),
        }
    }

    /// Whether it is overdue, or will be when this fiscal year ends.
    pub fn is_due(&self) -> bool {
        let year = fiscal_year_of(self.day.into());
        let last_day = NaiveDate::from_ymd_opt(year + 1, 3, 31).unwrap_or(self.day);
        self.due_year().map_or_else(|| !self.is_young_on(last_day), |due| due <= year)
    }

    fn is_young_on(&self, day: NaiveDate) -> bool {
        let interval = Months::new(12 * INTERVAL_YEARS as u32);
        self.installed_on.and_then(|date| date.last_day().checked_add_months(interval)).is_some_and(|end| day < end)
    }
}
