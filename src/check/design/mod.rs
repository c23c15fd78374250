//! The rules of a design. Those that need only its definition also run on features; the rest need its LandXML.

mod alignment;
mod characters;
mod file;
mod labels;
mod rules;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

pub(crate) use characters::{bad_characters, is_full_width_alphanumeric};
pub(crate) use file::check;
pub(crate) use rules::PLAIN_LANDXML;
#[cfg(test)]
pub(crate) use rules::RULES;

use self::alignment::{AlignmentCheck, SourceLines};
use super::finding::{Finding, Rule, Severity};
use crate::formats::Contents;
use crate::message::Result;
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
        let count = orphans.len();
        let message =
            format!("{count} cross sections lie on \"{alignment}\", which is gone. Bring it back, or remove them.");
        all.add(&rules::MISSING_REFERENCE, None, None, message).figure = Some(alignment);
    }
    Ok(all.list)
}

/// Findings about one thing at a time.
#[derive(Default)]
struct Findings {
    list: Vec<Finding>,
    figure: Option<String>,
}

impl Findings {
    fn about(figure: &str) -> Self {
        Self { list: Vec::new(), figure: Some(figure.to_owned()) }
    }

    fn add(
        &mut self,
        rule: &'static Rule,
        line: Option<u64>,
        position: Option<Position>,
        message: impl Into<String>,
    ) -> &mut Finding {
        let index = self.list.len();
        self.list.push(Finding { line, position, figure: self.figure.clone(), ..Finding::new(rule, message.into()) });
        &mut self.list[index]
    }

    /// Adds a case that is milder than its rule.
    fn warn(&mut self, rule: &'static Rule, line: Option<u64>, position: Option<Position>, message: impl Into<String>) {
        self.add(rule, line, position, message).severity = Severity::Warning;
    }
}
