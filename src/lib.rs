//! A versioned GeoPackage for Japanese road data: J-LandXML, SXF and JPGIS go in, and any version comes out in any of them.
//!
//! ```
//! use roadledger::{ImportOptions, Ledger, LocateOptions, Place};
//!
//! # let folder = tempfile::tempdir()?;
//! # let path = folder.path().join("ledger.gpkg");
//! let mut ledger = Ledger::create(path, None)?;
//! ledger.import("examples/design.xml", &ImportOptions::default())?;
//!
//! // A brake at No.14+10 skips five metres.
//! let place = Place::Station { station: "No.17+5", offset_m: 0.0 };
//! assert_eq!(ledger.locate(place, &LocateOptions::default())?.distance, 340.0);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

// It comes first so that its `message!` is known in all the others.
#[macro_use]
mod message;

mod api;
mod check;
#[cfg(feature = "cli")]
mod cli;
mod formats;
#[cfg(fuzzing)]
#[doc(hidden)]
pub mod fuzzing;
mod gpkg;
mod ledger;
mod model;
mod report;
mod road;
mod sync;
mod view;

pub use api::{
    Catalogue, CheckFormat, CheckOptions, CheckReport, ExportOptions, ExportReport, Finding, ImportOptions,
    ImportReport, Ledger, LocateOptions, Progress, Record, Report, ReportOptions, ReportTable, Settings, Severity,
    SxfVersion,
};
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::run as run_command_line;
pub use ledger::Selection;
pub use message::{Conflict, Error, ErrorKind, Language, Message, Result, Side};
pub use model::value::Value;
pub use road::{Location, Place};
