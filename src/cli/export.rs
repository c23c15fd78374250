//! `roadledger export`.

use std::path::PathBuf;

use clap::builder::PossibleValuesParser;
use serde_json::json;

use super::arguments::SelectionArgs;
use super::{Context, terminal};
use crate::api::{ExportOptions, ExportReport, export};
use crate::formats::SxfVersion;
use crate::formats::registry::ExportFormat;
use crate::message::Result;
use crate::model::names::counted;

/// Write any version in any format
#[derive(clap::Args)]
#[command(after_help = "Examples:
  roadledger export old.gpkg --at 2024-04-01
  roadledger export LENT.P21 --route 本線 --from No.10 --to No.20
  roadledger export base.xml --format jpgis
  roadledger export view.html")]
pub(super) struct Args {
    /// The file to write
    file: PathBuf,
    /// The format [default: by the extension; .xml is j-landxml]
    #[arg(long, ignore_case = true, value_parser = PossibleValuesParser::new(ExportFormat::ALL.map(ExportFormat::name)))]
    format: Option<String>,
    /// The version of SXF to write
    #[arg(long, value_name = "VERSION", value_parser = ["3.0", "3.1"], default_value = "3.0")]
    sxf_version: String,
    /// Overwrite the file if it exists, unless it is a ledger
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    selection: SelectionArgs,
}

pub(super) fn run(args: Args, context: &mut Context) -> Result<()> {
    let (selection, options) = (args.selection.into(), ExportOptions { format: args.format, force: args.force });
    let sxf_version = if args.sxf_version == "3.1" { SxfVersion::V31 } else { SxfVersion::V30 };
    let ExportReport { version, written, left_out, warnings } = context.read(|store, _| {
        terminal::with_progress("Exporting", || export(store, &args.file, &selection, &options, sxf_version))
    })?;
    terminal::warn(&warnings);
    if !left_out.is_empty() {
        let classes: Vec<String> = left_out.iter().map(|(class, count)| format!("{count} {class}")).collect();
        terminal::warn([format!("left out, since the format cannot hold them: {}", classes.join(", "))]);
    }
    let result = json!({"version": version, "written": written, "left_out": left_out, "warnings": warnings});
    context.print(
        &result,
        format!("Wrote {} of version {version} to {}.", counted(written, "feature"), args.file.display()),
    )
}
