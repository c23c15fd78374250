//! Reads a RoadGM document into alignments and survey points. The parts of RoadGM are first gathered into one tree,
//! since a TS file holds them among much else. What the reader does not understand is counted in warnings.

use std::collections::BTreeMap;

use super::elements::coordinate_system::read_system;
use super::elements::horizontal::read_horizontal;
use super::elements::points::{read_intermediate_point, read_survey_point};
use super::elements::values::{UniqueNames, child_text, fault, lacks, listed, start_tag, text};
use super::elements::vertical::{read_ground_lines, read_profile};
use super::source_extras::{self, AlignmentExtras, FileExtras, GroupExtras};
use super::{FORMAT, ROOT};
use crate::formats::io::xml::{Element, Reader};
use crate::formats::{ReadOptions, Sink, Source};
use crate::message::{Result, Warnings};
use crate::model::StatedCrs;
use crate::model::names::NAME;
use crate::road::{Alignment, HeightDatum, Project};

pub(crate) fn read(source: &Source, _: &ReadOptions, sink: &mut dyn Sink) -> Result<()> {
    read_document(Reader::open(source)?, sink).map_err(|error| error.in_file(source.name()))
}

pub(super) fn read_document(mut reader: Reader, sink: &mut dyn Sink) -> Result<()> {
    let mut root = Element::new(ROOT);
    if reader.name() == "RoadGm" {
        root.children.push(reader.element()?);
    } else {
        gather(&mut reader, &mut root, sink.warnings())?;
    }
    reader.finish()?;
    root.children.iter().for_each(|part| source_extras::count_unknown(part, sink.warnings()));
    let systems = StatedSystems::read(&root, sink.warnings())?;
    let (mut groups, mut names) = (Vec::new(), UniqueNames::default());
    for road in root.children_named("RoadGm") {
        let mut grounds = ground_lines_by_horizontal(road);
        for alignment in listed(road, "Alignments", "Alignment") {
            let name = names.take(text(alignment, "Name").unwrap_or("alignment"));
            read_alignment(alignment, name, &systems, &mut grounds, sink)?;
        }
        let orphans = grounds.values().map(|lines| lines.len() as u64).sum();
        sink.warnings().count(message!("roadgm-ground-lines-left-out"), orphans);
        sink.crs(systems.first.0)?;
        for group in listed(road, "GmPntsGrp", "GmPnts") {
            groups.push(read_group(group, &systems.first.1, sink)?);
        }
    }
    let project_info = root.child("ProjectInfo").map(source_extras::as_xml).transpose()?;
    let remark = listed(&root, "CRSs", "CRS").next().and_then(|system| child_text(system, "Remark"));
    sink.extra(FORMAT, source_extras::encode(&FileExtras { project_info, remark: remark.map(str::to_owned), groups })?);
    sink.extra(Project::EXTRA, project(&root).encode()?);
    Ok(())
}

/// Takes RoadGM's parts out of a document, which in a TS file holds much else.
fn gather(reader: &mut Reader, root: &mut Element, warnings: &mut Warnings) -> Result<()> {
    let depth = reader.depth();
    while reader.next_child(depth)? {
        match reader.name() {
            "ProjectInfo" | "CRSs" | "RoadGm" => root.children.push(reader.element()?),
            "CRS" => root.children.push(Element::new("CRSs").with_child(reader.element()?)),
            ROOT => gather(reader, root, warnings)?,
            other => source_extras::warn_of_element(other, warnings),
        }
    }
    Ok(())
}

/// The file's coordinate systems. Points that name none are in the first.
#[derive(Default)]
struct StatedSystems<'a> {
    first: (StatedCrs, HeightDatum),
    by_name: BTreeMap<&'a str, (StatedCrs, HeightDatum)>,
}

impl<'a> StatedSystems<'a> {
    fn read(root: &'a Element, warnings: &mut Warnings) -> Result<Self> {
        let mut systems = Self::default();
        for (index, system) in listed(root, "CRSs", "CRS").enumerate() {
            let stated = read_system(system, warnings)?;
            if index == 0 {
                systems.first = stated.clone();
            }
            systems.by_name.entry(text(system, "CRSName").unwrap_or_default()).or_insert(stated);
        }
        Ok(systems)
    }

    fn of(&self, alignment: &Element) -> Result<&(StatedCrs, HeightDatum)> {
        let name = text(alignment, "RefCRS").unwrap_or_default();
        let only = (self.by_name.len() <= 1).then_some(&self.first);
        let missing = || {
            fault(
                alignment,
                message!("roadgm-missing-crs", element = start_tag(alignment), name = format!("{name:.40}")),
            )
        };
        self.by_name.get(name).or(only).ok_or_else(missing)
    }
}

fn ground_lines_by_horizontal(road: &Element) -> BTreeMap<&str, Vec<&Element>> {
    let mut lines: BTreeMap<_, Vec<_>> = BTreeMap::new();
    // The standard spells the list both ways.
    for list in ["ExVerticalSurfaceLines", "VerticalSurfaceLines"] {
        for line in listed(road, list, "ExVerticalSurfaceLine") {
            lines.entry(text(line, "RefHorizontalName").unwrap_or_default()).or_default().push(line);
        }
    }
    lines
}

fn read_alignment(
    element: &Element,
    name: String,
    systems: &StatedSystems,
    grounds: &mut BTreeMap<&str, Vec<&Element>>,
    sink: &mut dyn Sink,
) -> Result<()> {
    let horizontal = element.child("Horizontal").ok_or_else(|| lacks(element, "Horizontal"))?;
    if let Some(second) = element.children_named("Horizontal").nth(1) {
        return Err(fault(second, message!("roadgm-second-horizontal", element = start_tag(second))));
    }
    let ground = grounds.remove(text(horizontal, "Name").unwrap_or_default()).unwrap_or_default();
    let (crs, datum) = systems.of(element)?;
    let design = Alignment {
        name,
        profiles: element.children_named("Vertical").map(read_profile).collect::<Result<_>>()?,
        ground_lines: read_ground_lines(&ground)?,
        datum: datum.clone(),
        ..read_horizontal(horizontal, sink.warnings())?
    };
    let mut feature = design.to_feature(sink.warnings()).map_err(|error| error.at_line(element.line))?;
    feature.set(NAME, text(element, "Name").unwrap_or(&design.name));
    AlignmentExtras::store(element.clone().with_children(ground.into_iter().cloned()), &mut feature)?;
    sink.crs(*crs)?;
    sink.feature(feature).map_err(|error| error.at_line(element.line))?;
    listed(horizontal, "IntermediatePnts", "IntermediatePnt").try_for_each(|point| {
        sink.feature(read_intermediate_point(point, &design.name, datum)?).map_err(|error| error.at_line(point.line))
    })
}

fn read_group(group: &Element, datum: &HeightDatum, sink: &mut dyn Sink) -> Result<GroupExtras> {
    let name = text(group, "Name").unwrap_or_default();
    let mut points = Vec::new();
    for point in group.children_named("GmPnt") {
        sink.feature(read_survey_point(point, name, datum)?).map_err(|error| error.at_line(point.line))?;
        points.extend(text(point, "Name").map(str::to_owned));
    }
    Ok(GroupExtras { name: name.to_owned(), note: text(group, "Note").map(str::to_owned), points })
}

fn project(root: &Element) -> Project {
    let (info, road) = (root.child("ProjectInfo"), root.child("RoadGm"));
    let inside = |parent: Option<&Element>, child| Some(child_text(parent?, child)?.to_owned());
    let of_road = |attribute| Some(text(road?, attribute)?.to_owned());
    let creator = info.and_then(|info| info.child("CreatorInfo"));
    Project {
        name: inside(info, "ProjectName"),
        phase: inside(info, "ProjectPhase"),
        company: inside(creator, "Company"),
        person: inside(creator, "Person"),
        route_name: of_road("RouteName"),
        classification: of_road("Classification"),
        design_speed_kmh: of_road("DesignSpeed"),
        vehicles_per_day: of_road("TrafficVolume"),
    }
}
