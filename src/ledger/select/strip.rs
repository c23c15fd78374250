//! The stretch of a route that a selection asks for. It takes in what lies beside the route, and also the rows that say that
//! they are on it, wherever their shapes are and if they have none.

use super::Selection;
use crate::ledger::history::{Network, RoutePart, route_entry};
use crate::message::{Error, Result};
use crate::model::names::route_key;
use crate::model::{Feature, Shape};
use crate::road::{Route, Routes, rows};

const WIDTH_M: f64 = 30.0;

pub(crate) struct Strip {
    /// The route's name, as its line spells it if it has one.
    pub name: String,
    key: String,
    /// Holds the route, unless only rows know of it.
    routes: Routes,
    /// What chooses it among those.
    choice: (Option<String>, Option<String>),
    /// `None` at an end that the selection leaves open.
    ends_m: [Option<f64>; 2],
    width_m: f64,
}

impl Strip {
    /// Fails if the route is unclear, or lacks a station.
    pub(in crate::ledger) fn new(network: &Network, selection: &Selection) -> Result<Self> {
        let name = selection.route.as_deref().map(str::trim);
        let mut routes = name.map_or_else(|| network.all_routes(), |name| network.routes_named(name))?;
        let mut lacks_line = false;
        if let Some(name) = name.filter(|name| !routes.has(name)) {
            lacks_line = !network.rows_on(name)?.is_empty();
            // The refusal suggests one of the others.
            routes = if lacks_line { Routes::default() } else { network.all_routes()? };
        }
        let route = (!lacks_line).then(|| routes.choose(name, selection.dataset.as_deref())).transpose()?;
        let distance_m = |station: &Option<String>| station.as_deref().map(|it| distance_of(route, it)).transpose();
        let ends_m = [distance_m(&selection.from)?, distance_m(&selection.to)?];
        let name = route.map(|route| &*route.name).or(name).unwrap_or_default().to_owned();
        Ok(Self {
            key: route_key(&name),
            name,
            choice: (selection.route.clone(), selection.dataset.clone()),
            ends_m,
            width_m: selection.width_m.unwrap_or(WIDTH_M),
            routes,
        })
    }

    /// `None` for a route that has no line.
    pub fn route(&self) -> Option<&Route> {
        self.routes.choose(self.choice.0.as_deref(), self.choice.1.as_deref()).ok()
    }

    /// Whether a row of this route has some of its length in the stretch, and does not merely touch it.
    pub fn takes_in(&self, row: &Feature) -> bool {
        let ((from_m, to_m), range_m) = (self.range_m(), row.stations().map(|stations| stations.range_m()));
        self.holds_row(row)
            && range_m.is_none_or(|(low_m, high_m)| low_m == high_m || (high_m > from_m && low_m < to_m))
    }

    /// The lower and the higher distance. An open end has no limit, since sections may add up to more than was drawn.
    pub fn range_m(&self) -> (f64, f64) {
        let (from_m, to_m) = (self.ends_m[0].unwrap_or(f64::MIN), self.ends_m[1].unwrap_or(f64::MAX));
        (from_m.min(to_m), from_m.max(to_m))
    }

    /// The ground beside the route.
    pub(super) fn area(&self) -> Result<Option<Shape>> {
        let area = |route: &Route| {
            route.strip(
                self.ends_m[0].unwrap_or(route.start_m()),
                self.ends_m[1].unwrap_or(route.end_m()),
                self.width_m,
            )
        };
        self.route().map(area).transpose()
    }

    /// Whether a row names this route, and its stations reach into the stretch or touch it.
    pub fn holds_row(&self, row: &Feature) -> bool {
        let (from_m, to_m) = self.range_m();
        let is_in_range = match row.stations().map(|stations| stations.range_m()) {
            Some((low_m, high_m)) => low_m <= to_m && high_m >= from_m,
            None => self.ends_m == [None; 2],
        };
        is_in_range && route_entry(row).is_some_and(|(key, part)| part == RoutePart::Row && key == self.key)
    }
}

fn distance_of(route: Option<&Route>, station: &str) -> Result<f64> {
    let needs_line = || {
        Error::input(message!("road-kp-without-line", station = station)).next(message!("road-kp-without-line-next"))
    };
    match route {
        Some(route) => route.parse_station(station),
        None => rows::resolve(None, station)?.map(|resolved| resolved.distance_m).ok_or_else(needs_line),
    }
}
