//! Streams the points and faces of a surface's `Definition` (J-LandXML 1.6, 4-3-50 to 4-3-54) into a [`Mesh`], since
//! they are too many to hold as elements. Faults are collected with their lines and do not stop the reading: an import
//! refuses the first, and an inspection reports them all.

use rustc_hash::FxHashMap;

use crate::formats::io::xml::{Element, Reader};
use crate::formats::landxml::elements::surface::FACE_COUNT;
use crate::formats::landxml::elements::values::{has_word, is_true, parse_measure};
use crate::message::{Message, Result, Warnings};
use crate::model::limits;
use crate::model::names::half_width;
use crate::road::Surface;

/// Faults past this many in one surface are only counted.
const FAULTS_LISTED: usize = 1000;

/// A surface's points and faces, and what was wrong with them.
#[derive(Debug, Default)]
pub(crate) struct Mesh {
    pub surface: Surface,
    pub faults: Vec<MeshFault>,
    /// How many faults there were past those listed, not counting collapsed faces.
    pub more_faults: u64,
    ids: PointIndex,
}

#[derive(Debug)]
pub(crate) struct MeshFault {
    pub kind: MeshFaultKind,
    pub cause: Message,
    pub line: u64,
    /// The index of a point at the place.
    pub point: Option<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum MeshFaultKind {
    /// A point does not hold three sensible numbers.
    BadPoint,
    /// An id is missing or repeated, or a face does not name three known points.
    BadReference,
    /// A face names one point twice. It has no area, and does no harm.
    Collapsed,
}

/// Finds points by id. PointIndex that count up by one, as most do, need no table.
#[derive(Debug, Default)]
struct PointIndex {
    first: u64,
    run: u64,
    numbered: FxHashMap<u64, u32>,
    worded: FxHashMap<String, u32>,
}

impl PointIndex {
    #[inline]
    fn index_of_number(&self, id: u64) -> Option<u32> {
        match id.checked_sub(self.first) {
            Some(index) if index < self.run => Some(index as u32),
            _ => self.numbered.get(&id).copied(),
        }
    }

    fn index_of(&self, word: &str) -> Option<u32> {
        half_width(word).parse().map_or_else(|_| self.worded.get(word).copied(), |id| self.index_of_number(id))
    }

    /// Records the index of the point with this id. Returns false if the id is taken.
    fn add_number(&mut self, id: u64, index: u32) -> bool {
        if index == 0 {
            self.first = id;
        }
        if self.index_of_number(id).is_some() {
            return false;
        }
        if u64::from(index) == self.run && id.checked_sub(self.first) == Some(self.run) {
            self.run += 1;
        } else {
            self.numbered.insert(id, index);
        }
        true
    }
}

impl Mesh {
    /// Reads a `Definition` into the mesh, and returns the element without its faces and coordinates.
    ///
    /// A `P` stays in the element only if it has more attributes than its id. `room` is what is left of the memory
    /// allowed for elements.
    pub(super) fn read(&mut self, reader: &mut Reader, room: &mut usize, warnings: &mut Warnings) -> Result<Element> {
        let mut definition = reader.start_tag_within(room)?;
        let is_grid = ["surfType", "SurfType"].iter().any(|name| has_word(&definition, name, "grid"));
        let depth = reader.depth();
        while reader.next_child(depth)? {
            let child = match reader.name() {
                "Pnts" => self.read_points(reader, room)?,
                "Faces" => self.read_faces(reader, is_grid, room, warnings)?,
                _ => reader.element_within(room)?,
            };
            definition.children.push(child);
        }
        if definition.children_named("Faces").count() == 1 {
            definition.child_mut("Faces").map(|faces| faces.remove(FACE_COUNT));
        }
        if is_grid {
            warnings.note(message!("landxml-grid-split"));
        }
        definition.remove("SurfType");
        Ok(definition.with("surfType", "TIN"))
    }

    /// The index of the point that the file calls by this id.
    pub fn index_of(&self, id: &str) -> Option<u32> {
        self.ids.index_of(id)
    }

    /// Numbers the points from 1 if any id is not the positive number that the schemas demand, and says whether it did.
    pub(super) fn renumber_if_needed(&mut self) -> bool {
        let needed = self.surface.point_ids.contains(&0);
        if needed {
            self.surface.point_ids.iter_mut().zip(1..).for_each(|(id, number)| *id = number);
        }
        needed
    }

    fn read_points(&mut self, reader: &mut Reader, room: &mut usize) -> Result<Element> {
        let mut points = reader.start_tag_within(room)?;
        let (depth, mut id) = (reader.depth(), String::new());
        loop {
            reader.plain_leaves("P", Some("id"), |id, text| self.add_plain_point(id, text).is_some());
            if !reader.next_child(depth)? {
                return Ok(points);
            }
            if reader.name() != "P" {
                points.children.push(reader.element_within(room)?);
                continue;
            }
            if reader.attributes().len() > 1 {
                points.children.push(reader.start_tag_within(room)?);
            }
            reader.attribute("id").unwrap_or_default().trim().clone_into(&mut id);
            let line = reader.line();
            self.add_point(&id, reader.text()?, line);
        }
    }

    /// Adds a point that is written in the usual way, and leaves any other for [`Mesh::add_point`].
    #[inline]
    fn add_plain_point(&mut self, id: &[u8], mut text: &[u8]) -> Option<()> {
        let (id, []) = leading_integer(id)? else { return None };
        let mut point = [0.0; 3];
        for number in &mut point {
            text = text.trim_ascii_start();
            let (parsed, length): (f64, _) = fast_float2::parse_partial(text).ok()?;
            text = &text[length..];
            let ends = text.first().is_none_or(u8::is_ascii_whitespace);
            *number = (ends && parsed.abs() <= limits::DESIGN_NUMBER).then_some(parsed + 0.0)?;
        }
        let index = self.surface.points.len() as u32;
        (text.trim_ascii().is_empty() && self.ids.add_number(id, index)).then(|| self.push_point(id, point))
    }

    fn add_point(&mut self, id: &str, text: &str, line: u64) {
        let tag = || format!("<P id=\"{id:.40}\">");
        let numbers: std::result::Result<Vec<f64>, Message> =
            text.split_whitespace().take(4).map(|word| parse_measure(word, tag, None)).collect();
        let point = numbers.and_then(|numbers| {
            <[f64; 3]>::try_from(numbers).map_err(|_| message!("landxml-point-not-three-numbers", element = tag()))
        });
        let (number, index) = (half_width(id).parse().ok(), self.surface.points.len() as u32);
        let near = Some(index);
        let is_new = match number {
            Some(number) => self.ids.add_number(number, index),
            None => self.ids.worded.insert(id.to_owned(), index).is_none(),
        };
        if id.is_empty() {
            self.fault(MeshFaultKind::BadReference, line, near, || message!("landxml-point-without-id"));
        } else if !is_new {
            self.fault(MeshFaultKind::BadReference, line, near, || {
                message!("landxml-repeated-point-id", id = format!("{id:.40}"))
            });
        }
        if let Err(cause) = &point {
            self.fault(MeshFaultKind::BadPoint, line, None, || cause.clone());
        }
        self.push_point(number.unwrap_or(0), point.unwrap_or([f64::NAN; 3]));
    }

    fn push_point(&mut self, id: u64, point: [f64; 3]) {
        self.surface.point_ids.push(id);
        self.surface.points.push(point);
    }

    fn read_faces(
        &mut self,
        reader: &mut Reader,
        is_grid: bool,
        room: &mut usize,
        warnings: &mut Warnings,
    ) -> Result<Element> {
        let mut faces = reader.start_tag_within(room)?;
        let (depth, before, mut decorated) = (reader.depth(), self.surface.faces.len(), 0);
        loop {
            reader.plain_leaves("F", None, |_, text| self.add_plain_face(text).is_some());
            if !reader.next_child(depth)? {
                break;
            }
            if reader.name() != "F" {
                faces.children.push(reader.element_within(room)?);
                continue;
            }
            let (line, first) = (reader.line(), self.surface.faces.len() as u32);
            let hidden = is_true(reader.attribute("i").map(str::trim));
            decorated += u64::from(reader.attributes().iter().any(|(name, _)| name != "i"));
            let text = reader.text()?;
            if self.add_plain_face(text.as_bytes()).is_none() {
                self.add_face(text, is_grid, line);
            }
            if hidden {
                self.surface.hidden_faces.extend(first..self.surface.faces.len() as u32);
            }
        }
        warnings.count(message!("landxml-face-marks-left-out"), decorated);
        Ok(faces.with(FACE_COUNT, self.surface.faces.len() - before))
    }

    #[inline]
    fn add_plain_face(&mut self, mut text: &[u8]) -> Option<()> {
        let mut face = [0; 3];
        for corner in &mut face {
            let id;
            (id, text) = leading_integer(text.trim_ascii_start())?;
            *corner = self.ids.index_of_number(id)?;
        }
        (text.trim_ascii().is_empty() && !is_collapsed(face)).then(|| self.surface.faces.push(face))
    }

    fn add_face(&mut self, text: &str, is_grid: bool, line: u64) {
        let words: Vec<&str> = text.split_whitespace().take(5).collect();
        let corners: Vec<u32> = words.iter().filter_map(|word| self.ids.index_of(word)).collect();
        let near = corners.first().copied();
        let face = || format!("{:.60}", text.trim());
        let missing = words.iter().find(|word| self.ids.index_of(word).is_none());
        match (missing, &corners[..]) {
            (Some(id), _) => self.fault(MeshFaultKind::BadReference, line, near, || {
                message!("landxml-face-missing-point", face = face(), id = format!("{id:.40}"))
            }),
            (None, &[a, b, c]) => {
                self.surface.faces.push([a, b, c]);
                if is_collapsed([a, b, c]) {
                    self.fault(MeshFaultKind::Collapsed, line, near, || {
                        message!("landxml-face-collapsed", face = face())
                    });
                }
            }
            (None, &[a, b, c, d]) if is_grid => self.surface.faces.extend([[a, b, c], [a, c, d]]),
            _ => self.fault(MeshFaultKind::BadReference, line, near, || {
                message!("landxml-face-not-three-points", face = face())
            }),
        }
    }

    fn fault(&mut self, kind: MeshFaultKind, line: u64, point: Option<u32>, cause: impl FnOnce() -> Message) {
        // Harmless faults must leave room for those that stop an import.
        let room = if kind == MeshFaultKind::Collapsed { FAULTS_LISTED / 2 } else { FAULTS_LISTED };
        if self.faults.len() < room {
            self.faults.push(MeshFault { kind, cause: cause(), line, point });
        } else if kind != MeshFaultKind::Collapsed {
            self.more_faults += 1;
        }
    }
}

fn is_collapsed([a, b, c]: [u32; 3]) -> bool {
    a == b || b == c || a == c
}

/// The digits at the start of some text as a number, and the rest.
#[inline]
fn leading_integer(text: &[u8]) -> Option<(u64, &[u8])> {
    let (mut number, mut length) = (0u64, 0);
    while let Some(digit @ b'0'..=b'9') = text.get(length) {
        number = number.wrapping_mul(10).wrapping_add(u64::from(digit - b'0'));
        length += 1;
    }
    (1..=18).contains(&length).then(|| (number, &text[length..]))
}
