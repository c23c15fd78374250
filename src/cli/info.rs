//! `roadledger info`.

use std::collections::BTreeMap;

use serde::Serialize;

use super::Context;
use super::table::TextTable;
use crate::formats::Contents;
use crate::ledger::{Selection, Store};
use crate::message::Result;
use crate::model::{Crs, Name};
use crate::sync::{self, HubStatus};

/// A text table lists this many routes or datasets. JSON has them all.
const LISTED: usize = 50;

#[derive(clap::Args)]
pub(super) struct Args {
    #[arg(long, value_name = "REV")]
    at: Option<String>,
}

#[derive(Serialize)]
struct Info {
    crs: Option<String>,
    version: u32,
    layers: BTreeMap<Name, u64>,
    routes: Vec<RouteInfo>,
    datasets: BTreeMap<Name, u64>,
    tags: BTreeMap<String, u32>,
    hub: Option<HubStatus>,
}

#[derive(Serialize)]
struct RouteInfo {
    name: String,
    dataset: Option<Name>,
    start: String,
    end: String,
    length: f64,
}

pub(super) fn run(Args { at }: Args, context: &mut Context) -> Result<()> {
    context.read(|store, context| {
        let info = gather(store, at)?;
        if context.json { context.print_json(&info) } else { print(&info, store, context) }
    })
}

fn gather(store: &Store, at: Option<String>) -> Result<Info> {
    let snapshot = store.snapshot(&Selection { at, ..Selection::default() })?;
    let route_info = |route: &crate::road::Route| RouteInfo {
        name: route.name.clone(),
        dataset: route.dataset.clone(),
        start: route.label(route.start_m()),
        end: route.label(route.end_m()),
        length: route.length_m(),
    };
    Ok(Info {
        crs: store.crs()?.and_then(Crs::epsg_code),
        version: snapshot.version,
        layers: snapshot
            .layers()
            .iter()
            .map(|layer| Ok((layer.class.clone(), snapshot.count(&layer.class)?)))
            .collect::<Result<_>>()?,
        routes: snapshot.routes()?.iter().map(route_info).collect(),
        datasets: snapshot.counts_by_dataset()?.into_iter().filter_map(|(name, count)| Some((name?, count))).collect(),
        tags: store.tags()?,
        hub: sync::status(store)?,
    })
}

fn print(info: &Info, store: &Store, context: &mut Context) -> Result<()> {
    let system = store.crs()?.map_or_else(|| "no coordinate system yet".to_owned(), |crs| crs.to_string());
    context.out.line(format!("{}: version {}, {system}", store.path().display(), info.version))?;
    if let Some(hub) = &info.hub {
        let waiting = hub.still_to_push().unwrap_or_else(|| "nothing".to_owned());
        context.out.line(format!("hub: {}, with {waiting} to push", hub.address))?;
    }
    let catalogue = context.catalogue;
    let layer = |(class, count): (&Name, &u64)| {
        vec![class.to_string(), catalogue.title(class).unwrap_or_default().to_owned(), count.to_string()]
    };
    section(context, &["layer", "", "features"], info.layers.iter().map(layer), usize::MAX)?;
    let route = |route: &RouteInfo| {
        let dataset = route.dataset.as_deref().unwrap_or_default().to_owned();
        vec![route.name.clone(), dataset, route.start.clone(), route.end.clone(), format!("{:.3}", route.length)]
    };
    section(context, &["route", "dataset", "start", "end", "length (m)"], info.routes.iter().map(route), LISTED)?;
    section(
        context,
        &["dataset", "features"],
        info.datasets.iter().map(|(name, count)| vec![name.to_string(), count.to_string()]),
        LISTED,
    )?;
    section(
        context,
        &["tag", "version"],
        info.tags.iter().map(|(name, version)| vec![name.clone(), version.to_string()]),
        LISTED,
    )
}

fn section(
    context: &mut Context,
    headings: &[&str],
    rows: impl ExactSizeIterator<Item = Vec<String>>,
    limit: usize,
) -> Result<()> {
    let (mut table, count) = (TextTable::new(headings), rows.len());
    if count > 0 {
        context.out.line("")?;
    }
    rows.take(limit).try_for_each(|row| table.row(context.out, row))?;
    table.finish(context.out)?;
    if count > limit { context.out.line(format!("… and {} more, which --json lists", count - limit)) } else { Ok(()) }
}
