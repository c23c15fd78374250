//! Corrects the coordinate system that a ledger states, after a first import in the wrong zone or in none.

use super::values::signature;
use super::{CoordinateSystem, Ledger};
use crate::ledger::{self, Store};
use crate::message::{Message, Result, Warnings};
use crate::model::Crs;

/// How to sign the version that restates the coordinate system.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct CrsOptions {
    /// Who makes the version; else `$ROADLEDGER_AUTHOR`, else the login.
    pub author: Option<String>,
    /// Why the version is made.
    pub message: Option<String>,
}

/// What restating the coordinate system did.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CrsReport {
    /// The new version, or `None` if the ledger had that system already, or none yet.
    pub version: Option<u32>,
    /// The system that the ledger states now.
    pub crs: CoordinateSystem,
    /// The one that it stated before.
    pub previous: Option<CoordinateSystem>,
    /// What the reader should know, such as which datasets had stated a system of their own.
    pub warnings: Vec<Message>,
}

impl Ledger {
    /// Declares that the ledger's numbers are in another system, as `roadledger crs` does. No number changes, so every
    /// feature appears at another place on the earth. The version syncs and can be reverted like any other.
    ///
    /// # Errors
    ///
    /// Fails, changing nothing, if `crs` is no plane zone and not `local`, while the layers have uncommitted edits, and
    /// if the ledger holds a design that was projected from another zone.
    pub fn restate_crs(&mut self, crs: &str, options: &CrsOptions) -> Result<CrsReport> {
        let crs: Crs = crs.parse()?;
        let restate = |store: &Store| {
            let (previous, mut warnings) = (store.crs()?.map(CoordinateSystem), Warnings::default());
            let recorded =
                ledger::restate_crs(store, crs, signature(&options.author, &options.message), &mut warnings)?;
            Ok(CrsReport {
                version: recorded.version,
                crs: CoordinateSystem(crs),
                previous,
                warnings: warnings.messages(),
            })
        };
        self.change(message!("api-progress-saving"), restate).map(|(report, _)| report)
    }
}
