//! Reads the sheets of a workbook that hold tables. The `calamine` crate streams their cells.

mod cell_text;
mod sheet;

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::fs::File;
use std::io::BufReader;

use calamine::{Reader, SheetType, SheetVisible, Xlsx, XlsxError};

use self::sheet::Sheet;
use crate::formats::gis::class_for;
use crate::formats::gis::vocabulary::folded;
use crate::formats::table::{Layout, is_unnamed};
use crate::formats::{Choices, ReadOptions, Sink, Source};
use crate::message::{Error, Message, Result, Warnings};
use crate::model::names::suggest;

type Workbook = RefCell<Xlsx<BufReader<File>>>;

pub(crate) fn recognise(source: &Source, head: &str) -> bool {
    head.starts_with("PK") && ["xlsx", "xlsm"].contains(&&*source.extension())
}

/// Fails, as reading would, if no sheet has a table with positions.
pub(crate) fn probe(source: &Source, options: &ReadOptions) -> Result<()> {
    tables(&open(source)?, source.stem(), options, &mut Warnings::default()).map(drop)
}

pub(crate) fn read(source: &Source, options: &ReadOptions, sink: &mut dyn Sink) -> Result<()> {
    let workbook = open(source)?;
    let tables = tables(&workbook, source.stem(), options, sink.warnings())?;
    let is_class = |name: &str| options.catalogue.title(&class_for(name, options.catalogue)).is_some();
    let is_one_of_several =
        tables.len() > 1 || (options.choices.sheet.is_some() && holds_several(&workbook, source.stem(), options));
    let earlier = earlier_classes(&workbook, &tables, options)?;
    for (sheet, layout) in &tables {
        // The sheets of 橋梁.xlsx are likelier to be districts than classes.
        let is_own_class =
            is_class(&sheet.name) || (is_one_of_several && !is_unnamed(&sheet.name) && !is_class(source.stem()));
        let fresh = if is_own_class { &sheet.name } else { source.stem() };
        let name = earlier.get(&*sheet.name).copied().filter(|class| !class.is_empty()).unwrap_or(fresh);
        sheet.table(name).read(layout, options, sink).map_err(|error| error.about(sheet.subject()))?;
        sheet.warn(layout.first_line(), sink.warnings());
    }
    Ok(())
}

fn open(source: &Source) -> Result<Workbook> {
    source.ensure_zip_is_sound()?;
    Xlsx::new(BufReader::new(source.open()?)).map(RefCell::new).map_err(damaged)
}

fn damaged(error: XlsxError) -> Error {
    Error::input(message!("table-workbook-damaged", cause = Message::foreign(&error)))
        .next(message!("table-workbook-damaged-next"))
        .caused_by(error)
}

/// The class that each sheet had in the last edition, also where one sheet has been renamed since.
///
/// Fails if a sheet of that edition is still there but would now be left out, since all its features would be removed.
fn earlier_classes<'a>(
    workbook: &Workbook,
    tables: &'a [(Sheet, Layout)],
    options: &'a ReadOptions,
) -> Result<BTreeMap<&'a str, &'a str>> {
    let (Choices { sheets_read, may_drop_sheets, .. }, present) = (options.choices, workbook.borrow().sheet_names());
    let names = || tables.iter().map(|(sheet, _)| &sheet.name);
    let gone: Vec<_> = sheets_read.iter().filter(|(name, _)| !names().any(|own| own == *name)).collect();
    let is_ours = tables.iter().any(|(_, layout)| layout.is_ours());
    if let Some((name, _)) = gone.iter().find(|(name, _)| present.contains(name) && !may_drop_sheets && !is_ours) {
        return Err(
            Error::protected(message!("table-sheet-dropped", name = *name)).next(message!("table-sheet-dropped-next"))
        );
    }
    let mut classes: BTreeMap<&str, &str> = sheets_read.iter().map(|(name, class)| (&**name, &**class)).collect();
    let new: Vec<&String> = names().filter(|name| !sheets_read.contains_key(*name)).collect();
    if let (&[(_, class)], &[name]) = (&gone[..], &new[..])
        && options.catalogue.key_for(name).is_none()
    {
        classes.insert(name, class);
    }
    Ok(if is_ours { BTreeMap::new() } else { classes })
}

fn holds_several(workbook: &Workbook, stem: &str, options: &ReadOptions) -> bool {
    let choices = Choices { sheet: None, ..options.choices.clone() };
    tables(workbook, stem, &ReadOptions { choices: &choices, ..*options }, &mut Warnings::default())
        .is_ok_and(|all| all.len() > 1)
}

/// The sheet that was asked for, or else every visible one that has a table. The others are named in warnings.
fn tables<'a>(
    workbook: &'a Workbook,
    stem: &str,
    options: &ReadOptions,
    warnings: &mut Warnings,
) -> Result<Vec<(Sheet<'a>, Layout)>> {
    let mut listed = workbook.borrow().sheets_metadata().to_vec();
    listed.retain(|sheet| sheet.typ == SheetType::WorkSheet);
    if let Some(wanted) = &options.choices.sheet {
        let names: Vec<String> = listed.iter().map(|sheet| sheet.name.clone()).collect();
        listed.retain(|sheet| {
            sheet.name == *wanted || (!names.contains(wanted) && folded(&sheet.name) == folded(wanted))
        });
        if listed.is_empty() {
            let next = message!("table-no-sheet-next", suggestion = suggest(wanted, names.iter().map(String::as_str)));
            return Err(Error::input(message!("table-no-sheet", name = wanted)).next(next));
        }
    }
    let (mut tables, mut refusals) = (Vec::new(), Vec::new());
    let (earlier, present) = (&options.choices.sheets_read, workbook.borrow().sheet_names());
    // A sheet of sections is known by the class that it had, also when it has been renamed.
    let renamed = earlier.iter().find(|(name, _)| !present.contains(name)).map(|(_, class)| class);
    for listed in listed {
        let sheet = Sheet::open(workbook, listed.name)?;
        let title = earlier.get(&sheet.name).or(renamed).filter(|class| !class.is_empty()).map_or(stem, String::as_str);
        match sheet.table(title).layout(options) {
            Err(error) if error.id() == "table-empty" => {}
            _ if listed.visible != SheetVisible::Visible && options.choices.sheet.is_none() => {
                warnings.case(message!("table-hidden-sheets-left-out"), || sheet.name.clone())
            }
            Ok(layout) => tables.push((sheet, layout)),
            Err(error) if error.id().starts_with("table-workbook") => return Err(error.about(sheet.subject())),
            Err(error) => refusals.push((error.id() == "table-no-geometry-headings", error.about(sheet.subject()))),
        }
    }
    // A blank form beside the filled one is no table.
    if tables.iter().any(|(_, layout)| layout.has_rows()) {
        tables.retain(|(_, layout)| layout.has_rows());
    }
    if tables.is_empty() {
        // A sheet that nearly has a position is the one that the user means.
        let likeliest = refusals.into_iter().min_by_key(|(has_none, _)| *has_none).map(|(_, error)| error);
        return Err(
            likeliest.unwrap_or_else(|| Error::input(message!("table-empty")).next(message!("file-empty-next")))
        );
    }
    for (has_none, error) in refusals {
        let cause = if has_none { error.message().clone() } else { error.with_advice() };
        warnings.note(message!("table-sheet-left-out", cause = cause));
    }
    Ok(tables)
}
