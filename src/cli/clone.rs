//! `roadledger clone`.

use super::Context;
use crate::model::{Error, Result};

#[derive(clap::Args)]
pub(super) struct Args {}

pub(super) fn run(_: Args, _: &mut Context) -> Result<()> {
    Err(Error::usage("this command is not built yet"))
}
