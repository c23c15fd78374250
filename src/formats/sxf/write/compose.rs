//! Lays features out as a completion plan: one geodetic sub-figure on an A1 sheet, with an attribute group for each
//! feature. Each area becomes an Area_control hatch that targets its boundary lines, which neighbours share (2005
//! exchange specification, tables 4 and 7). The result can be encoded as either P21 or SFC.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;

use super::describe::DrawnFeature;
use super::primitives::FeatureToDraw;
use super::restrict_to_format::Restrictor;
use crate::formats::sxf::drawing::attribute_group::{AttributeGroup, Mechanism};
use crate::formats::sxf::drawing::boundaries::mismatch;
use crate::formats::sxf::drawing::curve::Curve;
use crate::formats::sxf::drawing::plane::Xy;
use crate::formats::sxf::drawing::style_tables::StyleTables;
use crate::formats::sxf::drawing::{
    Content, Drawing, Element, Figure, FigureKind, Pen, Placement, Primitive, TitleBlock,
};
use crate::formats::sxf::mapping::embedded_attributes::{
    EmbeddedAttributes, PLAIN_FIGURE, UID_ATTRIBUTE, stamp_attribute,
};
use crate::formats::sxf::mapping::source_extras::{FORMAT, SourceExtras, decode};
use crate::formats::sxf::mapping::style_columns::{self, CAD_LAYER, HIDDEN, StyleColumns};
use crate::formats::sxf::saf::Description;
use crate::formats::{Contents, ExportStamp, WriteOptions, Written};
use crate::message::{Error, Result};
use crate::model::geometry::shape::Rings;
use crate::model::names::{ALIGNMENT, CENTRE_LINE, CROSS_SECTION, SURFACE};
use crate::model::number::Maths;
use crate::model::{Bounds, Feature, Geometry, Layer, Name, Position, Shape};
use crate::road::catalogue::Class;
use crate::road::topology::Topology;

const SUB_FIGURE: &str = "平面図";
/// A1, lying.
const SHEET_MM: Xy = Xy { x: 841.0, y: 594.0 };
const MARGIN_MM: f64 = 20.0;

/// A drawing that is ready to be encoded, with the contents of its SAF.
pub(super) struct Composition {
    pub drawing: Drawing,
    pub tables: StyleTables,
    pub descriptions: Vec<Description>,
    pub stamp: Option<ExportStamp>,
    pub written: Written,
}

/// Lays out all of `contents`, and fails if nothing can be drawn. `saf_name` is what the attribute groups call their
/// SAF: if it is empty, the SAF has the drawing's name.
pub(super) fn compose(contents: &dyn Contents, options: &WriteOptions, saf_name: &str) -> Result<Composition> {
    let mut composer = Composer {
        options,
        saf_name,
        sheet: Sheet::default(),
        restrictor: Restrictor::default(),
        areas: Vec::new(),
        centre_lines: centre_lines(contents)?,
    };
    let (mut written, mut datasets, mut drawn_as_another) = (Written::default(), BTreeSet::new(), 0);
    for layer in contents.layers() {
        if [CROSS_SECTION, SURFACE].contains(&&*layer.class) {
            written.leave_out(&layer.class, contents.count(&layer.class)?);
            continue;
        }
        contents.each(&layer.class, &mut |feature| {
            let is_drawn_already = composer.is_drawn_as_centre_line(&feature);
            drawn_as_another += u64::from(is_drawn_already);
            if is_drawn_already || composer.feature(layer, &feature)? {
                written.features += 1;
                datasets.extend(feature.dataset);
            } else {
                composer.restrictor.warnings.case(message!("sxf-left-out-shapeless-features"), || feature.subject());
                written.leave_out(&layer.class, 1);
            }
            Ok(())
        })?;
    }
    let Some(bounds) = composer.sheet.bounds else {
        return Err(Error::input(message!("sxf-nothing-to-draw")).next(message!("sxf-nothing-to-draw-next")));
    };
    composer.add_boundaries();
    let Composer { sheet: Sheet { mut figures, placements, mut descriptions, .. }, mut restrictor, .. } = composer;
    let stamp = options.stamp.map(|stamp| stamp.for_features(written.features - drawn_as_another));
    // CAD writes a header of its own when it saves, but keeps the attributes of whichever figures are left.
    if let Some(attribute) = stamp.as_ref().map(stamp_attribute) {
        let has_uid = |description: &&mut Description| description.attributes.iter().any(EmbeddedAttributes::owns);
        descriptions.iter_mut().filter(has_uid).for_each(|description| description.attributes.push(attribute.clone()));
    }
    let title = title(contents, &datasets, &mut restrictor)?;
    let placement = Placement { figure: figures.len(), ..fitted_to_sheet(bounds) };
    figures.push(Figure { name: SUB_FIGURE.to_owned(), kind: FigureKind::Geodetic, elements: placements, line: 0 });
    let elements = vec![element(None, Content::Placement(placement))];
    let layers = restrictor.tables.layers.clone();
    let drawing = Drawing { layers, figures, elements, sheet_size: SHEET_MM, title, faults: Vec::new() };
    Ok(Composition {
        drawing,
        tables: restrictor.tables,
        descriptions,
        stamp,
        written: Written { warnings: restrictor.warnings, ..written },
    })
}

struct Composer<'a> {
    options: &'a WriteOptions<'a>,
    saf_name: &'a str,
    sheet: Sheet,
    restrictor: Restrictor,
    areas: Vec<PendingPolygon>,
    centre_lines: CentreLines,
}

/// The lines of the selected centre lines, by name.
type CentreLines = FxHashMap<String, Vec<Geometry>>;

/// Collects the centre lines, but only if there are alignments to compare them with.
fn centre_lines(contents: &dyn Contents) -> Result<CentreLines> {
    let mut lines = CentreLines::default();
    if [ALIGNMENT, CENTRE_LINE].iter().all(|class| contents.layers().iter().any(|layer| &*layer.class == *class)) {
        contents.each(CENTRE_LINE, &mut |line| {
            lines.entry(line.name().unwrap_or_default().to_owned()).or_default().extend(line.geometry);
            Ok(())
        })?;
    }
    Ok(lines)
}

/// What has been laid out so far.
#[derive(Default)]
struct Sheet {
    figures: Vec<Figure>,
    /// The elements of the sub-figure.
    placements: Vec<Element>,
    descriptions: Vec<Description>,
    last_number: usize,
    bounds: Option<Bounds>,
}

/// One polygon that still needs its boundaries.
struct PendingPolygon {
    rings: Rings,
    /// An index into [`Sheet::descriptions`].
    description: usize,
    layer: usize,
    pen: Pen,
    /// The areas of the road surface share boundaries with each other, and any other with those on its layer.
    is_road_surface: bool,
}

fn element(layer: Option<usize>, content: Content) -> Element {
    Element { layer, line: 0, content }
}

impl Sheet {
    /// Defines a group, and gives the element that places it.
    fn group(&mut self, name: String, elements: Vec<Element>) -> Element {
        self.figures.push(Figure { name, kind: FigureKind::Group, elements, line: 0 });
        let (figure, scale) = (self.figures.len() - 1, Xy::new(1.0, 1.0));
        element(None, Content::Placement(Placement { figure, at: Xy::default(), angle: 0.0, scale }))
    }

    /// Puts the elements in an attribute group, and gives its figure number.
    fn add_attribute_group(&mut self, mechanism: Mechanism, mut elements: Vec<Element>) -> String {
        self.last_number += 1;
        let id = self.last_number.to_string();
        if elements.len() > 1 {
            // An attribute group may hold only one element.
            elements = vec![self.group(format!("parts-{id}"), elements)];
        }
        let placement = self.group(AttributeGroup { id: &id, mechanism }.group_name(), elements);
        self.placements.push(placement);
        id
    }
}

impl Composer<'_> {
    /// Whether it is an alignment whose derived centre line is written too. Both would make a doubled line.
    fn is_drawn_as_centre_line(&mut self, feature: &Feature) -> bool {
        let Some(own) = feature.geometry.as_ref().filter(|_| &*feature.class == ALIGNMENT) else { return false };
        let mut namesakes = self.centre_lines.get(feature.name().unwrap_or_default()).into_iter().flatten();
        let is_drawn = namesakes.any(|line| mismatch(&own.shape().lines(), &line.shape().lines()).is_none());
        if is_drawn {
            self.restrictor.warnings.case(message!("sxf-alignments-drawn-once"), || feature.subject());
        }
        is_drawn
    }

    /// Draws and describes one feature. Returns false if it has nothing to draw.
    fn feature(&mut self, layer: &Layer, feature: &Feature) -> Result<bool> {
        let Some(geometry) = &feature.geometry else { return Ok(false) };
        let key = if &*feature.class == ALIGNMENT { CENTRE_LINE } else { &feature.class };
        let (class, extras, shape) = (self.options.catalogue.class(key), SourceExtras::of(feature)?, geometry.shape());
        let to_draw = FeatureToDraw { feature, key, class, extras: &extras, version: self.options.sxf_version };
        let mut primitives = to_draw.primitives(&shape, &mut self.restrictor.warnings);
        primitives.iter_mut().for_each(|primitive| self.restrictor.primitive(primitive));
        if primitives.is_empty() {
            return Ok(false);
        }
        self.sheet.bounds = Bounds::merged(self.sheet.bounds, Some(geometry.bounds()));

        for attribute in class.into_iter().flat_map(|class| self.options.catalogue.attributes(class)) {
            if attribute.required && feature.get(&attribute.column).is_null() {
                let (column, name) = (&*attribute.column, &attribute.japanese);
                self.restrictor
                    .warnings
                    .count(message!("sxf-required-attribute-missing", column = column, attribute = name), 1);
            }
        }
        let is_drawing = style_columns::is_drawing_class(key);
        let named =
            if is_drawing { feature.text(CAD_LAYER) } else { class.map(Class::sxf_layer).or(extras.layer.as_deref()) };
        let cad_layer =
            self.restrictor.layer(named.unwrap_or(key), !(is_drawing && StyleColumns(feature).flag(HIDDEN)));
        let height = shape.positions().find_map(|position| position.height);
        let is_point = matches!(primitives[..], [Primitive::Symbol(..) | Primitive::Text(_)]);
        self.restrictor.warnings.count(message!("sxf-left-out-heights"), u64::from(height.is_some() && !is_point));
        let (height, on_layer) = (height.filter(|_| is_point), &self.restrictor.tables.layers[cad_layer]);
        let description = DrawnFeature { to_draw: &to_draw, primitives: &primitives, cad_layer: on_layer, height }
            .describe(self.options.catalogue, layer);
        if !is_drawing {
            self.note_areas(&shape, &to_draw, cad_layer);
        }
        let elements =
            primitives.into_iter().map(|primitive| element(Some(cad_layer), Content::Primitive(primitive))).collect();
        self.place(feature, description, elements);
        Ok(true)
    }

    /// Adds a feature's elements to the sub-figure. Those of the `drawing_*` layers stay out of the SAF if they can.
    fn place(&mut self, feature: &Feature, mut description: Description, elements: Vec<Element>) {
        let is_drawing = style_columns::is_drawing_class(&feature.class);
        match (&description.attributes[..], feature.uid) {
            ([], _) if is_drawing => self.sheet.placements.extend(elements),
            ([uid], Some(_)) if is_drawing => {
                let (figure, name, value) = (PLAIN_FIGURE, UID_ATTRIBUTE, uid.value.as_str());
                self.sheet
                    .add_attribute_group(Mechanism::Single { figure, name, value, kind: "STR", unit: "" }, elements);
            }
            _ => {
                description.id = self.sheet.add_attribute_group(Mechanism::File(self.saf_name), elements);
                self.sheet.descriptions.push(description);
            }
        }
    }

    fn note_areas(&mut self, shape: &Shape, to_draw: &FeatureToDraw, layer: usize) {
        let (description, is_road_surface) =
            (self.sheet.descriptions.len(), to_draw.class.is_some_and(|class| class.road_surface));
        for rings in shape.polygons() {
            self.areas.push(PendingPolygon {
                rings: rings.clone(),
                description,
                layer,
                pen: to_draw.pen(),
                is_road_surface,
            });
        }
    }

    /// Draws each boundary once, and makes it a target of every area that it bounds.
    fn add_boundaries(&mut self) {
        let mut areas = std::mem::take(&mut self.areas);
        let network = |area: &PendingPolygon| (!area.is_road_surface).then_some(area.layer);
        areas.sort_by_key(network);
        for neighbours in areas.chunk_by(|a, b| network(a) == network(b)) {
            let topology =
                Topology::without_heights(&neighbours.iter().map(|area| &area.rings[..]).collect::<Vec<_>>());
            let mut numbers = vec![None; topology.boundaries.len()];
            for (area, rings) in neighbours.iter().zip(&topology.polygons) {
                for index in rings.iter().flatten().map(|side| side.boundary) {
                    let number = numbers[index].get_or_insert_with(|| self.boundary(area, &topology.boundaries[index]));
                    self.sheet.descriptions[area.description].targets.extend(number.clone());
                }
            }
        }
    }

    fn boundary(&mut self, area: &PendingPolygon, line: &[Position]) -> Option<String> {
        let mut points: Vec<Xy> = line.iter().copied().map(Xy::of).collect();
        points.dedup();
        points.get(1)?;
        let mut primitive = Primitive::Curve(area.pen.clone(), Curve::Polyline(points));
        self.restrictor.primitive(&mut primitive);
        let only_a_number = Mechanism::Single { figure: "", name: "", value: "", kind: "", unit: "" };
        Some(
            self.sheet
                .add_attribute_group(only_a_number, vec![element(Some(area.layer), Content::Primitive(primitive))]),
        )
    }
}

/// Returns the title block that the written datasets share. It is empty if they have none, or different ones.
fn title(contents: &dyn Contents, datasets: &BTreeSet<Name>, restrictor: &mut Restrictor) -> Result<TitleBlock> {
    let written = contents.datasets().iter().filter(|dataset| datasets.contains(&dataset.name));
    let titles: BTreeMap<_, _> =
        written.filter_map(|dataset| Some((dataset.extras.get(FORMAT)?, &dataset.name))).collect();
    let Some((bytes, dataset)) = titles.first_key_value().filter(|_| titles.len() == 1) else {
        restrictor.warnings.count(message!("sxf-left-out-title-blocks"), titles.len() as u64);
        return Ok(TitleBlock::default());
    };
    let mut title: TitleBlock = decode(bytes, || message!("sxf-damaged-title-block", dataset = *dataset))?;
    title.texts().into_iter().for_each(|text| restrictor.text(text));
    Ok(title)
}

/// Centres the features on the sheet, north up, at the largest usual scale at which they fit.
fn fitted_to_sheet(bounds: Bounds) -> Placement {
    let size = Xy::new(bounds.east - bounds.west, bounds.north - bounds.south) * 1000.0;
    let needed = (size.x / (SHEET_MM.x - 2.0 * MARGIN_MM)).max(size.y / (SHEET_MM.y - 2.0 * MARGIN_MM));
    let mut usual = (2..9).flat_map(|power| [1.0, 2.5, 5.0].map(|step| step * 10f64.power(power)));
    let scale = 1.0 / usual.find(|denominator| *denominator >= needed).unwrap_or(1e9);
    let at = (SHEET_MM * 0.5 - Xy::of(bounds.centre()) * scale).rounded();
    Placement { figure: 0, at, angle: 0.0, scale: Xy::new(scale, scale) }
}
