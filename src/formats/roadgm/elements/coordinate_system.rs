//! Maps a `CRS` (RoadGM 1.1, 5-3-2) to a plane zone and a height datum, and back. A file may have several, and each
//! alignment names its own.

use super::values::{child_text, fault, number, start_tag, text, tidy};
use crate::formats::io::xml::Element;
use crate::message::{Result, Warnings};
use crate::model::crs::description::Description;
use crate::model::crs::projection::Transform;
use crate::model::names::half_width;
use crate::model::{Crs, Datum, Position, StatedCrs};
use crate::road::{HeightDatum, Point};

const TP: &str = "T.P";
/// Stands in for the datum's name where heights are ellipsoidal.
const ELLIPSOID: &str = "ellipsoid";

pub(crate) fn read_system(system: &Element, warnings: &mut Warnings) -> Result<(StatedCrs, HeightDatum)> {
    Ok((stated_crs(system)?, height_datum(system, warnings)?))
}

fn stated_crs(system: &Element) -> Result<StatedCrs> {
    let Some(name) = child_text(system, "HorizontalCoordinateSystem") else { return Ok(StatedCrs::Unstated) };
    let zone =
        Description::parse(name).filter(|described| described.datum.is_none()).and_then(|described| described.zone);
    let zone = zone.ok_or_else(|| {
        fault(system, message!("roadgm-unknown-zone", element = start_tag(system), name = format!("{name:.40}")))
    })?;
    match child_text(system, "GeodeticDatum") {
        // The standard's WGS84 means the world datum, without saying which of Japan's.
        None | Some("WGS84") => Ok(StatedCrs::Zone(zone)),
        Some(name) => {
            Datum::from_name(name).map(|datum| StatedCrs::Known(Crs::Plane { datum, zone })).ok_or_else(|| {
                fault(
                    system,
                    message!("roadgm-unknown-datum", element = start_tag(system), datum = format!("{name:.40}")),
                )
            })
        }
    }
}

fn height_datum(system: &Element, warnings: &mut Warnings) -> Result<HeightDatum> {
    if child_text(system, "VerticalCoordinateSystem") == Some("h") {
        warnings.note(message!("roadgm-ellipsoidal-heights"));
        return Ok(HeightDatum { name: Some(ELLIPSOID.to_owned()), to_tp_m: 0.0 });
    }
    let Some(datum) = system.child("VerticalDatum") else { return Ok(HeightDatum::default()) };
    let (name, to_tp_m) = (text(datum, "StdName"), number(datum, "DifferToTP")?);
    if let Some(name) = name.filter(|name| to_tp_m.is_none() && half_width(name).replace('.', "") != "TP") {
        warnings.note(message!("roadgm-datum-taken-as-tp", datum = name));
    }
    Ok(HeightDatum { name: name.map(str::to_owned), to_tp_m: to_tp_m.unwrap_or(0.0) })
}

/// A zone and a height datum that an export writes as one `CRS`.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct CoordinateSystem {
    pub crs: Crs,
    pub datum: HeightDatum,
}

impl CoordinateSystem {
    pub fn name(index: usize) -> String {
        format!("CRS{}", index + 1)
    }

    /// Returns a function that turns a position in `from`, with its height in T.P., into a point of this system.
    pub fn converter(&self, from: Crs) -> Result<impl Fn(Position) -> Point + use<>> {
        let (transform, to_tp_m) = (Transform::new(from, self.crs)?, self.datum.to_tp_m);
        let height = move |tp_m: f64| if to_tp_m == 0.0 { tp_m } else { tidy(tp_m - to_tp_m) };
        Ok(move |position: Position| transform.apply(position).with_height(position.height.map(height)).into())
    }

    pub fn element(&self, index: usize) -> Element {
        let (datum, zone) = match self.crs {
            Crs::Plane { datum: Datum::Tokyo, zone } => ("TD", format!("{zone}(X,Y)")),
            Crs::Plane { datum, zone } => (datum.name(), format!("{zone}(X,Y)")),
            _ => ("", String::new()),
        };
        let name = self.datum.name.as_deref().unwrap_or(TP);
        Element::new("CRS").with("CRSName", Self::name(index)).with_children([
            Element::new("GeodeticDatum").with_text(datum),
            Element::new("VerticalDatum").with("StdName", name).with("DifferToTP", self.datum.to_tp_m),
            Element::new("HorizontalCoordinateSystem").with_text(zone),
            Element::new("VerticalCoordinateSystem").with_text(if name == ELLIPSOID { "h" } else { "H" }),
        ])
    }
}
