//! Writes a workbook with a sheet for each class, which people can edit and import again.
//!
//! A sheet has the columns of our CSV, but points have their coordinates as numbers. Every cell has its type, so Excel finds
//! nothing to convert and no formula to run.

use rust_xlsxwriter::{DataValidation, ExcelDateTime, Format, Workbook, Worksheet, XlsxError};
use unicode_width::UnicodeWidthStr;

use super::{CONTINUATION, PART_LENGTH, TEXT_FORMAT};
use crate::formats::gis::{self, CLASS};
use crate::formats::table::cells::BLOB_PREFIX;
use crate::formats::table::own::{CRS, POINT, RESERVED, RESERVED_WITH_POINT, WKT};
use crate::formats::{Contents, Output, STAMP_NAME, WriteOptions, Written};
use crate::message::{Argument, Error, Message, Result};
use crate::model::geometry::wkt;
use crate::model::{ColumnType, Crs, Feature, GeometryKind, Layer, Value};

const ROW_LIMIT: u64 = (1 << 20) - 1;
const SHEET_NAME_LENGTH: usize = 31;
/// Excel keeps fifteen digits of a number.
const EXACT_BELOW: u64 = 10u64.pow(15);
/// In characters.
const COLUMN_WIDTHS: (usize, usize) = (8, 40);

pub(crate) fn write(contents: &dyn Contents, options: &WriteOptions, output: &mut Output) -> Result<Written> {
    let counts = contents.layers().iter().map(|layer| contents.count(&layer.class)).collect::<Result<Vec<_>>>()?;
    let stamp = options.stamp.map(|stamp| stamp.for_features(counts.iter().sum()).to_string());
    let (mut workbook, mut written, mut names) = (Workbook::new(), Written::default(), Vec::new());
    for (layer, count) in contents.layers().iter().zip(counts).filter(|(_, count)| *count > 0) {
        if count > ROW_LIMIT {
            let cause = message!("table-too-many-rows", class = Argument::class(&layer.class), limit = ROW_LIMIT);
            return Err(Error::usage(cause).next(message!("table-too-many-rows-next")));
        }
        let mut plan = SheetPlan::new(layer, contents.crs(), stamp.as_deref(), options);
        contents.each(&layer.class, &mut |feature| {
            plan.measure(&feature);
            Ok(())
        })?;
        names.push(sheet_name(options.catalogue.title(&layer.class).unwrap_or(&layer.class), &names));
        let sheet = workbook.add_worksheet_with_constant_memory().map_err(failed)?;
        sheet
            .set_name(&names[names.len() - 1])
            .and_then(|sheet| plan.write_headings(sheet, count as u32))
            .map_err(failed)?;
        let mut row = 0;
        gis::write_layer(contents, layer, &mut written, |feature| {
            row += 1;
            plan.write_row(sheet, row, &feature).map_err(failed)
        })?;
    }
    output.write_main(|out| workbook.save_to_writer(out).map_err(failed))?;
    Ok(written)
}

fn failed(error: XlsxError) -> Error {
    match error {
        XlsxError::IoError(error) => error.into(),
        _ => Error::system(message!("report-workbook-failed", cause = Message::foreign(&error))).caused_by(error),
    }
}

/// A name that Excel allows, and that no earlier sheet has.
fn sheet_name(title: &str, taken: &[String]) -> String {
    let allowed = title.replace(|letter: char| letter.is_control() || "[]:*?/\\'".contains(letter), "_");
    let numbered = (1..).map(|number: u32| {
        let suffix = if number == 1 { String::new() } else { format!("_{number}") };
        format!("{}{suffix}", parts(&allowed, SHEET_NAME_LENGTH - suffix.len()).next().unwrap_or("_"))
    });
    let is_free = |name: &String| {
        !taken.iter().map(String::as_str).chain(["history"]).any(|it| it.to_lowercase() == name.to_lowercase())
    };
    { numbered }.find(is_free).unwrap_or_default()
}

/// Cuts text into parts of at most so many UTF-16 units.
fn parts(mut text: &str, length: usize) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let mut units = 0;
        let end = text.find(|letter: char| {
            units += letter.len_utf16();
            units > length
        });
        let (part, rest) = text.split_at(end.unwrap_or(text.len()));
        text = rest;
        Some(part).filter(|part| !part.is_empty())
    })
}

struct SheetColumn {
    heading: String,
    /// The Japanese heading, which shows when the heading is clicked.
    title: Option<String>,
    kind: ColumnType,
    format: Format,
    width: usize,
    /// How many cells its longest value needs.
    parts: usize,
}

/// The columns of one sheet.
struct SheetPlan<'a> {
    layer: &'a Layer,
    columns: Vec<SheetColumn>,
    has_points: bool,
    crs: Value,
    stamp: Value,
}

impl<'a> SheetPlan<'a> {
    fn new(layer: &'a Layer, crs: Crs, stamp: Option<&str>, options: &WriteOptions) -> Self {
        let has_points = layer.geometry == Some(GeometryKind::Point) && !layer.has_m;
        let reserved = if has_points { &RESERVED_WITH_POINT[..] } else { &RESERVED };
        let column = |heading: &str, kind: ColumnType| SheetColumn {
            heading: heading.to_owned(),
            title: options.catalogue.heading(&layer.class, gis::column_of(heading, reserved)).map(str::to_owned),
            kind,
            format: Format::new().set_num_format(match kind {
                ColumnType::Text => TEXT_FORMAT,
                ColumnType::Integer => "0",
                ColumnType::Real => "0.0########",
                ColumnType::Date => "yyyy-mm-dd",
                ColumnType::Boolean | ColumnType::DateTime | ColumnType::Blob => "General",
            }),
            width: heading.width(),
            parts: 1,
        };
        let mut columns: Vec<_> = ["uid", CLASS, "dataset"].map(|heading| column(heading, ColumnType::Text)).into();
        columns.extend(layer.columns.iter().map(|own| column(&gis::field_for(&own.name, reserved), own.kind)));
        match has_points {
            true => columns.extend(POINT.map(|heading| column(heading, ColumnType::Real))),
            false => columns.push(column(WKT, ColumnType::Text)),
        }
        columns.extend([CRS, STAMP_NAME].map(|heading| column(heading, ColumnType::Text)));
        Self { layer, columns, has_points, crs: crs.epsg_code().into(), stamp: stamp.into() }
    }

    fn values(&self, feature: &Feature) -> Vec<Value> {
        let mut values: Vec<Value> = vec![
            feature.uid.map(|uid| uid.to_string()).into(),
            (*feature.class).into(),
            feature.dataset.as_deref().into(),
        ];
        values.extend(self.layer.columns.iter().map(|column| feature.get(&column.name).clone()));
        if self.has_points {
            let point = feature.geometry.as_ref().and_then(|geometry| geometry.shape().positions().next());
            values.extend(
                [point.map(|at| at.north), point.map(|at| at.east), point.and_then(|at| at.height)].map(Value::from),
            );
        } else {
            values.push(feature.geometry.as_ref().map(wkt::text).into());
        }
        values.extend([self.crs.clone(), self.stamp.clone()]);
        values
    }

    fn measure(&mut self, feature: &Feature) {
        for (value, column) in self.values(feature).iter().zip(&mut self.columns) {
            let text = spelt(value);
            column.width = column.width.max(parts(&text, COLUMN_WIDTHS.1).next().map_or(0, str::width));
            if text.len() > PART_LENGTH {
                column.parts = column.parts.max(parts(&text, PART_LENGTH).count());
            }
        }
    }

    /// The continuations come after all the columns proper.
    fn write_headings(&self, sheet: &mut Worksheet, rows: u32) -> std::result::Result<(), XlsxError> {
        let style = Format::new().set_bold().set_background_color(0xE7E6E6).set_num_format(TEXT_FORMAT);
        let own = self.columns.iter().map(|column| (column, column.heading.clone()));
        let continued = self
            .columns
            .iter()
            .flat_map(|it| (1..it.parts).map(move |_| (it, format!("{CONTINUATION}{}", it.heading))));
        let mut last = 0;
        for (index, (column, heading)) in (0..=u16::MAX).zip(own.chain(continued)) {
            // Rows that people add get the column's format too.
            sheet.set_column_format(index, &column.format)?;
            sheet.set_column_width(index, (column.width.clamp(COLUMN_WIDTHS.0, COLUMN_WIDTHS.1) + 3) as f64)?;
            sheet.write_string_with_format(0, index, heading, &style)?;
            if let Some(Ok(hint)) = column.title.as_ref().map(|title| DataValidation::new().set_input_message(title)) {
                sheet.add_data_validation(0, index, 0, index, &hint)?;
            }
            last = index;
        }
        sheet.autofilter(0, 0, rows, last)?.set_freeze_panes(1, 0).map(drop)
    }

    fn write_row(&self, sheet: &mut Worksheet, row: u32, feature: &Feature) -> std::result::Result<(), XlsxError> {
        let mut continuation = self.columns.len();
        for (index, (value, SheetColumn { kind, format, parts: count, .. })) in
            (0..).zip(self.values(feature).iter().zip(&self.columns))
        {
            let day = value
                .as_text()
                .filter(|text| *kind == ColumnType::Date && *text > "1906")
                .map(ExcelDateTime::parse_from_str);
            match (value, day) {
                (Value::Null, _) => {}
                (Value::Boolean(truth), _) => _ = sheet.write_boolean_with_format(row, index, *truth, format)?,
                (Value::Integer(number), _) if number.unsigned_abs() < EXACT_BELOW => {
                    sheet.write_number_with_format(row, index, *number as f64, format)?;
                }
                (Value::Real(number), _) if number.is_finite() => {
                    _ = sheet.write_number_with_format(row, index, *number, format)?
                }
                (_, Some(Ok(day))) => _ = sheet.write_datetime_with_format(row, index, day, format)?,
                _ => {
                    let columns =
                        std::iter::once(index).chain((continuation..).map_while(|column| column.try_into().ok()));
                    for (part, column) in parts(&spelt(value), PART_LENGTH).zip(columns) {
                        sheet.write_string_with_format(row, column, part, format)?;
                    }
                }
            }
            continuation += count - 1;
        }
        Ok(())
    }
}

fn spelt(value: &Value) -> String {
    if let Value::Blob(_) = value { format!("{BLOB_PREFIX}{value}") } else { value.to_string() }
}
