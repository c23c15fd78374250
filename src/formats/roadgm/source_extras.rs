//! Stores what a RoadGM file says beyond the shared model, so that an export can write it back. The extras are JSON,
//! some with each alignment and the rest with the dataset. What the standard does not have is not stored, but counted
//! in warnings.

use std::collections::BTreeMap;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::FORMAT;
use super::elements::values::text;
use crate::formats::io::xml::{Element, Writer, local_name};
use crate::message::{Error, Message, Result, Warnings};
use crate::model::Feature;
use crate::model::feature::Extras;

/// Each element of the standard, the attributes that the model holds or implies, and those that are stored as extras.
const ELEMENTS: &[(&str, &str, &str)] = &[
    ("ProjectInfo", "", ""),
    ("ProjectName", "", ""),
    ("CreatorInfo", "", ""),
    ("Company", "", ""),
    ("Person", "", ""),
    ("CreateDate", "", ""),
    ("ProjectPhase", "", ""),
    ("Note", "", ""),
    ("CRSs", "", ""),
    ("CRS", "CRSName", ""),
    ("GeodeticDatum", "", ""),
    ("VerticalDatum", "StdName DifferToTP", ""),
    ("HorizontalCoordinateSystem", "", ""),
    ("VerticalCoordinateSystem", "", ""),
    ("Remark", "", ""),
    ("RoadGm", "RouteName Classification DesignSpeed TrafficVolume", ""),
    ("GmPntsGrp", "", ""),
    ("GmPnts", "Name Note", ""),
    ("GmPnt", "Name x y E Note", ""),
    ("Alignments", "", ""),
    ("Alignment", "Name RefCRS", "Note"),
    ("Horizontal", "CumulativeDist Length", "Name Method Note"),
    ("StationEquation", "", ""),
    ("Interval", "Main Sub", ""),
    ("Brake", "CumulativeDist", ""),
    ("ElementPnt", "Name x y E", "Note"),
    ("PI", "Name x y E", "Note"),
    ("IntermediatePnt", "Name x y E Note CumulativeDist TangentDirectionAngle", ""),
    ("GmElement", "StartElementPnt EndElementPnt", "Name RefPI"),
    ("Line", "Length", "Name"),
    ("Curve", "Direction Radius Length", "Name"),
    ("Clothoid", "Direction StartRadius EndRadius Length", "Name A"),
    ("Superelevation", "", ""),
    ("CPVI", "IsSide", ""),
    ("SPVIPnt", "CumulativeDist Grade VCL VCR", ""),
    ("Vertical", "Name RefHorizontalName CumulativeDist Length", "Note"),
    ("PVI", "PVIType", ""),
    ("PVIPnt", "CumulativeDist E VCL", "VCR"),
    ("VerticalSurfaceLines", "", ""),
    ("ExVerticalSurfaceLine", "Name RefHorizontalName", "Note"),
    ("ExVerticalSurfaceLinePnt", "CumulativeDist E", ""),
];

/// Looks up the two lists of attributes of an element. A list such as `PIs` is known by its items, and has none.
fn row(element: &Element) -> Option<(&'static str, &'static str)> {
    let named = |name: &str| ELEMENTS.iter().find(|row| row.0 == name).map(|(_, held, extra)| (*held, *extra));
    named(element.name()).or_else(|| named(element.name().strip_suffix('s')?).map(|_| ("", "")))
}

/// Warns of every element and attribute in a tree that is not in the standard.
pub(super) fn count_unknown(element: &Element, warnings: &mut Warnings) {
    let Some((held, extra)) = row(element) else { return warn_of_element(element.name(), warnings) };
    for (name, _) in &element.attributes {
        let is_implied = ["StationNO", "AddDist"].iter().any(|end| name.ends_with(end));
        let is_known = held.split(' ').chain(extra.split(' ')).any(|known| known == local_name(name));
        if !is_known && !is_implied && !name.starts_with("xmlns") && !name.starts_with("xsi:") {
            warnings.count(message!("roadgm-attributes-left-out", attribute = name, tag = element.name()), 1);
        }
    }
    element.children.iter().for_each(|child| count_unknown(child, warnings));
}

pub(super) fn warn_of_element(name: &str, warnings: &mut Warnings) {
    warnings.count(message!("roadgm-elements-left-out", tag = name), 1);
}

/// The extras of a dataset.
#[derive(Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct FileExtras {
    /// As XML.
    pub project_info: Option<String>,
    pub remark: Option<String>,
    pub groups: Vec<GroupExtras>,
}

/// One `GmPnts` of the source.
#[derive(Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct GroupExtras {
    pub name: String,
    pub note: Option<String>,
    /// The names of its points, in order.
    pub points: Vec<String>,
}

/// The extras of an alignment.
#[derive(Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct AlignmentExtras {
    /// A hash of the definition that this belongs to.
    definition: String,
    /// By `element/its name or number/attribute`.
    attributes: BTreeMap<String, String>,
    /// As XML, since the model has only one line a side, and no curves in it.
    superelevation: Option<String>,
}

impl AlignmentExtras {
    /// Puts the extras in a feature. `source` is its `Alignment`, with its ground lines added as children.
    pub fn store(mut source: Element, feature: &mut Feature) -> Result<()> {
        let superelevation = source.child("Horizontal").and_then(|horizontal| horizontal.child("Superelevation"));
        let mut extras = Self { superelevation: superelevation.map(as_xml).transpose()?, ..Self::default() };
        extras.definition = definition_hash(feature);
        each_extra_attribute(&mut source, &mut BTreeMap::new(), &mut |element, attribute, key| {
            extras.attributes.extend(text(element, attribute).map(|value| (key, value.to_owned())));
        });
        feature.extras.insert(FORMAT.into(), encode(&extras)?.into());
        Ok(())
    }

    /// Adds a feature's extras to the `Alignment` made of its definition. It does nothing if another format has since
    /// replaced that definition.
    pub fn restore(feature: &Feature, written: &mut Element) -> Result<()> {
        let mut extras: Self = decode(&feature.extras).map_err(|error| error.about(feature.subject()))?;
        if extras.definition != definition_hash(feature) {
            return Ok(());
        }
        each_extra_attribute(written, &mut BTreeMap::new(), &mut |element, attribute, key| {
            if let Some(value) = extras.attributes.remove(&key) {
                element.set(attribute, value);
            }
        });
        let place = written.child_mut("Horizontal").and_then(|horizontal| horizontal.child_mut("Superelevation"));
        if let Some((place, xml)) = place.zip(extras.superelevation) {
            *place = parse_xml(&xml).map_err(|error| error.about(feature.subject()))?;
        }
        Ok(())
    }
}

fn definition_hash(feature: &Feature) -> String {
    let hash = feature.definition.iter().map(|definition| blake3::hash(&definition.bytes).to_hex());
    hash.map(|hash| hash[..16].to_owned()).collect()
}

/// Calls `visit` with each element, each of its attributes that is stored as an extra, and the key for that.
fn each_extra_attribute(
    element: &mut Element,
    counts: &mut BTreeMap<String, usize>,
    visit: &mut impl FnMut(&mut Element, &str, String),
) {
    let Some((held, extra)) = row(element) else { return };
    if !extra.is_empty() {
        let name = element.name().to_owned();
        let count = *counts.entry(name.clone()).and_modify(|count| *count += 1).or_default();
        let own_name = text(element, "Name").filter(|_| held.starts_with("Name") && name != "Alignment");
        let which = own_name.map_or_else(|| count.to_string(), str::to_owned);
        extra.split(' ').for_each(|attribute| visit(element, attribute, format!("{name}/{which}/{attribute}")));
    }
    element.children.iter_mut().for_each(|child| each_extra_attribute(child, counts, visit));
}

/// Serialises the standard part of an element, without the prefixes that only its file declares.
pub(super) fn as_xml(element: &Element) -> Result<String> {
    fn plain(element: &Element) -> Option<Element> {
        let (held, _) = row(element)?;
        let names = ["StationNO", "AddDist"].into_iter().chain(held.split(' '));
        let start = Element::new(element.name()).with_text(element.text.trim());
        let tagged = names.fold(start, |plain, name| plain.with_optional(name, text(element, name)));
        Some(tagged.with_children(element.children.iter().filter_map(plain)))
    }
    let mut writer = Writer::fragment(Vec::new());
    plain(element).iter().try_for_each(|element| writer.element(element))?;
    Ok(String::from_utf8_lossy(&writer.finish()?).into_owned())
}

/// Reads back what [`as_xml`] made. Any other text is reported as damage.
pub(super) fn parse_xml(stored: &str) -> Result<Element> {
    Element::parse(stored).map_err(|error| damaged().caused_by(error))
}

pub(super) fn encode(extras: &impl Serialize) -> Result<Vec<u8>> {
    serde_json::to_vec(extras).map_err(|error| Error::input(Message::foreign(&error)).caused_by(error))
}

/// Reads this format's entry among the extras of a feature or a dataset. Without one, the result is empty.
pub(super) fn decode<T: DeserializeOwned + Default>(extras: &Extras) -> Result<T> {
    let Some(bytes) = extras.get(FORMAT) else { return Ok(T::default()) };
    serde_json::from_slice(bytes).map_err(|error| damaged().caused_by(error))
}

fn damaged() -> Error {
    Error::input(message!("roadgm-extras-damaged")).next(message!("roadgm-extras-damaged-next"))
}
