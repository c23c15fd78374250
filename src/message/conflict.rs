//! Two changes that cannot both stand. A merge reports them in its error, and a version remembers how they were settled.

use serde::{Deserialize, Serialize};

/// One of the two sides of a merge.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Side {
    /// What this ledger has.
    Ours,
    /// What comes in: from the hub, from the contractor, or from before the version that is reverted.
    Theirs,
}

/// One column changed two ways, or an edit against a removal.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Conflict {
    /// What `--resolve` knows it by.
    pub uid: String,
    /// The feature's class.
    pub class: String,
    /// The feature's name, if it has one.
    pub name: Option<String>,
    /// `None` for an edit against a removal. The values are then objects of the edited columns, and null for the removal.
    pub column: Option<String>,
    /// The value that both sides started from.
    pub base: serde_json::Value,
    /// The value in this ledger.
    pub ours: serde_json::Value,
    /// The value that comes in.
    pub theirs: serde_json::Value,
    /// The side that was kept, once it is settled.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub kept: Option<Side>,
}

impl Conflict {
    /// A conflict over something that the whole ledger has one of. `--resolve` knows it by `name`.
    pub(crate) fn about_ledger(name: &str, [base, ours, theirs]: [serde_json::Value; 3]) -> Self {
        let (uid, class, column) = (name.to_owned(), "ledger".to_owned(), Some(name.to_owned()));
        Self { uid, class, name: None, column, base, ours, theirs, kept: None }
    }
}
