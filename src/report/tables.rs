//! Lays a report out as tables, which the screen and the workbook both show. Each column shows one member of the
//! report's JSON, so the three cannot disagree.

use std::io::Write;

use serde::Serialize;
use serde_json::Value as Json;

use super::Figures;
use super::route_record::RouteRecord;
use super::routes::RouteFigures;
use crate::formats::table::guarded;
use crate::message::{Argument, Language, Message, Result};
use crate::model::Value;
use crate::model::number::rounded;

pub(crate) struct FigureTable {
    pub title: Message,
    pub columns: Vec<FigureColumn>,
    pub rows: Vec<Vec<Cell>>,
    /// The rows that hold sums, which a workbook sets off.
    pub sum_rows: Vec<usize>,
    /// Sentences that a workbook prints below it.
    pub notes: Vec<Message>,
    pub purpose: Purpose,
}

/// What a table's sheet is set up for.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Purpose {
    /// To print, on as many pages as it needs.
    Pages,
    /// To print on one upright page.
    Form,
    /// To sort and filter.
    List,
}

#[derive(Clone)]
pub(crate) struct FigureColumn {
    /// The member of the report's JSON that it shows.
    key: &'static str,
    pub heading: Argument,
    pub content: Content,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Cell {
    #[default]
    Empty,
    Number(f64),
    Text(String),
    /// Words of our own.
    Words(Message),
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Content {
    Text,
    /// One of the JSON's own English words, such as `arc`, which is shown in the reader's language.
    Word,
    Number {
        decimals: usize,
    },
}

pub(super) const fn text(key: &'static str, heading: Message) -> FigureColumn {
    FigureColumn { key, heading: Argument::Message(heading), content: Content::Text }
}

const fn word(key: &'static str, heading: Message) -> FigureColumn {
    FigureColumn { key, heading: Argument::Message(heading), content: Content::Word }
}

pub(super) const fn number(key: &'static str, heading: Message, decimals: usize) -> FigureColumn {
    FigureColumn { key, heading: Argument::Message(heading), content: Content::Number { decimals } }
}

const ROUTE: FigureColumn = text("route", message!("report-column-route"));

static ROUTES: [FigureColumn; 9] = [
    text("name", message!("report-column-route")),
    text("dataset", message!("report-column-dataset")),
    text("start", message!("report-routes-start")),
    text("end", message!("report-routes-end")),
    number("length", message!("report-column-length"), 3),
    number("min_radius", message!("report-routes-min-radius"), 3),
    number("max_grade", message!("report-routes-max-grade"), 3),
    number("min_carriageway_width", message!("report-routes-min-carriageway-width"), 2),
    word("width_measured_on", message!("report-routes-width-measured-on")),
];

static CLASSES: [FigureColumn; 5] = [
    text("title", message!("report-classes-title")),
    text("class", message!("report-classes-class")),
    number("count", message!("report-classes-count"), 0),
    number("area", message!("report-column-area"), 2),
    number("length", message!("report-column-length"), 2),
];

static STRUCTURES: [FigureColumn; 11] = [
    ROUTE,
    text("title", message!("report-structures-title")),
    text("name", message!("report-structures-name")),
    text("from", message!("report-structures-from")),
    text("to", message!("report-structures-to")),
    number("kp", message!("report-structures-kp"), 3),
    number("length", message!("report-column-length"), 2),
    number("area", message!("report-column-area"), 2),
    text("installed_on", message!("report-structures-installed-on")),
    text("fiscal_year", message!("inspection-column-year")),
    text("rating", message!("inspection-column-rating")),
];

static QUANTITIES: [FigureColumn; 8] = [
    ROUTE,
    text("dataset", message!("report-column-dataset")),
    text("item", message!("report-quantities-item")),
    text("construction_class", message!("report-quantities-construction-class")),
    text("pavement_class", message!("report-quantities-pavement-class")),
    text("material", message!("report-quantities-material")),
    number("volume", message!("report-quantities-volume"), 1),
    number("area", message!("report-column-area"), 1),
];

static ELEMENTS: [FigureColumn; 12] = [
    ROUTE,
    word("type", message!("report-elements-type")),
    word("turn", message!("report-elements-turn")),
    text("start_point", message!("report-elements-start-point")),
    text("start", message!("report-elements-start")),
    text("end", message!("report-elements-end")),
    number("length", message!("report-elements-length"), 3),
    number("start_radius", message!("report-elements-start-radius"), 3),
    number("end_radius", message!("report-elements-end-radius"), 3),
    number("parameter", message!("report-elements-parameter"), 3),
    number("north", message!("report-elements-north"), 3),
    number("east", message!("report-elements-east"), 3),
];

static VERTICAL_CURVES: [FigureColumn; 8] = [
    ROUTE,
    text("station", message!("report-vertical-curves-station")),
    number("distance", message!("report-column-distance"), 3),
    number("height", message!("report-vertical-curves-height"), 3),
    number("grade_in", message!("report-vertical-curves-grade-in"), 3),
    number("grade_out", message!("report-vertical-curves-grade-out"), 3),
    number("length", message!("report-vertical-curves-length"), 3),
    number("radius", message!("report-vertical-curves-radius"), 1),
];

static STATIONS: [FigureColumn; 11] = [
    ROUTE,
    text("station", message!("report-stations-station")),
    number("distance", message!("report-column-distance"), 3),
    number("north", message!("report-stations-north"), 3),
    number("east", message!("report-stations-east"), 3),
    number("bearing", message!("report-stations-bearing"), 4),
    number("height", message!("report-stations-height"), 3),
    number("height_tp", message!("report-stations-height-tp"), 3),
    number("slope_left", message!("report-stations-slope-left"), 2),
    number("slope_right", message!("report-stations-slope-right"), 2),
    word("approximate", message!("report-stations-approximate")),
];

/// The message for one of the JSON's own words. A design's word for its transition curve has none.
fn word_message(word: &str) -> Option<Message> {
    Some(match word {
        "line" => message!("report-word-line"),
        "arc" => message!("report-word-arc"),
        "clothoid" => message!("report-word-clothoid"),
        "left" => message!("report-word-left"),
        "right" => message!("report-word-right"),
        "sections" => message!("report-word-sections"),
        "areas" => message!("report-word-areas"),
        "approximate" => message!("report-word-approximate"),
        _ => return None,
    })
}

impl Figures {
    /// Every table, also those without rows.
    pub fn tables(&self) -> Vec<FigureTable> {
        [
            table(message!("report-routes"), &ROUTES, self.routes.iter().map(|route| (None, &route.summary))),
            table(message!("report-classes"), &CLASSES, self.classes.iter().map(|row| (None, row))),
            table(message!("report-structures"), &STRUCTURES, self.structures.iter().map(|row| (None, row))),
            table(message!("report-quantities"), &QUANTITIES, self.quantities.iter().map(|row| (None, row))),
            table(message!("report-elements"), &ELEMENTS, self.of_each_route(|route| &route.elements)),
            table(
                message!("report-vertical-curves"),
                &VERTICAL_CURVES,
                self.of_each_route(|route| &route.vertical_curves),
            ),
            table(message!("report-stations"), &STATIONS, self.of_each_route(|route| &route.stations)),
        ]
        .into_iter()
        .chain(self.route_record.iter().flat_map(RouteRecord::tables))
        .collect()
    }

    fn of_each_route<'a, T: 'a>(
        &'a self,
        rows: fn(&RouteFigures) -> &[T],
    ) -> impl Iterator<Item = (Option<&'a str>, &'a T)> {
        self.routes.iter().flat_map(move |route| rows(route).iter().map(|row| (Some(&*route.summary.name), row)))
    }
}

/// Picks each column's member from the rows' JSON. A row that has no member for its route comes with the route's name.
pub(super) fn table<'a, T: Serialize + 'a>(
    title: Message,
    columns: &[FigureColumn],
    rows: impl Iterator<Item = (Option<&'a str>, &'a T)>,
) -> FigureTable {
    let cells = |(route, row): (Option<&str>, &T)| {
        let members = serde_json::to_value(row).unwrap_or_default();
        let cell = |column: &FigureColumn| match members.get(column.key) {
            None => route.into(),
            Some(Json::String(text)) => text.as_str().into(),
            Some(Json::Bool(true)) => column.key.into(),
            Some(other) => other.as_f64().map_or(Cell::Empty, Cell::Number),
        };
        columns.iter().map(cell).collect()
    };
    FigureTable::new(title, columns.to_vec(), rows.map(cells).collect())
}

impl FigureTable {
    pub fn new(title: Message, columns: Vec<FigureColumn>, rows: Vec<Vec<Cell>>) -> Self {
        Self { title, columns, rows, sum_rows: Vec::new(), notes: Vec::new(), purpose: Purpose::Pages }
    }

    /// Shows as many decimals as each column's numbers have, up to three, so that printed parts add up to their printed sums.
    pub(super) fn with_needed_decimals(mut self) -> Self {
        for (index, column) in self.columns.iter_mut().enumerate() {
            let Content::Number { decimals } = &mut column.content else { continue };
            for number in self.rows.iter().filter_map(|row| row[index].as_number()) {
                while *decimals < 3 && (rounded(number, *decimals as i32) - number).abs() > 1e-6 {
                    *decimals += 1;
                }
            }
        }
        self
    }
}

/// Writes lines of cells as CSV.
pub(crate) struct CsvLines<'a>(csv::Writer<&'a mut dyn Write>);

impl<'a> CsvLines<'a> {
    /// It starts with a byte order mark, without which Excel garbles Japanese.
    pub fn begin(out: &'a mut dyn Write) -> Result<Self> {
        out.write_all("\u{feff}".as_bytes())?;
        Ok(Self(csv::WriterBuilder::new().terminator(csv::Terminator::CRLF).from_writer(out)))
    }

    pub fn line(&mut self, cells: impl IntoIterator<Item = Cell>) -> Result<()> {
        let text = |cell: Cell| match cell {
            Cell::Number(number) => number.to_string(),
            Cell::Text(text) => guarded(&text).into_owned(),
            Cell::Empty | Cell::Words(_) => String::new(),
        };
        Ok(self.0.write_record(cells.into_iter().map(text)).map_err(std::io::Error::from)?)
    }

    pub fn finish(mut self) -> Result<()> {
        Ok(self.0.flush()?)
    }
}

impl Cell {
    pub fn as_number(&self) -> Option<f64> {
        if let Self::Number(number) = self { Some(*number) } else { None }
    }
}

impl From<f64> for Cell {
    fn from(number: f64) -> Self {
        Self::Number(number)
    }
}

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl From<Message> for Cell {
    fn from(words: Message) -> Self {
        Self::Words(words)
    }
}

impl From<&Value> for Cell {
    fn from(value: &Value) -> Self {
        match value {
            Value::Null => Self::Empty,
            Value::Integer(number) if number.unsigned_abs() < 1 << 50 => Self::Number(*number as f64),
            Value::Real(number) => Self::Number(*number),
            other => Self::Text(other.to_string()),
        }
    }
}

impl<T: Into<Cell>> From<Option<T>> for Cell {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Empty, Into::into)
    }
}

impl FigureColumn {
    /// A column under a heading that is a user's own, whose numbers are shown as they are.
    pub(super) fn of_user(heading: String) -> Self {
        Self { key: "", heading: heading.into(), content: Content::Text }
    }

    /// A cell as text, with a number rounded to the column's decimals and one of our own words translated.
    pub fn show(&self, cell: &Cell, language: Language) -> String {
        match (cell, self.content) {
            (Cell::Empty, _) => String::new(),
            (Cell::Number(number), Content::Number { decimals }) => format!("{number:.decimals$}"),
            (Cell::Number(number), _) => number.to_string(),
            (Cell::Text(text), Content::Word) if let Some(word) = word_message(text) => word.text(language),
            (Cell::Text(text), _) => text.clone(),
            (Cell::Words(words), _) => words.text(language),
        }
    }
}
