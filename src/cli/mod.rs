//! The command line: one file for each command. Nothing else prints, draws progress or picks an exit code.

mod arguments;
mod catalogue;
mod changes;
mod check;
mod clone;
mod commit;
mod completions;
mod context;
mod derive;
mod diff;
mod export;
mod import;
mod info;
mod init;
mod language;
mod locate;
mod log;
mod out;
mod progress;
mod query;
mod report;
mod restore;
mod revert;
mod status;
mod sync;
mod table;
mod tag;
mod terminal;
mod verify;

use std::path::PathBuf;
use std::process::ExitCode;

use clap::{Parser, Subcommand};
use context::Context;
use out::Out;
use serde_json::json;

use crate::{Error, ErrorKind, Language, Result};

/// Keeps a road office's designs, completion plans and base data in one GeoPackage that remembers every version.
#[derive(Parser)]
#[command(
    name = "roadledger",
    version,
    after_help = "Example:
  roadledger import design.xml
  roadledger locate No.17+5
  roadledger export view.html

Exit codes: 0 done, 1 errors found, 2 wrong usage, 3 an input cannot be used, 4 stopped to protect work,
5 the disk or the hub failed."
)]
struct Cli {
    /// The ledger file
    #[arg(long, global = true, value_name = "FILE", env = "ROADLEDGER_FILE", hide_env_values = true, default_value = "ledger.gpkg", help_heading = EVERY_COMMAND)]
    ledger: PathBuf,
    /// Print the result as one JSON document
    #[arg(long, global = true, help_heading = EVERY_COMMAND)]
    json: bool,
    /// Your own class table, in place of the built-in one
    #[arg(long, global = true, value_name = "FILE", help_heading = EVERY_COMMAND)]
    catalogue: Option<PathBuf>,
    /// The language of messages [default: $ROADLEDGER_LANG, else the system's]
    #[arg(long, global = true, value_name = "ja|en", value_parser = str::parse::<Language>, help_heading = EVERY_COMMAND)]
    lang: Option<Language>,
    #[command(subcommand)]
    command: Command,
}

const EVERY_COMMAND: &str = "Options of every command";

#[derive(Subcommand)]
enum Command {
    Init(init::Args),
    Import(import::Args),
    Info(info::Args),
    Query(query::Args),
    Locate(locate::Args),
    Export(export::Args),
    Status(status::Args),
    Diff(diff::Args),
    Commit(commit::Args),
    Restore(restore::Args),
    Log(log::Args),
    Tag(tag::Args),
    Revert(revert::Args),
    Verify(verify::Args),
    Clone(clone::Args),
    /// Take the hub's new versions, put yours on top, and send them
    #[command(after_help = "Example:\n  roadledger sync \\\\nas\\roads\\hub")]
    Sync(sync::Args),
    /// Take the hub's new versions and put yours on top, without sending
    #[command(after_help = "Example:\n  roadledger pull --resolve theirs")]
    Pull(sync::Args),
    /// Send your versions, if the hub has none that you lack
    #[command(after_help = "Example:\n  roadledger push")]
    Push(sync::PushArgs),
    Check(check::Args),
    Derive(derive::Args),
    Report(report::Args),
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
    let thread = std::thread::Builder::new().stack_size(16 << 20).spawn(|| run_parsed(Cli::parse()));
    thread.map_or(ExitCode::from(5), |thread| thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
}

fn run_parsed(Cli { ledger, json, catalogue, lang, command }: Cli) -> ExitCode {
    let (language, mut out) = (language::chosen(lang, json), Out::new());
    let result = Context::new(ledger, json, language, catalogue.as_deref(), &mut out).and_then(|mut context| {
        let result = dispatch(command, &mut context);
        if let Err(error) = &result
            && !json
        {
            changes::print_conflicts(&mut context, error.conflicts()).ok();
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
            "version": null, "added": 0, "changed": 0, "removed": 0, "pulled": 0, "pushed": 0, "warnings": [],
            "conflicts": conflicts, "error": details,
        }),
    }
}

fn dispatch(command: Command, context: &mut Context) -> Result<Outcome> {
    match command {
        Command::Check(args) => return check::run(args, context),
        Command::Verify(args) => return verify::run(args, context),
        Command::Init(args) => init::run(args, context),
        Command::Import(args) => import::run(args, context),
        Command::Info(args) => info::run(args, context),
        Command::Query(args) => query::run(args, context),
        Command::Locate(args) => locate::run(args, context),
        Command::Export(args) => export::run(args, context),
        Command::Status(args) => status::run(args, context),
        Command::Diff(args) => diff::run(args, context),
        Command::Commit(args) => commit::run(args, context),
        Command::Restore(args) => restore::run(args, context),
        Command::Log(args) => log::run(args, context),
        Command::Tag(args) => tag::run(args, context),
        Command::Revert(args) => revert::run(args, context),
        Command::Clone(args) => clone::run(args, context),
        Command::Sync(args) => sync::sync(args, context),
        Command::Pull(args) => sync::pull(args, context),
        Command::Push(args) => sync::push(args, context),
        Command::Derive(args) => derive::run(args, context),
        Command::Report(args) => report::run(args, context),
        Command::Catalogue(args) => catalogue::run(args, context),
        Command::Completions(args) => completions::run(args, context),
    }
    .map(|()| Outcome::Done)
}
