//! What reading a drawing gives: features, boundaries and faults, each with its place in the files. An import turns
//! these into features and warnings. A check gets them through [`super::inspect`], and needs no other type of this
//! format.

use crate::formats::sxf::drawing::Primitive;
use crate::formats::sxf::drawing::curve::Curve;
use crate::message::{Error, Message};
use crate::model::{Column, Feature, Position, Shape};

/// One result of converting a drawing.
#[expect(clippy::large_enum_variant, reason = "each is handed on at once, and a box would cost an allocation")]
pub(super) enum ReadEvent<'a> {
    /// A feature, with the columns whose type their values do not tell.
    Feature(Feature, Vec<Column>, Provenance<'a>),
    /// A line that an area targets. It belongs to the area, and is no feature.
    Boundary(&'a Shape, Provenance<'a>),
    Fault(Fault),
}

/// Where in the drawing a feature or boundary came from, and how it was drawn.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Provenance<'a> {
    /// The figure number, if an attribute group holds it.
    pub figure_number: Option<&'a str>,
    /// The figure name. Empty if there is none.
    pub figure_name: &'a str,
    /// The line of its first element in the drawing's file.
    pub line: u32,
    pub cad_layer: &'a str,
    /// Whether it has attributes other than those that our own export embeds.
    pub has_attributes: bool,
    /// Whether it names other figures as its boundaries.
    pub has_targets: bool,
    /// Whether its attribute group refers to a SAF that is missing or does not describe it.
    pub lacks_description: bool,
    /// The least simple kind of curve in it.
    pub curve_kind: CurveKind,
}

/// The kinds of curve, from the simplest up. `Other` is an ellipse, a spline or a clothoid.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum CurveKind {
    Straight,
    Circular,
    Other,
}

impl CurveKind {
    pub(super) fn of(primitive: &Primitive) -> Self {
        let of_curve = |curve: &Curve| match curve {
            Curve::Polyline(_) => Self::Straight,
            Curve::Arc(arc) if arc.is_circular() => Self::Circular,
            _ => Self::Other,
        };
        match primitive {
            Primitive::Curve(_, curve) => Some(of_curve(curve)),
            Primitive::Hatch(_, rings) => rings.iter().flat_map(|ring| &ring.curves).map(of_curve).max(),
            Primitive::Symbol(..) | Primitive::Text(_) => None,
        }
        .unwrap_or(Self::Straight)
    }
}

/// Something that is wrong with a drawing or its SAF, but does not keep the rest from being read.
#[derive(Clone, Debug)]
pub(crate) struct Fault {
    pub kind: FaultKind,
    /// The cause, the line and what to mend. It names a file only where that is not the drawing.
    pub error: Error,
    pub figure_number: Option<String>,
    pub position: Option<Position>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FaultKind {
    /// An element or a SAF cannot be parsed.
    Unreadable,
    /// A SAF that the drawing names is not beside it.
    MissingSaf,
    /// A figure number is used twice.
    DuplicateId,
    /// A figure of the SAF that the drawing lacks.
    MissingFigure,
    /// A figure of the drawing that the SAF lacks.
    MissingDescription,
    /// A figure targets another that is not in the drawing.
    MissingTarget,
    /// The outline of a hatch has a gap.
    OpenRing,
    /// The boundaries of an area do not meet.
    LooseBoundary,
    /// The boundaries of an area do not follow its hatch.
    BoundaryMismatch,
    /// An attribute has another type or unit than the catalogue's.
    Misdeclared,
    /// An element with too few points to have a shape.
    Shapeless,
    /// A second sub-figure with features in it.
    SeveralSubFigures,
}

impl FaultKind {
    /// Returns the warning with which an import goes on, or `None` if it must stop.
    pub(super) fn warning(self) -> Option<Message> {
        match self {
            Self::OpenRing => Some(message!("sxf-rings-closed")),
            Self::LooseBoundary => Some(message!("sxf-hatch-taken-for-loose-boundaries")),
            Self::BoundaryMismatch => Some(message!("sxf-hatch-taken-for-other-boundaries")),
            Self::Misdeclared => Some(message!("sxf-attributes-misdeclared")),
            Self::Shapeless => Some(message!("sxf-left-out-shapeless-elements")),
            _ => None,
        }
    }
}

impl Fault {
    pub(super) fn new(kind: FaultKind, error: Error) -> Self {
        Self { kind, error, figure_number: None, position: None }
    }

    pub(super) fn of_figure(self, number: Option<&str>, position: Option<Position>) -> Self {
        Self { figure_number: number.map(str::to_owned), position, ..self }
    }
}
