//! The rules about a LandXML file's names, references and words.

use rustc_hash::FxHashSet;

use super::Findings;
use super::characters::{bad_characters, is_full_width_alphanumeric};
use super::rules::{DUPLICATE_NAME, MISSING_REFERENCE, UNKNOWN_ELEMENT};
use crate::check::rules::{BAD_CHARACTER, MISSING_ATTRIBUTE};
use crate::formats::io::xml::Element;
use crate::formats::landxml::section::{self, TARGET};
use crate::formats::landxml::values::{name_of, properties, read_point};
use crate::formats::landxml::{is_standard_element, vertical};
use crate::model::Position;

/// Attributes that the standard requires, although a design can be read without them.
const REQUIRED: [(&str, &[&str]); 7] = [
    ("Project", &["name"]),
    ("CgPoints", &["name"]),
    ("CgPoint", &["name"]),
    ("Alignment", &["name", "length", "staStart"]),
    ("DesignCrossSectSurf", &["name", "side"]),
    ("CrossSectPnt", &["code"]),
    ("Surface", &["name"]),
];

/// The first place in an element.
fn position(element: &Element) -> Option<Position> {
    let point =
        element.descendants().find(|own| matches!(own.name(), "CgPoint" | "Start" | "End" | "Center" | "PI"))?;
    read_point(point).ok().map(|point| point.position())
}

fn members<'a>(root: &'a Element, set: &'a str, member: &'a str) -> impl Iterator<Item = &'a Element> {
    root.children_named(set).flat_map(Element::descendants).filter(move |own| own.name() == member)
}

/// Each text is reported once, however often it is used.
pub(super) fn characters(root: &Element, findings: &mut Findings) {
    let mut seen = FxHashSet::default();
    for element in root.descendants() {
        let texts = element.attributes.iter().map(|(_, value)| value).chain([&element.text]);
        for text in texts.filter(|text| !text.is_ascii() && seen.insert(*text)) {
            let bad: String = bad_characters(text).into_iter().collect();
            if !bad.is_empty() {
                let message = format!(
                    "\"{text:.60}\" holds {bad:.20}, which other computers may not show. Use only ASCII and JIS X 0208."
                );
                findings.add(&BAD_CHARACTER, Some(element.line), position(element), message);
            } else if text.chars().any(is_full_width_alphanumeric) {
                let message = format!("\"{text:.60}\" holds full-width letters or digits. Write them half-width.");
                findings.warn(&BAD_CHARACTER, Some(element.line), position(element), message);
            }
        }
    }
}

fn repeats<'a>(elements: impl Iterator<Item = &'a Element>) -> impl Iterator<Item = &'a Element> {
    let mut names = FxHashSet::default();
    elements.filter(move |own| !name_of(own).is_empty() && !names.insert(name_of(own)))
}

pub(super) fn duplicate_names(root: &Element, findings: &mut Findings) {
    let message = |own: &Element| format!("A second <{}> is named \"{}\". Rename one.", own.name(), name_of(own));
    for own in repeats(members(root, "Alignments", "Alignment")) {
        findings.add(&DUPLICATE_NAME, Some(own.line), position(own), message(own));
    }
    let points = members(root, "CgPoints", "CgPoints").flat_map(|group| repeats(group.children_named("CgPoint")));
    for own in repeats(members(root, "Surfaces", "Surface")).chain(points) {
        findings.warn(&DUPLICATE_NAME, Some(own.line), position(own), message(own));
    }
}

/// The names that references may use. Civil 3D writes spaces as underscores in them.
struct Names(FxHashSet<String>);

impl Names {
    fn of<'a>(elements: impl Iterator<Item = &'a Element>) -> Self {
        Self(elements.map(|own| name_of(own).replace(' ', "_")).collect())
    }

    /// A reference is one name that may hold spaces, or a list of names.
    fn lack(&self, reference: &str) -> bool {
        !self.0.contains(&reference.replace(' ', "_"))
            && reference.split_whitespace().any(|name| !self.0.contains(name))
    }
}

fn value_of(property: &Element) -> (&Element, &str) {
    (property, property.attribute("value").unwrap_or_default())
}

fn missing(what: &str, name: &str) -> String {
    format!("The {what} \"{name:.60}\" is not in the file. Add it, or correct the reference.")
}

pub(super) fn references(root: &Element, findings: &mut Findings) {
    let alignments = Names::of(members(root, "Alignments", "Alignment"));
    let by_attribute = root.descendants().filter_map(|own| Some((own, own.attribute("alignmentRefs")?)));
    let by_property = root.descendants().flat_map(|own| properties(own, None, "alignmentRefs")).map(value_of);
    for (own, name) in by_attribute.chain(by_property).filter(|(_, name)| alignments.lack(name)) {
        // Terrain and points are often delivered in a file apart from their alignment.
        match alignments.0.is_empty() {
            true => findings.warn(&MISSING_REFERENCE, Some(own.line), None, missing("alignment", name)),
            false => drop(findings.add(&MISSING_REFERENCE, Some(own.line), None, missing("alignment", name))),
        }
    }
    let points = Names::of(members(root, "CgPoints", "CgPoint"));
    for alignment in members(root, "Alignments", "Alignment") {
        let profiles = Names::of(vertical::profile_parts(alignment, "ProfAlign"));
        let named = alignment.children_named("CrossSects").flat_map(|set| properties(set, None, "profAlignRefs"));
        let named = named.map(value_of).filter(|(_, name)| profiles.lack(name)).map(|found| ("profile", found));
        let aimed = section::of_alignment(alignment).flat_map(|own| properties(own, None, TARGET));
        let aimed = aimed.map(value_of).filter(|(_, name)| points.lack(name)).map(|found| ("target point", found));
        for (what, (own, name)) in named.chain(aimed) {
            findings.add(&MISSING_REFERENCE, Some(own.line), position(alignment), missing(what, name));
        }
    }
    for group in members(root, "CgPoints", "CgPoints") {
        let features = Names::of(group.children_named("Feature"));
        let referring = group.children_named("CgPoint").filter_map(|own| Some((own, own.attribute("featureRef")?)));
        for (own, name) in referring.filter(|(_, name)| features.lack(name)) {
            findings.warn(&MISSING_REFERENCE, Some(own.line), position(own), missing("<Feature>", name));
        }
    }
}

/// Each kind of departure is reported at its first place.
pub(super) fn standard_forms(root: &Element, findings: &mut Findings) {
    let mut seen = FxHashSet::default();
    let mut pending: Vec<&Element> = root.children.iter().rev().collect();
    while let Some(element) = pending.pop() {
        let (tag, line) = (element.tag.as_str(), Some(element.line));
        if is_standard_element(tag) {
            pending.extend(element.children.iter().rev());
        } else if seen.insert((tag, "")) {
            findings.add(
                &UNKNOWN_ELEMENT,
                line,
                position(element),
                format!("J-LandXML has no <{tag}>. Remove it, or export the design again."),
            );
        }
        let required = REQUIRED.iter().filter(|(own, _)| *own == tag).flat_map(|(_, names)| *names);
        for name in
            required.filter(|name| element.attribute(name).is_none_or(str::is_empty) && seen.insert((tag, name)))
        {
            findings.warn(
                &MISSING_ATTRIBUTE,
                line,
                position(element),
                format!("<{tag}> has no {name}. Give one to this and to any like it."),
            );
        }
    }
}
