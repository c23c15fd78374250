//! Exchanges versions with a hub: `sync`, `pull`, `push`, and `clone_hub` for a new ledger.
//!
//! Unlike the other commands, a sync is several transactions, so a pull stands even if the push after it fails. Its
//! error therefore comes with a report of what was done.

use std::fmt;
use std::path::Path;

use serde::Serialize;

use super::values::resolutions;
use super::{Ledger, Progress, Resolution, Settings};
use crate::ledger::Store;
use crate::message::{Conflict, Error, Message, Result};
use crate::sync::{self, Address, Direction, Request, Synced};

/// Which hub to sync with, and how to settle conflicts.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct SyncOptions {
    /// A folder, or with the feature `s3` also `s3://BUCKET/PREFIX`. The ledger remembers it; without it, the last one.
    pub hub: Option<String>,
    /// How to settle conflicts. Ours is this ledger's value, and theirs the hub's.
    pub resolutions: Vec<Resolution>,
    /// Who settles a conflict of tags; else `$ROADLEDGER_AUTHOR`, else the login.
    pub author: Option<String>,
}

/// What a sync did. It serialises as `roadledger sync --json` prints it.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct SyncReport {
    /// The hub's address.
    pub hub: String,
    /// Whether the hub was new.
    pub made_hub: bool,
    /// The ledger's newest version.
    pub version: u32,
    /// How many versions were taken from the hub.
    pub pulled: u32,
    /// How many versions were sent to it.
    pub pushed: u32,
    /// How many tags were taken from the hub.
    pub tags_pulled: u32,
    /// How many tags were sent to it.
    pub tags_pushed: u32,
    /// This ledger's versions that were put on top of the hub's.
    pub renumbered: Vec<Renumbered>,
    /// The conflicts that were settled. Open ones are an error.
    pub conflicts: Vec<Conflict>,
    /// What the reader should know, such as that the ledger has changed its hub.
    #[serde(skip)]
    pub warnings: Vec<Message>,
}

/// A version of this ledger that was put on top of the hub's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Renumbered {
    /// The number that it had.
    pub from: u32,
    /// The number that it has, or `None` if it was dropped because the hub had all its changes.
    pub to: Option<u32>,
}

/// How a ledger stands with its hub, as far as it knows without asking.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct HubStatus {
    /// The hub's address.
    pub address: String,
    /// How many versions have not been sent yet.
    pub versions_to_push: u32,
    /// How many tags have not been sent yet.
    pub tags_to_push: u32,
}

/// A sync that failed, with what it had done by then. `?` turns it into its [`Error`].
#[derive(Clone, Debug)]
pub struct SyncError {
    error: Error,
    done: Box<SyncReport>,
}

impl Ledger {
    /// Takes the hub's new versions, puts this ledger's on top, and sends them. An empty folder becomes a hub.
    ///
    /// ```
    /// use roadledger::{ImportOptions, Ledger, Settings, SyncOptions};
    ///
    /// # let folder = tempfile::tempdir()?;
    /// # let (hub, branch) = (folder.path().join("hub").display().to_string(), folder.path().join("branch.gpkg"));
    /// # let mut ledger = Ledger::create(folder.path().join("ledger.gpkg"), None)?;
    /// ledger.import("examples/design.xml", &ImportOptions::default())?;
    /// let mut options = SyncOptions::default();
    /// options.hub = Some(hub.clone());
    /// assert_eq!(ledger.sync(&options)?.pushed, 1);
    /// assert_eq!(Ledger::clone_hub(&branch, &hub, &Settings::default())?.pulled, 1);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Fails if the hub cannot be reached, is damaged or belongs to another ledger, while the layers have uncommitted
    /// edits, and on [conflicts](Error::conflicts) that the options do not settle.
    pub fn sync(&mut self, options: &SyncOptions) -> std::result::Result<SyncReport, SyncError> {
        self.exchange(Direction::Both, options)
    }

    /// Takes the hub's new versions and puts this ledger's on top, without sending any.
    ///
    /// # Errors
    ///
    /// As for [`Ledger::sync`].
    pub fn pull(&mut self, options: &SyncOptions) -> std::result::Result<SyncReport, SyncError> {
        self.exchange(Direction::Pull, options)
    }

    /// Sends this ledger's new versions. It changes no feature here, and so has no conflicts to settle.
    ///
    /// # Errors
    ///
    /// Fails if the hub cannot be used, or has versions that this ledger lacks.
    pub fn push(&mut self, options: &SyncOptions) -> std::result::Result<SyncReport, SyncError> {
        self.exchange(Direction::Push, options)
    }

    /// Makes a ledger from a hub, with all its versions and tags, as `roadledger clone` does.
    ///
    /// # Errors
    ///
    /// Fails, leaving no file, if the file exists already or the hub cannot be used.
    pub fn clone_hub(path: impl AsRef<Path>, hub: &str, settings: &Settings) -> Result<SyncReport> {
        let request = Request { hub: Some(Address::parse(hub)?), direction: Direction::Pull, ..Request::default() };
        let (ledger, mut synced) = (Self::with(Store::create(path.as_ref(), None)?, settings)?, Synced::default());
        ledger.run_sync(&request, &mut synced)?;
        settings.during(message!("api-progress-saving"), || ledger.store.keep())?;
        Ok(SyncReport::new(synced))
    }

    /// How the ledger stands with its hub, or `None` if it has never been synced. The hub is not asked.
    pub fn hub_status(&self) -> Result<Option<HubStatus>> {
        self.store.read(HubStatus::of)
    }

    fn exchange(&mut self, direction: Direction, options: &SyncOptions) -> std::result::Result<SyncReport, SyncError> {
        let mut synced = Synced::default();
        let old_hub = options.request(direction).and_then(|request| {
            let old_hub = self.hub_status()?.map(|status| status.address);
            self.run_sync(&request, &mut synced).map(|()| old_hub)
        });
        self.catalogue.table = self.store.catalogue();
        let mut report = SyncReport::new(synced);
        match old_hub {
            Ok(old_hub) => {
                let left = old_hub.filter(|old_hub| *old_hub != report.hub);
                report.warnings.extend(left.map(|old| message!("api-sync-hub-changed", hub = &report.hub, old = old)));
                Ok(report)
            }
            Err(error) => Err(SyncError { error, done: Box::new(report) }),
        }
    }

    fn run_sync(&self, request: &Request, synced: &mut Synced) -> Result<()> {
        let started = |stage, total_bytes| Progress::Started { stage, total_bytes };
        let tell = |progress| {
            self.settings.tell(match progress {
                sync::Progress::Pulling { bytes } => started(message!("api-progress-pulling"), Some(bytes)),
                sync::Progress::Replaying => started(message!("api-progress-replaying"), None),
                sync::Progress::Pushing => started(message!("api-progress-pushing"), None),
                sync::Progress::Moved { bytes } => Progress::Transferred { bytes },
            })
        };
        self.settings.during(message!("api-progress-asking-hub"), || sync::sync(&self.store, request, synced, &tell))
    }
}

impl SyncOptions {
    fn request(&self, direction: Direction) -> Result<Request> {
        let hub = self.hub.as_deref().map(Address::parse).transpose()?;
        Ok(Request { hub, direction, resolutions: resolutions(&self.resolutions), author: self.author.clone() })
    }
}

impl SyncReport {
    fn new(synced: Synced) -> Self {
        let Synced {
            hub,
            made_hub,
            version,
            pulled,
            pushed,
            tags_pulled,
            tags_pushed,
            renumbered,
            conflicts,
            warnings,
        } = synced;
        let renumbered = renumbered.iter().map(|moved| Renumbered { from: moved.from, to: moved.to }).collect();
        Self { hub, made_hub, version, pulled, pushed, tags_pulled, tags_pushed, renumbered, conflicts, warnings }
    }
}

impl HubStatus {
    pub(super) fn of(store: &Store) -> Result<Option<Self>> {
        let status = sync::status(store)?;
        Ok(status.map(|sync::HubStatus { address, versions_to_push, tags_to_push }| Self {
            address,
            versions_to_push,
            tags_to_push,
        }))
    }
}

impl SyncError {
    /// Why the sync stopped.
    pub fn error(&self) -> &Error {
        &self.error
    }

    /// What was pulled or pushed before it stopped. That much stands.
    pub fn done(&self) -> &SyncReport {
        &self.done
    }
}

impl From<SyncError> for Error {
    fn from(failure: SyncError) -> Self {
        failure.error
    }
}

impl fmt::Display for SyncError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.error.fmt(f)
    }
}

impl std::error::Error for SyncError {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        self.error.source()
    }
}
