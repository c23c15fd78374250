//! `Surface` around its points and faces, both ways.

use std::fmt::Write as _;
use std::io::{self, Write};

use rustc_hash::FxHashMap;

use super::mesh::{FACE_COUNT, Mesh, Problem};
use super::values::*;
use crate::formats::io::xml::{Element, Writer};
use crate::message::{Error, Result, Warnings};
use crate::road::Surface;

const OUTLINE: &str = "areaList";

/// Joins a mesh to its element, which is left naming points as the surface does.
pub(super) fn read(element: &mut Element, mut mesh: Mesh, warnings: &mut Warnings) -> Result<Surface> {
    if let Some(first) = mesh.faults.iter().find(|fault| fault.problem != Problem::Collapsed) {
        let error = Error::input(&first.cause).at_line(first.line).about(format!("surface \"{}\"", name_of(element)));
        return Err(
            error.next("Export the surface again from the program that made it; `roadledger check` lists every fault.")
        );
    }
    let ids = property_text(element, None, OUTLINE).unwrap_or_default().split_whitespace();
    let outline: Option<Vec<u32>> = ids.map(|id| mesh.index_of(id)).collect();
    if outline.is_none() {
        warnings.case("stated outlines that name a missing point are not used", || name_of(element).to_owned());
    }
    let mut outline = outline.unwrap_or_default();
    if mesh.renumber_if_needed() {
        warnings.case("points were numbered anew, since ids must be positive numbers", || name_of(element).to_owned());
        if !outline.is_empty() {
            set_property(element, None, OUTLINE, joined(outline.iter().map(|index| index + 1)));
        }
    }
    if outline.len() > 1 && outline.first() == outline.last() {
        outline.pop();
    }
    for point in
        children_mut(element, "Definition").flat_map(|own| children_mut(own, "Pnts")).flat_map(|own| &mut own.children)
    {
        if let Some(index) = point.attribute("id").and_then(|id| mesh.index_of(id)) {
            point.set("id", mesh.surface.point_ids[index as usize]);
        }
    }
    if mesh.surface.faces.is_empty() {
        warnings
            .case("surfaces without triangles have no geometry and give no heights", || name_of(element).to_owned());
    }
    mesh.surface.header.outline = outline;
    Ok(mesh.surface)
}

/// With empty `Pnts` and `Faces`, for [`write`] to fill.
pub(super) fn shell(surface: &Surface) -> Element {
    let definition =
        Element::new("Definition").with("surfType", "TIN").with_children(["Pnts", "Faces"].map(Element::new));
    let ids = surface.header.outline.iter().filter_map(|index| surface.point_ids.get(*index as usize));
    let outline = Some(joined(ids)).filter(|ids| !ids.is_empty());
    Element::new("Surface")
        .with("name", &surface.header.name)
        .with_children((!surface.points.is_empty()).then_some(definition))
        .with_children(feature(Some("AreaPnts"), [optional_property(OUTLINE, outline)]))
}

fn start(out: &mut Writer<impl Write>, element: &Element) -> io::Result<()> {
    let attributes = element.attributes.iter().filter(|(name, _)| name != FACE_COUNT);
    out.start(&element.tag, &attributes.map(|(name, value)| (name.as_str(), value.as_str())).collect::<Vec<_>>())
}

/// Writes a shell with the surface's points and faces in it.
pub(super) fn write(
    out: &mut Writer<impl Write>,
    shell: &Element,
    surface: &Surface,
    with_hidden: bool,
) -> io::Result<()> {
    start(out, shell)?;
    for child in &shell.children {
        if child.name() != "Definition" {
            out.element(child)?;
            continue;
        }
        start(out, child)?;
        if let Some(points) = child.child("Pnts") {
            write_points(out, points, surface)?;
        }
        let mut first = 0usize;
        for faces in child.children_named("Faces") {
            let count = faces.attribute(FACE_COUNT).and_then(|count| count.parse().ok()).unwrap_or(usize::MAX);
            let end = first.saturating_add(count).min(surface.faces.len());
            write_faces(out, faces, surface, first..end, with_hidden)?;
            first = end;
        }
        child
            .children
            .iter()
            .filter(|own| !matches!(own.name(), "Pnts" | "Faces"))
            .try_for_each(|own| out.element(own))?;
        out.end()?;
    }
    out.end()
}

fn write_points(out: &mut Writer<impl Write>, shell: &Element, surface: &Surface) -> io::Result<()> {
    let described: FxHashMap<&str, &Element> =
        shell.children_named("P").filter_map(|point| Some((point.attribute("id")?, point))).collect();
    let (mut id, mut text) = (String::new(), String::new());
    start(out, shell)?;
    for (number, [north, east, height]) in surface.point_ids.iter().zip(&surface.points) {
        id.clear();
        text.clear();
        write!(id, "{number}").and(write!(text, "{north} {east} {height}")).map_err(io::Error::other)?;
        match described.get(id.as_str()) {
            Some(&point) => out.element(&point.clone().with_text(&text))?,
            None => out.leaf("P", &[("id", &id)], &text)?,
        }
    }
    out.end()
}

fn write_faces(
    out: &mut Writer<impl Write>,
    shell: &Element,
    surface: &Surface,
    range: std::ops::Range<usize>,
    with_hidden: bool,
) -> io::Result<()> {
    let is_hidden = |index: usize| surface.hidden_faces.binary_search(&(index as u32)).is_ok();
    let mut indexes = range.filter(|index| with_hidden || !is_hidden(*index)).peekable();
    if indexes.peek().is_none() {
        return Ok(());
    }
    let mut text = String::new();
    start(out, shell)?;
    for index in indexes {
        let [a, b, c] = surface.faces[index].map(|corner| surface.point_ids[corner as usize]);
        text.clear();
        write!(text, "{a} {b} {c}").map_err(io::Error::other)?;
        out.leaf("F", if is_hidden(index) { &[("i", "1")] } else { &[] }, &text)?;
    }
    shell.children.iter().try_for_each(|child| out.element(child))?;
    out.end()
}
