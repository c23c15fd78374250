//! Walks the top object of a GeoJSON file, with only one feature in memory at a time.

use std::fmt;
use std::io::BufReader;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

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
        let next = if error.is_eof() { "The file is cut short. Ask for a whole copy." } else { "Mend that line." };
        let broken = || Error::input(format!("is not GeoJSON: {}", cause(&error))).next(next);
        features.failure.unwrap_or_else(broken).at_line(error.line() as u64)
    })
}

/// serde's message without its line and column.
pub(super) fn cause(error: &serde_json::Error) -> String {
    let message = error.to_string();
    message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause).to_owned()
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
