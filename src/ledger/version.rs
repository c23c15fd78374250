//! The line of versions, and the tags and dates that name them.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use chrono::{DateTime, Local, SecondsFormat};
use rusqlite::params;
use serde::{Deserialize, Serialize};

use super::Store;
use super::sql::sql;
use super::store::damaged;
use crate::message::{Conflict, Error, Message, Result};
use crate::model::names::half_width;
use crate::model::{Date, Layer, Name};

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
}

/// All that a version is, but for its blocks. Its id is the hash of this JSON as it was first written.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Header {
    pub format: u32,
    /// The id of the version before.
    pub parent: Option<String>,
    #[serde(flatten)]
    pub signature: Signature,
    pub crs: String,
    pub sources: Vec<SourceFile>,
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
    pub header: Header,
    /// The header as it was hashed.
    pub(super) text: String,
}

impl Version {
    /// The version's message. Those that the program made up are stored in English, so that the history does not
    /// depend on anybody's language, and are put into the reader's here. A user's own text is given as it is.
    pub fn shown_message(&self) -> Message {
        shown_message(&self.header.signature.message)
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
    if let Some((digits, reverted)) = stored.strip_prefix("Revert version ").and_then(|rest| rest.split_once(": "))
        && let Some(version) = number(digits)
        // A long chain of reverts is left as it is, so that a message from a hub cannot use up the stack.
        && stored.len() < 1000
    {
        return message!("ledger-version-revert", version = version, reverted = shown_message(reverted));
    }
    match stored.strip_prefix("Derive ") {
        Some(route) => message!("ledger-version-derive", route = route),
        None if stored == "Settle tags" => message!("ledger-version-settle-tags"),
        None => message!("ledger-version-own-message", text = stored),
    }
}

pub(super) fn id_of(header_text: &str) -> String {
    blake3::hash(header_text.as_bytes()).to_hex().to_string()
}

/// A tag must not pass for a version's number or a date.
pub(crate) fn is_tag_name(name: &str) -> bool {
    let is_plain = !name.is_empty() && name.trim() == name && !name.contains(char::is_control);
    is_plain && half_width(name).parse::<u64>().is_err() && Date::parse(name).is_none_or(|date| date.month.is_none())
}

impl Store {
    /// The number of the newest version, 0 in an empty ledger.
    pub fn head(&self) -> Result<u32> {
        Ok(self.row(sql!("head"), [], |row| row.get(0))?.unwrap_or(0))
    }

    pub fn version(&self, number: u32) -> Result<Version> {
        self.versions(number..=number)?.pop().ok_or_else(|| damaged(format!("version {number} is missing")))
    }

    /// Oldest first.
    pub fn versions(&self, numbers: RangeInclusive<u32>) -> Result<Vec<Version>> {
        let rows = self.rows(sql!("versions_between"), [numbers.start(), numbers.end()], |row| {
            Ok((row.get(0)?, row.get(1)?, row.get(2)?))
        })?;
        let version = |(number, id, text): (u32, [u8; 32], String)| {
            let header = serde_json::from_str(&text).map_err(|error| damaged(format!("version {number}: {error}")))?;
            Ok(Version { number, id: blake3::Hash::from_bytes(id).to_hex().to_string(), header, text })
        };
        rows.into_iter().map(version).collect()
    }

    /// The id of the newest version.
    pub(super) fn head_id(&self) -> Result<Option<String>> {
        let head = self.head()?;
        Ok(self.versions(head..=head)?.pop().map(|version| version.id))
    }

    /// The form of every layer at a version.
    pub fn layers_at(&self, version: u32) -> Result<BTreeMap<Name, Layer>> {
        let forms = self.rows(sql!("layers_at"), [version], |row| row.get::<_, Option<String>>(0))?;
        let layer = |form: String| {
            serde_json::from_str(&form).map(|layer: Layer| (layer.class.clone(), layer)).map_err(damaged)
        };
        forms.into_iter().flatten().map(layer).collect()
    }

    pub fn tags(&self) -> Result<BTreeMap<String, u32>> {
        Ok(self.rows(sql!("tags"), [], |row| Ok((row.get(0)?, row.get(1)?)))?.into_iter().collect())
    }

    /// Sets or moves a tag, with no questions asked.
    pub fn set_tag(&self, name: &str, version: u32) -> Result<()> {
        self.run(sql!("set_tag"), params![name, version])
    }

    /// Names a version for good.
    pub fn add_tag(&self, name: &str, version: u32) -> Result<()> {
        let name = name.trim();
        if !is_tag_name(name) {
            return Err(Error::usage(format!(
                "\"{name}\" cannot be a tag, since it is empty or reads as a number or a date"
            ))
            .next("Give a name such as 竣工 or R6年度."));
        }
        match self.tags()?.get(name) {
            _ if version == 0 => {
                Err(Error::input("there is no version to tag").next("Import or commit something first."))
            }
            Some(tagged) if *tagged != version => {
                Err(Error::protected(format!("the tag \"{name}\" already names version {tagged}"))
                    .next("A tag is part of the record and never moves. Give another name."))
            }
            _ => self.set_tag(name, version),
        }
    }

    /// The version that a number, tag or date means; the newest for `None`. Version 0 is the empty ledger.
    pub fn resolve(&self, revision: Option<&str>) -> Result<u32> {
        let head = self.head()?;
        let Some(revision) = revision.map(str::trim) else { return Ok(head) };
        let tags = self.tags()?;
        let number = half_width(revision).parse::<u32>().ok();
        if let Some(found) = tags.get(revision).copied().or(number.filter(|number| *number <= head)) {
            return Ok(found);
        }
        let versions = self.versions(1..=head)?;
        let day_of = |version: &Version| {
            DateTime::parse_from_rfc3339(&version.header.signature.time)
                .map(|time| time.with_timezone(&Local).date_naive())
        };
        // A bare year would be taken for a version's number.
        let cause = match Date::parse(revision).filter(|date| number.is_none() || date.day.is_some()) {
            Some(date) => {
                match versions.iter().rfind(|version| day_of(version).is_ok_and(|day| day <= date.last_day())) {
                    Some(version) => return Ok(version.number),
                    None => format!("no version had been recorded by {date}"),
                }
            }
            None => format!("there is no version or tag \"{revision}\""),
        };
        let mut known = match (versions.first().map(day_of), head) {
            (Some(Ok(day)), 1) => format!("There is only version 1, of {day}."),
            (Some(Ok(day)), _) => format!("The versions are 1 (of {day}) to {head}."),
            _ => "The ledger has no version yet.".to_owned(),
        };
        if !tags.is_empty() {
            known += &format!(" The tags are: {}.", tags.into_keys().collect::<Vec<_>>().join(", "));
        }
        Err(Error::input(cause).next(known))
    }
}
