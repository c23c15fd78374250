//! Finds a base for an export that does not say which version it was written from.
//!
//! Exports of format 1 have no stamp, and another program can drop one. But such a file's features carry uids, and each was
//! exported in some state that the history has. The state that is most like the file's is taken. Where several are equally
//! like it, the other features date the file, and failing that the oldest is taken: then a doubt comes up as a conflict, and
//! nothing that was committed is overwritten. The one exception is a doubt among states that release 1 recorded. It would have
//! applied the file, and programs rely on that, so the newest of those is taken and a warning names the feature.

use super::feature_update::FeatureUpdate;
use super::reading::ReadInput;
use crate::ledger::history::History;
use crate::message::{Result, Warnings};
use crate::model::Feature;

/// A state that a feature has had.
struct PastState {
    record: i64,
    /// The next record of the feature.
    until: i64,
    is_edited_in_file: bool,
}

/// For each of these held features whose uid the history knows, its index and the record of its likely base.
pub(super) fn likely_bases(
    history: History,
    input: &ReadInput,
    indexes: &[usize],
    warnings: &mut Warnings,
) -> Result<Vec<(usize, i64)>> {
    let mut nearest = Vec::new();
    // An empty ledger knows no uid, and its first import may bring a million.
    for index in indexes.iter().take(if history.head()? == 0 { 0 } else { usize::MAX }) {
        nearest.push((*index, nearest_states(history, input, *index)?));
    }
    // The file is no older than the youngest state that it certainly holds.
    let written_after = nearest.iter().filter_map(|(_, states)| Some(states.last()?.record)).max().unwrap_or(0);
    let is_in_doubt = nearest.iter().any(|(_, states)| states.len() > 1);
    let (last_of_format_1, mut bases) = (if is_in_doubt { last_record_of_format_1(history)? } else { 0 }, Vec::new());
    for (index, states) in nearest {
        let Some(oldest) = states.iter().rev().find(|state| state.until > written_after).or(states.last()) else {
            continue;
        };
        let later = states.iter().find(|state| state.record > oldest.record && state.record <= last_of_format_1);
        if later.is_some_and(|state| state.is_edited_in_file) {
            let feature = input.held.get(index)?;
            warnings.case(message!("import-base-doubtful"), || feature.subject());
        }
        bases.push((index, later.unwrap_or(oldest).record));
    }
    Ok(bases)
}

fn last_record_of_format_1(history: History) -> Result<i64> {
    let versions = history.versions(1..=history.head()?)?;
    history
        .last_record_at(versions.iter().rfind(|version| version.header.format == 1).map_or(0, |version| version.number))
}

/// The states that differ least from a held feature, newest first.
fn nearest_states(history: History, input: &ReadInput, index: usize) -> Result<Vec<PastState>> {
    let Some(uid) = input.keys[index].uid else { return Ok(Vec::new()) };
    let (mut states, mut until) = (Vec::new(), i64::MAX);
    while let Some(record) = history.latest_record(uid, until - 1)? {
        states.push(PastState { record, until, is_edited_in_file: false });
        until = record;
    }
    if states.len() < 2 {
        return Ok(states);
    }
    let (incoming, mut scored) = (input.held.get(index)?, Vec::new());
    let update = FeatureUpdate::of(&input.supplied, &incoming.class, true, input.is_spreadsheet);
    for state in states {
        let Some(stored) = history.state_in_record(state.record)? else { continue };
        scored.push((differences(&stored, &update.apply(&stored, incoming.clone(), &mut Warnings::default())), state));
    }
    let least = scored.iter().map(|(count, _)| *count).min();
    Ok(scored
        .into_iter()
        .filter(|(count, _)| Some(*count) == least)
        .map(|(count, state)| PastState { is_edited_in_file: count > 0, ..state })
        .collect())
}

fn differences(stored: &Feature, updated: &Feature) -> usize {
    let has_other_form = (&stored.class, &stored.geometry, &stored.definition)
        != (&updated.class, &updated.geometry, &updated.definition);
    stored.columns_differing_from(updated).count() + usize::from(has_other_form)
}
