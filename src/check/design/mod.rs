//! Checks road designs against J-LandXML and against their own geometry.
//!
//! The rules in `alignment` need only a definition, so [`check_features`] runs them on a ledger or on a file of any
//! format. The rest need the LandXML itself, and [`check`] runs them on what `formats::landxml` reports of a file.

mod alignment;
mod characters;
mod file;
mod names;
mod rules;
mod surface;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

pub(crate) use characters::{bad_characters, is_full_width_alphanumeric};
pub(crate) use file::check;
pub(crate) use rules::PLAIN_LANDXML;
#[cfg(test)]
pub(crate) use rules::RULES;

use self::alignment::AlignmentCheck;
use super::finding::{Finding, Rule, Severity};
use crate::formats::Contents;
use crate::formats::landxml::SourceLines;
use crate::message::{Error, Message, Result};
use crate::model::Position;
use crate::model::crs::projection::Transform;
use crate::model::names::{ALIGNMENT, CROSS_SECTION};
use crate::road::{Alignment, CrossSection};

/// Checks the alignments and cross sections of a ledger, or of a file in another format.
pub(crate) fn check_features(contents: &dyn Contents) -> Result<Vec<Finding>> {
    let mut sections: BTreeMap<_, Vec<_>> = BTreeMap::new();
    contents.each(CROSS_SECTION, &mut |feature| {
        if let Some(section) = CrossSection::from_feature(&feature)? {
            sections.entry((feature.dataset, section.alignment.clone())).or_default().push(section);
        }
        Ok(())
    })?;
    let (mut all, no_lines) = (Findings::default(), SourceLines::default());
    contents.each_unselected_too(ALIGNMENT, &mut |feature| {
        let Some(design) = Alignment::from_feature(&feature)? else { return Ok(()) };
        let mut findings = Findings::about(feature.name().unwrap_or(&design.name));
        let mut check = AlignmentCheck::run(&design, &no_lines, &mut findings);
        for section in sections.remove(&(feature.dataset.clone(), design.name.clone())).unwrap_or_default() {
            check.section(&section, None);
        }
        let crs = feature.definition.as_ref().and_then(|definition| definition.crs).unwrap_or(contents.crs());
        let transform = Transform::new(crs, contents.crs())?;
        findings.list.iter_mut().for_each(|finding| finding.position = finding.position.map(|at| transform.apply(at)));
        all.list.append(&mut findings.list);
        Ok(())
    })?;
    for ((_, alignment), orphans) in sections {
        let message = message!("design-sections-without-alignment", count = orphans.len(), alignment = &alignment);
        all.list.push(Finding { figure: Some(alignment), ..Finding::new(&rules::MISSING_REFERENCE, message) });
    }
    Ok(all.list)
}

/// Collects findings, and marks each with `figure`: the name of the alignment or surface that is being checked.
#[derive(Default)]
struct Findings {
    list: Vec<Finding>,
    figure: Option<String>,
}

impl Findings {
    fn about(figure: &str) -> Self {
        Self { list: Vec::new(), figure: Some(figure.to_owned()) }
    }

    fn add(&mut self, rule: &'static Rule, line: Option<u64>, position: Option<Position>, message: Message) {
        self.push(Finding { line, position, ..Finding::new(rule, message) });
    }

    /// Adds a case that is milder than its rule.
    fn warn(&mut self, rule: &'static Rule, line: Option<u64>, position: Option<Position>, message: Message) {
        self.push(Finding { line, position, severity: Severity::Warning, ..Finding::new(rule, message) });
    }

    /// Adds what the reader refused, each error with its own line and advice.
    fn add_errors<'a>(
        &mut self,
        rule: &'static Rule,
        errors: impl IntoIterator<Item = &'a Error>,
        position: Option<Position>,
    ) {
        for error in errors {
            self.push(Finding { position, ..Finding::of_error(rule, error) });
        }
    }

    fn push(&mut self, finding: Finding) {
        self.list.push(Finding { figure: self.figure.clone(), ..finding });
    }
}
