//! Converts the numbers of an element tree to other units, another height datum or another zone. It knows what each
//! attribute and text of LandXML measures, so it also converts the parts that no feature holds. An import uses it to
//! reach metres, and an export to bring several designs into one system.

use super::elements::section::has_relative_heights;
use super::elements::units::{AngleUnits, UnitScales};
use super::elements::values::{has_word, rounded};
use crate::formats::io::xml::Element;
use crate::message::Warnings;
use crate::model::Position;
use crate::model::crs::projection::Transform;
use crate::model::names::{half_width, parse_number};

#[derive(Clone, Copy, PartialEq)]
enum Measure {
    /// The first of a pair of plane coordinates.
    North,
    Length,
    Height,
    /// A difference of heights.
    Rise,
    Area,
    Volume,
    Speed,
    Angle,
    Direction,
    Ratio,
}

use Measure::*;

/// Elements whose text holds no measure, and whose attributes [`attribute_measure`] knows.
const PLAIN_ELEMENTS: &str = "LandXML Units Metric Project Application Author CoordinateSystem Feature Property \
    DocFileRef FeatureDictionary CgPoints Alignments Alignment CoordGeom Line Curve Spiral IrregularLine Chain \
    StaEquation AlignPIs AlignPI Profile ProfAlign ProfSurf CrossSects CrossSect CrossSectSurf DesignCrossSectSurf \
    Superelevation FullSuperelev AdverseSE Roadways Roadway Speeds DesignSpeed Surfaces Surface Definition Pnts Faces \
    SourceData Boundaries Boundary Breaklines Breakline DataPoints PointFiles PointFile PlanFeatures PlanFeature \
    Parcels Parcel Monuments Monument";

fn attribute_measure(name: &str) -> Option<Measure> {
    Some(match name {
        "length" | "lengthIn" | "lengthOut" | "radius" | "radiusStart" | "radiusEnd" | "chord" | "external"
        | "midOrd" | "tangent" | "constant" | "tanLong" | "tanShort" | "totalX" | "totalY" | "typicalThickness"
        | "typicalWidth" | "sta" | "station" | "staStart" | "staEnd" | "staAhead" | "staBack" | "staInternal"
        | "centroidFill" | "centroidCut" | "setbackFront" | "setbackRear" | "setbackSide" => Length,
        "elevMax" | "elevMin" => Height,
        "area" | "area2DSurf" | "area3DSurf" | "areaCut" | "areaFill" => Area,
        "volume" | "volumeCut" | "volumeFill" => Volume,
        "speed" => Speed,
        "angleSkew" | "delta" | "theta" | "rotationAngle" => Angle,
        "dir" | "dirStart" | "dirEnd" => Direction,
        _ => return None,
    })
}

fn property_measures(label: &str) -> Option<&'static [Measure]> {
    Some(match label {
        "sta" | "startSta" | "endSta" | "main" | "sub" | "A" | "clOffset" | "rounding" | "length"
        | "accountingLength" => &[Length],
        "differTP" | "fhOffset" | "clearance" => &[Rise],
        "tangentDirectionAngle" => &[Direction],
        "slopeValue" => &[Length, Ratio, Ratio],
        "widthLeftValue" | "widthRightValue" => &[Length, Length, Ratio],
        _ => return None,
    })
}

/// What the words of an element's text measure, in a pattern that repeats.
fn text_measures(element: &Element, parent: Parent) -> Option<&'static [Measure]> {
    Some(match element.name() {
        "Start" | "End" | "Center" | "PI" | "CgPoint" | "P" | "Location" | "PntList3D" => &[North, Length, Height],
        "PVI" | "ParaCurve" | "UnsymParaCurve" | "CircCurve" => &[Length, Height],
        "PntList2D" if parent == Parent::GroundLine => &[Length, Height],
        "PntList2D" => &[North, Length],
        "CrossSectPnt" if has_word(element, "dataFormat", "Slope Distance") => &[Ratio, Length],
        "CrossSectPnt" if parent == Parent::RelativeShape => &[Length, Rise],
        "CrossSectPnt" => &[Length, Height],
        name if name.ends_with("Sta") => &[Length],
        _ => return None,
    })
}

#[derive(Clone, Copy, PartialEq)]
enum Parent {
    GroundLine,
    RelativeShape,
    Other,
}

/// A change of units, of height datum and of zone, any of which may be none.
pub(super) struct Conversion {
    pub scales: UnitScales,
    /// Added to every height.
    pub lift_m: f64,
    /// The units to convert angles from, and those to convert them to.
    pub angles: Option<(AngleUnits, AngleUnits)>,
    pub transform: Option<Transform>,
}

impl Conversion {
    pub fn scaling(scales: UnitScales) -> Self {
        Self { scales, lift_m: 0.0, angles: None, transform: None }
    }

    fn changes_nothing(&self) -> bool {
        self.scales == UnitScales::METRIC && self.lift_m == 0.0 && self.angles.is_none() && self.transform.is_none()
    }

    /// Converts a tree. An element whose numbers are not understood would go wrong, so it is taken out and counted.
    pub fn apply(&self, element: &mut Element, warnings: &mut Warnings) {
        self.convert(element, Parent::Other, warnings);
    }

    /// Converts north, east and height.
    pub fn point(&self, [north, east, height]: [f64; 3]) -> [f64; 3] {
        let [north, east] = self.reproject([north, east].map(|number| self.number(number, Length)));
        [north, east, self.number(height, Height)]
    }

    fn convert(&self, element: &mut Element, parent: Parent, warnings: &mut Warnings) {
        let value_measures = element.attribute("label").and_then(property_measures);
        for (name, value) in &mut element.attributes {
            match (attribute_measure(name), value_measures) {
                (Some(measure), _) => self.words(value, &[measure]),
                (None, Some(measures)) if name == "value" => self.words(value, measures),
                _ => {}
            }
        }
        if let Some(measures) = text_measures(element, parent) {
            self.words(&mut element.text, measures);
        }
        let own = match element.name() {
            "ProfSurf" | "CrossSectSurf" => Parent::GroundLine,
            "DesignCrossSectSurf" if has_relative_heights(element) => Parent::RelativeShape,
            _ => Parent::Other,
        };
        element.children.retain_mut(|child| {
            let is_understood = self.changes_nothing()
                || text_measures(child, own).is_some()
                || PLAIN_ELEMENTS.split(' ').any(|name| name == child.name());
            match is_understood {
                true => self.convert(child, own, warnings),
                false => warnings.count(message!("landxml-unconvertible-left-out", tag = child.name()), 1),
            }
            is_understood
        });
    }

    /// Converts the numbers of a text in place, by a pattern of measures that repeats. A word that is no number stays,
    /// for its reader to refuse.
    fn words(&self, text: &mut String, measures: &[Measure]) {
        if !text.is_ascii() {
            *text = half_width(text).into_owned();
        }
        if self.changes_nothing() {
            return;
        }
        let words: Vec<&str> = text.split_whitespace().collect();
        let convert =
            |(word, measure): (&&str, &Measure)| parse_number(word).map(|number| self.number(number, *measure));
        let mut numbers: Vec<Option<f64>> = words.iter().zip(measures.iter().cycle()).map(convert).collect();
        if measures[0] == North {
            for position in numbers.chunks_mut(measures.len()) {
                if let [Some(north), Some(east), ..] = position {
                    [*north, *east] = self.reproject([*north, *east]);
                }
            }
        }
        let write =
            |(word, number): (&&str, Option<f64>)| number.map_or_else(|| word.to_string(), |new| new.to_string());
        *text = words.iter().zip(numbers).map(write).collect::<Vec<_>>().join(" ");
    }

    fn reproject(&self, [north, east]: [f64; 2]) -> [f64; 2] {
        let Some(transform) = &self.transform else { return [north, east] };
        let moved = transform.apply(Position::east_north(east, north));
        [moved.north, moved.east].map(|number| rounded(number, 6))
    }

    fn number(&self, number: f64, measure: Measure) -> f64 {
        let (scale, shift) = match (measure, self.angles) {
            (North | Length, _) => (self.scales.length, 0.0),
            (Height, _) => (self.scales.height, self.lift_m),
            (Rise, _) => (self.scales.height, 0.0),
            (Area, _) => (self.scales.area, 0.0),
            (Volume, _) => (self.scales.volume, 0.0),
            (Speed, _) => (self.scales.speed, 0.0),
            (Angle, Some((from, to))) => return to.angle.express(from.angle.to_degrees(number)),
            (Direction, Some((from, to))) => return to.direction.express(from.direction.to_degrees(number)),
            (Angle | Direction | Ratio, _) => return number,
        };
        if (scale, shift) == (1.0, 0.0) { number } else { rounded(number * scale + shift, 9) }
    }
}
