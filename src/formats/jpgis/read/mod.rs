//! Reads any of the five flavours as features.
//!
//! A feature may refer to geometry that comes before or after it, so `first_pass` collects all that can be referred to.
//! On a second walk, `build` follows each feature's properties to its geometry and texts, and `columns` gives it a
//! class and typed values.

mod assemble;
mod build;
mod columns;
mod crs;
mod first_pass;
mod properties;
mod spatial;
mod tags;
mod time;
mod walk;

use self::build::{Builder, subject};
use self::columns::Columns;
use self::first_pass::FirstPass;
use self::walk::{Kind, ObjectMode, walk};
use super::FORMAT;
use crate::formats::io::xml::Element;
use crate::formats::{ExportStamp, ReadOptions, Sink, Source};
use crate::message::{Error, Message, Result, Warnings};
use crate::model::Position;

type Outcome<T> = std::result::Result<T, Fault>;

/// Why one feature cannot be read.
pub(crate) struct Fault {
    pub kind: FaultKind,
    pub error: Error,
    /// The feature's `id`.
    pub figure: Option<String>,
    pub position: Option<Position>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum FaultKind {
    OpenRing,
    Reference,
    Other,
}

impl Fault {
    fn new(kind: FaultKind, cause: Message) -> Self {
        Self { kind, ..Error::input(cause).into() }
    }

    fn dangling(id: &str) -> Self {
        Self::new(FaultKind::Reference, message!("jpgis-dangling-reference", id = id))
    }

    fn looping(id: &str) -> Self {
        Self::new(FaultKind::Reference, message!("jpgis-circular-reference", id = id))
    }
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        Self { kind: FaultKind::Other, error, figure: None, position: None }
    }
}

pub(crate) fn read(source: &Source, options: &ReadOptions, sink: &mut dyn Sink) -> Result<()> {
    read_past_faults(source, options, sink, &mut |fault| Err(fault.error))
}

/// Leaves out each feature that cannot be read, and goes on for as long as `on_fault` allows.
pub(crate) fn read_past_faults(
    source: &Source,
    options: &ReadOptions,
    sink: &mut dyn Sink,
    on_fault: &mut dyn FnMut(Fault) -> Result<()>,
) -> Result<()> {
    let first_pass = FirstPass::of(source)?;
    if first_pass.is_own_export {
        sink.own_export();
    }
    if let Some(stamp) = ExportStamp::from_xml_comment(source)? {
        sink.stamp(stamp);
    }
    if !first_pass.header.is_empty() {
        sink.extra(FORMAT, serde_json::json!(first_pass.header).to_string().into_bytes());
    }
    sink.crs(first_pass.crs.stated())?;
    let mut builder = Builder::new(&first_pass, source.size());
    let mut columns = Columns::new(&first_pass, options.catalogue);
    let mut count = 0;
    walk(source, ObjectMode::Skipped, &mut |kind, element| {
        if kind != Kind::Feature || is_left_out(element, sink.warnings()) {
            return Ok(());
        }
        count += 1;
        let placed = |error: Error| error.about(subject(element)).at_line(element.line);
        match builder.build(element, sink.warnings()) {
            Ok((geometry, cells)) => {
                let mut feature = columns.begin(element, sink);
                feature.geometry = geometry;
                columns.fill(&mut feature, element, cells.cells, sink.warnings());
                sink.feature(feature).map_err(|error| error.at_line(element.line))
            }
            Err(fault) => {
                on_fault(Fault { error: placed(fault.error), figure: tags::id(element).map(Into::into), ..fault })
            }
        }
    })?;
    if count == 0 {
        sink.warnings().note(message!("jpgis-no-features"));
    }
    Ok(())
}

/// Whether the feature is an elevation grid, which is not imported. Also warns of parcels that only fill a map.
fn is_left_out(element: &Element, warnings: &mut Warnings) -> bool {
    let is_filler = |lot: &Element| ["地区外", "別図"].iter().any(|start| lot.text.trim().starts_with(start));
    if element.child("地番").is_some_and(is_filler) {
        warnings.count(message!("jpgis-filler-parcels"), 1);
    }
    let is_grid = element.name() == "DEM" && element.child("coverage").is_some();
    warnings.count(message!("jpgis-grids-left-out"), u64::from(is_grid));
    is_grid
}
