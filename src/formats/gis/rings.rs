//! Checks that the rings of an imported polygon are closed, and have enough corners to enclose something.
//!
//! It runs for every feature of a GIS file, so it reads only the two ends of each ring, straight from the WKB.

use crate::message::{Error, Result};
use crate::model::bytes::Cursor;
use crate::model::geometry::{read_count, read_type};
use crate::model::{Geometry, GeometryKind};

/// Fails on a ring that does not close. Otherwise tells whether every ring has three corners or more.
pub(super) fn check(geometry: &Geometry) -> Result<bool> {
    check_part(&mut Cursor(geometry.wkb()))
}

fn check_part(input: &mut Cursor) -> Result<bool> {
    let own = read_type(input)?;
    let position_length = 8 * own.dimensions();
    let count = if own.kind == GeometryKind::Point { 1 } else { read_count(input)? };
    match own.kind {
        GeometryKind::Point | GeometryKind::LineString => input.take(count * position_length).map(|_| true),
        GeometryKind::Polygon => (0..count).try_fold(true, |all, _| Ok(all & check_ring(input, position_length)?)),
        _ => (0..count).try_fold(true, |all, _| Ok(all & check_part(input)?)),
    }
}

fn check_ring(input: &mut Cursor, position_length: usize) -> Result<bool> {
    let count = read_count(input)?;
    let mut positions = input.take(count * position_length)?.chunks_exact(position_length).map(|bytes| {
        let mut numbers = Cursor(bytes);
        (numbers.real().unwrap_or_default(), numbers.real().unwrap_or_default())
    });
    match (positions.next(), positions.next_back()) {
        (Some(first), Some(last)) if first != last => Err(Error::input(message!(
            "gis-open-ring",
            start_east = first.0,
            start_north = first.1,
            end_east = last.0,
            end_north = last.1
        ))
        .next(message!("gis-open-ring-next"))),
        _ => Ok(count >= 4),
    }
}
