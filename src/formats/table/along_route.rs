//! Recognises a table that has no coordinates, but names a route in each row: one that is placed by station, a table of
//! sections, or the register of routes.

use super::Row;
use super::position::Sample;
use crate::formats::ReadOptions;
use crate::formats::gis::stations::{StationFields, class_in_title, looks_like_station};
use crate::formats::gis::synonyms::names_column;
use crate::formats::gis::values::is_placeholder;
use crate::formats::gis::vocabulary::{folded, split_brackets};
use crate::formats::gis::{NEVER_STATIONED, class_for};
use crate::model::names::{NAME, ROUTE_REGISTER, SECTION_NUMBER};
use crate::road::catalogue::OfficeClass;
use crate::road::statutory::LENGTH;

/// The names that say which class a table is.
#[derive(Clone, Copy, Default)]
pub(crate) struct Titles<'a> {
    /// That of its file, or the class that it had in the last edition.
    pub file: &'a str,
    pub sheet: Option<&'a str>,
}

/// Whether a sheet still has the name that Excel gave it.
pub(crate) fn is_unnamed(sheet: &str) -> bool {
    ["sheet", "シート"].contains(&folded(sheet).trim_end_matches(|c: char| c.is_ascii_digit()))
}

/// The columns by which the rows of a table are on a route.
pub(super) struct AlongRoute {
    route: usize,
    /// That of the first station, unless the rows need none.
    station: Option<usize>,
    pub class: Option<&'static OfficeClass>,
}

impl AlongRoute {
    /// Beside coordinates, a table joins one of the office's classes only by `--class`: give it no titles then.
    pub fn find(sample: Sample, titles: Titles, options: &ReadOptions) -> Option<Self> {
        let (names, choices) = (Vec::from_iter(sample.headings.iter().map(String::as_str)), options.choices);
        let class = office_class(&names, titles, options);
        if let Some(register) = class.filter(|class| &*class.key == ROUTE_REGISTER) {
            let is_chosen = |name: &&str| choices.headings_for(NAME).any(|chosen| folded(chosen) == folded(name));
            let named = || names.iter().position(|name| names_column(register, NAME, name));
            return Some(Self { route: names.iter().position(is_chosen).or_else(named)?, station: None, class });
        }
        let fields = StationFields::find(&names, choices, class.is_some(), &|column| {
            holds_stations(sample, column, class.is_some())
        })?;
        let station = fields.ends[0].as_ref().map(|end| end.field).filter(|_| class.is_none());
        let own_class = class_for(choices.class.as_deref().unwrap_or(titles.file), options.catalogue);
        let is_stationed = station.is_some() && (titles.sheet.is_some() || !NEVER_STATIONED.contains(&&*own_class));
        (is_stationed || class.is_some()).then_some(Self { route: fields.route, station, class })
    }

    /// Whether a row holds the sums of a route or of a grade. It may repeat the route's name, and say 計 after it or in a later cell.
    pub fn is_subtotal(&self, row: &Row) -> bool {
        let says_sum = |(column, word): (usize, &str)| {
            let plain = folded(word);
            let (bare, remark) = split_brackets(&plain);
            let is_sum = |word: &str| {
                word == "計"
                    || ["線計", "道計", "級計", "小計", "合計", "総計", "累計"].iter().any(|end| word.ends_with(end))
            };
            is_sum(bare) || is_sum(remark) || (column == self.route && bare.ends_with('計'))
        };
        row.joined_text().contains('計') && row.filled().take(4).any(says_sum)
    }

    /// Whether a row surely is one of the table's, and no note or total.
    pub fn is_in(&self, row: &Row) -> bool {
        !row.word(self.route).is_empty()
            && self.station.map_or(row.filled().count() > 1, |column| looks_like_station(row.word(column)))
    }
}

/// Whether most of a column's first cells are stations. A section table's may all be blank.
pub(super) fn holds_stations(sample: Sample, column: usize, may_be_blank: bool) -> bool {
    let cells = sample.rows.iter().map(|row| row.word(column)).filter(|word| !word.is_empty() && !is_placeholder(word));
    let (all, stations) =
        cells.fold((0, 0), |(all, stations), word| (all + 1, stations + u32::from(looks_like_station(word))));
    if all == 0 { may_be_blank || sample.rows.is_empty() } else { stations * 2 >= all }
}

fn office_class(headings: &[&str], titles: Titles, options: &ReadOptions) -> Option<&'static OfficeClass> {
    if let Some(chosen) = &options.choices.class {
        return options.catalogue.office_class(chosen.trim()).filter(|class| class_in_title(&class.key).is_some());
    }
    let named = |title: &str| class_in_title(title).filter(|_| options.catalogue.key_for(title).is_none());
    let has = |class, columns: &[&str]| {
        columns.iter().any(|column| headings.iter().any(|it| names_column(class, column, it)))
    };
    let class = match titles.sheet.filter(|sheet| !is_unnamed(sheet)) {
        None => named(titles.file),
        // The other sheets of 区間.xlsx may be districts, or anything else.
        Some(sheet) => named(sheet)
            .or(named(titles.file).filter(|class| has(class, &[SECTION_NUMBER, "road_kind", "designated_on"]))),
    };
    let has_stations =
        || StationFields::find(headings, options.choices, true, &|_| true).is_some_and(|it| it.ends[0].is_some());
    let is_usable = |class: &&'static OfficeClass| {
        &*class.key == ROUTE_REGISTER || has(class, &[SECTION_NUMBER, LENGTH]) || has_stations()
    };
    class.filter(is_usable).and_then(|class| options.catalogue.office_layer(&class.key))
}
