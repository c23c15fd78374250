//! The stamp by which an export says where it came from. When the file is imported again, the stamp finds the version that it
//! was written from, and only what was edited since is applied.

use std::fmt;
use std::io::{self, Read, Seek, SeekFrom, Write};

use super::source::Source;
use crate::message::Result;

/// The name of the column, member or attribute that holds the stamp.
pub(crate) const STAMP_NAME: &str = "roadledger_export";
/// An XML file has the stamp in a comment that starts within this many bytes of its end.
const XML_TAIL_BYTES: u64 = 1024;

/// How many hexadecimal digits of an identity or an id a stamp keeps. They are repeated in every row of a CSV.
const DIGITS: usize = 12;

/// Written as `rl1-LEDGER-VERSION-FEATURES`, which no spreadsheet takes for a number or a date.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ExportStamp {
    /// The start of the identity that all copies of a ledger share.
    pub ledger: String,
    /// The start of the version's id.
    pub version: String,
    /// How many features the file holds.
    pub features: u64,
}

impl ExportStamp {
    /// A writer fills in the number of features.
    pub fn new(identity: &str, version_id: &str) -> Self {
        let start = |id: &str| id.chars().take(DIGITS).collect();
        Self { ledger: start(identity), version: start(version_id), features: 0 }
    }

    pub fn for_features(&self, features: u64) -> Self {
        Self { features, ..self.clone() }
    }

    /// Writes the stamp after the root element, where no schema can object to it.
    pub fn write_xml_comment(&self, out: &mut impl Write) -> io::Result<()> {
        writeln!(out, "<!-- {STAMP_NAME} {self} -->")
    }

    /// Finds what [`Self::write_xml_comment`] wrote, also in a file that an editor has saved as UTF-16.
    pub fn from_xml_comment(source: &Source) -> Result<Option<Self>> {
        let (mut file, mut tail) = (source.open()?, Vec::new());
        file.seek(SeekFrom::Start(source.size().saturating_sub(XML_TAIL_BYTES)))
            .and_then(|_| file.read_to_end(&mut tail))
            .map_err(|error| source.unreadable(error))?;
        tail.retain(|byte| *byte != 0);
        let tail = String::from_utf8_lossy(&tail);
        Ok(tail.split_whitespace().skip_while(|word| *word != STAMP_NAME).nth(1).and_then(Self::parse))
    }

    /// Returns `None` for any other text.
    pub fn parse(text: &str) -> Option<Self> {
        let [ledger, version, features] =
            text.trim().strip_prefix("rl1-")?.split('-').collect::<Vec<_>>().try_into().ok()?;
        let is_id = |id: &str| id.len() == DIGITS && id.bytes().all(|digit| digit.is_ascii_hexdigit());
        let features = features.parse().ok().filter(|_| is_id(ledger) && is_id(version))?;
        Some(Self { ledger: ledger.to_owned(), version: version.to_owned(), features })
    }
}

impl fmt::Display for ExportStamp {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "rl1-{}-{}-{}", self.ledger, self.version, self.features)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_stamp_reads_back_and_other_text_does_not() {
        let stamp = ExportStamp { features: 4, ..ExportStamp::new(&"ab".repeat(16), &"01".repeat(32)) };
        assert_eq!(stamp.to_string(), "rl1-abababababab-010101010101-4");
        assert_eq!(ExportStamp::parse(&stamp.to_string()), Some(stamp));
        assert_eq!(["", "rl1-ab-01-4", "rl1-abababababab-010101010101"].map(ExportStamp::parse), [None, None, None]);
    }
}
