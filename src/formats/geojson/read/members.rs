//! Walks the top object of a GeoJSON file, with only one feature in memory at a time.
//!
//! The items of `features` (RFC 7946, section 3.3) are handed on as JSON text while the file streams past. The other
//! members are small, and are returned at the end.

use std::fmt;
use std::io::BufReader;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use super::json_error;
use crate::formats::Source;
use crate::formats::io::text;
use crate::message::{Error, Result};

/// The members of the top object, as JSON text. `features` is there, but empty.
pub(super) type Members = std::collections::BTreeMap<String, Box<RawValue>>;

/// Gives each item of `features` to `visit` as JSON text, and returns the other members.
pub(super) fn walk(source: &Source, visit: &mut dyn FnMut(&str) -> Result<()>) -> Result<Members> {
    let mut json = serde_json::Deserializer::from_reader(BufReader::new(text::reader(source)?));
    let mut features = Features { visit, failure: None };
    let members = json.deserialize_map(TopObject(&mut features)).and_then(|members| json.end().map(|()| members));
    members.map_err(|error| {
        let line = error.line() as u64;
        features.failure.unwrap_or_else(|| not_geojson(error)).at_line(line)
    })
}

fn not_geojson(error: serde_json::Error) -> Error {
    let next = if error.is_eof() { message!("gis-damaged-next") } else { message!("gis-not-geojson-next") };
    Error::input(message!("gis-not-geojson", cause = json_error::cause(&error))).next(next).caused_by(error)
}

struct TopObject<'a, 'v>(&'a mut Features<'v>);

struct Features<'v> {
    visit: &'v mut dyn FnMut(&str) -> Result<()>,
    /// Our own error, which serde's type cannot carry.
    failure: Option<Error>,
}

impl<'de> Visitor<'de> for TopObject<'_, '_> {
    type Value = Members;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a FeatureCollection")
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> std::result::Result<Members, A::Error> {
        let mut members = Members::new();
        while let Some(name) = map.next_key::<String>()? {
            let value = match name.as_str() {
                "features" => map.next_value_seed(&mut *self.0).map(|()| Box::default())?,
                _ => map.next_value()?,
            };
            members.insert(name, value);
        }
        Ok(members)
    }
}

impl<'de> DeserializeSeed<'de> for &mut Features<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, json: D) -> std::result::Result<(), D::Error> {
        json.deserialize_seq(self)
    }
}

impl<'de> Visitor<'de> for &mut Features<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a list of features")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> std::result::Result<(), A::Error> {
        while let Some(feature) = list.next_element::<Box<RawValue>>()? {
            if let Err(failure) = (self.visit)(feature.get()) {
                self.failure = Some(failure);
                return Err(de::Error::custom("stopped"));
            }
        }
        Ok(())
    }
}
