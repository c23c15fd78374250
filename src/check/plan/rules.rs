//! The rules that only a completion plan can break.

use crate::check::finding::{Rule, Severity};
// TRANSITION: `Message::plain` shows an unknown id as it is. Each use here is to become a `message!`.
use crate::message::Message;

const PLAN_CHECKS: &str = "2005 exchange specification, 5 (4)";
const TABLE_3: &str = "2005 exchange specification, table 3";
const TABLE_4: &str = "2005 exchange specification, table 4";
const TABLE_7: &str = "2005 exchange specification, table 7";
const TABLE_11: &str = "2005 exchange specification, table 11";
const SET_UP: &str = "NILIM's guide to setting up the sub-figure";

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
    finds: Message::plain("A drawing whose attribute file is not beside it"),
    title: Message::plain("属性ファイル(SAF)の欠落"),
    source: Message::plain(PLAN_CHECKS),
    tolerance: None,
};

pub(super) static DUPLICATE_ID: Rule = Rule {
    name: "duplicate-id",
    severity: Severity::Error,
    finds: Message::plain("A figure number that is used twice in the drawing or in its SAF"),
    title: Message::plain("図形識別番号の重複"),
    source: Message::plain(PLAN_CHECKS),
    tolerance: None,
};

pub(super) static MISSING_FIGURE: Rule = Rule {
    name: "missing-figure",
    severity: Severity::Error,
    finds: Message::plain("A figure in the SAF that has no element in the drawing"),
    title: Message::plain("図形のない属性"),
    source: Message::plain(PLAN_CHECKS),
    tolerance: None,
};

pub(super) static MISSING_TARGET: Rule = Rule {
    name: "missing-target",
    severity: Severity::Error,
    finds: Message::plain("An area that targets a boundary that is not there, or targets none"),
    title: Message::plain("境界線(ターゲット)の欠落"),
    source: Message::plain(TABLE_4),
    tolerance: None,
};

pub(super) static UNREFERENCED: Rule = Rule {
    name: "unreferenced",
    severity: Severity::Error,
    finds: Message::plain("A point, line or Area_control in a plan that is no feature and bounds none"),
    title: Message::plain("非参照要素"),
    source: Message::plain(TABLE_11),
    tolerance: None,
};

pub(super) static UNKNOWN_CLASS: Rule = Rule {
    name: "unknown-class",
    severity: Severity::Warning,
    finds: Message::plain("A figure in a plan whose name is no class of the catalogue"),
    title: Message::plain("地物名にない図形名称"),
    source: Message::plain(TABLE_3),
    tolerance: None,
};

pub(super) static WRONG_LAYER: Rule = Rule {
    name: "wrong-layer",
    severity: Severity::Error,
    finds: Message::plain("A feature or boundary on a CAD layer that is not its class's"),
    title: Message::plain("レイヤ分類の誤り"),
    source: Message::plain(TABLE_3),
    tolerance: None,
};

pub(super) static BOUNDARY_MISMATCH: Rule = Rule {
    name: "boundary-mismatch",
    severity: Severity::Error,
    finds: Message::plain("An area whose hatch does not follow the boundaries that it targets"),
    title: Message::plain("面と境界線の不一致"),
    source: Message::plain(TABLE_7),
    tolerance: Some(Message::plain("1 cm")),
};

pub(super) static UNCUT_BOUNDARY: Rule = Rule {
    name: "uncut-boundary",
    severity: Severity::Warning,
    finds: Message::plain("A boundary that runs on where another on its layer ends on it"),
    title: Message::plain("交点で区切られていない境界線"),
    source: Message::plain(TABLE_7),
    tolerance: Some(Message::plain("1 mm")),
};

pub(super) static CURVE_NOT_ALLOWED: Rule = Rule {
    name: "curve-not-allowed",
    severity: Severity::Error,
    finds: Message::plain(
        "A feature or boundary with a curve in it. A circular arc, which later rules allow, is a warning",
    ),
    title: Message::plain("折線以外の曲線"),
    source: Message::plain(TABLE_7),
    tolerance: None,
};

pub(super) static SEVERAL_SUB_FIGURES: Rule = Rule {
    name: "several-sub-figures",
    severity: Severity::Warning,
    finds: Message::plain("Features in more than one sub-figure"),
    title: Message::plain("地物を含む部分図が複数"),
    source: Message::plain(SET_UP),
    tolerance: None,
};
