//! A value is the content of one column of one feature. It has the types that a GeoPackage cell can have, and is part
//! of the library's public interface.

use std::fmt;

use base64::Engine;
use serde::{Serialize, Serializer};

use crate::message::Argument;

/// The value of one column of one feature. Dates are ISO text.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Value {
    /// No value.
    #[default]
    Null,
    /// True or false.
    Boolean(bool),
    /// A whole number.
    Integer(i64),
    /// Any other number.
    Real(f64),
    /// Text.
    Text(String),
    /// Bytes. They print as Base64.
    Blob(Vec<u8>),
}

impl Value {
    /// Trimmed text, or `Null` if nothing is left.
    pub(crate) fn trimmed(text: &str) -> Self {
        match text.trim() {
            "" => Self::Null,
            text => Self::Text(text.to_owned()),
        }
    }

    pub(crate) fn is_null(&self) -> bool {
        matches!(self, Self::Null)
    }

    pub(crate) fn as_text(&self) -> Option<&str> {
        match self {
            Self::Text(text) => Some(text),
            _ => None,
        }
    }

    /// Whether two values are one, written in two types: `2`, `2.0` and `"2"`, but not `"02"`.
    pub(crate) fn reads_as(&self, other: &Self) -> bool {
        match (self, other) {
            _ if std::mem::discriminant(self) == std::mem::discriminant(other) => self == other,
            (Self::Boolean(truth), number @ (Self::Integer(_) | Self::Real(_)))
            | (number @ (Self::Integer(_) | Self::Real(_)), Self::Boolean(truth)) => {
                number.as_number() == Some(f64::from(*truth))
            }
            _ => self.to_string() == other.to_string(),
        }
    }

    /// The number, also where a column has been widened to text.
    pub(crate) fn as_number(&self) -> Option<f64> {
        match self {
            Self::Integer(number) => Some(*number as f64),
            Self::Real(number) => Some(*number),
            Self::Text(text) => crate::model::names::parse_number(text),
            _ => None,
        }
    }
}

/// Prints nothing for `Null`, and numbers with the fewest digits that read back the same.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Null => Ok(()),
            Self::Boolean(truth) => truth.fmt(f),
            Self::Integer(number) => number.fmt(f),
            Self::Real(number) => number.fmt(f),
            Self::Text(text) => text.fmt(f),
            Self::Blob(bytes) => base64::engine::general_purpose::STANDARD.encode(bytes).fmt(f),
        }
    }
}

/// A message shows a value as it prints, which is the same in every language.
impl From<&Value> for Argument {
    fn from(value: &Value) -> Self {
        Self::Text(value.to_string())
    }
}

impl From<Value> for Argument {
    fn from(value: Value) -> Self {
        Self::from(&value)
    }
}

impl Serialize for Value {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Null => serializer.serialize_none(),
            Self::Boolean(truth) => serializer.serialize_bool(*truth),
            Self::Integer(number) => serializer.serialize_i64(*number),
            Self::Real(number) => serializer.serialize_f64(*number),
            Self::Text(_) | Self::Blob(_) => serializer.collect_str(self),
        }
    }
}

macro_rules! value_from {
    ($($source:ty => $variant:ident),*) => {$(
        impl From<$source> for Value {
            fn from(value: $source) -> Self {
                Self::$variant(value.into())
            }
        }
    )*};
}
value_from!(bool => Boolean, i64 => Integer, f64 => Real, String => Text, &str => Text);

impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Null, Into::into)
    }
}
