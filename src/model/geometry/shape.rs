//! A shape is a geometry taken apart into positions, which is the form to compute with. Readers build shapes and
//! writers walk them, while the ledger holds the packed [`Geometry`](super::Geometry). Lengths and areas are
//! horizontal, and ignore heights.

use crate::model::number::Maths;

/// A place in metres, or in degrees of longitude (`east`) and latitude (`north`).
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Position {
    pub east: f64,
    pub north: f64,
    pub height: Option<f64>,
}

impl Position {
    pub fn east_north(east: f64, north: f64) -> Self {
        Self { east, north, height: None }
    }

    pub fn with_height(self, height: impl Into<Option<f64>>) -> Self {
        Self { height: height.into(), ..self }
    }

    /// The horizontal distance.
    pub fn distance_to(self, other: Self) -> f64 {
        ((self.east - other.east).power(2) + (self.north - other.north).power(2)).sqrt()
    }

    /// The place a share of the way to another.
    pub fn towards(self, other: Self, share: f64) -> Self {
        let between = |a: f64, b: f64| a + (b - a) * share;
        Self {
            east: between(self.east, other.east),
            north: between(self.north, other.north),
            height: self.height.zip(other.height).map(|(a, b)| between(a, b)),
        }
    }

    /// The share of the way from `start` to `end` at which that segment comes nearest.
    pub fn share_along(self, start: Self, end: Self) -> f64 {
        let (east, north) = (end.east - start.east, end.north - start.north);
        let along = (self.east - start.east) * east + (self.north - start.north) * north;
        let length_squared = east * east + north * north;
        if length_squared > 0.0 { (along / length_squared).clamp(0.0, 1.0) } else { 0.0 }
    }

    pub fn distance_to_segment(self, start: Self, end: Self) -> f64 {
        self.distance_to(start.towards(end, self.share_along(start, end)))
    }
}

/// A box along the axes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Bounds {
    pub west: f64,
    pub south: f64,
    pub east: f64,
    pub north: f64,
}

impl Bounds {
    pub fn at(Position { east, north, .. }: Position) -> Self {
        Self { west: east, south: north, east, north }
    }

    pub fn around(positions: impl IntoIterator<Item = Position>) -> Option<Self> {
        positions.into_iter().map(Self::at).reduce(Self::union)
    }

    pub fn union(self, other: Self) -> Self {
        Self {
            west: self.west.min(other.west),
            south: self.south.min(other.south),
            east: self.east.max(other.east),
            north: self.north.max(other.north),
        }
    }

    /// The box around two that may be missing.
    pub fn merged(a: Option<Self>, b: Option<Self>) -> Option<Self> {
        a.into_iter().chain(b).reduce(Self::union)
    }

    pub fn grown(self, margin: f64) -> Self {
        Self {
            west: self.west - margin,
            south: self.south - margin,
            east: self.east + margin,
            north: self.north + margin,
        }
    }

    pub fn meets(&self, other: &Self) -> bool {
        self.west <= other.east && other.west <= self.east && self.south <= other.north && other.south <= self.north
    }

    pub fn contains(&self, other: Self) -> bool {
        self.union(other) == *self
    }

    /// Whether it is the one point 0, 0, which many programs write for a position that is unknown.
    pub fn is_origin(&self) -> bool {
        self.edges() == [0.0; 4]
    }

    /// The same box, for a spatial index.
    pub fn envelope(&self) -> rstar::AABB<[f64; 2]> {
        rstar::AABB::from_corners([self.west, self.south], [self.east, self.north])
    }

    /// West, south, east and north.
    pub fn edges(&self) -> [f64; 4] {
        [self.west, self.south, self.east, self.north]
    }

    pub fn centre(&self) -> Position {
        Position::east_north((self.west + self.east) / 2.0, (self.south + self.north) / 2.0)
    }

    /// The closed ring, counter-clockwise.
    pub fn ring(&self) -> Vec<Position> {
        let Self { west, south, east, north } = *self;
        [(west, south), (east, south), (east, north), (west, north), (west, south)]
            .map(|(east, north)| Position::east_north(east, north))
            .to_vec()
    }
}

/// The rings of one area, the outer one first. Each ring repeats its first position at its end.
pub(crate) type Rings = Vec<Vec<Position>>;

/// The seven simple kinds of geometry.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Shape {
    Point(Position),
    LineString(Vec<Position>),
    Polygon(Rings),
    MultiPoint(Vec<Position>),
    MultiLineString(Vec<Vec<Position>>),
    MultiPolygon(Vec<Rings>),
    Collection(Vec<Shape>),
}

impl Shape {
    /// The point parts.
    pub fn points(&self) -> Vec<Position> {
        match self {
            Self::Point(point) => vec![*point],
            Self::MultiPoint(points) => points.clone(),
            Self::Collection(parts) => parts.iter().flat_map(Self::points).collect(),
            _ => Vec::new(),
        }
    }

    /// The line parts, without the rings of areas.
    pub fn lines(&self) -> Vec<&[Position]> {
        match self {
            Self::LineString(line) => vec![line],
            Self::MultiLineString(lines) => lines.iter().map(Vec::as_slice).collect(),
            Self::Collection(parts) => parts.iter().flat_map(Self::lines).collect(),
            _ => Vec::new(),
        }
    }

    /// The area parts.
    pub fn polygons(&self) -> Vec<&Rings> {
        match self {
            Self::Polygon(rings) => vec![rings],
            Self::MultiPolygon(areas) => areas.iter().collect(),
            Self::Collection(parts) => parts.iter().flat_map(Self::polygons).collect(),
            _ => Vec::new(),
        }
    }

    /// Every run of positions: each point alone, each line and each ring.
    pub fn paths(&self) -> Vec<&[Position]> {
        match self {
            Self::Point(point) => vec![std::slice::from_ref(point)],
            Self::MultiPoint(points) => points.chunks(1).collect(),
            Self::LineString(_) | Self::MultiLineString(_) => self.lines(),
            Self::Polygon(_) | Self::MultiPolygon(_) => {
                self.polygons().into_iter().flatten().map(Vec::as_slice).collect()
            }
            Self::Collection(parts) => parts.iter().flat_map(Self::paths).collect(),
        }
    }

    pub fn positions(&self) -> impl Iterator<Item = Position> {
        self.paths().into_iter().flatten().copied()
    }

    /// The horizontal length of the line parts.
    pub fn length_m(&self) -> f64 {
        self.lines().into_iter().map(path_length_m).fold(0.0, |sum, length| sum + length)
    }

    /// The horizontal area, less the holes.
    pub fn area_m2(&self) -> f64 {
        let rings = self.polygons().into_iter().flat_map(|rings| rings.iter().enumerate());
        rings.fold(0.0, |sum, (index, ring)| sum + signed_area_m2(ring).abs() * if index == 0 { 1.0 } else { -1.0 })
    }

    /// The shape without heights, for tests that take the `geo` crate as a second opinion.
    #[cfg(test)]
    pub fn to_geo(&self) -> geo::Geometry {
        let point = |position: &Position| geo::Point::new(position.east, position.north);
        match self {
            Self::Point(position) => point(position).into(),
            Self::LineString(line) => geo_line(line).into(),
            Self::Polygon(rings) => geo_polygon(rings).into(),
            Self::MultiPoint(points) => geo::MultiPoint(points.iter().map(point).collect()).into(),
            Self::MultiLineString(lines) => {
                geo::MultiLineString(lines.iter().map(|line| geo_line(line)).collect()).into()
            }
            Self::MultiPolygon(areas) => {
                geo::MultiPolygon(areas.iter().map(|rings| geo_polygon(rings)).collect()).into()
            }
            Self::Collection(parts) => geo::Geometry::GeometryCollection(parts.iter().map(Self::to_geo).collect()),
        }
    }
}

pub(crate) fn geo_line(path: &[Position]) -> geo::LineString {
    path.iter().map(|position| (position.east, position.north)).collect()
}

pub(crate) fn geo_polygon(rings: &[Vec<Position>]) -> geo::Polygon {
    let mut rings = rings.iter().map(|ring| geo_line(ring));
    geo::Polygon::new(rings.next().unwrap_or_else(geo::LineString::empty), rings.collect())
}

/// The segments of a path. A point counts as one of no length.
pub(crate) fn segments(path: &[Position]) -> impl Iterator<Item = (Position, Position)> {
    path.iter().copied().zip(path.iter().copied().skip(usize::from(path.len() > 1)))
}

pub(crate) fn path_length_m(path: &[Position]) -> f64 {
    path.windows(2).map(|pair| pair[0].distance_to(pair[1])).sum()
}

/// Positive where a closed ring runs counter-clockwise on a north-up map.
pub(crate) fn signed_area_m2(ring: &[Position]) -> f64 {
    // Measuring from the first vertex keeps the precision that large coordinates would lose.
    let Some(origin) = ring.first() else { return 0.0 };
    let cross = |pair: &[Position]| {
        (pair[0].east - origin.east) * (pair[1].north - origin.north)
            - (pair[1].east - origin.east) * (pair[0].north - origin.north)
    };
    ring.windows(2).map(cross).sum::<f64>() / 2.0
}
