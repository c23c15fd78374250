//! This module gives the cross slope of each side of a road at any distance. A design states the slopes either as a
//! list or as the superelevation of each curve (J-LandXML 1.6, sections 4-3-24 to 4-3-32), and both are turned into
//! knots to interpolate between. Every slope is in percent, and positive where it falls to the right.

use serde::{Deserialize, Serialize};

use super::Side;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct CrossSlopes {
    /// On straights. Positive for a crown; on a single-lane road, positive where it falls to the right.
    pub normal_crown_percent: Option<f64>,
    pub single_lane: bool,
    /// Whether `list` rules although there are `curves`.
    pub use_list: bool,
    /// Whether the source has switched `list` off. Otherwise it rules where there are no `curves`.
    pub ignores_list: bool,
    pub list: Vec<SlopePoint>,
    /// A side for which the source states nothing, and which only repeats the other in `list`.
    pub unlisted_side: Option<Side>,
    pub curves: Vec<Superelevation>,
}

/// On a single-lane road both sides are the same.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct SlopePoint {
    pub distance_m: f64,
    pub left_percent: f64,
    pub right_percent: f64,
}

/// How the road tilts through one curve, with LandXML's names for the distances.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Superelevation {
    /// `staStart` and `staEnd`, which stand in for `full_super_m` and `runoff_m`.
    pub start_m: Option<f64>,
    pub end_m: Option<f64>,
    /// The normal crown ends.
    pub begin_runout_m: Option<f64>,
    /// The outer side is level.
    pub begin_runoff_m: Option<f64>,
    pub full_super_m: Option<f64>,
    pub full_percent: Option<f64>,
    /// The full rate ends.
    pub runoff_m: Option<f64>,
    /// The outer side is level again.
    pub start_of_runout_m: Option<f64>,
    /// The normal crown is back.
    pub end_of_runout_m: Option<f64>,
    /// Where the outer side reaches the slope of the inner, before the curve or after it.
    pub reverse_crown_m: Vec<f64>,
    /// Where the whole road is level between this curve and a reverse one.
    pub flat_m: Option<f64>,
}

/// A place where a slope changes its rate. Between two, slopes change evenly. `None` is a slope that is not stated.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct SlopeKnot {
    pub distance_m: f64,
    pub left_percent: Option<f64>,
    pub right_percent: Option<f64>,
}

impl SlopeKnot {
    fn plane(distance_m: f64, percent: Option<f64>) -> Self {
        Self { distance_m, left_percent: percent, right_percent: percent }
    }
}

/// The stations on one side of a curve's full rate.
struct Transition<'a> {
    full_m: f64,
    level_m: Option<f64>,
    normal_m: Option<f64>,
    reverse_crown_m: Option<&'a f64>,
    /// Whether the road tilts as one plane into a reverse curve, with no crown between.
    reverses: bool,
}

impl Superelevation {
    fn full_range_m(&self) -> Option<(f64, f64)> {
        self.full_super_m.or(self.start_m).zip(self.runoff_m.or(self.end_m))
    }

    fn reverses_into(&self, next: &Self) -> bool {
        let opposed = self.full_percent.zip(next.full_percent).is_some_and(|(own, next)| own * next < 0.0);
        opposed && self.end_of_runout_m.is_none() && next.begin_runout_m.is_none()
    }
}

impl CrossSlopes {
    /// The knots in order, which reach from `start_m` to `end_m` where the design tells the slopes there.
    pub fn knots(&self, start_m: f64, end_m: f64) -> Vec<SlopeKnot> {
        let listed = !self.list.is_empty() && !self.ignores_list && (self.use_list || self.curves.is_empty());
        let mut knots = if listed { self.listed_knots() } else { self.curve_knots() };
        knots.sort_by(|a, b| a.distance_m.total_cmp(&b.distance_m));
        let holds = |knot: &SlopeKnot| listed || *knot == self.normal(knot.distance_m);
        if knots.is_empty() && self.normal_crown_percent.is_some() {
            knots.push(self.normal(start_m));
        }
        if let Some(first) = knots.first().filter(|first| start_m < first.distance_m && holds(first)) {
            knots.insert(0, SlopeKnot { distance_m: start_m, ..*first });
        }
        if let Some(last) = knots.last().filter(|last| last.distance_m < end_m && holds(last)) {
            knots.push(SlopeKnot { distance_m: end_m, ..*last });
        }
        knots
    }

    /// Makes one list from the `[distance, percent]` pairs of the two sides, which need not change at the same places.
    pub fn of_sides(left: &[[f64; 2]], right: &[[f64; 2]]) -> Self {
        let unlisted_side = match (left.is_empty(), right.is_empty()) {
            (true, false) => Some(Side::Left),
            (false, true) => Some(Side::Right),
            _ => None,
        };
        let at = |side: &[[f64; 2]], distance_m: f64| {
            let next = side.partition_point(|point| point[0] < distance_m);
            let (from, to) = (side.get(next.saturating_sub(1))?, side.get(next).or(side.last())?);
            let share = if to[0] > from[0] { (distance_m - from[0]) / (to[0] - from[0]) } else { 0.0 };
            Some(from[1] + (to[1] - from[1]) * share)
        };
        let (mut lefts, mut rights) = (left.iter().peekable(), right.iter().peekable());
        let mut list = Vec::new();
        while let Some(distance_m) =
            lefts.peek().into_iter().chain(rights.peek()).map(|point| point[0]).reduce(f64::min)
        {
            let [on_left, on_right] = [(&mut lefts, left), (&mut rights, right)].map(|(rest, side)| {
                rest.next_if(|point| point[0] == distance_m).map(|point| point[1]).or_else(|| at(side, distance_m))
            });
            let either = on_left.or(on_right).unwrap_or(0.0);
            list.push(SlopePoint { distance_m, left_percent: either, right_percent: on_right.unwrap_or(either) });
        }
        Self { use_list: !list.is_empty(), list, unlisted_side, ..Self::default() }
    }

    fn listed_knots(&self) -> Vec<SlopeKnot> {
        let knot = |point: &SlopePoint| SlopeKnot {
            distance_m: point.distance_m,
            left_percent: (self.unlisted_side != Some(Side::Left)).then_some(point.left_percent),
            right_percent: (self.unlisted_side != Some(Side::Right)).then_some(point.right_percent),
        };
        self.list.iter().map(knot).collect()
    }

    fn normal(&self, distance_m: f64) -> SlopeKnot {
        let crown = self.normal_crown_percent;
        let left_percent = if self.single_lane { crown } else { crown.map(|crown| -crown) };
        SlopeKnot { distance_m, left_percent, right_percent: crown }
    }

    fn curve_knots(&self) -> Vec<SlopeKnot> {
        let mut curves: Vec<_> = self.curves.iter().filter_map(|curve| Some((curve.full_range_m()?, curve))).collect();
        curves.sort_by(|a, b| a.0.0.total_cmp(&b.0.0));
        let mut knots = Vec::new();
        for (index, ((from_m, to_m), curve)) in curves.iter().enumerate() {
            let before = index.checked_sub(1).map(|before| curves[before].1);
            let entry = Transition {
                full_m: *from_m,
                level_m: curve.begin_runoff_m,
                normal_m: curve.begin_runout_m,
                reverse_crown_m: curve.reverse_crown_m.iter().find(|at| *at < from_m),
                reverses: before.is_some_and(|before| before.flat_m.is_some() || before.reverses_into(curve)),
            };
            let exit = Transition {
                full_m: *to_m,
                level_m: curve.start_of_runout_m,
                normal_m: curve.end_of_runout_m,
                reverse_crown_m: curve.reverse_crown_m.iter().find(|at| *at > to_m),
                reverses: curve.flat_m.is_some()
                    || curves.get(index + 1).is_some_and(|next| curve.reverses_into(next.1)),
            };
            let flat_before = before.and_then(|before| before.flat_m);
            knots.extend(self.transition_knots(curve.full_percent, &entry, flat_before).into_iter().rev());
            knots.extend(self.transition_knots(curve.full_percent, &exit, curve.flat_m));
        }
        knots
    }

    /// The knots on one side of a curve, in order from its full rate outwards.
    fn transition_knots(&self, full: Option<f64>, side: &Transition, flat_m: Option<f64>) -> Vec<SlopeKnot> {
        let mut knots = vec![SlopeKnot::plane(side.full_m, full)];
        let Some(full) = full else { return knots };
        let inner = self.normal_crown_percent.map(|crown| crown.abs().copysign(full));
        if side.reverses {
            knots.extend(side.reverse_crown_m.filter(|_| inner.is_some()).map(|at| SlopeKnot::plane(*at, inner)));
            knots.extend(flat_m.or(side.level_m).map(|at| SlopeKnot::plane(at, Some(0.0))));
            return knots;
        }
        if self.single_lane {
            let passes_level = self.normal_crown_percent.is_some_and(|crown| crown * full < 0.0);
            knots.extend(side.reverse_crown_m.filter(|_| inner.is_some()).map(|at| SlopeKnot::plane(*at, inner)));
            knots.extend(side.level_m.filter(|_| passes_level).map(|at| SlopeKnot::plane(at, Some(0.0))));
        } else {
            let reverse_crown_m = side.reverse_crown_m.copied().or_else(|| side.even_reverse_crown_m(full, inner?));
            knots.extend(reverse_crown_m.map(|at| SlopeKnot::plane(at, inner)));
            let (left_percent, right_percent) = if full > 0.0 { (Some(0.0), inner) } else { (inner, Some(0.0)) };
            knots.extend(side.level_m.map(|distance_m| SlopeKnot { distance_m, left_percent, right_percent }));
        }
        knots.extend(side.normal_m.map(|at| self.normal(at)));
        knots
    }
}

impl Transition<'_> {
    /// Where the outer side, turning evenly, reaches the slope of the inner.
    fn even_reverse_crown_m(&self, full: f64, inner: f64) -> Option<f64> {
        let (from_m, outer) = self.level_m.map(|at| (at, 0.0)).or(self.normal_m.map(|at| (at, -inner)))?;
        (full.abs() > inner.abs()).then(|| from_m + (self.full_m - from_m) * (inner - outer) / (full - outer))
    }
}

/// The left and right slopes at a distance.
pub(crate) fn slopes_between(knots: &[SlopeKnot], distance_m: f64) -> (Option<f64>, Option<f64>) {
    let next = knots.partition_point(|knot| knot.distance_m < distance_m - 1e-6);
    match (next.checked_sub(1).map(|before| knots[before]), knots.get(next)) {
        (_, Some(knot)) if knot.distance_m <= distance_m + 1e-6 => (knot.left_percent, knot.right_percent),
        (Some(from), Some(to)) => {
            let share = (distance_m - from.distance_m) / (to.distance_m - from.distance_m);
            let between =
                |from: Option<f64>, to: Option<f64>| from.zip(to).map(|(from, to)| from + (to - from) * share);
            (between(from.left_percent, to.left_percent), between(from.right_percent, to.right_percent))
        }
        _ => (None, None),
    }
}
