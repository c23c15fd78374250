//! Compares two versions, or the newest version with the layers as they are now.
//!
//! The changes are handed to the caller one at a time, each with its station on the nearest route, so a diff of any
//! size is never held. Only the GeoPackage that shows them on a map, if one is asked for, is gathered in memory.

use std::path::PathBuf;

use super::{Counts, FeatureChange, LayerChange, Ledger, Stretch, change_lines, in_english, with_callers_error};
use crate::formats::io::collected::Collected;
use crate::formats::{Contents, Output, SxfVersion, WriteOptions, geopackage};
use crate::ledger::{self, Change, Filter, Selection, Snapshot, Store, is_ledger};
use crate::message::{Error, Message, Result};
use crate::model::{Feature, StatedCrs};
use crate::road::Routes;

/// A feature farther than this from every route is given no station.
const ROADSIDE_M: f64 = 200.0;

/// What to compare. The default is the uncommitted edits.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct DiffOptions {
    /// The version to start from: a number, tag or date. If only the end is given, it is the version before that.
    pub old: Option<String>,
    /// The version to end at; else [`Selection::at`]. If only the start is given, it is the newest version.
    pub new: Option<String>,
    /// A GeoPackage to write the changes to, for looking at them on a map.
    pub output: Option<PathBuf>,
    /// Whether to overwrite that file if it exists. A ledger is never overwritten.
    pub force: bool,
}

/// What a diff found, beside the changes of single features.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct DiffReport {
    /// The version that it started from.
    pub old: u32,
    /// The version that it ended at, or `None` for the layers as they are now.
    pub new: Option<u32>,
    /// How many of the selected features differ.
    pub counts: Counts,
    /// The layers that came or went, or whose columns changed.
    pub layers: Vec<LayerChange>,
    /// The datasets that changed in what belongs to a whole file, such as a title block.
    pub datasets: Vec<String>,
    /// Why some edits cannot be committed, each with what to do about it.
    pub faults: Vec<Message>,
    /// What the GeoPackage could not hold.
    pub warnings: Vec<Message>,
}

type VisitFeatureChange<'a> = &'a mut dyn FnMut(FeatureChange) -> Result<()>;

impl Ledger {
    /// Hands each selected feature that differs to `visit`, and returns the totals.
    ///
    /// ```
    /// use roadledger::{DiffOptions, ImportOptions, Language, Ledger, Selection};
    ///
    /// # let folder = tempfile::tempdir()?;
    /// # let mut ledger = Ledger::create(folder.path().join("ledger.gpkg"), None)?;
    /// ledger.import("examples/design.xml", &ImportOptions::default())?;
    /// ledger.import("examples/revised/design.xml", &ImportOptions::default())?;
    /// let mut options = DiffOptions::default();
    /// options.old = Some("1".to_owned());
    ///
    /// let report = ledger.diff(&Selection::default(), &options, |change| {
    ///     for line in change.describe()? {
    ///         println!("{}: {}", change.class(), line.text(Language::Japanese));
    ///     }
    ///     Ok::<_, roadledger::Error>(())
    /// })?;
    /// assert_eq!((report.counts.added, report.counts.changed), (1, 21));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Fails if a version or the selection names something that the ledger lacks, or if the output is no `.gpkg` file
    /// or exists and `force` is not set. It stops at the first error of `visit`, and returns it as it is.
    pub fn diff<E: From<Error>>(
        &self,
        selection: &Selection,
        options: &DiffOptions,
        mut visit: impl FnMut(FeatureChange) -> std::result::Result<(), E>,
    ) -> std::result::Result<DiffReport, E> {
        with_callers_error(|set_aside| {
            let output = options.open_output()?;
            self.store.read(|store| {
                let (old, new) = options.versions(store, selection)?;
                compare(store, old, new, selection, output, &mut |change| visit(change).map_err(set_aside))
            })
        })
    }
}

impl DiffOptions {
    fn open_output(&self) -> Result<Option<Output>> {
        let Some(path) = &self.output else { return Ok(None) };
        let output = Output::new(path, self.force, is_ledger)?;
        if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("gpkg")) {
            return Ok(Some(output));
        }
        Err(Error::usage(message!("api-diff-output-not-gpkg")).next(message!("api-diff-output-not-gpkg-next")))
    }

    /// The two versions to compare. The second is `None` for the layers as they are now.
    fn versions(&self, store: &Store, selection: &Selection) -> Result<(u32, Option<u32>)> {
        let end = self.new.as_deref().or(selection.at.as_deref());
        let new = store.history().resolve(end)?;
        Ok(match (self.old.as_deref(), end) {
            (None, None) => (new, None),
            (None, Some(_)) => (new.saturating_sub(1), Some(new)),
            (start, _) => (store.history().resolve(start)?, Some(new)),
        })
    }
}

fn compare(
    store: &Store,
    old: u32,
    new: Option<u32>,
    selection: &Selection,
    output: Option<Output>,
    visit: VisitFeatureChange,
) -> Result<DiffReport> {
    // The selection may name a class or a column that only the other side has.
    let (version, other_layers) = match new {
        Some(new) => (new, store.history().layers_at(old)?.into_values().collect()),
        None => (old, store.worktree().edited_forms()?),
    };
    let snapshot = Snapshot::new(store, version, Filter::new(store, selection, version, &other_layers)?)?;
    let map = output.is_some().then(|| Collected { stated: StatedCrs::Known(snapshot.crs()), ..Collected::new("") });
    let mut tally = Tally { snapshot: &snapshot, routes: None, counts: Default::default(), datasets: Vec::new(), map };
    let mut take = |change| tally.take(change)?.map_or(Ok(()), &mut *visit);
    let (mut layers, faults) = match new {
        Some(new) => {
            snapshot.filter.changes(store, old, new, &mut take)?;
            (store.history().layer_changes(old, new)?, Vec::new())
        }
        None => store.worktree().status(&mut take).map(|status| (status.layers, status.faults))?,
    };
    layers.retain(|layer| snapshot.filter.admits_class(&layer.class));
    let mut warnings = Vec::new();
    if let Some((mut output, map)) = output.zip(tally.map) {
        let options = WriteOptions { catalogue: store.catalogue(), sxf_version: SxfVersion::default(), stamp: None };
        warnings = geopackage::write(&map, &options, &mut output)?.warnings.messages();
        output.finish()?;
    }
    Ok(DiffReport {
        old,
        new,
        counts: Counts::new(tally.counts),
        layers: LayerChange::all(&layers),
        datasets: tally.datasets,
        faults: faults.iter().map(Error::with_advice).collect(),
        warnings,
    })
}

/// What is gathered while the changes pass.
struct Tally<'a> {
    snapshot: &'a Snapshot<'a>,
    /// Loaded for the first change.
    routes: Option<Routes>,
    counts: ledger::Counts,
    datasets: Vec<String>,
    map: Option<Collected>,
}

impl Tally<'_> {
    /// Counts, places and draws a change. Returns `None` for one that is not selected, or that is not of a feature.
    fn take(&mut self, change: Change) -> Result<Option<FeatureChange>> {
        let (filter, Some(feature)) = (&self.snapshot.filter, change.feature()) else { return Ok(None) };
        if change.is_of_dataset() {
            let is_listed = filter.goes_by_name() && change.before.is_some() && change.after.is_some();
            self.datasets.extend(feature.dataset.as_deref().filter(|_| is_listed).map(str::to_owned));
            return Ok(None);
        }
        if !filter.admits_change(&change) {
            return Ok(None);
        }
        self.counts.tally(change.before.is_some(), change.after.is_some());
        let routes = match &self.routes {
            Some(routes) => routes,
            None => self.routes.insert(self.snapshot.routes()?),
        };
        let place = place_of(feature, routes);
        self.map.iter_mut().try_for_each(|map| draw(&change, map))?;
        Ok(Some(FeatureChange { change, place }))
    }
}

/// The nearest route's name, and the stretch of it that the feature lies along.
fn place_of(feature: &Feature, routes: &Routes) -> Option<(String, Stretch)> {
    let shape = feature.geometry.as_ref()?.shape();
    let middle = shape.paths().first().and_then(|path| path.get(path.len() / 2)).copied()?;
    let (route, _) = routes.nearest(middle, ROADSIDE_M)?;
    Some((route.name.clone(), Stretch::new(Some(route), route.range_of(&shape)?)))
}

/// Adds a change to the map. A shape that changed is drawn twice: as `changed`, and where it was, as `before`.
fn draw(change: &Change, map: &mut Collected) -> Result<()> {
    let (mut columns, mut details, mut reshaped) = (None, None, None);
    if let (Some(before), Some(after)) = (&change.before, &change.after) {
        columns = Some(change.columns().into_iter().map(|(column, _)| column).collect::<Vec<_>>().join(", "));
        // What is written into a data file is not translated.
        details = Some(in_english(&change_lines::of(change)?).join("; "));
        reshaped = (before.geometry != after.geometry).then_some((before, "before"));
    }
    for (feature, kind) in reshaped.into_iter().chain(change.feature().zip(Some(change.kind()))) {
        let drawn = Feature { definition: None, ..feature.clone() }.with("change", kind);
        map.add(drawn.with("changed_columns", columns.clone()).with("changes", details.clone()));
    }
    Ok(())
}
