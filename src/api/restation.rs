//! Brings the stationed rows of a route into agreement with its line again, after that has been redrawn.

use serde::Serialize;

use super::values::signature;
use super::{Counts, Ledger};
use crate::ledger::{self, Keep, Store};
use crate::message::{Message, Result};

/// Which route to restation, and how to sign the version.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct RestationOptions {
    /// The route's name or uid. Without it, every route is done.
    pub route: Option<String>,
    /// The dataset of the route's line, where several have its name.
    pub dataset: Option<String>,
    /// Who makes the version; else `$ROADLEDGER_AUTHOR`, else the login.
    pub author: Option<String>,
    /// Why the version is made.
    pub message: Option<String>,
    /// Whether only to report what would change.
    pub dry_run: bool,
}

/// What a restation recorded, or in a dry run would have.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct RestationReport {
    /// The new version, or `None` if nothing changed or it was a dry run.
    pub version: Option<u32>,
    /// How many rows it changed.
    #[serde(flatten)]
    pub counts: Counts,
    /// The uids of the rows that could not be brought into agreement, and are as they were.
    pub left: Vec<String>,
    /// Why they were left, and whatever else the reader should know.
    #[serde(skip)]
    pub warnings: Vec<Message>,
}

impl Ledger {
    /// Draws a route's rows again from their stations, or measures their stations again from their places, as one version.
    ///
    /// # Errors
    ///
    /// Fails, changing nothing, if the route is unclear, and while the layers have uncommitted edits.
    pub fn restation(&mut self, keep: Keep, options: &RestationOptions) -> Result<RestationReport> {
        let RestationOptions { route, dataset, author, message, dry_run } = options;
        let work = |store: &Store| {
            ledger::restation(store, (route.as_deref(), dataset.as_deref()), keep, signature(author, message))
        };
        let (done, of_setup) = match dry_run {
            true => self.store.dry_run(|store| store.change(work))?,
            false => self.change(message!("network-restation-progress"), work)?,
        };
        Ok(RestationReport {
            version: done.recorded.version.filter(|_| !dry_run),
            counts: Counts::new(done.recorded.counts),
            left: done.left.iter().map(ToString::to_string).collect(),
            warnings: [done.warnings.messages(), of_setup.messages()].concat(),
        })
    }
}
