//! Makes the primitives that draw a feature. The geometry is always the feature's present one: the exact curves in its
//! extras are used only while they still give that geometry. The style comes from its columns, its extras or its class
//! in the catalogue.

use std::sync::Arc;

use crate::formats::SxfVersion;
use crate::formats::sxf::drawing::budget::Budget;
use crate::formats::sxf::drawing::curve::Curve;
use crate::formats::sxf::drawing::placed_element::{PlacedElement, join, positions};
use crate::formats::sxf::drawing::plane::{Affine, Xy};
use crate::formats::sxf::drawing::{Fill, Outline, Pen, Primitive};
use crate::formats::sxf::mapping::source_extras::{DEFAULT_COLOUR, SourceExtras, plain_marker};
use crate::formats::sxf::mapping::style_columns::{StyleColumns, is_drawing_class};
use crate::message::Warnings;
use crate::model::names::DRAWING_TEXT;
use crate::model::{Feature, Position, Shape};
use crate::road::catalogue::Class;

/// A stored curve stands for a path while no vertex is further than this from its own.
const UNMOVED_M: f64 = 1e-5;

/// A feature, with all that decides how it is drawn.
pub(super) struct FeatureToDraw<'a> {
    pub feature: &'a Feature,
    /// The class that it is written as, and that class in the catalogue.
    pub key: &'a str,
    pub class: Option<&'a Class>,
    pub extras: &'a SourceExtras,
    pub version: SxfVersion,
}

impl FeatureToDraw<'_> {
    fn styled(&self) -> Option<StyleColumns<'_>> {
        is_drawing_class(self.key).then_some(StyleColumns(self.feature))
    }

    pub fn pen(&self) -> Pen {
        let pen = match self.class {
            Some(class) => Pen::thin(class.colour.0),
            None => self.extras.pen.clone().unwrap_or_else(|| Pen::thin(DEFAULT_COLOUR)),
        };
        self.styled().into_iter().fold(pen, |pen, styled| styled.pen(pen))
    }

    /// Returns one primitive for each part that has a size, rounded as the file will hold it.
    pub fn primitives(&self, shape: &Shape, warnings: &mut Warnings) -> Vec<Primitive> {
        let mut parts = Vec::new();
        self.add(shape, &mut 0, &mut parts, warnings);
        let count = parts.len();
        let placed = parts
            .iter()
            .flatten()
            .filter_map(|primitive| PlacedElement::new(primitive, &Affine::IDENTITY, &mut Budget::unlimited()).ok());
        let primitives: Vec<Primitive> =
            placed.filter(|placed| placed.shape.is_some()).map(|placed| placed.primitive).collect();
        if !primitives.is_empty() {
            warnings.count(message!("sxf-left-out-shapeless-parts"), (count - primitives.len()) as u64);
        }
        primitives
    }

    /// Adds a primitive for each part of `shape`. `path` counts the paths passed, as an index into [`SourceExtras::curves`].
    fn add(&self, shape: &Shape, path: &mut usize, parts: &mut Vec<Option<Primitive>>, warnings: &mut Warnings) {
        if let Shape::Collection(shapes) = shape {
            return shapes.iter().for_each(|shape| self.add(shape, path, parts, warnings));
        }
        let mut pieces = |positions: &[Position], is_ring: bool| {
            *path += 1;
            self.pieces(self.extras.curves.get(*path - 1).map_or(&[], Vec::as_slice), positions, is_ring, warnings)
        };
        for point in shape.points() {
            pieces(&[point], false);
            parts.push(Some(self.point(Xy::of(point))));
        }
        for line in shape.lines() {
            parts.push(pieces(line, false).pop().map(|curve| Primitive::Curve(self.pen(), curve)));
        }
        for rings in shape.polygons() {
            let outline = |(index, ring): (usize, &Vec<Position>)| {
                Arc::new(Outline { curves: pieces(ring, true), pen: self.extras.borders.get(index).cloned().flatten() })
            };
            parts.push(Some(Primitive::Hatch(self.fill(), rings.iter().enumerate().map(outline).collect())));
        }
    }

    fn point(&self, at: Xy) -> Primitive {
        let colour = self.pen().colour;
        match self.styled() {
            Some(styled) if self.key == DRAWING_TEXT => Primitive::Text(Box::new(styled.text(at, colour))),
            Some(styled) => Primitive::Symbol(at, styled.symbol(plain_marker(colour))),
            None => Primitive::Symbol(at, self.extras.symbol.clone().unwrap_or_else(|| plain_marker(colour))),
        }
    }

    fn fill(&self) -> Fill {
        match self.styled() {
            Some(styled) => styled.fill(self.extras.fill.as_ref(), &self.pen()),
            None => self.extras.fill.clone().unwrap_or(Fill::None),
        }
    }

    /// Returns the stored curves while they still give this path, and else a polyline. A path with no length gives
    /// none.
    fn pieces(&self, stored: &[Curve], path: &[Position], is_ring: bool, warnings: &mut Warnings) -> Vec<Curve> {
        let mut points: Vec<Xy> = path.iter().copied().map(Xy::of).collect();
        points.dedup();
        if points.len() < 2 {
            return Vec::new();
        }
        let redrawn = match stored {
            [] => return vec![Curve::Polyline(points)],
            [curve] if !is_ring => curve.points().and_then(|points| positions(&points)),
            _ => join(stored, &Affine::IDENTITY, &mut Vec::new(), &mut Budget::unlimited()).map(|(_, ring)| ring),
        };
        let is_unmoved = redrawn.is_ok_and(|redrawn| {
            redrawn.len() == path.len() && redrawn.iter().zip(path).all(|(a, b)| a.distance_to(*b) < UNMOVED_M)
        });
        if !is_unmoved {
            warnings.count(message!("sxf-curves-as-polylines"), 1);
        } else if self.version == SxfVersion::V30 && stored.iter().any(|curve| matches!(curve, Curve::Clothoid(_))) {
            warnings.count(message!("sxf-clothoids-as-polylines"), 1);
        } else if stored.iter().all(is_accepted) {
            return stored.to_vec();
        }
        vec![Curve::Polyline(points)]
    }
}

/// Whether the common library, and so most CAD, takes the curve.
fn is_accepted(curve: &Curve) -> bool {
    match curve {
        Curve::Polyline(points) => points.windows(2).any(|pair| pair[0] != pair[1]),
        Curve::Arc(arc) => arc.radii.x > 0.0 && arc.radii.y > 0.0,
        Curve::Spline(points) => points.len() >= 4 && points.len() % 3 == 1,
        Curve::Clothoid(clothoid) => clothoid.parameter > 0.0,
    }
}
