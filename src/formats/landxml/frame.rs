//! A file without its features: the header, the sets with a key in each member's place, and all other parts.

use super::carried::{Carried, MARK};
use super::destination::Destination;
use super::units::{Angles, metric_units};
use super::values::*;
use super::{FORMAT, project, remainder, system};
use crate::formats::Sink;
use crate::formats::io::xml::Element;
use crate::message::{Result, Warnings};
use crate::model::names::half_width;
use crate::model::{Crs, Dataset, Name, StatedCrs};
use crate::road::{HeightDatum, Project};

/// The label that names the edition of J-LandXML.
pub(crate) const CRITERION: &str = "applicationCriterion";
const EDITION: &str = "MlitLandXmlVer.1.6";
const HEADER: [&str; 4] = ["Project", "Application", "CoordinateSystem", "Units"];
/// The label under which an export lists what it added to the header, for an import to take off again.
const ADDED: &str = "added";
const EVERYTHING: &str = "everything";

/// The order in which parts are written.
pub(super) fn rank(part: &Element) -> usize {
    let others = if part.name() == "Surfaces" { HEADER.len() + 1 } else { HEADER.len() };
    HEADER.iter().position(|name| *name == part.tag).unwrap_or(others)
}

/// Keeps a frame with its dataset. The bytes are the same for a file and for its export.
pub(super) fn store(mut root: Element, ours: &[Carried], sink: &mut dyn Sink) -> Result<()> {
    let added: Vec<&str> = ours.iter().filter_map(|own| own.get(ADDED)).flat_map(str::split_whitespace).collect();
    if let Some(project) = root.child_mut("Project") {
        if added.contains(&CRITERION) {
            remove_property(project, CRITERION);
        }
        children_mut(project, "Feature").for_each(|own| own.children.retain(|own| !has_word(own, "label", CRITERION)));
    }
    if let Some(system) = root.child_mut("CoordinateSystem") {
        system.attributes.retain(|(name, _)| !added.contains(&name.as_str()));
    }
    root.children.retain(|part| match part.name() {
        "Alignments" | "Surfaces" => !part.children.is_empty(),
        name => !added.contains(&name),
    });
    root.children.sort_by_key(rank);
    let is_shown = |name| HEADER.contains(&name) || matches!(name, "Alignments" | "CgPoints" | "Surfaces" | "Roadways");
    let unshown: Vec<_> =
        root.children.iter().filter(|part| !is_shown(part.name()) && !part.children.is_empty()).collect();
    for part in unshown.iter().filter(|part| part.name() != "FeatureDictionary") {
        let text = format!("kept for `export --format landxml`, but in no layer: the contents of <{}>", part.tag);
        sink.warnings().count(text, part.children.len() as u64);
    }
    if !added.contains(&EVERYTHING) || !unshown.is_empty() {
        sink.extra(FORMAT, remainder::encode(&root));
    }
    let project = project::read(&root);
    if project != Project::default() {
        sink.extra(Project::EXTRA, project.encode()?);
    }
    Ok(())
}

/// A dataset's frame, read back.
pub(super) struct Frame {
    pub dataset: Name,
    pub root: Element,
    /// `None` where the file named no zone with its datum, and so took the ledger's.
    pub crs: Option<Crs>,
    /// `None` for a frame that was made for a design of another format.
    pub datum: Option<HeightDatum>,
    pub angles: Angles,
}

impl Frame {
    /// `alignments` are the designed names of those that the dataset gives to the export.
    pub fn of(dataset: &Dataset, alignments: &[&str]) -> Result<Option<Self>> {
        let name = dataset.name.clone();
        let Some(bytes) = dataset.extras.get(FORMAT) else {
            let root =
                Project::of(dataset)?.filter(|_| !alignments.is_empty()).map(|own| project::write(&own, alignments));
            return Ok(root.map(|root| Self { dataset: name, root, crs: None, datum: None, angles: Angles::USUAL }));
        };
        let root = remainder::decode(bytes).map_err(|error| error.about(format!("dataset \"{name}\"")))?;
        // These were raised when the file was imported.
        let old_news = &mut Warnings::default();
        let crs = match system::stated_crs(&root, old_news)? {
            StatedCrs::Known(crs) => Some(crs),
            StatedCrs::Zone(_) | StatedCrs::Degrees | StatedCrs::Unstated => None,
        };
        let datum = Some(system::height_datum(&root, old_news)?);
        Ok(Some(Self { dataset: name, crs, datum, angles: Angles::of_document(&root), root }))
    }

    pub fn has_members(&self) -> bool {
        let sets = self.root.children.iter().filter(|set| matches!(set.name(), "Alignments" | "CgPoints" | "Surfaces"));
        sets.flat_map(Element::descendants).any(|own| matches!(own.name(), "Alignment" | "CgPoint" | "Surface"))
    }

    pub fn take_header(&mut self) -> Vec<Element> {
        self.root.children.extract_if(.., |part| rank(part) < HEADER.len()).collect()
    }
}

/// The root element with its header: the first frame's, made true of the export, and completed.
pub(super) fn header(first: Option<&mut Frame>, project_name: &str, to: &Destination) -> Element {
    let now = chrono::Local::now();
    let mut root = Element::new("LandXML")
        .with("xmlns", "http://www.landxml.org/schema/LandXML-1.2")
        .with("date", now.format("%Y-%m-%d"))
        .with("time", now.format("%H:%M:%S"))
        .with("version", "1.2");
    let mut added = Vec::from_iter(first.as_ref().is_none_or(|frame| frame.datum.is_none()).then_some(EVERYTHING));
    let stated = first.as_ref().and_then(|frame| Some((frame.crs, frame.datum.as_ref()?.to_tp_m)));
    root.children = first.map(Frame::take_header).unwrap_or_default();
    let system =
        Some(Element::new("CoordinateSystem")).filter(|_| to.crs != Crs::Local || to.datum != HeightDatum::default());
    let defaults = [Some(Element::new("Project").with("name", project_name)), Some(project::application()), system];
    for (name, default) in HEADER.into_iter().zip(defaults) {
        if root.child(name).is_none() && default.is_some() {
            added.push(name);
            root.children.extend(default);
        }
    }
    if root.child("Units").is_none() {
        root.children.push(metric_units(None, Angles::USUAL));
    }
    if let Some(system) = root.child_mut("CoordinateSystem") {
        added.extend(state_zone(system, stated.and_then(|(crs, _)| crs), to));
        if stated.is_none_or(|(_, to_tp_m)| to_tp_m != to.datum.to_tp_m) {
            state_datum(system, &to.datum);
        }
    }
    if let Some(project) = root.child_mut("Project") {
        added.extend(to.is_japanese.then(|| state_edition(project)).flatten());
        project.children.extend(feature(Some(MARK), [(!added.is_empty()).then(|| property(ADDED, added.join(" ")))]));
        project.children.extend(to.declarations());
    }
    root.children.sort_by_key(rank);
    root
}

/// Names the export's zone, and tells which attributes that added.
fn state_zone(system: &mut Element, stated: Option<Crs>, to: &Destination) -> Vec<&'static str> {
    let mut attributes = system::zone_attributes(to.crs);
    attributes.retain(|(name, _)| !to.is_japanese || *name != "epsgCode");
    let is_right = stated == Some(to.crs);
    if stated.is_some() && !is_right {
        system.attributes.retain(|(name, _)| name == "verticalDatum");
    }
    let mut added = Vec::new();
    for (name, value) in attributes {
        let old = system.attribute(name);
        added.extend(old.is_none().then_some(name));
        let names_it = |old: &str| match name {
            system::DATUM => crate::model::Datum::from_name(old) == to.crs.datum(),
            _ => is_right && half_width(old).replace(' ', "") == value,
        };
        if !old.is_some_and(names_it) {
            system.set(name, value);
        }
    }
    added
}

fn state_datum(system: &mut Element, datum: &HeightDatum) {
    system.remove("verticalDatum");
    remove_property(system, "differTP");
    if let Some(name) = &datum.name {
        system.set("verticalDatum", name);
    }
    if datum.to_tp_m != 0.0 {
        set_property(system, None, "differTP", datum.to_tp_m);
    }
}

/// Names the edition where the source did, and tells if that took a new `Feature`.
fn state_edition(project: &mut Element) -> Option<&'static str> {
    let unnamed = children_mut(project, "Feature").filter(|own| own.attributes.is_empty());
    match unnamed.min_by_key(|own| !own.children.is_empty()) {
        Some(own) => {
            own.children.push(property(CRITERION, EDITION));
            None
        }
        None => {
            set_property(project, None, CRITERION, EDITION);
            Some(CRITERION)
        }
    }
}
