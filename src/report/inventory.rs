//! Counts what the ledger holds, for two of the report's tables. One has the count, area and length of each class, and
//! the other the structures with their stations.

use chrono::NaiveDate;
use serde::Serialize;

use super::register::{first_value, stated_route};
use super::tidy;
use crate::formats::Contents;
use crate::message::Result;
use crate::model::names::{CROSS_SECTION, INSTALLED_ON};
use crate::model::stationed::ROUTE;
use crate::model::{Feature, GeometryKind, Name, Uid, Value};
use crate::road::catalogue::Catalogue;
use crate::road::inspection::{Rating, Record};
use crate::road::{Route, Routes};

const STRUCTURES: [&str; 3] = ["bridge", "tunnel", "level_crossing"];
/// A structure further than this from every route is listed without stations.
const REACH_M: f64 = 50.0;

#[derive(Debug, Serialize)]
pub(super) struct ClassTotal {
    pub class: Name,
    pub title: String,
    pub count: u64,
    /// In plan, as is the length.
    pub area: Option<f64>,
    pub length: Option<f64>,
}

#[derive(Debug, Serialize)]
pub(super) struct Structure {
    pub uid: Option<Uid>,
    pub class: Name,
    pub title: String,
    pub name: Option<String>,
    pub route: Option<String>,
    pub from: Option<String>,
    pub to: Option<String>,
    /// The cumulative distance and the kilometre point of its start.
    pub distance: Option<f64>,
    pub kp: Option<f64>,
    /// As its own row states it, or else along the route.
    pub length: Option<f64>,
    pub area: Option<f64>,
    pub installed_on: Option<String>,
    /// Those of its latest inspection.
    pub fiscal_year: Option<i32>,
    pub rating: Option<Rating>,
}

fn positive(number: f64) -> Option<f64> {
    (number > 0.0).then(|| tidy(number))
}

/// The road base classes in the catalogue's order, then the others by name.
pub(super) fn totals(contents: &dyn Contents, catalogue: &Catalogue) -> Result<Vec<ClassTotal>> {
    let mut totals = Vec::new();
    for class in contents.layers().iter().map(|layer| &layer.class) {
        let (mut count, mut area_m2, mut length_m) = (0, 0.0, 0.0);
        contents.each(class, &mut |feature| {
            count += 1;
            // The lines of a section lie one above another, so their length in plan means nothing.
            if let Some(shape) = feature.geometry.filter(|_| &**class != CROSS_SECTION).map(|geometry| geometry.shape())
            {
                (area_m2, length_m) = (area_m2 + shape.area_m2(), length_m + shape.length_m());
            }
            Ok(())
        })?;
        let title = catalogue.title(class).unwrap_or(class).to_owned();
        totals.push(ClassTotal {
            class: class.clone(),
            title,
            count,
            area: positive(area_m2),
            length: positive(length_m),
        });
    }
    totals.retain(|total| total.count > 0);
    let rank = |class: &Name| catalogue.classes().iter().position(|known| known.key == *class).unwrap_or(usize::MAX);
    totals.sort_by_cached_key(|total| (rank(&total.class), total.class.clone()));
    Ok(totals)
}

/// Lists the bridges, tunnels, level crossings and whatever else has been inspected, by route and station. Each is placed on
/// `along`, or else on the route that it names, or else on the one that passes nearest.
pub(super) fn structures(
    contents: &dyn Contents,
    routes: &Routes,
    along: Option<&Route>,
    day: NaiveDate,
    catalogue: &Catalogue,
) -> Result<Vec<Structure>> {
    let (mut found, inspections) = (Vec::new(), contents.inspections()?);
    let may_be_listed = |class: &&Name| STRUCTURES.contains(&&***class) || !inspections.is_empty();
    for class in contents.layers().iter().map(|layer| &layer.class).filter(may_be_listed) {
        contents.each(class, &mut |feature| {
            let record = inspections.record_of(&feature, day);
            if STRUCTURES.contains(&&**class) || !record.history.is_empty() {
                let route = along.or_else(|| route_of(&feature, routes));
                found.push(structure(&feature, route, &record, catalogue));
            }
            Ok(())
        })?;
    }
    found.sort_by(|a, b| {
        let by_route = (a.route.is_none(), &a.route).cmp(&(b.route.is_none(), &b.route));
        by_route
            .then(a.distance.unwrap_or(0.0).total_cmp(&b.distance.unwrap_or(0.0)))
            .then_with(|| (&a.name, a.uid).cmp(&(&b.name, b.uid)))
    });
    Ok(found)
}

/// A point says nothing of which road a bridge carries, so one that names a route is never put on another.
fn route_of<'a>(feature: &Feature, routes: &'a Routes) -> Option<&'a Route> {
    let Some(name) = stated_route(feature) else { return nearest_route(feature, routes) };
    let is_point = feature.geometry.as_ref().is_some_and(|geometry| geometry.kind() == GeometryKind::Point);
    let named =
        routes.of_row(&Feature { attributes: Vec::new(), ..feature.clone() }.with(ROUTE, name)).unwrap_or_default();
    named.or_else(|| nearest_route(feature, routes).filter(|_| !is_point))
}

/// Chooses the route that a structure runs along, by the distances of several of its vertices.
///
/// The nearest route to one point could be the road that a bridge passes over.
pub(super) fn nearest_route<'a>(feature: &Feature, routes: &'a Routes) -> Option<&'a Route> {
    const PROBES: usize = 8;
    let geometry = feature.geometry.as_ref()?;
    let vertices: Vec<_> = geometry.shape().positions().collect();
    let probes: Vec<_> = vertices.iter().copied().step_by(vertices.len().div_ceil(PROBES).max(1)).collect();
    let remoteness_m = |route: &Route| {
        probes.iter().filter_map(|probe| route.foot(*probe)).map(|foot| foot.remoteness_m()).sum::<f64>()
    };
    let near = [geometry.bounds().centre()]
        .into_iter()
        .chain(probes.iter().copied())
        .filter_map(|probe| routes.nearest(probe, REACH_M));
    near.map(|(route, _)| (route, remoteness_m(route))).min_by(|a, b| a.1.total_cmp(&b.1)).map(|(route, _)| route)
}

fn structure(feature: &Feature, route: Option<&Route>, record: &Record, catalogue: &Catalogue) -> Structure {
    let shape = feature.geometry.as_ref().map(|geometry| geometry.shape());
    let placed = route.and_then(|route| Some((route, route.range_of(shape.as_ref()?)?)));
    Structure {
        uid: feature.uid,
        class: feature.class.clone(),
        title: catalogue.title(&feature.class).unwrap_or(&feature.class).to_owned(),
        name: feature.name().or(feature.matching_key()).map(str::to_owned),
        route: placed.map(|(route, _)| route.name.clone()).or_else(|| stated_route(feature)),
        from: placed.map(|(route, (from_m, _))| route.label(from_m)),
        to: placed.map(|(route, (_, to_m))| route.label(to_m)),
        distance: placed.map(|(_, (from_m, _))| tidy(from_m)),
        kp: placed.and_then(|(route, (from_m, _))| route.km_at(from_m)).map(tidy),
        length: first_value(feature, &["橋長", "トンネル延長"])
            .and_then(Value::as_number)
            .or_else(|| placed.and_then(|(_, (from_m, to_m))| positive(to_m - from_m)))
            .or_else(|| first_value(feature, &["延長"])?.as_number()),
        area: shape.and_then(|shape| positive(shape.area_m2())),
        installed_on: feature.text(INSTALLED_ON).map(str::to_owned),
        fiscal_year: record.fiscal_year(),
        rating: record.rating(),
    }
}
