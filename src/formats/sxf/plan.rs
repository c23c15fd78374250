//! A drawing together with its attribute files, and the faults in how they refer to each other.

use std::borrow::Cow;
use std::sync::{Arc, LazyLock};

use rustc_hash::FxHashMap;

use super::drawing::{Drawing, Form};
use super::expand::{Item, check_nesting};
use super::found::{Fault, FaultKind};
use super::header::{Encoding, Header};
use super::saf::{self, Attr, Description, Heading, Set, TARGET};
use super::tag::{Mechanism, Tag};
use super::{p21, sfc};
use crate::formats::Source;
use crate::formats::io::text;
use crate::message::{Error, Result, Warnings};
use crate::model::names::half_width;

/// A drawing names one SAF, or a few.
const SAF_LIMIT: usize = 256;

pub(super) struct Plan {
    pub header: Header,
    pub drawing: Drawing,
    /// By figure number, each with the name of its SAF.
    descriptions: FxHashMap<String, (Description, Arc<str>)>,
    /// From figure number to its group, as a place in [`Drawing::figures`].
    groups: FxHashMap<String, usize>,
    /// Whether every SAF could be read.
    pub is_complete: bool,
    pub faults: Vec<Fault>,
    /// The size of all its files.
    pub bytes: u64,
}

impl Plan {
    pub fn open(source: &Source, warnings: &mut Warnings) -> Result<Self> {
        let text = text::read_to_string(source)?;
        let header = Header::read(&text);
        let mut drawing = match header.encoding {
            Encoding::P21 => p21::read(text, warnings)?,
            Encoding::Sfc => sfc::read(&text, &header, warnings)?,
        };
        check_nesting(&drawing)?;
        let faults = drawing.faults.drain(..).map(|error| Fault::new(FaultKind::Unreadable, error)).collect();
        let (descriptions, groups) = (FxHashMap::default(), FxHashMap::default());
        let mut plan = Self { header, drawing, descriptions, groups, is_complete: true, faults, bytes: source.size() };
        plan.number_groups();
        for saf in plan.find_safs(source, warnings)? {
            plan.add_saf(&saf);
        }
        Ok(plan)
    }

    fn fault(&mut self, kind: FaultKind, number: &str, error: Error) {
        self.faults.push(Fault::new(kind, error).of_figure(Some(number), None));
    }

    fn number_groups(&mut self) {
        for (index, figure) in self.drawing.figures.iter().enumerate() {
            let Some(Tag { id, .. }) = Tag::of(figure).filter(|tag| !tag.is_background()) else { continue };
            let first = *self.groups.entry(half_width(id).into_owned()).or_insert(index);
            if first != index {
                let cause = format!("figure number {id} is also used on line {}", self.drawing.figures[first].line);
                let error = Error::input(cause).at_line(figure.line).next("Give each figure a number of its own.");
                self.faults.push(Fault::new(FaultKind::DuplicateId, error).of_figure(Some(id), None));
            }
        }
    }

    /// Each file name that the groups give, with the line where it first appears.
    fn saf_names(&self, default: &str) -> Result<Vec<(String, u32)>> {
        let mut names: Vec<(String, u32)> = Vec::new();
        for figure in &self.drawing.figures {
            let Some(Tag { mechanism: Mechanism::File(name), .. }) = Tag::of(figure) else { continue };
            let name = if name.is_empty() { default } else { name };
            if !names.iter().any(|(known, _)| known.eq_ignore_ascii_case(name)) {
                names.push((name.to_owned(), figure.line));
            }
            if names.len() > SAF_LIMIT {
                return Err(Error::input(format!("names over {SAF_LIMIT} attribute files")).at_line(figure.line));
            }
        }
        Ok(names)
    }

    fn find_safs(&mut self, source: &Source, warnings: &mut Warnings) -> Result<Vec<Source>> {
        let own_name = format!("{}.SAF", source.stem());
        let (own, names) = (source.sibling(&own_name), self.saf_names(&own_name)?);
        if names.is_empty() {
            // Some CAD cuts the links to the SAF as it saves. Reading it shows that its figures have been lost.
            return Ok(own.filter(|_| !self.header.is_ours()).into_iter().collect());
        }
        let stem = |name: &str| name.rsplit_once('.').map_or(name, |(stem, _)| stem).to_lowercase();
        let mut found: Vec<Source> = Vec::new();
        for (name, line) in &names {
            // A drawing that was renamed with its SAF still names the old one, which may well lie beside it.
            let (named, was_its_own) = (source.sibling(name), stem(name) == stem(&self.header.file_name));
            let renamed = own.clone().filter(|_| names.len() == 1 && (named.is_none() || was_its_own));
            let Some(saf) = renamed.or(named) else {
                let error = Error::input(format!("its attribute file {name} is missing")).at_line(*line);
                let next = format!("Put {name} beside the drawing. Without it the classes and attributes are unknown.");
                self.faults.push(Fault::new(FaultKind::MissingSaf, error.next(next)));
                self.is_complete = false;
                continue;
            };
            if stem(saf.file_name()) != stem(name) {
                warnings.note(format!("the drawing names {name}, but {} beside it was read", saf.file_name()));
            }
            if found.iter().all(|known| known.name() != saf.name()) {
                found.push(saf);
            }
        }
        Ok(found)
    }

    fn add_saf(&mut self, source: &Source) {
        let file: Arc<str> = source.name().into();
        self.bytes += source.size();
        let figures = saf::read(source).unwrap_or_else(|error| {
            self.faults.push(Fault::new(FaultKind::Unreadable, error.in_file(&file)));
            self.is_complete = false;
            Vec::new()
        });
        for figure in figures {
            let Description { id, name, line, .. } = &figure;
            let error = |cause: String| Error::input(cause).in_file(&file).at_line(*line);
            if let Some((first, _)) = self.descriptions.get(id) {
                let error = error(format!("figure number {id} is also used on line {}", first.line));
                self.fault(FaultKind::DuplicateId, id, error.next("Give each figure a number of its own."));
                continue;
            }
            let tag = self.groups.get(id).and_then(|group| Tag::of(&self.drawing.figures[*group]));
            if !matches!(tag, Some(Tag { mechanism: Mechanism::File(_), .. })) {
                let error = error(format!("figure {id} ({name}) has no element in the drawing"));
                let next = "Draw it or take it out of the SAF, and save both files together from CAD.";
                self.fault(FaultKind::MissingFigure, id, error.next(next));
            }
            self.descriptions.insert(id.clone(), (figure, file.clone()));
        }
    }

    pub fn has_figure(&self, number: &str) -> bool {
        self.groups.contains_key(number)
    }

    pub fn tags<'a>(&'a self, item: &'a Item) -> impl Iterator<Item = Tag<'a>> {
        item.groups.iter().filter_map(|group| Tag::of(&self.drawing.figures[*group]))
    }

    /// All that its groups say about an item.
    pub fn describe<'a>(&'a self, item: &'a Item) -> Described<'a> {
        let mut described = Described::default();
        let string = item.members.iter().find_map(|member| match member.form {
            Form::Text(text) => Some(text.string.as_str()),
            _ => None,
        });
        for Tag { id, mechanism } in self.tags(item) {
            let id = half_width(id);
            let (figure, name, value, kind, unit) = match mechanism {
                Mechanism::Single { figure, name, value, kind, unit } => (figure, name, value, kind, unit),
                Mechanism::Text { name, kind, unit } => ("", name, string.unwrap_or_default(), kind, unit),
                Mechanism::File(_) => {
                    match self.descriptions.get(&*id) {
                        Some((description, file)) => described.add(Cow::Borrowed(description), Some(file)),
                        None => described.undescribed = Some(id.into_owned()),
                    }
                    continue;
                }
            };
            let mut own = Description { id: id.into_owned(), name: figure.to_owned(), ..Description::default() };
            match name {
                "" => {}
                TARGET => own.targets.push(value.to_owned()),
                _ => own.attributes.push(single_attribute(name, value, kind, unit)),
            }
            described.add(Cow::Owned(own), None);
        }
        // This value stands for the string of the text that the group holds.
        if let Some(string) = string.filter(|_| described.description.attributes.iter().any(|attr| attr.value == "$$$"))
        {
            let attributes = described.description.to_mut().attributes.iter_mut();
            attributes.filter(|attr| attr.value == "$$$").for_each(|attr| attr.value = string.to_owned());
        }
        described
    }
}

#[derive(Default)]
pub(super) struct Described<'a> {
    pub description: Cow<'a, Description>,
    /// The SAF that describes it, if one does.
    pub saf: Option<&'a str>,
    /// The number of a group that refers to a SAF in vain.
    pub undescribed: Option<String>,
}

impl<'a> Described<'a> {
    /// The name and number in a SAF outrank those in a group's name.
    fn add(&mut self, mut other: Cow<'a, Description>, saf: Option<&'a str>) {
        if self.description.id.is_empty() || (saf.is_some() && self.saf.is_none()) {
            std::mem::swap(&mut self.description, &mut other);
            self.saf = saf;
        }
        if !other.id.is_empty() {
            let own = self.description.to_mut();
            own.attributes.extend_from_slice(&other.attributes);
            own.targets.extend_from_slice(&other.targets);
            if own.name.is_empty() {
                own.name.clone_from(&other.name);
            }
        }
    }
}

/// An attribute from a group's name. It gets a set, since it is written back through the SAF.
fn single_attribute(name: &str, value: &str, kind: &str, unit: &str) -> Attr {
    static SET: LazyLock<Arc<Set>> = LazyLock::new(|| Set::ours("単一属性"));
    let stated = |word: &str| (!word.is_empty()).then(|| word.to_owned());
    let (set, name) = (SET.clone(), name.to_owned());
    let heading = Heading { set, groups: Arc::default(), name, kind: stated(kind), unit: stated(unit) };
    Attr { heading, value: value.to_owned(), line: 0 }
}
