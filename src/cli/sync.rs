//! `roadledger sync`, `pull` and `push`.

use super::Context;
use crate::model::{Error, Result};

#[derive(clap::Args)]
pub(super) struct Args {}
pub(super) type PushArgs = Args;

pub(super) fn sync(_: Args, _: &mut Context) -> Result<()> {
    Err(Error::usage("this command is not built yet"))
}
pub(super) use {sync as pull, sync as push};
