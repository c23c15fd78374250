//! The command line: arguments in, text or JSON out. Nothing else prints, draws progress or picks an exit code.
//!
//! Each command has a file with its arguments and a `run` that calls the library, and uses only what the library
//! exports. The arguments carry no doc comments, since clap would take them for help: that is in `messages/*/help.ftl`.

mod arguments;
mod ascii_json;
mod attach;
mod catalogue;
mod changes;
mod check;
mod clone;
mod commit;
mod completions;
mod context;
mod crs;
mod derive;
mod diff;
mod export;
mod extract;
mod help;
mod import;
mod info;
mod init;
mod inspections;
mod language;
mod locate;
mod log;
mod out;
mod overlay;
mod progress;
mod query;
mod report;
mod restation;
mod restore;
mod revert;
mod status;
mod sync;
mod table;
mod tag;
mod terminal;
mod totals;
mod usage;
mod verify;

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Parser, Subcommand};
use context::Context;
use out::Out;
use serde_json::json;

use crate::{Error, ErrorKind, Language, Result};

#[derive(Parser)]
#[command(name = "roadledger", bin_name = "roadledger", version)]
struct Cli {
    #[arg(
        long,
        global = true,
        value_name = "FILE",
        env = "ROADLEDGER_FILE",
        default_value = "ledger.gpkg",
        help_heading = "global"
    )]
    ledger: PathBuf,
    #[arg(long, global = true, help_heading = "global")]
    json: bool,
    #[arg(long, global = true, value_name = "FILE", help_heading = "global")]
    catalogue: Option<PathBuf>,
    #[arg(long, global = true, value_name = "ja|en", value_parser = str::parse::<Language>, help_heading = "global")]
    lang: Option<Language>,
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Init(init::Args),
    Import(import::Args),
    Info(info::Args),
    Query(query::Args),
    Locate(locate::Args),
    Export(export::Args),
    Attach(attach::Args),
    Extract(extract::Args),
    Status(status::Args),
    Diff(diff::Args),
    Commit(commit::Args),
    Restore(restore::Args),
    Log(log::Args),
    Tag(tag::Args),
    Revert(revert::Args),
    Crs(crs::Args),
    Verify(verify::Args),
    Clone(clone::Args),
    Sync(sync::Args),
    Pull(sync::Args),
    Push(sync::PushArgs),
    Check(check::Args),
    Derive(derive::Args),
    Report(report::Args),
    Totals(totals::Args),
    Inspections(inspections::Args),
    Overlay(overlay::Args),
    Restation(restation::Args),
    Catalogue(catalogue::Args),
    Completions(completions::Args),
}

/// How a command that ran to its end came out.
#[derive(Clone, Copy, PartialEq)]
enum Outcome {
    Done,
    FoundErrors,
}

/// The program. It is public only for `main`, and is not part of what the library promises.
pub fn run() -> ExitCode {
    // The main thread's stack is only 1 MiB on Windows.
    let thread = std::thread::Builder::new().stack_size(16 << 20).spawn(parse_and_run);
    thread.map_or(ExitCode::from(5), |thread| thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
}

fn parse_and_run() -> ExitCode {
    let words: Vec<OsString> = std::env::args_os().collect();
    match Cli::try_parse_from(&words) {
        Ok(cli) => run_parsed(cli),
        Err(stop) => {
            let language = language::of_words(&words);
            match usage::error(&stop, &words) {
                Some(error) => exit_code(Err(error), language),
                None => help::print(&words, language),
            }
        }
    }
}

fn run_parsed(Cli { ledger, json, catalogue, lang, command }: Cli) -> ExitCode {
    let (language, mut out) = (language::chosen(lang, json), Out::new());
    if json {
        out.expect_json();
    }
    let result = Context::new(ledger, json, language, catalogue.as_deref(), &mut out).and_then(|mut context| {
        let result = dispatch(command, &mut context);
        if let Err(error) = &result
            && !json
        {
            changes::print_conflicts(error.conflicts(), &mut context).ok();
        }
        result
    });
    if let Err(error) = &result
        && json
        && error.kind() != ErrorKind::Usage
    {
        // If this cannot be printed, standard error still tells of the failure.
        out.fail_with(&failure_as_json(error, language)).ok();
    }
    let result = match (out.finish(), result) {
        (_, Err(error)) if error.kind() != ErrorKind::System => Err(error),
        // Whoever closed the pipe has read enough.
        (Err(_), result) if out.is_closed() => result.or(Ok(Outcome::Done)),
        (flushed, result) => result.and_then(|outcome| flushed.map(|()| outcome).map_err(Error::from)),
    };
    exit_code(result, language)
}

/// Prints the failure, if it is one.
fn exit_code(result: Result<Outcome>, language: Language) -> ExitCode {
    ExitCode::from(match result.inspect_err(|error| terminal::error(error, language)).map_err(|error| error.kind()) {
        Ok(Outcome::Done) => 0,
        Ok(Outcome::FoundErrors) => 1,
        Err(ErrorKind::Usage) => 2,
        Err(ErrorKind::Input) => 3,
        Err(ErrorKind::Protected) => 4,
        Err(ErrorKind::System) => 5,
    })
}

fn failure_as_json(error: &Error, language: Language) -> serde_json::Value {
    let details = json!({
        "id": error.id(), "message": error.message().text(language),
        "next": error.advice().map(|advice| advice.text(language)), "file": error.file(), "line": error.line(),
    });
    match error.conflicts() {
        [] => json!({ "error": details }),
        // The keys of every command that can conflict, saying that nothing was done.
        conflicts => json!({
            "version": null, "added": 0, "changed": 0, "removed": 0, "kept": 0, "pulled": 0, "pushed": 0, "warnings": [],
            "conflicts": conflicts, "error": details,
        }),
    }
}

fn dispatch(command: Command, context: &mut Context) -> Result<Outcome> {
    match command {
        Command::Check(args) => return check::run(args, context),
        Command::Verify(args) => return verify::run(args, context),
        Command::Extract(args) => return extract::run(args, context),
        Command::Init(args) => init::run(args, context),
        Command::Import(args) => import::run(args, context),
        Command::Info(args) => info::run(args, context),
        Command::Query(args) => query::run(args, context),
        Command::Locate(args) => locate::run(args, context),
        Command::Export(args) => export::run(args, context),
        Command::Attach(args) => attach::run(args, context),
        Command::Status(args) => status::run(args, context),
        Command::Diff(args) => diff::run(args, context),
        Command::Commit(args) => commit::run(args, context),
        Command::Restore(args) => restore::run(args, context),
        Command::Log(args) => log::run(args, context),
        Command::Tag(args) => tag::run(args, context),
        Command::Revert(args) => revert::run(args, context),
        Command::Crs(args) => crs::run(args, context),
        Command::Clone(args) => clone::run(args, context),
        Command::Sync(args) => sync::sync(args, context),
        Command::Pull(args) => sync::pull(args, context),
        Command::Push(args) => sync::push(args, context),
        Command::Derive(args) => derive::run(args, context),
        Command::Report(args) => report::run(args, context),
        Command::Totals(args) => totals::run(args, context),
        Command::Inspections(args) => inspections::run(args, context),
        Command::Overlay(args) => overlay::run(args, context),
        Command::Restation(args) => restation::run(args, context),
        Command::Catalogue(args) => catalogue::run(args, context),
        Command::Completions(args) => completions::run(args, context),
    }
    .map(|()| Outcome::Done)
}
