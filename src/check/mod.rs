//! Finds the faults in a delivery or in a ledger. A fault is a finding, never an error that stops the check. Each file
//! is checked by the rules of its format (`design`, `plan`) and then by those of its `features`, and `delivery` checks
//! the folders around it. `network` checks sections and stationed rows against their routes, and
//! `inspections` those against their facilities.
//! `record` and `page` write the findings as text, CSV or a page of the viewer.

mod delivery;
pub(crate) mod design;
mod features;
mod file;
pub(crate) mod finding;
mod inspections;
mod network;
pub(crate) mod page;
pub(crate) mod plan;
pub(crate) mod record;
pub(crate) mod rules;
#[cfg(test)]
mod tests;

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;

use self::finding::Finding;
use crate::formats::Contents;
use crate::formats::io::collected::Collected;
use crate::formats::registry::gather::{self, Role};
use crate::message::{Error, Result};
use crate::model::{Feature, Name};
use crate::road::catalogue::Catalogue;

/// The outcome of one check.
#[derive(Default)]
pub(crate) struct Checked {
    /// File by file, errors first. Positions are in each file's own coordinates.
    pub findings: Vec<Finding>,
    /// The number of files that were checked, or `None` for a ledger.
    pub files: Option<u64>,
    /// The other files in folders and zips, counted by kind.
    pub passed_over: BTreeMap<String, u64>,
}

/// Checks files, zips and delivery folders. `keep` gets each file's name and features once it has been checked.
pub(crate) fn paths(
    paths: &[PathBuf],
    catalogue: &Catalogue,
    keep: &mut dyn FnMut(&str, Collected),
) -> Result<Checked> {
    for path in paths {
        path.metadata().map_err(|error| Error::unreadable(path.display(), error))?;
    }
    let listed = gather::list(paths, crate::ledger::is_ledger);
    let mut checked = Checked { findings: in_order(delivery::check(&listed)), ..Checked::default() };
    let mut earlier = Vec::new();
    for entry in &listed {
        match &entry.role {
            Role::Input(input) => {
                let (mut findings, features) = file::check(input, catalogue, &mut earlier)?;
                delivery::require_j_landxml(&entry.path, &mut findings);
                checked.findings.extend(in_order(findings));
                keep(input.source.name(), features);
            }
            Role::Unusable(error) => checked.findings.push(Finding::of_error(&rules::UNREADABLE, error)),
            Role::PassedOver(kind) => *checked.passed_over.entry(kind.clone()).or_default() += 1,
            Role::Unread(unread) => *checked.passed_over.entry(unread.source.extension()).or_default() += 1,
            Role::Folder | Role::Zip | Role::Companion => {}
        }
    }
    checked.files =
        Some(listed.iter().filter(|entry| matches!(entry.role, Role::Input(_) | Role::Unusable(_))).count() as u64);
    if checked.files == Some(0) {
        let finding = Finding::new(&rules::UNREADABLE, message!("check-nothing-to-check"));
        checked.findings.push(Finding { file: paths.first().map(|path| path.display().to_string()), ..finding });
    }
    Ok(checked)
}

/// Checks the features of a ledger. The rules for drawing bind only the `delivered` datasets, and not the office's own lists.
pub(crate) fn contents(contents: &dyn Contents, catalogue: &Catalogue, delivered: &BTreeSet<Name>) -> Result<Checked> {
    let is_delivered = |feature: &Feature| feature.dataset.as_ref().is_some_and(|dataset| delivered.contains(dataset));
    let mut findings = features::check(contents, catalogue, [contents.crs(); 2], &is_delivered)?;
    findings.extend(network::check_ledger(contents)?);
    findings.extend(inspections::check_ledger(contents)?);
    findings.extend(features::check_places(contents, contents.crs(), contents.crs())?.0);
    findings.extend(design::check_features(contents)?);
    Ok(Checked { findings: in_order(findings), ..Checked::default() })
}

fn in_order(mut findings: Vec<Finding>) -> Vec<Finding> {
    findings.sort_by_key(|finding| (finding.severity, finding.line));
    findings
}
