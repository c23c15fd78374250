//! What happened to one feature or one layer, as `diff`, `log`, `status` and `restore` tell it.
//!
//! A [`FeatureChange`] holds the feature as it was and as it is, and works out the differing columns only when asked.
//! The lines that describe it for a person are made in `change_lines`.

use std::collections::BTreeMap;
use std::fmt;

use serde::{Serialize, Serializer};

use super::change_lines::{self, Reshaping};
use super::{Record, Stretch};
use crate::ledger::{self, Change};
use crate::message::{Message, Result};
use crate::model::{Feature, Name};

/// What happened to a feature or a layer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ChangeKind {
    /// It is new.
    Added,
    /// It was there before, in another form.
    Changed,
    /// It is gone.
    Removed,
}

/// One feature that differs between two states of the ledger. It serialises as a change of `roadledger diff --json`.
#[derive(Clone, PartialEq)]
pub struct FeatureChange {
    pub(super) change: Change,
    /// The nearest route's name, and the stretch of it.
    pub(super) place: Option<(String, Stretch)>,
}

/// The two values of a column. Null stands for none, and a geometry is WKT.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ColumnChange {
    /// The value before.
    pub old: serde_json::Value,
    /// The value after.
    pub new: serde_json::Value,
}

/// A layer that came or went, or whose columns changed.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct LayerChange {
    /// The layer's class.
    pub class: String,
    /// What happened to it.
    pub change: ChangeKind,
    /// The columns that it gained.
    pub added_columns: Vec<String>,
    /// The columns that it lost.
    pub removed_columns: Vec<String>,
    /// The columns that have another type, with `geom` for the geometry.
    pub retyped_columns: Vec<String>,
    /// All of that in one line.
    #[serde(skip)]
    pub description: Message,
}

impl FeatureChange {
    /// Whether the feature was added, changed or removed.
    pub fn kind(&self) -> ChangeKind {
        match (&self.change.before, &self.change.after) {
            (None, _) => ChangeKind::Added,
            (_, None) => ChangeKind::Removed,
            _ => ChangeKind::Changed,
        }
    }

    /// The feature's identity. A row that was drawn in QGIS has none until it is committed.
    pub fn uid(&self) -> Option<String> {
        self.change.feature()?.uid.map(|uid| uid.to_string())
    }

    /// The feature's class.
    pub fn class(&self) -> &str {
        self.change.feature().map_or("", |feature| &feature.class)
    }

    /// The feature's name, or else what its source knows it by.
    pub fn name(&self) -> Option<&str> {
        self.change.feature().and_then(|feature| feature.name().or(feature.matching_key()))
    }

    /// The name of the nearest route and the stretch of it, if a diff found one within 200 m.
    pub fn place(&self) -> Option<(&str, &Stretch)> {
        self.place.as_ref().map(|(route, stretch)| (route.as_str(), stretch))
    }

    /// The feature as it was, unless it is new.
    pub fn before(&self) -> Option<Record> {
        self.change.before.clone().map(Record::new)
    }

    /// The feature as it is, unless it is gone. Its `uid` is empty until it has been committed.
    pub fn after(&self) -> Option<Record> {
        self.change.after.clone().map(Record::new)
    }

    /// The columns that differ, with `geom` for the geometry.
    ///
    /// What a feature holds outside its columns is named in brackets, such as `(definition)` for the elements of an
    /// alignment. Its values are only a size and a hash.
    pub fn columns(&self) -> BTreeMap<String, ColumnChange> {
        let columns = self.change.columns().into_iter();
        columns.map(|(name, ledger::ColumnChange { old, new })| (name, ColumnChange { old, new })).collect()
    }

    /// A line for each thing that differs, such as "element 3: radius 200 m → 250 m". A feature that came or went has
    /// one line with its size and its values.
    ///
    /// # Errors
    ///
    /// Fails if the stored design of an alignment, a cross section or a surface is damaged.
    pub fn describe(&self) -> Result<Vec<Message>> {
        change_lines::of(&self.change)
    }
}

impl fmt::Debug for FeatureChange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FeatureChange")
            .field("before", &self.before())
            .field("after", &self.after())
            .finish_non_exhaustive()
    }
}

impl Serialize for FeatureChange {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Item<'a> {
            uid: Option<String>,
            class: &'a str,
            change: ChangeKind,
            name: Option<&'a str>,
            dataset: Option<&'a str>,
            route: Option<&'a str>,
            station: Option<String>,
            columns: BTreeMap<String, ColumnChange>,
            #[serde(flatten)]
            reshaping: Option<Reshaping>,
        }
        // Programs split `station` at the word, so it is the same in every language.
        let station =
            |Stretch { from, to, .. }: &Stretch| if from == to { from.clone() } else { format!("{from} to {to}") };
        let (route, stretch) = self.place().unzip();
        let item = Item {
            uid: self.uid(),
            class: self.class(),
            change: self.kind(),
            name: self.name(),
            dataset: self.change.feature().and_then(|feature: &Feature| feature.dataset.as_deref()),
            route,
            station: stretch.map(station),
            columns: self.columns(),
            reshaping: Reshaping::of(&self.change),
        };
        item.serialize(serializer)
    }
}

impl LayerChange {
    pub(super) fn all(layers: &[ledger::LayerChange]) -> Vec<Self> {
        layers.iter().map(Self::new).collect()
    }

    fn new(layer: &ledger::LayerChange) -> Self {
        let names = |columns: &[Name]| columns.iter().map(Name::to_string).collect();
        Self {
            class: layer.class.to_string(),
            change: match layer.change {
                "added" => ChangeKind::Added,
                "removed" => ChangeKind::Removed,
                _ => ChangeKind::Changed,
            },
            added_columns: names(&layer.added_columns),
            removed_columns: names(&layer.removed_columns),
            retyped_columns: names(&layer.retyped_columns),
            description: layer.message(),
        }
    }
}
