//! A stationed row is a feature of any class that says where it lies along a route, in the columns `route`, `from_distance`,
//! `to_distance` and `offset`.
//!
//! Its shape is either its own, as surveyed, or was drawn from those columns. Only a drawn shape may be drawn again, so such a
//! row has a mark among its extras. The mark holds a hash of the shape, which shows whether someone has moved it since.

use std::borrow::Cow;

use crate::model::{Feature, Geometry, Value};

pub(crate) const ROUTE: &str = "route";
pub(crate) const FROM_DISTANCE: &str = "from_distance";
pub(crate) const TO_DISTANCE: &str = "to_distance";
pub(crate) const OFFSET: &str = "offset";
/// Each distance, with the column in which its station waits as text until the route can say where that is.
pub(crate) const ENDS: [(&str, &str); 2] =
    [(FROM_DISTANCE, "from_distance_as_written"), (TO_DISTANCE, "to_distance_as_written")];
pub(crate) const OFFSET_AS_WRITTEN: &str = "offset_as_written";
/// All the columns that say where a row is.
pub(crate) const STATION_COLUMNS: [&str; 6] = [ROUTE, FROM_DISTANCE, TO_DISTANCE, OFFSET, ENDS[0].1, ENDS[1].1];
/// The name of the mark among a feature's extras.
pub(crate) const PLACED_BY_STATION: &str = "station";

/// Where a row lies along its route, in cumulative distances.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Stations {
    pub from_m: f64,
    /// `None` for a point. A line that runs against the route has it below `from_m`.
    pub to_m: Option<f64>,
    /// Positive to the right.
    pub offset_m: f64,
}

impl Stations {
    /// The lower and the higher distance, which are one for a point.
    pub fn range_m(self) -> (f64, f64) {
        let to_m = self.to_m.unwrap_or(self.from_m);
        (self.from_m.min(to_m), self.from_m.max(to_m))
    }
}

impl Feature {
    /// The route that the row names. Some offices know their routes by number alone.
    pub fn route_name(&self) -> Option<Cow<'_, str>> {
        match self.get(ROUTE) {
            Value::Text(name) => Some(name.trim()).filter(|name| !name.is_empty()).map(Cow::from),
            number @ (Value::Integer(_) | Value::Real(_)) => Some(number.to_string().into()),
            _ => None,
        }
    }

    /// `None` unless `from_distance` is a number.
    pub fn stations(&self) -> Option<Stations> {
        Some(Stations {
            from_m: self.get(FROM_DISTANCE).as_number()?,
            to_m: self.get(TO_DISTANCE).as_number(),
            offset_m: self.get(OFFSET).as_number().unwrap_or(0.0),
        })
    }

    /// Whether it names a route and a station, which may still be text.
    pub fn is_stationed(&self) -> bool {
        let (distance, as_written) = ENDS[0];
        !(self.get(distance).is_null() && self.get(as_written).is_null()) && self.route_name().is_some()
    }

    /// Whether its stations gave it its shape, or will once its route has a line.
    pub fn is_placed_by_station(&self) -> bool {
        self.extras.contains_key(PLACED_BY_STATION)
    }

    /// Whether it is placed by station, and nobody has moved it since it was drawn.
    pub fn is_as_drawn(&self) -> bool {
        self.extras.get(PLACED_BY_STATION).is_some_and(|mark| **mark == *mark_of(self.geometry.as_ref()))
    }

    /// Gives it the shape that was drawn from its stations, or none if they cannot be drawn yet.
    pub fn set_drawn(&mut self, geometry: Option<Geometry>) {
        self.extras.insert(PLACED_BY_STATION.into(), mark_of(geometry.as_ref()).into());
        self.geometry = geometry;
    }

    /// Whether its source said more of it than its columns and its shape hold.
    pub fn has_source_extras(&self) -> bool {
        self.extras.len() > usize::from(self.is_placed_by_station())
    }

    pub fn has_stations_of(&self, other: &Self) -> bool {
        STATION_COLUMNS.iter().all(|column| self.get(column).reads_as(other.get(column)))
    }

    /// Whether it is where an earlier state's stations say, and no person has had a hand in any difference between their shapes.
    pub fn is_redrawing_of(&self, earlier: &Self) -> bool {
        self.is_as_drawn()
            && earlier.is_as_drawn()
            && self.get(ROUTE).reads_as(earlier.get(ROUTE))
            && (self.has_stations_of(earlier) || self.stations().is_some_and(|own| Some(own) == earlier.stations()))
    }

    /// Whether such a redrawing is all that has happened to it.
    pub fn is_only_redrawn_from(&self, earlier: &Self) -> bool {
        self.is_redrawing_of(earlier) && earlier.is_same_as(&self.with_place_of(earlier))
    }

    /// Takes another state's shape, with what is known of how it was made.
    pub fn take_shape_of(&mut self, other: &Self) {
        self.geometry = other.geometry.clone();
        self.extras.remove(PLACED_BY_STATION);
        self.extras
            .extend(other.extras.get_key_value(PLACED_BY_STATION).map(|(name, mark)| (name.clone(), mark.clone())));
    }

    /// A copy that has another state's stations and shape.
    pub fn with_place_of(&self, other: &Self) -> Self {
        let mut moved = self.clone();
        STATION_COLUMNS.iter().for_each(|column| moved.set(*column, other.get(column).clone()));
        moved.attributes.retain(|(_, value)| !value.is_null());
        moved.take_shape_of(other);
        moved
    }
}

fn mark_of(geometry: Option<&Geometry>) -> Vec<u8> {
    geometry.map_or_else(Vec::new, |geometry| blake3::hash(geometry.wkb()).as_bytes()[..6].to_vec())
}
