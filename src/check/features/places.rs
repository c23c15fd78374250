//! Finds the positions that `import` would doubt: degrees given as metres, strays, and data far outside its zone.

use crate::check::finding::Finding;
use crate::check::rules::IMPLAUSIBLE_POSITION;
use crate::model::crs::plausibility::{Doubt, Spread, looks_like_degrees};
use crate::model::{Bounds, Crs, Feature};

#[derive(Default)]
pub(super) struct PlaceChecker {
    pub spread: Spread,
    extent: Option<Bounds>,
}

impl PlaceChecker {
    /// Notes a feature that has these bounds in metres.
    pub fn add(&mut self, feature: &Feature, bounds: Bounds) {
        self.spread.add(feature, bounds);
        self.extent = Bounds::merged(self.extent, Some(bounds).filter(|bounds| bounds.edges() != [0.0; 4]));
    }

    pub fn findings(&self, metric: Crs) -> impl Iterator<Item = Finding> {
        let in_degrees = self.extent.filter(|extent| looks_like_degrees(*extent));
        let in_degrees =
            in_degrees.map(|extent| Doubt { message: message!("model-degrees-as-metres"), position: extent.centre() });
        let finding = |Doubt { message, position }| Finding {
            position: Some(position),
            ..Finding::new(&IMPLAUSIBLE_POSITION, message)
        };
        in_degrees.into_iter().chain(self.spread.doubts(metric)).map(finding)
    }
}
