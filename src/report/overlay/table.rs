//! Lays an overlay out as one table, for the screen, a workbook or CSV.
//!
//! Where rows of one class overlap, as those of two lanes do, a stretch has a line for each combination of rows. A filter in a
//! spreadsheet then misses none of them.

use std::io::Write;

use rustc_hash::FxHashSet;

use super::{Overlay, Stretch};
use crate::message::{Error, Result};
use crate::model::Name;
use crate::model::stationed::{OFFSET, STATION_COLUMNS};
use crate::report::tables::{Cell, CsvLines, FigureColumn, FigureTable, Purpose, number, text};
use crate::road::catalogue::Catalogue;
use crate::road::statutory::metres;

/// More lines than this for one stretch are no table to read.
const COMBINATION_LIMIT: usize = 1000;

impl Overlay {
    /// With `in_japanese`, the columns go by their Japanese headings.
    pub fn table(&self, catalogue: &Catalogue, in_japanese: bool) -> Result<FigureTable> {
        let (shown, mut rows) = (self.shown_columns(), Vec::new());
        self.each_line(&shown, &mut |cells| {
            rows.push(cells);
            Ok(())
        })?;
        let heading = |(layer, column): &(usize, Name)| {
            let class = &*self.layers[*layer].class;
            let title = catalogue.title(class).filter(|_| in_japanese).unwrap_or(class);
            FigureColumn::of_user(format!(
                "{title}.{}",
                catalogue.heading(class, column).filter(|_| in_japanese).unwrap_or(column)
            ))
        };
        let place = [
            text("", message!("report-column-route")),
            number("", message!("network-overlay-from"), 1),
            number("", message!("network-overlay-to"), 1),
            number("", message!("report-column-length"), 1),
        ];
        let columns = place.into_iter().chain(shown.iter().map(heading)).collect();
        Ok(FigureTable { purpose: Purpose::List, ..FigureTable::new(message!("network-overlay"), columns, rows) }
            .with_needed_decimals())
    }

    pub fn write_csv(&self, out: &mut dyn Write) -> Result<()> {
        let (shown, mut lines) = (self.shown_columns(), CsvLines::begin(out)?);
        let own = shown.iter().map(|(layer, column)| Cell::Text(format!("{}.{column}", self.layers[*layer].class)));
        lines.line(["route", "from_distance", "to_distance", "length"].map(Cell::from).into_iter().chain(own))?;
        self.each_line(&shown, &mut |cells| lines.line(cells))?;
        lines.finish()
    }

    /// The columns in which some row has a value, each with its layer. A class without any shows by its uids.
    fn shown_columns(&self) -> Vec<(usize, Name)> {
        let filled =
            self.rows.iter().flat_map(|row| row.feature.attributes.iter().map(|(column, _)| (row.layer, column)));
        let (filled, mut shown) = (FxHashSet::from_iter(filled), Vec::new());
        for (index, layer) in self.layers.iter().enumerate() {
            let is_shown = |column: &&Name| {
                filled.contains(&(index, *column)) && (&***column == OFFSET || !STATION_COLUMNS.contains(&&***column))
            };
            let mut own = Vec::from_iter(layer.columns.iter().map(|column| &column.name).filter(is_shown).cloned());
            own.extend(own.is_empty().then(|| "uid".into()));
            shown.extend(own.into_iter().map(|column| (index, column)));
        }
        shown
    }

    fn each_line(&self, shown: &[(usize, Name)], visit: &mut dyn FnMut(Vec<Cell>) -> Result<()>) -> Result<()> {
        for Stretch { route, range: (from, to), rows } in &self.stretches {
            let by_class = Vec::from_iter(rows.chunk_by(|a, b| self.rows[*a].layer == self.rows[*b].layer));
            let count = by_class.iter().fold(1, |count: usize, rows| count.saturating_mul(rows.len()));
            if count > COMBINATION_LIMIT {
                let cause = message!(
                    "network-overlay-too-deep",
                    route = route,
                    distance = metres(*from),
                    limit = COMBINATION_LIMIT
                );
                return Err(Error::input(cause).next(message!("network-overlay-too-deep-next")));
            }
            for mut combination in 0..count {
                let mut chosen = vec![None; self.layers.len()];
                for rows in by_class.iter().rev() {
                    let row = &self.rows[rows[combination % rows.len()]];
                    (chosen[row.layer], combination) = (Some(&row.feature), combination / rows.len());
                }
                let cell = |(layer, column): &(usize, Name)| match (chosen[*layer], &**column) {
                    (Some(row), "uid") => row.uid.map(|uid| uid.to_string()).as_deref().into(),
                    (row, _) => row.map(|row| row.get(column)).into(),
                };
                let place = [
                    Cell::from(&**route),
                    metres(*from).into(),
                    metres(*to).into(),
                    metres(to.saturating_sub(*from)).into(),
                ];
                visit(place.into_iter().chain(shown.iter().map(cell)).collect())?;
            }
        }
        Ok(())
    }
}
