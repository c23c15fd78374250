//! Restricts a LandXML tree to what the J-LandXML schema allows. What J-LandXML can say in another way, such as a
//! circular vertical curve, is converted. The rest is removed and counted in [`Losses`], which become warnings.

use std::collections::BTreeMap;

use crate::formats::io::xml::Element;
use crate::formats::landxml::elements::values::{Faults, children_mut, take_children, visit_mut};
use crate::formats::landxml::elements::vertical;
use crate::formats::landxml::schema::ValueKind::{Nothing, Number, Text, Word};
use crate::formats::landxml::schema::{SPIRALS, attribute_kind, form};
use crate::message::{Argument, Warnings};
use crate::road::{Alignment, Curve};

/// What was left out, and how often.
#[derive(Default)]
pub(super) struct Losses {
    elements: BTreeMap<LostElement, u64>,
    attributes: BTreeMap<String, u64>,
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum LostElement {
    Child { tag: String, parent: String },
    TextOf { tag: String },
}

impl Losses {
    /// Gives one warning for all the elements, and one for all the attributes.
    pub fn report(self, warnings: &mut Warnings) {
        if !self.elements.is_empty() {
            let elements = self.elements.into_iter().map(|(lost, count)| match lost {
                LostElement::Child { tag, parent } => {
                    message!("landxml-lost-child", tag = tag, parent = parent, count = count)
                }
                LostElement::TextOf { tag } => message!("landxml-lost-text", tag = tag, count = count),
            });
            warnings.note(message!("landxml-elements-left-out", elements = Argument::list(elements)));
        }
        if !self.attributes.is_empty() {
            let attributes = self
                .attributes
                .into_iter()
                .map(|(name, count)| message!("landxml-lost-attribute", name = name, count = count));
            warnings.note(message!("landxml-attributes-left-out", attributes = Argument::list(attributes)));
        }
    }
}

/// Whether J-LandXML can hold an alignment. It cannot if a transition is of a type that the schema does not list.
pub(super) fn can_hold(alignment: &Alignment) -> bool {
    alignment.elements.iter().all(|element| match &element.curve {
        Curve::Spiral { other_type: Some(name), .. } => SPIRALS.admits(&mut name.clone()),
        _ => true,
    })
}

/// Restricts a whole document, after converting what J-LandXML can say in another way.
pub(super) fn document(root: &mut Element, losses: &mut Losses, warnings: &mut Warnings) {
    root.children = std::mem::take(&mut root.children).into_iter().flat_map(flattened).collect();
    for set in children_mut(root, "Alignments") {
        visit_mut(set, &mut |element| {
            if element.name() == "ProfAlign" {
                use_plain_parabolas(element, warnings);
            }
        });
    }
    element(root, losses);
}

/// Lifts the groups that are nested in a `CgPoints` up beside it. Any other element is returned alone.
fn flattened(mut part: Element) -> Vec<Element> {
    let inner = if part.name() == "CgPoints" { take_children(&mut part, "CgPoints") } else { Vec::new() };
    let is_only_a_folder = !inner.is_empty() && part.children.is_empty();
    (!is_only_a_folder).then_some(part).into_iter().chain(inner.into_iter().flat_map(flattened)).collect()
}

fn use_plain_parabolas(profile: &mut Element, warnings: &mut Warnings) {
    let [circles, unsymmetrical] =
        ["CircCurve", "UnsymParaCurve"].map(|name| profile.children_named(name).count() as u64);
    warnings.count(message!("landxml-circular-curves-converted"), circles);
    warnings.count(message!("landxml-unsymmetrical-curves-converted"), unsymmetrical);
    if circles + unsymmetrical > 0 {
        let plain = vertical::read_profile(profile, &mut Faults::default()).with_plain_parabolas();
        let features = take_children(profile, "Feature");
        profile.children = vertical::write_profile(&plain).with_children(features).children;
    }
}

/// Restricts one element and all below it. Returns false if it lacks what the schema requires, so that the caller must
/// remove it.
pub(super) fn element(element: &mut Element, losses: &mut Losses) -> bool {
    let Some((attributes, children, text)) = form(&element.tag) else { return false };
    if element.text.is_empty() && matches!(text, Number) {
        return keep_as_nil(element);
    }
    if matches!(text, Nothing) && !std::mem::take(&mut element.text).is_empty() {
        *losses.elements.entry(LostElement::TextOf { tag: element.tag.clone() }).or_default() += 1;
    }
    text.admits(&mut element.text)
        && restrict_attributes(element, attributes, losses)
        && restrict_children(element, children, losses)
}

/// Marks an empty station of a superelevation as `xsi:nil`. Returns false where the schema does not allow that.
fn keep_as_nil(station: &mut Element) -> bool {
    station.attributes = [("xmlns:xsi", "http://www.w3.org/2001/XMLSchema-instance"), ("xsi:nil", "true")]
        .map(|(name, value)| (name.to_owned(), value.to_owned()))
        .into();
    station.children.is_empty() && !station.tag.starts_with("Full")
}

fn restrict_attributes(element: &mut Element, allowed: &str, losses: &mut Losses) -> bool {
    element.attributes.retain_mut(|(name, value)| {
        let is_allowed =
            allowed.split(' ').any(|own| own.trim_end_matches('!') == name) && attribute_kind(name).admits(value);
        if !is_allowed && !value.is_empty() && !name.starts_with("xmlns") {
            *losses.attributes.entry(name.clone()).or_default() += 1;
        }
        is_allowed
    });
    for name in allowed.split(' ').filter_map(|name| name.strip_suffix('!')) {
        match attribute_kind(name) {
            _ if element.attribute(name).is_some() => {}
            Text => element.set(name, ""),
            Word(units) if element.tag == "Metric" => element.set(name, units.split('|').next().unwrap_or_default()),
            _ => return false,
        }
    }
    true
}

fn restrict_children(element: &mut Element, allowed: &str, losses: &mut Losses) -> bool {
    let rules: Vec<&str> = allowed.split_whitespace().filter(|rule| *rule != "~").collect();
    let rule_of = |child: &Element| rules.iter().position(|rule| rule.trim_end_matches(['*', '+']) == child.tag);
    let mut counts = vec![0; rules.len()];
    element.children.retain_mut(|child| {
        let has_room = |index: &usize| counts[*index] == 0 || rules[*index].ends_with(['*', '+']);
        let rule = rule_of(child).filter(has_room).filter(|_| self::element(child, losses));
        match rule {
            Some(index) => counts[index] += 1,
            None => {
                let lost = LostElement::Child { tag: child.tag.clone(), parent: element.tag.clone() };
                *losses.elements.entry(lost).or_default() += 1;
            }
        }
        rule.is_some()
    });
    if !allowed.starts_with('~') {
        element.children.sort_by_key(rule_of);
    }
    let least = if element.tag == "AlignPIs" { 2 } else { 1 };
    rules.iter().zip(counts).all(|(rule, count)| rule.ends_with('*') || count >= least)
}
