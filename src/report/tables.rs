//! A report laid out as tables, in English for the terminal and in Japanese for the workbook.

use serde::Serialize;
use serde_json::Value as Json;

use super::Report;
use super::routes::RouteFigures;
use crate::model::Value;

pub(crate) struct Table {
    pub title: &'static str,
    pub japanese_title: &'static str,
    pub columns: &'static [Column],
    /// Text, `Real` numbers and `Null`.
    pub rows: Vec<Vec<Value>>,
}

pub(crate) struct Column {
    /// The member of the report's JSON that it shows.
    key: &'static str,
    pub heading: &'static str,
    pub japanese_heading: &'static str,
    pub content: Content,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Content {
    Text,
    /// One of our own English words, which the workbook translates.
    Word,
    Number {
        decimals: usize,
    },
}

const fn text(key: &'static str, heading: &'static str, japanese_heading: &'static str) -> Column {
    Column { key, heading, japanese_heading, content: Content::Text }
}

const fn word(key: &'static str, heading: &'static str, japanese_heading: &'static str) -> Column {
    Column { key, heading, japanese_heading, content: Content::Word }
}

const fn number(key: &'static str, heading: &'static str, japanese_heading: &'static str, decimals: usize) -> Column {
    Column { key, heading, japanese_heading, content: Content::Number { decimals } }
}

const ROUTE: Column = text("route", "route", "路線名");

const ROUTES: [Column; 9] = [
    text("name", "route", "路線名"),
    text("dataset", "dataset", "データセット"),
    text("start", "start", "起点"),
    text("end", "end", "終点"),
    number("length", "length m", "延長 (m)", 3),
    number("min_radius", "min radius m", "最小曲線半径 (m)", 3),
    number("max_grade", "max grade %", "最急縦断勾配 (%)", 3),
    number("min_carriageway_width", "min carriageway m", "最小車道幅員 (m)", 2),
    word("width_measured_on", "width from", "幅員の根拠"),
];

const CLASSES: [Column; 5] = [
    text("title", "title", "地物"),
    text("class", "class", "レイヤ名"),
    number("count", "count", "件数", 0),
    number("area", "area m2", "面積 (m²)", 2),
    number("length", "length m", "延長 (m)", 2),
];

const STRUCTURES: [Column; 9] = [
    ROUTE,
    text("title", "kind", "種別"),
    text("name", "name", "名称"),
    text("from", "from", "起点側測点"),
    text("to", "to", "終点側測点"),
    number("kp", "kp", "距離程 (kp)", 3),
    number("length", "length m", "延長 (m)", 2),
    number("area", "area m2", "面積 (m²)", 2),
    text("installed_on", "installed", "設置日"),
];

const QUANTITIES: [Column; 8] = [
    ROUTE,
    text("dataset", "dataset", "データセット"),
    text("item", "item", "数量区分"),
    text("construction_class", "construction class", "施工区分"),
    text("pavement_class", "pavement", "舗装種類"),
    text("material", "material", "材料"),
    number("volume", "volume m3", "体積 (m³)", 1),
    number("area", "area m2", "面積 (m²)", 1),
];

const ELEMENTS: [Column; 12] = [
    ROUTE,
    word("type", "element", "要素"),
    word("turn", "turn", "向き"),
    text("start_point", "point", "始点名"),
    text("start", "from", "始点測点"),
    text("end", "to", "終点測点"),
    number("length", "length m", "要素長 (m)", 3),
    number("start_radius", "start R m", "始点半径 (m)", 3),
    number("end_radius", "end R m", "終点半径 (m)", 3),
    number("parameter", "A m", "パラメータA (m)", 3),
    number("north", "north", "始点X座標 (m)", 3),
    number("east", "east", "始点Y座標 (m)", 3),
];

const VERTICAL_CURVES: [Column; 8] = [
    ROUTE,
    text("station", "station", "変化点測点"),
    number("distance", "distance m", "累加距離 (m)", 3),
    number("height", "height m", "変化点高 (m)", 3),
    number("grade_in", "grade in %", "起点側勾配 (%)", 3),
    number("grade_out", "grade out %", "終点側勾配 (%)", 3),
    number("length", "curve m", "縦断曲線長 (m)", 3),
    number("radius", "radius m", "縦断曲線半径 (m)", 1),
];

const STATIONS: [Column; 11] = [
    ROUTE,
    text("station", "station", "測点"),
    number("distance", "distance m", "累加距離 (m)", 3),
    number("north", "north", "X座標 (m)", 3),
    number("east", "east", "Y座標 (m)", 3),
    number("bearing", "bearing", "方向角 (度)", 4),
    number("height", "height m", "計画高 (m)", 3),
    number("height_tp", "T.P. m", "T.P.標高 (m)", 3),
    number("slope_left", "left %", "左横断勾配 (%)", 2),
    number("slope_right", "right %", "右横断勾配 (%)", 2),
    word("approximate", "note", "備考"),
];

/// The Japanese for the content of a [`Content::Word`] column.
pub(super) fn japanese(word: &str) -> &str {
    match word {
        "line" => "直線",
        "arc" => "円曲線",
        "clothoid" => "クロソイド",
        "left" => "左",
        "right" => "右",
        "sections" => "横断面（路肩を除く）",
        "areas" => "車道部（路肩を含む）",
        "approximate" => "近似値",
        other => other,
    }
}

impl Report {
    /// Every table, also those without rows.
    pub fn tables(&self) -> Vec<Table> {
        vec![
            table("Routes", "路線一覧", &ROUTES, self.routes.iter().map(|route| (None, &route.summary))),
            table("Classes", "地物別集計", &CLASSES, self.classes.iter().map(|row| (None, row))),
            table("Structures", "構造物一覧", &STRUCTURES, self.structures.iter().map(|row| (None, row))),
            table("Quantities", "数量総括", &QUANTITIES, self.quantities.iter().map(|row| (None, row))),
            table("Horizontal elements", "平面線形", &ELEMENTS, self.of_each_route(|route| &route.elements)),
            table("Vertical curves", "縦断線形", &VERTICAL_CURVES, self.of_each_route(|route| &route.vertical_curves)),
            table("Stations", "測点座標", &STATIONS, self.of_each_route(|route| &route.stations)),
        ]
    }

    fn of_each_route<'a, T: 'a>(
        &'a self,
        rows: fn(&RouteFigures) -> &[T],
    ) -> impl Iterator<Item = (Option<&'a str>, &'a T)> {
        self.routes.iter().flat_map(move |route| rows(route).iter().map(|row| (Some(&*route.summary.name), row)))
    }
}

/// Each row comes with the name of its route, where it has no member for that.
fn table<'a, T: Serialize + 'a>(
    title: &'static str,
    japanese_title: &'static str,
    columns: &'static [Column],
    rows: impl Iterator<Item = (Option<&'a str>, &'a T)>,
) -> Table {
    let cells = |(route, row): (Option<&str>, &T)| {
        let members = serde_json::to_value(row).unwrap_or_default();
        let cell = |column: &Column| match members.get(column.key) {
            None => route.into(),
            Some(Json::String(text)) => text.as_str().into(),
            Some(Json::Bool(true)) => column.key.into(),
            Some(other) => other.as_f64().into(),
        };
        columns.iter().map(cell).collect()
    };
    Table { title, japanese_title, columns, rows: rows.map(cells).collect() }
}

impl Column {
    /// A cell as the terminal shows it.
    pub fn show(&self, cell: &Value) -> String {
        match (cell, self.content) {
            (Value::Real(number), Content::Number { decimals }) => format!("{number:.decimals$}"),
            _ => cell.to_string(),
        }
    }
}
