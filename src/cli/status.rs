//! `roadledger status` counts the uncommitted edits in each class, and warns of those that `commit` would refuse.

use serde_json::json;

use super::{Context, changes};
use crate::{Counts, Result};

#[derive(clap::Args)]
pub(super) struct Args {}

pub(super) fn run(_: Args, context: &mut Context) -> Result<()> {
    let status = context.open()?.status()?;
    changes::warn_of_faults(&status.faults, context);
    if context.json {
        let Counts { added, changed, removed, .. } = status.counts;
        return context.print_json(&json!({
            "version": status.version, "added": added, "changed": changed, "removed": removed,
            "classes": status.classes, "layers": status.layers, "faults": context.texts(&status.faults),
        }));
    }
    if status.is_clean() {
        return context.say(message!("cli-status-clean", version = status.version));
    }
    status.layers.iter().try_for_each(|layer| context.say(&layer.description))?;
    changes::print_classes(&status.classes, context)?;
    context.say(message!("cli-since-version", version = status.version, counts = changes::counts(status.counts)))?;
    context.say(message!("cli-status-next-steps"))
}
