//! Reads the primitives of a P21 drawing: curves, texts, symbols and fills, with their styles. Each is spread over
//! several instances that refer to each other. Colours, line types and fonts are shared by many elements, so each is
//! parsed only once.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::{ANCHOR_COLUMNS, ANCHOR_ROWS, text_shift};
use crate::formats::sxf::drawing::curve::{Clothoid, Curve, EllipticArc};
use crate::formats::sxf::drawing::plane::Xy;
use crate::formats::sxf::drawing::predefined::colour_named;
use crate::formats::sxf::drawing::{Fill, HatchLines, LineType, Pen, Rgb, Symbol, Text, Tiles};
use crate::formats::sxf::step::{Instance, Parameter, StepFile};
use crate::message::{Error, Result};
use crate::model::Name;

pub(super) struct PrimitiveReader<'a> {
    step: &'a StepFile,
    colours: FxHashMap<u64, Rgb>,
    line_types: FxHashMap<u64, Arc<LineType>>,
    fonts: FxHashMap<u64, Name>,
}

/// Reads a table's entry only the first time that it is referred to.
fn cached<T: Clone>(
    cache: &mut FxHashMap<u64, T>,
    reference: Parameter,
    read: impl FnOnce() -> Result<T>,
) -> Result<T> {
    let id = reference.reference().unwrap_or_default();
    match cache.get(&id) {
        Some(known) => Ok(known.clone()),
        None => read().inspect(|new| drop(cache.insert(id, new.clone()))),
    }
}

impl<'a> PrimitiveReader<'a> {
    pub fn new(step: &'a StepFile) -> Self {
        Self { step, colours: FxHashMap::default(), line_types: FxHashMap::default(), fonts: FxHashMap::default() }
    }

    fn pair(&self, reference: Parameter, entity: &str) -> Result<Xy> {
        let instance = self.step.get(reference)?;
        let [_, numbers] = instance.values(entity)?;
        let mut numbers = numbers.list().map(Parameter::number);
        match numbers.next().zip(numbers.next()) {
            Some((Ok(x), Ok(y))) => Ok(Xy::new(x, y)),
            Some((Err(error), _) | (_, Err(error))) => Err(instance.locate(error)),
            None => Err(instance.locate(Error::input(message!("sxf-too-few-coordinates")))),
        }
    }

    fn point(&self, reference: Parameter) -> Result<Xy> {
        self.pair(reference, "CARTESIAN_POINT")
    }

    fn points(&self, references: Parameter) -> Result<Vec<Xy>> {
        references.list().map(|point| self.point(point)).collect()
    }

    /// Reads a vector as a length and an angle.
    fn vector(&self, reference: Parameter) -> Result<(f64, f64)> {
        let [_, direction, length] = self.step.follow(reference, "VECTOR")?;
        Ok((length.number()?, self.pair(direction, "DIRECTION")?.degrees()))
    }

    /// Reads a pair of axes as an origin and an angle.
    pub fn axes(&self, reference: Parameter) -> Result<(Xy, f64)> {
        let [_, origin, direction] = self.step.follow(reference, "AXIS2_PLACEMENT_2D")?;
        let angle = if direction.is_unset() { 0.0 } else { self.pair(direction, "DIRECTION")?.degrees() };
        Ok((self.point(origin)?, angle))
    }

    /// Reads the target of a placement as an origin, an angle and two scales.
    pub fn target(&self, reference: Parameter) -> Result<(Xy, f64, Xy)> {
        let [_, axes, x_scale, y_scale] = self.step.follow(reference, "SYMBOL_TARGET")?;
        let (at, angle) = self.axes(axes)?;
        Ok((at, angle, Xy::new(x_scale.number()?, y_scale.number()?)))
    }

    /// One curve, or the pieces of a composite one.
    pub fn curves(&self, item: Instance) -> Result<Vec<Curve>> {
        let Some(segments) = item.part("COMPOSITE_CURVE").and_then(|mut values| values.nth(1)) else {
            return Ok(vec![self.curve(item).map_err(|error| item.locate(error))?]);
        };
        let mut curves = Vec::with_capacity(1);
        for segment in segments.list() {
            let segment = self.step.get(segment).map_err(|error| item.locate(error))?;
            let [_, same_sense, parent] = segment.values("COMPOSITE_CURVE_SEGMENT")?;
            let parent = self.step.get(parent).map_err(|error| segment.locate(error))?;
            let mut curve = self.curve(parent).map_err(|error| parent.locate(error))?;
            if same_sense.is(".F.") {
                curve.reverse();
            }
            match (curves.last_mut(), curve) {
                // Some programs write one spline as a composite of its cubics.
                (Some(Curve::Spline(chain)), Curve::Spline(next)) if chain.last() == next.first() => {
                    chain.extend(next.into_iter().skip(1));
                }
                (_, curve) => curves.push(curve),
            }
        }
        Ok(curves)
    }

    fn curve(&self, item: Instance) -> Result<Curve> {
        match item.entity() {
            b"POLYLINE" => Ok(Curve::Polyline(self.points(item.values::<2>("POLYLINE")?[1])?)),
            b"BEZIER_CURVE" => Ok(Curve::spline(self.points(item.values::<3>("BEZIER_CURVE")?[2])?)),
            b"TRIMMED_CURVE" => self.trimmed(item),
            _ => self.conic(item).map(Curve::Arc),
        }
    }

    fn conic(&self, item: Instance) -> Result<EllipticArc> {
        let (axes, radii) = match item.entity() {
            b"CIRCLE" => item.values("CIRCLE").map(|[_, axes, radius]| (axes, [radius, radius]))?,
            b"ELLIPSE" => item.values("ELLIPSE").map(|[_, axes, first, second]| (axes, [first, second]))?,
            _ => return Err(item.locate(Error::input(message!("sxf-unknown-curve")))),
        };
        let (centre, rotation) = self.axes(axes)?;
        Ok(EllipticArc::whole(centre, Xy::new(radii[0].number()?, radii[1].number()?), rotation))
    }

    fn trimmed(&self, item: Instance) -> Result<Curve> {
        let [_, basis, start, end, sense] = item.values("TRIMMED_CURVE")?;
        let (basis, start, end) = (self.step.get(basis)?, start.first()?, end.first()?);
        match basis.entity() {
            b"LINE" => Ok(Curve::Polyline(vec![self.on_line(basis, start)?, self.on_line(basis, end)?])),
            b"CLOTHOID" => {
                let [direction, axes, parameter] = basis.values("CLOTHOID")?;
                let ((origin, rotation), parameter) = (self.axes(axes)?, parameter.number()?);
                let (start, end, clockwise) = (start.number()?, end.number()?, direction.text() == "1");
                Ok(Curve::Clothoid(Clothoid { origin, parameter, rotation, start, end, clockwise }))
            }
            _ => {
                let conic = self.conic(basis)?;
                let angle = |trim: Parameter| match trim.reference() {
                    Some(_) => self.point(trim).map(|point| conic.angle_of(point)),
                    None => trim.number().map(f64::to_degrees),
                };
                Ok(Curve::Arc(conic.between(angle(start)?, angle(end)?, sense.is(".F."))))
            }
        }
    }

    fn on_line(&self, line: Instance, trim: Parameter) -> Result<Xy> {
        if trim.reference().is_some() {
            return self.point(trim);
        }
        let [_, origin, vector] = line.values("LINE")?;
        let (length, angle) = self.vector(vector)?;
        Ok(self.point(origin)? + Xy::heading(angle) * (length * trim.number()?))
    }

    /// The style in the list of an occurrence.
    fn style(&self, styles: Parameter) -> Result<Instance<'a>> {
        let [assigned] = self.step.follow(styles.first()?, "PRESENTATION_STYLE_ASSIGNMENT")?;
        self.step.get(assigned.first()?)
    }

    fn colour(&mut self, reference: Parameter) -> Result<Rgb> {
        cached(&mut self.colours, reference, || {
            let colour = self.step.get(reference)?;
            if let Some([name]) = colour.optional_values("DRAUGHTING_PRE_DEFINED_COLOUR") {
                return Ok(colour_named(&name.text()).unwrap_or_default());
            }
            let [name, red, green, blue] = colour.values("COLOUR_RGB")?;
            let level = |share: Parameter| share.number().map(|share| (share * 255.0).round() as u8);
            let predefined = name.text().strip_prefix("$$SXF_").and_then(colour_named);
            Ok(predefined.unwrap_or([level(red)?, level(green)?, level(blue)?]))
        })
    }

    fn line_type(&mut self, reference: Parameter) -> Result<Arc<LineType>> {
        cached(&mut self.line_types, reference, || {
            let font = self.step.get(reference)?;
            if let Some([name]) = font.optional_values("DRAUGHTING_PRE_DEFINED_CURVE_FONT") {
                return Ok(LineType::named(name.text().trim()));
            }
            let [name, patterns] = font.values("CURVE_STYLE_FONT")?;
            let mut dashes = Vec::new();
            for pattern in patterns.list() {
                let [dash, gap] = self.step.follow(pattern, "CURVE_STYLE_FONT_PATTERN")?;
                dashes.extend([dash.number()?, gap.number()?]);
            }
            Ok(Arc::new(LineType { name: name.text().trim().to_owned(), dashes }))
        })
    }

    pub fn pen(&mut self, styles: Parameter) -> Result<Pen> {
        self.curve_style(self.style(styles)?)
    }

    fn curve_style(&mut self, style: Instance) -> Result<Pen> {
        let [_, line_type, width, colour] = style.values("CURVE_STYLE")?;
        let mut pen = Pen::thin(Rgb::default());
        if !colour.is_unset() {
            pen.colour = self.colour(colour).map_err(|error| style.locate(error))?;
        }
        if !line_type.is_unset() {
            pen.line_type = self.line_type(line_type).map_err(|error| style.locate(error))?;
        }
        if width.reference().is_some() {
            pen.width = self.step.follow::<1>(width, "LENGTH_MEASURE_WITH_UNIT")?[0].number()?;
        } else if !width.is_unset() {
            pen.width = width.number()?;
        }
        Ok(pen)
    }

    pub fn text(&mut self, item: Instance, styles: Parameter) -> Result<Text> {
        let [name, string, axes, _, path, font, extent] = item.values("TEXT_LITERAL_WITH_EXTENT")?;
        let [_, width, height] = self.step.follow(extent, "PLANAR_EXTENT")?;
        let (style, name, (at, angle)) = (self.style(styles)?, name.text(), self.axes(axes)?);
        let [colour] = self.step.follow(style.values::<2>("TEXT_STYLE")?[1], "TEXT_STYLE_FOR_DEFINED_FONT")?;
        let first_of = |entity| style.part(entity).and_then(|mut values| values.next());
        let mut boxed = first_of("TEXT_STYLE_WITH_BOX_CHARACTERISTICS").into_iter().flat_map(Parameter::list);
        let slant = boxed.find(|value| value.has_type("BOX_SLANT_ANGLE"));
        let place = |words: [&str; 3]| words.iter().position(|word| name.contains(word)).unwrap_or(0) as u8;
        let font = cached(&mut self.fonts, font, || {
            let font = self.step.get(font)?;
            let name = font.values("EXTERNALLY_DEFINED_TEXT_FONT").or(font.values("DRAUGHTING_PRE_DEFINED_TEXT_FONT"));
            name.map(|[name]| name.text().trim().into())
        })?;
        let text = Text {
            string: string.text(),
            font,
            colour: self.colour(colour)?,
            at,
            height: height.number()?,
            width: width.number()?,
            spacing: first_of("TEXT_STYLE_WITH_SPACING").map_or(Ok(0.0), Parameter::number)?,
            angle,
            slant: (slant.map_or(Ok(0.0), Parameter::number)?.to_degrees() + 180.0).rem_euclid(360.0) - 180.0,
            anchor: 3 * place(ANCHOR_ROWS) + place(ANCHOR_COLUMNS) + 1,
            vertical: path.is(".DOWN."),
        };
        Ok(Text { at: at - text_shift(&text), ..text })
    }

    /// Reads a symbol. Returns its place, the symbol, and its scales along both axes.
    pub fn symbol(&mut self, item: Instance, styles: Parameter) -> Result<(Xy, Symbol, Xy)> {
        let [_, definition, target] = item.values("DEFINED_SYMBOL")?;
        let (definition, (at, angle, scale)) = (self.step.get(definition)?, self.target(target)?);
        let marker = definition.optional_values("PRE_DEFINED_POINT_MARKER_SYMBOL");
        let external = marker.is_none();
        let [name] = marker.map_or_else(|| definition.values("EXTERNALLY_DEFINED_SYMBOL"), Ok)?;
        // A symbol may have colours of its own, and then no style.
        let style = self
            .style(styles)
            .and_then(|style| self.step.follow(style.values::<2>("SYMBOL_STYLE")?[1], "SYMBOL_COLOUR"));
        let colour =
            style.ok().filter(|[colour]| !colour.is_unset()).map(|[colour]| self.colour(colour)).transpose()?;
        Ok((at, Symbol { name: name.text().trim().to_owned(), external, colour, angle, scale: scale.x }, scale))
    }

    pub fn fill(&mut self, styles: Parameter) -> Result<Fill> {
        let [_, fills] = self.style(styles)?.values("FILL_AREA_STYLE")?;
        let first = self.step.get(fills.first()?)?;
        match first.entity() {
            b"EXTERNALLY_DEFINED_HATCH_STYLE" => {
                Ok(Fill::named(&first.values::<1>("EXTERNALLY_DEFINED_HATCH_STYLE")?[0].text()))
            }
            b"FILL_AREA_STYLE_COLOUR" => self.colour(first.values::<2>("FILL_AREA_STYLE_COLOUR")?[1]).map(Fill::Solid),
            b"FILL_AREA_STYLE_TILES" => self.tiles(first).map(|tiles| Fill::Tiles(Box::new(tiles))),
            _ => {
                let mut lines = fills.list().map(|lines| self.hatch_lines(lines)).collect::<Result<Vec<_>>>()?;
                // P21 lists them in the reverse of their order in SFC.
                lines.reverse();
                Ok(Fill::Lines(lines))
            }
        }
    }

    fn hatch_lines(&mut self, reference: Parameter) -> Result<HatchLines> {
        let [_, style, repeat, through, _, angle] = self.step.follow(reference, "FILL_AREA_STYLE_HATCHING")?;
        let [_, step] = self.step.follow(repeat, "ONE_DIRECTION_REPEAT_FACTOR")?;
        Ok(HatchLines {
            pen: self.curve_style(self.step.get(style)?)?,
            through: self.point(through)?,
            spacing: self.vector(step)?.0,
            angle: angle.number()?.to_degrees(),
        })
    }

    fn tiles(&mut self, fill: Instance) -> Result<Tiles> {
        let [_, repeat, tiles] = fill.values("FILL_AREA_STYLE_TILES")?;
        let [_, first, second] = self.step.follow(repeat, "TWO_DIRECTION_REPEAT_FACTOR")?;
        let [_, occurrence] = self.step.follow(tiles.first()?, "FILL_AREA_STYLE_TILE_SYMBOL_WITH_STYLE")?;
        let [styles, item] = self.step.follow(occurrence, "STYLED_ITEM")?;
        let (at, Symbol { name, colour, angle, .. }, scale) = self.symbol(self.step.get(item)?, styles)?;
        let steps = [self.vector(first)?, self.vector(second)?];
        Ok(Tiles { symbol: name, colour: colour.unwrap_or_default(), at, steps, scale, angle })
    }
}
