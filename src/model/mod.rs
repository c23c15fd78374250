//! What every other module shares: features, values, geometry, coordinate systems, errors and warnings.

pub(crate) mod bytes;
pub(crate) mod conflict;
pub(crate) mod crs;
pub(crate) mod date;
pub(crate) mod error;
pub(crate) mod feature;
pub(crate) mod geometry;
pub(crate) mod layer;
pub(crate) mod likeness;
pub(crate) mod names;
pub(crate) mod number;
pub(crate) mod projection;
#[cfg(test)]
pub(crate) mod random;
pub(crate) mod shape;
pub(crate) mod uid;
pub(crate) mod value;
pub(crate) mod warnings;
pub(crate) mod wkt;

pub(crate) use conflict::{Conflict, Resolution, Resolutions, Side};
pub(crate) use crs::{Crs, Datum, StatedCrs};
pub(crate) use date::Date;
pub(crate) use error::{Error, ErrorKind, Result};
pub(crate) use feature::{Dataset, Definition, Feature};
pub(crate) use geometry::Geometry;
pub(crate) use layer::{Column, ColumnType, GeometryKind, Layer};
pub(crate) use names::Name;
pub(crate) use shape::{Bounds, Position, Shape};
pub(crate) use uid::Uid;
pub(crate) use value::Value;
pub(crate) use warnings::Warnings;
