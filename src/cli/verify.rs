//! `roadledger verify` looks for damage in the ledger's file. It lists what it finds and says how to mend it, and any
//! damage makes the program exit with 1.

use serde_json::json;

use super::{Context, Outcome};
use crate::Result;

#[derive(clap::Args)]
pub(super) struct Args {}

pub(super) fn run(_: Args, context: &mut Context) -> Result<Outcome> {
    let report = context.open_committed()?.verify()?;
    let errors = context.texts(report.history.iter().chain(&report.layers));
    if !context.json {
        errors.iter().try_for_each(|error| context.out.line(error))?;
    }
    let verdict = match (report.history.is_empty(), report.layers.is_empty()) {
        (true, true) => message!("cli-verify-sound", count = report.version),
        (true, false) => message!("cli-verify-layers-damaged"),
        (false, _) => message!("cli-verify-history-damaged"),
    };
    context.print(&json!({"sound": report.is_sound(), "version": report.version, "errors": errors}), verdict)?;
    Ok(if report.is_sound() { Outcome::Done } else { Outcome::FoundErrors })
}
