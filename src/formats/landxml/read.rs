//! A document into features.

use rustc_hash::FxHashMap;

use super::carried::{self, Carried, Classes, UniqueNames};
use super::document::Document;
use super::mesh::Mesh;
use super::point::PointReader;
use super::remainder::Remainder;
use super::section::Targets;
use super::units::Angles;
use super::values::{Faults, children_mut, name_of, property_text, take_children};
use super::{alignment, frame, other_classes, seal, section, surface, system};
use crate::formats::io::xml::Element;
use crate::formats::{ReadOptions, Sink, Source};
use crate::message::Result;
use crate::model::names::NAME;
use crate::model::{Feature, Value};
use crate::road::{HeightDatum, Route};

pub(crate) fn read(source: &Source, _: &ReadOptions, sink: &mut dyn Sink) -> Result<()> {
    let Document { mut root, meshes, angles, has_other_classes, broken, .. } = Document::load(source, sink.warnings())?;
    broken.map_or(Ok(()), Err)?;
    if has_other_classes || root.descendants().any(carried::is_ours) {
        sink.own_export();
        if seal::is_intact(source)? {
            sink.unedited_export();
        }
    }
    let crs = system::stated_crs(&root, sink.warnings())?;
    sink.crs(crs)?;
    let datum = system::height_datum(&root, sink.warnings())?;
    let header = root.child_mut("Project").map(Carried::take_all).unwrap_or_default();
    let classes = Classes::declared(&header);
    for (class, columns) in &classes.0 {
        sink.columns(class, columns);
    }
    let is_japanese =
        root.child("Project").is_some_and(|project| property_text(project, None, frame::CRITERION).is_some());
    let targets = Targets::of(&root);
    let mut reading = Reading { sink, datum, angles, classes: &classes, targets, is_japanese };
    reading.alignments(&mut root)?;
    reading.points(&mut root)?;
    reading.surfaces(&mut root, meshes)?;
    if has_other_classes {
        other_classes::read(source, reading.datum.to_tp_m, &classes, &mut |feature| reading.sink.feature(feature))?;
    }
    frame::store(root, &header, sink)
}

struct Reading<'a> {
    sink: &'a mut dyn Sink,
    datum: HeightDatum,
    angles: Angles,
    classes: &'a Classes,
    targets: Targets,
    is_japanese: bool,
}

/// An alignment or surface, taken out of its document.
struct Named {
    element: Element,
    /// Unique in the file, and not changed by renaming.
    designed_name: String,
    carried: Carried,
}

/// Takes the members of one kind out of their sets, and leaves only the designed name of each in its place.
fn take_named(root: &mut Element, set: &str, member: &str) -> Vec<Named> {
    let mut names = UniqueNames::default();
    let take = |place: &mut Element| {
        let carried = Carried::take(place);
        let written = Some(name_of(place)).filter(|name| !name.is_empty()).unwrap_or(member);
        let designed_name = names.claim(carried.key().as_deref().filter(|key| !names.is_taken(key)).unwrap_or(written));
        let element = std::mem::replace(place, Element::new(member).with("name", &designed_name));
        Named { element, designed_name, carried }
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
                let text = "alignments share a name, so give --route the uid of the one that you mean";
                self.sink.warnings().case(text, || name.to_owned());
            }
            designed_names.entry(name.to_owned()).or_insert_with(|| named.designed_name.clone());
        }
        designed_names.retain(|written, designed| written != designed && !written.is_empty());
        alignment::rename_references(root, &designed_names);
        all.into_iter().try_for_each(|named| self.alignment(named))
    }

    fn alignment(&mut self, Named { mut element, designed_name, carried }: Named) -> Result<()> {
        let (mut faults, line) = (Faults::default(), element.line);
        let mut design = alignment::read(&element, &self.datum, &mut faults);
        faults.first().map_err(|error| error.about(format!("alignment \"{designed_name}\"")))?;
        design.name = designed_name;
        if !self.is_japanese
            && design.profile().is_some_and(|profile| section::flag_relative_heights(&mut element, profile))
        {
            let text = "the heights of design sections are taken to be measured from the profile";
            self.sink.warnings().case(text, || design.name.clone());
        }
        let sets: Vec<_> =
            children_mut(&mut element, "CrossSects").map(|set| take_children(set, "CrossSect")).collect();
        let mut feature = design.to_feature(self.sink.warnings()).map_err(|error| error.at_line(line))?;
        set_name(&mut feature, &element, &design.name, &carried);
        Remainder::of(element, &alignment::write(&design), self.angles).store(&mut feature);
        self.give(feature, &carried, line)?;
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
            let (mut faults, line, carried) = (Faults::default(), element.line, Carried::take(&mut element));
            let design = section::read(&element, self.angles, &self.targets, &mut faults);
            faults.first().map_err(|error| error.about(format!("a cross section of \"{alignment}\"")))?;
            let Some(mut design) = design else { continue };
            if let Some(missing) = property_text(&element, None, section::TARGET).filter(|_| design.target.is_none()) {
                let text = "cross sections are aimed at points that are not in the file, so their skew or a right angle is used";
                self.sink.warnings().case(text, || missing.to_owned());
            }
            let repeat =
                repeats.entry(format!("{:.3}", design.distance_m)).and_modify(|count| *count += 1).or_insert(0);
            (design.alignment, design.repeat) = (alignment.to_owned(), *repeat);
            if let Some(designed_name) = carried.key() {
                design.name = Some(designed_name).filter(|name| !name.is_empty());
            }
            let mut feature = design.to_feature(route, self.sink.warnings()).map_err(|error| error.at_line(line))?;
            feature.set(NAME, Value::trimmed(name_of(&element)));
            Remainder { set, ..Remainder::of(element, &section::write(&design, self.angles), self.angles) }
                .store(&mut feature);
            self.give(feature, &carried, line)?;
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
                self.sink.warnings().case("points without plane coordinates have no geometry", || feature.label());
            }
            self.sink.feature(feature)
        };
        children_mut(root, "CgPoints").try_for_each(|group| reader.read(group, &mut give))
    }

    fn surfaces(&mut self, root: &mut Element, meshes: Vec<Mesh>) -> Result<()> {
        let all = take_named(root, "Surfaces", "Surface").into_iter().zip(meshes);
        for (Named { mut element, designed_name, carried }, mesh) in all {
            let line = element.line;
            let mut design = surface::read(&mut element, mesh, self.sink.warnings())?;
            (design.header.name, design.header.datum) = (designed_name, self.datum.clone());
            let mut feature = design.to_feature(self.sink.warnings()).map_err(|error| error.at_line(line))?;
            set_name(&mut feature, &element, &design.header.name, &carried);
            Remainder::of(element, &surface::shell(&design), Angles::default()).store(&mut feature);
            drop(design);
            self.give(feature, &carried, line)?;
        }
        Ok(())
    }

    fn give(&mut self, mut feature: Feature, carried: &Carried, line: u64) -> Result<()> {
        carried.apply(&mut feature, self.classes);
        self.sink.feature(feature).map_err(|error| error.at_line(line))
    }
}

fn set_name(feature: &mut Feature, element: &Element, designed_name: &str, carried: &Carried) {
    let written = Some(name_of(element)).filter(|name| !name.is_empty()).unwrap_or(designed_name);
    feature.set(NAME, Value::trimmed(carried.get("name").unwrap_or(written)));
    feature.key = Some(designed_name.to_owned());
}
