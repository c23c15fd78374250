//! `roadledger import`.

use std::path::PathBuf;

use serde_json::json;

use super::arguments::{ResolveArgs, SignatureArgs, expand_wildcards};
use super::{Context, changes, terminal};
use crate::ledger::{Counts, ImportRequest, Imported, Store};
use crate::message::Result;
use crate::model::Crs;

#[derive(clap::Args)]
pub(super) struct Args {
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[arg(long, value_parser = str::parse::<Crs>)]
    crs: Option<Crs>,
    #[arg(long, value_name = "NAME")]
    dataset: Option<String>,
    #[arg(long, value_name = "NAME", allow_hyphen_values = true)]
    figure: Option<String>,
    #[arg(long, value_name = "LENT")]
    base: Option<PathBuf>,
    #[command(flatten)]
    resolve: ResolveArgs,
    #[command(flatten)]
    signature: SignatureArgs,
    #[arg(long)]
    dry_run: bool,
}

pub(super) fn run(args: Args, context: &mut Context) -> Result<()> {
    let request = ImportRequest {
        paths: &expand_wildcards(args.paths)?,
        crs: args.crs,
        dataset: args.dataset.as_deref(),
        figure: args.figure.as_deref(),
        base: args.base.as_deref(),
        resolutions: args.resolve.into(),
    };
    let is_new = !context.ledger.exists() && args.base.is_none();
    let store = if is_new {
        Store::create(&context.ledger, None)?.with_catalogue(context.catalogue)
    } else {
        context.store()?
    };
    let (imported, crs) = Context::write_to(store, "Importing", args.dry_run, |store| {
        Ok((store.import(&request, args.signature.signature())?, store.crs()?))
    })?;
    if is_new && !args.dry_run && !context.json {
        context.out.line(format!(
            "Made {}{}.",
            context.ledger.display(),
            crs.map(|crs| format!(", in {crs}")).unwrap_or_default()
        ))?;
    }
    print(&imported, args.dry_run, context)
}

/// Prints what an import, or a command that works like one, did.
pub(super) fn print(imported: &Imported, dry_run: bool, context: &mut Context) -> Result<()> {
    let Imported { recorded, inputs, classes, warnings } = imported;
    terminal::warn(warnings.lines());
    if context.json {
        let Counts { added, changed, removed } = recorded.counts;
        return context.print_json(&json!({
            "version": recorded.version.filter(|_| !dry_run), "added": added, "changed": changed, "removed": removed,
            "dry_run": dry_run, "classes": classes, "inputs": inputs, "warnings": warnings.lines(),
        }));
    }
    for input in inputs {
        context.out.line(format!("Read {} ({}) as the dataset \"{}\".", input.file, input.format, input.dataset))?;
    }
    changes::print_classes(classes, context)?;
    context.out.line(match recorded.version {
        Some(_) if dry_run => format!("Dry run, so nothing was recorded: {}.", changes::counts(recorded.counts)),
        _ => changes::recorded(*recorded, "Nothing differs, so there is no new version."),
    })
}
