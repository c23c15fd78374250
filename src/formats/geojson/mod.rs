//! GeoJSON, as RFC 7946 has it and with the older `crs` member.

mod geometry;
mod members;
mod read;
mod write;

pub(crate) use read::{read, recognise};
pub(crate) use write::{write, write_to};

/// The member in which our own files give each class's columns, whose types JSON cannot show.
const OUR_MEMBER: &str = "roadledger";
const RESERVED: [&str; 1] = [super::gis::CLASS];
