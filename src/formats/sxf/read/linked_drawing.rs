//! Opens a drawing together with its attribute files, and links the two by figure number. Faults in those links, such
//! as a missing SAF or a number that is used twice, are collected and not returned as errors. An import then stops at
//! the first, while a check reports them all.

use std::borrow::Cow;
use std::sync::{Arc, LazyLock};

use rustc_hash::FxHashMap;

use super::event::{Fault, FaultKind};
use super::expand::{ExpandedItem, check_nesting};
use crate::formats::Source;
use crate::formats::io::text;
use crate::formats::sxf::drawing::attribute_group::{AttributeGroup, Mechanism};
use crate::formats::sxf::drawing::{Drawing, Primitive};
use crate::formats::sxf::saf::{self, Attr, AttributeSet, Description, Heading, TARGET};
use crate::formats::sxf::step::header::{Encoding, FileHeader};
use crate::formats::sxf::{p21, sfc};
use crate::message::{Error, Message, Result, Warnings};
use crate::model::names::half_width;

/// A drawing names one SAF, or a few.
const SAF_LIMIT: usize = 256;

/// A drawing, with what its attribute files say about each figure.
pub(super) struct LinkedDrawing {
    pub header: FileHeader,
    pub drawing: Drawing,
    /// The descriptions by figure number, each with the name of its SAF.
    descriptions: FxHashMap<String, (Description, Arc<str>)>,
    /// The attribute group of each figure number, as an index into [`Drawing::figures`].
    groups: FxHashMap<String, usize>,
    /// Whether every SAF could be read.
    pub is_complete: bool,
    pub faults: Vec<Fault>,
    /// The size of the drawing and its SAFs together.
    pub bytes: u64,
}

impl LinkedDrawing {
    /// Reads a drawing and the SAFs beside it. Fails only if the drawing as a whole cannot be read.
    pub fn open(source: &Source, warnings: &mut Warnings) -> Result<Self> {
        let text = text::read_to_string(source)?;
        let header = FileHeader::read(&text);
        let mut drawing = match header.encoding {
            Encoding::P21 => p21::read(text, warnings)?,
            Encoding::Sfc => sfc::read(&text, &header, warnings)?,
        };
        check_nesting(&drawing)?;
        let faults = drawing.faults.drain(..).map(|error| Fault::new(FaultKind::Unreadable, error)).collect();
        let (descriptions, groups) = (FxHashMap::default(), FxHashMap::default());
        let mut linked =
            Self { header, drawing, descriptions, groups, is_complete: true, faults, bytes: source.size() };
        linked.number_groups();
        for saf in linked.find_safs(source, warnings)? {
            linked.add_saf(&saf);
        }
        Ok(linked)
    }

    /// The attributes of all figures, in no order.
    pub fn attributes(&self) -> impl Iterator<Item = &Attr> {
        self.descriptions.values().flat_map(|(description, _)| &description.attributes)
    }

    fn fault(&mut self, kind: FaultKind, number: &str, error: Error) {
        self.faults.push(Fault::new(kind, error).of_figure(Some(number), None));
    }

    fn number_groups(&mut self) {
        for (index, figure) in self.drawing.figures.iter().enumerate() {
            let Some(AttributeGroup { id, .. }) = AttributeGroup::of(figure).filter(|group| !group.is_background())
            else {
                continue;
            };
            let first = *self.groups.entry(half_width(id).into_owned()).or_insert(index);
            if first != index {
                let cause =
                    message!("sxf-duplicate-figure-number", number = id, line = self.drawing.figures[first].line);
                let error = Error::input(cause).at_line(figure.line).next(message!("sxf-duplicate-figure-number-next"));
                self.faults.push(Fault::new(FaultKind::DuplicateId, error).of_figure(Some(id), None));
            }
        }
    }

    /// Lists each SAF that the groups name, with the line where it first appears. An empty name means `default`.
    fn saf_names(&self, default: &str) -> Result<Vec<(String, u32)>> {
        let mut names: Vec<(String, u32)> = Vec::new();
        for figure in &self.drawing.figures {
            let Some(AttributeGroup { mechanism: Mechanism::File(name), .. }) = AttributeGroup::of(figure) else {
                continue;
            };
            let name = if name.is_empty() { default } else { name };
            if !names.iter().any(|(known, _)| known.eq_ignore_ascii_case(name)) {
                names.push((name.to_owned(), figure.line));
            }
            if names.len() > SAF_LIMIT {
                return Err(Error::input(message!("sxf-too-many-safs", limit = SAF_LIMIT)).at_line(figure.line));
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
                let error = Error::input(message!("sxf-missing-saf", name = name)).at_line(*line);
                let next = message!("sxf-missing-saf-next", name = name);
                self.faults.push(Fault::new(FaultKind::MissingSaf, error.next(next)));
                self.is_complete = false;
                continue;
            };
            if stem(saf.file_name()) != stem(name) {
                warnings.note(message!("sxf-renamed-saf", named = name, read = saf.file_name()));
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
            let error = |cause: Message| Error::input(cause).in_file(&file).at_line(*line);
            if let Some((first, _)) = self.descriptions.get(id) {
                let error = error(message!("sxf-duplicate-figure-number", number = id, line = first.line));
                self.fault(FaultKind::DuplicateId, id, error.next(message!("sxf-duplicate-figure-number-next")));
                continue;
            }
            let group = self.groups.get(id).and_then(|group| AttributeGroup::of(&self.drawing.figures[*group]));
            if !matches!(group, Some(AttributeGroup { mechanism: Mechanism::File(_), .. })) {
                let error = error(message!("sxf-figure-not-in-drawing", number = id, name = name));
                let next = message!("sxf-figure-not-in-drawing-next");
                self.fault(FaultKind::MissingFigure, id, error.next(next));
            }
            self.descriptions.insert(id.clone(), (figure, file.clone()));
        }
    }

    pub fn has_figure(&self, number: &str) -> bool {
        self.groups.contains_key(number)
    }

    pub fn attribute_groups<'a>(&'a self, item: &'a ExpandedItem) -> impl Iterator<Item = AttributeGroup<'a>> {
        item.groups.iter().filter_map(|group| AttributeGroup::of(&self.drawing.figures[*group]))
    }

    /// Gathers the name, attributes and targets that an item has from all its attribute groups.
    pub fn describe<'a>(&'a self, item: &'a ExpandedItem) -> ItemDescription<'a> {
        let mut described = ItemDescription::default();
        let string = item.members.iter().find_map(|member| match member.primitive {
            Primitive::Text(text) => Some(text.string.as_str()),
            _ => None,
        });
        for AttributeGroup { id, mechanism } in self.attribute_groups(item) {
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

/// What an item's attribute groups say about it, and where that came from.
#[derive(Default)]
pub(super) struct ItemDescription<'a> {
    pub description: Cow<'a, Description>,
    /// The SAF that describes it, if one does.
    pub saf: Option<&'a str>,
    /// The figure number of an ATRF group that no SAF describes.
    pub undescribed: Option<String>,
}

impl<'a> ItemDescription<'a> {
    /// Merges in what one more group says. The name and number in a SAF outrank those in a group's name.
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

/// Makes an attribute from the fields of a group's name. It gets a set, since it is written back through the SAF.
fn single_attribute(name: &str, value: &str, kind: &str, unit: &str) -> Attr {
    static SET: LazyLock<Arc<AttributeSet>> = LazyLock::new(|| AttributeSet::ours("単一属性"));
    let stated = |word: &str| (!word.is_empty()).then(|| word.to_owned());
    let (set, name) = (SET.clone(), name.to_owned());
    let heading = Heading { set, groups: Arc::default(), name, kind: stated(kind), unit: stated(unit) };
    Attr { heading, value: value.to_owned(), line: 0 }
}
