//! Writes the `.shp` and `.shx` files, as ESRI's Shapefile Technical Description (1998) lays them out.
//!
//! It is written by hand because the `shapefile` crate cannot write a record without a shape among others.

use std::fs::File;
use std::io::{self, BufWriter, Seek, Write};

use crate::formats::shapefile::FILE_CODE;
use crate::model::geometry::shape::signed_area_m2;
use crate::model::{Bounds, Geometry, GeometryKind, Position};

const HEADER_BYTES: usize = 100;
/// Many programs count a file's bytes in a signed 32-bit number.
pub(super) const FILE_BYTES_LIMIT: usize = i32::MAX as usize;

/// All the shapes of one file are of one type.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct ShapeType {
    kind: Kind,
    has_z: bool,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    #[default]
    Point = 1,
    Line = 3,
    Area = 5,
    Points = 8,
}

impl ShapeType {
    /// `None` for a collection, which the format does not have.
    pub fn of(geometry: &Geometry) -> Option<Self> {
        let kind = match geometry.kind() {
            GeometryKind::Point => Kind::Point,
            GeometryKind::MultiPoint => Kind::Points,
            GeometryKind::LineString | GeometryKind::MultiLineString => Kind::Line,
            GeometryKind::Polygon | GeometryKind::MultiPolygon => Kind::Area,
            _ => return None,
        };
        Some(Self { kind, has_z: geometry.wkb_type().has_z })
    }

    /// Tells the files of one class apart.
    pub fn suffix(self) -> String {
        let kind = match self.kind {
            Kind::Point => "point",
            Kind::Line => "line",
            Kind::Area => "area",
            Kind::Points => "points",
        };
        format!("{kind}{}", if self.has_z { "_z" } else { "" })
    }

    fn code(self) -> u32 {
        self.kind as u32 + if self.has_z { 10 } else { 0 }
    }
}

pub(super) struct ShapesWriter {
    own: ShapeType,
    /// The `.shp` and the `.shx`.
    files: [BufWriter<File>; 2],
    count: usize,
    length: usize,
    bounds: Option<Bounds>,
    heights: Option<[f64; 2]>,
}

impl ShapesWriter {
    pub fn new(own: ShapeType) -> io::Result<Self> {
        let mut files = [BufWriter::new(tempfile::tempfile()?), BufWriter::new(tempfile::tempfile()?)];
        files.iter_mut().try_for_each(|file| file.write_all(&[0; HEADER_BYTES]))?;
        Ok(Self { own, files, count: 0, length: HEADER_BYTES, bounds: None, heights: None })
    }

    /// Returns `false` if the file has grown too large.
    pub fn add(&mut self, geometry: Option<&Geometry>) -> io::Result<bool> {
        let content = geometry.map_or(vec![0; 4], |geometry| self.content(geometry));
        let [records, index] = &mut self.files;
        self.count += 1;
        index.write_all(&[words(self.length), words(content.len())].concat())?;
        records.write_all(&[(self.count as u32).to_be_bytes(), words(content.len())].concat())?;
        records.write_all(&content)?;
        self.length += 8 + content.len();
        Ok(self.length <= FILE_BYTES_LIMIT)
    }

    fn content(&mut self, geometry: &Geometry) -> Vec<u8> {
        let shape = geometry.shape();
        let mut paths: Vec<Vec<Position>> = shape.paths().into_iter().map(<[Position]>::to_vec).collect();
        // An outer ring runs clockwise, and a hole the other way.
        let is_outer = shape.polygons().into_iter().flat_map(|rings| (0..rings.len()).map(|index| index == 0));
        paths
            .iter_mut()
            .zip(is_outer)
            .filter(|(ring, is_outer)| (signed_area_m2(ring) > 0.0) == *is_outer)
            .for_each(|(ring, _)| ring.reverse());
        let (positions, is_point) = (paths.concat(), self.own.kind == Kind::Point);
        let mut out = self.own.code().to_le_bytes().to_vec();
        self.bounds = Bounds::merged(self.bounds, Some(geometry.bounds()));
        if !is_point {
            put(&mut out, geometry.bounds().edges());
            let starts = paths.iter().scan(0, |start, path| Some(std::mem::replace(start, *start + path.len())));
            let counts: Vec<usize> = match self.own.kind {
                Kind::Points => vec![positions.len()],
                _ => [paths.len(), positions.len()].into_iter().chain(starts).collect(),
            };
            out.extend(counts.into_iter().flat_map(|count| (count as u32).to_le_bytes()));
        }
        put(&mut out, positions.iter().flat_map(|at| [at.east, at.north]));
        if self.own.has_z {
            let heights = positions.iter().map(|at| at.height.unwrap_or(shapefile::NO_DATA));
            let range = |[low, high]: [f64; 2], height: f64| [low.min(height), high.max(height)];
            let own = heights.clone().fold([f64::INFINITY, f64::NEG_INFINITY], range);
            self.heights = Some(own.into_iter().fold(self.heights.unwrap_or(own), range));
            put(&mut out, own.into_iter().filter(|_| !is_point).chain(heights));
        }
        out
    }

    pub fn finish(self) -> io::Result<[File; 2]> {
        let [records, index] = self.files;
        let with_header = |mut file: BufWriter<File>, length: usize| {
            let mut header =
                [&FILE_CODE[..], &[0; 20], &words(length), &1000u32.to_le_bytes(), &self.own.code().to_le_bytes()]
                    .concat();
            put(&mut header, self.bounds.map_or([0.0; 4], |bounds| bounds.edges()));
            put(&mut header, self.heights.unwrap_or_default());
            file.rewind()?;
            file.write_all(&header)?;
            file.into_inner().map_err(io::IntoInnerError::into_error)
        };
        Ok([with_header(records, self.length)?, with_header(index, HEADER_BYTES + 8 * self.count)?])
    }
}

/// The format counts lengths in words of 16 bits.
fn words(bytes: usize) -> [u8; 4] {
    ((bytes / 2) as u32).to_be_bytes()
}

fn put(out: &mut Vec<u8>, numbers: impl IntoIterator<Item = f64>) {
    out.extend(numbers.into_iter().flat_map(f64::to_le_bytes));
}
