//! Writes one `Surfaces` element (J-LandXML 1.6, 4-3-48) with its surfaces. They are unpacked and converted one at a
//! time, because each may be large. A set in which no surface can be written is left out.

use std::io::Write;

use super::destination::Destination;
use super::restrict_to_schema::{self, Losses};
use super::surface;
use crate::formats::Written;
use crate::formats::io::xml::{Element, Writer};
use crate::formats::landxml::elements::alignment::{self, Renamed};
use crate::formats::landxml::elements::surface::shell;
use crate::formats::landxml::round_trip::embedded_ids;
use crate::formats::landxml::round_trip::source_extras::SourceExtras;
use crate::message::Result;
use crate::model::Feature;
use crate::road::Surface;

/// A `Surfaces` element, and the features that go in it.
pub(super) struct SurfaceSet {
    pub element: Element,
    pub members: Vec<Feature>,
    pub renamed: Renamed,
}

impl SurfaceSet {
    pub fn write(
        mut self,
        out: &mut Writer<impl Write>,
        to: &Destination,
        losses: &mut Losses,
        written: &mut Written,
    ) -> Result<()> {
        if to.is_j_landxml {
            restrict_to_schema::element(&mut self.element, losses);
        }
        let closing = std::mem::take(&mut self.element.children);
        let mut unopened = Some(&self.element);
        for feature in &self.members {
            let Some(mut design) = Surface::from_feature(feature)? else { continue };
            if to.is_j_landxml && (design.visible_faces().next().is_none() || design.points.len() < 3) {
                written.leave_out(&feature.class, 1);
                continue;
            }
            let mut shell = self.shell(feature, &mut design, to, written)?;
            if to.is_j_landxml {
                restrict_to_schema::element(&mut shell, losses);
                written.warnings.count(message!("landxml-hidden-faces-left-out"), design.hidden_faces.len() as u64);
            }
            unopened.take().map(|set| out.start_element(set)).transpose()?;
            surface::write(out, &shell, &design, !to.is_j_landxml)?;
            written.features += 1;
        }
        if unopened.is_none() {
            closing.iter().try_for_each(|child| out.element(child))?;
            out.end()?;
        }
        Ok(())
    }

    fn shell(
        &self,
        feature: &Feature,
        design: &mut Surface,
        to: &Destination,
        written: &mut Written,
    ) -> Result<Element> {
        let mut shell = SourceExtras::restore(SourceExtras::stored(feature)?, shell(design));
        let conversion =
            to.conversion(feature.definition.as_ref().and_then(|own| own.crs), &design.header.datum, to.angles)?;
        conversion.apply(&mut shell, &mut written.warnings);
        design.points.iter_mut().for_each(|point| *point = conversion.point(*point));
        alignment::rename_references(&mut shell, &self.renamed);
        let (designed, name) = (design.header.name.as_str(), feature.name().unwrap_or(&design.header.name));
        let more =
            [("key", Some(designed).filter(|own| *own != name)), ("name", feature.name().is_none().then_some(""))];
        shell =
            shell.with("name", name).with_children(embedded_ids::element(feature, more, to.columns(&feature.class)));
        Ok(shell)
    }
}
