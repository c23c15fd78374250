//! `roadledger diff` lists the uncommitted edits, or what changed between two versions. Each feature is printed as soon
//! as the library hands it over, and the totals come last.

use std::path::PathBuf;

use serde_json::json;

use super::arguments::SelectionArgs;
use super::table::padded;
use super::{Context, changes};
use crate::{Counts, DiffOptions, DiffReport, FeatureChange, Result, Selection, Stretch};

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

pub(super) fn run(Args { old, new, output, force, selection }: Args, context: &mut Context) -> Result<()> {
    let (selection, options) = (Selection::from(selection), DiffOptions { old, new, output, force });
    let shows_edits = options.old.is_none() && selection.at.is_none();
    let ledger =
        if shows_edits { context.open()? } else { context.open_at(&[&options.old, &options.new, &selection.at])? };
    if context.json {
        context.out.begin_object_with_list("changes");
    }
    let report = ledger.diff(&selection, &options, |change| {
        if context.json { context.out.item(&change) } else { print_change(&change, context) }
    })?;
    changes::warn_of_faults(&report.faults, context);
    context.warn(&report.warnings);
    print_totals(&report, context)
}

fn print_change(change: &FeatureChange, context: &mut Context) -> Result<()> {
    let mut feature = changes::feature(change, context);
    if let Some((route, Stretch { from, to, .. })) = change.place() {
        feature = match from == to {
            true => message!("cli-diff-at-station", feature = feature, route = route, station = from),
            false => message!("cli-diff-along-stretch", feature = feature, route = route, from = from, to = to),
        };
    }
    let uid = change.uid().map(|uid| format!(" ({uid})")).unwrap_or_default();
    context.out.line(format!("{}{}{uid}", padded(&context.text(changes::kind(change)), 8), context.text(feature)))?;
    change.describe()?.iter().try_for_each(|line| context.out.line(format!("          {}", context.text(line))))
}

fn print_totals(report: &DiffReport, context: &mut Context) -> Result<()> {
    let DiffReport { old, new, counts, layers, datasets, .. } = report;
    if context.json {
        let Counts { added, changed, removed, .. } = counts;
        return context.out.end_object(&json!({
            "from": old, "to": new, "added": added, "changed": changed, "removed": removed,
            "layers": layers, "datasets": datasets,
        }));
    }
    layers.iter().try_for_each(|layer| context.say(&layer.description))?;
    datasets.iter().try_for_each(|name| context.say(message!("cli-diff-dataset-changed", dataset = name)))?;
    context.say(match *new {
        Some(new) => message!("cli-diff-between", old = *old, new = new, counts = changes::counts(*counts)),
        None => message!("cli-since-version", version = *old, counts = changes::counts(*counts)),
    })
}
