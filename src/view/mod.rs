//! Writes the viewer, which is one HTML file with a map, profiles, strip diagrams, cross sections, history and
//! findings. `export` and `check` both use it. What needs knowledge of designs is computed here and put into the page as
//! JSON, and the script in `page/` draws it.

mod attachments;
mod changes;
mod directory;
mod document;
mod features;
mod relief;
mod routes;
mod sections;
mod shapes;
mod styles;
#[cfg(test)]
mod tests;
mod words;

use std::collections::BTreeMap;
use std::io::Write;

use serde::Serialize;

use self::features::Features;
use self::shapes::Shapes;
use self::words::Translations;
use crate::formats::io::collected::Collected;
use crate::formats::{Contents, Written};
use crate::message::{Error, ErrorKind, Message, Result, Warnings};
use crate::model::Feature;
use crate::model::number::rounded;
use crate::road::catalogue::Catalogue;

/// What one page shows.
pub(crate) struct Page<'a> {
    pub title: &'a str,
    pub contents: &'a dyn Contents,
    pub catalogue: &'a Catalogue,
    pub history: Option<&'a dyn History>,
    /// `Some` makes it the page of a check, even one that found nothing.
    pub findings: Option<&'a [Finding]>,
}

/// Called with a feature before and after a version: an added one has no before, and a removed one no after.
pub(crate) type VisitChange<'a> = &'a mut dyn FnMut(Option<Feature>, Option<Feature>) -> Result<()>;

/// The versions that led to the contents.
pub(crate) trait History {
    /// Newest first, beginning with the version that the page shows.
    fn versions(&self) -> Result<Vec<Version>>;

    /// Visits what one version changed within the selection.
    fn each_change(&self, version: u64, visit: VisitChange) -> Result<()>;
}

#[derive(Clone, Debug, Serialize)]
pub(crate) struct Version {
    pub number: u64,
    pub author: String,
    /// RFC 3339. The page shows it in the reader's time zone.
    pub time: String,
    pub message: Translations,
    pub tags: Vec<String>,
}

/// A fault that a check found.
#[derive(Clone, Debug, Serialize)]
pub(crate) struct Finding {
    pub rule: &'static str,
    /// The rule in a few words.
    pub title: Translations,
    /// Otherwise it is a warning.
    pub is_error: bool,
    pub message: Translations,
    pub file: Option<String>,
    pub figure: Option<String>,
    pub line: Option<u64>,
    /// In the coordinates of the page's contents.
    pub east_north: Option<[f64; 2]>,
}

/// How much a page holds. Past a budget it is thinned and says so; past a limit it is refused.
#[derive(Clone, Copy)]
struct Limits {
    feature_limit: usize,
    vertex_limit: usize,
    byte_limit: usize,
    vertex_budget: usize,
    /// Shared among the surfaces: those that fit are drawn face by face, and the others as cells.
    face_budget: usize,
    cell_budget: usize,
    /// For the centre lines that have a profile or cross sections to show.
    route_budget: usize,
    sample_budget: usize,
    section_point_budget: usize,
    version_budget: usize,
    change_budget: usize,
    finding_budget: usize,
}

const LIMITS: Limits = Limits {
    feature_limit: 250_000,
    vertex_limit: 20_000_000,
    byte_limit: 100_000_000,
    vertex_budget: 2_000_000,
    face_budget: 90_000,
    cell_budget: 3_000_000,
    route_budget: 500,
    sample_budget: 60_000,
    section_point_budget: 400_000,
    version_budget: 1_000,
    change_budget: 20_000,
    finding_budget: 50_000,
};

/// What the script reads. `page/common/data.js` describes each part.
#[derive(Serialize)]
struct PageData<'a> {
    title: &'a str,
    crs: Translations,
    layers: Vec<features::LayerTable>,
    shapes: String,
    reliefs: Vec<relief::Relief>,
    removed: Vec<usize>,
    documents: attachments::Attachments,
    #[serde(flatten)]
    directory: directory::Directory,
    versions: Vec<changes::VersionChanges>,
    findings: Option<Vec<&'a Finding>>,
    notes: Vec<Translations>,
    words: BTreeMap<&'static str, Translations>,
}

/// Writes the page. Fails on a selection that is too large, unless the page is a check's, which goes without its map.
pub(crate) fn write(page: &Page, out: &mut dyn Write) -> Result<Written> {
    write_within(page, &LIMITS, out)
}

fn write_within(page: &Page, limits: &Limits, out: &mut dyn Write) -> Result<Written> {
    let (json, written) = match page_json(page, limits, Warnings::default()) {
        Err(error) if page.findings.is_some() && error.kind() == ErrorKind::Input => {
            let mut notes = Warnings::default();
            notes.note(message!("view-map-left-out", cause = error.message()));
            page_json(&Page { contents: &Collected::new(""), ..*page }, limits, notes)?
        }
        outcome => outcome?,
    };
    document::write(page.title, &json, out)?;
    Ok(written)
}

fn page_json(page: &Page, limits: &Limits, mut notes: Warnings) -> Result<(String, Written)> {
    let mut shapes = Shapes::default();
    let features = Features::gather(page, limits, &mut shapes, &mut notes)?;
    let versions = changes::gather(page, &features, limits, &mut shapes, &mut notes)?;
    let reliefs = relief::shade(&features.surfaces, page.contents.crs(), limits, &mut shapes, &mut notes)?;
    let directory = directory::list(page.contents, &features, limits, &mut shapes, &mut notes)?;
    let documents = attachments::list(page.contents, &features)?;
    let findings = page.findings.map(|findings| listed_findings(findings, limits, &mut notes));
    let shapes = shapes.pack(limits.vertex_budget, &mut notes);
    let written = Written { features: features.count as u64, warnings: notes, ..Written::default() };
    let notes = written.warnings.messages().into_iter().map(Translations::from).collect();
    let (title, crs, layers) = (page.title, message!("view-crs", crs = page.contents.crs()).into(), features.layers);
    let (removed, words) = (features.removed, words::for_script());
    let data = PageData {
        title,
        crs,
        layers,
        shapes,
        reliefs,
        removed,
        documents,
        directory,
        versions,
        findings,
        notes,
        words,
    };
    let json = serde_json::to_string(&data).map_err(std::io::Error::from)?;
    if json.len() > limits.byte_limit {
        return Err(too_large(message!("view-too-many-bytes", limit = limits.byte_limit / 1_000_000)));
    }
    Ok((json, written))
}

/// Errors first, so that only warnings are lost to the budget while there are any.
fn listed_findings<'a>(findings: &'a [Finding], limits: &Limits, notes: &mut Warnings) -> Vec<&'a Finding> {
    let (all, most) = (findings.len(), limits.finding_budget);
    if all > most {
        notes.note(message!("view-findings-cut", shown = most, all = all));
    }
    let mut listed: Vec<&Finding> = findings.iter().collect();
    listed.sort_by_key(|finding| !finding.is_error);
    listed.truncate(most);
    listed
}

fn too_large(cause: Message) -> Error {
    Error::input(cause).next(message!("view-too-large-next"))
}
