//! Turns the expanded items of a sub-figure into a stream of features, boundaries and faults. Lines that an area
//! targets are its boundaries and not features, so they are found first and then compared with the area's hatch. Both
//! an import and a check consume this stream.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::described_item::{ConvertedFeature, DescribedItem, PlacedParts};
use super::event::{Fault, FaultKind, ReadEvent};
use super::expand::{ExpandedElement, ExpandedItem};
use super::linked_drawing::LinkedDrawing;
use crate::formats::sxf::drawing::boundaries::{loose_end, mismatch};
use crate::formats::sxf::drawing::budget::Budget;
use crate::formats::sxf::drawing::placed_element::PlacedElement;
use crate::formats::sxf::mapping::embedded_attributes::EmbeddedAttributes;
use crate::message::{Argument, Error, Message, Result, Warnings};
use crate::model::names::half_width;
use crate::model::{Name, Position, Shape};
use crate::road::catalogue::Catalogue;

/// Calls `visit` with each boundary, then with each feature, and with each fault as it is met. Stops at the first error
/// that `visit` returns, or when the drawing has expanded beyond its budget.
pub(super) fn convert(
    linked: &LinkedDrawing,
    items: &[ExpandedItem],
    catalogue: &Catalogue,
    warnings: &mut Warnings,
    visit: &mut dyn FnMut(ReadEvent) -> Result<()>,
) -> Result<()> {
    let (budget, lines) = (Budget::for_files(linked.bytes), FxHashMap::default());
    let mut converter = Converter { linked, catalogue, warnings, visit, budget, lines };
    let described_items = || items.iter().map(|item| DescribedItem::new(linked, item));
    for item in described_items() {
        converter.budget.spend_on_texts(item.described.description.texts())?;
        if item.is_area() {
            converter.lines.extend(item.described.description.targets.iter().map(|id| (id.clone(), None)));
        }
    }
    let is_boundary = described_items().map(|item| converter.boundary(&item)).collect::<Result<Vec<_>>>()?;
    for (item, _) in items.iter().zip(is_boundary).filter(|(_, is_boundary)| !is_boundary) {
        let item = DescribedItem::new(linked, item);
        converter.check_references(&item)?;
        converter.features(&item)?;
    }
    Ok(())
}

struct Converter<'a> {
    linked: &'a LinkedDrawing,
    catalogue: &'a Catalogue,
    warnings: &'a mut Warnings,
    visit: &'a mut dyn FnMut(ReadEvent) -> Result<()>,
    budget: Budget,
    /// The figures that areas target, by number, with the shapes of those that are lines.
    lines: FxHashMap<String, Option<Shape>>,
}

impl Converter<'_> {
    fn fault(&mut self, kind: FaultKind, item: &DescribedItem, position: Option<Position>, error: Error) -> Result<()> {
        self.budget.spend_on_fault()?;
        (self.visit)(ReadEvent::Fault(Fault::new(kind, error).of_figure(item.number(), position.or(item.position()))))
    }

    /// Places the elements and reports their faults. Returns `None` if none of them has a shape.
    fn draw<'b>(
        &mut self,
        item: &DescribedItem,
        members: impl IntoIterator<Item = &'b ExpandedElement<'b>>,
    ) -> Result<Option<PlacedParts<'b>>> {
        let (mut first, mut parts) = (None, Vec::with_capacity(1));
        for member in members {
            let error_here = |cause: Message| Error::input(cause).at_line(member.line);
            let placed = match PlacedElement::new(member.primitive, &member.by, &mut self.budget) {
                Ok(placed) => placed,
                Err(error) if self.budget.is_spent() => return Err(error.at_line(member.line)),
                Err(error) => {
                    self.fault(FaultKind::Unreadable, item, None, error.at_line(member.line))?;
                    continue;
                }
            };
            for (end, start) in &placed.gaps {
                let cause = message!("sxf-open-ring", gap = Argument::decimals(end.distance_to(*start), 3));
                self.fault(
                    FaultKind::OpenRing,
                    item,
                    Some(*end),
                    error_here(cause).next(message!("sxf-open-ring-next")),
                )?;
            }
            if placed.shape.is_none() || placed.has_lost_holes {
                let error = error_here(message!("sxf-too-few-points")).next(message!("sxf-too-few-points-next"));
                self.fault(FaultKind::Shapeless, item, member.position(), error)?;
            }
            if placed.shape.is_some() {
                first = first.or(Some(member));
                parts.push(placed);
            }
        }
        Ok(first.and_then(|first| PlacedParts::new(first, parts)))
    }

    /// Records the shape of a line that an area targets. Returns true if it is only a boundary, and makes no feature.
    fn boundary(&mut self, item: &DescribedItem) -> Result<bool> {
        let mut numbers = self.linked.attribute_groups(item.expanded).map(|group| half_width(group.id));
        let targeted = numbers.find(|id| self.lines.contains_key(&**id)).filter(|_| item.is_line());
        let Some(id) = targeted else { return Ok(false) };
        let Some(parts) = self.draw(item, &item.expanded.members)? else { return Ok(true) };
        let provenance = item.provenance(&parts);
        let is_described = item.described.saf.is_some();
        let is_feature =
            is_described && (provenance.has_attributes || self.catalogue.named(provenance.figure_name).is_some());
        if !is_feature {
            self.warnings.count(message!("sxf-left-out-boundary-attributes"), u64::from(provenance.has_attributes));
            (self.visit)(ReadEvent::Boundary(&parts.shape, provenance))?;
        }
        self.lines.insert(id.into_owned(), Some(parts.shape));
        Ok(!is_feature)
    }

    fn check_references(&mut self, item: &DescribedItem) -> Result<()> {
        let description = &*item.described.description;
        if let Some(id) = item.described.undescribed.as_ref().filter(|_| self.linked.is_complete) {
            let error = item.error(message!("sxf-figure-not-in-saf", number = id));
            let error = error.next(message!("sxf-figure-not-in-saf-next"));
            self.fault(FaultKind::MissingDescription, item, None, error)?;
        }
        for target in description.targets.iter().filter(|target| !self.linked.has_figure(target)) {
            let cause = message!("sxf-missing-target", number = &description.id, target = target);
            let error = item.error(cause).next(message!("sxf-missing-target-next"));
            self.fault(FaultKind::MissingTarget, item, None, error)?;
        }
        if item.expanded.members.is_empty() {
            self.warnings.count(message!("sxf-left-out-empty-groups"), 1);
        } else if !item.is_area() {
            self.warnings.count(message!("sxf-left-out-links"), description.targets.len() as u64);
        }
        Ok(())
    }

    fn check_boundaries(&mut self, item: &DescribedItem, shape: &Shape) -> Result<()> {
        let description = &*item.described.description;
        let targets: BTreeSet<&String> = description.targets.iter().collect();
        let rings: Vec<_> = shape.polygons().into_iter().flatten().map(Vec::as_slice).collect();
        if targets.is_empty() || rings.is_empty() || !targets.iter().all(|id| self.linked.has_figure(id)) {
            return Ok(());
        }
        let shapes = targets.into_iter().filter_map(|id| self.lines.get(id)?.as_ref());
        let boundaries: Vec<_> = shapes.flat_map(Shape::lines).collect();
        self.budget.spend_on_vertices(boundaries.iter().map(|line| line.len()).sum())?;
        let number = &description.id;
        let differs = match mismatch(&rings, &boundaries) {
            Some((at, distance_m)) => {
                let distance = Argument::decimals(distance_m, 3);
                Some((Some(at), message!("sxf-boundary-off-hatch", number = number, distance = distance)))
            }
            None => boundaries.is_empty().then(|| (None, message!("sxf-boundary-not-a-line", number = number))),
        };
        let loose = loose_end(&boundaries).map(|end| (Some(end), message!("sxf-boundary-ends-apart", number = number)));
        for (kind, fault) in [(FaultKind::BoundaryMismatch, differs), (FaultKind::LooseBoundary, loose)] {
            let Some((position, cause)) = fault else { continue };
            let error = item.error(cause);
            self.fault(kind, item, position, error.next(message!("sxf-boundary-next")))?;
        }
        Ok(())
    }

    /// Makes one feature of the elements that the figure's name gives a class, and one of each other element.
    fn features(&mut self, item: &DescribedItem) -> Result<()> {
        let embedded = EmbeddedAttributes::read(&item.described.description.attributes);
        let (class, [main, others]) = item.classify(self.catalogue, &embedded);
        // Attributes go with the figure's feature, or with each of its elements if it makes none.
        let undescribed = item.undescribed();
        let for_others = if main.is_empty() { item } else { &undescribed };
        if let Some(parts) = self.draw(item, main)? {
            self.check_boundaries(item, &parts.shape)?;
            self.feature(item, class, &parts, embedded)?;
        }
        for member in others {
            if let Some(parts) = self.draw(item, [member])? {
                self.feature(for_others, None, &parts, EmbeddedAttributes::default())?;
            }
        }
        Ok(())
    }

    fn feature(
        &mut self,
        item: &DescribedItem,
        class: Option<Name>,
        parts: &PlacedParts,
        embedded: EmbeddedAttributes,
    ) -> Result<()> {
        let provenance = item.provenance(parts);
        let converted = item.feature(self.catalogue, class, parts, embedded);
        let ConvertedFeature { feature, types, misdeclared, invalid } =
            converted.map_err(|error| error.at_line(provenance.line))?;
        self.budget.spend_on_feature(&feature).map_err(|error| error.at_line(provenance.line))?;
        for name in invalid {
            let number = provenance.figure_number.unwrap_or_default();
            let example = || message!("sxf-attribute-of-figure", attribute = name, number = number);
            self.warnings.case(message!("sxf-values-kept-as-text"), example);
        }
        for (line, cause) in misdeclared {
            let error = match item.described.saf.filter(|_| line > 0) {
                Some(file) => Error::input(cause).in_file(file).at_line(line),
                None => item.error(cause),
            };
            self.fault(FaultKind::Misdeclared, item, None, error.next(message!("sxf-wrong-attribute-next")))?;
        }
        (self.visit)(ReadEvent::Feature(feature, types, provenance))
    }
}
