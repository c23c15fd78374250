//! `roadledger export` writes a selection of any version to a file, and warns of what the format could not hold.

use std::path::PathBuf;

use clap::builder::PossibleValuesParser;
use serde_json::json;

use super::Context;
use super::arguments::SelectionArgs;
use crate::message::Argument;
use crate::{ExportOptions, ExportReport, Result, SxfVersion};

#[derive(clap::Args)]
pub(super) struct Args {
    file: PathBuf,
    #[arg(long, ignore_case = true, value_parser = PossibleValuesParser::new(ExportOptions::formats()))]
    format: Option<String>,
    #[arg(long, value_name = "VERSION", value_parser = ["3.0", "3.1"], default_value = "3.0")]
    sxf_version: String,
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    selection: SelectionArgs,
}

pub(super) fn run(args: Args, context: &mut Context) -> Result<()> {
    let sxf_version = if args.sxf_version == "3.1" { SxfVersion::V3_1 } else { SxfVersion::V3_0 };
    let options = ExportOptions { format: args.format, force: args.force, sxf_version };
    let ExportReport { version, written, left_out, warning_messages, .. } =
        context.open_at(&[&args.selection.at])?.export(&args.file, &args.selection.into(), &options)?;
    context.warn(&warning_messages);
    if !left_out.is_empty() {
        let classes = left_out
            .iter()
            .map(|(class, count)| message!("cli-count-of-class", count = *count, class = context.class_name(class)));
        context.warn([message!("cli-export-left-out", classes = Argument::list(classes))]);
    }
    let warnings = context.texts(warning_messages);
    let result = json!({"version": version, "written": written, "left_out": left_out, "warnings": warnings});
    context.print(&result, message!("cli-export-done", count = written, version = version, file = &args.file))
}
