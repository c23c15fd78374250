//! Reads a drawing for an import. It takes one sub-figure, since each has coordinates of its own, and warns of all that
//! lies outside it. A fault that leaves the meaning clear becomes a warning, and any other stops the import.

use rustc_hash::FxHashSet;

use super::convert::convert;
use super::event::{Fault, ReadEvent};
use super::expand::{ExpandedItem, expand};
use super::linked_drawing::LinkedDrawing;
use crate::formats::sxf::drawing::attribute_group::{AttributeGroup, Mechanism};
use crate::formats::sxf::drawing::plane::Xy;
use crate::formats::sxf::drawing::{Content, Drawing, Primitive, TitleBlock};
use crate::formats::sxf::mapping::embedded_attributes::{EmbeddedAttributes, stamp_in};
use crate::formats::sxf::mapping::source_extras::FORMAT;
use crate::formats::sxf::step::SAVE_AGAIN;
use crate::formats::{ReadOptions, Sink, Source};
use crate::message::{Argument, Error, Result, Warnings};
use crate::model::names::{DRAWING_TEXT, half_width};
use crate::model::{Bounds, Column, Feature, Name, StatedCrs};
use crate::road::catalogue::Catalogue;

/// Gives `sink` the features of the sub-figure that `options` names, or of the only one.
pub(crate) fn read(source: &Source, options: &ReadOptions, sink: &mut dyn Sink) -> Result<()> {
    import(source, options, sink).map_err(|error| error.in_file(source.name()).next(SAVE_AGAIN))
}

fn import(source: &Source, options: &ReadOptions, sink: &mut dyn Sink) -> Result<()> {
    let linked = LinkedDrawing::open(source, sink.warnings())?;
    if let Some(fault) = linked.faults.first() {
        return Err(fault.error.clone());
    }
    let drawing = &linked.drawing;
    let chosen = choose(drawing, options.figure)?;
    let items = expand(drawing, chosen.map_or(&drawing.elements, |index| &drawing.figures[index].elements));
    warn_of_omissions_and_axes(drawing, chosen, &items, sink.warnings());
    if linked.header.is_ours()
        || items.iter().any(|item| linked.describe(item).description.attributes.iter().any(EmbeddedAttributes::owns))
    {
        sink.own_export();
    }
    linked
        .header
        .stamp()
        .into_iter()
        .chain(linked.attributes().filter_map(stamp_in))
        .for_each(|stamp| sink.stamp(stamp));
    if let Some(crs) = linked.header.crs() {
        sink.crs(StatedCrs::Known(crs))?;
    }
    let title = title(&linked);
    if title != TitleBlock::default() {
        sink.extra(FORMAT, serde_json::to_vec(&title).unwrap_or_default());
    }
    let mut warnings = Warnings::default();
    let mut importer = Importer { sink, catalogue: options.catalogue, declared: FxHashSet::default() };
    convert(&linked, &items, options.catalogue, &mut warnings, &mut |event| importer.take(event))?;
    warnings.messages().into_iter().for_each(|message| sink.warnings().note(message));
    Ok(())
}

struct Importer<'a> {
    sink: &'a mut dyn Sink,
    catalogue: &'a Catalogue,
    declared: FxHashSet<Name>,
}

impl Importer<'_> {
    fn take(&mut self, event: ReadEvent) -> Result<()> {
        match event {
            ReadEvent::Feature(feature, types, provenance) => {
                if &*feature.class == DRAWING_TEXT && self.catalogue.named(provenance.figure_name).is_some() {
                    let figure = || message!("sxf-figure", number = provenance.figure_number.unwrap_or_default());
                    self.sink.warnings().case(message!("sxf-text-only-figures"), figure);
                }
                self.declare(&feature, &types);
                self.sink.feature(feature).map_err(|error| error.at_line(provenance.line))
            }
            ReadEvent::Boundary(..) => Ok(()),
            ReadEvent::Fault(Fault { kind, error, figure_number, .. }) => {
                let place = || match figure_number {
                    Some(number) => message!("sxf-figure", number = number),
                    None => message!("sxf-line", line = error.line().unwrap_or(0)),
                };
                kind.warning().map(|warning| self.sink.warnings().case(warning, place)).ok_or(error)
            }
        }
    }

    fn declare(&mut self, feature: &Feature, types: &[Column]) {
        if !types.is_empty() {
            self.sink.columns(&feature.class, types);
        }
        let Some(class) = self.catalogue.class(&feature.class) else { return };
        if self.declared.insert(feature.class.clone()) {
            self.sink.columns(&class.key, &class.columns());
        }
        if feature.geometry.as_ref().is_some_and(|geometry| !class.allows(geometry.kind())) {
            self.sink.warnings().case(message!("sxf-wrong-kind-of-shape"), || feature.subject());
        }
    }
}

/// Returns the index of the sub-figure to import, or `None` if there is only the sheet. Fails if `wanted` names none,
/// or if there are several and none is wanted.
fn choose(drawing: &Drawing, wanted: Option<&str>) -> Result<Option<usize>> {
    let all: Vec<_> = drawing.sub_figures().collect();
    let plain = |name: &str| half_width(name).into_owned();
    let exact = all.iter().find(|(_, figure)| Some(figure.name.as_str()) == wanted);
    let named = exact.or_else(|| all.iter().find(|(_, figure)| Some(plain(&figure.name)) == wanted.map(plain)));
    let cause = match (named, wanted, &all[..]) {
        (Some((index, _)), ..) | (None, None, [(index, _)]) => return Ok(Some(*index)),
        (None, None, []) => return Ok(None),
        (None, Some(name), []) => {
            return Err(
                Error::input(message!("sxf-no-sub-figures", name = name)).next(message!("sxf-no-sub-figures-next"))
            );
        }
        (None, Some(name), _) => message!("sxf-no-such-sub-figure", name = name),
        (None, None, _) => message!("sxf-several-sub-figures", count = all.len()),
    };
    let choices = all
        .iter()
        .map(|(_, figure)| message!("sxf-sub-figure-with-size", name = &figure.name, count = figure.elements.len()));
    Err(Error::input(cause).next(message!("sxf-several-sub-figures-next", choices = Argument::list(choices))))
}

/// Says what lies outside the chosen sub-figure, and what is doubtful about its coordinates.
fn warn_of_omissions_and_axes(
    drawing: &Drawing,
    chosen: Option<usize>,
    items: &[ExpandedItem],
    warnings: &mut Warnings,
) {
    let all_elements = drawing.figures.iter().flat_map(|figure| &figure.elements).chain(&drawing.elements);
    let mut placements = vec![None; drawing.figures.len()];
    for element in all_elements {
        if let Content::Placement(placement) = &element.content {
            placements[placement.figure] = Some(placement);
        }
    }
    for (figure, placement) in drawing.figures.iter().zip(&placements) {
        if placement.is_none() && !figure.kind.is_sub_figure() {
            warnings.case(message!("sxf-left-out-unplaced-figures"), || figure.name.clone());
        }
        warnings.count(message!("sxf-left-out-images"), u64::from(figure.name.starts_with("$$RASTER$$")));
    }
    let Some(chosen) = chosen else {
        return warnings.note(message!("sxf-sheet-read"));
    };
    for (_, figure) in drawing.sub_figures().filter(|(index, _)| *index != chosen) {
        warnings.case(message!("sxf-left-out-other-sub-figures"), || figure.name.clone());
    }
    let on_sheet = expand(drawing, &drawing.elements).iter().map(|item| item.members.len() as u64).sum();
    warnings.count(message!("sxf-left-out-sheet-elements"), on_sheet);
    let Some(by) = placements[chosen].map(|placement| placement.affine()) else { return };
    let places = items.iter().flat_map(|item| &item.members).filter_map(|member| member.position());
    let on_paper = Bounds::around(places.map(|place| by.point(Xy::of(place)).position()));
    let sheet = Bounds::at(Xy::default().position()).union(Bounds::at(drawing.sheet_size.position()));
    if on_paper.is_some_and(|bounds| !bounds.meets(&sheet.grown(sheet.east / 2.0))) {
        warnings.note(message!("sxf-off-sheet"));
    }
}

/// Returns the title block. Its blank fields are filled from texts that are marked as those fields by an ATRS group.
fn title(linked: &LinkedDrawing) -> TitleBlock {
    const FIELDS: [&str; 9] =
        ["事業名", "工事名", "契約区分", "図面名", "図面番号", "図面種別", "尺度", "会社名", "事務所名"];
    let mut title = linked.drawing.title.clone();
    let mut texts = title.texts();
    for figure in &linked.drawing.figures {
        if let Some(AttributeGroup { mechanism: Mechanism::Text { name, .. }, .. }) = AttributeGroup::of(figure)
            && let Some(index) = FIELDS.iter().position(|field| name.strip_prefix("表題_") == Some(field))
            && let Some(Content::Primitive(Primitive::Text(text))) = figure.elements.first().map(|first| &first.content)
            && texts[index].trim().is_empty()
        {
            texts[index].clone_from(&text.string);
        }
    }
    texts.iter_mut().for_each(|text| **text = text.trim().to_owned());
    title
}
