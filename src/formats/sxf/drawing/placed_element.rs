//! Applies a placement to a primitive, and turns the result into a shape in metres. Reading does this to get a
//! feature's geometry. Writing does it too, to round each primitive as the file will hold it and to drop those with no
//! size.

use std::sync::Arc;

use super::budget::Budget;
use super::curve::Curve;
use super::plane::{Affine, Xy, round_degrees, round_fine, round_mm};
use super::{Fill, HatchLines, Outline, Primitive, Symbol, Text, Tiles};
use crate::message::{Error, Result};
use crate::model::{Position, Shape};

/// The pieces of a ring may miss each other by this much and still count as joined.
pub(crate) const JOIN_MM: f64 = 1.0;
const REACH_LIMIT_MM: f64 = 1e11;

/// A primitive in its final place, with the shape that it has there.
#[derive(Debug)]
pub(crate) struct PlacedElement {
    /// Rounded as a file holds it, so that writing and reading it changes nothing.
    pub primitive: Primitive,
    /// `None` where there are too few points to make one.
    pub shape: Option<Shape>,
    /// The ends of each gap in a ring. The shape closes it with a straight line.
    pub gaps: Vec<(Position, Position)>,
    /// Whether it had holes with too few points.
    pub has_lost_holes: bool,
}

impl PlacedElement {
    /// Moves `primitive` by `by`. Fails if it ends up absurdly far away, or needs too many vertices.
    pub fn new(primitive: &Primitive, by: &Affine, budget: &mut Budget) -> Result<Self> {
        let (primitive, shape) = match primitive {
            Primitive::Hatch(fill, outlines) => return Self::hatch(placed_fill(fill, by), outlines, by, budget),
            Primitive::Curve(pen, curve) => {
                let curve = curve.placed(by)?;
                let mut line = positions(&curve.points()?)?;
                budget.spend_on_vertices(line.len())?;
                if let [only] = line[..] {
                    line.push(only);
                }
                (
                    Primitive::Curve(pen.clone(), curve),
                    Some(line).filter(|line| !line.is_empty()).map(Shape::LineString),
                )
            }
            Primitive::Symbol(at, symbol) => {
                let at = by.point(*at).rounded();
                let scale = round_fine(symbol.scale * by.determinant().abs().sqrt());
                let symbol = Symbol { angle: by.along(symbol.angle).0, scale, ..symbol.clone() };
                (Primitive::Symbol(at, symbol), Some(Shape::Point(at.position())))
            }
            Primitive::Text(text) => {
                let text = placed_text(text, by);
                let anchor = text.at.position();
                (Primitive::Text(Box::new(text)), Some(Shape::Point(anchor)))
            }
        };
        Ok(Self { primitive, shape, gaps: Vec::new(), has_lost_holes: false })
    }

    fn hatch(fill: Fill, outlines: &[Arc<Outline>], by: &Affine, budget: &mut Budget) -> Result<Self> {
        let (mut placed, mut rings, mut gaps) = (Vec::new(), Vec::new(), Vec::new());
        for outline in outlines {
            let (curves, ring) = join(&outline.curves, by, &mut gaps, budget)?;
            if ring.len() >= 4 {
                placed.push(Arc::new(Outline { curves, pen: outline.pen.clone() }));
                rings.push(ring);
            } else if rings.is_empty() {
                break;
            }
        }
        let has_lost_holes = rings.len() < outlines.len();
        let shape = Some(rings).filter(|rings| !rings.is_empty()).map(Shape::Polygon);
        Ok(Self { primitive: Primitive::Hatch(fill, placed), shape, gaps, has_lost_holes })
    }
}

/// Converts points to metres. Fails if any lies further from the origin than a place on earth can.
pub(crate) fn positions(points: &[Xy]) -> Result<Vec<Position>> {
    if points.iter().all(|point| point.length() < REACH_LIMIT_MM) {
        Ok(points.iter().map(|point| point.position()).collect())
    } else {
        Err(Error::input(message!("sxf-too-far-away")).next(message!("sxf-too-far-away-next")))
    }
}

/// Places the pieces of a ring, and reverses those that run the wrong way. Returns the placed pieces and the closed
/// ring, and adds the ends of any gap to `gaps`.
pub(crate) fn join(
    pieces: &[Curve],
    by: &Affine,
    gaps: &mut Vec<(Position, Position)>,
    budget: &mut Budget,
) -> Result<(Vec<Curve>, Vec<Position>)> {
    let mut curves = Vec::with_capacity(pieces.len());
    budget.spend_on_vertices(pieces.len())?;
    for piece in pieces {
        match piece.placed(by)? {
            Curve::Arc(arc) if arc.is_whole() => curves.extend(arc.halves().map(Curve::Arc)),
            Curve::Polyline(points) if points.is_empty() => {}
            curve => curves.push(curve),
        }
    }
    let mut ring: Vec<Xy> = Vec::new();
    let mut extend = |ring: &mut Vec<Xy>, points: &[Xy]| {
        let ends = ring.last().copied().zip(points.first().copied());
        let is_joined = ends.is_some_and(|(end, start)| (end - start).length() <= JOIN_MM);
        gaps.extend(ends.filter(|_| !is_joined).map(|(end, start)| (end.position(), start.position())));
        ring.truncate(ring.len() - usize::from(is_joined));
        ring.extend_from_slice(points);
    };
    for index in 0..curves.len() {
        let mut points = curves[index].points()?;
        budget.spend_on_vertices(points.len())?;
        let reach = |point: Option<&Xy>, ends: &[Option<&Xy>]| {
            ends.iter().filter_map(|end| Some((*point? - *(*end)?).length())).fold(f64::MAX, f64::min)
        };
        let is_backwards = match (ring.last(), curves.get(1)) {
            (Some(end), _) => reach(points.last(), &[Some(end)]) + JOIN_MM < reach(points.first(), &[Some(end)]),
            (None, Some(next)) => {
                let next = next.points()?;
                let ends = [next.first(), next.last()];
                reach(points.first(), &ends) + JOIN_MM < reach(points.last(), &ends)
            }
            (None, None) => false,
        };
        if is_backwards {
            curves[index].reverse();
            points.reverse();
        }
        extend(&mut ring, &points);
    }
    if let Some(start) = ring.first().copied() {
        extend(&mut ring, &[start]);
    }
    Ok((curves, positions(&ring)?))
}

fn placed_text(text: &Text, by: &Affine) -> Text {
    let (angle, along, across) = by.along(text.angle);
    Text {
        at: by.point(text.at).rounded(),
        height: round_mm(text.height * across),
        width: round_mm(text.width * along),
        spacing: round_mm(text.spacing * along),
        angle,
        slant: round_fine(text.slant),
        ..text.clone()
    }
}

fn placed_fill(fill: &Fill, by: &Affine) -> Fill {
    let placed_lines = |lines: &HatchLines| {
        let (angle, _, across) = by.along(lines.angle);
        let (through, spacing) = (by.point(lines.through).rounded(), round_mm(lines.spacing * across));
        HatchLines { pen: lines.pen.clone(), through, spacing, angle }
    };
    let placed_step = |(length, angle): (f64, f64)| {
        let (angle, along, _) = by.along(angle);
        (round_mm(length * along), round_degrees(angle))
    };
    match fill {
        Fill::Lines(lines) => Fill::Lines(lines.iter().map(placed_lines).collect()),
        Fill::Tiles(tiles) => {
            let (angle, along, across) = by.along(tiles.angle);
            let scale = Xy::new(round_fine(tiles.scale.x * along), round_fine(tiles.scale.y * across));
            let (at, steps) = (by.point(tiles.at).rounded(), tiles.steps.map(placed_step));
            Fill::Tiles(Box::new(Tiles { at, steps, scale, angle, ..(**tiles).clone() }))
        }
        _ => fill.clone(),
    }
}

/// Combines shapes into one of the narrowest kind that holds them all. Returns `None` if there are none.
pub(crate) fn combined(mut shapes: Vec<Shape>) -> Option<Shape> {
    let all = |test: fn(&Shape) -> bool| shapes.iter().all(test);
    Some(if shapes.len() <= 1 {
        shapes.pop()?
    } else if all(|shape| matches!(shape, Shape::Point(_))) {
        Shape::MultiPoint(shapes.iter().flat_map(Shape::points).collect())
    } else if all(|shape| matches!(shape, Shape::LineString(_))) {
        Shape::MultiLineString(shapes.iter().flat_map(Shape::lines).map(<[_]>::to_vec).collect())
    } else if all(|shape| matches!(shape, Shape::Polygon(_))) {
        Shape::MultiPolygon(shapes.iter().flat_map(Shape::polygons).cloned().collect())
    } else {
        Shape::Collection(shapes)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn line(points: &[(f64, f64)]) -> Curve {
        Curve::Polyline(points.iter().map(|(x, y)| Xy::new(x * 1000.0, y * 1000.0)).collect())
    }

    #[test]
    fn pieces_that_run_backwards_or_miss_by_a_hair_still_make_a_ring() {
        let pieces = [line(&[(4., 0.), (0., 0.)]), line(&[(4., 3.), (4., 1e-9)]), line(&[(4., 3.), (0., 0.)])];
        let mut gaps = Vec::new();
        let (_, ring) = join(&pieces, &Affine::IDENTITY, &mut gaps, &mut Budget::unlimited()).unwrap();
        assert_eq!((ring.len(), gaps.len()), (4, 0));
        assert!((Shape::Polygon(vec![ring]).area_m2() - 6.0).abs() < 1e-6);
    }

    #[test]
    fn a_gap_is_closed_and_reported() {
        let mut gaps = Vec::new();
        let (_, ring) =
            join(&[line(&[(0., 0.), (4., 0.), (4., 3.)])], &Affine::IDENTITY, &mut gaps, &mut Budget::unlimited())
                .unwrap();
        assert_eq!((ring.len(), ring[3]), (4, ring[0]));
        assert_eq!(gaps, [(Position::east_north(4.0, 3.0), Position::east_north(0.0, 0.0))]);
    }
}
