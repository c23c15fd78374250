//! A cross section is the shape of the road and the ground across an alignment at one distance (J-LandXML 1.6, sections
//! 4-3-40 to 4-3-43). This module holds it as its designer states it, and works its lines out as offsets and heights.
//! Placed on its [`Route`], those lines are the geometry of its feature and what `derive` sweeps.

#[cfg(test)]
mod tests;

use std::collections::BTreeMap;
use std::f64::consts::{FRAC_PI_2, PI};

use serde::{Deserialize, Serialize};

use super::definition::{self, Tag, check_numbers};
use super::{GroundLine, Point, Pose, Route, Routes, Side};
use crate::message::{Result, Warnings};
use crate::model::names::{CROSS_SECTION, NAME};
use crate::model::number::Maths;
use crate::model::{Definition, Feature, Geometry, Position, Shape, Value};

/// A section this far past an end of its alignment is still placed, on the tangent.
const OVERRUN_M: f64 = 1.0;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct CrossSection {
    /// As designed. People see the `name` column.
    pub name: Option<String>,
    /// The designed name of its alignment, in the same dataset.
    pub alignment: String,
    pub distance_m: f64,
    /// How many sections of the alignment come before it at this very distance, where the road changes its form.
    pub repeat: u32,
    /// Clockwise from the road's direction to the section's right arm. `None` is square.
    pub skew_degrees: Option<f64>,
    /// The point that it is aimed at, which beats the skew.
    pub target: Option<Point>,
    pub formation: Option<Formation>,
    /// The distances between which it is the standard section.
    pub standard_range_m: Option<[f64; 2]>,
    /// The ground and the strata.
    pub ground_lines: Vec<GroundLine>,
    pub shapes: Vec<DesignShape>,
}

/// The middle of the road's width, where that is not the alignment. The points of shapes do not depend on it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Formation {
    pub offset_m: f64,
    pub above_profile_m: f64,
}

/// One component of a section, or a figure that a quantity is measured by.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct DesignShape {
    /// `Carriageway`, `SlopeFill`, `areaCut` …
    pub name: String,
    /// `道路面`, `路床面`, `数量` …
    pub purpose: Option<String>,
    pub side: Option<Side>,
    pub closed: bool,
    /// Whether the heights of its points are measured from the profile.
    pub relative_heights: bool,
    pub points: Vec<ShapePoint>,
    pub material: Option<String>,
    pub thickness_m: Option<f64>,
    pub pavement_class: Option<String>,
    /// The quantity's heading, such as `路体盛土`.
    pub item: Option<String>,
    pub construction_class: Option<String>,
    /// The section's area; of a slope or pavement, the area up to the next section.
    pub area_m2: Option<f64>,
    /// Up to the next section.
    pub volume_m3: Option<f64>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct ShapePoint {
    /// Points of one code join from section to section.
    pub code: Option<String>,
    /// The offset and the height or, if `by_slope`, the rise in percent and the signed width from the point before.
    pub values: [f64; 2],
    pub by_slope: bool,
    /// Whether it lies beyond the ground, and only shows how a slope would go on.
    pub proposed: bool,
}

/// A design shape as offsets and heights in the design's datum.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct ShapeLine<'a> {
    pub shape: &'a DesignShape,
    /// One for each point of the shape.
    pub points: Vec<[f64; 2]>,
    /// False where heights hang on a profile that is missing, and so count from zero.
    pub heights_known: bool,
}

impl Routes {
    /// The alignment that a cross section was designed on, whatever that is called now.
    pub fn of_section(&self, feature: &Feature, section: &CrossSection) -> Option<&Route> {
        self.designed_as(feature.dataset.as_ref(), &section.alignment)
    }
}

impl CrossSection {
    /// Decodes the definition of a feature. Returns `None` if it has none, and fails if the bytes are damaged.
    pub fn from_feature(feature: &Feature) -> Result<Option<Self>> {
        let decoded = feature.definition.as_ref().map(|stored| definition::decode(Tag::CrossSection, &stored.bytes));
        decoded.transpose().map_err(|error| error.about(feature.subject()))
    }

    /// Makes the feature that holds this section and its lines. Fails on impossible numbers, and warns of a section
    /// that lies beyond its alignment.
    pub fn to_feature(&self, route: &Route, warnings: &mut Warnings) -> Result<Feature> {
        let ground = self.ground_lines.iter().flat_map(|line| line.parts.iter().flatten().flatten().copied());
        let design = self.shapes.iter().flat_map(|shape| shape.points.iter().flat_map(|point| point.values));
        check_numbers(ground.chain(design).chain([self.distance_m]).chain(self.skew_degrees))?;
        let station = route.label(self.distance_m);
        let shape = self.shape(route);
        if self.axis(route).is_none() {
            let example = || format!("{} {station}", self.alignment);
            warnings.case(message!("road-section-beyond-ends"), example);
        }
        let geometry = shape.map(|shape| Geometry::from_shape(&shape)).transpose()?.flatten();
        let mut feature = Feature::new(CROSS_SECTION, geometry)
            .with(NAME, Value::trimmed(self.name.as_deref().unwrap_or_default()))
            .with("alignment", self.alignment.as_str())
            .with("station", station)
            .with("distance_m", self.distance_m);
        feature.key = Some(format!("{}@{:.3}#{}", self.alignment, self.distance_m, self.repeat));
        feature.definition = Some(Definition::new(definition::encode(Tag::CrossSection, self)?));
        Ok(feature)
    }

    /// Its design shapes, with slopes and relative heights worked out.
    pub fn shape_lines(&self, route: &Route) -> Vec<ShapeLine<'_>> {
        self.shape_lines_at(route.height_at(self.distance_m))
    }

    /// Works out the design shapes for a given height of the profile, or from zero without one.
    pub(super) fn shape_lines_at(&self, profile_m: Option<f64>) -> Vec<ShapeLine<'_>> {
        let Formation { offset_m, above_profile_m } = self.formation.unwrap_or_default();
        let middle = ([offset_m, profile_m.unwrap_or(0.0) + above_profile_m], profile_m.is_some());
        let mut lines: Vec<ShapeLine> = Vec::new();
        // A shape that opens with a slope goes on from the open shape before it on its side, else from the middle.
        let mut ends = BTreeMap::new();
        for shape in &self.shapes {
            let run = (shape.side, shape.purpose.as_deref());
            let (mut last, mut last_known) = ends.get(&run).copied().unwrap_or(middle);
            let base_m = if shape.relative_heights { profile_m } else { Some(0.0) };
            let mut line = ShapeLine { shape, points: Vec::new(), heights_known: true };
            for point in &shape.points {
                let [first, second] = point.values;
                if point.by_slope {
                    last = [last[0] + second, last[1] + first / 100.0 * second.abs()];
                } else {
                    (last, last_known) = ([first, second + base_m.unwrap_or(0.0)], base_m.is_some());
                }
                line.heights_known &= last_known;
                line.points.push(last);
            }
            if !shape.closed {
                ends.insert(run, (last, last_known));
            }
            lines.push(line);
        }
        lines
    }

    /// The metres square to the road for each metre of offset: less than 1 where the section is skewed.
    pub fn square_share(&self, route: &Route) -> f64 {
        route.horizontal().pose_at(self.distance_m).map_or(1.0, |centre| self.twist_rad(centre).cosine())
    }

    /// The angle from square to the section, clockwise.
    fn twist_rad(&self, centre: Pose) -> f64 {
        let target = self.target.as_ref().map(Point::position).filter(|at| at.distance_to(centre.position) > 1e-3);
        let from_ahead = match target {
            Some(target) => Pose::towards(centre.position, target).bearing_rad - centre.bearing_rad,
            None => self.skew_degrees.map_or(0.0, f64::to_radians),
        };
        // Offsets stay positive to the right, whichever arm the angle names. An angle of 0 is filler for square.
        match from_ahead.rem_euclid(PI) {
            angle if angle.sine() < 1e-9 => 0.0,
            angle => angle - FRAC_PI_2,
        }
    }

    /// A pose on the alignment whose offsets run along the section, in the design's zone.
    pub(super) fn axis(&self, route: &Route) -> Option<Pose> {
        let reach = route.start_m() - OVERRUN_M..=route.end_m() + OVERRUN_M;
        let centre = route.horizontal().pose_at(self.distance_m).filter(|_| reach.contains(&self.distance_m))?;
        Some(centre.turned(self.twist_rad(centre)))
    }

    /// Its lines in space, with heights in T.P.
    fn shape(&self, route: &Route) -> Option<Shape> {
        let axis = self.axis(route)?;
        let placed = |points: &[[f64; 2]], heights_known: bool| -> Vec<Position> {
            let place = |[offset_m, height_m]: &[f64; 2]| {
                route.to_ledger(axis.beside(*offset_m)).with_height(heights_known.then(|| route.to_tp(*height_m)))
            };
            points.iter().map(place).collect()
        };
        let ground = self.ground_lines.iter().flat_map(|line| &line.parts).map(|part| placed(part, true));
        let design = self.shape_lines(route).into_iter().map(|line| placed(&line.points, line.heights_known));
        let lines: Vec<_> = ground.chain(design).filter(|line| line.len() > 1).collect();
        (!lines.is_empty()).then_some(Shape::MultiLineString(lines))
    }
}
