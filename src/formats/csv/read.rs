//! Reads a CSV twice: once for its types and coordinate system, and once for its features.

use std::collections::BTreeMap;
use std::io::Read;

use super::cells::{self, Spelling};
use super::header::{self, Axes, Header, Place};
use super::records::{Record, Records};
use super::{CRS, RESERVED};
use crate::formats::gis::{self, Fields, Origin, class_for, crs};
use crate::formats::io::text;
use crate::formats::{ReadOptions, Sink, Source};
use crate::message::{Error, Result, Warnings};
use crate::model::geometry::wkt;
use crate::model::{Bounds, ColumnType, Geometry, Position, Shape, StatedCrs, Uid};
use crate::road::catalogue::Catalogue;

/// Headings are looked for this far into a file, since one row of WKT can be long.
const SEARCH_LENGTH: u64 = 1 << 20;
/// A row that starts with one of these holds sums, and is no feature.
const TOTALS: [&str; 5] = ["合計", "小計", "総計", "計", "total"];

pub(crate) fn recognise(source: &Source, head: &str) -> bool {
    let is_usable = |header: Header| {
        !matches!(header.place, Place::Point { axes: Axes::Ambiguous, .. })
            && (header.is_borne_out || ["csv", "tsv"].contains(&&*source.extension()))
    };
    !head.contains('\0') && !head.trim_start().starts_with(['<', '{']) && header::find(head).is_ok_and(is_usable)
}

pub(crate) fn read(source: &Source, options: &ReadOptions, sink: &mut dyn Sink) -> Result<()> {
    let table = Table::open(source, options.catalogue, sink.warnings())?;
    let mut classes = BTreeMap::new();
    let survey = table.survey()?;
    let names: Vec<&str> = table.fields.iter().map(|(_, name)| name.as_str()).collect();
    for (class, kinds) in &survey.kinds {
        let mut fields = Fields::new(class_for(class, options.catalogue), table.spelling.origin, options.catalogue);
        fields.add(&names)?;
        fields.declare(kinds.iter().copied(), sink);
        classes.insert(class.as_str(), (fields, kinds));
    }
    let mut system = survey.first_system.clone();
    let stated = table.stated_crs(&system, survey.extent, sink.warnings())?;
    sink.crs(stated)?;
    table.each_row(|row| {
        if table.is_total(row) {
            sink.warnings().case("left out: rows of totals", || format!("line {}", row.line));
            return Ok(());
        }
        if let Some(own) = table.system_of(row).filter(|own| *own != system) {
            let stated = crs::from_name(&own, sink.warnings())?;
            sink.crs(stated)?;
            system = own;
        }
        let (fields, kinds) = classes
            .get(table.class_of(row))
            .ok_or_else(|| Error::unreadable_because(source.name(), "it changed meanwhile".into()))?;
        table.read_row(row, fields, kinds, sink)
    })
}

struct Table<'a> {
    source: &'a Source,
    header: Header,
    spelling: Spelling,
    class_column: Option<usize>,
    crs_column: Option<usize>,
    /// The other columns that hold no geometry, with their headings.
    fields: Vec<(usize, String)>,
}

/// What only the whole file can tell.
#[derive(Default)]
struct Survey {
    /// The type of each field in each class, where it has a value.
    kinds: BTreeMap<String, Vec<Option<ColumnType>>>,
    first_system: String,
    /// Around the WKT, for as long as it could be degrees.
    extent: Option<Bounds>,
}

impl<'a> Table<'a> {
    fn open(source: &'a Source, catalogue: &Catalogue, warnings: &mut Warnings) -> Result<Self> {
        let mut head = Vec::new();
        text::reader_keeping_line_ends(source)?.take(SEARCH_LENGTH).read_to_end(&mut head)?;
        let header = header::find(&String::from_utf8_lossy(&head))?;
        check_axes(&header, warnings)?;
        let spelling = Spelling { origin: Origin::Foreign, delimiter: header.delimiter, quotes_mark_text: false };
        let mut table = Self { source, header, spelling, class_column: None, crs_column: None, fields: Vec::new() };
        table.find_our_columns()?;
        table.fields = table.other_columns(catalogue);
        Ok(table)
    }

    fn find_our_columns(&mut self) -> Result<()> {
        let headings = &self.header.record;
        let column = |name: &str| headings.words().position(|heading| heading == name);
        if self.any_cell(column("uid"), |text| Uid::parse(text).is_some())? {
            self.class_column = gis::class_field(headings.words());
            self.spelling.origin = Origin::Ours;
            // One layer that QGIS saved has our uids too, but no class, and quotes by other rules.
            self.spelling.quotes_mark_text = self.class_column.is_some_and(|class| !headings.cell(class).is_quoted);
        }
        if self.any_cell(column(CRS), |text| self.class_column.is_some() || text.starts_with("EPSG:"))? {
            self.crs_column = column(CRS);
        }
        Ok(())
    }

    fn other_columns(&self, catalogue: &Catalogue) -> Vec<(usize, String)> {
        // A mile post's latitude and longitude are attributes as well as its place.
        let class = Fields::new(class_for(self.source.stem(), catalogue), self.spelling.origin, catalogue);
        let is_field = |(column, heading): &(usize, &str)| {
            (!self.header.place.holds(*column) || class.describes(heading))
                && ![self.class_column, self.crs_column].contains(&Some(*column))
        };
        let name = |heading| match cells::unguarded(heading) {
            heading if self.class_column.is_some() => gis::column_of(heading, &RESERVED).to_owned(),
            heading => heading.replace(['\r', '\n'], ""),
        };
        self.header
            .record
            .words()
            .enumerate()
            .filter(is_field)
            .map(|(column, heading)| (column, name(heading)))
            .collect()
    }

    /// The rows below the headings, as far as `visit` asks for more.
    fn rows_while(&self, mut visit: impl FnMut(&Record) -> Result<bool>) -> Result<()> {
        let mut records = Records::new(text::reader_keeping_line_ends(self.source)?, self.header.delimiter);
        let (mut row, headings) = (Record::default(), &self.header.record);
        while records.read(&mut row)? {
            // A printed table repeats its headings on every page.
            let is_data = row.line > headings.line && !row.words().eq(headings.words());
            if is_data && !visit(&row).map_err(|error| error.at_line(row.line))? {
                break;
            }
        }
        Ok(())
    }

    fn each_row(&self, mut visit: impl FnMut(&Record) -> Result<()>) -> Result<()> {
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

    fn is_total(&self, row: &Record) -> bool {
        let first = row.words().find(|word| !word.is_empty()).filter(|word| word.len() < 16).unwrap_or_default();
        self.spelling.origin == Origin::Foreign && TOTALS.contains(&&*first.replace([' ', '　'], "").to_lowercase())
    }

    fn class_of<'r>(&'r self, row: &'r Record) -> &'r str {
        let named = self.class_column.map(|column| cells::unguarded(row.word(column)));
        named.filter(|class| !class.is_empty()).unwrap_or(self.source.stem())
    }

    fn system_of(&self, row: &Record) -> Option<String> {
        let in_wkt = match self.header.place {
            Place::Wkt(column) => wkt::split_srid(row.word(column)).0.map(|code| format!("EPSG:{code}")),
            Place::Point { .. } => None,
        };
        in_wkt.or_else(|| {
            self.crs_column.map(|column| row.word(column)).filter(|name| !name.is_empty()).map(str::to_owned)
        })
    }

    fn survey(&self) -> Result<Survey> {
        let mut survey = Survey::default();
        self.each_row(|row| {
            if self.is_total(row) {
                return Ok(());
            }
            self.check_width(row)?;
            let kinds =
                survey.kinds.entry(self.class_of(row).to_owned()).or_insert_with(|| vec![None; self.fields.len()]);
            for (kind, (column, _)) in
                kinds.iter_mut().zip(&self.fields).filter(|(kind, _)| **kind != Some(ColumnType::Text))
            {
                *kind = kind.iter().copied().chain(self.spelling.kind_of(row.cell(*column))).reduce(cells::joined);
            }
            if survey.first_system.is_empty() {
                survey.first_system = self.system_of(row).unwrap_or_default();
            }
            let may_be_degrees =
                survey.extent.is_none_or(|extent| extent.west > 0.0 && extent.east.max(extent.north) < 180.0);
            if may_be_degrees && matches!(self.header.place, Place::Wkt(_)) {
                let bounds = self.geometry(row).ok().flatten().map(|geometry| geometry.bounds());
                survey.extent = Bounds::merged(survey.extent, bounds);
            }
            Ok(())
        })?;
        Ok(survey)
    }

    fn check_width(&self, row: &Record) -> Result<()> {
        let width = self.header.record.width();
        if row.words().skip(width).any(|word| !word.is_empty()) {
            Err(Error::input(format!("the row has {} cells, but there are {width} headings", row.width()))
                .next("Put quotation marks around a value that holds the delimiter."))
        } else if row.is_unfinished && row.width() < width {
            Err(Error::input("the file ends in the middle of a row").next("Ask for a whole copy."))
        } else {
            Ok(())
        }
    }

    fn stated_crs(&self, system: &str, extent: Option<Bounds>, warnings: &mut Warnings) -> Result<StatedCrs> {
        match self.header.place {
            _ if !system.is_empty() => crs::from_name(system, warnings),
            Place::Point { axes: Axes::Degrees, .. } => Ok(crs::assumed_degrees(warnings)),
            Place::Wkt(_) if self.crs_column.is_none() => Ok(crs::from_extent(extent, warnings)),
            _ => Ok(StatedCrs::Unstated),
        }
    }

    fn read_row(&self, row: &Record, fields: &Fields, kinds: &[Option<ColumnType>], sink: &mut dyn Sink) -> Result<()> {
        let mut feature = fields.blank();
        for (field, ((column, _), kind)) in self.fields.iter().zip(kinds).enumerate() {
            let kind = fields.fixed_kind(field).or(*kind).unwrap_or(ColumnType::Text);
            fields.put(&mut feature, field, self.spelling.value(row.cell(*column), kind), sink);
        }
        feature.geometry = self.geometry(row).map_err(|error| error.about(feature.label()))?;
        if feature.geometry.is_none() && self.spelling.origin == Origin::Foreign {
            sink.warnings().case("rows without a position are kept without one", || format!("line {}", row.line));
        }
        fields.finish(feature, sink)
    }

    fn geometry(&self, row: &Record) -> Result<Option<Geometry>> {
        let (east, north, height, axes) = match self.header.place {
            Place::Wkt(column) => return wkt::parse(wkt::split_srid(row.word(column)).1),
            Place::Point { east, north, .. } if row.word(east).is_empty() && row.word(north).is_empty() => {
                return Ok(None);
            }
            Place::Point { east, north, height, axes } => (east, north, height, axes),
        };
        let number = |column: usize, parse: fn(&str, u8) -> Option<f64>| {
            parse(row.word(column), self.header.delimiter).ok_or_else(|| {
                let (heading, text) = (self.header.record.word(column), row.word(column));
                Error::input(format!("{heading} is \"{text}\", which is not a number")).next("Mend that cell.")
            })
        };
        let parse = if axes == Axes::Degrees { cells::degrees } else { cells::number };
        let height =
            height.filter(|column| !["", "-"].contains(&row.word(*column))).map(|column| number(column, cells::number));
        let position = Position::east_north(number(east, parse)?, number(north, parse)?);
        Geometry::from_shape(&Shape::Point(position.with_height(height.transpose()?)))
    }
}

fn check_axes(header: &Header, warnings: &mut Warnings) -> Result<()> {
    match header.place {
        Place::Point { axes: Axes::Ambiguous, .. } => {
            return Err(Error::input("X and Y are ambiguous: X is north in Japanese surveying, but east in GIS")
                .at_line(header.record.line)
                .next("Head the two columns north and east, or X座標 and Y座標 if X is north."));
        }
        Place::Point { axes: Axes::Surveyed, .. } => {
            warnings
                .note("X is taken as north, as in a surveyor's list; if it is east, head the columns east and north");
        }
        _ => {}
    }
    Ok(())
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
        assert!(read("a.csv", "name,X,Y\nT1,1,2").unwrap_err().cause().contains("ambiguous"));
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
            assert!(error.line() == Some(line) && error.cause().contains(cause), "{error}");
        }
    }
}
