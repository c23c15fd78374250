//! What a feature keeps of its drawing beyond its columns, so that it is written back as it came.

use serde::{Deserialize, Serialize};

use super::curve::Curve;
use super::drawing::{CadLayer, Fill, Form, Pen, Rgb, Symbol};

use super::saf::Heading;
use super::style::is_drawing_class;
use crate::model::{Feature, Name, Uid};

/// The name of our extras, on features and on datasets.
pub(super) const FORMAT: &str = "sxf";
/// It shows on both a black and a white background.
pub(super) const DEFAULT_COLOUR: Rgb = [128, 128, 128];

/// Stored as JSON, without the fields that are empty.
#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Kept {
    /// The pieces of each path of the geometry, in its order. Empty for a path that is a polyline.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub curves: Vec<Vec<Curve>>,
    /// Where in the SAF each column was that the catalogue does not know, with its type and unit.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub headings: Vec<(Name, Heading)>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub layer: Option<Name>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub pen: Option<Pen>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub symbol: Option<Symbol>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fill: Option<Fill>,
    /// The pen of each ring of a hatch, where any is drawn.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub borders: Vec<Option<Pen>>,
}

pub(super) fn plain_marker(colour: Rgb) -> Symbol {
    Symbol { name: "circle".to_owned(), external: false, colour: Some(colour), angle: 0.0, scale: 1.0 }
}

impl Kept {
    /// Bytes that make no sense keep nothing.
    pub fn of(feature: &Feature) -> Self {
        feature.extras.get(FORMAT).and_then(|bytes| serde_json::from_slice(bytes).ok()).unwrap_or_default()
    }

    /// What is kept of a feature that is drawn with these elements.
    pub fn of_forms<'a>(
        (key, is_in_catalogue): (&str, bool),
        layer: Option<&CadLayer>,
        forms: impl Iterator<Item = &'a Form> + Clone,
        headings: Vec<(Name, Heading)>,
    ) -> Self {
        let mut kept = Self { headings, ..Self::default() };
        match forms.clone().next() {
            Some(first) if is_drawing_class(key) => kept.keep_patterns(first),
            Some(first) if !is_in_catalogue => kept.keep_look(key, layer, first),
            _ => {}
        }
        kept.keep_curves(forms);
        kept
    }

    /// `None` where there is nothing to keep.
    pub fn json(&self) -> Option<String> {
        (*self != Self::default()).then(|| serde_json::to_string(self).unwrap_or_default())
    }

    /// Tells it from others in a few characters.
    pub fn digest(&self) -> String {
        Uid::derived(&[self.json().unwrap_or_default().as_bytes()]).to_string()
    }

    fn keep_curves<'a>(&mut self, forms: impl Iterator<Item = &'a Form>) {
        let unless_straight =
            |curves: &[Curve]| if curves.iter().all(Curve::is_polyline) { Vec::new() } else { curves.to_vec() };
        for form in forms {
            match form {
                Form::Curve(_, curve) => self.curves.push(unless_straight(std::slice::from_ref(curve))),
                Form::Hatch(_, rings) => self.curves.extend(rings.iter().map(|ring| unless_straight(&ring.curves))),
                Form::Symbol(..) | Form::Text(_) => self.curves.push(Vec::new()),
            }
        }
        if self.curves.iter().all(Vec::is_empty) {
            self.curves = Vec::new();
        }
    }

    /// For the `drawing_*` layers: the part of the style that fits no column.
    fn keep_patterns(&mut self, form: &Form) {
        match form {
            Form::Curve(pen, _) if !pen.line_type.dashes.is_empty() => self.pen = Some(pen.clone()),
            Form::Hatch(fill, rings) => {
                self.fill = matches!(fill, Fill::Lines(_) | Fill::Tiles(_)).then(|| fill.clone());
                if rings.iter().any(|ring| ring.pen.is_some()) {
                    self.borders = rings.iter().map(|ring| ring.pen.clone()).collect();
                }
            }
            _ => {}
        }
    }

    /// For a source's own class: all of the style, where it is not what the writer would choose.
    fn keep_look(&mut self, class: &str, layer: Option<&CadLayer>, form: &Form) {
        self.keep_patterns(form);
        self.layer = layer.map(|layer| layer.name.clone()).filter(|name| &**name != class);
        match form {
            Form::Curve(pen, _) if *pen != Pen::thin(DEFAULT_COLOUR) => self.pen = Some(pen.clone()),
            Form::Symbol(_, symbol) if *symbol != plain_marker(DEFAULT_COLOUR) => self.symbol = Some(symbol.clone()),
            Form::Hatch(fill, _) if *fill != Fill::None => self.fill = Some(fill.clone()),
            _ => {}
        }
    }
}
