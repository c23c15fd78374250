//! Makes the SAF's description of a feature that has been drawn: its figure name and its attributes. It works out what
//! a reader would get from the drawing alone, and embeds the difference, so that reading the files gives the same
//! feature again.

use super::primitives::FeatureToDraw;
use crate::formats::sxf::drawing::{CadLayer, Primitive};
use crate::formats::sxf::mapping::attribute_columns::AttributeSchema;
use crate::formats::sxf::mapping::embedded_attributes::{EmbeddedAttributes, PLAIN_FIGURE, is_plain, json};
use crate::formats::sxf::mapping::source_extras::{FORMAT, SourceExtras};
use crate::formats::sxf::mapping::style_columns::{self, FIGURE_NAME};
use crate::formats::sxf::saf::Description;
use crate::model::{Column, ColumnType, Feature, Layer, Name, Value};
use crate::road::catalogue::Catalogue;

/// A feature as it has been drawn.
pub(super) struct DrawnFeature<'a> {
    pub to_draw: &'a FeatureToDraw<'a>,
    /// The primitives that draw it. There is at least one.
    pub primitives: &'a [Primitive],
    pub cad_layer: &'a CadLayer,
    /// The height of a point.
    pub height: Option<f64>,
}

impl DrawnFeature<'_> {
    pub fn describe(&self, catalogue: &Catalogue, layer: &Layer) -> Description {
        let FeatureToDraw { feature, key, class, extras, .. } = *self.to_draw;
        let mut embedded = EmbeddedAttributes {
            uid: feature.uid,
            key: feature.key.clone(),
            height: self.height,
            ..EmbeddedAttributes::default()
        };
        let (name, tells_class) = self.name(catalogue);
        embedded.class = (!tells_class).then(|| key.into());

        let (drawn, mut values) = (self.drawn_columns(name), feature.attributes.clone());
        for (column, value) in &drawn {
            if feature.get(column) == value {
                values.retain(|(name, _)| name != column);
            } else {
                embedded.stand_ins.push((column.clone(), json(value)));
            }
        }
        let schema = AttributeSchema { catalogue, class };
        let mut attributes = schema.write(&mut values, &extras.headings, &drawn);
        let typed = |(name, value): (Name, Value)| {
            let kind = layer.column(&name).map_or(ColumnType::Text, |column| column.kind);
            (Column { name, kind }, value)
        };
        embedded.columns = values.into_iter().filter(|(_, value)| !value.is_null()).map(typed).collect();
        if let Some(stored) = stored_extra(feature) {
            let headings = schema.read(&attributes, &drawn).headings;
            let read_back = SourceExtras::of_primitives(
                key,
                class.is_some(),
                Some(self.cad_layer),
                self.primitives.iter(),
                headings,
            );
            embedded.extra =
                (read_back.json().as_deref() != Some(stored)).then(|| (read_back.digest(), stored.to_owned()));
        }
        attributes.extend(embedded.attributes());
        Description { name: name.to_owned(), attributes, ..Description::default() }
    }

    /// The figure's name, and whether a reader can tell the class by it.
    fn name<'a>(&'a self, catalogue: &Catalogue) -> (&'a str, bool) {
        let FeatureToDraw { feature, key, class, .. } = *self.to_draw;
        if style_columns::is_drawing_class(key) {
            let name = feature.text(FIGURE_NAME).filter(|name| is_plain(name)).unwrap_or(PLAIN_FIGURE);
            let is_one = self.primitives.len() == 1 || feature.uid.is_some();
            (name, name == PLAIN_FIGURE && is_one && **style_columns::class_of(&self.primitives[0]) == *key)
        } else {
            let name = class.map_or(key, |class| &class.japanese);
            let read = catalogue.of_figure(name, &self.cad_layer.name).map_or(name, |class| &class.key);
            (name, name != PLAIN_FIGURE && read == key)
        }
    }

    /// The columns that a reader takes from the drawing itself.
    fn drawn_columns(&self, name: &str) -> Vec<(Name, Value)> {
        if !style_columns::is_drawing_class(self.to_draw.key) {
            return Vec::new();
        }
        let mut columns = style_columns::columns(Some(self.cad_layer), &self.primitives[0]);
        columns.extend((name != PLAIN_FIGURE).then(|| (FIGURE_NAME.into(), name.into())));
        columns
    }
}

fn stored_extra(feature: &Feature) -> Option<&str> {
    std::str::from_utf8(feature.extras.get(FORMAT)?).ok()
}
