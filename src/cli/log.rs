//! `roadledger log` lists the versions, newest first, with their authors, tags and files. Given a uid, it lists only
//! those that touched that feature, with what each did to it.

use std::collections::BTreeMap;

use chrono::{DateTime, Local};
use serde::Serialize;

use super::{Context, changes};
use crate::{ChangeKind, ColumnChange, FeatureChange, LogEntry, LogOptions, Result, SourceFile};

/// A version names this many of its files. JSON has them all.
const FILES_NAMED: usize = 5;

#[derive(clap::Args)]
pub(super) struct Args {
    uid: Option<String>,
}

#[derive(Serialize)]
struct EntryJson<'a> {
    #[serde(flatten)]
    entry: &'a LogEntry,
    #[serde(skip_serializing_if = "Option::is_none")]
    change: Option<ChangeKind>,
    #[serde(skip_serializing_if = "Option::is_none")]
    columns: Option<BTreeMap<String, ColumnChange>>,
}

pub(super) fn run(Args { uid }: Args, context: &mut Context) -> Result<()> {
    let entries = context.open_committed()?.log(&LogOptions { uid })?;
    if context.json {
        for entry in &entries {
            let change = entry.change.as_ref();
            let (change, columns) = (change.map(FeatureChange::kind), change.map(FeatureChange::columns));
            context.out.item(&EntryJson { entry, change, columns })?;
        }
        return context.out.end_list();
    }
    if entries.is_empty() {
        return context.say(message!("cli-log-empty"));
    }
    entries.iter().try_for_each(|entry| print(entry, context))
}

fn print(entry: &LogEntry, context: &mut Context) -> Result<()> {
    let time = DateTime::parse_from_rfc3339(&entry.time)
        .map_or_else(|_| entry.time.clone(), |time| time.with_timezone(&Local).format("%Y-%m-%d %H:%M").to_string());
    let tags: String = entry.tags.iter().map(|tag| format!("  [{tag}]")).collect();
    context.out.line(format!("{:<4} {time}  {}{tags}", entry.version, entry.author))?;
    let mut lines: Vec<String> = context.text(&entry.shown_message).lines().map(str::to_owned).collect();
    match &entry.change {
        Some(change) => {
            let uid = change.uid().filter(|_| change.name().is_none()).map(|uid| format!(" {uid}")).unwrap_or_default();
            let [kind, feature] =
                [changes::kind(change), changes::feature(change, context)].map(|part| context.text(part));
            lines.push(format!("{kind} {feature}{uid}"));
            lines.extend(change.describe()?.iter().map(|line| format!("  {}", context.text(line))));
        }
        None => lines.push(context.text(changes::counts(entry.counts))),
    }
    let (named, others) = entry.sources.split_at(entry.sources.len().min(FILES_NAMED));
    let source = |SourceFile { name, size, sha256, .. }: &SourceFile| {
        message!("cli-log-source", file = name, size = *size, hash = format!("{sha256:.12}"))
    };
    let more = (!others.is_empty()).then(|| message!("cli-log-more-files", count = others.len()));
    let settled = |conflict| message!("cli-log-settled", settlement = changes::settlement(conflict, context));
    lines.extend(context.texts(named.iter().map(source).chain(more).chain(entry.settled.iter().map(settled))));
    lines.iter().try_for_each(|line| context.out.line(format!("     {line}")))
}
