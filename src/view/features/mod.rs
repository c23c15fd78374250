//! Gathers the selected features into one table for each layer, in the order that the layers are drawn. It also numbers
//! the features, and the other parts of the page refer to them by those numbers.

mod inspected;

use chrono::NaiveDate;
use rustc_hash::FxHashMap;
use serde::{Serialize, Serializer};

use super::directory::Mentions;
use super::shapes::{Outline, Shapes};
use super::styles::{self, ColumnStyle};
use super::words::Translations;
use super::{Limits, Page, too_large};
use crate::message::{Result, Warnings};
use crate::model::document::{DOCUMENT, SHA256};
use crate::model::names::{ALIGNMENT, DRAWING_TEXT, GIS_ID, SURFACE};
use crate::model::{Feature, GeometryKind, Layer, Name, Shape, Uid, Value};
use crate::road::catalogue::Catalogue;
use crate::road::inspection::{INSPECTION, Record, id_key};

/// For classes that the catalogue does not know.
const SPARE_COLOURS: [&str; 8] =
    ["#7fa6c9", "#d9a066", "#8fbc8f", "#c98fb0", "#b5a8d9", "#6fb7b0", "#c9bd6f", "#c98a7f"];

/// In drawing order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
enum Symbol {
    /// A layer without any geometry.
    Table,
    Area,
    Line,
    Point,
    Text,
}

impl Symbol {
    fn of(layer: &Layer) -> Self {
        match layer.geometry.map(GeometryKind::multiple) {
            _ if &*layer.class == DRAWING_TEXT => Self::Text,
            Some(GeometryKind::MultiPoint) => Self::Point,
            Some(GeometryKind::MultiLineString) => Self::Line,
            Some(_) => Self::Area,
            None => Self::Table,
        }
    }
}

#[derive(Serialize)]
pub(super) struct LayerTable {
    class: Name,
    japanese: String,
    colour: String,
    opacity: f64,
    symbol: Symbol,
    first: usize,
    count: usize,
    columns: Vec<ColumnTable>,
}

/// Holds each distinct value once, since most columns repeat a few.
#[derive(Serialize)]
struct ColumnTable {
    name: String,
    japanese: String,
    #[serde(serialize_with = "in_order")]
    values: FxHashMap<String, usize>,
    cells: Vec<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    style: Option<ColumnStyle>,
}

fn in_order<S: Serializer>(values: &FxHashMap<String, usize>, serializer: S) -> std::result::Result<S::Ok, S::Error> {
    let mut ordered = vec![""; values.len() + 1];
    values.iter().for_each(|(value, place)| ordered[*place] = value);
    ordered.serialize(serializer)
}

impl ColumnTable {
    fn new(name: &str, japanese: &str) -> Self {
        Self {
            name: name.into(),
            japanese: japanese.into(),
            values: FxHashMap::default(),
            cells: Vec::new(),
            style: None,
        }
    }

    fn set(&mut self, row: usize, text: String) {
        if !text.is_empty() {
            let next = self.values.len() + 1;
            self.cells.resize(row, 0);
            self.cells.push(*self.values.entry(text).or_insert(next));
        }
    }
}

/// A value as the page shows it. Numbers go as text, since JavaScript would round the longest.
pub(super) fn shown(value: &Value) -> String {
    match value {
        Value::Blob(bytes) => format!("({} B)", bytes.len()),
        other => other.to_string(),
    }
}

impl LayerTable {
    /// The columns are those of the inspections, the layer's own, and then those that [`LayerTable::add`] works out.
    fn new(layer: &Layer, catalogue: &Catalogue, first: usize) -> Self {
        let class = &*layer.class;
        let column = |name: &str| ColumnTable {
            style: styles::of(class, name),
            ..ColumnTable::new(name, catalogue.heading(class, name).unwrap_or(name))
        };
        let measured = |heading: Translations| ColumnTable::new(&heading.en, &heading.ja);
        let mut columns = Vec::from(inspected::headings().map(measured));
        columns[0].style = Some(styles::RATINGS);
        columns.extend(layer.columns.iter().map(|own| column(&own.name)));
        columns.extend([
            measured(message!("view-drawn-area").into()),
            measured(message!("view-drawn-length").into()),
            column("dataset"),
            column("uid"),
        ]);
        // By its name, so that a class has one colour on every page.
        let spare = || SPARE_COLOURS[class.bytes().map(usize::from).sum::<usize>() % SPARE_COLOURS.len()].to_owned();
        Self {
            class: layer.class.clone(),
            japanese: catalogue.title(class).unwrap_or(class).into(),
            colour: catalogue.colour(class).map_or_else(spare, |colour| colour.to_string()),
            // The road must show through a bridge or a tunnel.
            opacity: if Symbol::of(layer) != Symbol::Area || is_road_surface(catalogue, class) { 0.9 } else { 0.6 },
            symbol: Symbol::of(layer),
            first,
            count: 0,
            columns,
        }
    }

    fn add(&mut self, layer: &Layer, feature: &Feature, shape: Option<&Shape>, record: &Record) {
        // A design's lines are only a picture of it, and its own columns have the exact figures.
        let measured = shape.filter(|_| feature.definition.is_none() || &*feature.class == SURFACE);
        let measure =
            |of: fn(&Shape) -> f64| measured.map(of).filter(|size| *size > 0.0).map(|size| format!("{size:.2}"));
        let dataset = feature.dataset.as_deref().map(String::from);
        let worked_out =
            [measure(Shape::area_m2), measure(Shape::length_m), dataset, feature.uid.map(|uid| uid.to_string())];
        let own = layer.columns.iter().map(|column| shown(feature.get(&column.name)));
        let own = inspected::cells(record).into_iter().chain(own);
        for (column, text) in self.columns.iter_mut().zip(own.chain(worked_out.map(Option::unwrap_or_default))) {
            column.set(self.count, text);
        }
        self.count += 1;
    }
}

fn is_road_surface(catalogue: &Catalogue, class: &str) -> bool {
    catalogue.class(class).is_some_and(|class| class.road_surface)
}

/// Features are numbered through the layers. They are the first shapes, so a feature's number is its shape's too.
#[derive(Default)]
pub(super) struct Features {
    pub layers: Vec<LayerTable>,
    pub count: usize,
    without_geometry: usize,
    pub by_uid: FxHashMap<Uid, usize>,
    /// Those that have been inspected, by their IDs.
    pub facilities: FxHashMap<String, usize>,
    pub mentions: Mentions,
    /// Those whose day of removal has come.
    pub removed: Vec<usize>,
    pub surfaces: Vec<(usize, Feature)>,
}

impl Features {
    pub fn gather(page: &Page, limits: &Limits, shapes: &mut Shapes, notes: &mut Warnings) -> Result<Self> {
        let mut layers: Vec<&Layer> = page.contents.layers().iter().collect();
        layers.sort_by_key(|layer| {
            let class = &*layer.class;
            let is_road_base = page.catalogue.class(class).is_some();
            let lies_over_road = is_road_base && !is_road_surface(page.catalogue, class);
            (Symbol::of(layer), class != SURFACE, class == ALIGNMENT, is_road_base, lies_over_road, class)
        });
        let (mut features, today) = (Self::default(), chrono::Local::now().date_naive());
        let inspections = page.contents.inspections()?;
        for layer in layers {
            let mut table = LayerTable::new(layer, page.catalogue, features.count);
            page.contents.each(&layer.class, &mut |feature| {
                let shape = feature.geometry.as_ref().map(|geometry| geometry.shape());
                let record = inspections.record_of(&feature, today);
                table.add(layer, &feature, shape.as_ref(), &record);
                if !record.history.is_empty() {
                    features.facilities.extend(id_key(feature.get(GIS_ID)).map(|id| (id, features.count)));
                }
                shapes.add(Outline::of(shape.as_ref()));
                features.remember(feature, today);
                if features.count > limits.feature_limit {
                    Err(too_large(message!("view-too-many-features", limit = limits.feature_limit)))
                } else if shapes.vertices > limits.vertex_limit {
                    Err(too_large(message!("view-too-many-vertices", limit = limits.vertex_limit)))
                } else {
                    Ok(())
                }
            })?;
            table.columns.retain(|column| !column.cells.is_empty());
            features.layers.extend((table.count > 0).then_some(table));
        }
        if let count @ 1.. = features.without_geometry {
            notes.note(message!("view-features-without-geometry", count = count));
        }
        Ok(features)
    }

    /// Numbers a feature, and keeps what the history, the routes and the relief will look it up by.
    fn remember(&mut self, feature: Feature, today: NaiveDate) {
        let number = self.count;
        self.count += 1;
        let is_with_route = self.mentions.note(number, &feature);
        let is_with_feature =
            &*feature.class == INSPECTION || (&*feature.class == DOCUMENT && feature.text(SHA256).is_some());
        self.without_geometry += usize::from(feature.geometry.is_none() && !is_with_route && !is_with_feature);
        self.by_uid.extend(feature.uid.map(|uid| (uid, number)));
        if feature.is_removed_by(today) {
            self.removed.push(number);
        }
        if &*feature.class == SURFACE {
            self.surfaces.push((number, feature));
        }
    }
}
