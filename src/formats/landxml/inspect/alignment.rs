//! Reads an alignment and its cross sections for an inspection. Beside the definition, it gives the line of each part,
//! and the figures that the file states although the definition implies them.

use crate::formats::io::xml::{self, Element};
use crate::formats::landxml::elements::section::{self, Targets};
use crate::formats::landxml::elements::units::AngleUnits;
use crate::formats::landxml::elements::values::{Faults, property_text};
use crate::formats::landxml::elements::{alignment, horizontal, vertical};
use crate::message::Error;
use crate::road::{Alignment, CrossSection, HeightDatum};

/// One `Alignment`, as far as it could be read.
pub(crate) struct InspectedAlignment {
    /// It lacks the parts that could not be read. A profile with such a part has no points at all.
    pub design: Alignment,
    pub lines: SourceLines,
    /// The length that the file states for the whole alignment.
    pub stated_length_m: Option<f64>,
    /// The parameter A that each horizontal element states, if it is a clothoid. Empty unless all of them were read.
    pub stated_parameters: Vec<Option<f64>>,
    /// Its cross sections, each with its line.
    pub sections: Vec<(CrossSection, u64)>,
    /// What could not be read, in the alignment and in its sections.
    pub faults: Vec<Error>,
}

/// The lines that the parts of an alignment were on, by their index in its definition.
///
/// A list is empty where some of its parts could not be read. The default serves an alignment that has no file.
#[derive(Default)]
pub(crate) struct SourceLines {
    pub alignment: Option<u64>,
    pub elements: Vec<u64>,
    pub station_equations: Vec<u64>,
    pub profiles: Vec<Vec<u64>>,
    pub superelevations: Vec<u64>,
    /// Some horizontal elements could not be read, so that distances along the rest mean nothing.
    pub is_incomplete: bool,
}

impl InspectedAlignment {
    pub(super) fn of(element: &Element, angles: AngleUnits, targets: &Targets) -> Self {
        let mut faults = Faults::default();
        let mut design = alignment::read(element, &HeightDatum::default(), &mut faults);
        let lines = source_lines(element, &mut design);
        let sections = section::of_alignment(element)
            .filter_map(|own| Some((section::read(own, angles, targets, &mut faults)?, own.line)))
            .collect();
        let stated_parameters =
            horizontal::pieces(element).filter(|_| !lines.is_incomplete).map(stated_parameter).collect();
        let stated_length_m = element.attribute("length").and_then(xml::number);
        Self { design, lines, stated_length_m, stated_parameters, sections, faults: faults.0 }
    }
}

fn stated_parameter(piece: &Element) -> Option<f64> {
    property_text(piece, None, "A").and_then(xml::number).filter(|_| piece.attribute("spiType") == Some("clothoid"))
}

/// Pairs the parts that were read with their lines, and empties the profiles that were not read whole.
fn source_lines(element: &Element, design: &mut Alignment) -> SourceLines {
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
    SourceLines {
        alignment: Some(element.line),
        is_incomplete: elements.is_none(),
        elements: elements.unwrap_or_default(),
        profiles: profiles.collect(),
        station_equations: if_whole(element.children_named("StaEquation"), design.station_equations.len())
            .unwrap_or_default(),
        superelevations: if_whole(element.children_named("Superelevation"), design.slopes.curves.len())
            .unwrap_or_default(),
    }
}
