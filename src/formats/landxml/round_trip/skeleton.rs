//! Stores the skeleton of a file with its dataset, and reads it back for an export.
//!
//! A skeleton is the document without its features: the header, the sets with only a key in each member's place, and
//! all the parts that no layer shows. An export puts the features back into it, so that they come out in their old sets
//! and order.

use super::embedded_ids::EmbeddedIds;
use super::source_extras;
use crate::formats::Sink;
use crate::formats::io::xml::Element;
use crate::formats::landxml::FORMAT;
use crate::formats::landxml::elements::coordinate_system;
use crate::formats::landxml::elements::project::{self, CRITERION};
use crate::formats::landxml::elements::units::AngleUnits;
use crate::formats::landxml::elements::values::{children_mut, has_word, remove_property};
use crate::message::{Error, Result, Warnings};

use crate::model::{Crs, Dataset, Name, StatedCrs};
use crate::road::{HeightDatum, Project};

/// The parts that make up the header, in the order in which they are written.
pub(crate) const HEADER: [&str; 4] = ["Project", "Application", "CoordinateSystem", "Units"];
/// The label under which an export lists what it added to the header, for an import to take off again.
pub(crate) const ADDED: &str = "added";
/// In that list, says that the export had no LandXML source, and made up its whole header.
pub(crate) const EVERYTHING: &str = "everything";

/// The place of a child of the root in the order of writing: the header first, and surfaces last.
pub(crate) fn rank(part: &Element) -> usize {
    let others = if part.name() == "Surfaces" { HEADER.len() + 1 } else { HEADER.len() };
    HEADER.iter().position(|name| *name == part.tag).unwrap_or(others)
}

/// Stores a skeleton, and the project that it describes, with the dataset.
///
/// `ours` are this program's own properties of the `Project`. What they list as added by an export is taken off again,
/// so that a file and its export store the same bytes.
pub(crate) fn store(mut root: Element, ours: &[EmbeddedIds], sink: &mut dyn Sink) -> Result<()> {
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
        let warning = message!("landxml-part-in-no-layer", tag = &part.tag);
        sink.warnings().count(warning, part.children.len() as u64);
    }
    if !added.contains(&EVERYTHING) || !unshown.is_empty() {
        sink.extra(FORMAT, source_extras::encode(&root));
    }
    let project = project::read(&root);
    if project != Project::default() {
        sink.extra(Project::EXTRA, project.encode()?);
    }
    Ok(())
}

/// A dataset's skeleton, read back.
pub(crate) struct Skeleton {
    pub dataset: Name,
    pub root: Element,
    /// `None` where the file did not name both a zone and a datum, and so took the system of the layers.
    pub crs: Option<Crs>,
    /// `None` for a skeleton that was made for a design of another format.
    pub datum: Option<HeightDatum>,
    pub angles: AngleUnits,
}

impl Skeleton {
    /// Reads a dataset's skeleton, or makes one from its project if it came in another format. Returns `None` if it has
    /// neither.
    ///
    /// `alignments` are the designed names of those that the dataset gives to the export.
    pub fn of(dataset: &Dataset, alignments: &[&str]) -> Result<Option<Self>> {
        let name = dataset.name.clone();
        let Some(bytes) = dataset.extras.get(FORMAT) else {
            let root =
                Project::of(dataset)?.filter(|_| !alignments.is_empty()).map(|own| project::write(&own, alignments));
            return Ok(root.map(|root| Self {
                dataset: name,
                root,
                crs: None,
                datum: None,
                angles: AngleUnits::USUAL,
            }));
        };
        let about_dataset = |error: Error| error.about(message!("landxml-subject-dataset", name = &name));
        let root = source_extras::decode(bytes).map_err(about_dataset)?;
        let angles =
            AngleUnits::of_document(&root).map_err(|error| about_dataset(source_extras::damaged().caused_by(error)))?;
        // The same warnings were given when the file was imported.
        let ignored = &mut Warnings::default();
        // An earlier release may have let a system pass that is now refused.
        let crs = match coordinate_system::stated_crs(&root, ignored).unwrap_or_default() {
            StatedCrs::Known(crs) => Some(crs),
            StatedCrs::Zone(_) | StatedCrs::Degrees | StatedCrs::Unstated => None,
        };
        let datum = Some(coordinate_system::height_datum(&root, ignored)?);
        Ok(Some(Self { dataset: name, crs, datum, angles, root }))
    }

    /// Whether the file had any alignment, point or surface.
    pub fn has_members(&self) -> bool {
        let sets = self.root.children.iter().filter(|set| matches!(set.name(), "Alignments" | "CgPoints" | "Surfaces"));
        sets.flat_map(Element::descendants).any(|own| matches!(own.name(), "Alignment" | "CgPoint" | "Surface"))
    }

    pub fn take_header(&mut self) -> Vec<Element> {
        self.root.children.extract_if(.., |part| rank(part) < HEADER.len()).collect()
    }
}
