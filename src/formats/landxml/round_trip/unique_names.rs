//! Makes names unique by numbering their repeats. An import needs that for the keys of features, and an export for the
//! names that other elements refer to.

use rustc_hash::{FxHashMap, FxHashSet};

/// The names that have been given out so far.
#[derive(Default)]
pub(crate) struct UniqueNames {
    taken: FxHashSet<String>,
    repeats: FxHashMap<String, u64>,
}

impl UniqueNames {
    pub fn is_taken(&self, name: &str) -> bool {
        self.taken.contains(name)
    }

    /// Returns the name if it is free, and otherwise the first free one of `name#2`, `name#3` and so on.
    pub fn claim(&mut self, name: &str) -> String {
        let mut unique = name.to_owned();
        while !self.taken.insert(unique.clone()) {
            let repeats = self.repeats.entry(name.to_owned()).or_insert(1);
            *repeats += 1;
            unique = format!("{name}#{repeats}");
        }
        unique
    }
}
