//! What was assumed or left out, gathered for the caller to show.

use rustc_hash::FxHashMap;

/// Warnings in the order they arose. Repeats of one kind are counted, so a million faults stay one line.
#[derive(Clone, Debug, Default)]
pub(crate) struct Warnings {
    entries: Vec<Entry>,
    by_text: FxHashMap<String, usize>,
}

#[derive(Clone, Debug)]
struct Entry {
    text: String,
    count: u64,
    examples: Vec<String>,
}

const EXAMPLES_KEPT: usize = 3;

impl Warnings {
    /// Says something once, however often it is raised.
    pub fn note(&mut self, text: impl AsRef<str>) {
        self.entry(text.as_ref());
    }

    /// Counts cases of one kind: `left out: Parcel elements (12)`.
    pub fn count(&mut self, text: impl AsRef<str>, cases: u64) {
        if cases > 0 {
            self.entry(text.as_ref()).count += cases;
        }
    }

    /// Counts one case and names the first few: `rings were reversed (40: A, B, C …)`.
    pub fn case(&mut self, text: impl AsRef<str>, example: impl FnOnce() -> String) {
        let entry = self.entry(text.as_ref());
        entry.count += 1;
        if entry.examples.len() < EXAMPLES_KEPT {
            entry.examples.push(example());
        }
    }

    /// Takes over the warnings about one file, with its name in front.
    pub fn absorb(&mut self, file: &str, other: Warnings) {
        for line in other.lines() {
            self.note(format!("{file}: {line}"));
        }
    }

    pub fn lines(&self) -> Vec<String> {
        self.entries.iter().map(Entry::line).collect()
    }

    fn entry(&mut self, text: &str) -> &mut Entry {
        let index = self.by_text.get(text).copied().unwrap_or_else(|| {
            self.by_text.insert(text.to_owned(), self.entries.len());
            self.entries.push(Entry { text: text.to_owned(), count: 0, examples: Vec::new() });
            self.entries.len() - 1
        });
        &mut self.entries[index]
    }
}

impl Entry {
    fn line(&self) -> String {
        let Self { text, count, examples } = self;
        let more = if *count > examples.len() as u64 { " …" } else { "" };
        match (count, examples.as_slice()) {
            (0, _) => text.clone(),
            (_, []) => format!("{text} ({count})"),
            (1, [example]) => format!("{text} ({example})"),
            _ => format!("{text} ({count}: {}{more})", examples.join(", ")),
        }
    }
}
