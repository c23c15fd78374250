//! Plain GeoPackages: anyone's to read, and one without history to write.

mod curves;
mod derived;
mod read;
mod write;

pub(crate) use read::{read, recognise};
pub(crate) use write::write;
