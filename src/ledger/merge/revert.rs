//! Undoes one version with a new one. It is a merge, so what later versions did to the same features stays.

use super::three_way::{MergeSession, Sides, merge_layer};
use crate::ledger::recorder::{Recorded, Recorder};
use crate::ledger::tables::SqlNames;
use crate::ledger::{Signature, Store};
use crate::message::{Error, Result};
use crate::model::Resolutions;

/// Takes back what a version changed, and keeps what later ones did. Ours is today's value, theirs the old one.
pub(crate) fn revert(store: &Store, number: u32, signature: Signature, resolutions: &Resolutions) -> Result<Recorded> {
    let Some(earlier) = number.checked_sub(1) else {
        return Err(Error::input(message!("ledger-revert-empty")).next(message!("ledger-revert-empty-next")));
    };
    store.worktree().ensure_committed()?;
    let (mut recorder, mut merging) = (Recorder::begin(store)?, MergeSession::new(resolutions));
    let mut sql_names = SqlNames::of(recorder.layers().values());
    let (reverted, old_layers) = (store.history().version(number)?.header, store.history().layers_at(earlier)?);
    for (class, layer) in &reverted.layers {
        let (class, old) = (sql_names.class(class), old_layers.get(class).map(|old| sql_names.layer(old.clone())));
        let sides = Sides { base: layer.as_ref(), ours: recorder.layers().get(&class), theirs: old.as_ref() };
        recorder.set_layer(&class, merge_layer(&class, sides));
    }
    store.history().changes(earlier, number, |_| true, &mut |mut change| {
        let Some(uid) = change.feature().and_then(|feature| feature.uid) else { return Ok(()) };
        change.before.iter_mut().chain(&mut change.after).for_each(|feature| sql_names.record(feature));
        let current = store.history().current(uid)?;
        let sides = Sides { base: change.after.as_ref(), ours: current.as_ref(), theirs: change.before.as_ref() };
        let merged = merging.merge(uid, sides, &mut recorder.settled);
        recorder.record(uid, current.as_ref(), merged.as_ref())
    })?;
    merging.finish()?;
    recorder.finish(signature.or_message(|| format!("Revert version {number}: {}", reverted.signature.message)))
}
