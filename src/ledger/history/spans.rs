//! Spans are the index that says which records stand at a version, and under which fids they lie in their layers. One
//! span covers a whole block until an edit cuts it, so the index stays small.

use rusqlite::{Row, params};

use super::History;
use crate::ledger::store::damaged;
use crate::ledger::store::sql::sql;
use crate::message::Result;
use crate::model::{Name, Uid};

/// Consecutive records of one block that have consecutive fids.
#[derive(Clone, Debug, PartialEq)]
pub(in crate::ledger) struct Span {
    pub first_record: i64,
    pub records: i64,
    pub class: Name,
    pub first_fid: i64,
    /// The version that replaced or removed them.
    pub until: Option<u32>,
}

/// Where a feature is: in the history, and in its layer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::ledger) struct RecordLocation {
    pub record: i64,
    pub fid: i64,
}

impl RecordLocation {
    pub fn as_span(self, class: &Name) -> Span {
        Span { first_record: self.record, records: 1, class: class.clone(), first_fid: self.fid, until: None }
    }
}

impl Span {
    fn from_row(row: &Row) -> rusqlite::Result<Self> {
        Ok(Self {
            first_record: row.get(0)?,
            records: row.get(1)?,
            class: row.get(2)?,
            first_fid: row.get(3)?,
            until: row.get(4)?,
        })
    }

    pub fn places(&self) -> impl Iterator<Item = RecordLocation> {
        (0..self.records).map_while(|offset| self.place(offset))
    }

    pub fn holds(&self, record: i64) -> bool {
        self.place(record.saturating_sub(self.first_record)).is_some()
    }

    fn place(&self, offset: i64) -> Option<RecordLocation> {
        let place =
            RecordLocation { record: self.first_record.checked_add(offset)?, fid: self.first_fid.checked_add(offset)? };
        (0..self.records).contains(&offset).then_some(place)
    }

    /// The part from record `first` up to but not including `end`.
    fn part(&self, first: i64, end: i64, until: Option<u32>) -> Self {
        Self {
            first_record: first,
            records: end - first,
            class: self.class.clone(),
            first_fid: self.first_fid + (first - self.first_record),
            until,
        }
    }
}

impl History<'_> {
    /// Writes a span, in place of any that begins with the same record. An empty one is not written.
    pub(in crate::ledger) fn put_span(&self, span: &Span) -> Result<()> {
        if span.records == 0 {
            return Ok(());
        }
        self.store
            .run(sql!("add_span"), params![span.first_record, span.records, span.class, span.first_fid, span.until])
    }

    /// The spans that begin between two records and had not ended by a version.
    pub(in crate::ledger) fn spans_standing(
        &self,
        first_record: i64,
        last_record: i64,
        version: u32,
    ) -> Result<Vec<Span>> {
        self.store.rows(sql!("spans_standing"), params![first_record, last_record, version], Span::from_row)
    }

    /// The spans that stood at version `from` and had ended by `to`.
    pub(in crate::ledger) fn spans_ended(&self, from: u32, to: u32) -> Result<Vec<Span>> {
        self.store.rows(sql!("spans_ended"), params![from, to, self.last_record_at(from)?], Span::from_row)
    }

    /// A class's spans that stand now, by fid.
    pub(in crate::ledger) fn spans_live(&self, class: &str) -> Result<Vec<Span>> {
        self.store.rows(sql!("spans_live"), [class], Span::from_row)
    }

    /// How many features a class has now.
    pub fn live_count(&self, class: &str) -> Result<u64> {
        Ok(self.store.row(sql!("live_count"), [class], |row| row.get::<_, i64>(0))?.unwrap_or(0) as u64)
    }

    /// The class and place of a feature that stands now.
    pub(in crate::ledger) fn live_place(&self, uid: Uid) -> Result<Option<(Name, RecordLocation)>> {
        let Some(record) = self.latest_record(uid, i64::MAX)? else { return Ok(None) };
        let span = self.store.row(sql!("span_holding"), [record], Span::from_row)?.filter(|span| span.until.is_none());
        Ok(span.and_then(|span| Some((span.class.clone(), span.place(record - span.first_record)?))))
    }

    /// Whether a record that was written by a version had not been replaced by then.
    pub(in crate::ledger) fn stands_at(&self, record: i64, version: u32) -> Result<bool> {
        let span = self.store.row(sql!("span_holding"), [record], Span::from_row)?;
        Ok(span.is_some_and(|span| span.holds(record) && span.until.is_none_or(|until| until > version)))
    }

    /// The place of the feature that the history has under a fid.
    pub(in crate::ledger) fn place_of_fid(&self, class: &str, fid: i64) -> Result<Option<RecordLocation>> {
        let span = self.store.row(sql!("span_at_fid"), params![class, fid], Span::from_row)?;
        Ok(span.and_then(|span| span.place(fid.checked_sub(span.first_fid)?)))
    }

    /// Marks standing records as replaced or removed by a version, cutting their spans as needed.
    pub(in crate::ledger) fn end_records(&self, mut records: Vec<i64>, version: u32) -> Result<()> {
        records.sort_unstable();
        let mut rest = records.as_slice();
        while let Some(&first) = rest.first() {
            let span = self.store.row(sql!("span_holding"), [first], Span::from_row)?;
            let span = span
                .filter(|span| span.place(first - span.first_record).is_some())
                .ok_or_else(|| damaged(message!("ledger-damaged-span-missing")))?;
            let (mut done, end) = (span.first_record, span.first_record + span.records);
            let inside;
            (inside, rest) = rest.split_at(rest.partition_point(|record| *record < end));
            for run in inside.chunk_by(|a, b| b - a <= 1) {
                self.put_span(&span.part(done, run[0], None))?;
                done = run[run.len() - 1] + 1;
                self.put_span(&span.part(run[0], done, Some(version)))?;
            }
            self.put_span(&span.part(done, end, None))?;
        }
        Ok(())
    }
}
