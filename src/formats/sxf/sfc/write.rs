//! Writes a drawing as the records of an SFC file. The order is the one that every reader understands alike: tables,
//! composite curves, figures, the sheet, and last the layers.

use std::fmt::{Display, Write as _};
use std::io::{self, Write};

use crate::formats::sxf::SHEET_NAME;
use crate::formats::sxf::drawing::curve::Curve;
use crate::formats::sxf::drawing::plane::Xy;
use crate::formats::sxf::drawing::predefined::{
    COLOURS, LINE_TYPES, MARKERS, OWN_COLOURS, OWN_LINE_TYPES, OWN_WIDTHS, WIDTHS_MM, colour_index,
};
use crate::formats::sxf::drawing::style_tables::StyleTables;
use crate::formats::sxf::drawing::{
    Content, Drawing, Element, Fill, Outline, Pen, Primitive, Rgb, Symbol, Text, TitleBlock,
};
use crate::formats::sxf::step::FifteenDigits;

/// Writes the DATA section. All text must have been restricted to what SXF holds, and all styles entered in the tables.
pub(in crate::formats::sxf) fn write(out: &mut dyn Write, drawing: &Drawing, tables: &StyleTables) -> io::Result<()> {
    let mut writer = SfcWriter { out, drawing, tables, last_id: 0, outlines_used: 0 };
    writer.tables()?;
    // Readers number composite curves differently once a figure has come between them.
    for element in drawing.figures.iter().flat_map(|figure| &figure.elements).chain(&drawing.elements) {
        if let Content::Primitive(Primitive::Hatch(_, outlines)) = &element.content {
            outlines.iter().try_for_each(|outline| writer.outline(outline))?;
        }
    }
    for figure in &drawing.figures {
        figure.elements.iter().try_for_each(|element| writer.element(element))?;
        writer.record("sfig_org", Values::default().text(&figure.name).plain(figure.kind as u8))?;
    }
    drawing.elements.iter().try_for_each(|element| writer.element(element))?;
    writer.title(drawing.title.clone())?;
    let sheet = Values::default().text(SHEET_NAME).plain(1).plain(1);
    writer.record("drawing_sheet", sheet.plain(drawing.sheet_size.x).plain(drawing.sheet_size.y))?;
    for layer in &drawing.layers {
        writer.record("layer", Values::default().text(&layer.name).flag(layer.visible))?;
    }
    Ok(())
}

/// The values of one record, each followed by a comma.
#[derive(Default)]
struct Values(String);

impl Values {
    fn plain(mut self, value: impl Display) -> Self {
        // Writing to a string cannot fail.
        let _ = write!(self.0, "'{value}',");
        self
    }

    fn text(mut self, text: &str) -> Self {
        self.0.extend(["\\'", if text.is_empty() { " " } else { text }, "\\',"]);
        self
    }

    fn flag(self, flag: bool) -> Self {
        self.plain(u8::from(flag))
    }

    fn length(self, length: f64) -> Self {
        self.plain(format_args!("{length:.6}"))
    }

    fn fine(self, number: f64) -> Self {
        self.plain(FifteenDigits(number))
    }

    fn xy(self, point: Xy) -> Self {
        self.length(point.x).length(point.y)
    }

    fn list(self, items: impl Iterator<Item = String>) -> Self {
        self.plain(format_args!("({})", items.collect::<Vec<_>>().join(",")))
    }

    fn points(self, points: &[Xy]) -> Self {
        let all = |axis: fn(&Xy) -> f64| points.iter().map(move |point| format!("{:.6}", axis(point)));
        self.plain(points.len()).list(all(|point| point.x)).list(all(|point| point.y))
    }
}

/// The code of an entry: its place among the predefined ones, or among the drawing's own.
fn code<T: PartialEq>(entry: &T, table: &[T], predefined: impl Fn(&T) -> Option<usize>, first_own: usize) -> usize {
    let own = || table.iter().filter(|known| predefined(known).is_none()).take_while(|known| *known != entry).count();
    predefined(entry).map_or_else(|| first_own + own(), |index| index + 1)
}

struct SfcWriter<'a> {
    out: &'a mut dyn Write,
    drawing: &'a Drawing,
    tables: &'a StyleTables,
    last_id: u64,
    outlines_used: usize,
}

impl SfcWriter<'_> {
    fn record(&mut self, name: &str, Values(values): Values) -> io::Result<()> {
        self.last_id += 10;
        let version = match name {
            "drawing_attribute" => "3",
            "clothoid" => "3.1",
            _ => "",
        };
        write!(self.out, "\r\n/*SXF{version}\r\n#{} = {name}_feature(", self.last_id)?;
        self.out.write_all(&encoding_rs::SHIFT_JIS.encode(values.trim_end_matches(',')).0)?;
        write!(self.out, ")\r\nSXF{version}*/\r\n")
    }

    fn tables(&mut self) -> io::Result<()> {
        let (tables, values) = (self.tables, Values::default);
        for colour in &tables.colours {
            match colour_index(*colour) {
                Some(index) => self.record("pre_defined_colour", values().text(COLOURS[index].0))?,
                None => self.record("user_defined_colour", colour.iter().fold(values(), Values::plain))?,
            }
        }
        for line_type in &tables.line_types {
            let (named, dashes) =
                (values().text(&line_type.name), line_type.dashes.iter().map(|dash| format!("{dash:.6}")));
            match dashes.len() {
                0 => self.record("pre_defined_font", named)?,
                count => self.record("user_defined_font", named.plain(count).list(dashes))?,
            }
        }
        tables.widths.iter().try_for_each(|width| self.record("width", values().length(*width)))?;
        tables.fonts.iter().try_for_each(|font| self.record("text_font", values().text(font)))
    }

    fn title(&mut self, mut title: TitleBlock) -> io::Result<()> {
        if title == TitleBlock::default() {
            return Ok(());
        }
        let (mut values, date) = (Values::default(), title.date.unwrap_or(TitleBlock::NO_DATE));
        for (index, text) in title.texts().into_iter().enumerate() {
            values =
                date.iter().filter(|_| index == TitleBlock::TEXTS_BEFORE_DATE).fold(values, Values::plain).text(text);
        }
        self.record("drawing_attribute", values)
    }

    fn colour(&self, colour: Rgb) -> usize {
        code(&colour, &self.tables.colours, |colour| colour_index(*colour), *OWN_COLOURS.start())
    }

    fn pen(&self, pen: &Pen) -> [usize; 3] {
        let line_type = code(
            &pen.line_type,
            &self.tables.line_types,
            |own| LINE_TYPES.iter().position(|name| own.dashes.is_empty() && *name == own.name),
            *OWN_LINE_TYPES.start(),
        );
        let standard = |own: &f64| WIDTHS_MM.iter().position(|width| width == own);
        [self.colour(pen.colour), line_type, code(&pen.width, &self.tables.widths, standard, *OWN_WIDTHS.start())]
    }

    fn outline(&mut self, outline: &Outline) -> io::Result<()> {
        for curve in &outline.curves {
            self.curve([0; 4].iter().fold(Values::default(), Values::plain), curve, true)?;
        }
        let pen = self.pen(outline.pen.as_ref().unwrap_or(&Pen::hidden()));
        self.record(
            "composite_curve_org",
            pen.iter().fold(Values::default(), Values::plain).flag(outline.pen.is_some()),
        )
    }

    fn element(&mut self, element: &Element) -> io::Result<()> {
        let values = Values::default().plain(element.layer.map_or(0, |index| index + 1));
        match &element.content {
            Content::Primitive(Primitive::Curve(pen, curve)) => {
                self.curve(self.pen(pen).iter().fold(values, Values::plain), curve, false)
            }
            Content::Primitive(Primitive::Symbol(at, symbol)) => self.symbol(values, *at, symbol),
            Content::Primitive(Primitive::Text(text)) => self.text(values, text),
            Content::Primitive(Primitive::Hatch(fill, outlines)) => self.hatch(values, fill, outlines.len()),
            Content::Placement(placement) => {
                let values = values.text(&self.drawing.figures[placement.figure].name).xy(placement.at);
                self.record("sfig_locate", values.fine(placement.angle).fine(placement.scale.x).fine(placement.scale.y))
            }
        }
    }

    fn curve(&mut self, values: Values, curve: &Curve, in_outline: bool) -> io::Result<()> {
        let (name, values) = match curve {
            Curve::Polyline(points) if points.len() == 2 && !in_outline => ("line", values.xy(points[0]).xy(points[1])),
            Curve::Polyline(points) => ("polyline", values.points(points)),
            Curve::Spline(points) => ("spline", values.flag(points.first() != points.last()).points(points)),
            Curve::Arc(arc) => {
                let (values, angles) = (values.xy(arc.centre), |values: Values| values.fine(arc.start).fine(arc.end));
                match (arc.is_circular(), arc.is_whole()) {
                    (true, true) => ("circle", values.length(arc.radii.x)),
                    (true, false) => ("arc", angles(values.length(arc.radii.x).flag(arc.clockwise))),
                    (false, true) => ("ellipse", values.xy(arc.radii).fine(arc.rotation)),
                    (false, false) => {
                        ("ellipse_arc", angles(values.xy(arc.radii).flag(arc.clockwise).fine(arc.rotation)))
                    }
                }
            }
            Curve::Clothoid(clothoid) => {
                let values = values.xy(clothoid.origin).length(clothoid.parameter).flag(clothoid.clockwise);
                ("clothoid", values.fine(clothoid.rotation).length(clothoid.start).length(clothoid.end))
            }
        };
        self.record(name, values)
    }

    fn symbol(&mut self, values: Values, at: Xy, symbol: &Symbol) -> io::Result<()> {
        let colour = symbol.colour.map_or(0, |colour| self.colour(colour));
        let (name, values) = match MARKERS.iter().position(|marker| !symbol.external && *marker == symbol.name) {
            Some(index) => ("point_marker", values.plain(colour).xy(at).plain(index + 1)),
            None => ("externally_defined_symbol", values.flag(colour > 0).plain(colour).text(&symbol.name).xy(at)),
        };
        self.record(name, values.fine(symbol.angle).fine(symbol.scale))
    }

    fn text(&mut self, values: Values, text: &Text) -> io::Result<()> {
        let font = code(&text.font, &self.tables.fonts, |_| None, 1);
        let values = values.plain(self.colour(text.colour)).plain(font).text(&text.string).xy(text.at);
        let values =
            values.length(text.height).length(text.width).length(text.spacing).fine(text.angle).fine(text.slant);
        self.record("text_string", values.plain(text.anchor).plain(1 + u8::from(text.vertical)))
    }

    fn hatch(&mut self, values: Values, fill: &Fill, ring_count: usize) -> io::Result<()> {
        let (name, values) = match fill {
            Fill::None => ("externally_defined_hatch", values.text(Fill::AREA_CONTROL)),
            Fill::Named(name) => ("externally_defined_hatch", values.text(name)),
            Fill::Solid(colour) => ("fill_area_style_colour", values.plain(self.colour(*colour))),
            Fill::Lines(all) => {
                let values = all.iter().fold(values.plain(all.len()), |values, lines| {
                    let lengths =
                        [lines.through.x, lines.through.y, lines.spacing].map(|length| format!("{length:.6}"));
                    let codes = self.pen(&lines.pen).map(|code| code.to_string());
                    values.list(codes.into_iter().chain(lengths).chain([FifteenDigits(lines.angle).to_string()]))
                });
                ("fill_area_style_hatching", values)
            }
            Fill::Tiles(tiles) => {
                let values = values.text(&tiles.symbol).plain(self.colour(tiles.colour)).xy(tiles.at);
                let values =
                    tiles.steps.iter().fold(values, |values, (length, angle)| values.length(*length).fine(*angle));
                ("fill_area_style_tiles", values.fine(tiles.scale.x).fine(tiles.scale.y).fine(tiles.angle))
            }
        };
        let outer = self.outlines_used + 1;
        self.outlines_used += ring_count;
        let holes = outer + 1..outer + ring_count;
        self.record(name, values.plain(outer).plain(holes.len()).list(holes.map(|ordinal| ordinal.to_string())))
    }
}
