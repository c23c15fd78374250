//! Checks a LandXML file, as far as it can be read, and goes on past every fault.

use super::Findings;
use super::alignment::{AlignmentCheck, LOOSE_CLOSURE_M, SourceLines};
use super::labels;
use super::rules::*;
use crate::check::finding::Finding;
use crate::check::rules::{BAD_VALUE, DUPLICATE_ELEMENT, UNREADABLE, ZERO_LENGTH};
use crate::formats::Source;
use crate::formats::io::xml::{self, Element};
use crate::formats::landxml::section::{self, Targets};
use crate::formats::landxml::values::{Faults, name_of, properties, property_text};
use crate::formats::landxml::{CRITERION, Document, Mesh, Problem, alignment, horizontal, point, system, vertical};
use crate::message::{Error, Warnings};
use crate::model::{Crs, Position, StatedCrs};
use crate::road::catalogue::Catalogue;
use crate::road::{Alignment, HeightDatum};

pub(crate) fn check(source: &Source, _: &Catalogue) -> Vec<Finding> {
    let mut findings = Findings::default();
    match Document::load(source, &mut Warnings::default()) {
        Ok(document) => check_document(source, &document, &mut findings),
        Err(error) => drop(findings.add(&UNREADABLE, error.line(), None, sentence(&error))),
    }
    findings.list.sort_by_key(|finding| finding.line);
    findings.list
}

/// An error's cause and next step.
fn sentence(error: &Error) -> String {
    let cause = error.cause();
    let mut cause = cause.chars();
    let first = cause.next().unwrap_or_default().to_ascii_uppercase();
    format!("{first}{}. {}", cause.as_str(), error.next_step().unwrap_or_default())
}

fn add_faults(faults: Faults, position: Option<Position>, findings: &mut Findings) {
    for error in faults.0 {
        findings.add(&BAD_VALUE, error.line(), position, sentence(&error));
    }
}

fn check_document(source: &Source, document: &Document, findings: &mut Findings) {
    let root = &document.root;
    let is_japanese = root.child("Project").is_some_and(|project| property_text(project, None, CRITERION).is_some());
    match &document.broken {
        Some(error) => drop(findings.add(&UNREADABLE, error.line(), None, sentence(error))),
        // What a broken file lacks may be in the part that could not be read.
        None => {
            header(document, is_japanese, findings);
            labels::references(root, findings);
        }
    }
    encoding(source, findings);
    labels::characters(root, findings);
    labels::duplicate_names(root, findings);
    if is_japanese {
        labels::standard_forms(root, findings);
    }
    for group in root.children_named("CgPoints").flat_map(Element::descendants).filter(|own| own.name() == "CgPoints") {
        add_faults(point::faults(group, document.angles), None, findings);
    }
    let targets = Targets::of(root);
    for element in root.children_named("Alignments").flat_map(|set| set.children_named("Alignment")) {
        findings.figure = Some(name_of(element).to_owned());
        check_alignment(element, document, &targets, findings);
    }
    let surfaces = root.children_named("Surfaces").flat_map(|set| set.children_named("Surface"));
    for (element, mesh) in surfaces.zip(&document.meshes) {
        findings.figure = Some(name_of(element).to_owned());
        check_surface(element, mesh, findings);
    }
}

fn header(document: &Document, is_japanese: bool, findings: &mut Findings) {
    let root = &document.root;
    let line = |name| Some(root.child(name).map_or(root.line, |part| part.line.max(root.line)));
    if !is_japanese {
        let message =
            "The project has no applicationCriterion, so this is plain LandXML. Export the design as J-LandXML.";
        findings.add(&PLAIN_LANDXML, line("Project"), None, message);
    }
    if !document.states_metres {
        findings.add(
            &WRONG_UNITS,
            line("Units"),
            None,
            "The file does not state that its lengths are metres. Export it in metres, with its Units.",
        );
    }
    let advice = "State horizontalDatum, such as JGD2011, and horizontalCoordinateSystemName, such as 9(X,Y).";
    let lack = match system::stated_crs(root, &mut Warnings::default()) {
        Ok(StatedCrs::Known(Crs::Plane { .. })) => None,
        Ok(StatedCrs::Zone(_)) => Some("The file names a zone but no datum".to_owned()),
        Ok(_) => Some("The file names no Japanese plane zone".to_owned()),
        Err(error) => Some(error.cause().to_owned()),
    };
    if let Some(lack) = lack {
        findings.add(&MISSING_CRS, line("CoordinateSystem"), None, format!("{lack}. {advice}"));
    }
    add_faults(Faults(Vec::from_iter(system::height_datum(root, &mut Warnings::default()).err())), None, findings);
}

fn encoding(source: &Source, findings: &mut Findings) {
    let head = source.head(1 << 20).unwrap_or_default();
    let is_utf16 = head.iter().take(4).any(|byte| matches!(byte, 0 | 0xfe | 0xff));
    if let Some(error) = std::str::from_utf8(&head).err().filter(|error| !is_utf16 && error.error_len().is_some()) {
        let line = 1 + memchr::memchr_iter(b'\n', &head[..error.valid_up_to()]).count() as u64;
        findings.add(&WRONG_ENCODING, Some(line), None, "The file is neither UTF-8 nor UTF-16. Save it as UTF-8.");
    }
}

fn check_alignment(element: &Element, document: &Document, targets: &Targets, findings: &mut Findings) {
    let mut faults = Faults::default();
    let design = alignment::read(element, &HeightDatum::default(), &mut faults);
    let (lines, design) = source_lines(element, design);
    let mut check = AlignmentCheck::run(&design, &lines, findings);
    if let Some(stated_m) = element.attribute("length").and_then(xml::number) {
        check.length(stated_m);
    }
    for own in section::of_alignment(element) {
        if let Some(section) = section::read(own, document.angles, targets, &mut faults) {
            check.section(&section, Some(own.line));
        }
    }
    add_faults(faults, design.elements.first().map(|first| first.start.position()), findings);
    for (piece, read) in horizontal::pieces(element).zip(&design.elements).filter(|_| !lines.is_incomplete) {
        let stated = property_text(piece, None, "A")
            .and_then(xml::number)
            .filter(|_| piece.attribute("spiType") == Some("clothoid"));
        if let Some((stated, own)) =
            stated.zip(read.parameter_a()).filter(|(stated, own)| (stated.abs() - own).abs() > LOOSE_CLOSURE_M)
        {
            let message = format!(
                "The clothoid states A = {stated}, but its length and radii give {own:.3}. Correct one or the other."
            );
            findings.add(&ELEMENT_CLOSURE, Some(piece.line), Some(read.start.position()), message);
        }
    }
}

/// Pairs the parts that were read with their lines, and sets aside the profiles that were not read whole.
fn source_lines(element: &Element, mut design: Alignment) -> (SourceLines, Alignment) {
    fn if_whole<'a>(parts: impl Iterator<Item = &'a Element>, read: usize) -> Option<Vec<u64>> {
        Some(parts.map(|part| part.line).collect::<Vec<_>>()).filter(|lines| lines.len() == read)
    }
    let elements = if_whole(horizontal::pieces(element), design.elements.len());
    let profiles = vertical::profile_parts(element, "ProfAlign").zip(&mut design.profiles).map(|(own, profile)| {
        if_whole(vertical::grade_points(own), profile.points.len()).unwrap_or_else(|| {
            profile.points.clear();
            Vec::new()
        })
    });
    let lines = SourceLines {
        alignment: Some(element.line),
        is_incomplete: elements.is_none(),
        elements: elements.unwrap_or_default(),
        profiles: profiles.collect(),
        brakes: if_whole(element.children_named("StaEquation"), design.brakes.len()).unwrap_or_default(),
        superelevations: if_whole(element.children_named("Superelevation"), design.slopes.curves.len())
            .unwrap_or_default(),
    };
    (lines, design)
}

fn check_surface(element: &Element, mesh: &Mesh, findings: &mut Findings) {
    let line = Some(element.line);
    let place = |index: usize| {
        let [north, east, _] = mesh.surface.points.get(index).filter(|point| point[0].is_finite())?;
        Some(Position::east_north(*east, *north))
    };
    for fault in &mesh.faults {
        let message = sentence(&Error::input(&fault.cause).next("Build the surface again, and export it."));
        let position = fault.point.and_then(|index| place(index as usize));
        match fault.problem {
            Problem::BadPoint => drop(findings.add(&BAD_VALUE, Some(fault.line), position, message)),
            Problem::BadReference => drop(findings.add(&FACE_REFERENCE, Some(fault.line), position, message)),
            Problem::Collapsed => findings.warn(&ZERO_LENGTH, Some(fault.line), position, message),
        }
    }
    if mesh.more_faults > 0 {
        let message = format!("{} more points and faces have such faults. Build the surface again.", mesh.more_faults);
        findings.add(&FACE_REFERENCE, line, place(0), message);
    } else if mesh.faults.is_empty() && mesh.surface.faces.is_empty() {
        findings.add(&FACE_REFERENCE, line, place(0), "The surface has no faces. Export it with its triangles.");
    }
    for outline in properties(element, None, "areaList") {
        if let Some(id) =
            outline.attribute("value").unwrap_or_default().split_whitespace().find(|id| mesh.index_of(id).is_none())
        {
            let message = format!(
                "The outline names the point {id:.40}, which is not among the surface's points. Correct its areaList."
            );
            findings.add(&FACE_REFERENCE, Some(outline.line), place(0), message);
        }
    }
    let mut faces = mesh.surface.faces.clone();
    faces.iter_mut().for_each(|face| face.sort_unstable());
    faces.sort_unstable();
    let mut repeats = faces.windows(2).filter(|pair| pair[0] == pair[1]);
    if let Some(first) = repeats.next() {
        let message = format!("{} faces repeat another. Remove them.", 1 + repeats.count());
        findings.warn(&DUPLICATE_ELEMENT, line, place(first[0][0] as usize), message);
    }
}
