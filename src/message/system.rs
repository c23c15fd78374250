//! Puts the operating system's failures in the user's language. Its own words are English, or those of its locale.

use std::io;
use std::path::Path;

use super::{Error, Message};

/// Whether Windows refused a file because another program has it open, or has locked a part of it.
pub(crate) fn is_sharing_violation(error: &io::Error) -> bool {
    cfg!(windows) && matches!(error.raw_os_error(), Some(32 | 33))
}

/// Whether another program keeps everyone from writing to a file, as Excel does. A rename and SQLite both report that as a lack of
/// permission, and only opening the file tells the true cause.
pub(crate) fn is_held(path: &Path) -> bool {
    cfg!(windows)
        && std::fs::File::options().read(true).write(true).open(path).is_err_and(|it| is_sharing_violation(&it))
}

impl Message {
    /// Says why a file could not be opened, read or written.
    pub(crate) fn of_io(error: &io::Error) -> Self {
        use io::ErrorKind::*;
        // Our own decoders fail through `Read`, and so wrap their error in the system's type.
        if let Some(own) = error.get_ref().and_then(|inner| inner.downcast_ref::<Error>()) {
            return own.message().clone();
        }
        match error.kind() {
            _ if is_sharing_violation(error) => message!("system-in-use"),
            NotFound => message!("system-not-found"),
            PermissionDenied => message!("system-permission-denied"),
            AlreadyExists => message!("system-already-exists"),
            IsADirectory => message!("system-is-a-folder"),
            NotADirectory => message!("system-not-a-folder"),
            ReadOnlyFilesystem => message!("system-read-only-disk"),
            StorageFull | QuotaExceeded => message!("system-disk-full"),
            FileTooLarge => message!("system-file-too-large"),
            InvalidFilename => message!("system-bad-file-name"),
            ResourceBusy | ExecutableFileBusy => message!("system-in-use"),
            UnexpectedEof => message!("system-cut-short"),
            OutOfMemory => message!("system-out-of-memory"),
            BrokenPipe => message!("system-pipe-closed"),
            TimedOut => message!("system-timed-out"),
            HostUnreachable
            | NetworkUnreachable
            | NetworkDown
            | StaleNetworkFileHandle
            | ConnectionRefused
            | ConnectionReset
            | ConnectionAborted
            | NotConnected => message!("system-network"),
            _ => Self::foreign(error),
        }
    }

    /// Quotes what another program or library said, for the rare failure that has no words of ours.
    pub(crate) fn foreign(detail: impl std::fmt::Display) -> Self {
        message!("system-foreign", detail = detail.to_string())
    }
}

// Meant for writing: a reader reports its file through `Error::unreadable`.
#[doc(hidden)]
impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        Self::system(Message::of_io(&error)).next(message!("system-write-next")).caused_by(error)
    }
}

#[cfg(test)]
mod tests {
    use std::error::Error as _;

    use super::*;

    #[test]
    fn a_full_disk_has_our_words_and_keeps_its_source() {
        let error = Error::from(io::Error::from(io::ErrorKind::StorageFull));
        assert_eq!(error.id(), "system-disk-full");
        assert_eq!(error.source().unwrap().downcast_ref::<io::Error>().unwrap().kind(), io::ErrorKind::StorageFull);
    }
}
