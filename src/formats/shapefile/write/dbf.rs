//! Plans and writes the dBASE table of a Shapefile.
//!
//! The text is in CP932, which older Japanese programs expect and which fits five kanji into a field's name. Only a layer with a
//! character that CP932 lacks is written in UTF-8.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::io::{self, Write};

use encoding_rs::{Encoding, SHIFT_JIS, UTF_8};

use super::shapes::FILE_BYTES_LIMIT;
use crate::formats::shapefile::NAME_LENGTH;
use crate::message::{Argument, Error, Result, Warnings};
use crate::model::{Column, ColumnType, Feature, Layer, Name, Value};

const TEXT_LENGTH: usize = 254;
/// Programs that cannot widen a field leave this much room for what people type.
const ROOM_FOR_TEXT: usize = 50;
/// ArcGIS shows no more fields than this.
const USUAL_FIELD_LIMIT: usize = 255;
const REAL_LENGTH: usize = 24;
const REAL_DECIMALS: u8 = 15;
/// GDAL reads a longer whole number as a real one, so it is written as text.
const INTEGER_LENGTH: usize = 18;

/// What the features of a layer need of its table.
pub(super) struct Survey {
    class: Name,
    /// Each with its longest value, in CP932 and in UTF-8.
    columns: Vec<(Column, [usize; 2])>,
    fits_cp932: bool,
    is_empty: bool,
}

struct Field {
    name: String,
    column: Column,
    letter: u8,
    length: usize,
}

pub(super) struct TablePlan {
    encoding: &'static Encoding,
    fields: Vec<Field>,
}

fn value_of<'a>(feature: &'a Feature, column: &str) -> Cow<'a, Value> {
    match column {
        "uid" => Cow::Owned(feature.uid.map(|uid| uid.to_string()).into()),
        "dataset" => Cow::Owned(feature.dataset.as_deref().into()),
        _ => Cow::Borrowed(feature.get(column)),
    }
}

/// The length of a text in CP932, if that gives back the same characters.
fn length_in_cp932(text: &str) -> Option<usize> {
    let bytes = SHIFT_JIS.encode(text).0;
    (SHIFT_JIS.decode_without_bom_handling(&bytes).0 == text).then_some(bytes.len())
}

/// The longest start of a text that fits so many bytes.
fn cut<'a>(text: &'a str, encoding: &'static Encoding, length: usize) -> &'a str {
    let mut used = 0;
    let end = text.find(|letter: char| {
        used += if letter.is_ascii() { 1 } else { encoding.encode(letter.encode_utf8(&mut [0; 4])).0.len() };
        used > length
    });
    &text[..end.unwrap_or(text.len())]
}

impl Survey {
    pub fn new(layer: &Layer) -> Self {
        let own = ["uid", "dataset"].map(|name| Column { name: name.into(), kind: ColumnType::Text });
        let columns = own.into_iter().chain(layer.columns.iter().cloned()).map(|column| (column, [0; 2])).collect();
        let fits_cp932 = layer.columns.iter().all(|column| length_in_cp932(&column.name).is_some());
        Self { class: layer.class.clone(), columns, fits_cp932, is_empty: true }
    }

    pub fn add(&mut self, feature: &Feature) {
        self.is_empty = false;
        for (column, [in_cp932, in_utf8]) in &mut self.columns {
            let text = value_of(feature, &column.name).to_string();
            let length = length_in_cp932(&text);
            self.fits_cp932 &= length.is_some();
            (*in_cp932, *in_utf8) = (length.unwrap_or(0).max(*in_cp932), text.len().max(*in_utf8));
        }
    }

    pub fn plan(self, warnings: &mut Warnings) -> Result<TablePlan> {
        let (encoding, class) = (if self.fits_cp932 { SHIFT_JIS } else { UTF_8 }, || Argument::class(&self.class));
        let mut plan = TablePlan { encoding, fields: Vec::new() };
        for (column, longest) in self.columns.iter().filter(|_| !self.is_empty) {
            let longest = longest[usize::from(!self.fits_cp932)];
            let (letter, length) = match column.kind {
                ColumnType::Boolean => (b'L', 1),
                ColumnType::Date => (b'D', 8),
                ColumnType::Integer if longest <= INTEGER_LENGTH => (b'N', longest.max(9)),
                ColumnType::Real => (b'N', REAL_LENGTH),
                _ => (b'C', longest.clamp(ROOM_FOR_TEXT, TEXT_LENGTH)),
            };
            let name = plan.free_name(&column.name, &self.columns);
            if *name != *column.name {
                let example = || message!("gis-name-shortened", column = &column.name, field = &name);
                warnings.case(message!("gis-names-shortened"), example);
            }
            plan.fields.push(Field { name, column: column.clone(), letter, length });
        }
        if plan.row_length() > usize::from(u16::MAX) {
            return Err(Error::usage(message!("gis-shapefile-too-wide", class = class()))
                .next(message!("gis-shapefile-too-wide-next")));
        }
        if plan.fields.len() > USUAL_FIELD_LIMIT {
            warnings.note(message!("gis-shapefile-many-fields", class = class(), limit = USUAL_FIELD_LIMIT));
        }
        if !self.fits_cp932 && !self.is_empty {
            warnings.case(message!("gis-written-in-utf8"), class);
        }
        Ok(plan)
    }
}

impl TablePlan {
    /// A name of ten bytes that no other field has or will want, in any letter case.
    fn free_name(&self, wanted: &str, columns: &[(Column, [usize; 2])]) -> String {
        let allowed = wanted.replace(|letter: char| letter.is_whitespace() || letter.is_control(), "_");
        let names = (0..).map(|number| {
            let suffix = if number == 0 { String::new() } else { format!("_{number}") };
            format!("{}{suffix}", cut(&allowed, self.encoding, NAME_LENGTH - suffix.len()))
        });
        let is_wanted = |name: &str| name != wanted && columns.iter().any(|(it, _)| it.name.eq_ignore_ascii_case(name));
        let is_taken = |name: &str| self.fields.iter().any(|field| field.name.eq_ignore_ascii_case(name));
        { names }.find(|name| !is_wanted(name) && !is_taken(name)).unwrap_or_default()
    }

    fn row_length(&self) -> usize {
        1 + self.fields.iter().map(|field| field.length).sum::<usize>()
    }

    pub fn has_room_for(&self, rows: u32) -> bool {
        self.row_length().saturating_mul(rows as usize) < FILE_BYTES_LIMIT - usize::from(u16::MAX)
    }

    pub fn code_page(&self) -> &'static str {
        if self.encoding == UTF_8 { "UTF-8" } else { "CP932" }
    }

    pub fn columns(&self) -> BTreeMap<String, Column> {
        self.fields.iter().map(|field| (field.name.clone(), field.column.clone())).collect()
    }

    pub fn write_header(&self, rows: u32, out: &mut dyn Write) -> io::Result<()> {
        // dBASE III, with a fixed date so that one version always gives the same bytes.
        let mut header = vec![3, 100, 1, 1];
        header.extend(rows.to_le_bytes());
        header.extend(
            [32 * self.fields.len() + 33, self.row_length()].into_iter().flat_map(|it| (it as u16).to_le_bytes()),
        );
        header.resize(32, 0);
        header[29] = if self.encoding == UTF_8 { 0 } else { 0x13 };
        for field in &self.fields {
            let (mut descriptor, name) = ([0; 32], self.encoding.encode(&field.name).0);
            descriptor[..name.len()].copy_from_slice(&name);
            (descriptor[11], descriptor[16]) = (field.letter, field.length as u8);
            descriptor[17] = if field.column.kind == ColumnType::Real { REAL_DECIMALS } else { 0 };
            header.extend(descriptor);
        }
        header.push(0x0d);
        out.write_all(&header)
    }

    /// Returns the cells that will not read back as they were: by field, what they read as and what they stand for.
    pub fn write_row(&self, feature: &Feature, out: &mut dyn Write) -> io::Result<BTreeMap<String, [String; 2]>> {
        let (mut row, mut altered) = (vec![b' '], BTreeMap::new());
        for Field { name, column, letter, length } in &self.fields {
            let (value, end) = (value_of(feature, &column.name), row.len() + length);
            let text = match (&*value, letter) {
                (Value::Null, b'L') => "?".to_owned(),
                (Value::Boolean(truth), _) => if *truth { "T" } else { "F" }.to_owned(),
                (Value::Real(number), _) if !number.is_finite() => String::new(),
                (Value::Real(number), _) if number.to_string().len() > REAL_LENGTH => {
                    format!("{number:>REAL_LENGTH$e}")
                }
                (_, b'N') => format!("{:>length$}", value.to_string()),
                (_, b'D') => value.to_string().replace('-', ""),
                _ => value.to_string(),
            };
            let kept = cut(&text, self.encoding, *length);
            let read_back = kept.trim_end_matches(['\0', ' ']).trim();
            if *letter == b'C' && !value.is_null() && (read_back != text || text.is_empty()) {
                altered.insert(name.clone(), [read_back.to_owned(), text.clone()]);
            }
            row.extend(self.encoding.encode(kept).0.iter());
            row.resize(end, b' ');
        }
        out.write_all(&row).map(|()| altered)
    }
}
