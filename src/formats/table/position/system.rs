//! Works out the coordinate system of a row's position: from the row's own cells, else from the headings, else from the table's
//! title and notes.

use super::Meaning;
use super::placement::{Form, Placement};
use crate::formats::Choices;
use crate::formats::gis::crs::Recogniser;
use crate::formats::gis::values::is_placeholder;
use crate::formats::gis::vocabulary::{Axis, Words, folded, split_brackets, vocabulary};
use crate::formats::table::Row;
use crate::message::{Error, Result};
use crate::model::crs::JAPAN;
use crate::model::crs::description::{self, Description};
use crate::model::geometry::wkt;
use crate::model::{Bounds, StatedCrs};

/// The columns that name each row's system, with their roles.
pub(super) fn columns(headings: &[String], rows: &[Row], choices: &Choices) -> Vec<(&'static str, usize)> {
    let words = &vocabulary().headings;
    let names_systems = |column: usize| {
        let is_name = |text: &str| Description::parse(text).is_some() || description::epsg_code(text).is_some();
        rows.iter().any(|row| is_name(row.word(column)))
    };
    // The heading of a coordinate may name its system too.
    let is_part = |list: &Words, heading: &str| {
        list.iter().any(|word| heading.contains(word))
            && Meaning::of(heading).axis.is_none_or(|axis| axis == Axis::BothDegrees)
    };
    let find = |role: &'static str| {
        let chosen = choices.headings_for(role).next().map(folded);
        let is_it = |(column, heading): &(usize, String)| match (&chosen, role, split_brackets(heading).0) {
            (Some(chosen), ..) => chosen == heading && !chosen.is_empty(),
            (None, "datum", bare) => words.datums.has(bare) || (is_part(&words.datums, bare) && names_systems(*column)),
            (None, _, bare) => {
                words.zones.has(bare)
                    || ((words.maybe_zones.has(bare) || is_part(&words.zones, bare)) && names_systems(*column))
            }
        };
        Some((role, headings.iter().map(|heading| folded(heading)).enumerate().find(is_it)?.0))
    };
    ["zone", "datum"].into_iter().filter_map(find).collect()
}

/// What is known of the system of one placement's numbers, beyond its headings.
pub(super) struct Evidence<'a> {
    pub headings: &'a [String],
    /// Each column that names systems, with its role and its last cell that was not blank.
    pub cells: &'a [(&'static str, usize, String)],
    pub mentioned: Description,
    /// The box around the first shapes of a column of WKT.
    pub extent: Option<Bounds>,
}

/// The code in front of a row's WKT.
pub(super) fn srid(placement: &Placement, row: &Row) -> Option<u32> {
    if let Form::Wkt(column) = placement.form { wkt::split_srid(row.word(column)).0 } else { None }
}

pub(super) fn stated(placement: &Placement, evidence: &Evidence, recogniser: &mut Recogniser) -> Result<StatedCrs> {
    let mut in_cells = Description::default();
    for (role, column, text) in evidence.cells.iter().filter(|(.., text)| !text.is_empty() && !is_placeholder(text)) {
        let refusal = || {
            let cause =
                message!("table-unknown-system", heading = &evidence.headings[*column], text = format!("{text:.80}"));
            Error::input(cause).next(message!("table-unknown-system-next", role = *role))
        };
        // Under 測地系, 世界 is enough.
        match Description::parse(text).or_else(|| Description::parse(&format!("{text}測地系"))) {
            // Under 測地系, a number is somebody's code.
            Some(own) if *role == "datum" && own.datum.is_none() && !own.is_world => return Err(refusal()),
            Some(own) => in_cells = in_cells.with(own).ok_or_else(refusal)?,
            None if description::epsg_code(text).is_some() || description::is_local(text) => {
                return recogniser.by_name(text);
            }
            None => return Err(refusal()),
        }
    }
    let is_in_degrees = placement.places().first().map(|place| place.is_in_degrees());
    // A heading speaks of its own column, but the zone in it can only be the usual one where each row has its own.
    let own = Description { zone: in_cells.zone.or(placement.system.zone), ..placement.system };
    let described = own.or(in_cells).or(evidence.mentioned);
    let looks_like_degrees = || evidence.extent.is_some_and(|extent| JAPAN.contains(extent));
    Ok(
        match is_in_degrees
            .unwrap_or_else(|| described.is_geographic || (in_cells.zone.is_none() && looks_like_degrees()))
        {
            true => recogniser.degrees(described),
            false => recogniser.metres(described),
        },
    )
}
