//! The one list of rules. Those that need a drawing or a design's own XML are defined beside their code.

use super::finding::{Rule, Severity};
// TRANSITION: `Message::plain` shows an unknown id as it is. Each use here is to become a `message!`.
use crate::message::Message;

const TABLE_11: &str = "2005 exchange specification, table 11";
const PLAN_CHECKS: &str = "2005 exchange specification, 5 (4)";
const FOLDERS: &str = "BIM/CIM delivery rules (2022), 2";
const PRACTICE: &str = "common practice";

pub(crate) static UNREADABLE: Rule = Rule {
    name: "unreadable",
    severity: Severity::Error,
    finds: Message::plain("A file that is broken, or is in no format that roadledger reads"),
    title: Message::plain("読み込めないファイル"),
    source: Message::plain(PLAN_CHECKS),
    tolerance: None,
};

pub(crate) static BROKEN_REFERENCE: Rule = Rule {
    name: "broken-reference",
    severity: Severity::Error,
    finds: Message::plain("A reference in JPGIS XML that loops or leads nowhere"),
    title: Message::plain("参照先の誤り"),
    source: Message::plain("JPGIS 1.0"),
    tolerance: None,
};

pub(crate) static OFF_THE_MAP: Rule = Rule {
    name: "off-the-map",
    severity: Severity::Error,
    finds: Message::plain("Coordinates that cannot be in the stated system"),
    title: Message::plain("座標が範囲外"),
    source: Message::plain(PRACTICE),
    tolerance: None,
};

pub(crate) static MISSING_ATTRIBUTE: Rule = Rule {
    name: "missing-attribute",
    severity: Severity::Error,
    finds: Message::plain("A required attribute with no value"),
    title: Message::plain("必須属性の欠落"),
    source: Message::plain("2005 exchange specification, table 6"),
    tolerance: None,
};

pub(crate) static BAD_VALUE: Rule = Rule {
    name: "bad-value",
    severity: Severity::Error,
    finds: Message::plain(
        "A value that is not of its type, code list or calendar, or a removal before the installation",
    ),
    title: Message::plain("属性値の誤り"),
    source: Message::plain(PLAN_CHECKS),
    tolerance: None,
};

pub(crate) static DUPLICATE_GIS_ID: Rule = Rule {
    name: "duplicate-gis-id",
    severity: Severity::Warning,
    finds: Message::plain("Two features of one class with one GIS_ID"),
    title: Message::plain("GIS_IDの重複"),
    source: Message::plain(PRACTICE),
    tolerance: None,
};

pub(crate) static WRONG_GEOMETRY: Rule = Rule {
    name: "wrong-geometry",
    severity: Severity::Error,
    finds: Message::plain("A feature with no geometry, or with a kind that is not its class's"),
    title: Message::plain("図形の種類の誤り"),
    source: Message::plain("2005 exchange specification, table 4"),
    tolerance: None,
};

pub(crate) static OPEN_RING: Rule = Rule {
    name: "open-ring",
    severity: Severity::Error,
    finds: Message::plain("A ring, or the boundaries of an area, that does not close"),
    title: Message::plain("面が閉じていない"),
    source: Message::plain(TABLE_11),
    tolerance: Some(Message::plain("1 mm")),
};

pub(crate) static ZERO_LENGTH: Rule = Rule {
    name: "zero-length",
    severity: Severity::Error,
    finds: Message::plain("A repeated vertex, a line with no length, or a ring with no area"),
    title: Message::plain("延長が0の要素"),
    source: Message::plain(TABLE_11),
    tolerance: Some(Message::plain("0.01 mm")),
};

pub(crate) static SELF_INTERSECTION: Rule = Rule {
    name: "self-intersection",
    severity: Severity::Error,
    finds: Message::plain("A line or ring that crosses or touches itself"),
    title: Message::plain("自己交差"),
    source: Message::plain(TABLE_11),
    tolerance: None,
};

pub(crate) static HOLE_OUTSIDE: Rule = Rule {
    name: "hole-outside",
    severity: Severity::Error,
    finds: Message::plain("A hole that is not inside its outer ring"),
    title: Message::plain("中抜きが外形の外にある"),
    source: Message::plain(TABLE_11),
    tolerance: None,
};

pub(crate) static HOLE_TOUCHING: Rule = Rule {
    name: "hole-touching",
    severity: Severity::Error,
    finds: Message::plain("A hole that crosses or touches another ring of its area"),
    title: Message::plain("中抜きの交差・接触"),
    source: Message::plain(TABLE_11),
    tolerance: None,
};

pub(crate) static HOLE_NESTED: Rule = Rule {
    name: "hole-nested",
    severity: Severity::Error,
    finds: Message::plain("A hole inside another hole"),
    title: Message::plain("中抜きの入れ子"),
    source: Message::plain(TABLE_11),
    tolerance: None,
};

pub(crate) static DUPLICATE_ELEMENT: Rule = Rule {
    name: "duplicate-element",
    severity: Severity::Error,
    finds: Message::plain("Two boundaries, or two features of one class, at one place"),
    title: Message::plain("幾何要素の重複"),
    source: Message::plain(TABLE_11),
    tolerance: Some(Message::plain("1 mm")),
};

pub(crate) static OVERLAP: Rule = Rule {
    name: "overlap",
    severity: Severity::Error,
    finds: Message::plain("Two areas of the road surface that overlap in plan"),
    title: Message::plain("道路面の重なり"),
    source: Message::plain("2005 exchange specification, 3 (3)"),
    tolerance: Some(Message::plain("1 mm")),
};

pub(crate) static ADJACENCY: Rule = Rule {
    name: "adjacency",
    severity: Severity::Warning,
    finds: Message::plain("Neighbours that the catalogue does not expect, such as an island beside a sidewalk"),
    title: Message::plain("隣接関係の疑い"),
    source: Message::plain(PLAN_CHECKS),
    tolerance: Some(Message::plain("1 mm")),
};

pub(crate) static SLIVER: Rule = Rule {
    name: "sliver",
    severity: Severity::Warning,
    finds: Message::plain("A hairline gap between areas of the road surface"),
    title: Message::plain("道路面の微小な隙間"),
    source: Message::plain("2005 exchange specification, table 7"),
    tolerance: Some(Message::plain("1 mm to 5 cm")),
};

pub(crate) static SURFACE_GAP: Rule = Rule {
    name: "surface-gap",
    severity: Severity::Warning,
    finds: Message::plain("A small hole in the road surface, or a gap where a side road cuts a sidewalk"),
    title: Message::plain("道路面の欠落"),
    source: Message::plain(PRACTICE),
    tolerance: Some(Message::plain("under 100 m²; under 15 m")),
};

pub(crate) static CLOSED_STOP_LINE: Rule = Rule {
    name: "closed-stop-line",
    severity: Severity::Warning,
    finds: Message::plain("A stop line drawn as the outline of its paint"),
    title: Message::plain("停止線が輪郭で描かれている"),
    source: Message::plain(PRACTICE),
    tolerance: None,
};

pub(crate) static STRIPED_CROSSWALK: Rule = Rule {
    name: "striped-crosswalk",
    severity: Severity::Warning,
    finds: Message::plain("A crosswalk drawn stripe by stripe"),
    title: Message::plain("横断歩道が縞ごとに描かれている"),
    source: Message::plain(PRACTICE),
    tolerance: Some(Message::plain("3 or more, under 0.7 m wide, within 1 m")),
};

pub(crate) static DASHED_MARKING: Rule = Rule {
    name: "dashed-marking",
    severity: Severity::Warning,
    finds: Message::plain("A lane marking drawn dash by dash"),
    title: Message::plain("区画線が破線の1本ごとに描かれている"),
    source: Message::plain(PRACTICE),
    tolerance: Some(Message::plain("3 or more in line, under 10 m long, within 13 m")),
};

pub(crate) static JUNCTION_AS_CARRIAGEWAY: Rule = Rule {
    name: "junction-as-carriageway",
    severity: Severity::Warning,
    finds: Message::plain("A carriageway that three or more others end at, as they would at an intersection"),
    title: Message::plain("交差部が車道部になっている"),
    source: Message::plain(PRACTICE),
    tolerance: None,
};

pub(crate) static FOLDER_NAME: Rule = Rule {
    name: "folder-name",
    severity: Severity::Error,
    finds: Message::plain(
        "A folder in a delivery whose name is not in half-width capitals and digits. A folder that the rules do not list is a warning",
    ),
    title: Message::plain("フォルダ名の誤り"),
    source: Message::plain(FOLDERS),
    tolerance: None,
};

pub(crate) static FILE_NAME: Rule = Rule {
    name: "file-name",
    severity: Severity::Warning,
    finds: Message::plain("A document whose name or format is not the prescribed one"),
    title: Message::plain("ファイル名の誤り"),
    source: Message::plain("BIM/CIM delivery rules (2022), 2.1"),
    tolerance: None,
};

pub(crate) static MISSING_DOCUMENT: Rule = Rule {
    name: "missing-document",
    severity: Severity::Warning,
    finds: Message::plain("A BIMCIM folder without one of its prescribed documents"),
    title: Message::plain("必須書類の欠落"),
    source: Message::plain("BIM/CIM delivery rules (2022), 1.3"),
    tolerance: None,
};

pub(crate) static MISPLACED_FILE: Rule = Rule {
    name: "misplaced-file",
    severity: Severity::Warning,
    finds: Message::plain("A design, plan or index file in a folder that is not meant for it"),
    title: Message::plain("格納場所の誤り"),
    source: Message::plain("BIM/CIM delivery rules (2022), 2; 2005 exchange specification, table 13"),
    tolerance: None,
};

pub(crate) static LONG_PATH: Rule = Rule {
    name: "long-path",
    severity: Severity::Error,
    finds: Message::plain("A path that is too long, counted in Shift_JIS from the root of the delivery"),
    title: Message::plain("パスが長すぎる"),
    source: Message::plain(FOLDERS),
    tolerance: Some(Message::plain("255 bytes")),
};

pub(crate) static BAD_CHARACTER: Rule = Rule {
    name: "bad-character",
    severity: Severity::Error,
    finds: Message::plain("A character that deliveries may not use, such as ① or half-width katakana"),
    title: Message::plain("使用できない文字"),
    source: Message::plain("J-LandXML 1.6, 3-3-1; BIM/CIM delivery rules (2022), 3"),
    tolerance: None,
};

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::check::{design, plan};
    use crate::message::Language;

    static COMMON: &[&Rule] = &[
        &UNREADABLE,
        &BROKEN_REFERENCE,
        &OFF_THE_MAP,
        &MISSING_ATTRIBUTE,
        &BAD_VALUE,
        &DUPLICATE_GIS_ID,
        &WRONG_GEOMETRY,
        &OPEN_RING,
        &ZERO_LENGTH,
        &SELF_INTERSECTION,
        &HOLE_OUTSIDE,
        &HOLE_TOUCHING,
        &HOLE_NESTED,
        &DUPLICATE_ELEMENT,
        &OVERLAP,
        &ADJACENCY,
        &SLIVER,
        &SURFACE_GAP,
        &CLOSED_STOP_LINE,
        &STRIPED_CROSSWALK,
        &DASHED_MARKING,
        &JUNCTION_AS_CARRIAGEWAY,
        &FOLDER_NAME,
        &FILE_NAME,
        &MISSING_DOCUMENT,
        &MISPLACED_FILE,
        &LONG_PATH,
        &BAD_CHARACTER,
    ];

    fn all() -> impl Iterator<Item = &'static Rule> {
        [COMMON, plan::RULES, design::RULES].into_iter().flatten().copied()
    }

    #[test]
    fn every_rule_is_listed_once() {
        assert_eq!(include_str!("rules.rs").matches(": Rule = Rule {\n").count(), COMMON.len());
        assert_eq!(all().map(|rule| rule.name).collect::<BTreeSet<_>>().len(), all().count());
    }

    #[test]
    fn the_manual_shows_the_rules() {
        let row = |Rule { name, severity, finds, source, tolerance, .. }: &Rule| {
            let [finds, source] = [finds, source].map(|message| message.text(Language::English));
            let tolerance = tolerance.as_ref().map_or_else(String::new, |message| message.text(Language::English));
            format!("| `{name}` | {} | {finds} | {tolerance} | {source} |\n", severity.name())
        };
        let table: String = all().map(row).collect();
        let manual = include_str!("../../docs/check.md").replace("\r\n", "\n");
        assert!(manual.ends_with(&format!("---|\n{table}")), "docs/check.md must end with:\n{table}");
    }
}
