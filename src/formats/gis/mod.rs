//! Holds what GeoPackage, Shapefile, GeoJSON and CSV have in common.
//!
//! For reading, `fields` maps a layer to a class and its fields to columns, by the words of the `vocabulary`,
//! `stations` finds where its rows lie along a route, and `crs` recognises its coordinate system.
//! For writing, this module renames columns that clash with a file's own, and warns of what a GIS file cannot hold.

pub(super) mod crs;
mod fields;
pub(super) mod heights;
mod rings;
pub(crate) mod stations;
pub(super) mod synonyms;
#[cfg(test)]
pub(super) mod testing;
pub(crate) mod values;
pub(crate) mod vocabulary;
mod well_known_text;

pub(super) use fields::{FieldMapping, NEVER_STATIONED, Provenance, class_for, inspections};

use std::borrow::Cow;

use super::{Contents, Written};
use crate::message::{Argument, Result};
use crate::model::names::CLASH_PREFIX;
use crate::model::{Feature, Layer};

/// The field that holds each feature's class, in files that have all classes in one table.
pub(super) const CLASS: &str = "class";

/// Finds [`CLASS`] among the fields of one of our files. A `class` after `dataset` is only a column of one layer.
pub(super) fn class_field<'a>(fields: impl Iterator<Item = &'a str>) -> Option<usize> {
    fields.take_while(|field| *field != "dataset").position(|field| field == CLASS)
}

/// Gives each feature of a layer to `write` and counts it. Warns of exact designs and source extras, which are lost.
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
        detailed += u64::from(feature.definition.is_none() && feature.has_source_extras());
        write(feature)
    })?;
    let class = || Argument::class(&layer.class);
    written.warnings.count(message!("gis-design-left-out", class = class()), defined);
    written.warnings.count(message!("gis-extras-left-out", class = class()), detailed);
    Ok(())
}

fn is_reserved(column: &str, reserved: &[&str]) -> bool {
    reserved.iter().any(|word| word.eq_ignore_ascii_case(column.trim_start_matches(CLASH_PREFIX)))
}

/// The name under which a column is written. It gets a prefix if the file needs that name for itself.
pub(super) fn field_for<'a>(column: &'a str, reserved: &[&str]) -> Cow<'a, str> {
    if is_reserved(column, reserved) { format!("{CLASH_PREFIX}{column}").into() } else { column.into() }
}

/// Undoes [`field_for`].
pub(super) fn column_of<'a>(field: &'a str, reserved: &[&str]) -> &'a str {
    field.strip_prefix(CLASH_PREFIX).filter(|column| is_reserved(column, reserved)).unwrap_or(field)
}
