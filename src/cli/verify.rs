//! `roadledger verify`.

use serde_json::json;

use super::{Context, Outcome, terminal};
use crate::message::Result;
use crate::model::names::counted;

#[derive(clap::Args)]
pub(super) struct Args {}

pub(super) fn run(_: Args, context: &mut Context) -> Result<Outcome> {
    let (damage, versions) = context
        .read(|store, _| terminal::with_progress("Verifying", || Ok((store.verify()?, store.head().unwrap_or(0)))))?;
    let (history, layers) = (damage.history.lines(), damage.layers.lines());
    let errors = [&history[..], &layers[..]].concat();
    if !context.json {
        errors.iter().try_for_each(|error| context.out.line(error))?;
    }
    let verdict = match (history.is_empty(), layers.is_empty()) {
        (true, true) => format!("Sound: {}, the layers and their indexes.", counted(versions.into(), "version")),
        (true, false) => {
            "The history is sound. Commit any edits, then build the layers anew with `roadledger restore --rebuild`."
                .to_owned()
        }
        (false, _) => "The ledger is damaged. Go back to a copy, or clone the hub again.".to_owned(),
    };
    context.print(&json!({"sound": errors.is_empty(), "version": versions, "errors": errors}), verdict)?;
    Ok(if errors.is_empty() { Outcome::Done } else { Outcome::FoundErrors })
}
