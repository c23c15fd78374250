//! Decides which `CgPoints` each survey point is written in, and in which order. A point goes back to its place in the
//! skeleton where it has one. The others follow by distance and name, in the group that their `group` column names.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::destination::Destination;
use super::points::{fill_group, new_group};
use crate::formats::io::xml::Element;
use crate::formats::landxml::elements::point::GROUP;
use crate::formats::landxml::elements::values::{name_of, optional_text};
use crate::message::Result;
use crate::model::Feature;

/// Points by the name of their group.
#[derive(Default)]
struct UnwrittenPoints {
    /// Those whose key is in a group of that name, by key.
    placed: FxHashMap<(String, String), Vec<Feature>>,
    /// Those that were drawn, moved to another group, or read from another format.
    new: BTreeMap<String, Vec<Feature>>,
}

/// Fills the groups of a skeleton. Points keep the source's order, which is that in which width stakes are joined.
pub(super) fn fill(root: &mut Element, points: Vec<Feature>, to: &Destination) -> Result<()> {
    let mut waiting = UnwrittenPoints::default();
    for group in root.children_named("CgPoints").flat_map(Element::descendants) {
        let keys = group.children_named("CgPoint").map(|place| (name_of(group).to_owned(), name_of(place).to_owned()));
        waiting.placed.extend(keys.map(|key| (key, Vec::new())));
    }
    for point in points {
        let key = (point.get(GROUP).to_string(), point.key.clone().unwrap_or_default());
        waiting.placed.get_mut(&key).unwrap_or_else(|| waiting.new.entry(key.0).or_default()).push(point);
    }
    let distance_m = |point: &Feature| point.get("distance_m").as_number().unwrap_or(f64::INFINITY);
    for points in waiting.new.values_mut() {
        points.sort_by(|a, b| {
            distance_m(a).total_cmp(&distance_m(b)).then_with(|| natural_order(a).cmp(&natural_order(b)))
        });
    }
    waiting.fill_groups_in(root, to)?;
    let mut groups = Vec::new();
    for points in waiting.new.into_values() {
        let mut group = new_group(&points[0]);
        fill_group(&mut group, points.into_iter().map(|point| (point, None)).collect(), to)?;
        groups.push(group);
    }
    let before = root.children.iter().position(|part| part.name() == "Alignments").unwrap_or(root.children.len());
    root.children.splice(before..before, groups);
    Ok(())
}

/// Puts K2 before K10.
fn natural_order(point: &Feature) -> (usize, &str) {
    let name = point.name().unwrap_or_default();
    (name.len(), name)
}

impl UnwrittenPoints {
    /// Fills the groups under an element, and removes those that had points but now get none.
    fn fill_groups_in(&mut self, parent: &mut Element, to: &Destination) -> Result<()> {
        let has_points = |group: &Element| group.descendants().any(|own| own.name() == "CgPoint");
        for mut child in std::mem::take(&mut parent.children) {
            let had_points = child.name() == "CgPoints" && has_points(&child);
            if child.name() == "CgPoints" {
                self.fill_groups_in(&mut child, to)?;
                let points = self.take_points_of(&child);
                fill_group(&mut child, points, to)?;
            }
            if !had_points || has_points(&child) {
                parent.children.push(child);
            }
        }
        Ok(())
    }

    fn take_points_of(&mut self, group: &Element) -> Vec<(Feature, Option<String>)> {
        let mut points = Vec::new();
        for place in group.children_named("CgPoint") {
            let own = self.placed.remove(&(name_of(group).to_owned(), name_of(place).to_owned()));
            points.extend(own.into_iter().flatten().map(|point| (point, optional_text(place, "featureRef"))));
        }
        points.extend(self.new.remove(name_of(group)).into_iter().flatten().map(|point| (point, None)));
        points
    }
}
