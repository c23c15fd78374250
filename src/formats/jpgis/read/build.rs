//! Follows one feature's properties to its geometry and its texts.

use super::assemble::{Assembler, several};
use super::properties::{Cells, Content, Property, properties};
use super::spatial::{self, Spatial};
use super::survey::{Object, Survey};
use super::time::Time;
use super::{Fault, FaultKind, Outcome, tags};
use crate::formats::io::xml::Element;
use crate::message::{Result, Warnings};
use crate::model::geometry::wkt;
use crate::model::names::{INSTALLED_ON, REMOVED_ON};
use crate::model::{Crs, Geometry, Shape, StatedCrs};

/// The column that holds a feature's `id`, where another feature refers to it.
const ID_COLUMN: &str = "xml_id";
/// A period's end may refer to an instant, and no real file goes further.
const TIME_DEPTH_LIMIT: usize = 8;

/// How a message names a feature: by what a user can search the file for.
pub(super) fn label(element: &Element) -> String {
    let own =
        || ["地番", "名称", "name", "Name"].iter().find_map(|name| element.child(name)).map(|name| name.text.trim());
    match (tags::id(element).or(element.attribute("uuid")), own().filter(|name| !name.is_empty())) {
        (Some(id), Some(name)) => format!("{} \"{id}\" ({name})", element.name()),
        (Some(name), None) | (None, Some(name)) => format!("{} \"{name}\"", element.name()),
        (None, None) => format!("{} on line {}", element.name(), element.line),
    }
}

pub(super) struct Builder<'a> {
    survey: &'a Survey,
    assembler: Assembler<'a>,
}

/// What has been found of one feature.
#[derive(Default)]
struct Parts<'e> {
    cells: Cells<'e>,
    /// By property.
    shapes: Vec<(String, Vec<Shape>)>,
    has_period: bool,
    /// The first reference that leads nowhere.
    dangling: Option<&'e str>,
}

impl<'a> Builder<'a> {
    pub fn new(survey: &'a Survey, file_size: u64) -> Self {
        let in_degrees = matches!(survey.system.stated(), StatedCrs::Degrees | StatedCrs::Known(Crs::Geographic(_)));
        Self { survey, assembler: Assembler::new(&survey.objects, in_degrees, file_size) }
    }

    pub fn build<'e>(
        &mut self,
        element: &'e Element,
        warnings: &mut Warnings,
    ) -> Outcome<(Option<Geometry>, Cells<'e>)> {
        let label = || label(element);
        let mut parts = Parts::default();
        if let Some(id) = tags::id(element).filter(|id| self.survey.referred_to.contains(*id)) {
            parts.cells.add(ID_COLUMN.to_owned(), "", 0, id);
        }
        if let Some(outline) = spatial::sheet_outline(element) {
            parts.shapes.push((String::new(), vec![self.assembler.shape(&outline?, &label, warnings)?]));
        }
        for property in properties(element) {
            if let Some(spatial) = self.take(&property, &mut parts)? {
                let shape = self.assembler.shape(&spatial, &label, warnings)?;
                match parts.shapes.last_mut() {
                    Some((name, shapes)) if *name == property.name => shapes.push(shape),
                    _ => parts.shapes.push((property.name, vec![shape])),
                }
            }
        }
        match parts.dangling {
            Some(id) if parts.shapes.is_empty() => {
                return Err(Fault::new(FaultKind::Reference, format!("the reference to \"{id}\" leads nowhere")));
            }
            Some(id) => {
                warnings.case("a reference leads nowhere, and is kept as text", || format!("{} to {id}", label()))
            }
            None => {}
        }
        let geometry = main_geometry(parts.shapes, &mut parts.cells, warnings)?;
        Ok((geometry, parts.cells))
    }

    /// Adds a property to the cells, unless it is geometry.
    fn take<'e>(&self, property: &Property<'e>, parts: &mut Parts<'e>) -> Outcome<Option<Spatial>> {
        let Property { name, element, repeat, .. } = property;
        let is_attribute = |text: &str| !std::ptr::eq(text, element.text.as_str());
        match property.content {
            Content::Geometry => return Ok(Some(Spatial::parse(element)?)),
            Content::Time => self.add_time(&Time::parse(element), property, parts)?,
            Content::Text(text) => {
                parts.cells.add(name.clone(), if is_attribute(text) { "" } else { element.name() }, *repeat, text)
            }
            Content::Reference(id) => match self.survey.objects.get(id) {
                Some(Object::Time(time)) => self.add_time(time, property, parts)?,
                Some(_) => return Ok(Some(Spatial::Reference(id.into()))),
                None => {
                    parts.dangling = parts.dangling.or((!self.survey.other_ids.contains(id)).then_some(id));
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
                        _ => return Err(Fault::new(FaultKind::Reference, "a period ends in another period")),
                    }
                }
            }
            Time::Instant(text) => parts.cells.add(name.clone(), element.name(), *repeat, text),
            Time::Reference(id) => {
                return Err(Fault::new(
                    FaultKind::Reference,
                    format!("the reference to \"{id}\" goes round in a loop"),
                ));
            }
        }
        Ok(())
    }

    /// Still a reference only if it loops.
    fn follow_time<'t>(&'t self, mut time: &'t Time) -> Outcome<&'t Time> {
        for _ in 0..TIME_DEPTH_LIMIT {
            let Time::Reference(id) = time else { break };
            let Some(Object::Time(target)) = self.survey.objects.get(id) else {
                return Err(Fault::new(FaultKind::Reference, format!("the reference to \"{id}\" leads to no date")));
            };
            time = target;
        }
        Ok(time)
    }
}

/// A layer holds one geometry for each feature. Areas come before lines and points, and the rest become text.
fn main_geometry(
    shapes: Vec<(String, Vec<Shape>)>,
    cells: &mut Cells,
    warnings: &mut Warnings,
) -> Result<Option<Geometry>> {
    let whole = |parts: Vec<Shape>| <[Shape; 1]>::try_from(parts).map_or_else(several, |[only]| only);
    let mut shapes: Vec<(String, Shape)> = shapes.into_iter().map(|(name, parts)| (name, whole(parts))).collect();
    shapes.sort_by_key(|(_, shape)| (shape.polygons().is_empty(), shape.lines().is_empty()));
    for (name, shape) in shapes.iter().skip(1) {
        warnings.count(format!("{name} is a second geometry, and is kept as WKT text in the file's coordinates"), 1);
        cells.add(name.clone(), "", 0, &Geometry::from_shape(shape)?.as_ref().map(wkt::text).unwrap_or_default());
    }
    shapes.first().map_or(Ok(None), |(_, shape)| Geometry::from_shape(shape))
}
