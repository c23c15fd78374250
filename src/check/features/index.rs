//! The spatial indexes that the rules share: of segments, of bounding boxes, and of the inside of an area. They keep a
//! check from comparing everything with everything.

use geo::indexed::IntervalTreeMultiPolygon;
use geo::line_intersection::{LineIntersection, line_intersection};
use geo::{Contains, Coord};
use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree, RTreeObject};

use crate::model::geometry::shape::geo_polygon;
use crate::model::{Bounds, Position};
use crate::road::topology::search::{NearSegment, point};

/// One feature is compared with at most this many that lie on top of it. Past that, each is at fault anyway.
pub(super) const PILE_LIMIT: usize = 32;

#[derive(Clone, Copy)]
pub(super) struct Segment {
    start: [f64; 2],
    end: [f64; 2],
    pub path: usize,
    /// Its place in the path.
    pub index: usize,
}

impl RTreeObject for Segment {
    type Envelope = AABB<[f64; 2]>;

    fn envelope(&self) -> Self::Envelope {
        AABB::from_corners(self.start, self.end)
    }
}

impl Segment {
    pub fn ends(&self) -> [Position; 2] {
        [self.start, self.end].map(|[east, north]| Position::east_north(east, north))
    }

    pub fn nearest_to(&self, position: Position) -> Position {
        let [start, end] = self.ends();
        start.towards(end, position.share_along(start, end))
    }

    pub fn meeting(&self, other: &Self) -> Option<LineIntersection<f64>> {
        line_intersection(geo::Line::new(self.start, self.end), geo::Line::new(other.start, other.end))
    }
}

pub(super) fn segments(path: usize, positions: &[Position]) -> impl Iterator<Item = Segment> {
    let pairs = positions.windows(2).enumerate();
    pairs.map(move |(index, pair)| Segment { start: point(pair[0]), end: point(pair[1]), path, index })
}

pub(super) struct Segments(RTree<Segment>);

impl Segments {
    /// Takes each path with its number.
    pub fn of<'a>(paths: impl IntoIterator<Item = (usize, &'a [Position])>) -> Self {
        Self(RTree::bulk_load(paths.into_iter().flat_map(|(path, positions)| segments(path, positions)).collect()))
    }

    pub fn iter(&self) -> impl Iterator<Item = &Segment> {
        self.0.iter()
    }

    /// Every segment that may meet this one, itself included.
    pub fn along(&self, segment: &Segment) -> impl Iterator<Item = &Segment> + use<'_> {
        let [start, end] = segment.ends();
        self.0.locate_with_selection_function(NearSegment { start, end, reach_m: 1e-6 })
    }

    pub fn within(&self, reach_m: f64, position: Position) -> impl Iterator<Item = &Segment> {
        let near = self.0.locate_in_envelope_intersecting(Bounds::at(position).grown(reach_m).envelope());
        near.filter(move |segment| segment.nearest_to(position).distance_to(position) <= reach_m)
    }
}

/// Numbered boxes.
pub(super) struct Boxes(RTree<GeomWithData<Rectangle<[f64; 2]>, usize>>);

impl Boxes {
    /// The box around each path, numbered from 0.
    pub fn around<'a>(paths: impl IntoIterator<Item = &'a [Position]>) -> Self {
        let entry = |(number, path): (usize, &[Position])| {
            Some(GeomWithData::new(Rectangle::from_aabb(Bounds::around(path.iter().copied())?.envelope()), number))
        };
        Self(RTree::bulk_load(paths.into_iter().enumerate().filter_map(entry).collect()))
    }

    pub fn meeting(&self, bounds: Bounds) -> impl Iterator<Item = usize> {
        self.0.locate_in_envelope_intersecting(bounds.envelope()).map(|entry| entry.data)
    }
}

/// Tells whether positions lie strictly inside an area, without walking all of a long outline each time.
pub(super) enum Inside {
    Small(geo::Polygon),
    Large(IntervalTreeMultiPolygon<f64>),
}

impl Inside {
    pub fn of(rings: &[Vec<Position>]) -> Self {
        const SMALL_VERTICES: usize = 100;
        match rings.iter().map(Vec::len).sum::<usize>() {
            ..=SMALL_VERTICES => Self::Small(geo_polygon(rings)),
            _ => Self::Large(IntervalTreeMultiPolygon::new(&geo_polygon(rings).into())),
        }
    }

    pub fn holds(&self, position: Position) -> bool {
        let coordinate = Coord::from(point(position));
        match self {
            Self::Small(polygon) => polygon.contains(&coordinate),
            Self::Large(tree) => tree.contains(&coordinate),
        }
    }
}
