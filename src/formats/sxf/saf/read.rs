//! Reads a SAF into one description for each figure. Ver3.0 repeats an attribute set in every figure and lists targets
//! in a `TargetSet`, while Ver3.1 declares its sets once and has targets as attributes. Either is accepted anywhere.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::{Attr, AttributeSet, Description, Heading, ROOT, TARGET};
use crate::formats::Source;
use crate::formats::io::xml::Reader;
use crate::message::Result;
use crate::model::names::half_width;

/// Ver3.1 allows two levels of groups.
const GROUP_DEPTH_LIMIT: usize = 4;
const NAME_BYTES_LIMIT: usize = 1024;
const ATTRIBUTE_LIMIT: usize = 2000;

/// Reads the description of every figure. It goes by the elements that are there, and not by the version that the file
/// states.
pub(crate) fn read(source: &Source) -> Result<Vec<Description>> {
    let mut parser = SafParser { xml: Reader::open(source)?, sets: FxHashMap::default() };
    if parser.xml.name() != ROOT {
        return Err(parser.xml.error(message!("sxf-not-a-saf", found = parser.xml.name(), expected = ROOT)));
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

struct SafParser<'a> {
    xml: Reader<'a>,
    /// The sets that a Ver3.1 file declares at its start, by their numbers.
    sets: FxHashMap<String, Arc<AttributeSet>>,
}

impl SafParser<'_> {
    fn word(&self, attribute: &str) -> Result<String> {
        match self.xml.attribute(attribute).unwrap_or_default().trim() {
            word if word.len() <= NAME_BYTES_LIMIT => Ok(word.to_owned()),
            _ => {
                Err(self.xml.error(message!("sxf-saf-name-too-long", attribute = attribute, limit = NAME_BYTES_LIMIT)))
            }
        }
    }

    fn set(&self) -> Result<Arc<AttributeSet>> {
        let (name, version, designed_by) = (self.word("name")?, self.word("version")?, self.word("designedBy")?);
        Ok(Arc::new(AttributeSet { name, version, designed_by }))
    }

    fn figure(&mut self) -> Result<Description> {
        let (id, name) = (half_width(&self.word("id")?).into_owned(), self.word("name")?);
        let mut figure = Description { id, name, line: self.xml.line(), ..Description::default() };
        self.members(&mut figure, &Arc::default(), &Arc::default())?;
        Ok(figure)
    }

    fn members(&mut self, figure: &mut Description, set: &Arc<AttributeSet>, groups: &Arc<[String]>) -> Result<()> {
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

    fn attribute(&mut self, figure: &mut Description, set: &Arc<AttributeSet>, groups: &Arc<[String]>) -> Result<()> {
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
        self.xml.error(message!("sxf-saf-figure-too-large", attributes = ATTRIBUTE_LIMIT, levels = GROUP_DEPTH_LIMIT))
    }
}
