//! The rules that only a design can break.

use crate::check::finding::{Rule, Severity};
// TRANSITION: `Message::plain` shows an unknown id as it is. Each use here is to become a `message!`.
use crate::message::Message;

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
    finds: Message::plain("A design that does not name its datum and plane zone"),
    title: Message::plain("座標参照系の欠落"),
    source: Message::plain("J-LandXML 1.6, 4-3-6"),
    tolerance: None,
};

pub(crate) static PLAIN_LANDXML: Rule = Rule {
    name: "plain-landxml",
    severity: Severity::Warning,
    finds: Message::plain("LandXML that does not name an edition of J-LandXML. Inside a delivery it is an error"),
    title: Message::plain("J-LandXMLでない"),
    source: Message::plain("J-LandXML 1.6, 4-3-1; BIM/CIM delivery rules (2022), 3"),
    tolerance: None,
};

pub(super) static WRONG_UNITS: Rule = Rule {
    name: "wrong-units",
    severity: Severity::Error,
    finds: Message::plain("A design that states no units, or other units than metres"),
    title: Message::plain("単位の誤り"),
    source: Message::plain("J-LandXML 1.6, 4-3-8"),
    tolerance: None,
};

pub(super) static WRONG_ENCODING: Rule = Rule {
    name: "wrong-encoding",
    severity: Severity::Warning,
    finds: Message::plain("A design that is neither UTF-8 nor UTF-16"),
    title: Message::plain("文字コードの誤り"),
    source: Message::plain("J-LandXML 1.6, 3-2-2"),
    tolerance: None,
};

pub(super) static UNKNOWN_ELEMENT: Rule = Rule {
    name: "unknown-element",
    severity: Severity::Warning,
    finds: Message::plain("An element that J-LandXML does not have, in a file that claims to be J-LandXML"),
    title: Message::plain("標準にない要素"),
    source: Message::plain("J-LandXML 1.6, 4-1"),
    tolerance: None,
};

pub(super) static DUPLICATE_NAME: Rule = Rule {
    name: "duplicate-name",
    severity: Severity::Error,
    finds: Message::plain("Two alignments of one name. Two surfaces, or two points of one group, are a warning"),
    title: Message::plain("名称の重複"),
    source: Message::plain("J-LandXML 1.6, 4-3-10, 4-3-12, 4-3-49"),
    tolerance: None,
};

pub(super) static MISSING_REFERENCE: Rule = Rule {
    name: "missing-reference",
    severity: Severity::Error,
    finds: Message::plain("A reference to an alignment, profile, point or property set that is not there"),
    title: Message::plain("参照先の欠落"),
    source: Message::plain("J-LandXML 1.6, 4-3-10, 4-3-39, 4-3-40, 4-3-45"),
    tolerance: None,
};

pub(super) static ELEMENT_GAP: Rule = Rule {
    name: "element-gap",
    severity: Severity::Error,
    finds: Message::plain("A horizontal element that does not start where the one before it ends"),
    title: Message::plain("幾何要素の離れ"),
    source: Message::plain("J-LandXML 1.6, 2-3-1"),
    tolerance: Some(Message::plain("1 mm")),
};

pub(super) static ELEMENT_CLOSURE: Rule = Rule {
    name: "element-closure",
    severity: Severity::Error,
    finds: Message::plain("An arc or clothoid whose radii, length and parameter do not lead to its stated points"),
    title: Message::plain("幾何要素の不整合"),
    source: Message::plain("J-LandXML 1.6, 4-3-18, 4-3-20"),
    tolerance: Some(Message::plain("5 mm; 5 cm for a PI or A")),
};

pub(super) static ELEMENT_KINK: Rule = Rule {
    name: "element-kink",
    severity: Severity::Warning,
    finds: Message::plain("A change of direction where two horizontal elements meet"),
    title: Message::plain("幾何要素の折れ"),
    source: Message::plain("J-LandXML 1.6, 2-3-1"),
    tolerance: Some(Message::plain("0.01°, and 2 mm over each length")),
};

pub(super) static LENGTH_MISMATCH: Rule = Rule {
    name: "length-mismatch",
    severity: Severity::Error,
    finds: Message::plain("An alignment, line or arc whose stated length is not that of its geometry"),
    title: Message::plain("延長の不一致"),
    source: Message::plain("J-LandXML 1.6, 4-3-12, 4-3-15, 4-3-18"),
    tolerance: Some(Message::plain("1 cm")),
};

pub(super) static BRAKE_MISMATCH: Rule = Rule {
    name: "brake-mismatch",
    severity: Severity::Warning,
    finds: Message::plain(
        "A brake off its alignment, or whose station before is not the one that the road has reached",
    ),
    title: Message::plain("ブレーキの不整合"),
    source: Message::plain("J-LandXML 1.6, 4-3-13"),
    tolerance: Some(Message::plain("1 cm")),
};

pub(super) static PROFILE_ORDER: Rule = Rule {
    name: "profile-order",
    severity: Severity::Error,
    finds: Message::plain("A grade point that does not lie after the one before it"),
    title: Message::plain("勾配変移点の順序の誤り"),
    source: Message::plain("J-LandXML 1.6, 4-3-34"),
    tolerance: None,
};

pub(super) static CURVE_OVERLAP: Rule = Rule {
    name: "curve-overlap",
    severity: Severity::Error,
    finds: Message::plain("A vertical curve that reaches into the next, or past a grade point or the profile's end"),
    title: Message::plain("縦断曲線の重なり"),
    source: Message::plain("J-LandXML 1.6, 4-3-36"),
    tolerance: Some(Message::plain("1 cm")),
};

pub(super) static PROFILE_RANGE: Rule = Rule {
    name: "profile-range",
    severity: Severity::Error,
    finds: Message::plain("A profile that does not cover its alignment. One that no section uses is a warning"),
    title: Message::plain("縦断線形の範囲不足"),
    source: Message::plain("J-LandXML 1.6, 2-3-1"),
    tolerance: Some(Message::plain("1 cm")),
};

pub(super) static SUPERELEVATION_ORDER: Rule = Rule {
    name: "superelevation-order",
    severity: Severity::Warning,
    finds: Message::plain("A superelevation whose stations are out of order, or whose full rate is off the alignment"),
    title: Message::plain("片勾配すりつけの測点の誤り"),
    source: Message::plain("J-LandXML 1.6, 4-3-24"),
    tolerance: Some(Message::plain("1 cm")),
};

pub(super) static SECTION_RANGE: Rule = Rule {
    name: "section-range",
    severity: Severity::Error,
    finds: Message::plain("A cross section beyond the ends of its alignment"),
    title: Message::plain("線形の範囲外の横断面"),
    source: Message::plain("J-LandXML 1.6, 4-3-40"),
    tolerance: Some(Message::plain("1 cm")),
};

pub(super) static FACE_REFERENCE: Rule = Rule {
    name: "face-reference",
    severity: Severity::Error,
    finds: Message::plain(
        "A face or outline that names a missing point, a face without three points, or a repeated point id",
    ),
    title: Message::plain("面の参照の誤り"),
    source: Message::plain("J-LandXML 1.6, 4-3-49, 4-3-52, 4-3-54"),
    tolerance: None,
};
