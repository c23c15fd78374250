//! A profile gives the height of an alignment at each cumulative distance, by straight grades and the vertical curves
//! between them (J-LandXML 1.6, sections 4-3-34 to 4-3-36). A ground line gives the height of the ground along or
//! across the road (sections 4-3-37 and 4-3-43). Both are in the design's own height datum.

use crate::model::number::Maths;
use serde::{Deserialize, Serialize};

/// A profile is extended for this far past its ends, which rounding often leaves short of the road's.
const OVERRUN_M: f64 = 0.01;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Profile {
    pub name: String,
    /// In order of distance.
    pub points: Vec<GradePoint>,
}

/// Where two grades meet (a PVI).
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct GradePoint {
    pub distance_m: f64,
    pub height_m: f64,
    pub curve: Option<VerticalCurve>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case", tag = "type")]
pub(crate) enum VerticalCurve {
    Parabola {
        length_m: f64,
    },
    UnsymmetricalParabola {
        length_in_m: f64,
        length_out_m: f64,
    },
    /// Programs disagree on the radius's sign and on what the length measures, so only the radius's size is used.
    Circle {
        radius_m: f64,
        length_m: Option<f64>,
    },
}

/// The ground along an alignment (distance, height) or across it (offset, height). Gaps lie between its parts.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct GroundLine {
    pub name: String,
    pub parts: Vec<Vec<[f64; 2]>>,
}

impl GroundLine {
    /// Interpolates the height. Returns `None` in a gap and beyond the ends. A part may run either way.
    pub fn height_at(&self, along_m: f64) -> Option<f64> {
        self.parts.iter().find_map(|part| {
            let (first, last) = (part.first()?[0], part.last()?[0]);
            if !(first.min(last)..=first.max(last)).contains(&along_m) {
                return None;
            }
            let next = part.partition_point(|point| (point[0] - along_m) * (last - first) < 0.0);
            let (from, to) = (part[next.saturating_sub(1)], *part.get(next)?);
            let share = if to[0] == from[0] { 0.0 } else { (along_m - from[0]) / (to[0] - from[0]) };
            Some(from[1] + (to[1] - from[1]) * share)
        })
    }
}

impl Profile {
    /// The rise for each metre from a point to the next. `None` at the end, and where both are at one distance.
    pub fn grade_after(&self, index: usize) -> Option<f64> {
        let (from, to) = (self.points.get(index)?, self.points.get(index + 1)?);
        let run_m = to.distance_m - from.distance_m;
        (run_m > 1e-6).then(|| (to.height_m - from.height_m) / run_m)
    }

    /// The grades into and out of a point.
    pub fn grades_at(&self, index: usize) -> Option<(f64, f64)> {
        self.grade_after(index.checked_sub(1)?).zip(self.grade_after(index))
    }

    /// How far the curve at a point reaches before it and after it.
    pub fn curve_reach_m(&self, index: usize) -> Option<(f64, f64)> {
        let (grade_in, grade_out) = self.grades_at(index)?;
        let (before, after) = match self.points.get(index)?.curve? {
            VerticalCurve::Parabola { length_m } => (length_m / 2.0, length_m / 2.0),
            VerticalCurve::UnsymmetricalParabola { length_in_m, length_out_m } => (length_in_m, length_out_m),
            VerticalCurve::Circle { radius_m, .. } => {
                let (angle_in, angle_out) = (grade_in.arc_tangent(), grade_out.arc_tangent());
                let tangent_m = (radius_m * ((angle_out - angle_in) / 2.0).tangent()).abs();
                (tangent_m * angle_in.cosine(), tangent_m * angle_out.cosine())
            }
        };
        (before > 0.0 && after > 0.0).then_some((before, after))
    }

    /// The radius of the curve at a point; of a parabola, its length over the change of grade.
    pub fn curve_radius_m(&self, index: usize) -> Option<f64> {
        if let Some(VerticalCurve::Circle { radius_m, .. }) = self.points.get(index)?.curve {
            return Some(radius_m.abs());
        }
        let ((before, after), (grade_in, grade_out)) = self.curve_reach_m(index).zip(self.grades_at(index))?;
        Some((before + after) / (grade_out - grade_in).abs()).filter(|radius| radius.is_finite())
    }

    /// The same profile with only symmetrical parabolas. An unsymmetrical one becomes two, which is exact; a circle
    /// becomes the parabola of its length.
    pub fn with_plain_parabolas(&self) -> Self {
        let parabola = |length_m| Some(VerticalCurve::Parabola { length_m });
        let mut points = Vec::with_capacity(self.points.len());
        for (index, point) in self.points.iter().enumerate() {
            match (point.curve, self.curve_reach_m(index).zip(self.grades_at(index))) {
                (None | Some(VerticalCurve::Parabola { .. }), _) => points.push(*point),
                (_, None) => points.push(GradePoint { curve: None, ..*point }),
                (Some(VerticalCurve::Circle { .. }), Some(((before, after), _))) => {
                    points.push(GradePoint { curve: parabola(before + after), ..*point });
                }
                (_, Some(((before, after), (grade_in, grade_out)))) => {
                    points.extend([(-before, grade_in), (after, grade_out)].map(|(reach_m, grade)| GradePoint {
                        distance_m: point.distance_m + reach_m / 2.0,
                        height_m: point.height_m + grade * reach_m / 2.0,
                        curve: parabola(reach_m.abs()),
                    }));
                }
            }
        }
        Self { name: self.name.clone(), points }
    }

    /// The height at a cumulative distance, or `None` beyond the profile's ends.
    pub fn height_at(&self, distance_m: f64) -> Option<f64> {
        let (first, last) = (self.points.first()?, self.points.last()?);
        if !(first.distance_m - OVERRUN_M..=last.distance_m + OVERRUN_M).contains(&distance_m) {
            return None;
        }
        let passed = self.points.partition_point(|point| point.distance_m <= distance_m);
        let index = passed.saturating_sub(1).min(self.points.len().saturating_sub(2));
        let from = self.points[index];
        let on_grade = from.height_m + self.grade_after(index).unwrap_or(0.0) * (distance_m - from.distance_m);
        // Adding every curve's share keeps the height smooth where a faulty design lets two overlap.
        let curves = (index.saturating_sub(1)..=index + 2).filter_map(|index| self.curve_rise_m(index, distance_m));
        Some(on_grade + curves.sum::<f64>()).filter(|height| height.is_finite())
    }

    /// How far the curve at a point lies above its grade lines.
    fn curve_rise_m(&self, index: usize, distance_m: f64) -> Option<f64> {
        let ((before, after), (grade_in, grade_out)) = self.curve_reach_m(index).zip(self.grades_at(index))?;
        let point = self.points[index];
        let past_m = distance_m - point.distance_m;
        let (reach_m, grade) = if past_m < 0.0 { (before, -grade_in) } else { (after, grade_out) };
        let inside_m = Some(reach_m - past_m.abs()).filter(|inside| *inside > 0.0)?;
        let change = grade_out - grade_in;
        Some(match point.curve? {
            VerticalCurve::Circle { radius_m, .. } => {
                // Seen from the nearer end of the curve, looking towards the grade point.
                let (radius_m, angle) = (radius_m.abs().copysign(change), (-grade).arc_tangent());
                let reached = (angle.sine() + inside_m / radius_m).clamp(-1.0, 1.0).arc_sine();
                inside_m * (((angle + reached) / 2.0).tangent() + grade)
            }
            _ => change * before * after / (2.0 * (before + after)) * (inside_m / reach_m).power(2),
        })
    }

    /// Distances, in order, between which straight lines stay within the tolerance of the profile.
    pub fn sample_distances(&self, tolerance_m: f64) -> Vec<f64> {
        const STEPS_LIMIT: f64 = 200.0;
        let mut distances = Vec::new();
        for (index, point) in self.points.iter().enumerate() {
            distances.push(point.distance_m);
            let Some((before, after)) = self.curve_reach_m(index) else { continue };
            let rise_m = self.curve_rise_m(index, point.distance_m).unwrap_or(0.0).abs();
            // A chord over 1/n of either half strays by rise / 4n².
            let steps = (rise_m / (4.0 * tolerance_m)).sqrt().ceil().clamp(1.0, STEPS_LIMIT);
            for share in (1..=steps as u32).map(|step| f64::from(step) / steps) {
                distances.extend([point.distance_m - before * share, point.distance_m + after * share]);
            }
        }
        distances.sort_by(f64::total_cmp);
        distances.dedup();
        distances
    }
}
