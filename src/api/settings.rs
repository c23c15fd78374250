//! What holds for every call on a ledger: the class table, and the callback that hears of progress.
//!
//! Each method that may take long runs inside [`Settings::during`], so the callback hears of its start and its end
//! whether it succeeds or not.

use std::fmt;
use std::panic::AssertUnwindSafe;
use std::sync::Arc;

use super::Catalogue;
use crate::message::Message;

/// The wrapper lets a [`Ledger`](super::Ledger) cross `catch_unwind` whatever the callback holds.
type Callback = AssertUnwindSafe<Box<dyn Fn(Progress) + Send + Sync>>;

/// What holds for every call on a [`Ledger`](super::Ledger).
///
/// ```
/// use roadledger::{ImportOptions, Language, Ledger, Progress, Settings};
///
/// # let folder = tempfile::tempdir()?;
/// # let path = folder.path().join("ledger.gpkg");
/// # Ledger::create(&path, None)?;
/// let settings = Settings::default().on_progress(|progress| {
///     if let Progress::Started { stage, .. } = progress {
///         eprintln!("{}", stage.text(Language::Japanese));
///     }
/// });
/// Ledger::open_with(path, &settings)?.import("examples/design.xml", &ImportOptions::default())?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Default)]
#[non_exhaustive]
pub struct Settings {
    /// The class table. The default is the one that the ledger remembers, else the built-in one. Any other is remembered by
    /// the next import, commit or sync.
    pub catalogue: Catalogue,
    callback: Option<Arc<Callback>>,
}

/// News of a call that may take long.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Progress {
    /// A stage has begun, and any earlier one has ended.
    #[non_exhaustive]
    Started {
        /// What is being done, such as "Importing".
        stage: Message,
        /// How much the stage will transfer, if that is known.
        total_bytes: Option<u64>,
    },
    /// More has been taken from the hub, or sent to it.
    #[non_exhaustive]
    Transferred {
        /// How much, since this was last said.
        bytes: u64,
    },
    /// The last stage has ended, in success or not.
    Finished,
}

impl Settings {
    /// Sets the function that hears of progress. It should return quickly, and must not use the ledger.
    #[must_use]
    pub fn on_progress(self, callback: impl Fn(Progress) + Send + Sync + 'static) -> Self {
        Self { callback: Some(Arc::new(AssertUnwindSafe(Box::new(callback)))), ..self }
    }

    pub(super) fn tell(&self, progress: Progress) {
        if let Some(callback) = &self.callback {
            (callback.0)(progress);
        }
    }

    /// Does `work` between a [`Progress::Started`] and a [`Progress::Finished`].
    pub(super) fn during<T>(&self, stage: Message, work: impl FnOnce() -> T) -> T {
        self.tell(Progress::Started { stage, total_bytes: None });
        let result = work();
        self.tell(Progress::Finished);
        result
    }
}

impl fmt::Debug for Settings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Settings").field("catalogue", &self.catalogue).finish_non_exhaustive()
    }
}
