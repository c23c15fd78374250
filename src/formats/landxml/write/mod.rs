//! Writes features as LandXML 1.2 or J-LandXML 1.6.
//!
//! `selection` sorts the features by what they can be written as, and `destination` chooses one system for them all.
//! `assemble` then puts them back into the skeletons of their datasets, and for J-LandXML the tree is restricted to
//! that schema. Surfaces and other classes are streamed after the tree, since they may be large.

mod assemble;
mod destination;
mod header;
mod other_classes;
mod point_groups;
mod points;
mod restrict_to_schema;
mod selection;
mod surface;
mod surface_set;

use std::collections::{BTreeMap, BTreeSet};
use std::io::{BufWriter, IntoInnerError, Write};

use self::assemble::Assembly;
use self::destination::Destination;
use self::selection::{DESIGN_CLASSES, Designs};
use super::elements::point;
use super::elements::units::AngleUnits;
use super::round_trip::export_checksum::ChecksumWriter;
use super::round_trip::skeleton::Skeleton;
use crate::formats::io::xml::Writer;
use crate::formats::{Contents, ExportStamp, Output, WriteOptions, Written};
use crate::message::{Argument, Result};
use crate::model::names::{ALIGNMENT, CROSS_SECTION, NAME, SURFACE};
use crate::model::{Column, ColumnType, Feature, Name};
use crate::road::{HeightDatum, PackedSurface};

pub(crate) fn write_j_landxml(contents: &dyn Contents, options: &WriteOptions, output: &mut Output) -> Result<Written> {
    write(contents, true, options.stamp, output)
}

pub(crate) fn write_landxml(contents: &dyn Contents, options: &WriteOptions, output: &mut Output) -> Result<Written> {
    write(contents, false, options.stamp, output)
}

fn write(
    contents: &dyn Contents,
    is_j_landxml: bool,
    stamp: Option<&ExportStamp>,
    output: &mut Output,
) -> Result<Written> {
    let mut written = Written::default();
    let mut designs = Designs::gather(contents, is_j_landxml, &mut written)?;
    let mut skeletons = skeletons_in_use(contents, &designs)?;
    let to = destination(contents, &designs, &skeletons, is_j_landxml, &mut written)?;
    let stem = output.path().file_stem().unwrap_or_default().to_string_lossy().into_owned();
    let project_name = designs.features().find_map(|feature| feature.dataset.as_deref()).unwrap_or(&stem);
    let mut root = header::root_element(skeletons.first_mut(), project_name, &to);
    for skeleton in skeletons.iter_mut().skip(1) {
        if skeleton.take_header().iter().any(|part| part.name() == "Project") {
            written.warnings.case(message!("landxml-other-projects-left-out"), || skeleton.dataset.to_string());
        }
    }
    let others = std::mem::take(&mut designs.others);
    let (parts, surfaces) = Assembly::run(skeletons, designs, &to, &mut written)?;
    root.children.extend(parts);
    let mut losses = restrict_to_schema::Losses::default();
    if is_j_landxml {
        restrict_to_schema::document(&mut root, &mut losses, &mut written.warnings);
    }
    output.write_main(|file| {
        let mut out = Writer::new(BufWriter::with_capacity(1 << 16, ChecksumWriter::new(file)))?;
        out.start_element(&root)?;
        for layer in contents.layers() {
            write_other_class(&mut out, contents, &layer.class, &others, &to, &mut written)?;
        }
        surfaces.into_iter().try_for_each(|set| set.write(&mut out, &to, &mut losses, &mut written))?;
        written.warnings.count(message!("landxml-characters-replaced"), out.replaced());
        let mut out = out.finish()?;
        stamp.map(|stamp| stamp.for_features(written.features).write_xml_comment(&mut out)).transpose()?;
        Ok(out.into_inner().map_err(IntoInnerError::into_error)?.finish()?)
    })?;
    losses.report(&mut written.warnings);
    Ok(written)
}

/// Reads the skeletons of the datasets that give features, followed by those of files that never had any.
fn skeletons_in_use(contents: &dyn Contents, designs: &Designs) -> Result<Vec<Skeleton>> {
    let used: BTreeSet<&Name> = designs.features().filter_map(|feature| feature.dataset.as_ref()).collect();
    let mut alignments: BTreeMap<Option<&Name>, Vec<&str>> = BTreeMap::new();
    for route in &designs.routes {
        alignments.entry(route.feature.dataset.as_ref()).or_default().push(&route.design.name);
    }
    alignments.values_mut().for_each(|names| names.sort_unstable());
    let mut skeletons = Vec::new();
    for dataset in contents.datasets() {
        let skeleton = Skeleton::of(dataset, alignments.get(&Some(&dataset.name)).map_or(&[], Vec::as_slice))?;
        skeletons.extend(skeleton.filter(|skeleton| used.contains(&skeleton.dataset) || !skeleton.has_members()));
    }
    skeletons.sort_by_key(|skeleton| {
        (!alignments.contains_key(&Some(&skeleton.dataset)), !used.contains(&skeleton.dataset))
    });
    Ok(skeletons)
}

fn destination(
    contents: &dyn Contents,
    designs: &Designs,
    skeletons: &[Skeleton],
    is_j_landxml: bool,
    written: &mut Written,
) -> Result<Destination> {
    let defined = designs.routes.iter().map(|route| &route.feature).chain(&designs.surfaces);
    let zone = |feature: &Feature| feature.definition.as_ref().and_then(|own| own.crs).unwrap_or(contents.crs());
    let zones: Vec<_> = defined.map(zone).collect();
    let mut datums: Vec<HeightDatum> = designs.routes.iter().map(|route| route.design.datum.clone()).collect();
    for surface in &designs.surfaces {
        datums.extend(PackedSurface::from_feature(surface)?.map(|packed| packed.header.datum));
    }
    datums.extend(skeletons.iter().filter_map(|skeleton| skeleton.datum.clone()));
    let mut to = Destination::new(contents.crs(), &zones, &datums, &mut written.warnings)?;
    to.is_j_landxml = is_j_landxml;
    to.angles = skeletons.first().map_or(AngleUnits::USUAL, |skeleton| skeleton.angles);
    if is_j_landxml {
        count_lost_columns(designs, written);
        return Ok(to);
    }
    for layer in contents.layers() {
        let is_all_designed =
            DESIGN_CLASSES.contains(&&*layer.class) && designs.others.iter().all(|own| own.class != layer.class);
        let columns =
            layer.columns.iter().filter(|column| !is_all_designed || !comes_back_by_itself(&layer.class, column));
        to.embedded_columns.insert(layer.class.clone(), columns.cloned().collect());
    }
    Ok(to)
}

/// Whether reading a design fills this column by itself.
fn is_own_column(class: &str, column: &str) -> bool {
    match class {
        ALIGNMENT => [NAME, "start_station", "end_station", "length_m"].contains(&column),
        CROSS_SECTION => [NAME, "alignment", "station", "distance_m"].contains(&column),
        SURFACE => [NAME, "faces"].contains(&column),
        _ => point::is_own_column(column),
    }
}

/// Whether reading the design's elements gives this column back with its type, so that it need not be embedded. A GIS
/// file may have changed the type.
fn comes_back_by_itself(class: &str, column: &Column) -> bool {
    let kind = match &*column.name {
        "length_m" | "distance_m" | "bearing_degrees" => ColumnType::Real,
        "faces" => ColumnType::Integer,
        _ => ColumnType::Text,
    };
    is_own_column(class, &column.name) && column.kind == kind
}

fn count_lost_columns(designs: &Designs, written: &mut Written) {
    for feature in designs.features() {
        for (column, _) in
            feature.attributes.iter().filter(|(name, value)| !value.is_null() && !is_own_column(&feature.class, name))
        {
            let warning = message!("landxml-column-left-out", class = Argument::class(&feature.class), column = column);
            written.warnings.count(warning, 1);
        }
    }
}

fn write_other_class(
    out: &mut Writer<impl Write>,
    contents: &dyn Contents,
    class: &Name,
    others: &[Feature],
    to: &Destination,
    written: &mut Written,
) -> Result<()> {
    let mut count = 0;
    let mut visit = |feature: Feature| {
        count += 1;
        if to.is_j_landxml {
            return Ok(());
        }
        if count == 1 {
            other_classes::start_class(out, class)?;
        }
        if feature.geometry.as_ref().is_some_and(|geometry| geometry.wkb_type().has_m) {
            written.warnings.count(message!("landxml-m-values-left-out"), 1);
        }
        Ok(out.element(&other_classes::element(&feature, to))?)
    };
    match DESIGN_CLASSES.contains(&&**class) {
        true => others.iter().filter(|feature| feature.class == *class).cloned().try_for_each(visit)?,
        false => contents.each(class, &mut visit)?,
    }
    if to.is_j_landxml {
        written.leave_out(class, count);
    } else if count > 0 {
        written.features += count;
        out.end()?;
    }
    Ok(())
}
