//! The error for stored bytes that make no sense. Every part of the ledger reports damage through it, so that the user
//! always gets the same advice.

use crate::message::{Error, Message};

pub(in crate::ledger) fn damaged(cause: Message) -> Error {
    Error::input(message!("ledger-damaged", cause = cause)).of_database().next(message!("ledger-damaged-next"))
}

/// Reports a failure to decode what the ledger itself has stored.
pub(in crate::ledger) fn undecodable(error: Error) -> Error {
    damaged(error.message().clone())
}
