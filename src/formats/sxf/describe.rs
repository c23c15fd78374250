//! The name and attributes of a feature's figure, such that reading them gives the same feature again.

use super::attributes::Schema;
use super::carried::{Carried, PLAIN_FIGURE, is_plain, json};
use super::drawing::{CadLayer, Form};
use super::forms::Sketch;
use super::kept::{FORMAT, Kept};
use super::saf::Description;
use super::style::{self, FIGURE_NAME};
use crate::model::{Column, ColumnType, Feature, Layer, Name, Value};
use crate::road::catalogue::Catalogue;

/// A feature as it has been drawn.
pub(super) struct Figured<'a> {
    pub sketch: &'a Sketch<'a>,
    /// Never empty.
    pub forms: &'a [Form],
    pub cad_layer: &'a CadLayer,
    /// Of a point.
    pub height: Option<f64>,
}

impl Figured<'_> {
    pub fn describe(&self, catalogue: &Catalogue, layer: &Layer) -> Description {
        let Sketch { feature, key, class, kept, .. } = *self.sketch;
        let mut carried =
            Carried { uid: feature.uid, key: feature.key.clone(), height: self.height, ..Carried::default() };
        let (name, tells_class) = self.name(catalogue);
        carried.class = (!tells_class).then(|| key.into());

        let (drawn, mut values) = (self.drawn_columns(name), feature.attributes.clone());
        for (column, value) in &drawn {
            if feature.get(column) == value {
                values.retain(|(name, _)| name != column);
            } else {
                carried.stand_ins.push((column.clone(), json(value)));
            }
        }
        let schema = Schema { catalogue, class };
        let mut attributes = schema.write(&mut values, &kept.headings, &drawn);
        let typed = |(name, value): (Name, Value)| {
            let kind = layer.column(&name).map_or(ColumnType::Text, |column| column.kind);
            (Column { name, kind }, value)
        };
        carried.columns = values.into_iter().filter(|(_, value)| !value.is_null()).map(typed).collect();
        if let Some(stored) = stored_extra(feature) {
            let headings = schema.read(&attributes, &drawn).headings;
            let read_back = Kept::of_forms((key, class.is_some()), Some(self.cad_layer), self.forms.iter(), headings);
            carried.extra =
                (read_back.json().as_deref() != Some(stored)).then(|| (read_back.digest(), stored.to_owned()));
        }
        attributes.extend(carried.attributes());
        Description { name: name.to_owned(), attributes, ..Description::default() }
    }

    /// The figure's name, and whether a reader can tell the class by it.
    fn name<'a>(&'a self, catalogue: &Catalogue) -> (&'a str, bool) {
        let Sketch { feature, key, class, .. } = *self.sketch;
        if style::is_drawing_class(key) {
            let name = feature.text(FIGURE_NAME).filter(|name| is_plain(name)).unwrap_or(PLAIN_FIGURE);
            let is_one = self.forms.len() == 1 || feature.uid.is_some();
            (name, name == PLAIN_FIGURE && is_one && **style::class_of(&self.forms[0]) == *key)
        } else {
            let name = class.map_or(key, |class| &class.japanese);
            let read = catalogue.of_figure(name, &self.cad_layer.name).map_or(name, |class| &class.key);
            (name, name != PLAIN_FIGURE && read == key)
        }
    }

    /// The columns that a reader takes from the drawing itself.
    fn drawn_columns(&self, name: &str) -> Vec<(Name, Value)> {
        if !style::is_drawing_class(self.sketch.key) {
            return Vec::new();
        }
        let mut columns = style::columns(Some(self.cad_layer), &self.forms[0]);
        columns.extend((name != PLAIN_FIGURE).then(|| (FIGURE_NAME.into(), name.into())));
        columns
    }
}

fn stored_extra(feature: &Feature) -> Option<&str> {
    std::str::from_utf8(feature.extras.get(FORMAT)?).ok()
}
