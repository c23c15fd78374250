//! Stores what a source element says beyond its feature's definition, so that an export can write it back.
//!
//! The extras are the element's tree, with a gap wherever the writer would put the same value given the definition
//! alone. So no number is stored twice, and an export takes its numbers from the definition. The byte layout here also
//! stores a dataset's skeleton.

use rustc_hash::FxHashMap;

use crate::formats::io::xml::{self, Element};
use crate::formats::landxml::FORMAT;
use crate::formats::landxml::elements::units::AngleUnits;
use crate::formats::landxml::elements::values::insert_before_features;
use crate::message::{Error, Result};
use crate::model::Feature;
use crate::model::bytes::{Cursor, put_counted, put_varint};

const LAYOUT: u8 = 1;
/// Stands for a value that the definition gives back. No XML can hold this character.
const GAP: &str = "\0";
const DEPTH_LIMIT: usize = 128;
/// Children that the schemas demand, and that the writer supplies where the source had none.
const SUPPLIED: [&str; 3] = ["CoordGeom", "Center", "PI"];

/// The extras of one feature, with the units of the angles in them.
pub(crate) struct SourceExtras {
    pub angles: AngleUnits,
    /// Which `CrossSects` of its alignment a section was in.
    pub set: usize,
    pub tree: Element,
}

impl SourceExtras {
    /// Finds what `source` says that `written`, which was made from the definition alone, does not.
    pub fn of(mut source: Element, written: &Element, angles: AngleUnits) -> Self {
        make_gaps(&mut source, written);
        Self { angles, set: 0, tree: source }
    }

    /// Puts the extras in a feature, tied to the definition that it has now.
    pub fn store(self, feature: &mut Feature) {
        let wrapper = Element::new("kept").with("of", digest(feature)).with("set", self.set).with_child(self.tree);
        feature.extras.insert(FORMAT.into(), encode(&self.angles.stated_on(wrapper)).into());
    }

    /// Reads the extras of a feature. Returns `None` if it has none, or if another format has since replaced its
    /// definition.
    pub fn stored(feature: &Feature) -> Result<Option<Self>> {
        let Some(bytes) = feature.extras.get(FORMAT) else { return Ok(None) };
        Self::from_bytes(bytes, &digest(feature)).map_err(|error| error.about(feature.subject()))
    }

    fn from_bytes(bytes: &[u8], definition_digest: &str) -> Result<Option<Self>> {
        let mut wrapper = decode(bytes)?;
        let angles = AngleUnits::read(&wrapper).map_err(|error| damaged().caused_by(error))?;
        let set = wrapper.attribute("set").and_then(|set| set.parse().ok()).ok_or_else(damaged)?;
        let tree = wrapper.children.pop().ok_or_else(damaged)?;
        let is_current = wrapper.attribute("of").ok_or_else(damaged)? == definition_digest;
        Ok(is_current.then_some(Self { angles, set, tree }))
    }

    /// Rebuilds the source's element, filling the gaps from `written`. Without extras, that is returned as it is.
    pub fn restore(extras: Option<Self>, written: Element) -> Element {
        match extras {
            Some(Self { mut tree, .. }) if tree.tag == written.tag => {
                fill_gaps(&mut tree, written);
                tree
            }
            _ => written,
        }
    }
}

fn digest(feature: &Feature) -> String {
    feature.definition.as_ref().map_or_else(String::new, |own| blake3::hash(&own.bytes).to_hex()[..16].to_owned())
}

/// The attribute that tells an element from others of its name.
fn key_attribute(element: &Element) -> Option<&'static str> {
    match element.name() {
        "Feature" => Some("name"),
        "Property" => Some("label"),
        _ => None,
    }
}

/// For each child of `own`, the index of the child of `other` that is the same thing: the n-th of its kind.
fn counterparts(own: &Element, other: &Element) -> Vec<Option<usize>> {
    fn kind(element: &Element) -> (&str, Option<&str>) {
        (&element.tag, key_attribute(element).and_then(|key| element.attribute(key)))
    }
    let mut waiting: FxHashMap<_, Vec<usize>> = FxHashMap::default();
    for (index, child) in other.children.iter().enumerate().rev() {
        waiting.entry(kind(child)).or_default().push(index);
    }
    own.children.iter().map(|child| waiting.get_mut(&kind(child))?.pop()).collect()
}

fn same_value(a: &str, b: &str) -> bool {
    let (a, mut b) = (a.split_whitespace(), b.split_whitespace());
    let same = |a: &str, b: &str| a == b || xml::number(a).is_some_and(|a| Some(a) == xml::number(b));
    a.into_iter().all(|a| b.next().is_some_and(|b| same(a, b))) && b.next().is_none()
}

fn make_gaps(source: &mut Element, written: &Element) {
    let key = key_attribute(source);
    for (name, value) in source.attributes.iter_mut().filter(|(name, _)| Some(name.as_str()) != key) {
        if written.attribute(name).is_some_and(|own| value.is_empty() || same_value(value, own)) {
            GAP.clone_into(value);
        }
    }
    if !written.text.is_empty() && (source.text.is_empty() || same_value(&source.text, &written.text)) {
        GAP.clone_into(&mut source.text);
    }
    for (index, counterpart) in counterparts(source, written).into_iter().enumerate() {
        if let Some(counterpart) = counterpart {
            make_gaps(&mut source.children[index], &written.children[counterpart]);
        }
    }
}

fn fill_gaps(tree: &mut Element, mut written: Element) {
    let counterparts = counterparts(tree, &written);
    tree.attributes.retain_mut(|(name, value)| match (written.remove(name), value == GAP) {
        (Some(own), true) => {
            *value = own;
            true
        }
        (_, is_gap) => !is_gap,
    });
    tree.attributes.append(&mut written.attributes);
    if tree.text == GAP {
        tree.text = written.text;
    }
    for (child, counterpart) in tree.children.iter_mut().zip(counterparts) {
        fill_gaps(child, counterpart.map(|index| std::mem::take(&mut written.children[index])).unwrap_or_default());
    }
    insert_before_features(tree, written.children.into_iter().filter(|child| SUPPLIED.contains(&child.name())));
}

/// Encodes a tree: a layout number, then each element as its tag, attributes, text and number of children.
pub(crate) fn encode(element: &Element) -> Vec<u8> {
    let mut bytes = vec![LAYOUT];
    for element in element.descendants() {
        put_counted(&mut bytes, element.tag.as_bytes());
        put_varint(&mut bytes, element.attributes.len() as u64);
        for text in element.attributes.iter().flat_map(|(name, value)| [name, value]).chain([&element.text]) {
            put_counted(&mut bytes, text.as_bytes());
        }
        put_varint(&mut bytes, element.children.len() as u64);
    }
    bytes
}

/// Reads back what [`encode`] made. Any other bytes are reported as damage.
pub(crate) fn decode(bytes: &[u8]) -> Result<Element> {
    let mut input = Cursor(bytes.strip_prefix(&[LAYOUT]).ok_or_else(damaged)?);
    decode_element(&mut input, 0).filter(|_| input.0.is_empty()).ok_or_else(damaged)
}

/// The error for stored extras that make no sense.
pub(crate) fn damaged() -> Error {
    Error::input(message!("landxml-extras-damaged")).next(message!("landxml-extras-damaged-next"))
}

fn decode_element(input: &mut Cursor, depth: usize) -> Option<Element> {
    // Names are written unescaped, and these bytes may come from a hub.
    let name = |input: &mut Cursor| input.text().ok().filter(|name| xml::is_name(name)).map(str::to_owned);
    let mut element = Element::new(name(input).filter(|_| depth < DEPTH_LIMIT)?);
    for _ in 0..input.count().ok()? {
        element.attributes.push((name(input)?, input.text().ok()?.to_owned()));
    }
    element.text = input.text().ok()?.to_owned();
    for _ in 0..input.count().ok()? {
        element.children.push(decode_element(input, depth + 1)?);
    }
    Some(element)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_come_from_the_definition_and_the_rest_from_the_source() {
        let source = Element::parse("<Line dir='3' length='5.000'><End>3. 4.</End><Note>n</Note></Line>").unwrap();
        let written = Element::parse("<Line length='5'><End>3 4</End></Line>").unwrap();
        let extras = SourceExtras::of(source, &written, AngleUnits::USUAL);
        let later = Element::parse("<Line length='10'><End>6 8</End></Line>").unwrap();
        let expected = Element::parse("<Line dir='3' length='10'><End>6 8</End><Note>n</Note></Line>").unwrap();
        assert_eq!(SourceExtras::restore(Some(extras), later), expected);
    }

    #[test]
    fn damaged_bytes_are_refused() {
        let tree = Element::parse("<a b='c'><d>e</d></a>").unwrap();
        let bytes = encode(&tree);
        assert_eq!(decode(&bytes).unwrap(), tree);
        assert!((0..bytes.len()).all(|length| decode(&bytes[..length]).is_err()));
        assert!(decode(&encode(&Element::new("a><b"))).is_err());
        assert!(decode(&[&bytes[..], &[0]].concat()).is_err());
    }

    #[test]
    fn a_wrapper_that_makes_no_sense_is_damage() {
        let read = |text| SourceExtras::from_bytes(&encode(&Element::parse(text).unwrap()), "d");
        assert_eq!(read("<w of='d' set='2'><a/></w>").unwrap().unwrap().set, 2);
        assert!(read("<w of='older' set='2'><a/></w>").unwrap().is_none());
        for text in [
            "<w of='d' set='x'><a/></w>",
            "<w of='d' set='0'/>",
            "<w set='0'><a/></w>",
            "<w of='d' set='0' angularUnit='x'><a/></w>",
        ] {
            assert_eq!(read(text).err().map(|error| error.id()), Some("landxml-extras-damaged"), "{text}");
        }
    }
}
