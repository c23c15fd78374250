//! One item of a drawing with what is said about it: its class, and the feature that it makes.

use super::attributes::{Columns, Schema};
use super::carried::{Carried, PLAIN_FIGURE, json};
use super::drawing::{CadLayer, Form};
use super::drawn::{Drawn, combined};
use super::expand::{Item, Member};
use super::found::{Curvature, Trace};
use super::kept::{FORMAT, Kept};
use super::plan::{Described, Plan};
use super::style::{self, FIGURE_NAME};
use crate::message::{Error, Result};
use crate::model::{Column, ColumnType, Feature, Geometry, GeometryKind, Name, Position, Shape, Value};
use crate::road::catalogue::{Catalogue, Class};

pub(super) struct Subject<'a> {
    plan: &'a Plan,
    pub item: &'a Item<'a>,
    pub described: Described<'a>,
}

/// Elements that make one feature or boundary. There is at least one.
pub(super) struct Parts<'a> {
    first: &'a Member<'a>,
    drawn: Vec<Drawn>,
    pub shape: Shape,
}

impl<'a> Parts<'a> {
    pub fn new(first: &'a Member<'a>, mut drawn: Vec<Drawn>) -> Option<Self> {
        let shape = combined(drawn.iter_mut().filter_map(|drawn| drawn.shape.take()).collect())?;
        Some(Self { first, drawn, shape })
    }
}

/// `None` for a text.
fn kind_of(member: &Member) -> Option<GeometryKind> {
    match member.form {
        Form::Curve(..) => Some(GeometryKind::LineString),
        Form::Symbol(..) => Some(GeometryKind::Point),
        Form::Hatch(..) => Some(GeometryKind::Polygon),
        Form::Text(_) => None,
    }
}

impl<'a> Subject<'a> {
    pub fn new(plan: &'a Plan, item: &'a Item) -> Self {
        Self { plan, item, described: plan.describe(item) }
    }

    /// The same elements with nothing said about them.
    pub fn undescribed(&self) -> Self {
        Self { described: Described::default(), ..*self }
    }

    pub fn number(&self) -> Option<&str> {
        let Described { undescribed, description, .. } = &self.described;
        Some(undescribed.as_ref().unwrap_or(&description.id).as_str()).filter(|id| !id.is_empty())
    }

    fn name(&self) -> Option<&str> {
        Some(self.described.description.name.as_str()).filter(|name| !["", PLAIN_FIGURE].contains(name))
    }

    pub fn position(&self) -> Option<Position> {
        self.item.members.first().and_then(Member::position)
    }

    pub fn is_area(&self) -> bool {
        self.item.members.iter().any(|member| kind_of(member) == Some(GeometryKind::Polygon))
    }

    pub fn is_line(&self) -> bool {
        self.item.members.iter().all(|member| kind_of(member) == Some(GeometryKind::LineString))
    }

    /// An error at the place where it is described.
    pub fn error(&self, cause: String) -> Error {
        let drawn_on = self.item.groups.first().map_or(0, |group| self.plan.drawing.figures[*group].line);
        match self.described.saf {
            Some(file) => Error::input(cause).in_file(file).at_line(self.described.description.line),
            None => Error::input(cause).at_line(drawn_on),
        }
    }

    fn layer(&self, member: &Member) -> Option<&'a CadLayer> {
        self.plan.drawing.layers.get(member.layer?)
    }

    fn layer_name(&self, member: &Member) -> &'a str {
        self.layer(member).map_or("", |layer| &layer.name)
    }

    pub fn trace(&self, parts: &Parts) -> Trace<'_> {
        let description = &*self.described.description;
        Trace {
            number: self.number(),
            name: self.name().unwrap_or_default(),
            line: parts.first.line,
            cad_layer: self.layer_name(parts.first),
            has_attributes: description.attributes.iter().any(|attr| !Carried::owns(attr)),
            has_targets: !description.targets.is_empty(),
            lacks_description: self.described.undescribed.is_some(),
            curvature: parts.drawn.iter().map(|part| Curvature::of(&part.form)).max().unwrap_or(Curvature::Straight),
        }
    }

    /// The class that the figure's name gives, the elements that make its feature, and those that only go with it.
    pub fn classify(&self, catalogue: &Catalogue, carried: &Carried) -> (Option<Name>, [Vec<&'a Member<'a>>; 2]) {
        let members = &self.item.members;
        let layer = members.iter().find(|member| kind_of(member).is_some()).map_or("", |first| self.layer_name(first));
        let known = self.name().and_then(|name| catalogue.of_figure(name, layer));
        // Ordinary drawings name their contours and the like in ATRU groups, and those are no classes.
        let own = || self.name().filter(|_| self.described.saf.is_some()).map(Name::from);
        let class = carried.class.clone().or_else(|| known.map(|class| class.key.clone())).or_else(own);

        let fits = |class: &Class, member: &Member| kind_of(member).is_some_and(|kind| class.allows(kind));
        let fitting = known.filter(|class| members.iter().any(|member| fits(class, member)));
        let is_ours = carried.uid.is_some() || carried.class.is_some();
        let (main, others) = members.iter().partition(|member| match fitting {
            _ if is_ours && (class.is_none() || carried.class.is_some()) => true,
            Some(class) if !is_ours => fits(class, member),
            _ => class.is_some() && kind_of(member).is_some(),
        });
        (class, [main, others])
    }

    /// With no class it goes to a `drawing_*` layer.
    pub fn feature(
        &self,
        catalogue: &Catalogue,
        class: Option<Name>,
        parts: &Parts,
        mut carried: Carried,
    ) -> Result<Made> {
        let geometry = match parts.shape {
            Shape::Point(point) => Geometry::from_shape(&Shape::Point(point.with_height(carried.height))),
            _ => Geometry::from_shape(&parts.shape),
        };
        let (layer, form) = (self.layer(parts.first), &parts.drawn[0].form);
        let mut feature = Feature::new(class.unwrap_or_else(|| style::class_of(form).clone()), geometry?);
        let schema = Schema { catalogue, class: catalogue.class(&feature.class) };
        if style::is_drawing_class(&feature.class) {
            feature.attributes = style::columns(layer, form);
            feature.attributes.extend(self.name().map(|name| (FIGURE_NAME.into(), name.into())));
        }
        let styled = feature.attributes.len();
        let Columns { values, headings, misdeclared, bad } =
            schema.read(&self.described.description.attributes, &feature.attributes);
        feature.attributes.extend(values);
        let forms = parts.drawn.iter().map(|part| &part.form);
        let kept = Kept::of_forms((&feature.class, schema.class.is_some()), layer, forms, headings);
        let stored = carried.extra.take().filter(|(digest, _)| *digest == kept.digest()).map(|(_, stored)| stored);
        feature.extras.extend(stored.or_else(|| kept.json()).map(|json| (FORMAT.into(), json.into_bytes().into())));
        let types = restore(&mut feature, styled, carried);
        Ok(Made { feature, types, misdeclared, bad })
    }
}

pub(super) struct Made {
    pub feature: Feature,
    /// The columns whose type their values do not tell.
    pub types: Vec<Column>,
    /// As in [`Columns`].
    pub misdeclared: Vec<(u64, String)>,
    pub bad: Vec<String>,
}

/// Gives a feature what our own export carried. Its first `styled` columns come from how it is drawn.
fn restore(feature: &mut Feature, styled: usize, carried: Carried) -> Vec<Column> {
    (feature.uid, feature.key) = (carried.uid, carried.key);
    let mut as_drawn = Vec::new();
    for (name, value) in &mut feature.attributes[..styled] {
        match carried.stand_ins.iter().find(|(column, _)| column == name) {
            Some((_, stand_in)) if *stand_in == json(value) => *value = Value::Null,
            _ => as_drawn.push(name.clone()),
        }
    }
    let mut types = Vec::new();
    for (column, value) in carried.columns.into_iter().filter(|(column, _)| !as_drawn.contains(&column.name)) {
        feature.set(column.name.clone(), value);
        types.extend(matches!(column.kind, ColumnType::Date | ColumnType::DateTime).then_some(column));
    }
    types
}
