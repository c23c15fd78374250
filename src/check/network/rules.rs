//! The rules for sections and stationed rows.

use crate::check::finding::{Rule, Severity};

#[cfg(test)]
pub(in crate::check) static RULES: &[&Rule] =
    &[&SECTION_GAP, &SECTION_OVERLAP, &SECTION_LENGTH, &SECTION_WIDTHS, &UNKNOWN_ROUTE, &STATION_MISMATCH];

pub(super) static SECTION_GAP: Rule = Rule {
    name: "section-gap",
    severity: Severity::Error,
    title: message!("network-rule-section-gap"),
    finds: message!("network-rule-section-gap-finds"),
    source: message!("check-source-practice"),
    tolerance: Some(message!("network-tolerance-sections")),
};

pub(super) static SECTION_OVERLAP: Rule = Rule {
    name: "section-overlap",
    severity: Severity::Error,
    title: message!("network-rule-section-overlap"),
    finds: message!("network-rule-section-overlap-finds"),
    source: message!("check-source-practice"),
    tolerance: Some(message!("network-tolerance-sections")),
};

pub(super) static SECTION_LENGTH: Rule = Rule {
    name: "section-length",
    severity: Severity::Error,
    title: message!("network-rule-section-length"),
    finds: message!("network-rule-section-length-finds"),
    source: message!("check-source-practice"),
    tolerance: Some(message!("network-tolerance-length")),
};

pub(super) static SECTION_WIDTHS: Rule = Rule {
    name: "section-widths",
    severity: Severity::Error,
    title: message!("network-rule-section-widths"),
    finds: message!("network-rule-section-widths-finds"),
    source: message!("check-source-practice"),
    tolerance: None,
};

pub(super) static UNKNOWN_ROUTE: Rule = Rule {
    name: "unknown-route",
    severity: Severity::Warning,
    title: message!("network-rule-unknown-route"),
    finds: message!("network-rule-unknown-route-finds"),
    source: message!("check-source-practice"),
    tolerance: None,
};

pub(super) static STATION_MISMATCH: Rule = Rule {
    name: "station-mismatch",
    severity: Severity::Warning,
    title: message!("network-rule-station-mismatch"),
    finds: message!("network-rule-station-mismatch-finds"),
    source: message!("check-source-practice"),
    tolerance: Some(message!("network-tolerance-mismatch")),
};
