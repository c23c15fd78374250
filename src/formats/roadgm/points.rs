//! `GmPnt` and `IntermediatePnt`, which are survey points.

use super::values::{DISTANCE, angle_text, fault, number, parse_angle, point_element, read_point, text, tidy};
use crate::formats::io::xml::Element;
use crate::message::Result;
use crate::model::names::{NAME, SURVEY_POINT};
use crate::model::{Feature, Geometry, Position, Shape};
use crate::road::{HeightDatum, Point};

pub(super) const GROUP: &str = "group";
pub(super) const ALIGNMENT: &str = "alignment";
pub(super) const DISTANCE_M: &str = "distance_m";
const BEARING: &str = "bearing_degrees";
const DESCRIPTION: &str = "description";
/// J-LandXML's name for a group of intermediate points, which their alignment's may follow.
pub(super) const INTERMEDIATE: &str = "IntermediatePnts";

/// The columns that every point keeps, and those that only an intermediate point does.
pub(super) const COLUMNS: [&str; 3] = [NAME, GROUP, DESCRIPTION];
pub(super) const INTERMEDIATE_COLUMNS: [&str; 3] = [ALIGNMENT, DISTANCE_M, BEARING];

pub(super) fn read_survey_point(element: &Element, group: &str, datum: &HeightDatum) -> Result<Feature> {
    let point = read_point(element)?;
    let in_tp = |height_m: f64| if datum.to_tp_m == 0.0 { height_m } else { tidy(height_m + datum.to_tp_m) };
    let geometry = Geometry::from_shape(&Shape::Point(point.position().with_height(point.height.map(in_tp))))?;
    let feature = Feature::new(SURVEY_POINT, geometry)
        .with(NAME, text(element, "Name"))
        .with(GROUP, Some(group).filter(|group| !group.is_empty()))
        .with(DESCRIPTION, text(element, "Note"));
    Ok(Feature { key: point.name.map(|name| format!("{group}/{name}")), ..feature })
}

pub(super) fn read_intermediate_point(element: &Element, alignment: &str, datum: &HeightDatum) -> Result<Feature> {
    let angle =
        |text| parse_angle(text).ok_or_else(|| fault(element, "needs a TangentDirectionAngle like 90-00-00.000"));
    Ok(read_survey_point(element, &format!("{INTERMEDIATE}-{alignment}"), datum)?
        .with(ALIGNMENT, alignment)
        .with(DISTANCE_M, number(element, DISTANCE)?)
        .with(BEARING, text(element, "TangentDirectionAngle").map(angle).transpose()?))
}

/// `None` for a feature that is not one point.
pub(super) fn position_of(feature: &Feature) -> Option<Position> {
    let points = feature.geometry.as_ref()?.shape().points();
    (points.len() == 1).then(|| points[0])
}

pub(super) fn survey_point_element(tag: &str, feature: &Feature, point: &Point) -> Element {
    let name = feature.name().map(str::to_owned).or(feature.uid.map(|uid| uid.to_string()));
    point_element(tag, &name.unwrap_or_default(), point).with_optional("Note", feature.text(DESCRIPTION))
}

pub(super) fn intermediate_point_element(feature: &Feature, point: &Point) -> Element {
    survey_point_element("IntermediatePnt", feature, point)
        .with_optional(DISTANCE, feature.get(DISTANCE_M).as_number())
        .with_optional("TangentDirectionAngle", feature.get(BEARING).as_number().map(angle_text))
}
