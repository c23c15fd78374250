//! The rules that need only features, whichever file or ledger they come from.

mod duplicates;
mod gaps;
mod index;
mod markings;
mod overlaps;
mod shapes;
mod surface;
#[cfg(test)]
mod tests;
mod values;

use super::finding::{Finding, Rule};
use super::rules::OFF_THE_MAP;
use crate::formats::Contents;
use crate::message::Result;
use crate::model::crs::projection::Transform;
use crate::model::crs::projection::ZONE_REACH_M;
use crate::model::{Crs, Feature, Geometry, Position, Shape};
use crate::road::catalogue::{Catalogue, Class};

/// Places this close are the same.
const TOLERANCE_M: f64 = 0.001;
/// No coordinate on earth is this large, and far larger ones would overflow the arithmetic.
const LOCAL_REACH_M: f64 = 1e8;

/// How findings name and place one feature.
struct Subject {
    label: String,
    figure: Option<String>,
    position: Option<Position>,
}

impl Subject {
    fn finding(&self, rule: &'static Rule, message: impl std::fmt::Display) -> Finding {
        let message = format!("{} {message}", self.label);
        Finding { figure: self.figure.clone(), position: self.position, ..Finding::new(rule, message) }
    }

    fn finding_at(&self, position: Position, rule: &'static Rule, message: impl std::fmt::Display) -> Finding {
        Finding { position: Some(position), ..self.finding(rule, message) }
    }
}

/// A road base feature that has not been removed, kept for the rules that compare features.
struct Standing<'a> {
    subject: Subject,
    class: &'a Class,
    shape: Shape,
}

/// The coordinates are in `stated`, and are measured in `metric`.
pub(super) fn check(contents: &dyn Contents, catalogue: &Catalogue, stated: Crs, metric: Crs) -> Result<Vec<Finding>> {
    let (to_metres, back) = (Transform::new(stated, metric)?, Transform::new(metric, stated)?);
    let reach_m = if metric == Crs::Local { LOCAL_REACH_M } else { ZONE_REACH_M };
    let (mut findings, mut standing) = (Vec::new(), Vec::new());
    for layer in contents.layers() {
        let class = catalogue.class(&layer.class);
        // Designs have rules of their own, and a drawing's other elements have none.
        if class.is_none() && catalogue.title(&layer.class).is_some() {
            continue;
        }
        let mut values = values::Checker::new(catalogue, class);
        contents.each(&layer.class, &mut |feature| {
            let geometry = feature.geometry.as_ref().map(|geometry| in_metres(geometry, &to_metres, reach_m));
            let shape = geometry.as_ref().and_then(|geometry| Some(geometry.as_ref()?.shape()));
            let subject = subject(&feature, shape.as_ref());
            if let Some(None) = geometry {
                findings.push(subject.finding(
                    &OFF_THE_MAP,
                    format!("lies far outside {stated}. Check the unit and the order of its coordinates."),
                ));
            }
            values.check(&feature, &subject, &mut findings);
            shape.iter().for_each(|shape| shapes::check(shape, &subject, class.is_some(), &mut findings));
            if let Some((class, shape)) = class.zip(shape).filter(|_| !values::is_removed(&feature)) {
                standing.push(Standing { subject, class, shape });
            }
            Ok(())
        })?;
    }
    duplicates::check(&standing, &mut findings);
    surface::check(&standing, catalogue, &mut findings);
    markings::check(&standing, &mut findings);
    findings.iter_mut().for_each(|finding| finding.position = finding.position.map(|at| back.apply(at)));
    Ok(findings)
}

/// The rules for a line that is no feature, such as the boundary of an area.
pub(super) fn check_line(shape: &Shape, label: &str) -> Vec<Finding> {
    let mut findings = Vec::new();
    shapes::check(shape, &Subject { label: label.to_owned(), figure: None, position: None }, true, &mut findings);
    findings
}

fn in_metres(geometry: &Geometry, to_metres: &Transform, reach_m: f64) -> Option<Geometry> {
    let moved = geometry.moved(|position| Ok(to_metres.apply(position))).ok()?;
    let corners = moved.bounds().ring();
    corners.iter().all(|corner| corner.distance_to(Position::default()) < reach_m).then_some(moved)
}

fn subject(feature: &Feature, shape: Option<&Shape>) -> Subject {
    let own = || feature.key.as_deref().or(feature.matching_key()).map(str::to_owned);
    Subject {
        label: feature.label(),
        figure: feature.uid.map(|uid| uid.to_string()).or_else(own),
        position: shape.and_then(|shape| shape.positions().next()),
    }
}
