//! Writes geometry as `GM_` objects, for the features to refer to by their identifiers.
//!
//! Neighbouring polygons of road surface share their boundary curves: each is written once, and the polygon on its
//! other side refers to it reversed. All other geometry has curves of its own.

use std::io::{self, Write};

use crate::formats::io::xml::Writer;
use crate::model::crs::projection::Transform;
use crate::model::geometry::shape::{Rings, signed_area_m2};
use crate::model::{Position, Shape};
use crate::road::topology::{DirectedBoundary, Topology};

/// About a micrometre on the ground.
const DEGREE_DECIMALS: usize = 11;

pub(super) struct GeometryWriter {
    /// `None` for local coordinates, which stay in metres.
    to_degrees: Option<Transform>,
    count: u64,
    topology: Topology,
    /// For each boundary, whether it has been written, and whether its reverse has.
    written: Vec<[bool; 2]>,
    next_area: usize,
}

/// Whether a shape's areas are the next ones of the topology, or have closed curves of their own.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Boundaries {
    Shared,
    Own,
}

impl GeometryWriter {
    pub fn new(to_degrees: Option<Transform>, topology: Topology) -> Self {
        Self { to_degrees, count: 0, written: vec![[false; 2]; topology.boundaries.len()], topology, next_area: 0 }
    }

    /// Writes a shape, and returns the identifier by which a feature refers to it.
    pub fn write<W: Write>(
        &mut self,
        out: &mut Writer<W>,
        shape: &Shape,
        boundaries: Boundaries,
    ) -> io::Result<String> {
        let (tag, parts): (&str, io::Result<Vec<String>>) = match shape {
            Shape::Point(point) => return self.point(out, *point),
            Shape::LineString(line) => return self.own_curve(out, line),
            Shape::Polygon(rings) => return self.surface(out, rings, boundaries),
            Shape::MultiPoint(parts) => {
                ("jps:GM_MultiPoint", parts.iter().map(|part| self.point(out, *part)).collect())
            }
            Shape::MultiLineString(parts) => {
                ("jps:GM_MultiCurve", parts.iter().map(|part| self.own_curve(out, part)).collect())
            }
            Shape::MultiPolygon(parts) => {
                ("jps:GM_MultiSurface", parts.iter().map(|part| self.surface(out, part, boundaries)).collect())
            }
            Shape::Collection(parts) => {
                ("jps:GM_Aggregate", parts.iter().map(|part| self.write(out, part, boundaries)).collect())
            }
        };
        let (parts, id) = (parts?, self.new_id("m"));
        out.start(tag, &[("id", &id)])?;
        parts.iter().try_for_each(|part| out.leaf("GM_Aggregate.element", &[("idref", part)], ""))?;
        out.end().map(|()| id)
    }

    fn new_id(&mut self, letter: &str) -> String {
        self.count += 1;
        format!("{letter}{}", self.count)
    }

    fn point<W: Write>(&mut self, out: &mut Writer<W>, point: Position) -> io::Result<String> {
        let id = self.new_id("p");
        out.start("jps:GM_Point", &[("id", &id)])?;
        within(out, &["jps:GM_Point.position", "jps:DirectPosition"], |out| self.position(out, point))?;
        out.end().map(|()| id)
    }

    fn position<W: Write>(&self, out: &mut Writer<W>, position: Position) -> io::Result<()> {
        let horizontal = match self.to_degrees.as_ref().map(|transform| transform.apply(position)) {
            Some(degrees) => format!("{:.DEGREE_DECIMALS$} {:.DEGREE_DECIMALS$}", degrees.north, degrees.east),
            None => format!("{} {}", position.north, position.east),
        };
        let (coordinate, dimension) = match position.height {
            Some(height) => (format!("{horizontal} {height}"), "3"),
            None => (horizontal, "2"),
        };
        out.leaf("DirectPosition.coordinate", &[], &coordinate)?;
        out.leaf("DirectPosition.dimension", &[], dimension)
    }

    fn own_curve<W: Write>(&mut self, out: &mut Writer<W>, line: &[Position]) -> io::Result<String> {
        let id = self.new_id("c");
        self.curve(out, &id, line).map(|()| id)
    }

    fn curve<W: Write>(&self, out: &mut Writer<W>, id: &str, line: &[Position]) -> io::Result<()> {
        start_oriented(out, "jps:GM_Curve", id, "+", id)?;
        let array =
            ["jps:GM_Curve.segment", "jps:GM_LineString", "jps:GM_LineString.controlPoint", "jps:GM_PointArray"];
        within(out, &array, |out| {
            let column = ["GM_PointArray.column", "jps:GM_Position.direct"];
            line.iter().try_for_each(|position| within(out, &column, |out| self.position(out, *position)))
        })?;
        out.end()
    }

    fn side<W: Write>(
        &mut self,
        out: &mut Writer<W>,
        DirectedBoundary { boundary, reversed }: DirectedBoundary,
    ) -> io::Result<String> {
        let id = format!("b{}", boundary + 1);
        if !std::mem::replace(&mut self.written[boundary][0], true) {
            self.curve(out, &id, &self.topology.boundaries[boundary])?;
        }
        if !reversed {
            return Ok(id);
        }
        let reverse = format!("_{id}");
        if !std::mem::replace(&mut self.written[boundary][1], true) {
            start_oriented(out, "jps:GM_OrientableCurve", &reverse, "-", &id)?;
            out.end()?;
        }
        Ok(reverse)
    }

    /// The curves of each ring, written as far as they are new.
    fn rings<W: Write>(
        &mut self,
        out: &mut Writer<W>,
        rings: &Rings,
        boundaries: Boundaries,
    ) -> io::Result<Vec<Vec<String>>> {
        if let Some(shared) =
            self.topology.polygons.get_mut(self.next_area).filter(|_| boundaries == Boundaries::Shared)
        {
            let shared = std::mem::take(shared);
            self.next_area += 1;
            return shared
                .into_iter()
                .map(|ring| ring.into_iter().map(|side| self.side(out, side)).collect())
                .collect();
        }
        let own = |(index, ring): (usize, &Vec<Position>)| {
            let mut ring = ring.clone();
            ring.extend(ring.first().copied().filter(|first| Some(first) != ring.last()));
            if (signed_area_m2(&ring) < 0.0) == (index == 0) {
                ring.reverse();
            }
            self.own_curve(out, &ring).map(|id| vec![id])
        };
        rings.iter().enumerate().map(own).collect()
    }

    fn surface<W: Write>(&mut self, out: &mut Writer<W>, rings: &Rings, boundaries: Boundaries) -> io::Result<String> {
        let (rings, id) = (self.rings(out, rings, boundaries)?, self.new_id("s"));
        start_oriented(out, "jps:GM_Surface", &id, "+", &id)?;
        within(
            out,
            &["jps:GM_Surface.patch", "jps:GM_Polygon", "jps:GM_Polygon.boundary", "jps:GM_SurfaceBoundary"],
            |out| {
                rings.iter().enumerate().try_for_each(|(index, curves)| {
                    let role = if index == 0 { "GM_SurfaceBoundary.exterior" } else { "GM_SurfaceBoundary.interior" };
                    within(out, &[role, "jps:GM_Ring"], |out| {
                        curves.iter().try_for_each(|id| out.leaf("GM_CompositeCurve.generator", &[("idref", id)], ""))
                    })
                })
            },
        )?;
        out.end().map(|()| id)
    }
}

fn start_oriented<W: Write>(out: &mut Writer<W>, tag: &str, id: &str, sign: &str, primitive: &str) -> io::Result<()> {
    out.start(tag, &[("id", id)])?;
    out.leaf("GM_OrientablePrimitive.orientation", &[], sign)?;
    out.leaf("GM_OrientablePrimitive.primitive", &[("idref", primitive)], "")
}

/// Writes something inside elements that hold one another.
pub(super) fn within<W: Write>(
    out: &mut Writer<W>,
    tags: &[&str],
    fill: impl FnOnce(&mut Writer<W>) -> io::Result<()>,
) -> io::Result<()> {
    tags.iter().try_for_each(|tag| out.start(tag, &[]))?;
    fill(out)?;
    tags.iter().try_for_each(|_| out.end())
}
