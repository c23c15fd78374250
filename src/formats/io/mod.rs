//! Holds what every format needs in order to read and write, and knows no format itself.
//!
//! Input comes as a `Source`, on the disk or in a zip, which `text` decodes and `xml` parses. Features pass through the
//! traits of `stream`, and `output` writes files that appear whole or not at all.

pub(super) mod choices;
pub(crate) mod collected;
pub(crate) mod draft;
pub(crate) mod output;
pub(crate) mod patience;
pub(crate) mod source;
pub(super) mod stamp;
pub(super) mod stream;
pub(crate) mod text;
pub(crate) mod xml;
mod zip_error;

/// Tells whether a file is a ledger, which no output may replace and no search for inputs may pick up.
///
/// The caller supplies it, because the formats do not know what a ledger looks like.
pub(crate) type IsLedger = fn(&std::path::Path) -> bool;
