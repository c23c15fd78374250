//! Reads the `CgPoints` groups of a document into survey points. Each point is known by its group and its name, and
//! leaves that key in the skeleton, so that an export can put it back in its place.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use crate::formats::io::xml::Element;
use crate::formats::landxml::elements::point::{
    ATTRIBUTES, GROUP, PROPERTIES, PointProperties, label, stated_position,
};
use crate::formats::landxml::elements::units::AngleUnits;
use crate::formats::landxml::elements::values::{name_of, optional_text};
use crate::formats::landxml::round_trip::embedded_ids::{DeclaredColumns, EmbeddedIds};
use crate::formats::landxml::round_trip::source_extras::SourceExtras;
use crate::formats::landxml::round_trip::unique_names::UniqueNames;
use crate::message::Result;
use crate::model::names::SURVEY_POINT;
use crate::model::{Feature, Geometry, Name, Shape, Value};

pub(super) struct PointReader<'a> {
    pub to_tp_m: f64,
    pub angles: AngleUnits,
    pub classes: &'a DeclaredColumns,
    pub keys: UniqueNames,
}

impl PointReader<'_> {
    /// Gives the points of a group and of those inside it, and leaves only the key of each in its place.
    pub fn read(&mut self, group: &mut Element, give: &mut dyn FnMut(Feature) -> Result<()>) -> Result<()> {
        let mut embedded: FxHashMap<String, VecDeque<EmbeddedIds>> = FxHashMap::default();
        for own in EmbeddedIds::take_all(group) {
            embedded.entry(own.get("point").unwrap_or_default().to_owned()).or_default().push_back(own);
        }
        let (details, group_name) = (PointProperties::of(group, self.angles), name_of(group).to_owned());
        let class = Name::from(SURVEY_POINT);
        for child in &mut group.children {
            match child.name() {
                "CgPoints" => self.read(child, give)?,
                "CgPoint" => {
                    let own = embedded.get_mut(label(child)).and_then(VecDeque::pop_front).unwrap_or_default();
                    let key = self.keys.claim(&own.key().unwrap_or_else(|| format!("{group_name}/{}", label(child))));
                    let place = Element::new("CgPoint")
                        .with("name", &key)
                        .with_optional("featureRef", child.attribute("featureRef"));
                    let (line, mut feature) = (child.line, Feature::new(class.clone(), self.geometry(child)?));
                    feature.set(GROUP, Value::trimmed(&group_name));
                    self.fill(&mut feature, std::mem::replace(child, place), &details)?;
                    feature.key = Some(key);
                    own.apply(&mut feature, self.classes);
                    give(feature).map_err(|error| error.at_line(line))?;
                }
                _ => {}
            }
        }
        Ok(())
    }

    fn geometry(&self, element: &Element) -> Result<Option<Geometry>> {
        let Some(at) = stated_position(element)? else { return Ok(None) };
        Geometry::from_shape(&Shape::Point(at.with_height(at.height.map(|height| height + self.to_tp_m))))
    }

    fn fill(&self, feature: &mut Feature, mut element: Element, details: &PointProperties) -> Result<()> {
        for (column, attribute) in ATTRIBUTES {
            let text = optional_text(&element, attribute).and_then(|_| element.remove(attribute));
            feature.set(column, text);
        }
        let reference = element.remove("featureRef");
        for (column, label) in PROPERTIES {
            feature.set(column, details.value(reference.as_deref(), label)?);
        }
        element.text.clear();
        if !element.attributes.is_empty() {
            SourceExtras { angles: AngleUnits::default(), set: 0, tree: element }.store(feature);
        }
        Ok(())
    }
}
