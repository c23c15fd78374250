//! The one error type: what kind of failure, where, why, and what to do next.

use std::fmt;
use std::path::Path;

use super::Conflict;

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

/// A failure. It prints as `file:line: cause`; [`Error::next_step`] says what to do about it.
#[derive(Clone, Debug)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug)]
struct Details {
    kind: ErrorKind,
    cause: String,
    file: Option<String>,
    line: Option<u64>,
    next_step: Option<String>,
    conflicts: Vec<Conflict>,
    is_of_database: bool,
}

impl Error {
    fn new(kind: ErrorKind, cause: String) -> Self {
        Self(Box::new(Details {
            kind,
            cause,
            file: None,
            line: None,
            next_step: None,
            conflicts: Vec::new(),
            is_of_database: false,
        }))
    }

    pub(crate) fn usage(cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Usage, cause.into())
    }

    pub(crate) fn input(cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Input, cause.into())
    }

    pub(crate) fn protected(cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Protected, cause.into())
    }

    pub(crate) fn system(cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::System, cause.into())
    }

    /// Conflicts that the user has not settled.
    pub(crate) fn conflicting(conflicts: Vec<Conflict>) -> Self {
        let cause = format!("{}, so nothing was changed", super::names::counted(conflicts.len() as u64, "conflict"));
        let mut error = Self::protected(cause)
            .next("Run it again with --resolve ours or --resolve theirs, or with --resolve UID=ours for one feature.");
        error.0.conflicts = conflicts;
        error
    }

    /// An input that could not be opened or read.
    pub(crate) fn unreadable(file: impl fmt::Display, cause: impl fmt::Display) -> Self {
        Self::input(format!("cannot be read: {cause}"))
            .in_file(file)
            .next("Check the path, and that the file is whole and not in use.")
    }

    /// An output that could not be created or written.
    pub(crate) fn unwritable(path: &Path, cause: impl fmt::Display) -> Self {
        Self::system(format!("cannot be written: {cause}"))
            .in_file(path.display())
            .next("Check that the folder exists, has room, and that no other program holds the file.")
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
    pub(crate) fn about(mut self, subject: impl fmt::Display) -> Self {
        self.0.cause = format!("{subject}: {}", self.0.cause);
        self
    }

    /// Says what to do next, unless more exact advice is already there.
    pub(crate) fn next(mut self, step: impl Into<String>) -> Self {
        self.0.next_step.get_or_insert_with(|| step.into());
        self
    }

    /// The kind of failure.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// What the user can do about it.
    pub fn next_step(&self) -> Option<&str> {
        self.0.next_step.as_deref()
    }

    pub(crate) fn conflicts(&self) -> &[Conflict] {
        &self.0.conflicts
    }

    pub(crate) fn cause(&self) -> &str {
        &self.0.cause
    }

    pub(crate) fn file(&self) -> Option<&str> {
        self.0.file.as_deref()
    }

    pub(crate) fn line(&self) -> Option<u64> {
        self.0.line
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (&self.0.file, self.0.line) {
            (Some(file), Some(line)) => write!(f, "{file}:{line}: ")?,
            (Some(file), None) => write!(f, "{file}: ")?,
            (None, Some(line)) => write!(f, "line {line}: ")?,
            (None, None) => {}
        }
        f.write_str(&self.0.cause)
    }
}

impl std::error::Error for Error {}

// Meant for writing: a reader reports its file through `Error::unreadable`.
#[doc(hidden)]
impl From<std::io::Error> for Error {
    fn from(error: std::io::Error) -> Self {
        Self::system(error.to_string()).next("Check that the disk has room and can be written.")
    }
}
