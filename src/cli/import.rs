//! `roadledger import`.

use std::path::PathBuf;

use serde_json::json;

use super::arguments::{ResolveArgs, SignatureArgs, expand_wildcards, parsed};
use super::{Context, changes, terminal};
use crate::ledger::{Counts, ImportRequest, Imported, Store};
use crate::message::Result;
use crate::model::Crs;

/// Import files, zips or folders as one version, making the ledger if there is none
#[derive(clap::Args)]
#[command(after_help = "Examples:
  roadledger import design.xml -m 詳細設計
  roadledger import PLAN.P21 --crs 9
  roadledger import RETURNED.P21 --base LENT.P21")]
pub(super) struct Args {
    /// LandXML, RoadGM, SXF, JPGIS, GeoPackage, GeoJSON, CSV or Shapefile; * and ? work in any shell
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// The system of a new ledger, and of inputs that state none: 9, JGD2000/9, EPSG:6677 or local
    #[arg(long, value_parser = parsed::<Crs>)]
    crs: Option<Crs>,
    /// The dataset to make or to bring up to date [default: the file's stem]
    #[arg(long, value_name = "NAME")]
    dataset: Option<String>,
    /// The sub-figure to take from an SXF drawing that has several
    #[arg(long, value_name = "NAME", allow_hyphen_values = true)]
    figure: Option<String>,
    /// The export that was lent; only what has been changed since is applied
    #[arg(long, value_name = "LENT")]
    base: Option<PathBuf>,
    #[command(flatten)]
    resolve: ResolveArgs,
    #[command(flatten)]
    signature: SignatureArgs,
    /// Show what would change, and change nothing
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
