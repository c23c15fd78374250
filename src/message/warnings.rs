//! Collects what a command assumed or left out, for the caller to show when the command has ended.

use rustc_hash::FxHashMap;

use super::{Argument, Message};

/// Warnings in the order they arose. Repeats of one message are counted, so a million faults stay one line.
#[derive(Clone, Debug, Default)]
pub(crate) struct Warnings {
    entries: Vec<Entry>,
    index_of: FxHashMap<Message, usize>,
}

#[derive(Clone, Debug)]
struct Entry {
    message: Message,
    count: u64,
    examples: Vec<Argument>,
}

const EXAMPLES_SHOWN: usize = 3;
/// No example is named twice, and a million cases that are all alike need not each be put in words to learn that.
const CASES_LOOKED_AT: u64 = 1000;

impl Warnings {
    /// Says something once, however often it is raised.
    pub fn note(&mut self, message: Message) {
        self.entry(message);
    }

    /// Counts cases of one kind: `left out: Parcel elements (12)`.
    pub fn count(&mut self, message: Message, cases: u64) {
        if cases > 0 {
            self.entry(message).count += cases;
        }
    }

    /// Counts one case and names the first few: `rings were reversed (40: A, B, C …)`.
    pub fn case<T: Into<Argument>>(&mut self, message: Message, example: impl FnOnce() -> T) {
        let entry = self.entry(message);
        entry.count += 1;
        if entry.examples.len() < EXAMPLES_SHOWN && entry.count <= CASES_LOOKED_AT {
            let example = example().into();
            if !entry.examples.contains(&example) {
                entry.examples.push(example);
            }
        }
    }

    /// Takes over the warnings about one file, with its name in front.
    pub fn absorb(&mut self, file: &str, other: Warnings) {
        for message in other.messages() {
            self.note(message.about(file));
        }
    }

    /// One message for each warning, with its count and its examples.
    pub fn messages(&self) -> Vec<Message> {
        self.entries.iter().map(Entry::message).collect()
    }

    /// The warnings in English.
    #[cfg(test)]
    pub fn lines(&self) -> Vec<String> {
        self.messages().iter().map(|message| message.text(super::Language::English)).collect()
    }

    fn entry(&mut self, message: Message) -> &mut Entry {
        let index = *self.index_of.entry(message).or_insert_with_key(|message| {
            self.entries.push(Entry { message: message.clone(), count: 0, examples: Vec::new() });
            self.entries.len() - 1
        });
        &mut self.entries[index]
    }
}

impl Entry {
    fn message(&self) -> Message {
        let Self { message, count, examples } = self.clone();
        let shown = examples.len() as u64;
        let examples = Argument::List(examples);
        match (count, shown) {
            (0, _) => message,
            (_, 0) => message!("frame-counted", message = message, count = count),
            (1, _) => message!("frame-one-case", message = message, example = examples),
            _ if count == shown => message!("frame-all-cases", message = message, count = count, examples = examples),
            _ => message!("frame-first-cases", message = message, count = count, examples = examples),
        }
    }
}
