//! Writes indented XML in UTF-8, for every format that is XML.
//!
//! Every value is escaped and every open element is closed, so the output is well-formed whatever the features hold. A
//! file can be written element by element, or from trees, or both.

use std::io::{self, Write};

use super::{Element, is_allowed};

/// Tags and attribute names are written as given. A character that XML cannot hold becomes U+FFFD.
pub(crate) struct Writer<W: Write> {
    out: W,
    open: Vec<String>,
    replaced: u64,
}

impl<W: Write> Writer<W> {
    /// Begins a document with its XML declaration.
    pub fn new(mut out: W) -> io::Result<Self> {
        out.write_all(b"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n")?;
        Ok(Self::fragment(out))
    }

    /// Writes no declaration.
    pub fn fragment(out: W) -> Self {
        Self { out, open: Vec::new(), replaced: 0 }
    }

    /// Opens an element that will hold others.
    pub fn start(&mut self, tag: &str, attributes: &[(&str, &str)]) -> io::Result<()> {
        self.begin_tag(tag, attributes.iter().copied())?;
        self.open.push(tag.to_owned());
        self.out.write_all(b">\n")
    }

    /// Opens an element and writes the children that it has so far.
    pub fn start_element(&mut self, element: &Element) -> io::Result<()> {
        self.begin_tag(&element.tag, pairs(element))?;
        self.open.push(element.tag.clone());
        self.out.write_all(b">")?;
        self.escaped(&element.text, false)?;
        self.out.write_all(b"\n")?;
        element.children.iter().try_for_each(|child| self.element(child))
    }

    /// Closes the element last opened.
    pub fn end(&mut self) -> io::Result<()> {
        let Some(tag) = self.open.pop() else { return Ok(()) };
        self.indent()?;
        self.end_tag(&tag)
    }

    /// Writes an element that holds only text, or nothing.
    pub fn leaf(&mut self, tag: &str, attributes: &[(&str, &str)], text: &str) -> io::Result<()> {
        self.begin_tag(tag, attributes.iter().copied())?;
        self.end_leaf(tag, text)
    }

    pub fn element(&mut self, element: &Element) -> io::Result<()> {
        if element.children.is_empty() {
            self.begin_tag(&element.tag, pairs(element))?;
            self.end_leaf(&element.tag, &element.text)
        } else {
            self.start_element(element)?;
            self.end()
        }
    }

    /// How many characters were replaced so far, for a warning.
    pub fn replaced(&self) -> u64 {
        self.replaced
    }

    /// Closes whatever is open.
    pub fn finish(mut self) -> io::Result<W> {
        while !self.open.is_empty() {
            self.end()?;
        }
        Ok(self.out)
    }

    fn indent(&mut self) -> io::Result<()> {
        const TABS: [u8; 16] = [b'\t'; 16];
        self.out.write_all(&TABS[..self.open.len().min(TABS.len())])
    }

    fn begin_tag<'a>(&mut self, tag: &str, attributes: impl Iterator<Item = (&'a str, &'a str)>) -> io::Result<()> {
        self.indent()?;
        self.raw(&["<", tag])?;
        for (name, value) in attributes {
            self.raw(&[" ", name, "=\""])?;
            self.escaped(value, true)?;
            self.raw(&["\""])?;
        }
        Ok(())
    }

    fn end_leaf(&mut self, tag: &str, text: &str) -> io::Result<()> {
        if text.is_empty() {
            return self.raw(&["/>\n"]);
        }
        self.raw(&[">"])?;
        self.escaped(text, false)?;
        self.end_tag(tag)
    }

    fn end_tag(&mut self, tag: &str) -> io::Result<()> {
        self.raw(&["</", tag, ">\n"])
    }

    fn raw(&mut self, parts: &[&str]) -> io::Result<()> {
        parts.iter().try_for_each(|part| self.out.write_all(part.as_bytes()))
    }

    fn escaped(&mut self, text: &str, in_attribute: bool) -> io::Result<()> {
        let mut written = 0;
        for (index, character) in text.char_indices() {
            let escape = match character {
                '&' => "&amp;",
                '<' => "&lt;",
                '>' => "&gt;",
                '\r' => "&#13;",
                '"' if in_attribute => "&quot;",
                '\n' if in_attribute => "&#10;",
                '\t' if in_attribute => "&#9;",
                _ if is_allowed(character) => continue,
                _ => {
                    self.replaced += 1;
                    "\u{fffd}"
                }
            };
            self.raw(&[&text[written..index], escape])?;
            written = index + character.len_utf8();
        }
        self.raw(&[&text[written..]])
    }
}

fn pairs(element: &Element) -> impl Iterator<Item = (&str, &str)> {
    element.attributes.iter().map(|(name, value)| (name.as_str(), value.as_str()))
}
