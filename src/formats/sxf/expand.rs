//! Expands groups and parts into one list of elements, each with the place where it is drawn.

use super::drawing::{Content, Drawing, Element, Form};
use super::plane::Affine;
use super::tag::Tag;
use crate::message::{Error, Result};
use crate::model::Position;

const DEPTH_LIMIT: u32 = 64;
/// How many more elements the parts may add to those that the file holds.
const EXPANSION_LIMIT: u64 = 500_000;
/// Longer than any name that SXF allows.
const NAME_BYTES: u64 = 1024;

/// One element, or all those that an attribute group holds.
#[derive(Debug)]
pub(super) struct Item<'a> {
    /// The attribute groups around it, as places in [`Drawing::figures`], from the outside in.
    pub groups: Vec<usize>,
    pub members: Vec<Member<'a>>,
}

#[derive(Debug)]
pub(super) struct Member<'a> {
    pub form: &'a Form,
    pub layer: Option<usize>,
    pub line: u32,
    pub by: Affine,
}

impl Member<'_> {
    /// A place on it, for a message.
    pub fn position(&self) -> Option<Position> {
        let point = match self.form {
            Form::Curve(_, curve) => curve.start()?,
            Form::Symbol(at, _) => *at,
            Form::Text(text) => text.at,
            Form::Hatch(_, rings) => rings.first()?.curves.first()?.start()?,
        };
        Some(self.by.point(point).position())
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Size {
    Unknown,
    BeingMeasured,
    Known { elements: u64, depth: u32 },
}

/// Refuses figures that contain themselves, or that would expand past the limits. It expands nothing to find out.
pub(super) fn check_nesting(drawing: &Drawing) -> Result<()> {
    let mut sizes = vec![Size::Unknown; drawing.figures.len()];
    let held = drawing.figures.iter().map(|figure| figure.elements.len()).sum::<usize>() + drawing.elements.len();
    let roots = drawing.figures.iter().map(|figure| (&figure.elements, Some(figure.line)));
    for (elements, line) in roots.chain([(&drawing.elements, None)]) {
        if measure(drawing, elements, &mut sizes, 0)?.0 > held as u64 + EXPANSION_LIMIT {
            let error = Error::input(format!("its nested parts would add over {EXPANSION_LIMIT} elements"))
                .next("Remove the parts that are not needed in CAD, or split the drawing.");
            return Err(line.into_iter().fold(error, Error::at_line));
        }
    }
    Ok(())
}

/// The number of elements after expansion, and the depth of their nesting.
fn measure(drawing: &Drawing, elements: &[Element], sizes: &mut [Size], level: u32) -> Result<(u64, u32)> {
    let (mut count, mut deepest) = (elements.len() as u64, 0);
    for element in elements {
        let Content::Placement(placement) = &element.content else { continue };
        let figure = &drawing.figures[placement.figure];
        let fault = |what: String| Error::input(format!("the figure \"{}\" {what}", figure.name)).at_line(element.line);
        let (inner, depth) = match sizes[placement.figure] {
            Size::BeingMeasured => return Err(fault("contains itself".to_owned())),
            Size::Known { elements, depth } => (elements, depth),
            Size::Unknown if level >= DEPTH_LIMIT => (0, 0),
            Size::Unknown => {
                sizes[placement.figure] = Size::BeingMeasured;
                measure(drawing, &figure.elements, sizes, level + 1)?
            }
        };
        if level + depth >= DEPTH_LIMIT {
            return Err(fault(format!("is nested over {DEPTH_LIMIT} levels deep")));
        }
        sizes[placement.figure] = Size::Known { elements: inner, depth };
        // Its name is read again at each placement.
        let weight = inner.saturating_add(figure.name.len() as u64 / NAME_BYTES);
        (count, deepest) = (count.saturating_add(weight), deepest.max(depth + 1));
    }
    Ok((count, deepest))
}

/// The items of a sub-figure or of the sheet, without those of any sub-figure that is placed there.
/// The drawing must have passed [`check_nesting`].
pub(super) fn expand<'a>(drawing: &'a Drawing, elements: &'a [Element]) -> Vec<Item<'a>> {
    let mut expansion = Expansion { drawing, items: Vec::new() };
    expansion.walk(elements, &Affine::IDENTITY, None, None);
    expansion.items
}

struct Expansion<'a> {
    drawing: &'a Drawing,
    items: Vec<Item<'a>>,
}

impl<'a> Expansion<'a> {
    /// `layer` is that of the placement, and `owner` the item of the innermost attribute group.
    fn walk(&mut self, elements: &'a [Element], by: &Affine, layer: Option<usize>, owner: Option<usize>) {
        for element in elements {
            let layer = element.layer.or(layer);
            let placement = match &element.content {
                Content::Placement(placement) => placement,
                Content::Form(form) => {
                    let item = owner.unwrap_or_else(|| self.new_item());
                    self.items[item].members.push(Member { form, layer, line: element.line, by: *by });
                    continue;
                }
            };
            let figure = &self.drawing.figures[placement.figure];
            let owner = match Tag::of(figure) {
                Some(tag) if tag.is_background() => continue,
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
        self.items.push(Item { groups: Vec::new(), members: Vec::with_capacity(1) });
        self.items.len() - 1
    }
}
