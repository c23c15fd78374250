//! `roadledger query`.

use std::collections::BTreeMap;

use serde::ser::{Serialize, SerializeMap, Serializer};
use serde_json::json;

use super::arguments::SelectionArgs;
use super::table::TextTable;
use super::{Context, terminal};
use crate::formats::collected::Collected;
use crate::formats::{Contents, csv, geojson};
use crate::ledger::{Selection, Snapshot};
use crate::message::{Error, Result};
use crate::model::names::{COMMON_COLUMNS, counted};
use crate::model::{Feature, Layer, Name, StatedCrs, Uid, Value};

#[derive(clap::Args)]
pub(super) struct Args {
    #[arg(long, conflicts_with = "format")]
    count: bool,
    #[arg(long, value_enum, default_value = "table")]
    format: Format,
    #[command(flatten)]
    selection: SelectionArgs,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    Table,
    Csv,
    Geojson,
}

/// The stretch of the route that a feature lies along.
#[derive(serde::Serialize)]
struct Stretch {
    from: String,
    to: String,
    from_distance: f64,
    to_distance: f64,
}

type Visit<'a> = &'a mut dyn FnMut(&Layer, Feature, Option<Stretch>) -> Result<()>;

pub(super) fn run(args: Args, context: &mut Context) -> Result<()> {
    if context.json && args.format == Format::Csv {
        return Err(Error::usage("--json and --format csv ask for two forms").next("Leave one out."));
    }
    let selection = Selection::from(args.selection);
    context.read(|store, context| {
        let snapshot = store.snapshot(&selection)?;
        match args.format {
            _ if args.count => print_count(&snapshot, context),
            Format::Table if context.json => print_json(&snapshot, &selection, context),
            Format::Table => print_table(&snapshot, &selection, context),
            Format::Csv | Format::Geojson => {
                let in_order = selection.has_strip().then(|| in_station_order(&snapshot, &selection)).transpose()?;
                let contents = in_order.as_ref().map_or(&snapshot as &dyn Contents, |collected| collected);
                let write = if args.format == Format::Csv { csv::write_to } else { geojson::write_to };
                write(contents, context.out).map(|written| terminal::warn(written.warnings.lines()))
            }
        }
    })
}

/// Visits the features class by class, or along the selection's route.
fn each(snapshot: &Snapshot, selection: &Selection, visit: Visit) -> Result<()> {
    if !selection.has_strip() {
        return snapshot
            .layers()
            .iter()
            .try_for_each(|layer| snapshot.each(&layer.class, &mut |feature| visit(layer, feature, None)));
    }
    let routes = snapshot.routes()?;
    let (route, mut found) = (selection.stretch(&routes)?.0, Vec::new());
    for layer in snapshot.layers() {
        snapshot.each(&layer.class, &mut |feature| {
            let range_m = feature.geometry.as_ref().and_then(|geometry| route.range_of(&geometry.shape()));
            found.push((range_m, layer, feature));
            Ok(())
        })?;
    }
    found.sort_by(|a, b| a.0.partial_cmp(&b.0).unwrap_or(std::cmp::Ordering::Equal));
    let stretch = |(from_m, to_m)| Stretch {
        from: route.label(from_m),
        to: route.label(to_m),
        from_distance: from_m,
        to_distance: to_m,
    };
    found.into_iter().try_for_each(|(range_m, layer, feature)| visit(layer, feature, range_m.map(stretch)))
}

fn in_station_order(snapshot: &Snapshot, selection: &Selection) -> Result<Collected> {
    let mut collected = Collected {
        stated: StatedCrs::Known(snapshot.crs()),
        layers: snapshot.layers().to_vec(),
        ..Collected::new("")
    };
    each(snapshot, selection, &mut |_, feature, _| {
        collected.features.push(feature);
        Ok(())
    })?;
    Ok(collected)
}

fn print_count(snapshot: &Snapshot, context: &mut Context) -> Result<()> {
    let counts = snapshot.layers().iter().map(|layer| Ok((&layer.class, snapshot.count(&layer.class)?)));
    let mut classes = counts.collect::<Result<BTreeMap<&Name, u64>>>()?;
    classes.retain(|_, count| *count > 0);
    let count: u64 = classes.values().sum();
    context.print(&json!({"count": count, "classes": classes}), count.to_string())
}

fn print_json(snapshot: &Snapshot, selection: &Selection, context: &mut Context) -> Result<()> {
    #[derive(serde::Serialize)]
    struct Listed<'a> {
        uid: Option<Uid>,
        class: &'a Name,
        dataset: &'a Option<Name>,
        #[serde(flatten)]
        stretch: Option<Stretch>,
        attributes: Attributes<'a>,
    }
    each(snapshot, selection, &mut |layer, feature, stretch| {
        let attributes = Attributes(layer, &feature);
        context.out.item(&Listed {
            uid: feature.uid,
            class: &feature.class,
            dataset: &feature.dataset,
            stretch,
            attributes,
        })
    })?;
    context.out.end_list()
}

/// Every column of the layer, null where the feature has no value.
struct Attributes<'a>(&'a Layer, &'a Feature);

impl Serialize for Attributes<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        self.0.columns.iter().try_for_each(|column| map.serialize_entry(&column.name, self.1.get(&column.name)))?;
        map.end()
    }
}

/// One class is shown with all its columns, and several with those that they share.
fn print_table(snapshot: &Snapshot, selection: &Selection, context: &mut Context) -> Result<()> {
    let columns: Vec<&str> = match snapshot.layers() {
        [layer] => layer.columns.iter().map(|column| &*column.name).collect(),
        _ => COMMON_COLUMNS.to_vec(),
    };
    let (mut table, mut count) =
        (TextTable::new([&["from", "to", "class"], &columns[..], &["dataset", "uid"]].concat()), 0);
    each(snapshot, selection, &mut |_, feature, stretch| {
        let (from, to) = stretch
            .map(|Stretch { from, to, .. }| (from.clone(), if to == from { String::new() } else { to }))
            .unwrap_or_default();
        let values = columns.iter().map(|column| cell(feature.get(column)));
        let identity = [
            feature.dataset.as_deref().unwrap_or_default().to_owned(),
            feature.uid.map(|uid| uid.to_string()).unwrap_or_default(),
        ];
        count += 1;
        table.row(context.out, [from, to, feature.class.to_string()].into_iter().chain(values).chain(identity))
    })?;
    table.finish(context.out)?;
    context.out.line(format!("{} in version {}.", counted(count, "feature"), snapshot.version))
}

fn cell(value: &Value) -> String {
    match value {
        Value::Real(number) if number.abs() < 1e9 => ((number * 1e6).round() / 1e6).to_string(),
        Value::Blob(bytes) => format!("({} bytes)", bytes.len()),
        other => other.to_string(),
    }
}
