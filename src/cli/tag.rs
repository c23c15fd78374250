//! `roadledger tag`.

use serde_json::json;

use super::Context;
use crate::message::Result;

#[derive(clap::Args)]
pub(super) struct Args {
    name: String,
    #[arg(value_name = "REV")]
    revision: Option<String>,
}

pub(super) fn run(Args { name, revision }: Args, context: &mut Context) -> Result<()> {
    let (version, is_edited) = context.write("Tagging", false, |store| {
        let version = store.resolve(revision.as_deref())?;
        store.add_tag(name.trim(), version)?;
        Ok((version, revision.is_none() && store.seems_edited()?))
    })?;
    super::terminal::warn(is_edited.then_some("the layers have uncommitted edits, which the tag does not cover"));
    context
        .print(&json!({"tag": name.trim(), "version": version}), format!("Version {version} is \"{}\".", name.trim()))
}
