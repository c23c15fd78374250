//! How a design's exact form is stored: one tag byte, then JSON without the members that are empty.

use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value as Json;

use crate::message::{Error, Result};

/// The first byte of a definition. A later layout takes a new number.
#[derive(Clone, Copy)]
pub(super) enum Tag {
    Alignment = 1,
    CrossSection = 2,
    Surface = 3,
    Project = 4,
}

/// No distance, coordinate or height of a road comes near this, and sums of such numbers stay exact enough.
const NUMBER_LIMIT: f64 = 1e9;

/// Refuses numbers that are not finite, or so large that they can only be a fault.
pub(super) fn check_numbers(numbers: impl IntoIterator<Item = f64>) -> Result<()> {
    match numbers.into_iter().find(|number| number.is_nan() || number.abs() > NUMBER_LIMIT) {
        Some(number) => Err(senseless(format!("{number:e} is not a possible coordinate, height or distance"))),
        None => Ok(()),
    }
}

/// A design that cannot be computed with.
pub(super) fn senseless(cause: impl Into<crate::message::Message>) -> Error {
    Error::input(cause).next("Correct the design in the program that made it, and export it again.")
}

pub(super) fn encode(tag: Tag, design: &impl Serialize) -> Result<Vec<u8>> {
    let mut json = serde_json::to_value(design).map_err(|error| Error::input(error.to_string()))?;
    drop_empty_members(&mut json);
    let mut bytes = vec![tag as u8];
    bytes.extend(json.to_string().into_bytes());
    Ok(bytes)
}

pub(super) fn decode<T: DeserializeOwned>(tag: Tag, bytes: &[u8]) -> Result<T> {
    match bytes.split_first() {
        Some((first, json)) if *first == tag as u8 => serde_json::from_slice(json).map_err(|_| unreadable()),
        _ => Err(unreadable()),
    }
}

pub(super) fn unreadable() -> Error {
    Error::input("its stored definition is damaged, or comes from a newer roadledger")
        .next("Run `roadledger verify`, and update roadledger if that finds nothing.")
}

/// So a member that a later release adds leaves the bytes of older designs as they were.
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
