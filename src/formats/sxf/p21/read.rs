//! Reads the structure of a P21 drawing: its layers, figures, sheet and title block. It walks down from the sheet and
//! the figures, because a scan of all instances would take the outlines of hatches for lines. An element that cannot be
//! read is noted as a fault, and the rest is still read.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::read_primitives::PrimitiveReader;
use super::{DUMMY_LAYER, prefix};
use crate::formats::sxf::drawing::plane::Xy;
use crate::formats::sxf::drawing::{
    CadLayer, Content, Drawing, Element, Figure, FigureKind, Outline, Placement, Primitive, TitleBlock,
};
use crate::formats::sxf::step::{Instance, Parameter, ParameterList, StepFile};
use crate::formats::sxf::{ARROWHEADS, UNKNOWN_ELEMENTS, UNUSED_OUTLINES};
use crate::message::{Error, Result, Warnings};

pub(in crate::formats::sxf) fn read(text: String, warnings: &mut Warnings) -> Result<Drawing> {
    let step = StepFile::index(text)?;
    let roots = Roots::find(&step);
    let mut reader = P21Reader {
        step: &step,
        primitives: PrimitiveReader::new(&step),
        drawing: Drawing::default(),
        layer_of: FxHashMap::default(),
        figure_of: roots.figures.iter().enumerate().map(|(index, figure)| (figure.id, index)).collect(),
        outlines: FxHashMap::default(),
        outline_styles: FxHashMap::default(),
        warnings,
    };
    let hidden: FxHashSet<u64> = roots.hidden.iter().flat_map(|list| list.filter_map(Parameter::reference)).collect();
    for layer in &roots.layers {
        reader.layer(*layer, !hidden.contains(&layer.id))?;
    }
    reader.note_drawn_outlines(roots.curve_occurrences.iter().filter(|occurrence| !hidden.contains(&occurrence.id)));
    for figure in &roots.figures {
        reader.figure(*figure)?;
    }
    reader.sheet(&roots.sheets)?;
    reader.drawing.title = title(&step, &roots.title_parts)?;
    let unused = reader.outline_styles.len();
    reader.warnings.count(UNUSED_OUTLINES, unused as u64);
    Ok(reader.drawing)
}

/// The instances that nothing else leads to.
#[derive(Default)]
struct Roots<'a> {
    sheets: Vec<Instance<'a>>,
    figures: Vec<Instance<'a>>,
    layers: Vec<Instance<'a>>,
    hidden: Vec<ParameterList<'a>>,
    curve_occurrences: Vec<Instance<'a>>,
    title_parts: Vec<Instance<'a>>,
}

impl<'a> Roots<'a> {
    fn find(step: &'a StepFile) -> Self {
        let mut roots = Self::default();
        for instance in step.instances() {
            match instance.entity() {
                b"DRAWING_SHEET_REVISION" => roots.sheets.push(instance),
                b"DRAUGHTING_SUBFIGURE_REPRESENTATION" => roots.figures.push(instance),
                b"PRESENTATION_LAYER_ASSIGNMENT" => roots.layers.push(instance),
                b"ANNOTATION_CURVE_OCCURRENCE" => roots.curve_occurrences.push(instance),
                b"INVISIBILITY" => {
                    roots.hidden.extend(instance.optional_values("INVISIBILITY").map(|[items]| items.list()))
                }
                b"DRAUGHTING_TITLE"
                | b"DRAUGHTING_DRAWING_REVISION"
                | b"CONTRACT"
                | b"CALENDAR_DATE"
                | b"DRAUGHTING_ORGANIZATION_ASSIGNMENT" => roots.title_parts.push(instance),
                _ => {}
            }
        }
        roots
    }
}

struct P21Reader<'a> {
    step: &'a StepFile,
    primitives: PrimitiveReader<'a>,
    drawing: Drawing,
    /// The layer of each instance. In the file it is the layer that lists its elements.
    layer_of: FxHashMap<u64, usize>,
    figure_of: FxHashMap<u64, usize>,
    outlines: FxHashMap<u64, Arc<Outline>>,
    /// The styles of the composite curves that are drawn. Each is in an occurrence that no list holds.
    outline_styles: FxHashMap<u64, Parameter<'a>>,
    warnings: &'a mut Warnings,
}

impl<'a> P21Reader<'a> {
    fn layer(&mut self, assignment: Instance, visible: bool) -> Result<()> {
        let [name, _, items] = assignment.values("PRESENTATION_LAYER_ASSIGNMENT")?;
        let name = name.text();
        if name != DUMMY_LAYER {
            let index = self.drawing.layers.len();
            self.layer_of.extend(items.list().filter_map(Parameter::reference).map(|id| (id, index)));
            self.drawing.layers.push(CadLayer { name: name.trim().into(), visible });
        }
        Ok(())
    }

    fn note_drawn_outlines<'b>(&mut self, occurrences: impl Iterator<Item = &'b Instance<'a>>)
    where
        'a: 'b,
    {
        for [styles, item] in occurrences.filter_map(|occurrence| occurrence.optional_values("STYLED_ITEM")) {
            if let Ok(curve) = self.step.get(item)
                && curve.entity() == b"COMPOSITE_CURVE"
            {
                self.outline_styles.insert(curve.id, styles);
            }
        }
    }

    fn figure(&mut self, instance: Instance<'a>) -> Result<()> {
        let [name, items] = instance.values("DRAUGHTING_SUBFIGURE_REPRESENTATION")?;
        let name = name.text();
        let known = FigureKind::ALL.into_iter().find_map(|kind| Some((kind, name.strip_prefix(prefix(kind))?)));
        let (kind, name) = known.unwrap_or((FigureKind::Part, &name));
        let elements = self.elements(instance, items)?;
        self.drawing.figures.push(Figure { name: name.to_owned(), kind, elements, line: instance.line });
        Ok(())
    }

    fn sheet(&mut self, sheets: &[Instance<'a>]) -> Result<()> {
        let sheet = match sheets {
            [sheet] => *sheet,
            [] => return Err(Error::input(message!("sxf-no-sheet"))),
            [_, second, ..] => return Err(second.locate(Error::input(message!("sxf-second-sheet")))),
        };
        let [_, items] = sheet.values("DRAWING_SHEET_REVISION")?;
        self.drawing.elements = self.elements(sheet, items)?;
        Ok(())
    }

    fn elements(&mut self, owner: Instance, items: Parameter) -> Result<Vec<Element>> {
        let mut elements = Vec::with_capacity(1);
        for item in items.list() {
            let read = self.step.get(item).and_then(|item| self.item(item, &mut elements).map_err(|e| item.locate(e)));
            if let Err(fault) = read {
                self.drawing.note_fault(owner.locate(fault))?;
            }
        }
        Ok(elements)
    }

    fn item(&mut self, item: Instance<'a>, elements: &mut Vec<Element>) -> Result<()> {
        let layer = self.layer_of.get(&item.id).copied();
        if let Some(styled) = item.part("STYLED_ITEM") {
            return self.occurrence(item, styled, layer, elements);
        }
        if let Some(mut callout) = item.part("DRAUGHTING_CALLOUT") {
            // A structured callout lists the text of a dimension a second time.
            let children = callout.next().filter(|_| item.part("STRUCTURED_DIMENSION_CALLOUT").is_none());
            let children = children.map_or(ParameterList(&[]), Parameter::list);
            // The layer lists the callout itself, or only some of its children.
            let layer = layer
                .or_else(|| children.filter_map(Parameter::reference).find_map(|id| self.layer_of.get(&id).copied()));
            for child in children {
                let child = self.step.get(child)?;
                self.occurrence(child, child.part("STYLED_ITEM").unwrap_or(ParameterList(&[])), layer, elements)?;
            }
        } else if let Some([_, width, height]) = item.optional_values("PLANAR_BOX") {
            self.drawing.sheet_size = Xy::new(width.number()?, height.number()?);
        } else if item.entity() != b"AXIS2_PLACEMENT_2D" {
            self.unknown(item);
        }
        Ok(())
    }

    fn unknown(&mut self, instance: Instance) {
        self.warnings.case(UNKNOWN_ELEMENTS, || format!("#{} {}", instance.id, instance.entity().escape_ascii()));
    }

    fn occurrence(
        &mut self,
        occurrence: Instance<'a>,
        mut styled: ParameterList<'a>,
        layer: Option<usize>,
        elements: &mut Vec<Element>,
    ) -> Result<()> {
        let (styles, item) =
            styled.next().zip(styled.next()).ok_or_else(|| Error::input(message!("sxf-no-style-or-item")))?;
        let item = self.step.get(item)?;
        let mut add = |content| elements.push(Element { layer, line: occurrence.line, content });
        match item.entity() {
            b"POLYLINE" | b"TRIMMED_CURVE" | b"CIRCLE" | b"ELLIPSE" | b"BEZIER_CURVE" | b"COMPOSITE_CURVE" => {
                let pen = self.primitives.pen(styles)?;
                self.outline_styles.remove(&item.id);
                self.primitives
                    .curves(item)?
                    .into_iter()
                    .for_each(|curve| add(Content::Primitive(Primitive::Curve(pen.clone(), curve))));
            }
            b"TEXT_LITERAL_WITH_EXTENT" => {
                add(Content::Primitive(Primitive::Text(Box::new(self.primitives.text(item, styles)?))))
            }
            b"DEFINED_SYMBOL" if occurrence.part("TERMINATOR_SYMBOL").is_some() => self.warnings.count(ARROWHEADS, 1),
            b"DEFINED_SYMBOL" => {
                let (at, symbol, _) = self.primitives.symbol(item, styles)?;
                add(Content::Primitive(Primitive::Symbol(at, symbol)));
            }
            b"ANNOTATION_FILL_AREA" => {
                let [_, rings] = item.values("ANNOTATION_FILL_AREA")?;
                let rings = rings.list().map(|ring| self.outline(ring)).collect::<Result<_>>();
                add(Content::Primitive(Primitive::Hatch(
                    self.primitives.fill(styles)?,
                    rings.map_err(|error| item.locate(error))?,
                )));
            }
            _ if item.part("MAPPED_ITEM").is_some() => {
                add(Content::Placement(self.placement(item).map_err(|error| item.locate(error))?));
            }
            _ => self.unknown(item),
        }
        Ok(())
    }

    fn outline(&mut self, reference: Parameter) -> Result<Arc<Outline>> {
        let curve = self.step.get(reference)?;
        if let Some(outline) = self.outlines.get(&curve.id) {
            return Ok(outline.clone());
        }
        let pen = self.outline_styles.remove(&curve.id).map(|styles| self.primitives.pen(styles)).transpose()?;
        let outline = Arc::new(Outline { curves: self.primitives.curves(curve)?, pen });
        self.outlines.insert(curve.id, outline.clone());
        Ok(outline)
    }

    fn placement(&self, item: Instance) -> Result<Placement> {
        let [map, target] = item.values("MAPPED_ITEM")?;
        let [origin, figure] = self.step.follow(map, "SYMBOL_REPRESENTATION_MAP")?;
        let id = figure.reference().unwrap_or_default();
        let figure = *self
            .figure_of
            .get(&id)
            .ok_or_else(|| Error::input(message!("sxf-placed-instance-not-a-figure", id = id)))?;
        let (at, angle, scale) = self.primitives.target(target)?;
        let placement = Placement { figure, at, angle, scale };
        Ok(Placement { at: at - placement.affine().vector(self.primitives.axes(origin)?.0), ..placement })
    }
}

fn title(step: &StepFile, parts: &[Instance]) -> Result<TitleBlock> {
    let mut title = TitleBlock::default();
    // Without a contract there is no title block, and the title holds the sheet's name.
    if !parts.iter().any(|part| part.entity() == b"CONTRACT") {
        return Ok(title);
    }
    for part in parts {
        read_title_part(step, *part, &mut title).map_err(|error| part.locate(error))?;
    }
    Ok(title)
}

fn read_title_part(step: &StepFile, part: Instance, title: &mut TitleBlock) -> Result<()> {
    if let Some([_, _, name]) = part.optional_values("DRAUGHTING_TITLE") {
        title.drawing_name = name.text();
    } else if let Some([_, definition, scale]) = part.optional_values("DRAUGHTING_DRAWING_REVISION") {
        let [number, kind] = step.follow(definition, "DRAWING_DEFINITION")?;
        (title.number, title.drawing_type, title.scale) = (number.text(), kind.text(), scale.text());
    } else if let Some([works, project, kind]) = part.optional_values("CONTRACT") {
        let [kind] = step.follow(kind, "CONTRACT_TYPE")?;
        (title.works, title.project, title.contract_type) = (works.text(), project.text(), kind.text());
    } else if let Some([year, day, month]) = part.optional_values("CALENDAR_DATE") {
        title.set_date([year, month, day].map(|number| number.number().unwrap_or_default() as u32));
    } else if let Some([organisation, role]) = part.optional_values("DRAUGHTING_ORGANIZATION_ASSIGNMENT") {
        let ([_, name], [role]) = (step.follow(organisation, "ORGANIZATION")?, step.follow(role, "ORGANIZATION_ROLE")?);
        *(if role.text() == "owner" { &mut title.owner } else { &mut title.contractor }) = name.text();
    }
    Ok(())
}
