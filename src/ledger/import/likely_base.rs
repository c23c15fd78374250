//! Finds a base for an export that does not say which version it was written from.
//!
//! Exports of format 1 have no stamp, and another program can drop one. But such a file's features carry uids, and each was
//! exported in some state that the history has. The state that is most like the file's is taken. Where several are equally
//! like it, the other features date the file, and failing that the oldest is taken: then a doubt comes up as a conflict, and
//! nothing that was committed is overwritten.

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
}

/// For each of these held features whose uid the history knows, its index and the record of its likely base.
pub(super) fn likely_bases(history: History, input: &ReadInput, indexes: &[usize]) -> Result<Vec<(usize, i64)>> {
    let mut nearest = Vec::new();
    // An empty ledger knows no uid, and its first import may bring a million.
    for index in indexes.iter().take(if history.head()? == 0 { 0 } else { usize::MAX }) {
        nearest.push((*index, nearest_states(history, input, *index)?));
    }
    // The file is no older than the youngest state that it certainly holds.
    let written_after = nearest.iter().filter_map(|(_, states)| Some(states.last()?.record)).max().unwrap_or(0);
    let choose = |(index, states): (usize, Vec<PastState>)| {
        let at_that_time = states.iter().rev().find(|state| state.until > written_after);
        Some((index, at_that_time.or(states.last())?.record))
    };
    Ok(nearest.into_iter().filter_map(choose).collect())
}

/// The states that differ least from a held feature, newest first.
fn nearest_states(history: History, input: &ReadInput, index: usize) -> Result<Vec<PastState>> {
    let Some(uid) = input.keys[index].uid else { return Ok(Vec::new()) };
    let (mut states, mut until) = (Vec::new(), i64::MAX);
    while let Some(record) = history.latest_record(uid, until - 1)? {
        states.push(PastState { record, until });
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
    Ok(scored.into_iter().filter(|(count, _)| Some(*count) == least).map(|(_, state)| state).collect())
}

fn differences(stored: &Feature, updated: &Feature) -> usize {
    let has_other_form = (&stored.class, &stored.geometry, &stored.definition)
        != (&updated.class, &updated.geometry, &updated.definition);
    stored.columns_differing_from(updated).count() + usize::from(has_other_form)
}
