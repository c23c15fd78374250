//! What a RoadGM file says beyond the shared model: kept as JSON to be written back, or else counted.

use std::collections::BTreeMap;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::FORMAT;
use super::values::text;
use crate::formats::io::xml::{Element, Writer, local_name};
use crate::message::{Error, Result, Warnings};
use crate::model::Feature;
use crate::model::feature::Extras;

/// Each element of the standard, the attributes that the model holds or implies, and those that are only kept.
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
    ("StationEquation", "CumulativeDist", ""),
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

/// The row of an element, or of the items of a list such as `PIs`.
fn row(element: &Element) -> Option<(&'static str, &'static str)> {
    let named = |name: &str| ELEMENTS.iter().find(|row| row.0 == name).map(|(_, held, kept)| (*held, *kept));
    named(element.name()).or_else(|| named(element.name().strip_suffix('s')?).map(|_| ("", "")))
}

pub(super) fn count_unknown(element: &Element, warnings: &mut Warnings) {
    let Some((held, kept)) = row(element) else { return warn_of_element(element.name(), warnings) };
    for (name, _) in &element.attributes {
        let is_implied = ["StationNO", "AddDist"].iter().any(|end| name.ends_with(end));
        let is_known = held.split(' ').chain(kept.split(' ')).any(|known| known == local_name(name));
        if !is_known && !is_implied && !name.starts_with("xmlns") && !name.starts_with("xsi:") {
            warnings.count(format!("left out: {name} attributes of {}", element.name()), 1);
        }
    }
    element.children.iter().for_each(|child| count_unknown(child, warnings));
}

pub(super) fn warn_of_element(name: &str, warnings: &mut Warnings) {
    warnings.count(format!("left out: {name} elements"), 1);
}

/// Kept with a dataset.
#[derive(Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct KeptFile {
    /// As XML.
    pub project_info: Option<String>,
    pub remark: Option<String>,
    pub groups: Vec<KeptGroup>,
}

#[derive(Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct KeptGroup {
    pub name: String,
    pub note: Option<String>,
    /// The names of its points, in order.
    pub points: Vec<String>,
}

/// Kept with an alignment.
#[derive(Debug, Default, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct KeptAlignment {
    /// A hash of the definition that this belongs to.
    definition: String,
    /// By `element/its name or number/attribute`.
    attributes: BTreeMap<String, String>,
    /// As XML, since the model has only one line a side, and no curves in it.
    superelevation: Option<String>,
}

impl KeptAlignment {
    /// `source` is the `Alignment` with its ground lines inside.
    pub fn store(mut source: Element, feature: &mut Feature) -> Result<()> {
        let superelevation = source.child("Horizontal").and_then(|horizontal| horizontal.child("Superelevation"));
        let mut kept = Self { superelevation: superelevation.map(as_xml).transpose()?, ..Self::default() };
        kept.definition = definition_hash(feature);
        each_kept(&mut source, &mut BTreeMap::new(), &mut |element, attribute, key| {
            kept.attributes.extend(text(element, attribute).map(|value| (key, value.to_owned())));
        });
        feature.extras.insert(FORMAT.into(), encode(&kept)?.into());
        Ok(())
    }

    /// Does nothing where the definition has since come from another format.
    pub fn restore(feature: &Feature, written: &mut Element) -> Result<()> {
        let mut kept: Self = decode(&feature.extras).map_err(|error| error.about(feature.label()))?;
        if kept.definition != definition_hash(feature) {
            return Ok(());
        }
        each_kept(written, &mut BTreeMap::new(), &mut |element, attribute, key| {
            if let Some(value) = kept.attributes.remove(&key) {
                element.set(attribute, value);
            }
        });
        let place = written.child_mut("Horizontal").and_then(|horizontal| horizontal.child_mut("Superelevation"));
        if let Some((place, xml)) = place.zip(kept.superelevation) {
            *place = Element::parse(&xml)?;
        }
        Ok(())
    }
}

fn definition_hash(feature: &Feature) -> String {
    let hash = feature.definition.iter().map(|definition| blake3::hash(&definition.bytes).to_hex());
    hash.map(|hash| hash[..16].to_owned()).collect()
}

fn each_kept(
    element: &mut Element,
    counts: &mut BTreeMap<String, usize>,
    visit: &mut impl FnMut(&mut Element, &str, String),
) {
    let Some((held, kept)) = row(element) else { return };
    if !kept.is_empty() {
        let name = element.name().to_owned();
        let count = *counts.entry(name.clone()).and_modify(|count| *count += 1).or_default();
        let own_name = text(element, "Name").filter(|_| held.starts_with("Name") && name != "Alignment");
        let which = own_name.map_or_else(|| count.to_string(), str::to_owned);
        kept.split(' ').for_each(|attribute| visit(element, attribute, format!("{name}/{which}/{attribute}")));
    }
    element.children.iter_mut().for_each(|child| each_kept(child, counts, visit));
}

/// The known part of an element, without the prefixes that only its file declares.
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

pub(super) fn encode(kept: &impl Serialize) -> Result<Vec<u8>> {
    serde_json::to_vec(kept).map_err(|error| Error::input(error.to_string()))
}

pub(super) fn decode<T: DeserializeOwned + Default>(extras: &Extras) -> Result<T> {
    extras.get(FORMAT).map_or_else(|| Ok(T::default()), |bytes| serde_json::from_slice(bytes)).map_err(|_| {
        Error::input("what was kept of its RoadGM file is damaged")
            .next("Run `roadledger verify`, or import the file again.")
    })
}
