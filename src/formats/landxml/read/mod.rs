//! Reads a LandXML file into features.
//!
//! The file is loaded as a [`Document`], and its alignments, cross sections, points and surfaces are taken out one by
//! one and given to the sink, each with its source extras. What is left of the tree is stored with the dataset as its
//! skeleton. The first fault stops the reading.

pub(super) mod document;
pub(super) mod mesh;
mod other_classes;
mod points;
mod surface;

use rustc_hash::FxHashMap;

use self::document::Document;
use self::mesh::Mesh;
use self::points::PointReader;
use super::elements::section::{self, Targets};
use super::elements::surface::shell;
use super::elements::units::AngleUnits;
use super::elements::values::{Faults, children_mut, name_of, property_text, take_children};
use super::elements::{alignment, coordinate_system, project};
use super::round_trip::embedded_ids::{self, DeclaredColumns, EmbeddedIds};
use super::round_trip::source_extras::SourceExtras;
use super::round_trip::unique_names::UniqueNames;
use super::round_trip::{export_checksum, skeleton};
use crate::formats::io::xml::Element;
use crate::formats::{ExportStamp, ReadOptions, Sink, Source};
use crate::message::Result;
use crate::model::names::NAME;
use crate::model::{Crs, Feature, StatedCrs, Value};
use crate::road::{HeightDatum, Route};

pub(crate) fn read(source: &Source, options: &ReadOptions, sink: &mut dyn Sink) -> Result<()> {
    let Document { mut root, meshes, angles, has_other_classes, broken, .. } = Document::load(source, sink.warnings())?;
    broken.map_or(Ok(()), Err)?;
    if has_other_classes || root.descendants().any(embedded_ids::is_ours) {
        sink.own_export();
        if export_checksum::is_intact(source)? {
            sink.unedited_export();
        }
    }
    if let Some(stamp) = ExportStamp::from_xml_comment(source)? {
        sink.stamp(stamp);
    }
    let crs = coordinate_system::stated_crs(&root, sink.warnings())?;
    if crs == StatedCrs::Known(Crs::Local) {
        options.ensure_may_be_local(&coordinate_system::system_name(&root))?;
    }
    sink.crs(crs)?;
    let datum = coordinate_system::height_datum(&root, sink.warnings())?;
    let header = root.child_mut("Project").map(EmbeddedIds::take_all).unwrap_or_default();
    let classes = DeclaredColumns::declared(&header);
    for (class, columns) in &classes.0 {
        sink.columns(class, columns);
    }
    let is_j_landxml = project::is_j_landxml(&root);
    let targets = Targets::of(&root);
    let mut reading = Reading { sink, datum, angles, classes: &classes, targets, is_j_landxml };
    reading.alignments(&mut root)?;
    reading.points(&mut root)?;
    reading.surfaces(&mut root, meshes)?;
    if has_other_classes {
        other_classes::read(source, reading.datum.to_tp_m, &classes, &mut |feature| reading.sink.feature(feature))?;
    }
    skeleton::store(root, &header, sink)
}

/// What holds for a whole file while its features are read.
struct Reading<'a> {
    sink: &'a mut dyn Sink,
    datum: HeightDatum,
    angles: AngleUnits,
    classes: &'a DeclaredColumns,
    targets: Targets,
    is_j_landxml: bool,
}

/// An alignment or surface, taken out of its document.
struct NamedElement {
    element: Element,
    /// Unique in the file, and not changed by renaming.
    designed_name: String,
    embedded: EmbeddedIds,
}

/// Takes each `member` element out of the `set` elements, and leaves in its place an empty one with only its designed
/// name.
fn take_named(root: &mut Element, set: &str, member: &str) -> Vec<NamedElement> {
    let mut names = UniqueNames::default();
    let take = |place: &mut Element| {
        let embedded = EmbeddedIds::take(place);
        let written = Some(name_of(place)).filter(|name| !name.is_empty()).unwrap_or(member);
        let designed_name =
            names.claim(embedded.key().as_deref().filter(|key| !names.is_taken(key)).unwrap_or(written));
        let element = std::mem::replace(place, Element::new(member).with("name", &designed_name));
        NamedElement { element, designed_name, embedded }
    };
    children_mut(root, set).flat_map(|set| children_mut(set, member)).map(take).collect()
}

impl Reading<'_> {
    fn alignments(&mut self, root: &mut Element) -> Result<()> {
        let all = take_named(root, "Alignments", "Alignment");
        let mut designed_names = FxHashMap::default();
        for named in &all {
            let name = name_of(&named.element);
            if designed_names.contains_key(name) {
                let warning = message!("landxml-alignments-share-name");
                self.sink.warnings().case(warning, || name.to_owned());
            }
            designed_names.entry(name.to_owned()).or_insert_with(|| named.designed_name.clone());
        }
        designed_names.retain(|written, designed| written != designed && !written.is_empty());
        alignment::rename_references(root, &designed_names);
        all.into_iter().try_for_each(|named| self.alignment(named))
    }

    fn alignment(&mut self, NamedElement { mut element, designed_name, embedded }: NamedElement) -> Result<()> {
        let (mut faults, line) = (Faults::default(), element.line);
        let mut design = alignment::read(&element, &self.datum, &mut faults);
        faults.first().map_err(|error| error.about(message!("landxml-subject-alignment", name = &designed_name)))?;
        design.name = designed_name;
        if !self.is_j_landxml
            && design.profile().is_some_and(|profile| section::flag_relative_heights(&mut element, profile))
        {
            let warning = message!("landxml-heights-taken-as-relative");
            self.sink.warnings().case(warning, || design.name.clone());
        }
        let sets: Vec<_> =
            children_mut(&mut element, "CrossSects").map(|set| take_children(set, "CrossSect")).collect();
        let mut feature = design.to_feature(self.sink.warnings()).map_err(|error| error.at_line(line))?;
        set_name(&mut feature, &element, &design.name, &embedded);
        SourceExtras::of(element, &alignment::write(&design), self.angles).store(&mut feature);
        self.give(feature, &embedded, line)?;
        if sets.iter().all(Vec::is_empty) {
            return Ok(());
        }
        let name = design.name.clone();
        self.sections(sets, &name, &Route::designed(design)?)
    }

    fn sections(&mut self, sets: Vec<Vec<Element>>, alignment: &str, route: &Route) -> Result<()> {
        let mut repeats = FxHashMap::default();
        let all =
            sets.into_iter().enumerate().flat_map(|(set, all)| all.into_iter().map(move |element| (set, element)));
        for (set, mut element) in all {
            let (mut faults, line, embedded) = (Faults::default(), element.line, EmbeddedIds::take(&mut element));
            let design = section::read(&element, self.angles, &self.targets, &mut faults);
            faults.first().map_err(|error| error.about(message!("landxml-subject-section", alignment = alignment)))?;
            let Some(mut design) = design else { continue };
            if let Some(missing) = property_text(&element, None, section::TARGET).filter(|_| design.target.is_none()) {
                let warning = message!("landxml-target-point-missing");
                self.sink.warnings().case(warning, || missing.to_owned());
            }
            let repeat =
                repeats.entry(format!("{:.3}", design.distance_m)).and_modify(|count| *count += 1).or_insert(0);
            (design.alignment, design.repeat) = (alignment.to_owned(), *repeat);
            if let Some(designed_name) = embedded.key() {
                design.name = Some(designed_name).filter(|name| !name.is_empty());
            }
            let mut feature = design.to_feature(route, self.sink.warnings()).map_err(|error| error.at_line(line))?;
            feature.set(NAME, Value::trimmed(name_of(&element)));
            SourceExtras { set, ..SourceExtras::of(element, &section::write(&design, self.angles), self.angles) }
                .store(&mut feature);
            self.give(feature, &embedded, line)?;
        }
        Ok(())
    }

    fn points(&mut self, root: &mut Element) -> Result<()> {
        let mut reader = PointReader {
            to_tp_m: self.datum.to_tp_m,
            angles: self.angles,
            classes: self.classes,
            keys: UniqueNames::default(),
        };
        let mut give = |feature: Feature| {
            if feature.geometry.is_none() {
                self.sink.warnings().case(message!("landxml-point-without-coordinates"), || feature.subject());
            }
            self.sink.feature(feature)
        };
        children_mut(root, "CgPoints").try_for_each(|group| reader.read(group, &mut give))
    }

    fn surfaces(&mut self, root: &mut Element, meshes: Vec<Mesh>) -> Result<()> {
        let all = take_named(root, "Surfaces", "Surface").into_iter().zip(meshes);
        for (NamedElement { mut element, designed_name, embedded }, mesh) in all {
            let line = element.line;
            let mut design = surface::read(&mut element, mesh, self.sink.warnings())?;
            (design.header.name, design.header.datum) = (designed_name, self.datum.clone());
            let mut feature = design.to_feature(self.sink.warnings()).map_err(|error| error.at_line(line))?;
            set_name(&mut feature, &element, &design.header.name, &embedded);
            SourceExtras::of(element, &shell(&design), AngleUnits::default()).store(&mut feature);
            drop(design);
            self.give(feature, &embedded, line)?;
        }
        Ok(())
    }

    fn give(&mut self, mut feature: Feature, embedded: &EmbeddedIds, line: u64) -> Result<()> {
        embedded.apply(&mut feature, self.classes);
        self.sink.feature(feature).map_err(|error| error.at_line(line))
    }
}

/// Names a feature as the file shows it, and gives it the designed name as its key.
fn set_name(feature: &mut Feature, element: &Element, designed_name: &str, embedded: &EmbeddedIds) {
    let written = Some(name_of(element)).filter(|name| !name.is_empty()).unwrap_or(designed_name);
    feature.set(NAME, Value::trimmed(embedded.get("name").unwrap_or(written)));
    feature.key = Some(designed_name.to_owned());
}
