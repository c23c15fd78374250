//! This module names the coordinate systems that roadledger knows: Japan's nineteen plane rectangular zones and
//! latitude and longitude, each on three datums, and local coordinates. It gives their EPSG codes.
//! `description` reads them as users and files state them, `projection` moves positions between them, and
//! `plausibility` tells positions that cannot be where they are said to be.

pub(crate) mod description;
pub(crate) mod plausibility;
pub(crate) mod prefectures;
pub(crate) mod projection;
mod shift;

use std::str::FromStr;

use self::description::Description;
use crate::message::{Argument, Error};
use crate::model::Bounds;

/// Japan in degrees.
pub(crate) const JAPAN: Bounds = Bounds { west: 122.0, south: 20.0, east: 154.5, north: 46.0 };

/// JGD2024 has the horizontal positions of JGD2011, and counts as it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Datum {
    Tokyo,
    Jgd2000,
    Jgd2011,
}

impl Datum {
    const ALL: [Self; 3] = [Self::Tokyo, Self::Jgd2000, Self::Jgd2011];

    pub fn from_name(name: &str) -> Option<Self> {
        Description::parse(name).filter(|described| described.zone.is_none() && !described.is_geographic)?.datum
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Tokyo => "Tokyo",
            Self::Jgd2000 => "JGD2000",
            Self::Jgd2011 => "JGD2011",
        }
    }

    /// The EPSG code of latitude and longitude, and the one before that of zone 1.
    fn codes(self) -> (u32, u32) {
        match self {
            Self::Tokyo => (4301, 30160),
            Self::Jgd2000 => (4612, 2442),
            Self::Jgd2011 => (6668, 6668),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Crs {
    /// Metres that cannot be placed in Japan: an arbitrary or a foreign system.
    Local,
    /// One of the plane rectangular zones, 1 to 19.
    Plane { datum: Datum, zone: u8 },
    /// Degrees. Only files have this, never a ledger.
    Geographic(Datum),
}

impl Crs {
    pub fn plane(datum: Datum, zone: u32) -> Option<Self> {
        (1..=19).contains(&zone).then_some(Self::Plane { datum, zone: zone as u8 })
    }

    /// The system of an EPSG code, or `None` for one that is not Japanese.
    pub fn from_epsg(code: u32) -> Option<Self> {
        match code {
            // Systems that add a height to those below.
            6667 | 6697 | 11318 => Some(Self::Geographic(Datum::Jgd2011)),
            4947 | 6696 => Some(Self::Geographic(Datum::Jgd2000)),
            6700 | 7414 => Some(Self::Geographic(Datum::Tokyo)),
            10162..=10174 => Self::plane(Datum::Jgd2011, code - 10161),
            11319..=11330 => Self::plane(Datum::Jgd2011, code - 11318),
            11333 => Self::plane(Datum::Jgd2011, 13),
            11336 => Self::plane(Datum::Jgd2011, 14),
            11434 => Self::plane(Datum::Jgd2011, 15),
            11442..=11445 => Self::plane(Datum::Jgd2011, code - 11426),
            _ => Datum::ALL.into_iter().find_map(|datum| match datum.codes() {
                (geographic, _) if geographic == code => Some(Self::Geographic(datum)),
                (_, before_first) => Self::plane(datum, code.checked_sub(before_first)?),
            }),
        }
    }

    pub fn epsg(self) -> Option<u32> {
        match self {
            Self::Local => None,
            Self::Plane { datum, zone } => Some(datum.codes().1 + u32::from(zone)),
            Self::Geographic(datum) => Some(datum.codes().0),
        }
    }

    pub fn datum(self) -> Option<Datum> {
        match self {
            Self::Local => None,
            Self::Plane { datum, .. } | Self::Geographic(datum) => Some(datum),
        }
    }

    /// Such as `EPSG:6677`.
    pub fn epsg_code(self) -> Option<String> {
        self.epsg().map(|code| format!("EPSG:{code}"))
    }

    /// `EPSG:6677` or `local`, which [`FromStr`] reads back.
    pub fn code(self) -> String {
        self.epsg_code().unwrap_or_else(|| "local".to_owned())
    }
}

/// How a message names the datum.
impl From<Datum> for Argument {
    fn from(datum: Datum) -> Self {
        match datum {
            Datum::Tokyo => message!("model-datum-tokyo").into(),
            Datum::Jgd2000 | Datum::Jgd2011 => datum.name().into(),
        }
    }
}

/// How a message names the system.
impl From<Crs> for Argument {
    fn from(crs: Crs) -> Self {
        Self::from(match crs {
            Crs::Local => message!("model-crs-local"),
            Crs::Plane { datum, zone } => {
                message!("model-crs-plane", datum = datum, zone = zone, code = crs.code())
            }
            Crs::Geographic(datum) => message!("model-crs-geographic", datum = datum, code = crs.code()),
        })
    }
}

/// Reads `9`, `第Ⅸ系`, `JGD2000/9`, `EPSG:6677`, `香川県` or `local`.
impl FromStr for Crs {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let (datum, place) = match text.split_once('/') {
            Some((datum, place)) => (Datum::from_name(datum), place),
            None => (Some(Datum::Jgd2011), text),
        };
        let found = match (datum, &prefectures::zones_of(place)[..]) {
            (Some(datum), &[zone]) => Some(Self::Plane { datum, zone }),
            (Some(_), zones @ [_, _, ..]) => {
                let zones = Argument::list(zones.iter().copied());
                return Err(Error::usage(message!("model-several-zones", prefecture = place, zones = zones))
                    .next(message!("model-several-zones-next")));
            }
            _ if description::is_local(text) => Some(Self::Local),
            _ => Description::parse(text).and_then(Description::system),
        };
        found.ok_or_else(|| {
            Error::usage(message!("model-unknown-crs", text = text)).next(message!("model-unknown-crs-next"))
        })
    }
}

/// What a file says about its coordinates.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum StatedCrs {
    #[default]
    Unstated,
    /// A plane zone on a datum that the file does not name.
    Zone(u8),
    /// Latitude and longitude on a datum that the file does not name.
    Degrees,
    /// `Crs::Local` here means that the file names a system, arbitrary or foreign, that is no Japanese zone.
    Known(Crs),
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn systems_are_read_as_people_name_them() {
        for (text, code) in [
            ("9", 6677),
            ("９", 6677),
            ("jgd2000/9", 2451),
            ("Tokyo/1", 30161),
            ("JGD2024/19", 6687),
            ("epsg:10170", 6677),
            ("EPSG:4612", 4612),
            ("平面直角座標系第Ⅸ系", 6677),
            ("香川県", 6672),
            ("群馬", 6677),
            ("測地成果2000/Hyogo", 2447),
        ] {
            assert_eq!(text.parse::<Crs>().unwrap().epsg(), Some(code), "{text}");
        }
        assert_eq!("Local".parse::<Crs>().unwrap(), Crs::Local);
        assert!(["0", "20", "EPSG:3857", "WGS84/9", "Tokyo", "北海道"].iter().all(|text| text.parse::<Crs>().is_err()));
    }
}
