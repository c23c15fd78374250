//! `roadledger status`.

use std::collections::BTreeMap;

use serde_json::json;

use super::{Context, changes, terminal};
use crate::ledger::{Counts, Status};
use crate::message::Result;
use crate::model::Name;

#[derive(clap::Args)]
pub(super) struct Args {}

pub(super) fn run(_: Args, context: &mut Context) -> Result<()> {
    let mut classes: BTreeMap<Name, Counts> = BTreeMap::new();
    let (version, status) = context.store()?.read(|store| {
        let status = store.status(&mut |change| {
            let class = change.feature().map(|feature| feature.class.clone()).unwrap_or_default();
            classes.entry(class).or_default().tally(change.before.is_some(), change.after.is_some());
            Ok(())
        });
        Ok((store.head()?, status?))
    })?;
    let faults = warn_of_faults(&status);
    if context.json {
        let Counts { added, changed, removed } = status.counts;
        return context.print_json(&json!({
            "version": version, "added": added, "changed": changed, "removed": removed,
            "classes": classes, "layers": status.layers, "faults": faults,
        }));
    }
    if status.is_clean() {
        return context.out.line(format!("No edits since version {version}."));
    }
    status.layers.iter().try_for_each(|layer| context.out.line(layer.to_string()))?;
    changes::print_classes(&classes, context)?;
    context.out.line(format!("Since version {version}: {}.", changes::counts(status.counts)))?;
    context.out.line("`diff` shows the edits, `commit -m MESSAGE` records them, and `restore` discards them.")
}

pub(super) fn warn_of_faults(status: &Status) -> Vec<String> {
    let faults: Vec<String> =
        status.faults.iter().map(|fault| format!("{fault}. {}", fault.next_step().unwrap_or_default())).collect();
    terminal::warn(faults.iter().map(|fault| format!("cannot be committed: {fault}")));
    faults
}
