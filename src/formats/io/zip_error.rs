//! Says in our own words why a zip cannot be unpacked.
//!
//! The `zip` crate describes its failures in English and in terms of the file's layout. A user needs to know only
//! whether the zip has a password, uses a compression that we lack, or is damaged.

use std::io;

use zip::result::ZipError;

use crate::message::{Error, Message};

/// Turns a failure to open a zip, or to unpack one of its files, into an input error that names no file yet.
pub(super) fn explain(error: ZipError) -> Error {
    let message = match &error {
        ZipError::InvalidPassword | ZipError::UnsupportedArchive(ZipError::PASSWORD_REQUIRED) => {
            message!("file-zip-password")
        }
        ZipError::CompressionMethodNotSupported(_) => message!("file-zip-compression"),
        ZipError::UnsupportedArchive(_) => message!("file-zip-unsupported"),
        ZipError::Io(error) => match error.kind() {
            // The crate has no type for this failure, so only its text tells it from other damage.
            io::ErrorKind::InvalidData if error.to_string().contains("checksum") => message!("file-zip-checksum"),
            io::ErrorKind::InvalidData | io::ErrorKind::InvalidInput | io::ErrorKind::UnexpectedEof => {
                message!("file-zip-damaged")
            }
            io::ErrorKind::Unsupported => message!("file-zip-compression"),
            _ => message!("file-zip-unreadable", cause = Message::of_io(error)),
        },
        ZipError::InvalidArchive(_) => message!("file-zip-damaged"),
        other => message!("file-zip-unreadable", cause = Message::foreign(other)),
    };
    refusal(message).caused_by(error)
}

/// An input error with the advice that fits any zip that cannot be unpacked.
pub(super) fn refusal(message: Message) -> Error {
    Error::input(message).next(message!("file-zip-unreadable-next"))
}
