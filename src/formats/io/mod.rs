//! What every format needs in order to read and write: sources on the disk or in a zip, text in any encoding, XML, and
//! output files that appear whole or not at all. Nothing here knows a format.

pub(crate) mod draft;
pub(crate) mod output;
pub(crate) mod source;
pub(crate) mod text;
pub(crate) mod xml;
