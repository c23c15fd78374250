//! Streams one `Surface` to the file. Its shell holds everything but the points and faces, which come straight from the
//! surface without becoming elements.

use std::fmt::Write as _;
use std::io::{self, Write};

use rustc_hash::FxHashMap;

use crate::formats::io::xml::{Element, Writer};
use crate::formats::landxml::elements::surface::FACE_COUNT;
use crate::formats::landxml::round_trip::source_extras;
use crate::message::Result;
use crate::road::Surface;

fn start(out: &mut Writer<impl Write>, element: &Element) -> io::Result<()> {
    let attributes = element.attributes.iter().filter(|(name, _)| name != FACE_COUNT);
    out.start(&element.tag, &attributes.map(|(name, value)| (name.as_str(), value.as_str())).collect::<Vec<_>>())
}

/// Writes a shell with the surface's points and faces in it.
pub(super) fn write(out: &mut Writer<impl Write>, shell: &Element, surface: &Surface, with_hidden: bool) -> Result<()> {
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
            let count = faces.attribute(FACE_COUNT).map_or(Ok(usize::MAX), str::parse);
            let count = count.map_err(|error| source_extras::damaged().caused_by(error))?;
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
    Ok(out.end()?)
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_stored_count_of_faces_that_is_no_number_is_damage() {
        let shell = Element::parse("<Surface><Definition><Faces count='x'/></Definition></Surface>").unwrap();
        let error = write(&mut Writer::fragment(Vec::new()), &shell, &Surface::default(), true).unwrap_err();
        assert_eq!(error.id(), "landxml-extras-damaged");
    }
}
