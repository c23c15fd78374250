//! Puts the headings of a table together from the rows that hold them.
//!
//! There may be a row of groups above the names and a row of units below. A merged cell has its text in its first column only, as
//! in a CSV, so a group reaches to the right over the blanks. A row is joined to the headings only on evidence, since a title
//! would spoil every name and a row of data would be lost.

use std::ops::Range;

use super::Row;
use super::position::Meaning;
use crate::formats::gis::vocabulary::{folded, vocabulary};
use crate::model::geometry::wkt;
use crate::model::names::{composed, half_width};

/// Groups, names, parts and units.
const ROWS_LIMIT: usize = 4;

/// The rows of headings among the first rows of a table, found from one that names a position.
pub(super) struct Block<'a> {
    rows: &'a [Row],
    pub range: Range<usize>,
    /// Whether the top row is a title, of which only the words over a position count.
    has_title_on_top: bool,
    /// The column that names the route or the facility, in a table without coordinates.
    key: Option<usize>,
}

impl<'a> Block<'a> {
    pub fn single(rows: &'a [Row], index: usize) -> Self {
        Self { rows, range: index..index + 1, has_title_on_top: false, key: None }
    }

    pub fn around(rows: &'a [Row], index: usize) -> Self {
        Self::single(rows, index).grown()
    }

    /// The same, from the cell that names a table's route or facility.
    pub fn around_key(rows: &'a [Row], index: usize, column: usize) -> Self {
        Self { key: Some(column), ..Self::single(rows, index) }.grown()
    }

    fn grown(self) -> Self {
        let (rows, mut block) = (self.rows, self);
        while block.range.len() < ROWS_LIMIT && rows.get(block.range.end).is_some_and(|row| block.goes_on_in(row)) {
            block.range.end += 1;
        }
        while block.range.len() < ROWS_LIMIT && block.range.start > 0 && !block.has_title_on_top {
            let Some(is_title) = block.starts_in(&rows[block.range.start - 1]) else { break };
            (block.range.start, block.has_title_on_top) = (block.range.start - 1, is_title);
        }
        block
    }

    /// The rows that are headings and nothing else.
    pub fn below_title(&self) -> Range<usize> {
        self.range.start + usize::from(self.has_title_on_top)..self.range.end
    }

    fn levels(&self) -> &'a [Row] {
        &self.rows[self.range.clone()]
    }

    fn is_blank(&self, column: usize) -> bool {
        self.levels().iter().all(|row| row.word(column).is_empty())
    }

    /// Whether a column is headed as a position, or is one of the two after such a heading, which may be merged.
    fn is_position(&self, column: usize) -> bool {
        if let Some(key) = self.key {
            return column == key;
        }
        let own = (column.saturating_sub(2)..=column).rev().find(|column| !self.is_blank(*column));
        own.is_some_and(|own| self.levels().iter().any(|row| Meaning::of(row.word(own)).may_be_position()))
    }

    fn goes_on_in(&self, row: &Row) -> bool {
        let last = &self.rows[self.range.end - 1];
        let in_position: Vec<(usize, &str)> = row.filled().filter(|(column, _)| self.is_position(*column)).collect();
        if in_position.iter().any(|(_, word)| is_value(word)) || row.words().eq(last.words()) {
            return false;
        }
        // A workbook repeats a cell that is merged downwards.
        let is_merged = |&(column, word): &(usize, &str)| word == last.word(column);
        if in_position.iter().any(|cell| is_merged(cell) || Meaning::of(cell.1).is_understood()) {
            return true;
        }
        let is_in_group =
            |column: usize| self.is_blank(column) || (self.is_blank(column + 1) && !row.word(column + 1).is_empty());
        let is_heading =
            |(column, word): (usize, &str)| !is_value(word) && (is_in_group(column) || (column > 0 && is_unit(word)));
        let is_telling = |(column, word): (usize, &str)| {
            is_unit(word) || (column > 0 && is_in_group(column - 1) && !row.word(column - 1).is_empty())
        };
        in_position.is_empty() && row.filled().all(is_heading) && row.filled().any(is_telling)
    }

    /// `None` if the row is no part of the headings, and otherwise whether it is a title as well.
    fn starts_in(&self, row: &Row) -> Option<bool> {
        let (first, below) = (&self.rows[self.range.start], &self.rows[self.range.end..]);
        let is_merged = row.filled().any(|(column, word)| word == first.word(column));
        if !is_merged && row.filled().any(|(_, word)| is_value(word)) {
            return None;
        }
        let heads_own_column =
            |(column, _)| self.is_blank(column) && below.iter().any(|row| !row.word(column).is_empty());
        let tells_twins_apart = first.repeated_word().is_some() && row.filled().count() > 1;
        if is_merged || tells_twins_apart || (row.filled().count() > 1 && row.filled().any(heads_own_column)) {
            return Some(false);
        }
        let is_adjacent = !first.follows_blank;
        (is_adjacent && row.filled().any(|(column, word)| self.qualifies_position(column, word))).then_some(true)
    }

    fn qualifies_position(&self, column: usize, word: &str) -> bool {
        self.is_position(column) && Meaning::of(word).is_understood()
    }

    /// The heading of each column: `位置_緯度`, or `延長(m)`. It is empty where the column has none.
    pub fn headings(&self) -> Vec<String> {
        let levels = self.levels();
        let width = levels.iter().map(Row::width).max().unwrap_or_default();
        let mut parts: Vec<Vec<&str>> = vec![Vec::new(); width];
        for (level, row) in levels.iter().enumerate() {
            let lower =
                |column: usize| levels[level + 1..].iter().map(move |row| row.word(column)).filter(|it| !it.is_empty());
            let is_of_position =
                |column| lower(column).map(Meaning::of).any(|it| it.axis.is_some() || it.is_bare_unit());
            let mut group: Option<(usize, &str)> = None;
            for (column, parts) in parts.iter_mut().enumerate() {
                let word = row.word(column);
                if !word.is_empty() && (level > 0 || !self.has_title_on_top || self.qualifies_position(column, word)) {
                    parts.push(word);
                    group = lower(column).any(|below| below != word).then_some((column, word));
                    continue;
                }
                let is_under_same = |first: usize| {
                    levels[..level].iter().all(|row| (first + 1..=column).all(|it| row.word(it).is_empty()))
                };
                let names_axis = |first: usize| lower(first).any(|word| Meaning::of(word).axis.is_some());
                group = group.filter(|(first, _)| {
                    word.is_empty()
                        && lower(column).next().is_some()
                        && is_under_same(*first)
                        && (!names_axis(*first) || is_of_position(column))
                });
                parts.extend(group.map(|(_, word)| word));
            }
        }
        parts.into_iter().map(joined).collect()
    }
}

fn joined(mut parts: Vec<&str>) -> String {
    parts.dedup();
    let (count, mut heading) = (parts.len(), String::new());
    for (index, part) in parts.into_iter().enumerate() {
        let part = part.replace(['\r', '\n'], "");
        match () {
            _ if index + 1 < count && vocabulary().groups.has(&folded(&part)) => {}
            _ if heading.is_empty() || part.starts_with(['(', '（', '[', '［']) => heading += &part,
            _ if is_unit(&part) => heading += &format!("({part})"),
            _ => heading += &format!("_{part}"),
        }
    }
    composed(&heading)
}

/// Whether a cell holds a number, a date, an angle or a shape.
pub(super) fn is_value(word: &str) -> bool {
    let plain = half_width(word);
    let digits = plain.trim_start_matches(['-', '+', '(', 'N', 'E', ' ', '北', '緯', '東', '経']);
    (digits.starts_with(|letter: char| letter.is_ascii_digit()) && !Meaning::of(word).is_understood())
        || wkt::looks_like(word)
}

fn is_unit(word: &str) -> bool {
    let plain = folded(word);
    let is_bracketed = plain.starts_with('(') && plain.ends_with(')') && plain.chars().count() <= 8;
    is_bracketed || ["m2", "m3", "%", "t", "kn"].contains(&&*plain) || Meaning::of(word).is_bare_unit()
}
