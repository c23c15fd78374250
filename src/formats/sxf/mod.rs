//! SXF drawings and road completion plans: P21 or SFC, with a SAF for their attributes.
//!
//! Reading goes from `p21` or `sfc` to a `drawing`, which `plan` joins with its `saf`, `expand` flattens and
//! `convert` turns into features. Writing goes from features through `compose` to the same `drawing`.

mod attributes;
mod boundaries;
mod carried;
mod codes;
mod compose;
mod convert;
mod curve;
mod describe;
mod drawing;
mod drawn;
mod expand;
mod fit;
mod forms;
mod found;
mod header;
mod kept;
mod limits;
mod p21;
mod plan;
mod plane;
mod read;
mod saf;
#[cfg(test)]
pub(crate) mod samples;
mod sfc;
mod step;
mod style;
mod subject;
mod tag;
#[cfg(test)]
mod tests;
mod write;

pub(crate) use found::{Curvature, Fault, FaultKind, Found, Trace};
pub(crate) use read::{inspect, read, recognise};
pub(crate) use write::{write_p2z, write_p21, write_sfc, write_sfz};

const SHEET_NAME: &str = "完成平面図";

const ARROWHEADS: &str = "left out: arrowheads of dimensions and leaders";
const UNKNOWN_ELEMENTS: &str = "left out: elements of kinds that SXF does not have";
const UNUSED_OUTLINES: &str = "left out: composite curves that bound no hatch";
