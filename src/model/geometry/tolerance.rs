//! This module tells whether two geometries are the same shape, drawn with other vertices or rounded another way.
//! Imports and merges ask it so that a trip through a file format does not count as an edit. It also measures how far a
//! shape has moved, for a diff.

use crate::model::geometry::shape::{path_length_m, segments};
use crate::model::{Geometry, Position, Shape};

/// How far two shapes may differ and still be one.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Tolerance {
    pub tolerance_m: f64,
    /// Whether the second shape may have come through a format that is flat.
    pub may_lose_heights: bool,
}

impl Tolerance {
    /// Forgives only what differs between two computers' arithmetic.
    pub const COMPUTED: Self = Self { tolerance_m: 1e-7, may_lose_heights: false };
    /// Forgives what writing a file and reading it again can do.
    pub const EXPORTED: Self = Self { tolerance_m: 1e-3, may_lose_heights: true };

    /// Whether the two are the same within the tolerance. A ring may start anywhere and run either way, but a line has
    /// a direction. Two missing geometries are the same.
    pub fn holds(self, first: Option<&Geometry>, second: Option<&Geometry>) -> bool {
        let (Some(first), Some(second)) = (first, second) else { return first.is_none() && second.is_none() };
        if first.wkb() == second.wkb() {
            return true;
        }
        let (own, other) = (first.wkb_type(), second.wkb_type());
        let lost_more_than_allowed = !self.may_lose_heights && (own.has_z != other.has_z || own.has_m);
        let edges = |geometry: &Geometry| geometry.bounds().edges();
        let boxes_agree = edges(first).into_iter().zip(edges(second)).all(|(a, b)| (a - b).abs() <= self.tolerance_m);
        if !boxes_agree || lost_more_than_allowed || (other.has_z && !own.has_z) || other.has_m {
            return false;
        }
        let (first, second) = (first.shape(), second.shape());
        self.parts_agree(&first, &second) && self.lies_on(&first, &second) && self.lies_on(&second, &first)
    }

    fn parts_agree(self, first: &Shape, second: &Shape) -> bool {
        let counts =
            |shape: &Shape| (shape.points().len(), shape.lines().len(), shape.polygons().len(), shape.paths().len());
        let length = |shape: &Shape| shape.paths().into_iter().map(path_length_m).sum::<f64>();
        let slack = 2.0 * self.tolerance_m * first.positions().count().max(second.positions().count()) as f64;
        let start_together = |(a, b): (&[Position], &[Position])| {
            a.first().zip(b.first()).is_none_or(|(a, b)| a.distance_to(*b) <= self.tolerance_m)
        };
        counts(first) == counts(second)
            && (length(first) - length(second)).abs() <= slack
            && first.lines().into_iter().zip(second.lines()).all(start_together)
    }

    fn lies_on(self, shape: &Shape, other: &Shape) -> bool {
        let segments = outline(other);
        let mut last = 0;
        // Two outlines can each have their vertices on the other, and still run different ways between them.
        let middle = |(start, end): (Position, Position)| start.towards(end, 0.5).with_height(None);
        shape.positions().chain(outline(shape).into_iter().map(middle)).all(|vertex| {
            // The next vertex is nearly always by the next segment, on one side or the other.
            let outwards = (0..segments.len())
                .map(|step| if step % 2 == 0 { last + step / 2 } else { last + segments.len() - step.div_ceil(2) });
            let found = outwards.map(|index| index % segments.len()).find(|index| {
                let (start, end) = segments[*index];
                let nearest = start.towards(end, vertex.share_along(start, end));
                let level_with = |other: Position| {
                    vertex.distance_to(other) <= self.tolerance_m
                        && vertex.height.zip(other.height).is_none_or(|(a, b)| (a - b).abs() <= self.tolerance_m)
                };
                [nearest, start, end].into_iter().any(level_with)
            });
            found.inspect(|index| last = *index).is_some()
        })
    }
}

fn outline(shape: &Shape) -> Vec<(Position, Position)> {
    shape.paths().into_iter().flat_map(segments).collect()
}

/// How far a shape has moved: the greatest distance from a vertex of either to the other's outline, ignoring heights.
pub(crate) fn greatest_move_m(before: &Shape, after: &Shape) -> f64 {
    let one_way = |shape: &Shape, other: &Shape| {
        let corner = |position: Position| [position.east, position.north];
        let lines =
            outline(other).into_iter().map(|(start, end)| rstar::primitives::Line::new(corner(start), corner(end)));
        let tree = rstar::RTree::bulk_load(lines.collect());
        let distance = |vertex: Position| {
            let position = |[east, north]: [f64; 2]| Position::east_north(east, north);
            tree.nearest_neighbor(corner(vertex))
                .map_or(0.0, |line| vertex.distance_to_segment(position(line.from), position(line.to)))
        };
        shape.positions().map(distance).fold(0.0, f64::max)
    };
    one_way(before, after).max(one_way(after, before))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn path(corners: &[(f64, f64)]) -> Vec<Position> {
        corners.iter().map(|(east, north)| Position::east_north(*east, *north)).collect()
    }

    fn alike(first: &Shape, second: &Shape) -> bool {
        Tolerance::EXPORTED
            .holds(Geometry::from_shape(first).unwrap().as_ref(), Geometry::from_shape(second).unwrap().as_ref())
    }

    #[test]
    fn a_ring_may_be_turned_rounded_flattened_and_cut_but_not_moved() {
        let flat = path(&[(0., 0.), (10., 0.), (10., 10.), (4., 6.), (0., 10.), (0., 0.)]);
        let stored = Shape::Polygon(vec![flat.iter().map(|corner| corner.with_height(5.0)).collect()]);
        let redrawn = |notch: f64| {
            Shape::Polygon(vec![path(&[
                (10., 10.),
                (10., 0.0004),
                (5., 0.),
                (0., 0.),
                (0., 10.),
                (4., notch),
                (10., 10.),
            ])])
        };
        assert!(alike(&stored, &redrawn(6.0)));
        assert!(!alike(&stored, &redrawn(6.01)));
        assert!(!alike(&redrawn(6.0), &stored), "new heights are a change");
    }

    #[test]
    fn a_reversed_line_is_another_line() {
        assert!(!alike(
            &Shape::LineString(path(&[(0., 0.), (9., 0.)])),
            &Shape::LineString(path(&[(9., 0.), (0., 0.)]))
        ));
    }

    #[test]
    fn a_move_is_that_of_the_vertex_that_went_farthest() {
        let (before, after) = (path(&[(0., 0.), (10., 0.)]), path(&[(0., 0.), (5., 1.), (13., 4.)]));
        assert_eq!(greatest_move_m(&Shape::LineString(before), &Shape::LineString(after)), 5.0);
    }

    #[test]
    fn a_gap_in_another_place_is_another_shape() {
        let with_gap = |from: u32, to: u32| {
            let text =
                format!("MULTIPOLYGON(((0 0,{from} 0,{from} 10,0 10,0 0)),(({to} 0,100 0,100 10,{to} 10,{to} 0)))");
            crate::model::geometry::wkt::parse(&text).unwrap()
        };
        assert!(!Tolerance::EXPORTED.holds(with_gap(20, 40).as_ref(), with_gap(60, 80).as_ref()));
    }
}
