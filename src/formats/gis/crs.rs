//! Recognises the coordinate system of a GIS file, from its EPSG code, its WKT or, failing those, its numbers.
//!
//! The plane zones of Japan and latitude and longitude on its datums are known. Any other projection counts as local
//! with a warning, and an unknown datum is refused, so that no feature is misplaced in silence.

use super::well_known_text::{Node, plain};
use crate::formats::ReadOptions;
use crate::message::{Error, Result, Warnings};
use crate::model::crs::JAPAN;
use crate::model::crs::description::{self, Description};
use crate::model::crs::projection::zone_origin;
use crate::model::{Bounds, Crs, Datum, Position, StatedCrs};

pub(crate) const DEGREES: StatedCrs = StatedCrs::Known(Crs::Geographic(Datum::Jgd2011));

const BESSEL_AXIS_M: f64 = 6_377_397.155;
/// That of GRS 80 and of WGS 84.
const WORLD_AXIS_M: f64 = 6_378_137.0;
/// An origin such as 139°50′ may be written as 139.83.
const ROUNDED_DEGREES: f64 = 0.007;
/// What programs call the system of a layer that they know nothing about.
const NO_NAMES: [&str; 7] =
    ["UNKNOWN", "UNDEFINED", "UNNAMED", "UNSPECIFIED", "NOTSPECIFIED", "NONEARTH", "USERDEFINED"];

/// Makes sense of what one file says about its system.
pub(crate) struct Recogniser<'a> {
    pub options: &'a ReadOptions<'a>,
    pub warnings: &'a mut Warnings,
}

impl<'a> Recogniser<'a> {
    pub fn new(options: &'a ReadOptions<'a>, warnings: &'a mut Warnings) -> Self {
        Self { options, warnings }
    }

    pub fn by_code(&mut self, code: u32) -> Result<StatedCrs> {
        match Crs::from_epsg(code) {
            Some(crs) => Ok(StatedCrs::Known(crs)),
            None if description::is_wgs84(code) => Ok(DEGREES),
            None => self.foreign(&format!("EPSG:{code}")),
        }
    }

    /// Reads a code, a URN, or a name such as `JGD2011 / 9(X,Y)`.
    pub fn by_name(&mut self, name: &str) -> Result<StatedCrs> {
        match description::epsg_code(name) {
            Some(code) => self.by_code(code),
            None if description::is_local(name) => self.foreign(name),
            None => Description::parse(name)
                .and_then(Description::system)
                .map(StatedCrs::Known)
                .ok_or_else(|| unknown(name)),
        }
    }

    /// A zone is told by its parameters, since every program names it differently.
    pub fn by_wkt(&mut self, wkt: &str) -> Result<StatedCrs> {
        const PROJECTED: [&str; 3] = ["PROJCS", "PROJCRS", "PROJECTEDCRS"];
        const OTHERS: [&str; 7] = ["GEOGCS", "GEOGCRS", "GEODCRS", "GEOGRAPHICCRS", "GEODETICCRS", "LOCALCS", "ENGCRS"];
        let Some(root) = Node::parse(wkt).filter(|root| root.keyword.chars().all(|c| c.is_ascii_alphabetic())) else {
            return self.by_name(wkt.trim());
        };
        let system = root.find(&|node| node.is(&PROJECTED) || node.is(&OTHERS));
        let Some(system) = system else { return self.by_name(wkt.trim()) };
        if system.is(&["LOCALCS", "ENGCRS"]) {
            return match Description::parse(&system.name).filter(|described| described.zone.is_some()) {
                Some(described) => Ok(self.metres(described)),
                None if has_no_name(system) => Ok(StatedCrs::Unstated),
                None => self.foreign(&system.name),
            };
        }
        match (system.is(&PROJECTED), self.zone_of(system)) {
            (true, None) => self.foreign(&system.name),
            (true, zone) => datum_of(system).map(|datum| self.metres(Description { zone, ..datum })),
            (false, _) => datum_of(system).map(|datum| self.degrees(datum)),
        }
    }

    /// Decides for a file that states no system. It is in degrees if its extent, read as degrees, lies within Japan.
    pub fn by_extent(&mut self, extent: Option<Bounds>) -> StatedCrs {
        match extent.is_some_and(|extent| JAPAN.contains(extent)) {
            true => self.degrees(Description::default()),
            false => StatedCrs::Unstated,
        }
    }

    /// The system of latitudes and longitudes, of which the file says this much.
    pub fn degrees(&mut self, described: Description) -> StatedCrs {
        let chosen = Description {
            datum: self.options.choices.datum.as_deref().and_then(Datum::from_name),
            ..Default::default()
        };
        let datum = described.or(chosen).datum.unwrap_or(Datum::Jgd2011);
        match described {
            Description { datum: Some(_), .. } => {}
            Description { is_world: true, .. } => {
                self.warnings.note(message!("gis-world-datum-assumed", datum = datum))
            }
            _ => self.warnings.note(message!("gis-datum-assumed", datum = datum)),
        }
        StatedCrs::Known(Crs::Geographic(datum))
    }

    /// The system of metres, of which the file says this much. What it leaves open is as in the ledger.
    pub fn metres(&mut self, described: Description) -> StatedCrs {
        let assumed = self.options.assumed_crs.map(Description::from).unwrap_or_default();
        let whole = Description { is_geographic: false, ..described.or(assumed) };
        match (described.zone, whole.system()) {
            (Some(_), Some(crs)) if described.datum.is_some() => StatedCrs::Known(crs),
            (zone, _) if whole.datum == assumed.datum => zone.map_or(StatedCrs::Unstated, StatedCrs::Zone),
            (_, Some(crs)) => {
                self.warnings.note(message!("gis-system-completed", crs = crs));
                StatedCrs::Known(crs)
            }
            (_, None) => StatedCrs::Unstated,
        }
    }

    fn foreign(&mut self, name: &str) -> Result<StatedCrs> {
        self.options.ensure_may_be_local(name)?;
        self.warnings.note(message!("gis-foreign-crs", name = name));
        Ok(StatedCrs::Known(Crs::Local))
    }

    fn zone_of(&mut self, system: &Node) -> Option<u8> {
        let parameter = |names: [&str; 2]| {
            let node = system.find(&|node| node.is(&["PARAMETER"]) && names.contains(&&*plain(&node.name)));
            node.and_then(|node| node.numbers.first().copied()).unwrap_or(0.0)
        };
        let method = plain(&system.descendant(&["PROJECTION", "METHOD"])?.name);
        let unit = ["UNIT", "LENGTHUNIT"];
        let unit = system.child(&unit).or_else(|| system.child(&["AXIS"])?.child(&unit))?;
        let is_like_a_zone = ["TRANSVERSEMERCATOR", "GAUSSKRUGER"].contains(&&*method)
            && unit.numbers.first() == Some(&1.0)
            && (parameter(["SCALEFACTOR", "SCALEFACTORATNATURALORIGIN"]) - 0.9999).abs() < 1e-6
            && [parameter(["FALSEEASTING"; 2]), parameter(["FALSENORTHING"; 2])] == [0.0; 2];
        let origin = Position::east_north(
            parameter(["CENTRALMERIDIAN", "LONGITUDEOFNATURALORIGIN"]),
            parameter(["LATITUDEOFORIGIN", "LATITUDEOFNATURALORIGIN"]),
        );
        let miss = |zone: &u8| zone_origin(*zone).distance_to(origin);
        let zone = (1..=19).find(|zone| is_like_a_zone && miss(zone) < ROUNDED_DEGREES)?;
        if miss(&zone) > 1e-6 {
            self.warnings.note(message!("gis-meridian-rounded", meridian = origin.east, zone = zone));
        }
        Some(zone)
    }
}

fn has_no_name(node: &Node) -> bool {
    node.name.is_empty() || NO_NAMES.iter().any(|word| plain(&node.name).contains(word))
}

/// Goes by the datum's name and its ellipsoid together. The name of the system may mention any datum, and does not count.
fn datum_of(system: &Node) -> Result<Description> {
    let datum = system.descendant(&["DATUM", "GEODETICDATUM", "ENSEMBLE"]).ok_or_else(|| unknown(&system.name))?;
    let name = plain(&datum.name);
    let has_year = |year: &str| (name.contains("JGD") || name.contains("JAPAN")) && name.contains(year);
    let named = match () {
        _ if has_year("2011") || has_year("2024") => Some(Datum::Jgd2011),
        _ if has_year("2000") => Some(Datum::Jgd2000),
        _ if name.contains("TOKYO") => Some(Datum::Tokyo),
        _ => Datum::from_name(&datum.name),
    };
    let is_wgs84 =
        ["WGS84", "WGS1984", "WORLDGEODETICSYSTEM1984"].iter().any(|word| name.replace("TOWGS84", "").contains(word));
    let axis_m = datum.child(&["SPHEROID", "ELLIPSOID"]).and_then(|ellipsoid| ellipsoid.numbers.first());
    let has_axis = |wanted_m: f64| axis_m.is_some_and(|axis_m| (axis_m - wanted_m).abs() < 1.0);
    let on = |datum| Ok(Description { datum: Some(datum), ..Description::default() });
    match (named, has_axis(BESSEL_AXIS_M), has_axis(WORLD_AXIS_M)) {
        (Some(Datum::Tokyo) | None, true, _) if !is_wgs84 => on(Datum::Tokyo),
        (Some(datum), _, true) if datum != Datum::Tokyo => on(datum),
        (Some(datum), ..) if axis_m.is_none() => on(datum),
        (None, _, true) if is_wgs84 && system.descendant(&["PROJECTION", "METHOD"]).is_none() => on(Datum::Jgd2011),
        (None, _, true) => Ok(Description { is_world: true, ..Description::default() }),
        (Some(_), ..) => {
            Err(Error::input(message!("gis-wrong-ellipsoid", datum = &datum.name))
                .next(message!("gis-unknown-crs-next")))
        }
        (None, ..) => Err(unknown(&format!("{} ({})", system.name, datum.name))),
    }
}

fn unknown(name: &str) -> Error {
    Error::input(message!("gis-unknown-crs", name = format!("{name:.80}"))).next(message!("gis-unknown-crs-next"))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::road::catalogue::Catalogue;

    fn geographic(datum: &str, axis_m: f64) -> String {
        format!(r#"GEOGCS["GCS",DATUM["{datum}",SPHEROID["S",{axis_m},298.3]],UNIT["Degree",0.0174532925199433]]"#)
    }

    fn projected(datum: &str, axis_m: f64, meridian: &str, unit: &str) -> String {
        format!(
            r#"PROJCS["any name",{},PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",0.0],
            PARAMETER["Central_Meridian",{meridian}],PARAMETER["Scale_Factor",0.9999],
            PARAMETER["Latitude_Of_Origin",36.0],UNIT["u",{unit}]]"#,
            geographic(datum, axis_m)
        )
    }

    fn stated(wkt: &str, ledger: Option<&str>) -> Result<StatedCrs> {
        let assumed_crs = ledger.map(|code| code.parse().unwrap());
        let options = ReadOptions { assumed_crs, ..ReadOptions::new(Catalogue::built_in()) };
        Recogniser::new(&options, &mut Warnings::default()).by_wkt(wkt)
    }

    fn known(code: &str) -> StatedCrs {
        StatedCrs::Known(code.parse().unwrap())
    }

    #[test]
    fn wkt_is_told_by_datum_ellipsoid_and_parameters() {
        let zone_9 = projected("D_JGD_2011", WORLD_AXIS_M, "139.833333333333", "1.0");
        for (wkt, expected) in [
            (format!(r#"COMPD_CS["a",{zone_9},VERT_CS["b",UNIT["foot",0.3048]]]"#), known("EPSG:6677")),
            (format!(r#"{zone_9},VERTCS["b",UNIT["foot",0.3048]]"#), known("EPSG:6677")),
            (projected("D_JGD_2011", WORLD_AXIS_M, "139.8333", "1.0"), known("EPSG:6677")),
            (projected("Japanese_Geodetic_Datum_2000", WORLD_AXIS_M, "138.5", "1"), known("EPSG:2450")),
            (projected("D_Tokyo", BESSEL_AXIS_M, "136", "1"), known("EPSG:30166")),
            (projected("D_unknown", BESSEL_AXIS_M, "136", "1"), known("EPSG:30166")),
            (projected("Unknown using towgs84=-146,507,680", BESSEL_AXIS_M, "136", "1"), known("EPSG:30166")),
            (projected("D_unknown", WORLD_AXIS_M, "136", "1"), StatedCrs::Zone(6)),
            (projected("D_JGD_2011", WORLD_AXIS_M, "136", "0.001"), known("local")),
            (projected("D_JGD_2011", WORLD_AXIS_M, "141", "1"), known("local")),
            (geographic("D_JGD_2024", WORLD_AXIS_M), known("EPSG:6668")),
            (geographic("D_WGS_1984", WORLD_AXIS_M), known("EPSG:6668")),
            (geographic("D_unknown", BESSEL_AXIS_M), known("EPSG:4301")),
            (r#"LOCAL_CS["JGD2000 / Japan Plane Rectangular CS IV",UNIT["m",1]]"#.to_owned(), known("JGD2000/4")),
            (r#"LOCAL_CS["Undefined Cartesian SRS",UNIT["m",1]]"#.to_owned(), StatedCrs::Unstated),
        ] {
            assert_eq!(stated(&wkt, None).unwrap(), expected, "{wkt}");
        }
    }

    #[test]
    fn the_world_ellipsoid_is_not_taken_for_a_ledger_s_tokyo_datum() {
        assert_eq!(stated(&projected("D_unknown", WORLD_AXIS_M, "136", "1"), Some("Tokyo/6")).unwrap(), known("6"));
    }

    #[test]
    fn an_unknown_system_is_named_and_never_guessed() {
        for (wkt, name) in [
            (geographic("D_Pulkovo_1942", 6_378_245.0), "Pulkovo"),
            (geographic("D_JGD_2011", BESSEL_AXIS_M), "JGD_2011"),
            (projected("D_JGD_2011", WORLD_AXIS_M, "141", "1"), "any name"),
            (r#"LOCAL_CS["Site grid"]"#.to_owned(), "Site grid"),
            ("fguuid:jgd2030.bl".to_owned(), "jgd2030"),
            (r#"PROJCS["cut"#.to_owned(), "cut"),
        ] {
            assert!(stated(&wkt, Some("9")).unwrap_err().to_string().contains(name), "{wkt}");
        }
    }
}
