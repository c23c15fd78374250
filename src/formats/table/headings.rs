//! Finds the row of headings among the first rows of a table, and the columns that hold the geometry.
//!
//! Titles and notes may stand above the headings, which may be in English or Japanese. A bare X and Y is never guessed
//! at, because X is north in Japanese surveying and east in GIS.

use super::Row;
use super::cells::{self, DecimalMark};
use crate::message::{Error, Result, Warnings};
use crate::model::geometry::wkt;
use crate::model::names::half_width;

/// Titles and notes may take this many rows above the headings.
pub(crate) const ROWS_SEARCHED: usize = 50;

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

/// The headings of a table, and what they say about its geometry.
pub(crate) struct HeadingRow {
    pub row: Row,
    pub geometry: GeometryColumns,
    /// Whether the row below has a geometry where the headings say.
    pub is_confirmed: bool,
}

/// The columns that hold the geometry.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum GeometryColumns {
    Wkt(usize),
    Point { east: usize, north: usize, height: Option<usize>, axes: Axes },
}

/// What the headings of a pair of coordinate columns tell about their unit and order.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Axes {
    Degrees,
    Metres,
    /// A bare X and Y in a surveyor's list, so that X is taken as north.
    Surveyed,
    /// A bare X and Y in metres, of which either could be north.
    Ambiguous,
}

impl GeometryColumns {
    pub fn holds(self, column: usize) -> bool {
        match self {
            Self::Wkt(own) => own == column,
            Self::Point { east, north, height, .. } => [Some(east), Some(north), height].contains(&Some(column)),
        }
    }
}

impl HeadingRow {
    /// Looks among the first rows of a table for headings that name a geometry, or else for a column of WKT.
    pub fn find(rows: &[Row]) -> Option<Self> {
        let by_heading =
            rows.iter().enumerate().find_map(|(index, row)| Some((index, geometry_columns(row, &rows[index + 1..])?)));
        let (index, geometry) = by_heading.or_else(|| wkt_by_content(rows))?;
        let is_confirmed = rows.get(index + 1).is_some_and(|below| match geometry {
            GeometryColumns::Wkt(column) => wkt::looks_like(below.word(column)),
            GeometryColumns::Point { east, north, .. } => {
                [east, north].iter().all(|column| number(below, *column).is_some())
            }
        });
        Some(Self { row: rows[index].clone(), geometry, is_confirmed })
    }

    /// Fails where either of X and Y could be north, and warns where X is only assumed to be.
    pub fn check_axes(&self, warnings: &mut Warnings) -> Result<()> {
        match self.geometry {
            GeometryColumns::Point { axes: Axes::Ambiguous, .. } => {
                return Err(Error::input(message!("table-ambiguous-axes"))
                    .at_line(self.row.line)
                    .next(message!("table-ambiguous-axes-next")));
            }
            GeometryColumns::Point { axes: Axes::Surveyed, .. } => warnings.note(message!("table-x-taken-as-north")),
            _ => {}
        }
        Ok(())
    }
}

/// The error for a table in which [`HeadingRow::find`] finds nothing.
pub(crate) fn not_found() -> Error {
    Error::input(message!("table-no-geometry-headings")).next(message!("table-no-geometry-headings-next"))
}

fn number(row: &Row, column: usize) -> Option<f64> {
    cells::degrees(row.word(column), DecimalMark::Point)
}

/// Puts a heading in lower case, without spaces or a unit: `Ｘ座標 (m)` becomes `x座標`.
fn folded(heading: &str) -> String {
    let plain = half_width(heading).to_lowercase();
    plain.split(['(', '[']).next().unwrap_or_default().replace([' ', '_', '\n', '"'], "")
}

/// The geometry that `candidate` names if it is taken as the headings. The rows `below` settle doubtful names.
fn geometry_columns(candidate: &Row, below: &[Row]) -> Option<GeometryColumns> {
    let headings: Vec<String> = candidate.words().map(folded).collect();
    let column = |names: &[&str]| names.iter().find_map(|name| headings.iter().position(|heading| heading == name));
    let point = |east: &[&str], north: &[&str], axes| {
        Some(GeometryColumns::Point { east: column(east)?, north: column(north)?, height: column(&HEIGHTS), axes })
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
    (column(&WKT_HEADINGS).filter(holds_wkt).map(GeometryColumns::Wkt))
        .or_else(|| point(&LONGITUDES, &LATITUDES, Axes::Degrees))
        .or_else(|| point(&EASTS, &NORTHS, Axes::Metres))
        .or_else(bare)
}

/// A column of WKT under a heading of any name, and the row of that heading.
fn wkt_by_content(rows: &[Row]) -> Option<(usize, GeometryColumns)> {
    let (first, column) =
        rows.iter().enumerate().find_map(|(row, record)| Some((row, record.words().position(wkt::looks_like)?)))?;
    let row = rows[..first].iter().rposition(|record| !record.word(column).is_empty())?;
    Some((row, GeometryColumns::Wkt(column)))
}
