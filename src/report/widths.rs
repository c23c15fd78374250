//! Finds the narrowest carriageway of each route, for the report. The width comes from the route's cross sections, or,
//! where they give none, from cuts across the carriageway areas.

use rstar::primitives::{GeomWithData, Rectangle};
use rstar::{AABB, RTree};
use rustc_hash::FxHashMap;

use super::Span;
use crate::formats::Contents;
use crate::message::Result;
use crate::model::geometry::shape::Rings;
use crate::model::{Position, Uid};
use crate::road::{CrossSection, Pose, Route};

const CARRIAGEWAY: &str = "carriageway";
/// Areas are measured this far to each side, and this often unless that would make too many cuts.
const REACH_M: f64 = 30.0;
const STEP_M: f64 = 5.0;
const CUT_LIMIT: f64 = 500_000.0;
/// Areas with a narrower gap between them are one carriageway.
const SEAM_M: f64 = 0.01;

#[derive(Clone, Copy, Debug)]
pub(super) struct Width {
    pub metres: f64,
    pub measured_on: &'static str,
}

pub(super) struct Widths<'a> {
    spans: &'a [Span<'a>],
    by_route: FxHashMap<Option<Uid>, usize>,
    narrowest: Vec<Option<Width>>,
}

/// A line across a route, and the ranges of offsets in which it lies on a carriageway.
struct Cut {
    span: usize,
    pose: Pose,
    ranges: Vec<[f64; 2]>,
}

impl<'a> Widths<'a> {
    pub fn new(spans: &'a [Span<'a>]) -> Self {
        let by_route = spans.iter().enumerate().map(|(index, span)| (span.route.uid, index)).collect();
        Self { spans, by_route, narrowest: vec![None; spans.len()] }
    }

    pub fn add_section(&mut self, route: &Route, section: &CrossSection) {
        let Some(&span) = self.by_route.get(&route.uid).filter(|span| self.spans[**span].holds(section.distance_m))
        else {
            return;
        };
        let lanes = section
            .shape_lines(route)
            .into_iter()
            .filter(|line| line.shape.is_on_top() && line.shape.name.eq_ignore_ascii_case("Carriageway"));
        let range = |offsets: Vec<[f64; 2]>| offsets.into_iter().map(|[at, _]| [at, at]).reduce(hull);
        let ranges = merged(lanes.filter_map(|line| range(line.points)).collect());
        self.note(span, total_m(&ranges) * section.square_share(route), "sections");
    }

    /// The narrowest width of each span.
    pub fn finish(mut self, contents: &dyn Contents) -> Result<Vec<Option<Width>>> {
        let mut cuts = self.cuts();
        if !cuts.is_empty() {
            measure(&mut cuts, contents)?;
        }
        // Where the areas end, a cut may catch only a corner of one.
        for three in
            cuts.windows(3).filter(|three| three.iter().all(|cut| cut.span == three[0].span && !cut.ranges.is_empty()))
        {
            self.note(three[1].span, width_at_centre(three[1].ranges.clone()), "areas");
        }
        Ok(self.narrowest)
    }

    fn note(&mut self, span: usize, metres: f64, measured_on: &'static str) {
        if metres > SEAM_M && self.narrowest[span].is_none_or(|known| metres < known.metres) {
            self.narrowest[span] = Some(Width { metres, measured_on });
        }
    }

    /// Cuts across the spans that their sections gave no width.
    fn cuts(&self) -> Vec<Cut> {
        let unmeasured = || self.spans.iter().enumerate().filter(|(index, _)| self.narrowest[*index].is_none());
        let step_m = STEP_M.max(unmeasured().map(|(_, span)| span.to_m - span.from_m).sum::<f64>() / CUT_LIMIT);
        let across = |(index, span): (usize, &'a Span<'a>)| {
            let distances = (0..)
                .map(move |step| span.from_m + (f64::from(step) + 0.5) * step_m)
                .take_while(|at_m| *at_m < span.to_m);
            distances
                .filter_map(move |at_m| Some(Cut { span: index, pose: span.route.pose_at(at_m)?, ranges: Vec::new() }))
        };
        unmeasured().flat_map(across).collect()
    }
}

fn measure(cuts: &mut [Cut], contents: &dyn Contents) -> Result<()> {
    let boxed = |(index, cut): (usize, &Cut)| {
        let [left, right] = [-REACH_M, REACH_M].map(|offset_m| cut.pose.beside(offset_m));
        GeomWithData::new(Rectangle::from_corners([left.east, left.north], [right.east, right.north]), index)
    };
    let index = RTree::bulk_load(cuts.iter().enumerate().map(boxed).collect());
    contents.each(CARRIAGEWAY, &mut |feature| {
        let Some(geometry) = &feature.geometry else { return Ok(()) };
        let (bounds, mut shape) = (geometry.bounds(), None);
        for found in index.locate_in_envelope_intersecting(AABB::from_corners(
            [bounds.west, bounds.south],
            [bounds.east, bounds.north],
        )) {
            let cut = &mut cuts[found.data];
            for rings in shape.get_or_insert_with(|| geometry.shape()).polygons() {
                cut.ranges.extend(ranges_inside(cut.pose, rings));
            }
        }
        Ok(())
    })
}

/// The ranges of offsets, within reach, in which the normal at a pose lies inside an area.
fn ranges_inside(pose: Pose, rings: &Rings) -> Vec<[f64; 2]> {
    let crossing = |edge: &[Position]| {
        let ((ahead, right), (next_ahead, next_right)) = (pose.sight(edge[0]), pose.sight(edge[1]));
        ((ahead < 0.0) != (next_ahead < 0.0)).then(|| right + (next_right - right) * ahead / (ahead - next_ahead))
    };
    let mut offsets: Vec<f64> = rings.iter().flat_map(|ring| ring.windows(2)).filter_map(crossing).collect();
    offsets.sort_by(f64::total_cmp);
    offsets.as_chunks().0.iter().copied().filter(|[left, right]| *left < REACH_M && *right > -REACH_M).collect()
}

/// The carriageway that the route runs on, or the two that it runs between.
fn width_at_centre(ranges: Vec<[f64; 2]>) -> f64 {
    let ranges = merged(ranges);
    let first_right = ranges.partition_point(|[_, right]| *right < -SEAM_M);
    match ranges.get(first_right) {
        Some([left, right]) if *left <= SEAM_M => right - left,
        Some(_) if first_right > 0 => total_m(&ranges[first_right - 1..=first_right]),
        _ => 0.0,
    }
}

fn hull(one: [f64; 2], other: [f64; 2]) -> [f64; 2] {
    [one[0].min(other[0]), one[1].max(other[1])]
}

fn merged(mut ranges: Vec<[f64; 2]>) -> Vec<[f64; 2]> {
    ranges.sort_by(|a, b| a[0].total_cmp(&b[0]));
    ranges.dedup_by(|next, earlier| {
        let joins = next[0] <= earlier[1] + SEAM_M;
        if joins {
            *earlier = hull(*earlier, *next);
        }
        joins
    });
    ranges
}

fn total_m(ranges: &[[f64; 2]]) -> f64 {
    ranges.iter().map(|[left, right]| right - left).sum()
}
