//! Follows the properties of one feature to its geometry and its texts.
//!
//! A property may hold geometry or a date inline, or refer to one that the first pass collected. The result is one
//! geometry and a list of named texts, which have no types yet.

use super::assemble::{Assembler, several};
use super::first_pass::{FirstPass, Object};
use super::properties::{Cells, Content, Property, properties};
use super::spatial::{self, Spatial};
use super::time::Time;
use super::{Fault, FaultKind, Outcome, tags};
use crate::formats::io::xml::Element;
use crate::message::{Message, Result, Warnings};
use crate::model::geometry::wkt;
use crate::model::names::{INSTALLED_ON, REMOVED_ON};
use crate::model::{Crs, Geometry, Shape, StatedCrs};

/// The column that holds a feature's `id`, where another feature refers to it.
const ID_COLUMN: &str = "xml_id";
/// A period's end may refer to an instant, and no real file goes further.
const TIME_DEPTH_LIMIT: usize = 8;

/// How a message names a feature: by what a user can search the file for.
pub(super) fn subject(element: &Element) -> Message {
    let own =
        || ["地番", "名称", "name", "Name"].iter().find_map(|name| element.child(name)).map(|name| name.text.trim());
    match (tags::id(element).or(element.attribute("uuid")), own().filter(|name| !name.is_empty())) {
        (Some(id), Some(name)) => message!("jpgis-feature-by-id-and-name", tag = element.name(), id = id, name = name),
        (Some(name), None) | (None, Some(name)) => message!("jpgis-feature-by-name", tag = element.name(), name = name),
        (None, None) => message!("jpgis-feature-by-line", tag = element.name(), line = element.line),
    }
}

pub(super) struct Builder<'a> {
    first_pass: &'a FirstPass,
    assembler: Assembler<'a>,
}

/// What has been found of one feature.
#[derive(Default)]
struct Parts<'e> {
    cells: Cells<'e>,
    /// The shapes of each property, with its name.
    shapes: Vec<(String, Vec<Shape>)>,
    has_period: bool,
    /// The first reference that leads nowhere.
    dangling: Option<&'e str>,
}

impl<'a> Builder<'a> {
    pub fn new(first_pass: &'a FirstPass, file_size: u64) -> Self {
        let in_degrees = matches!(first_pass.crs.stated(), StatedCrs::Degrees | StatedCrs::Known(Crs::Geographic(_)));
        Self { first_pass, assembler: Assembler::new(&first_pass.objects, in_degrees, file_size) }
    }

    pub fn build<'e>(
        &mut self,
        element: &'e Element,
        warnings: &mut Warnings,
    ) -> Outcome<(Option<Geometry>, Cells<'e>)> {
        let subject = || subject(element);
        let mut parts = Parts::default();
        if let Some(id) = tags::id(element).filter(|id| self.first_pass.referred_to.contains(*id)) {
            parts.cells.add(ID_COLUMN.to_owned(), "", 0, id);
        }
        if let Some(outline) = spatial::sheet_outline(element) {
            parts.shapes.push((String::new(), vec![self.assembler.shape(&outline?, &subject, warnings)?]));
        }
        for property in properties(element) {
            if let Some(spatial) = self.take(&property, &mut parts)? {
                let shape = self.assembler.shape(&spatial, &subject, warnings)?;
                match parts.shapes.last_mut() {
                    Some((name, shapes)) if *name == property.name => shapes.push(shape),
                    _ => parts.shapes.push((property.name, vec![shape])),
                }
            }
        }
        match parts.dangling {
            Some(id) if parts.shapes.is_empty() => {
                return Err(Fault::dangling(id));
            }
            Some(id) => warnings.case(message!("jpgis-reference-kept-as-text"), || {
                message!("jpgis-reference-from-to", feature = subject(), id = id)
            }),
            None => {}
        }
        let geometry = main_geometry(parts.shapes, &mut parts.cells, warnings)?;
        Ok((geometry, parts.cells))
    }

    /// Adds a property to the cells, or returns it if it is geometry.
    fn take<'e>(&self, property: &Property<'e>, parts: &mut Parts<'e>) -> Outcome<Option<Spatial>> {
        let Property { name, element, repeat, .. } = property;
        let is_attribute = |text: &str| !std::ptr::eq(text, element.text.as_str());
        match property.content {
            Content::Geometry => return Ok(Some(Spatial::parse(element)?)),
            Content::Time => self.add_time(&Time::parse(element), property, parts)?,
            Content::Text(text) => {
                parts.cells.add(name.clone(), if is_attribute(text) { "" } else { element.name() }, *repeat, text)
            }
            Content::Reference(id) => match self.first_pass.objects.get(id) {
                Some(Object::Time(time)) => self.add_time(time, property, parts)?,
                Some(_) => return Ok(Some(Spatial::Reference(id.into()))),
                None => {
                    parts.dangling = parts.dangling.or((!self.first_pass.other_ids.contains(id)).then_some(id));
                    parts.cells.add(name.clone(), element.name(), *repeat, id);
                }
            },
        }
        Ok(None)
    }

    /// A feature's first period is taken to be that of its existence.
    fn add_time<'e>(&self, time: &Time, property: &Property<'e>, parts: &mut Parts<'e>) -> Outcome<()> {
        let Property { name, element, repeat, .. } = property;
        match self.follow_time(time)? {
            Time::Period(ends) => {
                let names = match std::mem::replace(&mut parts.has_period, true) {
                    false => [INSTALLED_ON, REMOVED_ON].map(str::to_owned),
                    true => ["begin", "end"].map(|end| format!("{name}_{end}")),
                };
                for (name, end) in names.into_iter().zip(ends.iter()) {
                    match self.follow_time(end)? {
                        Time::Instant(text) => parts.cells.add(name, "", 0, text),
                        _ => return Err(Fault::new(FaultKind::Reference, message!("jpgis-period-in-period"))),
                    }
                }
            }
            Time::Instant(text) => parts.cells.add(name.clone(), element.name(), *repeat, text),
            Time::Reference(id) => {
                return Err(Fault::looping(id));
            }
        }
        Ok(())
    }

    /// Follows references to a date or a period. The result is still a reference only where they loop.
    fn follow_time<'t>(&'t self, mut time: &'t Time) -> Outcome<&'t Time> {
        for _ in 0..TIME_DEPTH_LIMIT {
            let Time::Reference(id) = time else { break };
            let Some(Object::Time(target)) = self.first_pass.objects.get(id) else {
                return Err(Fault::new(FaultKind::Reference, message!("jpgis-reference-not-date", id = &**id)));
            };
            time = target;
        }
        Ok(time)
    }
}

/// Chooses the one geometry that a feature can have: a polygon before a line or a point. The others become WKT cells.
fn main_geometry(
    shapes: Vec<(String, Vec<Shape>)>,
    cells: &mut Cells,
    warnings: &mut Warnings,
) -> Result<Option<Geometry>> {
    let whole = |parts: Vec<Shape>| <[Shape; 1]>::try_from(parts).map_or_else(several, |[only]| only);
    let mut shapes: Vec<(String, Shape)> = shapes.into_iter().map(|(name, parts)| (name, whole(parts))).collect();
    shapes.sort_by_key(|(_, shape)| (shape.polygons().is_empty(), shape.lines().is_empty()));
    for (name, shape) in shapes.iter().skip(1) {
        warnings.count(message!("jpgis-second-geometry", property = name), 1);
        cells.add(name.clone(), "", 0, &Geometry::from_shape(shape)?.as_ref().map(wkt::text).unwrap_or_default());
    }
    shapes.first().map_or(Ok(None), |(_, shape)| Geometry::from_shape(shape))
}
