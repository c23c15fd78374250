//! Geometry as it is stored and compared: checked, little-endian ISO WKB.

pub(crate) mod shape;
pub(crate) mod tolerance;
pub(crate) mod wkt;

use crate::message::{Error, Result};
use crate::model::bytes::Cursor;
use crate::model::{Bounds, GeometryKind, Position, Shape};

/// Collections nest no deeper than this.
pub(crate) const DEPTH_LIMIT: usize = 16;

/// A geometry that is not empty and whose plan coordinates are finite. Equal shapes have equal bytes.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Geometry {
    wkb: Vec<u8>,
    bounds: Bounds,
    own: WkbType,
}

/// What a WKB type code says.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct WkbType {
    pub kind: GeometryKind,
    pub has_z: bool,
    pub has_m: bool,
}

impl WkbType {
    /// Reads an ISO code, or one with the older flag bits for Z and M.
    pub fn from_code(code: u32) -> Result<Self> {
        let (plain, series) = ((code & 0x3fff_ffff) % 1000, (code & 0x3fff_ffff) / 1000);
        match GeometryKind::from_wkb_code(plain).filter(|_| series < 4) {
            Some(kind) => Ok(Self {
                kind,
                has_z: series & 1 != 0 || code >> 31 != 0,
                has_m: series & 2 != 0 || code >> 30 & 1 != 0,
            }),
            None if (8..=14).contains(&plain) => Err(Error::input("the geometry holds curves, which a layer cannot")),
            None => Err(Error::input(format!("the geometry has the unknown type {code}"))),
        }
    }

    pub fn code(self) -> u32 {
        self.kind as u32 + 1000 * u32::from(self.has_z) + 2000 * u32::from(self.has_m)
    }

    /// The numbers in each position.
    pub fn dimensions(self) -> usize {
        2 + usize::from(self.has_z) + usize::from(self.has_m)
    }

    pub fn put(self, out: &mut Vec<u8>) {
        out.push(1);
        out.extend_from_slice(&self.code().to_le_bytes());
    }
}

impl Geometry {
    /// Checks WKB of either byte order. An empty geometry is `None`.
    pub fn from_wkb(bytes: &[u8]) -> Result<Option<Self>> {
        let mut copy = CheckedCopy { input: Cursor(bytes), wkb: Vec::with_capacity(bytes.len()), bounds: None };
        copy.geometry(None, 0)?;
        let own = read_type(&mut Cursor(&copy.wkb))?;
        Ok(copy.bounds.map(|bounds| Self { wkb: copy.wkb, bounds, own }))
    }

    /// Fails on a coordinate that is not finite. Heights are kept only if every position has one.
    pub fn from_shape(shape: &Shape) -> Result<Option<Self>> {
        let mut wkb = Vec::new();
        put_shape(&mut wkb, shape, shape.positions().all(|position| position.height.is_some()));
        Self::from_wkb(&wkb)
    }

    pub fn wkb(&self) -> &[u8] {
        &self.wkb
    }

    pub fn bounds(&self) -> Bounds {
        self.bounds
    }

    pub fn wkb_type(&self) -> WkbType {
        self.own
    }

    pub fn kind(&self) -> GeometryKind {
        self.wkb_type().kind
    }

    /// The positions, without any M values.
    pub fn shape(&self) -> Shape {
        read_shape(&mut Cursor(&self.wkb)).unwrap_or(Shape::Collection(Vec::new()))
    }

    /// The geometry as a layer of this kind holds it: a single part becomes a multiple of one.
    pub fn promoted_to(self, kind: GeometryKind) -> Self {
        let own = self.wkb_type();
        if own.kind == kind || own.kind.multiple() != kind {
            return self;
        }
        let mut wkb = Vec::with_capacity(self.wkb.len() + 9);
        WkbType { kind, ..own }.put(&mut wkb);
        put_count(&mut wkb, 1);
        wkb.extend_from_slice(&self.wkb);
        Self { wkb, own: WkbType { kind, ..own }, ..self }
    }

    /// Moves every position in plan, keeping Z and M.
    pub fn moved(&self, mut to: impl FnMut(Position) -> Result<Position>) -> Result<Self> {
        let mut wkb = self.wkb.clone();
        move_positions(&mut Cursor(&self.wkb), &mut wkb, &mut to)?;
        Self::from_wkb(&wkb)?.ok_or_else(not_finite)
    }
}

fn not_finite() -> Error {
    Error::input("a coordinate is not a finite number")
}

struct CheckedCopy<'a> {
    input: Cursor<'a>,
    wkb: Vec<u8>,
    bounds: Option<Bounds>,
}

impl CheckedCopy<'_> {
    fn geometry(&mut self, parent: Option<WkbType>, depth: usize) -> Result<()> {
        let little_endian = match self.input.byte()? {
            order @ (0 | 1) if depth < DEPTH_LIMIT => order == 1,
            _ => return Err(Error::input("the geometry is not WKB")),
        };
        let own = WkbType::from_code(self.number(little_endian)?)?;
        if parent.is_some_and(|parent| {
            (parent.has_z, parent.has_m) != (own.has_z, own.has_m)
                || (parent.kind != GeometryKind::Collection
                    && (parent.kind == own.kind || parent.kind != own.kind.multiple()))
        }) {
            return Err(Error::input("a part of the geometry is of another kind than the whole"));
        }
        own.put(&mut self.wkb);
        if own.kind == GeometryKind::Point {
            let may_be_empty = parent.is_none();
            return self.positions(1, own, little_endian, may_be_empty);
        }
        let count = self.count(little_endian)?;
        match own.kind {
            GeometryKind::LineString => self.positions(count, own, little_endian, false),
            GeometryKind::Polygon => (0..count).try_for_each(|_| {
                let vertices = self.count(little_endian)?;
                self.positions(vertices, own, little_endian, false)
            }),
            _ => (0..count).try_for_each(|_| self.geometry(Some(own), depth + 1)),
        }
    }

    fn number(&mut self, little_endian: bool) -> Result<u32> {
        self.input.array().map(if little_endian { u32::from_le_bytes } else { u32::from_be_bytes })
    }

    fn count(&mut self, little_endian: bool) -> Result<usize> {
        let count = self.number(little_endian)? as usize;
        put_count(&mut self.wkb, count);
        Ok(count)
    }

    fn positions(&mut self, count: usize, own: WkbType, little_endian: bool, may_be_empty: bool) -> Result<()> {
        let start = self.wkb.len();
        self.wkb.extend_from_slice(self.input.take(count.saturating_mul(8 * own.dimensions()))?);
        let (numbers, _) = self.wkb[start..].as_chunks_mut::<8>();
        if !little_endian {
            numbers.iter_mut().for_each(|number| number.reverse());
        }
        for position in numbers.chunks_exact(own.dimensions()) {
            let (east, north) = (f64::from_le_bytes(position[0]), f64::from_le_bytes(position[1]));
            if east.is_finite() && north.is_finite() {
                let here = Bounds::at(Position::east_north(east, north));
                self.bounds = Some(self.bounds.map_or(here, |bounds| bounds.union(here)));
            } else if !(may_be_empty && east.is_nan() && north.is_nan()) {
                return Err(not_finite());
            }
        }
        Ok(())
    }
}

fn put_count(out: &mut Vec<u8>, count: usize) {
    out.extend_from_slice(&(count as u32).to_le_bytes());
}

fn put_shape(out: &mut Vec<u8>, shape: &Shape, has_z: bool) {
    let header = |out: &mut Vec<u8>, kind| WkbType { kind, has_z, has_m: false }.put(out);
    let position = |out: &mut Vec<u8>, position: &Position| {
        for number in [position.east, position.north].into_iter().chain(position.height.filter(|_| has_z)) {
            // Adding zero turns -0 into 0, which would otherwise count as a change.
            out.extend_from_slice(&(number + 0.0).to_le_bytes());
        }
    };
    let point = |out: &mut Vec<u8>, point: &Position| {
        header(out, GeometryKind::Point);
        position(out, point);
    };
    let path = |out: &mut Vec<u8>, path: &Vec<Position>| put_list(out, path, position);
    let line = |out: &mut Vec<u8>, line: &Vec<Position>| {
        header(out, GeometryKind::LineString);
        path(out, line);
    };
    let area = |out: &mut Vec<u8>, rings: &Vec<Vec<Position>>| {
        header(out, GeometryKind::Polygon);
        put_list(out, rings, path);
    };
    match shape {
        Shape::Point(one) => point(out, one),
        Shape::LineString(one) => line(out, one),
        Shape::Polygon(one) => area(out, one),
        Shape::MultiPoint(parts) => {
            header(out, GeometryKind::MultiPoint);
            put_list(out, parts, point);
        }
        Shape::MultiLineString(parts) => {
            header(out, GeometryKind::MultiLineString);
            put_list(out, parts, line);
        }
        Shape::MultiPolygon(parts) => {
            header(out, GeometryKind::MultiPolygon);
            put_list(out, parts, area);
        }
        Shape::Collection(parts) => {
            header(out, GeometryKind::Collection);
            put_list(out, parts, |out, part| put_shape(out, part, has_z));
        }
    }
}

fn put_list<T>(out: &mut Vec<u8>, items: &[T], put: impl Fn(&mut Vec<u8>, &T)) {
    put_count(out, items.len());
    items.iter().for_each(|item| put(out, item));
}

/// Reads the head of WKB that has been checked.
pub(crate) fn read_type(input: &mut Cursor) -> Result<WkbType> {
    input.byte()?;
    WkbType::from_code(u32::from_le_bytes(input.array()?))
}

/// Reads a count in WKB that has been checked.
pub(crate) fn read_count(input: &mut Cursor) -> Result<usize> {
    input.array().map(|bytes| u32::from_le_bytes(bytes) as usize)
}

fn read_list<T>(input: &mut Cursor, read: impl Fn(&mut Cursor) -> Result<T>) -> Result<Vec<T>> {
    let count = read_count(input)?;
    let mut items = Vec::with_capacity(count);
    for _ in 0..count {
        items.push(read(input)?);
    }
    Ok(items)
}

fn read_position(input: &mut Cursor, own: WkbType) -> Result<Position> {
    let plan = Position::east_north(input.real()?, input.real()?);
    let height = own.has_z.then(|| input.real()).transpose()?;
    input.take(8 * usize::from(own.has_m))?;
    Ok(plan.with_height(height.filter(|height| height.is_finite())))
}

fn read_shape(input: &mut Cursor) -> Result<Shape> {
    let own = read_type(input)?;
    let position = |input: &mut Cursor| read_position(input, own);
    let path = |input: &mut Cursor| read_list(input, position);
    let rings = |input: &mut Cursor| read_list(input, path);
    fn parts<T>(input: &mut Cursor, read: impl Fn(&mut Cursor) -> Result<T>) -> Result<Vec<T>> {
        read_list(input, |input| read_type(input).and_then(|_| read(input)))
    }
    Ok(match own.kind {
        GeometryKind::Point => Shape::Point(position(input)?),
        GeometryKind::LineString => Shape::LineString(path(input)?),
        GeometryKind::Polygon => Shape::Polygon(rings(input)?),
        GeometryKind::MultiPoint => Shape::MultiPoint(parts(input, position)?),
        GeometryKind::MultiLineString => Shape::MultiLineString(parts(input, path)?),
        GeometryKind::MultiPolygon => Shape::MultiPolygon(parts(input, rings)?),
        GeometryKind::Collection | GeometryKind::Any => Shape::Collection(read_list(input, read_shape)?),
    })
}

/// `out` starts as a copy of the WKB that `input` reads.
fn move_positions(input: &mut Cursor, out: &mut [u8], to: &mut dyn FnMut(Position) -> Result<Position>) -> Result<()> {
    let own = read_type(input)?;
    let paths = match own.kind {
        GeometryKind::Point | GeometryKind::LineString => 1,
        GeometryKind::Polygon => read_count(input)?,
        _ => return (0..read_count(input)?).try_for_each(|_| move_positions(input, out, to)),
    };
    for _ in 0..paths {
        let count = if own.kind == GeometryKind::Point { 1 } else { read_count(input)? };
        for _ in 0..count {
            let at = out.len() - input.0.len();
            let moved = to(read_position(input, own)?)?;
            out[at..at + 8].copy_from_slice(&moved.east.to_le_bytes());
            out[at + 8..at + 16].copy_from_slice(&moved.north.to_le_bytes());
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::random::Random;

    #[test]
    fn shapes_read_back() {
        let mut random = Random::new(1);
        for _ in 0..500 {
            let shape = random.shape();
            let geometry = Geometry::from_shape(&shape).unwrap().unwrap();
            assert_eq!(geometry.shape(), shape);
            assert_eq!(Some(geometry.bounds()), Bounds::around(shape.positions()));
        }
    }

    #[test]
    fn big_endian_wkb_gives_the_same_geometry() {
        let wkb = [&[0, 0, 0, 0, 1][..], &2f64.to_be_bytes(), &4f64.to_be_bytes()].concat();
        let expected = Geometry::from_shape(&Shape::Point(Position::east_north(2.0, 4.0))).unwrap();
        assert_eq!(Geometry::from_wkb(&wkb).unwrap(), expected);
    }

    #[test]
    fn cut_wkb_is_an_error() {
        let geometry = Geometry::from_shape(&Random::new(2).shape()).unwrap().unwrap();
        for length in 0..geometry.wkb().len() {
            assert!(Geometry::from_wkb(&geometry.wkb()[..length]).is_err());
        }
    }
}
