//! The catalogue lists the classes of road base data with their attributes, colours and names in SXF, SAF and XML. The
//! formats, the checks and the QGIS styles all ask it, so each name is written down once. The built-in one is
//! `catalogue.toml`, and `--catalogue` replaces it with a user's copy. The classes of the `office` stand beside either.

mod class;
mod office;
mod parse;

use std::collections::BTreeMap;
use std::sync::LazyLock;

use rustc_hash::FxHashMap;
use serde::Deserialize;

pub(crate) use class::{Attribute, Class, Colour, is_measure};
pub(crate) use office::{Form, OfficeClass};

use crate::message::Result;
use crate::model::names::half_width;

#[derive(Clone, Debug)]
pub(crate) struct Catalogue {
    pub saf: SafNames,
    pub xml: XmlNames,
    /// The attributes of every class, which fill the common columns.
    pub common: Vec<Attribute>,
    classes: Vec<Class>,
    layers: BTreeMap<String, OtherLayer>,
    headings: BTreeMap<String, String>,
    by_key: FxHashMap<String, usize>,
    /// By every name of a class, folded. Only `other_names` can lead to more than one.
    by_name: FxHashMap<String, Vec<usize>>,
    text: String,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct SafNames {
    /// The group of the common attributes. A class's own are in a group named after the class.
    pub common_group: String,
    pub target_memo: String,
    pub attribute_set: SafSet,
    pub target_set: SafSet,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct SafSet {
    pub name: String,
    pub version: String,
    pub designed_by: String,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct XmlNames {
    pub namespace: String,
    #[serde(deserialize_with = "class::xml_tag")]
    pub geometry_tag: String,
    #[serde(deserialize_with = "class::xml_tag")]
    pub period_tag: String,
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
struct OtherLayer {
    japanese: String,
    colour: Colour,
}

impl Catalogue {
    pub fn built_in() -> &'static Self {
        static BUILT_IN: LazyLock<Catalogue> =
            LazyLock::new(|| Catalogue::parse(include_str!("catalogue.toml")).expect("the built-in table is tested"));
        &BUILT_IN
    }

    /// Reads a table. An error names its line; the caller adds the file.
    pub fn parse(text: &str) -> Result<Self> {
        parse::catalogue(text.trim_start_matches('\u{feff}'))
    }

    /// The table as it was written, with its comments.
    pub fn text(&self) -> &str {
        &self.text
    }

    pub fn classes(&self) -> &[Class] {
        &self.classes
    }

    /// The class with exactly this key.
    pub fn class(&self, key: &str) -> Option<&Class> {
        self.by_key.get(key).map(|index| &self.classes[*index])
    }

    /// The one class with this key or Japanese name, in any letter case or width.
    pub fn named(&self, name: &str) -> Option<&Class> {
        match self.by_name.get(&folded(name))?[..] {
            [index] => Some(&self.classes[index]),
            _ => None,
        }
    }

    /// The class of a SAF figure. The layer only chooses among classes that share the name, as 法面 does.
    pub fn of_figure(&self, name: &str, cad_layer: &str) -> Option<&Class> {
        let mut sharing = self.by_name.get(&folded(name))?.iter().map(|index| &self.classes[*index]);
        if sharing.len() == 1 { sharing.next() } else { sharing.find(|class| class.belongs_on(cad_layer)) }
    }

    pub fn by_xml_tag(&self, tag: &str) -> Option<&Class> {
        self.classes.iter().find(|class| class.xml_tag == tag)
    }

    /// The layer for a name that a user typed: the key of a class, or of a design or drawing layer.
    pub fn key_for(&self, name: &str) -> Option<&str> {
        let name = folded(name);
        let other = || self.layers.iter().find(|(key, layer)| **key == name || folded(&layer.japanese) == name);
        self.named(&name).map(|class| &*class.key).or_else(|| other().map(|(key, _)| key.as_str()))
    }

    /// The office's class with this key or Japanese name, unless a user's table has taken that name for a class of its own.
    pub fn office_class(&self, name: &str) -> Option<&'static OfficeClass> {
        let found = office::table().classes.iter().find(|class| class.is_called(name))?;
        (self.key_for(name).is_none() && self.class(&found.key).is_none()).then_some(found)
    }

    /// The office's class with exactly this key.
    pub fn office_layer(&self, key: &str) -> Option<&'static OfficeClass> {
        OfficeClass::by_key(key).filter(|_| self.class(key).is_none())
    }

    /// Every column of a layer that has a known meaning: the common ones, then those of its class.
    pub fn attributes_of<'a>(&'a self, key: &str) -> impl Iterator<Item = &'a Attribute> + use<'a> {
        let office = self.office_layer(key);
        let is_replaced =
            move |common: &&Attribute| office.is_some_and(|class| class.attribute(&common.column).is_some());
        let own = self.class(key).map(|class| &class.attributes).or(office.map(|class| &class.attributes));
        self.common.iter().filter(move |common| !is_replaced(common)).chain(own.into_iter().flatten())
    }

    /// The common attributes, then the class's own.
    pub fn attributes<'a>(&'a self, class: &'a Class) -> impl Iterator<Item = &'a Attribute> {
        self.common.iter().chain(&class.attributes)
    }

    /// The Japanese title of any layer that we know.
    pub fn title(&self, key: &str) -> Option<&str> {
        let other = || self.layers.get(key).map(|layer| &layer.japanese);
        let office = || self.office_layer(key).map(|class| &class.japanese);
        self.class(key).map(|class| &class.japanese).or_else(other).or_else(office).map(String::as_str)
    }

    /// The colour of any layer that we know.
    pub fn colour(&self, key: &str) -> Option<Colour> {
        let other = || self.layers.get(key).map(|layer| layer.colour);
        self.class(key).map(|class| class.colour).or_else(other).or_else(|| Some(self.office_layer(key)?.colour))
    }

    /// The Japanese heading of a column in any layer.
    pub fn heading(&self, key: &str, column: &str) -> Option<&str> {
        let attribute = self.attributes_of(key).find(|attribute| &*attribute.column == column);
        // In a source's own class, `length` or `text` may mean anything.
        let is_ours = self.title(key).is_some() || crate::model::names::OWN_COLUMNS.contains(&column);
        let general = || self.headings.get(column).filter(|_| is_ours);
        let heading = self.headings.get(&format!("{key}.{column}")).or(attribute.map(|found| &found.japanese));
        heading.or_else(general).or_else(|| office::table().headings.get(column)).map(String::as_str)
    }

    /// Whether either class lists the other under `not_beside`.
    pub fn is_suspect_pair(&self, one: &Class, other: &Class) -> bool {
        one.not_beside.contains(&other.key) || other.not_beside.contains(&one.key)
    }
}

fn folded(name: &str) -> String {
    half_width(name).to_lowercase()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Value;

    #[test]
    fn there_are_thirty_classes_and_ten_make_the_road_surface() {
        let classes = Catalogue::built_in().classes();
        assert_eq!((classes.len(), classes.iter().filter(|class| class.road_surface).count()), (30, 10));
    }

    #[test]
    fn messages_name_every_class_and_layer_as_the_catalogue_does() {
        let catalogue = Catalogue::built_in();
        let keys = catalogue.classes.iter().map(|class| &*class.key).chain(catalogue.layers.keys().map(String::as_str));
        let keys = keys.chain(OfficeClass::all().iter().map(|class| &*class.key));
        let titles: BTreeMap<&str, &str> = keys.map(|key| (key, catalogue.title(key).unwrap())).collect();
        let names = |file: &'static str| -> BTreeMap<&str, &str> {
            file.lines().filter_map(|line| line.strip_prefix("class-")?.split_once(" = ")).collect()
        };
        assert_eq!(names(include_str!("../../../messages/ja/class.ftl")), titles);
        assert_eq!(
            names(include_str!("../../../messages/en/class.ftl")),
            titles.keys().map(|key| (*key, *key)).collect()
        );
    }

    #[test]
    fn classes_are_found_by_each_of_their_names() {
        let catalogue = Catalogue::built_in();
        for name in ["centre_line", "Centre_Line", " 道路中心線", "道路代表線"] {
            assert_eq!(catalogue.key_for(name), Some("centre_line"));
        }
        assert_eq!(catalogue.key_for("中心線形"), Some("alignment"));
        assert_eq!(&*catalogue.by_xml_tag("rf.MilePost").unwrap().key, "mile_post");
    }

    #[test]
    fn a_layer_only_chooses_among_classes_of_one_name() {
        let key = |name, layer| Catalogue::built_in().of_figure(name, layer).map(|class| &*class.key);
        assert_eq!([key("法面", "C-STR-STR4"), key("法面", "c-str-str5")], [Some("slope_fill"), Some("slope_cut")]);
        assert_eq!([key("法面", "C-STR"), key("側溝", "C-STR-STR1")], [None; 2]);
        assert_eq!(key("歩道部", "C-STR-STR1"), Some("sidewalk"));
    }

    #[test]
    fn codes_become_labels_and_numbers_take_their_type() {
        let post = Catalogue::built_in().class("mile_post").unwrap();
        let attribute = |column: &str| post.attributes.iter().find(|attribute| &*attribute.column == column).unwrap();
        let value = |column, text| attribute(column).value(text);
        assert_eq!(
            [value("direction", "２"), value("direction", "下り線")],
            [Some("下り線".into()), Some("下り線".into())]
        );
        assert_eq!([value("route_number", "6"), value("distance_km", "12")], [Some(6.into()), Some(12.0.into())]);
        assert_eq!([value("direction", "7"), value("route_number", "6.5")], [None, None]);
        assert_eq!(value("direction", " "), Some(Value::Null));
        assert_eq!(attribute("post_type").code_of("0.1kp"), Some("2"));
    }

    #[test]
    fn headings_are_given_only_where_the_meaning_is_known() {
        let heading = |key, column| Catalogue::built_in().heading(key, column);
        assert_eq!(
            [heading("mile_post", "distance_km"), heading("筆", "installed_on")],
            [Some("距離程"), Some("設置日")]
        );
        assert_eq!([heading("drawing_text", "text"), heading("筆", "text")], [Some("文字列"), None]);
    }
}
