//! Records the edits in the layers as a version. New rows get their uids here, and keep the fids that QGIS knows them
//! by.

use super::compare::{Edit, RowPairing};
use super::scan::EditedLayer;
use super::{Worktree, doubts};
use crate::ledger::placing::{Placer, follow_redrawn_routes};
use crate::ledger::recorder::{Recorded, Recorder};
use crate::ledger::setup::note_settings;
use crate::ledger::store::random_bytes;
use crate::ledger::store::sql::sql;
use crate::ledger::tables::{drop_table, tracking};
use crate::ledger::{Change, Signature};
use crate::message::{Argument, Error, Result, Warnings};
use crate::model::names::{INSTALLED_ON, REMOVED_ON};
use crate::model::{Date, Feature, Name, Uid};
use crate::road::catalogue::Catalogue;
use crate::road::inspection::{Inspection, RATING, key_of};

/// A fid above this is not kept, so that there is always a next one.
const FID_LIMIT: i64 = 1 << 62;
const FAULTS_NAMED: usize = 10;

impl Worktree<'_> {
    /// Records every uncommitted edit and setting, or none if an edit cannot be recorded. It warns of what looks wrong.
    pub fn commit(&self, signature: Signature) -> Result<(Recorded, Warnings)> {
        let (edited_layers, mut warnings) = (self.scan(false)?, Warnings::default());
        let (pairing, mut recorder) = (RowPairing::new(self.store, &edited_layers)?, Recorder::begin(self.store)?);
        let (salt, mut new_rows, mut to_rebuild) = (random_bytes()?, Vec::new(), Vec::new());
        // These are placed last, since their routes may be among the edits.
        let mut stationed = Vec::new();
        // The tables are still being read, so nothing is written yet.
        let status =
            pairing.status(&edited_layers, &mut |Edit { change: Change { before, mut after }, fid, .. }| {
                let stated = before.as_ref().or(after.as_ref()).and_then(|feature| feature.uid);
                let uid = stated.unwrap_or_else(|| Uid::derived(&[&salt, &new_rows.len().to_le_bytes()]));
                if let Some(after) = &mut after {
                    tidy_typed_values(after, before.as_ref(), self.store.catalogue());
                    let form =
                        edited_layers.iter().filter_map(EditedLayer::after).find(|form| form.class == after.class);
                    if let Some(form) = form {
                        doubts::impossible_dates(form, before.as_ref(), after, &mut warnings);
                        doubts::link_in_uid(form, after, &mut warnings);
                    }
                    match &before {
                        Some(before) if before.is_same_as(after) => to_rebuild.push(after.class.clone()),
                        Some(before) if before.class == after.class => {}
                        _ => new_rows.push((uid, after.class.clone(), fid)),
                    }
                }
                match after {
                    Some(after) if Placer::is_needed(before.as_ref(), &after) => stationed.push((uid, before, after)),
                    _ => recorder.note(uid, before.as_ref(), after.as_ref()),
                }
                Ok(())
            })?;
        refuse(status.faults)?;
        to_rebuild.extend(pairing.displaced().map(|edited| edited.class.clone()));
        to_rebuild.iter().try_for_each(|class| recorder.tables.rebuild(class))?;
        for edited in edited_layers.iter().filter(|edited| edited.touched.is_none()) {
            recorder.set_layer(&edited.class, edited.after().cloned());
        }
        note_settings(self.store, &mut recorder)?;
        for edited in &edited_layers {
            doubts::references_to_fids(edited, recorder.layers().keys(), self.store.catalogue(), &mut warnings);
            doubts::lost_links(edited, &mut warnings);
            self.adopt_form(edited, &mut recorder, &mut warnings)?;
        }
        self.adopt_rows(new_rows, &mut recorder)?;
        let mut placer = Placer::new(recorder.network()?);
        for (uid, before, mut after) in stationed {
            placer.follow(before.as_ref(), &mut after, &mut warnings)?;
            before.iter().try_for_each(|before| placer.warn_of_stale_distance(before, &after, &mut warnings))?;
            // The row in the layer still has what was typed, which may have come to nothing.
            if before.as_ref().is_some_and(|before| before.is_same_as(&after)) {
                recorder.tables.rebuild(&after.class)?;
            }
            recorder.record(uid, before.as_ref(), Some(&after))?;
        }
        follow_redrawn_routes(self.store.history(), &mut recorder, &mut warnings)?;
        Ok((recorder.finish(signature)?, warnings))
    }

    fn adopt_form(&self, edited: &EditedLayer, recorder: &mut Recorder, warnings: &mut Warnings) -> Result<()> {
        if edited.touched.is_none() {
            recorder.tables.rebuild(&edited.class)?;
        }
        if let Some(table) = &edited.table {
            if let (None, Some(crs)) = (self.store.crs()?, table.crs) {
                recorder.set_crs(crs)?;
            }
            if table.name != *edited.class {
                drop_table(self.store, &table.name)?;
                warnings.note(message!("ledger-layer-renamed-back", layer = &table.name, class = &edited.class));
            }
        }
        self.store.run(sql!("untouch_class"), [&edited.class])
    }

    /// New rows are written again with their uids, under the fids that QGIS knows them by.
    fn adopt_rows(&self, new_rows: Vec<(Uid, Name, i64)>, recorder: &mut Recorder) -> Result<()> {
        for rows in new_rows.chunk_by(|a, b| a.1 == b.1) {
            let last_fid = tracking::last_fid(self.store, &rows[0].1)?;
            for (uid, class, fid) in rows {
                recorder.tables.delete(class, *fid)?;
                if (last_fid + 1..FID_LIMIT).contains(fid) {
                    recorder.keep_fid(*uid, class, *fid)?;
                }
            }
        }
        Ok(())
    }
}

/// A date that was typed as 2024/4/1 or R6.4.1 is recorded in ISO form, and a rating that was pasted as Ⅲ or 3 as III.
fn tidy_typed_values(feature: &mut Feature, before: Option<&Feature>, catalogue: &Catalogue) {
    let own = catalogue.office_layer(&feature.class).into_iter().flat_map(|class| &class.attributes);
    for column in own.filter(|it| it.is_date()).map(|it| &*it.column).chain([INSTALLED_ON, REMOVED_ON]) {
        let typed = feature.text(column).filter(|text| before.is_none_or(|before| before.text(column) != Some(text)));
        if let Some(date) = typed.and_then(Date::parse) {
            feature.set(column, date.to_string());
        }
    }
    if key_of(feature).is_some()
        && before.is_none_or(|before| before.get(RATING) != feature.get(RATING))
        && let Some(rating) = Inspection::of(feature).rating
    {
        feature.set(RATING, rating.label());
    }
}

fn refuse(faults: Vec<Error>) -> Result<()> {
    let Some(first) = faults.first() else { return Ok(()) };
    let named = faults.iter().take(FAULTS_NAMED).map(Error::located);
    let more =
        (faults.len() > FAULTS_NAMED).then(|| message!("ledger-more-faults", count = faults.len() - FAULTS_NAMED));
    let list = named.chain(more).reduce(|above, line| message!("ledger-fault-lines", above = above, line = line));
    Err(Error::input(message!("ledger-cannot-commit", faults = Argument::list(list)))
        .next(first.advice().cloned().unwrap_or(message!("ledger-cannot-commit-next"))))
}
