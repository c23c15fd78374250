//! Recognises the coordinate system of a GIS file, from its EPSG code, its WKT or, failing those, its numbers.
//!
//! The plane zones of Japan and latitude and longitude on its datums are known. Any other projection counts as local
//! with a warning, and an unknown datum is refused, so that no feature is misplaced in silence.

use crate::message::{Error, Result, Warnings};
use crate::model::crs::projection::zone_origin;
use crate::model::{Bounds, Crs, Datum, StatedCrs};

/// Japan in degrees.
const JAPAN: Bounds = Bounds { west: 122.0, south: 20.0, east: 154.5, north: 46.0 };
/// WGS 84 differs from JGD2011 by less than it is itself defined to, so it is taken as that.
pub(crate) const DEGREES: StatedCrs = StatedCrs::Known(Crs::Geographic(Datum::Jgd2011));

pub(crate) fn from_epsg(code: u32, warnings: &mut Warnings) -> StatedCrs {
    match Crs::from_epsg(code) {
        Some(crs) => StatedCrs::Known(crs),
        None if [4326, 4979].contains(&code) => DEGREES,
        None => foreign(&format!("EPSG:{code}"), warnings),
    }
}

/// Reads `EPSG:6677`, `urn:ogc:def:crs:EPSG::6677`, `…/EPSG/0/6677` and `…:CRS84`.
pub(crate) fn from_name(name: &str, warnings: &mut Warnings) -> Result<StatedCrs> {
    let upper = name.trim().to_uppercase();
    match upper.rsplit([':', '/', '#']).next().unwrap_or_default() {
        "CRS84" | "CRS84H" => Ok(DEGREES),
        code => match code.parse().ok().filter(|_| upper.contains("EPSG")) {
            Some(code) => Ok(from_epsg(code, warnings)),
            None => name.parse().map(StatedCrs::Known).map_err(|_| unknown(name)),
        },
    }
}

/// Reads WKT 1, ESRI's or OGC's. A zone is told by its parameters, since every program names it differently.
pub(crate) fn from_wkt(wkt: &str, warnings: &mut Warnings) -> Result<StatedCrs> {
    let name = wkt.split('"').nth(1).unwrap_or(wkt.trim());
    let plain = wkt.to_uppercase().replace(|c: char| c.is_whitespace() || c == '_', "");
    let is_projected = plain.contains("PROJCS[") || plain.contains("PROJCRS[");
    let datum = datum_in(&plain);
    match datum {
        _ if plain.starts_with("LOCALCS[") || plain.starts_with("ENGCRS[") => Ok(StatedCrs::Unstated),
        _ if is_projected => Ok(match (zone_in(&plain), datum) {
            (Some(zone), Some(datum)) => StatedCrs::Known(Crs::Plane { datum, zone }),
            (Some(zone), None) => StatedCrs::Zone(zone),
            (None, _) => foreign(name, warnings),
        }),
        Some(datum) => Ok(StatedCrs::Known(Crs::Geographic(datum))),
        None if plain.contains("WGS84") || plain.contains("WGS1984") => Ok(DEGREES),
        None => Err(unknown(name)),
    }
}

/// Decides for a file that states no system. It is in degrees if its extent, read as degrees, lies within Japan.
pub(crate) fn from_extent(extent: Option<Bounds>, warnings: &mut Warnings) -> StatedCrs {
    let Some(extent) = extent else { return StatedCrs::Unstated };
    if JAPAN.union(extent) == JAPAN {
        return assumed_degrees(warnings);
    }
    let swapped = Bounds { west: extent.south, south: extent.west, east: extent.north, north: extent.east };
    if JAPAN.union(swapped) == JAPAN {
        warnings.note(message!("gis-swapped-degrees"));
    }
    StatedCrs::Unstated
}

pub(crate) fn assumed_degrees(warnings: &mut Warnings) -> StatedCrs {
    warnings.note(message!("gis-datum-assumed"));
    DEGREES
}

fn foreign(name: &str, warnings: &mut Warnings) -> StatedCrs {
    warnings.note(message!("gis-foreign-crs", name = name));
    StatedCrs::Known(Crs::Local)
}

fn unknown(name: &str) -> Error {
    let name: String = name.chars().take(80).collect();
    Error::input(message!("gis-unknown-crs", name = name)).next(message!("gis-unknown-crs-next"))
}

fn datum_in(plain: &str) -> Option<Datum> {
    // The name of a system may mention any datum, so only the datum's own counts.
    let name = plain.split_once("DATUM[")?.1.split(',').next()?;
    let is_year = |year: &str| (name.contains("JGD") || name.contains("JAPAN")) && name.contains(year);
    if is_year("2011") || is_year("2024") {
        Some(Datum::Jgd2011)
    } else if is_year("2000") {
        Some(Datum::Jgd2000)
    } else {
        name.contains("TOKYO").then_some(Datum::Tokyo)
    }
}

fn zone_in(plain: &str) -> Option<u8> {
    let number_after = |text: &str| text.split([',', ']']).nth(1)?.parse::<f64>().ok();
    let is = |names: [&str; 2], wanted: f64| {
        let stated = names.iter().find_map(|name| number_after(plain.split_once(&format!("PARAMETER[\"{name}\""))?.1));
        (stated.unwrap_or(0.0) - wanted).abs() < 1e-6
    };
    let projection = plain.split("VERTCS[").next()?;
    let in_metres = projection.rsplit_once("UNIT[").and_then(|(_, unit)| number_after(unit)) == Some(1.0);
    let is_like_a_zone = (plain.contains("TRANSVERSEMERCATOR") || plain.contains("GAUSSKRUGER"))
        && in_metres
        && is(["SCALEFACTOR", "SCALEFACTORATNATURALORIGIN"], 0.9999)
        && is(["FALSEEASTING"; 2], 0.0)
        && is(["FALSENORTHING"; 2], 0.0);
    (1..=19).filter(|_| is_like_a_zone).find(|zone| {
        let origin = zone_origin(*zone);
        is(["LATITUDEOFORIGIN", "LATITUDEOFNATURALORIGIN"], origin.north)
            && is(["CENTRALMERIDIAN", "LONGITUDEOFNATURALORIGIN"], origin.east)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn geographic(datum: &str) -> String {
        format!(r#"GEOGCS["GCS",DATUM["{datum}",SPHEROID["S",6378137.0,298.3]],UNIT["Degree",0.0174532925199433]]"#)
    }

    fn projected(datum: &str, meridian: &str, unit: &str) -> String {
        format!(
            r#"PROJCS["any name",{},PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",0.0],
            PARAMETER["Central_Meridian",{meridian}],PARAMETER["Scale_Factor",0.9999],
            PARAMETER["Latitude_Of_Origin",36.0],UNIT["u",{unit}]]"#,
            geographic(datum)
        )
    }

    fn known(code: &str) -> StatedCrs {
        StatedCrs::Known(code.parse().unwrap())
    }

    #[test]
    fn wkt_is_told_by_datum_and_parameters() {
        for (wkt, expected) in [
            (projected("D_JGD_2011", "139.833333333333", "1.0"), known("EPSG:6677")),
            (projected("Japanese_Geodetic_Datum_2000", "138.5", "1"), known("EPSG:2450")),
            (projected("D_Tokyo", "136", "1"), known("EPSG:30166")),
            (projected("D_unknown", "136", "1"), StatedCrs::Zone(6)),
            (projected("D_JGD_2011", "136", "0.001"), known("local")),
            (projected("D_JGD_2011", "141", "1"), known("local")),
            (geographic("D_JGD_2024"), known("EPSG:6668")),
            (geographic("D_WGS_1984"), known("EPSG:6668")),
        ] {
            assert_eq!(from_wkt(&wkt, &mut Warnings::default()).unwrap(), expected, "{wkt}");
        }
    }

    #[test]
    fn an_unknown_system_is_never_guessed() {
        assert!(from_wkt(&geographic("D_Pulkovo_1942"), &mut Warnings::default()).is_err());
        assert!(from_name("fguuid:jgd2030.bl", &mut Warnings::default()).is_err());
        assert_eq!(from_name("urn:ogc:def:crs:EPSG::2451", &mut Warnings::default()).unwrap(), known("JGD2000/9"));
    }
}
