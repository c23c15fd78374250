//! `roadledger import` reads files into the ledger as one version, and makes the ledger if there is none. It prints
//! what it read and what changed in each class, and `derive` prints its result in the same way.

use std::path::PathBuf;

use serde_json::json;

use super::arguments::{ResolveArgs, SignatureArgs, expand_wildcards};
use super::{Context, changes};
use crate::message::Argument;
use crate::{Error, ImportOptions, ImportReport, Ledger, Result};

#[derive(clap::Args)]
pub(super) struct Args {
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    #[arg(long)]
    crs: Option<String>,
    #[arg(long, value_name = "NAME")]
    dataset: Option<String>,
    #[arg(long, value_name = "NAME", allow_hyphen_values = true)]
    figure: Option<String>,
    #[arg(long, value_name = "NAME")]
    class: Option<String>,
    #[arg(long, value_name = "ROLE=HEADING", value_parser = role_and_heading)]
    column: Vec<(String, String)>,
    #[arg(long, value_name = "NAME", allow_hyphen_values = true)]
    sheet: Option<String>,
    #[arg(long, value_name = "LENT")]
    base: Option<PathBuf>,
    #[command(flatten)]
    resolve: ResolveArgs,
    #[arg(long, conflicts_with_all = ["base", "resolve"])]
    replace: bool,
    #[arg(long)]
    supersede: bool,
    #[arg(long, value_name = "DATE", requires = "supersede")]
    on: Option<String>,
    #[command(flatten)]
    signature: SignatureArgs,
    #[arg(long)]
    dry_run: bool,
}

fn role_and_heading(text: &str) -> Result<(String, String)> {
    let parts = text.split_once(['=', '＝']).map(|(role, heading)| (role.trim().to_owned(), heading.trim().to_owned()));
    parts.ok_or_else(|| Error::usage(message!("cli-not-a-column")).next(message!("cli-not-a-column-next")))
}

pub(super) fn run(args: Args, context: &mut Context) -> Result<()> {
    let Args {
        paths,
        crs,
        dataset,
        figure,
        class,
        column,
        sheet,
        base,
        resolve,
        replace,
        supersede,
        on,
        signature: SignatureArgs { message, author },
        dry_run,
    } = args;
    let is_new = !context.ledger.exists() && base.is_none();
    let options = ImportOptions {
        crs,
        dataset,
        figure,
        class,
        columns: column,
        sheet,
        author,
        message,
        base,
        resolutions: resolve.into(),
        replace,
        supersede,
        on,
        dry_run,
    };
    let paths = expand_wildcards(paths)?;
    let report = match is_new {
        true => Ledger::create_from_files(&context.ledger, paths, &context.settings, &options)?,
        false => context.open()?.import_all(paths, &options)?,
    };
    if is_new && !dry_run && !context.json {
        context.say(match context.open()?.crs()? {
            Some(crs) => message!("cli-import-made-ledger", ledger = &context.ledger, crs = crs.name()),
            None => message!("cli-import-made-empty-ledger", ledger = &context.ledger),
        })?;
    }
    print(&report, dry_run, context)
}

/// Prints what an import, or a command that works like one, did.
pub(super) fn print(report: &ImportReport, dry_run: bool, context: &mut Context) -> Result<()> {
    let ImportReport { version, added, changed, removed, kept, warning_messages, classes, inputs, .. } = report;
    context.warn(warning_messages);
    if context.json {
        return context.print_json(&json!({
            "version": version, "added": added, "changed": changed, "removed": removed, "kept": kept,
            "dry_run": dry_run, "classes": classes, "inputs": inputs, "warnings": context.texts(warning_messages),
        }));
    }
    for input in inputs {
        context.say(message!(
            "cli-import-read",
            file = &input.file,
            format = &input.format,
            dataset = &input.dataset
        ))?;
        for table in &input.tables {
            // A layer whose fields have the columns' own names needs no explaining.
            let told: Vec<_> =
                table.columns.iter().filter(|(role, heading)| !role.eq_ignore_ascii_case(heading)).collect();
            let roles = Argument::list(
                told.iter().map(|(role, heading)| message!("cli-import-role", role = *role, heading = *heading)),
            );
            let class = context.class_name(&table.class);
            match &table.sheet {
                Some(sheet) if told.is_empty() => {
                    context.say(message!("cli-import-sheet", sheet = sheet, class = class))?
                }
                Some(sheet) => {
                    context.say(message!("cli-import-sheet-roles", sheet = sheet, class = class, roles = roles))?
                }
                None if told.is_empty() => {}
                None => context.say(message!("cli-import-roles", class = class, roles = roles))?,
            }
        }
    }
    changes::print_classes(classes, context)?;
    if *kept > 0 {
        context.say(message!("cli-import-kept", count = *kept))?;
    }
    let counts = message!("cli-counts", added = *added, changed = *changed, removed = *removed);
    context.say(match *version {
        Some(version) => message!("cli-version-recorded", version = version, counts = counts),
        None if report.has_changes => message!("cli-import-dry-run", counts = counts),
        None if *kept > 0 => message!("cli-import-nothing-new"),
        None => message!("cli-import-nothing-differs"),
    })
}
