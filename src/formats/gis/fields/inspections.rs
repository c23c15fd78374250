//! Finds the inspections in a table: an office's own table of them, or an xROAD facility list, each row of which is a facility
//! and also its latest inspection.

use super::FieldMapping;
use crate::formats::gis::synonyms::names_column;
use crate::formats::gis::values::of_attribute;
use crate::formats::gis::vocabulary::folded;
use crate::formats::{Choices, Sink};
use crate::message::{Message, Result, Warnings};
use crate::model::names::{GIS_ID, half_width};
use crate::model::{Feature, Value};
use crate::road::catalogue::OfficeClass;
use crate::road::inspection::{
    FACILITY, FISCAL_YEAR, INSPECTED_ON, INSPECTION, Inspection, LISTED_COLUMNS, RATING, listed_heading, listed_value,
};

/// Whether these are the headings of xROAD's list of bridges. Its lists of other facilities have no 橋長.
pub(in crate::formats) fn is_bridge_list(headings: &[String]) -> bool {
    let has = |start: &str| headings.iter().any(|heading| folded(heading).starts_with(start));
    is_facility_list(headings) && has("橋長") && has("起点側位置緯度")
}

pub(super) fn is_facility_list(headings: &[String]) -> bool {
    listed_heading(RATING).is_some_and(|wanted| headings.iter().any(|heading| half_width(heading) == wanted))
}

/// The field that holds a column of an inspection: the one that the user chose, or else one with a heading for it.
pub(in crate::formats) fn inspection_field(column: &str, headings: &[String], choices: &Choices) -> Option<usize> {
    let class = OfficeClass::by_key(INSPECTION)?;
    match choices.headings_for(column).next() {
        Some(chosen) => headings.iter().position(|heading| !chosen.is_empty() && folded(heading) == folded(chosen)),
        None => headings.iter().position(|heading| names_column(class, column, heading)),
    }
}

/// Whether headings name a facility, a rating and a time.
pub(in crate::formats) fn names_inspections(headings: &[String], choices: &Choices) -> bool {
    let has = |column| inspection_field(column, headings, choices).is_some();
    has(RATING) && has(FACILITY) && (has(FISCAL_YEAR) || has(INSPECTED_ON))
}

fn is_blank(inspection: &Feature) -> bool {
    [FISCAL_YEAR, INSPECTED_ON, RATING].iter().all(|column| inspection.get(column).is_null())
}

impl FieldMapping<'_> {
    /// So it is with a facility list under `--class inspection`, for an office that keeps the facilities in a list of its own.
    fn takes_only_inspections(&self) -> bool {
        self.is_facility_list && self.is_of_inspections()
    }

    /// Whether a column goes into the ledger.
    pub(super) fn is_taken(&self, column: &str) -> bool {
        let is_own = |class: &OfficeClass| class.attribute(column.trim_end_matches("_as_written")).is_some();
        !self.takes_only_inspections() || self.office_class.is_some_and(is_own)
    }

    fn is_of_inspections(&self) -> bool {
        self.office_class.is_some() && &*self.class == INSPECTION
    }

    /// The class of inspections, if each row of this layer is a facility that brings one.
    pub(super) fn listed_class(&self) -> Option<&'static OfficeClass> {
        self.catalogue.office_layer(INSPECTION).filter(|_| self.is_facility_list && !self.is_of_inspections())
    }

    /// Hands on another program's row, and after it the inspection that it lists, if any.
    pub(super) fn finish_with_inspection(&self, mut row: Feature, sink: &mut dyn Sink) -> Result<()> {
        if self.takes_only_inspections() {
            row.attributes.retain(|(column, _)| self.is_taken(column));
            row.geometry = None;
            if is_blank(&row) {
                return Ok(());
            }
        }
        if self.is_of_inspections() {
            self.complete(&mut row, sink.warnings());
        }
        let listed = self.listed_class().and_then(|class| self.listed_inspection(class, &row, sink.warnings()));
        [row].into_iter().chain(listed).try_for_each(|feature| sink.feature(feature))
    }

    fn listed_inspection(&self, class: &OfficeClass, facility: &Feature, warnings: &mut Warnings) -> Option<Feature> {
        let mut inspection = Feature::new(INSPECTION, None).with(FACILITY, facility.get(GIS_ID).clone());
        for (column, heading) in LISTED_COLUMNS {
            let Some(stated) = listed_value(facility, column) else { continue };
            let value = of_attribute(class.attribute(column)?, &stated.to_string());
            if value.is_none() {
                let field = self.names.iter().position(|name| half_width(name) == heading)?;
                warnings.case(message!("inspection-listed-misfit"), || self.example(field, stated));
            }
            inspection.set(column, value.unwrap_or(Value::Null));
        }
        if is_blank(&inspection) {
            return None;
        }
        if inspection.get(FACILITY).is_null() {
            warnings.case(message!("inspection-listed-without-id"), || self.row_example(facility));
            return None;
        }
        self.complete(&mut inspection, warnings);
        Some(inspection)
    }

    /// Gives an inspection the fiscal year of its date, and says what keeps it from counting.
    fn complete(&self, row: &mut Feature, warnings: &mut Warnings) {
        let inspection = Inspection::of(row);
        row.set(FISCAL_YEAR, inspection.fiscal_year.map_or(Value::Null, |year| Value::Integer(year.into())));
        // Without a facility it has no key of its own, and a later table would take it for a row that has gone.
        if row.get(FACILITY).is_null() {
            row.key = Some(INSPECTION.to_owned());
        }
        let doubts = [
            (row.get(FACILITY).is_null(), message!("inspection-without-facility")),
            (inspection.fiscal_year.is_none(), message!("inspection-without-year")),
            (row.get(RATING).is_null(), message!("inspection-without-rating")),
            (inspection.contradicts_itself(), message!("inspection-other-year")),
        ];
        for (_, doubt) in doubts.into_iter().filter(|(applies, _)| *applies) {
            warnings.case(doubt, || self.row_example(row));
        }
    }

    fn row_example(&self, row: &Feature) -> Message {
        match self.line.get() {
            Some(line) => message!("table-line", line = line),
            None => message!("gis-quoted-value", value = row.matching_key().unwrap_or_default()),
        }
    }

    /// An office's own list of facilities often has their latest ratings, which are then only columns.
    pub(super) fn hint_at_inspections(&self, warnings: &mut Warnings) {
        if self.takes_only_inspections() {
            warnings.note(message!("inspection-only-inspections"));
        }
        if !self.is_facility_list && !self.is_of_inspections() && names_inspections(&self.names, Choices::none()) {
            warnings.note(message!("inspection-may-be-inspections", layer = &self.class));
        }
    }
}
