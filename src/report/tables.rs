//! Lays a report out as tables, which the screen and the workbook both show. Each column shows one member of the
//! report's JSON, so the three cannot disagree.

use serde::Serialize;
use serde_json::Value as Json;

use super::Figures;
use super::routes::RouteFigures;
use crate::message::{Language, Message};
use crate::model::Value;

pub(crate) struct FigureTable {
    pub title: Message,
    pub columns: &'static [FigureColumn],
    /// Text, `Real` numbers and `Null`.
    pub rows: Vec<Vec<Value>>,
}

pub(crate) struct FigureColumn {
    /// The member of the report's JSON that it shows.
    key: &'static str,
    pub heading: Message,
    pub content: Content,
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

const fn text(key: &'static str, heading: Message) -> FigureColumn {
    FigureColumn { key, heading, content: Content::Text }
}

const fn word(key: &'static str, heading: Message) -> FigureColumn {
    FigureColumn { key, heading, content: Content::Word }
}

const fn number(key: &'static str, heading: Message, decimals: usize) -> FigureColumn {
    FigureColumn { key, heading, content: Content::Number { decimals } }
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

static STRUCTURES: [FigureColumn; 9] = [
    ROUTE,
    text("title", message!("report-structures-title")),
    text("name", message!("report-structures-name")),
    text("from", message!("report-structures-from")),
    text("to", message!("report-structures-to")),
    number("kp", message!("report-structures-kp"), 3),
    number("length", message!("report-column-length"), 2),
    number("area", message!("report-column-area"), 2),
    text("installed_on", message!("report-structures-installed-on")),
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
        vec![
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
    }

    fn of_each_route<'a, T: 'a>(
        &'a self,
        rows: fn(&RouteFigures) -> &[T],
    ) -> impl Iterator<Item = (Option<&'a str>, &'a T)> {
        self.routes.iter().flat_map(move |route| rows(route).iter().map(|row| (Some(&*route.summary.name), row)))
    }
}

/// Picks each column's member from the rows' JSON. A row that has no member for its route comes with the route's name.
fn table<'a, T: Serialize + 'a>(
    title: Message,
    columns: &'static [FigureColumn],
    rows: impl Iterator<Item = (Option<&'a str>, &'a T)>,
) -> FigureTable {
    let cells = |(route, row): (Option<&str>, &T)| {
        let members = serde_json::to_value(row).unwrap_or_default();
        let cell = |column: &FigureColumn| match members.get(column.key) {
            None => route.into(),
            Some(Json::String(text)) => text.as_str().into(),
            Some(Json::Bool(true)) => column.key.into(),
            Some(other) => other.as_f64().into(),
        };
        columns.iter().map(cell).collect()
    };
    FigureTable { title, columns, rows: rows.map(cells).collect() }
}

impl FigureColumn {
    /// A cell as text, with a number rounded to the column's decimals and one of our own words translated.
    pub fn show(&self, cell: &Value, language: Language) -> String {
        let word = cell.as_text().filter(|_| self.content == Content::Word).and_then(word_message);
        match (cell, self.content) {
            (Value::Real(number), Content::Number { decimals }) => format!("{number:.decimals$}"),
            _ => word.map_or_else(|| cell.to_string(), |word| word.text(language)),
        }
    }
}
