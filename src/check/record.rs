//! Findings as rows: for JSON, and as the CSV record that goes with a delivery.

use std::io::{self, Write};

use serde::Serialize;

use super::finding::{Finding, Severity};
use crate::formats::csv::guarded;
use crate::message::Language;

const HEADINGS: [&str; 9] = ["severity", "rule", "japanese", "file", "line", "figure", "north", "east", "message"];

#[derive(Serialize)]
pub(crate) struct Row<'a> {
    rule: &'static str,
    severity: Severity,
    message: String,
    file: Option<&'a str>,
    line: Option<u64>,
    figure: Option<&'a str>,
    north: Option<f64>,
    east: Option<f64>,
}

impl<'a> From<&'a Finding> for Row<'a> {
    fn from(finding: &'a Finding) -> Self {
        let [north, east] = north_east(finding).map_or([None; 2], |both| both.map(Some));
        let Finding { rule, severity, message, file, figure, line, .. } = finding;
        Self {
            rule: rule.name,
            severity: *severity,
            message: message.text(Language::English),
            file: file.as_deref(),
            line: *line,
            figure: figure.as_deref(),
            north,
            east,
        }
    }
}

/// The position to about a millimetre, whether it is in metres or in degrees.
pub(crate) fn north_east(finding: &Finding) -> Option<[f64; 2]> {
    let position = finding.position.filter(|at| at.north.is_finite() && at.east.is_finite())?;
    let may_be_degrees = (20.0..46.0).contains(&position.north) && (122.0..154.0).contains(&position.east);
    let scale = if may_be_degrees { 1e8 } else { 1e3 };
    Some([position.north, position.east].map(|number| (number * scale).round() / scale + 0.0))
}

/// It starts with a byte order mark, without which Excel garbles Japanese.
pub(crate) fn write_csv(findings: &[Finding], out: &mut dyn Write) -> io::Result<()> {
    out.write_all("\u{feff}".as_bytes())?;
    let mut table = csv::WriterBuilder::new().terminator(csv::Terminator::CRLF).from_writer(out);
    table.write_record(HEADINGS)?;
    for finding in findings {
        let row = Row::from(finding);
        let text = |text: Option<&str>| guarded(text.unwrap_or_default()).into_owned();
        let number = |number: Option<f64>| number.map(|number| number.to_string()).unwrap_or_default();
        table.write_record([
            row.severity.name().to_owned(),
            row.rule.to_owned(),
            finding.rule.title.text(Language::Japanese),
            text(row.file),
            row.line.map(|line| line.to_string()).unwrap_or_default(),
            text(row.figure),
            number(row.north),
            number(row.east),
            text(Some(&row.message)),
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
        let finding = Finding { figure: Some("=1+1".into()), position, ..Finding::new(&OVERLAP, "a, \"b\"") };
        let mut bytes = Vec::new();
        write_csv(&[finding], &mut bytes).unwrap();
        let text = String::from_utf8(bytes).unwrap();
        assert!(text.starts_with("\u{feff}severity,"));
        assert_eq!(text.lines().nth(1), Some(r#"error,overlap,道路面の重なり,,,'=1+1,0,-12,"a, ""b""""#));
    }
}
