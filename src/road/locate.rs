//! Everything that is known about one place on a route.

use std::collections::BTreeMap;

use serde::Serialize;

use super::definition::check_numbers;
use super::stations::metres;
use super::{PackedSurface, Route};
use crate::message::{Error, Result};
use crate::model::crs::projection::Transform;
use crate::model::number::rounded;
use crate::model::{Crs, Feature, Position};

/// A position this far past an end, as rounded coordinates may be, still gets that end's station.
const OVERRUN_M: f64 = 0.01;
/// A position further than this from its route was mistyped.
const REACH_M: f64 = 10_000.0;

/// How a place is given.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Place<'a> {
    /// By its station.
    Station {
        /// Such as `No.17+5.25`, `12.3kp` or a cumulative distance.
        station: &'a str,
        /// From the route, positive to the right.
        offset_m: f64,
    },
    /// In the ledger's metres.
    Position {
        /// Japanese X.
        north: f64,
        /// Japanese Y.
        east: f64,
    },
    /// In decimal degrees, on the ledger's datum.
    Degrees {
        /// North of the equator.
        lat: f64,
        /// East of Greenwich.
        lon: f64,
    },
}

impl Place<'_> {
    /// In the ledger's coordinates, unless it is given by its station.
    pub(crate) fn position(self, crs: Crs) -> Result<Option<Position>> {
        let check = |numbers: &[f64]| {
            check_numbers(numbers.iter().copied())
                .map_err(|error| Error::input(error.cause()).next("Give it in metres."))
        };
        match self {
            Self::Station { offset_m, .. } => check(&[offset_m]).map(|()| None),
            Self::Position { north, east } => check(&[north, east]).map(|()| Some(Position::east_north(east, north))),
            Self::Degrees { lat, lon } => projected(lat, lon, crs).map(Some),
        }
    }
}

fn projected(lat: f64, lon: f64, crs: Crs) -> Result<Position> {
    let datum = crs.datum().ok_or_else(|| {
        Error::input("the ledger has local coordinates, which have no latitude and longitude")
            .next("Give the position with --north and --east.")
    })?;
    if !(15.0..=50.0).contains(&lat) || !(118.0..=158.0).contains(&lon) {
        return Err(Error::input(format!("latitude {lat} and longitude {lon} lie outside Japan"))
            .next("Give decimal degrees, such as --lat 35.68 --lon 139.77."));
    }
    Ok(Transform::new(Crs::Geographic(datum), crs)?.apply(Position::east_north(lon, lat)))
}

/// The answer of `locate`. Its names are those of the JSON output.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Location {
    /// The route's name.
    pub route: String,
    /// Such as `No.17+5.25`.
    pub station: String,
    /// The cumulative distance in metres, brakes ignored.
    pub distance: f64,
    /// The kilometre point, where mile posts stand on both sides.
    pub kp: Option<f64>,
    /// Metres from the route, positive to the right.
    pub offset: f64,
    /// Metres north, in the ledger's system.
    pub north: f64,
    /// Metres east, in the ledger's system.
    pub east: f64,
    /// The route's direction, in degrees clockwise from grid north.
    pub bearing: f64,
    /// The profile's height on the route itself, in the design's own datum.
    pub height: Option<f64>,
    /// The name of that datum.
    pub height_datum: Option<String>,
    /// The same height in T.P.
    pub height_tp: Option<f64>,
    /// The left side's cross slope in percent, positive where it falls to the right.
    pub slope_left: Option<f64>,
    /// The right side's cross slope in percent, positive where it falls to the right.
    pub slope_right: Option<f64>,
    /// Degrees north, on the ledger's datum.
    pub lat: Option<f64>,
    /// Degrees east, on the ledger's datum.
    pub lon: Option<f64>,
    /// The height in T.P. of each surface that covers the position.
    pub surfaces: BTreeMap<String, f64>,
}

impl Location {
    /// All but the surfaces, which [`Location::add_surface`] adds once the position is known.
    pub(crate) fn on(route: &Route, place: Place, crs: Crs) -> Result<Self> {
        let position = place.position(crs)?;
        let (distance_m, offset_m) = match place {
            Place::Station { station, offset_m } => (route.parse_station(station)?, offset_m),
            _ => beside(route, position)?,
        };
        let pose = route.pose_at(distance_m).ok_or_else(|| route.blamed(route.misses("it")))?;
        refuse_inexact(route, distance_m)?;
        let position = position.or(route.position_at(distance_m, offset_m)).unwrap_or(pose.position);
        let to_degrees = crs.datum().map(|datum| Transform::new(crs, Crs::Geographic(datum))).transpose()?;
        let degrees = to_degrees.map(|transform| transform.apply(position));
        let (height, (slope_left, slope_right)) = (route.height_at(distance_m), route.slopes_at(distance_m));
        Ok(Self {
            route: route.name.clone(),
            station: route.label(distance_m),
            distance: tidy(distance_m),
            kp: route.km_at(distance_m).map(tidy),
            offset: tidy(offset_m),
            north: tidy(position.north),
            east: tidy(position.east),
            bearing: tidy(pose.bearing_rad.to_degrees().rem_euclid(360.0)) % 360.0,
            height: height.map(tidy),
            height_datum: route.alignment().and_then(|design| design.datum.name.clone()),
            height_tp: height.map(|height| tidy(route.to_tp(height))),
            slope_left: slope_left.map(tidy),
            slope_right: slope_right.map(tidy),
            lat: degrees.map(|degrees| rounded(degrees.north, 11)),
            lon: degrees.map(|degrees| rounded(degrees.east, 11)),
            surfaces: BTreeMap::new(),
        })
    }

    pub(crate) fn position(&self) -> Position {
        Position::east_north(self.east, self.north)
    }

    /// Adds a surface's height if it covers the position. A name that is taken gets the dataset's behind it.
    pub(crate) fn add_surface(&mut self, feature: &Feature, crs: Crs) -> Result<()> {
        let Some(surface) = PackedSurface::from_feature(feature)? else { return Ok(()) };
        let designed_in = feature.definition.as_ref().and_then(|definition| definition.crs).unwrap_or(crs);
        let height = surface.height_tp_at(Transform::new(crs, designed_in)?.apply(self.position()));
        let Some(height) = height.map_err(|error| error.about(feature.label()))? else { return Ok(()) };
        let name = feature.name().unwrap_or(&surface.header.name);
        let in_dataset = feature.dataset.iter().map(|dataset| format!("{name} ({dataset})"));
        let mut names =
            [name.to_owned()].into_iter().chain(in_dataset).chain((2..).map(|count| format!("{name} ({count})")));
        let free = names.find(|name| !self.surfaces.contains_key(name));
        self.surfaces.extend(free.map(|name| (name, tidy(height))));
        Ok(())
    }
}

/// The distance and offset of a position.
fn beside(route: &Route, position: Option<Position>) -> Result<(f64, f64)> {
    let foot = position.and_then(|position| route.foot(position)).ok_or_else(|| route.blamed(route.misses("it")))?;
    let side = if foot.beyond_m < 0.0 { "before its start" } else { "past its end" };
    let cause = if foot.remoteness_m() > REACH_M {
        format!("the position lies {:.1} km away from it", foot.remoteness_m() / 1000.0)
    } else if foot.beyond_m.abs() > OVERRUN_M {
        format!("the position lies {} m {side}, {}", metres(foot.beyond_m.abs()), route.label(foot.distance_m))
    } else {
        return Ok((foot.distance_m, foot.offset_m));
    };
    Err(route.blamed(Error::input(cause).next("Check the route, and that north (X) and east (Y) are not swapped.")))
}

fn refuse_inexact(route: &Route, distance_m: f64) -> Result<()> {
    let inside = |piece: &&super::Piece| piece.start_m + 0.001 < distance_m && distance_m < piece.end_m() - 0.001;
    let piece = route.plan().piece_at(distance_m).filter(inside);
    let Some((piece, kind)) = piece.and_then(|piece| Some((piece, route.inexact_type(piece)?))) else { return Ok(()) };
    let cause = format!("{} lies on a {kind} transition, and only clothoids can be computed", route.label(distance_m));
    let (from, to) = (route.label(piece.start_m), route.label(piece.end_m()));
    Err(route.blamed(Error::input(cause).next(format!("Ask for a place outside {from} to {to}."))))
}

/// Drops the noise of floating point, far below anything that can be measured.
fn tidy(number: f64) -> f64 {
    rounded(number, 8)
}
