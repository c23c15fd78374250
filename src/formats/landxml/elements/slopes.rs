//! Maps the cross slopes and the widening of an alignment, in both directions. Slopes come as `Superelevation` elements
//! (J-LandXML 1.6, 4-3-24 to 4-3-32) or as a list in a `Feature` of the alignment, and widening only as such a list.

use super::values::*;
use crate::formats::io::xml::Element;
use crate::message::Result;
use crate::road::{CrossSlopes, SlopePoint, Superelevation, Widening};

const CONFIGURATION: Option<&str> = Some("SuperelevationConfig");
pub(crate) const WIDENING: Option<&str> = Some("WideningList");

pub(crate) fn read(alignment: &Element, faults: &mut Faults) -> CrossSlopes {
    CrossSlopes {
        normal_crown_percent: faults.take(property_number(alignment, CONFIGURATION, "normalCrown")).flatten(),
        single_lane: is_true(property_text(alignment, CONFIGURATION, "singleLaneRoad")),
        use_list: is_true(property_text(alignment, CONFIGURATION, "useSlopeList")),
        list: faults.each(properties(alignment, Some("SlopeList"), "slopeValue"), read_slope_point),
        curves: faults.each(alignment.children_named("Superelevation"), read_superelevation),
        ..CrossSlopes::default()
    }
}

fn read_slope_point(property: &Element) -> Result<SlopePoint> {
    match numbers(property)?[..] {
        [distance_m, both] => Ok(SlopePoint { distance_m, left_percent: both, right_percent: both }),
        [distance_m, left_percent, right_percent] => Ok(SlopePoint { distance_m, left_percent, right_percent }),
        ref other => Err(wrong_count(property, other.len(), message!("landxml-expected-slopes"))),
    }
}

fn read_superelevation(curve: &Element) -> Result<Superelevation> {
    let number = |name| number_in(curve.child(name));
    let reverse_crowns = properties(curve, Some("ReverseCrown"), "sta").map(|property| number_in(Some(property)));
    Ok(Superelevation {
        start_m: optional_number(curve, "staStart")?,
        end_m: optional_number(curve, "staEnd")?,
        begin_runout_m: number("BeginRunoutSta")?,
        begin_runoff_m: number("BeginRunoffSta")?,
        full_super_m: number("FullSuperSta")?,
        full_percent: number("FullSuperelev")?,
        runoff_m: number("RunoffSta")?,
        start_of_runout_m: number("StartofRunoutSta")?,
        end_of_runout_m: number("EndofRunoutSta")?,
        reverse_crown_m: reverse_crowns.filter_map(Result::transpose).collect::<Result<_>>()?,
        flat_m: property_number(curve, Some("FlatSta"), "sta")?,
    })
}

pub(crate) fn write_superelevation(curve: &Superelevation) -> Element {
    let numbers = [
        ("BeginRunoutSta", curve.begin_runout_m),
        ("BeginRunoffSta", curve.begin_runoff_m),
        ("FullSuperSta", curve.full_super_m),
        ("FullSuperelev", curve.full_percent),
        ("RunoffSta", curve.runoff_m),
        ("StartofRunoutSta", curve.start_of_runout_m),
        ("EndofRunoutSta", curve.end_of_runout_m),
    ];
    Element::new("Superelevation")
        .with_optional("staStart", curve.start_m)
        .with_optional("staEnd", curve.end_m)
        .with_children(
            numbers.into_iter().filter_map(|(tag, number)| Some(Element::new(tag).with_text(number?.to_string()))),
        )
        .with_children(feature(Some("ReverseCrown"), curve.reverse_crown_m.iter().map(|at| Some(property("sta", at)))))
        .with_children(feature(Some("FlatSta"), [optional_property("sta", curve.flat_m)]))
}

/// Makes the `Feature` elements that state an alignment's normal crown and its list of slopes.
pub(crate) fn write_features(slopes: &CrossSlopes) -> impl Iterator<Item = Element> {
    let configuration = [
        optional_property("normalCrown", slopes.normal_crown_percent),
        slopes.single_lane.then(|| property("singleLaneRoad", true)),
        slopes.use_list.then(|| property("useSlopeList", true)),
    ];
    let list = slopes.list.iter().map(|point| {
        let right = Some(point.right_percent).filter(|right| !slopes.single_lane || *right != point.left_percent);
        Some(property("slopeValue", joined([point.distance_m, point.left_percent].into_iter().chain(right))))
    });
    feature(CONFIGURATION, configuration).into_iter().chain(feature(Some("SlopeList"), list))
}

pub(crate) fn read_widening(property: &Element) -> Result<Widening> {
    match numbers(property)?[..] {
        [distance_m, width_m] => Ok(Widening { distance_m, width_m, transition: None }),
        [distance_m, width_m, code] => Ok(Widening { distance_m, width_m, transition: Some(code as u8) }),
        ref other => Err(wrong_count(property, other.len(), message!("landxml-expected-widening"))),
    }
}

pub(crate) fn write_widening(label: &str, widening: &Widening) -> Element {
    let numbers = [widening.distance_m, widening.width_m].into_iter().chain(widening.transition.map(f64::from));
    property(label, joined(numbers))
}
