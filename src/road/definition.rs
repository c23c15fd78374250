//! A definition is the exact form of an alignment, cross section, surface or project, which the ledger stores beside
//! the geometry drawn from it. This module encodes it as one tag byte followed by JSON without its empty members. It
//! also holds the errors that all designs share, for impossible numbers and for stored bytes that cannot be read.

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value as Json;

use crate::message::{Error, Message, Result};
use crate::model::limits;

/// The first byte of a definition. A later layout takes a new number.
#[derive(Clone, Copy)]
pub(super) enum Tag {
    Alignment = 1,
    CrossSection = 2,
    Surface = 3,
    Project = 4,
}

/// Refuses numbers that are not finite, or so large that they can only be a fault.
pub(super) fn check_numbers(numbers: impl IntoIterator<Item = f64>) -> Result<()> {
    match numbers.into_iter().find(|number| number.is_nan() || number.abs() > limits::DESIGN_NUMBER) {
        Some(number) => Err(invalid_design(message!("road-impossible-number", number = format!("{number:e}")))),
        None => Ok(()),
    }
}

/// The error for a design that cannot be computed with, which only its author can correct.
pub(super) fn invalid_design(cause: Message) -> Error {
    Error::input(cause).next(message!("road-invalid-design-next"))
}

pub(super) fn encode(tag: Tag, design: &impl Serialize) -> Result<Vec<u8>> {
    let mut json =
        serde_json::to_value(design).map_err(|error| Error::input(Message::foreign(&error)).caused_by(error))?;
    drop_empty_members(&mut json);
    let mut bytes = vec![tag as u8];
    bytes.extend(json.to_string().into_bytes());
    Ok(bytes)
}

pub(super) fn decode<T: DeserializeOwned>(tag: Tag, bytes: &[u8]) -> Result<T> {
    match bytes.split_first() {
        Some((first, json)) if *first == tag as u8 => {
            serde_json::from_slice(json).map_err(|error| damaged().caused_by(error))
        }
        _ => Err(damaged()),
    }
}

/// The error for a stored definition that cannot be decoded.
pub(super) fn damaged() -> Error {
    Error::input(message!("road-definition-damaged")).next(message!("road-definition-damaged-next"))
}

/// Removes the members that are null, false or empty, so that adding a field in a later release does not change the
/// bytes, and with them the hashes, of older designs.
fn drop_empty_members(json: &mut Json) {
    match json {
        Json::Array(items) => items.iter_mut().for_each(drop_empty_members),
        Json::Object(members) => members.retain(|_, member| {
            drop_empty_members(member);
            match member {
                Json::Null | Json::Bool(false) => false,
                Json::Array(items) => !items.is_empty(),
                Json::Object(members) => !members.is_empty(),
                _ => true,
            }
        }),
        _ => {}
    }
}
