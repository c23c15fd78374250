//! What a source says beyond a feature's definition, kept so that it can be written back.
//!
//! The remainder of an element is its tree with a gap wherever the writer, given the definition alone, would put the
//! same value. So no number is stored twice, and an export takes its numbers from the definition.

use rustc_hash::FxHashMap;

use super::FORMAT;
use super::units::Angles;
use super::values::insert_before_features;
use crate::formats::io::xml::{self, Element};
use crate::message::{Error, Result};
use crate::model::Feature;
use crate::model::bytes::{Cursor, put_counted, put_varint};

const LAYOUT: u8 = 1;
/// No XML can hold this character.
const GAP: &str = "\0";
const DEPTH_LIMIT: usize = 128;
/// Children that the schemas demand, and that the writer supplies where the source had none.
const SUPPLIED: [&str; 3] = ["CoordGeom", "Center", "PI"];

/// A remainder as it is stored with a feature.
pub(super) struct Remainder {
    pub angles: Angles,
    /// Which `CrossSects` of its alignment a section was in.
    pub set: usize,
    pub tree: Element,
}

impl Remainder {
    /// What `source` says that `written` does not.
    pub fn of(mut source: Element, written: &Element, angles: Angles) -> Self {
        make_gaps(&mut source, written);
        Self { angles, set: 0, tree: source }
    }

    pub fn store(self, feature: &mut Feature) {
        let wrapper = Element::new("kept").with("of", digest(feature)).with("set", self.set).with_child(self.tree);
        feature.extras.insert(FORMAT.into(), encode(&self.angles.stated_on(wrapper)).into());
    }

    /// `None` also where the feature's definition has since been replaced from another format.
    pub fn stored(feature: &Feature) -> Result<Option<Self>> {
        let Some(bytes) = feature.extras.get(FORMAT) else { return Ok(None) };
        let mut wrapper = decode(bytes).map_err(|error| error.about(feature.label()))?;
        let (angles, set) = (Angles::read(&wrapper)?, wrapper.attribute("set").and_then(|set| set.parse().ok()));
        let tree = wrapper.children.pop().filter(|_| wrapper.attribute("of") == Some(&digest(feature)));
        Ok(tree.map(|tree| Self { angles, set: set.unwrap_or(0), tree }))
    }

    /// The source's element again, given what the writer makes of the definition.
    pub fn restore(remainder: Option<Self>, written: Element) -> Element {
        match remainder {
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

fn fill_gaps(kept: &mut Element, mut written: Element) {
    let counterparts = counterparts(kept, &written);
    kept.attributes.retain_mut(|(name, value)| match (written.remove(name), value == GAP) {
        (Some(own), true) => {
            *value = own;
            true
        }
        (_, is_gap) => !is_gap,
    });
    kept.attributes.append(&mut written.attributes);
    if kept.text == GAP {
        kept.text = written.text;
    }
    for (child, counterpart) in kept.children.iter_mut().zip(counterparts) {
        fill_gaps(child, counterpart.map(|index| std::mem::take(&mut written.children[index])).unwrap_or_default());
    }
    insert_before_features(kept, written.children.into_iter().filter(|child| SUPPLIED.contains(&child.name())));
}

/// A layout number, then each element as its tag, attributes, text and children, all counted.
pub(super) fn encode(element: &Element) -> Vec<u8> {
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

pub(super) fn decode(bytes: &[u8]) -> Result<Element> {
    let decoded = bytes.strip_prefix(&[LAYOUT]).and_then(|rest| decode_element(&mut Cursor(rest), 0));
    decoded.ok_or_else(|| {
        Error::input("what was kept of its LandXML is damaged, or comes from a newer roadledger")
            .next("Run `roadledger verify`, and update roadledger if that finds nothing.")
    })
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
        let remainder = Remainder::of(source, &written, Angles::USUAL);
        let later = Element::parse("<Line length='10'><End>6 8</End></Line>").unwrap();
        let expected = Element::parse("<Line dir='3' length='10'><End>6 8</End><Note>n</Note></Line>").unwrap();
        assert_eq!(Remainder::restore(Some(remainder), later), expected);
    }

    #[test]
    fn damaged_bytes_are_refused() {
        let tree = Element::parse("<a b='c'><d>e</d></a>").unwrap();
        let bytes = encode(&tree);
        assert_eq!(decode(&bytes).unwrap(), tree);
        assert!((0..bytes.len()).all(|length| decode(&bytes[..length]).is_err()));
        assert!(decode(&encode(&Element::new("a><b"))).is_err());
    }
}
