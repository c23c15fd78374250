//! Chooses an XML tag for every class and column of an export.
//!
//! The catalogue's tag is used where it has one. Any other name is made safe for XML and unique, and the file declares
//! which name each tag stands for.

use rustc_hash::FxHashSet;

use crate::model::names::{INSTALLED_ON, REMOVED_ON};
use crate::model::{Column, Layer};
use crate::road::catalogue::Catalogue;

pub(super) struct ClassTags<'a> {
    pub layer: &'a Layer,
    pub tag: String,
    pub columns: Vec<(&'a Column, String)>,
}

pub(super) fn choose<'a>(layers: &'a [Layer], catalogue: &Catalogue) -> Vec<ClassTags<'a>> {
    let mut class_tags = catalogue.classes().iter().map(|class| class.xml_tag.clone()).collect();
    let of_layer = |layer: &'a Layer| {
        let class = catalogue.class(&layer.class);
        let tag = class.map_or_else(|| unique("rl", &layer.class, &mut class_tags), |class| class.xml_tag.clone());
        let known = || catalogue.common.iter().chain(class.iter().flat_map(|class| &class.attributes));
        // A reader tells properties by the last part of their tags.
        let reserved =
            known().map(|attribute| &attribute.xml_tag).chain([&catalogue.xml.geometry_tag, &catalogue.xml.period_tag]);
        let last_part = |tag: &str| tag.rsplit('.').next().unwrap_or_default().to_owned();
        let reserved = reserved.map(|tag| last_part(tag)).chain(["uuid", INSTALLED_ON, REMOVED_ON].map(str::to_owned));
        let mut taken = reserved.map(|part| format!("{tag}.{part}")).collect();
        let of_column = |column: &'a Column| match known().find(|attribute| attribute.column == column.name) {
            Some(attribute) => (column, attribute.xml_tag.clone()),
            None => (column, unique(&tag, &column.name, &mut taken)),
        };
        ClassTags { layer, columns: layer.columns.iter().map(of_column).collect(), tag }
    };
    layers.iter().map(of_layer).collect()
}

/// Keeps the letters that every XML parser takes in a name.
fn unique(prefix: &str, name: &str, taken: &mut FxHashSet<String>) -> String {
    let is_safe = |c: char| c.is_ascii_alphanumeric() || matches!(c, 'ぁ'..='ん' | 'ァ'..='ヺ' | 'ー' | '一'..='龥');
    let plain: String = name.chars().map(|c| if is_safe(c) { c } else { '_' }).collect();
    let numbered = (2..).map(|number| format!("{prefix}.{plain}_{number}"));
    let mut candidates = std::iter::once(format!("{prefix}.{plain}")).chain(numbered);
    candidates.find(|tag| taken.insert(tag.clone())).unwrap_or_default()
}
