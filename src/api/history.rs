//! The line of versions: `log` lists it, `tag` names a version, `revert` undoes one, and `verify` proves that the file
//! still holds what was recorded.

use std::collections::BTreeMap;

use serde::Serialize;

use super::values::{parse_uid, resolutions, signature};
use super::{CommitReport, Counts, FeatureChange, Ledger, Resolution};
use crate::ledger::{self, Change, Store, Version};
use crate::message::{Conflict, Error, Message, Result, Warnings};
use crate::model::Uid;

/// Which versions to list. The default is all of them.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct LogOptions {
    /// Only those that touched this feature, each with its [`LogEntry::change`].
    pub uid: Option<String>,
}

/// One version of the history.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct LogEntry {
    /// Its number. That of a version which has not been pushed can change in a sync.
    pub version: u32,
    /// The hash of its contents and of all the versions before it, in hexadecimal.
    pub id: String,
    /// Who made it.
    pub author: String,
    /// When, in RFC 3339 with the author's offset from UTC.
    pub time: String,
    /// Why, as it is stored. A message that the program made up is in English.
    pub message: String,
    /// The same for a reader: the program's own words in any language, and a person's as they are.
    #[serde(skip)]
    pub shown_message: Message,
    /// The tags that name it.
    pub tags: Vec<String>,
    /// How many features it changed.
    #[serde(flatten)]
    pub counts: Counts,
    /// The files that it imported.
    pub sources: Vec<SourceFile>,
    /// The conflicts that it settled, each with the value that lost.
    pub settled: Vec<Conflict>,
    /// What it did to the feature that was asked about.
    #[serde(skip)]
    pub change: Option<FeatureChange>,
}

/// A file that a version imported.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct SourceFile {
    /// Its name.
    pub name: String,
    /// Its size in bytes.
    pub size: u64,
    /// Its SHA-256, in hexadecimal.
    pub sha256: String,
    /// The dataset that it made or updated.
    pub dataset: String,
}

/// A tag that was given.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TagReport {
    /// Its name, without spaces around it.
    pub tag: String,
    /// The version that it names.
    pub version: u32,
    /// What the reader should know, such as that the tag does not cover uncommitted edits.
    #[serde(skip)]
    pub warnings: Vec<Message>,
}

/// How to revert.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct RevertOptions {
    /// How to settle conflicts. Ours is today's value, and theirs the one from before the version.
    pub resolutions: Vec<Resolution>,
    /// Who makes the version; else `$ROADLEDGER_AUTHOR`, else the login.
    pub author: Option<String>,
    /// Why the version is made.
    pub message: Option<String>,
}

/// The damage that a verification found.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct VerifyReport {
    /// The newest version, or 0 if even that cannot be read.
    pub version: u32,
    /// Damage in the file or the history, which only a copy or the hub can mend.
    pub history: Vec<Message>,
    /// Damage in the layers or their R-trees, which [`RestoreOptions::rebuild`](super::RestoreOptions::rebuild) mends.
    pub layers: Vec<Message>,
}

impl Ledger {
    /// The versions, newest first.
    ///
    /// ```
    /// use roadledger::{ImportOptions, Ledger, LogOptions};
    ///
    /// # let folder = tempfile::tempdir()?;
    /// # let mut ledger = Ledger::create(folder.path().join("ledger.gpkg"), None)?;
    /// ledger.import("examples/design.xml", &ImportOptions::default())?;
    /// ledger.tag("詳細設計", None)?;
    /// let newest = &ledger.log(&LogOptions::default())?[0];
    /// assert_eq!((&*newest.sources[0].name, &*newest.tags[0]), ("design.xml", "詳細設計"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Fails if no version has the feature that the options name.
    pub fn log(&self, options: &LogOptions) -> Result<Vec<LogEntry>> {
        let uid = options.uid.as_deref().map(parse_uid).transpose()?;
        self.store.read(|store| {
            let (versions, tags) = (store.history().versions(1..=store.history().head()?)?, store.history().tags()?);
            let entries = versions.into_iter().rev().map(|version| LogEntry::new(version, &tags));
            let Some(uid) = uid else { return Ok(entries.collect()) };
            let mut changes = changes_of(store, uid)?;
            let about_feature = |mut entry: LogEntry| {
                entry.change = changes.remove(&entry.version).map(|change| FeatureChange { change, place: None });
                entry.settled.retain(|conflict| Uid::parse(&conflict.uid) == Some(uid));
                (entry.change.is_some() || !entry.settled.is_empty()).then_some(entry)
            };
            Ok(entries.filter_map(about_feature).collect())
        })
    }

    /// Says how the version that a tag or a date names differs from what one would expect, if it does. A sync can put
    /// other offices' work under a tag, and a version of a date behind a later one.
    ///
    /// # Errors
    ///
    /// Fails if there is no such version.
    pub fn caveat(&self, version: &str) -> Result<Option<Message>> {
        self.store.read(|store| store.history().caveat(version))
    }

    /// Gives a name for good to the newest version, or to the one `at` a number, tag or date.
    ///
    /// # Errors
    ///
    /// Fails if the name reads as a number or a date, if it names another version already, or if there is no such
    /// version.
    pub fn tag(&mut self, name: &str, at: Option<&str>) -> Result<TagReport> {
        self.write(message!("api-progress-tagging"), |store| {
            let (tag, version) = (name.trim().to_owned(), store.history().resolve(at)?);
            store.history().add_tag(&tag, version)?;
            let misses_edits = at.is_none() && store.worktree().seems_edited()?;
            Ok(TagReport {
                tag,
                version,
                warnings: Vec::from_iter(misses_edits.then_some(message!("api-tag-misses-edits"))),
            })
        })
    }

    /// Undoes the version that a number, tag or date names with a new one, and keeps what later versions changed.
    ///
    /// # Errors
    ///
    /// Fails, changing nothing, if there is no such version, while the layers have uncommitted edits, and on
    /// [conflicts](Error::conflicts) with later versions that the options do not settle.
    pub fn revert(&mut self, version: &str, options: &RevertOptions) -> Result<CommitReport> {
        let revert = |store: &Store| {
            let (signature, history) = (signature(&options.author, &options.message), store.history());
            let (head, mut of_rows) = (history.head()?, Warnings::default());
            let recorded =
                ledger::revert(store, history.resolve(Some(version))?, signature, &resolutions(&options.resolutions))?;
            ledger::warn_of_drift_since(store, head, &mut of_rows).map(|()| (recorded, of_rows))
        };
        let ((recorded, of_rows), of_setup) = self.change(message!("api-progress-reverting"), revert)?;
        Ok(CommitReport::new(recorded, [of_rows.messages(), of_setup.messages()].concat()))
    }

    /// Recomputes every hash, and compares the layers and their indexes with the history.
    ///
    /// Damage is in the report, and is no error. Uncommitted edits are no damage.
    pub fn verify(&self) -> Result<VerifyReport> {
        self.read(message!("api-progress-verifying"), |store| {
            let damage = ledger::verify(store)?;
            // If the newest version cannot be read, `damage` says so.
            let version = store.history().head().unwrap_or(0);
            Ok(VerifyReport { version, history: damage.history.messages(), layers: damage.layers.messages() })
        })
    }
}

impl VerifyReport {
    /// Whether no damage was found.
    pub fn is_sound(&self) -> bool {
        self.history.is_empty() && self.layers.is_empty()
    }
}

impl LogEntry {
    fn new(version: Version, tags: &BTreeMap<String, u32>) -> Self {
        let shown_message = version.shown_message();
        let Version { number, id, header, .. } = version;
        let sources = header.sources.into_iter().map(|file| SourceFile {
            name: file.name,
            size: file.size,
            sha256: file.sha256,
            dataset: file.dataset.to_string(),
        });
        Self {
            version: number,
            id,
            author: header.signature.author,
            time: header.signature.time,
            message: header.signature.message,
            shown_message,
            tags: tags.iter().filter(|(_, tagged)| **tagged == number).map(|(name, _)| name.clone()).collect(),
            counts: Counts::new(header.counts),
            sources: sources.collect(),
            settled: header.settled,
            change: None,
        }
    }
}

/// What each version that touched a feature did to it.
fn changes_of(store: &Store, uid: Uid) -> Result<BTreeMap<u32, Change>> {
    let life = store.history().states_of(uid)?;
    if life.is_empty() {
        return Err(Error::input(message!("api-log-no-such-feature", uid = uid)).next(message!("api-not-a-uid-next")));
    }
    let earlier = life.iter().skip(1).map(|(_, state)| state.clone()).chain([None]);
    let changes = life.iter().zip(earlier);
    Ok(changes.map(|((version, after), before)| (*version, Change { before, after: after.clone() })).collect())
}
