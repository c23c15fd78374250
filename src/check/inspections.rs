//! Checks that each inspection has its facility, its year and its rating, and is there only once.

use rustc_hash::{FxHashMap, FxHashSet};

use super::finding::{Finding, Rule, Severity};
use crate::formats::Contents;
use crate::message::{Message, Result};
use crate::model::names::GIS_ID;
use crate::road::inspection::{FACILITY, INSPECTION, Inspection, RATING, id_key, key_of};

#[cfg(test)]
pub(super) static RULES: &[&Rule] = &[&UNKNOWN_FACILITY, &DOUBTFUL_INSPECTION];

static UNKNOWN_FACILITY: Rule = Rule {
    name: "unknown-facility",
    severity: Severity::Warning,
    title: message!("inspection-rule-unknown-facility"),
    finds: message!("inspection-rule-unknown-facility-finds"),
    source: message!("check-source-practice"),
    tolerance: None,
};

static DOUBTFUL_INSPECTION: Rule = Rule {
    name: "doubtful-inspection",
    severity: Severity::Warning,
    title: message!("inspection-rule-doubtful"),
    finds: message!("inspection-rule-doubtful-finds"),
    source: message!("check-source-practice"),
    tolerance: None,
};

pub(super) fn check_ledger(contents: &dyn Contents) -> Result<Vec<Finding>> {
    // A user's own layer may merely have the name.
    if !contents.layers().iter().any(|layer| &*layer.class == INSPECTION && layer.column(FACILITY).is_some()) {
        return Ok(Vec::new());
    }
    let mut owners: FxHashMap<String, u32> = FxHashMap::default();
    for layer in contents.layers().iter().filter(|layer| &*layer.class != INSPECTION) {
        contents.each_unselected_too(&layer.class, &mut |feature| {
            id_key(feature.get(GIS_ID)).into_iter().for_each(|id| *owners.entry(id).or_default() += 1);
            Ok(())
        })?;
    }
    let doubles = FxHashSet::from_iter(contents.inspections()?.doubles().map(|(_, inspection)| inspection.uid));
    let mut findings = Vec::new();
    contents.each(INSPECTION, &mut |row| {
        let inspection = Inspection::of(&row);
        let subject = key_of(&row).or(row.uid.map(|uid| uid.to_string())).unwrap_or_default();
        let mut find = |rule, message: Message| {
            findings.push(Finding { figure: row.uid.map(|uid| uid.to_string()), ..Finding::new(rule, message) })
        };
        match id_key(row.get(FACILITY)).map(|id| (owners.get(&id).copied(), id)) {
            None => find(&UNKNOWN_FACILITY, message!("inspection-check-no-facility", subject = &subject)),
            Some((None, id)) => {
                find(&UNKNOWN_FACILITY, message!("inspection-check-unknown", subject = &subject, id = id))
            }
            Some((Some(count @ 2..), id)) => {
                find(&UNKNOWN_FACILITY, message!("inspection-check-shared", subject = &subject, id = id, count = count))
            }
            Some(_) => {}
        }
        let doubts = [
            (inspection.fiscal_year.is_none(), message!("inspection-check-no-year", subject = &subject)),
            (row.get(RATING).is_null(), message!("inspection-check-no-rating", subject = &subject)),
            (inspection.contradicts_itself(), message!("inspection-check-other-year", subject = &subject)),
            (doubles.contains(&row.uid), message!("inspection-check-twice", subject = &subject)),
        ];
        doubts.into_iter().filter(|(applies, _)| *applies).for_each(|(_, doubt)| find(&DOUBTFUL_INSPECTION, doubt));
        Ok(())
    })?;
    Ok(findings)
}
