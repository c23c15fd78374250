//! Chooses the language: `--lang`, else `$ROADLEDGER_LANG`, else the system's.
//!
//! Help and the errors of the command line need it before the arguments have been parsed, so it can also be read
//! from the raw words.

use std::ffi::OsString;

use crate::Language;

/// With `--json` the system's language is ignored, so that a program gets the same text on every machine.
pub(super) fn chosen(flag: Option<Language>, json: bool) -> Language {
    let from_variable = || {
        let name = std::env::var("ROADLEDGER_LANG").ok().filter(|name| !name.trim().is_empty())?;
        // As with the system's language, one that the program does not speak means English.
        Some(name.parse().unwrap_or(Language::English))
    };
    flag.or_else(from_variable).unwrap_or_else(|| if json { Language::English } else { Language::of_system() })
}

/// The language for a command line that could not be parsed, or that asks for help.
pub(super) fn of_words(words: &[OsString]) -> Language {
    let words: Vec<_> = words.iter().map(|word| word.to_string_lossy()).take_while(|word| word != "--").collect();
    let mut values = words.iter().enumerate().filter_map(|(index, word)| match &**word {
        "--lang" => words.get(index + 1).map(|value| &**value),
        word => word.strip_prefix("--lang="),
    });
    chosen(values.next_back().and_then(|value| value.parse().ok()), words.iter().any(|word| word == "--json"))
}
