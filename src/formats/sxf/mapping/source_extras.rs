//! A drawing says more about an element than a feature's geometry and columns can hold: exact curves, dash and hatch
//! patterns, and the place of each attribute in the SAF. An import stores these as JSON in the feature's extras. An
//! export uses them to write the element back as it came.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::style_columns::is_drawing_class;
use crate::formats::sxf::drawing::curve::Curve;
use crate::formats::sxf::drawing::{CadLayer, Fill, Pen, Primitive, Rgb, Symbol};
use crate::formats::sxf::saf::Heading;
use crate::message::{Error, Message, Result};
use crate::model::{Feature, Name, Uid};

/// The name of our extras, on features and on datasets.
pub(crate) const FORMAT: &str = "sxf";
/// The colour of a feature that has none of its own. It shows on both a black and a white background.
pub(crate) const DEFAULT_COLOUR: Rgb = [128, 128, 128];

/// The extras of one feature. They are stored as JSON under these names, without the fields that are empty.
#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct SourceExtras {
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

/// Decodes the stored extras of a feature or a dataset. `damage` says whose they are, should that fail.
pub(crate) fn decode<T: DeserializeOwned>(bytes: &[u8], damage: impl FnOnce() -> Message) -> Result<T> {
    serde_json::from_slice(bytes)
        .map_err(|error| Error::input(damage()).next(message!("sxf-damaged-extras-next")).caused_by(error))
}

/// Returns the marker that is drawn for a point that has no symbol of its own.
pub(crate) fn plain_marker(colour: Rgb) -> Symbol {
    Symbol { name: "circle".to_owned(), external: false, colour: Some(colour), angle: 0.0, scale: 1.0 }
}

impl SourceExtras {
    /// Decodes a feature's extras. They are empty if it came from no drawing, and an error if they are damaged.
    pub fn of(feature: &Feature) -> Result<Self> {
        let Some(bytes) = feature.extras.get(FORMAT) else { return Ok(Self::default()) };
        decode(bytes, || message!("sxf-damaged-extras", feature = feature.subject()))
    }

    /// Collects the extras of a feature of the class `key` that is drawn with these primitives.
    pub fn of_primitives<'a>(
        key: &str,
        is_in_catalogue: bool,
        layer: Option<&CadLayer>,
        primitives: impl Iterator<Item = &'a Primitive> + Clone,
        headings: Vec<(Name, Heading)>,
    ) -> Self {
        let mut extras = Self { headings, ..Self::default() };
        match primitives.clone().next() {
            Some(first) if is_drawing_class(key) => extras.keep_patterns(first),
            Some(first) if !is_in_catalogue => extras.keep_style(key, layer, first),
            _ => {}
        }
        extras.keep_curves(primitives);
        extras
    }

    /// Encodes the extras for storing. Returns `None` if they are empty.
    pub fn json(&self) -> Option<String> {
        (*self != Self::default()).then(|| serde_json::to_string(self).unwrap_or_default())
    }

    /// Returns a short hash, by which an import tells whether an element was edited in CAD.
    pub fn digest(&self) -> String {
        Uid::derived(&[self.json().unwrap_or_default().as_bytes()]).to_string()
    }

    fn keep_curves<'a>(&mut self, primitives: impl Iterator<Item = &'a Primitive>) {
        let unless_straight =
            |curves: &[Curve]| if curves.iter().all(Curve::is_polyline) { Vec::new() } else { curves.to_vec() };
        for primitive in primitives {
            match primitive {
                Primitive::Curve(_, curve) => self.curves.push(unless_straight(std::slice::from_ref(curve))),
                Primitive::Hatch(_, rings) => {
                    self.curves.extend(rings.iter().map(|ring| unless_straight(&ring.curves)))
                }
                Primitive::Symbol(..) | Primitive::Text(_) => self.curves.push(Vec::new()),
            }
        }
        if self.curves.iter().all(Vec::is_empty) {
            self.curves = Vec::new();
        }
    }

    /// Stores the part of the style that fits no column of the `drawing_*` layers.
    fn keep_patterns(&mut self, primitive: &Primitive) {
        match primitive {
            Primitive::Curve(pen, _) if !pen.line_type.dashes.is_empty() => self.pen = Some(pen.clone()),
            Primitive::Hatch(fill, rings) => {
                self.fill = matches!(fill, Fill::Lines(_) | Fill::Tiles(_)).then(|| fill.clone());
                if rings.iter().any(|ring| ring.pen.is_some()) {
                    self.borders = rings.iter().map(|ring| ring.pen.clone()).collect();
                }
            }
            _ => {}
        }
    }

    /// Stores all of the style of a class that the catalogue lacks, where it is not what the writer would choose.
    fn keep_style(&mut self, class: &str, layer: Option<&CadLayer>, primitive: &Primitive) {
        self.keep_patterns(primitive);
        self.layer = layer.map(|layer| layer.name.clone()).filter(|name| &**name != class);
        match primitive {
            Primitive::Curve(pen, _) if *pen != Pen::thin(DEFAULT_COLOUR) => self.pen = Some(pen.clone()),
            Primitive::Symbol(_, symbol) if *symbol != plain_marker(DEFAULT_COLOUR) => {
                self.symbol = Some(symbol.clone())
            }
            Primitive::Hatch(fill, _) if *fill != Fill::None => self.fill = Some(fill.clone()),
            _ => {}
        }
    }
}
