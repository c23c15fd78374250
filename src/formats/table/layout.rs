//! Works out, from the first rows of a table, where its headings are and which columns say where each row is.

use super::Row;
use super::along_route::{AlongRoute, Titles};
use super::cells::DecimalMark;
use super::headings::{Block, is_value};
use super::own::OwnColumns;
use super::position::{Meaning, Positions, Sample};
use crate::formats::gis::inspections::{inspection_field, names_inspections};
use crate::formats::gis::stations::{StationFields, looks_like_station};
use crate::formats::gis::vocabulary::folded;
use crate::formats::{Choices, ReadOptions};
use crate::message::{Argument, Error, Result};
use crate::model::geometry::wkt;
use crate::model::names::NAME;
use crate::road::inspection::{FACILITY, INSPECTION};

/// Titles and notes may take this many rows above the headings.
pub(crate) const ROWS_SEARCHED: usize = 50;
const HEADINGS_SHOWN: usize = 30;

pub(crate) struct Layout {
    pub(super) headings: Vec<String>,
    /// The first rows of the table, which are titles and headings, then data.
    rows: Vec<Row>,
    titles: usize,
    first_data: usize,
    decimal_mark: DecimalMark,
    pub(super) positions: Positions,
    pub(super) along_route: Option<AlongRoute>,
    /// The column that names the facility, in a table of inspections.
    pub(super) facility: Option<usize>,
    pub(super) own: Option<OwnColumns>,
}

/// What was found, before it is given the rows to keep.
struct Found {
    headings: Vec<String>,
    heading_rows: std::ops::Range<usize>,
    positions: Positions,
    own: Option<OwnColumns>,
}

impl Layout {
    /// Fails, with the headings that it saw, where the table has no position that can be used.
    pub fn find(rows: Vec<Row>, decimal_mark: DecimalMark, titles: Titles, options: &ReadOptions) -> Result<Self> {
        let search = Search { rows: &rows, decimal_mark, options };
        let found = match search.our_own()?.map_or_else(|| search.without_headings(), |found| Ok(Some(found)))? {
            Some(found) => Some(found),
            None => match search.by_headings() {
                // The user has said what places the rows, so columns that only look like coordinates are no obstacle.
                Err(refusal) if options.choices.headings_for("from").any(|it| !it.is_empty()) => {
                    Some(search.by_route(titles).ok_or(refusal)?)
                }
                outcome => outcome?.or_else(|| search.by_wkt()),
            },
        };
        let Found { headings, heading_rows, positions, own } = found
            .or_else(|| search.by_route(titles))
            .or_else(|| search.by_facility())
            .ok_or_else(|| not_found(&rows))?;
        let sample = Sample { headings: &headings, rows: &rows[heading_rows.end..], decimal_mark };
        let titles = if positions.is_empty() { titles } else { Titles::default() };
        let along_route = own.is_none().then(|| AlongRoute::find(sample, titles, options)).flatten();
        let has_no_place = own.is_none() && positions.is_empty() && along_route.is_none();
        Ok(Self {
            facility: facility_column(&headings, options).filter(|_| has_no_place),
            along_route,
            headings,
            rows,
            titles: heading_rows.start,
            first_data: heading_rows.end,
            decimal_mark,
            positions,
            own,
        })
    }

    pub fn width(&self) -> usize {
        self.headings.len()
    }

    /// Whether any of the first rows has a position where the headings say.
    pub fn is_confirmed(&self) -> bool {
        self.rows[self.first_data..].iter().any(|row| self.is_placed(row))
    }

    /// Whether a row has coordinates, is on a route, or names the facility that was inspected.
    pub(super) fn is_placed(&self, row: &Row) -> bool {
        self.positions.is_in(row)
            || self.along_route.as_ref().is_some_and(|along| along.is_in(row))
            || self.facility.is_some_and(|column| !row.word(column).is_empty() && row.filled().count() > 1)
    }

    /// The line of the first row below the headings.
    pub fn first_line(&self) -> u64 {
        self.rows.get(self.first_data).map_or(u64::MAX, |row| row.line)
    }

    pub fn is_ours(&self) -> bool {
        self.own.is_some()
    }

    pub fn has_rows(&self) -> bool {
        self.first_data < self.rows.len()
    }

    pub(super) fn titles(&self) -> &[Row] {
        &self.rows[..self.titles]
    }

    /// The titles and the headings.
    pub(super) fn head(&self) -> &[Row] {
        &self.rows[..self.first_data]
    }

    pub(super) fn sample(&self) -> Sample<'_> {
        Sample { headings: &self.headings, rows: &self.rows[self.first_data..], decimal_mark: self.decimal_mark }
    }
}

struct Search<'a> {
    rows: &'a [Row],
    decimal_mark: DecimalMark,
    options: &'a ReadOptions<'a>,
}

impl Search<'_> {
    fn first_rows(&self) -> impl Iterator<Item = (usize, &Row)> {
        self.rows.iter().enumerate().take(ROWS_SEARCHED)
    }

    fn chosen_headings(&self) -> impl Iterator<Item = &str> {
        let roles = Choices::POSITION_ROLES.into_iter().filter(|role| !["zone", "datum", "height"].contains(role));
        roles.flat_map(|role| self.options.choices.headings_for(role)).filter(|heading| !heading.is_empty())
    }

    fn with_block(
        &self,
        block: &Block,
        find: impl FnOnce(Sample) -> Result<Option<Positions>>,
    ) -> Result<Option<Found>> {
        let headings = block.headings();
        let sample =
            Sample { headings: &headings, rows: &self.rows[block.range.end..], decimal_mark: self.decimal_mark };
        let positions = find(sample).map_err(|error| error.at_line(self.rows[block.range.start].line))?;
        Ok(positions.map(|positions| Found { headings, heading_rows: block.below_title(), positions, own: None }))
    }

    fn our_own(&self) -> Result<Option<Found>> {
        let own =
            self.first_rows().find_map(|(index, row)| Some((index, OwnColumns::find(row, &self.rows[index + 1..])?)));
        let Some((index, own)) = own else { return Ok(None) };
        let options = ReadOptions { choices: Choices::none(), ..*self.options };
        let found = self.with_block(&Block::single(self.rows, index), |sample| {
            match Positions::of_our_own(sample).filter(|_| own.has_wkt || own.class.is_some()) {
                Some(positions) => Ok(Some(positions)),
                None => Positions::find(sample, &options),
            }
        })?;
        let headings = self.rows[index].words().map(str::to_owned).collect();
        let refusal = |cause, next| Error::input(cause).at_line(self.rows[index].line).next(next);
        if let Some(heading) = self.rows[index].repeated_word() {
            return Err(refusal(
                message!("table-heading-twice", heading = heading),
                message!("table-heading-twice-next"),
            ));
        }
        let lacks_shapes =
            || refusal(message!("table-export-without-shapes"), message!("table-export-without-shapes-next"));
        let found = found.or_else(|| self.by_wkt()).ok_or_else(lacks_shapes)?;
        Ok(Some(Found { headings, own: Some(own), ..found }))
    }

    /// A surveyor's list often has no headings. Its columns are then chosen, and called, `#1`, `#2` and so on.
    fn without_headings(&self) -> Result<Option<Found>> {
        let column = |heading: &str| heading.strip_prefix('#')?.parse::<usize>().ok()?.checked_sub(1);
        let chosen = self.chosen_headings().chain(self.options.choices.headings_for("from")).next();
        let Some(column) = chosen.and_then(column) else { return Ok(None) };
        let Some((first, _)) =
            self.first_rows().find(|(_, row)| is_value(row.word(column)) || looks_like_station(row.word(column)))
        else {
            return Ok(None);
        };
        let width = self.rows[first..].iter().map(Row::width).max().unwrap_or_default();
        let headings: Vec<String> = (1..=width).map(|number| format!("#{number}")).collect();
        let sample = Sample { headings: &headings, rows: &self.rows[first..], decimal_mark: self.decimal_mark };
        let by_station = || AlongRoute::find(sample, Titles::default(), self.options).map(|_| Positions::none());
        let positions = Positions::find(sample, self.options)?.or_else(by_station);
        Ok(positions.map(|positions| Found { headings, heading_rows: first..first, positions, own: None }))
    }

    /// Takes the first headings that have positions below them. Failing that, it takes or refuses the first that name one.
    fn by_headings(&self) -> Result<Option<Found>> {
        let chosen: Vec<String> = self.chosen_headings().map(folded).collect();
        let is_chosen = |word: &str| chosen.iter().any(|chosen| chosen.contains(&folded(word)));
        let may_name_position =
            |word: &str| !is_value(word) && (Meaning::of(word).may_be_position() || is_chosen(word));
        let mut fallback = Ok(None);
        let mut starts: Vec<_> =
            self.first_rows().filter(|(_, row)| row.filled().any(|(_, word)| may_name_position(word))).collect();
        // A lone word such as 座標 or 緯度経度 is as likely to be the title.
        starts.sort_by_key(|(_, row)| row.filled().count() == 1);
        for (index, _) in starts {
            let outcome =
                self.with_block(&Block::around(self.rows, index), |sample| Positions::find(sample, self.options));
            match &outcome {
                Ok(Some(found)) if self.rows[found.heading_rows.end..].iter().any(|row| found.positions.is_in(row)) => {
                    return outcome;
                }
                _ if matches!(fallback, Ok(None)) => fallback = outcome,
                _ => {}
            }
        }
        fallback
    }

    /// Headings that name a route, and that need no coordinates beside it.
    fn by_route(&self, titles: Titles) -> Option<Found> {
        let choices = self.options.choices;
        let names_route = |word: &str| {
            StationFields::may_name_route(word, choices)
                || word == "名称"
                || choices.headings_for(NAME).any(|it| it == word)
        };
        let mut starts: Vec<_> =
            self.first_rows().filter_map(|(index, row)| Some((index, row.words().position(names_route)?))).collect();
        // A lone 路線 is as likely to be the title.
        starts.sort_by_key(|(index, _)| self.rows[*index].filled().count() == 1);
        starts.into_iter().find_map(|(index, column)| {
            let find = |sample: Sample| Ok(AlongRoute::find(sample, titles, self.options).map(|_| Positions::none()));
            self.with_block(&Block::around_key(self.rows, index, column), find).ok()?
        })
    }

    /// The headings of a table of inspections, which needs no position.
    fn by_facility(&self) -> Option<Found> {
        self.first_rows().find_map(|(index, row)| {
            let words = Vec::from_iter(row.words().map(str::to_owned));
            let column = inspection_field(FACILITY, &words, self.options.choices)?;
            let find = |sample: Sample| Ok(facility_column(sample.headings, self.options).map(|_| Positions::none()));
            self.with_block(&Block::around_key(self.rows, index, column), find).ok()?
        })
    }

    /// A column of WKT under a heading of any name.
    fn by_wkt(&self) -> Option<Found> {
        let (first, column) =
            self.first_rows().find_map(|(index, row)| Some((index, row.words().position(wkt::looks_like)?)))?;
        let index = self.rows[..first].iter().rposition(|row| !row.word(column).is_empty())?;
        let find = |sample: Sample| Ok(Some(Positions::of_wkt(column, sample, self.options.choices)));
        self.with_block(&Block::single(self.rows, index), find).ok()?
    }
}

/// The column that names the facility, if the user or the headings say that the table is one of inspections.
fn facility_column(headings: &[String], options: &ReadOptions) -> Option<usize> {
    let is_of_inspections = match &options.choices.class {
        Some(chosen) => options.catalogue.office_class(chosen.trim()).is_some_and(|class| &*class.key == INSPECTION),
        None => options.catalogue.office_layer(INSPECTION).is_some() && names_inspections(headings, options.choices),
    };
    inspection_field(FACILITY, headings, options.choices).filter(|_| is_of_inspections)
}

/// Shows the row that is likeliest to be the headings: the first of those with the most words.
fn not_found(rows: &[Row]) -> Error {
    let words = |row: &Row| row.filled().filter(|(_, word)| !is_value(word)).count();
    let Some(index) = (0..rows.len().min(ROWS_SEARCHED)).rev().max_by_key(|index| words(&rows[*index])) else {
        return Error::input(message!("table-empty")).next(message!("file-empty-next"));
    };
    let headings = Block::around(rows, index).headings();
    let shown = headings.iter().filter(|it| !it.is_empty()).take(HEADINGS_SHOWN).map(|it| format!("{it:.30}"));
    let more = (headings.len() > HEADINGS_SHOWN).then(|| "…".to_owned());
    Error::input(message!("table-no-geometry-headings", headings = Argument::list(shown.chain(more))))
        .at_line(rows[index].line)
        .next(message!("table-no-geometry-headings-next"))
}
