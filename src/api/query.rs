//! Reads the features that a [`Selection`] picks out of one version.
//!
//! [`Ledger::query`] returns them all at once. [`Ledger::select`] lends them one at a time, straight from the history,
//! so that a million can be counted, listed or written without being held or copied.

use std::cmp::Ordering;
use std::collections::BTreeMap;
use std::fmt;
use std::io::Write;

use serde::{Serialize, Serializer};

use super::{Ledger, Stretch, with_callers_error};
use crate::formats::io::collected::Collected;
use crate::formats::{Contents, Written, csv, geojson};
use crate::ledger::{Selection, Snapshot, Store};
use crate::message::{Error, Message, Result};
use crate::model::names::COMMON_COLUMNS;
use crate::model::{Feature, Layer, Name, StatedCrs, Uid, Value};

/// One feature of a version.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Record {
    /// Its identity, the same in every copy of the ledger.
    pub uid: String,
    /// Its layer, such as `carriageway`.
    pub class: String,
    /// The dataset that brought it, unless it was drawn by hand.
    pub dataset: Option<String>,
    /// The columns that have a value.
    pub attributes: BTreeMap<String, Value>,
    /// Its geometry as ISO WKB in the ledger's metres, with east as x.
    pub wkb: Option<Vec<u8>>,
}

/// The selected features of one version, while [`Ledger::select`] keeps the file steady.
pub struct Selected<'a> {
    store: &'a Store,
    selection: &'a Selection,
    snapshot: Snapshot<'a>,
}

/// A feature that is lent for one call. It serialises as an item of `roadledger query --json`.
#[derive(Clone, Copy)]
pub struct RecordRef<'a> {
    layer: &'a Layer,
    feature: &'a Feature,
    stretch: Option<&'a Stretch>,
}

impl Ledger {
    /// The selected features, class by class. For more than fit in memory, use [`Ledger::select`].
    ///
    /// # Errors
    ///
    /// Fails if the selection names a version, class, dataset, column, route or station that the ledger lacks.
    pub fn query(&self, selection: &Selection) -> Result<Vec<Record>> {
        self.store.read(|store| {
            let (snapshot, mut records) = (Snapshot::select(store, selection)?, Vec::new());
            for layer in snapshot.layers() {
                records.extend(snapshot.all(&layer.class)?.into_iter().map(Record::new));
            }
            Ok(records)
        })
    }

    /// Lends the selected features to `work`, which can count them, walk them, or write them as CSV or GeoJSON.
    ///
    /// ```
    /// use roadledger::{ImportOptions, Ledger, Selection};
    ///
    /// # let folder = tempfile::tempdir()?;
    /// # let mut ledger = Ledger::create(folder.path().join("ledger.gpkg"), None)?;
    /// ledger.import("examples/design.xml", &ImportOptions::default())?;
    /// let mut sections = Selection::default();
    /// sections.classes = vec!["cross_section".to_owned()];
    /// (sections.from, sections.to) = (Some("No.5".to_owned()), Some("No.7".to_owned()));
    ///
    /// let mut names = Vec::new();
    /// ledger.select(&sections, |selected| {
    ///     selected.for_each(|record| {
    ///         names.push(record.get("name").to_string());
    ///         Ok::<_, roadledger::Error>(())
    ///     })
    /// })?;
    /// assert_eq!(names, ["No.5", "No.6", "No.7"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// As for [`Ledger::query`]. An error of `work` is returned as it is.
    pub fn select<T, E: From<Error>>(
        &self,
        selection: &Selection,
        work: impl FnOnce(&Selected) -> std::result::Result<T, E>,
    ) -> std::result::Result<T, E> {
        with_callers_error(|set_aside| {
            self.store.read(|store| {
                work(&Selected { store, selection, snapshot: Snapshot::select(store, selection)? }).map_err(set_aside)
            })
        })
    }
}

impl Selected<'_> {
    /// The version that is read.
    pub fn version(&self) -> u32 {
        self.snapshot.version
    }

    /// The columns for one table of the features: all those of a single class, or else those that every class has.
    pub fn shared_columns(&self) -> Vec<&str> {
        match self.snapshot.layers() {
            [layer] => layer.columns.iter().map(|column| &*column.name).collect(),
            _ => COMMON_COLUMNS.to_vec(),
        }
    }

    /// How many features of each class are selected. A class with none is left out.
    pub fn count(&self) -> Result<BTreeMap<String, u64>> {
        let counts = self
            .snapshot
            .layers()
            .iter()
            .map(|layer| Ok((layer.class.to_string(), self.snapshot.count(&layer.class)?)));
        let mut classes = counts.collect::<Result<BTreeMap<_, _>>>().map_err(|error| self.naming_file(error))?;
        classes.retain(|_, count| *count > 0);
        Ok(classes)
    }

    /// Visits the features class by class. Those of a strip along a route come in station order, and so are held.
    ///
    /// # Errors
    ///
    /// Stops at the first error of `visit`, and returns it as it is.
    pub fn for_each<E: From<Error>>(
        &self,
        mut visit: impl FnMut(RecordRef) -> std::result::Result<(), E>,
    ) -> std::result::Result<(), E> {
        with_callers_error(|set_aside| {
            self.walk(&mut |layer, feature, stretch| {
                visit(RecordRef { layer, feature: &feature, stretch: stretch.as_ref() }).map_err(set_aside)
            })
            .map_err(|error| self.naming_file(error))
        })
    }

    /// Writes the features as CSV with WKT, and returns the warnings. Give it a buffered writer.
    ///
    /// # Errors
    ///
    /// Fails if `out` does.
    pub fn write_csv(&self, mut out: impl Write) -> Result<Vec<Message>> {
        self.write(|contents| csv::write_to(contents, None, &mut out))
    }

    /// Writes the features as GeoJSON in degrees, and returns the warnings. Give it a buffered writer.
    ///
    /// # Errors
    ///
    /// Fails if `out` does.
    pub fn write_geojson(&self, mut out: impl Write) -> Result<Vec<Message>> {
        self.write(|contents| geojson::write_to(contents, None, &mut out))
    }

    fn write(&self, write: impl FnOnce(&dyn Contents) -> Result<Written>) -> Result<Vec<Message>> {
        let written = match self.selection.has_strip() {
            true => self.in_station_order().and_then(|collected| write(&collected)),
            false => write(&self.snapshot),
        };
        written.map(|written| written.warnings.messages()).map_err(|error| self.naming_file(error))
    }

    fn walk(&self, visit: &mut impl FnMut(&Layer, Feature, Option<Stretch>) -> Result<()>) -> Result<()> {
        let (snapshot, mut layers) = (&self.snapshot, self.snapshot.layers().iter());
        let Some(strip) = snapshot.filter.strip() else {
            return layers
                .try_for_each(|layer| snapshot.each(&layer.class, &mut |feature| visit(layer, feature, None)));
        };
        let (route, mut placed) = (strip.route(), Vec::new());
        for layer in layers {
            snapshot.each(&layer.class, &mut |feature| {
                let stated =
                    feature.stations().filter(|_| strip.holds_row(&feature)).map(|stations| stations.range_m());
                let range_m = stated.or_else(|| route?.range_of(&feature.geometry.as_ref()?.shape()));
                placed.push((range_m, layer, feature));
                Ok(())
            })?;
        }
        placed.sort_by(|a, b| a.0.partial_cmp(&b.0).unwrap_or(Ordering::Equal));
        placed.into_iter().try_for_each(|(range_m, layer, feature)| {
            visit(layer, feature, range_m.map(|range_m| Stretch::new(route, range_m)))
        })
    }

    fn in_station_order(&self) -> Result<Collected> {
        let mut collected = Collected {
            stated: StatedCrs::Known(self.snapshot.crs()),
            layers: self.snapshot.layers().to_vec(),
            ..Collected::new("")
        };
        self.walk(&mut |_, feature, _| {
            collected.features.push(feature);
            Ok(())
        })?;
        Ok(collected)
    }

    /// The transaction would name the ledger in an error of its database, but the caller sees these before it ends.
    fn naming_file(&self, error: Error) -> Error {
        error.in_database(self.store.path().display())
    }
}

impl fmt::Debug for Selected<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Selected").field("version", &self.version()).field("selection", self.selection).finish()
    }
}

impl<'a> RecordRef<'a> {
    /// Its identity, the same in every copy of the ledger.
    pub fn uid(&self) -> String {
        self.feature.uid.map(|uid| uid.to_string()).unwrap_or_default()
    }

    /// Its layer, such as `carriageway`.
    pub fn class(&self) -> &'a str {
        &self.feature.class
    }

    /// The dataset that brought it, unless it was drawn by hand.
    pub fn dataset(&self) -> Option<&'a str> {
        self.feature.dataset.as_deref()
    }

    /// The value of a column, which is [`Value::Null`] if the feature has none.
    pub fn get(&self, column: &str) -> &'a Value {
        self.feature.get(column)
    }

    /// Where it lies along the route, if the selection is a strip.
    pub fn stretch(&self) -> Option<&'a Stretch> {
        self.stretch
    }

    /// A copy to keep, with its geometry and all its columns.
    pub fn to_record(&self) -> Record {
        Record::new(self.feature.clone())
    }
}

impl fmt::Debug for RecordRef<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_record().fmt(f)
    }
}

impl Serialize for RecordRef<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Item<'a> {
            uid: Option<Uid>,
            class: &'a Name,
            dataset: &'a Option<Name>,
            #[serde(flatten)]
            stretch: Option<&'a Stretch>,
            attributes: EveryColumn<'a>,
        }
        let Self { layer, feature, stretch } = *self;
        let attributes = EveryColumn(layer, feature);
        Item { uid: feature.uid, class: &feature.class, dataset: &feature.dataset, stretch, attributes }
            .serialize(serializer)
    }
}

/// Serialises every column of the layer, with null where the feature has no value.
struct EveryColumn<'a>(&'a Layer, &'a Feature);

impl Serialize for EveryColumn<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.columns.iter().map(|column| (&column.name, self.1.get(&column.name))))
    }
}

impl Record {
    pub(super) fn new(feature: Feature) -> Self {
        Self {
            uid: feature.uid.map(|uid| uid.to_string()).unwrap_or_default(),
            class: feature.class.to_string(),
            dataset: feature.dataset.map(|dataset| dataset.to_string()),
            attributes: feature.attributes.into_iter().map(|(column, value)| (column.to_string(), value)).collect(),
            wkb: feature.geometry.map(|geometry| geometry.wkb().to_vec()),
        }
    }
}
