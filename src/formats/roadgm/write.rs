//! Writes alignments, centre lines and survey points as a RoadGM document. Each alignment stays in the zone and height
//! datum of its design. Whatever RoadGM cannot hold is converted or left out, with a warning.

use std::collections::{BTreeMap, BTreeSet};

use super::ROOT;
use super::elements::coordinate_system::CoordinateSystem;
use super::elements::horizontal::horizontal_element;
use super::elements::points::{self, intermediate_point_element, position_of, survey_point_element};
use super::elements::values::{UniqueNames, list, text};
use super::elements::vertical::{ground_elements, vertical_element};
use super::source_extras::{self, AlignmentExtras, FileExtras};
use crate::formats::io::xml::{Element, Writer};
use crate::formats::{Contents, Output, WriteOptions, Written};
use crate::message::{Argument, Error, Result, Warnings};
use crate::model::names::{ALIGNMENT, CENTRE_LINE, NAME, SURVEY_POINT};
use crate::model::{Crs, Feature, Name, Position};
use crate::road::{Alignment, Project, Route};

/// The columns of an alignment that its definition gives back.
const ALIGNMENT_COLUMNS: [&str; 4] = [NAME, "start_station", "end_station", "length_m"];

pub(crate) fn write(contents: &dyn Contents, _: &WriteOptions, output: &mut Output) -> Result<Written> {
    let (root, mut written) = document(contents)?;
    output.write_main(|file| {
        let mut writer = Writer::new(file)?;
        writer.element(&root)?;
        written.warnings.count(message!("roadgm-characters-replaced"), writer.replaced());
        Ok(writer.finish().map(drop)?)
    })?;
    Ok(written)
}

pub(super) fn document(contents: &dyn Contents) -> Result<(Element, Written)> {
    let mut builder = DocumentBuilder::new(contents)?;
    let routes = builder.routes()?;
    let first_dataset = routes.first().ok_or_else(no_alignment)?.0.dataset.clone();
    let alignments =
        routes.iter().map(|(feature, route)| builder.alignment(feature, route)).collect::<Result<Vec<_>>>()?;
    let dataset = contents.datasets().iter().find(|dataset| Some(&dataset.name) == first_dataset.as_ref());
    let extras: FileExtras =
        dataset.map(|dataset| source_extras::decode(&dataset.extras)).transpose()?.unwrap_or_default();
    let project = dataset.map(Project::of).transpose()?.flatten().unwrap_or_default();
    let groups = builder.groups(&extras)?;
    let DocumentBuilder { systems, grounds, mut written, .. } = builder;
    for layer in
        contents.layers().iter().filter(|layer| ![ALIGNMENT, CENTRE_LINE, SURVEY_POINT].contains(&&*layer.class))
    {
        written.leave_out(&layer.class, contents.count(&layer.class)?);
    }
    if let Some(first) =
        first_dataset.filter(|first| routes.iter().any(|(_, route)| route.dataset.as_ref() != Some(first)))
    {
        written.warnings.note(message!("roadgm-one-project", dataset = first));
    }
    let mut system_elements: Vec<Element> =
        systems.iter().enumerate().map(|(index, system)| system.element(index)).collect();
    system_elements[0].children.extend(extras.remark.map(|remark| Element::new("Remark").with_text(remark)));
    let info = extras.project_info.map_or_else(|| Ok(project_info(&project)), |xml| source_extras::parse_xml(&xml))?;
    let road = road_element(&project, &routes[0].1, &mut written.warnings)
        .with_children(list("GmPntsGrp", groups))
        .with_children(list("Alignments", alignments))
        .with_children(list("ExVerticalSurfaceLines", grounds));
    Ok((Element::new(ROOT).with_child(info).with_children(list("CRSs", system_elements)).with_child(road), written))
}

fn no_alignment() -> Error {
    Error::input(message!("roadgm-no-alignment")).next(message!("roadgm-no-alignment-next"))
}

/// An alignment's dataset and designed name.
type Owner = (Option<Name>, String);

/// A document while its alignments and points are added.
struct DocumentBuilder<'a> {
    contents: &'a dyn Contents,
    written: Written,
    systems: Vec<CoordinateSystem>,
    grounds: Vec<Element>,
    alignment_names: UniqueNames,
    horizontal_names: UniqueNames,
    /// The points that are still to be written, intermediate ones by their alignment.
    points: BTreeMap<Option<Owner>, Vec<(Feature, Position)>>,
}

impl<'a> DocumentBuilder<'a> {
    fn new(contents: &'a dyn Contents) -> Result<Self> {
        let (mut written, mut points) = (Written::default(), BTreeMap::<_, Vec<_>>::new());
        for feature in contents.all(SURVEY_POINT)? {
            let is_intermediate =
                feature.text(points::GROUP).is_some_and(|group| group.starts_with(points::INTERMEDIATE))
                    && feature.get(points::DISTANCE_M).as_number().is_some();
            let alignment = feature.text(points::ALIGNMENT).filter(|_| is_intermediate);
            let owner = alignment.map(|name| (feature.dataset.clone(), name.to_owned()));
            match position_of(&feature) {
                Some(position) => points.entry(owner).or_default().push((feature, position)),
                None => written.leave_out(&feature.class, 1),
            }
        }
        let (alignment_names, horizontal_names) = Default::default();
        Ok(Self {
            contents,
            written,
            systems: Vec::new(),
            grounds: Vec::new(),
            alignment_names,
            horizontal_names,
            points,
        })
    }

    /// The alignments that RoadGM can hold, then the centre lines that do not repeat one of them.
    fn routes(&mut self) -> Result<Vec<(Feature, Route)>> {
        let (mut routes, mut alignments) = (Vec::new(), BTreeSet::new());
        for feature in self.contents.all(ALIGNMENT)?.into_iter().chain(self.contents.all(CENTRE_LINE)?) {
            let route = Route::from_feature(&feature, self.contents.crs())?.filter(|route| !route.pieces().is_empty());
            let reason = match &route {
                None => message!("roadgm-empty-routes-left-out"),
                Some(route) if route.is_centre_line && alignments.contains(&route.name) => {
                    message!("roadgm-centre-lines-left-out")
                }
                Some(route) if route.pieces().iter().any(|piece| route.inexact_type(piece).is_some()) => {
                    message!("roadgm-other-transitions-left-out")
                }
                Some(_) => {
                    alignments
                        .extend(route.iter().filter(|route| !route.is_centre_line).map(|route| route.name.clone()));
                    routes.extend(route.map(|route| (feature, route)));
                    continue;
                }
            };
            self.written.warnings.case(reason, || feature.subject());
            self.written.leave_out(&feature.class, 1);
        }
        routes.sort_by_cached_key(|(_, route)| (route.is_centre_line, route.dataset.clone(), route.name.clone()));
        Ok(routes)
    }

    fn alignment(&mut self, feature: &Feature, route: &Route) -> Result<Element> {
        let design = route.to_alignment();
        let crs = feature.definition.as_ref().and_then(|definition| definition.crs).unwrap_or(self.contents.crs());
        let system = self.system_index(CoordinateSystem { crs, datum: design.datum.clone() });
        self.count(feature, &ALIGNMENT_COLUMNS);
        warn_of_losses(route, &design, crs, &mut self.written.warnings);
        let mut horizontal = horizontal_element(route, &design);
        let intermediate = self.intermediate_points(feature, &design, system)?;
        let place = horizontal.children.iter().position(|child| child.name() == "GmElement").unwrap_or_default();
        horizontal.children.splice(place..place, intermediate);
        // A reader takes its heights from the first.
        let mut profiles: Vec<_> = design.profiles.iter().collect();
        profiles.sort_by_key(|profile| Some(*profile) != design.profile());
        let verticals =
            profiles.iter().filter_map(|profile| vertical_element(&profile.with_plain_parabolas(), &route.stationing));
        let mut element = Element::new("Alignment")
            .with("Name", self.alignment_names.take(&route.name))
            .with("RefCRS", CoordinateSystem::name(system))
            .with_child(horizontal)
            .with_children(verticals)
            .with_children(design.ground_lines.iter().flat_map(|line| ground_elements(line, &route.stationing)));
        AlignmentExtras::restore(feature, &mut element)?;
        let name = self.horizontal_names.take(text(&element.children[0], "Name").unwrap_or(&route.name));
        element.children[0].set("Name", &name);
        element.children[1..].iter_mut().for_each(|child| child.set("RefHorizontalName", &name));
        self.grounds.extend(element.children.extract_if(.., |child| child.name() == "ExVerticalSurfaceLine"));
        Ok(element)
    }

    fn system_index(&mut self, system: CoordinateSystem) -> usize {
        self.systems.iter().position(|known| *known == system).unwrap_or_else(|| {
            self.systems.push(system);
            self.systems.len() - 1
        })
    }

    fn intermediate_points(&mut self, owner: &Feature, design: &Alignment, system: usize) -> Result<Option<Element>> {
        let mut own = self.points.remove(&Some((owner.dataset.clone(), design.name.clone()))).unwrap_or_default();
        let distance_m = |feature: &Feature| feature.get(points::DISTANCE_M).as_number().unwrap_or_default();
        own.sort_by(|a, b| distance_m(&a.0).total_cmp(&distance_m(&b.0)));
        let convert = self.systems[system].converter(self.contents.crs())?;
        let columns = [points::COLUMNS, points::INTERMEDIATE_COLUMNS].concat();
        own.iter().for_each(|(feature, _)| self.count(feature, &columns));
        Ok(list("IntermediatePnts", own.iter().map(|(feature, at)| intermediate_point_element(feature, &convert(*at)))))
    }

    /// All the points that no alignment took, in the order of the source where it is known.
    fn groups(&mut self, extras: &FileExtras) -> Result<Vec<Element>> {
        let convert = self.systems[0].converter(self.contents.crs())?;
        let mut groups: BTreeMap<String, Vec<Element>> = BTreeMap::new();
        for (feature, position) in std::mem::take(&mut self.points).into_values().flatten() {
            self.count(&feature, &points::COLUMNS);
            let group = groups.entry(feature.text(points::GROUP).unwrap_or("points").to_owned()).or_default();
            group.push(survey_point_element("GmPnt", &feature, &convert(position)));
        }
        groups.values_mut().for_each(|points| points.sort_by_cached_key(|point| counting_order(text(point, "Name"))));
        let mut elements = Vec::new();
        for source in &extras.groups {
            let Some(mut points) = groups.remove(&source.name) else { continue };
            let order: BTreeMap<&str, usize> = source.points.iter().map(String::as_str).zip(0..).collect();
            points.sort_by_key(|point| {
                text(point, "Name").and_then(|name| order.get(name)).copied().unwrap_or(usize::MAX)
            });
            let group = Element::new("GmPnts").with("Name", &source.name).with_optional("Note", source.note.as_ref());
            elements.push(group.with_children(points));
        }
        elements.extend(
            groups.into_iter().map(|(name, points)| Element::new("GmPnts").with("Name", name).with_children(points)),
        );
        Ok(elements)
    }

    /// Counts a feature as written, and warns of each value that it has outside `written_columns`.
    fn count(&mut self, feature: &Feature, written_columns: &[&str]) {
        self.written.features += 1;
        for (column, value) in &feature.attributes {
            if !value.is_null() && !written_columns.contains(&&**column) {
                let class = Argument::class(&feature.class);
                self.written.warnings.count(message!("roadgm-column-left-out", column = column, class = class), 1);
            }
        }
    }
}

/// Puts `L2` before `L10`, since stakes are joined in their order.
fn counting_order(name: Option<&str>) -> Vec<(usize, Vec<u8>)> {
    let runs = name.unwrap_or_default().as_bytes().chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit());
    runs.map(|run| (if run[0].is_ascii_digit() { run.len() } else { usize::MAX }, run.to_vec())).collect()
}

fn warn_of_losses(route: &Route, design: &Alignment, crs: Crs, warnings: &mut Warnings) {
    let has_widening = !design.left_widening.is_empty() || !design.right_widening.is_empty();
    let losses = [
        (has_widening, message!("roadgm-widening-left-out")),
        (route.alignment().is_none(), message!("roadgm-written-as-straight-lines")),
        (!design.slopes.curves.is_empty(), message!("roadgm-superelevation-converted")),
        (design.profiles.iter().all(|profile| profile.points.len() < 2), message!("roadgm-no-profile")),
        (
            design.profiles.iter().any(|profile| profile.with_plain_parabolas() != *profile),
            message!("roadgm-vertical-curves-converted"),
        ),
        (crs == Crs::Local, message!("roadgm-local-coordinates")),
    ];
    for (_, warning) in losses.into_iter().filter(|(applies, _)| *applies) {
        warnings.case(warning, || route.name.clone());
    }
}

fn project_info(project: &Project) -> Element {
    let leaf = |tag, text: &Option<String>| Element::new(tag).with_text(text.clone().unwrap_or_default());
    Element::new("ProjectInfo").with_children([
        leaf("ProjectName", &project.name),
        Element::new("CreatorInfo").with_children([leaf("Company", &project.company), leaf("Person", &project.person)]),
        Element::new("CreateDate").with_text(chrono::Local::now().date_naive().to_string()),
        leaf("ProjectPhase", &project.phase),
        Element::new("Note"),
    ])
}

fn road_element(project: &Project, first: &Route, warnings: &mut Warnings) -> Element {
    if project.classification.is_none() || project.design_speed_kmh.is_none() {
        warnings.note(message!("roadgm-no-classification"));
    }
    Element::new("RoadGm")
        .with("RouteName", project.route_name.as_ref().unwrap_or(&first.name))
        .with_optional("Classification", project.classification.as_ref())
        .with_optional("DesignSpeed", project.design_speed_kmh.as_ref())
        .with_optional("TrafficVolume", project.vehicles_per_day.as_ref())
}
