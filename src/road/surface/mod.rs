//! A surface is a mesh of triangles (a TIN) that models the ground or a design (J-LandXML 1.6, sections 4-3-49 to
//! 4-3-54). It is stored as one feature, whose geometry comes from `outline` and whose definition comes from `packing`.
//! Heights are read from the packed form without unpacking all of it.

mod outline;
mod packing;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

pub(crate) use packing::PackedSurface;

use super::HeightDatum;
use super::definition::{check_numbers, invalid_design};
use crate::message::{Result, Warnings};
use crate::model::names::{NAME, SURFACE};
use crate::model::{Definition, Feature, Geometry, Position};

/// In metres, in the design's own zone and height datum.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Surface {
    pub header: SurfaceHeader,
    /// North, east and height.
    pub points: Vec<[f64; 3]>,
    /// What the source calls each point.
    pub point_ids: Vec<u64>,
    /// Indexes into `points`, wound either way.
    pub faces: Vec<[u32; 3]>,
    /// Indexes into `faces`, ascending.
    pub hidden_faces: Vec<u32>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct SurfaceHeader {
    /// As designed. People see the `name` column.
    pub name: String,
    pub datum: HeightDatum,
    /// The outline that the design states, as indexes into the points, without the first again.
    pub outline: Vec<u32>,
}

impl Surface {
    /// Unpacks the whole definition of a feature. Returns `None` if it has none, and fails if the bytes are damaged.
    pub fn from_feature(feature: &Feature) -> Result<Option<Self>> {
        let unpacked = PackedSurface::from_feature(feature)?.map(|packed| packed.unpack());
        unpacked.transpose().map_err(|error| error.about(feature.subject()))
    }

    /// Makes the feature that holds this surface and its outline. Fails on an impossible number or an index that leads
    /// nowhere, and warns of an outline that is not exact.
    pub fn to_feature(&self, warnings: &mut Warnings) -> Result<Feature> {
        self.check()?;
        let geometry =
            outline::outline(self, warnings).map(|shape| Geometry::from_shape(&shape)).transpose()?.flatten();
        let mut feature = Feature::new(SURFACE, geometry)
            .with(NAME, self.header.name.as_str())
            .with("faces", (self.faces.len() - self.hidden_faces.len()) as i64);
        feature.definition = Some(Definition::new(packing::pack(self)?));
        Ok(feature)
    }

    pub fn visible_faces(&self) -> impl Iterator<Item = [u32; 3]> {
        let mut hidden = self.hidden_faces.iter().peekable();
        let faces = self.faces.iter().zip(0u32..);
        faces.filter(move |(_, index)| hidden.next_if_eq(&index).is_none()).map(|(face, _)| *face)
    }

    /// The corners of each visible face, in the design's zone and with heights in T.P.
    pub fn visible_triangles(&self) -> impl Iterator<Item = [Position; 3]> {
        self.visible_faces().map(|face| {
            face.map(|index| {
                let [north, east, height] = self.points[index as usize];
                Position::east_north(east, north).with_height(height + self.header.datum.to_tp_m)
            })
        })
    }

    fn check(&self) -> Result<()> {
        check_numbers(self.points.as_flattened().iter().copied().chain([self.header.datum.to_tp_m]))?;
        let highest = self.faces.as_flattened().iter().chain(&self.header.outline).max();
        let sound = self.point_ids.len() == self.points.len()
            && self.points.len() <= i32::MAX as usize
            && self.faces.len() <= (u32::MAX / 3) as usize
            && highest.is_none_or(|index| (*index as usize) < self.points.len())
            && self.hidden_faces.is_sorted_by(|a, b| a < b)
            && self.hidden_faces.last().is_none_or(|index| (*index as usize) < self.faces.len());
        if sound { Ok(()) } else { Err(invalid_design(message!("road-surface-missing-point"))) }
    }
}

/// Twice the horizontal area of a triangle, positive where the corners run counter-clockwise on a north-up map.
fn doubled_area([a, b, c]: [[f64; 3]; 3]) -> f64 {
    (b[1] - a[1]) * (c[0] - a[0]) - (b[0] - a[0]) * (c[1] - a[1])
}
