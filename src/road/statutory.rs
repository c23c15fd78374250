//! Reads a row of `road_section` as the statutory ledger counts it. Totals, sheets and checks all see sections through this.
//!
//! Lengths and widths are whole micrometres, so that any number of them add up exactly, in any order.

use std::cmp::Ordering;

use chrono::NaiveDate;

use crate::model::names::{REMOVED_ON, ROAD_SECTION, SECTION_NUMBER, half_width, route_key};
use crate::model::{Date, Feature, Stations, Uid, Value};
use crate::road::catalogue::{OfficeClass, is_measure};

pub(crate) const LENGTH: &str = "length";
pub(crate) const USAGE: &str = "usage";
pub(crate) const STRUCTURE: &str = "structure";
pub(crate) const IMPROVED: &str = "improved";
pub(crate) const SURFACE: &str = "surface";
pub(crate) const IMPASSABLE: &str = "impassable";
pub(crate) const TOLL: &str = "toll";
pub(crate) const OPENED_ON: &str = "opened_on";
/// From the narrowest to the widest: 車道, 道路部 and 道路敷.
pub(crate) const WIDTHS: [&str; 3] = ["carriageway_width", "roadway_width", "site_width"];

/// What an office writes for the day of opening of a road that has none yet.
pub(crate) const NOT_YET_FIXED: &str = "未定";
pub(crate) const ROAD: &str = "道路";
pub(crate) const BRIDGE: &str = "橋";
pub(crate) const WOODEN_BRIDGE: &str = "木橋";
pub(crate) const TUNNEL: &str = "トンネル";

/// Lengths are stated to 0.1 m, so half of that is no rounding.
pub(crate) const ROUNDING_M: f64 = 0.05;

/// A length in micrometres.
pub(crate) type Micrometres = i64;

pub(crate) fn micrometres(metres: f64) -> Micrometres {
    (metres * 1e6).round() as i64
}

pub(crate) fn metres(length: Micrometres) -> f64 {
    length as f64 / 1e6
}

/// Which part of a route's whole length (総延長) a section is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Usage {
    /// 実延長.
    Actual,
    /// 重用: another route, which ranks higher, counts it.
    Shared,
    /// 未供用.
    Unopened,
    /// 渡船.
    Ferry,
}

impl Usage {
    /// As the column `usage` has it.
    pub fn label(self) -> &'static str {
        match self {
            Self::Actual => "実延長",
            Self::Shared => "重用",
            Self::Unopened => "未供用",
            Self::Ferry => "渡船",
        }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Section {
    pub uid: Option<Uid>,
    /// Empty if it names none.
    pub route: String,
    pub number: Option<SectionNumber>,
    pub stations: Option<Stations>,
    /// The legal figure: the stated length, or else that between the stations.
    pub length: Option<Micrometres>,
    /// `None` if it is none of the labels.
    pub usage: Option<Usage>,
    pub structure: String,
    /// In the order of [`WIDTHS`].
    pub widths: [Option<Micrometres>; 3],
    pub is_improved: Option<bool>,
    pub surface: Option<String>,
    pub is_impassable: bool,
    pub is_toll: bool,
    pub opened_on: Option<Date>,
    pub lacks_opening_day: bool,
    pub removed_on: Option<Date>,
    /// The columns that hold something which cannot be read, each with that text.
    pub unreadable: Vec<(&'static str, String)>,
}

impl Section {
    pub fn of(row: &Feature) -> Self {
        let mut unreadable = Vec::new();
        let mut read = |column| {
            read(row, column).unwrap_or_else(|text| {
                unreadable.push((column, text));
                Value::Null
            })
        };
        let [length, usage, improved, impassable, toll, opened_on, removed_on] =
            [LENGTH, USAGE, IMPROVED, IMPASSABLE, TOLL, OPENED_ON, REMOVED_ON].map(&mut read);
        let (structure, widths) = (read(STRUCTURE), WIDTHS.map(|column| read(column).as_number().map(micrometres)));
        let count = unreadable.len();
        unreadable.retain(|(column, text)| (*column, text.trim()) != (OPENED_ON, NOT_YET_FIXED));
        let lacks_opening_day = unreadable.len() < count;
        let text_of = |column| unreadable.iter().find(|(own, _)| *own == column).map(|(_, text)| text.clone());
        let between = row.stations().and_then(|it| Some((it.to_m? - it.from_m).abs())).filter(is_measure);
        let date = |value: Value| value.as_text().and_then(Date::parse);
        Self {
            uid: row.uid,
            route: row.route_name().unwrap_or_default().into_owned(),
            number: SectionNumber::of(row),
            stations: row.stations(),
            length: length.as_number().or(between.filter(|_| text_of(LENGTH).is_none())).map(micrometres),
            usage: [Usage::Shared, Usage::Unopened, Usage::Ferry]
                .into_iter()
                .find(|own| usage.as_text() == Some(own.label()))
                .or(text_of(USAGE).is_none().then_some(Usage::Actual)),
            structure: text_of(STRUCTURE).unwrap_or_else(|| structure.as_text().unwrap_or(ROAD).to_owned()),
            widths,
            is_improved: improved.as_text().map(|label| label == "改良済"),
            surface: Value::trimmed(&row.get(SURFACE).to_string()).as_text().map(str::to_owned),
            is_impassable: impassable == Value::Boolean(true),
            is_toll: toll == Value::Boolean(true),
            opened_on: date(opened_on),
            lacks_opening_day,
            removed_on: date(removed_on),
            unreadable,
        }
    }

    pub fn is_gone_by(&self, day: NaiveDate) -> bool {
        self.removed_on.is_some_and(|removed| removed.first_day() <= day)
    }

    /// What it counts as on a day. `None` if it is gone, or if its usage cannot be read.
    pub fn usage_on(&self, day: NaiveDate) -> Option<Usage> {
        let is_yet_to_open = self.opened_on.map_or(self.lacks_opening_day, |opened| opened.first_day() > day);
        if is_yet_to_open { Some(Usage::Unopened) } else { self.usage }.filter(|_| !self.is_gone_by(day))
    }

    pub fn is_bridge(&self) -> bool {
        [BRIDGE, WOODEN_BRIDGE].contains(&&*self.structure)
    }

    /// How messages name it: `甲線 3`.
    pub fn label(&self) -> String {
        let number = self.number.as_ref().map(|number| number.text.clone());
        format!(
            "{} {}",
            self.route,
            number
                .or(self.stations.map(|it| format!("{} m", it.from_m)))
                .or(self.uid.map(|uid| uid.to_string()))
                .unwrap_or_default()
        )
        .trim()
        .to_owned()
    }

    /// By its place along the route, and by its number where that is not known.
    pub fn cmp_along_route(&self, other: &Self) -> Ordering {
        let start_m = |section: &Self| section.stations.map_or(f64::MAX, |stations| stations.range_m().0);
        start_m(self).total_cmp(&start_m(other)).then_with(|| (&self.number, self.uid).cmp(&(&other.number, other.uid)))
    }
}

/// The value of a column in its own form. The `Err` is text that does not fit, which an import may have set aside.
fn read(row: &Feature, column: &str) -> Result<Value, String> {
    let text = match row.get(column) {
        Value::Null => return row.as_written(column).map_or(Ok(Value::Null), |text| Err(text.to_string())),
        Value::Real(metres) if is_measure(metres) && (column == LENGTH || WIDTHS.contains(&column)) => {
            return Ok(Value::Real(*metres));
        }
        value => value.to_string(),
    };
    OfficeClass::by_key(ROAD_SECTION).and_then(|class| class.attribute(column)?.value(&text)).ok_or(text)
}

/// What an empty cell of a section stands for, in the columns where it is more than a lack.
pub(crate) fn meaning_of_blank(column: &str) -> Option<Value> {
    match column {
        USAGE => Some(Usage::Actual.label().into()),
        STRUCTURE => Some(ROAD.into()),
        IMPASSABLE | TOLL => Some(false.into()),
        _ => None,
    }
}

/// What a section is known by in every edition of its table: its route and its number.
pub(crate) fn section_key(row: &Feature) -> Option<String> {
    Some(format!("{}/{}", route_key(&row.route_name()?), SectionNumber::of(row)?.plain()))
}

/// A section's number, which sorts as people count: 2, 2-1, 10.
#[derive(Clone, Debug)]
pub(crate) struct SectionNumber {
    pub text: String,
}

impl SectionNumber {
    pub fn of(row: &Feature) -> Option<Self> {
        Some(half_width(&row.get(SECTION_NUMBER).to_string()).into_owned())
            .filter(|text| !text.is_empty())
            .map(|text| Self { text })
    }

    /// Whether it is the other with something added, as 2-1 is to 2.
    pub fn is_branch_of(&self, other: &Self) -> bool {
        self.plain().strip_prefix(&other.plain()).is_some_and(|rest| rest.starts_with(|it: char| !it.is_ascii_digit()))
    }

    /// Without the zeros in front, which a spreadsheet drops.
    pub fn plain(&self) -> String {
        natural_parts(&self.text).map(|(_, part)| part).collect()
    }
}

impl Ord for SectionNumber {
    fn cmp(&self, other: &Self) -> Ordering {
        cmp_naturally(&self.text, &other.text)
    }
}

impl PartialOrd for SectionNumber {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for SectionNumber {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for SectionNumber {}

/// Compares text with the numbers in it taken as numbers, so that 町道2号線 comes before 町道10号線.
pub(crate) fn cmp_naturally(one: &str, other: &str) -> Ordering {
    natural_parts(one).cmp(natural_parts(other))
}

/// The runs of digits, each behind its length, and the text between them, which sorts after any number.
fn natural_parts(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let mut rest = text;
    std::iter::from_fn(move || {
        let is_number = rest.chars().next()?.is_ascii_digit();
        let part;
        (part, rest) =
            rest.split_at(rest.find(|letter: char| letter.is_ascii_digit() != is_number).unwrap_or(rest.len()));
        let digits = || &part[(part.len() - part.trim_start_matches('0').len()).min(part.len() - 1)..];
        Some(if is_number { (digits().len(), digits()) } else { (usize::MAX, part) })
    })
}
