//! Corrects the coordinate system that a ledger states, without moving any number. It is the way out for a ledger whose
//! first import was given the wrong zone, or none.

use std::collections::BTreeSet;

use crate::ledger::recorder::{Recorded, Recorder};
use crate::ledger::{Signature, Store};
use crate::message::{Argument, Error, Result, Warnings};
use crate::model::names::{ALIGNMENT, CROSS_SECTION, SURFACE};
use crate::model::{Crs, Name};

/// Records a version that states `crs`. A ledger that has no system yet just takes it.
pub(crate) fn restate_crs(store: &Store, crs: Crs, signature: Signature, warnings: &mut Warnings) -> Result<Recorded> {
    store.worktree().ensure_committed()?;
    if store.crs()?.is_some_and(|stated| stated != crs) {
        refuse_projected_designs(store)?;
        warn_of_stated_systems(store, crs, warnings)?;
    }
    let mut recorder = Recorder::begin(store)?;
    recorder.restate_crs(crs)?;
    recorder.finish(signature.or_message(|| format!("Restate the coordinate system as {}", crs.code())))
}

/// A design from another zone is projected whenever it is used, so its stations would part from its stored shape.
fn refuse_projected_designs(store: &Store) -> Result<()> {
    let history = store.history();
    for class in [ALIGNMENT, CROSS_SECTION, SURFACE] {
        history.each_record(&history.spans_live(class)?, |block, index, _| {
            let feature = block.feature(index)?;
            let Some(own) = feature.definition.as_ref().and_then(|definition| definition.crs) else { return Ok(()) };
            Err(Error::protected(message!("ledger-restate-projected-design", feature = feature.subject(), crs = own))
                .next(message!("ledger-restate-projected-design-next")))
        })?;
    }
    Ok(())
}

/// Files that stated their own system were placed by it, and were probably right where they are.
fn warn_of_stated_systems(store: &Store, crs: Crs, warnings: &mut Warnings) -> Result<()> {
    let sources = store.history().versions(1..=u32::MAX)?.into_iter().flat_map(|version| version.header.sources);
    let placed: BTreeSet<Name> = sources
        .filter(|source| source.crs.as_ref().is_some_and(|own| *own != crs.code()))
        .map(|it| it.dataset)
        .collect();
    if !placed.is_empty() {
        warnings.note(message!("ledger-restate-moves-stated", datasets = Argument::list(placed)));
    }
    Ok(())
}
