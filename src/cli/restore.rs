//! `roadledger restore`.

use serde_json::json;

use super::{Context, arguments, changes};
use crate::ledger::{Counts, Restoring, Store};
use crate::message::Result;

#[derive(clap::Args)]
pub(super) struct Args {
    #[arg(value_name = "UID", conflicts_with_all = ["classes", "rebuild"])]
    uids: Vec<String>,
    #[arg(long = "class", value_name = "NAME", conflicts_with = "rebuild")]
    classes: Vec<String>,
    #[arg(long)]
    rebuild: bool,
}

pub(super) fn run(args: Args, context: &mut Context) -> Result<()> {
    let (version, discarded) =
        context.write("Restoring", false, |store| Ok((store.head()?, store.restore(&restoring(&args, store)?)?)))?;
    let Counts { added, changed, removed } = discarded.counts;
    if context.json {
        return context.print_json(&json!({"version": version, "added": added, "changed": changed, "removed": removed, "layers": discarded.layers}));
    }
    discarded.layers.iter().try_for_each(|layer| context.out.line(format!("Undone: {layer}")))?;
    context.out.line(match discarded.is_clean() {
        true if args.rebuild => format!("Built the layers of version {version} anew."),
        true => "There are no edits to discard.".to_owned(),
        false => format!("Discarded edits since version {version}: {}.", changes::counts(discarded.counts)),
    })
}

fn restoring(args: &Args, store: &Store) -> Result<Restoring> {
    if !args.uids.is_empty() {
        return args.uids.iter().map(|uid| arguments::uid(uid)).collect::<Result<_>>().map(Restoring::Features);
    }
    if !args.classes.is_empty() {
        let layers: Vec<_> = store.layers_at(store.head()?)?.into_values().chain(store.edited_layers()?).collect();
        return args
            .classes
            .iter()
            .map(|name| store.class_named(name, &layers))
            .collect::<Result<_>>()
            .map(Restoring::Classes);
    }
    Ok(if args.rebuild { Restoring::Rebuild } else { Restoring::All })
}
