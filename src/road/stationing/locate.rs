//! This module answers the `locate` command. A [`Place`] names a point by its station or its coordinates, and a
//! [`Location`] is all that the route and the surfaces know about that point. Both are part of the library's public
//! interface.

use std::collections::BTreeMap;

use serde::Serialize;

use super::route::Route;
use super::stations::metres;
use crate::message::{Argument, Error, Result};
use crate::model::crs::projection::Transform;
use crate::model::number::rounded;
use crate::model::{Crs, Feature, Position};
use crate::road::definition::check_numbers;
use crate::road::{PackedSurface, Piece};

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
    /// The position in the ledger's coordinates, or `None` for a place given by its station. Fails on impossible
    /// numbers.
    pub(crate) fn position(self, crs: Crs) -> Result<Option<Position>> {
        let check = |numbers: &[f64]| {
            check_numbers(numbers.iter().copied())
                .map_err(|error| Error::input(error.message().clone()).next(message!("road-impossible-place-next")))
        };
        match self {
            Self::Station { offset_m, .. } => check(&[offset_m]).map(|()| None),
            Self::Position { north, east } => check(&[north, east]).map(|()| Some(Position::east_north(east, north))),
            Self::Degrees { lat, lon } => projected(lat, lon, crs).map(Some),
        }
    }
}

fn projected(lat: f64, lon: f64, crs: Crs) -> Result<Position> {
    let datum =
        crs.datum().ok_or_else(|| Error::input(message!("road-no-degrees")).next(message!("road-no-degrees-next")))?;
    if !(15.0..=50.0).contains(&lat) || !(118.0..=158.0).contains(&lon) {
        return Err(Error::input(message!("road-outside-japan", lat = lat, lon = lon))
            .next(message!("road-outside-japan-next")));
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
    /// The cumulative distance in metres, which station equations (brakes) do not change.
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
    /// Locates a place on a route. It leaves the surfaces empty, for [`Location::add_surface`] to fill once the
    /// position is known. Fails if the place is not beside the route.
    pub(crate) fn on(route: &Route, place: Place, crs: Crs) -> Result<Self> {
        let position = place.position(crs)?;
        let (distance_m, offset_m) = match place {
            Place::Station { station, offset_m } => (route.parse_station(station)?, offset_m),
            _ => beside(route, position)?,
        };
        let pose = route.pose_at(distance_m).ok_or_else(|| off_route(route))?;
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
        let Some(height) = height.map_err(|error| error.about(feature.subject()))? else { return Ok(()) };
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
    let foot = position.and_then(|position| route.foot(position)).ok_or_else(|| off_route(route))?;
    let cause = if foot.remoteness_m() > REACH_M {
        message!("road-position-far-away", km = Argument::decimals(foot.remoteness_m() / 1000.0, 1))
    } else if foot.beyond_m < -OVERRUN_M {
        message!("road-position-before-start", metres = metres(-foot.beyond_m), station = route.label(foot.distance_m))
    } else if foot.beyond_m > OVERRUN_M {
        message!("road-position-past-end", metres = metres(foot.beyond_m), station = route.label(foot.distance_m))
    } else {
        return Ok((foot.distance_m, foot.offset_m));
    };
    Err(route.about_route(Error::input(cause).next(message!("road-position-off-route-next"))))
}

fn off_route(route: &Route) -> Error {
    route.about_route(route.beyond_ends(message!("road-position-beyond-ends")))
}

/// Fails inside a transition curve that is no clothoid, since positions on it are only approximate.
fn refuse_inexact(route: &Route, distance_m: f64) -> Result<()> {
    let inside = |piece: &&Piece| piece.start_m + 0.001 < distance_m && distance_m < piece.end_m() - 0.001;
    let piece = route.horizontal().piece_at(distance_m).filter(inside);
    let Some((piece, kind)) = piece.and_then(|piece| Some((piece, route.inexact_type(piece)?))) else { return Ok(()) };
    let cause = message!("road-inexact-transition", station = route.label(distance_m), kind = kind);
    let (from, to) = (route.label(piece.start_m), route.label(piece.end_m()));
    Err(route.about_route(Error::input(cause).next(message!("road-inexact-transition-next", from = from, to = to))))
}

/// Drops the noise of floating point, far below anything that can be measured.
fn tidy(number: f64) -> f64 {
    rounded(number, 8)
}
