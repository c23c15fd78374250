//! This module stores a surface exactly, compactly and in blocks, so that reading one height unpacks only a few.
//!
//! After the tag come the counted header (as JSON), the number of points, their counted blocks, and the number of
//! face blocks, each as its box and its counted bytes. Points and faces keep the source's order.

use std::collections::BTreeMap;

use rstar::RTree;
use rstar::primitives::{GeomWithData, Rectangle};

use super::{Surface, SurfaceHeader, doubled_area};
use crate::message::Result;
use crate::model::bytes::{Cursor, put_counted, put_signed, put_varint};
use crate::model::number::Maths;
use crate::model::{Feature, Position};
use crate::road::definition::{self, Tag, check_numbers, damaged};

/// The points or faces in one block.
const BLOCK: usize = 1024;
const SCALES: [f64; 10] = [1.0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];
/// In place of the number of decimals: the values are stored as they are.
const UNSCALED: u8 = 0xff;
/// A place this far outside a face still takes its height, so that a surface covers its own edge.
const EDGE_M: f64 = 1e-6;

pub(super) fn pack(surface: &Surface) -> Result<Vec<u8>> {
    let mut out = Vec::with_capacity(12 * surface.points.len() + 4 * surface.faces.len());
    out.push(Tag::Surface as u8);
    put_counted(&mut out, &definition::encode(Tag::Surface, &surface.header)?);
    put_varint(&mut out, surface.points.len() as u64);
    let mut block = Vec::new();
    for (points, ids) in surface.points.chunks(BLOCK).zip(surface.point_ids.chunks(BLOCK)) {
        block.clear();
        (0..3).for_each(|axis| put_axis(&mut block, points.iter().map(|point| point[axis])));
        put_steps(&mut block, ids.iter().map(|id| *id as i64));
        put_counted(&mut out, &block);
    }
    put_varint(&mut out, surface.faces.len().div_ceil(BLOCK) as u64);
    let mut hidden = surface.hidden_faces.as_slice();
    for (number, faces) in surface.faces.chunks(BLOCK).enumerate() {
        let own;
        (own, hidden) = hidden.split_at(hidden.partition_point(|index| *index as usize / BLOCK == number));
        block.clear();
        put_faces(&mut block, faces, own);
        block_bounds(surface, faces).iter().for_each(|edge| out.extend_from_slice(&edge.to_le_bytes()));
        put_counted(&mut out, &block);
    }
    Ok(out)
}

/// The south, west, north and east edges of the box around some faces.
fn block_bounds(surface: &Surface, faces: &[[u32; 3]]) -> [f64; 4] {
    let (mut lower, mut upper) = ([f64::MAX; 2], [f64::MIN; 2]);
    for point in faces.as_flattened().iter().map(|index| &surface.points[*index as usize]) {
        for axis in 0..2 {
            // The numbers are finite, so plain comparisons will do, and they are faster than `min` and `max`.
            lower[axis] = if point[axis] < lower[axis] { point[axis] } else { lower[axis] };
            upper[axis] = if point[axis] > upper[axis] { point[axis] } else { upper[axis] };
        }
    }
    [lower[0], lower[1], upper[0], upper[1]].map(|edge| edge + 0.0)
}

fn scaled(value: f64, scale: f64) -> i64 {
    (value * scale + 0.5f64.copysign(value)) as i64
}

/// Appends one coordinate of some points, as steps between whole numbers wherever scaling by a power of ten gives the
/// very same doubles back.
fn put_axis(out: &mut Vec<u8>, values: impl Iterator<Item = f64> + Clone) {
    let is_exact = |scale: &f64| values.clone().all(|value| scaled(value, *scale) as f64 / scale == value);
    match SCALES.iter().position(is_exact) {
        Some(decimals) => {
            out.push(decimals as u8);
            put_steps(out, values.map(|value| scaled(value, SCALES[decimals])));
        }
        None => {
            out.push(UNSCALED);
            values.for_each(|value| out.extend_from_slice(&(value + 0.0).to_le_bytes()));
        }
    }
}

fn put_steps(out: &mut Vec<u8>, numbers: impl Iterator<Item = i64>) {
    let mut last = 0;
    for number in numbers {
        put_signed(out, number.wrapping_sub(last));
        last = number;
    }
}

fn read_steps(input: &mut Cursor, count: usize) -> Result<Vec<i64>> {
    let mut last = 0i64;
    let mut numbers = Vec::with_capacity(count);
    for _ in 0..count {
        last = last.wrapping_add(input.signed()?);
        numbers.push(last);
    }
    Ok(numbers)
}

/// Each corner as a step from the same corner of the face before, then the hidden faces' places in the block.
fn put_faces(out: &mut Vec<u8>, faces: &[[u32; 3]], hidden: &[u32]) {
    put_varint(out, faces.len() as u64);
    (0..3).for_each(|corner| put_steps(out, faces.iter().map(|face| i64::from(face[corner]))));
    put_varint(out, hidden.len() as u64);
    put_steps(out, hidden.iter().map(|index| i64::from(*index) % BLOCK as i64));
}

/// A stored surface, of which only the list of blocks has been read.
pub(crate) struct PackedSurface<'a> {
    pub header: SurfaceHeader,
    point_count: usize,
    point_blocks: Vec<&'a [u8]>,
    face_blocks: Vec<&'a [u8]>,
    /// The face blocks, by north and east.
    boxes: RTree<GeomWithData<Rectangle<[f64; 2]>, usize>>,
}

impl<'a> PackedSurface<'a> {
    /// Opens the definition of a feature. Returns `None` if it has none, and fails if its list of blocks is damaged.
    pub fn from_feature(feature: &'a Feature) -> Result<Option<Self>> {
        let opened = feature.definition.as_ref().map(|stored| Self::open(&stored.bytes));
        opened.transpose().map_err(|error| damaged().caused_by(error).about(feature.subject()))
    }

    fn open(bytes: &'a [u8]) -> Result<Self> {
        let mut input = Cursor(bytes.strip_prefix(&[Tag::Surface as u8]).ok_or_else(damaged)?);
        let header = definition::decode(Tag::Surface, input.counted()?)?;
        let point_count = input.count()?;
        let point_blocks = (0..point_count.div_ceil(BLOCK)).map(|_| input.counted()).collect::<Result<_>>()?;
        let (mut face_blocks, mut boxes) = (Vec::new(), Vec::new());
        for number in 0..input.count()? {
            let [south, west, north, east] = [input.real()?, input.real()?, input.real()?, input.real()?];
            check_numbers([south, west, north, east])?;
            let corners = Rectangle::from_corners([south - EDGE_M, west - EDGE_M], [north + EDGE_M, east + EDGE_M]);
            boxes.push(GeomWithData::new(corners, number));
            face_blocks.push(input.counted()?);
        }
        Ok(Self { header, point_count, point_blocks, face_blocks, boxes: RTree::bulk_load(boxes) })
    }

    pub(super) fn unpack(&self) -> Result<Surface> {
        let mut surface = Surface { header: self.header.clone(), ..Surface::default() };
        for number in 0..self.point_blocks.len() {
            let (points, mut rest) = self.points(number)?;
            surface.point_ids.extend(read_steps(&mut rest, points.len())?.into_iter().map(|id| id as u64));
            surface.points.extend(points);
        }
        for number in 0..self.face_blocks.len() {
            let block = self.faces(number)?;
            surface
                .hidden_faces
                .extend(block.hidden_faces.iter().map(|place| place.wrapping_add(surface.faces.len() as u32)));
            surface.faces.extend(block.faces);
        }
        surface.check().map_err(|error| damaged().caused_by(error))?;
        Ok(surface)
    }

    /// One block's points, and the bytes of their ids.
    fn points(&self, number: usize) -> Result<(Vec<[f64; 3]>, Cursor<'a>)> {
        let mut input = Cursor(self.point_blocks[number]);
        let mut points = vec![[0.0; 3]; BLOCK.min(self.point_count - number * BLOCK)];
        for axis in 0..3 {
            let values: Vec<f64> = match input.byte()? {
                UNSCALED => points.iter().map(|_| input.real()).collect::<Result<_>>()?,
                decimals => {
                    let scale = SCALES.get(usize::from(decimals)).ok_or_else(damaged)?;
                    read_steps(&mut input, points.len())?.into_iter().map(|whole| whole as f64 / scale).collect()
                }
            };
            points.iter_mut().zip(values).for_each(|(point, value)| point[axis] = value);
        }
        Ok((points, input))
    }

    /// A surface of one block's faces, without their points.
    fn faces(&self, number: usize) -> Result<Surface> {
        let mut input = Cursor(self.face_blocks[number]);
        let count = input.count()?;
        let mut below = |limit: usize, count: Option<usize>| -> Result<Vec<u32>> {
            let count = count.map_or_else(|| input.count(), Ok)?;
            let checked =
                |index| u32::try_from(index).ok().filter(|index| (*index as usize) < limit).ok_or_else(damaged);
            read_steps(&mut input, count)?.into_iter().map(checked).collect()
        };
        let mut corners = || below(self.point_count, Some(count));
        let [a, b, c] = [corners()?, corners()?, corners()?];
        let faces = (0..count).map(|index| [a[index], b[index], c[index]]).collect();
        Ok(Surface { faces, hidden_faces: below(count, None)?, ..Surface::default() })
    }

    /// The height in T.P. at a position in the design's zone. Where visible faces overlap, it is the highest.
    pub fn height_tp_at(&self, position: Position) -> Result<Option<f64>> {
        Ok(self.heights_tp_at(&[position])?.pop().flatten())
    }

    /// The same for several positions, which unpacks each block only once.
    pub fn heights_tp_at(&self, positions: &[Position]) -> Result<Vec<Option<f64>>> {
        let mut by_block: BTreeMap<usize, Vec<(usize, [f64; 3])>> = BTreeMap::new();
        for (index, at) in positions.iter().enumerate() {
            for entry in self.boxes.locate_all_at_point([at.north, at.east]) {
                by_block.entry(entry.data).or_default().push((index, [at.north, at.east, 0.0]));
            }
        }
        let mut unpacked: Vec<Vec<[f64; 3]>> = vec![Vec::new(); self.point_blocks.len()];
        let mut heights: Vec<Option<f64>> = vec![None; positions.len()];
        for (block, mut places) in by_block {
            places.sort_by(|a, b| a.1[0].total_cmp(&b.1[0]));
            for face in self.faces(block)?.visible_faces() {
                let corners = self.corners(face, &mut unpacked)?;
                let [a, b, c] = corners.map(|corner| corner[0]);
                let first = places.partition_point(|(_, place)| place[0] + EDGE_M < a.min(b).min(c));
                for (index, place) in
                    places[first..].iter().take_while(|(_, place)| place[0] - EDGE_M <= a.max(b).max(c))
                {
                    let height = height_on(corners, *place).map(|height| height + self.header.datum.to_tp_m);
                    heights[*index] = heights[*index].into_iter().chain(height).reduce(f64::max);
                }
            }
        }
        Ok(heights)
    }

    /// Unpacks the blocks of points that a face needs and that are still empty.
    fn corners(&self, face: [u32; 3], unpacked: &mut [Vec<[f64; 3]>]) -> Result<[[f64; 3]; 3]> {
        let face = face.map(|index| (index as usize / BLOCK, index as usize % BLOCK));
        for (number, _) in face {
            if unpacked[number].is_empty() {
                unpacked[number] = self.points(number)?.0;
            }
        }
        Ok(face.map(|(number, index)| unpacked[number][index]))
    }
}

fn height_on([a, b, c]: [[f64; 3]; 3], place: [f64; 3]) -> Option<f64> {
    let is_beside = place[1] + EDGE_M < a[1].min(b[1]).min(c[1]) || place[1] - EDGE_M > a[1].max(b[1]).max(c[1]);
    let whole = doubled_area([a, b, c]);
    if is_beside || whole.abs() < 1e-9 {
        return None;
    }
    let weight = |from: [f64; 3], to: [f64; 3]| {
        let part = doubled_area([from, to, place]);
        (part * whole.signum() >= -EDGE_M * (to[0] - from[0]).hypotenuse(to[1] - from[1])).then_some(part / whole)
    };
    Some(weight(b, c)? * a[2] + weight(c, a)? * b[2] + weight(a, b)? * c[2])
}
