//! Reads a table as features, one for each row.
//!
//! The first pass finds the type of each column, which only the whole table can tell, and the second gives the features. Our
//! own exports are told by their uids, and come back with their classes and types.

use std::collections::BTreeMap;

use super::along_route::{Titles, holds_stations};
use super::body::{self, Entry};
use super::cells::{self, CellFormat, DecimalMark};
use super::kinds::ColumnKind;
use super::layout::{Layout, ROWS_SEARCHED};
use super::own::CRS;
use super::position::{Locator, Remarks};
use super::{Cell, Row};
use crate::formats::gis::inspections::is_bridge_list;
use crate::formats::gis::{FieldMapping, Provenance};
use crate::formats::{ReadOptions, Sink, TableReading};
use crate::message::{Error, Result, Warnings};
use crate::model::{ColumnType, Feature, Value};
use crate::road::inspection::INSPECTION;

/// The layout is worked out from this many rows, or from as many as have this much text.
const SAMPLE_ROWS: usize = 2000;
const SAMPLE_BYTES: usize = 4 << 20;

/// The rows of a file that are not blank.
pub(crate) trait Rows {
    /// Visits them from the first, until `visit` returns `false`.
    fn each(&self, visit: &mut dyn FnMut(&Row) -> Result<bool>) -> Result<()>;
}

/// The kind of file that a table is in.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Syntax {
    Delimited(DecimalMark),
    Workbook,
    Dbase,
}

impl Syntax {
    fn decimal_mark(self, rows: &[Row]) -> DecimalMark {
        let Self::Delimited(mark) = self else { return DecimalMark::Point };
        let reads = |word: &str, mark| cells::number(word, mark);
        let words = || rows.iter().flat_map(Row::words);
        let has_comma = mark != DecimalMark::Point
            && words()
                .any(|it| reads(it, DecimalMark::Point).is_none() && reads(it, mark).is_some() && it.contains(','));
        let needs_point = |word: &str| {
            word.contains('.')
                && reads(word, mark).is_some()
                && reads(word, DecimalMark::OnlyComma) == reads(word, DecimalMark::Point)
        };
        if has_comma && !words().any(needs_point) { DecimalMark::OnlyComma } else { mark }
    }
}

pub(crate) struct Table<'a> {
    pub rows: &'a dyn Rows,
    pub syntax: Syntax,
    /// The class of its rows, unless they or the user say otherwise.
    pub name: &'a str,
    pub sheet: Option<&'a str>,
}

/// The attributes of one class.
struct ClassColumns<'a> {
    fields: FieldMapping<'a>,
    /// For each field, its column in the table.
    columns: Vec<(usize, ColumnKind)>,
}

/// What only the whole table can tell.
struct FirstPass {
    /// For each class, the kind of every column of the table.
    kinds: BTreeMap<String, Vec<ColumnKind>>,
    remarks: Remarks,
}

impl Table<'_> {
    pub fn layout(&self, options: &ReadOptions) -> Result<Layout> {
        let (mut rows, mut bytes) = (Vec::new(), 0);
        let outcome = self.rows.each(&mut |row| {
            bytes += row.joined_text().len() + row.width();
            rows.push(row.clone());
            Ok(rows.len() < SAMPLE_ROWS && (bytes < SAMPLE_BYTES || rows.len() < 3))
        });
        if self.syntax == Syntax::Workbook {
            // A sheet's row ends with its last filled cell, and so would leave out the rest of a heading that is merged.
            let width = rows.iter().map(Row::width).max().unwrap_or_default();
            rows.iter_mut()
                .take(ROWS_SEARCHED)
                .for_each(|row| (row.width()..width).for_each(|_| row.push(Cell::default())));
        }
        outcome.and_then(|()| {
            let decimal_mark = self.syntax.decimal_mark(&rows);
            Layout::find(rows, decimal_mark, Titles { file: self.name, sheet: self.sheet }, options)
        })
    }

    pub fn read(&self, layout: &Layout, options: &ReadOptions, sink: &mut dyn Sink) -> Result<()> {
        let format = CellFormat {
            provenance: if layout.own.is_some() { Provenance::Ours } else { Provenance::Foreign },
            decimal_mark: layout.sample().decimal_mark,
            quotes_mark_text: layout
                .own
                .as_ref()
                .is_some_and(|own| own.quotes_mark_text || self.syntax == Syntax::Workbook),
            is_guarded: matches!(self.syntax, Syntax::Delimited(_)),
        };
        Reader { table: self, layout, options, format }.read(sink)
    }
}

struct Reader<'a> {
    table: &'a Table<'a>,
    layout: &'a Layout,
    options: &'a ReadOptions<'a>,
    format: CellFormat,
}

impl<'a> Reader<'a> {
    fn read(&self, sink: &mut dyn Sink) -> Result<()> {
        let Self { table, layout, options, .. } = *self;
        let FirstPass { kinds, remarks } = self.first_pass()?;
        let mut classes = BTreeMap::new();
        for (class, kinds) in kinds {
            let columns = self.declare(&class, kinds, sink)?;
            classes.insert(class, columns);
        }
        let mentioned = match layout.own {
            Some(_) => Default::default(),
            None => remarks.settle(&layout.positions, layout.sample(), options.choices, sink.warnings())?,
        };
        let mut locator = Locator::new(&layout.positions, layout.sample(), mentioned, !layout.is_ours(), options);
        locator.warn_of_columns(sink.warnings());
        // A fault in it is reported with its row.
        let mut system = locator.first_system().unwrap_or_default();
        sink.crs(system)?;
        let default_class = self.default_class();
        body::each(table.rows, layout, &mut |entry, row| {
            if !self.warn_of_row(entry, row, sink.warnings()) {
                return Ok(());
            }
            let class = classes.get(self.class_of(row).unwrap_or(default_class));
            let class = class.ok_or_else(|| Error::input(message!("table-changed-while-read")))?;
            class.fields.line.set(Some(row.line));
            let mut feature = self.attributes(class, row, sink);
            if let Some((geometry, stated)) =
                locator.locate(row, sink.warnings()).map_err(|error| error.about(feature.subject()))?
            {
                if std::mem::replace(&mut system, stated) != stated {
                    sink.crs(stated)?;
                }
                feature.geometry = Some(geometry);
            }
            class.fields.finish(feature, sink)
        })
    }

    /// Says what is left out of a row or assumed about it, and returns whether it is a feature.
    fn warn_of_row(&self, entry: Entry, row: &Row, warnings: &mut Warnings) -> bool {
        let is_feature = matches!(entry, Entry::Data | Entry::Ditto);
        let remarks = [
            (entry == Entry::Total, message!("table-totals-left-out")),
            (entry == Entry::Note, message!("table-notes-left-out")),
            (entry == Entry::Ditto, message!("table-dittos-replaced")),
            (is_feature && self.is_too_wide(row), message!("table-cells-beside-left-out")),
            (is_feature && self.swallows_row(row), message!("table-row-in-cell")),
        ];
        remarks
            .into_iter()
            .filter(|(applies, _)| *applies)
            .for_each(|(_, remark)| warnings.case(remark, || row.as_example()));
        is_feature
    }

    /// A row's feature, without its geometry.
    fn attributes(&self, ClassColumns { fields, columns }: &ClassColumns, row: &Row, sink: &mut dyn Sink) -> Feature {
        let mut feature = fields.blank();
        for (field, (column, kind)) in columns.iter().enumerate() {
            let value = match fields.fixed_kind(field) {
                Some(fixed) => Some(self.format.value(row.cell(*column), fixed)),
                None => kind.value(row.cell(*column)),
            };
            let value = value.unwrap_or_else(|| {
                let cell =
                    || message!("table-cell", heading = &self.layout.headings[*column], text = row.word(*column));
                sink.warnings().case(message!("table-placeholders"), cell);
                Value::Null
            });
            fields.put(&mut feature, field, value, sink);
        }
        feature
    }

    fn is_too_wide(&self, row: &Row) -> bool {
        (self.layout.width()..row.width()).any(|column| !row.word(column).is_empty())
    }

    /// Whether a cell holds what looks like a whole row, as when a lone quotation mark was typed for a ditto.
    fn swallows_row(&self, row: &Row) -> bool {
        let is_row =
            |line: &str| line.contains('.') && line.matches([',', '\t', ';']).count() + 1 == self.layout.width();
        matches!(self.table.syntax, Syntax::Delimited(_))
            && self.layout.own.is_none()
            && row.joined_text().contains(['\n', '\r'])
            && (0..row.width()).any(|column| row.cell(column).text.split(['\n', '\r']).skip(1).any(is_row))
    }

    fn class_of<'r>(&self, row: &'r Row) -> Option<&'r str> {
        let column = self.layout.own.as_ref()?.class?;
        Some(self.format.unguarded(row.word(column))).filter(|class| !class.is_empty())
    }

    /// A row that was added to an export of one class is of that class.
    fn default_class(&self) -> &'a str {
        let mut named = self.layout.sample().rows.iter().filter_map(|row| self.class_of(row));
        named.next().filter(|first| named.all(|other| other == *first)).unwrap_or(self.table.name)
    }

    fn first_pass(&self) -> Result<FirstPass> {
        let (layout, default_class) = (self.layout, self.default_class());
        let blank: Vec<ColumnKind> =
            layout.headings.iter().map(|heading| ColumnKind::new(heading, self.format)).collect();
        let mut first_pass = FirstPass { kinds: BTreeMap::new(), remarks: Remarks::default() };
        self.table.sheet.into_iter().for_each(|name| first_pass.remarks.add_sheet_name(name));
        layout.titles().iter().for_each(|row| first_pass.remarks.add_row(row));
        body::each(self.table.rows, layout, &mut |entry, row| {
            match entry {
                Entry::Total => return Ok(()),
                Entry::Note => {
                    first_pass.remarks.add_row(row);
                    return Ok(());
                }
                Entry::Data | Entry::Ditto => self.check_width(row)?,
            }
            let class = self.class_of(row).unwrap_or(default_class);
            if !first_pass.kinds.contains_key(class) {
                first_pass.kinds.insert(class.to_owned(), blank.clone());
            }
            let kinds = first_pass.kinds.get_mut(class).into_iter().flatten();
            kinds.enumerate().for_each(|(column, kind)| kind.note(row.cell(column)));
            Ok(())
        })?;
        Ok(first_pass)
    }

    fn check_width(&self, row: &Row) -> Result<()> {
        let width = self.layout.width();
        if matches!(self.table.syntax, Syntax::Delimited(_)) && self.is_too_wide(row) {
            Err(Error::input(message!("table-too-many-cells", cells = row.width(), count = width))
                .next(message!("table-too-many-cells-next")))
        } else if row.is_unfinished && row.width() < width {
            Err(Error::input(message!("table-cut-short")).next(message!("table-cut-short-next")))
        } else {
            Ok(())
        }
    }

    /// Settles which columns are attributes of a class, and tells the sink.
    fn declare(&self, class: &str, kinds: Vec<ColumnKind>, sink: &mut dyn Sink) -> Result<ClassColumns<'a>> {
        let Self { table, layout, options, format } = *self;
        let (positions, rows) = (&layout.positions, layout.sample().rows);
        let office_class = layout.along_route.as_ref().and_then(|along| along.class);
        let mut fields = match office_class.or(layout.facility.and_then(|_| options.catalogue.office_layer(INSPECTION)))
        {
            Some(class) => FieldMapping::of_office(class, options),
            None if layout.own.is_none() && is_bridge_list(&layout.headings) => {
                FieldMapping::new("bridge", format.provenance, options)
            }
            None => FieldMapping::new(class, format.provenance, options),
        };
        fields.may_cut_names = table.syntax == Syntax::Dbase;
        let name = |column: usize| {
            let heading = format.unguarded(&layout.headings[column]);
            layout.own.as_ref().map_or(heading, |own| own.column_of(heading))
        };
        let class_column = layout.own.as_ref().and_then(|own| own.class);
        let crs_column = positions.system_column("zone").filter(|column| layout.headings[*column] == CRS);
        let is_blank = |column: usize| kinds[column].kind().is_none();
        // A table of several classes has the columns of all. SQLite cannot tell another class's `ID` from this one's `id`.
        let is_of_other_class = |column: usize| {
            let is_twin = |other| name(other) != name(column) && name(other).eq_ignore_ascii_case(name(column));
            class_column.is_some()
                && is_blank(column)
                && (0..kinds.len()).any(|other| is_twin(other) && (!is_blank(other) || other < column))
        };
        let is_field = |column: &usize| {
            // A mile post's latitude and longitude are attributes as well as its place.
            let is_attribute_too = fields.describes(name(*column)) && positions.is_plain_number(*column, rows);
            let is_used_up = (positions.uses_up(*column) && !is_attribute_too)
                || [class_column, crs_column].contains(&Some(*column));
            let is_unused = (name(*column).is_empty() && is_blank(*column)) || is_of_other_class(*column);
            !is_used_up && !is_unused
        };
        let columns: Vec<usize> = (0..kinds.len()).filter(is_field).collect();
        fields.add(&columns.iter().map(|column| name(*column)).collect::<Vec<_>>())?;
        if layout.own.is_none() {
            let holds_stations = |field: usize| holds_stations(layout.sample(), columns[field], office_class.is_some());
            fields.find_stations(&holds_stations, positions.is_empty());
        }
        let keeps_blank_columns = class_column.is_none() || table.syntax == Syntax::Workbook;
        let kind = |column: &usize| kinds[*column].kind().or(keeps_blank_columns.then_some(ColumnType::Text));
        fields.declare(columns.iter().map(kind), sink);
        if let Some(mut reading) = fields.reading() {
            let headings =
                |columns: Vec<usize>| columns.into_iter().map(|column| layout.headings[column].clone()).collect();
            reading
                .columns
                .extend(positions.roles().into_iter().map(|(role, columns)| (role.to_owned(), headings(columns))));
            sink.table(TableReading {
                sheet: table.sheet.map(str::to_owned),
                headings: layout.headings.clone(),
                ..reading
            });
        }
        Ok(ClassColumns {
            fields,
            columns: columns.into_iter().map(|column| (column, kinds[column].clone())).collect(),
        })
    }
}
