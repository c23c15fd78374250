//! What the GIS formats share: how their fields become columns, and how they name a system.

pub(super) mod crs;
mod fields;
mod rings;
#[cfg(test)]
pub(super) mod testing;

pub(super) use fields::{Fields, Origin, class_for};

use std::borrow::Cow;

use super::{Contents, Written};
use crate::message::Result;
use crate::model::names::CLASH_PREFIX;
use crate::model::{Feature, Layer};

/// The field that holds each feature's class, in files that have all classes in one table.
pub(super) const CLASS: &str = "class";

/// Finds that field among those of one of our files. A `class` after `dataset` is only a column of one layer.
pub(super) fn class_field<'a>(fields: impl Iterator<Item = &'a str>) -> Option<usize> {
    fields.take_while(|field| *field != "dataset").position(|field| field == CLASS)
}

/// Visits the features of a layer that is being written, and counts them and what no GIS file can hold of them.
pub(super) fn write_layer(
    contents: &dyn Contents,
    layer: &Layer,
    written: &mut Written,
    mut write: impl FnMut(Feature) -> Result<()>,
) -> Result<()> {
    let (mut defined, mut detailed) = (0, 0);
    contents.each(&layer.class, &mut |feature| {
        written.features += 1;
        defined += u64::from(feature.definition.is_some());
        detailed += u64::from(feature.definition.is_none() && !feature.extras.is_empty());
        write(feature)
    })?;
    let class = &layer.class;
    written.warnings.count(format!("{class}: written as drawn, without the exact design"), defined);
    written.warnings.count(format!("{class}: written without the details that fit no column"), detailed);
    Ok(())
}

fn is_reserved(column: &str, reserved: &[&str]) -> bool {
    reserved.iter().any(|word| word.eq_ignore_ascii_case(column.trim_start_matches(CLASH_PREFIX)))
}

/// A column's field in a file that needs the `reserved` names for itself.
pub(super) fn field_for<'a>(column: &'a str, reserved: &[&str]) -> Cow<'a, str> {
    if is_reserved(column, reserved) { format!("{CLASH_PREFIX}{column}").into() } else { column.into() }
}

/// Undoes [`field_for`].
pub(super) fn column_of<'a>(field: &'a str, reserved: &[&str]) -> &'a str {
    field.strip_prefix(CLASH_PREFIX).filter(|column| is_reserved(column, reserved)).unwrap_or(field)
}
