//! A feature is one thing on the ground or in a design, with its geometry and attributes. Every reader produces
//! features and every writer consumes them, so formats never need to know each other. A dataset holds what belongs to a
//! whole source file.

pub(crate) mod document;
pub(crate) mod stationed;

use std::collections::BTreeMap;
use std::sync::Arc;

use chrono::NaiveDate;

use crate::message::Argument;
use crate::model::names::{self, GIS_ID, NAME, REMOVED_ON};
use crate::model::{Bounds, Crs, Date, Geometry, Name, Uid, Value};

/// What a source said that fits no column, under the name of the format that can write it back. Only that format reads
/// the bytes.
pub(crate) type Extras = BTreeMap<Name, Arc<[u8]>>;

/// One thing on the ground or in a design.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Feature {
    /// The layer: a catalogue key, or the source's own class name.
    pub class: Name,
    /// Always set in a ledger. A reader sets it only where the file carries one of ours.
    pub uid: Option<Uid>,
    /// Set by the ledger. Features that were drawn by hand have none.
    pub dataset: Option<Name>,
    /// What the source knows the feature by, where that is neither `gis_id` nor `name` alone.
    pub key: Option<String>,
    pub geometry: Option<Geometry>,
    /// Columns, the common ones included. From a reader, `Null` clears a column on a second import, whereas a
    /// column that no feature of the class mentions is kept. From a ledger, there is no `Null`.
    pub attributes: Vec<(Name, Value)>,
    pub definition: Option<Definition>,
    pub extras: Extras,
}

/// The exact form of an alignment, section or surface, from which its geometry is derived.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Definition {
    /// Encoded by `road`.
    pub bytes: Arc<[u8]>,
    /// The system it was designed in, where that is not the ledger's. Set by the ledger.
    pub crs: Option<Crs>,
}

impl Definition {
    pub fn new(bytes: impl Into<Arc<[u8]>>) -> Self {
        Self { bytes: bytes.into(), crs: None }
    }
}

impl Feature {
    pub fn new(class: impl Into<Name>, geometry: Option<Geometry>) -> Self {
        Self { class: class.into(), geometry, ..Self::default() }
    }

    /// The value of a column, `Null` if there is none.
    pub fn get(&self, column: &str) -> &Value {
        static NULL: Value = Value::Null;
        self.attributes.iter().find(|(name, _)| &**name == column).map_or(&NULL, |(_, value)| value)
    }

    /// What a file had for a column, where that did not fit it and an import set it aside.
    pub fn as_written(&self, column: &str) -> Option<&Value> {
        let is_it =
            |(name, value): &&(Name, Value)| name.strip_suffix("_as_written") == Some(column) && !value.is_null();
        self.attributes.iter().find(is_it).map(|(_, value)| value)
    }

    pub fn text(&self, column: &str) -> Option<&str> {
        self.get(column).as_text()
    }

    pub fn name(&self) -> Option<&str> {
        self.text(NAME)
    }

    pub fn set(&mut self, column: impl Into<Name>, value: impl Into<Value>) {
        let (column, value) = (column.into(), value.into());
        match self.attributes.iter_mut().find(|(name, _)| *name == column) {
            Some((_, old)) => *old = value,
            None => self.attributes.push((column, value)),
        }
    }

    pub fn with(mut self, column: impl Into<Name>, value: impl Into<Value>) -> Self {
        self.set(column, value);
        self
    }

    /// The columns in which another state of this feature has other values.
    pub fn columns_differing_from<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = &'a Name> {
        let changed = self.attributes.iter().filter(|(name, value)| !value.is_null() && other.get(name) != value);
        let added = other.attributes.iter().filter(|(name, value)| !value.is_null() && self.get(name).is_null());
        changed.chain(added).map(|(name, _)| name)
    }

    /// Whether another state can be the same thing on the ground: its shape is where this one's is, or neither has a
    /// shape and they have a key or all their values in common. Neighbours along a road are not in each other's place.
    pub fn is_in_place_of(&self, other: &Self) -> bool {
        /// A survey may move a point this far.
        const NEAR_M: f64 = 10.0;
        // A section stays itself when those before it grow, and any row when its route is redrawn.
        if self.is_placed_by_station()
            && (self.has_stations_of(other)
                || (self.matching_key().is_some()
                    && self.matching_key() == other.matching_key()
                    && self.route_name() == other.route_name()))
        {
            return true;
        }
        let (Some(own), Some(others)) = (&self.geometry, &other.geometry) else {
            return self.matching_key().is_some_and(|key| other.matching_key() == Some(key))
                || self.columns_differing_from(other).next().is_none();
        };
        let holds_centre = |a: Bounds, b: Bounds| a.meets(&Bounds::at(b.centre()));
        let (own, others) = (own.bounds(), others.bounds());
        own.centre().distance_to(others.centre()) <= NEAR_M || holds_centre(own, others) || holds_centre(others, own)
    }

    /// [`Self::is_same_as`] for two states, where `None` is a feature that is not there.
    pub fn are_same(first: Option<&Self>, second: Option<&Self>) -> bool {
        first.zip(second).map_or(first.is_none() == second.is_none(), |(first, second)| first.is_same_as(second))
    }

    /// Equality in which the order of the columns, and those that are `Null`, do not count.
    pub fn is_same_as(&self, other: &Self) -> bool {
        let Self { class, uid, dataset, key, geometry, attributes, definition, extras } = self;
        (class, uid, dataset, key, geometry) == (&other.class, &other.uid, &other.dataset, &other.key, &other.geometry)
            && (definition, extras) == (&other.definition, &other.extras)
            && (*attributes == other.attributes || self.columns_differing_from(other).next().is_none())
    }

    /// A feature with no date of removal, or one that cannot be read, is still there.
    pub fn is_removed_by(&self, day: NaiveDate) -> bool {
        self.text(REMOVED_ON).and_then(Date::parse).is_some_and(|removed| removed.first_day() <= day)
    }

    /// Whether it has been installed and not yet removed. One with no date, or one that cannot be read, has always been there.
    pub fn stands_on(&self, day: NaiveDate) -> bool {
        let installed_on = self.text(crate::model::names::INSTALLED_ON).and_then(Date::parse);
        installed_on.is_none_or(|date| date.first_day() <= day) && !self.is_removed_by(day)
    }

    /// The key by which a second import finds the feature again: its `gis_id`, else its source's key, else its name.
    pub fn matching_key(&self) -> Option<&str> {
        self.text(GIS_ID).or(self.key.as_deref()).or(self.name())
    }

    /// How a message names the feature: `sidewalk "T0050"`.
    pub fn subject(&self) -> Argument {
        let class = Argument::class(&self.class);
        let number = self.get(names::SECTION_NUMBER);
        match (self.name().or(self.matching_key()), self.uid) {
            _ if let Some(route) =
                self.route_name().filter(|_| &*self.class == names::ROAD_SECTION && !number.is_null()) =>
            {
                message!("model-feature-named", class = class, name = format!("{route} {number}")).into()
            }
            (Some(name), _) => message!("model-feature-named", class = class, name = name).into(),
            (None, _) if let Some(route) = self.route_name().filter(|_| self.is_stationed()) => {
                let (distance, as_written) = stationed::ENDS[0];
                let station = Some(self.get(as_written)).filter(|it| !it.is_null()).unwrap_or(self.get(distance));
                message!("model-feature-named", class = class, name = format!("{route} {station}").trim()).into()
            }
            (None, Some(uid)) => message!("model-feature-by-uid", class = class, uid = uid).into(),
            (None, None) => class,
        }
    }
}

/// What belongs to a whole source file, such as its project or title block. It is versioned, but is no feature.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Dataset {
    pub name: Name,
    pub extras: Extras,
}
