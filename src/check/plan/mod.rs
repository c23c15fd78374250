//! Checks a completion plan against the rules that need its drawing and its SAF, and not only its features: layers,
//! kinds of curve, boundaries and the links between the two files. It sees the drawing only through [`sxf::inspect`].
//! The features that it collects on the way are checked afterwards, like those of any other file.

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
use crate::formats::io::collected::Collected;
use crate::formats::sxf::{self, CurveKind, Fault, FaultKind, Inspector, Provenance};
use crate::formats::{Sink, Source};
use crate::message::{Argument, Message};
use crate::model::names::{DRAWING_AREA, DRAWING_LINE, DRAWING_POINT, DRAWING_TEXT};
use crate::model::{Feature, GeometryKind, Position, Shape};
use crate::road::catalogue::{Catalogue, Class};

/// Finds all that it can, also in a file that an import would refuse.
/// `features` gets every feature that can be read, with its figure number as its `key`.
pub(crate) fn check(source: &Source, catalogue: &Catalogue, features: &mut Collected) -> Vec<Finding> {
    let mut checker = PlanChecker {
        catalogue,
        features,
        findings: Vec::new(),
        strays: Vec::new(),
        boundaries: Vec::new(),
        is_plan: false,
    };
    match sxf::inspect(source, catalogue, &mut checker) {
        Ok(stated) => checker.features.stated = stated,
        Err(error) => checker.findings.push(Finding::of_error(&UNREADABLE, &error)),
    }
    let PlanChecker { mut findings, strays, boundaries, is_plan, .. } = checker;
    findings.extend(boundaries::check(&boundaries));
    // The drawing rules do not bind an ordinary drawing.
    findings.extend(strays.into_iter().filter(|_| is_plan));
    findings
}

struct PlanChecker<'a> {
    catalogue: &'a Catalogue,
    features: &'a mut Collected,
    findings: Vec<Finding>,
    /// Findings about elements that belong to no road base class.
    strays: Vec<Finding>,
    boundaries: Vec<Boundary>,
    /// Whether any feature is of a road base class. If none is, this is an ordinary drawing.
    is_plan: bool,
}

fn finding(rule: &'static Rule, provenance: &Provenance, position: Option<Position>, message: Message) -> Finding {
    let (figure, line) = (provenance.figure_number.map(str::to_owned), Some(provenance.line.into()));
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

impl Inspector for PlanChecker<'_> {
    fn fault(&mut self, Fault { kind, error, figure_number, position }: Fault) {
        self.findings.push(Finding { figure: figure_number, position, ..Finding::of_error(rule_for(kind), &error) });
    }

    fn boundary(&mut self, shape: &Shape, provenance: &Provenance) {
        let position = shape.positions().next();
        self.check_curves(message!("plan-boundary").into(), provenance, position);
        if !self.is_class_layer(provenance.cad_layer, GeometryKind::Polygon)
            && self.is_any_class_layer(provenance.cad_layer)
        {
            let message = message!("plan-boundary-on-wrong-layer", layer = provenance.cad_layer);
            self.findings.push(finding(&WRONG_LAYER, provenance, position, message));
        }
        self.boundaries.push(Boundary::new(shape, provenance));
    }

    fn feature(&mut self, mut feature: Feature, provenance: &Provenance) {
        feature.key = provenance.figure_number.map(str::to_owned);
        // Findings name a figure by its number, which is what CAD shows.
        feature.uid = None;
        let position = feature.geometry.as_ref().and_then(|geometry| geometry.shape().positions().next());
        match self.catalogue.class(&feature.class) {
            Some(class) => self.road_base_feature(&feature, class, provenance, position),
            None if &*feature.class == DRAWING_TEXT && self.catalogue.named(provenance.figure_name).is_some() => {
                let message = message!("plan-only-text", name = provenance.figure_name);
                self.findings.push(finding(&WRONG_GEOMETRY, provenance, position, message));
            }
            None => self.strays.extend(self.stray(&feature, provenance, position)),
        }
        if let Err(error) = self.features.feature(feature) {
            self.findings.push(Finding::of_error(&UNREADABLE, &error));
        }
    }
}

impl PlanChecker<'_> {
    fn road_base_feature(
        &mut self,
        feature: &Feature,
        class: &Class,
        provenance: &Provenance,
        position: Option<Position>,
    ) {
        self.is_plan = true;
        if !class.belongs_on(provenance.cad_layer) {
            let (layer, expected) = (provenance.cad_layer, class.sxf_layer());
            let message = message!("plan-wrong-layer", feature = feature.subject(), layer = layer, expected = expected);
            self.findings.push(finding(&WRONG_LAYER, provenance, position, message));
        }
        let is_area =
            feature.geometry.as_ref().is_some_and(|geometry| geometry.kind().multiple() == GeometryKind::MultiPolygon);
        if is_area && class.allows(GeometryKind::Polygon) && !provenance.has_targets {
            let message = message!("plan-no-targets", feature = feature.subject());
            self.findings.push(finding(&MISSING_TARGET, provenance, position, message));
        }
        self.check_curves(feature.subject(), provenance, position);
    }

    fn check_curves(&mut self, subject: Argument, provenance: &Provenance, position: Option<Position>) {
        let (severity, message) = match provenance.curve_kind {
            CurveKind::Straight => return,
            CurveKind::Circular => (Severity::Warning, message!("plan-circular-arc", subject = subject)),
            CurveKind::Other => (Severity::Error, message!("plan-other-curve", subject = subject)),
        };
        self.findings.push(Finding { severity, ..finding(&CURVE_NOT_ALLOWED, provenance, position, message) });
    }

    /// Judges a feature that is of no road base class. Returns `None` for what may be there, such as a note or the
    /// background map.
    fn stray(&self, feature: &Feature, provenance: &Provenance, position: Option<Position>) -> Option<Finding> {
        let is_bare = provenance.figure_name.is_empty() && !provenance.has_attributes;
        let is_on_class_layer = self.is_any_class_layer(provenance.cad_layer);
        let layer = provenance.cad_layer;
        let unreferenced = |message| Some(finding(&UNREFERENCED, provenance, position, message));
        match &*feature.class {
            // Its group refers to a SAF that could not be read or lacks it, and that has been reported.
            _ if provenance.lacks_description => None,
            DRAWING_LINE if is_bare && (provenance.figure_number.is_some() || is_on_class_layer) => {
                unreferenced(message!("plan-unreferenced-line", layer = layer))
            }
            DRAWING_POINT if is_bare && is_on_class_layer => {
                unreferenced(message!("plan-unreferenced-point", layer = layer))
            }
            DRAWING_AREA if is_bare && feature.text("fill") == Some("none") => {
                unreferenced(message!("plan-unreferenced-area", layer = layer))
            }
            class if self.catalogue.title(class).is_some() => None,
            class => Some(self.unknown_class(class, provenance, position)),
        }
    }

    /// Reports a figure name that gave no class. A name that several classes share, such as 法面, needs the layer of one
    /// of them.
    fn unknown_class(&self, name: &str, provenance: &Provenance, position: Option<Position>) -> Finding {
        let sharing =
            self.catalogue.classes().iter().filter(|class| class.other_names.iter().any(|other| other == name));
        let layers = sharing.map(|class| Argument::from(class.sxf_layer()));
        match layers.reduce(|first, second| message!("plan-either-layer", first = first, second = second).into()) {
            None => finding(&UNKNOWN_CLASS, provenance, position, message!("plan-unknown-class", name = name)),
            Some(expected) => {
                let layer = provenance.cad_layer;
                let message = message!("plan-wrong-layer", feature = name, layer = layer, expected = expected);
                finding(&WRONG_LAYER, provenance, position, message)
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
