//! `roadledger restation` brings a route's stationed rows into agreement with its redrawn line, as a new version.

use super::Context;
use super::arguments::SignatureArgs;
use crate::{RestationOptions, Result};

#[derive(clap::Args)]
pub(super) struct Args {
    #[arg(long, value_name = "NAME")]
    route: Option<String>,
    #[arg(long, ignore_case = true)]
    keep: Keep,
    #[arg(long, value_name = "NAME", requires = "route")]
    dataset: Option<String>,
    #[command(flatten)]
    signature: SignatureArgs,
    #[arg(long)]
    dry_run: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Keep {
    Stations,
    Places,
}

pub(super) fn run(args: Args, context: &mut Context) -> Result<()> {
    let Args { route, keep, dataset, signature: SignatureArgs { message, author }, dry_run } = args;
    let keep = match keep {
        Keep::Stations => crate::Keep::Stations,
        Keep::Places => crate::Keep::Places,
    };
    let report = context.open()?.restation(keep, &RestationOptions { route, dataset, author, message, dry_run })?;
    context.warn(&report.warnings);
    let (changed, left) = (report.counts.changed, report.left.len());
    match report.version {
        _ if context.json => context.print_json_with_warnings(&report, &report.warnings),
        Some(version) => {
            context.say(message!("network-restationed", version = version, changed = changed, left = left))
        }
        None if changed > 0 => context.say(message!("network-restation-dry-run", changed = changed, left = left)),
        None => context.say(message!("network-restation-nothing", left = left)),
    }
}
