//! Flattens the nested groups and parts of a sub-figure into one list. Each primitive gets the transformation that puts
//! it where it is drawn, and the primitives inside one attribute group stay together. The nesting is measured first, so
//! that a figure that contains itself or multiplies without end is refused before any work is done.

use crate::formats::sxf::drawing::attribute_group::AttributeGroup;
use crate::formats::sxf::drawing::plane::Affine;
use crate::formats::sxf::drawing::{Content, Drawing, Element, Primitive};
use crate::message::{Error, Message, Result};
use crate::model::Position;

const DEPTH_LIMIT: u32 = 64;
/// How many more elements the parts may add to those that the file holds.
const EXPANSION_LIMIT: u64 = 500_000;
/// Longer than any name that SXF allows.
const NAME_BYTES: u64 = 1024;

/// One element, or all those that an attribute group holds.
#[derive(Debug)]
pub(super) struct ExpandedItem<'a> {
    /// The attribute groups around it, as indices into [`Drawing::figures`], from the outside in.
    pub groups: Vec<usize>,
    pub members: Vec<ExpandedElement<'a>>,
}

/// One primitive, with the transformation `by` of all the placements around it.
#[derive(Debug)]
pub(super) struct ExpandedElement<'a> {
    pub primitive: &'a Primitive,
    pub layer: Option<usize>,
    pub line: u32,
    pub by: Affine,
}

impl ExpandedElement<'_> {
    /// Returns a place on it, to show where a fault is.
    pub fn position(&self) -> Option<Position> {
        let point = match self.primitive {
            Primitive::Curve(_, curve) => curve.start()?,
            Primitive::Symbol(at, _) => *at,
            Primitive::Text(text) => text.at,
            Primitive::Hatch(_, rings) => rings.first()?.curves.first()?.start()?,
        };
        Some(self.by.point(point).position())
    }
}

#[derive(Clone, Copy, PartialEq)]
enum ExpandedSize {
    Unknown,
    BeingMeasured,
    Known { elements: u64, depth: u32 },
}

/// Refuses figures that contain themselves, or that would expand past the limits. It expands nothing to find out.
pub(super) fn check_nesting(drawing: &Drawing) -> Result<()> {
    let mut sizes = vec![ExpandedSize::Unknown; drawing.figures.len()];
    let held = drawing.figures.iter().map(|figure| figure.elements.len()).sum::<usize>() + drawing.elements.len();
    let roots = drawing.figures.iter().map(|figure| (&figure.elements, Some(figure.line)));
    for (elements, line) in roots.chain([(&drawing.elements, None)]) {
        if measure(drawing, elements, &mut sizes, 0)?.0 > held as u64 + EXPANSION_LIMIT {
            let error = Error::input(message!("sxf-too-many-elements", limit = EXPANSION_LIMIT))
                .next(message!("sxf-too-many-elements-next"));
            return Err(line.into_iter().fold(error, Error::at_line));
        }
    }
    Ok(())
}

/// Returns the number of elements after expansion, and the depth of their nesting.
fn measure(drawing: &Drawing, elements: &[Element], sizes: &mut [ExpandedSize], level: u32) -> Result<(u64, u32)> {
    let (mut count, mut deepest) = (elements.len() as u64, 0);
    for element in elements {
        let Content::Placement(placement) = &element.content else { continue };
        let figure = &drawing.figures[placement.figure];
        let fault = |cause: Message| Error::input(cause).at_line(element.line);
        let (inner, depth) = match sizes[placement.figure] {
            ExpandedSize::BeingMeasured => {
                return Err(fault(message!("sxf-figure-contains-itself", name = &figure.name)));
            }
            ExpandedSize::Known { elements, depth } => (elements, depth),
            ExpandedSize::Unknown if level >= DEPTH_LIMIT => (0, 0),
            ExpandedSize::Unknown => {
                sizes[placement.figure] = ExpandedSize::BeingMeasured;
                measure(drawing, &figure.elements, sizes, level + 1)?
            }
        };
        if level + depth >= DEPTH_LIMIT {
            return Err(fault(message!("sxf-nested-too-deep", name = &figure.name, limit = DEPTH_LIMIT)));
        }
        sizes[placement.figure] = ExpandedSize::Known { elements: inner, depth };
        // Its name is read again at each placement.
        let weight = inner.saturating_add(figure.name.len() as u64 / NAME_BYTES);
        (count, deepest) = (count.saturating_add(weight), deepest.max(depth + 1));
    }
    Ok((count, deepest))
}

/// The items of a sub-figure or of the sheet, without those of any sub-figure that is placed there.
/// The drawing must have passed [`check_nesting`].
pub(super) fn expand<'a>(drawing: &'a Drawing, elements: &'a [Element]) -> Vec<ExpandedItem<'a>> {
    let mut expansion = Expansion { drawing, items: Vec::new() };
    expansion.walk(elements, &Affine::IDENTITY, None, None);
    expansion.items
}

struct Expansion<'a> {
    drawing: &'a Drawing,
    items: Vec<ExpandedItem<'a>>,
}

impl<'a> Expansion<'a> {
    /// `layer` is that of the placement, and `owner` the item of the innermost attribute group.
    fn walk(&mut self, elements: &'a [Element], by: &Affine, layer: Option<usize>, owner: Option<usize>) {
        for element in elements {
            let layer = element.layer.or(layer);
            let placement = match &element.content {
                Content::Placement(placement) => placement,
                Content::Primitive(primitive) => {
                    let item = owner.unwrap_or_else(|| self.new_item());
                    self.items[item].members.push(ExpandedElement { primitive, layer, line: element.line, by: *by });
                    continue;
                }
            };
            let figure = &self.drawing.figures[placement.figure];
            let owner = match AttributeGroup::of(figure) {
                Some(group) if group.is_background() => continue,
                None if figure.kind.is_sub_figure() && std::ptr::eq(elements, &self.drawing.elements[..]) => continue,
                None => owner,
                Some(_) => {
                    // A group around nothing but another group gives one element a second attribute.
                    let shared = owner.filter(|item| elements.len() == 1 && self.items[*item].members.is_empty());
                    let item = shared.unwrap_or_else(|| self.new_item());
                    self.items[item].groups.push(placement.figure);
                    Some(item)
                }
            };
            self.walk(&figure.elements, &by.around(&placement.affine()), layer, owner);
        }
    }

    fn new_item(&mut self) -> usize {
        self.items.push(ExpandedItem { groups: Vec::new(), members: Vec::with_capacity(1) });
        self.items.len() - 1
    }
}
