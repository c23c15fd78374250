//! The limits on input, which keep a broken or hostile file from using up memory or disk. A test holds `docs/limits.md` to them.

pub(crate) const ZIP_DEPTH: usize = 4;
/// The files of a zip count together with those of the zips inside it, for this limit and for its expansion.
pub(crate) const ZIP_FILES: u64 = 200_000;
/// A zip may unpack to this many times its size, or to [`UNPACKED_FLOOR_BYTES`] if that is more.
pub(crate) const ZIP_EXPANSION: u64 = 200;
pub(crate) const UNPACKED_FLOOR_BYTES: u64 = 256 << 20;
/// For a file that a reader must hold whole.
pub(crate) const IN_MEMORY_BYTES: u64 = 2 << 30;
/// A ledger never gives up a document's bytes, and every office gets a copy of them.
pub(crate) const DOCUMENT_BYTES: u64 = 2 << 30;

pub(crate) const XML_DEPTH: usize = 100;
pub(crate) const XML_ATTRIBUTES: usize = 256;
pub(crate) const XML_TEXT_BYTES: usize = 256 << 20;

pub(crate) const ROW_BYTES: usize = 128 << 20;
/// As many as a spreadsheet has columns.
pub(crate) const ROW_CELLS: usize = 16_384;
/// The blank cells between filled ones count too.
pub(crate) const SHEET_CELLS: u64 = 200_000_000;
/// The text of all cells, in which a workbook can repeat one long string any number of times.
pub(crate) const SHEET_TEXT_BYTES: u64 = 4 << 30;

/// SQLite allows 2,000 columns in a table.
pub(crate) const LAYER_COLUMNS: usize = 1900;
/// SQLite holds a thousand million bytes in one value.
pub(crate) const PACKED_BYTES: usize = 900 << 20;
pub(crate) const COLLECTION_DEPTH: usize = 16;

/// All Japan lies within this distance of every zone's origin.
pub(crate) const ZONE_REACH_M: f64 = 3_500_000.0;
/// No system on earth has coordinates this large.
pub(crate) const LOCAL_REACH_M: f64 = 1e10;
/// No distance, coordinate or height of a road comes near this, and sums of such numbers stay exact enough.
pub(crate) const DESIGN_NUMBER: f64 = 1e9;
pub(crate) const ROUTE_LENGTH_M: f64 = 5e6;
pub(crate) const ROUTE_VERTICES: usize = 2_000_000;
pub(crate) const CURVE_VERTICES: usize = 1_000_000;

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_manual_states_these_limits() {
        let rows: [(&str, &[u64]); 11] = [
            ("Zips and workbooks", &[ZIP_DEPTH as u64, ZIP_FILES, ZIP_EXPANSION, UNPACKED_FLOOR_BYTES >> 20]),
            ("A file that is read whole, such as a drawing", &[IN_MEMORY_BYTES >> 30]),
            ("A document that is attached", &[DOCUMENT_BYTES >> 30]),
            ("XML", &[XML_DEPTH as u64, XML_ATTRIBUTES as u64, XML_TEXT_BYTES as u64 >> 20]),
            ("A row of a table", &[ROW_BYTES as u64 >> 20, ROW_CELLS as u64]),
            ("A sheet of a workbook", &[SHEET_CELLS, SHEET_TEXT_BYTES >> 30]),
            ("A layer", &[LAYER_COLUMNS as u64]),
            ("A feature", &[PACKED_BYTES as u64 >> 20, COLLECTION_DEPTH as u64]),
            ("A coordinate", &[ZONE_REACH_M, LOCAL_REACH_M, DESIGN_NUMBER].map(|metres| metres as u64 / 1000)),
            ("A route", &[ROUTE_LENGTH_M as u64 / 1000, ROUTE_VERTICES as u64]),
            ("A curve in a GeoPackage", &[CURVE_VERTICES as u64]),
        ];
        let numbers = |text: &str| -> Vec<u64> {
            text.replace(',', "").split(|c: char| !c.is_ascii_digit()).filter_map(|word| word.parse().ok()).collect()
        };
        let manual = include_str!("../../docs/limits.md").lines();
        let stated = manual.filter_map(|line| line.strip_prefix("| ")?.split_once(" | ")).skip(1);
        let stated: Vec<_> = stated.map(|(input, limit)| (input, numbers(limit))).collect();
        assert_eq!(stated, rows.map(|(input, limits)| (input, limits.to_vec())));
    }
}
