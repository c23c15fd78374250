//! This module holds the mathematics of roads and the catalogue of their classes. It only computes: the formats hand it
//! a design as plain values, and the ledger stores the features that it makes of them.
//!
//! `alignment` and `surface` are designs as their designer states them, `stationing` measures along an alignment, and
//! `section` places cross sections by those measures. `derive` makes road base data of all these, while `topology` and
//! `catalogue` serve the formats and checks of completion plans. `statutory` reads the sections of the legal ledger,
//! and `inspection` the inspections of its structures.

mod alignment;
pub(crate) mod catalogue;
mod changes;
mod definition;
pub(crate) mod derive;
#[cfg(test)]
pub(crate) mod fixtures;
pub(crate) mod inspection;
mod project;
mod section;
mod stationing;
pub(crate) mod statutory;
mod surface;
pub(crate) mod topology;

pub(crate) use alignment::horizontal::Foot;
pub(crate) use alignment::piece::{Piece, Pose};
pub(crate) use alignment::profile::{GradePoint, GroundLine, Profile, VerticalCurve};
pub(crate) use alignment::slopes::{CrossSlopes, SlopeKnot, SlopePoint, Superelevation};
pub(crate) use alignment::{Alignment, Curve, Element, HeightDatum, Point, Side, StationEquation, Widening};
pub(crate) use changes::describe_change;
pub(crate) use project::Project;
pub(crate) use section::{CrossSection, DesignShape, Formation, ShapeLine, ShapePoint};
pub use stationing::locate::{Location, Place};
pub(crate) use stationing::mile_posts::MilePosts;
pub(crate) use stationing::route::Route;
pub(crate) use stationing::routes::{Routes, name_of_line};
pub(crate) use stationing::rows;
pub(crate) use stationing::stations::Stationing;
pub(crate) use surface::{PackedSurface, Surface};
