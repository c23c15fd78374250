//! Decides which coordinate system an input is in, and puts its features in the ledger's.

use crate::message::{Error, Result, Warnings};
use crate::model::crs::projection::{Transform, ZONE_REACH_M, likely_zone};
use crate::model::{Bounds, Crs, Datum, Feature, StatedCrs};

/// No system on earth has coordinates this large.
const LOCAL_REACH_M: f64 = 1e10;
/// A zone's own land lies within this distance of its origin.
const USUAL_REACH_M: f64 = 700_000.0;
const JAPAN_DEGREES: Bounds = Bounds { west: 118.0, south: 15.0, east: 160.0, north: 50.0 };

pub(super) struct Placing {
    /// `None` until an input of a new ledger states one.
    pub ledger: Option<Crs>,
    /// From `--crs`.
    given: Option<Crs>,
    stated: StatedCrs,
    /// Settled at the first geometry under the stated system.
    way: Option<Way>,
    /// Whether the input in hand has had its numbers taken for the ledger's.
    pub assumed: bool,
}

struct Way {
    from: Option<Crs>,
    transform: Option<Transform>,
}

impl Placing {
    pub fn new(ledger: Option<Crs>, given: Option<Crs>) -> Self {
        let ledger = ledger.or(given.filter(|crs| !matches!(crs, Crs::Geographic(_))));
        Self { ledger, given, stated: StatedCrs::Unstated, way: None, assumed: false }
    }

    pub fn state(&mut self, stated: StatedCrs) {
        if let (None, StatedCrs::Known(crs @ Crs::Plane { .. })) = (self.ledger, stated) {
            self.ledger = Some(crs);
        }
        (self.stated, self.way) = (stated, None);
    }

    pub fn place(&mut self, feature: &mut Feature, warnings: &mut Warnings) -> Result<()> {
        let Some(bounds) = feature.geometry.as_ref().map(|geometry| geometry.bounds()) else { return Ok(()) };
        let way = match &self.way {
            Some(way) => way,
            None => {
                let way = self.find_way(bounds, warnings)?;
                self.way.insert(way)
            }
        };
        check_reach(feature, bounds, way.from.or(self.ledger), warnings)
            .map_err(|error| error.about(feature.label()))?;
        let Some(transform) = &way.transform else { return Ok(()) };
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
                    "off one of GSI's grids: at sea the shift from Tokyo Datum is good to some metres only, and outside eastern Japan JGD2011 equals JGD2000"
                }
                _ => "off GSI's grid for the 2011 earthquake, and so not shifted",
            };
            warnings.case(text, || feature.label());
        }
        Ok(())
    }

    fn find_way(&mut self, first: Bounds, warnings: &mut Warnings) -> Result<Way> {
        let datum = self.given.or(self.ledger).and_then(Crs::datum).unwrap_or(Datum::Jgd2011);
        let from = match self.stated {
            StatedCrs::Known(crs) => Some(crs),
            StatedCrs::Unstated => self.given,
            StatedCrs::Degrees => {
                warnings.note(format!(
                    "names no datum for its latitude and longitude, and is taken to be on {}",
                    datum.name()
                ));
                Some(Crs::Geographic(datum))
            }
            StatedCrs::Zone(zone) => {
                warnings.note(format!("names zone {zone} but no datum, and is taken to be on {}", datum.name()));
                Some(Crs::Plane { datum, zone })
            }
        };
        let Some(from) = from else {
            self.assumed = true;
            return Ok(Way { from: None, transform: None });
        };
        if let (Crs::Geographic(_), None) = (from, self.ledger) {
            let next = format!(
                "Name the ledger's plane zone. These features seem to lie in zone {0}: --crs {0}",
                likely_zone(first.centre())
            );
            return Err(Error::input("is in latitude and longitude, and a ledger is kept in metres").next(next));
        }
        let ledger = *self.ledger.get_or_insert(from);
        match (from, ledger) {
            _ if from == ledger => {
                if from == Crs::Local && self.stated != StatedCrs::Unstated {
                    warnings.note("is in no Japanese plane zone, and is kept in local coordinates");
                }
                Ok(Way { from: Some(from), transform: None })
            }
            (Crs::Plane { .. }, Crs::Local) if self.given == Some(Crs::Local) => {
                warnings.note(format!("is in {from}, but its numbers are taken as local coordinates"));
                Ok(Way { from: None, transform: None })
            }
            (_, Crs::Local) => Err(Error::input(format!("is in {from}, and the ledger is in local coordinates"))
                .next("Import it into another ledger. If the two are in fact one plane system, --crs local takes its numbers as they are.")),
            (Crs::Local, _) => Err(Error::input(format!("is in an arbitrary or foreign system, which cannot be placed in the ledger's {ledger}"))
                .next("Import it into a ledger of its own, without --crs, or have it converted to a plane zone.")),
            _ => {
                let transform = Transform::new(from, ledger)?;
                match (transform.datum_shift(), from) {
                    (Some((old, new)), _) => warnings.note(format!("is shifted from {} to {} by GSI's grids", old.name(), new.name())),
                    (None, Crs::Plane { .. }) => warnings.note(format!("is projected from {from} to the ledger's {ledger}")),
                    (None, _) => {}
                }
                Ok(Way { from: Some(from), transform: Some(transform) })
            }
        }
    }
}

fn check_reach(feature: &Feature, bounds: Bounds, crs: Option<Crs>, warnings: &mut Warnings) -> Result<()> {
    let reach = bounds.edges().into_iter().map(f64::abs).fold(0.0, f64::max);
    let place = || match reach < LOCAL_REACH_M {
        true => format!("north {:.3}, east {:.3}", bounds.north, bounds.east),
        false => format!("the coordinate {reach:e}"),
    };
    match crs {
        Some(Crs::Geographic(_)) if JAPAN_DEGREES.union(bounds) != JAPAN_DEGREES => {
            Err(Error::input(format!("{} is no latitude and longitude in Japan", place()))
                .next("Check that the two are not swapped, and are not metres."))
        }
        Some(crs @ Crs::Plane { .. }) if reach > ZONE_REACH_M => {
            Err(Error::input(format!("{} lies far outside {crs}", place()))
                .next("Check the coordinate system, and that the numbers are metres and not millimetres."))
        }
        Some(crs @ Crs::Plane { .. }) if reach > USUAL_REACH_M => {
            warnings.case(format!("far outside {crs}"), || feature.label());
            Ok(())
        }
        _ if reach > LOCAL_REACH_M => {
            Err(Error::input(format!("{} is no place on earth", place())).next("Correct the coordinates."))
        }
        _ => Ok(()),
    }
}
