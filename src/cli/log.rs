//! `roadledger log`.

use std::collections::BTreeMap;

use chrono::{DateTime, Local};
use serde::Serialize;

use super::{Context, arguments, changes};
use crate::ledger::{Change, ColumnChange, Counts, Signature, SourceFile, Store, Version};
use crate::message::{Conflict, Error, Result};
use crate::model::Uid;
use crate::model::names::counted;

/// A version names this many of its files. JSON has them all.
const FILES_NAMED: usize = 5;

#[derive(clap::Args)]
pub(super) struct Args {
    uid: Option<String>,
}

#[derive(Serialize)]
struct Entry<'a> {
    version: u32,
    id: &'a str,
    #[serde(flatten)]
    signature: &'a Signature,
    tags: Vec<&'a str>,
    #[serde(flatten)]
    counts: Counts,
    sources: &'a [SourceFile],
    settled: Vec<&'a Conflict>,
    #[serde(skip_serializing_if = "Option::is_none")]
    change: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    columns: Option<BTreeMap<String, ColumnChange>>,
}

pub(super) fn run(args: Args, context: &mut Context) -> Result<()> {
    let uid = args.uid.as_deref().map(arguments::uid).transpose()?;
    context.read(|store, context| {
        let (versions, tags) = (store.versions(1..=store.head()?)?, store.tags()?);
        let life = uid.map(|uid| changes_of(store, uid)).transpose()?;
        for Version { number, id, header, .. } in versions.iter().rev() {
            let change = life.as_ref().and_then(|life| life.get(number));
            let settled: Vec<_> =
                header.settled.iter().filter(|conflict| uid.is_none() || Uid::parse(&conflict.uid) == uid).collect();
            if uid.is_some() && change.is_none() && settled.is_empty() {
                continue;
            }
            let entry = Entry {
                version: *number,
                id,
                signature: &header.signature,
                tags: tags.iter().filter(|(_, tagged)| *tagged == number).map(|(name, _)| name.as_str()).collect(),
                counts: header.counts,
                sources: &header.sources,
                settled,
                change: change.map(Change::kind),
                columns: change.map(|change| change.columns().into_iter().collect()),
            };
            if context.json { context.out.item(&entry) } else { print(&entry, change, context) }?;
        }
        match context.json {
            true => context.out.end_list(),
            false if versions.is_empty() => context.out.line("There is no version yet."),
            false => Ok(()),
        }
    })
}

fn changes_of(store: &Store, uid: Uid) -> Result<BTreeMap<u32, Change>> {
    let life = store.life_of(uid)?;
    if life.is_empty() {
        return Err(Error::input(format!("no version has a feature {uid}"))
            .next("`roadledger query` shows the uid of each feature."));
    }
    let earlier = life.iter().skip(1).map(|(_, state)| state.clone()).chain([None]);
    Ok(life
        .iter()
        .zip(earlier)
        .map(|((version, after), before)| (*version, Change { before, after: after.clone() }))
        .collect())
}

fn print(entry: &Entry, change: Option<&Change>, context: &mut Context) -> Result<()> {
    let Signature { author, time, message } = entry.signature;
    let time = DateTime::parse_from_rfc3339(time)
        .map_or_else(|_| time.clone(), |time| time.with_timezone(&Local).format("%Y-%m-%d %H:%M").to_string());
    let tags: String = entry.tags.iter().map(|tag| format!("  [{tag}]")).collect();
    context.out.line(format!("{:<4} {time}  {author}{tags}", entry.version))?;
    let mut lines: Vec<String> = message.lines().map(str::to_owned).collect();
    match change {
        Some(change) => {
            lines.push(format!(
                "{} {}",
                change.kind(),
                change.feature().map(|feature| feature.label()).unwrap_or_default()
            ));
            lines.extend(changes::column_lines(change).iter().map(|line| format!("  {line}")));
        }
        None => lines.push(changes::counts(entry.counts)),
    }
    let (named, others) = entry.sources.split_at(entry.sources.len().min(FILES_NAMED));
    lines.extend(
        named.iter().map(|file| format!("from {}, {} bytes, SHA-256 {:.12}…", file.name, file.size, file.sha256)),
    );
    lines.extend((!others.is_empty()).then(|| format!("and {}", counted(others.len() as u64, "more file"))));
    lines.extend(entry.settled.iter().map(|conflict| format!("settled {}", changes::settlement(conflict))));
    lines.iter().try_for_each(|line| context.out.line(format!("     {line}")))
}
