//! Applies the rules about a LandXML file's names, references and words. The inspection has found each case with its
//! line, and this module decides which rule it breaks and how badly.

use super::Findings;
use super::characters::{bad_characters, is_full_width_alphanumeric};
use super::rules::{DUPLICATE_NAME, MISSING_REFERENCE, UNKNOWN_ELEMENT};
use crate::check::rules::{BAD_CHARACTER, MISSING_ATTRIBUTE};
use crate::formats::landxml::{Departure, Inspection, Located, NamedKind, ReferenceKind};

/// Reports each text with a character that deliveries may not use, once however often it occurs.
pub(super) fn characters(file: &Inspection, findings: &mut Findings) {
    for Located { fact: text, line, position } in &file.non_ascii_texts {
        let bad: String = bad_characters(text).into_iter().take(20).collect();
        if !bad.is_empty() {
            let message = message!("design-bad-character", text = format!("{text:.60}"), characters = bad);
            findings.add(&BAD_CHARACTER, Some(*line), *position, message);
        } else if text.chars().any(is_full_width_alphanumeric) {
            let message = message!("design-full-width", text = format!("{text:.60}"));
            findings.warn(&BAD_CHARACTER, Some(*line), *position, message);
        }
    }
}

/// Reports repeated names. Only that of an alignment is an error.
pub(super) fn duplicates(file: &Inspection, findings: &mut Findings) {
    for Located { fact: (kind, name), line, position } in &file.repeated_names {
        let message = message!("design-duplicate-name", tag = kind.tag(), name = name);
        match kind {
            NamedKind::Alignment => findings.add(&DUPLICATE_NAME, Some(*line), *position, message),
            NamedKind::Surface | NamedKind::Point => findings.warn(&DUPLICATE_NAME, Some(*line), *position, message),
        }
    }
}

/// Reports references to names that the file does not have.
pub(super) fn references(file: &Inspection, findings: &mut Findings) {
    for Located { fact: (kind, name), line, position } in &file.missing_references {
        let name = format!("{name:.60}");
        let (message, is_mild) = match kind {
            // Terrain and points are often delivered in a file apart from their alignment.
            ReferenceKind::Alignment => (message!("design-missing-alignment", name = name), file.alignments.is_empty()),
            ReferenceKind::Profile => (message!("design-missing-profile", name = name), false),
            ReferenceKind::TargetPoint => (message!("design-missing-target-point", name = name), false),
            ReferenceKind::PropertySet => (message!("design-missing-property-set", name = name), true),
        };
        match is_mild {
            true => findings.warn(&MISSING_REFERENCE, Some(*line), *position, message),
            false => findings.add(&MISSING_REFERENCE, Some(*line), *position, message),
        }
    }
}

/// Reports each way in which a file differs from J-LandXML, at its first place.
pub(super) fn departures(file: &Inspection, findings: &mut Findings) {
    for Located { fact, line, position } in &file.departures {
        match fact {
            Departure::UnknownElement { tag } => {
                findings.add(&UNKNOWN_ELEMENT, Some(*line), *position, message!("design-unknown-element", tag = tag));
            }
            Departure::MissingAttribute { tag, attribute } => {
                let message = message!("design-missing-attribute", tag = tag, attribute = attribute);
                findings.warn(&MISSING_ATTRIBUTE, Some(*line), *position, message);
            }
        }
    }
}
