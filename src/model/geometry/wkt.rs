//! This module reads and writes geometry as well-known text (WKT), for CSV files, filters and diffs. The `wkt` crate
//! does both, with geozero turning what it reads into WKB. The code here accepts the looser spellings of other
//! programs, and keeps our output in one fixed spelling.

use geozero::error::GeozeroError;
use geozero::{CoordDimensions, GeomProcessor, ToWkb};
use wkt::Wkt;
use wkt::types::{
    Coord, Dimension, GeometryCollection, LineString, MultiLineString, MultiPoint, MultiPolygon, Point, Polygon,
};

use crate::message::{Error, Message, Result};
use crate::model::names::half_width;
use crate::model::{Geometry, Position, Shape};

/// The parser recurses, so brackets may nest only as deep as collections may, with the areas and rings inside them.
const DEPTH_LIMIT: i32 = crate::model::limits::COLLECTION_DEPTH as i32 + 4;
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

/// Reads WKT in any letter case or width. Returns `None` for blank text or an empty geometry, and fails on curves.
pub(crate) fn parse(text: &str) -> Result<Option<Geometry>> {
    let mut wkt = half_width(text).to_ascii_uppercase();
    if wkt.is_empty() || (wkt.ends_with("EMPTY") && !wkt.contains('(')) {
        return Ok(None);
    }
    if CURVE_KEYWORDS.iter().any(|keyword| wkt.contains(keyword)) {
        return Err(Error::input(message!("model-wkt-has-curves")).next(message!("model-wkt-has-curves-next")));
    }
    let start = || text.trim().chars().take(40).collect::<String>();
    let refusal = |cause| Error::input(cause).next(message!("model-wkt-next"));
    if !is_bracketed(&wkt) {
        return Err(refusal(message!("model-wkt-bad-brackets", text = start())));
    }
    let dimensions = tag_dimensions(&mut wkt);
    let wkb = geozero::wkt::Wkt(&wkt).to_wkb(dimensions);
    Geometry::from_wkb(&wkb.map_err(|error| refusal(parser_fault(start(), &error)).caused_by(error))?)
}

/// Puts a failure of the parser, which comes only as English text, in our own words.
fn parser_fault(text: String, error: &GeozeroError) -> Message {
    // It reports a wrong count of numbers as a missing bracket, so those two faults cannot be told apart.
    if error.to_string().contains("Invalid type") {
        message!("model-wkt-unknown-kind", text = text)
    } else {
        message!("model-wkt-malformed", text = text)
    }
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

/// Writes ISO WKT such as `POINT Z (1 2 3)`, with the fewest digits that read back the same.
pub(crate) fn text(geometry: &Geometry) -> String {
    let own = geometry.wkb_type();
    let mut coordinates = Coordinates(Vec::with_capacity(geometry.wkb().len() / (8 * own.dimensions())));
    // The WKB has been checked and the list refuses nothing, so this cannot fail.
    geometry.process(&mut coordinates).ok();
    let dimension = match (own.has_z, own.has_m) {
        (false, false) => Dimension::XY,
        (true, false) => Dimension::XYZ,
        (false, true) => Dimension::XYM,
        (true, true) => Dimension::XYZM,
    };
    let mut builder = WktBuilder { coordinates: coordinates.0.into_iter(), dimension, has_stand_ins: false };
    let mut text = String::with_capacity(2 * geometry.wkb().len());
    // Writing to a string cannot fail.
    wkt::to_wkt::write_geometry(&mut text, &builder.shape(&geometry.shape())).ok();
    let text = with_space_after_keywords(&text);
    if !builder.has_stand_ins {
        return text;
    }
    let written = |stand_in: f64| vec![stand_in.to_string(); own.dimensions()].join(" ");
    text.replace(&format!("(({}))", written(NO_RINGS)), "EMPTY")
        .replace(&format!("({})", written(NO_POSITIONS)), "EMPTY")
}

/// The crate writes `POINT(1 2)`. Our exports and diffs have `POINT (1 2)`, as GDAL's do.
fn with_space_after_keywords(text: &str) -> String {
    let mut spaced = String::with_capacity(text.len() + 1);
    for (index, piece) in text.split('(').enumerate() {
        if index > 0 {
            spaced.push_str(if spaced.ends_with(|last: char| last.is_ascii_uppercase()) { " (" } else { "(" });
        }
        spaced.push_str(piece);
    }
    spaced
}

/// Every coordinate of a geometry in order, with the exact Z and M that a [`Shape`] does not keep.
struct Coordinates(Vec<Coord>);

impl GeomProcessor for Coordinates {
    fn dimensions(&self) -> CoordDimensions {
        CoordDimensions::xyzm()
    }

    fn coordinate(
        &mut self,
        x: f64,
        y: f64,
        z: Option<f64>,
        m: Option<f64>,
        _t: Option<f64>,
        _tm: Option<u64>,
        _index: usize,
    ) -> geozero::error::Result<()> {
        self.0.push(Coord { x, y, z, m });
        Ok(())
    }
}

// The crate misspells an empty ring or line inside a geometry, and panics on an empty polygon there. So each such part
// is given one position of these numbers, which no geometry can hold, and its text is then replaced by `EMPTY`.
const NO_POSITIONS: f64 = f64::NAN;
const NO_RINGS: f64 = f64::INFINITY;

/// Builds the crate's form of a geometry, taking the parts from its shape and the numbers from its coordinates.
struct WktBuilder {
    coordinates: std::vec::IntoIter<Coord>,
    dimension: Dimension,
    has_stand_ins: bool,
}

impl WktBuilder {
    fn shape(&mut self, shape: &Shape) -> Wkt {
        let dimension = self.dimension;
        match shape {
            Shape::Point(_) => self.point().into(),
            Shape::LineString(line) => self.line(line).into(),
            Shape::Polygon(rings) => self.polygon(rings).into(),
            Shape::MultiPoint(points) => {
                MultiPoint::new(points.iter().map(|_| self.point()).collect(), dimension).into()
            }
            Shape::MultiLineString(lines) => {
                MultiLineString::new(lines.iter().map(|line| self.line(line)).collect(), dimension).into()
            }
            Shape::MultiPolygon(polygons) => {
                MultiPolygon::new(polygons.iter().map(|rings| self.polygon(rings)).collect(), dimension).into()
            }
            Shape::Collection(parts) => {
                GeometryCollection::new(parts.iter().map(|part| self.shape(part)).collect(), dimension).into()
            }
        }
    }

    fn point(&mut self) -> Point {
        Point::new(self.coordinates.next(), self.dimension)
    }

    fn line(&mut self, path: &[Position]) -> LineString {
        if path.is_empty() {
            return self.stand_in(NO_POSITIONS);
        }
        LineString::new(self.coordinates.by_ref().take(path.len()).collect(), self.dimension)
    }

    fn polygon(&mut self, rings: &[Vec<Position>]) -> Polygon {
        let rings = if rings.is_empty() {
            vec![self.stand_in(NO_RINGS)]
        } else {
            rings.iter().map(|ring| self.line(ring)).collect()
        };
        Polygon::new(rings, self.dimension)
    }

    fn stand_in(&mut self, number: f64) -> LineString {
        self.has_stand_ins = true;
        let z = matches!(self.dimension, Dimension::XYZ | Dimension::XYZM).then_some(number);
        let m = matches!(self.dimension, Dimension::XYM | Dimension::XYZM).then_some(number);
        LineString::new(vec![Coord { x: number, y: number, z, m }], self.dimension)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::model::strategies::{config, shape};

    proptest! {
        #![proptest_config(config(300))]

        #[test]
        fn shapes_read_back_exactly(shape in shape()) {
            let geometry = Geometry::from_shape(&shape).unwrap().unwrap();
            assert_eq!(parse(&text(&geometry)).unwrap(), Some(geometry));
        }
    }

    #[test]
    fn empty_parts_are_written_as_they_were_read() {
        for iso in [
            "MULTILINESTRING M ((1 2 3,4 5 6),EMPTY)",
            "MULTIPOLYGON (EMPTY,((0 0,1 0,0 1,0 0),EMPTY),(EMPTY))",
            "POLYGON (EMPTY,(0 0,1 0,0 1,0 0))",
            "GEOMETRYCOLLECTION (POINT (1 2),LINESTRING EMPTY,POLYGON EMPTY,MULTIPOINT EMPTY)",
        ] {
            assert_eq!(text(&parse(iso).unwrap().unwrap()), iso);
        }
    }

    #[test]
    fn the_parsers_failures_have_our_words() {
        let ids = ["POINT (1)", "SPOT (1 2)", "POINT (1 2 3 4 5)"].map(|text| parse(text).unwrap_err().id());
        assert_eq!(ids, ["model-wkt-malformed", "model-wkt-unknown-kind", "model-wkt-malformed"]);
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
