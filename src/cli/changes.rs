//! The words and tables for counts, changed features and conflicts, which several commands print in the same way.

use std::collections::BTreeMap;

use serde_json::Value as Json;

use super::Context;
use crate::{ChangeKind, CommitReport, Conflict, Counts, FeatureChange, Message, Result, Side};

/// A longer value is cut in a table. JSON has all of it.
const SHOWN_CHARACTERS: usize = 60;

pub(super) fn counts(Counts { added, changed, removed, .. }: Counts) -> Message {
    message!("cli-counts", added = added, changed = changed, removed = removed)
}

/// The sentence for a new version, if there is one.
pub(super) fn recorded(report: &CommitReport) -> Option<Message> {
    report.version.map(|version| message!("cli-version-recorded", version = version, counts = counts(report.counts)))
}

pub(super) fn print_classes(classes: &BTreeMap<String, Counts>, context: &mut Context) -> Result<()> {
    let mut table = context.table([
        message!("cli-heading-class"),
        message!("cli-heading-other-name"),
        message!("cli-added"),
        message!("cli-changed"),
        message!("cli-removed"),
    ]);
    for (class, Counts { added, changed, removed, .. }) in classes {
        let cells = context.class_names(class).into_iter().chain([added, changed, removed].map(u64::to_string));
        table.row(context.out, cells)?;
    }
    table.finish(context.out)
}

pub(super) fn warn_of_faults(faults: &[Message], context: &Context) {
    context.warn(faults.iter().map(|fault| message!("cli-cannot-be-committed", fault = fault)));
}

pub(super) fn kind(change: &FeatureChange) -> Message {
    match change.kind() {
        ChangeKind::Added => message!("cli-added"),
        ChangeKind::Changed => message!("cli-changed"),
        ChangeKind::Removed => message!("cli-removed"),
    }
}

/// The class of a changed feature, and its name if it has one.
pub(super) fn feature(change: &FeatureChange, context: &Context) -> Message {
    let class = context.class_name(change.class());
    match change.name() {
        Some(name) => message!("cli-feature-named", class = class, name = name),
        None => message!("cli-feature-unnamed", class = class),
    }
}

/// A conflict that was settled, with the whole of the value that lost.
pub(super) fn settlement(conflict: &Conflict, context: &Context) -> Message {
    let (kept, lost) = match conflict.kept {
        Some(Side::Ours) => (&conflict.ours, &conflict.theirs),
        _ => (&conflict.theirs, &conflict.ours),
    };
    let [kept, lost] = [kept, lost].map(|side| side_of(conflict, side, context));
    let [uid, class, name, column] = subject_of(conflict, context);
    let subject = [class, name, uid, column].into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" ");
    message!("cli-conflict-settlement", subject = subject, kept = shortened(kept), lost = lost)
}

/// The class of a conflict over a tag.
const TAG: &str = "tag";

/// Lists the conflicts that stopped a command, as its result. Prints nothing if there are none.
pub(super) fn print_conflicts(conflicts: &[Conflict], context: &mut Context) -> Result<()> {
    let mut table = context.table([
        message!("cli-heading-uid"),
        message!("cli-heading-class"),
        message!("cli-heading-name"),
        message!("cli-heading-column"),
        message!("cli-heading-base"),
        message!("cli-heading-ours"),
        message!("cli-heading-theirs"),
    ]);
    for conflict in conflicts {
        let mut sides =
            [&conflict.base, &conflict.ours, &conflict.theirs].map(|side| shortened(side_of(conflict, side, context)));
        // Two offices often give their next version one number.
        if conflict.class == TAG {
            sides[1] = context.text(message!("cli-conflict-own-version", version = &sides[1]));
            sides[2] = context.text(message!("cli-conflict-hub-version", version = &sides[2]));
        }
        let cells = subject_of(conflict, context).into_iter().chain(sides);
        table.row(context.out, cells)?;
    }
    table.finish(context.out)
}

/// The uid, class, name and column of a conflict. What it lacks is empty.
fn subject_of(conflict: &Conflict, context: &Context) -> [String; 4] {
    let Conflict { uid, class, name, column, .. } = conflict;
    let class = match &**class {
        TAG => return [uid.clone(), context.text(message!("cli-conflict-tag")), String::new(), String::new()],
        "ledger" => context.text(message!("cli-conflict-ledger")),
        "dataset" => context.text(message!("cli-conflict-dataset")),
        class => context.class_name(class).to_owned(),
    };
    [uid.clone(), class, name.clone().unwrap_or_default(), column.clone().unwrap_or_default()]
}

fn side_of(conflict: &Conflict, side: &Json, context: &Context) -> String {
    let is_removal = conflict.column.is_none() && side.is_null();
    if is_removal { context.text(message!("cli-value-removed")) } else { value(side, context) }
}

/// An object holds the columns that one side edited, while the other removed the feature.
fn value(cell: &Json, context: &Context) -> String {
    match cell {
        Json::Null => context.text(message!("api-value-none")),
        Json::String(text) if !text.is_empty() => text.clone(),
        Json::Object(columns) if columns.is_empty() => context.text(message!("cli-value-edited")),
        Json::Object(columns) => {
            let edits = columns.iter().map(|(column, cell)| format!("{column} = {}", value(cell, context)));
            edits.collect::<Vec<_>>().join(", ")
        }
        other => other.to_string(),
    }
}

fn shortened(mut text: String) -> String {
    if let Some((end, _)) = text.char_indices().nth(SHOWN_CHARACTERS) {
        text.replace_range(end.., "…");
    }
    text
}
