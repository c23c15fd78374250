//! A table may leave columns of its own that also say where a row is: its kilometre points, its 左右, and beside coordinates its
//! 測点. This module reads them again, so that an edit of one counts and a stale one can be found.

use super::cells::{looks_like_station, sign_of_side};
use super::headings::StationHeading;
use crate::formats::gis::vocabulary::{folded, vocabulary};
use crate::model::stationed::{FROM_DISTANCE, OFFSET, STATION_COLUMNS};
use crate::model::{Feature, Name, Value};

/// What an edit has typed into such columns, each with the column that it fills.
pub(crate) fn restated<'a>(before: &'a Feature, after: &'a Feature) -> impl Iterator<Item = (&'static str, Value)> {
    let edited = before.columns_differing_from(after).filter(|_| before.is_stationed());
    let sided = |column: &Name| {
        let sign = sign_of_side(after.text(column)?).filter(|_| vocabulary().stations.side.has(&folded(column)))?;
        Some((OFFSET, Value::from(after.get(OFFSET).as_number()?.abs() * sign + 0.0)))
    };
    let typed = edited.filter_map(move |column| {
        station_in(after, column).map(|(_, distance, it)| (distance, it)).or_else(|| sided(column))
    });
    typed.filter(|(column, _)| before.get(column).reads_as(after.get(column)))
}

/// The kilometre points that a row states, each with its column and the distance that it stands for.
pub(crate) fn stated_kilometres(row: &Feature) -> impl Iterator<Item = (&Name, &'static str, Value)> {
    let may_be_stated =
        |column: &&Name| ["k", "K", "ｋ", "Ｋ", "㎞", "標", "程", "キロ"].iter().any(|it| column.contains(it));
    let stated = row.attributes.iter().map(|(column, _)| column).filter(may_be_stated);
    stated.filter_map(|column| {
        let (heading, distance, station) = station_in(row, column)?;
        heading.notation.is_in_kilometres().then_some((column, distance, station))
    })
}

fn station_in(row: &Feature, column: &str) -> Option<(StationHeading, &'static str, Value)> {
    let heading = StationHeading::of(column).filter(|_| !STATION_COLUMNS.contains(&column))?;
    // A station that goes on in a second column cannot be told from the first alone.
    let is_other_part = |(other, _): &(Name, Value)| {
        **other != *column
            && StationHeading::of(other).is_some_and(|it| it.end == heading.end && it.notation.is_in_kilometres())
    };
    let station = heading.notation.station(&row.get(column).to_string());
    let is_whole = !heading.notation.is_in_kilometres() || !row.attributes.iter().any(is_other_part);
    (is_whole && looks_like_station(&station.to_string()))
        .then(|| (heading, heading.end.unwrap_or(FROM_DISTANCE), station))
}
