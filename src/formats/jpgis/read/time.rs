//! Parses dates and periods, as the `TM_` types of JPGIS and the time elements of GML state them.
//!
//! A date keeps the precision that it was written with, since many give only a year or a month. References are left for
//! the builder of the feature to follow.

use super::tags::{self, has_role, role, text_below, with_role};
use crate::formats::io::xml::Element;
use crate::model::Date;

const BEGIN: [&str; 2] = ["begin", "beginPosition"];
const END: [&str; 2] = ["end", "endPosition"];
const POSITIONS: [&str; 6] = ["calDate", "date8601", "dateTime8601", "timePosition", "beginPosition", "endPosition"];

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Time {
    Reference(Box<str>),
    /// ISO text where it is a date, as written where it is not, and empty where it is open or unknown.
    Instant(String),
    Period(Box<[Time; 2]>),
}

/// Whether a feature's property holds a date or a period.
pub(super) fn is_inline(property: &Element) -> bool {
    property.children.iter().any(|child| tags::is_time(child.name())) || is_bare(property)
}

/// Whether the property itself stands for the date or period.
pub(super) fn is_bare(property: &Element) -> bool {
    let holds_date = |part: &Element| part.descendants().any(|below| POSITIONS.contains(&role(below)));
    let is_split = has_role(property, &["年"]) && property.children.len() <= 3;
    let is_part = |child: &Element| {
        ["position", "timePosition", "frame"].iter().chain(&BEGIN).chain(&END).any(|known| *known == role(child))
    };
    is_split || (!property.children.is_empty() && property.children.iter().all(is_part) && holds_date(property))
}

impl Time {
    pub fn parse(element: &Element) -> Self {
        let end = |roles| with_role(element, roles).next().map_or(Self::Instant(String::new()), Self::parse);
        match (tags::reference(element), element.children.iter().find(|child| tags::is_time(child.name()))) {
            (_, Some(inner)) => Self::parse(inner),
            (Some(target), None) => Self::Reference(target.into()),
            _ if has_role(element, &BEGIN) || has_role(element, &END) => {
                Self::Period(Box::new([end(&BEGIN), end(&END)]))
            }
            _ => Self::Instant(instant(element)),
        }
    }
}

fn instant(element: &Element) -> String {
    let written = match element.descendants().find(|below| POSITIONS.contains(&role(below))) {
        Some(position) => position.text.trim().to_owned(),
        None if has_role(element, &["年"]) => {
            ["年", "月", "日"].map(|part| text_below(element, part).unwrap_or("")).join(" ")
        }
        None if text_below(element, "indeterminatePosition").is_some() => String::new(),
        None => element.descendants().map(|below| below.text.trim()).collect::<Vec<_>>().join(" "),
    };
    let named_era = || element.descendants().find_map(|below| below.attribute("calendarEraName"));
    let era = text_below(element, "calendarEraName").or_else(named_era).filter(|era| *era != "西暦").unwrap_or("");
    let written = match written.trim() {
        "" => return String::new(),
        digits if digits.len() == 6 && digits.bytes().all(|byte| byte.is_ascii_digit()) && era.is_empty() => {
            format!("{} {}", &digits[..4], &digits[4..])
        }
        // Any number of features may repeat it, so its length is bounded.
        text => format!("{era:.20}{text:.200}"),
    };
    // A time of day would be lost in a date.
    Date::parse(&written).filter(|_| !written.contains(':')).map_or(written, |date| date.to_string())
}
