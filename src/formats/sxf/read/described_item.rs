//! Pairs one expanded item of a drawing with its description. From the two it decides the class and builds the feature:
//! its geometry, columns and extras, and whatever our own export embedded.

use super::event::{CurveKind, Provenance};
use super::expand::{ExpandedElement, ExpandedItem};
use super::linked_drawing::{ItemDescription, LinkedDrawing};
use crate::formats::sxf::drawing::placed_element::{PlacedElement, combined};
use crate::formats::sxf::drawing::{CadLayer, Primitive};
use crate::formats::sxf::mapping::attribute_columns::{AttributeColumns, AttributeSchema};
use crate::formats::sxf::mapping::embedded_attributes::{EmbeddedAttributes, PLAIN_FIGURE, json};
use crate::formats::sxf::mapping::source_extras::{FORMAT, SourceExtras};
use crate::formats::sxf::mapping::style_columns::{self, FIGURE_NAME};
use crate::message::{Error, Message, Result};
use crate::model::{Column, ColumnType, Feature, Geometry, GeometryKind, Name, Position, Shape, Value};
use crate::road::catalogue::{Catalogue, Class};

/// An item, with the name, attributes and targets that its attribute groups give it.
pub(super) struct DescribedItem<'a> {
    linked: &'a LinkedDrawing,
    pub expanded: &'a ExpandedItem<'a>,
    pub described: ItemDescription<'a>,
}

/// Elements that make one feature or boundary. There is at least one.
pub(super) struct PlacedParts<'a> {
    first: &'a ExpandedElement<'a>,
    placed: Vec<PlacedElement>,
    pub shape: Shape,
}

impl<'a> PlacedParts<'a> {
    pub fn new(first: &'a ExpandedElement<'a>, mut placed: Vec<PlacedElement>) -> Option<Self> {
        let shape = combined(placed.iter_mut().filter_map(|placed| placed.shape.take()).collect())?;
        Some(Self { first, placed, shape })
    }
}

/// Returns the kind of shape that an element has, or `None` for a text.
fn kind_of(member: &ExpandedElement) -> Option<GeometryKind> {
    match member.primitive {
        Primitive::Curve(..) => Some(GeometryKind::LineString),
        Primitive::Symbol(..) => Some(GeometryKind::Point),
        Primitive::Hatch(..) => Some(GeometryKind::Polygon),
        Primitive::Text(_) => None,
    }
}

impl<'a> DescribedItem<'a> {
    pub fn new(linked: &'a LinkedDrawing, expanded: &'a ExpandedItem) -> Self {
        Self { linked, expanded, described: linked.describe(expanded) }
    }

    /// The same elements with nothing said about them.
    pub fn undescribed(&self) -> Self {
        Self { described: ItemDescription::default(), ..*self }
    }

    pub fn number(&self) -> Option<&str> {
        let ItemDescription { undescribed, description, .. } = &self.described;
        Some(undescribed.as_ref().unwrap_or(&description.id).as_str()).filter(|id| !id.is_empty())
    }

    fn name(&self) -> Option<&str> {
        Some(self.described.description.name.as_str()).filter(|name| !["", PLAIN_FIGURE].contains(name))
    }

    pub fn position(&self) -> Option<Position> {
        self.expanded.members.first().and_then(ExpandedElement::position)
    }

    pub fn is_area(&self) -> bool {
        self.expanded.members.iter().any(|member| kind_of(member) == Some(GeometryKind::Polygon))
    }

    pub fn is_line(&self) -> bool {
        self.expanded.members.iter().all(|member| kind_of(member) == Some(GeometryKind::LineString))
    }

    /// Makes an error that points into the SAF if one describes the item, and else at its group in the drawing.
    pub fn error(&self, cause: Message) -> Error {
        let drawn_on = self.expanded.groups.first().map_or(0, |group| self.linked.drawing.figures[*group].line);
        match self.described.saf {
            Some(file) => Error::input(cause).in_file(file).at_line(self.described.description.line),
            None => Error::input(cause).at_line(drawn_on),
        }
    }

    fn layer(&self, member: &ExpandedElement) -> Option<&'a CadLayer> {
        self.linked.drawing.layers.get(member.layer?)
    }

    fn layer_name(&self, member: &ExpandedElement) -> &'a str {
        self.layer(member).map_or("", |layer| &layer.name)
    }

    pub fn provenance(&self, parts: &PlacedParts) -> Provenance<'_> {
        let description = &*self.described.description;
        let curve_kinds = parts.placed.iter().map(|part| CurveKind::of(&part.primitive));
        Provenance {
            figure_number: self.number(),
            figure_name: self.name().unwrap_or_default(),
            line: parts.first.line,
            cad_layer: self.layer_name(parts.first),
            has_attributes: description.attributes.iter().any(|attr| !EmbeddedAttributes::owns(attr)),
            has_targets: !description.targets.is_empty(),
            lacks_description: self.described.undescribed.is_some(),
            curve_kind: curve_kinds.max().unwrap_or(CurveKind::Straight),
        }
    }

    /// Returns the class that the figure's name gives, and splits its elements into those that make its feature and
    /// those, such as a label, that only go with it.
    pub fn classify(
        &self,
        catalogue: &Catalogue,
        embedded: &EmbeddedAttributes,
    ) -> (Option<Name>, [Vec<&'a ExpandedElement<'a>>; 2]) {
        let members = &self.expanded.members;
        let layer = members.iter().find(|member| kind_of(member).is_some()).map_or("", |first| self.layer_name(first));
        let known = self.name().and_then(|name| catalogue.of_figure(name, layer));
        // Ordinary drawings name their contours and the like in ATRU groups, and those are no classes.
        let own = || self.name().filter(|_| self.described.saf.is_some()).map(Name::from);
        let class = embedded.class.clone().or_else(|| known.map(|class| class.key.clone())).or_else(own);

        let fits = |class: &Class, member: &ExpandedElement| kind_of(member).is_some_and(|kind| class.allows(kind));
        let fitting = known.filter(|class| members.iter().any(|member| fits(class, member)));
        let is_ours = embedded.uid.is_some() || embedded.class.is_some();
        let (main, others) = members.iter().partition(|member| match fitting {
            _ if is_ours && (class.is_none() || embedded.class.is_some()) => true,
            Some(class) if !is_ours => fits(class, member),
            _ => class.is_some() && kind_of(member).is_some(),
        });
        (class, [main, others])
    }

    /// Builds the feature that `parts` draw. With no class it goes to a `drawing_*` layer.
    pub fn feature(
        &self,
        catalogue: &Catalogue,
        class: Option<Name>,
        parts: &PlacedParts,
        mut embedded: EmbeddedAttributes,
    ) -> Result<ConvertedFeature> {
        let geometry = match parts.shape {
            Shape::Point(point) => Geometry::from_shape(&Shape::Point(point.with_height(embedded.height))),
            _ => Geometry::from_shape(&parts.shape),
        };
        let (layer, primitive) = (self.layer(parts.first), &parts.placed[0].primitive);
        let mut feature = Feature::new(class.unwrap_or_else(|| style_columns::class_of(primitive).clone()), geometry?);
        let schema = AttributeSchema { catalogue, class: catalogue.class(&feature.class) };
        if style_columns::is_drawing_class(&feature.class) {
            feature.attributes = style_columns::columns(layer, primitive);
            feature.attributes.extend(self.name().map(|name| (FIGURE_NAME.into(), name.into())));
        }
        let styled = feature.attributes.len();
        let AttributeColumns { values, headings, misdeclared, invalid } =
            schema.read(&self.described.description.attributes, &feature.attributes);
        feature.attributes.extend(values);
        let primitives = parts.placed.iter().map(|part| &part.primitive);
        let extras = SourceExtras::of_primitives(&feature.class, schema.class.is_some(), layer, primitives, headings);
        let stored = embedded.extra.take().filter(|(digest, _)| *digest == extras.digest()).map(|(_, stored)| stored);
        // Extras that were damaged in the SAF must not be stored, or the feature could not be exported again.
        let stored = stored.filter(|json| serde_json::from_str::<SourceExtras>(json).is_ok());
        feature.extras.extend(stored.or_else(|| extras.json()).map(|json| (FORMAT.into(), json.into_bytes().into())));
        let types = restore(&mut feature, styled, embedded);
        Ok(ConvertedFeature { feature, types, misdeclared, invalid })
    }
}

/// A feature, with what was wrong with its attributes.
pub(super) struct ConvertedFeature {
    pub feature: Feature,
    /// The columns whose type their values do not tell.
    pub types: Vec<Column>,
    /// Types and units that are not the catalogue's, each with its line in the SAF.
    pub misdeclared: Vec<(u64, Message)>,
    /// The names of the attributes whose values the catalogue does not allow.
    pub invalid: Vec<String>,
}

/// Gives a feature what our own export embedded, and returns the columns whose type their values do not tell. Its first
/// `styled` columns come from how it is drawn, and win if they were edited in CAD.
fn restore(feature: &mut Feature, styled: usize, embedded: EmbeddedAttributes) -> Vec<Column> {
    (feature.uid, feature.key) = (embedded.uid, embedded.key);
    let mut as_drawn = Vec::new();
    for (name, value) in &mut feature.attributes[..styled] {
        match embedded.stand_ins.iter().find(|(column, _)| column == name) {
            Some((_, stand_in)) if *stand_in == json(value) => *value = Value::Null,
            _ => as_drawn.push(name.clone()),
        }
    }
    let mut types = Vec::new();
    for (column, value) in embedded.columns.into_iter().filter(|(column, _)| !as_drawn.contains(&column.name)) {
        feature.set(column.name.clone(), value);
        types.extend(matches!(column.kind, ColumnType::Date | ColumnType::DateTime).then_some(column));
    }
    types
}
