//! Lists the rules that only a design can break, each with its severity and the section of the standard that it comes
//! from. The other modules of this folder apply them, and `docs/check.md` shows them as a table.

use crate::check::finding::{Rule, Severity};

#[cfg(test)]
pub(crate) static RULES: &[&Rule] = &[
    &MISSING_CRS,
    &PLAIN_LANDXML,
    &WRONG_UNITS,
    &WRONG_ENCODING,
    &UNKNOWN_ELEMENT,
    &DUPLICATE_NAME,
    &MISSING_REFERENCE,
    &ELEMENT_GAP,
    &ELEMENT_CLOSURE,
    &ELEMENT_KINK,
    &LENGTH_MISMATCH,
    &BRAKE_MISMATCH,
    &PROFILE_ORDER,
    &CURVE_OVERLAP,
    &PROFILE_RANGE,
    &SUPERELEVATION_ORDER,
    &SECTION_RANGE,
    &FACE_REFERENCE,
];

pub(super) static MISSING_CRS: Rule = Rule {
    name: "missing-crs",
    severity: Severity::Error,
    finds: message!("design-rule-missing-crs"),
    title: message!("design-rule-missing-crs-title"),
    source: message!("design-rule-missing-crs-source"),
    tolerance: None,
};

pub(crate) static PLAIN_LANDXML: Rule = Rule {
    name: "plain-landxml",
    severity: Severity::Warning,
    finds: message!("design-rule-plain-landxml"),
    title: message!("design-rule-plain-landxml-title"),
    source: message!("design-rule-plain-landxml-source"),
    tolerance: None,
};

pub(super) static WRONG_UNITS: Rule = Rule {
    name: "wrong-units",
    severity: Severity::Error,
    finds: message!("design-rule-wrong-units"),
    title: message!("design-rule-wrong-units-title"),
    source: message!("design-rule-wrong-units-source"),
    tolerance: None,
};

pub(super) static WRONG_ENCODING: Rule = Rule {
    name: "wrong-encoding",
    severity: Severity::Warning,
    finds: message!("design-rule-wrong-encoding"),
    title: message!("design-rule-wrong-encoding-title"),
    source: message!("design-rule-wrong-encoding-source"),
    tolerance: None,
};

pub(super) static UNKNOWN_ELEMENT: Rule = Rule {
    name: "unknown-element",
    severity: Severity::Warning,
    finds: message!("design-rule-unknown-element"),
    title: message!("design-rule-unknown-element-title"),
    source: message!("design-rule-unknown-element-source"),
    tolerance: None,
};

pub(super) static DUPLICATE_NAME: Rule = Rule {
    name: "duplicate-name",
    severity: Severity::Error,
    finds: message!("design-rule-duplicate-name"),
    title: message!("design-rule-duplicate-name-title"),
    source: message!("design-rule-duplicate-name-source"),
    tolerance: None,
};

pub(super) static MISSING_REFERENCE: Rule = Rule {
    name: "missing-reference",
    severity: Severity::Error,
    finds: message!("design-rule-missing-reference"),
    title: message!("design-rule-missing-reference-title"),
    source: message!("design-rule-missing-reference-source"),
    tolerance: None,
};

pub(super) static ELEMENT_GAP: Rule = Rule {
    name: "element-gap",
    severity: Severity::Error,
    finds: message!("design-rule-element-gap"),
    title: message!("design-rule-element-gap-title"),
    source: message!("design-rule-element-gap-source"),
    tolerance: Some(message!("design-tolerance-1-mm")),
};

pub(super) static ELEMENT_CLOSURE: Rule = Rule {
    name: "element-closure",
    severity: Severity::Error,
    finds: message!("design-rule-element-closure"),
    title: message!("design-rule-element-closure-title"),
    source: message!("design-rule-element-closure-source"),
    tolerance: Some(message!("design-tolerance-closure")),
};

pub(super) static ELEMENT_KINK: Rule = Rule {
    name: "element-kink",
    severity: Severity::Warning,
    finds: message!("design-rule-element-kink"),
    title: message!("design-rule-element-kink-title"),
    source: message!("design-rule-element-kink-source"),
    tolerance: Some(message!("design-tolerance-kink")),
};

pub(super) static LENGTH_MISMATCH: Rule = Rule {
    name: "length-mismatch",
    severity: Severity::Error,
    finds: message!("design-rule-length-mismatch"),
    title: message!("design-rule-length-mismatch-title"),
    source: message!("design-rule-length-mismatch-source"),
    tolerance: Some(message!("design-tolerance-1-cm")),
};

pub(super) static BRAKE_MISMATCH: Rule = Rule {
    name: "brake-mismatch",
    severity: Severity::Warning,
    finds: message!("design-rule-brake-mismatch"),
    title: message!("design-rule-brake-mismatch-title"),
    source: message!("design-rule-brake-mismatch-source"),
    tolerance: Some(message!("design-tolerance-1-cm")),
};

pub(super) static PROFILE_ORDER: Rule = Rule {
    name: "profile-order",
    severity: Severity::Error,
    finds: message!("design-rule-profile-order"),
    title: message!("design-rule-profile-order-title"),
    source: message!("design-rule-profile-order-source"),
    tolerance: None,
};

pub(super) static CURVE_OVERLAP: Rule = Rule {
    name: "curve-overlap",
    severity: Severity::Error,
    finds: message!("design-rule-curve-overlap"),
    title: message!("design-rule-curve-overlap-title"),
    source: message!("design-rule-curve-overlap-source"),
    tolerance: Some(message!("design-tolerance-1-cm")),
};

pub(super) static PROFILE_RANGE: Rule = Rule {
    name: "profile-range",
    severity: Severity::Error,
    finds: message!("design-rule-profile-range"),
    title: message!("design-rule-profile-range-title"),
    source: message!("design-rule-profile-range-source"),
    tolerance: Some(message!("design-tolerance-1-cm")),
};

pub(super) static SUPERELEVATION_ORDER: Rule = Rule {
    name: "superelevation-order",
    severity: Severity::Warning,
    finds: message!("design-rule-superelevation-order"),
    title: message!("design-rule-superelevation-order-title"),
    source: message!("design-rule-superelevation-order-source"),
    tolerance: Some(message!("design-tolerance-1-cm")),
};

pub(super) static SECTION_RANGE: Rule = Rule {
    name: "section-range",
    severity: Severity::Error,
    finds: message!("design-rule-section-range"),
    title: message!("design-rule-section-range-title"),
    source: message!("design-rule-section-range-source"),
    tolerance: Some(message!("design-tolerance-1-cm")),
};

pub(super) static FACE_REFERENCE: Rule = Rule {
    name: "face-reference",
    severity: Severity::Error,
    finds: message!("design-rule-face-reference"),
    title: message!("design-rule-face-reference-title"),
    source: message!("design-rule-face-reference-source"),
    tolerance: None,
};
