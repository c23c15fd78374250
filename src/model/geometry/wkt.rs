//! Geometry as well-known text.

use std::fmt::Write;

use geozero::{CoordDimensions, ToWkb};

use crate::message::{Error, Result};
use crate::model::bytes::Cursor;
use crate::model::geometry::{read_count, read_type};
use crate::model::names::half_width;
use crate::model::{Geometry, GeometryKind};

/// The parser recurses, so brackets may nest only this deep.
const DEPTH_LIMIT: i32 = 20;
const KEYWORDS: [&str; 7] =
    ["POINT", "LINESTRING", "POLYGON", "MULTIPOINT", "MULTILINESTRING", "MULTIPOLYGON", "GEOMETRYCOLLECTION"];
const CURVE_KEYWORDS: [&str; 5] = ["CIRCULARSTRING", "COMPOUNDCURVE", "CURVEPOLYGON", "MULTICURVE", "MULTISURFACE"];

/// Whether text starts as WKT does.
pub(crate) fn looks_like(text: &str) -> bool {
    let start: String = split_srid(text).1.chars().take(32).collect::<String>().to_ascii_uppercase();
    let rest = KEYWORDS.iter().chain(&CURVE_KEYWORDS).find_map(|keyword| start.strip_prefix(keyword));
    rest.is_some_and(|rest| rest.trim_start_matches([' ', 'Z', 'M']).starts_with('('))
}

/// Takes off the `SRID=6677;` that PostGIS puts in front.
pub(crate) fn split_srid(text: &str) -> (Option<u32>, &str) {
    let parts = text.trim().strip_prefix("SRID=").and_then(|rest| rest.split_once(';'));
    parts.and_then(|(code, wkt)| Some((Some(code.parse().ok()?), wkt))).unwrap_or((None, text.trim()))
}

/// `None` for a blank or an empty geometry.
pub(crate) fn parse(text: &str) -> Result<Option<Geometry>> {
    let mut wkt = half_width(text).to_ascii_uppercase();
    if wkt.is_empty() || (wkt.ends_with("EMPTY") && !wkt.contains('(')) {
        return Ok(None);
    }
    if CURVE_KEYWORDS.iter().any(|keyword| wkt.contains(keyword)) {
        return Err(
            Error::input("the WKT holds curves").next("Save the layer as a GeoPackage, whose curves can be read.")
        );
    }
    let refusal = |cause: &str| {
        let start: String = text.trim().chars().take(40).collect();
        Error::input(format!("\"{start}\" is not WKT: {cause}"))
            .next("Mend it, as in POINT (east north). A spreadsheet cuts a cell short at 32,767 characters.")
    };
    if !is_bracketed(&wkt) {
        return Err(refusal("its brackets do not pair up, or nest too deeply"));
    }
    let dimensions = tag_dimensions(&mut wkt);
    let wkb = geozero::wkt::Wkt(&wkt).to_wkb(dimensions).map_err(|error| refusal(&error.to_string()))?;
    Geometry::from_wkb(&wkb)
}

/// Whether all of the text lies within one pair of brackets after its keyword.
fn is_bracketed(wkt: &str) -> bool {
    let Some(inside) = wkt.split_once('(').and_then(|(_, rest)| rest.strip_suffix(')')) else { return false };
    let step = |depth: i32, byte| Some(depth + i32::from(byte == b'(') - i32::from(byte == b')'));
    inside.bytes().try_fold(0, |depth, byte| step(depth, byte).filter(|depth| (0..DEPTH_LIMIT).contains(depth)))
        == Some(0)
}

/// Finds the dimensions, and adds the `Z` that older programs leave out.
fn tag_dimensions(wkt: &mut String) -> CoordDimensions {
    let (head, body) = wkt.split_once('(').unwrap_or_default();
    let first_position = body.split([',', ')']).next().and_then(|start| start.rsplit('(').next()).unwrap_or_default();
    let is_tagged = head.trim_end().ends_with(['Z', 'M']);
    let (dimensions, tag) = match first_position.split_whitespace().count() {
        3 if head.trim_end().ends_with('M') => (CoordDimensions::xym(), " M"),
        3 => (CoordDimensions::xyz(), " Z"),
        4 => (CoordDimensions::xyzm(), " ZM"),
        _ => return CoordDimensions::xy(),
    };
    if !is_tagged && !body.contains(['Z', 'M']) {
        for keyword in ["POINT", "LINESTRING", "POLYGON", "COLLECTION"] {
            *wkt = wkt.replace(keyword, &format!("{keyword}{tag}"));
        }
    }
    dimensions
}

/// ISO WKT, with the fewest digits that read back the same. geozero's writer leaves out the Z and M tags.
pub(crate) fn text(geometry: &Geometry) -> String {
    let mut out = String::with_capacity(geometry.wkb().len() * 2);
    put_part(&mut Cursor(geometry.wkb()), true, &mut out).map(|()| out).unwrap_or_default()
}

fn put_part(input: &mut Cursor, with_keyword: bool, out: &mut String) -> Result<()> {
    let own = read_type(input)?;
    if with_keyword {
        out.push_str(KEYWORDS.get((own.kind as usize).wrapping_sub(1)).unwrap_or(&""));
        out.push_str([" ", " Z ", " M ", " ZM "][usize::from(own.has_z) + 2 * usize::from(own.has_m)]);
    }
    let position = |input: &mut Cursor, out: &mut String| {
        (0..own.dimensions()).try_for_each(|axis| {
            write!(out, "{}{}", if axis == 0 { "" } else { " " }, input.real()?).map_err(|_| Error::input("no room"))
        })
    };
    let path = |input: &mut Cursor, out: &mut String| put_list(read_count(input)?, input, out, position);
    match own.kind {
        GeometryKind::Point => put_list(1, input, out, position),
        GeometryKind::LineString => path(input, out),
        GeometryKind::Polygon => put_list(read_count(input)?, input, out, path),
        kind => put_list(read_count(input)?, input, out, |input, out| {
            put_part(input, kind == GeometryKind::Collection, out)
        }),
    }
}

fn put_list(
    count: usize,
    input: &mut Cursor,
    out: &mut String,
    put: impl Fn(&mut Cursor, &mut String) -> Result<()>,
) -> Result<()> {
    for index in 0..count {
        out.push(if index == 0 { '(' } else { ',' });
        put(input, out)?;
    }
    out.push_str(if count == 0 { "EMPTY" } else { ")" });
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::random::Random;

    #[test]
    fn shapes_read_back_exactly() {
        let mut random = Random::new(3);
        for _ in 0..300 {
            let geometry = Geometry::from_shape(&random.shape()).unwrap().unwrap();
            assert_eq!(parse(&text(&geometry)).unwrap(), Some(geometry));
        }
    }

    #[test]
    fn other_spellings_are_read() {
        for (spelling, iso) in [
            ("point(1 2 3)", "POINT Z (1 2 3)"),
            ("PointZ (1 2 3)", "POINT Z (1 2 3)"),
            (" ＰＯＩＮＴ（１　－２） ", "POINT (1 -2)"),
            ("MULTIPOINT (1 2, 3 4)", "MULTIPOINT ((1 2),(3 4))"),
            ("MultiLineString ((1 2 3, 4 5 6))", "MULTILINESTRING Z ((1 2 3,4 5 6))"),
            ("LINESTRING M (1 2 3, 4 5 6)", "LINESTRING M (1 2 3,4 5 6)"),
            ("LineStringZM (1 2 3 4, 5 6 7 8)", "LINESTRING ZM (1 2 3 4,5 6 7 8)"),
        ] {
            assert_eq!(text(&parse(spelling).unwrap().unwrap()), iso);
        }
        assert_eq!([parse("").unwrap(), parse("Polygon EMPTY").unwrap()], [None, None]);
    }

    #[test]
    fn broken_text_is_refused() {
        let deep = format!("{}POINT (1 2){}", "GEOMETRYCOLLECTION (".repeat(100_000), ")".repeat(100_000));
        for text in
            ["POINT (1 2", "POINT (1 2) (3 4)", "POINT (1)", "POINT (NaN 2)", "LINESTRING (1 2, 3 4 5)", "12", &deep]
        {
            assert!(parse(text).is_err(), "{text:.40}");
        }
    }
}
