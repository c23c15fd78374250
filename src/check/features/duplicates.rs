//! Finds features of one class that are drawn twice. Two shapes count as one if each lies within a millimetre of the
//! other, whichever way they run and however their vertices are spaced.

use rstar::primitives::GeomWithData;
use rstar::{AABB, RTree};

use super::index::{PILE_LIMIT, Segments};
use super::{CurrentFeature, TOLERANCE_M};
use crate::check::finding::{Finding, Severity};
use crate::check::rules::DUPLICATE_ELEMENT;
use crate::model::{Bounds, Shape};

pub(super) fn check(current: &[CurrentFeature], findings: &mut Vec<Finding>) {
    current.chunk_by(|a, b| a.class.key == b.class.key).for_each(|class| check_class(class, findings));
}

/// Duplicates have the same bounding box, so each box is indexed as a point in four dimensions.
fn check_class(features: &[CurrentFeature], findings: &mut Vec<Finding>) {
    let sides = |feature: &CurrentFeature| {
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
            let second: &CurrentFeature = &features[other];
            if other > number
                && !is_twin[other]
                && covers(&first.shape, &second.shape)
                && covers(&second.shape, &first.shape)
            {
                is_twin[other] = true;
                let message = message!("check-drawn-twice", subject = &second.subject, other = &first.subject);
                // Two routes may share a road, and the bridges of two carriageways a point.
                let severity = if first.is_strict && second.is_strict { Severity::Error } else { Severity::Warning };
                findings.push(Finding { severity, ..second.subject.finding(&DUPLICATE_ELEMENT, message) });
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
