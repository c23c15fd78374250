//! This module reads calendar dates as people write them, in the Western calendar or by Japanese era. A date keeps the
//! precision that it was written with, since old ledgers often know only the year. The ledger stores it as ISO 8601
//! text.

use std::fmt;

use chrono::NaiveDate;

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

/// A year, a month or a day. It prints as `1994`, `1994-03` or `1994-03-31`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Date {
    pub year: i32,
    pub month: Option<u32>,
    pub day: Option<u32>,
}

impl Date {
    /// Reads `2024-04-01`, `2024/4/1`, `2024 4`, `20240401`, `R6.4.1` and `令和6年4月1日`. A time of day is ignored.
    /// Two-digit years and years that come last are ambiguous, and give `None`.
    pub fn parse(text: &str) -> Option<Self> {
        let plain = half_width(text).to_uppercase().replace("元年", "1年");
        let (rest, era) = ERAS
            .iter()
            .find_map(|(names, era)| Some((names.iter().find_map(|name| plain.strip_prefix(name))?, *era)))
            .unwrap_or((&plain, 0));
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
            && digits.len() == 8
        {
            words = vec![&digits[..4], &digits[4..6], &digits[6..]];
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

    pub fn first_day(self) -> NaiveDate {
        NaiveDate::from_ymd_opt(self.year, self.month.unwrap_or(1), self.day.unwrap_or(1)).unwrap_or_default()
    }

    pub fn last_day(self) -> NaiveDate {
        let mut days = self.day.map_or(28..=31, |day| day..=day).rev();
        days.find_map(|day| NaiveDate::from_ymd_opt(self.year, self.month.unwrap_or(12), day)).unwrap_or_default()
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
        ] {
            assert_eq!(Date::parse(text).unwrap().to_string(), "2024-04-01", "{text}");
        }
        for (text, iso) in [("1994", "1994"), ("1994 03", "1994-03"), ("平成元年", "1989"), ("昭和47年12月", "1972-12")]
        {
            assert_eq!(Date::parse(text).unwrap().to_string(), iso);
        }
        assert_eq!(Date::parse("2024-02").unwrap().last_day().to_string(), "2024-02-29");
    }

    #[test]
    fn ambiguous_and_impossible_dates_are_refused() {
        for text in ["", "24/4/1", "01/02/2024", "2023-02-29", "2024-13", "R0.1.1", "soon", "12:30"] {
            assert_eq!(Date::parse(text), None, "{text}");
        }
    }
}
