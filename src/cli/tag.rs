//! `roadledger tag` gives a version a name, which then works wherever a version is asked for.

use super::Context;
use crate::Result;

#[derive(clap::Args)]
pub(super) struct Args {
    name: String,
    #[arg(value_name = "REV")]
    revision: Option<String>,
}

pub(super) fn run(Args { name, revision }: Args, context: &mut Context) -> Result<()> {
    let report = context.open()?.tag(&name, revision.as_deref())?;
    context.warn(&report.warnings);
    context.print(&report, message!("cli-tag-done", version = report.version, tag = &report.tag))
}
