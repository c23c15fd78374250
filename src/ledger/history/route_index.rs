//! The index that finds the records of one route by its name: its lines, and the rows that lie on it.
//!
//! Release 1 did not keep it, and may have written to the file since we did. So the index notes the version that it is right
//! for. Where that is not the newest, readers go without it, and the next writer builds it again.

use rusqlite::params;

use super::History;
use crate::ledger::store::block::Block;
use crate::ledger::store::sql::sql;
use crate::message::Result;
use crate::model::Feature;
use crate::model::names::{ALIGNMENT, CENTRE_LINE, ROAD_SECTION, ROUTE_REGISTER, route_key};
use crate::model::stationed::ROUTE;

/// The setting that holds the id of that version.
const INDEXED_AT: &str = "route_index";

/// What a feature is to the route that it names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::ledger) enum RoutePart {
    /// An alignment or a centre line.
    Line,
    /// A stationed row, a section, or the route's row in the register.
    Row,
}

/// The [`route_key`] under which a feature is indexed. It is empty for an alignment that only its design names.
pub(in crate::ledger) fn route_entry(feature: &Feature) -> Option<(String, RoutePart)> {
    match &*feature.class {
        ALIGNMENT => Some((route_key(feature.name().unwrap_or_default()), RoutePart::Line)),
        CENTRE_LINE => Some((route_key(feature.name().or(feature.matching_key())?), RoutePart::Line)),
        ROUTE_REGISTER => Some((route_key(feature.name()?), RoutePart::Row)),
        class if class == ROAD_SECTION || feature.is_stationed() => {
            Some((route_key(&feature.route_name()?), RoutePart::Row))
        }
        _ => None,
    }
}

impl History<'_> {
    pub(in crate::ledger) fn has_route_index(&self) -> Result<bool> {
        Ok(self.store.setting(INDEXED_AT)? == Some(self.stored_head_id()?))
    }

    /// Builds the index, unless it is right already.
    pub(in crate::ledger) fn ensure_route_index(&self) -> Result<()> {
        if self.has_route_index()? {
            return Ok(());
        }
        [sql!("make_route_index"), sql!("declare_route_index")].iter().try_for_each(|sql| self.store.run(sql, []))?;
        self.store.run(sql!("rewind_route_index"), [0])?;
        self.each_route_entry(|entry, record| self.add_route_entry(&entry, record))?;
        self.seal_route_index()
    }

    pub(in crate::ledger) fn add_route_entry(&self, (route, part): &(String, RoutePart), record: i64) -> Result<()> {
        self.store.run(sql!("add_route_entry"), params![route, *part == RoutePart::Line, record])
    }

    /// Notes that the index is right for the newest version.
    pub(in crate::ledger) fn seal_route_index(&self) -> Result<()> {
        self.store.set_setting(INDEXED_AT, &self.stored_head_id()?)
    }

    /// The records under a key up to `last_record`, whether they still stand or not.
    pub(in crate::ledger) fn records_of_route(&self, key: &str, part: RoutePart, last_record: i64) -> Result<Vec<i64>> {
        self.store.rows(sql!("records_of_route"), params![key, part == RoutePart::Line, last_record], |row| row.get(0))
    }

    /// The keys of the routes on which any version has had rows.
    pub(in crate::ledger) fn routes_with_rows(&self) -> Result<Vec<String>> {
        self.store.rows(sql!("routes_with_rows"), [], |row| row.get(0))
    }

    pub(in crate::ledger) fn routes_touched_after(&self, record: i64) -> Result<Vec<String>> {
        self.store.rows(sql!("routes_touched_after"), [record], |row| row.get(0))
    }

    /// Whether the index, if there is one, holds just what the blocks say.
    pub(in crate::ledger) fn is_route_index_sound(&self) -> Result<bool> {
        if !self.has_route_index()? {
            return Ok(true);
        }
        let read = |row: &rusqlite::Row| Ok((row.get::<_, String>(0)?, row.get::<_, bool>(1)?, row.get::<_, i64>(2)?));
        let (mut stored, mut agree) = (self.store.rows(sql!("all_route_entries"), [], read)?.into_iter(), true);
        self.each_route_entry(|(route, part), record| {
            agree &= stored.next() == Some((route, part == RoutePart::Line, record));
            Ok(())
        })?;
        Ok(agree && stored.next().is_none())
    }

    fn each_route_entry(&self, mut visit: impl FnMut((String, RoutePart), i64) -> Result<()>) -> Result<()> {
        let classes = self.columns_ever_had()?;
        let may_have_entries = |class: &str| {
            [ALIGNMENT, CENTRE_LINE, ROUTE_REGISTER].contains(&class)
                || classes.get(class).is_some_and(|columns| columns.contains(ROUTE))
        };
        let blocks: Vec<(i64, String)> =
            self.store.rows(sql!("all_blocks"), [], |row| Ok((row.get(0)?, row.get(1)?)))?;
        for (first_record, _) in blocks.into_iter().filter(|(_, class)| may_have_entries(class)) {
            let block: Block = self.block(first_record)?;
            for (index, record) in (0..block.len()).zip(first_record..) {
                block.state(index)?.as_ref().and_then(route_entry).map_or(Ok(()), |entry| visit(entry, record))?;
            }
        }
        Ok(())
    }

    /// Needs no header to be read, which may be long.
    fn stored_head_id(&self) -> Result<String> {
        Ok(self.store.row(sql!("head_id"), [], |row| row.get(0))?.unwrap_or_default())
    }
}
