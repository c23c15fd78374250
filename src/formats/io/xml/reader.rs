//! Streams an XML file element by element, for every format that is XML.
//!
//! It checks that the whole file is well-formed, and names the line of each fault. It expands only character references
//! and the five predefined entities (XML 1.0, sections 4.1 and 4.6), so a file can neither swell in memory nor bring in
//! another file.

use std::io::{BufRead, Read};

use quick_xml::XmlVersion;
use quick_xml::errors::{Error as ParseError, IllFormedError, SyntaxError};
use quick_xml::events::{BytesRef, BytesStart, Event};

use super::element::find_attribute;
use super::lines::{Lines, plain_leaf};
use super::{Element, is_allowed, local_name};
use crate::formats::io::source::Source;
use crate::formats::io::text;
use crate::message::{Error, Message, Result};
use crate::model::limits;

/// What may be held in memory as a tree, where an element counts 2 and an attribute 1. It comes to about 500 MB.
pub(crate) const TREE_LIMIT: usize = 8_000_000;
const MEND: Message = message!("file-xml-malformed-next");
const BARE_AMPERSAND: Message = message!("file-xml-bare-ampersand");

/// Stands on one element at a time, starting with the root, and allocates nothing for each.
///
/// Take `let depth = reader.depth()`, then loop on `reader.next_child(depth)?`. A child may be read with
/// [`Reader::text`], [`Reader::element`] or a loop of its own; what is left of it is skipped.
pub(crate) struct Reader<'a> {
    parser: quick_xml::Reader<Lines<'a>>,
    buffer: Vec<u8>,
    file: Option<String>,
    current: StartTag,
    depth: usize,
    /// The current element is `<empty/>`, and its end has not been reported yet.
    closes_itself: bool,
    text: String,
}

#[derive(Default)]
struct StartTag {
    tag: String,
    /// Only the first `attribute_count` are in use; the rest keep their allocations.
    attributes: Vec<(String, String)>,
    attribute_count: usize,
    line: u64,
}

#[derive(PartialEq)]
enum Step {
    Start,
    End,
    EndOfFile,
}

impl<'a> Reader<'a> {
    /// Opens a file in any encoding, and stands on its root.
    pub fn open(source: &Source) -> Result<Self> {
        Self::new(Box::new(text::reader(source)?), source.size(), Some(source.name().to_owned()))
    }

    /// Stands on the root of a document in memory. Its errors name no file.
    pub fn from_text(text: &'a str) -> Result<Self> {
        Self::new(Box::new(text.as_bytes()), text.len() as u64, None)
    }

    fn new(input: Box<dyn Read + Send + 'a>, size: u64, file: Option<String>) -> Result<Self> {
        let parser = quick_xml::Reader::from_reader(Lines::new(input, size));
        let (buffer, current, text) = Default::default();
        let mut reader = Self { parser, buffer, file, current, depth: 0, closes_itself: false, text };
        match reader.step(false)? {
            Step::Start => Ok(reader),
            _ => Err(reader.error_here(message!("file-xml-empty"))),
        }
    }

    /// How many elements are open: 1 on the root.
    pub fn depth(&self) -> usize {
        self.depth
    }

    /// Moves to the next child of the element that was at `depth`. False once that element has ended.
    pub fn next_child(&mut self, depth: usize) -> Result<bool> {
        while self.depth >= depth.max(1) {
            if self.step(false)? == Step::Start && self.depth == depth + 1 {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The local name of the element last started.
    pub fn name(&self) -> &str {
        local_name(&self.current.tag)
    }

    /// The line on which that element starts.
    pub fn line(&self) -> u64 {
        self.current.line
    }

    /// One of its attributes, by its name as written, else by its local name.
    pub fn attribute(&self, name: &str) -> Option<&str> {
        find_attribute(self.attributes(), name)
    }

    pub fn attributes(&self) -> &[(String, String)] {
        &self.current.attributes[..self.current.attribute_count]
    }

    /// Its name, attributes and line, without reading on.
    pub fn start_tag(&self) -> Element {
        let attributes = self.attributes().to_vec();
        Element { tag: self.current.tag.clone(), attributes, line: self.current.line, ..Element::default() }
    }

    /// As [`Reader::start_tag`], but takes the element from `room`, which is what is left of [`TREE_LIMIT`].
    pub fn start_tag_within(&self, room: &mut usize) -> Result<Element> {
        *room = room.checked_sub(2 + self.current.attribute_count).ok_or_else(|| {
            let cause = message!("file-xml-too-many-elements", limit = TREE_LIMIT / 2);
            self.place(Error::input(cause).at_line(self.line()).next(message!("file-too-large-next")))
        })?;
        Ok(self.start_tag())
    }

    /// Reads to the end of the current element, and gives all text in it, untrimmed.
    pub fn text(&mut self) -> Result<&str> {
        let depth = self.depth.max(1);
        self.text.clear();
        while self.depth >= depth {
            self.step(true)?;
        }
        Ok(&self.text)
    }

    /// Reads to the end of the current element, and gives it as a tree.
    pub fn element(&mut self) -> Result<Element> {
        let mut room = TREE_LIMIT;
        self.element_within(&mut room)
    }

    /// As [`Reader::element`], for a caller that holds many trees under one [`TREE_LIMIT`].
    pub fn element_within(&mut self, room: &mut usize) -> Result<Element> {
        let mut element = self.start_tag_within(room)?;
        let mut parents = Vec::new();
        loop {
            self.text.clear();
            let step = self.step(true)?;
            let is_leaf = step == Step::End && element.children.is_empty();
            if is_leaf || !self.text.trim_ascii().is_empty() {
                element.text.push_str(&self.text);
            }
            if step == Step::Start {
                parents.push(std::mem::replace(&mut element, self.start_tag_within(room)?));
                continue;
            }
            if !is_leaf {
                element.text = element.text.trim_ascii().to_owned();
                element.children.shrink_to_fit();
            }
            match parents.pop() {
                Some(parent) => element = parent.with_child(element),
                None => return Ok(element),
            }
        }
    }

    /// A shortcut through millions of like children, for use between two calls of [`Reader::next_child`].
    ///
    /// Offers `take` the attribute's value and the text of each following `<tag attribute="…">…</tag>` that is
    /// written just so, and stops before the first that is not, or that `take` refuses. The bytes are unchecked:
    /// `take` must refuse anything but numbers and space.
    pub fn plain_leaves(&mut self, tag: &str, attribute: Option<&str>, mut take: impl FnMut(&[u8], &[u8]) -> bool) {
        if self.closes_itself {
            return;
        }
        let input = self.parser.get_mut();
        let (all, mut rest) = (input.unread().len(), input.unread());
        while let Some((value, text, after)) = plain_leaf(rest, tag.as_bytes(), attribute.map(str::as_bytes))
            && take(value, text)
        {
            rest = after;
        }
        let taken = all - rest.len();
        input.consume(taken);
    }

    /// Reads whatever is left, to be sure that the file is whole.
    pub fn finish(mut self) -> Result<()> {
        loop {
            match self.step(false)? {
                Step::EndOfFile => return Ok(()),
                Step::Start if self.depth == 1 => return Err(self.error(message!("file-xml-second-root"))),
                _ => {}
            }
        }
    }

    /// An input error at the element last started, with a general next step.
    pub fn error(&self, cause: Message) -> Error {
        self.place(Error::input(cause).at_line(self.current.line))
    }

    /// Gives an error this file's name and a general next step, where it has none.
    pub fn place(&self, error: Error) -> Error {
        match &self.file {
            Some(file) => error.in_file(file).next(MEND),
            None => error.next(MEND),
        }
    }

    fn error_here(&mut self, cause: Message) -> Error {
        let line = self.parser.get_mut().line();
        self.place(Error::input(cause).at_line(line))
    }

    fn cut_short(&mut self) -> Error {
        let cause = message!("file-xml-cut-short", tag = &self.current.tag);
        let line = self.parser.get_mut().line();
        self.place(Error::input(cause).at_line(line).next(message!("file-xml-cut-short-next")))
    }

    /// Reads up to the next start or end of an element.
    fn step(&mut self, keep_text: bool) -> Result<Step> {
        if std::mem::take(&mut self.closes_itself) {
            self.depth -= 1;
            return Ok(Step::End);
        }
        self.parser.get_mut().begin_token();
        loop {
            self.buffer.clear();
            let line = self.parser.get_mut().line();
            let event = match self.parser.read_event_into(&mut self.buffer) {
                Ok(event) => event,
                Err(error) => return Err(self.malformed(error, line)),
            };
            let collected = keep_text.then_some(&mut self.text);
            let outcome = match &event {
                Event::Start(_) | Event::Empty(_) if self.depth >= limits::XML_DEPTH => {
                    Err(message!("file-xml-too-deep", limit = limits::XML_DEPTH))
                }
                Event::Start(start) | Event::Empty(start) => {
                    self.depth += 1;
                    self.closes_itself = matches!(event, Event::Empty(_));
                    self.current.fill(start, line).map(|()| Some(Step::Start))
                }
                Event::End(_) => {
                    self.depth = self.depth.saturating_sub(1);
                    Ok(Some(Step::End))
                }
                // Old Windows programs end a file with Ctrl-Z or NUL padding.
                Event::Text(text) if self.depth == 0 => match text.chars().all(|c| c <= ' ' || c == '\u{feff}') {
                    true => Ok(None),
                    false => Err(message!("file-xml-text-outside-root")),
                },
                Event::Text(text) => add_text(text, collected).map(|()| None),
                Event::CData(text) => add_text(text, collected).map(|()| None),
                Event::GeneralRef(reference) => add_reference(reference, collected).map(|()| None),
                Event::Eof if self.depth > 0 => return Err(self.cut_short()),
                Event::Eof => Ok(Some(Step::EndOfFile)),
                Event::Comment(_) | Event::Decl(_) | Event::PI(_) | Event::DocType(_) => Ok(None),
            };
            match outcome {
                Ok(Some(step)) => return Ok(step),
                Ok(None) => {}
                Err(cause) => {
                    let before = self.buffer.iter().position(|&byte| is_control(byte)).unwrap_or(0);
                    let line = line + memchr::memchr_iter(b'\n', &self.buffer[..before]).count() as u64;
                    return Err(self.place(Error::input(cause).at_line(line)));
                }
            }
        }
    }

    #[cold]
    fn malformed(&mut self, error: ParseError, line: u64) -> Error {
        let shortened = |tag: &str| format!("{tag:.60}");
        let cause = match &error {
            ParseError::Io(cause) => return self.error_here(Message::of_io(cause)).caused_by(error),
            ParseError::Syntax(SyntaxError::InvalidBangMarkup) => message!("file-xml-bad-markup"),
            ParseError::Syntax(_) if self.parser.get_mut().line() <= line + 1 => {
                return self.cut_short().caused_by(error);
            }
            ParseError::Syntax(_) => message!("file-xml-never-closed"),
            ParseError::IllFormed(IllFormedError::MismatchedEndTag { expected, found }) => {
                message!("file-xml-wrong-end-tag", found = shortened(found), expected = shortened(expected))
            }
            ParseError::IllFormed(IllFormedError::UnmatchedEndTag(tag)) => {
                message!("file-xml-stray-end-tag", tag = shortened(tag))
            }
            ParseError::IllFormed(IllFormedError::MissingDoctypeName) => message!("file-xml-unnamed-doctype"),
            ParseError::IllFormed(IllFormedError::UnclosedReference) => BARE_AMPERSAND,
            other => message!("file-xml-malformed", cause = Message::foreign(format!("{:.200}", other.to_string()))),
        };
        self.place(Error::input(cause).at_line(line)).caused_by(error)
    }
}

impl Element {
    /// Reads a whole document from text.
    pub fn parse(text: &str) -> Result<Self> {
        let mut reader = Reader::from_text(text)?;
        let root = reader.element()?;
        reader.finish().map(|()| root)
    }
}

impl StartTag {
    fn fill(&mut self, start: &BytesStart, line: u64) -> std::result::Result<(), Message> {
        let tag = start.name().0;
        if !is_name(tag) {
            return Err(message!("file-xml-bad-tag", text = format!("{tag:.40}")));
        }
        tag.clone_into(&mut self.tag);
        (self.line, self.attribute_count) = (line, 0);
        for attribute in start.attributes().with_checks(false) {
            let attribute = attribute.map_err(|_| message!("file-xml-bad-attribute", tag = tag))?;
            let key = attribute.key.0;
            if !is_name(key) || attribute.value.contains('<') {
                return Err(message!("file-xml-unquoted-attribute", tag = tag));
            }
            if self.attributes[..self.attribute_count].iter().any(|(earlier, _)| earlier == key) {
                return Err(message!("file-xml-repeated-attribute", tag = tag, attribute = key));
            }
            if self.attribute_count == limits::XML_ATTRIBUTES {
                return Err(message!("file-xml-too-many-attributes", tag = tag, limit = limits::XML_ATTRIBUTES));
            }
            let value = attribute
                .normalized_value(XmlVersion::Implicit1_0)
                .map_err(|_| message!("file-xml-entity-in-attribute", tag = tag, attribute = key))?;
            add_text(&value, None)?;
            if self.attributes.len() == self.attribute_count {
                self.attributes.push(Default::default());
            }
            let slot = &mut self.attributes[self.attribute_count];
            key.clone_into(&mut slot.0);
            value.as_ref().clone_into(&mut slot.1);
            self.attribute_count += 1;
        }
        Ok(())
    }
}

/// Whether the text can be the name of an element or attribute. Any character beyond ASCII passes.
pub(crate) fn is_name(name: &str) -> bool {
    let may_start = |byte: u8| byte.is_ascii_alphabetic() || matches!(byte, b'_' | b':' | 0x80..);
    name.bytes().next().is_some_and(may_start)
        && name.bytes().all(|byte| may_start(byte) || matches!(byte, b'0'..=b'9' | b'-' | b'.'))
}

fn is_control(byte: u8) -> bool {
    byte < b' ' && !matches!(byte, b'\t' | b'\n' | b'\r')
}

fn add_text(text: &str, collected: Option<&mut String>) -> std::result::Result<(), Message> {
    if let Some(byte) = text.bytes().find(|&byte| is_control(byte)) {
        return Err(message!("file-xml-control-character", code = format!("U+{byte:04X}")));
    }
    match collected {
        Some(collected) if text.contains('\r') => collected.push_str(&text.replace("\r\n", "\n").replace('\r', "\n")),
        Some(collected) => collected.push_str(text),
        None => {}
    }
    Ok(())
}

fn add_reference(reference: &BytesRef, collected: Option<&mut String>) -> std::result::Result<(), Message> {
    let name: &str = reference;
    let character = match quick_xml::escape::resolve_xml_entity(name) {
        Some(text) => text.chars().next(),
        None => reference.resolve_char_ref().ok().flatten().filter(|&character| is_allowed(character)),
    };
    let character = character.ok_or_else(|| match is_name(name) {
        true => message!("file-xml-entity", name = format!("{name:.40}")),
        false if name.starts_with('#') => message!("file-xml-bad-character-reference", name = format!("{name:.40}")),
        false => BARE_AMPERSAND,
    })?;
    if let Some(collected) = collected {
        collected.push(character);
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn walks_children_and_skips_what_is_not_read() {
        let text = "<a>\n<x:b id='1'><c/><c/></x:b>\n<b id='2'/>\n<b>1 &lt;<![CDATA[ 2]]><!-- c -->&#x33;</b></a>";
        let mut reader = Reader::from_text(text).unwrap();
        let mut seen = Vec::new();
        while reader.next_child(1).unwrap() {
            let (name, line) = (reader.name().to_owned(), reader.line());
            match reader.attribute("id") {
                Some(id) => seen.push(format!("{name} {line} {id}")),
                None => seen.push(format!("{name} {line} {}", reader.text().unwrap())),
            }
        }
        assert_eq!(seen, ["b 2 1", "b 3 2", "b 4 1 < 23"]);
        reader.finish().unwrap();
    }

    #[test]
    fn faults_are_named_with_their_line() {
        let deep = format!("<a>\n{}", "<b>".repeat(200));
        for (text, line, cause) in [
            ("<a>\n<b>\n</a>", 3, "<b> must be closed"),
            ("<a>\n<b>1 2", 2, "cut short"),
            ("<a>\n<b c=\"1", 2, "cut short"),
            ("<a>\nx\n\u{1}</a>", 3, "U+0001"),
            ("<a>\nR&D</a>", 2, "&amp;"),
            ("<a>\n<b c='1' c='2'/></a>", 2, "twice"),
            ("<!DOCTYPE a [<!ENTITY e SYSTEM 'other.txt'>]>\n<a>&e;</a>", 2, "never expanded"),
            ("<a/>\n<a/>", 2, "second root"),
            ("<a/>\n</b>", 2, "</b> closes an element that was never opened"),
            (&deep, 2, "nested"),
        ] {
            let error = Element::parse(text).unwrap_err();
            assert!(error.to_string().contains(cause), "{error}");
            assert_eq!(error.line(), Some(line), "{error}");
        }
    }
}
