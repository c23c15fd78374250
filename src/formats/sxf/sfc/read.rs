//! Reads the records of an SFC file into a drawing. Its structure comes from order: the definition of a composite
//! curve, a figure or the sheet takes all the elements that precede it. A record that cannot be read is noted as a
//! fault, and the rest is still read.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::record::{Record, each_record};
use crate::formats::sxf::drawing::curve::{Clothoid, Curve, EllipticArc};
use crate::formats::sxf::drawing::predefined::{
    COLOURS, LINE_TYPES, MARKERS, OWN_COLOURS, OWN_LINE_TYPES, OWN_WIDTHS, WIDTHS_MM,
};
use crate::formats::sxf::drawing::{
    CadLayer, Content, Drawing, Element, Figure, FigureKind, Fill, HatchLines, LineType, Outline, Pen, Placement,
    Primitive, Rgb, Symbol, Text, Tiles, TitleBlock,
};
use crate::formats::sxf::step::header::FileHeader;
use crate::formats::sxf::{ARROWHEADS, UNKNOWN_ELEMENTS, UNUSED_OUTLINES};
use crate::message::{Error, Message, Result, Warnings};
use crate::model::Name;

pub(in crate::formats::sxf) fn read(text: &str, header: &FileHeader, warnings: &mut Warnings) -> Result<Drawing> {
    let mut reader = SfcReader {
        drawing: Drawing::default(),
        line_types: LINE_TYPES.map(LineType::named).to_vec(),
        own: OwnCodes::default(),
        pending: Vec::new(),
        figure_named: FxHashMap::default(),
        outlines: Vec::new(),
        counts_figures: header.library.starts_with("SCADEC_API"),
        layer: None,
        line: 0,
        warnings,
    };
    // Tables may come anywhere in the file, and the layers always come last.
    reader.pass(text, true)?;
    reader.pass(text, false)?;
    let unused = reader.outlines.iter().flatten().filter(|outline| Arc::strong_count(outline) == 1).count();
    reader.warnings.count(UNUSED_OUTLINES, unused as u64);
    reader.drawing.elements.append(&mut reader.pending);
    Ok(reader.drawing)
}

/// What the drawing defines itself, in the order of their codes.
#[derive(Default)]
struct OwnCodes {
    colours: Vec<Rgb>,
    line_types: Vec<Arc<LineType>>,
    widths: Vec<f64>,
    fonts: Vec<Name>,
}

struct SfcReader<'a> {
    drawing: Drawing,
    line_types: Vec<Arc<LineType>>,
    own: OwnCodes,
    /// The elements that the next definition will take.
    pending: Vec<Element>,
    figure_named: FxHashMap<String, usize>,
    /// The composite curves, by the ordinal that hatches refer to. `None` is a broken one, or a figure that takes an
    /// ordinal.
    outlines: Vec<Option<Arc<Outline>>>,
    /// The common library counts figures among those ordinals, and other programs do not.
    counts_figures: bool,
    /// The layer and the line of the record being read.
    layer: Option<usize>,
    line: u32,
    warnings: &'a mut Warnings,
}

const TABLES: [&str; 7] = [
    "layer",
    "pre_defined_colour",
    "user_defined_colour",
    "pre_defined_font",
    "user_defined_font",
    "width",
    "text_font",
];

impl SfcReader<'_> {
    /// Goes through the file, and reads either the records of its tables or all the others.
    fn pass(&mut self, text: &str, tables: bool) -> Result<()> {
        each_record(text, |text, line| {
            self.line = line;
            let read = match Record::parse(text) {
                Ok(mut record) if TABLES.contains(&record.name) == tables => {
                    let read = if tables { self.table(&mut record) } else { self.structure(&mut record) };
                    read.map_err(|error| error.about(format!("{}_feature", record.name)))
                }
                Err(error) if tables => Err(error),
                _ => Ok(()),
            };
            read.or_else(|fault| self.drawing.note_fault(fault.at_line(line)))
        })
    }

    fn table(&mut self, record: &mut Record) -> Result<()> {
        match record.name {
            "layer" => self.drawing.layers.push(CadLayer { name: record.name_text()?.into(), visible: record.flag()? }),
            "user_defined_colour" => {
                self.own.colours.push([record.number()? as u8, record.number()? as u8, record.number()? as u8]);
            }
            "user_defined_font" => {
                let (name, count) = (record.name_text()?, record.code()?);
                self.own.line_types.push(Arc::new(LineType { name, dashes: record.numbers(count)? }));
            }
            "width" => self.own.widths.extend(Some(record.number()?).filter(|width| !WIDTHS_MM.contains(width))),
            "text_font" => self.own.fonts.push(record.name_text()?.into()),
            _ => {}
        }
        Ok(())
    }

    fn structure(&mut self, record: &mut Record) -> Result<()> {
        match record.name {
            "composite_curve_org" | "composite_curve" => self.outline(record),
            "sfig_org" => self.figure(record),
            "drawing_sheet" => {
                self.drawing.elements.append(&mut self.pending);
                record.skip(3)?;
                self.drawing.sheet_size = record.xy()?;
                Ok(())
            }
            "drawing_attribute" => self.title(record),
            _ => self.element(record),
        }
    }

    fn outline(&mut self, record: &mut Record) -> Result<()> {
        let members = self.pending.drain(..).map(|element| match element.content {
            Content::Primitive(Primitive::Curve(_, curve)) => Ok(curve),
            _ => Err(Error::input(message!("sxf-outline-member-not-a-curve", line = element.line))),
        });
        let curves = members.collect::<Result<_>>();
        let outline = curves.and_then(|curves| {
            let pen = self.pen(record)?;
            Ok(Arc::new(Outline { curves, pen: record.flag()?.then_some(pen) }))
        });
        // Even a broken one takes its ordinal, or every later hatch would get the wrong ring.
        self.outlines.push(outline.as_ref().ok().cloned());
        outline.map(drop)
    }

    fn figure(&mut self, record: &mut Record) -> Result<()> {
        let elements = self.pending.drain(..).collect();
        if self.counts_figures {
            self.outlines.push(None);
        }
        let (name, code) = (record.text()?.into_owned(), record.code()?);
        let kind = FigureKind::ALL.into_iter().find(|kind| *kind as usize == code);
        let kind = kind.ok_or_else(|| Error::input(message!("sxf-unknown-figure-kind", code = code)))?;
        let earlier = self.figure_named.insert(name.clone(), self.drawing.figures.len());
        let fault = earlier.map(|_| Error::input(message!("sxf-duplicate-figure-name", name = &name)));
        self.drawing.figures.push(Figure { name, kind, elements, line: self.line });
        fault.map_or(Ok(()), Err)
    }

    fn title(&mut self, record: &mut Record) -> Result<()> {
        let mut date = [0; 3];
        for (index, text) in self.drawing.title.texts().into_iter().enumerate() {
            if index == TitleBlock::TEXTS_BEFORE_DATE {
                date = [(); 3].map(|()| record.number().unwrap_or_default() as u32);
            }
            *text = record.text()?.into_owned();
        }
        self.drawing.title.set_date(date);
        Ok(())
    }

    fn add(&mut self, primitive: Primitive) {
        self.pending.push(Element { layer: self.layer, line: self.line, content: Content::Primitive(primitive) });
    }

    fn element(&mut self, record: &mut Record) -> Result<()> {
        let Some(read) = Self::reader_of(record.name) else {
            self.warnings
                .case(UNKNOWN_ELEMENTS, || message!("sxf-record-on-line", record = record.name, line = self.line));
            return Ok(());
        };
        let code = record.code()?;
        self.layer = code.checked_sub(1).filter(|index| *index < self.drawing.layers.len());
        if self.layer.is_none() {
            self.undeclared(message!("sxf-table-layer"), code);
        }
        read(self, record)
    }

    fn reader_of(name: &str) -> Option<fn(&mut Self, &mut Record) -> Result<()>> {
        Some(match name {
            "line" | "polyline" | "circle" | "arc" | "ellipse" | "ellipse_arc" | "spline" | "clothoid" => Self::curve,
            "point_marker" | "externally_defined_symbol" | "symbol_externally_defined" => Self::symbol,
            "text_string" => |reader, record| reader.colour(record).and_then(|colour| reader.text(record, colour)),
            "sfig_locate" => Self::placement,
            "linear_dim" | "angular_dim" | "curve_dim" | "radius_dim" | "diameter_dim" => Self::dimension,
            "label" | "balloon" => Self::leader,
            "externally_defined_hatch"
            | "fill_area_style_colour"
            | "fill_area_style_hatching"
            | "fill_area_style_tiles"
            | "fill_area_style_tiles_hatching" => Self::hatch,
            _ => return None,
        })
    }

    /// Warns of a code that `table` lacks. Code 0 means none, and is no fault.
    fn undeclared(&mut self, table: Message, code: usize) {
        if code > 0 {
            let example = || message!("sxf-code-on-line", table = table, code = code, line = self.line);
            self.warnings.case(message!("sxf-undefined-codes"), example);
        }
    }

    fn colour(&mut self, record: &mut Record) -> Result<Rgb> {
        let code = record.code()?;
        let found = by_code(code, &COLOURS.map(|(_, colour)| colour), &self.own.colours, *OWN_COLOURS.start());
        Ok(found.unwrap_or_else(|| {
            self.undeclared(message!("sxf-table-colour"), code);
            Rgb::default()
        }))
    }

    fn pen(&mut self, record: &mut Record) -> Result<Pen> {
        let mut pen = Pen::thin(self.colour(record)?);
        let (line_type, width) = (record.code()?, record.code()?);
        match by_code(line_type, &self.line_types, &self.own.line_types, *OWN_LINE_TYPES.start()) {
            Some(found) => pen.line_type = found,
            None => self.undeclared(message!("sxf-table-line-type"), line_type),
        }
        match by_code(width, &WIDTHS_MM, &self.own.widths, *OWN_WIDTHS.start()) {
            Some(found) => pen.width = found,
            None => self.undeclared(message!("sxf-table-width"), width),
        }
        Ok(pen)
    }

    fn curve(&mut self, record: &mut Record) -> Result<()> {
        let pen = self.pen(record)?;
        let curve = match record.name {
            "line" => Curve::Polyline(vec![record.xy()?, record.xy()?]),
            "polyline" => Curve::Polyline(record.points()?),
            "circle" => Curve::Arc(EllipticArc::circle(record.xy()?, record.number()?)),
            "ellipse" => Curve::Arc(EllipticArc::whole(record.xy()?, record.xy()?, record.number()?)),
            "arc" => {
                let (circle, clockwise) = (EllipticArc::circle(record.xy()?, record.number()?), record.flag()?);
                Curve::Arc(circle.between(record.number()?, record.number()?, clockwise))
            }
            "ellipse_arc" => {
                let (centre, radii, clockwise) = (record.xy()?, record.xy()?, record.flag()?);
                let ellipse = EllipticArc::whole(centre, radii, record.number()?);
                Curve::Arc(ellipse.between(record.number()?, record.number()?, clockwise))
            }
            "spline" => Curve::spline(record.skip(1).and_then(|()| record.points())?),
            _ => Curve::Clothoid(Clothoid {
                origin: record.xy()?,
                parameter: record.number()?,
                clockwise: record.flag()?,
                rotation: record.number()?,
                start: record.number()?,
                end: record.number()?,
            }),
        };
        self.add(Primitive::Curve(pen, curve));
        Ok(())
    }

    fn symbol(&mut self, record: &mut Record) -> Result<()> {
        let external = record.name != "point_marker";
        let coloured = !external || record.flag()?;
        let colour = if coloured { Some(self.colour(record)?) } else { record.skip(1).map(|()| None)? };
        let (name, at) = if external {
            (record.name_text()?, record.xy()?)
        } else {
            let (at, code) = (record.xy()?, record.code()?);
            (MARKERS.get(code.wrapping_sub(1)).unwrap_or(&"dot").to_string(), at)
        };
        let symbol = Symbol { name, external, colour, angle: record.number()?, scale: record.number()? };
        self.add(Primitive::Symbol(at, symbol));
        Ok(())
    }

    fn text(&mut self, record: &mut Record, colour: Rgb) -> Result<()> {
        let text = Text {
            font: self.own.fonts.get(record.code()?.wrapping_sub(1)).cloned().unwrap_or_default(),
            string: record.text()?.into_owned(),
            colour,
            at: record.xy()?,
            height: record.number()?,
            width: record.number()?,
            spacing: record.number()?,
            angle: record.number()?,
            slant: record.number()?,
            anchor: record.code()?.clamp(1, 9) as u8,
            vertical: record.code()? == 2,
        };
        self.add(Primitive::Text(Box::new(text)));
        Ok(())
    }

    fn placement(&mut self, record: &mut Record) -> Result<()> {
        let name = record.text()?;
        let undefined = || Error::input(message!("sxf-undefined-figure", name = &*name));
        let figure = *self.figure_named.get(&*name).ok_or_else(undefined)?;
        let placement = Placement { figure, at: record.xy()?, angle: record.number()?, scale: record.xy()? };
        self.pending.push(Element { layer: self.layer, line: self.line, content: Content::Placement(placement) });
        Ok(())
    }

    fn dimension(&mut self, record: &mut Record) -> Result<()> {
        let pen = self.pen(record)?;
        let curve = if matches!(record.name, "angular_dim" | "curve_dim") {
            let circle = EllipticArc::circle(record.xy()?, record.number()?);
            Curve::Arc(circle.between(record.number()?, record.number()?, false))
        } else {
            Curve::Polyline(vec![record.xy()?, record.xy()?])
        };
        self.add(Primitive::Curve(pen.clone(), curve));
        let (extensions, arrows) = match record.name {
            "radius_dim" => (0, 1),
            "diameter_dim" => (0, 2),
            _ => (2, 2),
        };
        for _ in 0..extensions {
            let (drawn, _base, start, end) = (record.flag()?, record.xy()?, record.xy()?, record.xy()?);
            if drawn {
                self.add(Primitive::Curve(pen.clone(), Curve::Polyline(vec![start, end])));
            }
        }
        for _ in 0..arrows {
            let (kind, side) = (record.flag()?, record.flag()?);
            self.warnings.count(ARROWHEADS, u64::from(kind && side));
            record.skip(3)?;
        }
        if record.flag()? { self.text(record, pen.colour) } else { Ok(()) }
    }

    fn leader(&mut self, record: &mut Record) -> Result<()> {
        let pen = self.pen(record)?;
        self.add(Primitive::Curve(pen.clone(), Curve::Polyline(record.points()?)));
        if record.name == "balloon" {
            self.add(Primitive::Curve(pen.clone(), Curve::Arc(EllipticArc::circle(record.xy()?, record.number()?))));
        }
        self.warnings.count(ARROWHEADS, u64::from(record.flag()?));
        record.skip(1)?;
        if record.flag()? { self.text(record, pen.colour) } else { Ok(()) }
    }

    fn hatch(&mut self, record: &mut Record) -> Result<()> {
        let fill = match record.name {
            "externally_defined_hatch" => Fill::named(&record.text()?),
            "fill_area_style_colour" => Fill::Solid(self.colour(record)?),
            "fill_area_style_hatching" => {
                Fill::Lines((0..record.code()?).map(|_| self.hatch_lines(record.nested()?)).collect::<Result<_>>()?)
            }
            _ => Fill::Tiles(Box::new(Tiles {
                symbol: record.name_text()?,
                colour: self.colour(record)?,
                at: record.xy()?,
                steps: [(record.number()?, record.number()?), (record.number()?, record.number()?)],
                scale: record.xy()?,
                angle: record.number()?,
            })),
        };
        let (outer, hole_count) = (record.number()?, record.code()?);
        let holes = if hole_count > 0 { record.numbers(hole_count)? } else { Vec::new() };
        let rings = std::iter::once(outer).chain(holes).map(|ordinal| {
            let outline = self.outlines.get((ordinal as usize).wrapping_sub(1)).cloned().flatten();
            outline.ok_or_else(|| Error::input(message!("sxf-missing-composite-curve", number = ordinal)))
        });
        let rings = rings.collect::<Result<_>>()?;
        self.add(Primitive::Hatch(fill, rings));
        Ok(())
    }

    fn hatch_lines(&mut self, mut list: Record) -> Result<HatchLines> {
        Ok(HatchLines {
            pen: self.pen(&mut list)?,
            through: list.xy()?,
            spacing: list.number()?,
            angle: list.number()?,
        })
    }
}

fn by_code<T: Clone>(code: usize, predefined: &[T], own: &[T], first_own: usize) -> Option<T> {
    code.checked_sub(first_own).map_or(predefined.get(code.wrapping_sub(1)), |index| own.get(index)).cloned()
}
