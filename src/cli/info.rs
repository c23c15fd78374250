//! `roadledger info` prints what the ledger holds: a line on the whole, and tables of its layers, routes, datasets
//! and tags.

use super::{Context, sync};
use crate::{Info, Message, Result, RouteInfo};

/// A text table lists this many routes or datasets. JSON has them all.
const LISTED: usize = 50;

#[derive(clap::Args)]
pub(super) struct Args {
    #[arg(long, value_name = "REV")]
    at: Option<String>,
}

pub(super) fn run(Args { at }: Args, context: &mut Context) -> Result<()> {
    let info = context.open_at(&[&at])?.info(at.as_deref())?;
    if context.json { context.print_json(&info) } else { print(&info, context) }
}

fn print(info: &Info, context: &mut Context) -> Result<()> {
    context.say(match info.crs {
        Some(crs) => message!("cli-info-ledger", ledger = &context.ledger, version = info.version, crs = crs.name()),
        None => message!("cli-info-ledger-without-crs", ledger = &context.ledger, version = info.version),
    })?;
    if let Some(hub) = &info.hub {
        context.say(match sync::amount(hub.versions_to_push, hub.tags_to_push) {
            Some(amount) => message!("cli-info-hub-behind", hub = &hub.address, amount = amount),
            None => message!("cli-info-hub", hub = &hub.address),
        })?;
    }

    let layer = |(class, count): (&String, &u64)| [&context.class_names(class)[..], &[count.to_string()]].concat();
    let layers = info.layers.iter().map(layer).collect();
    let headings =
        [message!("cli-heading-layer"), message!("cli-heading-other-name"), message!("cli-heading-features")];
    print_table(&headings, layers, usize::MAX, context)?;

    let route = |RouteInfo { name, dataset, start, end, length, .. }: &RouteInfo| {
        vec![name.clone(), dataset.clone().unwrap_or_default(), start.clone(), end.clone(), format!("{length:.3}")]
    };
    let headings = [
        message!("cli-heading-route"),
        message!("cli-heading-dataset"),
        message!("cli-heading-start"),
        message!("cli-heading-end"),
        message!("cli-heading-length"),
    ];
    print_table(&headings, info.routes.iter().map(route).collect(), LISTED, context)?;

    if info.routes.len() > LISTED {
        let length_km = info.routes.iter().map(|route| route.length).sum::<f64>() / 1000.0;
        context.say(message!("cli-info-routes", count = info.routes.len(), km = format!("{length_km:.1}")))?;
    }

    let datasets = info.datasets.iter().map(|(name, count)| vec![name.clone(), count.to_string()]).collect();
    print_table(&[message!("cli-heading-dataset"), message!("cli-heading-features")], datasets, LISTED, context)?;

    let tags = info.tags.iter().map(|(name, version)| vec![name.clone(), version.to_string()]).collect();
    print_table(&[message!("cli-heading-tag"), message!("cli-heading-version")], tags, LISTED, context)
}

/// Prints the first `limit` rows after a blank line, and nothing if there are none.
fn print_table(headings: &[Message], rows: Vec<Vec<String>>, limit: usize, context: &mut Context) -> Result<()> {
    if rows.is_empty() {
        return Ok(());
    }
    context.out.line("")?;
    let mut table = context.table(headings);
    rows.iter().take(limit).try_for_each(|row| table.row(context.out, row))?;
    table.finish(context.out)?;
    if rows.len() > limit { context.say(message!("cli-info-more", count = rows.len() - limit)) } else { Ok(()) }
}
