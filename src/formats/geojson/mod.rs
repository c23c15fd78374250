//! Reads and writes GeoJSON as RFC 7946 defines it, and reads the older `crs` member too.
//!
//! An export holds every class in one FeatureCollection, in JGD2011 latitude and longitude. It adds foreign members
//! (section 6.1) with the types of the columns and its stamp, so that importing it gives back the same features.

mod read;
mod write;

pub(crate) use read::{read, recognise};
pub(crate) use write::{write, write_to};

/// The member in which our own files give each class's columns, whose types JSON cannot show.
const OUR_MEMBER: &str = "roadledger";
const RESERVED: [&str; 2] = [super::gis::CLASS, super::STAMP_NAME];
