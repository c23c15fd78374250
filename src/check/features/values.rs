//! Checks a feature's columns and its kind of geometry against the catalogue. The catalogue says which attributes a
//! class requires, and which values each may have.

use rustc_hash::FxHashSet;

use super::Subject;
use crate::check::finding::Finding;
use crate::check::rules::{BAD_VALUE, DUPLICATE_GIS_ID, MISSING_ATTRIBUTE, WRONG_GEOMETRY};
use crate::message::Message;
use crate::model::names::{GIS_ID, INSTALLED_ON, REMOVED_ON};
use crate::model::{Date, Feature, Geometry, GeometryKind};
use crate::road::catalogue::{Attribute, Catalogue, Class, Form};
use crate::road::statutory::{NOT_YET_FIXED, OPENED_ON};

/// Checks the features of one layer.
pub(super) struct ValueChecker<'a> {
    class: Option<&'a Class>,
    attributes: Vec<&'a Attribute>,
    gis_ids: FxHashSet<String>,
}

impl<'a> ValueChecker<'a> {
    pub fn new(catalogue: &'a Catalogue, class: &str) -> Self {
        Self {
            class: catalogue.class(class),
            attributes: catalogue.attributes_of(class).collect(),
            gis_ids: FxHashSet::default(),
        }
    }

    pub fn check(&mut self, feature: &Feature, subject: &Subject, is_delivered: bool, findings: &mut Vec<Finding>) {
        // A mile post without its kilometres is of no use to anyone.
        let is_required = |attribute: &Attribute| {
            attribute.required && self.class.is_some() && (is_delivered || &*attribute.column == "distance_km")
        };
        findings.extend(self.attributes.iter().filter_map(|it| check_value(feature, it, is_required(it), subject)));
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
        let must_fit = |class: &&Class| is_delivered || (class.needs_its_geometry() && !feature.is_placed_by_station());
        findings.extend(self.class.filter(must_fit).and_then(|class| check_kind(feature, class, subject)));
    }
}

fn check_value(feature: &Feature, attribute: &Attribute, is_required: bool, subject: &Subject) -> Option<Finding> {
    let Attribute { japanese, column, form, .. } = attribute;
    let value = Some(feature.get(column)).filter(|value| !value.is_null());
    let text = value.or(form.and_then(|_| feature.as_written(column))).map(ToString::to_string).unwrap_or_default();
    match attribute.value(&text) {
        // `network` looks at stations, in every class.
        _ if *form == Some(Form::Station) => None,
        _ if (&**column, text.trim()) == (OPENED_ON, NOT_YET_FIXED) => None,
        Some(value) if value.is_null() && is_required => {
            let message = message!("check-value-missing", subject = subject, heading = japanese, column = &**column);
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
