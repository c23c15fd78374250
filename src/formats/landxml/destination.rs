//! The one zone, height datum and unit of angle that an export is written in.

use std::collections::BTreeMap;

use super::carried;
use super::convert::Conversion;
use super::units::{Angles, Scales};
use super::values::{joined, rounded};
use crate::formats::io::xml::Element;
use crate::message::{Result, Warnings};
use crate::model::crs::projection::Transform;
use crate::model::{Column, Crs, Name, Position};
use crate::road::HeightDatum;

pub(super) struct Destination {
    pub is_japanese: bool,
    pub crs: Crs,
    pub datum: HeightDatum,
    pub angles: Angles,
    /// The columns of each class that no element holds, and that travel as properties.
    pub carried_columns: BTreeMap<Name, Vec<Column>>,
    ledger_crs: Crs,
    from_ledger: Transform,
}

impl Destination {
    /// Keeps the zone and datum that the designs share, so that their numbers stay as designed.
    pub fn new(ledger_crs: Crs, zones: &[Crs], datums: &[HeightDatum], warnings: &mut Warnings) -> Result<Self> {
        let crs = zones.first().copied().filter(|first| zones.iter().all(|own| own == first)).unwrap_or(ledger_crs);
        if crs != ledger_crs {
            warnings
                .note(format!("the file is in {crs}, in which it was designed, and not in the ledger's {ledger_crs}"));
        } else if zones.iter().any(|own| *own != crs) {
            warnings.note(format!(
                "designs of other zones were projected to {crs}; their lengths and radii are as designed, and differ slightly \
                 from their points"
            ));
        }
        let first = datums.first().cloned().unwrap_or_default();
        let datum = if datums.iter().all(|own| own.to_tp_m == first.to_tp_m) {
            first
        } else {
            warnings.note("the designs have different height datums, so all heights are written in T.P.");
            HeightDatum { name: Some("T.P".to_owned()), to_tp_m: 0.0 }
        };
        let is_revised = |own: &HeightDatum| own.name.as_deref() == Some("JGD2024");
        if datums.iter().any(is_revised) && !datums.iter().all(is_revised) {
            warnings.note("JGD2024 heights and earlier ones are written side by side, unconverted");
        }
        let from_ledger = Transform::new(ledger_crs, crs)?;
        Ok(Self {
            is_japanese: false,
            crs,
            datum,
            angles: Angles::USUAL,
            carried_columns: BTreeMap::new(),
            ledger_crs,
            from_ledger,
        })
    }

    pub fn columns(&self, class: &str) -> &[Column] {
        self.carried_columns.get(class).map_or(&[], Vec::as_slice)
    }

    pub fn declarations(&self) -> impl Iterator<Item = Element> {
        self.carried_columns.iter().filter_map(|(class, columns)| carried::declaration(class, columns))
    }

    /// For a design in a zone of its own, or with `None` in the ledger's.
    pub fn conversion(&self, crs: Option<Crs>, datum: &HeightDatum, angles: Angles) -> Result<Conversion> {
        // A ledger that was given a foreign file took its coordinates as they were.
        let from = crs.filter(|crs| *crs != Crs::Local && self.crs != Crs::Local).unwrap_or(self.ledger_crs);
        Ok(Conversion {
            scales: Scales::METRIC,
            lift_m: datum.to_tp_m - self.datum.to_tp_m,
            angles: (angles != self.angles).then_some((angles, self.angles)),
            transform: Some(Transform::new(from, self.crs)?).filter(|transform| !transform.is_identity()),
        })
    }

    /// A position of a layer as text: north, east and any height.
    pub fn coordinates(&self, position: Position) -> String {
        let moved = self.from_ledger.apply(position);
        let plan = [moved.north, moved.east]
            .map(|number| if self.from_ledger.is_identity() { number } else { rounded(number, 6) });
        joined(plan.into_iter().chain(position.height.map(|height| self.height(height))))
    }

    /// The height with the fewest digits that reads back as this one in T.P.
    fn height(&self, tp_m: f64) -> f64 {
        let own_m = tp_m - self.datum.to_tp_m;
        let mut shortened = (0..=12).map(|decimals| rounded(own_m, decimals));
        shortened.find(|height| height + self.datum.to_tp_m == tp_m).unwrap_or(own_m)
    }
}
