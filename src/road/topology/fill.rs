//! Rings that are swept along a road or traced around a surface may overlap or cross themselves. This module turns them
//! into valid polygons with the `geo` crate's overlay.

use geo::BooleanOps;
use geo::algorithm::bool_ops::{FillRule, OpType};

use crate::model::Position;
use crate::model::geometry::shape::{Rings, geo_polygon};

/// Returns the valid polygons that closed rings enclose by the non-zero winding rule. Vertices move by up to a
/// billionth of the extent, and lose their heights.
pub(in crate::road) fn polygons_within(rings: impl Iterator<Item = Vec<Position>>) -> Vec<Rings> {
    let subject: geo::MultiPolygon = rings.map(|ring| geo_polygon(&[ring])).collect();
    let union = subject.boolean_op_with_fill_rule(&geo::MultiPolygon::empty(), OpType::Union, FillRule::NonZero);
    rings_of(&union)
}

pub(super) fn rings_of(areas: &geo::MultiPolygon) -> Vec<Rings> {
    let path = |ring: &geo::LineString| ring.coords().map(|at| Position::east_north(at.x, at.y)).collect();
    areas.iter().map(|area| [area.exterior()].into_iter().chain(area.interiors()).map(path).collect()).collect()
}
