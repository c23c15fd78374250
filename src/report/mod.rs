//! Works out the ledger's figures: its routes and their tables, totals by class, structures and quantities. `Figures`
//! holds them as numbers, and is the JSON of the `report` command. `tables` lays it out in rows and columns, for the
//! screen and for `workbook`. So are the statutory `totals`, one route's `route_record`, the `overlay` of stationed rows,
//! and the list of `inspections`.

pub(crate) mod inspections;
mod inventory;
pub(crate) mod overlay;
mod quantities;
mod register;
mod route_record;
mod routes;
pub(crate) mod tables;
pub(crate) mod totals;
mod widths;
pub(crate) mod workbook;

use std::collections::BTreeMap;

use chrono::NaiveDate;
use rustc_hash::FxHashSet;
use serde::Serialize;

use crate::formats::Contents;
use crate::message::Result;
use crate::model::Name;
use crate::model::names::{ALIGNMENT, CENTRE_LINE, CROSS_SECTION};
use crate::model::number::rounded;
use crate::road::catalogue::Catalogue;
use crate::road::{CrossSection, Route, Routes};
use inventory::{ClassTotal, Structure};
use quantities::{Quantities, Quantity};
pub(crate) use register::Register;
pub(crate) use route_record::{RouteRecord, Subject};
use routes::RouteFigures;
use widths::Widths;

/// Lengths are in metres, areas in square metres and volumes in cubic metres.
#[derive(Debug, Serialize)]
pub(crate) struct Figures {
    routes: Vec<RouteFigures>,
    /// The area of each class that has any.
    areas: BTreeMap<Name, f64>,
    classes: Vec<ClassTotal>,
    structures: Vec<Structure>,
    quantities: Vec<Quantity>,
    /// The statutory record (調書), where the report is on one route.
    pub route_record: Option<RouteRecord>,
    /// Whether the tables of each route's elements and stations were left out.
    #[serde(skip)]
    pub lacks_details: bool,
}

/// A route, as far as the report covers it, in cumulative distances.
#[derive(Clone, Copy)]
pub(crate) struct Span<'a> {
    route: &'a Route,
    from_m: f64,
    to_m: f64,
}

/// Distances this close are one place.
const SLACK_M: f64 = 0.001;

impl<'a> Span<'a> {
    /// The part between two distances, in either order.
    pub fn new(route: &'a Route, one_m: f64, other_m: f64) -> Self {
        let clamped = |distance_m: f64| distance_m.max(route.start_m()).min(route.end_m());
        Self { route, from_m: clamped(one_m.min(other_m)), to_m: clamped(one_m.max(other_m)) }
    }

    fn holds(&self, distance_m: f64) -> bool {
        (self.from_m - SLACK_M..=self.to_m + SLACK_M).contains(&distance_m)
    }

    fn overlaps(&self, from_m: f64, to_m: f64) -> bool {
        from_m < self.to_m - SLACK_M && to_m > self.from_m + SLACK_M
    }
}

impl Figures {
    /// Works out the report on the selected features. `routes` must hold every route that passes by them, selected or not.
    ///
    /// With a stretch, the routes' tables and the quantities cover only that stretch, while an area still counts whole.
    /// Of more routes than `detailed_routes`, each gets only its row of key figures.
    pub fn of(
        contents: &dyn Contents,
        routes: &Routes,
        stretch: Option<Span>,
        detailed_routes: usize,
        day: NaiveDate,
        catalogue: &Catalogue,
    ) -> Result<Self> {
        let spans = stretch.map_or_else(|| selected_routes(contents, routes), |span| Ok(vec![span]))?;
        let (mut widths, mut quantities) = (Widths::new(&spans), Quantities::new(stretch));
        contents.each(CROSS_SECTION, &mut |feature| {
            if let Some(section) = CrossSection::from_feature(&feature)? {
                let route = routes.of_section(&feature, &section);
                quantities.add(&feature, &section, route);
                route.into_iter().for_each(|route| widths.add_section(route, &section));
            }
            Ok(())
        })?;
        let narrowest = widths.finish(contents)?;
        let classes = inventory::totals(contents, catalogue)?;
        let lacks_details = spans.len() > detailed_routes;
        Ok(Self {
            route_record: None,
            lacks_details,
            routes: spans
                .iter()
                .zip(narrowest)
                .map(|(span, width)| RouteFigures::of(*span, width, !lacks_details))
                .collect(),
            areas: classes.iter().filter_map(|total| Some((total.class.clone(), total.area?))).collect(),
            classes,
            structures: inventory::structures(contents, routes, stretch.map(|span| span.route), day, catalogue)?,
            quantities: quantities.finish(),
        })
    }

    pub fn is_empty(&self) -> bool {
        self.classes.is_empty() && self.routes.is_empty()
    }
}

/// A centre line in several features counts whole if any of them is selected.
fn selected_routes<'a>(contents: &dyn Contents, routes: &'a Routes) -> Result<Vec<Span<'a>>> {
    let (mut uids, mut lines) = (FxHashSet::default(), FxHashSet::default());
    uids.extend(contents.all(ALIGNMENT)?.iter().map(|feature| feature.uid));
    contents.each(CENTRE_LINE, &mut |feature| {
        uids.insert(feature.uid);
        lines.extend(feature.name().or(feature.matching_key()).map(|name| (name.to_owned(), feature.dataset.clone())));
        Ok(())
    })?;
    let is_selected =
        |route: &&Route| uids.contains(&route.uid) || lines.contains(&(route.name.clone(), route.dataset.clone()));
    Ok(routes.iter().filter(is_selected).map(|route| Span::new(route, route.start_m(), route.end_m())).collect())
}

/// Rounds to the micrometre, which hides the noise of arithmetic and nothing that was designed.
fn tidy(number: f64) -> f64 {
    rounded(number, 6)
}

#[cfg(test)]
mod tests;
