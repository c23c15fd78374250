//! SXF is Japan's exchange format for CAD drawings, in which a contractor delivers a completion plan. A drawing is
//! encoded as P21 or SFC, and has its attributes in a SAF beside it. [`read()`] imports one, the `write_*` functions
//! export one, and [`inspect`] is all that a check needs.
//!
//! | module | its job |
//! |---|---|
//! | `read`, `write` | turn a drawing and its SAF into features, and features into both |
//! | `mapping` | says what becomes a column and what an extra, for both directions |
//! | `p21`, `sfc`, `saf` | encode and decode one kind of file each |
//! | `step` | has the syntax and the header that P21 and SFC share |
//! | `drawing` | is the model of a drawing, whatever its encoding |
//!
//! The official specification was not to hand, so no module cites it. `docs/sxf.md` says what was used in its place.

mod drawing;
mod mapping;
mod p21;
mod read;
mod saf;
#[cfg(test)]
pub(crate) mod samples;
mod sfc;
mod step;
#[cfg(test)]
mod tests;
mod write;

pub(crate) use self::read::{CurveKind, Fault, FaultKind, Inspector, Provenance, inspect, read, recognise};
pub(crate) use self::write::{write_p2z, write_p21, write_sfc, write_sfz};
use crate::message::Message;

/// The name of the sheet in the drawings that we write.
const SHEET_NAME: &str = "完成平面図";

// Warnings that the P21 and SFC readers share.
const ARROWHEADS: Message = message!("sxf-left-out-arrowheads");
const UNKNOWN_ELEMENTS: Message = message!("sxf-left-out-unknown-elements");
const UNUSED_OUTLINES: Message = message!("sxf-left-out-unused-outlines");
