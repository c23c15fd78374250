//! A version is a JSON header and the blocks that it wrote. Each header holds the id of the one before, so the versions
//! form one line that cannot be changed unnoticed. This file reads that line, and the forms of the layers along it.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;

use chrono::{Local, SecondsFormat};
use serde::{Deserialize, Serialize};

use super::History;
use crate::ledger::store::damaged;
use crate::ledger::store::sql::sql;
use crate::message::{Conflict, Message, Result};
use crate::model::{Crs, Layer, Name, Uid};

/// Who made a version, when and why.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Signature {
    pub author: String,
    /// RFC 3339, with the author's offset from UTC.
    pub time: String,
    pub message: String,
}

impl Signature {
    /// Without an author, takes `$ROADLEDGER_AUTHOR` or else the login.
    pub fn now(author: Option<&str>, message: &str) -> Self {
        let from_environment =
            ["ROADLEDGER_AUTHOR", "USERNAME", "USER", "LOGNAME"].map(|name| std::env::var(name).ok());
        let home_folder = std::env::home_dir().and_then(|home| Some(home.file_name()?.to_string_lossy().into_owned()));
        let names = [author.map(str::to_owned)].into_iter().chain(from_environment).chain([home_folder]).flatten();
        let author = names
            .map(|name| name.trim().to_owned())
            .find(|name| !name.is_empty())
            .unwrap_or_else(|| "unknown".to_owned());
        Self {
            author,
            time: Local::now().to_rfc3339_opts(SecondsFormat::Secs, false),
            message: message.trim().to_owned(),
        }
    }

    /// Supplies a message where the user gave none.
    pub fn or_message(mut self, message: impl FnOnce() -> String) -> Self {
        if self.message.is_empty() {
            self.message = message();
        }
        self
    }
}

/// How many features a version or an edit adds, changes and removes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Counts {
    pub added: u64,
    pub changed: u64,
    pub removed: u64,
}

impl Counts {
    pub fn tally(&mut self, was_there: bool, is_there: bool) {
        match (was_there, is_there) {
            (false, true) => self.added += 1,
            (true, true) => self.changed += 1,
            (true, false) => self.removed += 1,
            (false, false) => {}
        }
    }
}

impl std::iter::Sum for Counts {
    fn sum<I: Iterator<Item = Self>>(all: I) -> Self {
        all.fold(Self::default(), |a, b| Self {
            added: a.added + b.added,
            changed: a.changed + b.changed,
            removed: a.removed + b.removed,
        })
    }
}

/// A file that an import read.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct SourceFile {
    pub name: String,
    pub size: u64,
    pub sha256: String,
    pub dataset: Name,
    /// The coordinate system that the file itself stated, if it did.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub crs: Option<String>,
}

/// What a version was before a sync recorded it again on top of other offices' versions.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct EarlierForm {
    pub id: String,
    /// The id that the version before it had then. One that the sync dropped is passed over.
    pub parent: Option<String>,
    /// The tags that named it then. Whoever gave them had not seen the other offices' versions.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub tags: Vec<String>,
    /// The datasets that the sync renamed, from the old name to the new.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub renamed: BTreeMap<Name, Name>,
}

/// The uid for a feature of a renamed dataset, if another office's feature has its old one.
pub(in crate::ledger) fn renamed_uid(uid: Uid, new_dataset: &str) -> Uid {
    Uid::derived(&[b"renamed", &uid.0, new_dataset.as_bytes()])
}

/// All that a version is, but for its blocks. Its id is the hash of this JSON as it was first written.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct VersionHeader {
    pub format: u32,
    /// The id of the version before.
    pub parent: Option<String>,
    #[serde(flatten)]
    pub signature: Signature,
    pub crs: String,
    /// The coordinate system before, in a version that restates it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub previous_crs: Option<String>,
    pub sources: Vec<SourceFile>,
    /// The datasets whose records in this version are their source's word, unless a shadow says otherwise.
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    pub editions: BTreeSet<Name>,
    /// Oldest first.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub earlier: Vec<EarlierForm>,
    /// The layers whose form changed; `None` for one that was dropped.
    pub layers: BTreeMap<Name, Option<Layer>>,
    #[serde(flatten)]
    pub counts: Counts,
    /// The conflicts that were settled, each with its losing value.
    pub settled: Vec<Conflict>,
    pub blocks: u64,
    /// The hash of the blocks' hashes, in order.
    pub content: String,
}

#[derive(Clone, Debug)]
pub(crate) struct Version {
    pub number: u32,
    /// In hexadecimal.
    pub id: String,
    pub header: VersionHeader,
    /// The header as it was hashed.
    pub(in crate::ledger) text: String,
}

impl Version {
    /// The id that the version had when it was first recorded. It stays the same however often a sync replays it.
    pub fn first_id(&self) -> &str {
        self.header.earlier.first().map_or(&self.id, |form| &form.id)
    }

    /// The version's message. Those that the program made up are stored in English, so that the history does not
    /// depend on anybody's language, and are put into the reader's here. A user's own text is given as it is.
    pub fn shown_message(&self) -> Message {
        let VersionHeader { format, signature, sources, editions, .. } = &self.header;
        let is_like_an_import = signature.message.starts_with("Import ") && sources.is_empty();
        let is_like_a_derive = signature.message.starts_with("Derive ") && *format > 1 && editions.is_empty();
        let is_like_an_attach = signature.message.starts_with("Attach ") && *format == 1;
        match is_like_an_import || is_like_a_derive || is_like_an_attach {
            true => message!("ledger-version-own-message", text = &signature.message),
            false => shown_message(&signature.message),
        }
    }
}

fn shown_message(stored: &str) -> Message {
    let number = |digits: &str| digits.parse::<u32>().ok().filter(|number| number.to_string() == digits);
    if let Some(files) = stored.strip_prefix("Import ") {
        return match files.strip_suffix(" files").and_then(number) {
            Some(count) => message!("ledger-version-import-many", count = count),
            None => message!("ledger-version-import", files = files),
        };
    }
    if let Some(files) = stored.strip_prefix("Attach ") {
        return match files.strip_suffix(" files").and_then(number) {
            Some(count) => message!("documents-version-many", count = count),
            None => message!("documents-version", files = files),
        };
    }
    if let Some((digits, reverted)) = stored.strip_prefix("Revert version ").and_then(|rest| rest.split_once(": "))
        && let Some(version) = number(digits)
        // A long chain of reverts is left as it is, so that a message from a hub cannot use up the stack.
        && stored.len() < 1000
    {
        return message!("ledger-version-revert", version = version, reverted = shown_message(reverted));
    }
    if let Some(code) = stored.strip_prefix("Restate the coordinate system as ")
        && let Ok(crs) = code.parse::<Crs>()
    {
        return message!("ledger-version-restate", crs = crs);
    }
    match stored.strip_prefix("Derive ") {
        Some(route) => message!("ledger-version-derive", route = route),
        None if stored == "Record settings" => message!("ledger-version-settings"),
        None if stored == "Settle tags" => message!("ledger-version-settle-tags"),
        None => message!("ledger-version-own-message", text = stored),
    }
}

pub(in crate::ledger) fn id_of(header_text: &str) -> String {
    blake3::hash(header_text.as_bytes()).to_hex().to_string()
}

impl History<'_> {
    /// The number of the newest version, 0 in an empty ledger.
    pub fn head(&self) -> Result<u32> {
        Ok(self.store.row(sql!("head"), [], |row| row.get(0))?.unwrap_or(0))
    }

    pub fn version(&self, number: u32) -> Result<Version> {
        self.versions(number..=number)?
            .pop()
            .ok_or_else(|| damaged(message!("ledger-damaged-version-missing", number = number)))
    }

    /// Oldest first.
    pub fn versions(&self, numbers: RangeInclusive<u32>) -> Result<Vec<Version>> {
        let rows = self.store.rows(sql!("versions_between"), [numbers.start(), numbers.end()], |row| {
            Ok((row.get(0)?, row.get(1)?, row.get(2)?))
        })?;
        let version = |(number, id, text): (u32, [u8; 32], String)| {
            let header = serde_json::from_str(&text)
                .map_err(|error| damaged(message!("ledger-damaged-header", number = number)).caused_by(error))?;
            Ok(Version { number, id: blake3::Hash::from_bytes(id).to_hex().to_string(), header, text })
        };
        rows.into_iter().map(version).collect()
    }

    /// The id of the newest version.
    pub(in crate::ledger) fn head_id(&self) -> Result<Option<String>> {
        let head = self.head()?;
        Ok(self.versions(head..=head)?.pop().map(|version| version.id))
    }

    /// The coordinate system that the ledger stated at a version. Version 0 has the one that the ledger began with.
    pub fn crs_at(&self, version: u32) -> Result<Option<Crs>> {
        if version >= self.head()? {
            return self.store.crs();
        }
        let next = self.version(version + 1)?.header;
        let code = next.previous_crs.unwrap_or(next.crs);
        code.parse().map(Some).map_err(|_| damaged(message!("ledger-damaged-crs")))
    }

    /// Every column that each layer has had, but for those that went with the revert of an import.
    pub(in crate::ledger) fn columns_ever_had(&self) -> Result<BTreeMap<Name, BTreeSet<Name>>> {
        let mut columns: BTreeMap<Name, BTreeSet<Name>> = BTreeMap::new();
        for Version { header, .. } in self.versions(1..=u32::MAX)? {
            // Reverting an import takes back its edition, and so the next import declares its columns afresh.
            let is_reverted_import = !header.editions.is_empty() && header.sources.is_empty();
            for (class, layer) in header.layers {
                let known = columns.entry(class).or_default();
                if is_reverted_import {
                    known.clear();
                }
                known.extend(layer.into_iter().flat_map(|layer| layer.columns).map(|column| column.name));
            }
        }
        Ok(columns)
    }

    /// The form of every layer at a version.
    pub fn layers_at(&self, version: u32) -> Result<BTreeMap<Name, Layer>> {
        let forms = self.store.rows(sql!("layers_at"), [version], |row| row.get::<_, Option<String>>(0))?;
        let layer = |form: String| {
            serde_json::from_str(&form)
                .map(|layer: Layer| (layer.class.clone(), layer))
                .map_err(|error| damaged(message!("ledger-damaged-layer-form")).caused_by(error))
        };
        forms.into_iter().flatten().map(layer).collect()
    }
}
