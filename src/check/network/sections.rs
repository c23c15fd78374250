//! Checks each section's figures against each other, and that the sections of a route follow on without a gap or an overlap.

use std::collections::{BTreeMap, BTreeSet};

use super::finding;
use super::rules::{SECTION_GAP, SECTION_LENGTH, SECTION_OVERLAP, SECTION_WIDTHS};
use crate::check::finding::{Finding, Rule, Severity};
use crate::check::rules::{BAD_VALUE, MISSING_ATTRIBUTE};
use crate::message::Message;
use crate::model::date::today;
use crate::model::names::route_key;
use crate::model::number::rounded;
use crate::model::stationed::ROUTE;
use crate::model::{Feature, Position};
use crate::road::Route;
use crate::road::statutory::{LENGTH, ROUNDING_M, Section, SectionNumber, WIDTHS, metres};

/// How far a stated length may be from one that was drawn.
fn drawing_tolerance_m(length_m: f64) -> f64 {
    (0.01 * length_m).max(1.0)
}

/// The sections of each route, by the key of its name.
#[derive(Default)]
pub(super) struct Sections(BTreeMap<String, RouteSections>);

#[derive(Default)]
struct RouteSections {
    /// The distances between which its line runs.
    drawn_m: Option<(f64, f64)>,
    /// Each with the place where it starts.
    sections: Vec<(Section, Option<Position>)>,
}

impl Sections {
    /// Checks one section by itself, and keeps it for comparing.
    pub fn add(&mut self, row: &Feature, route: Option<&Route>, findings: &mut Vec<Finding>) {
        let section = Section::of(row);
        if !section.is_gone_by(today()) {
            findings.extend(own_faults(row, &section));
        }
        if !section.route.is_empty() {
            let own = self.0.entry(route_key(&section.route)).or_default();
            own.drawn_m = own.drawn_m.or(route.map(|route| (route.start_m(), route.end_m())));
            own.sections
                .push((section, row.geometry.as_ref().and_then(|geometry| geometry.shape().positions().next())));
        }
    }

    pub fn findings(self) -> impl Iterator<Item = Finding> {
        self.0.into_values().flat_map(RouteSections::findings)
    }
}

fn own_faults(row: &Feature, section: &Section) -> Vec<Finding> {
    let (label, mut faults) = (section.label(), Vec::new());
    let mut add = |rule: &'static Rule, is_mild: bool, message: Message| {
        let severity = if is_mild { Severity::Warning } else { rule.severity };
        faults.push(Finding { severity, ..finding(rule, message, row) });
    };
    let is_unreadable = section.unreadable.iter().any(|(column, _)| *column == LENGTH);
    let lacks =
        [(ROUTE, "路線名", section.route.is_empty()), (LENGTH, "延長", section.length.is_none() && !is_unreadable)];
    for (column, heading, _) in lacks.into_iter().filter(|(.., is_lacking)| *is_lacking) {
        add(
            &MISSING_ATTRIBUTE,
            false,
            message!("check-value-missing", subject = row.subject(), heading = heading, column = column),
        );
    }
    let between_m = section.stations.and_then(|stations| Some(rounded(stations.to_m? - stations.from_m, 6)));
    if between_m.is_some_and(|between_m| between_m < 0.0) {
        add(&BAD_VALUE, false, message!("network-section-backwards", section = &label));
    }
    if let Some(length_m) = section.length.map(metres) {
        let drawn_m = row
            .geometry
            .as_ref()
            .filter(|_| !row.is_as_drawn())
            .map(|geometry| rounded(geometry.shape().length_m(), 1));
        let differs = |other_m: f64| (other_m.abs() - length_m).abs();
        if let Some(between_m) = between_m.filter(|between_m| differs(*between_m) > ROUNDING_M) {
            let message =
                message!("network-length-not-stations", section = &label, length = length_m, between = between_m.abs());
            add(&SECTION_LENGTH, differs(between_m) <= drawing_tolerance_m(length_m), message);
        } else if let Some(drawn_m) =
            drawn_m.filter(|drawn_m| *drawn_m > 0.0 && differs(*drawn_m) > drawing_tolerance_m(length_m))
        {
            add(
                &SECTION_LENGTH,
                true,
                message!("network-length-not-drawn", section = &label, length = length_m, drawn = drawn_m),
            );
        }
    }
    let widths = Vec::from_iter(
        WIDTHS.into_iter().zip(section.widths).filter_map(|(column, width)| Some((column, metres(width?)))),
    );
    for pair in widths.windows(2).filter(|pair| pair[0].1 > pair[1].1) {
        let [(inner, inner_m), (outer, outer_m)] = [pair[0], pair[1]];
        let message = message!(
            "network-widths-out-of-order",
            section = &label,
            inner = inner,
            inner_width = inner_m,
            outer = outer,
            outer_width = outer_m
        );
        add(&SECTION_WIDTHS, false, message);
    }
    faults
}

impl RouteSections {
    fn findings(mut self) -> Vec<Finding> {
        self.sections.sort_by(|a, b| a.0.cmp_along_route(&b.0));
        let (mut findings, is_numbered) =
            (Vec::new(), self.sections.iter().any(|(section, _)| section.number.is_some()));
        // An abolished section leaves no gap behind it, and may lie under the one that has taken its place.
        let [mut reached, mut standing] = [None::<(&Section, f64)>; 2];
        let mut numbers: BTreeSet<&SectionNumber> = BTreeSet::new();
        for (section, position) in &self.sections {
            let (label, stands) = (section.label(), section.removed_on.is_none());
            let mut add = |rule, message| {
                findings.push(Finding {
                    figure: section.uid.map(|uid| uid.to_string()),
                    position: *position,
                    ..Finding::new(rule, message)
                })
            };
            if section.number.is_none() && is_numbered {
                add(&MISSING_ATTRIBUTE, message!("network-section-without-number", section = &label));
            }
            let is_repeated = section.number.as_ref().filter(|_| stands).is_some_and(|number| !numbers.insert(number));
            if is_repeated {
                add(&SECTION_OVERLAP, message!("network-section-repeated", section = &label));
            }
            let Some((from_m, to_m)) = section.stations.filter(|it| it.to_m.is_some()).map(|it| it.range_m()) else {
                continue;
            };
            if let Some((before, end_m)) = reached.filter(|(_, end_m)| from_m - end_m > ROUNDING_M) {
                add(
                    &SECTION_GAP,
                    message!(
                        "network-section-gap",
                        section = &label,
                        before = before.label(),
                        from = end_m,
                        to = from_m
                    ),
                );
            }
            if let Some((before, end_m)) =
                standing.filter(|(_, end_m)| stands && !is_repeated && end_m - from_m > ROUNDING_M)
            {
                let to = end_m.min(to_m);
                add(
                    &SECTION_OVERLAP,
                    message!(
                        "network-section-overlap",
                        section = &label,
                        before = before.label(),
                        from = from_m,
                        to = to
                    ),
                );
            }
            reached = reached.filter(|(_, end_m)| *end_m >= to_m).or(Some((section, to_m)));
            standing = standing.filter(|(_, end_m)| *end_m >= to_m || !stands).or(stands.then_some((section, to_m)));
        }
        findings.extend(reached.and_then(|(_, end_m)| self.disagreement_with_line(end_m)));
        findings
    }

    fn disagreement_with_line(&self, stated_end_m: f64) -> Option<Finding> {
        let ((start_m, end_m), (first, position)) = (self.drawn_m?, self.sections.first()?);
        let stated_start_m = first.stations?.range_m().0;
        // A line may have been shortened to leave out a stretch that was abolished.
        let standing = self.sections.iter().filter(|(section, _)| !section.is_gone_by(today()));
        let standing_end_m =
            standing.filter_map(|(section, _)| Some(section.stations?.range_m().1)).reduce(f64::max)?;
        let agrees = |stated_m: f64, drawn_m: f64| (stated_m - drawn_m).abs() <= drawing_tolerance_m(end_m - start_m);
        if agrees(stated_start_m, start_m) && (agrees(stated_end_m, end_m) || agrees(standing_end_m, end_m)) {
            return None;
        }
        let [start, end] = [start_m, end_m].map(|distance_m| rounded(distance_m, 1));
        let message = message!(
            "network-sections-not-line",
            route = &first.route,
            from = stated_start_m,
            to = stated_end_m,
            start = start,
            end = end
        );
        let figure = first.uid.map(|uid| uid.to_string());
        Some(Finding {
            severity: Severity::Warning,
            figure,
            position: *position,
            ..Finding::new(&SECTION_LENGTH, message)
        })
    }
}
