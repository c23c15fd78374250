//! Words a facility's inspections as a few more columns of its layer, so that the page colours and shows them like any other.

use crate::road::inspection::{Inspection, Rating, Record};
use crate::view::words::Translations;

/// The first is the rating.
pub(super) fn headings() -> [Translations; 3] {
    [message!("inspection-column-latest"), message!("inspection-column-due-year"), message!("inspection-column-record")]
        .map(Translations::from)
}

pub(super) fn cells(record: &Record) -> [String; 3] {
    let line = |inspection: &Inspection| {
        let date = inspection.inspected_on.map(|date| date.to_string());
        let parts = [
            date.or(inspection.fiscal_year.map(|year| year.to_string())),
            inspection.rating.map(|rating| rating.label().to_owned()),
            inspection.findings.as_ref().map(|text| Vec::from_iter(text.split_whitespace()).join(" ")),
        ];
        Vec::from_iter(parts.into_iter().flatten()).join("  ")
    };
    [
        record.rating().map(Rating::label).unwrap_or_default().to_owned(),
        record.due_year().map(|year| year.to_string()).unwrap_or_default(),
        Vec::from_iter(record.history.iter().map(line)).join("\n"),
    ]
}
