//! Reads a GeoJSON file as features, whether it is a collection, one feature or a bare geometry.
//!
//! The file is walked twice, since its name and coordinate system may come after its features. Our own exports are told
//! by their uids, and come back with their classes and the types of their columns.

mod geometry;
mod json_error;
mod members;

use std::collections::BTreeMap;
use std::collections::hash_map::Entry;

use base64::Engine;
use rustc_hash::FxHashMap;
use serde::Deserialize;
use serde_json::value::RawValue;
use serde_json::{Map, Value as Json};

use self::members::Members;
use super::{OUR_MEMBER, RESERVED};
use crate::formats::gis::{self, CLASS, FieldMapping, Provenance, crs, heights};
use crate::formats::{ExportStamp, ReadOptions, STAMP_NAME, Sink, Source};
use crate::message::{Error, Message, Result, Warnings};
use crate::model::{Bounds, Column, ColumnType, Geometry, StatedCrs, Uid, Value};

pub(crate) fn recognise(_: &Source, head: &str) -> bool {
    let Some(members) = head.trim_start().strip_prefix('{') else { return false };
    let plain = members.replace(char::is_whitespace, "");
    plain.contains(r#""type":"FeatureCollection""#) || plain.contains(r#""type":"Feature""#)
}

pub(crate) fn read(source: &Source, options: &ReadOptions, sink: &mut dyn Sink) -> Result<()> {
    let mut first_pass = FirstPass::default();
    let members = members::walk(source, &mut |json| first_pass.note(json))?;
    let lone = lone_feature(&members)?;
    lone.iter().try_for_each(|json| first_pass.note(json))?;
    let stated = stated_crs(&members, first_pass.first_bounds, options, sink.warnings())?;
    sink.crs(stated)?;

    let member = |name: &str| members.get(name).map_or("", |json| json.get());
    if let Some(stamp) = ExportStamp::parse(member(STAMP_NAME).trim_matches('"')) {
        sink.stamp(stamp);
    }
    // Where another program has spoiled our member, the types are told from the values, as in any other file.
    let declared: Option<Declared> = serde_json::from_str(member(OUR_MEMBER)).ok();
    // A file that was renamed after a class joins it, whatever name is left inside.
    let name = serde_json::from_str(member("name")).ok().filter(|_| options.catalogue.key_for(source.stem()).is_none());
    let mut reader = FeatureReader {
        options,
        name: name.unwrap_or_else(|| source.stem().to_owned()),
        provenance: if first_pass.has_our_uid || declared.is_some() { Provenance::Ours } else { Provenance::Foreign },
        declared: declared.unwrap_or_default(),
        layers: FxHashMap::default(),
        count: 0,
    };
    match lone {
        Some(json) => reader.feature(&json, sink)?,
        None => drop(members::walk(source, &mut |json| reader.feature(json, sink))?),
    }
    reader.layers.values().filter_map(|layer| layer.fields.reading()).for_each(|reading| sink.table(reading));
    Ok(())
}

#[derive(Deserialize)]
struct FeatureObject<'a> {
    #[serde(rename = "type", default)]
    kind: String,
    id: Option<Json>,
    #[serde(borrow)]
    geometry: Option<&'a RawValue>,
    #[serde(borrow)]
    properties: Option<&'a RawValue>,
}

impl<'a> FeatureObject<'a> {
    fn parse(json: &'a str) -> Result<Self> {
        let object: Self = serde_json::from_str(json).map_err(bad_feature_json)?;
        let is_feature = object.kind.eq_ignore_ascii_case("Feature") || object.geometry.is_some();
        if is_feature { Ok(object) } else { Err(not_a_feature(message!("gis-geojson-no-type-or-geometry"))) }
    }

    fn geometry(&self, warnings: &mut Warnings) -> Result<Option<Geometry>> {
        self.geometry.map_or(Ok(None), |json| heights::geometry(geometry::parse(json.get())?, warnings))
    }

    /// The properties, with the `id` among them unless one has that name.
    fn properties(&self) -> Result<Map<String, Json>> {
        // PHP writes an empty object as a list.
        let json = self.properties.map(RawValue::get).filter(|json| *json != "[]").unwrap_or("{}");
        let mut properties: Map<_, _> = serde_json::from_str(json).map_err(bad_feature_json)?;
        if let Some(id) = &self.id {
            properties.entry("id").or_insert_with(|| id.clone());
        }
        Ok(properties)
    }
}

fn not_a_feature(cause: Message) -> Error {
    Error::input(message!("gis-geojson-bad-feature", cause = cause)).next(message!("gis-geojson-bad-feature-next"))
}

fn bad_feature_json(error: serde_json::Error) -> Error {
    not_a_feature(json_error::cause(&error)).caused_by(error)
}

/// Returns the JSON of the one feature that the file stands for, or `None` if it is a collection.
fn lone_feature(members: &Members) -> Result<Option<String>> {
    let whole = || serde_json::to_string(members).map_err(bad_feature_json);
    let has = |name: &str| members.contains_key(name);
    if has("features") {
        Ok(None)
    } else if has("geometry") {
        Ok(Some(whole()?))
    } else if has("coordinates") || has("geometries") {
        Ok(Some(format!(r#"{{"geometry":{}}}"#, whole()?)))
    } else {
        Err(Error::input(message!("gis-geojson-no-features")).next(message!("gis-geojson-no-features-next")))
    }
}

#[derive(Default)]
struct FirstPass {
    has_our_uid: bool,
    first_bounds: Option<Bounds>,
}

impl FirstPass {
    fn note(&mut self, json: &str) -> Result<()> {
        if self.first_bounds.is_none() {
            let geometry = FeatureObject::parse(json)?.geometry(&mut Warnings::default()).ok().flatten();
            // A point at 0, 0 may be a placeholder, and tells nothing of the unit.
            self.first_bounds = geometry.map(|geometry| geometry.bounds()).filter(|bounds| !bounds.is_origin());
        }
        if !self.has_our_uid && json.contains(r#""uid""#) {
            self.has_our_uid = FeatureObject::parse(json)?
                .properties()?
                .get("uid")
                .and_then(Json::as_str)
                .and_then(Uid::parse)
                .is_some();
        }
        Ok(())
    }
}

fn stated_crs(
    members: &Members,
    first: Option<Bounds>,
    options: &ReadOptions,
    warnings: &mut Warnings,
) -> Result<StatedCrs> {
    let Some(member) = members.get("crs") else {
        if first.is_none_or(|bounds| {
            [bounds.west, bounds.east, bounds.south, bounds.north].iter().all(|edge| edge.abs() <= 180.0)
        }) {
            return Ok(if first.is_some() { crs::DEGREES } else { StatedCrs::Unstated });
        }
        warnings.note(message!("gis-geojson-not-degrees"));
        return Ok(StatedCrs::Unstated);
    };
    let member: Json = serde_json::from_str(member.get()).unwrap_or_default();
    let mut recogniser = crs::Recogniser::new(options, warnings);
    match (&member, &member["properties"]["name"], &member["properties"]["code"]) {
        (Json::Null, ..) if members.contains_key(OUR_MEMBER) => Ok(StatedCrs::Unstated),
        (Json::Null, ..) => Ok(recogniser.by_extent(first)),
        (Json::String(name), ..) | (_, Json::String(name), _) => recogniser.by_name(name),
        (.., Json::Number(code)) => recogniser.by_name(&format!("EPSG:{code}")),
        _ => recogniser.by_name(&member.to_string()),
    }
}

/// What our own files say under [`OUR_MEMBER`].
#[derive(Default, Deserialize)]
struct Declared {
    columns: BTreeMap<String, Vec<Column>>,
}

struct FeatureReader<'a> {
    options: &'a ReadOptions<'a>,
    /// The class of features that name none.
    name: String,
    provenance: Provenance,
    declared: Declared,
    layers: FxHashMap<String, ClassFields<'a>>,
    count: u64,
}

/// The properties of one class that have been met so far.
struct ClassFields<'a> {
    fields: FieldMapping<'a>,
    by_name: FxHashMap<String, (usize, Option<ColumnType>)>,
}

impl FeatureReader<'_> {
    fn feature(&mut self, json: &str, sink: &mut dyn Sink) -> Result<()> {
        self.count += 1;
        self.read_feature(json, sink).map_err(|error| match error.kind() {
            crate::ErrorKind::Input => error.about(message!("gis-feature-number", number = self.count)),
            _ => error,
        })
    }

    fn read_feature(&mut self, json: &str, sink: &mut dyn Sink) -> Result<()> {
        let object = FeatureObject::parse(json)?;
        let mut properties = object.properties()?;
        let has_class = self.provenance == Provenance::Ours
            && (!self.declared.columns.is_empty() || gis::class_field(properties.keys().map(String::as_str)).is_some());
        let class = has_class.then(|| properties.shift_remove(CLASS)).flatten();
        let class = class.as_ref().and_then(Json::as_str).unwrap_or(&self.name);
        let layer = match self.layers.entry(class.to_owned()) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(new) => {
                let fields = FieldMapping::new(class, self.provenance, self.options);
                new.insert(ClassFields::new(fields, self.declared.columns.get(class).map_or(&[], Vec::as_slice), sink)?)
            }
        };
        let column = |name| if has_class { gis::column_of(name, &RESERVED) } else { name };
        let unmet: Vec<&str> =
            properties.keys().map(|name| column(name)).filter(|name| !layer.by_name.contains_key(*name)).collect();
        layer.add(&unmet, std::iter::repeat(None))?;

        let mut feature = layer.fields.blank();
        for (name, json) in &properties {
            let (field, kind) = layer.by_name[column(name)];
            layer.fields.put(&mut feature, field, value(json, kind), sink);
        }
        feature.geometry = object.geometry(sink.warnings()).map_err(|error| error.about(feature.subject()))?;
        layer.fields.finish(feature, sink)
    }
}

impl<'a> ClassFields<'a> {
    fn new(fields: FieldMapping<'a>, columns: &[Column], sink: &mut dyn Sink) -> Result<Self> {
        let mut layer = Self { fields, by_name: FxHashMap::default() };
        let kinds = columns.iter().map(|column| Some(column.kind));
        layer.add(&columns.iter().map(|column| &*column.name).collect::<Vec<_>>(), kinds.clone())?;
        layer.fields.declare(kinds, sink);
        Ok(layer)
    }

    fn add(&mut self, names: &[&str], kinds: impl Iterator<Item = Option<ColumnType>>) -> Result<()> {
        let first = self.fields.count();
        self.by_name.extend(names.iter().map(|name| (*name).to_owned()).zip((first..).zip(kinds)));
        self.fields.add(names)
    }
}

fn value(json: &Json, kind: Option<ColumnType>) -> Value {
    match (json, kind) {
        (Json::Null, _) => Value::Null,
        (Json::Bool(truth), _) => Value::Boolean(*truth),
        (Json::Number(number), _) if number.is_f64() || kind == Some(ColumnType::Real) => number.as_f64().into(),
        (Json::Number(number), _) => number.as_i64().map_or_else(|| number.to_string().into(), Value::Integer),
        (Json::String(text), Some(ColumnType::Blob)) => {
            base64::engine::general_purpose::STANDARD.decode(text).map_or_else(|_| text.as_str().into(), Value::Blob)
        }
        (Json::String(text), _) => text.as_str().into(),
        (Json::Array(_) | Json::Object(_), _) => json.to_string().into(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::gis::testing::{read, shown};

    fn collection(features: &str, rest: &str) -> String {
        format!("{{\"features\": [\n{features}\n], \"type\": \"FeatureCollection\"{rest}}}")
    }

    const SIGN: &str = r#"{"id": 4, "geometry": {"coordinates": [139.5, 35.5, 2], "type": "Point"}, "type": "Feature",
        "properties": {"class": "A", "uid": "x", "設置日": "H17.3.31", "板": {"幅": [1, 2]}, "高さ": 2.0}}"#;

    #[test]
    fn a_collection_and_a_lone_feature_give_the_same() {
        for text in [collection(SIGN, ""), SIGN.to_owned()] {
            let found = read("標識.json", text).unwrap();
            assert_eq!((found.stated, &*found.features[0].class), (crs::DEGREES, "標識"));
            assert_eq!(
                shown(&found.features[0]),
                r#"POINT Z (139.5 35.5 2) class="A" source_uid="x" installed_on="2005-03-31" 板="{\"幅\":[1,2]}" 高さ=2.0 id=4"#
            );
        }
    }

    #[test]
    fn a_name_and_a_system_count_even_after_the_features() {
        let rest =
            r#", "name": "歩道部", "crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::2451"}}"#;
        let found = read("a.geojson", collection(SIGN, rest)).unwrap();
        assert_eq!(
            (found.stated, &*found.features[0].class),
            (StatedCrs::Known("JGD2000/9".parse().unwrap()), "sidewalk")
        );
    }

    #[test]
    fn metres_are_not_taken_for_degrees() {
        let found = read("a.geojson", r#"{"type": "Point", "coordinates": [-12000, -35000]}"#).unwrap();
        assert_eq!((found.stated, found.warnings.lines().len()), (StatedCrs::Unstated, 1));
    }

    #[test]
    fn faults_are_refused_with_their_line() {
        let second = |geometry: &str| {
            collection(
                &format!("{SIGN},\n{{\"properties\": {{\"name\": \"B\"}}, \"geometry\": {geometry}}},{SIGN}"),
                "",
            )
        };
        let deep = r#"{"type": "GeometryCollection", "geometries": ["#.repeat(50_000) + &"]}".repeat(50_000);
        for (text, cause) in [
            (second(r#"{"type": "Point", "coordinates": [1]}"#), "feature 2: a \"B\": the geometry"),
            (second(r#"{"type": "Polygon", "coordinates": [[[0,0],[1,0],[1,1],[0,1]]]}"#), "does not close"),
            (second(&deep), "nest too deeply"),
            (second("{,}"), "is not GeoJSON"),
            (collection(SIGN, "").replace("], \"type\": \"FeatureCollection\"}", ""), "cut short"),
        ] {
            let error = read("a.geojson", text).unwrap_err();
            assert!(error.line() == Some(4) && error.to_string().contains(cause), "{error}");
        }
    }
}
