//! Sums up what a ledger holds at a version: its layers, routes, datasets and tags, and how it stands with its hub.
//! The counts come from the history's index, so no feature but the routes is read.

use std::collections::BTreeMap;

use serde::Serialize;

use super::{CoordinateSystem, HubStatus, Ledger};
use crate::formats::Contents;
use crate::ledger::{Selection, Snapshot, Store};
use crate::message::Result;
use crate::road::Route;

/// What a ledger holds. It serialises as `roadledger info --json` prints it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Info {
    /// `None` until the first import has set it.
    pub crs: Option<CoordinateSystem>,
    /// The version that is described.
    pub version: u32,
    /// How many features each class has.
    pub layers: BTreeMap<String, u64>,
    /// The alignments and centre lines along which stations are counted.
    pub routes: Vec<RouteInfo>,
    /// How many features each dataset has.
    pub datasets: BTreeMap<String, u64>,
    /// Every tag, with the version that it names.
    pub tags: BTreeMap<String, u32>,
    /// `None` if the ledger has never been synced.
    pub hub: Option<HubStatus>,
}

/// One route of a ledger.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct RouteInfo {
    /// Its name.
    pub name: String,
    /// The dataset that brought it, unless it was drawn by hand.
    pub dataset: Option<String>,
    /// Its first station.
    pub start: String,
    /// Its last station.
    pub end: String,
    /// Its length in metres.
    pub length: f64,
}

impl Ledger {
    /// What the ledger holds in its newest version, or held `at` a version, tag or date.
    ///
    /// # Errors
    ///
    /// Fails if `at` names no version.
    pub fn info(&self, at: Option<&str>) -> Result<Info> {
        self.store.read(|store| {
            let snapshot = Snapshot::select(store, &Selection { at: at.map(str::to_owned), ..Selection::default() })?;
            let layers =
                snapshot.layers().iter().map(|layer| Ok((layer.class.to_string(), snapshot.count(&layer.class)?)));
            let datasets = snapshot.counts_by_dataset()?.into_iter();
            Ok(Info {
                crs: store.crs()?.map(CoordinateSystem),
                version: snapshot.version,
                layers: layers.collect::<Result<_>>()?,
                routes: snapshot.routes()?.iter().map(RouteInfo::new).collect(),
                datasets: datasets.filter_map(|(name, count)| Some((name?.to_string(), count))).collect(),
                tags: store.history().tags()?,
                hub: HubStatus::of(store)?,
            })
        })
    }

    /// The ledger's coordinate system, or `None` until the first import has set it.
    pub fn crs(&self) -> Result<Option<CoordinateSystem>> {
        Ok(self.store.read(Store::crs)?.map(CoordinateSystem))
    }
}

impl RouteInfo {
    fn new(route: &Route) -> Self {
        Self {
            name: route.name.clone(),
            dataset: route.dataset.as_deref().map(str::to_owned),
            start: route.label(route.start_m()),
            end: route.label(route.end_m()),
            length: route.length_m(),
        }
    }
}
