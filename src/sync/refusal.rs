//! The errors for a hub that cannot be used, each with what to do about it.

use crate::message::{Error, Message};
use crate::model::Crs;

const RESTORE_OR_REMAKE: Message = message!("sync-restore-hub-next");

pub(super) fn missing() -> Error {
    Error::system(message!("sync-hub-missing")).next(message!("sync-hub-missing-next"))
}

pub(super) fn no_hub_there() -> Error {
    Error::system(message!("sync-no-hub-there")).next(message!("sync-no-hub-there-next"))
}

pub(super) fn gap(number: u32) -> Error {
    Error::system(message!("sync-pack-missing", number = number)).next(RESTORE_OR_REMAKE)
}

pub(super) fn cut(number: u32) -> Error {
    Error::system(message!("sync-pack-cut-short", number = number)).next(RESTORE_OR_REMAKE)
}

pub(super) fn altered(number: u32, sign: Message) -> Error {
    Error::system(message!("sync-pack-altered", number = number, sign = sign)).next(RESTORE_OR_REMAKE)
}

/// The hashes are right, but what they cover cannot be used.
pub(super) fn senseless(number: u32, error: Error) -> Error {
    error.about(message!("sync-pack", number = number)).next(RESTORE_OR_REMAKE)
}

pub(super) fn rolled_back(seen: u32) -> Error {
    Error::system(message!("sync-hub-rolled-back", seen = seen)).next(RESTORE_OR_REMAKE)
}

pub(super) fn replaced() -> Error {
    Error::system(message!("sync-hub-replaced")).next(message!("sync-hub-replaced-next"))
}

pub(super) fn other_ledger() -> Error {
    Error::input(message!("sync-other-ledger")).next(message!("sync-other-ledger-next"))
}

pub(super) fn other_crs(hub: Crs, own: Crs) -> Error {
    Error::input(message!("sync-other-crs", hub = hub, own = own)).next(message!("sync-other-crs-next"))
}

pub(super) fn newer_format(number: u32, format: u64, known: u64) -> Error {
    Error::input(message!("sync-newer-format", number = number, format = format, known = known))
        .next(message!("ledger-newer-format-next"))
}

pub(super) fn unwritable(error: std::io::Error) -> Error {
    Error::system(message!("sync-hub-unwritable", cause = Message::of_io(&error)))
        .next(message!("sync-hub-unwritable-next"))
        .caused_by(error)
}
