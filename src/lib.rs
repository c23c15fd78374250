//! A versioned GeoPackage for Japanese road data.
#![allow(dead_code, unused_imports)]

mod check;
mod cli;
mod formats;
mod gpkg;
mod ledger;
mod model;
mod report;
mod road;
mod sync;
mod view;

pub use model::error::{Error, ErrorKind, Result};
pub use model::value::Value;
