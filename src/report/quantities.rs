//! Sums the earthwork and pavement quantities for the report. They are taken as the cross sections state them, and none
//! is computed from a section's shape.

use std::collections::BTreeMap;

use serde::Serialize;

use super::{SLACK_M, Span, tidy};
use crate::model::{Feature, Name};
use crate::road::{CrossSection, DesignShape, Route};

/// What J-LandXML's kinds of shape are called where no item is stated, and whether their `area` reaches to the next
/// section. For the other kinds it is the area of the section itself, which cannot be summed.
const KINDS: [(&str, &str, bool); 7] = [
    ("areaFill", "盛土", false),
    ("areaCut", "掘削", false),
    ("areaExcavation", "床掘", false),
    ("areaBackfill", "埋戻し", false),
    ("SlopeFill", "盛土法面", true),
    ("SlopeCut", "切土法面", true),
    ("Pavement", "舗装", true),
];

/// What the shapes that are summed in one row have in common.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
pub(super) struct QuantityGroup {
    pub route: String,
    pub dataset: Option<Name>,
    pub item: String,
    pub construction_class: Option<String>,
    pub pavement_class: Option<String>,
    pub material: Option<String>,
}

#[derive(Debug, Serialize)]
pub(super) struct Quantity {
    #[serde(flatten)]
    pub group: QuantityGroup,
    pub volume: Option<f64>,
    pub area: Option<f64>,
}

pub(super) struct Quantities<'a> {
    stretch: Option<Span<'a>>,
    /// Volume and area.
    sums: BTreeMap<QuantityGroup, [Option<f64>; 2]>,
}

impl<'a> Quantities<'a> {
    pub fn new(stretch: Option<Span<'a>>) -> Self {
        Self { stretch, sums: BTreeMap::new() }
    }

    pub fn add(&mut self, feature: &Feature, section: &CrossSection, route: Option<&Route>) {
        // A section's quantities reach to the next, so the one at the end of a stretch belongs to what follows.
        let is_outside = |span: Span| {
            let is_at_inner_end = section.distance_m > span.to_m - SLACK_M && span.to_m < span.route.end_m() - SLACK_M;
            route.is_none_or(|route| route.uid != span.route.uid) || !span.holds(section.distance_m) || is_at_inner_end
        };
        if self.stretch.is_some_and(is_outside) {
            return;
        }
        for shape in &section.shapes {
            let kind = KINDS.iter().find(|(name, ..)| name.eq_ignore_ascii_case(&shape.name));
            let stated = [shape.volume_m3, shape.area_m2.filter(|_| kind.is_some_and(|(.., reaches_on)| *reaches_on))];
            if stated.iter().any(Option::is_some) {
                let route = route.map_or(&section.alignment, |route| &route.name);
                let sums =
                    self.sums.entry(group(route, feature, shape, kind.map(|(_, japanese, _)| *japanese))).or_default();
                for (sum, part) in sums.iter_mut().zip(stated) {
                    *sum = part.map(|part| part + sum.unwrap_or(0.0)).or(*sum);
                }
            }
        }
    }

    pub fn finish(self) -> Vec<Quantity> {
        let quantity = |(group, sums): (QuantityGroup, [Option<f64>; 2])| Quantity {
            group,
            volume: sums[0].map(tidy),
            area: sums[1].map(tidy),
        };
        self.sums.into_iter().map(quantity).collect()
    }
}

fn group(route: &str, feature: &Feature, shape: &DesignShape, kind: Option<&str>) -> QuantityGroup {
    QuantityGroup {
        route: route.to_owned(),
        dataset: feature.dataset.clone(),
        item: shape.item.as_deref().or(kind).unwrap_or(&shape.name).to_owned(),
        construction_class: shape.construction_class.clone(),
        pavement_class: shape.pavement_class.clone(),
        material: shape.material.clone(),
    }
}
