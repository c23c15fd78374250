//! Brings the rows of a redrawn route into agreement with it again, as one version: either their shapes follow their stations,
//! or their stations their shapes.

use super::{Placer, resolve};
use crate::ledger::recorder::{Recorded, Recorder};
use crate::ledger::{Signature, Store};
use crate::message::{Message, Result, Warnings};
use crate::model::date::today;
use crate::model::names::ROAD_SECTION;
use crate::model::stationed::{ENDS, FROM_DISTANCE, OFFSET, TO_DISTANCE};
use crate::model::{Feature, GeometryKind, Uid, Value};
use crate::road::Route;
use crate::road::rows::{self, Drift};
use crate::road::statutory::{LENGTH, Section, metres};

/// A point or a line is measured again if it is further than this from its stations.
const MEASURED_M: f64 = 0.002;

/// What is to stay as it is, where a row and its route have drifted apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Keep {
    /// Its stations: the row is drawn again on the new line.
    Stations,
    /// Its place on the ground: the row is measured again.
    Places,
}

#[derive(Default)]
pub(crate) struct Restationed {
    pub recorded: Recorded,
    /// The rows that could not be brought into agreement.
    pub left: Vec<Uid>,
    pub warnings: Warnings,
}

/// `route` is a name or a uid, with the dataset that tells routes of one name apart. Without it, every route is done.
pub(crate) fn restation(
    store: &Store,
    (route, dataset): (Option<&str>, Option<&str>),
    keep: Keep,
    signature: Signature,
) -> Result<Restationed> {
    store.worktree().ensure_committed()?;
    let (mut recorder, mut done) = (Recorder::begin(store)?, Restationed::default());
    let mut placer = Placer::new(recorder.network()?);
    let names = route.map_or_else(|| store.history().routes_with_rows(), |name| Ok(vec![name.to_owned()]))?;
    for name in names {
        let mut routes = placer.routes_named(&name)?;
        if route.is_some() && !routes.has(&name) {
            // The refusal suggests one of the others.
            routes = placer.network.all_routes()?.into();
        }
        let chosen = route.map(|name| routes.choose_in(Some(name), dataset)).transpose()?;
        for (_, row) in placer.network.rows_on(chosen.map_or(&name, |route| &route.name))? {
            let Some(uid) = row.uid.filter(|_| row.is_stationed() && !row.is_removed_by(today())) else { continue };
            let own_routes = placer.routes_of(&row)?;
            let mended = match (chosen.or(own_routes.of_row(&row).unwrap_or_default()), keep) {
                (None, _) => Err(message!("ledger-left-without-line")),
                (Some(route), Keep::Stations) => redrawn(route, &row, &mut done.warnings),
                (Some(route), Keep::Places) => measured(route, &row, &mut done.warnings),
            };
            match mended {
                Ok(mended) => recorder.record(uid, Some(&row), Some(&mended))?,
                Err(reason) => {
                    done.warnings.case(reason, || row.subject());
                    done.left.push(uid);
                }
            }
        }
    }
    let kept = if keep == Keep::Stations { "stations" } else { "places" };
    let message = || format!("Restation {}, keeping {kept}", route.unwrap_or("every route"));
    Ok(Restationed { recorded: recorder.finish(signature.or_message(message))?, ..done })
}

/// The `Err` says why the row is left as it is.
fn redrawn(route: &Route, row: &Feature, warnings: &mut Warnings) -> std::result::Result<Feature, Message> {
    let mut redrawn = row.clone();
    if row.geometry.is_some() && !row.is_placed_by_station() {
        return rows::drift(route, row).map_or(Ok(redrawn), |_| Err(message!("ledger-left-with-own-shape")));
    }
    resolve(Some(route), &mut redrawn, warnings);
    redrawn.set_drawn(Some(rows::draw(route, &redrawn).ok_or(message!("ledger-left-off-end"))?));
    if row.geometry.is_some() && !row.is_as_drawn() && row.geometry != redrawn.geometry {
        warnings.case(message!("ledger-moved-rows-put-back"), || row.subject());
    }
    Ok(redrawn)
}

fn measured(route: &Route, row: &Feature, warnings: &mut Warnings) -> std::result::Result<Feature, Message> {
    let kind = row.geometry.as_ref().ok_or(message!("ledger-left-without-shape"))?.kind().multiple();
    // An area flares out at a junction, so its stations are replaced only where they are plainly wrong.
    let is_area = kind == GeometryKind::MultiPolygon;
    let stations = match if is_area { rows::drift(route, row) } else { rows::drift_beyond(route, row, MEASURED_M) } {
        None => return Ok(row.clone()),
        Some(Drift::OffRoute) => return Err(message!("ledger-left-off-route")),
        Some(Drift::Elsewhere(stations)) => stations,
    };
    // On a route that has been turned round, a section still runs from its lower distance to its higher.
    let is_turned = &*row.class == ROAD_SECTION && stations.to_m.is_some_and(|to_m| to_m < stations.from_m);
    let (from_m, to_m) =
        if is_turned { (stations.range_m().0, Some(stations.from_m)) } else { (stations.from_m, stations.to_m) };
    let mut measured = row.clone().with(FROM_DISTANCE, from_m).with(TO_DISTANCE, to_m);
    ENDS.iter().for_each(|(_, as_written)| measured.set(*as_written, Value::Null));
    if row.stations().is_some_and(|old| old.offset_m != stations.offset_m) {
        measured.set(OFFSET, stations.offset_m);
    }
    if row.is_placed_by_station() && kind == GeometryKind::MultiPoint {
        measured.set_drawn(row.geometry.clone());
    }
    // Where the stations were all that stated a section's legal length, that must not change with them.
    if &*row.class == ROAD_SECTION
        && let Some(length) = Section::of(row).length.filter(|old| Some(*old) != Section::of(&measured).length)
    {
        measured.set(LENGTH, metres(length));
        warnings.case(message!("ledger-legal-length-kept"), || row.subject());
    }
    Ok(measured)
}
