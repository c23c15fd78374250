//! `roadledger crs` corrects the coordinate system that the ledger states, and leaves every number as it is.

use serde_json::json;

use super::Context;
use super::arguments::SignatureArgs;
use crate::{CrsOptions, CrsReport, Result};

#[derive(clap::Args)]
pub(super) struct Args {
    zone: String,
    #[command(flatten)]
    signature: SignatureArgs,
}

pub(super) fn run(
    Args { zone, signature: SignatureArgs { message, author } }: Args,
    context: &mut Context,
) -> Result<()> {
    let CrsReport { version, crs, previous, warnings, .. } =
        context.open()?.restate_crs(&zone, &CrsOptions { author, message })?;
    context.warn(&warnings);
    let sentence = match version.zip(previous) {
        Some((version, previous)) => {
            message!("cli-crs-restated", version = version, old = previous.name(), new = crs.name())
        }
        None => message!("cli-crs-stated", crs = crs.name()),
    };
    let json =
        json!({ "version": version, "crs": crs, "previous_crs": previous, "warnings": context.texts(&warnings) });
    context.print(&json, sentence)
}
