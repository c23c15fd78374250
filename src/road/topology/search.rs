//! This module searches an `rstar` tree for what lies near a segment. Searching by the segment's box would take in far
//! too much along a long diagonal. The topology and the checks of gaps and overlaps use it.

use rstar::{AABB, RTreeObject, SelectionFunction};

use crate::model::Position;

pub(crate) fn point(position: Position) -> [f64; 2] {
    [position.east, position.north]
}

/// Selects whatever has a box within reach of the segment, and a little more.
pub(crate) struct NearSegment {
    pub start: Position,
    pub end: Position,
    pub reach_m: f64,
}

impl<T: RTreeObject<Envelope = AABB<[f64; 2]>>> SelectionFunction<T> for NearSegment {
    fn should_unpack_parent(&self, envelope: &AABB<[f64; 2]>) -> bool {
        let Self { start, end, reach_m } = *self;
        let ([west, south], [east, north]) = (envelope.lower(), envelope.upper());
        if west - reach_m > start.east.max(end.east)
            || east + reach_m < start.east.min(end.east)
            || south - reach_m > start.north.max(end.north)
            || north + reach_m < start.north.min(end.north)
        {
            return false;
        }
        // Both sides are distances across the segment, times its length.
        let (run, rise) = (end.east - start.east, end.north - start.north);
        let to_centre = run * ((south + north) / 2.0 - start.north) - rise * ((west + east) / 2.0 - start.east);
        to_centre.abs() <= run.abs() * ((north - south) / 2.0 + reach_m) + rise.abs() * ((east - west) / 2.0 + reach_m)
    }

    fn should_unpack_leaf(&self, leaf: &T) -> bool {
        SelectionFunction::<T>::should_unpack_parent(self, &leaf.envelope())
    }
}
