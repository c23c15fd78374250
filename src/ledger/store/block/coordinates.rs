//! Packs a geometry into a record as differences between whole numbers, which take a third of the room of WKB.
//! Unpacking gives back exactly the same bits.

use crate::message::{Error, Result};
use crate::model::bytes::{Cursor, put_signed, put_varint};
use crate::model::geometry::{WkbType, read_count, read_type};
use crate::model::limits;
use crate::model::{Bounds, Geometry, GeometryKind};

/// Surveyed coordinates are whole millimetres or micrometres. With the scale 0, a number's bits are its integer.
const SCALES: [f64; 3] = [1e3, 1e6, 0.0];

/// Appends the index of a scale, then the WKB with each type, count and coordinate as a varint.
pub(super) fn put(out: &mut Vec<u8>, geometry: &Geometry) {
    let start = out.len();
    for (index, scale) in SCALES.into_iter().enumerate() {
        out.truncate(start);
        out.push(index as u8);
        if (Packing { scale, last: [0; 4] }).put(out, &mut Cursor(geometry.wkb())).is_some() {
            return;
        }
    }
}

pub(super) fn read(input: &mut Cursor) -> Result<Geometry> {
    // No number takes less than a byte, and most take two or three.
    let mut wkb = Vec::with_capacity(input.0.len().min(1 << 16) * 3);
    Packing::of(input)?.read(input, &mut wkb, 0)?;
    Geometry::from_wkb(&wkb)?.ok_or_else(unknown)
}

/// The box around a geometry, in a fraction of the time that reading it takes.
pub(super) fn bounds(input: &mut Cursor) -> Result<Bounds> {
    let (mut packing, mut reach) = (Packing::of(input)?, Extremes([(f64::INFINITY, f64::NEG_INFINITY); 4]));
    packing.read(input, &mut reach, 0)?;
    let [(west, east), (south, north), ..] =
        reach.0.map(|(low, high)| (low / packing.divisor(), high / packing.divisor()));
    Ok(Bounds { west, south, east, north })
}

fn unknown() -> Error {
    Error::input(message!("ledger-damaged-geometry"))
}

/// Takes the parts of a packed geometry in turn.
trait GeometrySink {
    fn kind(&mut self, _own: WkbType) {}
    fn count(&mut self, _count: usize) {}
    /// The coordinate is `scaled / divisor`.
    fn number(&mut self, axis: usize, scaled: f64, divisor: f64);
}

impl GeometrySink for Vec<u8> {
    fn kind(&mut self, own: WkbType) {
        own.put(self);
    }

    fn count(&mut self, count: usize) {
        self.extend_from_slice(&(count as u32).to_le_bytes());
    }

    fn number(&mut self, _: usize, scaled: f64, divisor: f64) {
        // Dividing by one would change the bits of some NaNs, which heights can be.
        self.extend_from_slice(&if divisor == 1.0 { scaled } else { scaled / divisor }.to_le_bytes());
    }
}

/// The lowest and highest scaled number on each axis.
struct Extremes([(f64, f64); 4]);

impl GeometrySink for Extremes {
    fn number(&mut self, axis: usize, scaled: f64, _: f64) {
        self.0[axis] = (self.0[axis].0.min(scaled), self.0[axis].1.max(scaled));
    }
}

struct Packing {
    scale: f64,
    /// The integers of the position before.
    last: [i64; 4],
}

impl Packing {
    fn of(input: &mut Cursor) -> Result<Self> {
        Ok(Self { scale: *SCALES.get(usize::from(input.byte()?)).ok_or_else(unknown)?, last: [0; 4] })
    }

    fn divisor(&self) -> f64 {
        self.scale.max(1.0)
    }

    fn integer(&self, number: f64) -> Option<i64> {
        if self.scale == 0.0 {
            return Some(number.to_bits() as i64);
        }
        let integer = (number * self.scale + 0.5f64.copysign(number)) as i64;
        ((integer as f64 / self.scale).to_bits() == number.to_bits()).then_some(integer)
    }

    /// `None` if some number is not whole at this scale.
    fn put(&mut self, out: &mut Vec<u8>, wkb: &mut Cursor) -> Option<()> {
        let own = read_type(wkb).ok()?;
        put_varint(out, own.code().into());
        let count =
            |out: &mut Vec<u8>, wkb: &mut Cursor| read_count(wkb).ok().inspect(|count| put_varint(out, *count as u64));
        let paths = match own.kind {
            GeometryKind::Point | GeometryKind::LineString => 1,
            GeometryKind::Polygon => count(out, wkb)?,
            _ => return (0..count(out, wkb)?).try_for_each(|_| self.put(out, wkb)),
        };
        for _ in 0..paths {
            for _ in 0..if own.kind == GeometryKind::Point { 1 } else { count(out, wkb)? } {
                for axis in 0..own.dimensions() {
                    let integer = self.integer(wkb.real().ok()?)?;
                    put_signed(out, integer.wrapping_sub(self.last[axis]));
                    self.last[axis] = integer;
                }
            }
        }
        Some(())
    }

    fn read<P: GeometrySink>(&mut self, input: &mut Cursor, parts: &mut P, depth: usize) -> Result<()> {
        let own = WkbType::from_code(input.varint()? as u32)?;
        parts.kind(own);
        let count = |input: &mut Cursor, parts: &mut P| input.count().inspect(|count| parts.count(*count));
        let paths = match own.kind {
            GeometryKind::Point | GeometryKind::LineString => 1,
            GeometryKind::Polygon => count(input, parts)?,
            _ if depth >= limits::COLLECTION_DEPTH => return Err(Error::input(message!("ledger-damaged-nesting"))),
            _ => return (0..count(input, parts)?).try_for_each(|_| self.read(input, parts, depth + 1)),
        };
        let (as_bits, divisor) = (self.scale == 0.0, self.divisor());
        for _ in 0..paths {
            for _ in 0..if own.kind == GeometryKind::Point { 1 } else { count(input, parts)? } {
                for (axis, last) in self.last.iter_mut().enumerate().take(own.dimensions()) {
                    *last = last.wrapping_add(input.signed()?);
                    parts.number(axis, if as_bits { f64::from_bits(*last as u64) } else { *last as f64 }, divisor);
                }
            }
        }
        Ok(())
    }
}
