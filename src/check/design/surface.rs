//! Applies the rules of a surface in a LandXML file: its points must be readable, and its faces and outline must name
//! them properly. A face that only has no area, or repeats another, does no harm and is a warning.

use super::Findings;
use super::rules::FACE_REFERENCE;
use crate::check::rules::{BAD_VALUE, DUPLICATE_ELEMENT, ZERO_LENGTH};
use crate::formats::landxml::{InspectedSurface, MeshFaultKind};
use crate::model::Position;

pub(super) fn check(inspected: InspectedSurface, findings: &mut Findings) {
    let InspectedSurface { line, surface, faults, more_faults, missing_outline_points, .. } = inspected;
    let (line, mut faces) = (Some(line), surface.faces);
    let place = |index: u32| {
        let [north, east, _] = surface.points.get(index as usize).filter(|point| point[0].is_finite())?;
        Some(Position::east_north(*east, *north))
    };
    for fault in &faults {
        let message = message!("design-surface-fault", cause = &fault.cause);
        let (line, position) = (Some(fault.line), fault.point.and_then(place));
        match fault.kind {
            MeshFaultKind::BadPoint => findings.add(&BAD_VALUE, line, position, message),
            MeshFaultKind::BadReference => findings.add(&FACE_REFERENCE, line, position, message),
            MeshFaultKind::Collapsed => findings.warn(&ZERO_LENGTH, line, position, message),
        }
    }
    if more_faults > 0 {
        findings.add(&FACE_REFERENCE, line, place(0), message!("design-more-surface-faults", count = more_faults));
    } else if faults.is_empty() && faces.is_empty() {
        findings.add(&FACE_REFERENCE, line, place(0), message!("design-no-faces"));
    }
    for (id, line) in missing_outline_points {
        let message = message!("design-outline-missing-point", id = format!("{id:.40}"));
        findings.add(&FACE_REFERENCE, Some(line), place(0), message);
    }
    faces.iter_mut().for_each(|face| face.sort_unstable());
    faces.sort_unstable();
    let mut repeats = faces.windows(2).filter(|pair| pair[0] == pair[1]);
    if let Some(first) = repeats.next() {
        let message = message!("design-repeated-faces", count = 1 + repeats.count());
        findings.warn(&DUPLICATE_ELEMENT, line, place(first[0][0]), message);
    }
}
