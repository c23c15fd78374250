//! Writes what comes before the features: the exchange metadata, and the systems of coordinates and of time.
//!
//! It adds elements of our own that declare each class and column and repeat the metadata of the sources, so that
//! importing the file gives all of those back.

use std::io::{self, Write};

use super::geometry::within;
use super::tags::ClassTags;
use crate::formats::Contents;
use crate::formats::io::xml::Writer;
use crate::formats::jpgis::{
    CLASS_TAG, COLUMN_TAG, FORMAT, LOCAL_SYSTEM, SOURCE_ITEM_TAG, SOURCE_TAG, SourceMetadata, TOOL,
};
use crate::message::{Error, Result};
use crate::model::{Dataset, Datum};
use crate::road::catalogue::Catalogue;

const STANDARD_NAMESPACE: &str = "http://www.gsi.go.jp/GIS/jpgis/standardSchemas";
pub(super) const CALENDAR_ID: &str = "calendar";

/// Leaves the writer inside the element that holds the objects.
pub(super) fn begin<W: Write>(
    out: &mut Writer<W>,
    contents: &dyn Contents,
    classes: &[ClassTags],
    catalogue: &Catalogue,
) -> Result<()> {
    let now = chrono::Local::now();
    let stamp = now.format("%Y-%m-%dT%H:%M:%S%:z").to_string();
    let namespaces = [("xmlns:app", catalogue.xml.namespace.as_str()), ("xmlns:jps", STANDARD_NAMESPACE)];
    out.start("app:GI", &[namespaces, [("version", "1.0"), ("timeStamp", &stamp)]].concat())?;
    within(out, &["exchangeMetadata"], |out| {
        citation(out, "datasetCitation", "道路基盤データ", &now.date_naive().to_string())?;
        within(out, &["encodingRule"], |out| {
            citation(out, "encodingRuleCitation", "地理情報標準プロファイル (JPGIS) Ver. 1.0", "2005-03")?;
            out.leaf("toolName", &[], TOOL)?;
            out.leaf("toolVersion", &[], env!("CARGO_PKG_VERSION"))
        })
    })?;
    out.start("dataset", &[])?;
    system(out, "crs", &system_label(contents))?;
    system(out, CALENDAR_ID, "GC / JST")?;
    contents.datasets().iter().try_for_each(|dataset| source(out, dataset))?;
    Ok(classes.iter().try_for_each(|class| declaration(out, class))?)
}

fn citation<W: Write>(out: &mut Writer<W>, tag: &str, title: &str, date: &str) -> io::Result<()> {
    const CREATION: &str = "001";
    within(out, &[tag], |out| {
        out.leaf("jps:CI_Citation.title", &[], title)?;
        within(out, &["jps:CI_Citation.date", "jps:CI_Date"], |out| {
            out.leaf("CI_Date.date", &[], date)?;
            out.leaf("CI_Date.dateType", &[], CREATION)
        })
    })
}

fn system_label(contents: &dyn Contents) -> String {
    let name = |datum: Datum| if datum == Datum::Tokyo { "TD" } else { datum.name() };
    match contents.crs().datum().map(name) {
        None => LOCAL_SYSTEM.to_owned(),
        Some(datum) if contents.layers().iter().any(|layer| layer.has_z) => format!("{datum}, TP / (B, L), H"),
        Some(datum) => format!("{datum} / (B, L)"),
    }
}

fn system<W: Write>(out: &mut Writer<W>, id: &str, label: &str) -> io::Result<()> {
    out.start("jps:RS_CRS", &[("id", id)])?;
    let holders = ["jps:RS_ReferenceSystem.name", "jps:RS_Identifier"];
    within(out, &holders, |out| out.leaf("jps:RS_Identifier.code", &[], label))?;
    out.end()
}

/// Repeats the metadata of a dataset that came from JPGIS. Fails if the stored bytes cannot be decoded.
fn source<W: Write>(out: &mut Writer<W>, dataset: &Dataset) -> Result<()> {
    let Some(bytes) = dataset.extras.get(FORMAT) else { return Ok(()) };
    let header: SourceMetadata = serde_json::from_slice(bytes).map_err(|error| {
        Error::input(message!("jpgis-damaged-metadata", dataset = &*dataset.name))
            .next(message!("jpgis-damaged-metadata-next"))
            .caused_by(error)
    })?;
    out.start(&format!("app:{SOURCE_TAG}"), &[("name", &dataset.name)])?;
    header.iter().try_for_each(|(name, text)| out.leaf(&format!("app:{SOURCE_ITEM_TAG}"), &[("name", name)], text))?;
    Ok(out.end()?)
}

fn declaration<W: Write>(out: &mut Writer<W>, class: &ClassTags) -> io::Result<()> {
    out.start(&format!("app:{CLASS_TAG}"), &[("name", &class.layer.class), ("tag", &class.tag)])?;
    for (column, tag) in &class.columns {
        let kind = serde_json::json!(column.kind);
        let attributes = [("name", &*column.name), ("type", kind.as_str().unwrap_or_default()), ("tag", tag)];
        out.leaf(&format!("app:{COLUMN_TAG}"), &attributes, "")?;
    }
    out.end()
}
