//! Checks a feature's columns and its kind of geometry against the catalogue. The catalogue says which attributes a
//! class requires, and which values each may have.

use rustc_hash::FxHashSet;

use super::Subject;
use crate::check::finding::Finding;
use crate::check::rules::{BAD_VALUE, DUPLICATE_GIS_ID, MISSING_ATTRIBUTE, WRONG_GEOMETRY};
use crate::message::Message;
use crate::model::names::{GIS_ID, INSTALLED_ON, REMOVED_ON};
use crate::model::{Date, Feature, Geometry, GeometryKind};
use crate::road::catalogue::{Attribute, Catalogue, Class};

/// Checks the features of one layer.
pub(super) struct ValueChecker<'a> {
    class: Option<&'a Class>,
    attributes: Vec<&'a Attribute>,
    gis_ids: FxHashSet<String>,
}

impl<'a> ValueChecker<'a> {
    pub fn new(catalogue: &'a Catalogue, class: Option<&'a Class>) -> Self {
        let attributes = catalogue.common.iter().chain(class.iter().flat_map(|class| &class.attributes)).collect();
        Self { class, attributes, gis_ids: FxHashSet::default() }
    }

    pub fn check(&mut self, feature: &Feature, subject: &Subject, findings: &mut Vec<Finding>) {
        findings.extend(self.attributes.iter().filter_map(|attribute| self.check_value(feature, attribute, subject)));
        let date = |column| feature.text(column).and_then(Date::parse);
        if let Some((installed, removed)) = date(INSTALLED_ON).zip(date(REMOVED_ON))
            && removed.last_day() < installed.first_day()
        {
            let message =
                message!("check-removed-before-installed", subject = subject, removed = removed, installed = installed);
            findings.push(subject.finding(&BAD_VALUE, message));
        }
        if let Some(id) = feature.text(GIS_ID).filter(|id| !id.is_empty() && !is_removed(feature))
            && !self.gis_ids.insert(id.to_owned())
        {
            let message = message!("check-gis-id-repeated", subject = subject, id = id);
            findings.push(subject.finding(&DUPLICATE_GIS_ID, message));
        }
        findings.extend(self.class.and_then(|class| check_kind(feature, class, subject)));
    }

    fn check_value(&self, feature: &Feature, attribute: &Attribute, subject: &Subject) -> Option<Finding> {
        let (text, Attribute { japanese, column, .. }) = (feature.get(&attribute.column).to_string(), attribute);
        match attribute.value(&text) {
            Some(value) if value.is_null() && attribute.required && self.class.is_some() => {
                let message =
                    message!("check-value-missing", subject = subject, heading = japanese, column = &**column);
                Some(subject.finding(&MISSING_ATTRIBUTE, message))
            }
            Some(_) => None,
            None => {
                let message = message!(
                    "check-value-invalid",
                    subject = subject,
                    text = format!("{text:.60}"),
                    heading = japanese,
                    column = &**column,
                    expected = attribute.expected_value()
                );
                Some(subject.finding(&BAD_VALUE, message))
            }
        }
    }
}

pub(super) fn is_removed(feature: &Feature) -> bool {
    feature.text(REMOVED_ON).and_then(Date::parse).is_some()
}

fn check_kind(feature: &Feature, class: &Class, subject: &Subject) -> Option<Finding> {
    let found = feature.geometry.as_ref().map(Geometry::kind);
    if found.is_some_and(|kind| class.allows(kind)) {
        return None;
    }
    let either = |one, other| message!("check-kind-either", one = one, other = other);
    let expected = class.geometry.iter().copied().map(noun).reduce(either).unwrap_or(noun(GeometryKind::Any));
    let class = &class.japanese;
    let message = match found.map(noun) {
        Some(found) => {
            message!("check-geometry-wrong-kind", subject = subject, found = found, class = class, expected = expected)
        }
        None => message!("check-geometry-missing", subject = subject, class = class, expected = expected),
    };
    Some(subject.finding(&WRONG_GEOMETRY, message))
}

fn noun(kind: GeometryKind) -> Message {
    match kind.multiple() {
        GeometryKind::MultiPoint => message!("check-kind-point"),
        GeometryKind::MultiLineString => message!("check-kind-line"),
        GeometryKind::MultiPolygon => message!("check-kind-area"),
        _ => message!("check-kind-mixed"),
    }
}
