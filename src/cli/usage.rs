//! Turns clap's errors into our own, so that a mistyped command line is answered in the reader's language.
//!
//! clap's wording is English only, but each of its errors also has a kind and the arguments concerned. Those choose
//! the message and fill its gaps.

use std::error::Error as _;
use std::ffi::OsString;

use clap::CommandFactory;
use clap::error::{ContextKind, ContextValue, ErrorKind};

use super::Cli;
use crate::message::Argument;
use crate::{Error, Message};

/// Returns `None` if clap stopped only to show help or the version.
pub(super) fn error(stop: &clap::Error, words: &[OsString]) -> Option<Error> {
    let refusal = stop.source().and_then(|source| source.downcast_ref::<Error>());
    let cause = cause(stop, refusal)?;
    let advice = refusal.and_then(Error::advice).cloned().unwrap_or_else(|| advice(stop, &command_named_in(words)));
    Some(Error::usage(cause).next(advice))
}

/// `refusal` is what one of our own value parsers said.
fn cause(stop: &clap::Error, refusal: Option<&Error>) -> Option<Message> {
    let first = |kind| names(stop, kind).first().copied().unwrap_or_default();
    let (argument, value) = (first(ContextKind::InvalidArg), first(ContextKind::InvalidValue));
    Some(match stop.kind() {
        ErrorKind::DisplayHelp | ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand | ErrorKind::DisplayVersion => {
            return None;
        }
        ErrorKind::MissingSubcommand => message!("cli-no-command"),
        ErrorKind::InvalidSubcommand => message!("cli-unknown-command", name = first(ContextKind::InvalidSubcommand)),
        ErrorKind::UnknownArgument => message!("cli-unexpected-argument", argument = argument),
        ErrorKind::InvalidValue | ErrorKind::ValueValidation => match refusal.map(Error::message) {
            Some(cause) => message!("cli-refused-value", value = value, argument = argument, cause = cause),
            None if value.is_empty() => message!("cli-missing-value", argument = argument),
            None => message!("cli-invalid-value", value = value, argument = argument),
        },
        ErrorKind::TooManyValues => message!("cli-surplus-value", argument = argument, value = value),
        ErrorKind::MissingRequiredArgument => {
            message!("cli-missing-arguments", arguments = Argument::list(names(stop, ContextKind::InvalidArg)))
        }
        ErrorKind::ArgumentConflict => match names(stop, ContextKind::PriorArg) {
            others if others == [argument] => message!("cli-repeated-argument", argument = argument),
            others if others.is_empty() => message!("cli-bad-command-line"),
            others => message!("cli-conflicting-arguments", argument = argument, others = Argument::list(others)),
        },
        ErrorKind::InvalidUtf8 => message!("cli-argument-not-unicode"),
        _ => message!("cli-bad-command-line"),
    })
}

fn advice(stop: &clap::Error, command: &str) -> Message {
    // clap lists the likeliest last.
    let similar = [ContextKind::SuggestedSubcommand, ContextKind::SuggestedArg, ContextKind::SuggestedValue]
        .into_iter()
        .find_map(|kind| names(stop, kind).pop());
    let values = names(stop, ContextKind::ValidValue);
    let may_be_a_value = stop.kind() == ErrorKind::UnknownArgument
        && names(stop, ContextKind::InvalidArg).iter().any(|word| word.starts_with('-') && !word.starts_with("--"))
        && stop.get(ContextKind::Suggested).is_some();
    match similar {
        Some(name) => message!("cli-usage-similar-next", name = name),
        None if !values.is_empty() => message!("cli-usage-values-next", values = Argument::list(values)),
        None if may_be_a_value => message!("cli-unexpected-argument-dash-next", command = command),
        None => message!("cli-usage-next", command = command),
    }
}

fn names(stop: &clap::Error, kind: ContextKind) -> Vec<&str> {
    match stop.get(kind) {
        Some(ContextValue::String(name)) => vec![name],
        Some(ContextValue::Strings(names)) => names.iter().map(String::as_str).collect(),
        _ => Vec::new(),
    }
}

/// `roadledger query` if one of the words is that command, and else `roadledger`.
fn command_named_in(words: &[OsString]) -> String {
    let program = Cli::command();
    let command = words.iter().skip(1).find_map(|word| program.find_subcommand(word));
    command.map_or_else(|| program.to_string(), |command| format!("{program} {command}"))
}
