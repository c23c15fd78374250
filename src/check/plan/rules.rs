//! The rules that only a completion plan can break, because they concern its drawing or its SAF. Each names the section
//! that it comes from. The rules that any feature can break are in `check::rules`.

use crate::check::finding::{Rule, Severity};
use crate::message::Message;

const PLAN_CHECKS: Message = message!("plan-source-checks");
const TABLE_3: Message = message!("plan-source-layers");
const TABLE_4: Message = message!("plan-source-representation");
const TABLE_7: Message = message!("plan-source-drawing-rules");
const TABLE_11: Message = message!("plan-source-check-items");
const SET_UP: Message = message!("plan-source-sub-figure-guide");

#[cfg(test)]
pub(crate) static RULES: &[&Rule] = &[
    &MISSING_SAF,
    &DUPLICATE_ID,
    &MISSING_FIGURE,
    &MISSING_TARGET,
    &UNREFERENCED,
    &UNKNOWN_CLASS,
    &WRONG_LAYER,
    &BOUNDARY_MISMATCH,
    &UNCUT_BOUNDARY,
    &CURVE_NOT_ALLOWED,
    &SEVERAL_SUB_FIGURES,
];

pub(super) static MISSING_SAF: Rule = Rule {
    name: "missing-saf",
    severity: Severity::Error,
    finds: message!("plan-rule-missing-saf"),
    title: message!("plan-rule-missing-saf-title"),
    source: PLAN_CHECKS,
    tolerance: None,
};

pub(super) static DUPLICATE_ID: Rule = Rule {
    name: "duplicate-id",
    severity: Severity::Error,
    finds: message!("plan-rule-duplicate-id"),
    title: message!("plan-rule-duplicate-id-title"),
    source: PLAN_CHECKS,
    tolerance: None,
};

pub(super) static MISSING_FIGURE: Rule = Rule {
    name: "missing-figure",
    severity: Severity::Error,
    finds: message!("plan-rule-missing-figure"),
    title: message!("plan-rule-missing-figure-title"),
    source: PLAN_CHECKS,
    tolerance: None,
};

pub(super) static MISSING_TARGET: Rule = Rule {
    name: "missing-target",
    severity: Severity::Error,
    finds: message!("plan-rule-missing-target"),
    title: message!("plan-rule-missing-target-title"),
    source: TABLE_4,
    tolerance: None,
};

pub(super) static UNREFERENCED: Rule = Rule {
    name: "unreferenced",
    severity: Severity::Error,
    finds: message!("plan-rule-unreferenced"),
    title: message!("plan-rule-unreferenced-title"),
    source: TABLE_11,
    tolerance: None,
};

pub(super) static UNKNOWN_CLASS: Rule = Rule {
    name: "unknown-class",
    severity: Severity::Warning,
    finds: message!("plan-rule-unknown-class"),
    title: message!("plan-rule-unknown-class-title"),
    source: TABLE_3,
    tolerance: None,
};

pub(super) static WRONG_LAYER: Rule = Rule {
    name: "wrong-layer",
    severity: Severity::Error,
    finds: message!("plan-rule-wrong-layer"),
    title: message!("plan-rule-wrong-layer-title"),
    source: TABLE_3,
    tolerance: None,
};

pub(super) static BOUNDARY_MISMATCH: Rule = Rule {
    name: "boundary-mismatch",
    severity: Severity::Error,
    finds: message!("plan-rule-boundary-mismatch"),
    title: message!("plan-rule-boundary-mismatch-title"),
    source: TABLE_7,
    tolerance: Some(message!("plan-tolerance-centimetre")),
};

pub(super) static UNCUT_BOUNDARY: Rule = Rule {
    name: "uncut-boundary",
    severity: Severity::Warning,
    finds: message!("plan-rule-uncut-boundary"),
    title: message!("plan-rule-uncut-boundary-title"),
    source: TABLE_7,
    tolerance: Some(message!("plan-tolerance-millimetre")),
};

pub(super) static CURVE_NOT_ALLOWED: Rule = Rule {
    name: "curve-not-allowed",
    severity: Severity::Error,
    finds: message!("plan-rule-curve-not-allowed"),
    title: message!("plan-rule-curve-not-allowed-title"),
    source: TABLE_7,
    tolerance: None,
};

pub(super) static SEVERAL_SUB_FIGURES: Rule = Rule {
    name: "several-sub-figures",
    severity: Severity::Warning,
    finds: message!("plan-rule-several-sub-figures"),
    title: message!("plan-rule-several-sub-figures-title"),
    source: SET_UP,
    tolerance: None,
};
