//! What a new edition of a table of stationed rows needs beyond any other's.
//!
//! Such a row is known by its stations, and a section by its number. Where the office has changed those since the last edition,
//! by `restation` or by hand, the new edition may go by the old ones or by the new. Matching by the wrong ones would give each row
//! its neighbour's values.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use crate::ledger::history::History;
use crate::ledger::import::candidates::Candidates;
use crate::ledger::import::matching::MatchKeys;
use crate::ledger::import::reading::ReadInput;
use crate::message::{Result, Warnings};
use crate::model::names::{ROAD_SECTION, SECTION_NUMBER, route_key};
use crate::model::stationed::STATION_COLUMNS;
use crate::model::{Feature, Name};
use crate::road::statutory::{Section, section_key};

/// The rows of one class on one route that the office has given other stations or numbers.
#[derive(Default)]
struct Restationed {
    name: String,
    /// Each row's index among the last edition's, with what it is known by now.
    rows: Vec<(usize, MatchKeys)>,
    /// How much of them the file has as the last edition had them, and how much as the ledger has.
    votes: [usize; 2],
}

/// Route by route, has the last edition's rows found by the stations and numbers that the file agrees with better.
pub(super) fn follow_office(history: History, last: &mut Candidates, input: &mut ReadInput) -> Result<()> {
    let marks: FxHashSet<_> = input.keys.iter().flat_map(MatchKeys::marks).collect();
    let mut routes: BTreeMap<(Name, String), Restationed> = BTreeMap::new();
    for index in (0..last.keys.len()).filter(|index| !last.is_current(*index)) {
        let base = last.get(index)?;
        let ours = base.uid.map(|uid| history.current(uid)).transpose()?.flatten();
        let Some((ours, name)) = ours.zip(base.route_name()) else { continue };
        let mut moved = base.clone();
        STATION_COLUMNS.iter().chain(&[SECTION_NUMBER]).for_each(|column| moved.set(*column, ours.get(column).clone()));
        if &*base.class == ROAD_SECTION {
            moved.key = section_key(&moved);
        }
        let keys = MatchKeys::of(&moved);
        if keys.marks()[0] != last.keys[index].marks()[0] {
            let route = routes.entry((base.class.clone(), route_key(&name))).or_default();
            for (votes, keys) in route.votes.iter_mut().zip([&last.keys[index], &keys]) {
                *votes += keys.marks().iter().filter(|mark| marks.contains(mark)).count();
            }
            route.name = name.into_owned();
            route.rows.push((index, keys));
        }
    }
    // A file that fits both has gained rows at the start, which is what follows a route that was extended there.
    for Restationed { name, rows, votes } in
        routes.into_values().filter(|route| route.votes[1] >= route.votes[0].max(1))
    {
        if votes[0] == votes[1] {
            input.warnings.case(message!("import-taken-as-restationed"), || name);
        }
        rows.into_iter().for_each(|(index, keys)| last.keys[index] = keys);
    }
    Ok(())
}

/// Warns where the office's correction of a section stays with a number that now means another stretch of road.
pub(super) fn warn_of_other_stretch(base: &Feature, ours: &Feature, theirs: &Feature, warnings: &mut Warnings) {
    let is_corrected =
        |column: &Name| !STATION_COLUMNS.contains(&&**column) && !ours.get(column).reads_as(theirs.get(column));
    if &*base.class == ROAD_SECTION && base.columns_differing_from(ours).any(is_corrected) {
        let [old, new] = [base, theirs].map(Section::of);
        let ranges = old.stations.zip(new.stations).map(|(old, new)| (old.range_m(), new.range_m()));
        if old.length != new.length || ranges.is_some_and(|(old, new)| old.1 <= new.0 || new.1 <= old.0) {
            warnings.case(message!("import-correction-on-other-stretch"), || theirs.subject());
        }
    }
}
