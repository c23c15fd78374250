//! Reads a drawing and its SAF as features. `linked_drawing` opens the files, `expand` flattens the groups and parts,
//! and `convert` makes a stream of features, boundaries and faults from them. `import` and `inspect` are the two
//! consumers of that stream.

mod convert;
mod described_item;
mod event;
mod expand;
mod import;
mod inspect;
mod linked_drawing;

pub(crate) use self::event::{CurveKind, Fault, FaultKind, Provenance};
pub(crate) use self::import::read;
pub(crate) use self::inspect::{Inspector, inspect};
use crate::formats::Source;

/// Says whether a file that begins with `head` is an SXF drawing, or the start of one that was cut short.
pub(crate) fn recognise(source: &Source, head: &str) -> bool {
    let start = head.trim_start();
    let is_named_so = ["p21", "sfc"].contains(&source.extension().as_str());
    let is_drawing = ["SCADEC", "ASSOCIATIVE_DRAUGHTING", "/*SXF"].iter().any(|mark| head.contains(mark));
    // IFC and other STEP files begin the same way.
    (start.starts_with("ISO-10303-21") && (is_drawing || is_named_so))
        || (is_named_so && "ISO-10303-21".starts_with(start))
}
