//! Well-known binary (WKB) is the encoding of OGC Simple Features that GeoPackage uses. This module checks WKB from
//! outside and brings it into the one spelling that a [`Geometry`](super::Geometry) holds. Once it is checked, geozero
//! does the reading and writing.

use geozero::CoordDimensions;
use geozero::wkb::{WkbDialect, WkbWriter};

use crate::message::{Error, Result};
use crate::model::bytes::Cursor;
use crate::model::limits;
use crate::model::{Bounds, GeometryKind, Position};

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
            None if (8..=14).contains(&plain) => Err(Error::input(message!("model-geometry-has-curves"))),
            None => Err(Error::input(message!("model-geometry-unknown-type", code = code))),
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

/// geozero's writer of little-endian ISO WKB.
pub(super) fn writer(out: &mut Vec<u8>, has_z: bool, has_m: bool) -> WkbWriter<&mut Vec<u8>> {
    let dimensions = CoordDimensions { z: has_z, m: has_m, ..CoordDimensions::xy() };
    WkbWriter::with_opts(out, WkbDialect::Wkb, dimensions, None, Vec::new())
}

/// Checks WKB of either byte order, and returns it as little-endian ISO WKB with its box. An empty geometry has no box.
///
/// This is written by hand because every imported geometry passes through it, and it copies whole rings at once.
/// Reading the GeoPackage blob of a polygon with nine vertices takes 980 instructions this way, and 2,340, or 2.4 times
/// as many, through geozero 0.15's reader and writer (counted by callgrind over 10,000 runs at opt-level 3). geozero's
/// reader also takes the kind of each part on trust, and does not limit how deep collections nest.
pub(super) fn checked_copy(bytes: &[u8]) -> Result<(Vec<u8>, Option<Bounds>)> {
    let mut copy = CheckedCopy { input: Cursor(bytes), wkb: Vec::with_capacity(bytes.len()), bounds: None };
    copy.geometry(None, 0)?;
    Ok((copy.wkb, copy.bounds))
}

pub(super) fn not_finite() -> Error {
    Error::input(message!("model-coordinate-not-finite"))
}

struct CheckedCopy<'a> {
    input: Cursor<'a>,
    wkb: Vec<u8>,
    bounds: Option<Bounds>,
}

impl CheckedCopy<'_> {
    fn geometry(&mut self, parent: Option<WkbType>, depth: usize) -> Result<()> {
        let little_endian = match self.input.byte()? {
            order @ (0 | 1) if depth < limits::COLLECTION_DEPTH => order == 1,
            _ => return Err(Error::input(message!("model-not-wkb"))),
        };
        let own = WkbType::from_code(self.number(little_endian)?)?;
        if parent.is_some_and(|parent| {
            (parent.has_z, parent.has_m) != (own.has_z, own.has_m)
                || (parent.kind != GeometryKind::Collection
                    && (parent.kind == own.kind || parent.kind != own.kind.multiple()))
        }) {
            return Err(Error::input(message!("model-geometry-mixed-parts")));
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

pub(super) fn put_count(out: &mut Vec<u8>, count: usize) {
    out.extend_from_slice(&(count as u32).to_le_bytes());
}

/// Reads the byte order and the type of WKB that has been checked.
pub(crate) fn read_type(input: &mut Cursor) -> Result<WkbType> {
    input.byte()?;
    WkbType::from_code(u32::from_le_bytes(input.array()?))
}

/// Reads a count in WKB that has been checked.
pub(crate) fn read_count(input: &mut Cursor) -> Result<usize> {
    input.array().map(|bytes| u32::from_le_bytes(bytes) as usize)
}
