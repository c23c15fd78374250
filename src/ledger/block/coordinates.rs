//! Packs a geometry as differences between whole numbers, and gives back the same bits.

use crate::model::bytes::{Cursor, put_signed, put_varint};
use crate::model::geometry::{DEPTH_LIMIT, WkbType, read_count, read_type};
use crate::model::{Error, Geometry, GeometryKind, Result};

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
    let unknown = || Error::input("a geometry is not in a known form");
    let scale = *SCALES.get(usize::from(input.byte()?)).ok_or_else(unknown)?;
    // No number takes less than a byte, and most take two or three.
    let mut wkb = Vec::with_capacity(input.0.len().min(1 << 16) * 3);
    Packing { scale, last: [0; 4] }.read(input, &mut wkb, 0)?;
    Geometry::from_wkb(&wkb)?.ok_or_else(unknown)
}

struct Packing {
    scale: f64,
    /// The integers of the position before.
    last: [i64; 4],
}

impl Packing {
    fn number(&self, integer: i64) -> f64 {
        if self.scale == 0.0 { f64::from_bits(integer as u64) } else { integer as f64 / self.scale }
    }

    fn integer(&self, number: f64) -> Option<i64> {
        let integer = if self.scale == 0.0 {
            number.to_bits() as i64
        } else {
            (number * self.scale + 0.5f64.copysign(number)) as i64
        };
        (self.number(integer).to_bits() == number.to_bits()).then_some(integer)
    }

    /// `None` if some number is not whole at this scale.
    fn put(&mut self, out: &mut Vec<u8>, wkb: &mut Cursor) -> Option<()> {
        let own = read_type(wkb).ok()?;
        put_varint(out, own.code().into());
        let count =
            |out: &mut Vec<u8>, wkb: &mut Cursor| read_count(wkb).ok().inspect(|count| put_varint(out, *count as u64));
        let paths = match own.kind {
            GeometryKind::Point | GeometryKind::Line => 1,
            GeometryKind::Area => count(out, wkb)?,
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

    fn read(&mut self, input: &mut Cursor, wkb: &mut Vec<u8>, depth: usize) -> Result<()> {
        let own = WkbType::from_code(input.varint()? as u32)?;
        own.put(wkb);
        let count = |input: &mut Cursor, wkb: &mut Vec<u8>| {
            input.count().inspect(|count| wkb.extend_from_slice(&(*count as u32).to_le_bytes()))
        };
        let paths = match own.kind {
            GeometryKind::Point | GeometryKind::Line => 1,
            GeometryKind::Area => count(input, wkb)?,
            _ if depth >= DEPTH_LIMIT => return Err(Error::input("a geometry is nested too deeply")),
            _ => return (0..count(input, wkb)?).try_for_each(|_| self.read(input, wkb, depth + 1)),
        };
        for _ in 0..paths {
            for _ in 0..if own.kind == GeometryKind::Point { 1 } else { count(input, wkb)? } {
                for axis in 0..own.dimensions() {
                    self.last[axis] = self.last[axis].wrapping_add(input.signed()?);
                    wkb.extend_from_slice(&self.number(self.last[axis]).to_le_bytes());
                }
            }
        }
        Ok(())
    }
}
