//! This module writes and reads the table `gpkg_spatial_ref_sys`, in which a GeoPackage describes its coordinate
//! systems (Annex C.1 of the standard). We register a zone under its EPSG code, with the WKT that GDAL and QGIS expect.

use rusqlite::{Connection, OptionalExtension, params};

use crate::message::Result;
use crate::model::crs::description::ZONE_NUMERALS;
use crate::model::crs::projection::zone_origin;
use crate::model::{Crs, Datum, StatedCrs};

/// The standard's undefined Cartesian system.
const LOCAL: i32 = -1;

pub(crate) fn id(crs: Crs) -> i32 {
    crs.epsg().map_or(LOCAL, |code| code as i32)
}

/// Makes sure that the file describes the system under [`id`].
pub(crate) fn register(db: &Connection, crs: Crs) -> Result<()> {
    let Crs::Plane { datum, zone } = crs else { return Ok(()) };
    let name = format!("{} / Japan Plane Rectangular CS {}", datum.name(), ZONE_NUMERALS[usize::from(zone) - 1]);
    let origin = zone_origin(zone);
    let definition = format!(
        "PROJCS[\"{name}\",{},PROJECTION[\"Transverse_Mercator\"],PARAMETER[\"latitude_of_origin\",{}],\
         PARAMETER[\"central_meridian\",{}],PARAMETER[\"scale_factor\",0.9999],PARAMETER[\"false_easting\",0],\
         PARAMETER[\"false_northing\",0],UNIT[\"metre\",1,AUTHORITY[\"EPSG\",\"9001\"]],\
         AXIS[\"Northing\",NORTH],AXIS[\"Easting\",EAST],AUTHORITY[\"EPSG\",\"{}\"]]",
        geographic_wkt(datum),
        origin.north,
        origin.east,
        id(crs)
    );
    let sql = "INSERT OR IGNORE INTO gpkg_spatial_ref_sys (srs_name, srs_id, organization, organization_coordsys_id, definition)
               VALUES (?1, ?2, 'EPSG', ?2, ?3)";
    db.execute(sql, params![name, id(crs), definition])?;
    Ok(())
}

fn geographic_wkt(datum: Datum) -> String {
    const GRS80: &str = "\"GRS 1980\",6378137,298.257222101,AUTHORITY[\"EPSG\",\"7019\"]";
    let (datum_name, datum_code, ellipsoid) = match datum {
        Datum::Tokyo => ("Tokyo", 6301, "\"Bessel 1841\",6377397.155,299.1528128,AUTHORITY[\"EPSG\",\"7004\"]"),
        Datum::Jgd2000 => ("Japanese_Geodetic_Datum_2000", 6612, GRS80),
        Datum::Jgd2011 => ("Japanese_Geodetic_Datum_2011", 1128, GRS80),
    };
    format!(
        "GEOGCS[\"{}\",DATUM[\"{datum_name}\",SPHEROID[{ellipsoid}],AUTHORITY[\"EPSG\",\"{datum_code}\"]],\
         PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433],AUTHORITY[\"EPSG\",\"{}\"]]",
        datum.name(),
        id(Crs::Geographic(datum))
    )
}

/// One row of `gpkg_spatial_ref_sys`.
#[derive(Clone, Debug, Default)]
pub(crate) struct Srs {
    pub name: String,
    pub epsg: Option<u32>,
    /// WKT, or `undefined`.
    pub definition: String,
}

impl Srs {
    /// Reads the row of an `srs_id`. A file that lacks the row states no system, which is the default value.
    pub fn read(db: &Connection, srs_id: i64) -> Result<Self> {
        let sql = "SELECT srs_name, iif(upper(organization) = 'EPSG' AND organization_coordsys_id > 0, organization_coordsys_id, NULL),
                   definition FROM gpkg_spatial_ref_sys WHERE srs_id = ?1";
        let found = db
            .query_row(sql, [srs_id], |row| Ok(Self { name: row.get(0)?, epsg: row.get(1)?, definition: row.get(2)? }));
        Ok(found.optional()?.unwrap_or_default())
    }

    /// Goes by the EPSG code alone: a system that has only WKT counts as foreign.
    pub fn stated(&self) -> StatedCrs {
        let undefined = matches!(self.definition.trim(), "" | "undefined") || self.name.starts_with("Undefined");
        match self.epsg {
            None if undefined => StatedCrs::Unstated,
            code => StatedCrs::Known(code.and_then(Crs::from_epsg).unwrap_or(Crs::Local)),
        }
    }
}
