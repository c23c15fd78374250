//! Holds features in memory, for work that needs no ledger.
//!
//! `check` reads a file into a [`Collected`] and examines it there, and a command that has computed some features hands
//! them to a writer in one. The tests of the formats use it in the same two ways.

use super::stream::{Contents, Sink, Visit};
use crate::message::{Result, Warnings};
use crate::model::crs::projection::Transform;
use crate::model::{Column, Crs, Dataset, Datum, Feature, Layer, StatedCrs};

/// A [`Sink`] that keeps what it is given, and hands it on as [`Contents`]. Where a file has several coordinate systems, all is
/// kept in that of its first geometry.
#[derive(Debug)]
pub(crate) struct Collected {
    pub stated: StatedCrs,
    pub features: Vec<Feature>,
    pub layers: Vec<Layer>,
    pub dataset: Dataset,
    pub own_export: bool,
    pub warnings: Warnings,
    /// From the system of the features that are coming, where that is another.
    pub to_stated: Option<Transform>,
}

impl Collected {
    pub fn new(dataset: &str) -> Self {
        Self {
            stated: StatedCrs::Unstated,
            features: Vec::new(),
            layers: Vec::new(),
            dataset: Dataset { name: dataset.into(), ..Dataset::default() },
            own_export: false,
            warnings: Warnings::default(),
            to_stated: None,
        }
    }

    /// Adds a feature and leaves its `dataset` as it is, unlike [`Sink::feature`]. Null values are dropped.
    pub fn add(&mut self, mut feature: Feature) {
        feature.attributes.retain(|(_, value)| !value.is_null());
        self.layer(&feature.class).admit(&feature);
        self.features.push(feature);
    }

    fn layer(&mut self, class: &str) -> &mut Layer {
        let index = self.layers.iter().position(|layer| &*layer.class == class).unwrap_or_else(|| {
            self.layers.push(Layer::new(class));
            self.layers.len() - 1
        });
        &mut self.layers[index]
    }
}

impl Sink for Collected {
    fn crs(&mut self, crs: StatedCrs) -> Result<()> {
        let known = |stated| match stated {
            StatedCrs::Known(crs) => Some(crs),
            StatedCrs::Zone(zone) => Some(Crs::Plane { datum: Datum::Jgd2011, zone }),
            StatedCrs::Unstated | StatedCrs::Degrees => None,
        };
        let both = known(crs).zip(known(self.stated)).filter(|_| self.features.iter().any(|it| it.geometry.is_some()));
        self.to_stated = both.and_then(|(from, to)| Transform::new(from, to).ok());
        if self.to_stated.is_none() {
            self.stated = crs;
        }
        Ok(())
    }

    fn feature(&mut self, mut feature: Feature) -> Result<()> {
        feature.dataset = Some(self.dataset.name.clone());
        if let Some((transform, geometry)) =
            self.to_stated.as_ref().filter(|it| !it.is_identity()).zip(feature.geometry.as_mut())
        {
            *geometry = geometry.moved(|position| Ok(transform.apply(position)))?;
        }
        self.add(feature);
        Ok(())
    }

    fn columns(&mut self, class: &str, columns: &[Column]) {
        let layer = self.layer(class);
        columns.iter().for_each(|column| layer.add_column(&column.name, column.kind));
    }

    fn extra(&mut self, format: &str, bytes: Vec<u8>) {
        self.dataset.extras.insert(format.into(), bytes.into());
    }

    fn own_export(&mut self) {
        self.own_export = true;
    }

    fn warnings(&mut self) -> &mut Warnings {
        &mut self.warnings
    }
}

impl Contents for Collected {
    fn crs(&self) -> Crs {
        match self.stated {
            StatedCrs::Known(crs @ Crs::Plane { .. }) => crs,
            _ => Crs::Local,
        }
    }

    fn layers(&self) -> &[Layer] {
        &self.layers
    }

    fn datasets(&self) -> &[Dataset] {
        std::slice::from_ref(&self.dataset)
    }

    fn each(&self, class: &str, visit: Visit) -> Result<()> {
        let Some(layer) = self.layers.iter().find(|layer| &*layer.class == class) else { return Ok(()) };
        self.features.iter().filter(|feature| feature.class == layer.class).cloned().try_for_each(|mut feature| {
            layer.coerce(&mut feature);
            visit(feature)
        })
    }

    fn each_unselected_too(&self, class: &str, visit: Visit) -> Result<()> {
        self.each(class, visit)
    }
}
