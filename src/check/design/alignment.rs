//! Applies the rules of an alignment and its cross sections that need only their definitions. So they run both on a
//! LandXML file, where each finding gets its line, and on the features of a ledger or of any other format.

use super::Findings;
use super::rules::*;
use crate::check::finding::Rule;
use crate::check::rules::{BAD_VALUE, DUPLICATE_ELEMENT, MISSING_ATTRIBUTE, OPEN_RING, ZERO_LENGTH};
use crate::formats::landxml::SourceLines;
use crate::message::{Argument, Message};
use crate::model::Position;
use crate::model::number::Maths;
use crate::road::{Alignment, CrossSection, Curve, Element, Piece, Profile, Route};

const GAP_M: f64 = 0.001;
const CLOSURE_M: f64 = 0.005;
const LOOSE_CLOSURE_M: f64 = 0.05;
const LENGTH_M: f64 = 0.01;
const KINK_DEGREES: f64 = 0.01;
/// How far rounding may turn an element's direction, over its length.
const KINK_M: f64 = 0.002;

/// The check of one alignment, which stays open for its sections and for the figures that only a file states.
pub(super) struct AlignmentCheck<'a> {
    design: &'a Alignment,
    lines: &'a SourceLines,
    findings: &'a mut Findings,
    /// `None` where the horizontal alignment cannot be followed.
    route: Option<Route>,
}

impl<'a> AlignmentCheck<'a> {
    /// Checks the horizontal elements, station equations, superelevation and profiles.
    pub fn run(design: &'a Alignment, lines: &'a SourceLines, findings: &'a mut Findings) -> Self {
        // A faulty profile must not hide the faults of the horizontal alignment.
        let horizontal = Alignment { profiles: Vec::new(), ..design.clone() };
        let route = Route::designed(horizontal).map_err(|error| {
            findings.add(
                &BAD_VALUE,
                lines.alignment,
                None,
                message!("design-unusable-alignment", cause = error.message()),
            )
        });
        let route = route.ok().filter(|_| !lines.is_incomplete);
        let mut check = Self { design, lines, findings, route };
        check.elements();
        check.pieces();
        check.station_equations();
        check.superelevations();
        for (index, profile) in design.profiles.iter().enumerate() {
            check.profile(profile, lines.profiles.get(index).map_or(&[], Vec::as_slice));
        }
        check
    }

    fn line(&self, lines: &[u64], index: usize) -> Option<u64> {
        lines.get(index).copied().or(self.lines.alignment)
    }

    /// The distances of the alignment's start and end. Returns `None` if it cannot be followed.
    fn range_m(&self) -> Option<(f64, f64)> {
        self.route.as_ref().filter(|route| !route.pieces().is_empty()).map(|route| (route.start_m(), route.end_m()))
    }

    fn is_off(&self, distance_m: f64) -> bool {
        self.range_m().is_some_and(|(start_m, end_m)| !(start_m - LENGTH_M..=end_m + LENGTH_M).contains(&distance_m))
    }

    /// The place at a distance, or the nearer end.
    fn position(&self, distance_m: f64) -> Option<Position> {
        let (start_m, end_m) = self.range_m()?;
        self.route.as_ref()?.position_at(distance_m.clamp(start_m, end_m), 0.0)
    }

    fn at_distance(&mut self, rule: &'static Rule, line: Option<u64>, distance_m: f64, message: Message) {
        self.findings.add(rule, line, self.position(distance_m), message);
    }

    /// Adds a finding at the start of a horizontal element.
    fn at_element(&mut self, rule: &'static Rule, index: usize, message: Message) {
        let (line, start) = (self.line(&self.lines.elements, index), self.design.elements[index].start.position());
        self.findings.add(rule, line, Some(start), message);
    }

    fn elements(&mut self) {
        let design = self.design;
        if design.elements.is_empty() && !self.lines.is_incomplete {
            self.findings.add(&ZERO_LENGTH, self.lines.alignment, None, message!("design-no-elements"));
        }
        for (index, element) in design.elements.iter().enumerate() {
            if let Some(before) = design.elements[..index].last().filter(|_| !self.lines.is_incomplete) {
                self.joint(index, before, element);
            }
            if let Curve::Arc { centre, radius_m, .. } = &element.curve {
                let [from_m, to_m] =
                    [&element.start, &element.end].map(|point| point.position().distance_to(centre.position()));
                let stated_m = radius_m.map_or(from_m, f64::abs);
                if (from_m - stated_m).abs().max((to_m - stated_m).abs()) > CLOSURE_M {
                    let message = message!(
                        "design-arc-closure",
                        number = index + 1,
                        radius = metres(stated_m),
                        from = metres(from_m),
                        to = metres(to_m)
                    );
                    self.at_element(&ELEMENT_CLOSURE, index, message);
                }
            }
        }
    }

    fn joint(&mut self, index: usize, before: &Element, element: &Element) {
        let gap_m = before.end.position().distance_to(element.start.position());
        if before == element {
            self.at_element(&DUPLICATE_ELEMENT, index, message!("design-repeated-element", number = index + 1));
        } else if gap_m > GAP_M + 1e-9 {
            self.at_element(
                &ELEMENT_GAP,
                index,
                message!("design-element-gap", number = index + 1, gap = metres(gap_m)),
            );
        }
    }

    fn pieces(&mut self) {
        let Some(pieces) = self.route.as_ref().map(|route| route.pieces().to_vec()) else { return };
        for index in 0..self.design.elements.len() {
            match pieces.binary_search_by_key(&index, |piece| piece.element) {
                Ok(found) => self.piece(&pieces[found]),
                Err(_) => self.at_element(&ZERO_LENGTH, index, message!("design-empty-element", number = index + 1)),
            }
        }
        for pair in
            pieces.windows(2).filter(|pair| pair.iter().all(|piece| is_exact(&self.design.elements[piece.element])))
        {
            let turn_degrees = pair[0].pose_after(pair[0].length_m).turn_to(pair[1].pose_after(0.0)).to_degrees().abs();
            let rounding_degrees: f64 = pair.iter().map(|piece| (KINK_M / piece.length_m).to_degrees()).sum();
            if turn_degrees > KINK_DEGREES + rounding_degrees {
                let message = message!(
                    "design-element-kink",
                    number = pair[1].element + 1,
                    angle = Argument::decimals(turn_degrees, 3)
                );
                self.findings.add(
                    &ELEMENT_KINK,
                    self.line(&self.lines.elements, pair[1].element),
                    Some(pair[1].pose_after(0.0).position),
                    message,
                );
            }
        }
    }

    fn piece(&mut self, piece: &Piece) {
        let (index, element) = (piece.element, &self.design.elements[piece.element]);
        if let Some(stated_m) = element.length_m.filter(|stated_m| (stated_m - piece.length_m).abs() > LENGTH_M) {
            let message = message!(
                "design-element-length",
                number = index + 1,
                stated = metres(stated_m),
                measured = metres(piece.length_m)
            );
            self.at_element(&LENGTH_MISMATCH, index, message);
        }
        let Curve::Spiral { tangent_point, other_type: None, .. } = &element.curve else { return };
        let miss_m = piece.pose_after(piece.length_m).position.distance_to(element.end.position());
        let corner_miss_m =
            tangent_point.as_ref().map_or(0.0, |own| own.position().distance_to(element.tangent_point().position()));
        if miss_m > CLOSURE_M {
            let message = message!("design-clothoid-end", number = index + 1, miss = metres(miss_m));
            self.at_element(&ELEMENT_CLOSURE, index, message);
        } else if corner_miss_m > LOOSE_CLOSURE_M {
            let message = message!("design-clothoid-tangents", number = index + 1, miss = metres(corner_miss_m));
            self.at_element(&ELEMENT_CLOSURE, index, message);
        }
    }

    /// Compares the parameter A that a file states for each clothoid, by the index of its element.
    pub fn clothoid_parameters(&mut self, stated: &[Option<f64>]) {
        for (index, (stated, element)) in stated.iter().zip(&self.design.elements).enumerate() {
            if let Some((stated, computed)) = stated.zip(element.parameter_a())
                && (stated.abs() - computed).abs() > LOOSE_CLOSURE_M
            {
                let message = message!("design-clothoid-parameter", stated = stated, computed = metres(computed));
                self.at_element(&ELEMENT_CLOSURE, index, message);
            }
        }
    }

    /// Compares the length that the file states for the whole alignment.
    pub fn length(&mut self, stated_m: f64) {
        let Some((start_m, end_m)) = self.range_m() else { return };
        if (end_m - start_m - stated_m).abs() > LENGTH_M {
            let message =
                message!("design-alignment-length", stated = metres(stated_m), measured = metres(end_m - start_m));
            self.at_distance(&LENGTH_MISMATCH, self.lines.alignment, end_m, message);
        }
    }

    fn station_equations(&mut self) {
        let mut equations: Vec<_> = self.design.station_equations.iter().enumerate().collect();
        equations.sort_by(|a, b| a.1.distance_m.total_cmp(&b.1.distance_m));
        let mut shift_m = 0.0;
        for (index, equation) in equations {
            let (line, at_m, reached_m) =
                (self.line(&self.lines.station_equations, index), equation.distance_m, equation.distance_m + shift_m);
            if self.is_off(at_m) {
                self.at_distance(
                    &BRAKE_MISMATCH,
                    line,
                    at_m,
                    message!("design-brake-off-alignment", distance = metres(at_m)),
                );
            } else if let Some(back_m) = equation.back_m.filter(|back_m| (back_m - reached_m).abs() > LENGTH_M) {
                let message = message!(
                    "design-brake-station",
                    distance = metres(at_m),
                    reached = metres(reached_m),
                    stated = metres(back_m)
                );
                self.at_distance(&BRAKE_MISMATCH, line, at_m, message);
            }
            shift_m = equation.ahead_m - at_m;
        }
    }

    fn superelevations(&mut self) {
        let slopes = &self.design.slopes;
        if !slopes.use_list && slopes.normal_crown_percent.is_none() && !slopes.curves.is_empty() {
            let message = message!("design-no-normal-crown");
            self.findings.warn(&MISSING_ATTRIBUTE, self.lines.alignment, self.position(self.design.start_m), message);
        }
        for (index, own) in slopes.curves.iter().enumerate() {
            let full = [own.full_super_m.or(own.start_m), own.runoff_m.or(own.end_m)];
            let stations =
                [own.begin_runout_m, own.begin_runoff_m, full[0], full[1], own.start_of_runout_m, own.end_of_runout_m];
            let stations: Vec<f64> = stations.into_iter().flatten().collect();
            let backwards = stations.windows(2).find(|pair| pair[1] < pair[0] - LENGTH_M);
            let fault =
                backwards.map(|pair| (pair[1], message!("design-superelevation-order", distance = metres(pair[1]))));
            let off = || {
                let at_m = full.into_iter().flatten().find(|at_m| self.is_off(*at_m))?;
                Some((at_m, message!("design-superelevation-off-alignment", distance = metres(at_m))))
            };
            if let Some((at_m, message)) = fault.or_else(off) {
                self.at_distance(&SUPERELEVATION_ORDER, self.line(&self.lines.superelevations, index), at_m, message);
            }
        }
    }

    fn profile(&mut self, profile: &Profile, lines: &[u64]) {
        let (name, points) = (&profile.name, &profile.points);
        let reach_m = |index| profile.curve_reach_m(index).unwrap_or_default();
        for (index, pair) in points.windows(2).enumerate() {
            let (from_m, to_m) = (pair[0].distance_m, pair[1].distance_m);
            let overlap_m = reach_m(index).1 + reach_m(index + 1).0 - (to_m - from_m);
            let line = self.line(lines, if pair[1].curve.is_some() { index + 1 } else { index });
            if to_m <= from_m {
                let message =
                    message!("design-grade-point-order", name = name, from = metres(from_m), to = metres(to_m));
                self.at_distance(&PROFILE_ORDER, self.line(lines, index + 1), to_m, message);
            } else if overlap_m > LENGTH_M {
                let message = message!(
                    "design-curve-overlap",
                    name = name,
                    overlap = metres(overlap_m),
                    from = metres(from_m),
                    to = metres(to_m)
                );
                self.at_distance(&CURVE_OVERLAP, line, (from_m + to_m) / 2.0, message);
            }
        }
        let last = points.len().saturating_sub(1);
        let ends = points.iter().enumerate().filter(|(index, _)| [0, last].contains(index));
        for (index, point) in ends.filter(|(_, point)| {
            point.curve.is_some_and(|own| own != crate::road::VerticalCurve::Parabola { length_m: 0.0 })
        }) {
            let message = message!("design-curve-at-end", name = name);
            self.at_distance(&CURVE_OVERLAP, self.line(lines, index), point.distance_m, message);
        }
        self.profile_range(profile, lines);
    }

    fn profile_range(&mut self, profile: &Profile, lines: &[u64]) {
        let (Some((start_m, end_m)), Some(first), Some(last)) =
            (self.range_m(), profile.points.first(), profile.points.last())
        else {
            return;
        };
        let shortfalls = [
            (0, start_m, first.distance_m.min(end_m)),
            (profile.points.len() - 1, last.distance_m.max(start_m), end_m),
        ];
        for (index, from_m, to_m) in shortfalls.into_iter().filter(|(_, from_m, to_m)| to_m - from_m > LENGTH_M) {
            let message =
                message!("design-profile-range", name = &profile.name, from = metres(from_m), to = metres(to_m));
            let (line, position) = (self.line(lines, index), self.position(from_m));
            match self.design.profile().is_some_and(|ruling| std::ptr::eq(ruling, profile)) {
                true => self.findings.add(&PROFILE_RANGE, line, position, message),
                false => self.findings.warn(&PROFILE_RANGE, line, position, message),
            }
        }
    }

    pub fn section(&mut self, section: &CrossSection, line: Option<u64>) {
        let at_m = section.distance_m;
        let subject = || match &section.name {
            Some(name) => message!("design-subject-named-section", name = name, distance = metres(at_m)),
            None => message!("design-subject-section", distance = metres(at_m)),
        };
        if let Some((start_m, end_m)) = self.range_m().filter(|_| self.is_off(at_m)) {
            let message = message!(
                "design-section-off-alignment",
                section = subject(),
                from = metres(start_m),
                to = metres(end_m)
            );
            self.at_distance(&SECTION_RANGE, line, at_m, message);
        }
        for shape in
            section.shapes.iter().filter(|shape| shape.closed && shape.points.iter().all(|point| !point.by_slope))
        {
            if let [first, _, .., last] = &shape.points[..]
                && (first.values[0] - last.values[0]).hypotenuse(first.values[1] - last.values[1]) > GAP_M
            {
                let message = message!("design-shape-not-closed", shape = &shape.name, section = subject());
                self.findings.warn(&OPEN_RING, line, self.position(at_m), message);
            }
        }
        if self.design.profiles.is_empty() && section.shapes.iter().any(|shape| shape.relative_heights) {
            let message = message!("design-section-without-profile", section = subject());
            self.at_distance(&MISSING_REFERENCE, line, at_m, message);
        }
    }
}

/// Shows a length in a message, to the millimetre.
fn metres(length_m: f64) -> Argument {
    Argument::decimals(length_m, 3)
}

/// Whether an element is followed exactly. A transition other than a clothoid is only approximated.
fn is_exact(element: &Element) -> bool {
    !matches!(element.curve, Curve::Spiral { other_type: Some(_), .. })
}
