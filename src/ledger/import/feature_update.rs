//! Applies what a file says of one feature to the stored feature. Columns that the file does not have keep their
//! values, and what a format cannot hold does not count as a change.

use std::collections::{BTreeMap, BTreeSet};

use super::reading::ReadInput;
use crate::formats::is_lossy_copy;
use crate::formats::table::is_respelling;
use crate::message::{Result, Warnings};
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
    /// Whether a spreadsheet may have spelt its values anew.
    pub is_spreadsheet: bool,
}

impl<'a> FeatureUpdate<'a> {
    /// How the features of one class of an input are taken.
    pub fn of(
        supplied: &'a BTreeMap<Name, BTreeSet<Name>>,
        class: &str,
        is_export: bool,
        is_spreadsheet: bool,
    ) -> Self {
        Self { supplied: supplied.get(class).unwrap_or(const { &BTreeSet::new() }), is_export, is_spreadsheet }
    }

    pub fn tolerance(is_export: bool) -> Tolerance {
        if is_export { Tolerance::EXPORTED } else { Tolerance::COMPUTED }
    }

    /// What a held feature of an input makes of a stored state.
    pub fn apply_held(input: &mut ReadInput, index: usize, stored: &Feature, is_export: bool) -> Result<Feature> {
        let mut incoming = input.held.get(index)?;
        // The details in an unedited export only repeat the stored ones, in the spelling of its format.
        if input.is_unedited && (incoming.definition == stored.definition || is_lossy_copy(stored, &incoming)) {
            incoming.extras.clear();
        }
        let update = FeatureUpdate::of(&input.supplied, &incoming.class, is_export, input.is_spreadsheet);
        Ok(update.apply(stored, incoming, &mut input.warnings))
    }

    pub fn apply(self, stored: &Feature, mut incoming: Feature, warnings: &mut Warnings) -> Feature {
        // A row whose stations are as they were does not follow its route's new line until the user says so.
        if stored.geometry.is_some() && incoming.is_redrawing_of(stored) {
            incoming.take_shape_of(stored);
        }
        let is_drawn = incoming.is_placed_by_station();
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
            let (old, new) = (stored.get(column), incoming.get(column));
            if self.is_spreadsheet && is_respelling(old, new) {
                warnings.case(message!("import-respelt"), || message!("import-respelt-cell", new = new, old = old));
            } else {
                feature.set(column.clone(), new.clone());
            }
        }
        // What a file could not say in a column is gone when it says something else there, or nothing.
        let is_stale = |column: &str| {
            let is_supplied = column.strip_suffix("_as_written").is_some_and(|own| self.supplied.contains(own));
            !self.is_export && is_supplied && incoming.get(column).is_null()
        };
        feature.attributes.retain(|(column, value)| !value.is_null() && !is_stale(column));
        if !keeps_definition {
            feature.class = incoming.class;
            if !is_alike || (incoming.definition.is_some() && incoming.definition != stored.definition) {
                (feature.geometry, feature.definition) = (incoming.geometry, incoming.definition);
                if !is_drawn || !stored.is_placed_by_station() {
                    warn_of_new_shape(stored, &feature, warnings);
                }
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
        if is_drawn {
            feature.set_drawn(feature.geometry.clone());
        }
        feature
    }
}

fn warn_of_new_shape(before: &Feature, after: &Feature, warnings: &mut Warnings) {
    let Some(old) = &before.geometry else { return };
    let Some(new) = &after.geometry else { return warnings.case(message!("import-shape-lost"), || after.subject()) };
    if !old.bounds().grown(SUSPECT_MOVE_M).meets(&new.bounds()) {
        warnings.case(message!("import-moved-far", metres = SUSPECT_MOVE_M), || after.subject());
    }
    if old.wkb_type().has_z && !new.wkb_type().has_z {
        warnings.case(message!("import-heights-lost"), || after.subject());
    }
}
