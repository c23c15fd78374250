//! `roadledger extract` writes the documents of a selection, at any version, into a folder.

use std::path::PathBuf;

use serde_json::json;

use super::arguments::SelectionArgs;
use super::{Context, Outcome};
use crate::{ExtractOptions, ExtractReport, Result};

#[derive(clap::Args)]
pub(super) struct Args {
    folder: PathBuf,
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    selection: SelectionArgs,
}

pub(super) fn run(Args { folder, force, selection }: Args, context: &mut Context) -> Result<Outcome> {
    let ExtractReport { version, files, missing, warnings } =
        context.open_at(&[&selection.at])?.extract(&folder, &selection.into(), &ExtractOptions { force })?;
    context.warn(&warnings);
    let (written, warnings) = (files.len(), context.texts(warnings));
    let files: Vec<_> = files.iter().map(|path| path.to_string_lossy()).collect();
    let result =
        json!({"version": version, "written": written, "files": files, "missing": missing, "warnings": warnings});
    context.print(&result, message!("documents-extracted", count = written, version = version, folder = &folder))?;
    Ok(if missing.is_empty() { Outcome::Done } else { Outcome::FoundErrors })
}
