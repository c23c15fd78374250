//! Encodes and decodes one record of a block: the whole state of a feature, or its removal.

use super::coordinates;
use crate::message::{Error, Result};
use crate::model::bytes::{Cursor, put_counted, put_signed, put_varint};
use crate::model::{Bounds, Crs, Definition, Feature, Name, Uid, Value};

const REMOVED: u8 = 1;
const GEOMETRY: u8 = 2;
const KEY: u8 = 4;
const DEFINITION: u8 = 8;
const EXTRAS: u8 = 16;

const FALSE: u64 = 0;
const TRUE: u64 = 1;
const INTEGER: u64 = 2;
const REAL: u64 = 3;
const TEXT: u64 = 4;
const BLOB: u64 = 5;
const TAG_BITS: u32 = 3;

pub(super) fn put_removal(out: &mut Vec<u8>, uid: Uid) {
    out.extend_from_slice(&uid.0);
    out.push(REMOVED);
}

pub(super) fn is_removal(record: &[u8]) -> bool {
    record.get(Uid::BYTES) == Some(&REMOVED)
}

/// Appends a feature. Columns are named by their place in `columns`, which grows as needed.
pub(super) fn put(out: &mut Vec<u8>, uid: Uid, feature: &Feature, columns: &mut Vec<Name>) {
    let Feature { geometry, key, definition, extras, .. } = feature;
    let flags = [
        (geometry.is_some(), GEOMETRY),
        (key.is_some(), KEY),
        (definition.is_some(), DEFINITION),
        (!extras.is_empty(), EXTRAS),
    ];
    out.extend_from_slice(&uid.0);
    out.push(flags.into_iter().map(|(present, flag)| if present { flag } else { 0 }).sum());
    if let Some(geometry) = geometry {
        coordinates::put(out, geometry);
    }
    if let Some(key) = key {
        put_counted(out, key.as_bytes());
    }
    if let Some(definition) = definition {
        put_varint(out, definition.crs.and_then(Crs::epsg).unwrap_or(0).into());
        put_counted(out, &definition.bytes);
    }
    if !extras.is_empty() {
        put_varint(out, extras.len() as u64);
        for (format, bytes) in extras {
            put_counted(out, format.as_bytes());
            put_counted(out, bytes);
        }
    }
    for (name, value) in feature.attributes.iter().filter(|(_, value)| !value.is_null()) {
        let index = columns.iter().position(|column| column == name).unwrap_or_else(|| {
            columns.push(name.clone());
            columns.len() - 1
        });
        put_cell(out, index as u64, value);
    }
}

fn put_cell(out: &mut Vec<u8>, column: u64, value: &Value) {
    let mut tag = |tag| put_varint(out, column << TAG_BITS | tag);
    match value {
        Value::Null => {}
        Value::Boolean(truth) => tag(if *truth { TRUE } else { FALSE }),
        Value::Integer(number) => {
            tag(INTEGER);
            put_signed(out, *number);
        }
        Value::Real(number) => {
            tag(REAL);
            out.extend_from_slice(&number.to_le_bytes());
        }
        Value::Text(text) => {
            tag(TEXT);
            put_counted(out, text.as_bytes());
        }
        Value::Blob(bytes) => {
            tag(BLOB);
            put_counted(out, bytes);
        }
    }
}

pub(super) fn bounds(record: &[u8]) -> Result<Option<Bounds>> {
    let mut input = Cursor(record);
    input.take(Uid::BYTES)?;
    (input.byte()? & GEOMETRY != 0).then(|| coordinates::bounds(&mut input)).transpose()
}

/// Reads what [`put`] wrote.
pub(super) fn read(record: &[u8], class: &Name, dataset: &Option<Name>, columns: &[Name]) -> Result<Feature> {
    let unknown = || Error::input(message!("ledger-damaged-record"));
    let mut input = Cursor(record);
    let (uid, flags) = (Uid(input.array()?), input.byte()?);
    if flags & !(GEOMETRY | KEY | DEFINITION | EXTRAS) != 0 {
        return Err(unknown());
    }
    let mut feature = Feature {
        class: class.clone(),
        uid: Some(uid),
        dataset: dataset.clone(),
        geometry: (flags & GEOMETRY != 0).then(|| coordinates::read(&mut input)).transpose()?,
        key: (flags & KEY != 0).then(|| input.text().map(str::to_owned)).transpose()?,
        attributes: Vec::with_capacity(columns.len().min(input.0.len())),
        definition: None,
        extras: Default::default(),
    };
    if flags & DEFINITION != 0 {
        let crs = Crs::from_epsg(input.varint()? as u32);
        feature.definition = Some(Definition { crs, bytes: input.counted()?.into() });
    }
    for _ in 0..if flags & EXTRAS != 0 { input.count()? } else { 0 } {
        feature.extras.insert(input.text()?.into(), input.counted()?.into());
    }
    while !input.0.is_empty() {
        let cell = input.varint()?;
        let column = columns.get((cell >> TAG_BITS) as usize).ok_or_else(unknown)?;
        let value = match cell & ((1 << TAG_BITS) - 1) {
            FALSE => Value::Boolean(false),
            TRUE => Value::Boolean(true),
            INTEGER => Value::Integer(input.signed()?),
            REAL => Value::Real(Some(input.real()?).filter(|number| !number.is_nan()).ok_or_else(unknown)?),
            TEXT => Value::Text(input.text()?.to_owned()),
            BLOB => Value::Blob(input.counted()?.to_vec()),
            _ => return Err(unknown()),
        };
        feature.attributes.push((column.clone(), value));
    }
    Ok(feature)
}
