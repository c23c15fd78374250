//! Finds what an export held, from the id of the version that it was written from.
//!
//! That is easy while the version is on the line. But a sync records local versions again on top of other offices' work,
//! under new ids, and the export holds none of that work. Taking the new version as its base would make every value that the
//! others changed look like an edit that changes it back. So the old line is traced through the ids that replayed versions
//! remember, and each feature is read as its author committed it.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::History;
use super::hidden::Shadow;
use super::version::renamed_uid;
use crate::message::Result;
use crate::model::{Name, Uid};

/// A version as it was when somebody exported it.
pub(in crate::ledger) struct ExportedVersion<'a> {
    history: History<'a>,
    /// The number that the version has now.
    pub number: u32,
    /// The last record of the newest version that the old line shares with today's.
    last_shared: i64,
    /// The versions of the old line after that one, by the numbers that they have now.
    replayed: BTreeSet<u32>,
    /// The new names of the datasets that syncs have renamed since, in order.
    new_names: Vec<Name>,
}

impl<'a> ExportedVersion<'a> {
    /// `id` may be only the start of an id. Returns `None` if this ledger does not have that version.
    pub fn find(history: History<'a>, id: &str) -> Result<Option<Self>> {
        let versions = history.versions(1..=history.head()?)?;
        let mut forms = FxHashMap::default();
        for version in &versions {
            forms.extend(
                (0..version.header.earlier.len()).map(|form| (&*version.header.earlier[form].id, (version, form))),
            );
        }
        let on_line: FxHashMap<&str, u32> = versions.iter().map(|version| (&*version.id, version.number)).collect();
        let Some(mut id) = on_line.keys().chain(forms.keys()).copied().find(|known| known.starts_with(id)) else {
            return Ok(None);
        };
        let (mut replayed, mut renames) = (BTreeSet::new(), BTreeSet::new());
        let shared = loop {
            if let Some(number) = on_line.get(id) {
                break *number;
            }
            // Taking each form out ends the walk even if damaged headers name each other.
            let Some((version, form)) = forms.remove(id) else { return Ok(None) };
            replayed.insert(version.number);
            for (step, later) in version.header.earlier[form..].iter().enumerate() {
                renames.extend(later.renamed.values().map(|name| (step, name.clone())));
            }
            match &version.header.earlier[form].parent {
                Some(parent) => id = parent,
                None => break 0,
            }
        };
        Ok(Some(Self {
            history,
            number: replayed.last().copied().unwrap_or(shared),
            last_shared: history.last_record_at(shared)?,
            replayed,
            new_names: renames.into_iter().map(|(_, name)| name).collect(),
        }))
    }

    /// The uid that an exported feature has today. It is another only if a sync renamed its dataset and the uid was taken.
    pub fn uid_today(&self, exported: Uid) -> Result<Uid> {
        self.new_names.iter().try_fold(exported, |uid, name| {
            let renamed = renamed_uid(uid, name);
            Ok(if self.history.latest_record(renamed, i64::MAX)?.is_some() { renamed } else { uid })
        })
    }

    /// The record that holds the feature as it was exported, for [`History::state_in_record`].
    pub fn record_of(&self, uid: Uid) -> Result<Option<i64>> {
        let (committed, own) = (self.replayed_record(Shadow::Committed.uid(uid))?, self.replayed_record(uid)?);
        // Where one version has both, the shadow is the author's state and the other is the merged one.
        let latest =
            if committed.map(|(version, _)| version) >= own.map(|(version, _)| version) { committed } else { own };
        match latest {
            Some((_, record)) => Ok(Some(record)),
            None => self.history.latest_record(uid, self.last_shared),
        }
    }

    /// The newest record of a uid in the replayed versions, with its version.
    fn replayed_record(&self, uid: Uid) -> Result<Option<(u32, i64)>> {
        let Some(newest) = self.replayed.last() else { return Ok(None) };
        let mut last_record = self.history.last_record_at(*newest)?;
        while let Some(record) = self.history.latest_record(uid, last_record)?.filter(|it| *it > self.last_shared) {
            let version = self.history.version_of_record(record)?;
            if self.replayed.contains(&version) {
                return Ok(Some((version, record)));
            }
            last_record = record - 1;
        }
        Ok(None)
    }
}
