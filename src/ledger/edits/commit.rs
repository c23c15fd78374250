//! Records outside edits as a version.

use super::{Edit, Pairing, Suspect};
use crate::ledger::recorder::{Recorded, Recorder};
use crate::ledger::sql::sql;
use crate::ledger::store::random_bytes;
use crate::ledger::{Change, Signature, Store};
use crate::message::{Error, Result};
use crate::model::names::{INSTALLED_ON, REMOVED_ON};
use crate::model::{Date, Feature, Name, Uid};

/// A fid above this is not kept, so that there is always a next one.
const FID_LIMIT: i64 = 1 << 62;
const FAULTS_NAMED: usize = 10;

impl Store {
    /// Records every uncommitted edit, or none if one of them cannot be recorded.
    pub fn commit(&self, signature: Signature) -> Result<Recorded> {
        let suspects = self.suspects(false)?;
        let (pairing, mut recorder) = (Pairing::new(self, &suspects)?, Recorder::begin(self)?);
        let (salt, mut new_rows, mut to_rebuild) = (random_bytes()?, Vec::new(), Vec::new());
        // The tables are still being read, so nothing is written yet.
        let status = pairing.status(&suspects, &mut |Edit { change: Change { before, mut after }, fid, .. }| {
            let stated = before.as_ref().or(after.as_ref()).and_then(|feature| feature.uid);
            let uid = stated.unwrap_or_else(|| Uid::derived(&[&salt, &new_rows.len().to_le_bytes()]));
            if let Some(after) = &mut after {
                tidy_dates(after, before.as_ref());
                match &before {
                    Some(before) if before.is_same_as(after) => to_rebuild.push(after.class.clone()),
                    Some(before) if before.class == after.class => {}
                    _ => new_rows.push((uid, after.class.clone(), fid)),
                }
            }
            recorder.note(uid, before.as_ref(), after.as_ref());
            Ok(())
        })?;
        refuse(status.faults)?;
        to_rebuild.extend(pairing.displaced().map(|suspect| suspect.class.clone()));
        to_rebuild.iter().try_for_each(|class| recorder.tables.rebuild(class))?;
        suspects.iter().try_for_each(|suspect| self.adopt_form(suspect, &mut recorder))?;
        self.adopt_rows(new_rows, &mut recorder)?;
        recorder.finish(signature)
    }

    fn adopt_form(&self, suspect: &Suspect, recorder: &mut Recorder) -> Result<()> {
        if suspect.touched.is_none() {
            recorder.set_layer(&suspect.class, suspect.after().cloned());
            recorder.tables.rebuild(&suspect.class)?;
        }
        if let Some(table) = &suspect.table {
            if let (None, Some(crs)) = (self.crs()?, table.crs) {
                recorder.set_crs(crs)?;
            }
            if table.name != *suspect.class {
                self.drop_table(&table.name)?;
            }
        }
        self.run(sql!("untouch_class"), [&suspect.class])
    }

    /// New rows are written again with their uids, under the fids that QGIS knows them by.
    fn adopt_rows(&self, new_rows: Vec<(Uid, Name, i64)>, recorder: &mut Recorder) -> Result<()> {
        for rows in new_rows.chunk_by(|a, b| a.1 == b.1) {
            let last_fid = self.last_fid(&rows[0].1)?;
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

/// A date that was typed as 2024/4/1 or R6.4.1 is recorded in ISO form.
fn tidy_dates(feature: &mut Feature, before: Option<&Feature>) {
    for column in [INSTALLED_ON, REMOVED_ON] {
        let typed = feature.text(column).filter(|text| before.is_none_or(|before| before.text(column) != Some(text)));
        if let Some(date) = typed.and_then(Date::parse) {
            feature.set(column, date.to_string());
        }
    }
}

fn refuse(faults: Vec<Error>) -> Result<()> {
    let Some(first) = faults.first() else { return Ok(()) };
    let mut lines: Vec<String> = faults.iter().take(FAULTS_NAMED).map(|fault| format!("\n  {fault}")).collect();
    lines.extend((faults.len() > FAULTS_NAMED).then(|| format!("\n  and {} more", faults.len() - FAULTS_NAMED)));
    Err(Error::input(format!("nothing was committed, since this cannot be recorded:{}", lines.concat()))
        .next(first.next_step().unwrap_or("Mend it, and commit again.")))
}
