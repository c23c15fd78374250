//! Finds the positions that `import` would doubt: degrees given as metres, strays, and data far outside its zone.

use std::collections::BTreeMap;

use crate::check::finding::Finding;
use crate::check::rules::{IMPLAUSIBLE_POSITION, REPEATED_LAYER};
use crate::model::crs::plausibility::{Doubt, Spread, looks_like_degrees};
use crate::model::{Bounds, Crs, Feature, Name};

#[derive(Default)]
pub(super) struct PlaceChecker {
    pub spread: Spread,
    extent: Option<Bounds>,
    by_dataset: BTreeMap<Name, Spread>,
}

impl PlaceChecker {
    /// Notes a feature that has these bounds in metres.
    pub fn add(&mut self, feature: &Feature, bounds: Bounds) {
        self.spread.add(feature, bounds);
        feature
            .dataset
            .iter()
            .for_each(|dataset| self.by_dataset.entry(dataset.clone()).or_default().add(feature, bounds));
        self.extent = Bounds::merged(self.extent, Some(bounds).filter(|bounds| !bounds.is_origin()));
    }

    pub fn findings(&mut self, metric: Crs) -> impl Iterator<Item = Finding> + use<> {
        let (mut earlier, mut repeats) = (Vec::new(), Vec::new());
        for (dataset, spread) in std::mem::take(&mut self.by_dataset) {
            repeats.extend(
                spread.repeats_of(&earlier).into_iter().map(|it| Finding::new(&REPEATED_LAYER, it.about(&dataset))),
            );
            earlier.push((dataset.to_string(), spread));
        }
        let in_degrees = self.extent.filter(|extent| looks_like_degrees(*extent));
        let in_degrees =
            in_degrees.map(|extent| Doubt { message: message!("model-degrees-as-metres"), position: extent.centre() });
        let finding = |Doubt { message, position }| Finding {
            position: Some(position),
            ..Finding::new(&IMPLAUSIBLE_POSITION, message)
        };
        in_degrees.into_iter().chain(self.spread.doubts(metric)).map(finding).chain(repeats)
    }
}
