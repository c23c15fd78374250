//! Merges the hub's tags with a ledger's. Two offices that gave one name to different versions have a conflict.

use std::collections::BTreeMap;

use serde_json::json;

use crate::ledger::Store;
use crate::message::{Conflict, Result, Side};
use crate::model::Resolutions;

type Tags = BTreeMap<String, u32>;

#[derive(Default)]
pub(super) struct TagMerge {
    /// How many of the hub's tags were set here.
    pub taken: u32,
    pub open: Vec<Conflict>,
    pub settled: Vec<Conflict>,
}

/// Runs after the replay. `seen` is what the hub had before, and `numbered` is ours as the user knows them, before any
/// renumbering. A tag on the hub moves only when some office has settled a conflict its own way.
pub(super) fn merge(store: &Store, seen: &Tags, numbered: &Tags, hub: &Tags, chosen: &Resolutions) -> Result<TagMerge> {
    let (here, mut merge) = (store.history().tags()?, TagMerge::default());
    for (name, theirs) in hub.iter().filter(|(name, theirs)| seen.get(*name) != Some(theirs)) {
        let (base, ours) = (seen.get(name), here.get(name));
        if ours == Some(theirs) {
            continue;
        }
        let side = if ours.is_none() || ours == base {
            Some(Side::Theirs)
        } else {
            let kept = chosen.side_for(name);
            let (list, ours) =
                if kept.is_some() { (&mut merge.settled, ours) } else { (&mut merge.open, numbered.get(name)) };
            list.push(Conflict {
                uid: name.clone(),
                class: "tag".to_owned(),
                name: None,
                column: Some("version".to_owned()),
                base: json!(base),
                ours: json!(ours),
                theirs: json!(theirs),
                kept,
            });
            kept
        };
        if side == Some(Side::Theirs) {
            store.history().set_tag(name, *theirs)?;
            merge.taken += 1;
        }
    }
    Ok(merge)
}
