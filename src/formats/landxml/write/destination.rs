//! Chooses the one zone, height datum and unit of angle that an export is written in. The designs in it may each have
//! their own, and other features are in the system of the layers, so this module also gives the conversion for each.

use std::collections::BTreeMap;

use crate::formats::io::xml::Element;
use crate::formats::landxml::conversion::Conversion;
use crate::formats::landxml::elements::units::{AngleUnits, UnitScales};
use crate::formats::landxml::elements::values::{joined, rounded};
use crate::formats::landxml::round_trip::embedded_ids;
use crate::message::{Result, Warnings};
use crate::model::crs::projection::Transform;
use crate::model::{Column, Crs, Name, Position};
use crate::road::HeightDatum;

/// The dialect and the system of one export.
pub(super) struct Destination {
    pub is_j_landxml: bool,
    pub crs: Crs,
    pub datum: HeightDatum,
    pub angles: AngleUnits,
    /// The columns of each class that no element holds, and that travel as properties.
    pub embedded_columns: BTreeMap<Name, Vec<Column>>,
    layer_crs: Crs,
    from_layers: Transform,
}

impl Destination {
    /// Chooses the zone and the datum that all the designs share, so that their numbers stay as designed. Where they
    /// differ, it takes the zone of the layers, and T.P.
    pub fn new(layer_crs: Crs, zones: &[Crs], datums: &[HeightDatum], warnings: &mut Warnings) -> Result<Self> {
        let crs = zones.first().copied().filter(|first| zones.iter().all(|own| own == first)).unwrap_or(layer_crs);
        if crs != layer_crs {
            warnings.note(message!("landxml-written-in-design-zone", crs = crs, layers = layer_crs));
        } else if zones.iter().any(|own| *own != crs) {
            warnings.note(message!("landxml-designs-projected", crs = crs));
        }
        let first = datums.first().cloned().unwrap_or_default();
        let datum = if datums.iter().all(|own| own.to_tp_m == first.to_tp_m) {
            first
        } else {
            warnings.note(message!("landxml-written-in-tp"));
            HeightDatum { name: Some("T.P".to_owned()), to_tp_m: 0.0 }
        };
        let is_revised = |own: &HeightDatum| own.name.as_deref() == Some("JGD2024");
        if datums.iter().any(is_revised) && !datums.iter().all(is_revised) {
            warnings.note(message!("landxml-mixed-height-editions"));
        }
        let from_layers = Transform::new(layer_crs, crs)?;
        Ok(Self {
            is_j_landxml: false,
            crs,
            datum,
            angles: AngleUnits::USUAL,
            embedded_columns: BTreeMap::new(),
            layer_crs,
            from_layers,
        })
    }

    pub fn columns(&self, class: &str) -> &[Column] {
        self.embedded_columns.get(class).map_or(&[], Vec::as_slice)
    }

    pub fn declarations(&self) -> impl Iterator<Item = Element> {
        self.embedded_columns.iter().filter_map(|(class, columns)| embedded_ids::declaration(class, columns))
    }

    /// The conversion from the system of a design to that of the export. A `crs` of `None` means that of the layers.
    pub fn conversion(&self, crs: Option<Crs>, datum: &HeightDatum, angles: AngleUnits) -> Result<Conversion> {
        // An import takes local coordinates as they are, so they count as those of the layers.
        let from = crs.filter(|crs| *crs != Crs::Local && self.crs != Crs::Local).unwrap_or(self.layer_crs);
        Ok(Conversion {
            scales: UnitScales::METRIC,
            lift_m: datum.to_tp_m - self.datum.to_tp_m,
            angles: (angles != self.angles).then_some((angles, self.angles)),
            transform: Some(Transform::new(from, self.crs)?).filter(|transform| !transform.is_identity()),
        })
    }

    /// Converts a position of a layer, and spells it as north, east and any height.
    pub fn coordinates(&self, position: Position) -> String {
        let moved = self.from_layers.apply(position);
        let north_east = [moved.north, moved.east]
            .map(|number| if self.from_layers.is_identity() { number } else { rounded(number, 6) });
        joined(north_east.into_iter().chain(position.height.map(|height| self.height(height))))
    }

    /// Converts a height in T.P. to the export's datum, with the fewest digits that read back the same.
    fn height(&self, tp_m: f64) -> f64 {
        let own_m = tp_m - self.datum.to_tp_m;
        let mut shortened = (0..=12).map(|decimals| rounded(own_m, decimals));
        shortened.find(|height| height + self.datum.to_tp_m == tp_m).unwrap_or(own_m)
    }
}
