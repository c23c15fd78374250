//! Writes the descriptions of figures as a SAF. Ver3.0 spells out the attribute set in every figure and lists targets
//! in a `TargetSet`. Ver3.1 declares each set once, refers to it by number, and writes targets as attributes.

use std::io::{self, Write};

use rustc_hash::FxHashMap;

use super::{Attr, AttributeSet, Description, ROOT, TARGET};
use crate::formats::SxfVersion;
use crate::formats::io::xml::Writer;
use crate::formats::sxf::step::header::{APPLICATION, version_number};
use crate::road::catalogue::SafNames;

/// Writes a SAF in UTF-8. `drawing` is the name of the file that the figures are in.
pub(crate) fn write(
    out: &mut dyn Write,
    figures: &[Description],
    drawing: &str,
    version: SxfVersion,
    names: &SafNames,
) -> io::Result<()> {
    let mut xml = Writer::new(out)?;
    let today = chrono::Local::now().format("%Y-%m-%d").to_string();
    let number = version_number(version);
    xml.start(ROOT, &[("version", number), ("date", &today), ("sxfFile", drawing), ("application", APPLICATION)])?;
    let target_set = AttributeSet::of(&names.target_set);
    let mut numbers: FxHashMap<&AttributeSet, String> = FxHashMap::default();
    if version == SxfVersion::V31 {
        for set in figures.iter().flat_map(sets_of).chain([&*target_set]) {
            if !numbers.contains_key(set) {
                numbers.insert(set, (numbers.len() + 1).to_string());
                xml.leaf("AttributeSet", &set.identity(), &numbers[set])?;
            }
        }
    }
    let start_set = |xml: &mut Writer<_>, set: &AttributeSet, tag: &str| match numbers.get(set) {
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

/// Lists a figure's attribute sets, each once, in the order of their first attributes.
fn sets_of(figure: &Description) -> Vec<&AttributeSet> {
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
