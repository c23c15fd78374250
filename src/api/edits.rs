//! The edits that QGIS or another program has made in the layers: `status` counts them, `commit` records them as a
//! version, and `restore` discards them. `diff` lists them one by one.

use std::collections::BTreeMap;

use serde::Serialize;

use super::values::parse_uid;
use super::{Counts, LayerChange, Ledger};
use crate::ledger::{self, Recorded, Restoring, Signature, Store};
use crate::message::{Error, Message, Result};
use crate::model::Name;

/// How the layers differ from the newest version.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Status {
    /// The newest version.
    pub version: u32,
    /// How many features have been edited.
    pub counts: Counts,
    /// The same for each class that has edits.
    pub classes: BTreeMap<String, Counts>,
    /// The layers that came or went, or whose columns changed.
    pub layers: Vec<LayerChange>,
    /// Why some edits cannot be committed, each with what to do about it.
    pub faults: Vec<Message>,
}

/// How to commit.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct CommitOptions {
    /// Who made the edits; else `$ROADLEDGER_AUTHOR`, else the login.
    pub author: Option<String>,
}

/// What a commit or a revert recorded.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct CommitReport {
    /// The new version, or `None` if there was nothing to record.
    pub version: Option<u32>,
    /// How many features it changed.
    #[serde(flatten)]
    pub counts: Counts,
    /// What was recorded but looks wrong, such as an impossible date.
    #[serde(skip)]
    pub warnings: Vec<Message>,
}

/// Which edits to discard. The default is all of them, and at most one field may be set.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct RestoreOptions {
    /// Only the edits of these features.
    pub uids: Vec<String>,
    /// Only the edits of these classes, by key or in Japanese.
    pub classes: Vec<String>,
    /// Whether also to build every layer and R-tree anew from the history, which mends damaged layers.
    pub rebuild: bool,
}

/// What a restore discarded.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct RestoreReport {
    /// The version that the layers were put back to.
    pub version: u32,
    /// How many features the discarded edits had added, changed and removed.
    #[serde(flatten)]
    pub counts: Counts,
    /// The changes to whole layers that were undone.
    pub layers: Vec<LayerChange>,
    /// Whether there was anything to discard.
    #[serde(skip)]
    pub had_edits: bool,
}

impl Ledger {
    /// Whether the layers have edits that no version holds, and that queries and exports therefore do not see.
    ///
    /// This is a quick look: a very large layer that was touched counts as edited, even if its values are as before.
    pub fn seems_edited(&self) -> Result<bool> {
        self.store.read(|store| store.worktree().seems_edited())
    }

    /// Counts the uncommitted edits.
    pub fn status(&self) -> Result<Status> {
        self.read(message!("api-progress-comparing"), |store| {
            let mut classes: BTreeMap<Name, ledger::Counts> = BTreeMap::new();
            let status = store.worktree().status(&mut |change| {
                if let Some(feature) = change.feature() {
                    classes
                        .entry(feature.class.clone())
                        .or_default()
                        .tally(change.before.is_some(), change.after.is_some());
                }
                Ok(())
            })?;
            Ok(Status {
                version: store.history().head()?,
                counts: Counts::new(status.counts),
                classes: Counts::by_class(classes),
                layers: LayerChange::all(&status.layers),
                faults: status.faults.iter().map(Error::with_advice).collect(),
            })
        })
    }

    /// Records the uncommitted edits as a new version. `message` says why they were made.
    ///
    /// # Errors
    ///
    /// Fails, changing nothing, if the message is empty or an edit has one of the [`Status::faults`].
    pub fn commit(&mut self, message: &str, options: &CommitOptions) -> Result<CommitReport> {
        if message.is_empty() {
            return Err(Error::usage(message!("api-commit-no-message")).next(message!("api-commit-no-message-next")));
        }
        let commit = |store: &Store| store.worktree().commit(Signature::now(options.author.as_deref(), message));
        let ((recorded, of_edits), of_setup) = self.change(message!("api-progress-committing"), commit)?;
        Ok(CommitReport::new(recorded, [of_edits.messages(), of_setup.messages()].concat()))
    }

    /// Discards uncommitted edits for good, and brings back layers that were dropped or overwritten.
    ///
    /// # Errors
    ///
    /// Fails, changing nothing, if the options name a feature or a class that the ledger lacks, or one feature of a
    /// layer that has changed as a whole.
    pub fn restore(&mut self, options: &RestoreOptions) -> Result<RestoreReport> {
        let restore = |store: &Store| {
            let (version, discarded) = (store.history().head()?, store.worktree().restore(&options.scope(store)?)?);
            let (counts, layers) = (Counts::new(discarded.counts), LayerChange::all(&discarded.layers));
            Ok(RestoreReport { version, counts, layers, had_edits: !discarded.is_clean() })
        };
        // An index can only be lost here with an uncommitted column, which the report names.
        self.change(message!("api-progress-restoring"), restore).map(|(report, _)| report)
    }
}

impl Status {
    /// Whether the layers are exactly the newest version.
    pub fn is_clean(&self) -> bool {
        self.counts == Counts::default() && self.layers.is_empty() && self.faults.is_empty()
    }
}

impl CommitReport {
    pub(super) fn new(recorded: Recorded, warnings: Vec<Message>) -> Self {
        Self { version: recorded.version, counts: Counts::new(recorded.counts), warnings }
    }
}

impl RestoreOptions {
    fn scope(&self, store: &Store) -> Result<Restoring> {
        match (&self.uids[..], &self.classes[..], self.rebuild) {
            ([], [], false) => Ok(Restoring::All),
            ([], [], true) => Ok(Restoring::Rebuild),
            (uids, [], false) => uids.iter().map(|uid| parse_uid(uid)).collect::<Result<_>>().map(Restoring::Features),
            ([], classes, false) => {
                let layers: Vec<_> = store
                    .history()
                    .layers_at(store.history().head()?)?
                    .into_values()
                    .chain(store.worktree().edited_forms()?)
                    .collect();
                classes
                    .iter()
                    .map(|name| ledger::class_named(store, name, &layers))
                    .collect::<Result<_>>()
                    .map(Restoring::Classes)
            }
            _ => Err(Error::usage(message!("api-restore-two-scopes")).next(message!("api-restore-two-scopes-next"))),
        }
    }
}
