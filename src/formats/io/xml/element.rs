//! Holds an XML element with everything inside it, as a tree that owns its text.
//!
//! Readers take one from the streaming reader for each part of a file that is small enough to hold, such as an
//! alignment. Writers build one with the `with…` methods and hand it to the XML writer.

use std::fmt::Display;

use super::local_name;

/// An element. Two are equal whatever lines they were on.
#[derive(Clone, Debug, Default)]
pub(crate) struct Element {
    /// As written, with any prefix. [`Element::name`] is what to match on.
    pub tag: String,
    /// In the order of the file, with any prefixes.
    pub attributes: Vec<(String, String)>,
    /// The text directly inside, trimmed if there are children too.
    pub text: String,
    pub children: Vec<Element>,
    /// 0 unless it was read from a file.
    pub line: u64,
}

impl PartialEq for Element {
    fn eq(&self, other: &Self) -> bool {
        (&self.tag, &self.attributes, &self.text, &self.children)
            == (&other.tag, &other.attributes, &other.text, &other.children)
    }
}

impl Element {
    pub fn new(tag: impl Into<String>) -> Self {
        Self { tag: tag.into(), ..Self::default() }
    }

    /// The local name.
    pub fn name(&self) -> &str {
        local_name(&self.tag)
    }

    /// An attribute by its name as written, else by its local name.
    pub fn attribute(&self, name: &str) -> Option<&str> {
        find_attribute(&self.attributes, name)
    }

    pub fn child(&self, name: &str) -> Option<&Element> {
        self.children.iter().find(|child| child.name() == name)
    }

    pub fn child_mut(&mut self, name: &str) -> Option<&mut Element> {
        self.children.iter_mut().find(|child| child.name() == name)
    }

    pub fn children_named<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a Element> {
        self.children.iter().filter(move |child| child.name() == name)
    }

    /// This element and all below it, in the order of the file.
    pub fn descendants(&self) -> impl Iterator<Item = &Element> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            let element = pending.pop()?;
            pending.extend(element.children.iter().rev());
            Some(element)
        })
    }

    /// Sets an attribute, in its old place if it had one.
    pub fn set(&mut self, name: &str, value: impl Display) {
        match self.attributes.iter_mut().find(|(key, _)| key == name) {
            Some((_, old)) => *old = value.to_string(),
            None => self.attributes.push((name.to_owned(), value.to_string())),
        }
    }

    /// Takes an attribute away.
    pub fn remove(&mut self, name: &str) -> Option<String> {
        let index = self.attributes.iter().position(|(key, _)| key == name)?;
        Some(self.attributes.remove(index).1)
    }

    pub fn with(mut self, name: &str, value: impl Display) -> Self {
        self.set(name, value);
        self
    }

    pub fn with_optional(self, name: &str, value: Option<impl Display>) -> Self {
        match value {
            Some(value) => self.with(name, value),
            None => self,
        }
    }

    pub fn with_text(mut self, text: impl Into<String>) -> Self {
        self.text = text.into();
        self
    }

    pub fn with_child(mut self, child: Element) -> Self {
        self.children.push(child);
        self
    }

    pub fn with_children(mut self, children: impl IntoIterator<Item = Element>) -> Self {
        self.children.extend(children);
        self
    }
}

pub(super) fn find_attribute<'a>(attributes: &'a [(String, String)], name: &str) -> Option<&'a str> {
    let prefixed = || attributes.iter().find(|(key, _)| local_name(key) == name && !key.starts_with("xmlns:"));
    attributes.iter().find(|(key, _)| key == name).or_else(prefixed).map(|(_, value)| value.as_str())
}
