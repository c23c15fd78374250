//! Describes how the form of a layer differs between two versions, or between the newest version and the file: which
//! columns were added, removed or given another type.

use serde::Serialize;

use super::History;
use crate::message::{Argument, Message, Result};
use crate::model::{Layer, Name};

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub(crate) struct LayerChange {
    pub class: Name,
    /// `added`, `changed` or `removed`.
    pub change: &'static str,
    pub added_columns: Vec<Name>,
    pub removed_columns: Vec<Name>,
    pub retyped_columns: Vec<Name>,
}

impl LayerChange {
    pub fn between(before: Option<&Layer>, after: Option<&Layer>) -> Option<Self> {
        let class = before.or(after).filter(|_| before != after)?.class.clone();
        let (Some(before), Some(after)) = (before, after) else {
            return Some(Self { class, change: if after.is_some() { "added" } else { "removed" }, ..Self::default() });
        };
        let only_in = |one: &Layer, other: &Layer| {
            one.columns
                .iter()
                .filter(|column| other.column(&column.name).is_none())
                .map(|column| column.name.clone())
                .collect()
        };
        let retyped = after
            .columns
            .iter()
            .filter(|column| before.column(&column.name).is_some_and(|old| old.kind != column.kind));
        let mut retyped_columns: Vec<Name> = retyped.map(|column| column.name.clone()).collect();
        if (before.geometry, before.has_z, before.has_m) != (after.geometry, after.has_z, after.has_m) {
            retyped_columns.push("geom".into());
        }
        Some(Self {
            class,
            change: "changed",
            added_columns: only_in(after, before),
            removed_columns: only_in(before, after),
            retyped_columns,
        })
    }

    /// One line that says what changed.
    pub fn message(&self) -> Message {
        let class = Argument::class(&self.class);
        let named = |columns: &[Name]| (!columns.is_empty()).then(|| Argument::list(columns));
        let details = [
            named(&self.added_columns).map(|columns| message!("ledger-columns-added", columns = columns)),
            named(&self.removed_columns).map(|columns| message!("ledger-columns-removed", columns = columns)),
            named(&self.retyped_columns).map(|columns| message!("ledger-columns-retyped", columns = columns)),
        ];
        let details = details.into_iter().flatten();
        match (
            self.change,
            details.reduce(|first, second| message!("ledger-columns-both", first = first, second = second)),
        ) {
            ("added", _) => message!("ledger-layer-added", class = class),
            ("removed", _) => message!("ledger-layer-removed", class = class),
            (_, None) => message!("ledger-layer-changed", class = class),
            (_, Some(details)) => message!("ledger-layer-columns-changed", class = class, details = details),
        }
    }
}

impl History<'_> {
    pub fn layer_changes(&self, from: u32, to: u32) -> Result<Vec<LayerChange>> {
        let (before, after) = (self.layers_at(from)?, self.layers_at(to)?);
        let classes: std::collections::BTreeSet<&Name> = before.keys().chain(after.keys()).collect();
        Ok(classes.into_iter().filter_map(|class| LayerChange::between(before.get(class), after.get(class))).collect())
    }
}
