//! geozero passes a geometry from a reader to a writer as a series of calls on a processor. This module lets a
//! [`Shape`] stand at either end of that, which is how shapes become WKB and WKB becomes shapes.

use std::mem::take;

use geozero::error::Result;
use geozero::{CoordDimensions, GeomProcessor};

use super::shape::{Position, Rings, Shape};

/// Feeds a shape to a processor. Every part is given the index 0, which only writers of text look at.
pub(super) fn process_shape(shape: &Shape, out: &mut impl GeomProcessor) -> Result<()> {
    match shape {
        Shape::Point(point) => {
            out.point_begin(0)?;
            process_positions(&[*point], out)?;
            out.point_end(0)
        }
        Shape::LineString(line) => process_path(line, true, out),
        Shape::Polygon(rings) => process_polygon(rings, true, out),
        Shape::MultiPoint(points) => {
            out.multipoint_begin(points.len(), 0)?;
            process_positions(points, out)?;
            out.multipoint_end(0)
        }
        Shape::MultiLineString(lines) => {
            out.multilinestring_begin(lines.len(), 0)?;
            lines.iter().try_for_each(|line| process_path(line, false, out))?;
            out.multilinestring_end(0)
        }
        Shape::MultiPolygon(polygons) => {
            out.multipolygon_begin(polygons.len(), 0)?;
            polygons.iter().try_for_each(|rings| process_polygon(rings, false, out))?;
            out.multipolygon_end(0)
        }
        Shape::Collection(parts) => {
            out.geometrycollection_begin(parts.len(), 0)?;
            parts.iter().try_for_each(|part| process_shape(part, out))?;
            out.geometrycollection_end(0)
        }
    }
}

fn process_polygon(rings: &Rings, stands_alone: bool, out: &mut impl GeomProcessor) -> Result<()> {
    out.polygon_begin(stands_alone, rings.len(), 0)?;
    rings.iter().try_for_each(|ring| process_path(ring, false, out))?;
    out.polygon_end(stands_alone, 0)
}

fn process_path(path: &[Position], stands_alone: bool, out: &mut impl GeomProcessor) -> Result<()> {
    out.linestring_begin(stands_alone, path.len(), 0)?;
    process_positions(path, out)?;
    out.linestring_end(stands_alone, 0)
}

fn process_positions(positions: &[Position], out: &mut impl GeomProcessor) -> Result<()> {
    // Adding zero turns -0 into 0, which would otherwise count as a change.
    positions.iter().try_for_each(|at| {
        out.coordinate(at.east + 0.0, at.north + 0.0, at.height.map(|height| height + 0.0), None, None, None, 0)
    })
}

/// A processor that builds a shape. It drops M values, and heights that are not finite.
#[derive(Default)]
pub(super) struct ShapeBuilder {
    /// The positions, paths and polygons that wait for the end of the part that they belong to.
    positions: Vec<Position>,
    paths: Vec<Vec<Position>>,
    polygons: Vec<Rings>,
    /// The parts so far of each collection that is open, the innermost last.
    collections: Vec<Vec<Shape>>,
    whole: Option<Shape>,
}

impl ShapeBuilder {
    /// Returns the shape, or an empty collection if none was fed in.
    pub fn finish(self) -> Shape {
        self.whole.unwrap_or(Shape::Collection(Vec::new()))
    }

    fn add(&mut self, shape: Shape) {
        match self.collections.last_mut() {
            Some(parts) => parts.push(shape),
            None => self.whole = Some(shape),
        }
    }
}

impl GeomProcessor for ShapeBuilder {
    fn dimensions(&self) -> CoordDimensions {
        CoordDimensions::xyz()
    }

    fn coordinate(
        &mut self,
        x: f64,
        y: f64,
        z: Option<f64>,
        _m: Option<f64>,
        _t: Option<f64>,
        _tm: Option<u64>,
        _index: usize,
    ) -> Result<()> {
        self.positions.push(Position::east_north(x, y).with_height(z.filter(|height| height.is_finite())));
        Ok(())
    }

    fn point_end(&mut self, _index: usize) -> Result<()> {
        if let Some(point) = self.positions.pop() {
            self.add(Shape::Point(point));
        }
        Ok(())
    }

    fn linestring_begin(&mut self, _stands_alone: bool, size: usize, _index: usize) -> Result<()> {
        self.positions.reserve_exact(size);
        Ok(())
    }

    fn linestring_end(&mut self, stands_alone: bool, _index: usize) -> Result<()> {
        let path = take(&mut self.positions);
        if stands_alone {
            self.add(Shape::LineString(path))
        } else {
            self.paths.push(path)
        }
        Ok(())
    }

    fn polygon_begin(&mut self, _stands_alone: bool, size: usize, _index: usize) -> Result<()> {
        self.paths.reserve_exact(size);
        Ok(())
    }

    fn polygon_end(&mut self, stands_alone: bool, _index: usize) -> Result<()> {
        let rings = take(&mut self.paths);
        if stands_alone {
            self.add(Shape::Polygon(rings))
        } else {
            self.polygons.push(rings)
        }
        Ok(())
    }

    fn multipoint_end(&mut self, _index: usize) -> Result<()> {
        let points = take(&mut self.positions);
        self.add(Shape::MultiPoint(points));
        Ok(())
    }

    fn multilinestring_end(&mut self, _index: usize) -> Result<()> {
        let lines = take(&mut self.paths);
        self.add(Shape::MultiLineString(lines));
        Ok(())
    }

    fn multipolygon_end(&mut self, _index: usize) -> Result<()> {
        let polygons = take(&mut self.polygons);
        self.add(Shape::MultiPolygon(polygons));
        Ok(())
    }

    fn geometrycollection_begin(&mut self, size: usize, _index: usize) -> Result<()> {
        self.collections.push(Vec::with_capacity(size));
        Ok(())
    }

    fn geometrycollection_end(&mut self, _index: usize) -> Result<()> {
        if let Some(parts) = self.collections.pop() {
            self.add(Shape::Collection(parts));
        }
        Ok(())
    }
}
