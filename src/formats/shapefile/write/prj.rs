//! Writes a plane zone as the WKT of a `.prj` file, under the names that ESRI gives it.

use crate::model::crs::projection::zone_origin;
use crate::model::{Crs, Datum};

/// Local coordinates have none.
pub(super) fn wkt(crs: Crs) -> Option<String> {
    const GRS80: &str = r#""GRS_1980",6378137.0,298.257222101"#;
    let Crs::Plane { datum, zone } = crs else { return None };
    let (prefix, datum, ellipsoid) = match datum {
        Datum::Tokyo => ("", "Tokyo", r#""Bessel_1841",6377397.155,299.1528128"#),
        Datum::Jgd2000 => ("JGD_2000_", "JGD_2000", GRS80),
        Datum::Jgd2011 => ("JGD_2011_", "JGD_2011", GRS80),
    };
    let origin = zone_origin(zone);
    Some(format!(
        "PROJCS[\"{prefix}Japan_Zone_{zone}\",GEOGCS[\"GCS_{datum}\",DATUM[\"D_{datum}\",SPHEROID[{ellipsoid}]],\
         PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]],PROJECTION[\"Transverse_Mercator\"],\
         PARAMETER[\"False_Easting\",0.0],PARAMETER[\"False_Northing\",0.0],PARAMETER[\"Central_Meridian\",{:?}],\
         PARAMETER[\"Scale_Factor\",0.9999],PARAMETER[\"Latitude_Of_Origin\",{:?}],UNIT[\"Meter\",1.0]]",
        origin.east, origin.north
    ))
}
