//! Loads a whole file as one tree in metres, with the ways in which programs differ ironed out: namespace prefixes,
//! capitals, references to points, and polylines. Both an import and an inspection start from this [`Document`]. A file
//! that breaks off still gives the parts before the break.

use rustc_hash::FxHashMap;

use super::mesh::Mesh;
use crate::formats::Source;
use crate::formats::io::xml::{Element, Reader, TREE_LIMIT, local_name};
use crate::formats::landxml::PROGRAM_NAME;
use crate::formats::landxml::conversion::Conversion;
use crate::formats::landxml::elements::units::{AngleUnits, UnitScales, restate_in_metres};
use crate::formats::landxml::elements::values::{children_mut, name_of, visit_mut};
use crate::formats::landxml::round_trip::embedded_ids;
use crate::message::{Error, Result, Warnings};
use crate::model::names::parse_number;

/// What LandXML 1.2 allows under its root, besides elements of other namespaces.
const PARTS: &str = "Units CoordinateSystem Project Application Alignments CgPoints Amendment GradeModel Monuments \
    Parcels PlanFeatures PipeNetworks Roadways Surfaces Survey FeatureDictionary";
/// Attributes that the standard's own examples also spell with a capital.
const CAPITALISED: [&str; 5] = ["label", "value", "name", "staStart", "staEnd"];
/// A point may refer to one that refers to another, this many times.
const REFERENCE_LIMIT: usize = 8;

pub(crate) struct Document {
    /// Without the points and faces of surfaces, or the features of other classes that this program wrote.
    pub root: Element,
    /// One for each `Surfaces/Surface`, in order.
    pub meshes: Vec<Mesh>,
    pub angles: AngleUnits,
    /// Whether the file said that its lengths are metres.
    pub states_metres: bool,
    /// Whether features of other classes were passed over.
    pub has_other_classes: bool,
    /// Why the file could not be read to its end, or its units not be understood. The rest is what came before.
    pub broken: Option<Error>,
}

impl Document {
    /// Loads a file. It fails only if there is no `LandXML` root; a later fault is put in `broken`.
    pub fn load(source: &Source, warnings: &mut Warnings) -> Result<Self> {
        let reader = Reader::open(source)?;
        if reader.name() != "LandXML" {
            return Err(reader.error(message!("landxml-wrong-root", tag = reader.name())));
        }
        let root = reader.start_tag();
        let mut document = Self {
            root,
            meshes: Vec::new(),
            angles: AngleUnits::default(),
            states_metres: false,
            has_other_classes: false,
            broken: None,
        };
        document.broken = document.read_parts(reader, warnings).err();
        tidy(&mut document.root, &mut Vec::new());
        document.root.attributes.clear();
        visit_mut(&mut document.root, &mut |element| {
            warnings.count(message!("landxml-material-marks-left-out"), u64::from(element.remove("m").is_some()));
            element.attributes.retain(|(name, value)| name != "timeStamp" || !value.is_empty());
        });
        document.root.children.retain(|part| {
            let known = part.tag.contains(':') || PARTS.split(' ').any(|name| name == part.tag);
            if !known {
                warnings.count(message!("landxml-unknown-part-left-out", tag = &part.tag), 1);
            }
            known
        });
        document.states_metres = document.root.child("Units").is_some_and(|units| !units.children.is_empty());
        match restate_in_metres(&mut document.root, warnings) {
            Ok(scales) => document.scale(scales, warnings),
            Err(error) => document.broken = document.broken.or(Some(error)),
        }
        document.angles = AngleUnits::of_document(&document.root)?;
        spell_out_points(&mut document.root);
        Ok(document)
    }

    fn read_parts(&mut self, mut reader: Reader, warnings: &mut Warnings) -> Result<()> {
        let mut room = TREE_LIMIT;
        while reader.next_child(1)? {
            if reader.name() == "PlanFeatures" && reader.attribute("desc") == Some(PROGRAM_NAME) {
                self.has_other_classes = true;
            } else if matches!(reader.name(), "Surfaces" | "Alignments") {
                let mut set = reader.start_tag_within(&mut room)?;
                let read = self.read_set(&mut reader, &mut set, &mut room, warnings);
                self.root.children.push(set);
                read?;
            } else {
                self.root.children.push(reader.element_within(&mut room)?);
            }
        }
        reader.finish()
    }

    fn read_set(
        &mut self,
        reader: &mut Reader,
        set: &mut Element,
        room: &mut usize,
        warnings: &mut Warnings,
    ) -> Result<()> {
        while reader.next_child(2)? {
            if (set.name(), reader.name()) != ("Surfaces", "Surface") {
                set.children.push(reader.element_within(room)?);
                continue;
            }
            let (mut surface, mut mesh) = (reader.start_tag_within(room)?, Mesh::default());
            while reader.next_child(3)? {
                surface.children.push(match reader.name() {
                    "Definition" if surface.child("Definition").is_some() => {
                        return Err(reader.error(message!("landxml-second-definition")));
                    }
                    "Definition" => mesh.read(reader, room, warnings)?,
                    _ => reader.element_within(room)?,
                });
            }
            set.children.push(surface);
            self.meshes.push(mesh);
        }
        Ok(())
    }

    fn scale(&mut self, scales: UnitScales, warnings: &mut Warnings) {
        self.states_metres &= scales.length == 1.0;
        let conversion = Conversion::scaling(scales);
        conversion.apply(&mut self.root, warnings);
        if scales != UnitScales::METRIC {
            let points = self.meshes.iter_mut().flat_map(|mesh| &mut mesh.surface.points);
            points.for_each(|point| *point = conversion.point(*point));
        }
    }
}

/// Trims values, and leaves a prefix only on names of other namespaces, declared on the element that uses it.
fn tidy(element: &mut Element, declared: &mut Vec<(String, String)>) {
    let outer = declared.len();
    for (name, uri) in element.attributes.extract_if(.., |(name, _)| name == "xmlns" || name.starts_with("xmlns:")) {
        declared.push((name, uri));
    }
    let foreign = |name: &str| {
        let wanted = format!("xmlns:{}", name.split_once(':')?.0);
        let own = declared.iter().find(|(name, _)| name == "xmlns").map(|(_, uri)| uri);
        let found = declared.iter().rev().find(|(name, _)| *name == wanted);
        found.filter(|(_, uri)| !uri.to_lowercase().contains("landxml.org") && Some(uri) != own).cloned()
    };
    let mut needed = Vec::new();
    let names = std::iter::once(&mut element.tag).chain(element.attributes.iter_mut().map(|(name, _)| name));
    for name in names.filter(|name| name.contains(':') && !name.starts_with("xml:")) {
        match foreign(name) {
            Some(declaration) => needed.push(declaration),
            None => *name = local_name(name).replace(':', "_"),
        }
    }
    for (mut name, mut value) in std::mem::take(&mut element.attributes).into_iter().chain(needed) {
        if let Some(usual) = CAPITALISED.iter().find(|usual| usual.eq_ignore_ascii_case(&name)) {
            name.replace_range(.., usual);
        }
        trim(&mut value);
        if element.attributes.iter().all(|(earlier, _)| *earlier != name) {
            element.attributes.push((name, value));
        }
    }
    trim(&mut element.text);
    if !embedded_ids::is_ours(element) {
        element.children.iter_mut().for_each(|child| tidy(child, declared));
    }
    declared.truncate(outer);
}

fn trim(text: &mut String) {
    if text.trim().len() < text.len() {
        *text = text.trim().to_owned();
    }
}

/// Gives the points of designs their coordinates in place of references, and turns polylines into lines.
fn spell_out_points(root: &mut Element) {
    let refers = |element: &Element| element.attribute("pntRef").is_some() || element.name() == "Chain";
    let known = if root.descendants().any(refers) { coordinates_by_name(root) } else { FxHashMap::default() };
    for part in root.children.iter_mut().filter(|part| matches!(part.name(), "Alignments" | "CgPoints")) {
        visit_mut(part, &mut |element| {
            if let Some(text) = element.attribute("pntRef").and_then(|name| known.get(name))
                && element.text.is_empty()
            {
                element.text.clone_from(text);
                element.remove("pntRef");
            }
        });
        for alignment in children_mut(part, "Alignment") {
            for geometry in children_mut(alignment, "CoordGeom") {
                let pieces = std::mem::take(&mut geometry.children).into_iter();
                geometry.children =
                    pieces.flat_map(|piece| as_lines(&piece, &known).unwrap_or_else(|| vec![piece])).collect();
            }
            // Inframodel writes NaN where there is no station before.
            for equation in children_mut(alignment, "StaEquation") {
                if equation.attribute("staBack").is_some_and(|back| back.eq_ignore_ascii_case("NaN")) {
                    equation.remove("staBack");
                }
            }
        }
    }
}

fn coordinates_by_name(root: &Element) -> FxHashMap<String, String> {
    let mut points = FxHashMap::default();
    for point in
        root.descendants().filter(|element| matches!(element.name(), "CgPoint" | "Start" | "End" | "Center" | "PI"))
    {
        let is_named = !name_of(point).is_empty();
        if is_named && points.get(name_of(point)).is_none_or(|old: &&Element| old.name() != "CgPoint") {
            points.insert(name_of(point), point);
        }
    }
    let coordinates = |point: &Element| {
        let chain = std::iter::successors(Some(point), |point| points.get(point.attribute("pntRef")?).copied());
        // Longer text is no position, and copying it for every reference could fill the memory.
        let found = chain.take(REFERENCE_LIMIT).find(|point| !point.text.is_empty());
        found.map(|point| point.text.split_whitespace().take(4).map(|word| format!("{word:.40} ")).collect::<String>())
    };
    points
        .iter()
        .filter_map(|(name, point)| Some((name.to_string(), coordinates(point)?.trim_end().to_owned())))
        .collect()
}

/// Turns an `IrregularLine` or a `Chain` into `Line` elements. Returns `None` for anything else, and for one whose
/// points are missing.
fn as_lines(piece: &Element, known: &FxHashMap<String, String>) -> Option<Vec<Element>> {
    let mut vertices: Vec<String> = match piece.name() {
        "Chain" => piece.text.split_whitespace().map(|name| known.get(name).cloned()).collect::<Option<_>>()?,
        "IrregularLine" => {
            let (list, size) =
                piece.child("PntList2D").map(|list| (list, 2)).or(piece.child("PntList3D").zip(Some(3)))?;
            let words: Vec<&str> = list.text.split_whitespace().collect();
            let end = |name| piece.child(name).map(|point| point.text.clone());
            end("Start").into_iter().chain(words.chunks(size).map(|words| words.join(" "))).chain(end("End")).collect()
        }
        _ => return None,
    };
    let north_east = |text: &str| text.split_whitespace().take(2).map(parse_number).collect::<Vec<_>>();
    vertices.dedup_by(|a, b| north_east(a) == north_east(b));
    let point = |tag, text: &String| Element { line: piece.line, ..Element::new(tag).with_text(text) };
    let line = |pair: &[String]| Element {
        line: piece.line,
        ..Element::new("Line").with_children([point("Start", &pair[0]), point("End", &pair[1])])
    };
    Some(vertices.windows(2).map(line).collect())
}
