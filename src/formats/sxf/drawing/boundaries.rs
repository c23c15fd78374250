//! A completion plan holds each area twice: as a hatch, and as the boundary lines that the hatch targets (2005 exchange
//! specification, table 7). These functions find where the two disagree. The writer also uses them to tell whether two
//! lines lie on each other.

use rstar::PointDistance;
use rstar::RTree;
use rstar::primitives::Line;

use super::placed_element::JOIN_MM;
use crate::model::Position;
use crate::model::number::Maths;
use crate::road::topology::search::point;

/// Lines this close count as the same. It is enough for an arc on one side and a polyline that follows it on the other.
const MATCH_M: f64 = 0.01;

/// Returns the place where two sets of lines are furthest apart, and that distance in metres. Returns `None` if they
/// agree within [`MATCH_M`].
pub(crate) fn mismatch(hatch: &[&[Position]], boundaries: &[&[Position]]) -> Option<(Position, f64)> {
    let (one, other) = (segments(hatch), segments(boundaries));
    if one == other {
        return None;
    }
    let far = [furthest(&one, &other), furthest(&other, &one)].into_iter().flatten();
    far.max_by(|a, b| a.1.total_cmp(&b.1)).filter(|(_, distance_m)| *distance_m > MATCH_M)
}

/// Returns an end of a boundary that no other end meets, if there is one.
pub(crate) fn loose_end(boundaries: &[&[Position]]) -> Option<Position> {
    let ends: Vec<Position> =
        boundaries.iter().flat_map(|line| line.first().into_iter().chain(line.last())).copied().collect();
    let mut sorted: Vec<[f64; 2]> = ends.iter().copied().map(point).collect();
    sorted.sort_by(|a, b| a.partial_cmp(b).unwrap_or(std::cmp::Ordering::Equal));
    if sorted.chunks(2).all(|pair| pair.first() == pair.last()) {
        return None;
    }
    let tree = RTree::bulk_load(sorted);
    let reach_squared = (JOIN_MM / 1000.0).power(2);
    ends.into_iter().find(|end| tree.locate_within_distance(point(*end), reach_squared).nth(1).is_none())
}

/// Lists the distinct segments, in an order that does not depend on where the lines start or which way they run.
fn segments(lines: &[&[Position]]) -> Vec<[[f64; 2]; 2]> {
    let undirected = |pair: &[Position]| {
        let (start, end) = (point(pair[0]), point(pair[1]));
        if start < end { [start, end] } else { [end, start] }
    };
    let mut segments: Vec<_> = lines.iter().flat_map(|line| line.windows(2).map(undirected)).collect();
    segments.sort_unstable_by_key(|segment| segment.map(|end| end.map(f64::to_bits)));
    segments.dedup();
    segments
}

fn furthest(from: &[[[f64; 2]; 2]], to: &[[[f64; 2]; 2]]) -> Option<(Position, f64)> {
    let tree = RTree::bulk_load(
        to.iter().filter(|[start, end]| start != end).map(|[start, end]| Line::new(*start, *end)).collect(),
    );
    let places = from.iter().flat_map(|segment| {
        let [start, end] = segment.map(|[east, north]| Position::east_north(east, north));
        [start, start.towards(end, 0.5), end]
    });
    let measured =
        places.filter_map(|place| Some((place, tree.nearest_neighbor(point(place))?.distance_2(&point(place)).sqrt())));
    measured.max_by(|a, b| a.1.total_cmp(&b.1))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn path(points: &[(f64, f64)]) -> Vec<Position> {
        points.iter().map(|(east, north)| Position::east_north(*east, *north)).collect()
    }

    #[test]
    fn boundaries_may_be_cut_anywhere_and_run_either_way() {
        let ring = path(&[(0., 0.), (8., 0.), (8., 6.), (0., 0.)]);
        let (first, second) = (path(&[(3., 0.), (0., 0.), (8., 6.)]), path(&[(3., 0.), (8., 0.), (8., 6.)]));
        assert_eq!(mismatch(&[&ring], &[&first, &second]), None);
        assert_eq!(loose_end(&[&first, &second]), None);
    }

    #[test]
    fn a_missing_side_is_found_at_its_middle() {
        let ring = path(&[(0., 0.), (8., 0.), (8., 6.), (0., 0.)]);
        assert_eq!(mismatch(&[&ring], &[&ring[..3]]), Some((Position::east_north(4.0, 3.0), 3.0)));
        assert_eq!(loose_end(&[&ring[..3]]), Some(ring[0]));
    }
}
