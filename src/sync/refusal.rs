//! Why a hub is not used, and what to do about it.

use std::fmt::Display;

use crate::message::Error;
use crate::model::Crs;

const RESTORE_OR_REMAKE: &str = "Put the hub back from a complete copy. Or make a new one: run `roadledger sync \
    NEW_HUB` in the office that has the most versions, and then in the others.";

pub(super) fn missing() -> Error {
    Error::system("the hub is missing").next(
        "Connect the share or the stick and try again. If the hub has moved, give its address: `roadledger sync HUB`.",
    )
}

pub(super) fn no_hub_there() -> Error {
    Error::system("there is no hub here")
        .next("Check the address, and that the share or stick is connected. A hub is made by `roadledger sync HUB`.")
}

pub(super) fn gap(number: u32) -> Error {
    Error::system(format!("the hub has a gap: pack {number} is missing")).next(RESTORE_OR_REMAKE)
}

pub(super) fn cut(number: u32) -> Error {
    Error::system(format!("pack {number} is cut short")).next(RESTORE_OR_REMAKE)
}

pub(super) fn altered(number: u32, sign: impl Display) -> Error {
    Error::system(format!("pack {number} is damaged or was altered: {sign}")).next(RESTORE_OR_REMAKE)
}

/// The hashes are right, but what they cover cannot be used.
pub(super) fn senseless(number: u32, error: Error) -> Error {
    error.about(format!("pack {number}")).next(RESTORE_OR_REMAKE)
}

pub(super) fn rolled_back(seen: u32) -> Error {
    Error::system(format!("the hub was rolled back: it no longer has the pack {seen} that this ledger saw there"))
        .next(RESTORE_OR_REMAKE)
}

pub(super) fn replaced() -> Error {
    Error::system("the hub was replaced by another one of this ledger")
        .next("If that was meant, join the new hub by giving its address: `roadledger sync HUB`.")
}

pub(super) fn other_ledger() -> Error {
    Error::input("this is another ledger's hub")
        .next("Check the address. To work on that ledger, make a copy of it: `roadledger --ledger NEW.gpkg clone HUB`.")
}

pub(super) fn other_crs(hub: Crs, own: Crs) -> Error {
    Error::input(format!("the hub's coordinate system is {hub}, and this ledger's is {own}"))
        .next("Clone the hub under a new name, and import this ledger's files into the clone.")
}

pub(super) fn newer_format(number: u32, format: u64, known: u64) -> Error {
    Error::input(format!("pack {number} has the newer format {format}; this roadledger reads up to format {known}"))
        .next("Install a newer roadledger.")
}

pub(super) fn unwritable(error: std::io::Error) -> Error {
    Error::system(format!("the hub cannot be written: {error}"))
        .next("Check that it is connected, has room, and that you may write to it. Then sync again.")
}
