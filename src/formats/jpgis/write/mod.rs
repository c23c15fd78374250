//! Writes road base data, and any other class beside it, in the JPGIS 1.0 encoding.
//!
//! After the preamble, each feature follows the geometry that it refers to. Positions are latitude and longitude on the
//! ledger's datum, or metres where the ledger is local.

mod geometry;
mod preamble;
mod tags;

use std::io::{self, Write};

use self::geometry::{Boundaries, GeometryWriter, within};
use self::tags::ClassTags;
use crate::formats::io::xml::Writer;
use crate::formats::{Contents, Output, WriteOptions, Written};
use crate::message::{Argument, Result, Warnings};
use crate::model::crs::projection::Transform;
use crate::model::geometry::shape::Rings;
use crate::model::names::{INSTALLED_ON, REMOVED_ON};
use crate::model::{Crs, Date, Feature};
use crate::road::catalogue::Catalogue;
use crate::road::topology::Topology;

pub(crate) fn write(contents: &dyn Contents, options: &WriteOptions, output: &mut Output) -> Result<Written> {
    output.write_main(|file| {
        let written = write_to(contents, options.catalogue, &mut *file)?;
        options.stamp.map(|stamp| stamp.for_features(written.features).write_xml_comment(file)).transpose()?;
        Ok(written)
    })
}

pub(super) fn write_to(contents: &dyn Contents, catalogue: &Catalogue, out: impl Write) -> Result<Written> {
    let mut written = Written::default();
    let crs = contents.crs();
    let to_degrees = crs.datum().map(|datum| Transform::new(crs, Crs::Geographic(datum))).transpose()?;
    if to_degrees.is_none() {
        written.warnings.note(message!("jpgis-local-coordinates"));
    }
    let mut objects = GeometryWriter::new(to_degrees, road_surface(contents, catalogue)?);
    let classes = tags::choose(contents.layers(), catalogue);
    let mut out = Writer::new(out)?;
    preamble::begin(&mut out, contents, &classes, catalogue)?;
    for class in &classes {
        let boundaries =
            if is_road_surface(&class.layer.class, catalogue) { Boundaries::Shared } else { Boundaries::Own };
        contents.each(&class.layer.class, &mut |feature| {
            written.features += 1;
            note_losses(&feature, &mut written.warnings);
            let shape =
                feature.geometry.as_ref().map(|geometry| objects.write(&mut out, &geometry.shape(), boundaries));
            let id = format!("f{}", written.features);
            Ok(write_feature(&mut out, &feature, &id, shape.transpose()?, class, catalogue)?)
        })?;
    }
    written.warnings.count(message!("jpgis-characters-replaced"), out.replaced());
    out.finish()?;
    Ok(written)
}

fn is_road_surface(class: &str, catalogue: &Catalogue) -> bool {
    catalogue.class(class).is_some_and(|class| class.road_surface)
}

/// Finds the shared boundaries of the road surface. Its polygons are in the order in which they will be written.
fn road_surface(contents: &dyn Contents, catalogue: &Catalogue) -> Result<Topology> {
    let mut areas: Vec<Rings> = Vec::new();
    for layer in contents.layers().iter().filter(|layer| is_road_surface(&layer.class, catalogue)) {
        contents.each(&layer.class, &mut |feature| {
            if let Some(geometry) = feature.geometry {
                areas.extend(geometry.shape().polygons().into_iter().cloned());
            }
            Ok(())
        })?;
    }
    Ok(Topology::with_heights(&areas.iter().map(Vec::as_slice).collect::<Vec<_>>()))
}

fn note_losses(feature: &Feature, warnings: &mut Warnings) {
    let class = || Argument::class(&feature.class);
    if feature.definition.is_some() {
        warnings.count(message!("jpgis-design-left-out", class = class()), 1);
    } else if feature.has_source_extras() {
        warnings.count(message!("jpgis-extras-left-out", class = class()), 1);
    }
    if feature.geometry.as_ref().is_some_and(|geometry| geometry.wkb_type().has_m) {
        warnings.count(message!("jpgis-m-values-left-out", class = class()), 1);
    }
}

fn write_feature<W: Write>(
    out: &mut Writer<W>,
    feature: &Feature,
    id: &str,
    shape_id: Option<String>,
    class: &ClassTags,
    catalogue: &Catalogue,
) -> io::Result<()> {
    let uid = feature.uid.map(|uid| uid.to_string());
    let identity = [("id", Some(id)), ("uuid", uid.as_deref()), ("key", feature.key.as_deref())];
    let identity: Vec<(&str, &str)> = identity.into_iter().filter_map(|(name, value)| Some((name, value?))).collect();
    out.start(&format!("app:{}", class.tag), &identity)?;
    if let Some(shape_id) = shape_id {
        out.leaf(&format!("app:{}", catalogue.xml.geometry_tag), &[("idref", &shape_id)], "")?;
    }
    let dates = period_of(feature);
    if let Some(dates) = dates {
        within(out, &[&format!("app:{}", catalogue.xml.period_tag), "jps:TM_Period"], |out| period(out, dates))?;
    }
    for (column, tag) in &class.columns {
        let value = feature.get(&column.name);
        let is_in_period = dates.is_some() && [INSTALLED_ON, REMOVED_ON].contains(&&*column.name);
        if !value.is_null() && !is_in_period {
            out.leaf(&format!("app:{tag}"), &[], &value.to_string())?;
        }
    }
    out.end()
}

/// `None` if there is no date, or if one of them is other text, which a period cannot hold.
fn period_of(feature: &Feature) -> Option<[Option<Date>; 2]> {
    let date = |column| match feature.text(column) {
        Some(text) => Date::parse(text).filter(|date| date.to_string() == text).map(Some),
        None => Some(None),
    };
    Some([date(INSTALLED_ON)?, date(REMOVED_ON)?]).filter(|dates| *dates != [None; 2])
}

fn period<W: Write>(out: &mut Writer<W>, [begin, end]: [Option<Date>; 2]) -> io::Result<()> {
    for (role, date, open) in [("TM_Period.begin", begin, "unknown"), ("TM_Period.end", end, "now")] {
        let holders = [role, "jps:TM_Instant", "jps:TM_Instant.position", "jps:TM_Position.anyOther", "jps:TM_CalDate"];
        within(out, &holders, |out| {
            out.leaf("TM_TemporalPosition.frame", &[("idref", preamble::CALENDAR_ID)], "")?;
            let Some(date) = date else { return out.leaf("TM_TemporalPosition.indeterminatePosition", &[], open) };
            out.leaf("TM_CalDate.calDate", &[], &date.to_string().replace('-', " "))?;
            out.leaf("TM_CalDate.calendarEraName", &[], "西暦")
        })?;
    }
    Ok(())
}
