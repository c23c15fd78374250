//! Road mathematics and the class catalogue. Pure computation.

mod alignment;
pub(crate) mod catalogue;
mod changes;
mod definition;
pub(crate) mod derive;
mod drawing;
#[cfg(test)]
pub(crate) mod fixtures;
mod locate;
mod mile_posts;
mod piece;
mod plainer;
mod plan;
mod profile;
mod project;
mod route;
mod routes;
mod section;
mod slopes;
mod stations;
mod surface;
#[cfg(test)]
mod tests;
pub(crate) mod topology;

pub(crate) use alignment::{Alignment, Curve, Element, HeightDatum, Point, StationEquation, Widening};
pub(crate) use changes::describe_change;
pub use locate::{Location, Place};
pub(crate) use mile_posts::KmMark;
pub(crate) use piece::{Piece, Pose};
pub(crate) use plainer::is_plainer_copy;
pub(crate) use plan::Foot;
pub(crate) use profile::{GradePoint, GroundLine, Profile, VerticalCurve};
pub(crate) use project::Project;
pub(crate) use route::Route;
pub(crate) use routes::Routes;
pub(crate) use section::{CrossSection, DesignShape, Formation, ShapeLine, ShapePoint, Side};
pub(crate) use slopes::{CrossSlopes, SlopeKnot, SlopePoint, Superelevation};
pub(crate) use stations::Stationing;
pub(crate) use surface::{PackedSurface, Surface};
