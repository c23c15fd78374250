//! The records of the history that are no features, and so have no layer.
//!
//! They are versioned, hashed and synced like any other record. Their classes have names that no layer can have: the empty
//! name, or one that begins with `gpkg`. `docs/file-format.md` lists them.

use crate::model::{Feature, Name, Uid};

/// What belongs to a whole dataset, such as a drawing's title block.
pub(in crate::ledger) const DATASET_CLASS: &str = "";
/// What an office has set up: a style, a field's alias or domain, or the catalogue.
pub(in crate::ledger) const SETTING_CLASS: &str = "gpkg_setting";
/// Which pieces the bytes of a document consist of.
pub(in crate::ledger) const MANIFEST_CLASS: &str = "gpkg_manifest";

/// These go in front of the class of the feature that a [`Shadow`] stands for.
const SOURCE_PREFIX: &str = "gpkg_source:";
const COMMITTED_PREFIX: &str = "gpkg_committed:";

pub(in crate::ledger) fn is_feature_class(class: &str) -> bool {
    !class.is_empty() && !class.starts_with("gpkg")
}

/// Whether this release knows what the records of a class without a layer mean.
pub(in crate::ledger) fn is_known_hidden_class(class: &str) -> bool {
    [DATASET_CLASS, SETTING_CLASS, MANIFEST_CLASS].contains(&class) || Shadow::of(class, &None).is_some()
}

pub(in crate::ledger) fn dataset_uid(name: &str) -> Uid {
    Uid::derived(&[b"dataset", name.as_bytes()])
}

/// A second state of a feature, recorded beside the one that stands because a later merge will need it as its base.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(in crate::ledger) enum Shadow {
    /// The feature as the source of this name last gave it, where the ledger holds something else.
    Source(Name),
    /// The feature as its author committed it, where a sync then merged it with other offices' work.
    Committed,
}

impl Shadow {
    /// The kind of shadow that the records of a block are, if they are any.
    pub fn of(class: &str, dataset: &Option<Name>) -> Option<Self> {
        match class.starts_with(SOURCE_PREFIX) {
            true => Some(Self::Source(dataset.clone().unwrap_or_else(|| "".into()))),
            false => class.starts_with(COMMITTED_PREFIX).then_some(Self::Committed),
        }
    }

    fn prefix(&self) -> &'static str {
        match self {
            Self::Source(_) => SOURCE_PREFIX,
            Self::Committed => COMMITTED_PREFIX,
        }
    }

    /// Turns a feature's uid into its shadow's, and a shadow's back into its feature's.
    pub fn uid(&self, uid: Uid) -> Uid {
        let mask = match self {
            Self::Source(name) => Uid::derived(&[b"source", name.as_bytes()]),
            Self::Committed => Uid::derived(&[b"committed"]),
        };
        Uid(std::array::from_fn(|index| uid.0[index] ^ mask.0[index]))
    }

    /// The record for a state. That a feature is absent is a record too, whose class is the prefix alone.
    pub fn record(&self, uid: Uid, state: Option<&Feature>) -> Feature {
        let mut record = state.cloned().unwrap_or_default();
        record.class = format!("{}{}", self.prefix(), record.class).into();
        record.uid = Some(self.uid(uid));
        if let Self::Source(name) = self {
            record.dataset = Some(name.clone());
        }
        record
    }

    /// The state that a record stands for, whether that is a shadow or the feature's own.
    pub fn state_in(record: Feature) -> Option<Feature> {
        let Some(shadow) = Self::of(&record.class, &record.dataset) else { return Some(record) };
        let class = record.class.strip_prefix(shadow.prefix()).filter(|class| !class.is_empty())?.into();
        Some(Feature { class, uid: record.uid.map(|uid| shadow.uid(uid)), ..record })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_shadow_gives_back_its_state_and_is_no_feature() {
        let uid = Uid([3; 10]);
        let lamp = Feature { uid: Some(uid), dataset: Some("list".into()), ..Feature::new("lamp", None).with("a", 1) };
        for shadow in [Shadow::Source("list".into()), Shadow::Committed] {
            for state in [Some(&lamp), None] {
                let record = shadow.record(uid, state);
                assert!(!is_feature_class(&record.class) && record.uid != Some(uid));
                assert_eq!(Shadow::state_in(record).as_ref(), state);
            }
        }
    }
}
