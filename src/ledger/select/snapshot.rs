//! The selected features of one version, read from the history alone. Exports, reports and checks see a ledger only
//! through this.

use std::collections::{BTreeMap, BTreeSet};

use super::Selection;
use super::filter::Filter;
use crate::formats::{Contents, Visit};
use crate::ledger::Store;
use crate::ledger::history::{BlockEntry, DATASET_CLASS, Network, dataset_uid};
use crate::message::Result;
use crate::model::{Bounds, Crs, Dataset, Feature, Layer, Name, Position};
use crate::road::Routes;

pub(crate) struct Snapshot<'a> {
    store: &'a Store,
    pub version: u32,
    pub filter: Filter,
    crs: Crs,
    all_layers: BTreeMap<Name, Layer>,
    layers: Vec<Layer>,
    datasets: Vec<Dataset>,
}

impl<'a> Snapshot<'a> {
    /// Call it, and use what it gives, inside one [`Store::read`].
    pub fn select(store: &'a Store, selection: &Selection) -> Result<Self> {
        let version = store.history().resolve(selection.at.as_deref())?;
        Self::new(store, version, Filter::new(store, selection, version, &[])?)
    }

    pub fn new(store: &'a Store, version: u32, filter: Filter) -> Result<Self> {
        let all_layers = store.history().layers_at(version)?;
        let layers = all_layers.values().filter(|layer| filter.admits_class(&layer.class)).cloned().collect();
        Ok(Self {
            store,
            version,
            filter,
            crs: store.history().crs_at(version)?.unwrap_or(Crs::Local),
            all_layers,
            layers,
            datasets: Vec::new(),
        })
    }

    /// Loads what belongs to whole files, which only writers and reports need.
    pub fn with_datasets(mut self) -> Result<Self> {
        let mut names: BTreeSet<Name> = self.counts_by_dataset()?.into_keys().flatten().collect();
        if self.filter.goes_by_name() && !self.filter.names_classes() {
            names.extend(self.blocks(DATASET_CLASS)?.into_iter().filter_map(|block| block.dataset));
        }
        let last_record = self.store.history().last_record_at(self.version)?;
        for name in names {
            let extras = self
                .store
                .history()
                .state(dataset_uid(&name), last_record)?
                .map(|record| record.extras)
                .unwrap_or_default();
            self.datasets.push(Dataset { name, extras });
        }
        Ok(self)
    }

    /// How many features each dataset has in the blocks that the selection reaches.
    pub fn counts_by_dataset(&self) -> Result<BTreeMap<Option<Name>, u64>> {
        let mut counts = BTreeMap::new();
        for layer in &self.layers {
            for block in self.blocks(&layer.class)? {
                let standing = self.standing_count(std::slice::from_ref(&block))?;
                if standing > 0 {
                    *counts.entry(block.dataset).or_default() += standing;
                }
            }
        }
        Ok(counts)
    }

    /// Every route of the version, selected or not.
    pub fn routes(&self) -> Result<Routes> {
        self.network()?.all_routes()
    }

    /// Only the routes of one name or uid, where there are any.
    pub fn routes_named(&self, name: &str) -> Result<Routes> {
        self.network()?.routes_named(name)
    }

    /// Only some routes, among which is the one nearest to a position.
    pub fn routes_near(&self, position: Position) -> Result<Routes> {
        self.network()?.routes_near(position)
    }

    /// Only the routes that pass through an area, or all without one.
    pub fn routes_in(&self, area: Option<Bounds>) -> Result<Routes> {
        self.network()?.routes_in(area)
    }

    /// The rows that name a route, selected or not.
    pub fn rows_on(&self, route: &str) -> Result<Vec<Feature>> {
        let mut rows: Vec<Feature> = self.network()?.rows_on(route)?.into_iter().map(|(_, row)| row).collect();
        for row in &mut rows {
            self.all_layers.get(&row.class).inspect(|layer| layer.coerce(row));
        }
        Ok(rows)
    }

    fn network(&self) -> Result<Network<'a>> {
        Network::at(self.store.history(), self.version)
    }

    fn blocks(&self, class: &str) -> Result<Vec<BlockEntry>> {
        let mut blocks = self.store.history().blocks_of_class(class, self.version, self.filter.bounds())?;
        blocks.retain(|block| self.filter.admits_dataset(block.dataset.as_deref()) && !self.filter.lacks_line());
        Ok(blocks)
    }

    fn standing_count(&self, blocks: &[BlockEntry]) -> Result<u64> {
        Ok(self.store.history().standing(blocks, self.version)?.iter().map(|span| span.records as u64).sum())
    }

    fn walk(&self, class: &str, blocks: &[BlockEntry], filter: &Filter, visit: Visit) -> Result<()> {
        let Some(layer) = self.all_layers.get(class) else { return Ok(()) };
        let area = filter.bounds();
        self.store.history().each_record(&self.store.history().standing(blocks, self.version)?, |block, index, _| {
            if !block.meets(index, area)? {
                return Ok(());
            }
            let mut feature = block.feature(index)?;
            layer.coerce(&mut feature);
            if filter.admits(&feature) { visit(feature) } else { Ok(()) }
        })
    }
}

impl Contents for Snapshot<'_> {
    fn crs(&self) -> Crs {
        self.crs
    }

    fn layers(&self) -> &[Layer] {
        &self.layers
    }

    fn datasets(&self) -> &[Dataset] {
        &self.datasets
    }

    fn each(&self, class: &str, visit: Visit) -> Result<()> {
        if !self.filter.admits_class(class) {
            return Ok(());
        }
        let strip = self.filter.strip_for_rows(class);
        if let Some(strip) = strip {
            let is_selected = |row: &Feature| &*row.class == class && strip.holds_row(row) && self.filter.admits(row);
            self.rows_on(&strip.name)?.into_iter().filter(is_selected).try_for_each(&mut *visit)?;
        }
        self.walk(class, &self.blocks(class)?, &self.filter, &mut |feature| {
            if strip.is_some_and(|strip| strip.holds_row(&feature)) { Ok(()) } else { visit(feature) }
        })
    }

    fn each_unselected_too(&self, class: &str, visit: Visit) -> Result<()> {
        self.walk(class, &self.store.history().blocks_of_class(class, self.version, None)?, &Filter::default(), visit)
    }

    fn count(&self, class: &str) -> Result<u64> {
        if self.filter.goes_by_name() && self.filter.admits_class(class) {
            return self.standing_count(&self.blocks(class)?);
        }
        self.count_by_visiting(class)
    }
}
