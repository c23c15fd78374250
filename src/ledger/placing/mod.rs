//! Gives stationed rows their shapes, and keeps the two in step.
//!
//! A [`Placer`] draws a row when it arrives without a shape, and again when its stations change. Nothing here moves a row
//! because its route was redrawn: `redrawn_routes` only says so, and `restation` does it when the user has chosen how.

mod redrawn_routes;
mod restation;
mod sections;

use std::rc::Rc;

use rustc_hash::FxHashMap;

pub(super) use self::redrawn_routes::follow_redrawn_routes;
pub(crate) use self::redrawn_routes::warn_of_drift_since;
pub use self::restation::Keep;
pub(crate) use self::restation::restation;
pub(super) use self::sections::SectionChains;
use crate::formats::gis::stations::{Offset, restated};
use crate::ledger::history::Network;
use crate::message::{Result, Warnings};
use crate::model::stationed::{ENDS, FROM_DISTANCE, OFFSET, OFFSET_AS_WRITTEN, TO_DISTANCE};
use crate::model::{Feature, Value};
use crate::road::rows::{self, Assumption};
use crate::road::{MilePosts, Route, Routes};

/// A table is seldom in an order that would need more routes at hand.
const ROUTES_KEPT: usize = 4096;

pub(super) struct Placer<'a> {
    network: Network<'a>,
    posts: Option<MilePosts>,
    /// By the name as a row spells it.
    routes: FxHashMap<String, Rc<Routes>>,
}

impl<'a> Placer<'a> {
    pub fn new(network: Network<'a>) -> Self {
        Self { network, posts: None, routes: FxHashMap::default() }
    }

    /// Takes a row as a table gives it: turns its stations into distances, and draws it unless it has a shape of its own.
    pub fn place(&mut self, row: &mut Feature, warnings: &mut Warnings) -> Result<()> {
        let routes = self.routes_of(row)?;
        let route = routes.of_row(row).unwrap_or_default();
        if row.geometry.is_none() {
            resolve(route, row, warnings);
            draw(&routes, row, warnings);
            return Ok(());
        }
        // Such a table keeps its stations in columns of their own, and needs none of them to be placed.
        resolve(route, row, &mut Warnings::default());
        row.attributes.retain(|(column, _)| ENDS.iter().all(|(_, as_written)| **column != **as_written));
        warn_of_drift(route, row, warnings);
        Ok(())
    }

    /// Whether [`Placer::follow`] may have anything to do for an edit.
    pub fn is_needed(before: Option<&Feature>, after: &Feature) -> bool {
        let is_moved = |before: &Feature| {
            !before.has_stations_of(after)
                || before.geometry != after.geometry
                || restated(before, after).next().is_some()
        };
        (after.is_stationed() || after.is_placed_by_station()) && before.is_none_or(is_moved)
    }

    /// Takes a row that someone has added or edited, and draws it again if its stations have changed and its shape came from them.
    pub fn follow(&mut self, before: Option<&Feature>, after: &mut Feature, warnings: &mut Warnings) -> Result<()> {
        if !Self::is_needed(before, after) {
            return Ok(());
        }
        before.inspect(|before| take_typed_stations(before, after));
        let routes = self.routes_of(after)?;
        let route = routes.of_row(after).unwrap_or_default();
        resolve(route, after, warnings);
        let is_redrawn = match before {
            _ if after.geometry.is_none() => true,
            Some(before) if before.has_stations_of(after) => false,
            _ if after.is_as_drawn() => true,
            // Someone has moved it, and may now be correcting its stations to match.
            Some(before) if before.is_placed_by_station() => {
                before.geometry == after.geometry && route.is_some_and(|route| !rows::lies_near_stations(route, after))
            }
            Some(before) => before.geometry == after.geometry && self.lies_as_drawn(before)?,
            None => false,
        };
        if is_redrawn {
            draw(&routes, after, warnings);
        } else if before.is_none() && self.lies_as_drawn(after)? {
            // It comes from another ledger's export, which has the shape but not the mark.
            after.set_drawn(after.geometry.clone());
        } else {
            warn_of_drift(route, after, warnings);
        }
        after.attributes.retain(|(_, value)| !value.is_null());
        Ok(())
    }

    /// Warns where an edit has drawn a row on its route's new line by a distance that was meant for the old one.
    pub fn warn_of_stale_distance(&mut self, before: &Feature, after: &Feature, warnings: &mut Warnings) -> Result<()> {
        let is_kept = |column: &&str| !after.get(column).is_null() && before.get(column).reads_as(after.get(column));
        if after.is_as_drawn()
            && before.is_as_drawn()
            && before.geometry != after.geometry
            && [FROM_DISTANCE, TO_DISTANCE].iter().any(is_kept)
        {
            let routes = self.routes_of(before)?;
            if routes.of_row(before).unwrap_or_default().is_some_and(|route| rows::drift(route, before).is_some()) {
                warnings.case(message!("ledger-drawn-on-new-line"), || after.subject());
            }
        }
        Ok(())
    }

    fn lies_as_drawn(&mut self, row: &Feature) -> Result<bool> {
        Ok(self.routes_of(row)?.of_row(row).unwrap_or_default().is_some_and(|route| rows::lies_as_drawn(route, row)))
    }

    fn routes_of(&mut self, row: &Feature) -> Result<Rc<Routes>> {
        row.route_name().map_or_else(|| Ok(Rc::default()), |name| self.routes_named(&name))
    }

    fn routes_named(&mut self, name: &str) -> Result<Rc<Routes>> {
        if let Some(routes) = self.routes.get(name) {
            return Ok(routes.clone());
        }
        let posts = match &self.posts {
            Some(posts) => posts,
            None => self.posts.insert(self.network.mile_posts(None)?),
        };
        if self.routes.len() == ROUTES_KEPT {
            self.routes.clear();
        }
        let routes = Rc::new(self.network.lines_named(name)?.with_mile_posts(posts));
        self.routes.insert(name.to_owned(), routes.clone());
        Ok(routes)
    }
}

/// A station may have been typed in any of the columns that hold it. Whichever was edited stands.
fn take_typed_stations(before: &Feature, after: &mut Feature) {
    for (column, station) in restated(before, after).collect::<Vec<_>>() {
        after.set(column, station);
    }
    for (distance, as_written) in ENDS {
        if !before.get(distance).reads_as(after.get(distance)) {
            after.set(as_written, Value::Null);
        } else if before.get(as_written) != after.get(as_written) && !after.get(as_written).is_null() {
            after.set(distance, Value::Null);
        }
    }
}

/// Turns the stations that are text into distances. One that cannot be turned for good waits as it was written.
fn resolve(route: Option<&Route>, row: &mut Feature, warnings: &mut Warnings) {
    for (distance, as_written) in ENDS {
        let text = match (row.get(distance), row.get(as_written)) {
            (Value::Text(text), _) | (Value::Null, Value::Text(text)) => text.clone(),
            (_, Value::Text(text)) if route.is_some() => text.clone(),
            _ => continue,
        };
        let example = || format!("{} {text}", row.route_name().unwrap_or_default());
        let resolved = rows::resolve(route, &text).unwrap_or_else(|error| {
            let (warning, cause) = (message!("ledger-station-unresolved", column = as_written), error.message());
            // The reader has named the line of a cell that is no station at all.
            if rows::is_station(&text) || !row.get(distance).is_null() {
                warnings.case(warning, || cause.clone().about(row.subject()));
            }
            None
        });
        let assumption = resolved.and_then(|resolved| resolved.assumption);
        match assumption {
            Some(Assumption::UsualInterval) => warnings.case(message!("ledger-usual-interval"), example),
            Some(Assumption::FromStart) => warnings.case(message!("ledger-kilometres-from-start"), example),
            Some(Assumption::NumberedNotKilometres) => warnings.case(message!("ledger-may-be-kilometres"), example),
            None => {}
        }
        let waits = resolved.is_none() || (assumption.is_some() && route.is_none());
        row.set(distance, resolved.map(|resolved| resolved.distance_m));
        row.set(as_written, waits.then_some(text));
    }
    if let Some(text) = row.text(OFFSET).map(str::to_owned) {
        let offset_m = Offset::parse(&text).map(|offset| offset.metres);
        if offset_m.is_none() {
            warnings.case(message!("gis-not-an-offset", other = OFFSET_AS_WRITTEN), || row.subject());
            row.set(OFFSET_AS_WRITTEN, text);
        }
        row.set(OFFSET, offset_m);
    }
}

/// Gives a row the shape of its stations, or none and a warning that says why.
fn draw(routes: &Routes, row: &mut Feature, warnings: &mut Warnings) {
    let name = || row.route_name().unwrap_or_default().into_owned();
    let geometry = match routes.of_row(row) {
        Ok(Some(route)) => rows::draw(route, row).or_else(|| {
            let example = || message!("ledger-row-and-length", row = row.subject(), length = rows::length_of(route));
            // A station that could not be read has had its own warning.
            if rows::has_whole_stations(row) {
                warnings.case(message!("ledger-row-off-end"), example);
            }
            None
        }),
        Ok(None) if row.route_name().is_none() => None,
        Ok(None) => {
            warnings.case(message!("ledger-row-without-line"), name);
            None
        }
        Err(_) => {
            warnings.case(message!("ledger-row-route-unclear"), name);
            None
        }
    };
    row.set_drawn(geometry);
}

fn warn_of_drift(route: Option<&Route>, row: &Feature, warnings: &mut Warnings) {
    if route.is_some_and(|route| rows::drift(route, row).is_some()) {
        warnings.case(message!("ledger-shape-off-stations"), || row.subject());
    }
}
