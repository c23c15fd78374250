//! Lists every route that the page can choose, with its lines, its stationed rows and its row in the register.
//!
//! A city has tens of thousands of routes, so most cost only their name and the number of a shape, from which the
//! script counts their stations. Only a route that has more to show than a line gets the tables of `routes.rs`.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use serde::Serialize;

use super::features::Features;
use super::routes::{self, RouteTables};
use super::sections::{self, Cutter, Section};
use super::shapes::{Outline, Shapes};
use super::{Limits, rounded};
use crate::formats::Contents;
use crate::message::{Result, Warnings};
use crate::model::limits::ROUTE_LENGTH_M;
use crate::model::names::{ALIGNMENT, CENTRE_LINE, ROUTE_REGISTER, route_key};
use crate::model::{Feature, Name};
use crate::road::{Route, Routes};

#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct Directory {
    routes: Vec<RouteEntry>,
    /// The rows that name one route. Routes of one name share a list.
    row_lists: Vec<Vec<Row>>,
}

/// A feature's number, its lower distance, and its higher one unless it is a point.
#[derive(Clone, Copy, Serialize)]
struct Row(usize, f64, Option<f64>);

#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
struct RouteEntry {
    name: String,
    length: f64,
    /// The features that draw it.
    lines: Vec<usize>,
    /// The shape that runs from its start to its end. A route that is known only from its rows has none.
    #[serde(skip_serializing_if = "Option::is_none")]
    course: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    row_list: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    register: Option<usize>,
    /// Distance and kilometres at one mile post, then at the next.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    post_spans: Vec<[[f64; 2]; 2]>,
    #[serde(flatten)]
    tables: Option<RouteTables>,
}

/// Whether it is a centre line, its dataset, and the key of its name.
type LineKey = (bool, Option<Name>, String);

/// The features that name a route, by the key of that name.
#[derive(Default)]
pub(super) struct Mentions {
    lines: FxHashMap<LineKey, Vec<usize>>,
    /// With the name as the first of the rows spells it.
    rows: BTreeMap<String, (String, Vec<Row>)>,
    register: FxHashMap<String, usize>,
    rows_without_distance: usize,
}

impl Mentions {
    /// Returns whether the page shows the feature with its route, so that it needs no shape to be found.
    pub fn note(&mut self, number: usize, feature: &Feature) -> bool {
        match (&*feature.class, feature.name().or(feature.matching_key())) {
            (class @ (ALIGNMENT | CENTRE_LINE), Some(name)) => {
                let key = (class == CENTRE_LINE, feature.dataset.clone(), route_key(name));
                self.lines.entry(key).or_default().push(number);
            }
            (ROUTE_REGISTER, Some(name)) => {
                self.register.insert(route_key(name), number);
                return true;
            }
            _ => {}
        }
        let Some(name) = feature.route_name() else { return false };
        let reach = -ROUTE_LENGTH_M..=ROUTE_LENGTH_M;
        let ranges = feature.stations().map(|stations| stations.range_m());
        let Some((from_m, to_m)) = ranges.filter(|(from_m, to_m)| reach.contains(from_m) && reach.contains(to_m))
        else {
            self.rows_without_distance += usize::from(feature.is_stationed());
            return false;
        };
        let (_, rows) = self.rows.entry(route_key(&name)).or_insert_with(|| (name.into(), Vec::new()));
        rows.push(Row(number, rounded(from_m, 3), (to_m > from_m).then(|| rounded(to_m, 3))));
        true
    }
}

/// A route that is on the page.
struct Shown<'a> {
    route: &'a Route,
    lines: Vec<usize>,
    sections: Vec<Section>,
    needs_tables: bool,
}

/// The routes that are selected or have a selected section or row, the fullest first.
pub(super) fn list(
    contents: &dyn Contents,
    features: &Features,
    limits: &Limits,
    shapes: &mut Shapes,
    notes: &mut Warnings,
) -> Result<Directory> {
    let mut parts = Vec::new();
    for class in Routes::CLASSES {
        contents.each_unselected_too(class, &mut |feature| {
            parts.push(feature);
            Ok(())
        })?;
    }
    let routes = Routes::new(parts, contents.crs())?;
    let cutter = Cutter::new(&features.surfaces, contents.crs())?;
    let mut shown = shown_routes(contents, features, &routes, &cutter, limits, notes)?;
    keep_tables_to_budget(&mut shown, limits, notes);
    let total_m: f64 = shown.iter().filter(|one| one.needs_tables).map(|one| one.route.length_m()).sum();

    let mentions = &features.mentions;
    let row_lists: FxHashMap<&str, usize> = mentions.rows.keys().map(String::as_str).zip(0..).collect();
    let entry = |name: &str| {
        let key = route_key(name);
        let (row_list, register) = (row_lists.get(&*key).copied(), mentions.register.get(&key).copied());
        RouteEntry { name: name.into(), row_list, register, ..RouteEntry::default() }
    };
    let mut directory = Directory::default();
    for Shown { route, lines, sections, needs_tables } in shown {
        let outline = Outline::of(route.shape().as_ref());
        let as_drawn = lines.iter().copied().find(|line| shapes.is(*line, &outline));
        let tables = needs_tables.then(|| routes::tabulate(route, sections, &cutter, total_m, limits, notes));
        let mut entry = RouteEntry {
            length: rounded(route.length_m(), 3),
            course: Some(as_drawn.unwrap_or_else(|| shapes.add(outline))),
            lines,
            post_spans: routes::post_spans(route),
            tables: tables.transpose()?,
            ..entry(&route.name)
        };
        // A line without a name goes by its uid, which would tell a reader nothing.
        if route.uid.is_some_and(|uid| uid.ascii() == route.name.as_bytes()) {
            entry.name.clear();
        }
        directory.routes.push(entry);
    }

    let mut has_line = vec![false; row_lists.len()];
    directory.routes.iter().filter_map(|route| route.row_list).for_each(|list| has_line[list] = true);
    for ((name, rows), has_line) in mentions.rows.values().zip(has_line) {
        if !has_line {
            let length = rows.iter().map(|Row(_, from_m, to_m)| to_m.unwrap_or(*from_m)).fold(0.0, f64::max);
            directory.routes.push(RouteEntry { length, ..entry(name) });
        }
        directory.row_lists.push(rows.clone());
    }
    if let count @ 1.. = mentions.rows_without_distance {
        notes.note(message!("view-rows-without-distance", count = count));
    }
    Ok(directory)
}

fn shown_routes<'a>(
    contents: &dyn Contents,
    features: &Features,
    routes: &'a Routes,
    cutter: &Cutter,
    limits: &Limits,
    notes: &mut Warnings,
) -> Result<Vec<Shown<'a>>> {
    let mut designed = sections::designed(contents, features, routes, limits, notes)?;
    let line_key = |route: &Route| (route.is_centre_line, route.dataset.clone(), route_key(&route.name));
    let keyed: Vec<_> =
        routes.iter().filter(|route| !route.pieces().is_empty()).map(|route| (route, line_key(route))).collect();
    let mut namesakes: FxHashMap<&LineKey, usize> = FxHashMap::default();
    keyed.iter().for_each(|(_, key)| *namesakes.entry(key).or_default() += 1);
    let mut shown = Vec::new();
    for (route, key) in &keyed {
        // Lines of one name that fork are a route each, and only the uid tells which is which.
        let by_name = features.mentions.lines.get(key).filter(|_| namesakes.get(key) == Some(&1)).cloned();
        let by_uid = || route.uid.and_then(|uid| features.by_uid.get(&uid).copied()).into_iter().collect();
        let lines: Vec<usize> = by_name.unwrap_or_else(by_uid);
        let sections = designed.remove(&sections::key_of(route)).unwrap_or_default();
        if !lines.is_empty() || !sections.is_empty() || features.mentions.rows.contains_key(&key.2) {
            let needs_tables = route.alignment().is_some() || route.profile().is_some() || cutter.reaches(route);
            shown.push(Shown { route, lines, sections, needs_tables });
        }
    }
    shown.sort_by_key(|Shown { route, sections, needs_tables, .. }| {
        Reverse((!sections.is_empty(), route.profile().is_some(), *needs_tables, route.length_m() as u64))
    });
    Ok(shown)
}

/// A design always keeps its tables, since its stations cannot be counted from its line.
fn keep_tables_to_budget(shown: &mut [Shown], limits: &Limits, notes: &mut Warnings) {
    let lines = shown.iter_mut().filter(|one| one.needs_tables && one.route.alignment().is_none());
    let mut left_out = 0_usize;
    for one in lines.skip(limits.route_budget) {
        one.needs_tables = false;
        left_out += 1;
    }
    if left_out > 0 {
        notes.note(message!("view-routes-cut", shown = limits.route_budget, all = limits.route_budget + left_out));
    }
}
