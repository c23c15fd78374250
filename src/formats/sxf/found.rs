//! What reading a drawing gives: features, boundaries and faults, each with where it was.

use super::curve::Curve;
use super::drawing::Form;
use crate::message::Error;
use crate::model::{Column, Feature, Position, Shape};

#[expect(clippy::large_enum_variant, reason = "each is handed on at once, and a box would cost an allocation")]
pub(crate) enum Found<'a> {
    /// With the types that its values do not tell.
    Feature(Feature, Vec<Column>, Trace<'a>),
    /// A line that an area targets. It belongs to the area, and is no feature.
    Boundary(&'a Shape, Trace<'a>),
    Fault(Fault),
}

/// How something was drawn.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Trace<'a> {
    /// The figure number, if an attribute group holds it.
    pub number: Option<&'a str>,
    /// The figure name. Empty if there is none.
    pub name: &'a str,
    pub line: u32,
    pub cad_layer: &'a str,
    pub has_attributes: bool,
    pub has_targets: bool,
    /// Its group refers to a SAF in vain.
    pub lacks_description: bool,
    pub curvature: Curvature,
}

/// The kinds of curve, in the order of how much the drawing rules mind them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Curvature {
    Straight,
    Circular,
    Other,
}

impl Curvature {
    pub(super) fn of(form: &Form) -> Self {
        let of_curve = |curve: &Curve| match curve {
            Curve::Polyline(_) => Self::Straight,
            Curve::Arc(arc) if arc.is_circular() => Self::Circular,
            _ => Self::Other,
        };
        match form {
            Form::Curve(_, curve) => Some(of_curve(curve)),
            Form::Hatch(_, rings) => rings.iter().flat_map(|ring| &ring.curves).map(of_curve).max(),
            Form::Symbol(..) | Form::Text(_) => None,
        }
        .unwrap_or(Self::Straight)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Fault {
    pub kind: FaultKind,
    /// The file where it is not the drawing, the line, the cause and what to mend.
    pub error: Error,
    pub number: Option<String>,
    pub position: Option<Position>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FaultKind {
    Unreadable,
    MissingSaf,
    DuplicateId,
    /// A figure of the SAF that the drawing lacks.
    MissingFigure,
    /// A figure of the drawing that the SAF lacks.
    MissingDescription,
    MissingTarget,
    OpenRing,
    /// The boundaries of an area do not meet.
    LooseBoundary,
    BoundaryMismatch,
    Misdeclared,
    /// An element with too few points to have a shape.
    Shapeless,
    /// A second sub-figure with features in it.
    SeveralSubFigures,
}

impl FaultKind {
    /// What an import says as it goes on, or `None` if it must stop.
    pub(super) fn warning(self) -> Option<&'static str> {
        match self {
            Self::OpenRing => Some("rings that do not close were closed with a straight line"),
            Self::LooseBoundary => Some("areas target boundaries that do not meet; the hatch was taken"),
            Self::BoundaryMismatch => Some("areas disagree with the boundaries that they target; the hatch was taken"),
            Self::Misdeclared => Some("attributes have another type or unit than the catalogue's"),
            Self::Shapeless => Some("left out: elements with too few points to have a shape"),
            _ => None,
        }
    }
}

impl Fault {
    pub(super) fn new(kind: FaultKind, error: Error) -> Self {
        Self { kind, error, number: None, position: None }
    }

    pub(super) fn of_figure(self, number: Option<&str>, position: Option<Position>) -> Self {
        Self { number: number.map(str::to_owned), position, ..self }
    }
}
