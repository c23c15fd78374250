//! Collects the facts about a document's names and words for an inspection. They are its texts, its repeated names, its
//! references that lead nowhere, and the elements and attributes in which it differs from J-LandXML.

use rustc_hash::FxHashSet;

use crate::formats::io::xml::Element;
use crate::formats::landxml::elements::section::{self, TARGET};
use crate::formats::landxml::elements::values::{name_of, properties, read_point};
use crate::formats::landxml::elements::vertical;
use crate::formats::landxml::schema::is_standard_element;
use crate::model::Position;

/// Attributes that J-LandXML requires, although a design can be read without them.
const REQUIRED: [(&str, &[&str]); 7] = [
    ("Project", &["name"]),
    ("CgPoints", &["name"]),
    ("CgPoint", &["name"]),
    ("Alignment", &["name", "length", "staStart"]),
    ("DesignCrossSectSurf", &["name", "side"]),
    ("CrossSectPnt", &["code"]),
    ("Surface", &["name"]),
];

/// A fact with its line in the file and, where its element holds a point, its place on the map.
pub(crate) struct Located<T> {
    pub fact: T,
    pub line: u64,
    pub position: Option<Position>,
}

/// The elements whose names should differ from each other.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum NamedKind {
    Alignment,
    Surface,
    Point,
}

impl NamedKind {
    /// The name of the element in the file.
    pub fn tag(self) -> &'static str {
        match self {
            Self::Alignment => "Alignment",
            Self::Surface => "Surface",
            Self::Point => "CgPoint",
        }
    }
}

/// What a reference is meant to lead to.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum ReferenceKind {
    Alignment,
    /// The profile that a set of cross sections takes its heights from.
    Profile,
    /// The point that a cross section is aimed at.
    TargetPoint,
    /// The `Feature` that holds the properties of a point.
    PropertySet,
}

/// A way in which a document differs from J-LandXML.
pub(crate) enum Departure {
    UnknownElement { tag: String },
    MissingAttribute { tag: String, attribute: &'static str },
}

/// Places a fact at the line of an element, and at the first point in it.
fn located<T>(element: &Element, fact: T) -> Located<T> {
    Located { fact, line: element.line, position: first_position(element) }
}

fn first_position(element: &Element) -> Option<Position> {
    let point =
        element.descendants().find(|own| matches!(own.name(), "CgPoint" | "Start" | "End" | "Center" | "PI"))?;
    read_point(point).ok().map(|point| point.position())
}

fn members<'a>(root: &'a Element, set: &'a str, member: &'a str) -> impl Iterator<Item = &'a Element> {
    root.children_named(set).flat_map(Element::descendants).filter(move |own| own.name() == member)
}

pub(super) fn non_ascii_texts(root: &Element) -> Vec<Located<String>> {
    let (mut seen, mut found) = (FxHashSet::default(), Vec::new());
    for element in root.descendants() {
        let texts = element.attributes.iter().map(|(_, value)| value).chain([&element.text]);
        let new = texts.filter(|text| !text.is_ascii() && seen.insert(*text));
        found.extend(new.map(|text| located(element, text.clone())));
    }
    found
}

pub(super) fn repeated_names(root: &Element) -> Vec<Located<(NamedKind, String)>> {
    fn repeats<'a>(
        kind: NamedKind,
        elements: impl Iterator<Item = &'a Element>,
    ) -> impl Iterator<Item = Located<(NamedKind, String)>> {
        let mut names = FxHashSet::default();
        let repeated = elements.filter(move |own| !name_of(own).is_empty() && !names.insert(name_of(own)));
        repeated.map(move |own| located(own, (kind, name_of(own).to_owned())))
    }
    let groups = members(root, "CgPoints", "CgPoints");
    repeats(NamedKind::Alignment, members(root, "Alignments", "Alignment"))
        .chain(repeats(NamedKind::Surface, members(root, "Surfaces", "Surface")))
        .chain(groups.flat_map(|group| repeats(NamedKind::Point, group.children_named("CgPoint"))))
        .collect()
}

/// The names that references may use. Civil 3D writes spaces as underscores in them.
struct KnownNames(FxHashSet<String>);

impl KnownNames {
    fn of<'a>(elements: impl Iterator<Item = &'a Element>) -> Self {
        Self(elements.map(|own| name_of(own).replace(' ', "_")).collect())
    }

    /// Whether a reference leads nowhere. It may be one name that holds spaces, or a list of names.
    fn lack(&self, reference: &str) -> bool {
        !self.0.contains(&reference.replace(' ', "_"))
            && reference.split_whitespace().any(|name| !self.0.contains(name))
    }
}

fn with_value(property: &Element) -> (&Element, &str) {
    (property, property.attribute("value").unwrap_or_default())
}

pub(super) fn missing_references(root: &Element) -> Vec<Located<(ReferenceKind, String)>> {
    let mut found = Vec::new();
    let mut add = |kind, (referrer, name): (&Element, &str), position| {
        found.push(Located { fact: (kind, name.to_owned()), line: referrer.line, position });
    };
    let alignments = KnownNames::of(members(root, "Alignments", "Alignment"));
    let by_attribute = root.descendants().filter_map(|own| Some((own, own.attribute("alignmentRefs")?)));
    let by_property = root.descendants().flat_map(|own| properties(own, None, "alignmentRefs")).map(with_value);
    for reference in by_attribute.chain(by_property).filter(|(_, name)| alignments.lack(name)) {
        add(ReferenceKind::Alignment, reference, None);
    }
    let points = KnownNames::of(members(root, "CgPoints", "CgPoint"));
    for alignment in members(root, "Alignments", "Alignment") {
        let profiles = KnownNames::of(vertical::profile_parts(alignment, "ProfAlign"));
        let named = alignment.children_named("CrossSects").flat_map(|set| properties(set, None, "profAlignRefs"));
        for reference in named.map(with_value).filter(|(_, name)| profiles.lack(name)) {
            add(ReferenceKind::Profile, reference, first_position(alignment));
        }
        let aimed = section::of_alignment(alignment).flat_map(|own| properties(own, None, TARGET));
        for reference in aimed.map(with_value).filter(|(_, name)| points.lack(name)) {
            add(ReferenceKind::TargetPoint, reference, first_position(alignment));
        }
    }
    for group in members(root, "CgPoints", "CgPoints") {
        let features = KnownNames::of(group.children_named("Feature"));
        let referring = group.children_named("CgPoint").filter_map(|own| Some((own, own.attribute("featureRef")?)));
        for (point, name) in referring.filter(|(_, name)| features.lack(name)) {
            add(ReferenceKind::PropertySet, (point, name), first_position(point));
        }
    }
    found
}

/// Finds the first place of each kind of departure. What is inside an unknown element is not looked at.
pub(super) fn departures(root: &Element) -> Vec<Located<Departure>> {
    let (mut seen, mut found) = (FxHashSet::default(), Vec::new());
    let mut pending: Vec<&Element> = root.children.iter().rev().collect();
    while let Some(element) = pending.pop() {
        let tag = element.tag.as_str();
        if is_standard_element(tag) {
            pending.extend(element.children.iter().rev());
        } else if seen.insert((tag, "")) {
            found.push(located(element, Departure::UnknownElement { tag: tag.to_owned() }));
        }
        for &attribute in REQUIRED.iter().filter(|(own, _)| *own == tag).flat_map(|(_, names)| *names) {
            if element.attribute(attribute).is_none_or(str::is_empty) && seen.insert((tag, attribute)) {
                found.push(located(element, Departure::MissingAttribute { tag: tag.to_owned(), attribute }));
            }
        }
    }
    found
}
