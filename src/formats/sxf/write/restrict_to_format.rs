//! Restricts a drawing to what SXF can hold: the characters of CP932, 256 bytes of text, and a limited number of
//! layers, colours, line types, widths and fonts. Whatever does not fit is replaced by the nearest thing that does,
//! with a warning. The style tables of the file are filled on the way.

use std::sync::Arc;

use encoding_rs::SHIFT_JIS;
use rustc_hash::FxHashMap;

use crate::formats::sxf::drawing::plane::round_mm;
use crate::formats::sxf::drawing::predefined::{
    COLOURS, LINE_TYPES, OWN_COLOURS, OWN_LINE_TYPES, OWN_WIDTHS, WIDTHS_MM, colour_index,
};
use crate::formats::sxf::drawing::style_tables::StyleTables;
use crate::formats::sxf::drawing::{CadLayer, Fill, LineType, Pen, Primitive, Rgb};
use crate::formats::sxf::mapping::style_columns::DEFAULT_FONT;
use crate::message::Warnings;
use crate::model::Name;

const TEXT_BYTES: usize = 256;
const LAYER_LIMIT: usize = 256;
const FONT_LIMIT: usize = 1024;
/// The last layer, which takes all that there is no room for.
const OVERFLOW_LAYER: &str = "その他";

/// Alters texts and styles that SXF cannot hold, and enters the rest in the tables.
#[derive(Default)]
pub(super) struct Restrictor {
    pub tables: StyleTables,
    pub warnings: Warnings,
    layer_named: FxHashMap<String, usize>,
}

/// The bytes that a character takes in CP932, if it comes back from there as itself.
fn cp932_length(character: char) -> Option<usize> {
    if character.is_ascii() {
        return Some(1);
    }
    let mut buffer = [0; 4];
    let text = &*character.encode_utf8(&mut buffer);
    let (bytes, _, _) = SHIFT_JIS.encode(text);
    (SHIFT_JIS.decode_without_bom_handling(&bytes).0 == text).then_some(bytes.len())
}

/// The nearest text that SXF can hold, and whether it had to be cut. It is never empty.
pub(super) fn restricted_text(text: &str) -> (String, bool) {
    let (mut fitted, mut bytes) = (String::new(), 0);
    let mut characters = text.chars().peekable();
    while let Some(character) = characters.next() {
        let character = match character {
            _ if character.is_control() => ' ',
            // Readers disagree on these backslashes, and one before a quote ends a string in SFC. Japanese
            // fonts show a backslash as a yen sign anyway.
            '\\' if matches!(characters.peek(), None | Some('\\' | '\'')) || bytes + 3 > TEXT_BYTES => '￥',
            // It would end the comment that holds a record of SFC.
            '/' if fitted.ends_with('*') => '／',
            '¥' => '￥',
            '〜' => '～',
            '−' => '－',
            _ if cp932_length(character).is_none() => '〓',
            _ => character,
        };
        bytes += cp932_length(character).unwrap_or(2);
        if bytes > TEXT_BYTES {
            return (fitted, true);
        }
        fitted.push(character);
    }
    (if fitted.is_empty() { " ".to_owned() } else { fitted }, false)
}

/// Adds an entry unless it is there. Returns false if it is the drawing's own and `room` of those are there already.
fn admit<T: PartialEq + Clone>(table: &mut Vec<T>, entry: &T, is_own: impl Fn(&T) -> bool, room: usize) -> bool {
    let fits = table.contains(entry) || !is_own(entry) || table.iter().filter(|known| is_own(known)).count() < room;
    if fits && !table.contains(entry) {
        table.push(entry.clone());
    }
    fits
}

impl Restrictor {
    pub fn text(&mut self, text: &mut String) {
        let (fitted, was_cut) = restricted_text(text);
        let start =
            || message!("sxf-quoted-text", text = text.chars().take(20).collect::<String>().escape_debug().to_string());
        if was_cut {
            self.warnings.case(message!("sxf-texts-cut", limit = TEXT_BYTES), start);
        } else if fitted != *text && !text.is_empty() {
            self.warnings.case(message!("sxf-characters-replaced"), start);
        }
        *text = fitted;
    }

    fn name(&mut self, name: &str, default: &str) -> String {
        let mut name = name.trim().to_owned();
        self.text(&mut name);
        Some(name.trim()).filter(|name| !name.is_empty()).unwrap_or(default).to_owned()
    }

    /// Returns the index of the CAD layer of that name, which is added if it is new.
    pub fn layer(&mut self, name: &str, visible: bool) -> usize {
        let index = self.layer_named.get(name).copied().unwrap_or_else(|| {
            let mut fitted = self.name(name, "0");
            if self.tables.layers.len() >= LAYER_LIMIT - 1 && !self.layer_named.contains_key(&fitted) {
                let warning = message!("sxf-layers-merged", limit = LAYER_LIMIT, layer = OVERFLOW_LAYER);
                self.warnings.case(warning, || name.to_owned());
                fitted = OVERFLOW_LAYER.to_owned();
            }
            let index = *self.layer_named.entry(fitted.clone()).or_insert_with(|| {
                self.tables.layers.push(CadLayer { name: fitted.into(), visible });
                self.tables.layers.len() - 1
            });
            *self.layer_named.entry(name.to_owned()).or_insert(index)
        });
        // Whether a layer shows is settled by its first element.
        if visible != self.tables.layers[index].visible {
            self.warnings.note(message!("sxf-layer-partly-hidden"));
        }
        index
    }

    fn colour(&mut self, colour: &mut Rgb) {
        let is_own = |colour: &Rgb| colour_index(*colour).is_none();
        if !admit(&mut self.tables.colours, colour, is_own, OWN_COLOURS.count()) {
            self.warnings.count(message!("sxf-colours-replaced"), 1);
            let distance =
                |other: &Rgb| (0..3).map(|part| u32::from(colour[part].abs_diff(other[part])).pow(2)).sum::<u32>();
            let known = self.tables.colours.iter().copied().chain(COLOURS.map(|(_, colour)| colour));
            *colour = known.min_by_key(distance).unwrap_or_default();
            self.colour(colour);
        }
    }

    fn width(&mut self, width: &mut f64) {
        *width = round_mm(width.max(1e-6));
        if !admit(&mut self.tables.widths, width, |width| !WIDTHS_MM.contains(width), OWN_WIDTHS.count()) {
            self.warnings.count(message!("sxf-widths-replaced"), 1);
            let known = self.tables.widths.iter().copied().chain(WIDTHS_MM);
            *width = known.min_by(|a, b| (a - *width).abs().total_cmp(&(b - *width).abs())).unwrap_or(WIDTHS_MM[0]);
            self.width(width);
        }
    }

    fn line_type(&mut self, line_type: &mut Arc<LineType>) {
        let LineType { name, dashes } = &**line_type;
        if !dashes.is_empty() && !self.tables.line_types.contains(line_type) {
            *line_type = Arc::new(LineType { name: self.name(name, "user"), dashes: dashes.clone() });
        }
        let is_sound = match line_type.dashes.len() {
            0 => LINE_TYPES.contains(&line_type.name.as_str()),
            count => count % 2 == 0 && count <= 8 && line_type.dashes.iter().all(|length| *length > 0.0),
        };
        let is_own = |line_type: &Arc<LineType>| !line_type.dashes.is_empty();
        if !is_sound || !admit(&mut self.tables.line_types, line_type, is_own, OWN_LINE_TYPES.count()) {
            self.warnings.case(message!("sxf-line-types-replaced"), || line_type.name.clone());
            *line_type = LineType::named(LINE_TYPES[0]);
            self.line_type(line_type);
        }
    }

    pub fn pen(&mut self, pen: &mut Pen) {
        self.colour(&mut pen.colour);
        self.line_type(&mut pen.line_type);
        self.width(&mut pen.width);
    }

    fn font(&mut self, font: &mut Name) {
        if !self.tables.fonts.contains(font) {
            *font = self.name(font, DEFAULT_FONT).into();
        }
        if !admit(&mut self.tables.fonts, font, |_| true, FONT_LIMIT) {
            self.warnings.count(message!("sxf-fonts-replaced", limit = FONT_LIMIT), 1);
            *font = self.tables.fonts[0].clone();
        }
    }

    /// Alters what does not fit, and enters its styles in the tables.
    pub fn primitive(&mut self, primitive: &mut Primitive) {
        match primitive {
            Primitive::Curve(pen, _) => self.pen(pen),
            Primitive::Symbol(_, symbol) => {
                symbol.name = self.name(&symbol.name, "0");
                symbol.colour.iter_mut().for_each(|colour| self.colour(colour));
            }
            Primitive::Text(text) => {
                self.text(&mut text.string);
                self.font(&mut text.font);
                self.colour(&mut text.colour);
            }
            Primitive::Hatch(fill, outlines) => {
                self.fill(fill);
                for outline in outlines {
                    // A ring that is not drawn has a style all the same.
                    self.pen(Arc::make_mut(outline).pen.as_mut().unwrap_or(&mut Pen::hidden()));
                }
            }
        }
    }

    fn fill(&mut self, fill: &mut Fill) {
        match fill {
            Fill::None => {}
            Fill::Solid(colour) => self.colour(colour),
            Fill::Named(name) => *name = self.name(name, "0"),
            Fill::Lines(lines) => lines.iter_mut().for_each(|lines| self.pen(&mut lines.pen)),
            Fill::Tiles(tiles) => {
                tiles.symbol = self.name(&tiles.symbol, "0");
                self.colour(&mut tiles.colour);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_is_cut_between_characters_at_256_bytes_of_cp932() {
        assert_eq!(restricted_text(&"表".repeat(128)), ("表".repeat(128), false));
        assert_eq!(restricted_text(&format!("a{}", "表".repeat(128))), (format!("a{}", "表".repeat(127)), true));
    }

    #[test]
    fn nothing_is_left_that_could_end_a_string_or_a_record() {
        assert_eq!(restricted_text("a\\',\r\nSXF*/ C:\\d\\").0, "a￥',  SXF*／ C:\\d￥");
        assert_eq!(restricted_text("①髙𠮷〜é").0, "①髙〓～〓");
    }

    #[test]
    fn full_tables_give_the_nearest_entry() {
        let mut restrictor = Restrictor::default();
        let mut pens: Vec<Pen> = (0..300u32)
            .map(|index| Pen { width: 3.0 + f64::from(index), ..Pen::thin([1, (index / 256) as u8, index as u8]) })
            .collect();
        pens.iter_mut().for_each(|pen| restrictor.pen(pen));
        assert_eq!((pens[239].colour, pens[240].colour, pens[299].width), ([1, 0, 239], [1, 0, 239], 8.0));
        let last = (0..300).map(|index| restrictor.layer(&format!("L{index}"), true)).max();
        assert_eq!((last, &*restrictor.tables.layers[255].name), (Some(255), OVERFLOW_LAYER));
        assert_eq!(restrictor.warnings.lines().len(), 3);
    }
}
