//! This module holds the values that all the others exchange: features with their attributes, layers, geometry and
//! coordinate systems. Readers make features, the ledger stores them, and writers and checks consume them. It knows
//! nothing of any file format or of the ledger.

pub(crate) mod bytes;
pub(crate) mod crs;
pub(crate) mod date;
pub(crate) mod feature;
pub(crate) mod geometry;
pub(crate) mod layer;
pub(crate) mod limits;
pub(crate) mod names;
pub(crate) mod number;
pub(crate) mod resolution;
#[cfg(test)]
pub(crate) mod strategies;
pub(crate) mod uid;
pub(crate) mod value;

pub(crate) use crs::{Crs, Datum, StatedCrs};
pub(crate) use date::Date;
pub(crate) use feature::{Dataset, Definition, Feature, document, stationed};
pub(crate) use geometry::Geometry;
pub(crate) use geometry::kind::GeometryKind;
pub(crate) use geometry::shape::{Bounds, Position, Shape};
pub(crate) use layer::{Column, ColumnType, Layer};
pub(crate) use names::Name;
pub(crate) use resolution::{Resolution, Resolutions};
pub(crate) use stationed::Stations;
pub(crate) use uid::Uid;
pub(crate) use value::Value;
