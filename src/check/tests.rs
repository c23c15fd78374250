//! Holds the rules of all three tables to each other and to the table in the manual.

use std::collections::BTreeSet;

use super::finding::Rule;
use super::rules::*;
use super::{design, network, plan};
use crate::message::Language;

static COMMON: &[&Rule] = &[
    &UNREADABLE,
    &BROKEN_REFERENCE,
    &OFF_THE_MAP,
    &IMPLAUSIBLE_POSITION,
    &REPEATED_LAYER,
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
    [COMMON, network::rules::RULES, super::inspections::RULES, plan::RULES, design::RULES]
        .into_iter()
        .flatten()
        .copied()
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
