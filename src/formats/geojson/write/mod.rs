//! Writes every class into one FeatureCollection, with one feature on each line.
//!
//! RFC 7946, section 4, asks for WGS 84, for which JGD2011 stands here. Each feature has its uid, class and dataset
//! among its properties, so that importing the file finds it again.

mod geometry;

use std::collections::BTreeMap;
use std::io::{self, Write};

use serde::Serialize;

use self::geometry::GeometryWriter;
use super::{OUR_MEMBER, RESERVED};
use crate::formats::gis::{self, CLASS};
use crate::formats::{Contents, ExportStamp, Output, STAMP_NAME, WriteOptions, Written};
use crate::message::Result;
use crate::model::crs::projection::Transform;
use crate::model::{Crs, Datum, Feature, Layer};

pub(crate) fn write(contents: &dyn Contents, options: &WriteOptions, output: &mut Output) -> Result<Written> {
    output.write_main(|out| write_to(contents, options.stamp, out))
}

/// Writes JGD2011 degrees, or the metres of a local ledger as they are.
pub(crate) fn write_to(contents: &dyn Contents, stamp: Option<&ExportStamp>, out: &mut dyn Write) -> Result<Written> {
    let mut written = Written::default();
    let in_degrees = contents.crs() != Crs::Local;
    let transform =
        Transform::new(contents.crs(), if in_degrees { Crs::Geographic(Datum::Jgd2011) } else { Crs::Local })?;
    if let Some((from, _)) = transform.datum_shift() {
        written.warnings.note(message!("gis-geojson-datum-shifted", datum = from));
    }
    out.write_all(br#"{"type":"FeatureCollection","#)?;
    if !in_degrees {
        written.warnings.note(message!("gis-geojson-local"));
        out.write_all(br#""crs":null,"#)?;
    }
    let columns: BTreeMap<_, _> = contents.layers().iter().map(|layer| (&layer.class, &layer.columns)).collect();
    write!(out, r#""{OUR_MEMBER}":{{"columns":"#)?;
    put_json(out, &columns)?;
    out.write_all(br#"},"features":["#)?;

    let (mut separator, mut flattened) = ("\n", 0);
    for layer in contents.layers() {
        gis::write_layer(contents, layer, &mut written, |feature| {
            out.write_all(std::mem::replace(&mut separator, ",\n").as_bytes())?;
            put_properties(out, layer, &feature)?;
            match feature.geometry {
                Some(geometry) => {
                    flattened += u64::from(geometry.wkb_type().has_m);
                    let moved = geometry.moved(|position| Ok(transform.apply(position)))?;
                    GeometryWriter { out, in_degrees }.shape(&moved.shape())?;
                }
                None => out.write_all(b"null")?,
            }
            Ok(out.write_all(b"}")?)
        })?;
    }
    written.warnings.count(message!("gis-m-values-not-written"), flattened);
    out.write_all(b"\n]")?;
    if let Some(stamp) = stamp {
        put_member(out, STAMP_NAME, &stamp.for_features(written.features).to_string())?;
    }
    out.write_all(b"}\n")?;
    Ok(written)
}

/// Writes a feature up to its geometry. Blank columns are written too, so that importing the file clears them.
fn put_properties(out: &mut dyn Write, layer: &Layer, feature: &Feature) -> io::Result<()> {
    out.write_all(br#"{"type":"Feature","properties":{"uid":"#)?;
    put_json(out, &feature.uid)?;
    put_member(out, CLASS, &feature.class)?;
    put_member(out, "dataset", &feature.dataset)?;
    for column in &layer.columns {
        put_member(out, &gis::field_for(&column.name, &RESERVED), feature.get(&column.name))?;
    }
    out.write_all(br#"},"geometry":"#)
}

fn put_member(out: &mut dyn Write, name: &str, value: &impl Serialize) -> io::Result<()> {
    out.write_all(b",")?;
    put_json(out, &name)?;
    out.write_all(b":")?;
    put_json(out, value)
}

fn put_json(out: &mut dyn Write, value: &impl Serialize) -> io::Result<()> {
    Ok(serde_json::to_writer(out, value)?)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::gis::testing;
    use crate::model::geometry::shape::signed_area_m2;
    use crate::model::{Geometry, StatedCrs};

    #[test]
    fn features_come_back_in_place_on_every_datum() {
        for system in ["9", "JGD2000/9", "Tokyo/8", "local"] {
            testing::with_awkward_features(system, |before| {
                let after = testing::read("a.geojson", testing::export(&before, "a.geojson")).unwrap();
                let stated = if let StatedCrs::Known(crs) = after.stated { crs } else { Crs::Local };
                let back = Transform::new(stated, before.crs()).unwrap();
                for (one, other) in testing::compare(&before, &after) {
                    assert_eq!(one.as_ref().map(Geometry::wkb_type), other.as_ref().map(Geometry::wkb_type));
                    let (Some(one), Some(other)) = (one, other) else { continue };
                    let returned: Vec<_> = other.shape().positions().map(|position| back.apply(position)).collect();
                    for position in one.shape().positions() {
                        let is_it = |other: &crate::model::Position| {
                            other.distance_to(position) < 1e-5 && other.height == position.height
                        };
                        assert!(returned.iter().any(is_it), "{system}: {position:?}");
                    }
                    for (index, ring) in other.shape().polygons().into_iter().flat_map(|rings| rings.iter().enumerate())
                    {
                        assert_eq!(signed_area_m2(ring) > 0.0, index == 0);
                    }
                }
            });
        }
    }
}
