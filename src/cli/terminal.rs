//! The warnings and errors that go to standard error, each behind a coloured label in the reader's language.
//!
//! Users' files can hold control characters, so everything that reaches a terminal goes through [`printable`].

use std::borrow::Cow;
use std::io::Write;

use clap::builder::styling::AnsiColor;

use crate::{Error, Language};

/// Text with nothing in it that a terminal would act on.
pub(super) fn printable(text: &str) -> Cow<'_, str> {
    if text.contains(char::is_control) { text.replace(char::is_control, " ").into() } else { text.into() }
}

/// `anstream` drops the colour off a terminal and under `NO_COLOR`.
fn say(label: &str, colour: AnsiColor, text: &str) {
    let (style, lines) = (colour.on_default().bold(), text.lines().map(printable).collect::<Vec<_>>());
    // There is nowhere left to report that standard error is closed.
    writeln!(anstream::stderr(), "{style}{label}:{style:#} {}", lines.join("\n")).ok();
}

pub(super) fn warning(text: &str, language: Language) {
    say(&message!("cli-label-warning").text(language), AnsiColor::Yellow, text);
}

/// Prints the cause of a failure, and the next step if it has one.
pub(super) fn error(error: &Error, language: Language) {
    say(&message!("cli-label-error").text(language), AnsiColor::Red, &error.text(language));
    if let Some(advice) = error.advice() {
        say(&message!("cli-label-next").text(language), AnsiColor::Cyan, &advice.text(language));
    }
}
