//! Reads and writes the XML of Japan's geographic information standards, JSGI and JPGIS.
//!
//! Five flavours are read: JPGIS 1.0, JPGIS 2 without GML, 法務省地図XML, and the GML of 基盤地図情報 and of 国土数値情報. Road base
//! data is written in the JPGIS 1.0 encoding, with the tags that the catalogue gives.

mod read;
#[cfg(test)]
mod tests;
mod write;

pub(crate) use read::{Fault, FaultKind, read, read_past_faults};
pub(crate) use write::write;

use super::Source;
use super::io::xml;

/// The name under which a dataset keeps its [`SourceMetadata`].
const FORMAT: &str = "jpgis";
/// The `toolName` of our own files.
const TOOL: &str = "roadledger";
/// What our own files add, to give back the ledger's classes and columns and the headers of its sources.
const CLASS_TAG: &str = "roadledger.Class";
const COLUMN_TAG: &str = "roadledger.Class.column";
const SOURCE_TAG: &str = "roadledger.Source";
const SOURCE_ITEM_TAG: &str = "roadledger.Source.item";
/// How 法務省地図XML names coordinates that cannot be placed on the earth.
const LOCAL_SYSTEM: &str = "任意座標系";

/// What a file says about itself, as names and texts in the file's order. It is stored as JSON.
type SourceMetadata = Vec<(String, String)>;

pub(crate) fn recognise(_: &Source, head: &str) -> bool {
    match xml::root_name(head) {
        Some("GI" | "地図") => true,
        Some("Dataset") => ["opengis.net/gml", "fgd.gsi.go.jp", "mlit.go.jp/ksj"].iter().any(|ns| head.contains(ns)),
        _ => false,
    }
}
