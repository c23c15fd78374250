//! The rules that need a completion plan's drawing and SAF, and not only its features.

mod boundaries;
mod rules;
#[cfg(test)]
mod tests;

#[cfg(test)]
pub(crate) use rules::RULES;

use self::boundaries::Boundary;
use self::rules::*;
use super::finding::{Finding, Rule, Severity};
use super::rules::{BAD_VALUE, OPEN_RING, UNREADABLE, WRONG_GEOMETRY, ZERO_LENGTH};
use crate::formats::collected::Collected;
use crate::formats::sxf::{self, Curvature, Fault, FaultKind, Found, Trace};
use crate::formats::{Sink, Source};
use crate::model::names::{DRAWING_AREA, DRAWING_LINE, DRAWING_POINT, DRAWING_TEXT};
use crate::model::{Feature, GeometryKind, Position, Shape};
use crate::road::catalogue::{Catalogue, Class};

/// Finds all that it can, also in a file that an import would refuse.
/// `features` gets every feature that can be read, with its figure number as its `key`.
pub(crate) fn check(source: &Source, catalogue: &Catalogue, features: &mut Collected) -> Vec<Finding> {
    let mut checker = Checker {
        catalogue,
        features,
        findings: Vec::new(),
        strays: Vec::new(),
        boundaries: Vec::new(),
        is_plan: false,
    };
    match sxf::inspect(source, catalogue, &mut |found| checker.take(found)) {
        Ok(stated) => checker.features.stated = stated,
        Err(error) => checker.findings.push(Finding::of_error(&UNREADABLE, &error)),
    }
    let Checker { mut findings, strays, boundaries, is_plan, .. } = checker;
    findings.extend(boundaries::check(&boundaries));
    // The drawing rules do not bind an ordinary drawing.
    findings.extend(strays.into_iter().filter(|_| is_plan));
    findings
}

struct Checker<'a> {
    catalogue: &'a Catalogue,
    features: &'a mut Collected,
    findings: Vec<Finding>,
    /// Findings about elements that belong to no road base class.
    strays: Vec<Finding>,
    boundaries: Vec<Boundary>,
    is_plan: bool,
}

fn finding(rule: &'static Rule, trace: &Trace, position: Option<Position>, message: String) -> Finding {
    let (figure, line) = (trace.number.map(str::to_owned), Some(trace.line.into()));
    Finding { figure, line, position, ..Finding::new(rule, message) }
}

fn rule_for(kind: FaultKind) -> &'static Rule {
    match kind {
        FaultKind::Unreadable => &UNREADABLE,
        FaultKind::MissingSaf => &MISSING_SAF,
        FaultKind::DuplicateId => &DUPLICATE_ID,
        FaultKind::MissingFigure => &MISSING_FIGURE,
        FaultKind::MissingDescription => &UNREFERENCED,
        FaultKind::MissingTarget => &MISSING_TARGET,
        FaultKind::OpenRing | FaultKind::LooseBoundary => &OPEN_RING,
        FaultKind::BoundaryMismatch => &BOUNDARY_MISMATCH,
        FaultKind::Misdeclared => &BAD_VALUE,
        FaultKind::Shapeless => &ZERO_LENGTH,
        FaultKind::SeveralSubFigures => &SEVERAL_SUB_FIGURES,
    }
}

impl Checker<'_> {
    fn take(&mut self, found: Found) {
        match found {
            Found::Fault(Fault { kind, error, number, position }) => {
                self.findings.push(Finding { figure: number, position, ..Finding::of_error(rule_for(kind), &error) });
            }
            Found::Boundary(shape, trace) => self.boundary(shape, &trace),
            Found::Feature(feature, _, trace) => self.feature(feature, &trace),
        }
    }

    fn boundary(&mut self, shape: &Shape, trace: &Trace) {
        let position = shape.positions().next();
        self.check_curvature("the boundary", trace, position);
        if !self.is_class_layer(trace.cad_layer, GeometryKind::Polygon) && self.is_any_class_layer(trace.cad_layer) {
            let message =
                format!("the boundary is on {}, a layer with no areas. Move it to its area's.", trace.cad_layer);
            self.findings.push(finding(&WRONG_LAYER, trace, position, message));
        }
        self.boundaries.push(Boundary::new(shape, trace));
    }

    fn feature(&mut self, mut feature: Feature, trace: &Trace) {
        feature.key = trace.number.map(str::to_owned);
        // Findings name a figure by its number, which is what CAD shows.
        feature.uid = None;
        let position = feature.geometry.as_ref().and_then(|geometry| geometry.shape().positions().next());
        match self.catalogue.class(&feature.class) {
            Some(class) => self.road_base_feature(&feature, class, trace, position),
            None if &*feature.class == DRAWING_TEXT && self.catalogue.named(trace.name).is_some() => {
                let message = format!("{} is only a text. Draw it as a point, a line or an area.", trace.name);
                self.findings.push(finding(&WRONG_GEOMETRY, trace, position, message));
            }
            None => self.strays.extend(self.stray(&feature, trace, position)),
        }
        if let Err(error) = self.features.feature(feature) {
            self.findings.push(Finding::of_error(&UNREADABLE, &error));
        }
    }

    fn road_base_feature(&mut self, feature: &Feature, class: &Class, trace: &Trace, position: Option<Position>) {
        self.is_plan = true;
        let label = feature.label();
        if !class.belongs_on(trace.cad_layer) {
            let message = format!("{label} is on the layer \"{}\". Move it to {}.", trace.cad_layer, class.sxf_layer());
            self.findings.push(finding(&WRONG_LAYER, trace, position, message));
        }
        let is_area =
            feature.geometry.as_ref().is_some_and(|geometry| geometry.kind().multiple() == GeometryKind::MultiPolygon);
        if is_area && class.allows(GeometryKind::Polygon) && !trace.has_targets {
            let message = format!("{label} targets no boundaries. Draw them as lines, and list them as its targets.");
            self.findings.push(finding(&MISSING_TARGET, trace, position, message));
        }
        self.check_curvature(&label, trace, position);
    }

    fn check_curvature(&mut self, label: &str, trace: &Trace, position: Option<Position>) {
        let (severity, what) = match trace.curvature {
            Curvature::Straight => return,
            Curvature::Circular => (Severity::Warning, "a circular arc, which the rules of 2005 do not allow"),
            Curvature::Other => (Severity::Error, "an ellipse, a spline or a clothoid"),
        };
        let message = format!("{label} is drawn with {what}. Redraw it as a polyline, within 10 cm.");
        self.findings.push(Finding { severity, ..finding(&CURVE_NOT_ALLOWED, trace, position, message) });
    }

    fn stray(&self, feature: &Feature, trace: &Trace, position: Option<Position>) -> Option<Finding> {
        let is_bare = trace.name.is_empty() && !trace.has_attributes;
        let is_on_class_layer = self.is_any_class_layer(trace.cad_layer);
        let unreferenced = |what: &str, mend: &str| {
            Some(finding(
                &UNREFERENCED,
                trace,
                position,
                format!("{what} on \"{}\" {mend}, or delete it.", trace.cad_layer),
            ))
        };
        match &*feature.class {
            // Its group refers to a SAF that could not be read or lacks it, and that has been reported.
            _ if trace.lacks_description => None,
            DRAWING_LINE if is_bare && (trace.number.is_some() || is_on_class_layer) => {
                unreferenced("the line", "is no feature and bounds none. Give it a class, make it an area's target")
            }
            DRAWING_POINT if is_bare && is_on_class_layer => {
                unreferenced("the point", "is no feature. Give it a class")
            }
            DRAWING_AREA if is_bare && feature.text("fill") == Some("none") => {
                unreferenced("the Area_control", "is no feature. Give it a class")
            }
            class if self.catalogue.title(class).is_some() => None,
            class => Some(self.unknown_class(class, trace, position)),
        }
    }

    fn unknown_class(&self, name: &str, trace: &Trace, position: Option<Position>) -> Finding {
        let sharing =
            self.catalogue.classes().iter().filter(|class| class.other_names.iter().any(|other| other == name));
        match sharing.map(Class::sxf_layer).collect::<Vec<_>>().join(" or ") {
            layers if layers.is_empty() => {
                let message =
                    format!("{name} is no class of the catalogue. Correct the figure's name if it should be one.");
                finding(&UNKNOWN_CLASS, trace, position, message)
            }
            layers => {
                let message = format!("{name} is on the layer \"{}\". Move it to {layers}.", trace.cad_layer);
                finding(&WRONG_LAYER, trace, position, message)
            }
        }
    }

    fn is_class_layer(&self, cad_layer: &str, kind: GeometryKind) -> bool {
        self.catalogue.classes().iter().any(|class| class.allows(kind) && class.belongs_on(cad_layer))
    }

    fn is_any_class_layer(&self, cad_layer: &str) -> bool {
        self.catalogue.classes().iter().any(|class| class.belongs_on(cad_layer))
    }
}
