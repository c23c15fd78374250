//! The rules that need only features, whichever file or ledger they come from. Each feature's values and shape are
//! checked as it is read. The road base features that have not been removed are then compared with each other.

mod duplicates;
mod index;
mod markings;
mod places;
mod road_surface;
mod shapes;
#[cfg(test)]
mod tests;
mod values;

use super::finding::{Finding, Rule};
use super::rules::OFF_THE_MAP;
use crate::formats::Contents;
use crate::message::{Argument, Message, Result};
use crate::model::crs::plausibility::Spread;
use crate::model::crs::projection::Transform;
use crate::model::limits;
use crate::model::{Crs, Feature, Geometry, Name, Position, Shape, Uid};
use crate::road::catalogue::{Catalogue, Class};

/// Places this close are the same.
const TOLERANCE_M: f64 = 0.001;
/// No coordinate on earth is this large, and far larger ones would overflow the arithmetic.
const LOCAL_REACH_M: f64 = 1e8;

/// How findings name and place one feature.
struct Subject {
    label: Label,
    figure: Option<String>,
    position: Option<Position>,
}

/// What a finding calls its subject.
enum Label {
    /// The parts of [`Feature::subject`]. Most features are sound, so no message is made until one is at fault.
    Feature {
        class: Name,
        name: Option<String>,
        uid: Option<Uid>,
    },
    Other(Argument),
}

impl From<&Subject> for Argument {
    fn from(subject: &Subject) -> Self {
        match &subject.label {
            Label::Feature { class, name, uid } => {
                Feature { uid: *uid, ..Feature::new(&**class, None).with("name", name.as_deref()) }.subject()
            }
            Label::Other(label) => label.clone(),
        }
    }
}

impl Subject {
    fn finding(&self, rule: &'static Rule, message: Message) -> Finding {
        Finding { figure: self.figure.clone(), position: self.position, ..Finding::new(rule, message) }
    }

    fn finding_at(&self, position: Position, rule: &'static Rule, message: Message) -> Finding {
        Finding { position: Some(position), ..self.finding(rule, message) }
    }
}

/// A road base feature that has not been removed, kept for the rules that compare features.
struct CurrentFeature<'a> {
    subject: Subject,
    class: &'a Class,
    shape: Shape,
    /// Whether the rules for drawing bind it.
    is_strict: bool,
}

/// Checks every feature. Their coordinates and the findings' positions are in `stated`, and lengths are measured in `metric`.
///
/// What `is_delivered` is held to the rules for drawing. In an office's own inventory a bridge may be a point, and have no date.
pub(super) fn check(
    contents: &dyn Contents,
    catalogue: &Catalogue,
    [stated, metric]: [Crs; 2],
    is_delivered: &dyn Fn(&Feature) -> bool,
) -> Result<Vec<Finding>> {
    let (to_metres, back) = (Transform::new(stated, metric)?, Transform::new(metric, stated)?);
    let reach_m = reach_m(metric);
    let (mut findings, mut current) = (Vec::new(), Vec::new());
    for layer in contents.layers() {
        let class = catalogue.class(&layer.class);
        // Designs have rules of their own, and a drawing's other elements have none.
        if class.is_none() && catalogue.title(&layer.class).is_some() && catalogue.office_layer(&layer.class).is_none()
        {
            continue;
        }
        let mut values = values::ValueChecker::new(catalogue, &layer.class);
        contents.each(&layer.class, &mut |feature| {
            let geometry = feature.geometry.as_ref().map(|geometry| in_metres(geometry, &to_metres, reach_m));
            let shape = geometry.as_ref().and_then(|geometry| Some(geometry.as_ref()?.shape()));
            let subject = subject(&feature, shape.as_ref());
            if let Some(None) = geometry {
                let message = message!("check-outside-crs", subject = &subject, crs = stated);
                findings.push(subject.finding(&OFF_THE_MAP, message));
            }
            let is_delivered = is_delivered(&feature);
            let is_strict = class.is_some_and(|class| is_delivered || class.road_surface);
            values.check(&feature, &subject, is_delivered, &mut findings);
            shape.iter().for_each(|shape| shapes::check(shape, &subject, is_strict, &mut findings));
            if let Some((class, shape)) = class.zip(shape).filter(|_| !values::is_removed(&feature)) {
                current.push(CurrentFeature { subject, class, shape, is_strict });
            }
            Ok(())
        })?;
    }
    duplicates::check(&current, &mut findings);
    road_surface::check(&current, catalogue, &mut findings);
    markings::check(&current, &mut findings);
    findings.iter_mut().for_each(|finding| finding.position = finding.position.map(|at| back.apply(at)));
    Ok(findings)
}

/// Checks where the features of every class lie, and gives their spread in `metric` for comparing with other files'.
pub(super) fn check_places(contents: &dyn Contents, stated: Crs, metric: Crs) -> Result<(Vec<Finding>, Spread)> {
    let (to_metres, back) = (Transform::new(stated, metric)?, Transform::new(metric, stated)?);
    let mut places = places::PlaceChecker::default();
    for layer in contents.layers() {
        contents.each(&layer.class, &mut |feature| {
            // Those that cannot be in the system at all have their own finding.
            let geometry =
                feature.geometry.as_ref().and_then(|geometry| in_metres(geometry, &to_metres, reach_m(metric)));
            geometry.inspect(|geometry| places.add(&feature, geometry.bounds()));
            Ok(())
        })?;
    }
    let in_stated = |finding: Finding| Finding { position: finding.position.map(|at| back.apply(at)), ..finding };
    Ok((places.findings(metric).map(in_stated).collect(), places.spread))
}

fn reach_m(metric: Crs) -> f64 {
    if metric == Crs::Local { LOCAL_REACH_M } else { limits::ZONE_REACH_M }
}

/// Checks a line that is no feature, such as the boundary of an area. `label` is the noun phrase that names it.
pub(super) fn check_line(shape: &Shape, label: impl Into<Argument>) -> Vec<Finding> {
    let mut findings = Vec::new();
    let subject = Subject { label: Label::Other(label.into()), figure: None, position: None };
    shapes::check(shape, &subject, true, &mut findings);
    findings
}

/// Projects a geometry, or returns `None` if it cannot be projected or lies further than `reach_m` from the origin.
fn in_metres(geometry: &Geometry, to_metres: &Transform, reach_m: f64) -> Option<Geometry> {
    let moved = geometry.moved(|position| Ok(to_metres.apply(position))).ok()?;
    let corners = moved.bounds().ring();
    corners.iter().all(|corner| corner.distance_to(Position::default()) < reach_m).then_some(moved)
}

fn subject(feature: &Feature, shape: Option<&Shape>) -> Subject {
    let own = || feature.key.as_deref().or(feature.matching_key()).map(str::to_owned);
    Subject {
        label: Label::Feature {
            class: feature.class.clone(),
            name: feature.name().or(feature.matching_key()).map(str::to_owned),
            uid: feature.uid,
        },
        figure: feature.uid.map(|uid| uid.to_string()).or_else(own),
        position: shape.and_then(|shape| shape.positions().next()),
    }
}
