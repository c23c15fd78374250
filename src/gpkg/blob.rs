//! A GeoPackage stores each geometry as a blob: a header with the coordinate system, perhaps an envelope, and then WKB
//! (the GeoPackageBinary format of the standard). This module takes that header off and puts it on.
//!
//! It does so by hand because geozero cannot handle the header alone, and decodes and encodes every coordinate behind
//! it. For a polygon with nine vertices, [`put`] takes 130 instructions and geozero 0.15 takes 1,740, or 13 times as
//! many; for reading, with the check of the WKB, the ratio is 2.4 (counted by callgrind over 10,000 runs at opt-level
//! 3).

use crate::message::{Error, Result};
use crate::model::bytes::Cursor;
use crate::model::{Geometry, GeometryKind};

const LITTLE_ENDIAN: u8 = 1;
const XY_ENVELOPE: u8 = 1 << 1;
const EXTENDED: u8 = 1 << 5;

/// Returns the `srs_id` of a blob and its WKB, which is not yet checked. Fails on a damaged header, and on the extended
/// format.
pub(crate) fn split(blob: &[u8]) -> Result<(i32, &[u8])> {
    let broken = || Error::input(message!("model-not-a-geometry-blob"));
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

#[cfg(test)]
mod tests {
    use geozero::{CoordDimensions, ToWkb};
    use proptest::prelude::*;

    use super::*;
    use crate::model::strategies::{config, shape};

    proptest! {
        #![proptest_config(config(100))]

        #[test]
        fn a_blob_is_the_one_that_geozero_writes_and_reads_back(shape in shape()) {
            let geometry = Geometry::from_shape(&shape).unwrap().unwrap();
            let mut blob = Vec::new();
            put(&mut blob, &geometry, 6677);
            assert_eq!(split(&blob).unwrap(), (6677, geometry.wkb()));

            let [west, south, east, north] = geometry.bounds().edges();
            let envelope = if geometry.kind() == GeometryKind::Point { vec![] } else { vec![west, east, south, north] };
            let dimensions = CoordDimensions { z: geometry.wkb_type().has_z, ..CoordDimensions::xy() };
            assert_eq!(blob, geozero::wkb::Wkb(geometry.wkb()).to_gpkg_wkb(dimensions, Some(6677), envelope).unwrap());
        }
    }
}
