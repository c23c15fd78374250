//! Writes findings as text for the screen, and as the CSV record that goes with a delivery. The record's headings and
//! codes never change, and its `japanese` column is always Japanese. Only its messages follow the caller's language.

use std::collections::BTreeMap;
use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

use super::finding::{Finding, Severity};
use crate::formats::table::guarded;
use crate::message::{Argument, Language, Message};

const HEADINGS: [&str; 9] = ["severity", "rule", "japanese", "file", "line", "figure", "north", "east", "message"];
/// In cells of a terminal, of which a Japanese character takes two.
const SEVERITY_WIDTH: usize = 8;

/// Lists the findings file by file. A message is too long for a column, so each has a line of its own below its place.
pub(crate) fn write_text(findings: &[Finding], language: Language, out: &mut dyn Write) -> io::Result<()> {
    // Users' files can hold control characters, which a terminal would act on.
    let mut line = |text: &str| writeln!(out, "{}", text.replace(char::is_control, " "));
    for file in findings.chunk_by(|a, b| a.file == b.file) {
        file[0].file.iter().try_for_each(|name| line(name))?;
        for finding in file {
            let severity = match finding.severity {
                Severity::Error => message!("check-severity-error").text(language),
                Severity::Warning => message!("check-severity-warning").text(language),
            };
            let padding = " ".repeat(SEVERITY_WIDTH.saturating_sub(severity.width()));
            let head = format!("  {severity}{padding} {:<20} {}", finding.rule.name, place(finding).text(language));
            line(head.trim_end())?;
            line(&format!("           {}", finding.message.text(language)))?;
        }
        line("")?;
    }
    Ok(())
}

/// As [`write_text`], but of a long list only the first findings of each rule, and then how many each rule has.
pub(crate) fn write_summary(findings: &[Finding], language: Language, out: &mut dyn Write) -> io::Result<()> {
    const SHORT_LIST: usize = 40;
    const SHOWN_OF_EACH: usize = 3;
    let mut counts: BTreeMap<&str, (&Message, usize)> = BTreeMap::new();
    let is_shown = |finding: &&'_ Finding| {
        let (_, count) = counts.entry(finding.rule.name).or_insert((&finding.rule.title, 0));
        *count += 1;
        *count <= SHOWN_OF_EACH || findings.len() <= SHORT_LIST
    };
    let shown: Vec<Finding> = findings.iter().filter(is_shown).cloned().collect();
    write_text(&shown, language, out)?;
    if shown.len() < findings.len() {
        for (name, (title, count)) in counts {
            writeln!(out, "{count:>9}  {name:<20} {}", title.text(language))?;
        }
        writeln!(out, "\n{}", message!("check-summed-up", count = SHOWN_OF_EACH).text(language))?;
    }
    Ok(())
}

fn place(finding: &Finding) -> Argument {
    let parts = [
        finding.line.map(|line| message!("check-place-line", line = line)),
        finding.figure.as_ref().map(|figure| message!("check-place-figure", figure = figure)),
        finding.north_east().map(|[north, east]| message!("check-place-position", north = north, east = east)),
    ];
    Argument::list(parts.into_iter().flatten())
}

/// Writes the record. It starts with a byte order mark, without which Excel garbles Japanese.
pub(crate) fn write_csv(findings: &[Finding], language: Language, out: &mut dyn Write) -> io::Result<()> {
    out.write_all("\u{feff}".as_bytes())?;
    let mut table = csv::WriterBuilder::new().terminator(csv::Terminator::CRLF).from_writer(out);
    table.write_record(HEADINGS)?;
    for finding in findings {
        let text = |text: Option<&str>| guarded(text.unwrap_or_default()).into_owned();
        let [north, east] = finding.north_east().map(|both| both.map(|number| number.to_string())).unwrap_or_default();
        table.write_record([
            finding.severity.name().to_owned(),
            finding.rule.name.to_owned(),
            finding.rule.title.text(Language::Japanese),
            text(finding.file.as_deref()),
            finding.line.map(|line| line.to_string()).unwrap_or_default(),
            text(finding.figure.as_deref()),
            north,
            east,
            text(Some(&finding.message.text(language))),
        ])?;
    }
    table.flush()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::check::rules::OVERLAP;
    use crate::model::Position;

    #[test]
    fn the_record_keeps_text_as_text_and_numbers_as_numbers() {
        let position = Some(Position::east_north(-12.000_04, -0.000_1));
        let message = message!("check-place-figure", figure = "a, \"b\"");
        let finding = Finding { figure: Some("=1+1".into()), position, ..Finding::new(&OVERLAP, message) };
        let mut bytes = Vec::new();
        write_csv(&[finding], Language::English, &mut bytes).unwrap();
        let text = String::from_utf8(bytes).unwrap();
        assert!(text.starts_with("\u{feff}severity,"));
        assert_eq!(text.lines().nth(1), Some(r#"error,overlap,道路面の重なり,,,'=1+1,0,-12,"figure a, ""b""""#));
    }
}
