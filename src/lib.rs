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
//!
//! The library does all that the `roadledger` program does, and prints nothing.
//!
//! | command | method of [`Ledger`] |
//! |---|---|
//! | `init`, `info`, `catalogue` | [`create`](Ledger::create), [`info`](Ledger::info), [`catalogue`](Ledger::catalogue) |
//! | `import`, `derive` | [`import`](Ledger::import), [`import_all`](Ledger::import_all), [`create_from_files`](Ledger::create_from_files), [`derive`](Ledger::derive) |
//! | `query` | [`query`](Ledger::query), or [`select`](Ledger::select) to count, walk or write features without holding them |
//! | `locate`, `export`, `report` | [`locate`](Ledger::locate), [`export`](Ledger::export), [`report`](Ledger::report) |
//! | `inspections` | [`inspections`](Ledger::inspections) |
//! | `totals`, `overlay`, `restation` | [`totals`](Ledger::totals), [`overlay`](Ledger::overlay), [`restation`](Ledger::restation) |
//! | `check` | [`check`](Ledger::check), [`check_files`](Ledger::check_files) |
//! | `status`, `diff`, `commit`, `restore` | [`status`](Ledger::status), [`diff`](Ledger::diff), [`commit`](Ledger::commit), [`restore`](Ledger::restore) |
//! | `log`, `tag`, `revert`, `verify` | [`log`](Ledger::log), [`tag`](Ledger::tag), [`revert`](Ledger::revert), [`verify`](Ledger::verify) |
//! | `attach`, `extract` | [`attach`](Ledger::attach), [`extract`](Ledger::extract) |
//! | `clone`, `sync`, `pull`, `push` | [`clone_hub`](Ledger::clone_hub), [`sync`](Ledger::sync), [`pull`](Ledger::pull), [`push`](Ledger::push) |
//!
//! Options may gain fields in later releases, so start from their `default()` and set what you need. Errors, warnings
//! and findings are [`Message`]s, which [`Message::text`] puts into English or Japanese. [`Settings`] takes a callback
//! for progress.
//!
//! # Features
//!
//! Both are on by default.
//!
//! - `cli` builds the program. A library user can leave it out, and clap with it.
//! - `s3` lets a hub be an S3 bucket, and brings in an HTTP client and the TLS stack. A folder needs neither.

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

pub use api::{AttachOptions, AttachReport, ExtractOptions, ExtractReport};
pub use api::{
    Catalogue, ChangeKind, CheckFormat, CheckOptions, CheckReport, ColumnChange, CommitOptions, CommitReport,
    CoordinateSystem, Counts, CrsOptions, CrsReport, DeriveOptions, DiffOptions, DiffReport, ExportOptions,
    ExportReport, FeatureChange, Finding, HubStatus, ImportOptions, ImportReport, ImportedFile, ImportedTable, Info,
    InspectionsOptions, InspectionsReport, LayerChange, Ledger, LocateOptions, LogEntry, LogOptions, OverlayOptions,
    OverlayReport, Progress, Record, RecordRef, Renumbered, Report, ReportOptions, ReportTable, Resolution,
    RestationOptions, RestationReport, RestoreOptions, RestoreReport, RevertOptions, RouteInfo, Selected, Settings,
    Severity, SourceFile, Status, Stretch, SxfVersion, SyncError, SyncOptions, SyncReport, TableFormat, TagReport,
    TotalsOptions, TotalsReport, VerifyReport, parse_number,
};
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::run as run_command_line;
pub use ledger::{Keep, Selection};
pub use message::{Conflict, Error, ErrorKind, Language, Message, Result, Side};
pub use model::value::Value;
pub use road::{Location, Place};
