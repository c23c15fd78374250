//! `roadledger attach` keeps files with a feature, as a new version.

use std::path::PathBuf;

use super::Context;
use super::arguments::{SignatureArgs, expand_wildcards};
use crate::{AttachOptions, Result};

#[derive(clap::Args)]
pub(super) struct Args {
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    #[arg(long, value_name = "UID|GIS_ID")]
    to: String,
    #[command(flatten)]
    signature: SignatureArgs,
}

pub(super) fn run(args: Args, context: &mut Context) -> Result<()> {
    let Args { files, to, signature: SignatureArgs { message, author } } = args;
    let report = context.open()?.attach(expand_wildcards(files)?, &to, &AttachOptions { author, message })?;
    context.warn(&report.warnings);
    match report.version {
        _ if context.json => context.print_json_with_warnings(&report, &report.warnings),
        Some(version) => {
            context.say(message!("documents-attached", version = version, count = report.counts.added, target = to))
        }
        None => context.say(message!("documents-attached-already", target = to)),
    }
}
