//! Looks at the rows of each route whose line a version changes. Those that were waiting for the line are drawn. The others stay
//! as they are, and the user is told if they no longer fit.

use rustc_hash::FxHashSet;

use super::{Placer, resolve};
use crate::ledger::Store;
use crate::ledger::history::{History, Network};
use crate::ledger::recorder::Recorder;
use crate::message::{Result, Warnings};
use crate::model::date::today;
use crate::model::names::{ROUTE_REGISTER, route_key};
use crate::road::rows;

/// Call it when all else has been noted.
pub(in crate::ledger) fn follow_redrawn_routes(
    history: History,
    recorder: &mut Recorder,
    warnings: &mut Warnings,
) -> Result<()> {
    let (keys, mut placer) = (recorder.redrawn_routes()?, Placer::new(recorder.network()?));
    let (last_old_record, today) = (history.last_record_at(history.head()?)?, today());
    if !placer.network.may_have_rows() {
        return Ok(());
    }
    if recorder.classes()?.contains_key(ROUTE_REGISTER) {
        let mut seen = FxHashSet::default();
        for row in placer.network.register()?.into_iter().filter(|row| !row.is_removed_by(today)) {
            if let Some(name) = row.name().filter(|name| !seen.insert(route_key(name))) {
                warnings.case(message!("ledger-route-registered-twice"), || name);
            }
        }
    }
    for key in keys {
        for (record, row) in placer.network.rows_on(&key)?.into_iter().filter(|(_, row)| row.is_stationed()) {
            let (routes, name) = (placer.routes_of(&row)?, || row.route_name().unwrap_or_default().into_owned());
            match (routes.of_row(&row).unwrap_or_default(), &row.geometry, row.uid) {
                // A version has room for one record of each feature.
                (Some(route), None, Some(uid)) if record <= last_old_record => {
                    let mut drawn = row.clone();
                    resolve(Some(route), &mut drawn, warnings);
                    drawn.set_drawn(rows::draw(route, &drawn));
                    if drawn.geometry.is_some() {
                        warnings.case(message!("ledger-waiting-rows-drawn"), name);
                        recorder.record(uid, Some(&row), Some(&drawn))?;
                    } else if rows::has_whole_stations(&drawn) {
                        warnings.case(message!("ledger-waiting-rows-stay"), || row.subject());
                    }
                }
                _ if row.is_removed_by(today) => {}
                (Some(route), Some(_), _) if rows::drift(route, &row).is_some() => {
                    warnings.case(message!("ledger-rows-off-redrawn-route"), name)
                }
                (None, Some(_), _) => warnings.case(message!("ledger-rows-lost-route"), name),
                _ => {}
            }
        }
    }
    Ok(())
}

/// Names the routes whose rows do not fit their lines, of those that the versions after `version` have touched. A sync or a revert
/// can bring a line and a row together that were never meant for each other.
pub(crate) fn warn_of_drift_since(store: &Store, version: u32, warnings: &mut Warnings) -> Result<()> {
    let (history, today) = (store.history(), today());
    let mut placer = Placer::new(Network::at(history, history.head()?)?);
    if !placer.network.may_have_rows() || !history.has_route_index()? {
        return Ok(());
    }
    for key in history.routes_touched_after(history.last_record_at(version)?)? {
        for (_, row) in placer
            .network
            .rows_on(&key)?
            .into_iter()
            .filter(|(_, row)| row.is_placed_by_station() && !row.is_removed_by(today))
        {
            let routes = placer.routes_of(&row)?;
            let Some(route) = routes.of_row(&row).unwrap_or_default() else { continue };
            if rows::drift(route, &row).is_some() || (row.geometry.is_none() && rows::draw(route, &row).is_some()) {
                warnings.case(message!("ledger-rows-off-redrawn-route"), || route.name.clone());
            }
        }
    }
    Ok(())
}
