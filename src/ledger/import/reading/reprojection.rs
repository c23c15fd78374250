//! Decides which coordinate system an input is in, and moves its features into the ledger's. It refuses coordinates
//! that cannot be in that system.

use std::cell::Cell;

use crate::formats::gis::values::is_placeholder_number;
use crate::message::{Argument, Error, Result, Warnings};
use crate::model::crs::plausibility::looks_like_degrees;
use crate::model::crs::prefectures::likely_region;
use crate::model::crs::projection::Transform;
use crate::model::limits;
use crate::model::{Bounds, Crs, Datum, Feature, StatedCrs};

/// A zone's own land lies within this distance of its origin.
const USUAL_REACH_M: f64 = 700_000.0;
const JAPAN_DEGREES: Bounds = Bounds { west: 118.0, south: 15.0, east: 160.0, north: 50.0 };

pub(in crate::ledger::import) struct Reprojection {
    /// `None` until an input of a new ledger states one.
    pub ledger: Option<Crs>,
    /// From `--crs`.
    given: Option<Crs>,
    /// What `--crs` said for the last edition of the input in hand.
    pub remembered: Option<Crs>,
    stated: StatedCrs,
    /// Settled at the first geometry under the stated system.
    way: Option<Conversion>,
    /// Whether the input in hand has had its numbers taken for the ledger's.
    pub assumed: bool,
    /// The box around the numbers that it has given as metres.
    in_metres: Option<Bounds>,
}

#[derive(Default)]
struct Conversion {
    from: Option<Crs>,
    transform: Option<Transform>,
    /// In most of Japan the shift of 2011 is nil, so a shift is told only once a feature has had one.
    is_shift_told: Cell<bool>,
}

impl Reprojection {
    pub fn new(ledger: Option<Crs>, given: Option<Crs>) -> Self {
        let ledger = ledger.or(given.filter(|crs| !matches!(crs, Crs::Geographic(_))));
        Self {
            ledger,
            given,
            remembered: None,
            stated: StatedCrs::Unstated,
            way: None,
            assumed: false,
            in_metres: None,
        }
    }

    pub fn state(&mut self, stated: StatedCrs) {
        if let (None, StatedCrs::Known(crs @ Crs::Plane { .. })) = (self.ledger, stated) {
            self.ledger = Some(crs);
        }
        (self.stated, self.way) = (stated, None);
    }

    pub fn place(&mut self, feature: &mut Feature, warnings: &mut Warnings) -> Result<()> {
        let Some(bounds) = feature.geometry.as_ref().map(|geometry| geometry.bounds()) else { return Ok(()) };
        let is_in_degrees = matches!(self.stated, StatedCrs::Degrees | StatedCrs::Known(Crs::Geographic(_)));
        let is_zero = bounds.is_origin();
        if is_in_degrees && (is_zero || bounds.edges().into_iter().all(is_placeholder_number)) {
            warnings.case(message!("import-placeholder-position"), || feature.subject());
            feature.geometry = None;
            return Ok(());
        }
        let way = match &self.way {
            Some(way) => way,
            None => {
                let way = self.find_way(bounds, warnings)?;
                self.way.insert(way)
            }
        };
        if !is_zero && !matches!(way.from, Some(Crs::Geographic(_))) {
            self.in_metres = Bounds::merged(self.in_metres, Some(bounds));
        }
        check_reach(feature, bounds, way.from.or(self.ledger), warnings)
            .map_err(|error| error.about(feature.subject()))?;
        let Some(transform) = &way.transform else { return Ok(()) };
        if let Some((old, new)) =
            transform.datum_shift().filter(|_| !way.is_shift_told.get() && transform.is_shifted_at(bounds.centre()))
        {
            warnings.note(message!("import-datum-shifted", old = old.name(), new = new.name()));
            way.is_shift_told.set(true);
        }
        let mut off_grid = false;
        let moved = feature.geometry.as_ref().map(|geometry| {
            geometry.moved(|position| {
                let (moved, missed) = transform.apply_noting_grid(position);
                off_grid |= missed;
                Ok(moved)
            })
        });
        feature.geometry = moved.transpose()?;
        feature.definition.iter_mut().for_each(|definition| definition.crs = way.from);
        if off_grid {
            let text = match transform.datum_shift() {
                Some((Datum::Tokyo, _) | (_, Datum::Tokyo)) => {
                    message!("import-off-tokyo-grid")
                }
                _ => message!("import-off-earthquake-grid"),
            };
            warnings.case(text, || feature.subject());
        }
        Ok(())
    }

    /// Ends an input. Degrees that are taken as metres all land beside the zone's origin. That is refused where the file
    /// `is_sure` of its zone, and otherwise it may be a small drawing.
    pub fn doubt_unit(&mut self, is_sure: bool, warnings: &mut Warnings) -> Result<()> {
        if self.in_metres.take().is_some_and(looks_like_degrees) {
            if is_sure {
                return Err(
                    Error::input(message!("import-degrees-in-zone")).next(message!("import-degrees-in-zone-next"))
                );
            }
            warnings.note(message!("model-degrees-as-metres"));
        }
        Ok(())
    }

    fn find_way(&mut self, first: Bounds, warnings: &mut Warnings) -> Result<Conversion> {
        let given = self.given.or(self.remembered);
        let datum = given.or(self.ledger).and_then(Crs::datum).unwrap_or(Datum::Jgd2011);
        let from = match self.stated {
            StatedCrs::Known(crs) => Some(crs),
            StatedCrs::Unstated => given,
            StatedCrs::Degrees => {
                warnings.note(message!("import-datum-assumed", datum = datum.name()));
                Some(Crs::Geographic(datum))
            }
            StatedCrs::Zone(zone) => {
                warnings.note(message!("import-zone-datum-assumed", zone = zone, datum = datum.name()));
                Some(Crs::Plane { datum, zone })
            }
        };
        let Some(from) = from else {
            self.assumed = true;
            return Ok(Conversion::default());
        };
        if let (Crs::Geographic(_), None) = (from, self.ledger) {
            let region = likely_region(first.centre());
            let next = message!("import-needs-zone-next", prefecture = region.prefecture, zone = region.zone);
            return Err(Error::input(message!("import-needs-zone")).next(next));
        }
        let ledger = *self.ledger.get_or_insert(from);
        match (from, ledger) {
            _ if from == ledger => {
                if from == Crs::Local && self.stated != StatedCrs::Unstated {
                    warnings.note(message!("import-kept-local"));
                }
                Ok(Conversion { from: Some(from), ..Conversion::default() })
            }
            (Crs::Plane { .. }, Crs::Local) if self.given == Some(Crs::Local) => {
                warnings.note(message!("import-taken-as-local", from = from));
                Ok(Conversion::default())
            }
            (_, Crs::Local) => {
                Err(Error::input(message!("import-into-local", from = from)).next(message!("import-into-local-next")))
            }
            (Crs::Local, _) => {
                Err(Error::input(message!("import-from-local", ledger = ledger))
                    .next(message!("import-from-local-next")))
            }
            _ => {
                let transform = Transform::new(from, ledger)?;
                if matches!((from, ledger), (Crs::Plane { zone, .. }, Crs::Plane { zone: own, .. }) if zone != own) {
                    warnings.note(message!("import-projected", from = from, ledger = ledger));
                }
                Ok(Conversion { from: Some(from), transform: Some(transform), ..Conversion::default() })
            }
        }
    }
}

fn check_reach(feature: &Feature, bounds: Bounds, crs: Option<Crs>, warnings: &mut Warnings) -> Result<()> {
    let reach = bounds.edges().into_iter().map(f64::abs).fold(0.0, f64::max);
    let place = || match reach < limits::LOCAL_REACH_M {
        true => message!(
            "import-position",
            north = Argument::decimals(bounds.north, 3),
            east = Argument::decimals(bounds.east, 3)
        ),
        false => message!("import-coordinate", value = format!("{reach:e}")),
    };
    match crs {
        Some(Crs::Geographic(_)) if !JAPAN_DEGREES.contains(bounds) => {
            Err(Error::input(message!("import-not-in-japan", place = place()))
                .next(message!("import-not-in-japan-next")))
        }
        Some(crs @ Crs::Plane { .. }) if reach > limits::ZONE_REACH_M => {
            Err(Error::input(message!("import-outside-zone", place = place(), crs = crs))
                .next(message!("import-outside-zone-next")))
        }
        Some(crs @ Crs::Plane { .. }) if reach > USUAL_REACH_M => {
            warnings.case(message!("import-far-from-zone", crs = crs), || feature.subject());
            Ok(())
        }
        _ if reach > limits::LOCAL_REACH_M => {
            Err(Error::input(message!("import-nowhere", place = place())).next(message!("import-nowhere-next")))
        }
        _ => Ok(()),
    }
}
