//! This module reads calendar dates as people write them, in the Western calendar or by Japanese era. A date keeps the
//! precision that it was written with, since old ledgers often know only the year. The ledger stores it as ISO 8601
//! text.

use std::fmt;

use chrono::{DateTime, Datelike, Days, FixedOffset, NaiveDate};

use crate::message::Argument;
use crate::model::names::half_width;

/// Each era's names, and the year before its first.
const ERAS: [(&[&str], i32); 6] = [
    (&["西暦"], 0),
    (&["明治", "明", "㍾", "M"], 1867),
    (&["大正", "大", "㍽", "T"], 1911),
    (&["昭和", "昭", "㍼", "S"], 1925),
    (&["平成", "平", "㍻", "H"], 1988),
    (&["令和", "令", "㋿", "R"], 2018),
];

const JAPAN_OFFSET_S: i32 = 9 * 3600;

/// A year, a month or a day. It prints as `1994`, `1994-03` or `1994-03-31`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Date {
    pub year: i32,
    pub month: Option<u32>,
    pub day: Option<u32>,
}

impl Date {
    /// Reads `2024-04-01`, `2024/4/1`, `2024 4`, `20240401`, `R6.4.1`, `H310401` and `令和元年5月1日`. A month or day of
    /// zero is unknown. A time of day is ignored, but an instant with a time zone gives its day in Japan.
    ///
    /// Two-digit years and years that come last are ambiguous, and give `None`.
    pub fn parse(text: &str) -> Option<Self> {
        let plain = half_width(text).to_uppercase().replace('元', "1");
        if let Some(instant) = instant(&plain) {
            return Some(instant.with_timezone(&FixedOffset::east_opt(JAPAN_OFFSET_S)?).date_naive().into());
        }
        let is_weekday =
            |rest: &str| rest.starts_with(['月', '火', '水', '木', '金', '土', '日']) && rest.ends_with(')');
        let plain = plain.split_once('(').filter(|(_, rest)| is_weekday(rest)).map_or(&*plain, |(date, _)| date);
        let (rest, era) = ERAS
            .iter()
            .find_map(|(names, era)| Some((names.iter().find_map(|name| plain.strip_prefix(name))?, *era)))
            .unwrap_or((plain, 0));
        let rest = match rest.find(':') {
            Some(colon) => &rest[..rest[..colon].rfind(['T', ' '])?],
            None => rest,
        };
        let mut words: Vec<&str> =
            rest.split([' ', '-', '/', '.', '年', '月', '日']).filter(|word| !word.is_empty()).collect();
        if !words.iter().all(|word| word.bytes().all(|byte| byte.is_ascii_digit())) {
            return None;
        }
        if let [digits] = words[..]
            && digits.len() == if era == 0 { 8 } else { 6 }
        {
            let (year, rest) = digits.split_at(digits.len() - 4);
            words = vec![year, &rest[..2], &rest[2..]];
        }
        while words.len() > 1 && words.last().is_some_and(|word| ["0", "00"].contains(word)) {
            words.pop();
        }
        let year_digits = if era == 0 { 4..=4 } else { 1..=2 };
        if words.len() > 3 || !year_digits.contains(&words.first()?.len()) {
            return None;
        }
        let number = |index: usize| words.get(index).map(|word| word.parse::<u32>()).transpose().ok();
        let year = number(0)?.filter(|year| *year > 0)? as i32;
        let date = Self { year: era + year, month: number(1)?, day: number(2)? };
        NaiveDate::from_ymd_opt(date.year, date.month.unwrap_or(1), date.day.unwrap_or(1)).map(|_| date)
    }

    /// The day of a spreadsheet's serial number, from March 1900 on. Before that, Excel counts a leap day that never was.
    pub fn from_serial(serial: f64) -> Option<Self> {
        let days = (61.0..2_958_466.0).contains(&serial).then_some(serial as u64)?;
        NaiveDate::from_ymd_opt(1899, 12, 30)?.checked_add_days(Days::new(days)).map(Self::from)
    }

    pub fn first_day(self) -> NaiveDate {
        NaiveDate::from_ymd_opt(self.year, self.month.unwrap_or(1), self.day.unwrap_or(1)).unwrap_or_default()
    }

    pub fn last_day(self) -> NaiveDate {
        let mut days = self.day.map_or(28..=31, |day| day..=day).rev();
        days.find_map(|day| NaiveDate::from_ymd_opt(self.year, self.month.unwrap_or(12), day)).unwrap_or_default()
    }
}

/// Today, by this computer's clock.
pub(crate) fn today() -> NaiveDate {
    chrono::Local::now().date_naive()
}

/// Reads a date and time that states its time zone, as ISO 8601 or GDAL writes it.
fn instant(plain: &str) -> Option<DateTime<FixedOffset>> {
    let text = plain.contains(':').then(|| plain.replace('/', "-").replacen(' ', "T", 1))?;
    ["%Y-%m-%dT%H:%M:%S%.f%#z", "%Y-%m-%dT%H:%M%#z"].iter().find_map(|form| DateTime::parse_from_str(&text, form).ok())
}

impl From<NaiveDate> for Date {
    fn from(day: NaiveDate) -> Self {
        Self { year: day.year(), month: Some(day.month()), day: Some(day.day()) }
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04}", self.year)?;
        self.month.iter().chain(&self.day).try_for_each(|part| write!(f, "-{part:02}"))
    }
}

impl From<Date> for Argument {
    fn from(date: Date) -> Self {
        Self::Text(date.to_string())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn dates_are_read_as_people_write_them() {
        for text in [
            "2024-04-01",
            "2024/4/1",
            "2024 4 1",
            "20240401",
            "R6.4.1",
            "r06/04/01",
            "令和６年４月１日",
            "2024/4/1 0:00",
            "2024-04-01T09:00:00Z",
            "2024-03-31T15:00:00.000Z",
            "2024/04/01 00:00:00+09",
            "R060401",
            "2024年4月1日（月）",
        ] {
            assert_eq!(Date::parse(text).unwrap().to_string(), "2024-04-01", "{text}");
        }
        for (text, iso) in [("1994", "1994"), ("1994 03", "1994-03"), ("平成元年", "1989"), ("昭和47年12月", "1972-12")]
        {
            assert_eq!(Date::parse(text).unwrap().to_string(), iso);
        }
        for (text, iso) in [("R元.5.1", "2019-05-01"), ("19850000", "1985"), ("1985/4/0", "1985-04")] {
            assert_eq!(Date::parse(text).unwrap().to_string(), iso);
        }
        assert_eq!(Date::from_serial(43556.75).unwrap().to_string(), "2019-04-01");
        assert_eq!(Date::parse("2024-02").unwrap().last_day().to_string(), "2024-02-29");
    }

    #[test]
    fn ambiguous_and_impossible_dates_are_refused() {
        for text in ["", "24/4/1", "01/02/2024", "2023-02-29", "2024-13", "R0.1.1", "soon", "12:30"] {
            assert_eq!(Date::parse(text), None, "{text}");
        }
    }
}
