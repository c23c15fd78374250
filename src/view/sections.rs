//! Gathers the cross sections that the page can open for each route. They are the designed ones, or, where a route has
//! none, cuts through the selected surfaces.

use rustc_hash::FxHashMap;
use serde::Serialize;

use super::features::Features;
use super::{Limits, rounded};
use crate::formats::Contents;
use crate::message::{Result, Warnings};
use crate::model::crs::projection::Transform;
use crate::model::names::CROSS_SECTION;
use crate::model::{Bounds, Crs, Feature, Name};
use crate::road::{CrossSection, GroundLine, PackedSurface, Route, Routes, ShapeLine};

/// A cut reaches this far to each side, with a point every `CUT_STEP_M`.
const CUT_REACH_M: f64 = 30.0;
const CUT_STEP_M: f64 = 0.5;
/// About this many cuts are made on one page.
const CUT_BUDGET: f64 = 300.0;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Section {
    pub distance: f64,
    feature: Option<usize>,
    /// The height of its first ground line on the route.
    pub ground: Option<f64>,
    is_cut: bool,
    lines: Vec<SectionLine>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct SectionLine {
    name: String,
    is_ground: bool,
    is_closed: bool,
    /// Offset and height.
    points: Vec<[f64; 2]>,
}

impl SectionLine {
    fn new(name: &str, points: &[[f64; 2]]) -> Self {
        let points = points.iter().map(|point| point.map(|metres| rounded(metres, 3))).collect();
        Self { name: name.into(), is_ground: true, is_closed: false, points }
    }

    fn designed(ShapeLine { shape, points, .. }: &ShapeLine) -> Self {
        Self {
            is_ground: false,
            is_closed: shape.closed,
            ..Self::new(shape.item.as_ref().unwrap_or(&shape.name), points)
        }
    }
}

impl Section {
    /// `None` if there is nothing to draw.
    fn new(distance_m: f64, ground: &[GroundLine], shapes: &[ShapeLine]) -> Option<Self> {
        let ground_lines =
            ground.iter().flat_map(|line| line.parts.iter().map(|part| SectionLine::new(&line.name, part)));
        let lines: Vec<SectionLine> =
            ground_lines.chain(shapes.iter().map(SectionLine::designed)).filter(|line| line.points.len() > 1).collect();
        let ground = ground.first().and_then(|line| line.height_at(0.0)).map(|height_m| rounded(height_m, 3));
        (!lines.is_empty()).then_some(Self {
            distance: rounded(distance_m, 4),
            feature: None,
            ground,
            is_cut: false,
            lines,
        })
    }

    fn points(&self) -> usize {
        self.lines.iter().map(|line| line.points.len()).sum()
    }
}

/// An alignment's dataset and designed name.
type RouteKey = (Option<Name>, Option<String>);

pub(super) fn key_of(route: &Route) -> RouteKey {
    (route.dataset.clone(), route.alignment().map(|design| design.name.clone()))
}

/// The selected sections of each route, in order along it.
pub(super) fn designed(
    contents: &dyn Contents,
    features: &Features,
    routes: &Routes,
    limits: &Limits,
    notes: &mut Warnings,
) -> Result<FxHashMap<RouteKey, Vec<Section>>> {
    let mut found: FxHashMap<RouteKey, Vec<(u32, Section)>> = FxHashMap::default();
    contents.each(CROSS_SECTION, &mut |feature| {
        let design = CrossSection::from_feature(&feature)?;
        let route = design.as_ref().and_then(|design| routes.of_section(&feature, design));
        let Some((design, route)) = design.zip(route.filter(|route| !route.pieces().is_empty())) else {
            notes.note(message!("view-sections-without-design"));
            return Ok(());
        };
        let section = Section::new(design.distance_m, &design.ground_lines, &design.shape_lines(route));
        let feature = feature.uid.and_then(|uid| features.by_uid.get(&uid).copied());
        found
            .entry(key_of(route))
            .or_default()
            .extend(section.map(|section| (design.repeat, Section { feature, ..section })));
        Ok(())
    })?;
    let points: usize = found.values().flatten().map(|(_, section)| section.points()).sum();
    let stride = points.div_ceil(limits.section_point_budget).max(1);
    if stride > 1 {
        notes.note(message!("view-sections-thinned", stride = stride));
    }
    let in_order = |(key, mut sections): (RouteKey, Vec<(u32, Section)>)| {
        sections.sort_by(|a, b| a.1.distance.total_cmp(&b.1.distance).then(a.0.cmp(&b.0)));
        (key, sections.into_iter().step_by(stride).map(|(_, section)| section).collect())
    };
    Ok(found.into_iter().map(in_order).collect())
}

struct Terrain<'a> {
    name: &'a str,
    bounds: Bounds,
    surface: PackedSurface<'a>,
    to_design: Transform,
}

/// Cuts sections from the selected surfaces.
pub(super) struct Cutter<'a> {
    terrains: Vec<Terrain<'a>>,
}

impl<'a> Cutter<'a> {
    pub fn new(surfaces: &'a [(usize, Feature)], crs: Crs) -> Result<Self> {
        let mut terrains = Vec::new();
        for (_, feature) in surfaces {
            let Some((surface, outline)) = PackedSurface::from_feature(feature)?.zip(feature.geometry.as_ref()) else {
                continue;
            };
            let designed_in = feature.definition.as_ref().and_then(|definition| definition.crs).unwrap_or(crs);
            let (name, bounds) = (feature.name().unwrap_or_default(), outline.bounds());
            terrains.push(Terrain { name, bounds, surface, to_design: Transform::new(crs, designed_in)? });
        }
        // The widest surface is the likeliest to be the ground.
        let area = |Terrain { bounds, .. }: &Terrain| (bounds.east - bounds.west) * (bounds.north - bounds.south);
        terrains.sort_by(|a, b| area(b).total_cmp(&area(a)));
        Ok(Self { terrains })
    }

    /// Whether a cut from the route could meet a surface.
    pub fn reaches(&self, route: &Route) -> bool {
        let is_near =
            |terrain: &Terrain| route.bounds().is_some_and(|own| own.grown(CUT_REACH_M).meets(&terrain.bounds));
        self.terrains.iter().any(is_near)
    }

    /// The cuts are spread evenly over routes that are `total_m` long in all.
    pub fn cut(&self, route: &Route, distances: &[f64], total_m: f64) -> Result<Vec<Section>> {
        let stride = (total_m / CUT_BUDGET / route.stationing.interval_m).ceil().max(1.0) as usize;
        let mut sections = Vec::new();
        for distance_m in distances.iter().step_by(stride) {
            let lines = self.terrains.iter().map(|terrain| terrain.line_across(route, *distance_m));
            let section = Section::new(*distance_m, &lines.collect::<Result<Vec<_>>>()?, &[]);
            // Nothing says that a surface is the ground, so the profile takes no ground line from a cut.
            sections.extend(section.map(|section| Section { is_cut: true, ground: None, ..section }));
        }
        Ok(sections)
    }
}

impl Terrain<'_> {
    /// With heights in the route's own datum.
    fn line_across(&self, route: &Route, distance_m: f64) -> Result<GroundLine> {
        let mut line = GroundLine { name: self.name.into(), parts: Vec::new() };
        let reach = self.bounds.grown(CUT_REACH_M);
        if !route.position_at(distance_m, 0.0).is_some_and(|centre| reach.meets(&Bounds::at(centre))) {
            return Ok(line);
        }
        let steps = (CUT_REACH_M / CUT_STEP_M) as i32;
        let placed = |offset_m| Some((offset_m, self.to_design.apply(route.position_at(distance_m, offset_m)?)));
        let (offsets, positions): (Vec<f64>, Vec<_>) =
            (-steps..=steps).filter_map(|step| placed(f64::from(step) * CUT_STEP_M)).unzip();
        let points: Vec<_> = (offsets.into_iter().zip(self.surface.heights_tp_at(&positions)?))
            .map(|(offset_m, height_m)| Some([offset_m, height_m? - route.to_tp(0.0)]))
            .collect();
        line.parts = points.split(Option::is_none).map(|part| part.iter().flatten().copied().collect()).collect();
        line.parts.retain(|part| part.len() > 1);
        Ok(line)
    }
}
