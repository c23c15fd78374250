//! Reads a drawing for an import, which takes one sub-figure, or for a check, which takes them all.

use rustc_hash::{FxHashMap, FxHashSet};

use super::carried::Carried;
use super::convert::convert;
use super::drawing::{Content, Drawing, Figure, Form, Title};
use super::expand::{Item, expand};
use super::found::{Fault, FaultKind, Found};
use super::kept::FORMAT;
use super::plan::Plan;
use super::plane::Xy;
use super::step::SAVE_AGAIN;
use super::tag::{Mechanism, Tag};
use crate::formats::{ReadOptions, Sink, Source};
use crate::message::{Error, Result, Warnings};
use crate::model::names::{DRAWING_TEXT, half_width};
use crate::model::{Bounds, Column, Feature, Name, StatedCrs};
use crate::road::catalogue::Catalogue;

pub(crate) fn recognise(source: &Source, head: &str) -> bool {
    let start = head.trim_start();
    let is_named_so = ["p21", "sfc"].contains(&source.extension().as_str());
    let is_drawing = ["SCADEC", "ASSOCIATIVE_DRAUGHTING", "/*SXF"].iter().any(|mark| head.contains(mark));
    // IFC and other STEP files begin the same way.
    (start.starts_with("ISO-10303-21") && (is_drawing || is_named_so))
        || (is_named_so && "ISO-10303-21".starts_with(start))
}

pub(crate) fn read(source: &Source, options: &ReadOptions, sink: &mut dyn Sink) -> Result<()> {
    import(source, options, sink).map_err(|error| error.in_file(source.name()).next(SAVE_AGAIN))
}

fn import(source: &Source, options: &ReadOptions, sink: &mut dyn Sink) -> Result<()> {
    let plan = Plan::open(source, sink.warnings())?;
    if let Some(fault) = plan.faults.first() {
        return Err(fault.error.clone());
    }
    let drawing = &plan.drawing;
    let chosen = choose(drawing, options.figure)?;
    let items = expand(drawing, chosen.map_or(&drawing.elements, |index| &drawing.figures[index].elements));
    report_frame(drawing, chosen, &items, sink.warnings());
    if plan.header.is_ours()
        || items.iter().any(|item| plan.describe(item).description.attributes.iter().any(Carried::owns))
    {
        sink.own_export();
    }
    if let Some(crs) = plan.header.crs() {
        sink.crs(StatedCrs::Known(crs))?;
    }
    let title = title(&plan);
    if title != Title::default() {
        sink.extra(FORMAT, serde_json::to_vec(&title).unwrap_or_default());
    }
    let mut warnings = Warnings::default();
    let mut importer = Importer { sink, catalogue: options.catalogue, declared: FxHashSet::default() };
    convert((&plan, &items), options.catalogue, &mut warnings, &mut |found| importer.take(found))?;
    warnings.lines().into_iter().for_each(|line| sink.warnings().note(line));
    Ok(())
}

/// Gives `visit` every feature, boundary and fault of every sub-figure, and of the sheet if there is none.
pub(crate) fn inspect(source: &Source, catalogue: &Catalogue, visit: &mut dyn FnMut(Found)) -> Result<StatedCrs> {
    let mut warnings = Warnings::default();
    let plan = Plan::open(source, &mut warnings).map_err(|error| error.next(SAVE_AGAIN))?;
    let drawing = &plan.drawing;
    let (mut items, mut with_features) = (expand(drawing, &drawing.elements), 0);
    let is_described = |item: &Item| plan.tags(item).any(|tag| matches!(tag.mechanism, Mechanism::File(_)));
    if sub_figures(drawing).next().is_some() {
        items.retain(is_described);
    }
    for (_, figure) in sub_figures(drawing) {
        let own = expand(drawing, &figure.elements);
        if own.iter().any(is_described) {
            with_features += 1;
            if with_features > 1 {
                let cause = format!("the sub-figure \"{}\" is not the only one that holds features", figure.name);
                let error = Error::input(cause).at_line(figure.line).next("Draw all features in one sub-figure.");
                visit(Found::Fault(Fault::new(FaultKind::SeveralSubFigures, error)));
            }
        }
        items.extend(own);
    }
    let places: FxHashMap<_, _> = (items.iter().filter(|_| !plan.faults.is_empty()))
        .flat_map(|item| plan.tags(item).filter_map(|tag| Some((tag.id, item.members.first()?.position()?))))
        .collect();
    for fault in &plan.faults {
        let position = fault.number.as_deref().and_then(|number| places.get(number)).copied();
        visit(Found::Fault(Fault { position, error: fault.error.clone().next(SAVE_AGAIN), ..fault.clone() }));
    }
    let mut pass_on = |found: Found| {
        visit(found);
        Ok(())
    };
    convert((&plan, &items), catalogue, &mut warnings, &mut pass_on)?;
    Ok(plan.header.crs().map_or(StatedCrs::Unstated, StatedCrs::Known))
}

struct Importer<'a> {
    sink: &'a mut dyn Sink,
    catalogue: &'a Catalogue,
    declared: FxHashSet<Name>,
}

impl Importer<'_> {
    fn take(&mut self, found: Found) -> Result<()> {
        match found {
            Found::Feature(feature, types, trace) => {
                if &*feature.class == DRAWING_TEXT && self.catalogue.named(trace.name).is_some() {
                    let text = "figures of road base classes hold only text, and went to drawing_text";
                    self.sink.warnings().case(text, || format!("figure {}", trace.number.unwrap_or_default()));
                }
                self.declare(&feature, &types);
                self.sink.feature(feature).map_err(|error| error.at_line(trace.line))
            }
            Found::Boundary(..) => Ok(()),
            Found::Fault(Fault { kind, error, number, .. }) => {
                let place =
                    || number.map_or(format!("line {}", error.line().unwrap_or(0)), |id| format!("figure {id}"));
                kind.warning().map(|text| self.sink.warnings().case(text, place)).ok_or(error)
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
            self.sink
                .warnings()
                .case("features are not drawn as the kind of shape that their class has", || feature.label());
        }
    }
}

fn sub_figures(drawing: &Drawing) -> impl Iterator<Item = (usize, &Figure)> {
    drawing.figures.iter().enumerate().filter(|(_, figure)| figure.kind.is_sub_figure())
}

/// The sub-figure to take, or `None` for the sheet.
fn choose(drawing: &Drawing, wanted: Option<&str>) -> Result<Option<usize>> {
    let all: Vec<_> = sub_figures(drawing).collect();
    let plain = |name: &str| half_width(name).into_owned();
    let exact = all.iter().find(|(_, figure)| Some(figure.name.as_str()) == wanted);
    let named = exact.or_else(|| all.iter().find(|(_, figure)| Some(plain(&figure.name)) == wanted.map(plain)));
    let cause = match (named, wanted, &all[..]) {
        (Some((index, _)), ..) | (None, None, [(index, _)]) => return Ok(Some(*index)),
        (None, None, []) => return Ok(None),
        (None, Some(name), []) => {
            return Err(
                Error::input(format!("has no sub-figure \"{name}\", nor any other")).next("Leave out --figure.")
            );
        }
        (None, Some(name), _) => format!("has no sub-figure \"{name}\""),
        (None, None, _) => format!("holds {} sub-figures, each with coordinates of its own", all.len()),
    };
    let listed: Vec<String> =
        all.iter().map(|(_, figure)| format!("\"{}\" ({} elements)", figure.name, figure.elements.len())).collect();
    Err(Error::input(cause).next(format!("Choose one with --figure=NAME: {}.", listed.join(", "))))
}

/// Says what lies outside the chosen sub-figure, and what is doubtful about its coordinates.
fn report_frame(drawing: &Drawing, chosen: Option<usize>, items: &[Item], warnings: &mut Warnings) {
    let all_elements = drawing.figures.iter().flat_map(|figure| &figure.elements).chain(&drawing.elements);
    let mut placements = vec![None; drawing.figures.len()];
    for element in all_elements {
        if let Content::Placement(placement) = &element.content {
            placements[placement.figure] = Some(placement);
        }
    }
    for (figure, placement) in drawing.figures.iter().zip(&placements) {
        if placement.is_none() && !figure.kind.is_sub_figure() {
            warnings.case("left out: groups and parts that are placed nowhere", || figure.name.clone());
        }
        warnings.count(
            "left out: images, of which only the frames were read",
            u64::from(figure.name.starts_with("$$RASTER$$")),
        );
    }
    let Some(chosen) = chosen else {
        return warnings.note("the drawing has no sub-figure, so its sheet was read at the size of the paper");
    };
    for (_, figure) in sub_figures(drawing).filter(|(index, _)| *index != chosen) {
        warnings.case("left out: other sub-figures", || figure.name.clone());
    }
    let on_sheet = expand(drawing, &drawing.elements).iter().map(|item| item.members.len() as u64).sum();
    warnings.count("left out: elements on the sheet, outside the sub-figure", on_sheet);
    let Some(by) = placements[chosen].map(|placement| placement.affine()) else { return };
    let places = items.iter().flat_map(|item| &item.members).filter_map(|member| member.position());
    let on_paper = Bounds::around(places.map(|place| by.point(Xy::of(place)).position()));
    let sheet = Bounds::at(Xy::default().position()).union(Bounds::at(drawing.sheet_size.position()));
    if on_paper.is_some_and(|bounds| !bounds.meets(&sheet.grown(sheet.east / 2.0))) {
        warnings.note("the sub-figure lies off its sheet, so its north and east may be swapped: look at it on a map");
    }
}

/// The title block. Texts that are marked as its fields fill those that are blank.
fn title(plan: &Plan) -> Title {
    const FIELDS: [&str; 9] =
        ["事業名", "工事名", "契約区分", "図面名", "図面番号", "図面種別", "尺度", "会社名", "事務所名"];
    let mut title = plan.drawing.title.clone();
    let mut texts = title.texts();
    for figure in &plan.drawing.figures {
        if let Some(Tag { mechanism: Mechanism::Text { name, .. }, .. }) = Tag::of(figure)
            && let Some(index) = FIELDS.iter().position(|field| name.strip_prefix("表題_") == Some(field))
            && let Some(Content::Form(Form::Text(text))) = figure.elements.first().map(|first| &first.content)
            && texts[index].trim().is_empty()
        {
            texts[index].clone_from(&text.string);
        }
    }
    texts.iter_mut().for_each(|text| **text = text.trim().to_owned());
    title
}
