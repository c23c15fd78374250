//! Reads a CSV file as features, one for each row.
//!
//! The first pass finds the type of each column and the coordinate system, which only the whole file can tell, and the
//! second gives the features. Our own exports are told by their uids, and come back with their classes and types.

mod dialect;
mod records;

use std::collections::BTreeMap;
use std::io::Read;

use self::records::Records;
use super::{CRS, RESERVED};
use crate::formats::gis::{self, FieldMapping, Provenance, class_for, crs};
use crate::formats::io::text;
use crate::formats::table::cells::{self, CellFormat};
use crate::formats::table::headings::{self, Axes, GeometryColumns, HeadingRow};
use crate::formats::table::{Row, position};
use crate::formats::{ExportStamp, ReadOptions, STAMP_NAME, Sink, Source};
use crate::message::{Error, Result, Warnings};
use crate::model::geometry::wkt;
use crate::model::{Bounds, ColumnType, Geometry, StatedCrs, Uid};
use crate::road::catalogue::Catalogue;

/// Headings are looked for this far into a file, since one row of WKT can be long.
const SEARCH_LENGTH: u64 = 1 << 20;
/// A row that starts with one of these holds sums, and is no feature.
const TOTALS: [&str; 5] = ["合計", "小計", "総計", "計", "total"];

pub(crate) fn recognise(source: &Source, head: &str) -> bool {
    let is_usable = |(_, headings): (u8, HeadingRow)| {
        !matches!(headings.geometry, GeometryColumns::Point { axes: Axes::Ambiguous, .. })
            && (headings.is_confirmed || ["csv", "tsv"].contains(&&*source.extension()))
    };
    !head.contains('\0') && !head.trim_start().starts_with(['<', '{']) && dialect::detect(head).is_some_and(is_usable)
}

pub(crate) fn read(source: &Source, options: &ReadOptions, sink: &mut dyn Sink) -> Result<()> {
    let table = CsvTable::open(source, options.catalogue, sink.warnings())?;
    let mut classes = BTreeMap::new();
    let first_pass = table.first_pass()?;
    let names: Vec<&str> = table.fields.iter().map(|(_, name)| name.as_str()).collect();
    for (class, kinds) in &first_pass.kinds {
        let mut fields =
            FieldMapping::new(class_for(class, options.catalogue), table.cell_format.provenance, options.catalogue);
        fields.add(&names)?;
        fields.declare(kinds.iter().copied(), sink);
        classes.insert(class.as_str(), (fields, kinds));
    }
    let mut system = first_pass.first_system.clone();
    let stated = table.stated_crs(&system, first_pass.extent, sink.warnings())?;
    sink.crs(stated)?;
    table.each_row(|row| {
        if table.is_total(row) {
            sink.warnings().case(message!("table-totals-left-out"), || message!("table-line", line = row.line));
            return Ok(());
        }
        if let Some(own) = table.system_of(row).filter(|own| *own != system) {
            let stated = crs::from_name(&own, sink.warnings())?;
            sink.crs(stated)?;
            system = own;
        }
        let (fields, kinds) = classes
            .get(table.class_of(row))
            .ok_or_else(|| Error::unreadable_because(source.name(), message!("table-changed-while-read")))?;
        table.read_row(row, fields, kinds, sink)
    })
}

struct CsvTable<'a> {
    source: &'a Source,
    delimiter: u8,
    headings: HeadingRow,
    cell_format: CellFormat,
    class_column: Option<usize>,
    crs_column: Option<usize>,
    /// The other columns that hold no geometry, with their headings.
    fields: Vec<(usize, String)>,
}

/// What only the whole file can tell.
#[derive(Default)]
struct FirstPass {
    /// The type of each field in each class, where it has a value.
    kinds: BTreeMap<String, Vec<Option<ColumnType>>>,
    /// The first coordinate system that a row names, or empty.
    first_system: String,
    /// The box around the WKT geometries. It stops growing once the coordinates cannot be degrees.
    extent: Option<Bounds>,
}

impl<'a> CsvTable<'a> {
    fn open(source: &'a Source, catalogue: &Catalogue, warnings: &mut Warnings) -> Result<Self> {
        let mut head = Vec::new();
        text::reader_keeping_line_ends(source)?.take(SEARCH_LENGTH).read_to_end(&mut head)?;
        let (delimiter, headings) = dialect::detect(&String::from_utf8_lossy(&head)).ok_or_else(headings::not_found)?;
        headings.check_axes(warnings)?;
        let decimal_mark = dialect::decimal_mark(delimiter);
        let cell_format = CellFormat { provenance: Provenance::Foreign, decimal_mark, quotes_mark_text: false };
        let mut table =
            Self { source, delimiter, headings, cell_format, class_column: None, crs_column: None, fields: Vec::new() };
        table.find_our_columns()?;
        table.fields = table.other_columns(catalogue);
        Ok(table)
    }

    fn find_our_columns(&mut self) -> Result<()> {
        let headings = &self.headings.row;
        let column = |name: &str| headings.words().position(|heading| heading == name);
        if self.any_cell(column("uid"), |text| Uid::parse(text).is_some())?
            || self.any_cell(column(STAMP_NAME), |text| ExportStamp::parse(text).is_some())?
        {
            self.class_column = gis::class_field(headings.words());
            self.cell_format.provenance = Provenance::Ours;
            // One layer that QGIS saved has our uids too, but no class, and quotes by other rules.
            self.cell_format.quotes_mark_text = self.class_column.is_some_and(|class| !headings.cell(class).is_quoted);
        }
        if self.any_cell(column(CRS), |text| self.class_column.is_some() || text.starts_with("EPSG:"))? {
            self.crs_column = column(CRS);
        }
        Ok(())
    }

    fn other_columns(&self, catalogue: &Catalogue) -> Vec<(usize, String)> {
        // A mile post's latitude and longitude are attributes as well as its place.
        let class = FieldMapping::new(class_for(self.source.stem(), catalogue), self.cell_format.provenance, catalogue);
        let is_field = |(column, heading): &(usize, &str)| {
            (!self.headings.geometry.holds(*column) || class.describes(heading))
                && ![self.class_column, self.crs_column].contains(&Some(*column))
        };
        let name = |heading| match cells::unguarded(heading) {
            heading if self.class_column.is_some() => gis::column_of(heading, &RESERVED).to_owned(),
            heading => heading.replace(['\r', '\n'], ""),
        };
        self.headings
            .row
            .words()
            .enumerate()
            .filter(is_field)
            .map(|(column, heading)| (column, name(heading)))
            .collect()
    }

    /// Visits the rows below the headings, until `visit` returns `false`.
    fn rows_while(&self, mut visit: impl FnMut(&Row) -> Result<bool>) -> Result<()> {
        let mut records = Records::new(text::reader_keeping_line_ends(self.source)?, self.delimiter);
        let (mut row, headings) = (Row::default(), &self.headings.row);
        while records.read(&mut row)? {
            // A printed table repeats its headings on every page.
            let is_data = row.line > headings.line && !row.words().eq(headings.words());
            if is_data && !visit(&row).map_err(|error| error.at_line(row.line))? {
                break;
            }
        }
        Ok(())
    }

    fn each_row(&self, mut visit: impl FnMut(&Row) -> Result<()>) -> Result<()> {
        self.rows_while(|row| visit(row).map(|()| true))
    }

    fn any_cell(&self, column: Option<usize>, test: impl Fn(&str) -> bool) -> Result<bool> {
        let (Some(column), mut found) = (column, false) else { return Ok(false) };
        self.rows_while(|row| {
            found = test(row.word(column));
            Ok(!found)
        })?;
        Ok(found)
    }

    fn is_total(&self, row: &Row) -> bool {
        let first = row.words().find(|word| !word.is_empty()).filter(|word| word.len() < 16).unwrap_or_default();
        self.cell_format.provenance == Provenance::Foreign
            && TOTALS.contains(&&*first.replace([' ', '　'], "").to_lowercase())
    }

    fn class_of<'r>(&'r self, row: &'r Row) -> &'r str {
        let named = self.class_column.map(|column| cells::unguarded(row.word(column)));
        named.filter(|class| !class.is_empty()).unwrap_or(self.source.stem())
    }

    fn system_of(&self, row: &Row) -> Option<String> {
        let in_wkt = match self.headings.geometry {
            GeometryColumns::Wkt(column) => wkt::split_srid(row.word(column)).0.map(|code| format!("EPSG:{code}")),
            GeometryColumns::Point { .. } => None,
        };
        in_wkt.or_else(|| {
            self.crs_column.map(|column| row.word(column)).filter(|name| !name.is_empty()).map(str::to_owned)
        })
    }

    fn first_pass(&self) -> Result<FirstPass> {
        let mut first_pass = FirstPass::default();
        self.each_row(|row| {
            if self.is_total(row) {
                return Ok(());
            }
            self.check_width(row)?;
            let kinds =
                first_pass.kinds.entry(self.class_of(row).to_owned()).or_insert_with(|| vec![None; self.fields.len()]);
            for (kind, (column, _)) in
                kinds.iter_mut().zip(&self.fields).filter(|(kind, _)| **kind != Some(ColumnType::Text))
            {
                *kind = kind.iter().copied().chain(self.cell_format.kind_of(row.cell(*column))).reduce(cells::joined);
            }
            if first_pass.first_system.is_empty() {
                first_pass.first_system = self.system_of(row).unwrap_or_default();
            }
            let may_be_degrees =
                first_pass.extent.is_none_or(|extent| extent.west > 0.0 && extent.east.max(extent.north) < 180.0);
            if may_be_degrees && matches!(self.headings.geometry, GeometryColumns::Wkt(_)) {
                let bounds = self.geometry(row).ok().flatten().map(|geometry| geometry.bounds());
                first_pass.extent = Bounds::merged(first_pass.extent, bounds);
            }
            Ok(())
        })?;
        Ok(first_pass)
    }

    fn check_width(&self, row: &Row) -> Result<()> {
        let width = self.headings.row.width();
        if row.words().skip(width).any(|word| !word.is_empty()) {
            Err(Error::input(message!("table-too-many-cells", cells = row.width(), count = width))
                .next(message!("table-too-many-cells-next")))
        } else if row.is_unfinished && row.width() < width {
            Err(Error::input(message!("table-cut-short")).next(message!("table-cut-short-next")))
        } else {
            Ok(())
        }
    }

    fn stated_crs(&self, system: &str, extent: Option<Bounds>, warnings: &mut Warnings) -> Result<StatedCrs> {
        match self.headings.geometry {
            _ if !system.is_empty() => crs::from_name(system, warnings),
            GeometryColumns::Point { axes: Axes::Degrees, .. } => Ok(crs::assumed_degrees(warnings)),
            GeometryColumns::Wkt(_) if self.crs_column.is_none() => Ok(crs::from_extent(extent, warnings)),
            _ => Ok(StatedCrs::Unstated),
        }
    }

    fn read_row(
        &self,
        row: &Row,
        fields: &FieldMapping,
        kinds: &[Option<ColumnType>],
        sink: &mut dyn Sink,
    ) -> Result<()> {
        let mut feature = fields.blank();
        for (field, ((column, _), kind)) in self.fields.iter().zip(kinds).enumerate() {
            let kind = fields.fixed_kind(field).or(*kind).unwrap_or(ColumnType::Text);
            fields.put(&mut feature, field, self.cell_format.value(row.cell(*column), kind), sink);
        }
        feature.geometry = self.geometry(row).map_err(|error| error.about(feature.subject()))?;
        if feature.geometry.is_none() && self.cell_format.provenance == Provenance::Foreign {
            sink.warnings().case(message!("table-rows-without-position"), || message!("table-line", line = row.line));
        }
        fields.finish(feature, sink)
    }

    fn geometry(&self, row: &Row) -> Result<Option<Geometry>> {
        position::geometry(row, &self.headings, self.cell_format.decimal_mark)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::gis::testing::{read, shown};

    const POSTS: &str = "名称,X座標,Y座標,距離程,設置日,管理番号,点検日,本数\n\
                         起点,-35000.5,-12000,0,2024-04-01,007,2025-01-31,2\n\
                         終点,-34000,-11000.25,1.5,2024-04-01,12,,3\n";

    fn rows(name: &str, bytes: impl AsRef<[u8]>) -> Vec<String> {
        read(name, bytes).unwrap().features.iter().map(shown).collect()
    }

    #[test]
    fn japanese_x_is_north_and_columns_get_their_types() {
        assert_eq!(
            rows("距離標.csv", POSTS)[0],
            r#"POINT (-12000 -35000.5) name="起点" distance_km=0.0 installed_on="2024-04-01" 管理番号="007" 点検日="2025-01-31" 本数=2"#
        );
    }

    #[test]
    fn a_file_saved_another_way_gives_the_same_features() {
        let quoted: String = POSTS.lines().map(|line| format!("\"{}\"\n", line.replace(',', "\",\""))).collect();
        for text in [
            format!("\u{feff}{}", POSTS.replace('\n', "\r\n")),
            POSTS.replace('\n', "\r"),
            POSTS.replace(',', "\t"),
            format!("sep=;\n{}", POSTS.replace(',', ";").replace('.', ",")),
            format!("\n距離標一覧,,,\n\"令和7年, 道路課\"\n{}\u{1a}", POSTS.replace('\n', "\n,,,\n\n")),
            POSTS.replace(',', " ,　").replace('\n', ",,\n"),
            POSTS
                .replace("X座標", "Ｘ座標（ｍ）")
                .replace("-35000.5", "－３５０００．５")
                .replace("-12000", "\"-12,000\""),
            POSTS
                .replacen("2024-04-01", "R6.4.1", 1)
                .replace("2024-04-01", "令和6年4月1日")
                .replace("2025-01-31", "2025/1/31"),
            POSTS.trim_end().to_owned(),
            format!("{POSTS}合　計,-69000.5,-23000.25,,,,,5本\n"),
            quoted,
        ] {
            assert_eq!(rows("距離標.CSV", &text), rows("距離標.csv", POSTS), "{text}");
        }
        assert_eq!(rows("距離標.txt", encoding_rs::SHIFT_JIS.encode(POSTS).0), rows("距離標.csv", POSTS));
    }

    #[test]
    fn degrees_are_told_by_their_headings_or_their_values() {
        for text in [
            "緯度,経度\n35°30′0″,139.25",
            "X,Y\n139.25,35.5",
            "X,Y\n35.5,139.25",
            "title\n位置\nPOINT (139.25 35.5)",
            "geom\nSRID=6668;POINT(139.25 35.5)\n",
        ] {
            let found = read("a.csv", text).unwrap();
            assert_eq!((found.stated, &*shown(&found.features[0])), (crs::DEGREES, "POINT (139.25 35.5)"), "{text}");
        }
    }

    #[test]
    fn a_bare_x_is_north_only_in_a_surveyors_list() {
        let listed = read("a.csv", "点名,X,Y,H\nT1,1,2,3").unwrap();
        assert_eq!(shown(&listed.features[0]), r#"POINT Z (2 1 3) 点名="T1""#);
        assert!(listed.warnings.lines()[0].contains("X is taken as north"));
        assert!(read("a.csv", "name,X,Y\nT1,1,2").unwrap_err().to_string().contains("ambiguous"));
    }

    #[test]
    fn faults_are_refused_with_their_line() {
        for (text, line, cause) in [
            ("name,north,east\r\n\r\nA,1,2\r\nB,1,two\r\n", 4, "a \"B\": east is \"two\""),
            ("name,north,east\r\"A\rB\",1,2\rC,1,\r", 4, "east is \"\""),
            ("name,north,east\nA,B,1,2\n", 2, "4 cells"),
            ("name,north,east\nA,1,2\n\"B,1,2\nC,1,2\n", 3, "never closed"),
            ("north,east,name\n1,2,A\n1,2", 3, "middle of a row"),
            ("name,WKT\nA,\"POLYGON ((0 0,1 0,1 1,0 1))\"", 2, "a \"A\": a ring does not close"),
        ] {
            let error = read("a.csv", text).unwrap_err();
            assert!(error.line() == Some(line) && error.to_string().contains(cause), "{error}");
        }
    }
}
