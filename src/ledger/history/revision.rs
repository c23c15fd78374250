//! The ways in which a user names a version: by its number, by a tag, or by a date. Commands call these a revision, or REV.

use std::collections::BTreeMap;

use chrono::{DateTime, Local, NaiveDate};
use rusqlite::params;

use super::History;
use super::version::Version;
use crate::ledger::store::sql::sql;
use crate::message::{Argument, Error, Message, Result};
use crate::model::Date;
use crate::model::names::half_width;

/// A tag must not pass for a version's number or a date.
pub(crate) fn is_tag_name(name: &str) -> bool {
    let is_plain = !name.is_empty() && name.trim() == name && !name.contains(char::is_control);
    is_plain && half_width(name).parse::<u64>().is_err() && Date::parse(name).is_none_or(|date| date.month.is_none())
}

/// Reads `3`, and also 版3 and 第3版, as Japanese messages write it.
fn version_number(text: &str) -> Option<u32> {
    half_width(text).trim_start_matches(['第', '版']).trim_end_matches('版').trim().parse().ok()
}

impl History<'_> {
    pub fn tags(&self) -> Result<BTreeMap<String, u32>> {
        Ok(self.store.rows(sql!("tags"), [], |row| Ok((row.get(0)?, row.get(1)?)))?.into_iter().collect())
    }

    /// Sets or moves a tag, with no questions asked.
    pub fn set_tag(&self, name: &str, version: u32) -> Result<()> {
        self.store.run(sql!("set_tag"), params![name, version])
    }

    /// Names a version for good.
    pub fn add_tag(&self, name: &str, version: u32) -> Result<()> {
        let name = name.trim();
        if !is_tag_name(name) || version_number(name).is_some() {
            return Err(Error::usage(message!("ledger-bad-tag", name = name)).next(message!("ledger-bad-tag-next")));
        }
        match self.tags()?.get(name) {
            _ if version == 0 => {
                Err(Error::input(message!("ledger-nothing-to-tag")).next(message!("ledger-nothing-to-tag-next")))
            }
            Some(tagged) if *tagged != version => {
                Err(Error::protected(message!("ledger-tag-taken", name = name, tagged = *tagged))
                    .next(message!("ledger-tag-taken-next")))
            }
            _ => self.set_tag(name, version),
        }
    }

    /// The version that a number, tag or date means; the newest for `None`. Version 0 is the empty ledger.
    pub fn resolve(&self, revision: Option<&str>) -> Result<u32> {
        let head = self.head()?;
        let Some(revision) = revision.map(str::trim) else { return Ok(head) };
        let tags = self.tags()?;
        let number = version_number(revision);
        if let Some(found) = tags.get(revision).copied().or(number.filter(|number| *number <= head)) {
            return Ok(found);
        }
        let versions = self.versions(1..=head)?;
        // A bare year would be taken for a version's number.
        let cause = match Date::parse(revision).filter(|date| number.is_none() || date.day.is_some()) {
            Some(date) => match recorded_by(&versions, date) {
                0 => message!("ledger-no-version-by-date", date = date.to_string()),
                count => return Ok(count as u32),
            },
            None => message!("ledger-no-such-version", revision = revision),
        };
        let mut known = match (versions.first().map(day_of), head) {
            (Some(Some(day)), 1) => message!("ledger-only-one-version", day = day.to_string()),
            (Some(Some(day)), _) => message!("ledger-versions-are", day = day.to_string(), head = head),
            _ => message!("ledger-no-version-yet"),
        };
        if !tags.is_empty() {
            known = message!("ledger-versions-and-tags", versions = known, tags = Argument::list(tags.into_keys()));
        }
        Err(Error::input(cause).next(known))
    }

    /// Says how the version that a revision means is not quite what the user will expect of it, if that is so.
    pub fn caveat(&self, revision: &str) -> Result<Option<Message>> {
        let (revision, number) = (revision.trim(), self.resolve(Some(revision))?);
        if self.tags()?.contains_key(revision) {
            let earlier = self.version(number)?.header.earlier;
            let was_merged = earlier.iter().any(|form| form.tags.iter().any(|tag| tag == revision));
            return Ok(was_merged.then(|| message!("ledger-tag-merged", tag = revision, version = number)));
        }
        let is_number = version_number(revision) == Some(number);
        let Some(date) = Date::parse(revision).filter(|_| !is_number) else { return Ok(None) };
        let later = self.versions(number + 1..=u32::MAX)?;
        let missed: Vec<u32> = later.iter().filter(|it| is_recorded_by(it, date)).map(|it| it.number).collect();
        Ok(missed.first().map(|first| {
            message!(
                "ledger-date-leaves-out",
                count = missed.len(),
                first = *first,
                date = date.to_string(),
                later = number + 1
            )
        }))
    }
}

/// The day of a version on this computer's calendar.
fn day_of(version: &Version) -> Option<NaiveDate> {
    DateTime::parse_from_rfc3339(&version.header.signature.time)
        .ok()
        .map(|time| time.with_timezone(&Local).date_naive())
}

fn is_recorded_by(version: &Version, date: Date) -> bool {
    day_of(version).is_some_and(|day| day <= date.last_day())
}

/// How many versions from the first had all been recorded by a date. A sync puts an office's versions after the hub's,
/// so an old one can follow a newer one. It holds that newer work too, and so cannot stand for the date.
fn recorded_by(versions: &[Version], date: Date) -> usize {
    versions.iter().take_while(|version| is_recorded_by(version, date)).count()
}
