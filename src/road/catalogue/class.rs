//! These are the entries of the catalogue: a class, its attributes and its colour. An attribute also converts between
//! the text of a file, such as a code in a SAF, and the value that the ledger holds.

use std::collections::BTreeMap;
use std::fmt;

use serde::de::Error as _;
use serde::{Deserialize, Deserializer};

use super::office::{self, Form};
use crate::message::{Argument, Message};
use crate::model::names::{CENTRE_LINE, INSTALLED_ON, MILE_POST, REMOVED_ON, half_width, parse_number};
use crate::model::{Column, ColumnType, Date, GeometryKind, Name, Value, limits};
use crate::road::inspection::{self, INSPECTED_ON, Rating};

/// Serde carries an error only as text. These codes go in front of a refused value, and the parser words them.
pub(super) const BAD_XML_TAG: &str = "bad-xml-tag:";
pub(super) const BAD_COLOUR: &str = "bad-colour:";

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Class {
    pub key: Name,
    pub japanese: String,
    #[serde(default)]
    pub other_names: Vec<String>,
    /// One or more of `Point`, `LineString` and `Polygon`.
    pub geometry: Vec<GeometryKind>,
    /// Never empty.
    pub sxf_layers: Vec<String>,
    #[serde(deserialize_with = "xml_tag")]
    pub xml_tag: String,
    pub colour: Colour,
    #[serde(default)]
    pub road_surface: bool,
    #[serde(default)]
    pub not_beside: Vec<Name>,
    /// Without the common ones.
    #[serde(default, rename = "attribute")]
    pub attributes: Vec<Attribute>,
}

impl Class {
    /// The CAD layer to write it on.
    pub fn sxf_layer(&self) -> &str {
        self.sxf_layers.first().map_or("", String::as_str)
    }

    pub fn belongs_on(&self, cad_layer: &str) -> bool {
        self.sxf_layers.iter().any(|layer| half_width(layer).eq_ignore_ascii_case(&half_width(cad_layer)))
    }

    /// Whether a feature may have this geometry, in one part or several.
    pub fn allows(&self, kind: GeometryKind) -> bool {
        self.geometry.iter().any(|own| own.multiple() == kind.multiple())
    }

    /// Whether a feature of another kind would be of no use. An office's own list may well have a bridge as a point.
    pub fn needs_its_geometry(&self) -> bool {
        self.road_surface || [CENTRE_LINE, MILE_POST].contains(&&*self.key)
    }

    /// The columns that the class adds to the common ones.
    pub fn columns(&self) -> Vec<Column> {
        self.attributes.iter().map(|own| Column { name: own.column.clone(), kind: own.kind() }).collect()
    }
}

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Attribute {
    pub column: Name,
    /// Its name in a SAF.
    pub japanese: String,
    pub saf_type: String,
    pub unit: Option<String>,
    #[serde(deserialize_with = "xml_tag")]
    pub xml_tag: String,
    #[serde(default)]
    pub required: bool,
    /// From code to label.
    #[serde(default)]
    pub codes: BTreeMap<String, String>,
    /// What it holds, in one of the office's classes. These have labels in place of codes, and no names in a delivery.
    #[serde(skip)]
    pub form: Option<Form>,
    #[serde(skip)]
    pub labels: Vec<String>,
}

impl Attribute {
    /// The type of its column.
    pub fn kind(&self) -> ColumnType {
        match (self.form, self.saf_type.as_str()) {
            _ if !self.codes.is_empty() => ColumnType::Text,
            (Some(Form::Code | Form::Year), _) | (_, "INN") => ColumnType::Integer,
            (Some(Form::Metres | Form::Station), _) | (_, "RNN" | "LEN") => ColumnType::Real,
            (Some(Form::Flag), _) => ColumnType::Boolean,
            _ => ColumnType::Text,
        }
    }

    pub fn is_date(&self) -> bool {
        [INSTALLED_ON, REMOVED_ON].contains(&&*self.column) || self.form == Some(Form::Date)
    }

    /// Whether its value must be one of a list.
    pub fn is_listed(&self) -> bool {
        !self.codes.is_empty() || matches!(self.form, Some(Form::Label | Form::Rating))
    }

    /// The values that QGIS offers.
    pub fn choices(&self) -> impl Iterator<Item = &str> {
        self.codes.values().chain(&self.labels).map(String::as_str)
    }

    /// Whether an XML element is this attribute. Its name may lack the `rf.` in front, which some files write as a
    /// namespace prefix.
    pub fn has_xml_tag(&self, local_name: &str) -> bool {
        self.xml_tag == local_name || self.xml_tag.split_once('.').is_some_and(|(_, rest)| rest == local_name)
    }

    /// What the ledger holds for a file's text: a label, a number, an ISO date or trimmed text, and `Null` for a blank.
    /// `None` if the text is no such value.
    pub fn value(&self, text: &str) -> Option<Value> {
        let plain = half_width(text);
        match self.kind() {
            _ if plain.is_empty() => Some(Value::Null),
            _ if &*self.column == INSPECTED_ON => inspection::parse_date(text).map(|date| date.to_string().into()),
            _ if self.form == Some(Form::Year) => {
                inspection::parse_fiscal_year(text).map(|year| Value::Integer(year.into()))
            }
            _ if self.form == Some(Form::Rating) => Rating::parse(text).map(|rating| rating.label().into()),
            _ if self.is_date() => Date::parse(text).map(|date| date.to_string().into()),
            _ if self.is_listed() => self.label_for(&plain).map(Value::from),
            _ if self.form == Some(Form::Code) => {
                let number = whole_number(&plain).filter(|number| number.to_string() == plain.trim_end_matches(".0"));
                Some(number.map_or_else(|| Value::trimmed(text), Value::Integer))
            }
            _ if self.form == Some(Form::Metres) => parse_number(&plain).filter(is_measure).map(Value::Real),
            ColumnType::Boolean => office::table().flag(&plain).map(Value::Boolean),
            ColumnType::Integer => whole_number(&plain).map(Value::Integer),
            ColumnType::Real => parse_number(&plain).map(Value::Real),
            _ => Some(Value::trimmed(text)),
        }
    }

    /// The code that a SAF holds for a label.
    pub fn code_of(&self, label: &str) -> Option<&str> {
        self.codes.iter().find(|(_, known)| *known == label).map(|(code, _)| code.as_str())
    }

    /// The noun phrase for what [`Attribute::value`] accepts, such as "a whole number", to go into another message.
    pub fn expected_value(&self) -> Message {
        let code = |(code, label): (&String, &String)| message!("road-expected-code", code = code, label = label);
        match self.kind() {
            _ if self.is_date() => ColumnType::Date.noun(),
            _ if !self.codes.is_empty() => {
                message!("road-expected-codes", codes = Argument::list(self.codes.iter().map(code)))
            }
            _ if self.is_listed() => message!("road-expected-codes", codes = Argument::list(&self.labels)),
            _ if self.form == Some(Form::Metres) => message!("road-expected-metres"),
            _ if self.form == Some(Form::Year) => message!("inspection-expected-year"),
            ColumnType::Boolean => message!("road-expected-flag"),
            kind => kind.noun(),
        }
    }

    fn label_for(&self, plain: &str) -> Option<&str> {
        let padded = || self.codes.get(&whole_number(plain)?.to_string());
        let label = self.choices().find(|label| half_width(label) == plain);
        label.or_else(|| self.codes.get(plain).or_else(padded).map(String::as_str))
    }
}

/// Whether a number can be the length or the width of a road.
pub(crate) fn is_measure(metres: &f64) -> bool {
    (0.0..=limits::ROUTE_LENGTH_M).contains(metres)
}

/// Also reads `6.0`, as a spreadsheet may write it.
fn whole_number(plain: &str) -> Option<i64> {
    let real = || parse_number(plain).filter(|number| number.fract() == 0.0 && number.abs() < 1e15);
    plain.parse().ok().or_else(|| real().map(|number| number as i64))
}

pub(super) fn xml_tag<'de, D: Deserializer<'de>>(deserializer: D) -> Result<String, D::Error> {
    let tag = String::deserialize(deserializer)?;
    let may_start = |c: char| c.is_ascii_alphabetic() || c == '_' || ('\u{3041}'..='\u{9fff}').contains(&c);
    if tag.starts_with(may_start) && tag.chars().all(|c| may_start(c) || c.is_ascii_digit() || ".-".contains(c)) {
        Ok(tag)
    } else {
        Err(D::Error::custom(format!("{BAD_XML_TAG}{tag}")))
    }
}

/// Red, green and blue. It prints as `#9aa0a6`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(try_from = "String")]
pub(crate) struct Colour(pub [u8; 3]);

impl TryFrom<String> for Colour {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let digits = text.strip_prefix('#').filter(|digits| digits.len() == 6);
        match digits.and_then(|digits| u32::from_str_radix(digits, 16).ok()).map(u32::to_be_bytes) {
            Some([_, red, green, blue]) => Ok(Self([red, green, blue])),
            None => Err(format!("{BAD_COLOUR}{text}")),
        }
    }
}

impl fmt::Display for Colour {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self([red, green, blue]) = self;
        write!(f, "#{red:02x}{green:02x}{blue:02x}")
    }
}
