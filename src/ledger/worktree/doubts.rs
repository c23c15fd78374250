//! Finds edits that can be recorded, but are unlikely to be what their author wants. A commit warns of them.

use super::scan::{EditedLayer, SOURCE_UID};
use crate::message::{Argument, Warnings};
use crate::model::document::{DOCUMENT, SHA256, TARGET};
use crate::model::names::{CLASH_PREFIX, INSTALLED_ON, REMOVED_ON};
use crate::model::{ColumnType, Date, Feature, Layer, Name, Uid};
use crate::road::catalogue::{Catalogue, OfficeClass};
use crate::road::inspection::{FACILITY, INSPECTION, RATING};

/// Names the newly typed dates that no calendar has, such as 31 June. `--on` cannot use them.
pub(super) fn impossible_dates(form: &Layer, before: Option<&Feature>, after: &Feature, warnings: &mut Warnings) {
    for (column, value) in &after.attributes {
        let is_date = || {
            [INSTALLED_ON, REMOVED_ON].contains(&&**column)
                || OfficeClass::by_key(&form.class)
                    .and_then(|class| class.attribute(column))
                    .is_some_and(|it| it.is_date())
                || form.column(column).is_some_and(|it| it.kind == ColumnType::Date)
        };
        let typed = value.as_text().filter(|_| before.is_none_or(|before| before.get(column) != value) && is_date());
        if let Some(text) = typed.filter(|text| !text.trim().is_empty() && Date::parse(text).is_none()) {
            let example = || message!("ledger-value-of-feature", value = text, feature = after.subject());
            warnings.case(message!("ledger-impossible-date", column = column), example);
        }
    }
}

/// Says where a link went that was typed into the column `uid`.
pub(super) fn link_in_uid(form: &Layer, after: &Feature, warnings: &mut Warnings) {
    if form.column(SOURCE_UID).is_none() && after.text(SOURCE_UID).and_then(Uid::parse).is_some() {
        warnings.note(message!("ledger-link-in-uid", layer = Argument::class(&form.class), column = SOURCE_UID));
    }
}

/// Names the new columns that seem to hold the fids of a layer: `bridge_fid`, say, or a whole number `橋梁ID` beside `橋梁`.
pub(super) fn references_to_fids<'a>(
    edited: &EditedLayer,
    classes: impl Iterator<Item = &'a Name>,
    catalogue: &'a Catalogue,
    warnings: &mut Warnings,
) {
    let others = classes.filter(|class| **class != edited.class);
    let layer_names: Vec<String> =
        others.flat_map(|class| [Some(&**class), catalogue.title(class)]).flatten().map(str::to_lowercase).collect();
    let is_new = |name: &str| edited.before.as_ref().is_none_or(|before| before.column(name).is_none());
    for column in edited.after().iter().flat_map(|form| &form.columns).filter(|column| is_new(&column.name)) {
        let name = column.name.to_lowercase();
        let says_fid = name.split(|letter: char| !letter.is_ascii_alphabetic()).any(|word| word == "fid")
            && !name.starts_with(CLASH_PREFIX);
        let names_a_layer =
            name.strip_suffix("id").is_some_and(|rest| layer_names.iter().any(|it| it == rest.trim_end_matches('_')));
        if says_fid || (names_a_layer && column.kind == ColumnType::Integer) {
            warnings.note(message!(
                "ledger-refers-to-fid",
                column = &column.name,
                layer = Argument::class(&edited.class)
            ));
        }
    }
}

/// Names a column that has been dropped or renamed although documents or inspections are found by it.
pub(super) fn lost_links(edited: &EditedLayer, warnings: &mut Warnings) {
    let needed: &[&str] = match &*edited.class {
        DOCUMENT => &[TARGET, SHA256],
        INSPECTION => &[FACILITY, RATING],
        _ => return,
    };
    let Some((before, after)) = edited.before.as_ref().zip(edited.after()) else { return };
    if needed.iter().all(|column| before.column(column).is_some()) {
        for column in needed.iter().filter(|column| after.column(column).is_none()) {
            warnings.note(message!(
                "ledger-needed-column-gone",
                layer = Argument::class(&edited.class),
                column = *column
            ));
        }
    }
}
