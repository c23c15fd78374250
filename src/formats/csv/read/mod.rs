//! Reads a CSV file: finds its delimiter, splits it into rows, and hands those to the table reader.

mod dialect;
mod records;

use std::io::Read;

use self::records::Records;
use crate::formats::io::text;
use crate::formats::table::{Row, Rows, Syntax, Table};
use crate::formats::{ReadOptions, Sink, Source};
use crate::message::Result;
use crate::road::catalogue::Catalogue;

/// Headings are looked for this far into a file, since one row of WKT can be long.
const SEARCH_LENGTH: u64 = 1 << 20;

pub(crate) fn recognise(source: &Source, head: &str) -> bool {
    let is_usable = || {
        let (_, layout) = dialect::detect(head, &ReadOptions::new(Catalogue::built_in()));
        layout.is_some_and(|layout| layout.is_confirmed() || ["csv", "tsv"].contains(&&*source.extension()))
    };
    !head.contains('\0') && !head.trim_start().starts_with(['<', '{']) && is_usable()
}

/// Fails, as reading would, if the file has no table with positions.
pub(crate) fn probe(source: &Source, options: &ReadOptions) -> Result<()> {
    CsvFile::open(source, options)?.table().layout(options).map(drop)
}

pub(crate) fn read(source: &Source, options: &ReadOptions, sink: &mut dyn Sink) -> Result<()> {
    let file = CsvFile::open(source, options)?;
    let table = file.table();
    table.read(&table.layout(options)?, options, sink)
}

struct CsvFile<'a> {
    source: &'a Source,
    delimiter: u8,
}

impl<'a> CsvFile<'a> {
    fn open(source: &'a Source, options: &ReadOptions) -> Result<Self> {
        let mut head = Vec::new();
        text::reader_keeping_line_ends(source)?.take(SEARCH_LENGTH).read_to_end(&mut head)?;
        Ok(Self { source, delimiter: dialect::detect(&String::from_utf8_lossy(&head), options).0 })
    }

    fn table(&self) -> Table<'_> {
        let syntax = Syntax::Delimited(dialect::decimal_mark(self.delimiter));
        Table { rows: self, syntax, name: self.source.stem(), sheet: None }
    }
}

impl Rows for CsvFile<'_> {
    fn each(&self, visit: &mut dyn FnMut(&Row) -> Result<bool>) -> Result<()> {
        let (mut records, mut row) =
            (Records::new(text::reader_keeping_line_ends(self.source)?, self.delimiter), Row::default());
        while records.read(&mut row)? && visit(&row)? {}
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use crate::formats::gis::crs;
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
            r#"POINT (-12000 -35000.5) name="起点" distance_km=0.0 installed_on="2024-04-01" gis_id="007" 管理番号="007" 点検日="2025-01-31" 本数=2"#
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
        assert_eq!(shown(&listed.features[0]), r#"POINT Z (2 1 3) name="T1" 点名="T1""#);
        assert!(listed.warnings.lines()[0].contains("X is taken as north"));
        assert!(read("a.csv", "name,X,Y\nT1,1,2").unwrap_err().to_string().contains("ambiguous"));
    }

    #[test]
    fn faults_are_refused_with_their_line() {
        for (text, line, cause) in [
            ("name,north,east\r\n\r\nA,1,2\r\nB,1,two\r\n", 4, "a \"B\": east is \"two\""),
            ("name,north,east\r\"A\rB\",1,2\rC,1,x\r", 4, "east is \"x\""),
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
