//! The one error type: what kind of failure, where, why, and what to do next.

use std::panic::AssertUnwindSafe;
use std::path::Path;
use std::sync::{Arc, OnceLock};
use std::{fmt, io};

use super::{Argument, Conflict, Language, Message};

/// The result of anything that can fail.
pub type Result<T> = std::result::Result<T, Error>;

/// Who can put a failure right. Each kind is one exit code of the program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The request makes no sense (exit 2).
    Usage,
    /// A file, station, route or version cannot be used (exit 3).
    Input,
    /// Going on would destroy work (exit 4).
    Protected,
    /// The disk or the hub failed, or the ledger stayed locked (exit 5).
    System,
}

/// A failure. It prints in English as `file:line: cause`, and [`Error::next_step`] says what to do about it.
///
/// [`Error::text`] and [`Error::advice`] give the same in any language.
#[derive(Clone, Debug)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug)]
struct Details {
    kind: ErrorKind,
    message: Message,
    file: Option<String>,
    line: Option<u64>,
    advice: Option<Message>,
    /// [`Error::next_step`] lends its text, so the text has to live here.
    advice_in_english: OnceLock<String>,
    conflicts: Vec<Conflict>,
    is_of_database: bool,
    source: Option<Arc<Source>>,
}

/// The wrapper lets an [`Error`] cross `catch_unwind`. That is sound, since a source is only ever read.
type Source = AssertUnwindSafe<Box<dyn std::error::Error + Send + Sync>>;

impl Error {
    fn new(kind: ErrorKind, message: Message) -> Self {
        Self(Box::new(Details {
            kind,
            message,
            file: None,
            line: None,
            advice: None,
            advice_in_english: OnceLock::new(),
            conflicts: Vec::new(),
            is_of_database: false,
            source: None,
        }))
    }

    pub(crate) fn usage(message: Message) -> Self {
        Self::new(ErrorKind::Usage, message)
    }

    pub(crate) fn input(message: Message) -> Self {
        Self::new(ErrorKind::Input, message)
    }

    pub(crate) fn protected(message: Message) -> Self {
        Self::new(ErrorKind::Protected, message)
    }

    pub(crate) fn system(message: Message) -> Self {
        Self::new(ErrorKind::System, message)
    }

    /// Conflicts that the user has not settled.
    pub(crate) fn conflicting(conflicts: Vec<Conflict>) -> Self {
        let mut error = Self::protected(message!("system-conflicts", count = conflicts.len()))
            .next(message!("system-conflicts-next"));
        error.0.conflicts = conflicts;
        error
    }

    /// An input that the system could not open or read.
    pub(crate) fn unreadable(file: impl fmt::Display, error: io::Error) -> Self {
        Self::unreadable_because(file, Message::of_io(&error)).caused_by(error)
    }

    pub(crate) fn unreadable_because(file: impl fmt::Display, cause: Message) -> Self {
        // No name on Windows has a quotation mark. PowerShell 5.1 completes a folder with a backslash, which escapes the closing one.
        let next = match cfg!(windows) && file.to_string().contains('"') {
            true => message!("system-trailing-backslash-next"),
            false => message!("system-unreadable-next"),
        };
        Self::input(message!("system-unreadable", cause = cause)).in_file(file).next(next)
    }

    /// An output that the system could not create or write.
    pub(crate) fn unwritable(path: &Path, error: io::Error) -> Self {
        let cause = if super::is_held(path) { message!("system-in-use") } else { Message::of_io(&error) };
        Self::unwritable_because(path, cause).caused_by(error)
    }

    pub(crate) fn unwritable_because(path: &Path, cause: Message) -> Self {
        Self::system(message!("system-unwritable", cause = cause))
            .in_file(path.display())
            .next(message!("system-unwritable-next"))
    }

    /// Keeps the failure of the system or of another library, for [`std::error::Error::source`].
    pub(crate) fn caused_by(mut self, source: impl std::error::Error + Send + Sync + 'static) -> Self {
        self.0.source = Some(Arc::new(AssertUnwindSafe(Box::new(source))));
        self
    }

    /// Names the file, unless a more exact place is already known.
    pub(crate) fn in_file(mut self, file: impl fmt::Display) -> Self {
        self.0.file.get_or_insert_with(|| file.to_string());
        self
    }

    /// Marks a failure of the open database, whose name is not known here.
    pub(crate) fn of_database(mut self) -> Self {
        self.0.is_of_database = true;
        self
    }

    /// Names the file, if this is a failure of the open database.
    pub(crate) fn in_database(self, file: impl fmt::Display) -> Self {
        if self.0.is_of_database { self.in_file(file) } else { self }
    }

    /// Names the line, counted from 1, unless one is already known.
    pub(crate) fn at_line(mut self, line: impl Into<u64>) -> Self {
        self.0.line.get_or_insert(line.into());
        self
    }

    /// Puts what was being read in front of the cause, such as `alignment "A"`.
    pub(crate) fn about(mut self, subject: impl Into<Argument>) -> Self {
        self.0.message = self.0.message.about(subject);
        self
    }

    /// Says what to do next, unless more exact advice is already there.
    pub(crate) fn next(mut self, step: Message) -> Self {
        self.0.advice.get_or_insert(step);
        self
    }

    /// The kind of failure.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// Names the cause, such as `system-unreadable`. It is the same in every language.
    pub fn id(&self) -> &'static str {
        self.0.message.id()
    }

    /// The cause, without the file and the line.
    pub fn message(&self) -> &Message {
        &self.0.message
    }

    /// What the user can do about it.
    pub fn advice(&self) -> Option<&Message> {
        self.0.advice.as_ref()
    }

    /// [`Error::advice`] in English.
    pub fn next_step(&self) -> Option<&str> {
        self.advice().map(|advice| self.0.advice_in_english.get_or_init(|| advice.text(Language::English)).as_str())
    }

    /// The file at fault.
    pub fn file(&self) -> Option<&str> {
        self.0.file.as_deref()
    }

    /// The line of that file, counted from 1.
    pub fn line(&self) -> Option<u64> {
        self.0.line
    }

    /// The conflicts that stopped a merge. It is empty for any other failure.
    pub fn conflicts(&self) -> &[Conflict] {
        &self.0.conflicts
    }

    /// The file, the line and the cause, in one line of text.
    pub fn text(&self, language: Language) -> String {
        self.located().text(language)
    }

    /// The cause with its file and line in front.
    pub(crate) fn located(&self) -> Message {
        let message = self.0.message.clone();
        match (self.file(), self.line()) {
            (Some(file), Some(line)) => message.about(format!("{file}:{line}")),
            (Some(file), None) => message.about(file),
            (None, Some(line)) => message!("frame-at-line", line = line, message = message),
            (None, None) => message,
        }
    }

    /// [`Error::located`] followed by the advice, for a failure that is shown as a warning or a finding.
    pub(crate) fn with_advice(&self) -> Message {
        match self.advice() {
            Some(advice) => message!("frame-with-advice", message = self.located(), advice = advice),
            None => self.located(),
        }
    }

    /// The cause in English.
    #[cfg(test)]
    pub(crate) fn cause(&self) -> String {
        self.0.message.text(Language::English)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text(Language::English))
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        self.0.source.as_ref().map(|source| &*source.0 as _)
    }
}
