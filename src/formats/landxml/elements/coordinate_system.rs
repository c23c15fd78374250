//! Reads the plane zone and the height datum from `CoordinateSystem` (J-LandXML 1.6, 4-3-6), and names a zone for an
//! export. A Japanese zone or datum that is not known is an error and never a guess. A foreign system is read as local
//! coordinates.

use super::values::{fault, optional_number, optional_text, property_number, same_word, start_tag};
use crate::formats::io::xml::Element;
use crate::message::{Result, Warnings};
use crate::model::crs::description::{self, Description};
use crate::model::names::half_width;
use crate::model::{Crs, Datum, StatedCrs};
use crate::road::HeightDatum;

pub(crate) const ZONE: &str = "horizontalCoordinateSystemName";
pub(crate) const DATUM: &str = "horizontalDatum";

/// River datums above T.P. (J-LandXML 4-3-6). A.P is missing because two rivers use that name.
const RIVER_DATUMS: &[(&str, f64)] =
    &[("KP", -0.8745), ("SP", -0.0873), ("YP", -0.8402), ("OP", -1.3), ("TPW", 0.113), ("BSL", 84.371)];

/// Where a document says that its coordinates lie.
pub(crate) fn stated_crs(root: &Element, warnings: &mut Warnings) -> Result<StatedCrs> {
    let Some(system) = root.child("CoordinateSystem") else { return Ok(StatedCrs::Unstated) };
    if optional_number(system, "rotationAngle").is_ok_and(|angle| angle.is_some_and(|angle| angle != 0.0)) {
        warnings.note(message!("landxml-rotation-ignored"));
    }
    let text = |name| system.attribute(name).filter(|text| !text.is_empty());
    let datum = text(DATUM).and_then(Datum::from_name);
    let coded = epsg_code(system).map(Crs::from_epsg);
    let stated = match (text(ZONE).and_then(|name| zone_named(name, datum)), coded) {
        (Some((zone, _)), _) if !(1..=19).contains(&zone) => {
            return Err(fault(system, message!("landxml-unknown-zone", element = start_tag(system), zone = zone)));
        }
        (Some((zone, Some(datum))), _) => StatedCrs::Known(Crs::Plane { datum, zone }),
        (Some((zone, None)), Some(Some(crs @ Crs::Plane { zone: coded, .. }))) if coded == zone => {
            StatedCrs::Known(crs)
        }
        (Some((zone, None)), _) => match text(DATUM) {
            None => StatedCrs::Zone(zone),
            Some(name) if Description::parse(name).is_some_and(|it| it.is_world) => {
                warnings.note(message!("gis-world-datum-assumed", datum = Datum::Jgd2011));
                StatedCrs::Known(Crs::Plane { datum: Datum::Jgd2011, zone })
            }
            Some(name) => {
                let cause =
                    message!("landxml-unknown-datum", element = start_tag(system), datum = format!("{name:.40}"));
                return Err(fault(system, cause));
            }
        },
        (None, Some(Some(crs @ Crs::Plane { .. }))) => StatedCrs::Known(crs),
        (None, _) if text(ZONE).is_some_and(description::is_local) => StatedCrs::Known(Crs::Local),
        // LandXML has no coordinates in degrees, so a Japanese datum alone tells nothing of the zone.
        (None, Some(Some(_))) => StatedCrs::Unstated,
        (None, None) if datum.is_some() => match text(ZONE).filter(|name| Description::parse(name).is_none()) {
            None => StatedCrs::Unstated,
            Some(name) => {
                let cause =
                    message!("landxml-unknown-system", element = start_tag(system), name = format!("{name:.60}"));
                return Err(fault(system, cause));
            }
        },
        (None, None) if [DATUM, ZONE, "ogcWktCode"].into_iter().all(|name| text(name).is_none()) => StatedCrs::Unstated,
        (None, _) => StatedCrs::Known(Crs::Local),
    };
    if let (StatedCrs::Known(crs @ Crs::Plane { .. }), Some(coded)) = (stated, coded)
        && coded != Some(crs)
    {
        warnings.note(message!("landxml-epsg-disagrees", crs = crs));
    }
    Ok(stated)
}

/// What a document calls its system, for a message.
pub(crate) fn system_name(root: &Element) -> String {
    let system = root.child("CoordinateSystem");
    let words = [DATUM, ZONE, "epsgCode", "ogcWktCode"].map(|name| system.and_then(|system| system.attribute(name)));
    words.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

/// Reads `9(X,Y)`, `平面直角座標系第Ⅸ系`, a bare `9` on a Japanese datum, and Civil 3D's `JGD2011-09`.
fn zone_named(name: &str, datum: Option<Datum>) -> Option<(u8, Option<Datum>)> {
    let is_bare = half_width(name).bytes().all(|byte| byte.is_ascii_alphanumeric());
    if let Some(Description { zone: Some(zone), datum: own, .. }) =
        Description::parse(name).filter(|_| !is_bare || datum.is_some())
    {
        return Some((zone, own.or(datum)));
    }
    // What is left may still be a zone's number, although one that does not exist, or with words of the program's own.
    let name = half_width(name).to_uppercase().replace(' ', "");
    let mut parts = name.split('-');
    if let Some(own) = parts.next().and_then(Datum::from_name) {
        return Some((parts.next()?.parse().ok()?, Some(own)));
    }
    let in_japanese = || name.strip_suffix('系')?.rsplit(|c: char| !c.is_ascii_digit()).next();
    let digits = name.strip_suffix("(X,Y)").or_else(in_japanese).or(datum.map(|_| name.as_str()))?;
    Some((digits.parse().ok()?, datum))
}

fn epsg_code(system: &Element) -> Option<u32> {
    let in_wkt = || {
        let (_, last) = system.attribute("ogcWktCode")?.rsplit_once("\"EPSG\",")?;
        // Only a code that closes the text is that of the whole system.
        last.strip_suffix("]]")?.trim_matches(['"', ' ']).parse().ok()
    };
    let labelled = |name| system.attribute(name)?.strip_prefix("EPSG:")?.parse().ok();
    let plain = system.attribute("epsgCode").and_then(|code| code.parse().ok()).filter(|code| *code != 0);
    plain.or_else(|| ["epsgCode", ZONE, DATUM].into_iter().find_map(labelled)).or_else(in_wkt)
}

/// Reads the datum of a document's heights. `differTP` gives its height above T.P.; without it, a river datum takes the
/// standard's value and any other counts as T.P.
pub(crate) fn height_datum(root: &Element, warnings: &mut Warnings) -> Result<HeightDatum> {
    let Some(system) = root.child("CoordinateSystem") else { return Ok(HeightDatum::default()) };
    let name = optional_text(system, "verticalDatum");
    let plain = half_width(name.as_deref().unwrap_or_default()).to_uppercase().replace('.', "");
    let river = RIVER_DATUMS.iter().find(|(known, _)| *known == plain);
    let to_tp_m = match (property_number(system, None, "differTP")?, river) {
        (Some(stated), _) => stated,
        (None, Some((_, usual))) => {
            warnings.note(message!("landxml-standard-datum-used", difference = *usual));
            *usual
        }
        (None, None) if plain == "AP" => {
            warnings.note(message!("landxml-ap-taken-as-tp"));
            0.0
        }
        (None, None) => 0.0,
    };
    let revised = to_tp_m == 0.0 && system.attribute(DATUM).is_some_and(|datum| same_word(datum, "JGD2024"));
    Ok(HeightDatum { name: if revised { Some("JGD2024".to_owned()) } else { name }, to_tp_m })
}

/// The attributes that name a plane zone.
pub(crate) fn zone_attributes(crs: Crs) -> Vec<(&'static str, String)> {
    let (Crs::Plane { datum, zone }, Some(code)) = (crs, crs.epsg()) else { return Vec::new() };
    let datum = if datum == Datum::Tokyo { "TD" } else { datum.name() };
    vec![(DATUM, datum.to_owned()), (ZONE, format!("{zone}(X,Y)")), ("epsgCode", code.to_string())]
}

#[cfg(test)]
mod tests {
    use super::*;

    fn root(attributes: &str) -> Element {
        Element::parse(&format!("<LandXML><CoordinateSystem {attributes}/></LandXML>")).unwrap()
    }

    #[test]
    fn zones_are_recognised_and_foreign_systems_are_local() {
        let zone = |datum, zone| StatedCrs::Known(Crs::Plane { datum, zone });
        for (attributes, expected) in [
            ("horizontalDatum='JGD2024' horizontalCoordinateSystemName='９（Ｘ，Ｙ）'", zone(Datum::Jgd2011, 9)),
            ("horizontalDatum='TD' horizontalCoordinateSystemName='第12系'", zone(Datum::Tokyo, 12)),
            ("horizontalCoordinateSystemName='JGD2000-06'", zone(Datum::Jgd2000, 6)),
            ("horizontalCoordinateSystemName='3(X,Y)'", StatedCrs::Zone(3)),
            (
                "horizontalDatum='測地成果2000' horizontalCoordinateSystemName='平面直角座標系第Ⅳ系'",
                zone(Datum::Jgd2000, 4),
            ),
            ("epsgCode='6677'", zone(Datum::Jgd2011, 9)),
            ("horizontalDatum='JGD2011'", StatedCrs::Unstated),
            ("epsgCode='26917'", StatedCrs::Known(Crs::Local)),
            ("horizontalDatum='NAD83' horizontalCoordinateSystemName='9'", StatedCrs::Known(Crs::Local)),
        ] {
            assert_eq!(stated_crs(&root(attributes), &mut Warnings::default()).unwrap(), expected, "{attributes}");
        }
    }

    #[test]
    fn an_unknown_datum_or_zone_is_never_guessed() {
        for attributes in [
            "horizontalDatum='JGD2099' horizontalCoordinateSystemName='9(X,Y)'",
            "horizontalCoordinateSystemName='20(X,Y)'",
            "horizontalDatum='JGD2011' horizontalCoordinateSystemName='UTM54'",
        ] {
            assert!(stated_crs(&root(attributes), &mut Warnings::default()).is_err(), "{attributes}");
        }
    }

    #[test]
    fn a_river_datum_without_its_difference_takes_the_standards() {
        let mut warnings = Warnings::default();
        assert_eq!(height_datum(&root("verticalDatum='O.P.'"), &mut warnings).unwrap().to_tp_m, -1.3);
        assert_eq!(warnings.lines().len(), 1);
    }
}
