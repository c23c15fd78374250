//! `roadledger catalogue` prints or saves the class table, for an office that wants to edit its own.

use std::io::Write;
use std::path::PathBuf;

use serde_json::json;

use super::Context;
use crate::{Error, Result};

#[derive(clap::Args)]
pub(super) struct Args {
    file: Option<PathBuf>,
    #[arg(long, requires = "file")]
    force: bool,
}

pub(super) fn run(args: Args, context: &mut Context) -> Result<()> {
    context.follow_ledgers_catalogue();
    let catalogue = context.catalogue().clone();
    match args.file {
        Some(path) => {
            catalogue.save(&path, args.force)?;
            context.print(&json!({ "file": path.display().to_string() }), message!("cli-catalogue-saved", file = &path))
        }
        None if context.json => {
            let not_toml = |error| Error::input(message!("cli-catalogue-not-toml")).caused_by(error);
            context.print_json(&catalogue.text().parse::<toml::Table>().map_err(not_toml)?)
        }
        None => Ok(context.out.write_all(catalogue.text().as_bytes())?),
    }
}
