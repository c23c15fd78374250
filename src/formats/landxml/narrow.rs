//! Narrows a LandXML tree to what the J-LandXML schema allows, and counts what that costs.

use super::values::{Faults, children_mut, is_infinite, same_word, take_children, visit_mut};
use super::vertical;
use crate::formats::xml::{self, Element};
use crate::model::Warnings;
use crate::road::{Alignment, Curve};

/// What an attribute or a text may hold.
#[derive(Clone, Copy)]
enum Kind {
    Text,
    Number,
    /// At least and at most so many numbers.
    Numbers(usize, usize),
    /// One of these, with `|` between.
    Word(&'static str),
    DateTime,
    Nothing,
}

use Kind::*;

const MANY: usize = usize::MAX;
const SPIRALS: Kind = Word(
    "biquadratic|bloss|clothoid|cosine|cubic|sinusoid|revBiquadratic|revBloss|revCosine|revSinusoid|sineHalfWave|\
     biquadraticParabola|cubicParabola|japaneseCubic|radioid|weinerBogen",
);
const POINT: &str = "name desc code state featureRef timeStamp";

/// An element's attributes, children and text. `!` marks an attribute that is required. Children are in the order
/// of the schema, or in any order after `~`. Each is there once, unless it has `*` (any number) or `+` (one or more).
fn form(tag: &str) -> Option<(&'static str, &'static str, Kind)> {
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
        "Faces" => (super::mesh::FACE_COUNT, "", Nothing),
        _ => return None,
    })
}

fn attribute_kind(name: &str) -> Kind {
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

impl Kind {
    /// Whether the value fits, once its spelling has been mended.
    fn admits(self, value: &mut String) -> bool {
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

/// False for an alignment with a type of transition that the schema does not list.
pub(super) fn can_hold(alignment: &Alignment) -> bool {
    alignment.elements.iter().all(|element| match &element.curve {
        Curve::Spiral { other_type: Some(name), .. } => SPIRALS.admits(&mut name.clone()),
        _ => true,
    })
}

/// Converts what J-LandXML can say in another way, then narrows the rest.
pub(super) fn document(root: &mut Element, warnings: &mut Warnings) {
    root.children = std::mem::take(&mut root.children).into_iter().flat_map(flattened).collect();
    for set in children_mut(root, "Alignments") {
        visit_mut(set, &mut |element| {
            if element.name() == "ProfAlign" {
                use_plain_parabolas(element, warnings);
            }
        });
    }
    part(root, warnings);
}

/// A group of points and those inside it, side by side.
fn flattened(mut part: Element) -> Vec<Element> {
    let inner = if part.name() == "CgPoints" { take_children(&mut part, "CgPoints") } else { Vec::new() };
    let is_only_a_folder = !inner.is_empty() && part.children.is_empty();
    (!is_only_a_folder).then_some(part).into_iter().chain(inner.into_iter().flat_map(flattened)).collect()
}

fn use_plain_parabolas(profile: &mut Element, warnings: &mut Warnings) {
    let [circles, unsymmetrical] =
        ["CircCurve", "UnsymParaCurve"].map(|name| profile.children_named(name).count() as u64);
    warnings.count("circular vertical curves were converted to parabolas of the same length", circles);
    warnings
        .count("unsymmetrical vertical curves were each converted to two parabolas of the same shape", unsymmetrical);
    if circles + unsymmetrical > 0 {
        let plain = vertical::read_profile(profile, &mut Faults::default()).with_plain_parabolas();
        let features = take_children(profile, "Feature");
        profile.children = vertical::write_profile(&plain).with_children(features).children;
    }
}

/// Narrows one element. False if it lacks what the schema requires, so that it must go.
pub(super) fn part(element: &mut Element, warnings: &mut Warnings) -> bool {
    let Some((attributes, children, text)) = form(&element.tag) else { return false };
    if element.text.is_empty() && matches!(text, Number) {
        return keep_as_nil(element);
    }
    if matches!(text, Nothing) && !std::mem::take(&mut element.text).is_empty() {
        lose(warnings, format!("text in <{}>", element.tag));
    }
    text.admits(&mut element.text)
        && narrow_attributes(element, attributes, warnings)
        && narrow_children(element, children, warnings)
}

/// The stations of a superelevation may be empty if they say so.
fn keep_as_nil(station: &mut Element) -> bool {
    station.attributes = [("xmlns:xsi", "http://www.w3.org/2001/XMLSchema-instance"), ("xsi:nil", "true")]
        .map(|(name, value)| (name.to_owned(), value.to_owned()))
        .into();
    station.children.is_empty() && !station.tag.starts_with("Full")
}

fn narrow_attributes(element: &mut Element, allowed: &str, warnings: &mut Warnings) -> bool {
    element.attributes.retain_mut(|(name, value)| {
        let kept =
            allowed.split(' ').any(|own| own.trim_end_matches('!') == name) && attribute_kind(name).admits(value);
        if !kept && !value.is_empty() && !name.starts_with("xmlns") {
            warnings.case("left out, since J-LandXML has no place for them: attributes", || {
                format!("{name} of <{}>", element.tag)
            });
        }
        kept
    });
    for name in allowed.split(' ').filter_map(|name| name.strip_suffix('!')) {
        match attribute_kind(name) {
            _ if element.attribute(name).is_some() => {}
            Text => element.set(name, ""),
            Word(units) if element.tag == "Metric" => element.set(name, units.split('|').next().unwrap_or_default()),
            _ => return false,
        }
    }
    true
}

fn narrow_children(element: &mut Element, allowed: &str, warnings: &mut Warnings) -> bool {
    let rules: Vec<&str> = allowed.split_whitespace().filter(|rule| *rule != "~").collect();
    let rule_of = |child: &Element| rules.iter().position(|rule| rule.trim_end_matches(['*', '+']) == child.tag);
    let mut counts = vec![0; rules.len()];
    element.children.retain_mut(|child| {
        let has_room = |index: &usize| counts[*index] == 0 || rules[*index].ends_with(['*', '+']);
        let rule = rule_of(child).filter(has_room).filter(|_| part(child, warnings));
        match rule {
            Some(index) => counts[index] += 1,
            None => lose(warnings, format!("<{}> in <{}>", child.tag, element.tag)),
        }
        rule.is_some()
    });
    if !allowed.starts_with('~') {
        element.children.sort_by_key(rule_of);
    }
    let least = if element.tag == "AlignPIs" { 2 } else { 1 };
    rules.iter().zip(counts).all(|(rule, count)| rule.ends_with('*') || count >= least)
}

fn lose(warnings: &mut Warnings, what: String) {
    warnings.count(format!("left out, since J-LandXML has no place for them: {what}"), 1);
}
