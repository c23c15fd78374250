//! The columns that our own tables add to a layer's, by which such a table is known when it comes back.

use super::Row;
use crate::formats::gis::{self, CLASS};
use crate::formats::{ExportStamp, STAMP_NAME};
use crate::model::Uid;

pub(crate) const CRS: &str = "crs";
pub(crate) const WKT: &str = "WKT";
/// A workbook has these in place of [`WKT`] for a layer of points, since people can edit numbers.
pub(crate) const POINT: [&str; 3] = ["north", "east", "z"];
/// The headings that a table with a column of WKT needs, beside those that no column can have.
pub(crate) const RESERVED: [&str; 4] = [CLASS, CRS, WKT, STAMP_NAME];
pub(crate) const RESERVED_WITH_POINT: [&str; 7] = [CLASS, CRS, WKT, STAMP_NAME, POINT[0], POINT[1], POINT[2]];

/// What the headings of one of our tables say.
pub(super) struct OwnColumns {
    /// One layer that QGIS saved has our uids too, but no class.
    pub class: Option<usize>,
    pub has_wkt: bool,
    /// Whether only text is quoted, which no longer holds once a program has saved the file with every cell quoted.
    pub quotes_mark_text: bool,
}

impl OwnColumns {
    /// Returns `None` unless `headings` has a uid or a stamp below it.
    pub fn find(headings: &Row, below: &[Row]) -> Option<Self> {
        let any_below = |name: &str, test: &dyn Fn(&str) -> bool| {
            let column = headings.words().position(|heading| heading == name);
            column.is_some_and(|column| below.iter().any(|row| test(row.word(column))))
        };
        let is_ours = any_below("uid", &|text| Uid::parse(text).is_some())
            || any_below(STAMP_NAME, &|text| ExportStamp::parse(text).is_some());
        let class = gis::class_field(headings.words());
        is_ours.then(|| Self {
            class,
            has_wkt: headings.words().any(|heading| heading == WKT),
            quotes_mark_text: class.is_some_and(|class| !headings.cell(class).is_quoted),
        })
    }

    /// The column of the layer that a heading stands for.
    pub fn column_of<'a>(&self, heading: &'a str) -> &'a str {
        match (self.class, self.has_wkt) {
            (None, _) => heading,
            (_, true) => gis::column_of(heading, &RESERVED),
            (_, false) => gis::column_of(heading, &RESERVED_WITH_POINT),
        }
    }
}
