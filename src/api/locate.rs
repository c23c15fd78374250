//! Locates a place on a route. It chooses the route, lets `road` work out the station, position and heights, and adds
//! the heights of the surfaces there.

use super::Ledger;
use crate::formats::Contents;
use crate::ledger::{Filter, Selection, Snapshot, Store};
use crate::message::Result;
use crate::model::Bounds;
use crate::model::names::SURFACE;
use crate::road::{Location, Place};

/// Which route to locate on.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct LocateOptions {
    /// The route's name. Without it a station takes the only route, and a position the nearest.
    pub route: Option<String>,
    /// The dataset of the route, where several have its name.
    pub dataset: Option<String>,
    /// A version's number, a tag or a date. Without it, the newest version.
    pub at: Option<String>,
}

impl Ledger {
    /// What is known of a station, a position, or a latitude and longitude.
    ///
    /// # Errors
    ///
    /// Fails if the route is unclear, or if the place is not on it or is there twice.
    pub fn locate(&self, place: Place, options: &LocateOptions) -> Result<Location> {
        self.store.read(|store| locate(store, place, options))
    }
}

fn locate(store: &Store, place: Place, options: &LocateOptions) -> Result<Location> {
    let LocateOptions { route, dataset, at } = options.clone();
    let snapshot = Snapshot::select(store, &Selection { at, dataset, ..Selection::default() })?;
    let crs = snapshot.crs();
    let position = place.position(crs)?.filter(|_| route.is_none() && options.dataset.is_none());
    let few = match (position, &route) {
        (Some(position), _) => Some(snapshot.routes_near(position)?),
        (_, Some(name)) => Some(snapshot.routes_named(name)?)
            .filter(|routes| routes.has(name) && routes.choose_in(Some(name), options.dataset.as_deref()).is_ok()),
        _ => None,
    };
    // A refusal draws its advice from all the routes.
    let routes = few.map_or_else(|| snapshot.routes(), Ok)?;
    let route = match position.and_then(|position| routes.nearest(position, f64::INFINITY)) {
        Some((nearest, _)) => nearest,
        None => routes.choose_in(route.as_deref(), options.dataset.as_deref())?,
    };
    let mut location = Location::on(route, place, crs)?;
    // Only the surfaces whose boxes hold the position are loaded.
    let around = Filter::about(SURFACE, Bounds::at(location.position()).grown(0.001));
    Snapshot::new(store, snapshot.version, around)?
        .each(SURFACE, &mut |surface| location.add_surface(&surface, crs))?;
    Ok(location)
}
