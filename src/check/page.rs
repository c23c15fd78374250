//! Writes a check as a page of the viewer, with its findings on a map of everything that was checked. Files may be in
//! different coordinate systems, so their features and findings are first moved into one.

use std::io::Write;

use rustc_hash::FxHashMap;

use super::file::stated_and_metric_crs;
use super::finding::{Finding, Severity};
use crate::formats::io::collected::Collected;
use crate::formats::{Contents, Sink, Written};
use crate::message::Result;
use crate::model::crs::projection::Transform;
use crate::model::{Crs, Position, StatedCrs};
use crate::road::catalogue::Catalogue;
use crate::view;

/// The features of several files, in the first zone that one of them states.
pub(crate) struct CombinedFiles {
    features: Collected,
    /// From each file's system to that of `features`. A file that states no zone is taken to be in that one already.
    transforms: FxHashMap<String, Transform>,
}

impl CombinedFiles {
    pub fn of(files: Vec<(String, Collected)>) -> Result<Self> {
        let crs = files
            .iter()
            .map(|(_, file)| stated_and_metric_crs(file).1)
            .find(|crs| *crs != Crs::Local)
            .unwrap_or(Crs::Local);
        let mut map = Self { features: Collected::new(""), transforms: FxHashMap::default() };
        map.features.stated = StatedCrs::Known(crs);
        for (name, file) in files {
            let own = Some(stated_and_metric_crs(&file).0).filter(|own| *own != Crs::Local).unwrap_or(crs);
            let transform = Transform::new(own, crs)?;
            map.features.dataset.name = file.dataset.name;
            for mut feature in file.features {
                // One that cannot be projected already has its finding.
                feature.geometry =
                    feature.geometry.and_then(|geometry| geometry.moved(|at| Ok(transform.apply(at))).ok());
                if let Some(definition) = feature.definition.as_mut().filter(|_| own != crs) {
                    definition.crs = Some(own);
                }
                map.features.feature(feature)?;
            }
            map.transforms.insert(name, transform);
        }
        Ok(map)
    }

    /// Writes the page. Each finding's position must be in the system of its own file.
    pub fn write(
        &self,
        title: &str,
        findings: &[Finding],
        catalogue: &Catalogue,
        out: &mut dyn Write,
    ) -> Result<Written> {
        let on_map = |finding: &Finding| {
            let transform = finding.file.as_ref().and_then(|file| self.transforms.get(file));
            let position = finding.position.map(|at| transform.map_or(at, |transform| transform.apply(at)));
            Finding { position, ..finding.clone() }
        };
        write(title, &self.features, &findings.iter().map(on_map).collect::<Vec<_>>(), catalogue, out)
    }
}

/// Writes the page. The findings' positions must be in the system of the contents.
pub(crate) fn write(
    title: &str,
    contents: &dyn Contents,
    findings: &[Finding],
    catalogue: &Catalogue,
    out: &mut dyn Write,
) -> Result<Written> {
    let shown = |finding: &Finding| view::Finding {
        rule: finding.rule.name,
        title: finding.rule.title.clone().into(),
        is_error: finding.severity == Severity::Error,
        message: finding.message.clone().into(),
        file: finding.file.clone(),
        figure: finding.figure.clone(),
        line: finding.line,
        east_north: finding.position.map(|Position { east, north, .. }| [east, north]),
    };
    let findings: Vec<view::Finding> = findings.iter().map(shown).collect();
    view::write(&view::Page { title, contents, catalogue, history: None, findings: Some(&findings) }, out)
}
