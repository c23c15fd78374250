//! Imports one of this ledger's own exports, as a three-way merge whose base is what was exported.
//!
//! Only what was edited in the file is applied, so whatever has been committed since stays. The file may be any part of the
//! ledger, and so it removes nothing. What it said is remembered under a source name of its own: the same edit is not taken
//! twice, a settled conflict is not asked again, and a row that was added to the file is known when the file comes again.

use rustc_hash::FxHashSet;

use super::candidates::Candidates;
use super::likely_base::likely_bases;
use super::matching::{MatchKeys, remove_paired, unpaired};
use super::reading::ReadInput;
use super::updater::Updater;
use crate::formats::ExportStamp;
use crate::ledger::history::{ExportedVersion, History, SourceHistory};
use crate::ledger::merge::Sides;
use crate::message::{Argument, Error, Result};
use crate::model::geometry::tolerance::Tolerance;
use crate::model::names::{GIS_ID, NAME};
use crate::model::{Feature, Name, Uid};

/// Whether an input is an export of this ledger: by its stamp, or without one by its uids.
pub(super) fn is_returned(history: History, identity: &str, input: &ReadInput) -> Result<bool> {
    if !input.stamps.is_empty() || history.head()? == 0 {
        return Ok(input.stamps.iter().any(|stamp| identity.starts_with(&stamp.ledger)));
    }
    for uid in input.keys.iter().filter_map(|keys| keys.uid) {
        if history.latest_record(uid, i64::MAX)?.is_some() {
            return Ok(true);
        }
    }
    Ok(false)
}

pub(super) fn import_returned(updater: &mut Updater, input: &mut ReadInput) -> Result<()> {
    let history = updater.history;
    let stamp = Some(input.stamps.clone()).filter(|stamps| stamps.len() == 1).and_then(|mut stamps| stamps.pop());
    let version = stamp.as_ref().map(|stamp| ExportedVersion::find(history, &stamp.version)).transpose()?.flatten();
    if let Some(version) = &version {
        ensure_same_system(history, version, input)?;
    }
    let exported = exported_states(history, version.as_ref(), input)?;
    let mut file = ReturnedFile::new(updater, stamp.as_ref(), input)?;
    let partners = file.input.with_features(|held| exported.pair_with(held, Tolerance::EXPORTED))?;
    let (mut new, kept_before) = (unpaired(&partners, file.input.keys.len()).collect(), file.updater.kept);
    let mut found = file.take_edits(&exported, &partners)?;
    let carried = exported.keys.iter().filter_map(|keys| keys.uid).collect();
    if let Some((version, stamp)) = version.as_ref().zip(stamp.as_ref()) {
        if found < stamp.features {
            found += file.take_rows_without_uid(version.number, &mut new, &carried)?;
        }
    } else if file.updater.kept > kept_before {
        file.input.warnings.note(message!("import-base-guessed"));
    }
    let lacking = stamp.map_or(0, |stamp| stamp.features.saturating_sub(found));
    file.input.warnings.count(message!("import-export-lacks-rows"), lacking);
    let has_added = file.add_rows(new, &carried)?;
    if file.updater.assurances.replace {
        file.remove_what_it_lacks(&carried)?;
    }
    let came_home = !has_added && !input.keys.is_empty();
    updater.finish_input(input, came_home)
}

/// A file that states the system from before a restatement would be projected, and everything in it would move.
fn ensure_same_system(history: History, version: &ExportedVersion, input: &ReadInput) -> Result<()> {
    match (history.crs_at(version.number)?, history.crs_at(u32::MAX)?) {
        (Some(then), Some(now)) if then != now && input.stated_crs.is_some() => {
            let cause = message!("import-export-before-restatement", old = then, new = now);
            Err(Error::protected(cause).in_file(&input.label).next(message!("import-export-before-restatement-next")))
        }
        _ => Ok(()),
    }
}

/// The state in which each feature that carries a uid was exported.
fn exported_states<'a>(
    history: History<'a>,
    version: Option<&ExportedVersion>,
    input: &mut ReadInput,
) -> Result<Candidates<'a>> {
    let (mut records, mut unknown, mut seen) = (Vec::new(), Vec::new(), FxHashSet::default());
    for (index, keys) in input.keys.iter_mut().enumerate() {
        let Some(uid) = &mut keys.uid else { continue };
        *uid = version.map_or(Ok(*uid), |version| version.uid_today(*uid))?;
        if !seen.insert(*uid) {
            continue;
        }
        match version.map(|version| version.record_of(*uid)).transpose()?.flatten() {
            Some(record) => records.push((record, index)),
            None => unknown.push(index),
        }
    }
    // In the order of the records, each block is read once.
    records.sort_unstable();
    let mut exported = Candidates::new(history);
    for (record, index) in records {
        // A row that was pasted in from another export may be of a feature that this version did not have.
        unknown.extend((!exported.add_record(record)?).then_some(index));
    }
    let mut warnings = std::mem::take(&mut input.warnings);
    for (_, record) in likely_bases(history, input, &unknown, &mut warnings)? {
        exported.add_record(record)?;
    }
    input.warnings = warnings;
    Ok(exported)
}

/// A file that went out from this ledger and has come back.
pub(super) struct ReturnedFile<'a, 'u> {
    pub updater: &'u mut Updater<'a>,
    pub input: &'u mut ReadInput,
    /// What the same file said when it was imported before.
    source: SourceHistory<'a>,
    /// The features that the file's rows without a uid have turned out to be.
    matched: FxHashSet<Uid>,
}

impl<'a, 'u> ReturnedFile<'a, 'u> {
    pub fn new(updater: &'u mut Updater<'a>, stamp: Option<&ExportStamp>, input: &'u mut ReadInput) -> Result<Self> {
        updater.recorder.editions.remove(&input.dataset);
        // No dataset has a name that begins with a space.
        let name = Name::from(format!(" {}/{}", stamp.map_or("", |stamp| &stamp.version), input.dataset));
        Ok(Self { source: SourceHistory::new(updater.history, &name)?, updater, input, matched: FxHashSet::default() })
    }

    /// Takes what the file made of each state that it has a partner for, and returns how many those are.
    fn take_edits(&mut self, states: &Candidates, partners: &[Option<usize>]) -> Result<u64> {
        let mut count = 0;
        for (index, partner) in partners.iter().enumerate() {
            let Some(partner) = partner else { continue };
            let mut base = states.get(index)?;
            let Some(uid) = base.uid else { continue };
            if self.updater.assurances.replace {
                base = self.updater.history.current(uid)?.unwrap_or(base);
            }
            let mut theirs = self.updater.apply_held(self.input, *partner, &base, true)?;
            // A layer that was saved under a name of its own is still that layer.
            if theirs.class != base.class && !self.updater.is_class(&theirs.class) {
                let (name, class) =
                    (std::mem::replace(&mut theirs.class, base.class.clone()), Argument::class(&base.class));
                self.input.warnings.note(message!("import-export-keeps-class", name = &name, class = class));
                self.updater.declared.remove(&name);
                self.input.true_classes.insert(name, base.class.clone());
            }
            self.take_edit(uid, &base, Some(theirs))?;
            self.matched.extend(self.input.keys[*partner].uid.is_none().then_some(uid));
            count += 1;
        }
        Ok(count)
    }

    /// Merges the difference between a feature as it went out and as it has come back.
    pub fn take_edit(&mut self, uid: Uid, exported: &Feature, mut theirs: Option<Feature>) -> Result<()> {
        let ours = self.updater.history.current(uid)?;
        // Where both sides made one change, the format's rounding is no difference between them.
        if let (Some(ours), Some(theirs)) = (&ours, &mut theirs)
            && theirs.geometry != exported.geometry
            && theirs.definition == ours.definition
            && Tolerance::EXPORTED.holds(ours.geometry.as_ref(), theirs.geometry.as_ref())
        {
            theirs.take_shape_of(ours);
        }
        let (earlier, conflicts_before) = (self.source.word_on(uid, i64::MAX)?, self.updater.recorder.settled.len());
        if earlier
            .as_ref()
            .is_some_and(|earlier| takes_back(exported, earlier.as_ref(), ours.as_ref(), theirs.as_ref()))
        {
            self.input.warnings.case(message!("import-earlier-edit-stays"), || exported.subject());
        }
        let base = match (&earlier, &theirs) {
            (Some(Some(earlier)), Some(theirs)) => Some(with_edits_taken(exported, earlier, theirs)),
            (Some(None), None) => None,
            _ => Some(exported.clone()),
        };
        let merged = match self.updater.assurances.replace {
            true => theirs.clone(),
            false => {
                self.updater.merge(uid, Sides { base: base.as_ref(), ours: ours.as_ref(), theirs: theirs.as_ref() })
            }
        };
        if Feature::are_same(ours.as_ref(), merged.as_ref()) && self.updater.recorder.settled.len() == conflicts_before
        {
            return Ok(());
        }
        self.updater.recorder.note_source(&self.source.name, uid, theirs.as_ref());
        self.updater.record(uid, (ours.as_ref(), merged.as_ref()), None, &self.input.label)
    }

    /// Matches by key and shape the rows that have lost their uids, as when that column was deleted, or a point was renamed in
    /// LandXML, where the uid goes by the name. `carried` holds the features that the other rows are.
    fn take_rows_without_uid(&mut self, version: u32, new: &mut Vec<usize>, carried: &FxHashSet<Uid>) -> Result<u64> {
        let nameless: Vec<usize> = new.iter().copied().filter(|index| self.input.keys[*index].uid.is_none()).collect();
        if nameless.is_empty() {
            return Ok(0);
        }
        let area = (self.input.supplied.keys(), self.input.bounds);
        let mut nearby = Candidates::of_area(self.updater.history, version, area, MatchKeys::of)?;
        nearby.retain(|keys| keys.uid.is_some_and(|uid| !carried.contains(&uid)));
        let partners = self
            .input
            .with_features(|held| nearby.pair_with_some((held, &nameless), |keys| keys, Tolerance::EXPORTED))?;
        remove_paired(new, &partners);
        self.take_edits(&nearby, &partners)
    }

    /// Adds the rows that were added to the file, unless an earlier import has. Returns whether there were any.
    ///
    /// `carried` holds the features that the file's other rows are.
    pub fn add_rows(&mut self, mut new: Vec<usize>, carried: &FxHashSet<Uid>) -> Result<bool> {
        if new.is_empty() {
            return Ok(false);
        }
        let mut earlier = Candidates::of_source(self.updater.history, &self.source)?;
        earlier.retain(|keys| keys.uid.is_some_and(|uid| !carried.contains(&uid) && !self.matched.contains(&uid)));
        let mut partners = self
            .input
            .with_features(|held| earlier.pair_with_some((held, &new), MatchKeys::without_uid, Tolerance::EXPORTED))?;
        self.doubt_added_rows(&earlier, &mut partners)?;
        remove_paired(&mut new, &partners);
        self.take_edits(&earlier, &partners)?;
        self.updater.remove_twins(self.input, &mut new)?;
        let reserved = carried.iter().copied().chain(earlier.keys.iter().filter_map(|keys| keys.uid)).collect();
        self.updater.add_all(self.input, &new, &self.source.name, &reserved)?;
        Ok(!new.is_empty())
    }

    /// The file may be another crew's copy, whose new row has taken the same free number or stands on the same pole. So a row is
    /// one that was added before only if it is in that one's place, and no key says otherwise.
    fn doubt_added_rows(&mut self, earlier: &Candidates, partners: &mut [Option<usize>]) -> Result<()> {
        for (index, partner) in partners.iter_mut().enumerate() {
            let Some(row) = partner.map(|partner| self.input.held.get(partner)).transpose()? else { continue };
            let added = earlier.get(index)?;
            let agree = |key: &&str| added.text(key).zip(row.text(key)).is_none_or(|(old, new)| old == new);
            if !(row.is_in_place_of(&added) && [GIS_ID, NAME].iter().all(agree)) {
                self.input.warnings.case(message!("import-added-row-is-other"), || row.subject());
                *partner = None;
            } else if added.columns_differing_from(&row).any(|column| !added.get(column).is_null()) {
                self.input.warnings.case(message!("import-added-row-changed"), || row.subject());
            }
        }
        Ok(())
    }

    /// With `--replace`, the dataset of the file's name loses what the file lacks, unless the format cannot hold it.
    fn remove_what_it_lacks(&mut self, carried: &FxHashSet<Uid>) -> Result<()> {
        let mut lacking = Candidates::of_dataset(self.updater.history, &self.input.dataset, |_| false)?;
        lacking.retain(|keys| keys.uid.is_some_and(|uid| !carried.contains(&uid) && !self.matched.contains(&uid)));
        for index in 0..lacking.keys.len() {
            let feature = lacking.get(index)?;
            let could_be_held = feature.definition.is_none() || self.input.supplied.contains_key(&feature.class);
            if let Some(uid) = feature.uid.filter(|_| could_be_held) {
                self.updater.record(uid, (Some(&feature), None), None, &self.input.label)?;
            }
        }
        Ok(())
    }
}

/// Whether a file has lost an edit that it had before, and that still stands. That is not applied, since the file may as well be
/// another crew's copy of the same export.
fn takes_back(exported: &Feature, earlier: Option<&Feature>, ours: Option<&Feature>, theirs: Option<&Feature>) -> bool {
    match (earlier, ours, theirs) {
        (None, None, Some(_)) => true,
        (Some(earlier), Some(ours), Some(theirs)) => {
            let is_back =
                |column: &Name| theirs.get(column) == exported.get(column) && ours.get(column) == earlier.get(column);
            let was_moved = earlier.geometry != exported.geometry && ours.geometry == earlier.geometry;
            exported.columns_differing_from(earlier).any(is_back) || (was_moved && theirs.geometry == exported.geometry)
        }
        _ => false,
    }
}

/// The base for a file that has been imported before: an edit that it had then counts as exported so.
fn with_edits_taken(exported: &Feature, earlier: &Feature, theirs: &Feature) -> Feature {
    let mut base = exported.clone();
    for column in exported.columns_differing_from(theirs).filter(|column| earlier.get(column) == theirs.get(column)) {
        base.set(column.clone(), theirs.get(column).clone());
    }
    if earlier.definition == theirs.definition
        && Tolerance::EXPORTED.holds(earlier.geometry.as_ref(), theirs.geometry.as_ref())
    {
        (base.geometry, base.definition) = (theirs.geometry.clone(), theirs.definition.clone());
    }
    if earlier.class == theirs.class {
        base.class = theirs.class.clone();
    }
    if earlier.extras == theirs.extras {
        base.extras = theirs.extras.clone();
    }
    base
}
