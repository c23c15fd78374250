//! Sorts the selected features of the design classes by what they can be written as. A cross section is written inside
//! its alignment, which is fetched even if it was not selected. A feature that no design element can hold is set aside,
//! to be treated like any other class.

use std::cell::OnceCell;
use std::collections::BTreeMap;

use super::{points, restrict_to_schema};
use crate::formats::{Contents, Written};
use crate::message::Result;
use crate::model::names::{ALIGNMENT, CROSS_SECTION, SURFACE, SURVEY_POINT};
use crate::model::{Crs, Feature, Name};
use crate::road::{Alignment, CrossSection, Route};

pub(super) const DESIGN_CLASSES: [&str; 4] = [ALIGNMENT, CROSS_SECTION, SURVEY_POINT, SURFACE];

/// An alignment with its selected sections, in order.
pub(super) struct SelectedRoute {
    pub feature: Feature,
    pub design: Alignment,
    /// False if it is written only because its sections need it.
    pub is_selected: bool,
    pub sections: Vec<(Feature, CrossSection)>,
    pub course: OnceCell<Option<Route>>,
}

impl SelectedRoute {
    fn new(feature: Feature, design: Alignment, is_selected: bool) -> Self {
        Self { feature, design, is_selected, sections: Vec::new(), course: OnceCell::new() }
    }

    /// The zone of its design, where that is not the zone of the layers.
    pub fn crs(&self) -> Option<Crs> {
        self.feature.definition.as_ref()?.crs
    }

    fn key(&self) -> RouteKey {
        (self.feature.dataset.clone(), self.design.name.clone())
    }
}

type RouteKey = (Option<Name>, String);

#[derive(Default)]
pub(super) struct Designs {
    pub routes: Vec<SelectedRoute>,
    pub points: Vec<Feature>,
    pub surfaces: Vec<Feature>,
    /// Those that no design element can hold, such as sections that came through a GIS file.
    pub others: Vec<Feature>,
}

impl Designs {
    pub fn gather(contents: &dyn Contents, is_j_landxml: bool, written: &mut Written) -> Result<Self> {
        let mut designs = Self::default();
        for feature in contents.all(ALIGNMENT)? {
            let design = match Alignment::from_feature(&feature)? {
                None if is_j_landxml => as_straight_lines(&feature, contents.crs(), written)?,
                design => design,
            };
            match design {
                Some(design) => designs.routes.push(SelectedRoute::new(feature, design, true)),
                None => designs.others.push(feature),
            }
        }
        designs.gather_sections(contents, written)?;
        for route in designs.routes.extract_if(.., |route| is_j_landxml && !restrict_to_schema::can_hold(&route.design))
        {
            written.warnings.case(message!("landxml-unknown-transition-type"), || route.design.name.clone());
            designs.others.extend(route.is_selected.then_some(route.feature));
            designs.others.extend(route.sections.into_iter().map(|(feature, _)| feature));
        }
        for feature in contents.all(SURVEY_POINT)? {
            let is_point = feature.geometry.is_none() || points::position(&feature).is_some();
            if is_point { &mut designs.points } else { &mut designs.others }.push(feature);
        }
        for feature in contents.all(SURFACE)? {
            if feature.definition.is_some() { &mut designs.surfaces } else { &mut designs.others }.push(feature);
        }
        Ok(designs)
    }

    fn gather_sections(&mut self, contents: &dyn Contents, written: &mut Written) -> Result<()> {
        let mut waiting: BTreeMap<RouteKey, Vec<(Feature, CrossSection)>> = BTreeMap::new();
        for feature in contents.all(CROSS_SECTION)? {
            match CrossSection::from_feature(&feature)? {
                Some(own) => {
                    waiting.entry((feature.dataset.clone(), own.alignment.clone())).or_default().push((feature, own))
                }
                None => self.others.push(feature),
            }
        }
        for sections in waiting.values_mut() {
            sections.sort_by(|(_, a), (_, b)| a.distance_m.total_cmp(&b.distance_m).then(a.repeat.cmp(&b.repeat)));
        }
        self.routes.iter_mut().for_each(|route| route.sections = waiting.remove(&route.key()).unwrap_or_default());
        if waiting.is_empty() {
            return Ok(());
        }
        contents.each_unselected_too(ALIGNMENT, &mut |feature| {
            let Some(design) = Alignment::from_feature(&feature)? else { return Ok(()) };
            let route = SelectedRoute::new(feature, design, false);
            if let Some(sections) = waiting.remove(&route.key()) {
                written.warnings.case(message!("landxml-alignments-added"), || route.feature.subject());
                self.routes.push(SelectedRoute { sections, ..route });
            }
            Ok(())
        })?;
        let orphans = waiting.into_values().flatten().map(|(feature, _)| feature);
        for feature in orphans {
            written.warnings.case(message!("landxml-sections-without-alignment"), || feature.subject());
            self.others.push(feature);
        }
        Ok(())
    }

    /// The features that are written as design elements.
    pub fn features(&self) -> impl Iterator<Item = &Feature> {
        let sections = self.routes.iter().flat_map(|route| &route.sections).map(|(feature, _)| feature);
        self.routes.iter().map(|route| &route.feature).chain(sections).chain(&self.points).chain(&self.surfaces)
    }
}

/// Makes a definition of straight elements for an alignment that has only a geometry.
fn as_straight_lines(feature: &Feature, crs: Crs, written: &mut Written) -> Result<Option<Alignment>> {
    let design = Route::from_feature(feature, crs)?.map(|route| route.to_alignment());
    if design.is_some() {
        written.warnings.case(message!("landxml-written-as-straight-lines"), || feature.subject());
    }
    Ok(design)
}
