//! Builds the body of an export, one dataset at a time. Alignments, cross sections and points go back into their places
//! in the dataset's skeleton, or into new sets where they have none. Surfaces are only sorted into their sets, to be
//! streamed later.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;

use super::destination::Destination;
use super::point_groups;
use super::selection::{Designs, SelectedRoute};
use super::surface_set::SurfaceSet;
use crate::formats::Written;
use crate::formats::io::xml::Element;
use crate::formats::landxml::elements::alignment::{self, Renamed};
use crate::formats::landxml::elements::section;
use crate::formats::landxml::elements::values::*;
use crate::formats::landxml::round_trip::embedded_ids;
use crate::formats::landxml::round_trip::skeleton::Skeleton;
use crate::formats::landxml::round_trip::source_extras::SourceExtras;
use crate::formats::landxml::round_trip::unique_names::UniqueNames;
use crate::message::Result;
use crate::model::{Feature, Name, Position};
use crate::road::{CrossSection, Pose, Route};

/// What one dataset gives to an export.
#[derive(Default)]
struct DatasetShare {
    skeleton: Option<Skeleton>,
    routes: Vec<SelectedRoute>,
    points: Vec<Feature>,
    surfaces: Vec<Feature>,
}

pub(super) struct Assembly<'a> {
    to: &'a Destination,
    written: &'a mut Written,
    alignment_names: UniqueNames,
    /// The names of the points written, by their place in millimetres.
    points_at: FxHashMap<[i64; 2], Vec<String>>,
    parts: Vec<Element>,
    surfaces: Vec<SurfaceSet>,
}

fn millimetres(north: f64, east: f64) -> [i64; 2] {
    [north, east].map(|metres| (metres * 1000.0).round() as i64)
}

fn key_of(feature: &Feature) -> &str {
    feature.key.as_deref().or(feature.name()).unwrap_or_default()
}

/// Sorts members into the sets that have their keys, in that order. The last list holds those that no set knows.
fn sort_into_sets<T>(sets: &[&Element], tag: &str, members: Vec<T>, key: impl Fn(&T) -> &str) -> Vec<Vec<T>> {
    let keys =
        sets.iter().enumerate().flat_map(|(index, set)| set.children_named(tag).map(move |own| (name_of(own), index)));
    let places: FxHashMap<&str, (usize, usize)> =
        keys.enumerate().map(|(order, (key, set))| (key, (set, order))).collect();
    let mut placed: Vec<_> =
        members.into_iter().map(|own| (places.get(key(&own)).copied().unwrap_or((sets.len(), 0)), own)).collect();
    placed.sort_by(|a, b| (a.0, key(&a.1)).cmp(&(b.0, key(&b.1))));
    let mut sorted: Vec<Vec<T>> = (0..=sets.len()).map(|_| Vec::new()).collect();
    placed.into_iter().for_each(|((set, _), member)| sorted[set].push(member));
    sorted
}

impl<'a> Assembly<'a> {
    /// Returns the children of the root that follow the header, and the sets of surfaces that are still to be written.
    pub fn run(
        skeletons: Vec<Skeleton>,
        designs: Designs,
        to: &'a Destination,
        written: &'a mut Written,
    ) -> Result<(Vec<Element>, Vec<SurfaceSet>)> {
        let (alignment_names, points_at, parts, surfaces) = Default::default();
        let mut assembly = Self { to, written, alignment_names, points_at, parts, surfaces };
        let mut shares: BTreeMap<Option<Name>, DatasetShare> = BTreeMap::new();
        for skeleton in skeletons {
            let dataset = Some(skeleton.dataset.clone());
            shares.entry(dataset).or_default().skeleton = Some(skeleton);
        }
        designs
            .routes
            .into_iter()
            .for_each(|own| shares.entry(own.feature.dataset.clone()).or_default().routes.push(own));
        designs.points.into_iter().for_each(|own| shares.entry(own.dataset.clone()).or_default().points.push(own));
        designs.surfaces.into_iter().for_each(|own| shares.entry(own.dataset.clone()).or_default().surfaces.push(own));
        shares.into_values().try_for_each(|share| assembly.add(share))?;
        Ok((assembly.parts, assembly.surfaces))
    }

    fn add(&mut self, DatasetShare { skeleton, routes, points, surfaces }: DatasetShare) -> Result<()> {
        let mut root = Element::default();
        if let Some(skeleton) = skeleton {
            root = skeleton.root;
            self.to
                .conversion(skeleton.crs, &skeleton.datum.unwrap_or_else(|| self.to.datum.clone()), skeleton.angles)?
                .apply(&mut root, &mut self.written.warnings);
        }
        if routes.is_empty() && root.child("Alignments").is_some() {
            take_children(&mut root, "Roadways");
        }
        let names = self.name_alignments(&routes);
        self.add_points(&mut root, points)?;
        self.add_alignments(&mut root, routes, &names)?;
        let renamed: Renamed = names.into_iter().filter(|(designed, name)| designed != name).collect();
        alignment::rename_references(&mut root, &renamed);
        let sets = take_children(&mut root, "Surfaces");
        let members = sort_into_sets(&Vec::from_iter(&sets), "Surface", surfaces, key_of);
        for (mut element, members) in sets.into_iter().chain([Element::new("Surfaces")]).zip(members) {
            take_children(&mut element, "Surface");
            self.surfaces.extend((!members.is_empty()).then(|| SurfaceSet {
                element,
                members,
                renamed: renamed.clone(),
            }));
        }
        self.parts.append(&mut root.children);
        Ok(())
    }

    /// The name to write for each designed name. One that an earlier dataset has taken gets a number.
    fn name_alignments(&mut self, routes: &[SelectedRoute]) -> Renamed {
        let shown = |route: &SelectedRoute| route.feature.name().unwrap_or(&route.design.name).to_owned();
        let own_names: BTreeSet<String> = routes.iter().map(shown).collect();
        let unique: FxHashMap<_, _> = own_names.iter().map(|name| (name, self.alignment_names.claim(name))).collect();
        for name in own_names.iter().filter(|name| unique[name] != **name) {
            self.written.warnings.case(message!("landxml-alignments-renamed"), || unique[name].clone());
        }
        routes.iter().map(|route| (route.design.name.clone(), unique[&shown(route)].clone())).collect()
    }

    fn add_points(&mut self, root: &mut Element, points: Vec<Feature>) -> Result<()> {
        self.written.features += points.len() as u64;
        point_groups::fill(root, points, self.to)?;
        for element in
            root.children_named("CgPoints").flat_map(Element::descendants).filter(|own| own.name() == "CgPoint")
        {
            if let Ok(crate::road::Point { north, east, name: Some(name), .. }) = read_point(element) {
                self.points_at.entry(millimetres(north, east)).or_default().push(name);
            }
        }
        Ok(())
    }

    fn add_alignments(&mut self, root: &mut Element, routes: Vec<SelectedRoute>, names: &Renamed) -> Result<()> {
        let sets: Vec<_> = root.children_named("Alignments").collect();
        let members = sort_into_sets(&sets, "Alignment", routes, |route| &route.design.name);
        root.children.push(Element::new("Alignments"));
        for (set, routes) in children_mut(root, "Alignments").zip(members) {
            take_children(set, "Alignment");
            let elements: Vec<_> =
                routes.into_iter().map(|route| self.alignment(route, names)).collect::<Result<_>>()?;
            set.children.splice(0..0, elements);
        }
        root.children.retain(|set| set.name() != "Alignments" || set.child("Alignment").is_some());
        Ok(())
    }

    fn alignment(&mut self, mut route: SelectedRoute, names: &Renamed) -> Result<Element> {
        let extras = SourceExtras::stored(&route.feature)?;
        let angles = extras.as_ref().map_or(self.to.angles, |extras| extras.angles);
        let mut element = SourceExtras::restore(extras, alignment::write(&route.design));
        self.to.conversion(route.crs(), &route.design.datum, angles)?.apply(&mut element, &mut self.written.warnings);
        let mut sets: Vec<Vec<Element>> = vec![Vec::new(); element.children_named("CrossSects").count().max(1)];
        if element.child("CrossSects").is_none() {
            insert_before_features(&mut element, [Element::new("CrossSects")]);
        }
        for (feature, design) in std::mem::take(&mut route.sections) {
            let (set, section) = self.section(&feature, &design, &route)?;
            let last = sets.len() - 1;
            sets[set.min(last)].push(section);
        }
        children_mut(&mut element, "CrossSects")
            .zip(sets)
            .for_each(|(set, sections)| drop(set.children.splice(0..0, sections)));
        alignment::drop_empty_section_sets(&mut element, &route.design);
        let (designed, name) = (route.design.name.as_str(), &names[&route.design.name]);
        let shown = route.feature.name().unwrap_or_default();
        let more = [("key", Some(designed).filter(|own| own != name)), ("name", Some(shown).filter(|own| own != name))];
        self.written.features += u64::from(route.is_selected);
        Ok(element.with("name", name).with_children(embedded_ids::element(
            &route.feature,
            more,
            self.to.columns(&route.feature.class),
        )))
    }

    fn section(&mut self, feature: &Feature, design: &CrossSection, route: &SelectedRoute) -> Result<(usize, Element)> {
        let extras = SourceExtras::stored(feature)?;
        let (angles, set) = extras.as_ref().map_or((self.to.angles, 0), |extras| (extras.angles, extras.set));
        let mut element = SourceExtras::restore(extras, section::write(design, angles));
        let conversion = self.to.conversion(route.crs(), &route.design.datum, angles)?;
        conversion.apply(&mut element, &mut self.written.warnings);
        if let Some(target) = &design.target {
            let [north, east, _] = conversion.point([target.north, target.east, 0.0]);
            self.aim(&mut element, millimetres(north, east), || skew_degrees(design, target.position(), route));
        }
        match feature.name() {
            Some(name) => element.set("name", name),
            None => element.attributes.retain(|(key, name)| key != "name" || name.is_empty()),
        }
        let key = (design.name.as_deref() != feature.name()).then(|| design.name.as_deref().unwrap_or_default());
        self.written.features += 1;
        Ok((
            set,
            element.with_children(embedded_ids::element(feature, [("key", key)], self.to.columns(&feature.class))),
        ))
    }

    /// Names the point that a section is aimed at. Where that is not in the file, an angle keeps the direction.
    fn aim(&mut self, section: &mut Element, place: [i64; 2], skew_degrees: impl FnOnce() -> Option<f64>) {
        let names = self.points_at.get(&place).map_or(&[][..], Vec::as_slice);
        let old = property_text(section, None, section::TARGET);
        if let Some(name) = names.iter().find(|name| Some(name.as_str()) == old).or(names.first()) {
            return set_property(section, section::AIM, section::TARGET, name);
        }
        remove_property(section, section::TARGET);
        if let Some(degrees) = skew_degrees() {
            section.set("angleSkew", self.to.angles.angle.express(degrees));
        }
        self.written.warnings.count(message!("landxml-target-replaced-by-angle"), 1);
    }
}

/// The angle from the alignment to the line that joins a section to its target point. Returns `None` off the alignment.
fn skew_degrees(section: &CrossSection, target: Position, route: &SelectedRoute) -> Option<f64> {
    let centre = route
        .course
        .get_or_init(|| Route::designed(route.design.clone()).ok())
        .as_ref()?
        .pose_at(section.distance_m)?;
    let turn_rad = Pose::towards(centre.position, target).bearing_rad - centre.bearing_rad;
    Some(rounded(turn_rad.to_degrees().rem_euclid(180.0), 8))
}
