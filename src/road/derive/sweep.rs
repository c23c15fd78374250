//! This is the second step of deriving. It sweeps each pair of bands along the road from one cross section to the next,
//! following the curves between them. The cells that it makes share their edges vertex for vertex, so the derived
//! polygons have no gaps or overlaps.

use super::bands::{self, Bands, Extent};
use super::merge::Cell;
use crate::message::{Result, Warnings};
use crate::model::Position;
use crate::model::number::Maths;
use crate::road::alignment::horizontal::HorizontalAlignment;
use crate::road::stationing::stations::SLACK_M;
use crate::road::{CrossSection, Pose, Route, Side};

/// Edges stray no further than this, which leaves room within 1 cm for the bend that a taper adds.
const TOLERANCE_M: f64 = 0.004;
/// Sections further apart than this probably have a bridge, a tunnel or a junction between them.
const LONG_SPAN_M: f64 = 100.0;

/// One place on the road, with the section that ends there and the one that starts there. They are mostly the same.
struct Transect {
    distance_m: f64,
    axis: Pose,
    is_square: bool,
    cuts: Vec<f64>,
    ending: Bands,
    starting: Bands,
}

/// A section that has something to sweep.
struct PlacedSection<'a> {
    section: &'a CrossSection,
    axis: Pose,
    extents: Vec<Extent>,
}

pub(super) fn cells(route: &Route, sections: &[CrossSection], warnings: &mut Warnings) -> Result<Vec<Cell>> {
    let placed = place(route, sections, warnings)?;
    let is_same_place = |a: &PlacedSection, b: &PlacedSection| {
        b.section.distance_m - a.section.distance_m < SLACK_M && a.axis.turn_to(b.axis).abs() < 1e-4
    };
    let transects: Vec<Transect> =
        placed.chunk_by(is_same_place).map(|group| Transect::new(route.horizontal(), group)).collect();
    let mut cells = Vec::new();
    for pair in transects.windows(2).filter(|pair| pair[1].distance_m - pair[0].distance_m >= SLACK_M) {
        let range =
            || message!("road-range", from = route.label(pair[0].distance_m), to = route.label(pair[1].distance_m));
        if pair[1].distance_m - pair[0].distance_m > LONG_SPAN_M {
            warnings.case(message!("road-sections-far-apart", metres = LONG_SPAN_M), range);
        }
        if sweep(route.horizontal(), [&pair[0], &pair[1]], &mut cells) {
            warnings.case(message!("road-component-tapered"), range);
        }
    }
    Ok(cells)
}

fn place<'a>(route: &Route, sections: &'a [CrossSection], warnings: &mut Warnings) -> Result<Vec<PlacedSection<'a>>> {
    let mut placed = Vec::new();
    for section in sections {
        let label = || route.label(section.distance_m);
        let extents = bands::extents(&section.shape_lines(route));
        let extents = extents.map_err(|error| error.about(message!("road-subject-section", station = label())))?;
        match section.axis(route).filter(|_| !extents.is_empty()) {
            Some(axis) => placed.push(PlacedSection { section, axis, extents }),
            None => warnings.case(message!("road-sections-passed-over"), label),
        }
    }
    placed.sort_by(|a, b| {
        a.section.distance_m.total_cmp(&b.section.distance_m).then(a.section.repeat.cmp(&b.section.repeat))
    });
    Ok(placed)
}

impl Transect {
    fn new(horizontal: &HorizontalAlignment, group: &[PlacedSection]) -> Self {
        let (first, last) = (&group[0], &group[group.len() - 1]);
        let middle_m = |placed: &PlacedSection| placed.section.formation.unwrap_or_default().offset_m;
        let ends = first.extents.iter().chain(&last.extents).flat_map(|(_, ends)| *ends);
        let cuts = bands::cuts(ends.chain([middle_m(first), middle_m(last)]).collect());
        let [ending, starting] = [first, last].map(|placed| Bands::new(&placed.extents, middle_m(placed), &cuts));
        let distance_m = first.section.distance_m;
        Self {
            distance_m,
            axis: first.axis,
            is_square: horizontal.pose_at(distance_m) == Some(first.axis),
            cuts,
            ending,
            starting,
        }
    }

    /// The vertices on the section from one offset to another, lower or higher, without the first and last.
    fn between(&self, from_m: f64, to_m: f64) -> Vec<Position> {
        let inside = self.cuts.iter().filter(|cut_m| from_m.min(to_m) < **cut_m && **cut_m < from_m.max(to_m));
        let vertices = inside.map(|cut_m| self.axis.beside(*cut_m));
        if from_m < to_m { vertices.collect() } else { vertices.rev().collect() }
    }

    /// The distance and the square offset of a point on the section, which differ from its own where it is skewed.
    fn square_to_road(&self, horizontal: &HorizontalAlignment, offset_m: f64) -> [f64; 2] {
        let mut found = [self.distance_m, offset_m];
        for _ in 0..if self.is_square { 0 } else { 30 } {
            let Some((piece, pose)) = horizontal.piece_at(found[0]).zip(horizontal.pose_at(found[0])) else { break };
            let (ahead_m, right_m) = pose.sight(self.axis.beside(offset_m));
            let stride = (1.0 - piece.curvature_after(found[0] - piece.start_m) * right_m).max(0.5);
            found = [found[0] + ahead_m / stride, right_m];
        }
        found
    }
}

/// Adds the cells between two transects, and tells whether one of them tapers.
fn sweep(horizontal: &HorizontalAlignment, transects: [&Transect; 2], cells: &mut Vec<Cell>) -> bool {
    let (from, to) = (&transects[0].starting, &transects[1].ending);
    let middles_m = [from.middle_m, to.middle_m];
    let sides = [0, 1].map(|side| bands::pairs(&from.sides[side], &to.sides[side], middles_m));
    let offsets = || sides.iter().flatten().map(|pair| pair.outer_m).chain([middles_m]);
    let ends = |offsets_m: [f64; 2]| [0, 1].map(|end| transects[end].square_to_road(horizontal, offsets_m[end]));
    let normals = normals(horizontal, &offsets().flat_map(ends).collect::<Vec<_>>());
    let edge = |offsets_m: [f64; 2]| {
        let [start, end] = [0, 1].map(|end| transects[end].axis.beside(offsets_m[end]));
        [vec![start], followed(&normals, ends(offsets_m)), vec![end]].concat()
    };
    for (pairs, side) in sides.iter().zip([Side::Left, Side::Right]) {
        let mut inner = (middles_m, edge(middles_m));
        for pair in pairs {
            let outer = (pair.outer_m, edge(pair.outer_m));
            let (left, right) = if side == Side::Left { (&outer, &inner) } else { (&inner, &outer) };
            let mut ring = right.1.clone();
            ring.extend(transects[1].between(right.0[1], left.0[1]));
            ring.extend(left.1.iter().rev());
            ring.extend(transects[0].between(left.0[0], right.0[0]));
            cells.extend(pair.class.map(|class| Cell {
                class,
                side,
                range_m: transects.map(|transect| transect.distance_m),
                ring,
            }));
            inner = outer;
        }
    }
    sides.iter().flatten().any(|pair| pair.tapers && pair.class.is_some())
}

/// A line across the road on which every edge gets a vertex, so that the chords of two edges never cross.
struct Normal {
    distance_m: f64,
    pose: Pose,
    /// At a corner the normal halves the angle, and offsets along it grow by this factor.
    mitre: f64,
}

/// The normals that edges between these distances and offsets need.
fn normals(horizontal: &HorizontalAlignment, ends: &[[f64; 2]]) -> Vec<Normal> {
    let distances = || ends.iter().map(|end| end[0]);
    let range_m = [distances().fold(f64::MAX, f64::min), distances().fold(f64::MIN, f64::max)];
    let widest_m = ends.iter().map(|end| end[1].abs()).fold(0.0, f64::max);
    let mut normals: Vec<Normal> = Vec::new();
    for (distance_m, pose) in horizontal.samples(range_m, TOLERANCE_M, widest_m).into_iter().flatten() {
        let half_turn =
            normals.pop_if(|last| last.distance_m == distance_m).map_or(0.0, |last| pose.turn_to(last.pose) / 2.0);
        normals.push(Normal { distance_m, pose: pose.turned(half_turn), mitre: 1.0 / half_turn.cosine().max(0.25) });
    }
    normals
}

/// The vertices of an edge whose offset changes evenly with the distance, without its two ends.
fn followed(normals: &[Normal], [[from_m, first_m], [to_m, last_m]]: [[f64; 2]; 2]) -> Vec<Position> {
    const NEAR_END_M: f64 = 0.01;
    let vertex = |normal: &Normal| {
        let share = (normal.distance_m - from_m) / (to_m - from_m);
        normal.pose.beside((first_m + (last_m - first_m) * share) * normal.mitre)
    };
    normals
        .iter()
        .filter(|normal| (from_m + NEAR_END_M..to_m - NEAR_END_M).contains(&normal.distance_m))
        .map(vertex)
        .collect()
}
