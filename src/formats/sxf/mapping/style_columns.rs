//! Elements that belong to no class are imported into the four `drawing_*` layers, with their style in columns that a
//! user can edit. This module makes those columns from a primitive. It also makes a primitive's style from them again,
//! with defaults for what is empty or unusable.

use std::sync::{Arc, LazyLock};

use crate::formats::sxf::drawing::plane::{Xy, metres, millimetres};
use crate::formats::sxf::drawing::predefined::MARKERS;
use crate::formats::sxf::drawing::{CadLayer, Fill, HatchLines, LineType, Pen, Primitive, Rgb, Symbol, Text};
use crate::model::names::{DRAWING_AREA, DRAWING_LINE, DRAWING_POINT, DRAWING_TEXT};
use crate::model::{Feature, Name, Value};
use crate::road::catalogue::Colour;

pub(crate) const CAD_LAYER: &str = "cad_layer";
/// The column for the figure name of an element that belongs to no class.
pub(crate) const FIGURE_NAME: &str = "figure_name";
pub(crate) const HIDDEN: &str = "hidden";
pub(crate) const DEFAULT_FONT: &str = "ＭＳ ゴシック";
const DEFAULT_TEXT_HEIGHT_MM: f64 = 1000.0;

/// One of the `drawing_*` classes, and its style columns.
type DrawingClass = (Name, Vec<Name>);

fn drawing_class(class: &str, own: &[&str]) -> DrawingClass {
    (class.into(), [CAD_LAYER, HIDDEN, "colour"].iter().chain(own).map(|column| Name::from(*column)).collect())
}

fn drawing_class_of(primitive: &Primitive) -> &'static DrawingClass {
    static CLASSES: LazyLock<[DrawingClass; 4]> = LazyLock::new(|| {
        let text = ["text", "font", "text_height_m", "text_width_m", "text_spacing_m"];
        [
            drawing_class(DRAWING_LINE, &["line_type", "line_width_mm"]),
            drawing_class(DRAWING_POINT, &["marker", "symbol", "symbol_angle", "symbol_scale"]),
            drawing_class(
                DRAWING_TEXT,
                &[&text[..], &["text_angle", "text_slant", "text_anchor", "text_vertical"]].concat(),
            ),
            drawing_class(DRAWING_AREA, &["fill", "fill_pattern"]),
        ]
    });
    &CLASSES[match primitive {
        Primitive::Curve(..) => 0,
        Primitive::Symbol(..) => 1,
        Primitive::Text(_) => 2,
        Primitive::Hatch(..) => 3,
    }]
}

/// The layer for an element that belongs to no other class.
pub(crate) fn class_of(primitive: &Primitive) -> &'static Name {
    &drawing_class_of(primitive).0
}

pub(crate) fn is_drawing_class(class: &str) -> bool {
    [DRAWING_POINT, DRAWING_LINE, DRAWING_AREA, DRAWING_TEXT].contains(&class)
}

/// Every style column of the element's class, `Null` where it does not apply.
pub(crate) fn columns(layer: Option<&CadLayer>, primitive: &Primitive) -> Vec<(Name, Value)> {
    let (colour, own): (_, Vec<Value>) = match primitive {
        Primitive::Curve(pen, _) => (Some(pen.colour), vec![Value::trimmed(&pen.line_type.name), pen.width.into()]),
        Primitive::Symbol(_, Symbol { name, external, colour, angle, scale }) => {
            let named = |wanted: bool| Value::from(wanted.then_some(name.as_str()));
            (*colour, vec![named(!external), named(*external), (*angle).into(), (*scale).into()])
        }
        Primitive::Text(text) => {
            let lengths = [text.height, text.width, text.spacing].map(|length| metres(length).into());
            let manner = [text.angle.into(), text.slant.into(), i64::from(text.anchor).into(), text.vertical.into()];
            let words = [text.string.as_str().into(), Value::trimmed(&text.font)];
            (Some(text.colour), words.into_iter().chain(lengths).chain(manner).collect())
        }
        Primitive::Hatch(fill, outlines) => {
            let (kind, pattern) = fill_words(fill);
            let outline = || Some(outlines.first()?.pen.as_ref()?.colour);
            (fill_colour(fill).or_else(outline), vec![kind.into(), pattern.into()])
        }
    };
    let common = [
        layer.map_or(Value::Null, |layer| Value::trimmed(&layer.name)),
        layer.filter(|layer| !layer.visible).map(|_| true).into(),
        colour.map(|colour| Colour(colour).to_string()).into(),
    ];
    drawing_class_of(primitive).1.iter().cloned().zip(common.into_iter().chain(own)).collect()
}

fn fill_words(fill: &Fill) -> (&'static str, Option<&str>) {
    match fill {
        Fill::None => ("none", None),
        Fill::Solid(_) => ("solid", None),
        Fill::Lines(_) => ("hatch", None),
        Fill::Named(name) => ("hatch", Some(name)),
        Fill::Tiles(tiles) => ("tile", Some(&tiles.symbol)),
    }
}

fn fill_colour(fill: &Fill) -> Option<Rgb> {
    match fill {
        Fill::None | Fill::Named(_) => None,
        Fill::Solid(colour) => Some(*colour),
        Fill::Lines(lines) => lines.first().map(|lines| lines.pen.colour),
        Fill::Tiles(tiles) => Some(tiles.colour),
    }
}

/// The style columns of a feature, which a user may have edited or left empty.
#[derive(Clone, Copy)]
pub(crate) struct StyleColumns<'a>(pub &'a Feature);

impl StyleColumns<'_> {
    fn number(self, column: &str) -> Option<f64> {
        self.0.get(column).as_number().filter(|number| number.abs() < 1e9)
    }

    fn positive(self, column: &str) -> Option<f64> {
        self.number(column).filter(|number| *number >= 1e-6)
    }

    pub fn flag(self, column: &str) -> bool {
        *self.0.get(column) == Value::Boolean(true) || self.number(column).is_some_and(|number| number != 0.0)
    }

    fn colour(self) -> Option<Rgb> {
        Colour::try_from(self.0.text("colour")?.trim().to_owned()).ok().map(|colour| colour.0)
    }

    /// Makes the pen from the columns. `stored` gives what they do not, such as the dashes of a user's own line type.
    pub fn pen(self, stored: Pen) -> Pen {
        let renamed = self.0.text("line_type").filter(|name| *name != stored.line_type.name).map(LineType::named);
        Pen {
            colour: self.colour().unwrap_or(stored.colour),
            line_type: renamed.unwrap_or(stored.line_type),
            width: self.positive("line_width_mm").unwrap_or(stored.width),
        }
    }

    pub fn symbol(self, default: Symbol) -> Symbol {
        let external = self.0.text("symbol").filter(|name| !name.trim().is_empty());
        let marker = self.0.text("marker").filter(|name| MARKERS.contains(name));
        Symbol {
            name: external.or(marker).map_or(default.name, str::to_owned),
            external: external.is_some(),
            colour: self.colour().or(default.colour.filter(|_| external.is_none())),
            angle: self.number("symbol_angle").unwrap_or_default(),
            scale: self.positive("symbol_scale").unwrap_or(default.scale),
        }
    }

    pub fn text(self, at: Xy, colour: Rgb) -> Text {
        let string = self.0.get("text").to_string();
        let height = self.positive("text_height_m").map_or(DEFAULT_TEXT_HEIGHT_MM, millimetres);
        let half_widths = unicode_width::UnicodeWidthStr::width_cjk(string.as_str()).max(1);
        Text {
            font: self.0.text("font").unwrap_or(DEFAULT_FONT).into(),
            colour: self.colour().unwrap_or(colour),
            at,
            height,
            width: self.positive("text_width_m").map_or(height * half_widths as f64 / 2.0, millimetres),
            spacing: self.positive("text_spacing_m").map_or(0.0, millimetres),
            angle: self.number("text_angle").unwrap_or_default(),
            slant: self.number("text_slant").unwrap_or_default().clamp(-85.0, 85.0),
            anchor: self.number("text_anchor").unwrap_or_default().clamp(1.0, 9.0) as u8,
            vertical: self.flag("text_vertical"),
            string,
        }
    }

    /// Returns the stored pattern while the columns still name its kind, and a plain one otherwise.
    pub fn fill(self, stored: Option<&Fill>, pen: &Pen) -> Fill {
        let (kind, pattern) = (self.0.text("fill").unwrap_or("solid"), self.0.text("fill_pattern"));
        let colour = self.colour().unwrap_or(pen.colour);
        let recoloured = |lines: &HatchLines| HatchLines { pen: Pen { colour, ..lines.pen.clone() }, ..lines.clone() };
        match (kind, pattern, stored) {
            ("none", ..) => Fill::None,
            ("hatch", Some(name), _) => Fill::named(name),
            ("hatch", _, Some(stored @ Fill::Lines(_))) if fill_colour(stored) == Some(colour) => stored.clone(),
            ("hatch", _, Some(Fill::Lines(lines))) => Fill::Lines(lines.iter().map(recoloured).collect()),
            ("hatch", ..) => {
                let pen = Pen { colour, line_type: Arc::clone(&pen.line_type), width: pen.width };
                Fill::Lines(vec![HatchLines { pen, through: Xy::default(), spacing: 1000.0, angle: 45.0 }])
            }
            ("tile", _, Some(Fill::Tiles(tiles))) => {
                let mut tiles = tiles.clone();
                tiles.colour = colour;
                tiles.symbol = pattern.map_or(tiles.symbol, str::to_owned);
                Fill::Tiles(tiles)
            }
            _ => Fill::Solid(colour),
        }
    }
}
