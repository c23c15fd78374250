//! Imports a file against the base that `--base` names, such as a drawing that was lent to a contractor and has come back.
//!
//! Only what differs between the two files is applied, merged with what the office has done meanwhile. Unlike an export that
//! comes back alone, this removes what the second file lacks.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use super::candidates::Candidates;
use super::feature_update::FeatureUpdate;
use super::likely_base::likely_bases;
use super::matching::{MatchKeys, pair, unpaired};
use super::reading::ReadInput;
use super::returned::ReturnedFile;
use super::updater::Updater;
use crate::formats::table::is_respelling;
use crate::ledger::history::{ExportedVersion, History};
use crate::message::{Error, Result, Warnings};
use crate::model::geometry::tolerance::Tolerance;
use crate::model::{Feature, Name, Uid};

/// Ours is the office's ledger, and theirs the returned file.
pub(super) fn import_against(updater: &mut Updater, lent: &ReadInput, returned: &mut ReadInput) -> Result<()> {
    let history = updater.history;
    let successors =
        lent.with_features(|lent| returned.with_features(|returned| pair(lent, returned, Tolerance::EXPORTED)))?;
    ensure_is_base(lent, returned, &successors)?;
    let mut new: Vec<usize> = unpaired(&successors, returned.keys.len()).collect();
    let (records, mut carried) = (records_of_lent(history, lent)?, FxHashSet::<Uid>::default());
    let mut file = ReturnedFile::new(updater, lent.stamps.first(), returned)?;
    for (index, (successor, record)) in successors.into_iter().zip(records).enumerate() {
        let (before, stored) =
            (lent.held.get(index)?, record.map(|it| history.state_in_record(it)).transpose()?.flatten());
        let edit = successor.map(|successor| Edit::between(&before, file.input, successor)).transpose()?;
        match stored.as_ref().and_then(|stored| Some((stored.uid?, stored))) {
            Some((uid, stored)) => {
                let base = as_lent(stored, before, lent);
                let mut theirs = edit.map(|edit| edit.applied_to(&base, &mut file.input.warnings));
                if let Some(theirs) = &mut theirs {
                    file.updater.placer.follow(Some(&base), theirs, &mut file.input.warnings)?;
                }
                carried.insert(uid);
                file.take_edit(uid, &base, theirs)?;
            }
            None if edit.is_some_and(|edit| edit.columns.is_empty() && !edit.is_reshaped) => {}
            None => {
                file.input.warnings.case(message!("import-lent-feature-gone"), || before.subject());
                new.extend(successor);
            }
        }
    }
    file.add_rows(new, &carried).map(drop)
}

/// With the wrong base, all that it holds would be removed.
fn ensure_is_base(lent: &ReadInput, returned: &mut ReadInput, successors: &[Option<usize>]) -> Result<()> {
    let lacking = successors.iter().filter(|successor| successor.is_none()).count();
    let is_other_export = match (&lent.stamps[..], &returned.stamps[..]) {
        ([lent_stamp], [stamp]) if lent_stamp.ledger == stamp.ledger && lent_stamp != stamp => {
            returned.warnings.note(message!("import-base-other-stamp", base = &lent.label));
            lacking > 0 && lacking * 2 >= successors.len()
        }
        ([_], [_]) => false,
        _ => lacking > 1 && lacking == successors.len() && !returned.keys.is_empty(),
    };
    if is_other_export {
        let cause = message!("import-base-of-another", returned = &returned.label);
        return Err(Error::protected(cause).in_file(&lent.label).next(message!("import-base-of-another-next")));
    }
    Ok(())
}

/// The record of the stored state that each lent feature was. Those that carry no uid are found by their key or shape.
fn records_of_lent(history: History, lent: &ReadInput) -> Result<Vec<Option<i64>>> {
    let version =
        lent.stamps.first().map(|stamp| ExportedVersion::find(history, &stamp.version)).transpose()?.flatten();
    let record_of = |keys: &MatchKeys| match version.as_ref().zip(keys.uid) {
        Some((version, uid)) => version.record_of(version.uid_today(uid)?),
        None => Ok(None),
    };
    let mut records = lent.keys.iter().map(record_of).collect::<Result<Vec<_>>>()?;
    let lacking =
        |records: &[Option<i64>]| (0..records.len()).filter(|index| records[*index].is_none()).collect::<Vec<_>>();
    for (index, record) in likely_bases(history, lent, &lacking(&records), &mut Warnings::default())? {
        records[index] = Some(record);
    }
    let unknown = lacking(&records);
    if !unknown.is_empty() {
        let number = version.map_or_else(|| history.head(), |version| Ok(version.number))?;
        let nearby = Candidates::of_area(history, number, (lent.supplied.keys(), lent.bounds), MatchKeys::of)?;
        let partners =
            lent.with_features(|held| nearby.pair_with_some((held, &unknown), |keys| keys, Tolerance::EXPORTED))?;
        for (index, partner) in partners.into_iter().enumerate() {
            partner.iter().for_each(|partner| records[*partner] = Some(nearby.record(index)));
        }
    }
    if !records.is_empty() && records.iter().all(Option::is_none) {
        let cause = message!("import-base-unrelated");
        return Err(Error::input(cause).in_file(&lent.label).next(message!("import-base-unrelated-next")));
    }
    Ok(records)
}

/// The lent feature in the ledger's terms: what only the format did to it is taken back.
fn as_lent(stored: &Feature, feature: Feature, lent: &ReadInput) -> Feature {
    let update = FeatureUpdate::of(&lent.supplied, &feature.class, true, lent.is_spreadsheet);
    Feature { extras: stored.extras.clone(), ..update.apply(stored, feature, &mut Warnings::default()) }
}

/// What was done to a lent feature.
struct Edit {
    after: Feature,
    columns: BTreeSet<Name>,
    is_reshaped: bool,
}

impl Edit {
    /// A column that the whole returned file lacks was dropped by the CAD program, and not cleared by the contractor.
    fn between(before: &Feature, returned: &ReadInput, index: usize) -> Result<Self> {
        let after = returned.held.get(index)?;
        let is_edited = |column: &&Name| {
            let (old, new) = (before.get(column), after.get(column));
            !(old.reads_as(new) || (returned.is_spreadsheet && is_respelling(old, new)))
        };
        let columns = returned.supplied.get(&after.class).into_iter().flatten().filter(is_edited).cloned().collect();
        let is_reshaped = (&after.class, &after.definition) != (&before.class, &before.definition)
            || !Tolerance::EXPORTED.holds(before.geometry.as_ref(), after.geometry.as_ref());
        Ok(Self { after, columns, is_reshaped })
    }

    fn applied_to(self, base: &Feature, warnings: &mut Warnings) -> Feature {
        let Self { mut after, columns, is_reshaped } = self;
        if !is_reshaped && columns.is_empty() {
            return base.clone();
        }
        if !is_reshaped {
            (after.class, after.geometry, after.definition) = (base.class.clone(), base.geometry.clone(), None);
        }
        FeatureUpdate { supplied: &columns, is_export: true, is_spreadsheet: false }.apply(base, after, warnings)
    }
}
