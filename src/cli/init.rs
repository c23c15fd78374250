//! `roadledger init`.

use serde_json::json;

use super::Context;
use super::arguments::parsed;
use crate::ledger::Store;
use crate::message::Result;
use crate::model::Crs;

/// Make an empty ledger
#[derive(clap::Args)]
#[command(after_help = "Example:\n  roadledger init --crs 9")]
pub(super) struct Args {
    /// Its coordinate system: a plane zone such as 9, JGD2000/9 or EPSG:6677, or local [default: the first import's]
    #[arg(long, value_parser = parsed::<Crs>)]
    crs: Option<Crs>,
}

pub(super) fn run(Args { crs }: Args, context: &mut Context) -> Result<()> {
    Store::create(&context.ledger, crs)?.keep()?;
    let ledger = context.ledger.display().to_string();
    let system = crs.map_or_else(
        || "The first import will set its coordinate system.".to_owned(),
        |crs| format!("It is in {crs}."),
    );
    context.print(
        &json!({"ledger": ledger, "crs": crs.and_then(Crs::epsg_code), "version": 0}),
        format!("Made {ledger}. {system}"),
    )
}
