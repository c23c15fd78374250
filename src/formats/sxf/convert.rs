//! Turns the items of a sub-figure into features and boundaries, and finds the faults in them.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::boundaries::{loose_end, mismatch};
use super::carried::Carried;
use super::drawn::Drawn;
use super::expand::{Item, Member};
use super::found::{Fault, FaultKind, Found};
use super::limits::Budget;
use super::plan::Plan;
use super::subject::{Made, Parts, Subject};
use crate::message::{Error, Result, Warnings};
use crate::model::names::half_width;
use crate::model::{Name, Position, Shape};
use crate::road::catalogue::Catalogue;

pub(super) fn convert(
    (plan, items): (&Plan, &[Item]),
    catalogue: &Catalogue,
    warnings: &mut Warnings,
    visit: &mut dyn FnMut(Found) -> Result<()>,
) -> Result<()> {
    let (budget, lines) = (Budget::for_files(plan.bytes), FxHashMap::default());
    let mut converter = Converter { plan, catalogue, warnings, visit, budget, lines };
    let subjects = || items.iter().map(|item| Subject::new(plan, item));
    for subject in subjects() {
        converter.budget.spend_on_description(&subject.described.description)?;
        if subject.is_area() {
            converter.lines.extend(subject.described.description.targets.iter().map(|id| (id.clone(), None)));
        }
    }
    let is_boundary = subjects().map(|subject| converter.boundary(&subject)).collect::<Result<Vec<_>>>()?;
    for (item, _) in items.iter().zip(is_boundary).filter(|(_, is_boundary)| !is_boundary) {
        let subject = Subject::new(plan, item);
        converter.check_references(&subject)?;
        converter.features(&subject)?;
    }
    Ok(())
}

struct Converter<'a> {
    plan: &'a Plan,
    catalogue: &'a Catalogue,
    warnings: &'a mut Warnings,
    visit: &'a mut dyn FnMut(Found) -> Result<()>,
    budget: Budget,

    /// The figures that areas target, by number, with the shapes of those that are lines.
    lines: FxHashMap<String, Option<Shape>>,
}

impl Converter<'_> {
    fn fault(&mut self, kind: FaultKind, subject: &Subject, position: Option<Position>, error: Error) -> Result<()> {
        self.budget.spend_on_fault()?;
        (self.visit)(Found::Fault(Fault::new(kind, error).of_figure(subject.number(), position.or(subject.position()))))
    }

    fn draw<'b>(
        &mut self,
        subject: &Subject,
        members: impl IntoIterator<Item = &'b Member<'b>>,
    ) -> Result<Option<Parts<'b>>> {
        let (mut first, mut parts) = (None, Vec::with_capacity(1));
        for member in members {
            let error = |cause: String, next: &str| Error::input(cause).at_line(member.line).next(next);
            let drawn = match Drawn::new(member.form, &member.by, &mut self.budget) {
                Ok(drawn) => drawn,
                Err(error) if self.budget.is_spent() => return Err(error.at_line(member.line)),
                Err(error) => {
                    self.fault(FaultKind::Unreadable, subject, None, error.at_line(member.line))?;
                    continue;
                }
            };
            for (end, start) in &drawn.gaps {
                let cause = format!("the outline of the hatch has a gap of {:.3} m", end.distance_to(*start));
                self.fault(FaultKind::OpenRing, subject, Some(*end), error(cause, "Make its ends meet."))?;
            }
            if drawn.shape.is_none() || drawn.has_lost_holes {
                let cause = "the element, or a hole in it, has too few points to have a shape".to_owned();
                self.fault(FaultKind::Shapeless, subject, member.position(), error(cause, "Redraw or delete it."))?;
            }
            if drawn.shape.is_some() {
                first = first.or(Some(member));
                parts.push(drawn);
            }
        }
        Ok(first.and_then(|first| Parts::new(first, parts)))
    }

    /// Notes the shape of a line that an area targets. Says whether that is all that the line is there for.
    fn boundary(&mut self, subject: &Subject) -> Result<bool> {
        let mut numbers = self.plan.tags(subject.item).map(|tag| half_width(tag.id));
        let targeted = numbers.find(|id| self.lines.contains_key(&**id)).filter(|_| subject.is_line());
        let Some(id) = targeted else { return Ok(false) };
        let Some(parts) = self.draw(subject, &subject.item.members)? else { return Ok(true) };
        let trace = subject.trace(&parts);
        let is_described = subject.described.saf.is_some();
        let is_feature = is_described && (trace.has_attributes || self.catalogue.named(trace.name).is_some());
        if !is_feature {
            self.warnings.count("left out: attributes of boundary lines", u64::from(trace.has_attributes));
            (self.visit)(Found::Boundary(&parts.shape, trace))?;
        }
        self.lines.insert(id.into_owned(), Some(parts.shape));
        Ok(!is_feature)
    }

    fn check_references(&mut self, subject: &Subject) -> Result<()> {
        let description = &*subject.described.description;
        if let Some(id) = subject.described.undescribed.as_ref().filter(|_| self.plan.is_complete) {
            let error = subject.error(format!("figure {id} is not in the SAF"));
            let error = error.next("Give it its attributes, and save the drawing and its SAF together from CAD.");
            self.fault(FaultKind::MissingDescription, subject, None, error)?;
        }
        for target in description.targets.iter().filter(|target| !self.plan.has_figure(target)) {
            let cause = format!("figure {} targets figure {target}, which is not in the drawing", description.id);
            let error = subject.error(cause).next("Choose its boundaries again in CAD.");
            self.fault(FaultKind::MissingTarget, subject, None, error)?;
        }
        if subject.item.members.is_empty() {
            self.warnings.count("left out: attribute groups with no element of their own", 1);
        } else if !subject.is_area() {
            self.warnings.count("left out: links from figures that are no areas", description.targets.len() as u64);
        }
        Ok(())
    }

    fn check_boundaries(&mut self, subject: &Subject, shape: &Shape) -> Result<()> {
        let description = &*subject.described.description;
        let targets: BTreeSet<&String> = description.targets.iter().collect();
        let rings: Vec<_> = shape.polygons().into_iter().flatten().map(Vec::as_slice).collect();
        if targets.is_empty() || rings.is_empty() || !targets.iter().all(|id| self.plan.has_figure(id)) {
            return Ok(());
        }
        let shapes = targets.into_iter().filter_map(|id| self.lines.get(id)?.as_ref());
        let boundaries: Vec<_> = shapes.flat_map(Shape::lines).collect();
        self.budget.spend_on_vertices(boundaries.iter().map(|line| line.len()).sum())?;
        let differs = match mismatch(&rings, &boundaries) {
            Some((at, distance_m)) => Some((Some(at), format!("lie up to {distance_m:.3} m from its hatch"))),
            None => boundaries.is_empty().then(|| (None, "are no lines of this sub-figure".to_owned())),
        };
        let loose = loose_end(&boundaries).map(|end| (Some(end), "do not meet at their ends".to_owned()));
        for (kind, found) in [(FaultKind::BoundaryMismatch, differs), (FaultKind::LooseBoundary, loose)] {
            let Some((position, what)) = found else { continue };
            let error = subject.error(format!("the boundaries that figure {} targets {what}", description.id));
            self.fault(kind, subject, position, error.next("Mend them, and make the area again from them."))?;
        }
        Ok(())
    }

    /// Makes one feature of the elements that the figure's name gives a class, and one of each other element.
    fn features(&mut self, subject: &Subject) -> Result<()> {
        let carried = Carried::read(&subject.described.description.attributes);
        let (class, [main, others]) = subject.classify(self.catalogue, &carried);
        // Attributes go with the figure's feature, or with each of its elements if it makes none.
        let undescribed = subject.undescribed();
        let for_others = if main.is_empty() { subject } else { &undescribed };
        if let Some(parts) = self.draw(subject, main)? {
            self.check_boundaries(subject, &parts.shape)?;
            self.feature(subject, class, &parts, carried)?;
        }
        for member in others {
            if let Some(parts) = self.draw(subject, [member])? {
                self.feature(for_others, None, &parts, Carried::default())?;
            }
        }
        Ok(())
    }

    fn feature(&mut self, subject: &Subject, class: Option<Name>, parts: &Parts, carried: Carried) -> Result<()> {
        let trace = subject.trace(parts);
        let made = subject.feature(self.catalogue, class, parts, carried);
        let Made { feature, types, misdeclared, bad } = made.map_err(|error| error.at_line(trace.line))?;
        self.budget.spend_on_feature(&feature).map_err(|error| error.at_line(trace.line))?;
        for name in bad {
            let text = "values that the catalogue does not allow were kept as text";
            self.warnings.case(text, || format!("{name} of figure {}", trace.number.unwrap_or_default()));
        }
        for (line, cause) in misdeclared {
            let error = match subject.described.saf.filter(|_| line > 0) {
                Some(file) => Error::input(cause).in_file(file).at_line(line),
                None => subject.error(cause),
            };
            self.fault(FaultKind::Misdeclared, subject, None, error.next("Correct it in the attribute set."))?;
        }
        (self.visit)(Found::Feature(feature, types, trace))
    }
}
