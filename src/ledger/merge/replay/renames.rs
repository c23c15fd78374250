//! Keeps two offices' different files of one name apart.
//!
//! A dataset is named after its file, and `lamp.csv` is a common name. If the hub has got a dataset of the same name as a
//! new local one, and the two are not editions of one job, the local one gets another name. Otherwise the next edition of
//! either file would remove the other office's features.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;

use super::local::{LocalRecord, LocalVersion, records};
use crate::ledger::Store;
use crate::ledger::history::{DATASET_CLASS, SourceHistory, dataset_uid, is_feature_class, renamed_uid};
use crate::message::Result;
use crate::model::document::{DOCUMENT, Document, TARGET};
use crate::model::{Name, Uid};

#[derive(Default)]
pub(super) struct Renames {
    /// From the old name to the new.
    pub datasets: BTreeMap<Name, Name>,
    /// A uid follows from the dataset's name and the feature's key, so both files can have given the same one.
    uids: FxHashMap<Uid, Uid>,
}

impl Renames {
    /// `earlier` holds the renames that the hub's copies of local versions have already been through.
    pub fn decide(store: &Store, common: u32, local: &[&LocalVersion], earlier: BTreeMap<Name, Name>) -> Result<Self> {
        let history = store.history();
        let (shared, on_hub) = (history.dataset_names(common)?, history.dataset_names(history.head()?)?);
        let mut taken: BTreeSet<Name> = on_hub.clone();
        taken.extend(local.iter().flat_map(|local| &local.blocks).filter_map(|block| block.dataset.clone()));
        let (mut renames, mut decided) = (Self { datasets: earlier, ..Self::default() }, BTreeSet::new());
        for version in local {
            for name in version.editions.iter().filter(|name| !shared.contains(*name) && on_hub.contains(*name)) {
                if decided.insert(name) && !renames.datasets.contains_key(name) && !is_same_job(store, version, name)? {
                    let mut free = (2..).map(|number| Name::from(format!("{name}-{number}")));
                    renames.datasets.extend(free.find(|new| taken.insert(new.clone())).map(|new| (name.clone(), new)));
                }
            }
        }
        renames.find_taken_uids(store, history.last_record_at(common)?, local)?;
        renames.find_moved_documents(store, local)?;
        Ok(renames)
    }

    fn find_taken_uids(&mut self, store: &Store, last_common: i64, local: &[&LocalVersion]) -> Result<()> {
        let history = store.history();
        for block in local.iter().flat_map(|local| &local.blocks) {
            let Some(new_name) = block.dataset.as_ref().and_then(|name| self.datasets.get(name)) else { continue };
            for LocalRecord { uid, .. } in records(store, block)? {
                if &*block.class == DATASET_CLASS {
                    self.uids.insert(uid, dataset_uid(new_name));
                } else if history.latest_record(uid, i64::MAX)?.is_some()
                    && history.latest_record(uid, last_common)?.is_none()
                {
                    self.uids.insert(uid, renamed_uid(uid, new_name));
                }
            }
        }
        Ok(())
    }

    /// A document's uid follows from its feature's, so the other office may have given it too.
    fn find_moved_documents(&mut self, store: &Store, local: &[&LocalVersion]) -> Result<()> {
        let blocks = local.iter().flat_map(|local| &local.blocks);
        for block in blocks.filter(|block| &*block.class == DOCUMENT && !self.datasets.is_empty()) {
            for LocalRecord { uid, state, .. } in records(store, block)? {
                let Some(target) = state.and_then(|row| Document::of(&row).target) else { continue };
                // The feature may have been renamed already, in the hub's copy of a local version.
                for new in self.datasets.values().map(|name| renamed_uid(target, name)) {
                    self.uids.extend(store.history().latest_record(new, i64::MAX)?.map(|_| (target, new)));
                }
                let theirs = store.history().current(uid)?.filter(|row| Document::of(row).target == Some(target));
                if let Some(new) = self.uids.get(&target).filter(|_| theirs.is_some()) {
                    self.uids.insert(uid, renamed_uid(uid, &new.to_string()));
                }
            }
        }
        Ok(())
    }

    pub fn dataset(&self, name: &Name) -> Name {
        self.datasets.get(name).unwrap_or(name).clone()
    }

    pub fn apply(&self, record: &mut LocalRecord) {
        record.uid = self.uids.get(&record.uid).copied().unwrap_or(record.uid);
        if let Some(feature) = &mut record.state {
            feature.uid = Some(record.uid);
            feature.dataset = feature.dataset.as_ref().map(|name| self.dataset(name));
            // Left as it is, the document would belong to the other office's feature.
            let target = (&*feature.class == DOCUMENT).then(|| Document::of(feature).target).flatten();
            if let Some(new) = target.and_then(|old| self.uids.get(&old)) {
                feature.set(TARGET, new.to_string());
            }
        }
    }
}

/// Whether the local edition and the hub's have at least half of their features in common, by uid and by place.
fn is_same_job(store: &Store, local: &LocalVersion, dataset: &Name) -> Result<bool> {
    let source = SourceHistory::new(store.history(), dataset)?;
    let (mut on_hub, mut here, mut in_both) = (0, 0, 0);
    source.each(|_| {
        on_hub += 1;
        Ok(())
    })?;
    for block in local.blocks.iter().filter(|it| is_feature_class(&it.class) && it.dataset.as_ref() == Some(dataset)) {
        for LocalRecord { uid, state, .. } in records(store, block)? {
            here += 1;
            in_both +=
                u64::from(state.zip(source.state(uid)?).is_some_and(|(ours, theirs)| ours.is_in_place_of(&theirs)));
        }
    }
    Ok(2 * in_both >= u64::max(on_hub, here))
}
