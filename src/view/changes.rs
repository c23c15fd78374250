//! Lists what each version added, changed and removed, for the page's history panel. A shape is stored again only if
//! the map does not show it already.

use serde::Serialize;

use super::features::{Features, shown};
use super::shapes::{Outline, Shapes};
use super::{Limits, Page, Version};
use crate::message::{Result, Warnings};
use crate::model::{Feature, Name};
use crate::road::catalogue::Catalogue;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct VersionChanges {
    #[serde(flatten)]
    version: Version,
    counts: Counts,
    /// Most of a history is features that were added and never moved, and each of those costs only its number.
    added_as_shown: Vec<usize>,
    changes: Vec<Change>,
}

#[derive(Default, Serialize)]
struct Counts {
    added: u64,
    changed: u64,
    removed: u64,
}

#[derive(Serialize)]
struct Change {
    kind: &'static str,
    class: Name,
    japanese: String,
    name: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    feature: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    before: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    after: Option<usize>,
    reshaped: bool,
    /// Name, Japanese heading, old value and new value.
    columns: Vec<[String; 4]>,
}

struct Recorder<'a> {
    catalogue: &'a Catalogue,
    features: &'a Features,
    shapes: &'a mut Shapes,
    /// How many more changes may be described.
    room: usize,
    /// Former shapes are taken until the page has this many vertices.
    last_vertex: usize,
    undescribed: u64,
}

/// Newest first, so that it is the oldest changes that a budget leaves out.
pub(super) fn gather(
    page: &Page,
    features: &Features,
    limits: &Limits,
    shapes: &mut Shapes,
    notes: &mut Warnings,
) -> Result<Vec<VersionChanges>> {
    let Some(history) = page.history else { return Ok(Vec::new()) };
    let versions = history.versions()?;
    let most = limits.version_budget;
    if versions.len() > most {
        notes.note(message!("view-versions-cut", shown = most, all = versions.len()));
    }
    let (room, last_vertex) = (limits.change_budget, shapes.vertices + limits.vertex_budget / 2);
    let mut recorder = Recorder { catalogue: page.catalogue, features, shapes, room, last_vertex, undescribed: 0 };
    let mut gathered = Vec::new();
    for version in versions.into_iter().take(most) {
        let number = version.number;
        let mut entry = VersionChanges { version, counts: Counts::default(), added_as_shown: vec![], changes: vec![] };
        history.each_change(number, &mut |before, after| {
            recorder.record(&mut entry, before.as_ref(), after.as_ref());
            Ok(())
        })?;
        gathered.push(entry);
    }
    if let count @ 1.. = recorder.undescribed {
        notes.note(message!("view-changes-cut", count = count));
    }
    Ok(gathered)
}

impl Recorder<'_> {
    fn record(&mut self, entry: &mut VersionChanges, before: Option<&Feature>, after: Option<&Feature>) {
        let (kind, count, subject) = match (before, after) {
            (None, Some(after)) => ("added", &mut entry.counts.added, after),
            (Some(_), Some(after)) => ("changed", &mut entry.counts.changed, after),
            (Some(before), None) => ("removed", &mut entry.counts.removed, before),
            (None, None) => return,
        };
        *count += 1;
        let feature = subject.uid.and_then(|uid| self.features.by_uid.get(&uid).copied());
        let outline = |side: &Feature| Outline::of(side.geometry.as_ref().map(|geometry| geometry.shape()).as_ref());
        let (old, new) = (before.map(outline), after.map(outline));
        let as_shown = feature.filter(|number| new.as_ref().is_some_and(|new| self.shapes.is(*number, new)));
        if let (None, Some(number)) = (before, as_shown) {
            return entry.added_as_shown.push(number);
        }
        if self.room == 0 || self.shapes.vertices > self.last_vertex {
            self.undescribed += 1;
            return;
        }
        self.room -= 1;
        let both = before.zip(after);
        let positions = |side: &Feature| side.geometry.as_ref().map(|own| own.shape().positions().collect::<Vec<_>>());
        entry.changes.push(Change {
            kind,
            class: subject.class.clone(),
            japanese: self.catalogue.title(&subject.class).unwrap_or(&subject.class).into(),
            name: subject.name().or(subject.text("text")).or(subject.matching_key()).unwrap_or_default().into(),
            feature,
            before: old.filter(|old| Some(old) != new.as_ref()).map(|old| self.shapes.add(old)),
            after: as_shown.or_else(|| new.map(|new| self.shapes.add(new))),
            reshaped: both.is_some_and(|(a, b)| a.definition != b.definition || positions(a) != positions(b)),
            columns: both.map(|(before, after)| self.differences(before, after)).unwrap_or_default(),
        });
    }

    fn differences(&self, before: &Feature, after: &Feature) -> Vec<[String; 4]> {
        let cleared = before.attributes.iter().filter(|(name, _)| after.get(name).is_null());
        let differing = after.attributes.iter().chain(cleared).filter(|(name, _)| before.get(name) != after.get(name));
        let row = |(name, _): &(Name, _)| {
            let heading = self.catalogue.heading(&after.class, name).unwrap_or(name);
            [name.to_string(), heading.into(), shown(before.get(name)), shown(after.get(name))]
        };
        differing.map(row).collect()
    }
}
