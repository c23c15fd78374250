//! Lists the elements and attributes that J-LandXML has, and what each may hold (J-LandXML 1.6, 4-3). An export is
//! restricted to these, and an inspection reports the elements that are not among them.

use super::elements::surface::FACE_COUNT;
use super::elements::values::{is_infinite, same_word};
use crate::formats::io::xml;

/// What an attribute or a text may hold.
#[derive(Clone, Copy)]
pub(super) enum ValueKind {
    Text,
    Number,
    /// At least and at most so many numbers.
    Numbers(usize, usize),
    /// One of these, with `|` between.
    Word(&'static str),
    DateTime,
    Nothing,
}

use ValueKind::*;

const MANY: usize = usize::MAX;
pub(super) const SPIRALS: ValueKind = Word(
    "biquadratic|bloss|clothoid|cosine|cubic|sinusoid|revBiquadratic|revBloss|revCosine|revSinusoid|sineHalfWave|\
     biquadraticParabola|cubicParabola|japaneseCubic|radioid|weinerBogen",
);
const POINT: &str = "name desc code state featureRef timeStamp";

/// An element's attributes, children and text. `!` marks an attribute that is required. Children are in the order
/// of the schema, or in any order after `~`. Each is there once, unless it has `*` (any number) or `+` (one or more).
pub(super) fn form(tag: &str) -> Option<(&'static str, &'static str, ValueKind)> {
    Some(match tag {
        "LandXML" => (
            "xmlns date time version",
            "~ Project* Application* CoordinateSystem* Units* CgPoints* Alignments* Roadways*",
            Nothing,
        ),
        "Project" => ("name! desc", "Feature*", Nothing),
        "Application" => ("name! version", "Author*", Text),
        "Author" => ("createdBy company", "", Text),
        "CoordinateSystem" => {
            ("name desc horizontalDatum verticalDatum horizontalCoordinateSystemName", "Feature*", Nothing)
        }
        "Units" => ("", "Metric", Nothing),
        "Metric" => {
            ("areaUnit linearUnit volumeUnit temperatureUnit! pressureUnit! angularUnit directionUnit", "", Nothing)
        }
        "Feature" => ("name", "Property*", Nothing),
        "Property" => ("label! value!", "", Nothing),
        "CgPoints" => ("name desc", "CgPoint* Feature*", Nothing),
        "CgPoint" | "Start" | "End" | "Center" | "PI" => (POINT, "", Numbers(0, 3)),
        "Alignments" => ("name desc", "Alignment+ Feature*", Nothing),
        "Alignment" => (
            "name! length! staStart! desc",
            "~ CoordGeom* AlignPIs* StaEquation* Profile* CrossSects* Superelevation* Feature*",
            Nothing,
        ),
        "StaEquation" => ("staAhead! staBack staInternal!", "", Nothing),
        "CoordGeom" => ("", "~ Line* Curve* Spiral*", Nothing),
        "Line" => ("name length", "Start End", Nothing),
        "Curve" => ("name rot! length radius", "Start Center End", Nothing),
        "Spiral" => ("name length! radiusStart! radiusEnd! rot! spiType!", "Start PI End Feature*", Nothing),
        "AlignPIs" => ("", "AlignPI+", Nothing),
        "AlignPI" => ("", "PI+", Nothing),
        "Profile" => ("name staStart", "~ ProfAlign* ProfSurf*", Nothing),
        "ProfAlign" => ("name! desc", "~ PVI* ParaCurve*", Nothing),
        "PVI" => ("", "", Numbers(2, 2)),
        "ParaCurve" => ("length!", "", Numbers(2, 2)),
        "ProfSurf" => ("name! desc", "PntList2D+", Nothing),
        "PntList2D" => ("", "", Numbers(2, MANY)),
        "CrossSects" => ("name desc", "CrossSect+ Feature*", Nothing),
        "CrossSect" => ("sta! name desc angleSkew", "CrossSectSurf* DesignCrossSectSurf* Feature*", Nothing),
        "CrossSectSurf" => ("name!", "PntList2D+ Feature*", Nothing),
        "DesignCrossSectSurf" => {
            ("name desc side material closedArea typicalThickness area volume", "CrossSectPnt* Feature*", Nothing)
        }
        "CrossSectPnt" => ("name desc code state featureRef timeStamp dataFormat", "", Numbers(0, 3)),
        "Superelevation" => (
            "staStart staEnd",
            "~ BeginRunoutSta* BeginRunoffSta* FullSuperSta* FullSuperelev* RunoffSta* StartofRunoutSta* EndofRunoutSta* AdverseSE* Feature*",
            Nothing,
        ),
        "FullSuperSta" | "FullSuperelev" => ("", "", Number),
        "BeginRunoutSta" | "BeginRunoffSta" | "RunoffSta" | "StartofRunoutSta" | "EndofRunoutSta" => ("", "", Number),
        "AdverseSE" => ("", "", Word("non-adverse|adverse")),
        "Roadways" => ("", "Roadway+", Nothing),
        "Roadway" => ("name! alignmentRefs!", "Speeds*", Nothing),
        "Speeds" => ("", "DesignSpeed*", Nothing),
        "DesignSpeed" => ("speed", "", Nothing),
        // The points and faces of a surface, and the surfaces of a set, are added as it is written.
        "Surfaces" => ("name desc", "", Nothing),
        "Surface" => ("name! desc", "Definition Feature*", Nothing),
        "Definition" => ("surfType", "Pnts Faces+", Nothing),
        "Pnts" => ("", "P*", Nothing),
        "P" => ("id name desc code state featureRef timeStamp", "", Text),
        "Faces" => (FACE_COUNT, "", Nothing),
        _ => return None,
    })
}

pub(super) fn is_standard_element(tag: &str) -> bool {
    form(tag).is_some()
}

pub(super) fn attribute_kind(name: &str) -> ValueKind {
    match name {
        "length" | "radius" | "radiusStart" | "radiusEnd" | "sta" | "staStart" | "staEnd" | "staAhead" | "staBack"
        | "staInternal" | "angleSkew" | "typicalThickness" | "area" | "volume" | "speed" => Number,
        "rot" => Word("cw|ccw"),
        "spiType" => SPIRALS,
        "state" => Word("abandoned|destroyed|existing|proposed"),
        "side" => Word("right|left|both"),
        "closedArea" => Word("true|false|1|0"),
        "dataFormat" => Word("Offset Elevation|Slope Distance"),
        "temperatureUnit" => Word("celsius|kelvin"),
        "pressureUnit" => Word("HPA|milliBars|mmHG|millimeterHG"),
        "timeStamp" => DateTime,
        _ => Text,
    }
}

impl ValueKind {
    /// Whether a value fits. A keyword or an infinity that is only spelled differently is corrected in place.
    pub fn admits(self, value: &mut String) -> bool {
        match self {
            Text => true,
            Number if is_infinite(value) => {
                "INF".clone_into(value);
                true
            }
            Number => xml::number(value).is_some(),
            Numbers(least, most) => {
                let words = || value.split_ascii_whitespace();
                (least..=most).contains(&words().count())
                    && words().all(|word| word.is_ascii() && xml::number(word).is_some())
            }
            Word(words) => {
                words.split('|').find(|word| same_word(word, value)).map(|word| word.clone_into(value)).is_some()
            }
            DateTime => is_date_time(value),
            Nothing => value.is_empty(),
        }
    }
}

fn is_date_time(text: &str) -> bool {
    let Ok((time, zone)) = chrono::NaiveDateTime::parse_and_remainder(text, "%Y-%m-%dT%H:%M:%S%.f") else {
        return false;
    };
    let is_padded =
        text.starts_with(&time.format("%Y-%m-%dT%H:%M:%S").to_string()) && !text.starts_with(['0', '+', '-']);
    let has_zone = || {
        chrono::DateTime::parse_from_rfc3339(text).is_ok_and(|own| own.offset().local_minus_utc().abs() <= 14 * 3600)
    };
    is_padded && text.get(17..19) != Some("60") && (zone.is_empty() || (has_zone() && zone != "z"))
}
