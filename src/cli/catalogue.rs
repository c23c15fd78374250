//! `roadledger catalogue`.

use std::io::Write;
use std::path::PathBuf;

use serde_json::json;

use super::Context;
use crate::formats::Output;
use crate::message::{Error, Result};

/// Print the class table, ready to edit
#[derive(clap::Args)]
#[command(after_help = "Examples:
  roadledger catalogue our-classes.toml
  roadledger --catalogue our-classes.toml import PLAN.P21")]
pub(super) struct Args {
    /// Save it to this file instead
    file: Option<PathBuf>,
    /// Overwrite the file if it exists, unless it is a ledger
    #[arg(long, requires = "file")]
    force: bool,
}

pub(super) fn run(args: Args, context: &mut Context) -> Result<()> {
    let text = context.catalogue.text();
    match args.file {
        Some(path) => {
            let mut output = Output::new(&path, args.force)?;
            output.write_main(|out| Ok(out.write_all(text.as_bytes())?))?;
            output.finish()?;
            let file = path.display().to_string();
            context.print(&json!({ "file": file }), format!("Wrote {file}. Edit it, and pass it with --catalogue."))
        }
        None if context.json => {
            let table: toml::Table = text.parse().map_err(|error| Error::input(format!("the catalogue: {error}")))?;
            context.print_json(&table)
        }
        None => Ok(context.out.write_all(text.as_bytes())?),
    }
}
