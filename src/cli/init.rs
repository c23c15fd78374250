//! `roadledger init`.

use serde_json::json;

use super::Context;
use crate::ledger::Store;
use crate::message::Result;
use crate::model::Crs;

#[derive(clap::Args)]
pub(super) struct Args {
    #[arg(long, value_parser = str::parse::<Crs>)]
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
