//! Undoes one version with a new one.

use super::merge::{Merging, Sides, merge_layer};
use super::recorder::{Recorded, Recorder};
use super::spelling::Spelling;
use super::{Filter, Signature, Store};
use crate::message::{Error, Result};
use crate::model::Resolutions;

impl Store {
    /// Takes back what a version changed, and keeps what later ones did. Ours is today's value, theirs the old one.
    pub fn revert(&self, number: u32, signature: Signature, resolutions: &Resolutions) -> Result<Recorded> {
        let Some(earlier) = number.checked_sub(1) else {
            return Err(Error::input("version 0 is the empty ledger, and has nothing to undo")
                .next("`roadledger log` lists the versions."));
        };
        self.ensure_committed()?;
        let (mut recorder, mut merging) = (Recorder::begin(self)?, Merging::new(resolutions));
        let mut spelling = Spelling::of(recorder.layers().values());
        let (reverted, old_layers) = (self.version(number)?.header, self.layers_at(earlier)?);
        for (class, layer) in &reverted.layers {
            let (class, old) = (spelling.class(class), old_layers.get(class).map(|old| spelling.layer(old.clone())));
            let sides = Sides { base: layer.as_ref(), ours: recorder.layers().get(&class), theirs: old.as_ref() };
            recorder.set_layer(&class, merge_layer(&class, sides));
        }
        self.changes(earlier, number, &Filter::default(), &mut |mut change| {
            let Some(uid) = change.feature().and_then(|feature| feature.uid) else { return Ok(()) };
            change.before.iter_mut().chain(&mut change.after).for_each(|feature| spelling.record(feature));
            let current = self.current(uid)?;
            let sides = Sides { base: change.after.as_ref(), ours: current.as_ref(), theirs: change.before.as_ref() };
            let merged = merging.merge(uid, sides, &mut recorder.settled);
            recorder.record(uid, current.as_ref(), merged.as_ref())
        })?;
        merging.finish()?;
        recorder.finish(signature.or_message(|| format!("Revert version {number}: {}", reverted.signature.message)))
    }
}
