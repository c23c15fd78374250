//! Finds areas of the road surface whose class looks wrong beside their neighbours. The catalogue lists the classes
//! that seldom touch, and a carriageway that many others join is likely to be an intersection.

use std::collections::BTreeSet;

use super::tiling::{CARRIAGEWAY, Tiling};
use crate::check::finding::Finding;
use crate::check::rules::{ADJACENCY, JUNCTION_AS_CARRIAGEWAY};
use crate::road::catalogue::Catalogue;

pub(super) fn check(tiling: &Tiling, catalogue: &Catalogue, findings: &mut Vec<Finding>) {
    check_adjacency(tiling, catalogue, findings);
    check_junctions(tiling, findings);
}

fn check_adjacency(tiling: &Tiling, catalogue: &Catalogue, findings: &mut Vec<Finding>) {
    let mut reported = BTreeSet::new();
    for (area, rings) in tiling.topology.polygons.iter().enumerate() {
        for side in rings.iter().flatten() {
            let Some(other) = tiling.across(*side).filter(|other| *other > area) else { continue };
            let (one, two) = (tiling.feature(area), tiling.feature(other));
            if catalogue.is_suspect_pair(one.class, two.class) && reported.insert((area, other)) {
                let message = message!(
                    "check-unexpected-neighbour",
                    subject = &one.subject,
                    other = &two.subject,
                    class = &one.class.japanese,
                    other_class = &two.class.japanese
                );
                findings.push(Finding {
                    position: tiling.place_on(side.boundary),
                    ..one.subject.finding(&ADJACENCY, message)
                });
            }
        }
    }
}

/// Finds carriageways that three or more others join.
///
/// Neighbours that follow each other round the ring count as one road, since they are lanes that run side by side. At
/// a junction, corner cut-offs lie between the roads.
fn check_junctions(tiling: &Tiling, findings: &mut Vec<Finding>) {
    let is_carriageway = |area: usize| &*tiling.feature(area).class.key == CARRIAGEWAY;
    for (area, rings) in tiling.topology.polygons.iter().enumerate().filter(|(area, _)| is_carriageway(*area)) {
        let outer = &rings[0];
        let has_road = |index: usize| tiling.across(outer[index % outer.len()]).is_some_and(is_carriageway);
        let arms = (0..outer.len()).filter(|index| has_road(*index) && !has_road(index + 1)).count();
        if arms >= 3 {
            let subject = &tiling.feature(area).subject;
            let message = message!("check-carriageway-joins-many", subject = subject, count = arms);
            findings.push(subject.finding(&JUNCTION_AS_CARRIAGEWAY, message));
        }
    }
}
