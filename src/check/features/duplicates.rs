//! Features of one class that are drawn twice.

use rstar::primitives::GeomWithData;
use rstar::{AABB, RTree};

use super::index::{PILE_LIMIT, Segments};
use super::{Standing, TOLERANCE_M};
use crate::check::finding::Finding;
use crate::check::rules::DUPLICATE_ELEMENT;
use crate::model::{Bounds, Shape};

pub(super) fn check(standing: &[Standing], findings: &mut Vec<Finding>) {
    standing.chunk_by(|a, b| a.class.key == b.class.key).for_each(|class| check_class(class, findings));
}

/// Twins have the same box, which is a point in four dimensions.
fn check_class(features: &[Standing], findings: &mut Vec<Finding>) {
    let sides = |feature: &Standing| {
        Bounds::around(feature.shape.positions()).map_or([0.0; 4], |own| [own.west, own.south, own.east, own.north])
    };
    let boxes: Vec<[f64; 4]> = features.iter().map(sides).collect();
    let tree = RTree::bulk_load(boxes.iter().zip(0..).map(|(own, number)| GeomWithData::new(*own, number)).collect());
    let mut is_twin = vec![false; features.len()];
    for (number, first) in features.iter().enumerate() {
        if is_twin[number] {
            continue;
        }
        let [low, high] = [-TOLERANCE_M, TOLERANCE_M].map(|margin| boxes[number].map(|side| side + margin));
        let mut misses = 0;
        for other in tree.locate_in_envelope(AABB::from_corners(low, high)).map(|entry| entry.data) {
            let second: &Standing = &features[other];
            if other > number
                && !is_twin[other]
                && covers(&first.shape, &second.shape)
                && covers(&second.shape, &first.shape)
            {
                is_twin[other] = true;
                let message = format!("lies exactly on {}. Delete one of the two.", first.subject.label);
                findings.push(second.subject.finding(&DUPLICATE_ELEMENT, message));
            } else if misses == PILE_LIMIT {
                break;
            } else {
                misses += 1;
            }
        }
    }
}

/// Whether every vertex and the middle of every edge of the second shape lies on the first.
fn covers(first: &Shape, second: &Shape) -> bool {
    let dots: Vec<_> = first.points().into_iter().map(|point| [point; 2]).collect();
    let index = Segments::of(first.paths().into_iter().chain(dots.iter().map(|dot| &dot[..])).enumerate());
    let middles = second.paths().into_iter().flat_map(|path| path.windows(2).map(|pair| pair[0].towards(pair[1], 0.5)));
    second.positions().chain(middles).all(|position| index.within(TOLERANCE_M, position).next().is_some())
}
