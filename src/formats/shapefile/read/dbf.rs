//! Reads the dBASE table that holds the attributes of a Shapefile, a row at a time.
//!
//! It is written by hand because the `dbase` crate skips deleted rows without saying so, which would pair the later
//! rows with the wrong shapes. The `.cpg` file, or else the table's language byte, names the encoding, and wins where the
//! bytes fit it.

use std::fs::File;
use std::io::{BufReader, Read, Seek, SeekFrom};
use std::ops::Range;

use encoding_rs::{BIG5, EUC_KR, Encoding, GBK, SHIFT_JIS};

use crate::formats::Source;
use crate::formats::io::text;
use crate::formats::shapefile::NAME_LENGTH;
use crate::message::{Error, Message, Result, Warnings};
use crate::model::names::parse_number;
use crate::model::{ColumnType, Date, Value};

/// The length of the file's header, and of each field's.
const HEADER_LENGTH: usize = 32;
const LANGUAGE_AT: usize = 29;
const END_OF_FIELDS: u8 = 0x0d;
const DELETED: u8 = b'*';

pub(super) struct Field {
    pub name: String,
    pub kind: ColumnType,
    /// `false` for memo and binary fields, which Shapefiles should not have.
    is_readable: bool,
    bytes: Range<usize>,
}

pub(super) struct Dbf {
    source: Source,
    file: BufReader<File>,
    fields: Vec<Field>,
    encoding: &'static Encoding,
    first_row_at: u64,
    row_count: u64,
    rows_read: u64,
    row: Vec<u8>,
}

impl Dbf {
    /// Reads the header and finds the encoding, which is the declared one, or else CP932, unless the bytes show otherwise.
    pub fn open(source: &Source) -> Result<Self> {
        let head = source.head(u16::MAX.into())?;
        let number = |at: Range<usize>| {
            let bytes = head.get(at).ok_or_else(|| damaged(source))?;
            Ok::<_, Error>(bytes.iter().rev().fold(0u64, |number, byte| number << 8 | u64::from(*byte)))
        };
        let (row_count, first_row_at, row_length) = (number(4..8)?, number(8..10)?, number(10..12)? as usize);
        let descriptors = head.get(HEADER_LENGTH..first_row_at as usize).ok_or_else(|| damaged(source))?;
        let descriptors: Vec<&[u8]> =
            descriptors.chunks_exact(HEADER_LENGTH).take_while(|bytes| bytes[0] != END_OF_FIELDS).collect();
        let mut end = 1;
        let fields = descriptors.iter().map(|descriptor| Field::new(descriptor, &mut end)).collect();
        if end > row_length || first_row_at + row_count * row_length as u64 > source.size() {
            return Err(damaged(source));
        }
        let file = BufReader::new(source.open()?);
        let row = vec![0; row_length];
        let mut table = Self {
            source: source.clone(),
            file,
            fields,
            encoding: SHIFT_JIS,
            first_row_at,
            row_count,
            rows_read: 0,
            row,
        };
        let names: Vec<&[u8]> =
            descriptors.iter().map(|bytes| bytes[..11].split(|byte| *byte == 0).next().unwrap_or_default()).collect();
        table.encoding = match (declared_encoding(source, head[LANGUAGE_AT])?, table.sample(&names)?) {
            (Some(declared), sample) if text::may_be_as_declared(&sample, declared) => declared,
            (declared, sample) => text::guess(&sample, declared.or(Some(SHIFT_JIS))),
        };
        for (field, name) in names.into_iter().enumerate() {
            table.fields[field].name = table.decode(name)?;
        }
        Ok(table)
    }

    pub fn fields(&self) -> &[Field] {
        &self.fields
    }

    /// Whether any row's text in the named field passes the test.
    pub fn any_text(&mut self, name: &str, test: impl Fn(&str) -> bool) -> Result<bool> {
        let Some(bytes) = self.fields.iter().find(|field| field.name == name).map(|field| field.bytes.clone()) else {
            return Ok(false);
        };
        self.scan(|_, row| std::str::from_utf8(&row[bytes.clone()]).is_ok_and(&test))
    }

    pub fn has_more(&self) -> bool {
        self.rows_read < self.row_count
    }

    /// The values of the next row. `None` if it is deleted.
    pub fn next_row(&mut self, warnings: &mut Warnings) -> Result<Option<Vec<Value>>> {
        if self.rows_read == self.row_count {
            return Err(self.mismatch(message!("table-dbf-too-few-rows", count = self.row_count)));
        }
        self.rows_read += 1;
        self.file.read_exact(&mut self.row).map_err(|error| self.source.unreadable(error))?;
        if self.row[0] == DELETED {
            warnings.count(message!("table-dbf-deleted-rows"), 1);
            return Ok(None);
        }
        let value = |field: &Field| match field.is_readable {
            true => self.decode(&self.row[field.bytes.clone()]).map(|text| field.value(text)),
            false => {
                warnings.note(message!("table-dbf-memo-field", field = &field.name));
                Ok(Value::Null)
            }
        };
        self.fields.iter().map(value).collect::<Result<_>>().map(Some)
    }

    /// Checks that there were as many shapes as rows.
    pub fn finish(self, shape_count: u64) -> Result<()> {
        if shape_count == self.row_count {
            Ok(())
        } else {
            Err(self.mismatch(message!("table-dbf-too-many-rows", count = self.row_count)))
        }
    }

    fn mismatch(&self, cause: Message) -> Error {
        Error::input(cause).in_file(self.source.name()).next(message!("table-dbf-row-count-next"))
    }

    /// Visits the rows until `is_found`, and goes back to the first.
    fn scan(&mut self, mut is_found: impl FnMut(&[Field], &[u8]) -> bool) -> Result<bool> {
        let mut search = || -> std::io::Result<bool> {
            self.file.seek(SeekFrom::Start(self.first_row_at))?;
            let (mut found, mut rows) = (false, 0..self.row_count);
            while !found && rows.next().is_some() {
                self.file.read_exact(&mut self.row)?;
                found = is_found(&self.fields, &self.row);
            }
            self.file.seek(SeekFrom::Start(self.first_row_at)).map(|_| found)
        };
        search().map_err(|error| self.source.unreadable(error))
    }

    /// The names and the first texts that are not plain ASCII.
    fn sample(&mut self, names: &[&[u8]]) -> Result<Vec<u8>> {
        let mut sample = Vec::new();
        names.iter().for_each(|name| add_to_sample(&mut sample, name, name.len() >= NAME_LENGTH));
        self.scan(|fields, row| {
            let cells = fields.iter().filter(|field| field.is_readable).map(|field| &row[field.bytes.clone()]);
            for cell in cells.filter(|cell| !cell.is_ascii()) {
                add_to_sample(&mut sample, cell.trim_ascii_end(), !cell.ends_with(b" "));
            }
            sample.len() as u64 > text::HEAD_LENGTH
        })?;
        Ok(sample)
    }

    /// Decodes and trims one cell. A character that the end of the field cuts in half is dropped.
    fn decode(&self, bytes: &[u8]) -> Result<String> {
        let length = bytes.iter().rposition(|byte| ![0, b' '].contains(byte)).map_or(0, |last| last + 1);
        let text = self.encoding.decode_without_bom_handling(&bytes[..length]).0;
        let text = text.strip_suffix('\u{fffd}').unwrap_or(&text);
        if text.contains('\u{fffd}')
            && self.encoding.decode_without_bom_handling_and_without_replacement(bytes).is_none()
        {
            return Err(Error::input(message!(
                "table-dbf-wrong-encoding",
                row = self.rows_read,
                text = text,
                encoding = self.encoding.name()
            ))
            .in_file(self.source.name())
            .next(message!("table-dbf-wrong-encoding-next")));
        }
        Ok(text.trim().to_owned())
    }
}

fn declared_encoding(source: &Source, language: u8) -> Result<Option<&'static Encoding>> {
    let code_page = super::beside(source, "cpg").map(|file| file.head(64)).transpose()?;
    // Most programs write a byte that means only "the system's code page".
    let by_language = match language {
        0x13 | 0x7b => Some(SHIFT_JIS),
        0x4d | 0x7a => Some(GBK),
        0x4e | 0x79 => Some(EUC_KR),
        0x4f | 0x78 => Some(BIG5),
        _ => None,
    };
    Ok(code_page.and_then(|bytes| text::encoding_named(&text::decode_head(&bytes))).or(by_language))
}

fn damaged(source: &Source) -> Error {
    Error::input(message!("table-dbf-damaged")).in_file(source.name()).next(message!("table-cut-short-next"))
}

/// Text that fills its field may end in half a character, which would speak against the right encoding. So its last word of
/// UTF-8 is cut back to whole characters, and in any other encoding a lone lead byte is dropped.
fn add_to_sample(sample: &mut Vec<u8>, text: &[u8], is_full: bool) {
    let length = match std::str::from_utf8(text) {
        Err(error) if is_full && error.error_len().is_none() && error.valid_up_to() > 0 => error.valid_up_to(),
        Err(_) if is_full && SHIFT_JIS.decode_without_bom_handling(text).0.ends_with('\u{fffd}') => text.len() - 1,
        _ => text.len(),
    };
    sample.extend(text[..length].iter().chain(b" "));
}

impl Field {
    /// Reads a field's descriptor, but not its name, for which the encoding must be known first.
    ///
    /// `end` is the offset in a row at which the field before it ends, and is moved to the end of this one.
    fn new(descriptor: &[u8], end: &mut usize) -> Self {
        let (letter, length, decimals) = (descriptor[11], usize::from(descriptor[16]), descriptor[17]);
        let kind = match letter {
            b'N' if decimals == 0 => ColumnType::Integer,
            b'N' | b'F' => ColumnType::Real,
            b'L' => ColumnType::Boolean,
            b'D' => ColumnType::Date,
            _ => ColumnType::Text,
        };
        *end += length;
        Self { name: String::new(), kind, is_readable: b"CNFLD".contains(&letter), bytes: *end - length..*end }
    }

    /// Gives a cell the field's type. Whatever is not of that type stays text.
    fn value(&self, text: String) -> Value {
        let is_filled_with = |filler: char| text.chars().all(|c| c == filler);
        let real = || parse_number(&text).map(Value::Real);
        let typed = match self.kind {
            _ if text.is_empty() => Some(Value::Null),
            ColumnType::Integer | ColumnType::Real if is_filled_with('*') => Some(Value::Null),
            ColumnType::Integer => {
                text.parse().ok().map(Value::Integer).or_else(|| real().filter(|_| text.contains('.')))
            }
            ColumnType::Real => real(),
            ColumnType::Boolean => Some((text != "?").then(|| "TtYy".contains(&text)).into()),
            ColumnType::Date if is_filled_with('0') => Some(Value::Null),
            ColumnType::Date => Date::parse(&text).map(|date| date.to_string().into()),
            _ => None,
        };
        typed.unwrap_or(Value::Text(text))
    }
}
