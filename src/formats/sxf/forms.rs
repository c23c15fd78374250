//! The elements that draw a feature: its geometry as it is now, in its kept or edited style.

use std::sync::Arc;

use super::curve::Curve;
use super::drawing::{Fill, Form, Outline, Pen};
use super::drawn::{Drawn, join, positions};
use super::kept::{DEFAULT_COLOUR, Kept, plain_marker};
use super::limits::Budget;
use super::plane::{Affine, Xy};
use super::style::{Styled, is_drawing_class};
use crate::formats::SxfVersion;
use crate::message::Warnings;
use crate::model::names::DRAWING_TEXT;
use crate::model::{Feature, Position, Shape};
use crate::road::catalogue::Class;

/// A kept curve stands for a path while no vertex is further than this from its own.
const UNMOVED_M: f64 = 1e-5;

pub(super) struct Sketch<'a> {
    pub feature: &'a Feature,
    /// The class that it is written as, and that class in the catalogue.
    pub key: &'a str,
    pub class: Option<&'a Class>,
    pub kept: &'a Kept,
    pub version: SxfVersion,
}

impl Sketch<'_> {
    fn styled(&self) -> Option<Styled<'_>> {
        is_drawing_class(self.key).then_some(Styled(self.feature))
    }

    pub fn pen(&self) -> Pen {
        let pen = match self.class {
            Some(class) => Pen::thin(class.colour.0),
            None => self.kept.pen.clone().unwrap_or_else(|| Pen::thin(DEFAULT_COLOUR)),
        };
        self.styled().into_iter().fold(pen, |pen, styled| styled.pen(pen))
    }

    /// One element for each part that has a size, rounded as the file will hold it.
    pub fn forms(&self, shape: &Shape, warnings: &mut Warnings) -> Vec<Form> {
        let mut parts = Vec::new();
        self.add(shape, &mut 0, &mut parts, warnings);
        let count = parts.len();
        let drawn = parts
            .iter()
            .flatten()
            .filter_map(|form| Drawn::new(form, &Affine::IDENTITY, &mut Budget::unlimited()).ok());
        let forms: Vec<Form> = drawn.filter(|drawn| drawn.shape.is_some()).map(|drawn| drawn.form).collect();
        if !forms.is_empty() {
            warnings.count("left out: parts of features that have no length or area", (count - forms.len()) as u64);
        }
        forms
    }

    /// `path` counts the paths passed, as [`Kept::curves`] does.
    fn add(&self, shape: &Shape, path: &mut usize, parts: &mut Vec<Option<Form>>, warnings: &mut Warnings) {
        if let Shape::Collection(shapes) = shape {
            return shapes.iter().for_each(|shape| self.add(shape, path, parts, warnings));
        }
        let mut pieces = |positions: &[Position], is_ring: bool| {
            *path += 1;
            self.pieces(self.kept.curves.get(*path - 1).map_or(&[], Vec::as_slice), positions, is_ring, warnings)
        };
        for point in shape.points() {
            pieces(&[point], false);
            parts.push(Some(self.point(Xy::of(point))));
        }
        for line in shape.lines() {
            parts.push(pieces(line, false).pop().map(|curve| Form::Curve(self.pen(), curve)));
        }
        for rings in shape.polygons() {
            let outline = |(index, ring): (usize, &Vec<Position>)| {
                Arc::new(Outline { curves: pieces(ring, true), pen: self.kept.borders.get(index).cloned().flatten() })
            };
            parts.push(Some(Form::Hatch(self.fill(), rings.iter().enumerate().map(outline).collect())));
        }
    }

    fn point(&self, at: Xy) -> Form {
        let colour = self.pen().colour;
        match self.styled() {
            Some(styled) if self.key == DRAWING_TEXT => Form::Text(Box::new(styled.text(at, colour))),
            Some(styled) => Form::Symbol(at, styled.symbol(plain_marker(colour))),
            None => Form::Symbol(at, self.kept.symbol.clone().unwrap_or_else(|| plain_marker(colour))),
        }
    }

    fn fill(&self) -> Fill {
        match self.styled() {
            Some(styled) => styled.fill(self.kept.fill.as_ref(), &self.pen()),
            None => self.kept.fill.clone().unwrap_or(Fill::None),
        }
    }

    /// The kept curves while they still give this path, and else a polyline. None if the path has no length.
    fn pieces(&self, kept: &[Curve], path: &[Position], is_ring: bool, warnings: &mut Warnings) -> Vec<Curve> {
        let mut points: Vec<Xy> = path.iter().copied().map(Xy::of).collect();
        points.dedup();
        if points.len() < 2 {
            return Vec::new();
        }
        let redrawn = match kept {
            [] => return vec![Curve::Polyline(points)],
            [curve] if !is_ring => curve.points().and_then(|points| positions(&points)),
            _ => join(kept, &Affine::IDENTITY, &mut Vec::new(), &mut Budget::unlimited()).map(|(_, ring)| ring),
        };
        let is_unmoved = redrawn.is_ok_and(|redrawn| {
            redrawn.len() == path.len() && redrawn.iter().zip(path).all(|(a, b)| a.distance_to(*b) < UNMOVED_M)
        });
        if !is_unmoved {
            warnings.count("curves that were edited or projected were written as polylines", 1);
        } else if self.version == SxfVersion::V30 && kept.iter().any(|curve| matches!(curve, Curve::Clothoid(_))) {
            warnings.count("clothoids were written as polylines, since SXF Ver3.0 has none", 1);
        } else if kept.iter().all(is_accepted) {
            return kept.to_vec();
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
