//! Writes a zip of Shapefiles: one for each class, or several where a class has several kinds of geometry.
//!
//! The features are walked twice, first for the widths and the encoding of the fields. Whatever the format shortens is reported,
//! and kept in the supplement.

mod dbf;
mod prj;
mod shapes;

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::fs::File;
use std::io::{self, BufWriter, Seek, Write};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use self::dbf::TablePlan;
use self::shapes::{ShapeType, ShapesWriter};
use super::supplement::{self, Supplement};
use crate::formats::{Contents, Output, WriteOptions, Written, gis};
use crate::message::{Argument, Error, Result};
use crate::model::{Feature, Layer};

/// Windows allows 255, and the extension and the kind of geometry need room.
const STEM_CHARACTERS: usize = 60;

/// One Shapefile, in temporary files until it is zipped.
struct Part {
    shapes: ShapesWriter,
    table: BufWriter<File>,
    supplement: Supplement,
    count: u32,
}

pub(crate) fn write(contents: &dyn Contents, options: &WriteOptions, output: &mut Output) -> Result<Written> {
    if output.path().extension().is_some_and(|extension| extension.eq_ignore_ascii_case("shp")) {
        let next = message!("gis-shapefiles-are-zipped-next", file = &output.path().with_extension("zip"));
        return Err(Error::usage(message!("gis-shapefiles-are-zipped")).in_file(output.path().display()).next(next));
    }
    output.write_main(|out| {
        let (mut zip, mut written, mut stems) = (ZipWriter::new(out), Written::default(), Vec::new());
        for layer in contents.layers() {
            let (plan, parts) = write_layer(contents, layer, &mut written)?;
            let has_several = parts.len() > 1;
            for (kind, part) in parts {
                stems.push(stem(&layer.class, has_several.then(|| kind.suffix()), &stems));
                let Part { shapes, table, mut supplement, count } = part;
                supplement.stamp = options.stamp.map(|stamp| stamp.for_features(count.into()).to_string());
                let mut add = |extension: &str, fill: &mut dyn FnMut(&mut dyn Write) -> io::Result<()>| {
                    let name = format!("{}.{extension}", stems[stems.len() - 1]);
                    zip.start_file(name, SimpleFileOptions::default()).map_err(io::Error::from)?;
                    fill(&mut zip)
                };
                let [mut records, mut index] = shapes.finish()?;
                add("shp", &mut |out| copy(&mut records, out))?;
                add("shx", &mut |out| copy(&mut index, out))?;
                let mut rows = table.into_inner().map_err(io::IntoInnerError::into_error)?;
                add("dbf", &mut |out| {
                    plan.write_header(count, out)
                        .and_then(|()| copy(&mut rows, out))
                        .and_then(|()| out.write_all(b"\x1a"))
                })?;
                add("cpg", &mut |out| out.write_all(plan.code_page().as_bytes()))?;
                if let Some(wkt) = prj::wkt(contents.crs()) {
                    add("prj", &mut |out| out.write_all(wkt.as_bytes()))?;
                }
                add(supplement::EXTENSION, &mut |out| Ok(serde_json::to_writer_pretty(out, &supplement)?))?;
            }
        }
        zip.finish().map_err(io::Error::from)?;
        Ok(written)
    })
}

fn copy(file: &mut File, out: &mut dyn Write) -> io::Result<()> {
    file.rewind().and_then(|()| io::copy(file, out)).map(drop)
}

fn write_layer(
    contents: &dyn Contents,
    layer: &Layer,
    written: &mut Written,
) -> Result<(TablePlan, BTreeMap<ShapeType, Part>)> {
    let (mut survey, mut first_kind) = (dbf::Survey::new(layer), None);
    let kind_of = |feature: &Feature| feature.geometry.as_ref().map(ShapeType::of);
    contents.each(&layer.class, &mut |feature| {
        first_kind = first_kind.or(kind_of(&feature).flatten());
        survey.add(&feature);
        Ok(())
    })?;
    let (plan, mut parts) = (survey.plan(&mut written.warnings)?, BTreeMap::new());
    let (mut collections, mut with_m, mut cut) = (0, 0, 0);
    gis::write_layer(contents, layer, written, |feature| {
        // A feature without a shape may go into a file of any kind.
        let Some(kind) = kind_of(&feature).unwrap_or(Some(first_kind.unwrap_or_default())) else {
            collections += 1;
            return Ok(());
        };
        let part = match parts.entry(kind) {
            Entry::Occupied(entry) => entry.into_mut(),
            Entry::Vacant(entry) => {
                let supplement =
                    Supplement { class: layer.class.clone(), fields: plan.columns(), ..Supplement::default() };
                let (shapes, table) = (ShapesWriter::new(kind)?, BufWriter::new(tempfile::tempfile()?));
                entry.insert(Part { shapes, table, supplement, count: 0 })
            }
        };
        part.count += 1;
        with_m += u64::from(feature.geometry.as_ref().is_some_and(|geometry| geometry.wkb_type().has_m));
        if !part.shapes.add(feature.geometry.as_ref())? || !plan.has_room_for(part.count) {
            let cause = message!("gis-shapefile-too-large", class = Argument::class(&layer.class));
            return Err(Error::usage(cause).next(message!("table-too-many-rows-next")));
        }
        let altered = plan.write_row(&feature, &mut part.table)?;
        cut += altered.values().filter(|cell| supplement::is_cut(cell)).count() as u64;
        part.supplement.cells.extend(feature.uid.filter(|_| !altered.is_empty()).map(|uid| (uid.to_string(), altered)));
        Ok(())
    })?;
    written.features -= collections;
    written.leave_out(&layer.class, collections);
    written.warnings.count(message!("gis-m-values-not-written"), with_m);
    written.warnings.count(message!("gis-values-shortened", class = Argument::class(&layer.class)), cut);
    Ok((plan, parts))
}

/// A file name that Windows allows, and that no earlier layer has.
fn stem(class: &str, suffix: Option<String>, taken: &[String]) -> String {
    let is_forbidden = |letter: char| letter.is_control() || "<>:\"/\\|?*.~".contains(letter);
    let allowed: String = class.replace(is_forbidden, "_").chars().take(STEM_CHARACTERS).collect();
    let wanted = suffix.into_iter().fold(allowed, |stem, suffix| format!("{stem}_{suffix}"));
    let is_device = |stem: &str| {
        ["con", "prn", "aux", "nul", "com", "lpt"].contains(&stem.trim_end_matches(|c: char| c.is_ascii_digit()))
    };
    let is_free = |stem: &String| {
        !is_device(&stem.to_lowercase()) && !taken.iter().any(|it| it.to_lowercase() == stem.to_lowercase())
    };
    std::iter::once(wanted.clone())
        .chain((2..).map(|number| format!("{wanted}_{number}")))
        .find(is_free)
        .unwrap_or_default()
}
