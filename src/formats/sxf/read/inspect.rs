//! Reads a drawing for a check. Unlike an import it takes every sub-figure, goes on after a fault, and also shows the
//! boundary lines and how each feature was drawn. It applies no drawing rules itself: those belong to the
//! [`Inspector`].

use rustc_hash::FxHashMap;

use super::convert::convert;
use super::event::{Fault, FaultKind, Provenance, ReadEvent};
use super::expand::{ExpandedItem, expand};
use super::linked_drawing::LinkedDrawing;
use crate::formats::Source;
use crate::formats::sxf::drawing::attribute_group::Mechanism;
use crate::formats::sxf::step::SAVE_AGAIN;
use crate::message::{Error, Result, Warnings};
use crate::model::{Feature, Shape, StatedCrs};
use crate::road::catalogue::Catalogue;

/// Receives what [`inspect`] reads.
pub(crate) trait Inspector {
    /// Takes a feature, as an import would make it.
    fn feature(&mut self, feature: Feature, provenance: &Provenance);

    /// Takes a line that an area targets. It belongs to the area, and is no feature.
    fn boundary(&mut self, shape: &Shape, provenance: &Provenance);

    /// Takes a fault of the drawing or of its SAF.
    fn fault(&mut self, fault: Fault);
}

/// Gives `inspector` every feature, boundary and fault of a drawing, and returns the coordinate system that it states.
///
/// Elements on the sheet itself count only if there is no sub-figure, or if they refer to a SAF. It fails if the file
/// as a whole cannot be read or expands beyond the limits, and the inspector may have been given a part by then.
pub(crate) fn inspect(source: &Source, catalogue: &Catalogue, inspector: &mut dyn Inspector) -> Result<StatedCrs> {
    let mut warnings = Warnings::default();
    let linked = LinkedDrawing::open(source, &mut warnings).map_err(|error| error.next(SAVE_AGAIN))?;
    let drawing = &linked.drawing;
    let (mut items, mut with_features) = (expand(drawing, &drawing.elements), 0);
    let is_described =
        |item: &ExpandedItem| linked.attribute_groups(item).any(|group| matches!(group.mechanism, Mechanism::File(_)));
    if drawing.sub_figures().next().is_some() {
        items.retain(is_described);
    }
    for (_, figure) in drawing.sub_figures() {
        let own = expand(drawing, &figure.elements);
        if own.iter().any(is_described) {
            with_features += 1;
            if with_features > 1 {
                let cause = message!("sxf-features-in-several-sub-figures", name = &figure.name);
                let error =
                    Error::input(cause).at_line(figure.line).next(message!("sxf-features-in-several-sub-figures-next"));
                inspector.fault(Fault::new(FaultKind::SeveralSubFigures, error));
            }
        }
        items.extend(own);
    }
    let places: FxHashMap<_, _> = (items.iter().filter(|_| !linked.faults.is_empty()))
        .flat_map(|item| {
            linked.attribute_groups(item).filter_map(|group| Some((group.id, item.members.first()?.position()?)))
        })
        .collect();
    for fault in &linked.faults {
        let position = fault.figure_number.as_deref().and_then(|number| places.get(number)).copied();
        inspector.fault(Fault { position, error: fault.error.clone().next(SAVE_AGAIN), ..fault.clone() });
    }
    let mut pass_on = |event: ReadEvent| {
        match event {
            ReadEvent::Feature(feature, _, provenance) => inspector.feature(feature, &provenance),
            ReadEvent::Boundary(shape, provenance) => inspector.boundary(shape, &provenance),
            ReadEvent::Fault(fault) => inspector.fault(fault),
        }
        Ok(())
    };
    convert(&linked, &items, catalogue, &mut warnings, &mut pass_on)?;
    Ok(linked.header.crs().map_or(StatedCrs::Unstated, StatedCrs::Known))
}
