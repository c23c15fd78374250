//! This module makes road base data from a design: the centre line, and the polygons of carriageway, sidewalk, slopes
//! and so on. `bands` finds what each cross section covers, `sweep` draws cells from one section to the next, and
//! `merge` joins the cells of a class. Deriving again keeps each feature's key, so the ledger sees changes and
//! not replacements.

mod bands;
mod merge;
mod sweep;
#[cfg(test)]
mod tests;

use std::collections::{BTreeMap, BTreeSet};

use self::merge::SweptPolygon;
use super::topology::polygons_within;
use super::{CrossSection, Route};
use crate::message::{Argument, Error, Result, Warnings};
use crate::model::geometry::shape::path_length_m;
use crate::model::names::{CENTRE_LINE, NAME};
use crate::model::{Bounds, Feature, Geometry, Position, Shape};

/// The dataset for what is derived from a route. Renaming the route does not change it.
pub(crate) fn dataset_name(route: &Route) -> String {
    let name = route.alignment().map_or(&route.name, |design| &design.name);
    route.dataset.as_ref().map_or_else(|| format!("derived/{name}"), |dataset| format!("derived/{dataset}/{name}"))
}

/// Derives flat features in the ledger's coordinates. Each takes the key of the `earlier` feature that it replaces.
/// Fails if the route is not an alignment with a course.
pub(crate) fn derive(
    route: &Route,
    sections: &[CrossSection],
    earlier: &[Feature],
    warnings: &mut Warnings,
) -> Result<Vec<Feature>> {
    let line = route.line_along(None).filter(|_| !route.is_centre_line).ok_or_else(|| {
        route
            .about_route(Error::input(message!("road-nothing-to-derive")))
            .next(message!("road-nothing-to-derive-next"))
    })?;
    let mut centre_line = Feature::new(CENTRE_LINE, Geometry::from_shape(&line)?).with(NAME, route.name.as_str());
    centre_line.key = Some("centre".to_owned());
    let areas = merge::areas(&sweep::cells(route, sections, warnings)?);
    warn_of_unused(sections, areas.is_empty(), warnings);
    let mut features = vec![centre_line];
    for (area, key) in areas.iter().zip(keys(route, &areas, earlier)) {
        let Some(geometry) = Geometry::from_shape(&valid_shape(route, area, warnings))? else { continue };
        let feature = Feature::new(area.class, Some(geometry))
            .with("route", route.name.as_str())
            .with("start_station", route.label(area.range_m[0]))
            .with("end_station", route.label(area.range_m[1]));
        features.push(Feature { key: Some(key), ..feature });
    }
    Ok(features)
}

fn warn_of_unused(sections: &[CrossSection], found_no_area: bool, warnings: &mut Warnings) {
    let shapes = sections.iter().flat_map(|section| &section.shapes);
    let unused = shapes.filter(|shape| shape.is_on_top() && shape.road_class().is_none());
    for name in unused.map(|shape| shape.name.as_str()).collect::<BTreeSet<_>>() {
        warnings.case(message!("road-components-left-out"), || name.to_owned());
    }
    if found_no_area {
        warnings.note(message!("road-only-centre-line-derived"));
    }
}

/// Returns the polygon as it was swept. One that runs over itself, as on a loop or inside a curve that is tighter than
/// it is wide, is repaired with a warning.
fn valid_shape(route: &Route, area: &SweptPolygon, warnings: &mut Warnings) -> Shape {
    let moved = |ring: &Vec<Position>| ring.iter().map(|vertex| route.to_ledger(*vertex)).collect::<Vec<_>>();
    let mut repaired = polygons_within(area.rings.iter().map(moved));
    let swept = Shape::Polygon(area.rings.iter().map(moved).collect());
    let extent_m =
        Bounds::around(swept.positions()).map_or(0.0, |all| (all.east - all.west).max(all.north - all.south));
    let rounding_m2 = 4e-9 * extent_m * area.rings.iter().map(|ring| path_length_m(ring)).sum::<f64>();
    let is_same = |rings: &Vec<_>| {
        rings.len() == area.rings.len()
            && (Shape::Polygon(rings.clone()).area_m2() - swept.area_m2()).abs() <= rounding_m2
    };
    if matches!(&repaired[..], [rings] if is_same(rings)) {
        return swept;
    }
    let example =
        || message!("road-class-from", class = Argument::class(area.class), station = route.label(area.range_m[0]));
    warnings.case(message!("road-areas-self-overlap"), example);
    if repaired.len() == 1 { Shape::Polygon(repaired.remove(0)) } else { Shape::MultiPolygon(repaired) }
}

/// Gives each polygon a key such as `left 2`. It takes the key of the earlier feature of its class and side that it
/// overlaps most. Numbering them afresh would, after one was added near the start, move the attributes of all the
/// others to their neighbours.
fn keys(route: &Route, areas: &[SweptPolygon], earlier: &[Feature]) -> Vec<String> {
    let mut free: BTreeMap<(&str, &str), Vec<_>> = BTreeMap::new();
    let mut highest: BTreeMap<(&str, &str), u64> = BTreeMap::new();
    for feature in earlier {
        let Some((key, (side, number))) = feature.key.as_deref().and_then(|key| Some((key, key.split_once(' ')?)))
        else {
            continue;
        };
        let last = highest.entry((&feature.class, side)).or_default();
        *last = number.parse::<u32>().map_or(*last, |number| u64::from(number).max(*last));
        let range = feature.geometry.as_ref().and_then(|geometry| route.range_of(&geometry.shape()));
        free.entry((&feature.class, side)).or_default().extend(range.map(|range| (key, range)));
    }
    let key = |area: &SweptPolygon| {
        let group = (area.class, area.side.name());
        let candidates = free.entry(group).or_default();
        let overlap_share = |(from_m, to_m): (f64, f64)| {
            let [start_m, end_m] = area.range_m;
            (to_m.min(end_m) - from_m.max(start_m)) / (to_m.max(end_m) - from_m.min(start_m))
        };
        let ranked = candidates
            .iter()
            .enumerate()
            .map(|(index, (key, range))| ((overlap_share(*range) * 1e3) as i64, *key, index));
        match ranked.max_by(|a, b| a.0.cmp(&b.0).then(b.1.cmp(a.1))).filter(|best| best.0 > 0) {
            Some((.., index)) => candidates.swap_remove(index).0.to_owned(),
            None => format!("{} {}", group.1, highest.entry(group).and_modify(|last| *last += 1).or_insert(1)),
        }
    };
    areas.iter().map(key).collect()
}
