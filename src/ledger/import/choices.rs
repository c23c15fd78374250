//! Joins what the user says about reading a file with what its dataset remembers from the last edition, and holds the flags to
//! what the files turn out to have.

use super::importer::ImportRequest;
use super::reading::ReadInput;
use crate::formats::gis::vocabulary::folded;
use crate::formats::registry::Format;
use crate::formats::registry::gather::Input;
use crate::formats::{Choices, ReadOptions, TableReading};
use crate::ledger::Store;
use crate::ledger::history::dataset_uid;
use crate::message::{Argument, Error, Result};
use crate::model::Crs;
use crate::model::names::suggest;
use crate::road::catalogue::OfficeClass;

/// The name under which a dataset keeps its choices among its extras.
const EXTRA: &str = "choices";
/// Naming a role of one of these groups does away with those that are remembered of the others.
const WAYS_TO_PLACE: [&[&str]; 4] = [&["lat", "lon"], &["lat_dms", "lon_dms"], &["north", "east"], &["wkt"]];
const HEADINGS_SHOWN: usize = 30;

/// The choices for one input.
#[derive(Default)]
pub(super) struct DatasetChoices {
    pub joined: Choices,
    given: Choices,
}

impl DatasetChoices {
    /// An empty class or sheet does away with the remembered one.
    pub fn new(store: &Store, dataset: &str, format: Format, request: &ImportRequest) -> Result<Self> {
        let given = &request.choices;
        if !format.has_own_columns() {
            return Ok(Self::default());
        }
        let record = store.history().current(dataset_uid(dataset))?;
        let bytes = record.as_ref().and_then(|record| record.extras.get(EXTRA));
        let mut joined: Choices = bytes.and_then(|bytes| serde_json::from_slice(bytes).ok()).unwrap_or_default();
        let way = |role: &str| WAYS_TO_PLACE.iter().position(|roles| roles.contains(&role));
        let is_replaced = |old: &str| {
            given
                .columns
                .iter()
                .any(|(new, _)| new == old || way(new).zip(way(old)).is_some_and(|(new, old)| new != old))
        };
        joined.columns.retain(|(role, _)| !is_replaced(role));
        joined.columns.extend(given.columns.iter().cloned());
        // The sort is stable, so the degrees, minutes and seconds of one role keep their order.
        joined.columns.sort_by(|a, b| a.0.cmp(&b.0));
        let newest =
            |new: &Option<String>, old: Option<String>| new.clone().or(old).filter(|name| !name.trim().is_empty());
        joined.class = newest(&given.class, joined.class);
        joined.sheet = newest(&given.sheet, joined.sheet).filter(|_| format == Format::Workbook);
        match request.crs {
            Some(Crs::Geographic(datum)) => joined.datum = Some(datum.name().to_owned()),
            Some(crs) => joined.zone = store.crs()?.filter(|own| *own != crs && crs != Crs::Local).map(|_| crs.code()),
            None => {}
        }
        joined.sheets_read.values_mut().filter(|_| given.class.is_some()).for_each(String::clear);
        joined.may_drop_sheets = request.dataset == Some(dataset);
        Ok(Self { joined, given: given.clone() })
    }

    /// The zone that the dataset's metres were last said to be in.
    pub fn zone(&self) -> Option<Crs> {
        self.joined.zone.as_ref()?.parse().ok()
    }

    pub fn applied_to<'a>(&'a self, options: ReadOptions<'a>) -> ReadOptions<'a> {
        ReadOptions { choices: &self.joined, assumed_crs: self.zone().or(options.assumed_crs), ..options }
    }

    /// Puts the choices that the input had a use for among its extras.
    pub fn remember_in(&self, input: &mut ReadInput) {
        if input.is_own_export {
            if self.given.class.is_some() || !self.given.columns.is_empty() {
                input.warnings.note(message!("import-choices-not-for-export"));
            }
            return;
        }
        let sheets = input.tables.iter().filter_map(|table| Some((table.sheet.clone()?, table.class.to_string())));
        let mut kept = Choices { sheets_read: sheets.collect(), may_drop_sheets: false, ..self.joined.clone() };
        let lacking = kept.columns.extract_if(.., |(_, heading)| !has_heading(&input.tables, heading));
        for (role, heading) in lacking.filter(|choice| !self.given.columns.contains(choice)) {
            input.warnings.note(message!("import-remembered-heading-gone", heading = heading, role = role));
        }
        let json = serde_json::to_vec(&kept).ok().filter(|_| kept != Choices::default());
        input.extras.extend(json.map(|json| (EXTRA.into(), json.into())));
    }
}

fn has_heading(tables: &[TableReading], heading: &str) -> bool {
    heading.is_empty() || tables.iter().flat_map(|table| &table.headings).any(|own| folded(own) == folded(heading))
}

/// Refuses a role that is no column, and flags that none of the inputs could use.
pub(super) fn check_flags(store: &Store, given: &Choices, inputs: &[Input]) -> Result<()> {
    let (catalogue, layers) = (store.catalogue(), store.history().layers_at(store.history().head()?)?);
    let attributes = catalogue.common.iter().chain(catalogue.classes().iter().flat_map(|class| &class.attributes));
    let mut roles = Choices::POSITION_ROLES.to_vec();
    roles.extend(Choices::STATION_ROLES);
    roles.extend(OfficeClass::all().iter().flat_map(|class| &class.attributes).map(|attribute| &*attribute.column));
    roles.extend(attributes.map(|attribute| &*attribute.column));
    roles.extend(layers.values().flat_map(|layer| &layer.columns).map(|column| &*column.name));
    if let Some((role, _)) = given.columns.iter().find(|(role, _)| !roles.contains(&&**role)) {
        return Err(Error::usage(message!("import-unknown-role", role = role)).next(suggest(role, roles)));
    }
    let is_part = |role: &str| ["lat", "lon"].contains(&role);
    if let Some((role, _)) =
        given.columns.iter().find(|(role, _)| given.headings_for(role).count() > if is_part(role) { 3 } else { 1 })
    {
        return Err(
            Error::usage(message!("import-role-repeated", role = role)).next(message!("import-role-repeated-next"))
        );
    }
    let has = |test: &dyn Fn(Format) -> bool| inputs.iter().any(|input| test(input.format));
    let is_table = |format| matches!(format, Format::Csv | Format::Workbook | Format::Dbase);
    let names_position =
        given.columns.iter().any(|(role, _)| role != "height" && Choices::POSITION_ROLES.contains(&&**role));
    let unused = [
        ("--class", given.class.is_some() && !has(&Format::has_own_columns)),
        (
            "--column",
            (!given.columns.is_empty() && !has(&Format::has_own_columns)) || (names_position && !has(&is_table)),
        ),
        ("--sheet", given.sheet.is_some() && !has(&|format| format == Format::Workbook)),
    ];
    match unused.into_iter().find(|(_, is_unused)| *is_unused) {
        Some((flag, _)) => {
            Err(Error::usage(message!("import-flag-unused", flag = flag)).next(message!("import-flag-unused-next")))
        }
        None => Ok(()),
    }
}

/// Refuses a heading that none of the tables has.
pub(super) fn check_headings(given: &Choices, inputs: &[ReadInput]) -> Result<()> {
    let foreign: Vec<&ReadInput> = inputs.iter().filter(|input| !input.tables.is_empty()).collect();
    let is_lacking =
        |(_, heading): &&(String, String)| !foreign.iter().any(|input| has_heading(&input.tables, heading));
    let Some(((role, heading), input)) = given.columns.iter().find(is_lacking).zip(foreign.first()) else {
        return Ok(());
    };
    let headings =
        input.tables.iter().flat_map(|table| &table.headings).filter(|it| !it.is_empty()).take(HEADINGS_SHOWN);
    Err(Error::input(message!("import-no-such-heading", heading = heading, role = role))
        .in_file(&input.label)
        .next(message!("import-no-such-heading-next", headings = Argument::list(headings))))
}
