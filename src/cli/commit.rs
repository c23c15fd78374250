//! `roadledger commit` records the edits that QGIS or another program has saved in the layers as a new version.

use super::{Context, changes};
use crate::{CommitOptions, Result};

#[derive(clap::Args)]
pub(super) struct Args {
    #[arg(short, long, value_name = "TEXT", allow_hyphen_values = true, value_parser = clap::builder::NonEmptyStringValueParser::new())]
    message: String,
    #[arg(long, value_name = "NAME")]
    author: Option<String>,
}

pub(super) fn run(Args { message, author }: Args, context: &mut Context) -> Result<()> {
    let report = context.open()?.commit(&message, &CommitOptions { author })?;
    context.warn(&report.warnings);
    context.print(&report, changes::recorded(&report).unwrap_or(message!("cli-commit-no-edits")))
}
