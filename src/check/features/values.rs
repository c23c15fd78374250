//! A feature's columns and kind of geometry, against the catalogue.

use rustc_hash::FxHashSet;

use super::Subject;
use crate::check::finding::Finding;
use crate::check::rules::{BAD_VALUE, DUPLICATE_GIS_ID, MISSING_ATTRIBUTE, WRONG_GEOMETRY};
use crate::model::names::{GIS_ID, INSTALLED_ON, REMOVED_ON};
use crate::model::{Date, Feature, Geometry, GeometryKind};
use crate::road::catalogue::{Attribute, Catalogue, Class};

/// Checks the features of one layer.
pub(super) struct Checker<'a> {
    class: Option<&'a Class>,
    attributes: Vec<&'a Attribute>,
    gis_ids: FxHashSet<String>,
}

impl<'a> Checker<'a> {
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
            let message = format!("was removed ({removed}) before it was installed ({installed}). Correct the dates.");
            findings.push(subject.finding(&BAD_VALUE, message));
        }
        if let Some(id) = feature.text(GIS_ID).filter(|id| !id.is_empty() && !is_removed(feature))
            && !self.gis_ids.insert(id.to_owned())
        {
            let message = format!("has the GIS_ID \"{id}\", as another of its class has. Give each its own.");
            findings.push(subject.finding(&DUPLICATE_GIS_ID, message));
        }
        findings.extend(self.class.and_then(|class| check_kind(feature, class, subject)));
    }

    fn check_value(&self, feature: &Feature, attribute: &Attribute, subject: &Subject) -> Option<Finding> {
        let (text, Attribute { japanese, column, .. }) = (feature.get(&attribute.column).to_string(), attribute);
        match attribute.value(&text) {
            Some(value) if value.is_null() && attribute.required && self.class.is_some() => {
                Some(subject.finding(&MISSING_ATTRIBUTE, format!("has no {japanese} ({column}). Enter it.")))
            }
            Some(_) => None,
            None => {
                let message = format!("has \"{text:.60}\" for {japanese} ({column}). Enter {}.", attribute.expected());
                Some(subject.finding(&BAD_VALUE, message))
            }
        }
    }
}

pub(super) fn is_removed(feature: &Feature) -> bool {
    feature.text(REMOVED_ON).and_then(Date::parse).is_some()
}

fn check_kind(feature: &Feature, class: &Class, subject: &Subject) -> Option<Finding> {
    let found = match feature.geometry.as_ref().map(Geometry::kind) {
        Some(kind) if class.allows(kind) => return None,
        Some(kind) => format!("is {}", noun(kind)),
        None => "has no geometry".to_owned(),
    };
    let due: Vec<&str> = class.geometry.iter().copied().map(noun).collect();
    let message = format!("{found}, but {} is {}. Redraw it, or correct its class.", class.japanese, due.join(" or "));
    Some(subject.finding(&WRONG_GEOMETRY, message))
}

fn noun(kind: GeometryKind) -> &'static str {
    match kind.multiple() {
        GeometryKind::MultiPoint => "a point",
        GeometryKind::MultiLineString => "a line",
        GeometryKind::MultiPolygon => "an area",
        _ => "a mixture of shapes",
    }
}
