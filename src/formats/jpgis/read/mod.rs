//! Reads the five flavours. References run both ways, so a survey of the file comes before its features.

mod assemble;
mod build;
mod columns;
mod properties;
mod spatial;
mod survey;
mod system;
mod tags;
mod time;
mod walk;

use self::build::{Builder, label};
use self::columns::Columns;
use self::survey::Survey;
use self::walk::{Kind, Objects, walk};
use super::FORMAT;
use crate::formats::io::xml::Element;
use crate::formats::{ReadOptions, Sink, Source};
use crate::message::{Error, Result, Warnings};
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
    fn new(kind: FaultKind, cause: impl Into<crate::message::Message>) -> Self {
        Self { kind, ..Error::input(cause).into() }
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
    let survey = Survey::of(source)?;
    if survey.is_own_export {
        sink.own_export();
    }
    if !survey.header.is_empty() {
        sink.extra(FORMAT, serde_json::json!(survey.header).to_string().into_bytes());
    }
    sink.crs(survey.system.stated())?;
    let mut builder = Builder::new(&survey, source.size());
    let mut columns = Columns::new(&survey, options.catalogue);
    let mut count = 0;
    walk(source, Objects::Skipped, &mut |kind, element| {
        if kind != Kind::Feature || is_left_out(element, sink.warnings()) {
            return Ok(());
        }
        count += 1;
        let placed = |error: Error| error.about(label(element)).at_line(element.line);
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
        sink.warnings().note("the file holds no features");
    }
    Ok(())
}

fn is_left_out(element: &Element, warnings: &mut Warnings) -> bool {
    let is_filler = |lot: &Element| ["地区外", "別図"].iter().any(|start| lot.text.trim().starts_with(start));
    if element.child("地番").is_some_and(is_filler) {
        warnings.count("some 筆 only fill the map (their 地番 starts with 地区外 or 別図), and are imported too", 1);
    }
    let is_grid = element.name() == "DEM" && element.child("coverage").is_some();
    warnings.count("left out: elevation grids (DEM)", u64::from(is_grid));
    is_grid
}
