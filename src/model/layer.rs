//! A layer is the schema of one class: its kind of geometry and its typed columns. Sources seldom state one, so a layer
//! starts narrow and is widened until it holds every feature. The GeoPackage tables are created from it.

use serde::{Deserialize, Serialize};

use crate::message::{Argument, Message};
use crate::model::names::{COMMON_COLUMNS, ROUTE_REGISTER};
use crate::model::stationed::ROUTE;
use crate::model::{Feature, GeometryKind, Name, Value};

/// The type of a column. The values of `Date` and `DateTime` columns are ISO text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum ColumnType {
    Boolean,
    Integer,
    Real,
    Text,
    Date,
    DateTime,
    Blob,
}

/// Names the type in a message, as [`ColumnType::noun`] does.
impl From<ColumnType> for Argument {
    fn from(kind: ColumnType) -> Self {
        kind.noun().into()
    }
}

impl ColumnType {
    /// The noun phrase for one value of this type, with its article in English: "a whole number", "text".
    pub fn noun(self) -> Message {
        match self {
            Self::Boolean => message!("model-type-boolean"),
            Self::Integer => message!("model-type-integer"),
            Self::Real => message!("model-type-real"),
            Self::Text => message!("model-type-text"),
            Self::Date => message!("model-type-date"),
            Self::DateTime => message!("model-type-date-time"),
            Self::Blob => message!("model-type-blob"),
        }
    }

    pub fn of(value: &Value) -> Option<Self> {
        match value {
            Value::Null => None,
            Value::Boolean(_) => Some(Self::Boolean),
            Value::Integer(_) => Some(Self::Integer),
            Value::Real(_) => Some(Self::Real),
            Value::Text(_) => Some(Self::Text),
            Value::Blob(_) => Some(Self::Blob),
        }
    }

    /// The narrowest type that holds the values of both.
    pub fn joined(self, other: Self) -> Self {
        match (self, other) {
            _ if self == other => self,
            (Self::Boolean | Self::Integer, Self::Boolean | Self::Integer) => Self::Integer,
            (Self::Boolean | Self::Integer | Self::Real, Self::Boolean | Self::Integer | Self::Real) => Self::Real,
            _ => Self::Text,
        }
    }

    /// The narrowest type, this one or wider, that holds the value.
    pub fn holding(self, value: &Value) -> Self {
        let shaped = |text: &str, pattern: &str| {
            text.len() == pattern.len()
                && text.bytes().zip(pattern.bytes()).all(|(c, p)| if p == b'0' { c.is_ascii_digit() } else { c == p })
        };
        match (self, value) {
            (Self::Date, Value::Text(text)) if shaped(text, "0000-00-00") => self,
            (Self::DateTime, Value::Text(text)) if shaped(text, "0000-00-00T00:00:00.000Z") => self,
            _ => Self::of(value).map_or(self, |own| self.joined(own)),
        }
    }

    /// Turns a value into what a column of this type shows, where the type is wider than the value's own.
    pub fn coerce(self, value: &mut Value) {
        *value = match (self, &*value) {
            (Self::Integer, Value::Boolean(truth)) => Value::Integer(i64::from(*truth)),
            (Self::Real, Value::Boolean(truth)) => Value::Real(f64::from(*truth)),
            (Self::Real, Value::Integer(number)) => Value::Real(*number as f64),
            (Self::Text, Value::Boolean(_) | Value::Integer(_) | Value::Real(_) | Value::Blob(_)) => {
                Value::Text(value.to_string())
            }
            _ => return,
        };
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Column {
    pub name: Name,
    #[serde(rename = "type")]
    pub kind: ColumnType,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Layer {
    pub class: Name,
    /// `None` while no feature has had a geometry.
    pub geometry: Option<GeometryKind>,
    pub has_z: bool,
    pub has_m: bool,
    /// The common columns, then the class's own.
    pub columns: Vec<Column>,
}

impl Layer {
    /// A layer with only the common columns.
    pub fn new(class: impl Into<Name>) -> Self {
        let columns = COMMON_COLUMNS.map(|name| Column { name: name.into(), kind: ColumnType::Text });
        Self { class: class.into(), geometry: None, has_z: false, has_m: false, columns: columns.to_vec() }
    }

    pub fn column(&self, name: &str) -> Option<&Column> {
        self.columns.iter().find(|column| &*column.name == name)
    }

    /// Whether its features may be stationed rows, sections, or rows of the register of routes.
    pub fn may_name_routes(&self) -> bool {
        self.column(ROUTE).is_some() || &*self.class == ROUTE_REGISTER
    }

    /// Adds a column, or widens the one of that name.
    pub fn add_column(&mut self, name: &Name, kind: ColumnType) {
        match self.columns.iter_mut().find(|column| column.name == *name) {
            Some(column) => column.kind = column.kind.joined(kind),
            None => self.columns.push(Column { name: name.clone(), kind }),
        }
    }

    /// Widens the layer until it holds the feature.
    pub fn admit(&mut self, feature: &Feature) {
        if let Some(own) = feature.geometry.as_ref().map(|geometry| geometry.wkb_type()) {
            self.geometry = Some(self.geometry.map_or(own.kind, |kind| kind.joined(own.kind)));
            self.has_z |= own.has_z;
            self.has_m |= own.has_m;
        }
        for (name, value) in &feature.attributes {
            match self.columns.iter_mut().find(|column| column.name == *name) {
                Some(column) => column.kind = column.kind.holding(value),
                None => self.columns.extend(ColumnType::of(value).map(|kind| Column { name: name.clone(), kind })),
            }
        }
    }

    /// Whether this layer can hold every feature that `other` can.
    pub fn covers(&self, other: &Self) -> bool {
        let holds =
            |theirs: &Column| self.column(&theirs.name).is_some_and(|own| own.kind.joined(theirs.kind) == own.kind);
        other.geometry.is_none_or(|theirs| self.geometry.is_some_and(|own| own.joined(theirs) == own))
            && self.has_z >= other.has_z
            && self.has_m >= other.has_m
            && other.columns.iter().all(holds)
    }

    /// Gives a feature's values the types of their columns.
    pub fn coerce(&self, feature: &mut Feature) {
        for (name, value) in &mut feature.attributes {
            if let Some(column) = self.column(name) {
                column.kind.coerce(value);
            }
        }
    }
}
