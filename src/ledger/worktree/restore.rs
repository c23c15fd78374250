//! Throws uncommitted edits away, by writing the rows or the whole layers again from the history.

use rusqlite::params;

use super::scan::EditedLayer;
use super::{Status, Worktree};
use crate::ledger::store::sql::sql;
use crate::ledger::tables::{LayerTables, drop_table};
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

impl Worktree<'_> {
    /// Gives what was discarded.
    pub fn restore(&self, restoring: &Restoring) -> Result<Status> {
        let mut edited_layers = self.scan(matches!(restoring, Restoring::Rebuild))?;
        match restoring {
            Restoring::All | Restoring::Rebuild => {}
            Restoring::Classes(classes) => edited_layers.retain(|edited| classes.contains(&edited.class)),
            Restoring::Features(uids) => self.narrow_to(&mut edited_layers, uids)?,
        }
        let mut discarded = self.status_of(&edited_layers, &mut |_| Ok(()))?;
        for table in edited_layers.iter().filter_map(|edited| edited.table.as_ref()).filter(|table| !table.has_key()) {
            discarded.counts.added += table.count_rows(self.store)?;
        }
        self.discard(&edited_layers).map(|()| discarded)
    }

    /// Keeps the rows that some features had, and those that carry their uids now.
    fn narrow_to(&self, edited_layers: &mut Vec<EditedLayer>, uids: &[Uid]) -> Result<()> {
        let mut places = Vec::new();
        for uid in uids {
            let unknown = || {
                Error::input(message!("ledger-no-such-feature", uid = uid.to_string()))
                    .next(message!("ledger-no-such-feature-next"))
            };
            let (class, place) = self.store.history().live_place(*uid)?.ok_or_else(unknown)?;
            if edited_layers.iter().any(|edited| edited.class == class && edited.touched.is_none()) {
                return Err(Error::protected(message!("ledger-layer-changed-whole", class = &class))
                    .next(message!("ledger-layer-changed-whole-next", class = &class)));
            }
            places.push((class, place.fid));
        }
        edited_layers.retain(|edited| edited.touched.is_some());
        for EditedLayer { class, table, touched, .. } in edited_layers {
            let rows =
                table.as_ref().map(|table| table.uids(self.store, touched.as_deref())).transpose()?.unwrap_or_default();
            let is_wanted = |fid: &i64| {
                places.contains(&(class.clone(), *fid))
                    || uids.iter().any(|uid| rows.binary_search(&(*fid, Some(*uid))).is_ok())
            };
            touched.iter_mut().for_each(|fids| fids.retain(is_wanted));
        }
        Ok(())
    }

    pub(super) fn discard(&self, edited_layers: &[EditedLayer]) -> Result<()> {
        let layers = self.store.history().layers_at(self.store.history().head()?)?;
        let mut tables = LayerTables::new(self.store, layers.clone())?;
        for edited in edited_layers {
            let (class, mut rows) = (&edited.class, Vec::new());
            if let Some(table) = edited.table.as_ref().filter(|table| edited.before.is_none() || table.name != **class)
            {
                drop_table(self.store, &table.name)?;
            }
            match (&edited.before, &edited.touched) {
                (Some(layer), Some(fids)) => {
                    for fid in fids {
                        tables.delete(class, *fid)?;
                        self.store.run(sql!("untouch_row"), params![class, fid])?;
                        rows.extend(self.store.history().place_of_fid(class, *fid)?.map(|place| place.as_span(class)));
                    }
                    rows.sort_unstable_by_key(|span| span.first_record);
                    tables.insert_spans(layer, &rows)?;
                }
                (Some(_), None) => tables.rebuild(class)?,
                (None, _) => {}
            }
        }
        tables.finish(&layers)
    }
}
