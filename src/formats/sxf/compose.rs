//! Lays features out as a completion plan: one geodetic sub-figure, with an attribute group for each.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::boundaries::mismatch;
use super::carried::{PLAIN_FIGURE, UID_ATTRIBUTE};
use super::describe::Figured;

use super::curve::Curve;
use super::drawing::{Content, Drawing, Element, Figure, FigureKind, Form, Pen, Placement, Title};
use super::fit::{Fitter, Tables};
use super::forms::Sketch;
use super::kept::{FORMAT, Kept};
use super::plane::Xy;
use super::saf::Description;
use super::style::{self, CAD_LAYER, HIDDEN, Styled};
use super::tag::{Mechanism, Tag};
use crate::formats::{Contents, WriteOptions, Written};
use crate::message::{Error, Result};
use crate::model::geometry::shape::Rings;
use crate::model::names::{ALIGNMENT, CENTRE_LINE, CROSS_SECTION, SURFACE};
use crate::model::{Bounds, Feature, Geometry, Layer, Name, Position, Shape};
use crate::road::catalogue::Class;
use crate::road::topology::Topology;

const SUB_FIGURE: &str = "平面図";
/// A1, lying.
const SHEET_MM: Xy = Xy { x: 841.0, y: 594.0 };
const MARGIN_MM: f64 = 20.0;

pub(super) struct Composition {
    pub drawing: Drawing,
    pub tables: Tables,
    pub descriptions: Vec<Description>,
    pub written: Written,
}

/// `saf_name` is what the attribute groups call their SAF. Empty, it has the drawing's name.
pub(super) fn compose(contents: &dyn Contents, options: &WriteOptions, saf_name: &str) -> Result<Composition> {
    let mut composer = Composer {
        options,
        saf_name,
        sheet: Sheet::default(),
        fitter: Fitter::default(),
        areas: Vec::new(),
        centre_lines: centre_lines(contents)?,
    };
    let (mut written, mut datasets) = (Written::default(), BTreeSet::new());
    for layer in contents.layers() {
        if [CROSS_SECTION, SURFACE].contains(&&*layer.class) {
            written.leave_out(&layer.class, contents.count(&layer.class)?);
            continue;
        }
        contents.each(&layer.class, &mut |feature| {
            if composer.is_drawn_as_centre_line(&feature) || composer.feature(layer, &feature) {
                written.features += 1;
                datasets.extend(feature.dataset);
            } else {
                composer
                    .fitter
                    .warnings
                    .case("left out: features with no geometry, length or area", || feature.label());
                written.leave_out(&layer.class, 1);
            }
            Ok(())
        })?;
    }
    let Some(bounds) = composer.sheet.bounds else {
        return Err(Error::input("nothing that is selected can be drawn, and an SXF drawing cannot be empty")
            .next("Widen the selection. Cross sections, surfaces and features with no geometry are never drawn."));
    };
    composer.add_boundaries();
    let Composer { sheet: Sheet { mut figures, placements, descriptions, .. }, mut fitter, .. } = composer;
    let title = title(contents, &datasets, &mut fitter);
    let placement = Placement { figure: figures.len(), ..fitted_to_sheet(bounds) };
    figures.push(Figure { name: SUB_FIGURE.to_owned(), kind: FigureKind::Geodetic, elements: placements, line: 0 });
    let elements = vec![element(None, Content::Placement(placement))];
    let layers = fitter.tables.layers.clone();
    let drawing = Drawing { layers, figures, elements, sheet_size: SHEET_MM, title, faults: Vec::new() };
    Ok(Composition {
        drawing,
        tables: fitter.tables,
        descriptions,
        written: Written { warnings: fitter.warnings, ..written },
    })
}

struct Composer<'a> {
    options: &'a WriteOptions<'a>,
    saf_name: &'a str,
    sheet: Sheet,
    fitter: Fitter,
    areas: Vec<Area>,
    centre_lines: CentreLines,
}

/// The lines of the selected centre lines, by name.
type CentreLines = FxHashMap<String, Vec<Geometry>>;

/// Empty unless there are alignments to compare them with.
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
struct Area {
    rings: Rings,
    /// A place in [`Sheet::descriptions`].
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
    fn add_tagged(&mut self, mechanism: Mechanism, mut elements: Vec<Element>) -> String {
        self.last_number += 1;
        let id = self.last_number.to_string();
        if elements.len() > 1 {
            // An attribute group may hold only one element.
            elements = vec![self.group(format!("parts-{id}"), elements)];
        }
        let placement = self.group(Tag { id: &id, mechanism }.group_name(), elements);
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
            self.fitter
                .warnings
                .case("alignments were drawn once, as the centre lines that lie on them", || feature.label());
        }
        is_drawn
    }

    /// False if there is nothing to draw.
    fn feature(&mut self, layer: &Layer, feature: &Feature) -> bool {
        let Some(geometry) = &feature.geometry else { return false };
        let key = if &*feature.class == ALIGNMENT { CENTRE_LINE } else { &feature.class };
        let (class, kept, shape) = (self.options.catalogue.class(key), Kept::of(feature), geometry.shape());
        let sketch = Sketch { feature, key, class, kept: &kept, version: self.options.sxf_version };
        let mut forms = sketch.forms(&shape, &mut self.fitter.warnings);
        forms.iter_mut().for_each(|form| self.fitter.form(form));
        if forms.is_empty() {
            return false;
        }
        self.sheet.bounds = Bounds::merged(self.sheet.bounds, Some(geometry.bounds()));

        for attribute in class.into_iter().flat_map(|class| self.options.catalogue.attributes(class)) {
            if attribute.required && feature.get(&attribute.column).is_null() {
                let text =
                    format!("features have no {} ({}), which a delivery needs", attribute.column, attribute.japanese);
                self.fitter.warnings.count(text, 1);
            }
        }
        let is_drawing = style::is_drawing_class(key);
        let named =
            if is_drawing { feature.text(CAD_LAYER) } else { class.map(Class::sxf_layer).or(kept.layer.as_deref()) };
        let cad_layer = self.fitter.layer(named.unwrap_or(key), !(is_drawing && Styled(feature).flag(HIDDEN)));
        let height = shape.positions().find_map(|position| position.height);
        let is_point = matches!(forms[..], [Form::Symbol(..) | Form::Text(_)]);
        self.fitter
            .warnings
            .count("left out: heights, but for those of single points", u64::from(height.is_some() && !is_point));
        let (height, on_layer) = (height.filter(|_| is_point), &self.fitter.tables.layers[cad_layer]);
        let description = Figured { sketch: &sketch, forms: &forms, cad_layer: on_layer, height }
            .describe(self.options.catalogue, layer);
        if !is_drawing {
            self.note_areas(&shape, &sketch, cad_layer);
        }
        let elements = forms.into_iter().map(|form| element(Some(cad_layer), Content::Form(form))).collect();
        self.place(feature, description, elements);
        true
    }

    /// An element of the `drawing_*` layers stays out of the SAF if it can.
    fn place(&mut self, feature: &Feature, mut description: Description, elements: Vec<Element>) {
        let is_drawing = style::is_drawing_class(&feature.class);
        match (&description.attributes[..], feature.uid) {
            ([], _) if is_drawing => self.sheet.placements.extend(elements),
            ([uid], Some(_)) if is_drawing => {
                let (figure, name, value) = (PLAIN_FIGURE, UID_ATTRIBUTE, uid.value.as_str());
                self.sheet.add_tagged(Mechanism::Single { figure, name, value, kind: "STR", unit: "" }, elements);
            }
            _ => {
                description.id = self.sheet.add_tagged(Mechanism::File(self.saf_name), elements);
                self.sheet.descriptions.push(description);
            }
        }
    }

    fn note_areas(&mut self, shape: &Shape, sketch: &Sketch, layer: usize) {
        let (description, is_road_surface) =
            (self.sheet.descriptions.len(), sketch.class.is_some_and(|class| class.road_surface));
        for rings in shape.polygons() {
            self.areas.push(Area { rings: rings.clone(), description, layer, pen: sketch.pen(), is_road_surface });
        }
    }

    /// Draws each boundary once, and makes it a target of every area that it bounds.
    fn add_boundaries(&mut self) {
        let mut areas = std::mem::take(&mut self.areas);
        let network = |area: &Area| (!area.is_road_surface).then_some(area.layer);
        areas.sort_by_key(network);
        for neighbours in areas.chunk_by(|a, b| network(a) == network(b)) {
            let topology = Topology::in_plan(&neighbours.iter().map(|area| &area.rings[..]).collect::<Vec<_>>());
            let mut numbers = vec![None; topology.boundaries.len()];
            for (area, rings) in neighbours.iter().zip(&topology.areas) {
                for index in rings.iter().flatten().map(|side| side.boundary) {
                    let number = numbers[index].get_or_insert_with(|| self.boundary(area, &topology.boundaries[index]));
                    self.sheet.descriptions[area.description].targets.extend(number.clone());
                }
            }
        }
    }

    fn boundary(&mut self, area: &Area, line: &[Position]) -> Option<String> {
        let mut points: Vec<Xy> = line.iter().copied().map(Xy::of).collect();
        points.dedup();
        points.get(1)?;
        let mut form = Form::Curve(area.pen.clone(), Curve::Polyline(points));
        self.fitter.form(&mut form);
        let only_a_number = Mechanism::Single { figure: "", name: "", value: "", kind: "", unit: "" };
        Some(self.sheet.add_tagged(only_a_number, vec![element(Some(area.layer), Content::Form(form))]))
    }
}

/// The title block of the one dataset that is written. Of several, none can speak for the whole.
fn title(contents: &dyn Contents, datasets: &BTreeSet<Name>, fitter: &mut Fitter) -> Title {
    let written = contents.datasets().iter().filter(|dataset| datasets.contains(&dataset.name));
    let titles: BTreeSet<_> = written.filter_map(|dataset| dataset.extras.get(FORMAT)).collect();
    let Some(bytes) = titles.first().filter(|_| titles.len() == 1) else {
        fitter.warnings.count("left out: title blocks, since the datasets have different ones", titles.len() as u64);
        return Title::default();
    };
    let mut title: Title = serde_json::from_slice(bytes).unwrap_or_default();
    title.texts().into_iter().for_each(|text| fitter.text(text));
    title
}

/// Centres the features on the sheet, north up, at the largest usual scale at which they fit.
fn fitted_to_sheet(bounds: Bounds) -> Placement {
    let size = Xy::new(bounds.east - bounds.west, bounds.north - bounds.south) * 1000.0;
    let needed = (size.x / (SHEET_MM.x - 2.0 * MARGIN_MM)).max(size.y / (SHEET_MM.y - 2.0 * MARGIN_MM));
    let mut usual = (2..9).flat_map(|power| [1.0, 2.5, 5.0].map(|step| step * 10f64.powi(power)));
    let scale = 1.0 / usual.find(|denominator| *denominator >= needed).unwrap_or(1e9);
    let at = (SHEET_MM * 0.5 - Xy::of(bounds.centre()) * scale).rounded();
    Placement { figure: 0, at, angle: 0.0, scale: Xy::new(scale, scale) }
}
