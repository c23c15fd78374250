//! Finds the heading row of a CSV, its delimiter and the columns that hold the geometry.

use super::records::{Record, Records};
use crate::message::{Error, Result};
use crate::model::geometry::wkt;
use crate::model::names::half_width;

/// Titles and notes may take this many rows above the headings.
const ROWS_SEARCHED: usize = 50;

const WKT_HEADINGS: [&str; 6] = ["wkt", "wktgeom", "geometry", "geom", "thegeom", "ジオメトリ"];
const LATITUDES: [&str; 4] = ["lat", "latitude", "緯度", "北緯"];
const LONGITUDES: [&str; 6] = ["lon", "lng", "long", "longitude", "経度", "東経"];
/// In Japanese surveying, X is north.
const NORTHS: [&str; 6] = ["north", "northing", "北", "x座標", "座標x", "x座標値"];
const EASTS: [&str; 6] = ["east", "easting", "東", "y座標", "座標y", "y座標値"];
/// Not `height` or `高さ`, which are as often the height of the thing itself.
const HEIGHTS: [&str; 7] = ["z", "h", "elevation", "標高", "z座標", "座標z", "h座標"];
/// Headings that mark a surveyor's list of points.
const POINT_NAMES: [&str; 5] = ["点名", "点名称", "点番", "点番号", "測点名"];

pub(super) struct Header {
    pub delimiter: u8,
    pub record: Record,
    pub place: Place,
    /// Whether the row below has a geometry where the headings say.
    pub is_borne_out: bool,
}

/// The columns that hold the geometry.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Place {
    Wkt(usize),
    Point { east: usize, north: usize, height: Option<usize>, axes: Axes },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Axes {
    Degrees,
    Metres,
    /// A bare X and Y in a surveyor's list, so that X is taken as north.
    Surveyed,
    /// A bare X and Y in metres, of which either could be north.
    Ambiguous,
}

impl Place {
    pub fn holds(self, column: usize) -> bool {
        match self {
            Self::Wkt(own) => own == column,
            Self::Point { east, north, height, .. } => [Some(east), Some(north), height].contains(&Some(column)),
        }
    }
}

/// Looks in the start of a file, which may end in the middle of a row.
pub(super) fn find(head: &str) -> Result<Header> {
    let with_delimiter = |delimiter| {
        let rows = first_rows(head, delimiter);
        let by_heading =
            rows.iter().enumerate().find_map(|(row, record)| Some((row, place(record, &rows[row + 1..])?)));
        let (row, place) = by_heading.or_else(|| wkt_by_content(&rows))?;
        let is_borne_out = rows.get(row + 1).is_some_and(|below| match place {
            Place::Wkt(column) => wkt::looks_like(below.word(column)),
            Place::Point { east, north, .. } => [east, north].iter().all(|column| number(below, *column).is_some()),
        });
        Some(Header { delimiter, record: rows[row].clone(), place, is_borne_out })
    };
    // Of equally wide ones the last wins, which is the comma.
    [b'\t', b';', b','].into_iter().filter_map(with_delimiter).max_by_key(|header| header.record.width()).ok_or_else(
        || {
            Error::input("no row of headings names a WKT column or a pair of coordinates")
                .next("Head the columns WKT, or lat and lon (緯度, 経度), or north and east (X座標, Y座標).")
        },
    )
}

fn first_rows(head: &str, delimiter: u8) -> Vec<Record> {
    let (mut records, mut record, mut rows) = (Records::new(head.as_bytes(), delimiter), Record::default(), Vec::new());
    while rows.len() < ROWS_SEARCHED && records.read(&mut record).unwrap_or(false) {
        rows.push(record.clone());
    }
    rows
}

fn number(record: &Record, column: usize) -> Option<f64> {
    super::cells::degrees(record.word(column), b',')
}

/// In lower case, without spaces or a unit: `Ｘ座標 (m)` becomes `x座標`.
fn folded(heading: &str) -> String {
    let plain = half_width(heading).to_lowercase();
    plain.split(['(', '[']).next().unwrap_or_default().replace([' ', '_', '\n', '"'], "")
}

fn place(record: &Record, below: &[Record]) -> Option<Place> {
    let headings: Vec<String> = record.words().map(folded).collect();
    let column = |names: &[&str]| names.iter().find_map(|name| headings.iter().position(|heading| heading == name));
    let point = |east: &[&str], north: &[&str], axes| {
        Some(Place::Point { east: column(east)?, north: column(north)?, height: column(&HEIGHTS), axes })
    };
    let bare = || {
        let (x, y) = (column(&["x"])?, column(&["y"])?);
        let pairs: Vec<(f64, f64)> = below.iter().filter_map(|row| number(row, x).zip(number(row, y))).collect();
        let is_japan =
            |longitude: f64, latitude: f64| (122.0..155.0).contains(&longitude) && (20.0..46.0).contains(&latitude);
        if !pairs.is_empty() && pairs.iter().all(|(x, y)| is_japan(*x, *y)) {
            point(&["x"], &["y"], Axes::Degrees)
        } else if column(&POINT_NAMES).is_some() {
            point(&["y"], &["x"], Axes::Surveyed)
        } else if !pairs.is_empty() && pairs.iter().all(|(x, y)| is_japan(*y, *x)) {
            point(&["y"], &["x"], Axes::Degrees)
        } else {
            point(&["y"], &["x"], Axes::Ambiguous)
        }
    };
    // A column named `geometry` may hold only a word such as "Point".
    let holds_wkt = |column: &usize| {
        let mut cells = below.iter().map(|row| row.word(*column)).filter(|word| !word.is_empty()).peekable();
        headings[*column] == "wkt" || cells.peek().is_none() || cells.any(wkt::looks_like)
    };
    (column(&WKT_HEADINGS).filter(holds_wkt).map(Place::Wkt))
        .or_else(|| point(&LONGITUDES, &LATITUDES, Axes::Degrees))
        .or_else(|| point(&EASTS, &NORTHS, Axes::Metres))
        .or_else(bare)
}

/// A column of WKT under a heading of any name, and the row of that heading.
fn wkt_by_content(rows: &[Record]) -> Option<(usize, Place)> {
    let (first, column) =
        rows.iter().enumerate().find_map(|(row, record)| Some((row, record.words().position(wkt::looks_like)?)))?;
    let row = rows[..first].iter().rposition(|record| !record.word(column).is_empty())?;
    Some((row, Place::Wkt(column)))
}
