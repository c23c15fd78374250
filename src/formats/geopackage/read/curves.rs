//! Converts WKB that holds arcs or triangles into plain lines and polygons.
//!
//! QGIS can save circular strings, compound curves and TINs in a GeoPackage, but the ledger holds only the linear
//! types. The reader comes here when a geometry is not one of those.

use std::f64::consts::TAU;

use crate::message::{Error, Result};
use crate::model::bytes::Cursor;
use crate::model::limits;
use crate::model::number::Maths;
use crate::model::{Position, Shape};

/// Returns the shape with no chord further from its arc than `tolerance`, which is in the unit of the coordinates.
pub(super) fn linearize(wkb: &[u8], tolerance: f64) -> Result<Shape> {
    Linearizer { input: Cursor(wkb), tolerance, vertices_left: limits::CURVE_VERTICES }.shape(0)
}

struct Linearizer<'a> {
    input: Cursor<'a>,
    tolerance: f64,
    vertices_left: usize,
}

#[derive(Clone, Copy)]
struct Layout {
    little_endian: bool,
    has_z: bool,
    has_m: bool,
}

impl Linearizer<'_> {
    fn shape(&mut self, depth: usize) -> Result<Shape> {
        let little_endian = match self.input.byte()? {
            order @ (0 | 1) if depth < limits::COLLECTION_DEPTH => order == 1,
            _ => return Err(Error::input(message!("gis-not-wkb"))),
        };
        let code = self.number(little_endian)?;
        let layout = Layout { little_endian, has_z: (code / 1000) & 1 != 0, has_m: (code / 1000) & 2 != 0 };
        let line = |linearizer: &mut Self| match linearizer.shape(depth + 1)? {
            Shape::LineString(line) => Ok(line),
            _ => Err(Error::input(message!("gis-bad-curve-part"))),
        };
        let polygon = |linearizer: &mut Self| match linearizer.shape(depth + 1)? {
            Shape::Polygon(rings) => Ok(rings),
            _ => Err(Error::input(message!("gis-bad-surface-part"))),
        };
        Ok(match if code < 4000 { code % 1000 } else { 0 } {
            1 => Shape::Point(self.position(layout)?),
            2 => Shape::LineString(self.path(layout)?),
            // Polygon, Triangle
            3 | 17 => Shape::Polygon(self.list(layout, |linearizer| linearizer.path(layout))?),
            4 => Shape::MultiPoint(self.list(layout, |linearizer| Ok(linearizer.shape(depth + 1)?.points()))?.concat()),
            // MultiLineString, MultiCurve
            5 | 11 => Shape::MultiLineString(self.list(layout, line)?),
            // MultiPolygon, MultiSurface, PolyhedralSurface, TIN
            6 | 12 | 15 | 16 => Shape::MultiPolygon(self.list(layout, polygon)?),
            7 => Shape::Collection(self.list(layout, |linearizer| linearizer.shape(depth + 1))?),
            // CircularString
            8 => Shape::LineString(self.arcs(layout)?),
            // CompoundCurve
            9 => {
                let mut joined = self.list(layout, line)?.concat();
                joined.dedup();
                Shape::LineString(joined)
            }
            // CurvePolygon
            10 => Shape::Polygon(self.list(layout, line)?),
            _ => return Err(Error::input(message!("gis-unknown-wkb-type", code = code))),
        })
    }

    fn number(&mut self, little_endian: bool) -> Result<u32> {
        self.input.array().map(if little_endian { u32::from_le_bytes } else { u32::from_be_bytes })
    }

    fn list<T>(&mut self, layout: Layout, read: impl Fn(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        (0..self.number(layout.little_endian)?).map(|_| read(self)).collect()
    }

    fn position(&mut self, layout: Layout) -> Result<Position> {
        let mut real =
            || self.input.array().map(if layout.little_endian { f64::from_le_bytes } else { f64::from_be_bytes });
        let position = Position::east_north(real()?, real()?).with_height(layout.has_z.then(&mut real).transpose()?);
        layout.has_m.then(real).transpose().map(|_| position)
    }

    fn path(&mut self, layout: Layout) -> Result<Vec<Position>> {
        self.list(layout, |linearizer| linearizer.position(layout))
    }

    fn arcs(&mut self, layout: Layout) -> Result<Vec<Position>> {
        let points = self.path(layout)?;
        if !points.is_empty() && points.len() % 2 == 0 {
            return Err(Error::input(message!("gis-incomplete-arc")));
        }
        let mut line: Vec<Position> = points.first().copied().into_iter().collect();
        for arc in points.windows(3).step_by(2) {
            let circle = Circle::through(arc[0], arc[1], arc[2]);
            for half in arc.windows(2) {
                if let Some(circle) = circle {
                    self.add_between(circle, half[0], half[1], &mut line)?;
                }
                line.push(half[1]);
            }
        }
        Ok(line)
    }

    /// Adds the vertices strictly between two points of a circle.
    fn add_between(&mut self, circle: Circle, from: Position, to: Position, line: &mut Vec<Position>) -> Result<()> {
        let Circle { centre, turn } = circle;
        let angle = |position: Position| (position.north - centre.north).arc_tangent_over(position.east - centre.east);
        let (radius, start) = (centre.distance_to(from), angle(from));
        let sweep = (turn * (angle(to) - start)).rem_euclid(TAU);
        // A chord over the angle a strays at most r a² / 8 from its arc.
        let pieces = (sweep / (8.0 * self.tolerance / radius).sqrt()).ceil() as usize;
        self.vertices_left = self
            .vertices_left
            .checked_sub(pieces)
            .ok_or_else(|| Error::input(message!("gis-too-many-arc-vertices", limit = limits::CURVE_VERTICES)))?;
        line.extend((1..pieces).map(|piece| {
            let share = piece as f64 / pieces as f64;
            let (sin, cos) = (start + turn * sweep * share).sine_cosine();
            Position { east: centre.east + radius * cos, north: centre.north + radius * sin, ..from.towards(to, share) }
        }));
        Ok(())
    }
}

#[derive(Clone, Copy)]
struct Circle {
    centre: Position,
    /// 1 for counter-clockwise, -1 for clockwise.
    turn: f64,
}

impl Circle {
    /// `None` where the points lie on one line.
    fn through(start: Position, middle: Position, end: Position) -> Option<Self> {
        if start.distance_to(end) == 0.0 {
            return Some(Self { centre: start.towards(middle, 0.5), turn: 1.0 });
        }
        let [(ax, ay), (bx, by)] = [middle, end].map(|point| (point.east - start.east, point.north - start.north));
        let (cross, a2, b2) = (ax * by - ay * bx, ax * ax + ay * ay, bx * bx + by * by);
        let (east, north) = ((by * a2 - ay * b2) / (2.0 * cross), (ax * b2 - bx * a2) / (2.0 * cross));
        let centre = Position::east_north(start.east + east, start.north + north);
        (cross.abs() > 1e-9 * (a2 * b2).sqrt()).then_some(Self { centre, turn: cross.signum() })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn header(code: u32, count: usize) -> Vec<u8> {
        [&[1][..], &code.to_le_bytes(), &(count as u32).to_le_bytes()].concat()
    }

    fn curve(code: u32, points: &[[f64; 2]]) -> Vec<u8> {
        header(code, points.len()).into_iter().chain(points.iter().flatten().flat_map(|n| n.to_le_bytes())).collect()
    }

    #[test]
    fn a_half_disc_is_drawn_within_the_tolerance_in_either_direction() {
        for side in [1.0, -1.0] {
            let arc = curve(8, &[[100.0, 0.0], [60.0, 80.0 * side], [-100.0, 0.0]]);
            let wkb = [header(10, 1), header(9, 2), arc, curve(2, &[[-100.0, 0.0], [100.0, 0.0]])].concat();
            let shape = linearize(&wkb, 0.004).unwrap();
            let ring = shape.paths()[0];
            assert_eq!(ring.first(), ring.last());
            for chord in ring[..ring.len() - 1].windows(2) {
                let middle = chord[0].towards(chord[1], 0.5);
                assert!((0.0..=0.004).contains(&(100.0 - middle.distance_to(Position::default()))));
                assert!(middle.north * side > 0.0);
            }
        }
    }

    #[test]
    fn a_full_circle_and_a_straight_arc_have_their_lengths() {
        let length = |points| linearize(&curve(8, points), 0.004).unwrap().length_m();
        assert!((length(&[[0.0, 0.0], [20.0, 0.0], [0.0, 0.0]]) - TAU * 10.0).abs() < 0.01);
        assert_eq!(length(&[[0.0, 0.0], [1.0, 0.0], [5.0, 0.0]]), 5.0);
    }

    #[test]
    fn an_arc_of_endless_vertices_is_refused() {
        assert!(linearize(&curve(8, &[[0.0, 0.0], [1e18, 0.0], [0.0, 0.0]]), 0.004).is_err());
    }
}
