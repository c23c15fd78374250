//! Checks a LandXML file, as far as it can be read, and goes on past every fault.
//!
//! [`landxml::inspect`] gives the facts and their lines. This module judges those about the file as a whole, and hands
//! its names, alignments and surfaces to the modules beside it.

use super::alignment::AlignmentCheck;
use super::rules::{MISSING_CRS, PLAIN_LANDXML, WRONG_ENCODING, WRONG_UNITS};
use super::{Findings, names, surface};
use crate::check::finding::Finding;
use crate::check::rules::{BAD_VALUE, UNREADABLE};
use crate::formats::Source;
use crate::formats::landxml::{self, HeaderFacts, InspectedAlignment, Inspection};
use crate::model::{Crs, StatedCrs};
use crate::road::catalogue::Catalogue;

/// Returns the findings in the order of their lines. A file that cannot be read is one of them.
pub(crate) fn check(source: &Source, _: &Catalogue) -> Vec<Finding> {
    let mut findings = Findings::default();
    match landxml::inspect(source) {
        Ok(inspection) => check_inspection(source, inspection, &mut findings),
        Err(error) => findings.add_errors(&UNREADABLE, [&error], None),
    }
    findings.list.sort_by_key(|finding| finding.line);
    findings.list
}

fn check_inspection(source: &Source, file: Inspection, findings: &mut Findings) {
    findings.add_errors(&UNREADABLE, &file.broken, None);
    // What a broken file lacks may be in the part that could not be read.
    if file.broken.is_none() {
        header(&file.header, findings);
        names::references(&file, findings);
    }
    encoding(source, findings);
    names::characters(&file, findings);
    names::duplicates(&file, findings);
    if file.header.is_j_landxml {
        names::departures(&file, findings);
    }
    findings.add_errors(&BAD_VALUE, &file.point_faults, None);
    for alignment in &file.alignments {
        findings.figure = Some(alignment.design.name.clone());
        check_alignment(alignment, findings);
    }
    for surface in file.surfaces {
        findings.figure = Some(surface.name.clone());
        surface::check(surface, findings);
    }
}

fn header(header: &HeaderFacts, findings: &mut Findings) {
    if !header.is_j_landxml {
        findings.add(&PLAIN_LANDXML, Some(header.project_line), None, message!("design-plain-landxml"));
    }
    if !header.states_metres {
        findings.add(&WRONG_UNITS, Some(header.units_line), None, message!("design-not-metres"));
    }
    let lack = match &header.crs {
        Ok(StatedCrs::Known(Crs::Plane { .. })) => None,
        Ok(StatedCrs::Zone(_)) => Some(message!("design-no-datum")),
        Ok(_) => Some(message!("design-no-zone")),
        Err(error) => Some(message!("design-bad-crs", cause = error.message())),
    };
    if let Some(message) = lack {
        findings.add(&MISSING_CRS, Some(header.crs_line), None, message);
    }
    findings.add_errors(&BAD_VALUE, &header.height_datum_fault, None);
}

/// Looks at the first megabyte. A file that cannot be read at all has been reported already.
fn encoding(source: &Source, findings: &mut Findings) {
    let head = source.head(1 << 20).unwrap_or_default();
    let is_utf16 = head.iter().take(4).any(|byte| matches!(byte, 0 | 0xfe | 0xff));
    if let Some(error) = std::str::from_utf8(&head).err().filter(|error| !is_utf16 && error.error_len().is_some()) {
        let line = 1 + memchr::memchr_iter(b'\n', &head[..error.valid_up_to()]).count() as u64;
        findings.add(&WRONG_ENCODING, Some(line), None, message!("design-wrong-encoding"));
    }
}

fn check_alignment(alignment: &InspectedAlignment, findings: &mut Findings) {
    let mut check = AlignmentCheck::run(&alignment.design, &alignment.lines, findings);
    if let Some(stated_m) = alignment.stated_length_m {
        check.length(stated_m);
    }
    for (section, line) in &alignment.sections {
        check.section(section, Some(*line));
    }
    check.clothoid_parameters(&alignment.stated_parameters);
    let start = alignment.design.elements.first().map(|first| first.start.position());
    findings.add_errors(&BAD_VALUE, &alignment.faults, start);
}
