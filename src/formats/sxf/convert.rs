//! Turns the items of one sub-figure into features and boundaries.

use rustc_hash::{FxHashMap, FxHashSet};

use super::attributes::Schema;
use super::boundaries::{loose_end, mismatch};
use super::carried::{Carried, PLAIN_FIGURE, json};
use super::drawing::{CadLayer, Form};
use super::drawn::{Drawn, combined};
use super::expand::{Item, Member};
use super::found::{Curvature, Fault, FaultKind, Found, Trace};
use super::kept::Kept;
use super::plan::{Described, Plan};
use super::{limit_vertices, style};
use crate::model::names::half_width;
use crate::model::{
    Column, ColumnType, Error, Feature, Geometry, GeometryKind, Name, Position, Result, Shape, Uid, Value, Warnings,
};
use crate::road::catalogue::{Catalogue, Class};

/// The column for the figure name of an element that stays in the `drawing_*` layers.
pub(super) const FIGURE_NAME: &str = "figure_name";

pub(super) struct Converter<'a> {
    plan: &'a Plan,
    catalogue: &'a Catalogue,
    warnings: &'a mut Warnings,
    visit: &'a mut dyn FnMut(Found) -> Result<()>,
    uids: FxHashSet<Uid>,
    vertices: usize,
}

/// An item with what is said about it.
struct Subject<'a> {
    item: &'a Item<'a>,
    described: Described<'a>,
}

/// Elements that make one feature or boundary. Each has a shape.
struct Parts<'a> {
    members: Vec<&'a Member<'a>>,
    drawn: Vec<Drawn>,
}

impl Parts<'_> {
    fn take_shape(&mut self) -> Option<Shape> {
        combined(self.drawn.iter_mut().filter_map(|drawn| drawn.shape.take()).collect())
    }
}

impl Subject<'_> {
    fn number(&self) -> Option<&str> {
        self.described
            .undescribed
            .as_deref()
            .or(Some(self.described.description.id.as_str()))
            .filter(|id| !id.is_empty())
    }

    fn position(&self) -> Option<Position> {
        self.item.members.first().and_then(Member::position)
    }

    fn is_area(&self) -> bool {
        self.item.members.iter().any(|member| kind_of(member.form) == Some(GeometryKind::Area))
    }
}

/// `None` for a text.
fn kind_of(form: &Form) -> Option<GeometryKind> {
    match form {
        Form::Curve(..) => Some(GeometryKind::Line),
        Form::Symbol(..) => Some(GeometryKind::Point),
        Form::Hatch(..) => Some(GeometryKind::Area),
        Form::Text(_) => None,
    }
}

impl<'a> Converter<'a> {
    pub fn new(
        plan: &'a Plan,
        catalogue: &'a Catalogue,
        warnings: &'a mut Warnings,
        visit: &'a mut dyn FnMut(Found) -> Result<()>,
    ) -> Self {
        Self { plan, catalogue, warnings, visit, uids: FxHashSet::default(), vertices: 0 }
    }

    pub fn convert(&mut self, items: &'a [Item<'a>]) -> Result<()> {
        let plan = self.plan;
        let subjects = || items.iter().map(|item| Subject { item, described: plan.describe(item) });
        let mut lines: FxHashMap<String, Option<Shape>> = FxHashMap::default();
        for area in subjects().filter(Subject::is_area) {
            lines.extend(area.described.description.targets.iter().map(|id| (id.clone(), None)));
        }
        let mut is_boundary = vec![false; items.len()];
        for (subject, is_boundary) in subjects().zip(&mut is_boundary) {
            *is_boundary = self.boundary(&subject, &mut lines)?;
        }
        for (item, _) in items.iter().zip(is_boundary).filter(|(_, is_boundary)| !is_boundary) {
            let subject = Subject { item, described: plan.describe(item) };
            self.check_references(&subject)?;
            self.features(&subject, &lines)?;
        }
        Ok(())
    }

    fn fault(&mut self, kind: FaultKind, subject: &Subject, position: Option<Position>, error: Error) -> Result<()> {
        (self.visit)(Found::Fault(Fault::new(kind, error).of_figure(subject.number(), position.or(subject.position()))))
    }

    /// An error at the place where the subject is described.
    fn error_about(&self, subject: &Subject, cause: String) -> Error {
        let drawn_on = subject.item.groups.first().map_or(0, |group| self.plan.drawing.figures[*group].line);
        match subject.described.saf {
            Some(file) => Error::input(cause).in_file(file).at_line(subject.described.description.line),
            None => Error::input(cause).at_line(drawn_on),
        }
    }

    fn layer(&self, member: &Member) -> Option<&'a CadLayer> {
        self.plan.drawing.layers.get(member.layer?)
    }

    fn trace<'b>(&self, subject: &'b Subject, parts: &Parts) -> Trace<'b>
    where
        'a: 'b,
    {
        let (description, first) = (&*subject.described.description, parts.members.first());
        Trace {
            number: subject.number(),
            name: &description.name,
            line: first.map_or(0, |member| member.line),
            cad_layer: first.and_then(|member| self.layer(member)).map_or("", |layer| &layer.name),
            has_attributes: description.attributes.iter().any(|attr| !Carried::owns(attr)),
            lacks_description: subject.described.undescribed.is_some(),
            has_targets: !description.targets.is_empty(),
            curvature: parts.drawn.iter().map(|part| Curvature::of(&part.form)).max().unwrap_or(Curvature::Straight),
        }
    }

    fn draw(&mut self, subject: &Subject, members: impl IntoIterator<Item = &'a Member<'a>>) -> Result<Parts<'a>> {
        let mut parts = Parts { members: Vec::with_capacity(1), drawn: Vec::with_capacity(1) };
        for member in members {
            let drawn = Drawn::new(member.form, &member.by).map_err(|error| error.at_line(member.line))?;
            self.vertices += drawn.shape.iter().flat_map(Shape::paths).map(<[_]>::len).sum::<usize>();
            limit_vertices(self.vertices).map_err(|error| error.at_line(member.line))?;
            let error = |cause: String, next: &str| Error::input(cause).at_line(member.line).next(next);
            for (end, start) in &drawn.gaps {
                let cause = format!("the outline of the hatch has a gap of {:.3} m", end.distance_to(*start));
                self.fault(FaultKind::OpenRing, subject, Some(*end), error(cause, "Make its ends meet."))?;
            }
            if drawn.shape.is_some() {
                parts.members.push(member);
                parts.drawn.push(drawn);
            } else {
                let error = error("the element has too few points to have a shape".to_owned(), "Redraw or delete it.");
                self.fault(FaultKind::Shapeless, subject, member.position(), error)?;
            }
        }
        Ok(parts)
    }

    /// Notes the shape of a line that an area targets. Says whether that is all that the line is there for.
    fn boundary(&mut self, subject: &Subject<'a>, lines: &mut FxHashMap<String, Option<Shape>>) -> Result<bool> {
        let targeted = self.plan.tags(subject.item).map(|tag| half_width(tag.id)).find(|id| lines.contains_key(&**id));
        let is_line = subject.item.members.iter().all(|member| matches!(member.form, Form::Curve(..)));
        let Some(id) = targeted.filter(|_| is_line) else { return Ok(false) };
        let mut parts = self.draw(subject, &subject.item.members)?;
        let Some(shape) = parts.take_shape() else { return Ok(false) };
        let trace = self.trace(subject, &parts);
        let is_described = subject.described.saf.is_some();
        let is_feature = is_described && (trace.has_attributes || self.catalogue.named(trace.name).is_some());
        if !is_feature {
            self.warnings.count("left out: attributes of boundary lines", u64::from(trace.has_attributes));
            (self.visit)(Found::Boundary(&shape, trace))?;
        }
        lines.insert(id.into_owned(), Some(shape));
        Ok(!is_feature)
    }

    fn check_references(&mut self, subject: &Subject) -> Result<()> {
        let description = &*subject.described.description;
        if let Some(id) = subject.described.undescribed.as_ref().filter(|_| self.plan.is_complete) {
            let error = self.error_about(subject, format!("figure {id} is not in the SAF"));
            let error = error.next("Give it its attributes, and save the drawing and its SAF together from CAD.");
            self.fault(FaultKind::MissingDescription, subject, None, error)?;
        }
        for target in description.targets.iter().filter(|target| !self.plan.has_figure(target)) {
            let cause = format!("figure {} targets figure {target}, which is not in the drawing", description.id);
            let error = self.error_about(subject, cause).next("Choose its boundaries again in CAD.");
            self.fault(FaultKind::MissingTarget, subject, None, error)?;
        }
        if subject.item.members.is_empty() {
            self.warnings.count("left out: attribute groups with no element of their own", 1);
        } else if !subject.is_area() {
            self.warnings.count("left out: links from figures that are no areas", description.targets.len() as u64);
        }
        Ok(())
    }

    fn check_boundaries(&mut self, subject: &Subject, shape: &Shape, lines: &Lines) -> Result<()> {
        let targets = &subject.described.description.targets;
        if targets.is_empty() || !subject.is_area() || !targets.iter().all(|id| self.plan.has_figure(id)) {
            return Ok(());
        }
        let distinct: std::collections::BTreeSet<&String> = targets.iter().collect();
        let boundaries: Vec<_> =
            distinct.into_iter().filter_map(|id| lines.get(id)?.as_ref()).flat_map(Shape::lines).collect();
        self.vertices += boundaries.iter().map(|line| line.len()).sum::<usize>();
        limit_vertices(self.vertices)?;
        let rings: Vec<_> = shape.areas().into_iter().flatten().map(Vec::as_slice).collect();
        let differs = match mismatch(&rings, &boundaries) {
            Some((at, distance_m)) => Some((Some(at), format!("lie up to {distance_m:.3} m from its hatch"))),
            None => boundaries.is_empty().then(|| (None, "are no lines of this sub-figure".to_owned())),
        };
        let loose = loose_end(&boundaries).map(|end| (Some(end), "do not meet at their ends".to_owned()));
        for (kind, found) in [(FaultKind::BoundaryMismatch, differs), (FaultKind::LooseBoundary, loose)] {
            let Some((position, what)) = found else { continue };
            let cause = format!("the boundaries that figure {} targets {what}", subject.described.description.id);
            let error =
                self.error_about(subject, cause).next("Mend the boundaries, and make the area again from them.");
            self.fault(kind, subject, position, error)?;
        }
        Ok(())
    }

    /// Makes one feature of the elements that the figure's name gives a class, and one of each other element.
    fn features(&mut self, subject: &Subject<'a>, lines: &Lines) -> Result<()> {
        let (description, members) = (&*subject.described.description, &subject.item.members);
        let carried = Carried::read(&description.attributes);
        let layer = members.first().and_then(|member| self.layer(member)).map_or("", |layer| &layer.name);
        let name = Some(description.name.as_str()).filter(|name| !["", PLAIN_FIGURE].contains(name));
        let known = name.and_then(|name| self.catalogue.of_figure(name, layer));
        let own = name.filter(|_| subject.described.saf.is_some()).map(Name::from);
        let class = carried.class.clone().or_else(|| known.map(|class| class.key.clone())).or(own);

        let fits = |class: &Class, member: &Member| kind_of(member.form).is_some_and(|kind| class.allows(kind));
        let known = known.filter(|class| members.iter().any(|member| fits(class, member)));
        let is_ours = carried.uid.is_some() || carried.class.is_some();
        let is_main = |member: &&Member| match known {
            _ if is_ours && (class.is_none() || carried.class.is_some()) => true,
            Some(known) if !is_ours => fits(known, member),
            _ => class.is_some() && kind_of(member.form).is_some(),
        };
        let (main, others): (Vec<_>, Vec<_>) = members.iter().partition(is_main);
        // Attributes go with the figure's feature, or with each of its elements if it makes none.
        let bare = Subject { item: subject.item, described: Described::default() };
        let for_others = if main.is_empty() { subject } else { &bare };
        let parts = self.draw(subject, main)?;
        self.feature(subject, class, parts, carried, lines)?;
        for member in others {
            let parts = self.draw(subject, [member])?;
            self.feature(for_others, None, parts, Carried::default(), &Lines::default())?;
        }
        Ok(())
    }

    fn feature(
        &mut self,
        subject: &Subject,
        class: Option<Name>,
        mut parts: Parts,
        carried: Carried,
        lines: &Lines,
    ) -> Result<()> {
        let Some(mut shape) = parts.take_shape() else { return Ok(()) };
        if !lines.is_empty() {
            self.check_boundaries(subject, &shape, lines)?;
        }
        if let Shape::Point(point) = &mut shape {
            point.height = carried.height;
        }
        let (trace, layer, form) = (self.trace(subject, &parts), self.layer(parts.members[0]), &parts.drawn[0].form);
        let geometry = Geometry::from_shape(&shape).map_err(|error| error.at_line(trace.line))?;
        let mut feature = Feature::new(class.unwrap_or_else(|| style::class_of(form).clone()), geometry);
        let schema = Schema { catalogue: self.catalogue, class: self.catalogue.class(&feature.class) };
        let mut kept = Kept::default();
        kept.keep_curves(&parts.drawn);
        if style::is_drawing_class(&feature.class) {
            feature.attributes = style::columns(layer, form);
            if !["", PLAIN_FIGURE].contains(&trace.name) {
                feature.set(FIGURE_NAME, trace.name);
            }
            kept.keep_patterns(form);
        } else if schema.class.is_none() {
            kept.keep_look(&feature.class, layer, form);
        }
        let styled = feature.attributes.len();
        let columns = schema.read(&subject.described.description.attributes, &feature.attributes);
        feature.attributes.extend(columns.values);
        kept.headings = columns.headings;
        kept.store(&mut feature);
        self.report_values(subject, columns.misdeclared, &columns.bad)?;
        let types = restore(&mut feature, styled, carried);
        // CAD copies an element with its attributes. The copy is a new feature.
        feature.uid = feature.uid.filter(|uid| self.uids.insert(*uid));
        (self.visit)(Found::Feature(feature, types, trace))
    }

    fn report_values(&mut self, subject: &Subject, misdeclared: Vec<(u64, String)>, bad: &[String]) -> Result<()> {
        for name in bad {
            let text = "values that the catalogue does not allow were kept as text";
            self.warnings.case(text, || format!("{name} of figure {}", subject.described.description.id));
        }
        for (line, cause) in misdeclared {
            let error = match subject.described.saf.filter(|_| line > 0) {
                Some(file) => Error::input(cause).in_file(file).at_line(line),
                None => self.error_about(subject, cause),
            };
            self.fault(FaultKind::Misdeclared, subject, None, error.next("Correct it in the attribute set."))?;
        }
        Ok(())
    }
}

/// The shapes of targeted lines, by figure number.
type Lines = FxHashMap<String, Option<Shape>>;

/// Gives a feature what our own export carried. Its first `styled` columns come from how it is drawn.
/// Returns the columns whose type their values do not tell.
fn restore(feature: &mut Feature, styled: usize, carried: Carried) -> Vec<Column> {
    (feature.uid, feature.key) = (carried.uid, carried.key);
    let mut redrawn = Vec::new();
    for (name, value) in &mut feature.attributes[..styled] {
        match carried.stand_ins.iter().find(|(column, _)| column == name) {
            Some((_, stand_in)) if *stand_in == json(value) => *value = Value::Null,
            _ => redrawn.push(name.clone()),
        }
    }
    let mut types = Vec::new();
    for (column, value) in carried.columns.into_iter().filter(|(column, _)| !redrawn.contains(&column.name)) {
        feature.set(column.name.clone(), value);
        types.extend(matches!(column.kind, ColumnType::Date | ColumnType::DateTime).then_some(column));
    }
    types
}
