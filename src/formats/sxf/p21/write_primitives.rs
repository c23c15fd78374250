//! Writes the style tables and the primitives of a P21 drawing. Each method writes the instances that one thing needs
//! and returns the number of the last, by which its caller refers to it.

use std::fmt::{self, Display};
use std::io::{self, Write};

use super::{ANCHOR_COLUMNS, ANCHOR_ROWS, text_shift};
use crate::formats::sxf::drawing::curve::{Curve, EllipticArc};
use crate::formats::sxf::drawing::predefined::{COLOURS, colour_index};
use crate::formats::sxf::drawing::style_tables::StyleTables;
use crate::formats::sxf::drawing::{Fill, HatchLines, LineType, Outline, Pen, Primitive, Rgb, Symbol, Text, Tiles};

use crate::formats::sxf::drawing::plane::Xy;
use crate::formats::sxf::step::{FifteenDigits, Quoted};

/// STEP itself predefines this many of SXF's colours.
const STEP_COLOURS: usize = 8;

#[derive(Clone, Copy, Default)]
pub(super) struct Id(u64);

impl Display for Id {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "#{}", self.0)
    }
}

/// Prints as a list of references.
pub(super) struct Ids<'a>(pub &'a [Id]);

impl Display for Ids<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("(")?;
        self.0.iter().enumerate().try_for_each(|(index, id)| write!(f, "{}{id}", if index > 0 { "," } else { "" }))?;
        f.write_str(")")
    }
}

fn logical(truth: bool) -> &'static str {
    if truth { ".T." } else { ".F." }
}

pub(super) struct InstanceWriter<'a> {
    out: &'a mut dyn Write,
    last: Id,
    tables: &'a StyleTables,
    /// The instances of the entries of each table.
    colours: Vec<Id>,
    line_types: Vec<Id>,
    widths: Vec<Id>,
    fonts: Vec<Id>,
    /// The occurrences of rings that are not drawn.
    pub hidden: Vec<Id>,
}

fn id_of<T: PartialEq>(entry: &T, table: &[T], ids: &[Id]) -> Id {
    table.iter().zip(ids).find(|(known, _)| *known == entry).map(|(_, id)| *id).unwrap_or_default()
}

impl<'a> InstanceWriter<'a> {
    /// Begins with the tables.
    pub fn new(out: &'a mut dyn Write, tables: &'a StyleTables) -> io::Result<Self> {
        let [colours, line_types, widths, fonts, hidden] = Default::default();
        let mut file = Self { out, last: Id(0), tables, colours, line_types, widths, fonts, hidden };
        let unit = file.millimetre()?;
        file.colours = file.all(&tables.colours, |file, colour| file.define_colour(*colour))?;
        file.line_types = file.all(&tables.line_types, |file, line_type| file.define_line_type(line_type))?;
        file.widths = file.all(&tables.widths, |file, width| {
            file.add(format_args!("LENGTH_MEASURE_WITH_UNIT(POSITIVE_LENGTH_MEASURE({width:.6}),{unit})"))
        })?;
        file.fonts = file.all(&tables.fonts, |file, font| file.external("EXTERNALLY_DEFINED_TEXT_FONT", font, ""))?;
        Ok(file)
    }

    pub fn add(&mut self, entity: impl Display) -> io::Result<Id> {
        self.last.0 += 10;
        write!(self.out, "{}={entity};\r\n", self.last).map(|()| self.last)
    }

    /// Writes a complex instance. ISO 10303-21 wants its parts in alphabetical order.
    pub fn complex(&mut self, parts: &[&str]) -> io::Result<Id> {
        self.add(format_args!("(\r\n{}\r\n)", parts.join("\r\n")))
    }

    fn all<T>(&mut self, items: &[T], add: impl Fn(&mut Self, &T) -> io::Result<Id>) -> io::Result<Vec<Id>> {
        items.iter().map(|item| add(self, item)).collect()
    }

    pub fn millimetre(&mut self) -> io::Result<Id> {
        self.complex(&["LENGTH_UNIT()", "NAMED_UNIT(*)", "SI_UNIT(.MILLI.,.METRE.)"])
    }

    /// Writes a font, symbol or hatch pattern that the reading CAD knows by its name.
    fn external(&mut self, entity: &str, name: &str, more_values: &str) -> io::Result<Id> {
        let source = self.add("EXTERNAL_SOURCE(IDENTIFIER('scadec'))")?;
        self.add(format_args!("{entity}(IDENTIFIER({}),{source}{more_values})", Quoted(name)))
    }

    fn define_colour(&mut self, colour: Rgb) -> io::Result<Id> {
        let [red, green, blue] = colour.map(|level| FifteenDigits(f64::from(level) / 255.0));
        match colour_index(colour).map(|index| (index, COLOURS[index].0)) {
            Some((..STEP_COLOURS, name)) => self.add(format_args!("DRAUGHTING_PRE_DEFINED_COLOUR('{name}')")),
            Some((_, name)) => self.add(format_args!("COLOUR_RGB('$$SXF_{name}',{red},{green},{blue})")),
            None => self.add(format_args!("COLOUR_RGB('',{red},{green},{blue})")),
        }
    }

    fn define_line_type(&mut self, LineType { name, dashes }: &LineType) -> io::Result<Id> {
        if dashes.is_empty() {
            return self.add(format_args!("DRAUGHTING_PRE_DEFINED_CURVE_FONT({})", Quoted(name)));
        }
        let patterns = self.all(dashes.as_chunks().0, |file, [dash, gap]| {
            file.add(format_args!("CURVE_STYLE_FONT_PATTERN({dash:.6},{gap:.6})"))
        })?;
        self.add(format_args!("CURVE_STYLE_FONT({},{})", Quoted(name), Ids(&patterns)))
    }

    fn colour(&self, colour: Rgb) -> Id {
        id_of(&colour, &self.tables.colours, &self.colours)
    }

    fn curve_style(&mut self, pen: &Pen) -> io::Result<Id> {
        let line_type = id_of(&pen.line_type, &self.tables.line_types, &self.line_types);
        let (width, colour) = (id_of(&pen.width, &self.tables.widths, &self.widths), self.colour(pen.colour));
        self.add(format_args!("CURVE_STYLE(' ',{line_type},{width},{colour})"))
    }

    pub fn point(&mut self, Xy { x, y }: Xy) -> io::Result<Id> {
        self.add(format_args!("CARTESIAN_POINT(' ',({x:.6},{y:.6}))"))
    }

    fn direction(&mut self, Xy { x, y }: Xy) -> io::Result<Id> {
        self.add(format_args!("DIRECTION(' ',({},{}))", FifteenDigits(x), FifteenDigits(y)))
    }

    fn vector(&mut self, length: f64, direction: Xy) -> io::Result<Id> {
        let direction = self.direction(direction)?;
        self.add(format_args!("VECTOR(' ',{direction},{length:.6})"))
    }

    pub fn axes(&mut self, origin: Xy, angle: f64) -> io::Result<Id> {
        let (direction, origin) = (self.direction(Xy::heading(angle))?, self.point(origin)?);
        self.add(format_args!("AXIS2_PLACEMENT_2D(' ',{origin},{direction})"))
    }

    pub fn target(&mut self, at: Xy, angle: f64, scale: Xy) -> io::Result<Id> {
        let axes = self.axes(at, angle)?;
        self.add(format_args!("SYMBOL_TARGET(' ',{axes},{},{})", FifteenDigits(scale.x), FifteenDigits(scale.y)))
    }

    pub fn occurrence(&mut self, kinds: &[&str], name: &str, style: impl Display, item: Id) -> io::Result<Id> {
        let styles = self.add(format_args!("PRESENTATION_STYLE_ASSIGNMENT(({style}))"))?;
        let (named, styled) =
            (format!("REPRESENTATION_ITEM({})", Quoted(name)), format!("STYLED_ITEM(({styles}),{item})"));
        let common =
            ["ANNOTATION_OCCURRENCE()", "DRAUGHTING_ANNOTATION_OCCURRENCE()", "GEOMETRIC_REPRESENTATION_ITEM()"];
        let mut parts = [kinds, &common, &[&named, &styled]].concat();
        parts.sort_unstable();
        self.complex(&parts)
    }

    pub fn primitive(&mut self, primitive: &Primitive) -> io::Result<Id> {
        match primitive {
            Primitive::Curve(pen, Curve::Polyline(points)) if points.len() == 2 => {
                self.line(points[0], points[1]).and_then(|line| self.curve_occurrence(pen, line))
            }
            Primitive::Curve(pen, curve) => self.curve(curve).and_then(|curve| self.curve_occurrence(pen, curve)),
            Primitive::Symbol(at, symbol) => self.symbol(*at, symbol, Xy::new(symbol.scale, symbol.scale)),
            Primitive::Text(text) => self.text(text),
            Primitive::Hatch(fill, outlines) => self.hatch(fill, outlines),
        }
    }

    fn curve_occurrence(&mut self, pen: &Pen, curve: Id) -> io::Result<Id> {
        let style = self.curve_style(pen)?;
        self.occurrence(&["ANNOTATION_CURVE_OCCURRENCE()"], "", style, curve)
    }

    fn line(&mut self, start: Xy, end: Xy) -> io::Result<Id> {
        let (vector, end, start) = (self.vector(1.0, end - start)?, self.point(end)?, self.point(start)?);
        let line = self.add(format_args!("LINE(' ',{start},{vector})"))?;
        self.add(format_args!("TRIMMED_CURVE(' ',{line},({start}),({end}),.T.,.CARTESIAN.)"))
    }

    fn curve(&mut self, curve: &Curve) -> io::Result<Id> {
        match curve {
            Curve::Polyline(points) => {
                let points = self.all(points, |file, point| file.point(*point))?;
                self.add(format_args!("POLYLINE(' ',{})", Ids(&points)))
            }
            Curve::Spline(points) => {
                let (ids, closed) =
                    (self.all(points, |file, point| file.point(*point))?, points.first() == points.last());
                self.add(format_args!("BEZIER_CURVE(' ',3,{},.UNSPECIFIED.,{},.U.)", Ids(&ids), logical(closed)))
            }
            Curve::Arc(arc) => self.arc(arc),
            Curve::Clothoid(clothoid) => {
                let (axes, turn) = (self.axes(clothoid.origin, clothoid.rotation)?, u8::from(clothoid.clockwise));
                let basis = self.add(format_args!("CLOTHOID('{turn}',{axes},{:.6})", clothoid.parameter))?;
                let [start, end] = [clothoid.start, clothoid.end].map(|length| format!("{length:.6}"));
                self.trimmed(&format!("{start},{end}"), basis, [start, end], clothoid.start < clothoid.end)
            }
        }
    }

    fn arc(&mut self, arc: &EllipticArc) -> io::Result<Id> {
        let (axes, Xy { x, y }) = (self.axes(arc.centre, arc.rotation)?, arc.radii);
        let whole = if arc.is_circular() {
            self.add(format_args!("CIRCLE(' ',{axes},{x:.6})"))?
        } else {
            self.add(format_args!("ELLIPSE(' ',{axes},{x:.6},{y:.6})"))?
        };
        let angles = [arc.start, arc.end].map(|angle| FifteenDigits(angle.to_radians()));
        if arc.is_whole() { Ok(whole) } else { self.trimmed(" ", whole, angles, !arc.clockwise) }
    }

    fn trimmed(&mut self, name: &str, basis: Id, [start, end]: [impl Display; 2], forwards: bool) -> io::Result<Id> {
        let trims = format!("(PARAMETER_VALUE({start})),(PARAMETER_VALUE({end}))");
        self.add(format_args!("TRIMMED_CURVE('{name}',{basis},{trims},{},.PARAMETER.)", logical(forwards)))
    }

    fn symbol(&mut self, at: Xy, symbol: &Symbol, scale: Xy) -> io::Result<Id> {
        let target = self.target(at, symbol.angle, scale)?;
        let definition = if symbol.external {
            self.external("EXTERNALLY_DEFINED_SYMBOL", &symbol.name, "")?
        } else {
            self.add(format_args!("PRE_DEFINED_POINT_MARKER_SYMBOL({})", Quoted(&symbol.name)))?
        };
        let item = self.add(format_args!("DEFINED_SYMBOL(' ',{definition},{target})"))?;
        let colour = symbol.colour.map_or("$".to_owned(), |colour| self.colour(colour).to_string());
        let colour = self.add(format_args!("SYMBOL_COLOUR({colour})"))?;
        let style = self.add(format_args!("SYMBOL_STYLE(' ',{colour})"))?;
        self.occurrence(&["ANNOTATION_SYMBOL_OCCURRENCE()"], "", style, item)
    }

    fn text(&mut self, text: &Text) -> io::Result<Id> {
        let Text { width, height, spacing, .. } = *text;
        let extent = self.add(format_args!("PLANAR_EXTENT(' ',{width:.6},{height:.6})"))?;
        let axes = self.axes(text.at + text_shift(text), text.angle)?;
        let anchor = usize::from(text.anchor.clamp(1, 9) - 1);
        let (row, column) = (ANCHOR_ROWS[anchor / 3], ANCHOR_COLUMNS[anchor % 3]);
        let (path, font) =
            (if text.vertical { ".DOWN." } else { ".RIGHT." }, id_of(&text.font, &self.tables.fonts, &self.fonts));
        let string = Quoted(&text.string);
        let item = self.add(format_args!(
            "TEXT_LITERAL_WITH_EXTENT('$$SXF_{row} {column}',{string},{axes},'baseline {column}',{path},{font},{extent})"
        ))?;
        let colour = self.add(format!("TEXT_STYLE_FOR_DEFINED_FONT({})", self.colour(text.colour)))?;
        let (slant, angle) = (FifteenDigits(text.slant.to_radians()), FifteenDigits(text.angle.to_radians()));
        let size = format!("BOX_HEIGHT({height:.6}),BOX_WIDTH({:.6})", 0.8 * height);
        let style = self.complex(&[
            &format!("TEXT_STYLE(' ',{colour})"),
            &format!(
                "TEXT_STYLE_WITH_BOX_CHARACTERISTICS(({size},BOX_SLANT_ANGLE({slant}),BOX_ROTATE_ANGLE({angle})))"
            ),
            &format!("TEXT_STYLE_WITH_SPACING(LENGTH_MEASURE({spacing:.6}))"),
        ])?;
        self.occurrence(&["ANNOTATION_TEXT_OCCURRENCE()"], "", style, item)
    }

    fn outline(&mut self, outline: &Outline) -> io::Result<Id> {
        let segments = self.all(&outline.curves, |file, curve| {
            let curve = file.curve(curve)?;
            file.add(format_args!("COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.T.,{curve})"))
        })?;
        let composite = self.add(format_args!("COMPOSITE_CURVE(' ',{},.T.)", Ids(&segments)))?;
        let occurrence = self.curve_occurrence(outline.pen.as_ref().unwrap_or(&Pen::hidden()), composite)?;
        self.hidden.extend(outline.pen.is_none().then_some(occurrence));
        Ok(composite)
    }

    fn hatch(&mut self, fill: &Fill, outlines: &[std::sync::Arc<Outline>]) -> io::Result<Id> {
        let rings = self.all(outlines, |file, outline| file.outline(outline))?;
        let item = self.add(format_args!("ANNOTATION_FILL_AREA(' ',{})", Ids(&rings)))?;
        let mut named = |name| self.external("EXTERNALLY_DEFINED_HATCH_STYLE", name, ",' '");
        let mut fills = match fill {
            Fill::None => vec![named(Fill::AREA_CONTROL)?],
            Fill::Named(name) => vec![named(name)?],
            Fill::Solid(colour) => vec![self.add(format!("FILL_AREA_STYLE_COLOUR(' ',{})", self.colour(*colour)))?],
            Fill::Lines(lines) => self.all(lines, Self::hatch_lines)?,
            Fill::Tiles(tiles) => vec![self.tiles(tiles)?],
        };
        // P21 lists them in the reverse of their order in SFC.
        fills.reverse();
        let start = outlines.first().and_then(|outline| outline.curves.first()?.start()).unwrap_or_default();
        let kind = format!("ANNOTATION_FILL_AREA_OCCURRENCE({})", self.point(start)?);
        let style = self.add(format_args!("FILL_AREA_STYLE(' ',{})", Ids(&fills)))?;
        self.occurrence(&[&kind], "", style, item)
    }

    fn hatch_lines(&mut self, lines: &HatchLines) -> io::Result<Id> {
        let (through, step) =
            (self.point(lines.through)?, self.vector(lines.spacing, Xy::heading(lines.angle).left())?);
        let repeat = self.add(format_args!("ONE_DIRECTION_REPEAT_FACTOR(' ',{step})"))?;
        let (style, angle) = (self.curve_style(&lines.pen)?, FifteenDigits(lines.angle.to_radians()));
        self.add(format_args!("FILL_AREA_STYLE_HATCHING(' ',{style},{repeat},{through},{through},{angle})"))
    }

    fn tiles(&mut self, tiles: &Tiles) -> io::Result<Id> {
        let steps = self.all(&tiles.steps, |file, (length, angle)| file.vector(*length, Xy::heading(*angle)))?;
        let repeat = self.add(format_args!("TWO_DIRECTION_REPEAT_FACTOR(' ',{},{})", steps[0], steps[1]))?;
        let symbol = Symbol {
            name: tiles.symbol.clone(),
            external: true,
            colour: Some(tiles.colour),
            angle: tiles.angle,
            scale: 1.0,
        };
        let occurrence = self.symbol(tiles.at, &symbol, tiles.scale)?;
        let tile = self.add(format_args!("FILL_AREA_STYLE_TILE_SYMBOL_WITH_STYLE(' ',{occurrence})"))?;
        self.add(format_args!("FILL_AREA_STYLE_TILES(' ',{repeat},({tile}),{})", FifteenDigits(1.0)))
    }
}
