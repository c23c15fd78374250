//! Reads a file's `Units` (J-LandXML 1.6, 4-3-7 and 4-3-8), and writes them as metric. Lengths are always converted to
//! metres, by the [`UnitScales`] found here. Angles stay in the file's own unit, so that an export gives back the same
//! numbers.

use super::values::{fault, rounded, same_word, start_tag, take_children};
use crate::formats::io::xml::Element;
use crate::message::{Error, Result, Warnings};
use crate::model::number::Maths;

const FOOT: f64 = 0.3048;
const MILE: f64 = 5280.0 * FOOT;
const ACRE: f64 = 43_560.0 * FOOT * FOOT;

const METRES: &[(&str, f64)] = &[
    ("meter", 1.0),
    ("metre", 1.0),
    ("millimeter", 1e-3),
    ("centimeter", 1e-2),
    ("kilometer", 1e3),
    ("foot", FOOT),
    ("feet", FOOT),
    ("USSurveyFoot", 1200.0 / 3937.0),
    ("inch", FOOT / 12.0),
    ("mile", MILE),
    ("miles", MILE),
];
const SQUARE_METRES: &[(&str, f64)] = &[
    ("squareMeter", 1.0),
    ("hectare", 1e4),
    ("squareMillimeter", 1e-6),
    ("squareCentimeter", 1e-4),
    ("squareFoot", FOOT * FOOT),
    ("squareInch", FOOT * FOOT / 144.0),
    ("squareMiles", MILE * MILE),
    ("acre", ACRE),
];
const CUBIC_METRES: &[(&str, f64)] = &[
    ("cubicMeter", 1.0),
    ("liter", 1e-3),
    ("hectareMeter", 1e4),
    ("cubicFeet", FOOT * FOOT * FOOT),
    ("cubicInch", FOOT * FOOT * FOOT / 1728.0),
    ("cubicYard", 27.0 * FOOT * FOOT * FOOT),
    ("acreFeet", ACRE * FOOT),
    ("US_gallon", 3.785_411_784e-3),
    ("IMP_gallon", 4.546_09e-3),
];

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum AngleUnit {
    #[default]
    Radians,
    Grads,
    Degrees,
    /// `30.2045` is 30°20'45".
    Sexagesimal,
}

impl AngleUnit {
    pub fn name(self) -> &'static str {
        match self {
            Self::Radians => "radians",
            Self::Grads => "grads",
            Self::Degrees => "decimal degrees",
            Self::Sexagesimal => "decimal dd.mm.ss",
        }
    }

    fn named(name: &str) -> Option<Self> {
        [Self::Radians, Self::Grads, Self::Degrees, Self::Sexagesimal]
            .into_iter()
            .find(|unit| same_word(unit.name(), name))
    }

    /// Converts an angle in this unit to degrees, rounded so that it survives any change of unit.
    pub fn to_degrees(self, angle: f64) -> f64 {
        let degrees = match self {
            Self::Radians => angle.to_degrees(),
            Self::Grads => angle * 0.9,
            Self::Degrees => angle,
            Self::Sexagesimal => {
                // Whole numbers keep 0.30 from being read as 29 minutes and 100 seconds.
                let digits = (angle.abs().fract() * 1e12).round();
                let (minutes, seconds) = ((digits / 1e10).floor(), digits % 1e10 / 1e8);
                (angle.abs().trunc() + minutes / 60.0 + seconds / 3600.0).copysign(angle)
            }
        };
        rounded(degrees, 8)
    }

    /// Converts an angle in degrees to this unit.
    pub fn express(self, degrees: f64) -> f64 {
        match self {
            Self::Radians => rounded(degrees.to_radians(), 12),
            Self::Grads => rounded(degrees / 0.9, 10),
            Self::Degrees => degrees,
            Self::Sexagesimal => {
                let seconds = rounded(degrees.abs() * 3600.0, 5);
                let (whole, minutes) = ((seconds / 3600.0).floor(), (seconds % 3600.0 / 60.0).floor());
                rounded((whole + minutes / 100.0 + seconds % 60.0 / 1e4).copysign(degrees), 9)
            }
        }
    }
}

/// The units in which a file states angles and directions.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct AngleUnits {
    pub angle: AngleUnit,
    pub direction: AngleUnit,
}

impl AngleUnits {
    /// What J-LandXML files use.
    pub const USUAL: Self = Self { angle: AngleUnit::Sexagesimal, direction: AngleUnit::Sexagesimal };

    /// Reads `angularUnit` and `directionUnit`. One that is absent is radians, and one that is unknown is an error.
    pub fn read(element: &Element) -> Result<Self> {
        let unit = |attribute| match element.attribute(attribute) {
            None | Some("") => Ok(AngleUnit::Radians),
            Some(name) => AngleUnit::named(name).ok_or_else(|| unknown_unit(element, attribute, name)),
        };
        Ok(Self { angle: unit("angularUnit")?, direction: unit("directionUnit")? })
    }

    /// Reads the units of a document that [`restate_in_metres`] has seen. Without `Units` they are radians.
    pub fn of_document(root: &Element) -> Result<Self> {
        root.child("Units").and_then(|units| units.children.first()).map_or(Ok(Self::default()), Self::read)
    }

    /// Adds the two attributes that [`Self::read`] reads.
    pub fn stated_on(self, element: Element) -> Element {
        element.with("angularUnit", self.angle.name()).with("directionUnit", self.direction.name())
    }
}

/// What turns a file's numbers into metres, square and cubic metres, and kilometres an hour.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct UnitScales {
    pub length: f64,
    pub height: f64,
    pub area: f64,
    pub volume: f64,
    pub speed: f64,
}

impl UnitScales {
    pub const METRIC: Self = Self { length: 1.0, height: 1.0, area: 1.0, volume: 1.0, speed: 1.0 };

    fn read(stated: &Element) -> Result<Self> {
        let scale = |attribute, table: &[(&str, f64)], default: f64| match stated.attribute(attribute) {
            None | Some("") => Ok(default),
            Some(name) => {
                let found = table.iter().find(|(known, _)| same_word(known, name));
                found.map(|(_, scale)| *scale).ok_or_else(|| unknown_unit(stated, attribute, name))
            }
        };
        let imperial = stated.name() == "Imperial";
        let length = scale("linearUnit", METRES, if imperial { FOOT } else { 1.0 })?;
        let height = scale("elevationUnit", METRES, length)?;
        Ok(Self {
            length,
            // The unit of height cannot say which foot it means.
            height: if (height / length - 1.0).abs() < 1e-5 { length } else { height },
            area: scale("areaUnit", SQUARE_METRES, length.power(2))?,
            volume: scale("volumeUnit", CUBIC_METRES, length.power(3))?,
            speed: if imperial { MILE / 1000.0 } else { 1.0 },
        })
    }
}

fn unknown_unit(element: &Element, attribute: &str, name: &str) -> Error {
    fault(
        element,
        message!(
            "landxml-unknown-unit",
            element = start_tag(element),
            attribute = attribute,
            unit = format!("{name:.40}")
        ),
    )
}

/// Makes a `Units` element in metres. The other attributes of a file's own `Metric` are copied.
pub(crate) fn metric_units(stated: Option<&Element>, angles: AngleUnits) -> Element {
    let mut metric =
        stated.filter(|stated| stated.name() == "Metric").cloned().unwrap_or_else(|| Element::new("Metric"));
    metric.remove("elevationUnit");
    for (name, unit) in [("areaUnit", "squareMeter"), ("linearUnit", "meter"), ("volumeUnit", "cubicMeter")] {
        metric.set(name, unit);
    }
    for (name, unit) in [("temperatureUnit", "celsius"), ("pressureUnit", "HPA")] {
        if metric.attribute(name).is_none() {
            metric.set(name, unit);
        }
    }
    Element::new("Units").with_child(angles.stated_on(metric))
}

/// Replaces a document's `Units` with metric ones, and tells how its numbers must be scaled to match.
pub(crate) fn restate_in_metres(root: &mut Element, warnings: &mut Warnings) -> Result<UnitScales> {
    let all = take_children(root, "Units");
    let stated = all.iter().flat_map(|units| &units.children).find(|own| matches!(own.name(), "Metric" | "Imperial"));
    let Some(stated) = stated else {
        warnings.note(message!("landxml-no-units"));
        root.children.push(metric_units(None, AngleUnits::default()));
        return Ok(UnitScales::METRIC);
    };
    let scales = UnitScales::read(stated)?;
    if scales.length != 1.0 {
        warnings.note(message!("landxml-lengths-converted", unit = stated.attribute("linearUnit").unwrap_or("foot")));
    }
    if scales.height != scales.length {
        let unit = stated.attribute("elevationUnit").unwrap_or_default();
        warnings.note(message!("landxml-height-unit-differs", unit = unit));
    }
    root.children.push(Element { line: all[0].line, ..metric_units(Some(stated), AngleUnits::read(stated)?) });
    Ok(scales)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::model::strategies::config;

    #[test]
    fn minutes_and_seconds_are_read_as_digits() {
        assert_eq!(AngleUnit::Sexagesimal.to_degrees(10.30), 10.5);
        assert_eq!(AngleUnit::Sexagesimal.to_degrees(-100.0036), -100.01);
        assert_eq!(AngleUnit::Sexagesimal.express(59.999_999_999_99), 60.0);
        assert_eq!(AngleUnit::Grads.to_degrees(100.0), 90.0);
    }

    proptest! {
        #![proptest_config(config(2000))]

        #[test]
        fn an_angle_survives_every_unit(degrees in -360.0..360.0f64) {
            let degrees = rounded(degrees, 8);
            for unit in [AngleUnit::Radians, AngleUnit::Grads, AngleUnit::Degrees, AngleUnit::Sexagesimal] {
                prop_assert_eq!(unit.to_degrees(unit.express(degrees)), degrees, "{:?}", unit);
            }
        }
    }
}
