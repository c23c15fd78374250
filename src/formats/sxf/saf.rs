//! The attribute file, in its Ver3.0 and Ver3.1 forms.

use std::io::{self, Write};
use std::sync::Arc;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::header::{APPLICATION, version_number};
use crate::formats::io::xml::{Reader, Writer};
use crate::formats::{Source, SxfVersion};
use crate::message::Result;
use crate::model::names::half_width;
use crate::road::catalogue::{SafNames, SafSet};

const ROOT: &str = "SxfAttributeXML";
/// The attribute by which Ver3.1 links one figure to another.
pub(super) const TARGET: &str = "ターゲット";
/// Ver3.1 allows two levels of groups.
const GROUP_DEPTH_LIMIT: usize = 4;
const NAME_BYTES_LIMIT: usize = 1024;
const ATTRIBUTE_LIMIT: usize = 2000;

/// What is said about one figure of a drawing.
#[derive(Clone, Debug, Default)]
pub(super) struct Description {
    /// The figure number.
    pub id: String,
    pub name: String,
    /// A name can repeat.
    pub attributes: Vec<Attr>,
    /// The numbers of the figures that bound it.
    pub targets: Vec<String>,
    pub line: u64,
}

#[derive(Clone, Debug)]
pub(super) struct Attr {
    pub heading: Heading,
    pub value: String,
    pub line: u64,
}

/// All of an attribute but its value. It is stored in ledgers.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Heading {
    pub set: Arc<Set>,
    pub groups: Arc<[String]>,
    pub name: String,
    #[serde(rename = "type", default, skip_serializing_if = "Option::is_none")]
    pub kind: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub unit: Option<String>,
}

#[derive(Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub(super) struct Set {
    pub name: String,
    pub version: String,
    pub designed_by: String,
}

impl Set {
    pub fn of(set: &SafSet) -> Arc<Self> {
        Arc::new(Self { name: set.name.clone(), version: set.version.clone(), designed_by: set.designed_by.clone() })
    }

    /// A set that this program has designed.
    pub fn ours(name: &str) -> Arc<Self> {
        Arc::new(Self { name: name.to_owned(), version: "1.0".to_owned(), designed_by: "roadledger".to_owned() })
    }

    fn identity(&self) -> [(&str, &str); 3] {
        [("name", &self.name), ("version", &self.version), ("designedBy", &self.designed_by)]
    }
}

/// Goes by the elements that are there, and not by the version that the file states.
pub(super) fn read(source: &Source) -> Result<Vec<Description>> {
    let mut parser = Parser { xml: Reader::open(source)?, sets: FxHashMap::default() };
    if parser.xml.name() != ROOT {
        return Err(parser.xml.error(format!("is no SAF: it starts with <{}>, not <{ROOT}>", parser.xml.name())));
    }
    let mut figures = Vec::new();
    while parser.xml.next_child(1)? {
        match parser.xml.name() {
            "Figure" => figures.push(parser.figure()?),
            "AttributeSet" => {
                let set = parser.set()?;
                parser.sets.insert(parser.xml.text()?.trim().to_owned(), set);
            }
            _ => {}
        }
    }
    parser.xml.finish().map(|()| figures)
}

struct Parser<'a> {
    xml: Reader<'a>,
    /// By their numbers, in Ver3.1.
    sets: FxHashMap<String, Arc<Set>>,
}

impl Parser<'_> {
    fn word(&self, attribute: &str) -> Result<String> {
        match self.xml.attribute(attribute).unwrap_or_default().trim() {
            word if word.len() <= NAME_BYTES_LIMIT => Ok(word.to_owned()),
            _ => Err(self.xml.error(format!("the {attribute} is over {NAME_BYTES_LIMIT} bytes long"))),
        }
    }

    fn set(&self) -> Result<Arc<Set>> {
        let (name, version, designed_by) = (self.word("name")?, self.word("version")?, self.word("designedBy")?);
        Ok(Arc::new(Set { name, version, designed_by }))
    }

    fn figure(&mut self) -> Result<Description> {
        let (id, name) = (half_width(&self.word("id")?).into_owned(), self.word("name")?);
        let mut figure = Description { id, name, line: self.xml.line(), ..Description::default() };
        self.members(&mut figure, &Arc::default(), &Arc::default())?;
        Ok(figure)
    }

    fn members(&mut self, figure: &mut Description, set: &Arc<Set>, groups: &Arc<[String]>) -> Result<()> {
        let depth = self.xml.depth();
        if groups.len() > GROUP_DEPTH_LIMIT {
            return Err(self.beyond_limits());
        }
        while self.xml.next_child(depth)? {
            match self.xml.name() {
                "AttributeSet" | "TargetSet" => self.members(figure, &self.set()?, groups)?,
                "AttrSetRef" => {
                    let declared = self.sets.get(&self.word("id")?).cloned();
                    self.members(figure, &declared.unwrap_or_default(), groups)?;
                }
                "AttrGroup" => {
                    self.members(figure, set, &groups.iter().cloned().chain([self.word("name")?]).collect())?
                }
                "Target" => figure.targets.push(half_width(&self.word("id")?).into_owned()),
                "Attr" => self.attribute(figure, set, groups)?,
                _ => {}
            }
        }
        Ok(())
    }

    fn attribute(&mut self, figure: &mut Description, set: &Arc<Set>, groups: &Arc<[String]>) -> Result<()> {
        let stated = |word: String| Some(word).filter(|word| !word.is_empty());
        let (name, kind, unit) = (self.word("name")?, stated(self.word("type")?), stated(self.word("unit")?));
        if name == TARGET && set.designed_by != "roadledger" {
            figure.targets.push(half_width(self.xml.text()?).into_owned());
        } else if figure.attributes.len() < ATTRIBUTE_LIMIT {
            let heading = Heading { set: set.clone(), groups: groups.clone(), name, kind, unit };
            figure.attributes.push(Attr { heading, line: self.xml.line(), value: self.xml.text()?.to_owned() });
        } else {
            return Err(self.beyond_limits());
        }
        Ok(())
    }

    fn beyond_limits(&self) -> crate::message::Error {
        self.xml
            .error(format!("a figure has over {ATTRIBUTE_LIMIT} attributes or {GROUP_DEPTH_LIMIT} levels of groups"))
    }
}

/// `drawing` is the name of the file that the figures are in.
pub(super) fn write(
    out: &mut dyn Write,
    figures: &[Description],
    (drawing, version, names): (&str, SxfVersion, &SafNames),
) -> io::Result<()> {
    let mut xml = Writer::new(out)?;
    let today = chrono::Local::now().format("%Y-%m-%d").to_string();
    let number = version_number(version);
    xml.start(ROOT, &[("version", number), ("date", &today), ("sxfFile", drawing), ("application", APPLICATION)])?;
    let target_set = Set::of(&names.target_set);
    let mut numbers: FxHashMap<&Set, String> = FxHashMap::default();
    if version == SxfVersion::V31 {
        for set in figures.iter().flat_map(sets_of).chain([&*target_set]) {
            if !numbers.contains_key(set) {
                numbers.insert(set, (numbers.len() + 1).to_string());
                xml.leaf("AttributeSet", &set.identity(), &numbers[set])?;
            }
        }
    }
    let start_set = |xml: &mut Writer<_>, set: &Set, tag: &str| match numbers.get(set) {
        Some(number) => xml.start("AttrSetRef", &[("id", number)]),
        None => xml.start(tag, &set.identity()),
    };
    for figure in figures {
        xml.start("Figure", &[("id", &figure.id), ("name", &figure.name)])?;
        for set in sets_of(figure) {
            start_set(&mut xml, set, "AttributeSet")?;
            write_attributes(&mut xml, figure.attributes.iter().filter(|attr| *attr.heading.set == *set))?;
            xml.end()?;
        }
        if !figure.targets.is_empty() {
            start_set(&mut xml, &target_set, "TargetSet")?;
            figure.targets.iter().try_for_each(|id| match version {
                SxfVersion::V30 => xml.leaf("Target", &[("id", id), ("memo", &names.target_memo)], ""),
                SxfVersion::V31 => xml.leaf("Attr", &[("name", TARGET)], id),
            })?;
            xml.end()?;
        }
        xml.end()?;
    }
    xml.finish().map(drop)
}

/// Each once, in the order of their first attributes.
pub(super) fn sets_of(figure: &Description) -> Vec<&Set> {
    let mut sets = Vec::new();
    for attr in &figure.attributes {
        if !sets.contains(&&*attr.heading.set) {
            sets.push(&*attr.heading.set);
        }
    }
    sets
}

fn write_attributes<'a>(xml: &mut Writer<impl Write>, attributes: impl Iterator<Item = &'a Attr>) -> io::Result<()> {
    let mut open: &[String] = &[];
    for Attr { heading, value, .. } in attributes {
        let shared = open.iter().zip(heading.groups.iter()).take_while(|(a, b)| a == b).count();
        open[shared..].iter().try_for_each(|_| xml.end())?;
        heading.groups[shared..].iter().try_for_each(|group| xml.start("AttrGroup", &[("name", group)]))?;
        open = &heading.groups;
        let stated = [("name", Some(&heading.name)), ("type", heading.kind.as_ref()), ("unit", heading.unit.as_ref())];
        let stated: Vec<_> = stated.into_iter().filter_map(|(name, word)| Some((name, word?.as_str()))).collect();
        xml.leaf("Attr", &stated, value)?;
    }
    open.iter().try_for_each(|_| xml.end())
}
