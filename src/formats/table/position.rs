//! Makes the geometry of one row of a table, from the columns that its headings name.
//!
//! That is either a cell of WKT, or a pair of coordinates with an optional height. The numbers stay in the table's own
//! coordinate system, and the sink projects them.

use super::Row;
use super::cells::{self, DecimalMark};
use super::headings::{Axes, GeometryColumns, HeadingRow};
use crate::message::{Error, Result};
use crate::model::geometry::wkt;
use crate::model::{Geometry, Position, Shape};

/// Returns `None` where the cells are blank, and fails where one holds something that cannot be read.
pub(crate) fn geometry(row: &Row, headings: &HeadingRow, decimal_mark: DecimalMark) -> Result<Option<Geometry>> {
    let (east, north, height, axes) = match headings.geometry {
        GeometryColumns::Wkt(column) => return wkt::parse(wkt::split_srid(row.word(column)).1),
        GeometryColumns::Point { east, north, .. } if row.word(east).is_empty() && row.word(north).is_empty() => {
            return Ok(None);
        }
        GeometryColumns::Point { east, north, height, axes } => (east, north, height, axes),
    };
    let number = |column: usize, parse: fn(&str, DecimalMark) -> Option<f64>| {
        parse(row.word(column), decimal_mark).ok_or_else(|| {
            let (heading, text) = (headings.row.word(column), row.word(column));
            Error::input(message!("table-not-a-number", heading = heading, text = text))
                .next(message!("table-not-a-number-next"))
        })
    };
    let parse = if axes == Axes::Degrees { cells::degrees } else { cells::number };
    let height =
        height.filter(|column| !["", "-"].contains(&row.word(*column))).map(|column| number(column, cells::number));
    let position = Position::east_north(number(east, parse)?, number(north, parse)?);
    Geometry::from_shape(&Shape::Point(position.with_height(height.transpose()?)))
}
