//! Looks at the rows of each route whose line a version changes. Those that were waiting for the line are drawn. The others stay
//! as they are, and the user is told if they no longer fit.

use super::{Placer, resolve};
use crate::ledger::history::History;
use crate::ledger::recorder::Recorder;
use crate::message::{Result, Warnings};
use crate::model::date::today;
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
    for key in keys {
        for (record, row) in placer.network.rows_on(&key)?.into_iter().filter(|(_, row)| row.is_stationed()) {
            let (routes, name) = (placer.routes_of(&row)?, || row.route_name().unwrap_or_default().into_owned());
            match (routes.of_row(&row).unwrap_or_default(), &row.geometry, row.uid) {
                // A version has room for one record of each feature.
                (Some(route), None, Some(uid)) if record <= last_old_record => {
                    let mut drawn = row.clone();
                    resolve(Some(route), &mut drawn, &mut Warnings::default());
                    drawn.set_drawn(rows::draw(route, &drawn));
                    if drawn.geometry.is_some() {
                        warnings.case(message!("ledger-waiting-rows-drawn"), name);
                        recorder.record(uid, Some(&row), Some(&drawn))?;
                    } else {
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
