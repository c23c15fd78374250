//! `roadledger diff`.

use std::collections::BTreeMap;
use std::path::PathBuf;

use serde_json::json;

use super::arguments::SelectionArgs;
use super::changes::{self, Reshaping};
use super::{Context, status, terminal};
use crate::formats::collected::Collected;
use crate::formats::{Contents, Output, SxfVersion, WriteOptions, geopackage};
use crate::ledger::{Change, ColumnChange, Counts, Filter, LayerChange, Selection, Snapshot, Store};
use crate::message::{Error, Result};
use crate::model::{Feature, Name, StatedCrs, Uid};
use crate::road::Routes;

/// A feature farther than this from every route is given no station.
const ROADSIDE_M: f64 = 200.0;

#[derive(clap::Args)]
pub(super) struct Args {
    #[arg(value_name = "REV", id = "old")]
    old: Option<String>,
    #[arg(value_name = "REV", id = "new", conflicts_with = "at")]
    new: Option<String>,
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    #[arg(long, requires = "output")]
    force: bool,
    #[command(flatten)]
    selection: SelectionArgs,
}

#[derive(serde::Serialize)]
struct Listed<'a> {
    /// A new row has none until it is committed.
    uid: Option<Uid>,
    class: &'a str,
    change: &'static str,
    name: Option<&'a str>,
    dataset: Option<&'a str>,
    route: Option<&'a str>,
    station: Option<String>,
    columns: BTreeMap<String, ColumnChange>,
    #[serde(flatten)]
    reshaping: Option<Reshaping>,
}

pub(super) fn run(args: Args, context: &mut Context) -> Result<()> {
    let output = args.output.as_deref().map(|path| Output::new(path, args.force)).transpose()?;
    if output.as_ref().is_some_and(|output| {
        !output.path().extension().is_some_and(|extension| extension.eq_ignore_ascii_case("gpkg"))
    }) {
        return Err(Error::usage("--output writes a GeoPackage").next("Give a name that ends in .gpkg."));
    }
    let selection = Selection::from(args.selection);
    if args.old.is_none() && selection.at.is_none() {
        return context.store()?.read(|store| compare(store, None, store.head()?, &selection, output, context));
    }
    context.read(|store, context| {
        let new = store.resolve(args.new.as_deref().or(selection.at.as_deref()))?;
        let old = args.old.as_deref().map_or(Ok(new.saturating_sub(1)), |old| store.resolve(Some(old)))?;
        compare(store, Some(old), new, &selection, output, context)
    })
}

/// Without `old`, compares version `new` with the layers as they are.
fn compare(
    store: &Store,
    old: Option<u32>,
    new: u32,
    selection: &Selection,
    output: Option<Output>,
    context: &mut Context,
) -> Result<()> {
    let other_layers = match old {
        Some(old) => store.layers_at(old)?.into_values().collect(),
        None => store.edited_layers()?,
    };
    let snapshot = Snapshot::new(store, new, Filter::new(store, selection, new, &other_layers)?)?;
    let map = output.is_some().then(|| Collected { stated: StatedCrs::Known(snapshot.crs()), ..Collected::new("") });
    let mut lister = Lister { snapshot: &snapshot, routes: None, counts: Counts::default(), datasets: Vec::new(), map };
    if context.json {
        context.out.begin_object_with_list("changes")?;
    }
    let mut visit = |change| lister.take(change, context);
    let mut layers = match old {
        Some(old) => {
            store.changes(old, new, &snapshot.filter, &mut visit).and_then(|()| store.layer_changes(old, new))?
        }
        None => store.status(&mut visit).inspect(|status| drop(status::warn_of_faults(status)))?.layers,
    };
    layers.retain(|layer| snapshot.filter.admits_class(&layer.class));
    if let Some((mut output, map)) = output.zip(lister.map.take()) {
        let written = geopackage::write(
            &map,
            &WriteOptions { catalogue: context.catalogue, sxf_version: SxfVersion::default() },
            &mut output,
        )?;
        terminal::warn(written.warnings.lines());
        output.finish()?;
    }
    lister.finish(&layers, old, new, context)
}

struct Lister<'a> {
    snapshot: &'a Snapshot<'a>,
    /// Loaded for the first change.
    routes: Option<Routes>,
    counts: Counts,
    /// Those whose project, title block or the like changed.
    datasets: Vec<Name>,
    map: Option<Collected>,
}

impl Lister<'_> {
    fn take(&mut self, change: Change, context: &mut Context) -> Result<()> {
        let (filter, Some(feature)) = (&self.snapshot.filter, change.feature()) else { return Ok(()) };
        if change.is_of_dataset() {
            self.datasets
                .extend(feature.dataset.clone().filter(|_| filter.goes_by_name() && change.kind() == "changed"));
            return Ok(());
        }
        if !filter.admits_change(&change) {
            return Ok(());
        }
        self.counts.tally(change.before.is_some(), change.after.is_some());
        let routes = match &self.routes {
            Some(routes) => routes,
            None => self.routes.insert(self.snapshot.routes()?),
        };
        let (route, station) = place_of(feature, routes).unzip();
        self.map.iter_mut().for_each(|map| draw(&change, map));
        let (uid, class, name, dataset) =
            (feature.uid, &*feature.class, feature.name().or(feature.matching_key()), feature.dataset.as_deref());
        if context.json {
            let (columns, reshaping) = (change.columns().into_iter().collect(), Reshaping::of(&change));
            return context.out.item(&Listed {
                uid,
                class,
                change: change.kind(),
                name,
                dataset,
                route,
                station,
                columns,
                reshaping,
            });
        }
        let place = route.zip(station).map(|(route, station)| format!("at {route} {station}"));
        let words =
            [Some(class.to_owned()), name.map(|name| format!("\"{name}\"")), place, uid.map(|uid| format!("({uid})"))];
        context.out.line(format!(
            "{:8}{}",
            change.kind(),
            words.into_iter().flatten().collect::<Vec<_>>().join(" ")
        ))?;
        changes::column_lines(&change).iter().try_for_each(|line| context.out.line(format!("          {line}")))
    }

    fn finish(self, layers: &[LayerChange], old: Option<u32>, new: u32, context: &mut Context) -> Result<()> {
        if context.json {
            let Counts { added, changed, removed } = self.counts;
            let rest = json!({
                "from": old.unwrap_or(new), "to": old.map(|_| new), "added": added, "changed": changed, "removed": removed,
                "layers": layers, "datasets": self.datasets,
            });
            return context.out.end_object(&rest);
        }
        layers.iter().try_for_each(|layer| context.out.line(layer.to_string()))?;
        self.datasets.iter().try_for_each(|name| {
            context.out.line(format!("dataset {name} changed in what belongs to the whole file"))
        })?;
        let span = old.map_or_else(|| format!("Since version {new}"), |old| format!("From version {old} to {new}"));
        context.out.line(format!("{span}: {}.", changes::counts(self.counts)))
    }
}

/// The nearest route, and the stations that the feature lies along.
fn place_of<'a>(feature: &Feature, routes: &'a Routes) -> Option<(&'a str, String)> {
    let shape = feature.geometry.as_ref()?.shape();
    let middle = shape.paths().first().and_then(|path| path.get(path.len() / 2)).copied()?;
    let (route, _) = routes.nearest(middle, ROADSIDE_M)?;
    let (from, to) = route.range_of(&shape).map(|(from_m, to_m)| (route.label(from_m), route.label(to_m)))?;
    Some((&route.name, if from == to { from } else { format!("{from} to {to}") }))
}

/// A shape that changed is drawn twice: as `changed`, and where it was, as `before`.
fn draw(change: &Change, map: &mut Collected) {
    let columns: Vec<String> = change.columns().into_iter().map(|(column, _)| column).collect();
    let reshaped = change
        .before
        .as_ref()
        .filter(|before| change.after.as_ref().is_some_and(|after| after.geometry != before.geometry));
    for (feature, kind) in
        reshaped.map(|before| (before, "before")).into_iter().chain(change.feature().zip(Some(change.kind())))
    {
        let details = Some(changes::column_lines(change).join("; ")).filter(|_| change.kind() == "changed");
        let drawn = Feature { definition: None, ..feature.clone() }.with("change", kind);
        map.add(drawn.with("changed_columns", details.as_ref().map(|_| columns.join(", "))).with("changes", details));
    }
}
