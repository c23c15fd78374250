//! The class table as library users see it: something to read, to save for editing, and to pass in
//! [`Settings`](super::Settings). Its contents stay private, so that the table can gain columns.

use std::fmt;
use std::io::Write;
use std::path::Path;

use super::Ledger;
use crate::formats::io::text;
use crate::formats::{Output, Source};
use crate::ledger::is_ledger;
use crate::message::Result;
use crate::road::catalogue;

/// The table of classes and their names in each format. The default is the built-in one.
///
/// ```
/// assert_eq!(roadledger::Catalogue::default().japanese_name("sidewalk"), Some("歩道部"));
/// ```
#[derive(Clone)]
pub struct Catalogue {
    pub(super) table: &'static catalogue::Catalogue,
}

impl Catalogue {
    /// Reads a table of your own, as `--catalogue` does. It stays in memory until the process ends, so read it once.
    ///
    /// # Errors
    ///
    /// Fails if the file cannot be read or breaks a rule of the table. The error names the line.
    pub fn read(path: impl AsRef<Path>) -> Result<Self> {
        let path = path.as_ref();
        let table = catalogue::Catalogue::parse(&text::read_to_string(&Source::file(path)?)?)
            .map_err(|error| error.in_file(path.display()))?;
        Ok(Self { table: Box::leak(Box::new(table)) })
    }

    /// The table as TOML, with its comments.
    pub fn text(&self) -> &str {
        self.table.text()
    }

    /// Writes [`Catalogue::text`] to a file, ready to edit.
    ///
    /// # Errors
    ///
    /// Fails if the file exists and `force` is not set. A ledger is never overwritten.
    pub fn save(&self, path: impl AsRef<Path>, force: bool) -> Result<()> {
        let mut output = Output::new(path.as_ref(), force, is_ledger)?;
        output.write_main(|out| Ok(out.write_all(self.text().as_bytes())?))?;
        output.finish()
    }

    /// The Japanese name of the class with this key, if the table has the class.
    pub fn japanese_name(&self, class: &str) -> Option<&str> {
        self.table.title(class)
    }

    /// The table, unless it is the default, which gives way to the one that a ledger remembers.
    pub(super) fn own_table(&self) -> Option<&'static catalogue::Catalogue> {
        Some(self.table).filter(|table| !std::ptr::eq(*table, catalogue::Catalogue::built_in()))
    }
}

impl Default for Catalogue {
    fn default() -> Self {
        Self { table: catalogue::Catalogue::built_in() }
    }
}

impl fmt::Debug for Catalogue {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Catalogue").finish_non_exhaustive()
    }
}

impl Ledger {
    /// The class table in use: the one that this ledger was opened with, else the one that it remembers.
    pub fn catalogue(&self) -> &Catalogue {
        &self.catalogue
    }
}
