//! Reads a dBASE table that has no shapes beside it, and so must have its positions in columns, as any other table does.

use super::dbf::Dbf;
use crate::formats::table::{Cell, Row, Rows, Syntax, Table};
use crate::formats::{ReadOptions, Sink, Source};
use crate::message::{Result, Warnings};
use crate::model::Value;

struct DbaseFile<'a>(&'a Source);

/// Fails, as reading would, if the table has no positions.
pub(crate) fn probe_table(source: &Source, options: &ReadOptions) -> Result<()> {
    DbaseFile(source).table().layout(options).map(drop)
}

pub(crate) fn read_table(source: &Source, options: &ReadOptions, sink: &mut dyn Sink) -> Result<()> {
    let file = DbaseFile(source);
    file.table().read(&file.table().layout(options)?, options, sink)?;
    // The table is read several times, and what is left out is said once.
    file.walk(sink.warnings(), &mut |_| Ok(true))
}

impl DbaseFile<'_> {
    fn table(&self) -> Table<'_> {
        Table { rows: self, syntax: Syntax::Dbase, name: self.0.stem(), sheet: None }
    }

    fn walk(&self, warnings: &mut Warnings, visit: &mut dyn FnMut(&Row) -> Result<bool>) -> Result<()> {
        let (mut table, mut row) = (Dbf::open(self.0)?, Row::default());
        table.fields().iter().for_each(|field| row.push(Cell { text: &field.name, is_quoted: true }));
        row.line = 1;
        let mut wants_more = visit(&row)?;
        while wants_more && table.has_more() {
            row.line += 1;
            let Some(values) = table.next_row(warnings)?.filter(|values| !values.iter().all(Value::is_null)) else {
                continue;
            };
            row.clear();
            values
                .iter()
                .for_each(|value| row.push(Cell { text: &value.to_string(), is_quoted: value.as_text().is_some() }));
            wants_more = visit(&row)?;
        }
        Ok(())
    }
}

impl Rows for DbaseFile<'_> {
    fn each(&self, visit: &mut dyn FnMut(&Row) -> Result<bool>) -> Result<()> {
        self.walk(&mut Warnings::default(), visit)
    }
}
