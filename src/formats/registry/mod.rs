//! Lists the formats, with the functions that recognise, read and write each.
//!
//! This is the only module that knows them all, so a new format is added here. [`Format`] is told from a file's content
//! and [`ExportFormat`] from a flag or an extension, and `gather` finds the files to read among folders and zips.

mod delivery;
pub(crate) mod gather;
mod other_formats;

use std::path::Path;
use std::str::FromStr;

use super::{Contents, Output, ReadOptions, Sink, Source, WriteOptions, Written};
use crate::message::{Argument, Error, Result};
use crate::model::names::suggest;

/// What an input file is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Format {
    GeoPackage,
    Shapefile,
    Sxf,
    LandXml,
    RoadGm,
    Jpgis,
    GeoJson,
    Workbook,
    Csv,
    /// A dBASE table without shapes.
    Dbase,
}

type Recognise = fn(&Source, &str) -> bool;
type Read = fn(&Source, &ReadOptions, &mut dyn Sink) -> Result<()>;
type Write = fn(&dyn Contents, &WriteOptions, &mut Output) -> Result<Written>;

impl Format {
    /// The order in which a file is tried. Formats that can be told most surely come first.
    pub const ALL: [Self; 10] = [
        Self::GeoPackage,
        Self::Shapefile,
        Self::Sxf,
        Self::LandXml,
        Self::RoadGm,
        Self::Jpgis,
        Self::GeoJson,
        Self::Workbook,
        Self::Csv,
        Self::Dbase,
    ];

    /// Tells the format by content. `head` is the decoded start of the file.
    pub fn recognise(source: &Source, head: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|format| (format.reader().1)(source, head))
    }

    pub fn name(self) -> &'static str {
        self.reader().0
    }

    /// Gives the file's features to the sink. Every error names the file.
    pub fn read(self, source: &Source, options: &ReadOptions, sink: &mut dyn Sink) -> Result<()> {
        (self.reader().2)(source, options, sink).map_err(|error| error.in_file(source.name()))
    }

    /// Fails if the file is a table in which no position is found. Other formats are taken on trust.
    pub fn probe(self, source: &Source, options: &ReadOptions) -> Result<()> {
        let outcome = match self {
            Self::Workbook => super::xlsx::probe(source, options),
            Self::Csv => super::csv::probe(source, options),
            Self::Dbase => super::shapefile::probe_table(source, options),
            _ => Ok(()),
        };
        outcome.map_err(|error| error.in_file(source.name()))
    }

    /// Whether its layers and columns are the source's own, so that `--class` and `--column` apply.
    pub fn has_own_columns(self) -> bool {
        !matches!(self, Self::Sxf | Self::LandXml | Self::RoadGm | Self::Jpgis)
    }

    fn reader(self) -> (&'static str, Recognise, Read) {
        match self {
            Self::GeoPackage => ("GeoPackage", super::geopackage::recognise, super::geopackage::read),
            Self::Shapefile => ("Shapefile", super::shapefile::recognise, super::shapefile::read),
            Self::Sxf => ("SXF", super::sxf::recognise, super::sxf::read),
            Self::LandXml => ("LandXML", super::landxml::recognise, super::landxml::read),
            Self::RoadGm => ("RoadGM", super::roadgm::recognise, super::roadgm::read),
            Self::Jpgis => ("JPGIS", super::jpgis::recognise, super::jpgis::read),
            Self::GeoJson => ("GeoJSON", super::geojson::recognise, super::geojson::read),
            Self::Csv => ("CSV", super::csv::recognise, super::csv::read),
            Self::Workbook => ("xlsx", super::xlsx::recognise, super::xlsx::read),
            // Nothing in its first bytes is sure, so it goes by its extension.
            Self::Dbase => ("DBF", |_, _| false, super::shapefile::read_table),
        }
    }
}

/// What `--format` can ask an export for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ExportFormat {
    Gpkg,
    JLandXml,
    LandXml,
    RoadGm,
    Jpgis,
    P21,
    Sfc,
    P2z,
    Sfz,
    GeoJson,
    Csv,
    Xlsx,
    /// A zip of Shapefiles.
    Shp,
    /// The viewer, which `view` writes.
    Html,
}

impl ExportFormat {
    pub const ALL: [Self; 14] = [
        Self::Gpkg,
        Self::JLandXml,
        Self::LandXml,
        Self::RoadGm,
        Self::Jpgis,
        Self::P21,
        Self::Sfc,
        Self::P2z,
        Self::Sfz,
        Self::GeoJson,
        Self::Csv,
        Self::Xlsx,
        Self::Shp,
        Self::Html,
    ];

    /// The format that a file's extension stands for.
    pub fn for_path(path: &Path) -> Result<Self> {
        let extension = path.extension().unwrap_or_default().to_string_lossy().to_lowercase();
        match extension.as_str() {
            "xml" => Ok(Self::JLandXml),
            "json" => Ok(Self::GeoJson),
            "htm" => Ok(Self::Html),
            "zip" => Ok(Self::Shp),
            "dxf" | "dwg" | "jww" => Err(Error::usage(message!("file-unknown-extension"))
                .in_file(path.display())
                .next(message!("file-export-for-cad-next"))),
            name => name.parse().map_err(|_| {
                Error::usage(message!("file-unknown-extension"))
                    .in_file(path.display())
                    .next(message!("file-unknown-extension-next", formats = Argument::list(Self::ALL.map(Self::name))))
            }),
        }
    }

    /// The word after `--format`.
    pub fn name(self) -> &'static str {
        self.row().0
    }

    /// The function that writes this format, or `None` for [`Self::Html`]. The caller finishes the output.
    pub fn writer(self) -> Option<Write> {
        self.row().1
    }

    fn row(self) -> (&'static str, Option<Write>) {
        match self {
            Self::Gpkg => ("gpkg", Some(super::geopackage::write)),
            Self::JLandXml => ("j-landxml", Some(super::landxml::write_j_landxml)),
            Self::LandXml => ("landxml", Some(super::landxml::write_landxml)),
            Self::RoadGm => ("roadgm", Some(super::roadgm::write)),
            Self::Jpgis => ("jpgis", Some(super::jpgis::write)),
            Self::P21 => ("p21", Some(super::sxf::write_p21)),
            Self::Sfc => ("sfc", Some(super::sxf::write_sfc)),
            Self::P2z => ("p2z", Some(super::sxf::write_p2z)),
            Self::Sfz => ("sfz", Some(super::sxf::write_sfz)),
            Self::GeoJson => ("geojson", Some(super::geojson::write)),
            Self::Csv => ("csv", Some(super::csv::write)),
            Self::Xlsx => ("xlsx", Some(super::xlsx::write)),
            Self::Shp => ("shp", Some(super::shapefile::write)),
            Self::Html => ("html", None),
        }
    }
}

impl FromStr for ExportFormat {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        Self::ALL.into_iter().find(|format| format.name().eq_ignore_ascii_case(name)).ok_or_else(|| {
            Error::usage(message!("file-unknown-format-name", name = name))
                .next(suggest(name, Self::ALL.map(Self::name)))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_extension_in_either_case_chooses_the_export() {
        for (path, name) in [("a.XML", "j-landxml"), ("PLAN.P21", "p21"), ("a.b.gpkg", "gpkg"), ("a.json", "geojson")] {
            assert_eq!(ExportFormat::for_path(Path::new(path)).unwrap().name(), name);
        }
        assert!(ExportFormat::for_path(Path::new("a.doc")).unwrap_err().next_step().unwrap().contains("--format"));
    }
}
