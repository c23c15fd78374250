//! Chooses what goes into an export, and writes it.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{BufWriter, IntoInnerError, Write};

use super::assemble::Assembly;
use super::destination::Destination;
use super::frame::{self, Frame};
use super::seal::Sealing;
use super::selection::{DESIGN_CLASSES, Designs};
use super::units::Angles;
use super::{narrow, other_classes, point};
use crate::formats::io::xml::Writer;
use crate::formats::{Contents, Output, WriteOptions, Written};
use crate::message::Result;
use crate::model::names::{ALIGNMENT, CROSS_SECTION, NAME, SURFACE};
use crate::model::{Column, ColumnType, Feature, Name};
use crate::road::{HeightDatum, PackedSurface};

pub(crate) fn write_j_landxml(contents: &dyn Contents, _: &WriteOptions, output: &mut Output) -> Result<Written> {
    write(contents, true, output)
}

pub(crate) fn write_landxml(contents: &dyn Contents, _: &WriteOptions, output: &mut Output) -> Result<Written> {
    write(contents, false, output)
}

fn write(contents: &dyn Contents, is_japanese: bool, output: &mut Output) -> Result<Written> {
    let mut written = Written::default();
    let mut designs = Designs::gather(contents, is_japanese, &mut written)?;
    let mut frames = frames_in_use(contents, &designs)?;
    let to = destination(contents, &designs, &frames, is_japanese, &mut written)?;
    let stem = output.path().file_stem().unwrap_or_default().to_string_lossy().into_owned();
    let project_name = designs.features().find_map(|feature| feature.dataset.as_deref()).unwrap_or(&stem);
    let mut root = frame::header(frames.first_mut(), project_name, &to);
    for frame in frames.iter_mut().skip(1) {
        if frame.take_header().iter().any(|part| part.name() == "Project") {
            written
                .warnings
                .case("a file has one project, so that of other datasets is left out", || frame.dataset.to_string());
        }
    }
    let others = std::mem::take(&mut designs.others);
    let (parts, surfaces) = Assembly::run(frames, designs, &to, &mut written)?;
    root.children.extend(parts);
    let mut losses = narrow::Losses::default();
    if is_japanese {
        narrow::document(&mut root, &mut losses, &mut written.warnings);
    }
    output.write_main(|file| {
        let mut out = Writer::new(BufWriter::with_capacity(1 << 16, Sealing::new(file)))?;
        out.start_element(&root)?;
        for layer in contents.layers() {
            write_other_class(&mut out, contents, &layer.class, &others, &to, &mut written)?;
        }
        surfaces.into_iter().try_for_each(|set| set.write(&mut out, &to, &mut losses, &mut written))?;
        written.warnings.count("control characters, which XML cannot hold, were replaced", out.replaced());
        Ok(out.finish()?.into_inner().map_err(IntoInnerError::into_error)?.finish()?)
    })?;
    losses.report(&mut written.warnings);
    Ok(written)
}

/// The frames of the datasets that give features, then of those that never had any.
fn frames_in_use(contents: &dyn Contents, designs: &Designs) -> Result<Vec<Frame>> {
    let used: BTreeSet<&Name> = designs.features().filter_map(|feature| feature.dataset.as_ref()).collect();
    let mut alignments: BTreeMap<Option<&Name>, Vec<&str>> = BTreeMap::new();
    for route in &designs.routes {
        alignments.entry(route.feature.dataset.as_ref()).or_default().push(&route.design.name);
    }
    alignments.values_mut().for_each(|names| names.sort_unstable());
    let mut frames = Vec::new();
    for dataset in contents.datasets() {
        let frame = Frame::of(dataset, alignments.get(&Some(&dataset.name)).map_or(&[], Vec::as_slice))?;
        frames.extend(frame.filter(|frame| used.contains(&frame.dataset) || !frame.has_members()));
    }
    frames.sort_by_key(|frame| (!alignments.contains_key(&Some(&frame.dataset)), !used.contains(&frame.dataset)));
    Ok(frames)
}

fn destination(
    contents: &dyn Contents,
    designs: &Designs,
    frames: &[Frame],
    is_japanese: bool,
    written: &mut Written,
) -> Result<Destination> {
    let defined = designs.routes.iter().map(|route| &route.feature).chain(&designs.surfaces);
    let zone = |feature: &Feature| feature.definition.as_ref().and_then(|own| own.crs).unwrap_or(contents.crs());
    let zones: Vec<_> = defined.map(zone).collect();
    let mut datums: Vec<HeightDatum> = designs.routes.iter().map(|route| route.design.datum.clone()).collect();
    for surface in &designs.surfaces {
        datums.extend(PackedSurface::from_feature(surface)?.map(|packed| packed.header.datum));
    }
    datums.extend(frames.iter().filter_map(|frame| frame.datum.clone()));
    let mut to = Destination::new(contents.crs(), &zones, &datums, &mut written.warnings)?;
    to.is_japanese = is_japanese;
    to.angles = frames.first().map_or(Angles::USUAL, |frame| frame.angles);
    if is_japanese {
        count_lost_columns(designs, written);
        return Ok(to);
    }
    for layer in contents.layers() {
        let is_all_designed =
            DESIGN_CLASSES.contains(&&*layer.class) && designs.others.iter().all(|own| own.class != layer.class);
        let columns =
            layer.columns.iter().filter(|column| !is_all_designed || !comes_back_by_itself(&layer.class, column));
        to.carried_columns.insert(layer.class.clone(), columns.cloned().collect());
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

/// Whether a design's own elements give a column back in its type, which a GIS file may have made another.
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
            let text = format!("left out, since J-LandXML has no place for them: values of {}.{column}", feature.class);
            written.warnings.count(text, 1);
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
        if to.is_japanese {
            return Ok(());
        }
        if count == 1 {
            other_classes::start_class(out, class)?;
        }
        if feature.geometry.as_ref().is_some_and(|geometry| geometry.wkb_type().has_m) {
            written.warnings.count("left out: the M values of geometries", 1);
        }
        Ok(out.element(&other_classes::element(&feature, to))?)
    };
    match DESIGN_CLASSES.contains(&&**class) {
        true => others.iter().filter(|feature| feature.class == *class).cloned().try_for_each(visit)?,
        false => contents.each(class, &mut visit)?,
    }
    if to.is_japanese {
        written.leave_out(class, count);
    } else if count > 0 {
        written.features += count;
        out.end()?;
    }
    Ok(())
}
