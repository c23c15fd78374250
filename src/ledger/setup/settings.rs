//! Keeps the styles, aliases and domains in the file in step with those in the history.
//!
//! A setting that a user has saved counts as no edit, and blocks nothing. The next commit or sync records it. When a version
//! brings another state of a setting, that goes into the file, and every other setting stays as the user left it.

use std::collections::BTreeSet;

use super::catalogue::{self, note_catalogue};
use crate::gpkg;
use crate::gpkg::settings::{self, SettingRows};
use crate::ledger::history::SETTING_CLASS;
use crate::ledger::recorder::Recorder;
use crate::ledger::store::FORMAT;
use crate::ledger::{Change, Signature, Store};
use crate::message::{Result, Warnings};
use crate::model::{Feature, Uid};
use crate::road::catalogue::Catalogue;

/// The column of a record that holds its setting.
const VALUE: &str = "value";

fn uid_of(key: &str) -> Uid {
    Uid::derived(&[b"setting", key.as_bytes()])
}

fn record_of(key: &str, value: &str) -> Feature {
    let mut record = Feature { uid: Some(uid_of(key)), key: Some(key.to_owned()), ..Feature::new(SETTING_CLASS, None) };
    record.set(VALUE, value);
    record
}

pub(super) fn note_setting(recorder: &mut Recorder, key: &str, before: Option<&str>, after: Option<&str>) {
    let [before, after] = [before, after].map(|value| value.map(|value| record_of(key, value)));
    recorder.note(uid_of(key), before.as_ref(), after.as_ref());
}

pub(super) fn recorded_setting(store: &Store, key: &str) -> Result<Option<String>> {
    Ok(store.history().current(uid_of(key))?.and_then(|record| record.text(VALUE).map(str::to_owned)))
}

/// The settings of the newest version.
fn recorded(store: &Store) -> Result<SettingRows> {
    let (history, mut recorded) = (store.history(), SettingRows::new());
    history.each_record(&history.spans_live(SETTING_CLASS)?, |block, index, _| {
        let record = block.feature(index)?;
        recorded.extend(record.key.clone().zip(record.text(VALUE).map(str::to_owned)));
        Ok(())
    })?;
    Ok(recorded)
}

fn in_file(store: &Store) -> Result<SettingRows> {
    let catalogues = [store.catalogue(), store.own_catalogue.get(), Catalogue::built_in()];
    settings::read(&store.db, |layer, column, alias| {
        catalogues.iter().any(|it| it.heading(layer, column) == Some(alias))
    })
}

/// The settings as the user has left them. One that the file has no place for waits, in case its column comes back.
fn as_left(store: &Store, recorded: &SettingRows) -> Result<SettingRows> {
    let mut left = in_file(store)?;
    for (key, value) in recorded {
        if !settings::has_place_for(&store.db, key)? {
            left.insert(key.clone(), value.clone());
        }
    }
    Ok(left)
}

fn keys_that_differ<'a>(one: &'a SettingRows, other: &'a SettingRows) -> BTreeSet<&'a String> {
    one.keys().chain(other.keys()).filter(|key| one.get(*key) != other.get(*key)).collect()
}

/// Has a version record what has been set up since the last one. Call it once the version's layers are set, and before any
/// table is dropped. What is set up for a view or a raster stays here with it.
pub(in crate::ledger) fn note_settings(store: &Store, recorder: &mut Recorder) -> Result<()> {
    let recorded = recorded(store)?;
    let left = as_left(store, &recorded)?;
    for key in keys_that_differ(&recorded, &left) {
        if settings::layer_of(key).is_none_or(|layer| recorder.layers().contains_key(&*layer)) {
            note_setting(recorder, key, recorded.get(key).map(String::as_str), left.get(key).map(String::as_str));
        }
    }
    note_catalogue(store, recorder)
}

/// Records what has been set up since the last version, if anything has, in a version of its own.
pub(crate) fn record_settings(store: &Store, author: Option<&str>) -> Result<()> {
    // An empty ledger is about to take the hub's history for its own.
    if store.history().head()? > 0 {
        let mut recorder = Recorder::begin(store)?;
        note_settings(store, &mut recorder)?;
        recorder.finish(Signature::now(author, "Record settings"))?;
    }
    Ok(())
}

/// Takes back changes of settings, except where the setting has been changed again since.
pub(in crate::ledger) fn revert_settings(store: &Store, changes: &[Change], recorder: &mut Recorder) -> Result<()> {
    let recorded = recorded(store)?;
    let left = as_left(store, &recorded)?;
    for change in changes {
        let Some(key) = change.feature().and_then(|record| record.key.as_deref()) else { continue };
        let [before, after] = [&change.before, &change.after].map(|record| record.as_ref()?.text(VALUE));
        if [&recorded, &left].iter().all(|settings| settings.get(key).map(String::as_str) == after) {
            note_setting(recorder, key, after, before);
        }
    }
    Ok(())
}

/// The settings at the start of a command.
pub(super) struct SettingsBefore {
    recorded: SettingRows,
    left: SettingRows,
    was_older_format: bool,
}

impl SettingsBefore {
    pub fn read(store: &Store) -> Result<Self> {
        let recorded = recorded(store)?;
        // Another program may have synced since the ledger was opened.
        catalogue::take_up(store, recorded.get(catalogue::KEY).map(String::as_str))?;
        Ok(Self { left: as_left(store, &recorded)?, recorded, was_older_format: is_older_format(store)? })
    }

    /// Leaves the file with the settings that new versions have brought, and otherwise with those that it had.
    pub fn put_back(self, store: &Store, warnings: &mut Warnings) -> Result<()> {
        let (recorded, mut wanted) = (recorded(store)?, self.left);
        let changed = keys_that_differ(&self.recorded, &recorded);
        for key in &changed {
            wanted.remove(*key);
            wanted.extend(recorded.get(*key).map(|value| ((*key).clone(), value.clone())));
        }
        if let Some(text) = changed.iter().find(|key| **key == catalogue::KEY).map(|key| recorded.get(*key)) {
            catalogue::take_up(store, text.map(String::as_str))?;
            if text.is_some() && store.given_catalogue.is_some() {
                warnings.note(message!("ledger-catalogue-remembered"));
            }
        }
        let is_restyled = !changed.is_empty() || self.was_older_format != is_older_format(store)?;
        let layers = if is_restyled { store.history().layers_at(store.history().head()?)? } else { Default::default() };
        for layer in layers.values() {
            // That gives the headings of the class table in use. The user's own are written over them.
            gpkg::table::unregister(&store.db, &layer.class, &["gpkg_data_columns"])?;
            gpkg::style::register(&store.db, layer, store.catalogue())?;
        }
        let now = in_file(store)?;
        for key in keys_that_differ(&now, &wanted) {
            if settings::has_place_for(&store.db, key)? {
                settings::write(&store.db, key, wanted.get(key).map(String::as_str))?;
            }
        }
        layers.values().try_for_each(|layer| {
            // A layer whose only style has just been removed gets ours again.
            gpkg::style::register(&store.db, layer, store.catalogue())?;
            gpkg::style::choose_default(&store.db, &layer.class)
        })
    }
}

fn is_older_format(store: &Store) -> Result<bool> {
    Ok(store.setting("format")? != Some(FORMAT.to_string()))
}
