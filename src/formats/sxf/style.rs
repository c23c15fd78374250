//! The style of an element as the columns of the `drawing_*` layers, and back.

use std::sync::{Arc, LazyLock};

use super::codes::MARKERS;
use super::drawing::{CadLayer, Fill, Form, HatchLines, LineType, Pen, Rgb, Symbol, Text};
use super::plane::{Xy, metres, millimetres};
use crate::model::names::{DRAWING_AREA, DRAWING_LINE, DRAWING_POINT, DRAWING_TEXT};
use crate::model::{Feature, Name, Value};
use crate::road::catalogue::Colour;

pub(super) const CAD_LAYER: &str = "cad_layer";
/// The figure name of an element that belongs to no class.
pub(super) const FIGURE_NAME: &str = "figure_name";
pub(super) const HIDDEN: &str = "hidden";
pub(super) const DEFAULT_FONT: &str = "ＭＳ ゴシック";
const DEFAULT_TEXT_HEIGHT_MM: f64 = 1000.0;

/// A class and its columns.
type Table = (Name, Vec<Name>);

fn table(class: &str, own: &[&str]) -> Table {
    (class.into(), [CAD_LAYER, HIDDEN, "colour"].iter().chain(own).map(|column| Name::from(*column)).collect())
}

fn table_of(form: &Form) -> &'static Table {
    static TABLES: LazyLock<[Table; 4]> = LazyLock::new(|| {
        let text = ["text", "font", "text_height_m", "text_width_m", "text_spacing_m"];
        [
            table(DRAWING_LINE, &["line_type", "line_width_mm"]),
            table(DRAWING_POINT, &["marker", "symbol", "symbol_angle", "symbol_scale"]),
            table(DRAWING_TEXT, &[&text[..], &["text_angle", "text_slant", "text_anchor", "text_vertical"]].concat()),
            table(DRAWING_AREA, &["fill", "fill_pattern"]),
        ]
    });
    &TABLES[match form {
        Form::Curve(..) => 0,
        Form::Symbol(..) => 1,
        Form::Text(_) => 2,
        Form::Hatch(..) => 3,
    }]
}

/// The layer for an element that belongs to no other class.
pub(super) fn class_of(form: &Form) -> &'static Name {
    &table_of(form).0
}

pub(super) fn is_drawing_class(class: &str) -> bool {
    [DRAWING_POINT, DRAWING_LINE, DRAWING_AREA, DRAWING_TEXT].contains(&class)
}

/// Every style column of the element's class, `Null` where it does not apply.
pub(super) fn columns(layer: Option<&CadLayer>, form: &Form) -> Vec<(Name, Value)> {
    let (colour, own): (_, Vec<Value>) = match form {
        Form::Curve(pen, _) => (Some(pen.colour), vec![Value::trimmed(&pen.line_type.name), pen.width.into()]),
        Form::Symbol(_, Symbol { name, external, colour, angle, scale }) => {
            let named = |wanted: bool| Value::from(wanted.then_some(name.as_str()));
            (*colour, vec![named(!external), named(*external), (*angle).into(), (*scale).into()])
        }
        Form::Text(text) => {
            let lengths = [text.height, text.width, text.spacing].map(|length| metres(length).into());
            let manner = [text.angle.into(), text.slant.into(), i64::from(text.anchor).into(), text.vertical.into()];
            let words = [text.string.as_str().into(), Value::trimmed(&text.font)];
            (Some(text.colour), words.into_iter().chain(lengths).chain(manner).collect())
        }
        Form::Hatch(fill, outlines) => {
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
    table_of(form).1.iter().cloned().zip(common.into_iter().chain(own)).collect()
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
pub(super) struct Styled<'a>(pub &'a Feature);

impl Styled<'_> {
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

    /// `kept` gives what the columns do not: the dashes of a user's own line type.
    pub fn pen(self, kept: Pen) -> Pen {
        let renamed = self.0.text("line_type").filter(|name| *name != kept.line_type.name).map(LineType::named);
        Pen {
            colour: self.colour().unwrap_or(kept.colour),
            line_type: renamed.unwrap_or(kept.line_type),
            width: self.positive("line_width_mm").unwrap_or(kept.width),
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

    /// The kept pattern while the columns still name its kind, and a plain one otherwise.
    pub fn fill(self, kept: Option<&Fill>, pen: &Pen) -> Fill {
        let (kind, pattern) = (self.0.text("fill").unwrap_or("solid"), self.0.text("fill_pattern"));
        let colour = self.colour().unwrap_or(pen.colour);
        let recoloured = |lines: &HatchLines| HatchLines { pen: Pen { colour, ..lines.pen.clone() }, ..lines.clone() };
        match (kind, pattern, kept) {
            ("none", ..) => Fill::None,
            ("hatch", Some(name), _) => Fill::named(name),
            ("hatch", _, Some(kept @ Fill::Lines(_))) if fill_colour(kept) == Some(colour) => kept.clone(),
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
