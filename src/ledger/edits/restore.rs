//! Discards outside edits, by writing the layers again from the history.

use rusqlite::params;

use super::{Status, Suspect};
use crate::ledger::Store;
use crate::ledger::sql::sql;
use crate::ledger::tables::Tables;
use crate::message::{Error, Result};
use crate::model::{Name, Uid};

/// Which edits to discard.
pub(crate) enum Restoring {
    All,
    /// All, by building every layer and R-tree anew, whether it seems edited or not.
    Rebuild,
    Classes(Vec<Name>),
    Features(Vec<Uid>),
}

impl Store {
    /// Gives what was discarded.
    pub fn restore(&self, restoring: &Restoring) -> Result<Status> {
        let mut suspects = self.suspects(matches!(restoring, Restoring::Rebuild))?;
        match restoring {
            Restoring::All | Restoring::Rebuild => {}
            Restoring::Classes(classes) => suspects.retain(|suspect| classes.contains(&suspect.class)),
            Restoring::Features(uids) => self.narrow_to(&mut suspects, uids)?,
        }
        let discarded = self.status_of(&suspects, &mut |_| Ok(()))?;
        self.discard(&suspects).map(|()| discarded)
    }

    /// Keeps the rows that some features had, and those that carry their uids now.
    fn narrow_to(&self, suspects: &mut Vec<Suspect>, uids: &[Uid]) -> Result<()> {
        let mut places = Vec::new();
        for uid in uids {
            let unknown = || {
                Error::input(format!("the newest version has no feature {uid}"))
                    .next("`roadledger diff` lists the edits.")
            };
            let (class, place) = self.live_place(*uid)?.ok_or_else(unknown)?;
            if suspects.iter().any(|suspect| suspect.class == class && suspect.touched.is_none()) {
                return Err(Error::protected(format!(
                    "the layer {class} has changed as a whole, so one row of it cannot be restored"
                ))
                .next(format!("`roadledger restore --class {class}` discards all of its edits.")));
            }
            places.push((class, place.fid));
        }
        suspects.retain(|suspect| suspect.touched.is_some());
        for Suspect { class, table, touched, .. } in suspects {
            let rows =
                table.as_ref().map(|table| table.uids(self, touched.as_deref())).transpose()?.unwrap_or_default();
            let is_wanted = |fid: &i64| {
                places.contains(&(class.clone(), *fid))
                    || uids.iter().any(|uid| rows.binary_search(&(*fid, Some(*uid))).is_ok())
            };
            touched.iter_mut().for_each(|fids| fids.retain(is_wanted));
        }
        Ok(())
    }

    pub(super) fn discard(&self, suspects: &[Suspect]) -> Result<()> {
        let layers = self.layers_at(self.head()?)?;
        let mut tables = Tables::new(self, layers.clone())?;
        for suspect in suspects {
            let (class, mut rows) = (&suspect.class, Vec::new());
            match (&suspect.before, &suspect.touched, &suspect.table) {
                (Some(layer), Some(fids), _) => {
                    for fid in fids {
                        tables.delete(class, *fid)?;
                        self.run(sql!("untouch_row"), params![class, fid])?;
                        rows.extend(self.place_of_fid(class, *fid)?.map(|place| place.as_span(class)));
                    }
                    rows.sort_unstable_by_key(|span| span.first_record);
                    tables.insert_spans(layer, &rows)?;
                }
                (Some(_), None, _) => tables.rebuild(class)?,
                (None, _, table) => table.iter().try_for_each(|table| self.drop_table(&table.name))?,
            }
        }
        tables.finish(&layers)
    }
}
