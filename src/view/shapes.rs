//! Every shape of a page, packed as steps in millimetres, and thinned if there are too many vertices.
//!
//! The numbers of shapes, parts and vertices come first. A shape is its number of parts; a part is its number of
//! vertices times four plus its kind, then each vertex as a step east and north from the one before.

use std::borrow::Cow;

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use geo::Simplify;

use crate::message::Warnings;
use crate::model::bytes::{put_signed, put_varint};
use crate::model::{Position, Shape};

/// The tolerances that thinning tries in turn.
const TOLERANCES_M: [f64; 7] = [0.005, 0.02, 0.05, 0.2, 0.5, 2.0, 10.0];
/// A longer path is thinned piece by piece, which bounds the worst case of the algorithm.
const PIECE_VERTICES: usize = 256;
/// Keeps the steps within the whole numbers that JavaScript holds exactly.
const REACH_MM: f64 = 1e15;

type Vertex = [i64; 2];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Kind {
    Point = 0,
    Line = 1,
    /// Without its first vertex again.
    Ring = 2,
}

/// A shape in plan, to a millimetre.
#[derive(Debug, Default, PartialEq)]
pub(super) struct Outline(Vec<(Kind, Vec<Vertex>)>);

impl Outline {
    pub fn of(shape: Option<&Shape>) -> Self {
        let Some(shape) = shape else { return Self::default() };
        let rings = shape.polygons().into_iter().flatten().map(|ring| match &ring[..] {
            [open @ .., last] if open.first() == Some(last) => part(Kind::Ring, open),
            open => part(Kind::Ring, open),
        });
        let lines = shape.lines().into_iter().map(|line| part(Kind::Line, line));
        let points = shape.points().into_iter().map(|point| part(Kind::Point, &[point]));
        Self(rings.chain(lines).chain(points).filter(|(_, vertices)| !vertices.is_empty()).collect())
    }

    pub fn of_triangles(triangles: &[[Position; 3]]) -> Self {
        Self(triangles.iter().map(|corners| part(Kind::Ring, corners)).collect())
    }

    fn vertices(&self) -> usize {
        self.0.iter().map(|(_, vertices)| vertices.len()).sum()
    }
}

fn part(kind: Kind, path: &[Position]) -> (Kind, Vec<Vertex>) {
    let millimetres = |metres: f64| (metres * 1000.0).round().clamp(-REACH_MM, REACH_MM) as i64;
    (kind, path.iter().map(|position| [position.east, position.north].map(millimetres)).collect())
}

#[derive(Default)]
pub(super) struct Shapes {
    outlines: Vec<Outline>,
    pub vertices: usize,
}

impl Shapes {
    /// Returns the shape's number.
    pub fn add(&mut self, outline: Outline) -> usize {
        self.vertices += outline.vertices();
        self.outlines.push(outline);
        self.outlines.len() - 1
    }

    pub fn is(&self, number: usize, outline: &Outline) -> bool {
        self.outlines.get(number) == Some(outline)
    }

    /// Returns Base64.
    pub fn pack(self, vertex_budget: usize, notes: &mut Warnings) -> String {
        let parts = || self.outlines.iter().flat_map(|outline| &outline.0);
        let mut paths: Vec<Cow<[Vertex]>> = parts().map(|(_, vertices)| vertices.into()).collect();
        let count = |paths: &[Cow<[Vertex]>]| paths.iter().map(|path| path.len()).sum::<usize>();
        let mut used_m = None;
        for tolerance_m in TOLERANCES_M {
            if count(&paths) <= vertex_budget {
                break;
            }
            paths = parts().map(|(kind, vertices)| thinned(*kind, vertices, 1000.0 * tolerance_m)).collect();
            used_m = Some(tolerance_m).filter(|_| count(&paths) < self.vertices);
        }
        if let Some(metres) = used_m {
            notes.note(message!("view-lines-thinned", metres = metres));
        }

        let mut bytes = Vec::new();
        for total in [self.outlines.len(), paths.len(), count(&paths)] {
            put_varint(&mut bytes, total as u64);
        }
        let (mut paths, mut last) = (paths.iter(), [0, 0]);
        for outline in &self.outlines {
            put_varint(&mut bytes, outline.0.len() as u64);
            for ((kind, _), path) in outline.0.iter().zip(&mut paths) {
                put_varint(&mut bytes, (path.len() as u64) << 2 | *kind as u64);
                for vertex in path.iter() {
                    put_signed(&mut bytes, vertex[0] - last[0]);
                    put_signed(&mut bytes, vertex[1] - last[1]);
                    last = *vertex;
                }
            }
        }
        STANDARD.encode(bytes)
    }
}

/// Douglas and Peucker's method. A ring keeps enough corners to stay an area.
fn thinned(kind: Kind, path: &[Vertex], tolerance_mm: f64) -> Cow<'_, [Vertex]> {
    if path.len() <= 4 {
        return path.into();
    }
    let step = if kind == Kind::Ring { (path.len() / 3).min(PIECE_VERTICES) } else { PIECE_VERTICES };
    let mut kept = vec![path[0]];
    for start in (0..path.len() - 1).step_by(step) {
        let piece = &path[start..path.len().min(start + step + 1)];
        let line: geo::LineString = piece.iter().map(|[east, north]| (*east as f64, *north as f64)).collect();
        kept.extend(line.simplify_idx(tolerance_mm).into_iter().skip(1).map(|index| piece[index]));
    }
    kept.into()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::model::strategies::config;

    fn packed(shape: &Shape, vertex_budget: usize) -> (Vec<u8>, Warnings) {
        let (mut shapes, mut notes) = (Shapes::default(), Warnings::default());
        shapes.add(Outline::of(Some(shape)));
        (STANDARD.decode(shapes.pack(vertex_budget, &mut notes)).unwrap(), notes)
    }

    #[test]
    fn a_ring_is_packed_as_steps_without_its_closing_vertex() {
        let ring = [(0.001, 0.002), (0.004, 0.002), (0.004, -0.001), (0.001, 0.002)];
        let (bytes, notes) = packed(&Shape::Polygon(vec![ring.map(|(x, y)| Position::east_north(x, y)).to_vec()]), 3);
        // In zigzag form, 1 is 2, 3 is 6 and -3 is 5.
        assert_eq!(bytes, [1, 1, 3, 1, 3 * 4 + 2, 2, 4, 6, 0, 0, 5]);
        assert_eq!(notes.messages().len(), 0);
    }

    #[test]
    fn thinning_stops_at_the_first_tolerance_that_fits_and_says_so() {
        let zigzag = (0..100).map(|step| Position::east_north(f64::from(step), f64::from(step % 2) * 0.03));
        let (bytes, notes) = packed(&Shape::LineString(zigzag.collect()), 10);
        assert_eq!(bytes[..3], [1, 1, 2]);
        assert_eq!(notes.lines(), ["Lines are thinned, and stray by up to 0.05 m."]);
    }

    proptest! {
        #![proptest_config(config(20))]

        #[test]
        fn a_thinned_ring_stays_an_area_within_the_tolerance(
            norths in prop_oneof![5..8usize, 8..1000usize].prop_flat_map(|count| prop::collection::vec(0..80i64, count))
        ) {
            let place = |[east, north]: Vertex| Position::east_north(east as f64, north as f64);
            let ring: Vec<Vertex> = (0..).zip(norths).map(|(step, north)| [10 * step, north]).collect();
            let thin = thinned(Kind::Ring, &ring, 50.0);
            prop_assert!((3..=ring.len()).contains(&thin.len()));
            for vertex in &ring {
                let is_near =
                    |ends: &[Vertex]| place(*vertex).distance_to_segment(place(ends[0]), place(ends[1])) <= 50.0;
                prop_assert!(thin.windows(2).any(is_near));
            }
        }
    }
}
