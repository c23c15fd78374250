//! The syntax of SFC, without its meaning. Each record stands between a `/*SXF` line and an `SXF*/` line, and has a
//! name and a list of quoted values. The text must have been decoded already, since in CP932 the second byte of a
//! character can be a backslash.

use std::borrow::Cow;

use crate::formats::sxf::drawing::plane::Xy;
use crate::formats::sxf::step::{cut_short, number};
use crate::message::{Error, Result};

/// Calls `visit` with each record, its lines joined, and the line that it starts on.
pub(super) fn each_record(text: &str, mut visit: impl FnMut(&str, u32) -> Result<()>) -> Result<()> {
    let mut record = String::new();
    let (mut start, mut number) = (None, 0u32);
    for line in text.split('\n').flat_map(|line| line.trim_end_matches('\r').split('\r')).map(str::trim_ascii) {
        number = number.saturating_add(1);
        let is_marker = |marker: Option<&str>| {
            marker.is_some_and(|version| version.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.'))
        };
        let opens = is_marker(line.strip_prefix("/*SXF"));
        match start {
            None if opens => start = Some(number + 1),
            None if line.starts_with("END-ISO-10303-21") => return Ok(()),
            None if line.starts_with('#') || line.starts_with("/*SXF") => {
                return Err(Error::input(message!("sxf-record-outside-markers")).at_line(number));
            }
            None => {}
            Some(line) if opens => return Err(Error::input(message!("sxf-record-not-closed")).at_line(line)),
            Some(first) if is_marker(line.strip_prefix("SXF").and_then(|rest| rest.strip_suffix("*/"))) => {
                visit(&record, first)?;
                record.clear();
                start = None;
            }
            Some(_) => record.push_str(line),
        }
    }
    Err(cut_short(start.unwrap_or(number).min(number)))
}

/// The values of one record, taken in turn.
pub(super) struct Record<'a> {
    /// The record's name, without `_feature`.
    pub name: &'a str,
    rest: &'a str,
}

impl<'a> Record<'a> {
    pub fn parse(text: &'a str) -> Result<Self> {
        let call = text.split_once('=').and_then(|(_, call)| call.trim_end_matches([';', ' ']).strip_suffix(')'));
        let (name, rest) =
            call.and_then(|call| call.split_once('(')).ok_or_else(|| Error::input(message!("sxf-not-a-record")))?;
        Ok(Self { name: name.trim().trim_end_matches("_feature"), rest })
    }

    /// The values inside a quoted list, as if they were a record's.
    pub fn nested(&mut self) -> Result<Self> {
        let rest = self.raw()?.0.trim().trim_start_matches('(').trim_end_matches(')');
        Ok(Self { name: self.name, rest })
    }

    /// The next value without its quotes, and the quotes that it had.
    fn raw(&mut self) -> Result<(&'a str, &'static str)> {
        let rest = self.rest.trim_start();
        if rest.is_empty() {
            return Err(Error::input(message!("sxf-too-few-values")));
        }
        let quote = ["\\'", "'", ""].into_iter().find(|quote| rest.starts_with(quote)).unwrap_or_default();
        let inside = &rest[quote.len()..];
        // Quotes inside text are not escaped, so only one that a comma follows ends it.
        let ending = |at: usize| {
            let after = inside[at + quote.len()..].trim_start();
            (if after.is_empty() { Some(after) } else { after.strip_prefix(',') }).map(|after| (&inside[..at], after))
        };
        let found = match quote {
            "" => inside.split_once(',').or(Some((inside, ""))),
            _ => inside.match_indices(quote).find_map(|(at, _)| ending(at)),
        };
        let (value, after) = found.ok_or_else(|| Error::input(message!("sxf-quote-not-closed")))?;
        self.rest = after;
        Ok((value, quote))
    }

    pub fn text(&mut self) -> Result<Cow<'a, str>> {
        Ok(match self.raw()? {
            (text, "'") if text.contains("''") => text.replace("''", "'").into(),
            (text, "\\'") if text.contains("\\\\") => text.replace("\\\\", "\\").into(),
            (text, _) => text.into(),
        })
    }

    pub fn name_text(&mut self) -> Result<String> {
        Ok(self.text()?.trim().to_owned())
    }

    pub fn number(&mut self) -> Result<f64> {
        number(self.raw()?.0.as_bytes())
    }

    /// A code or a count. A negative one means none, as 0 does.
    pub fn code(&mut self) -> Result<usize> {
        Ok(self.number()? as usize)
    }

    pub fn flag(&mut self) -> Result<bool> {
        Ok(self.code()? != 0)
    }

    pub fn xy(&mut self) -> Result<Xy> {
        Ok(Xy::new(self.number()?, self.number()?))
    }

    pub fn skip(&mut self, count: usize) -> Result<()> {
        (0..count).try_for_each(|_| self.raw().map(drop))
    }

    /// A list that must have the length that the record has stated.
    pub fn numbers(&mut self, count: usize) -> Result<Vec<f64>> {
        let list = self.nested()?.rest.trim();
        let numbers = list.split_terminator(',').map(|text| number(text.as_bytes())).collect::<Result<Vec<_>>>()?;
        if numbers.len() == count {
            Ok(numbers)
        } else {
            Err(Error::input(message!("sxf-wrong-list-length", stated = count, listed = numbers.len())))
        }
    }

    /// A count, every x, then every y.
    pub fn points(&mut self) -> Result<Vec<Xy>> {
        let count = self.code()?;
        Ok(self.numbers(count)?.into_iter().zip(self.numbers(count)?).map(|(x, y)| Xy::new(x, y)).collect())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_may_hold_quotes_brackets_and_either_kind_of_backslash() {
        let mut record = Record::parse(r"#10 = x_feature(\'a', b)\' , \'C:\\d\e\\','it''s','2.5')").unwrap();
        let texts = [(); 3].map(|()| record.text().unwrap().into_owned());
        assert_eq!(texts, ["a', b)", r"C:\d\e\", "it's"]);
        assert_eq!((record.name, record.number().unwrap()), ("x", 2.5));
        assert!(record.number().is_err());
    }

    #[test]
    fn wrapped_records_are_joined_whatever_the_line_ends() {
        for end in ["\n", "\r\n", "\r"] {
            let text = ["DATA;", "/*SXF3.1", "#10 = a('1',", "  '2')", "SXF3.1*/", "END-ISO-10303-21;"].join(end);
            let mut found = Vec::new();
            each_record(&text, |record, line| {
                found.push((record.to_owned(), line));
                Ok(())
            })
            .unwrap();
            assert_eq!(found, [("#10 = a('1','2')".to_owned(), 3)]);
        }
    }
}
