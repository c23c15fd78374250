//! `roadledger restore` discards uncommitted edits, and says what they were.

use super::{Context, changes};
use crate::{RestoreOptions, Result};

#[derive(clap::Args)]
pub(super) struct Args {
    #[arg(value_name = "UID", conflicts_with_all = ["classes", "rebuild"])]
    uids: Vec<String>,
    #[arg(long = "class", value_name = "NAME", conflicts_with = "rebuild")]
    classes: Vec<String>,
    #[arg(long)]
    rebuild: bool,
}

pub(super) fn run(Args { uids, classes, rebuild }: Args, context: &mut Context) -> Result<()> {
    let report = context.open()?.restore(&RestoreOptions { uids, classes, rebuild })?;
    if context.json {
        return context.print_json(&report);
    }
    report
        .layers
        .iter()
        .try_for_each(|layer| context.say(message!("cli-restore-undone", change = &layer.description)))?;
    context.say(match report.had_edits {
        true => message!("cli-restore-done", version = report.version, counts = changes::counts(report.counts)),
        false if rebuild => message!("cli-restore-rebuilt", version = report.version),
        false => message!("cli-restore-no-edits"),
    })
}
