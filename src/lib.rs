//! A versioned GeoPackage for Japanese road data.
#![allow(dead_code, unused_imports)]

mod api;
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

pub use api::{ExportOptions, ExportReport, ImportOptions, ImportReport, Ledger, LocateOptions, Record};
#[doc(hidden)]
pub use cli::run as run_command_line;
pub use ledger::Selection;
pub use model::error::{Error, ErrorKind, Result};
pub use model::value::Value;
pub use road::{Location, Place};
