//! Goes through the rows below a table's headings, and tells its data from its totals, its notes and its repeated headings.

use super::cells::{self, DecimalMark};
use super::layout::Layout;
use super::read::Rows;
use super::{Cell, Row};
use crate::formats::gis::values::is_placeholder;
use crate::formats::gis::vocabulary::{folded, vocabulary};
use crate::message::Result;
use crate::model::crs::description::Description;

/// Notes take at most this many rows below the last position.
const TAIL_ROWS: usize = 100;
/// No word for a total or a ditto is longer.
const WORD_BYTES: usize = 40;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Entry {
    Data,
    /// Data in which a ditto mark has been replaced by the value above it.
    Ditto,
    Total,
    Note,
}

pub(super) type Visit<'a> = &'a mut dyn FnMut(Entry, &Row) -> Result<()>;

/// Visits the rows in order. An error gets the line of its row.
pub(super) fn each(rows: &dyn Rows, layout: &Layout, visit: Visit) -> Result<()> {
    let mut visit = |entry, row: &Row| visit(entry, row).map_err(|error| error.at_line(row.line));
    let (mut to_skip, mut above) = (layout.head().len(), Row::default());
    // The rows since the last position, which are notes only if no other position follows.
    let mut tail: Vec<(Entry, Row)> = Vec::new();
    rows.each(&mut |row| {
        // A printed table repeats its head on every page.
        if to_skip > 0 || layout.head().iter().any(|head| row.filled().eq(head.filled())) {
            to_skip = to_skip.saturating_sub(1);
            return Ok(true);
        }
        if layout.own.is_some() {
            let is_total = row.filled().next().is_some_and(|(_, first)| {
                first.len() <= WORD_BYTES && !first.starts_with("rl") && vocabulary().totals.has(&folded(first))
            });
            return visit(if is_total && !layout.positions.is_in(row) { Entry::Total } else { Entry::Data }, row)
                .map(|()| true);
        }
        let repeated = with_dittos_replaced(row, &above);
        let row = repeated.as_ref().unwrap_or(row);
        let is_placed = layout.is_placed(row);
        let is_subtotal =
            layout.along_route.as_ref().is_some_and(|along| along.is_subtotal(row)) && !layout.positions.is_in(row);
        let entry = is_subtotal
            .then_some(Entry::Total)
            .or_else(|| classify(row, is_placed))
            .unwrap_or(if repeated.is_some() { Entry::Ditto } else { Entry::Data });
        let is_data = matches!(entry, Entry::Data | Entry::Ditto);
        if is_data {
            above.clear();
            (0..row.width()).for_each(|column| above.push(row.cell(column)));
        }
        if (is_placed && is_data) || tail.len() == TAIL_ROWS {
            tail.drain(..).try_for_each(|(entry, row)| visit(entry, &row))?;
        }
        if is_placed && is_data {
            visit(entry, row)?
        } else {
            tail.push((entry, row.clone()))
        }
        Ok(true)
    })?;
    let mut has_ended = false;
    for (entry, row) in tail {
        let is_note = entry == Entry::Data && is_closing_note(&row, layout, has_ended);
        has_ended = is_note || entry == Entry::Total || entry == Entry::Note;
        visit(if is_note { Entry::Note } else { entry }, &row)?;
    }
    Ok(())
}

/// Tells a total or a note by its words. Returns `None` for data.
fn classify(row: &Row, is_placed: bool) -> Option<Entry> {
    let (words, (_, first)) = (vocabulary(), row.filled().next()?);
    if first == "記入例" {
        return Some(Entry::Note);
    }
    // Nearly every row is placed, and starts with a number or a name that cannot be a total.
    if is_placed && (first.len() > WORD_BYTES || !first.contains(['計', 't', 'T'])) {
        return None;
    }
    let first = folded(first);
    let ends_word = |rest: &str| !rest.starts_with(char::is_alphabetic);
    let is_sum_of = |word: &str| {
        word.len() <= WORD_BYTES && word.ends_with('計') && {
            let plain = folded(word);
            words.totals.has(&plain)
                || words.totals.iter().any(|it| it != "計" && plain.ends_with(it))
                || word.contains([' ', '　'])
        }
    };
    let has_only_sums = || {
        row.filled().count() > 1
            && row.filled().skip(1).all(|(_, word)| cells::number(word, DecimalMark::Either).is_some())
    };
    match is_placed {
        true => words
            .totals
            .rests(&first)
            .any(|rest| rest.is_empty() || rest.starts_with(['(', ':']))
            .then_some(Entry::Total),
        false
            if words.totals.rests(&first).any(ends_word)
                || (first.ends_with('計') && has_only_sums())
                || row.filled().take(2).any(|(_, word)| is_sum_of(word)) =>
        {
            Some(Entry::Total)
        }
        false => {
            let is_marked = |mark: &str| {
                first.strip_prefix(mark).is_some_and(|rest| !mark.ends_with(char::is_alphabetic) || ends_word(rest))
            };
            // `#12` is likelier to be the number of a thing.
            let may_be_number =
                first.strip_prefix('#').is_some_and(|rest| rest.starts_with(|c: char| c.is_ascii_digit()));
            let is_remark = row.filled().count() <= 2 || first.starts_with(['#', '※']);
            let names_system =
                row.filled().count() == 1 && first.contains('系') && Description::parse(&first).is_some();
            let says_nothing = row.filled().all(|(_, word)| is_placeholder(word));
            ((words.notes.iter().any(is_marked) && is_remark && !may_be_number) || names_system || says_nothing)
                .then_some(Entry::Note)
        }
    }
}

/// Whether a row below the last position is a remark such as `令和6年3月現在`, and not a thing whose position is unknown.
fn is_closing_note(row: &Row, layout: &Layout, has_ended: bool) -> bool {
    let cells: Vec<(usize, &str)> = row.filled().collect();
    let is_sentence = |word: &str| {
        word.contains(['。', '：', ':'])
            || ["現在", "時点", "作成", "調べ", "更新", "."].iter().any(|end| word.ends_with(end))
    };
    match cells[..] {
        [(column, word)] => has_ended || row.follows_blank || is_sentence(word) || layout.positions.holds(column),
        [_, _] => has_ended || (row.follows_blank && layout.width() > 4),
        _ => false,
    }
}

fn with_dittos_replaced(row: &Row, above: &Row) -> Option<Row> {
    let dittos = &vocabulary().dittos;
    let is_ditto = |column: usize| dittos.has(row.word(column)) && !above.word(column).is_empty();
    if !dittos.iter().any(|ditto| row.joined_text().contains(ditto)) || !(0..row.width()).any(is_ditto) {
        return None;
    }
    let cell = |column| -> Cell { if is_ditto(column) { above.cell(column) } else { row.cell(column) } };
    let mut replaced = row.clone();
    replaced.clear();
    (0..row.width()).for_each(|column| replaced.push(cell(column)));
    Some(replaced)
}
