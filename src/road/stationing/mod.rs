//! Stationing is linear referencing: it names a place by a route and a measure along it. `stations` and `mile_posts`
//! turn the measures that people write into cumulative distances, `route` joins them to an alignment or a centre line,
//! and `routes` finds the one that is meant. `rows` draws and measures the rows of tables that are placed by station.
//! `locate` and `geometry` answer with positions and shapes in the ledger's
//! coordinates.

mod geometry;
pub(super) mod locate;
pub(super) mod mile_posts;
pub(super) mod route;
pub(super) mod routes;
pub(crate) mod rows;
mod runs;
pub(super) mod stations;
#[cfg(test)]
mod tests;
