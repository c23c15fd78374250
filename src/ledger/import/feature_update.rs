//! Applies what a file says of one feature to the stored feature. Columns that the file does not have keep their
//! values, and what a format cannot hold does not count as a change.

use std::collections::BTreeSet;

use crate::formats::is_lossy_copy;
use crate::message::Warnings;
use crate::model::geometry::tolerance::Tolerance;
use crate::model::names::{ALIGNMENT, CENTRE_LINE};
use crate::model::{Feature, Name};

/// A feature that moves farther than this between two editions is more likely a mistake than a change.
const SUSPECT_MOVE_M: f64 = 100.0;

/// How a file's features are to be taken.
#[derive(Clone, Copy)]
pub(super) struct FeatureUpdate<'a> {
    /// The columns that the file speaks of. The others keep their values.
    pub supplied: &'a BTreeSet<Name>,
    /// Whether the file went out from a ledger, so that what its format cannot hold is no change.
    pub is_export: bool,
}

impl FeatureUpdate<'_> {
    pub fn tolerance(is_export: bool) -> Tolerance {
        if is_export { Tolerance::EXPORTED } else { Tolerance::COMPUTED }
    }

    pub fn apply(self, stored: &Feature, incoming: Feature, warnings: &mut Warnings) -> Feature {
        let is_alike = Self::tolerance(self.is_export).holds(stored.geometry.as_ref(), incoming.geometry.as_ref());
        // J-LandXML shows a design without what it cannot hold.
        let is_lossy = self.is_export && incoming.definition != stored.definition && is_lossy_copy(stored, &incoming);
        let keeps_definition =
            is_lossy || (self.is_export && stored.definition.is_some() && incoming.definition.is_none());
        if keeps_definition && !is_alike && !is_lossy {
            let text = message!("import-derived-shape-kept");
            warnings.case(text, || stored.subject());
        }
        // A drawing shows an alignment as a centre line.
        if self.is_export && (&*stored.class, &*incoming.class) == (ALIGNMENT, CENTRE_LINE) {
            return stored.clone();
        }
        let mut feature = stored.clone();
        for column in self.supplied.iter().filter(|column| !stored.get(column).reads_as(incoming.get(column))) {
            feature.set(column.clone(), incoming.get(column).clone());
        }
        feature.attributes.retain(|(_, value)| !value.is_null());
        if !keeps_definition {
            feature.class = incoming.class;
            if !is_alike || (incoming.definition.is_some() && incoming.definition != stored.definition) {
                (feature.geometry, feature.definition) = (incoming.geometry, incoming.definition);
                warn_of_new_shape(stored, &feature, warnings);
            }
        }
        if !self.is_export {
            (feature.key, feature.extras) = (incoming.key, incoming.extras);
        } else {
            // What a format adds to a feature that came in another is no change.
            let is_changed = !feature.is_same_as(stored);
            feature.extras.extend(
                incoming.extras.into_iter().filter(|(format, _)| is_changed || stored.extras.contains_key(format)),
            );
        }
        feature
    }
}

fn warn_of_new_shape(before: &Feature, after: &Feature, warnings: &mut Warnings) {
    let (Some(old), Some(new)) = (&before.geometry, &after.geometry) else { return };
    if !old.bounds().grown(SUSPECT_MOVE_M).meets(&new.bounds()) {
        warnings.case(message!("import-moved-far", metres = SUSPECT_MOVE_M), || after.subject());
    }
    if old.wkb_type().has_z && !new.wkb_type().has_z {
        warnings.case(message!("import-heights-lost"), || after.subject());
    }
}
