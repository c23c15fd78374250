//! Maps `GmPnt` and `IntermediatePnt` (RoadGM 1.1, 5-3-3) to survey points, and back. They get the same columns and
//! group names as the points of J-LandXML, so that either format can write them.

use super::values::{
    DISTANCE, angle_text, fault, number, parse_angle, point_element, read_point, start_tag, text, tidy,
};
use crate::formats::io::xml::Element;
use crate::message::Result;
use crate::model::names::{NAME, SURVEY_POINT};
use crate::model::{Feature, Geometry, Position, Shape};
use crate::road::{HeightDatum, Point};

pub(crate) const GROUP: &str = "group";
pub(crate) const ALIGNMENT: &str = "alignment";
pub(crate) const DISTANCE_M: &str = "distance_m";
const BEARING: &str = "bearing_degrees";
const DESCRIPTION: &str = "description";
/// J-LandXML's name for a group of intermediate points, which their alignment's may follow.
pub(crate) const INTERMEDIATE: &str = "IntermediatePnts";

/// The columns that every point keeps, and those that only an intermediate point does.
pub(crate) const COLUMNS: [&str; 3] = [NAME, GROUP, DESCRIPTION];
pub(crate) const INTERMEDIATE_COLUMNS: [&str; 3] = [ALIGNMENT, DISTANCE_M, BEARING];

pub(crate) fn read_survey_point(element: &Element, group: &str, datum: &HeightDatum) -> Result<Feature> {
    let point = read_point(element)?;
    let in_tp = |height_m: f64| if datum.to_tp_m == 0.0 { height_m } else { tidy(height_m + datum.to_tp_m) };
    let geometry = Geometry::from_shape(&Shape::Point(point.position().with_height(point.height.map(in_tp))))?;
    let feature = Feature::new(SURVEY_POINT, geometry)
        .with(NAME, text(element, "Name"))
        .with(GROUP, Some(group).filter(|group| !group.is_empty()))
        .with(DESCRIPTION, text(element, "Note"));
    Ok(Feature { key: point.name.map(|name| format!("{group}/{name}")), ..feature })
}

pub(crate) fn read_intermediate_point(element: &Element, alignment: &str, datum: &HeightDatum) -> Result<Feature> {
    let angle = |text| {
        parse_angle(text).ok_or_else(|| fault(element, message!("roadgm-bad-angle", element = start_tag(element))))
    };
    Ok(read_survey_point(element, &format!("{INTERMEDIATE}-{alignment}"), datum)?
        .with(ALIGNMENT, alignment)
        .with(DISTANCE_M, number(element, DISTANCE)?)
        .with(BEARING, text(element, "TangentDirectionAngle").map(angle).transpose()?))
}

/// The position of a feature. Returns `None` unless its geometry is exactly one point.
pub(crate) fn position_of(feature: &Feature) -> Option<Position> {
    let points = feature.geometry.as_ref()?.shape().points();
    (points.len() == 1).then(|| points[0])
}

pub(crate) fn survey_point_element(tag: &str, feature: &Feature, point: &Point) -> Element {
    let name = feature.name().map(str::to_owned).or(feature.uid.map(|uid| uid.to_string()));
    point_element(tag, &name.unwrap_or_default(), point).with_optional("Note", feature.text(DESCRIPTION))
}

pub(crate) fn intermediate_point_element(feature: &Feature, point: &Point) -> Element {
    survey_point_element("IntermediatePnt", feature, point)
        .with_optional(DISTANCE, feature.get(DISTANCE_M).as_number())
        .with_optional("TangentDirectionAngle", feature.get(BEARING).as_number().map(angle_text))
}
