//! The Fluent files of `messages/`, built into the program.
//!
//! An id starts with the name of its file, and a file is parsed only when one of its messages is needed, so a short
//! command does not pay for the words of all the others.

use std::sync::OnceLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};

use super::{Argument, Language};

/// The messages on one subject, in one language.
struct File {
    source: &'static str,
    bundle: OnceLock<FluentBundle<FluentResource>>,
}

macro_rules! files {
    ($($topic:literal),+ $(,)?) => {
        const TOPICS: &[&str] = &[$($topic),+];
        static ENGLISH: [File; TOPICS.len()] = [$(File::new(include_str!(concat!("../../messages/en/", $topic, ".ftl")))),+];
        static JAPANESE: [File; TOPICS.len()] = [$(File::new(include_str!(concat!("../../messages/ja/", $topic, ".ftl")))),+];
    };
}

files![
    "api",
    "check",
    "class",
    "cli",
    "design",
    "documents",
    "file",
    "frame",
    "gis",
    "help",
    "import",
    "inspection",
    "jpgis",
    "landxml",
    "ledger",
    "model",
    "network",
    "plan",
    "report",
    "road",
    "roadgm",
    "statutory",
    "sxf",
    "sync",
    "system",
    "table",
    "view",
];

impl File {
    const fn new(source: &'static str) -> Self {
        Self { source, bundle: OnceLock::new() }
    }

    fn bundle(&self, language: Language) -> &FluentBundle<FluentResource> {
        self.bundle.get_or_init(|| {
            let mut bundle = FluentBundle::new_concurrent(language.code().parse().into_iter().collect());
            // The invisible marks that Fluent puts around arguments would be copied along with a uid or a path.
            bundle.set_use_isolating(false);
            // `tests/messages.rs` shows that every file parses whole.
            let resource = FluentResource::try_new(self.source.to_owned()).unwrap_or_else(|(readable, _)| readable);
            bundle.add_resource_overriding(resource);
            bundle
        })
    }
}

/// The id of every message. In Fluent, only the line that begins a message starts with a letter.
pub(super) fn ids() -> impl Iterator<Item = &'static str> {
    let lines = ENGLISH.iter().flat_map(|file| file.source.lines());
    lines
        .filter(|line| line.starts_with(char::is_alphabetic))
        .filter_map(|line| Some(line.split_once('=')?.0.trim_end()))
}

/// Returns `None` for an id that no file has.
pub(super) fn text(language: Language, id: &str, arguments: &[(&'static str, Argument)]) -> Option<String> {
    let (topic, _) = id.split_once('-')?;
    let files = match language {
        Language::English => &ENGLISH,
        Language::Japanese => &JAPANESE,
    };
    let bundle = files[TOPICS.iter().position(|known| *known == topic)?].bundle(language);
    let pattern = bundle.get_message(id)?.value()?;
    let values: FluentArgs = arguments.iter().map(|(name, argument)| (*name, value(argument, language))).collect();
    Some(bundle.format_pattern(pattern, Some(&values), &mut Vec::new()).into_owned())
}

fn value(argument: &Argument, language: Language) -> FluentValue<'_> {
    match argument {
        // Fluent holds a number as an `f64`, which would round a larger one.
        Argument::Integer(number) if number.unsigned_abs() < 1 << 53 => (*number as f64).into(),
        other => other.text(language).into(),
    }
}
