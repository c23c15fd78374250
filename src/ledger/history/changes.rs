//! Lists what differs between two versions. It reads only the records that were written or ended between them, so it
//! costs what was changed and not what the ledger holds.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;
use serde_json::{Value as Json, json};

use super::History;
use super::hidden::DATASET_CLASS;
use super::records::BlockEntry;
use crate::message::Result;
use crate::model::geometry::wkt;
use crate::model::stationed::PLACED_BY_STATION;
use crate::model::{Feature, Uid};

/// One feature on two sides. At most one side is missing.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Change {
    pub before: Option<Feature>,
    pub after: Option<Feature>,
}

pub(crate) type VisitChange<'a> = &'a mut dyn FnMut(Change) -> Result<()>;

#[derive(Clone, Debug, PartialEq, serde::Serialize)]
pub(crate) struct ColumnChange {
    pub old: Json,
    pub new: Json,
}

/// Stands for bytes that mean nothing to a reader.
pub(in crate::ledger) fn digest(bytes: &[u8]) -> String {
    format!("{} bytes, hash {}", bytes.len(), &blake3::hash(bytes).to_hex()[..8])
}

impl Change {
    /// The feature's latest form.
    pub fn feature(&self) -> Option<&Feature> {
        self.after.as_ref().or(self.before.as_ref())
    }

    /// `added`, `changed` or `removed`.
    pub fn kind(&self) -> &'static str {
        match (&self.before, &self.after) {
            (None, _) => "added",
            (_, None) => "removed",
            _ => "changed",
        }
    }

    /// Everything that differs, under the name of its column. What has no column is named in brackets.
    pub fn columns(&self) -> Vec<(String, ColumnChange)> {
        let nothing = Feature::default();
        let (old, new) = (self.before.as_ref().unwrap_or(&nothing), self.after.as_ref().unwrap_or(&nothing));
        let mut columns = Vec::new();
        let mut add = |name: &str, show: &dyn Fn(&Feature) -> Json| {
            let (old, new) = (show(old), show(new));
            columns.extend((old != new).then(|| (name.to_owned(), ColumnChange { old, new })));
        };
        old.columns_differing_from(new).for_each(|column| add(column, &|feature| json!(feature.get(column))));
        if old.geometry != new.geometry {
            add("geom", &|feature| json!(feature.geometry.as_ref().map(wkt::text)));
        }
        if self.before.is_some() && self.after.is_some() {
            add("class", &|feature| json!(feature.class));
            add("dataset", &|feature| json!(feature.dataset));
            add("(key)", &|feature| json!(feature.key));
            add("(definition)", &|feature| {
                json!(feature.definition.as_ref().map(|definition| digest(&definition.bytes)))
            });
            let formats = old.extras.keys().chain(new.extras.keys());
            for format in formats.filter(|format| &***format != PLACED_BY_STATION).collect::<BTreeSet<_>>() {
                add(&format!("({format} details)"), &|feature| {
                    json!(feature.extras.get(format).map(|bytes| digest(bytes)))
                });
            }
        }
        columns
    }

    /// Whether it is about what belongs to a whole dataset, which is no feature.
    pub fn is_of_dataset(&self) -> bool {
        self.feature().is_some_and(|feature| &*feature.class == DATASET_CLASS)
    }
}

impl History<'_> {
    /// Visits what differs from one version to another, which may be the older. A block for which `is_wanted` is false
    /// may be passed over.
    pub(in crate::ledger) fn changes(
        &self,
        from: u32,
        to: u32,
        is_wanted: impl Fn(&BlockEntry) -> bool,
        visit: VisitChange,
    ) -> Result<()> {
        let (older, newer) = (from.min(to), from.max(to));
        let mut visit = |old, new| {
            visit(if from < to { Change { before: old, after: new } } else { Change { before: new, after: old } })
        };
        let ended = self.spans_ended(older, newer)?;
        let mut old_records: FxHashMap<Uid, i64> = FxHashMap::default();
        self.each_record(&ended, |block, index, place| {
            old_records.insert(block.uid(index)?, place.record);
            Ok(())
        })?;
        let mut written = Vec::new();
        for version in older + 1..=newer {
            written.append(&mut self.blocks_of_version(version)?);
        }
        // Where nothing ended, a feature cannot have left the selection, so a large import is read only in part.
        written.retain(|block| !ended.is_empty() || is_wanted(block));
        self.each_record(&self.standing(&written, newer)?, |block, index, _| {
            let new = block.feature(index)?;
            match old_records.remove(&block.uid(index)?).map(|record| self.feature(record)).transpose()? {
                Some(old) if old.is_same_as(&new) => Ok(()),
                old => visit(old, Some(new)),
            }
        })?;
        let mut removed: Vec<i64> = old_records.into_values().collect();
        removed.sort_unstable();
        removed.into_iter().try_for_each(|record| visit(Some(self.feature(record)?), None))
    }
}
