//! Narrows a LandXML tree to what the J-LandXML schema allows, and counts what that costs.

use std::collections::BTreeMap;

use super::schema::Kind::{Nothing, Number, Text, Word};
use super::schema::{SPIRALS, attribute_kind, form};
use super::values::{Faults, children_mut, take_children, visit_mut};
use super::vertical;
use crate::formats::io::xml::Element;
use crate::message::Warnings;
use crate::road::{Alignment, Curve};

/// What was left out, and how often.
#[derive(Default)]
pub(super) struct Losses {
    elements: BTreeMap<String, u64>,
    attributes: BTreeMap<String, u64>,
}

impl Losses {
    pub fn report(self, warnings: &mut Warnings) {
        for (kind, counts) in [("elements", self.elements), ("attributes", self.attributes)] {
            let list: Vec<_> = counts.iter().map(|(name, count)| format!("{name} ({count})")).collect();
            if !list.is_empty() {
                warnings.note(format!("{kind} that J-LandXML has no place for are left out: {}", list.join(", ")));
            }
        }
    }
}

/// False for an alignment with a type of transition that the schema does not list.
pub(super) fn can_hold(alignment: &Alignment) -> bool {
    alignment.elements.iter().all(|element| match &element.curve {
        Curve::Spiral { other_type: Some(name), .. } => SPIRALS.admits(&mut name.clone()),
        _ => true,
    })
}

/// Converts what J-LandXML can say in another way, then narrows the rest.
pub(super) fn document(root: &mut Element, losses: &mut Losses, warnings: &mut Warnings) {
    root.children = std::mem::take(&mut root.children).into_iter().flat_map(flattened).collect();
    for set in children_mut(root, "Alignments") {
        visit_mut(set, &mut |element| {
            if element.name() == "ProfAlign" {
                use_plain_parabolas(element, warnings);
            }
        });
    }
    part(root, losses);
}

/// A group of points and those inside it, side by side.
fn flattened(mut part: Element) -> Vec<Element> {
    let inner = if part.name() == "CgPoints" { take_children(&mut part, "CgPoints") } else { Vec::new() };
    let is_only_a_folder = !inner.is_empty() && part.children.is_empty();
    (!is_only_a_folder).then_some(part).into_iter().chain(inner.into_iter().flat_map(flattened)).collect()
}

fn use_plain_parabolas(profile: &mut Element, warnings: &mut Warnings) {
    let [circles, unsymmetrical] =
        ["CircCurve", "UnsymParaCurve"].map(|name| profile.children_named(name).count() as u64);
    warnings.count("circular vertical curves were converted to parabolas of the same length", circles);
    warnings
        .count("unsymmetrical vertical curves were each converted to two parabolas of the same shape", unsymmetrical);
    if circles + unsymmetrical > 0 {
        let plain = vertical::read_profile(profile, &mut Faults::default()).with_plain_parabolas();
        let features = take_children(profile, "Feature");
        profile.children = vertical::write_profile(&plain).with_children(features).children;
    }
}

/// Narrows one element. False if it lacks what the schema requires, so that it must go.
pub(super) fn part(element: &mut Element, losses: &mut Losses) -> bool {
    let Some((attributes, children, text)) = form(&element.tag) else { return false };
    if element.text.is_empty() && matches!(text, Number) {
        return keep_as_nil(element);
    }
    if matches!(text, Nothing) && !std::mem::take(&mut element.text).is_empty() {
        *losses.elements.entry(format!("the text of <{}>", element.tag)).or_default() += 1;
    }
    text.admits(&mut element.text)
        && narrow_attributes(element, attributes, losses)
        && narrow_children(element, children, losses)
}

/// The stations of a superelevation may be empty if they say so.
fn keep_as_nil(station: &mut Element) -> bool {
    station.attributes = [("xmlns:xsi", "http://www.w3.org/2001/XMLSchema-instance"), ("xsi:nil", "true")]
        .map(|(name, value)| (name.to_owned(), value.to_owned()))
        .into();
    station.children.is_empty() && !station.tag.starts_with("Full")
}

fn narrow_attributes(element: &mut Element, allowed: &str, losses: &mut Losses) -> bool {
    element.attributes.retain_mut(|(name, value)| {
        let kept =
            allowed.split(' ').any(|own| own.trim_end_matches('!') == name) && attribute_kind(name).admits(value);
        if !kept && !value.is_empty() && !name.starts_with("xmlns") {
            *losses.attributes.entry(name.clone()).or_default() += 1;
        }
        kept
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

fn narrow_children(element: &mut Element, allowed: &str, losses: &mut Losses) -> bool {
    let rules: Vec<&str> = allowed.split_whitespace().filter(|rule| *rule != "~").collect();
    let rule_of = |child: &Element| rules.iter().position(|rule| rule.trim_end_matches(['*', '+']) == child.tag);
    let mut counts = vec![0; rules.len()];
    element.children.retain_mut(|child| {
        let has_room = |index: &usize| counts[*index] == 0 || rules[*index].ends_with(['*', '+']);
        let rule = rule_of(child).filter(has_room).filter(|_| part(child, losses));
        match rule {
            Some(index) => counts[index] += 1,
            None => *losses.elements.entry(format!("<{}> in <{}>", child.tag, element.tag)).or_default() += 1,
        }
        rule.is_some()
    });
    if !allowed.starts_with('~') {
        element.children.sort_by_key(rule_of);
    }
    let least = if element.tag == "AlignPIs" { 2 } else { 1 };
    rules.iter().zip(counts).all(|(rule, count)| rule.ends_with('*') || count >= least)
}
