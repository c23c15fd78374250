//! The GeoPackage geometry blob: a header, perhaps an envelope, then WKB.

use crate::message::{Error, Result};
use crate::model::bytes::Cursor;
use crate::model::{Geometry, GeometryKind};

const LITTLE_ENDIAN: u8 = 1;
const XY_ENVELOPE: u8 = 1 << 1;
const EXTENDED: u8 = 1 << 5;

/// A blob's system and its WKB, which is not yet checked.
pub(crate) fn split(blob: &[u8]) -> Result<(i32, &[u8])> {
    let broken = || Error::input("the geometry is not a GeoPackage blob");
    let mut input = Cursor(blob);
    let Ok([b'G', b'P', 0, flags]) = input.array() else { return Err(broken()) };
    let srs_id = input.array().map(if flags & LITTLE_ENDIAN != 0 { i32::from_le_bytes } else { i32::from_be_bytes })?;
    let envelope = [0, 32, 48, 48, 64].get(usize::from(flags >> 1 & 7)).filter(|_| flags & EXTENDED == 0);
    input.take(*envelope.ok_or_else(broken)?)?;
    Ok((srs_id, input.0))
}

/// Appends the blob of a geometry. Points get no envelope, as from GDAL.
pub(crate) fn put(out: &mut Vec<u8>, geometry: &Geometry, srs_id: i32) {
    let is_point = geometry.kind() == GeometryKind::Point;
    out.extend_from_slice(&[b'G', b'P', 0, if is_point { LITTLE_ENDIAN } else { LITTLE_ENDIAN | XY_ENVELOPE }]);
    out.extend_from_slice(&srs_id.to_le_bytes());
    if !is_point {
        let bounds = geometry.bounds();
        for edge in [bounds.west, bounds.east, bounds.south, bounds.north] {
            out.extend_from_slice(&edge.to_le_bytes());
        }
    }
    out.extend_from_slice(geometry.wkb());
}
