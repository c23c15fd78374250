//! This module makes the routes of a ledger from its alignments, centre lines and mile posts. Centre lines of one name
//! are joined end to end. It then finds the route that a user names or that lies nearest to a position, and says how to
//! choose where several fit.

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::sync::{Arc, OnceLock};

use rstar::RTree;
use rstar::primitives::{GeomWithData, Rectangle};
use rustc_hash::FxHashMap;

use super::mile_posts::MilePost;
use super::route::Route;
use crate::message::{Argument, Error, Result};
use crate::model::geometry::shape::path_length_m;
use crate::model::names::{ALIGNMENT, CENTRE_LINE, MILE_POST, half_width, suggest};
use crate::model::{Crs, Feature, Name, Position};
use crate::road::{Alignment, Foot};

#[derive(Debug, Default)]
pub(crate) struct Routes {
    /// The alignments, then the centre lines, each by name and dataset.
    routes: Vec<Route>,
    by_design: BTreeMap<(Option<Name>, String), usize>,
    boxes: OnceLock<RTree<GeomWithData<Rectangle<[f64; 2]>, usize>>>,
}

impl Routes {
    /// The classes that routes are made from.
    pub const CLASSES: [&str; 3] = [ALIGNMENT, CENTRE_LINE, MILE_POST];

    /// Makes the routes of the features in [`Routes::CLASSES`], and ignores the others. Fails on a damaged design.
    pub fn new(features: impl IntoIterator<Item = Feature>, crs: Crs) -> Result<Self> {
        let (mut routes, mut posts) = (Vec::new(), Vec::new());
        let mut centre_lines: BTreeMap<_, Vec<Feature>> = BTreeMap::new();
        for feature in features {
            match &*feature.class {
                ALIGNMENT => routes.extend(Route::from_feature(&feature, crs)?),
                CENTRE_LINE => {
                    centre_lines.entry((route_name(&feature), feature.dataset.clone())).or_default().push(feature)
                }
                MILE_POST => posts.extend(MilePost::from_feature(&feature)),
                _ => {}
            }
        }
        routes.extend(centre_lines.into_values().flat_map(centre_line_routes));
        let entry = |post: MilePost| GeomWithData::new([post.position.east, post.position.north], post);
        let posts = Arc::new(RTree::bulk_load(posts.into_iter().map(entry).collect()));
        let mut routes: Vec<Route> = routes.into_iter().map(|route| route.with_mile_posts(&posts)).collect();
        routes.sort_by_cached_key(|route| (route.is_centre_line, route.name.clone(), route.dataset.clone(), route.uid));
        let design_key = |route: &Route| Some((route.dataset.clone(), route.alignment()?.name.clone()));
        let by_design =
            routes.iter().enumerate().filter_map(|(index, route)| Some((design_key(route)?, index))).collect();
        Ok(Self { routes, by_design, boxes: OnceLock::new() })
    }

    /// Every route but the centre lines that have an alignment's name.
    pub fn iter(&self) -> impl Iterator<Item = &Route> {
        without_shadowed(self.routes.iter().collect()).into_iter()
    }

    /// Returns the route with this name or uid, or without a name the only route. The dataset only tells apart routes
    /// that would otherwise tie. Fails if none fits, or several do.
    pub fn choose(&self, name: Option<&str>, dataset: Option<&str>) -> Result<&Route> {
        let mut found = name.map_or_else(|| self.routes.iter().collect(), |name| self.named(name));
        let is_in_dataset = |route: &&Route| dataset.is_some() && route.dataset.as_deref() == dataset;
        if found.iter().any(is_in_dataset) {
            found.retain(is_in_dataset);
        }
        match (&without_shadowed(found)[..], name) {
            ([route], _) => Ok(route),
            ([], Some(name)) if !self.routes.is_empty() => {
                Err(Error::input(message!("road-no-such-route", name = name))
                    .next(suggest(name, self.routes.iter().map(|route| route.name.as_str()).collect::<BTreeSet<_>>())))
            }
            ([], _) => Err(Error::input(message!("road-no-route")).next(message!("road-no-route-next"))),
            (several, _) => Err(ambiguous(several)),
        }
    }

    /// As [`Routes::choose`], but the route must be in the dataset.
    pub fn choose_in(&self, name: Option<&str>, dataset: Option<&str>) -> Result<&Route> {
        let chosen = self.choose(name, dataset);
        let Some(dataset) = dataset else { return chosen };
        let inside = self.routes.iter().filter(|route| route.dataset.as_deref() == Some(dataset));
        let names: BTreeSet<&str> = inside.map(|route| route.name.as_str()).collect();
        match chosen {
            _ if names.is_empty() => Err(Error::input(message!("road-dataset-without-route", dataset = dataset))
                .next(message!("road-dataset-without-route-next"))),
            Ok(route) if route.dataset.as_deref() != Some(dataset) => {
                let cause = message!("road-route-not-in-dataset", dataset = dataset, name = &route.name);
                Err(Error::input(cause).next(suggest(&route.name, names)))
            }
            chosen => chosen,
        }
    }

    /// As [`Routes::choose_in`], but centre lines do not keep the only alignment from being the obvious choice.
    pub fn choose_design(&self, name: Option<&str>, dataset: Option<&str>) -> Result<&Route> {
        let mut alignments = self.routes.iter().filter(|route| !route.is_centre_line);
        match (name.or(dataset), alignments.next(), alignments.next()) {
            (None, Some(only), None) => Ok(only),
            _ => self.choose_in(name, dataset),
        }
    }

    fn named(&self, name: &str) -> Vec<&Route> {
        let name = name.trim();
        let is_exact =
            |route: &&Route| route.name == name || route.uid.is_some_and(|uid| uid.ascii() == name.as_bytes());
        let exact: Vec<&Route> = self.routes.iter().filter(is_exact).collect();
        let alike = |route: &&Route| half_width(&route.name).eq_ignore_ascii_case(&half_width(name));
        if exact.is_empty() { self.routes.iter().filter(alike).collect() } else { exact }
    }

    /// The alignment that was designed under this name in a dataset, whatever it is called now.
    pub(in crate::road) fn designed_as(&self, dataset: Option<&Name>, name: &str) -> Option<&Route> {
        self.by_design.get(&(dataset.cloned(), name.to_owned())).map(|index| &self.routes[*index])
    }

    /// The route that passes nearest to a position. An alignment beats a centre line that runs along it.
    pub fn nearest(&self, position: Position, within_m: f64) -> Option<(&Route, Foot)> {
        const CENTRE_LINE_HANDICAP_M: f64 = 0.05;
        let boxes = self.boxes.get_or_init(|| {
            let entry = |(index, route): (usize, &Route)| {
                let bounds = route.bounds()?;
                let corners = Rectangle::from_corners([bounds.west, bounds.south], [bounds.east, bounds.north]);
                Some(GeomWithData::new(corners, index))
            };
            RTree::bulk_load(self.routes.iter().enumerate().filter_map(entry).collect())
        });
        let near = boxes.locate_within_distance([position.east, position.north], within_m * within_m);
        let feet = near.filter_map(|entry| Some((entry.data, self.routes[entry.data].foot(position)?)));
        let rank = |(index, foot): &(usize, Foot)| {
            foot.remoteness_m() + f64::from(self.routes[*index].is_centre_line) * CENTRE_LINE_HANDICAP_M
        };
        let near_enough = feet.filter(|(_, foot)| foot.remoteness_m() <= within_m);
        let (index, foot) = near_enough.min_by(|a, b| rank(a).total_cmp(&rank(b)).then(a.0.cmp(&b.0)))?;
        Some((&self.routes[index], foot))
    }
}

impl Route {
    /// The route of one alignment or centre line, without mile posts. `None` if it has neither definition nor line.
    pub fn from_feature(feature: &Feature, crs: Crs) -> Result<Option<Self>> {
        let Some(design) = Alignment::from_feature(feature)? else {
            return Ok(line_route(feature, lines_of(feature)));
        };
        let designed_in = feature.definition.as_ref().and_then(|definition| definition.crs).unwrap_or(crs);
        let name = feature.name().map_or_else(|| design.name.clone(), str::to_owned);
        Ok(Some(identified(Self::designed(design)?.transformed(designed_in, crs)?, name, feature)))
    }
}

fn identified(mut route: Route, name: String, feature: &Feature) -> Route {
    (route.name, route.dataset, route.uid) = (name, feature.dataset.clone(), feature.uid);
    route.is_centre_line = &*feature.class == CENTRE_LINE;
    route
}

fn route_name(feature: &Feature) -> String {
    let name = feature.name().or(feature.matching_key()).map(str::to_owned);
    name.or(feature.uid.map(|uid| uid.to_string())).unwrap_or_else(|| feature.class.to_string())
}

fn lines_of(feature: &Feature) -> Vec<Vec<Position>> {
    let Some(shape) = feature.geometry.as_ref().map(|geometry| geometry.shape()) else { return Vec::new() };
    shape.lines().into_iter().filter(|line| line.len() > 1).map(<[_]>::to_vec).collect()
}

fn line_route(feature: &Feature, lines: Vec<Vec<Position>>) -> Option<Route> {
    let route = Route::from_lines(String::new(), &chained(lines));
    (!route.pieces().is_empty()).then(|| identified(route, route_name(feature), feature))
}

/// Centre lines of one name are one route if they join end to end, and otherwise one each.
fn centre_line_routes(mut features: Vec<Feature>) -> Vec<Route> {
    features.sort_by_key(|feature| feature.uid);
    let whole = chained(features.iter().flat_map(lines_of).collect());
    match features.first() {
        Some(first) if whole.len() == 1 => line_route(first, whole).into_iter().collect(),
        _ => features.iter().filter_map(|feature| line_route(feature, lines_of(feature))).collect(),
    }
}

/// Joins lines whose ends meet. A chain runs the way that most of its length was drawn.
fn chained(lines: Vec<Vec<Position>>) -> Vec<Vec<Position>> {
    let mut loose = LooseLines::new(lines);
    let mut chains = Vec::new();
    for index in 0..loose.lines.len() {
        let Some(seed) = loose.lines[index].take() else { continue };
        let mut forwards_m = path_length_m(&seed);
        let mut chain = VecDeque::from(seed);
        while let Some((line, drawn_m)) = chain.back().and_then(|end| loose.take_from(*end)) {
            chain.extend(&line[1..]);
            forwards_m += drawn_m;
        }
        while let Some((line, drawn_m)) = chain.front().and_then(|start| loose.take_from(*start)) {
            line[1..].iter().for_each(|vertex| chain.push_front(*vertex));
            forwards_m -= drawn_m;
        }
        chains.push(if forwards_m < 0.0 { chain.into_iter().rev().collect() } else { chain.into() });
    }
    chains
}

/// Lines that no chain has taken yet, by the centimetre squares that their ends lie in.
struct LooseLines {
    lines: Vec<Option<Vec<Position>>>,
    by_end: FxHashMap<[i64; 2], Vec<(usize, bool)>>,
}

impl LooseLines {
    fn new(lines: Vec<Vec<Position>>) -> Self {
        let mut by_end: FxHashMap<_, Vec<_>> = FxHashMap::default();
        for (index, line) in lines.iter().enumerate().rev() {
            by_end.entry(Self::square(line[line.len() - 1])).or_default().push((index, true));
            by_end.entry(Self::square(line[0])).or_default().push((index, false));
        }
        Self { lines: lines.into_iter().map(Some).collect(), by_end }
    }

    fn square(position: Position) -> [i64; 2] {
        [position.east, position.north].map(|metres| (metres * 100.0).round() as i64)
    }

    /// Takes a line that has an end at this position, reversed if need be so that it starts there. Also returns its
    /// length, which is negative if it was reversed.
    fn take_from(&mut self, position: Position) -> Option<(Vec<Position>, f64)> {
        let [east, north] = Self::square(position);
        let mut around =
            [0, -1, 1].into_iter().flat_map(|x| [0, -1, 1].map(|y| [east.wrapping_add(x), north.wrapping_add(y)]));
        let (mut line, turned) = around.find_map(|square| {
            let ends = self.by_end.get_mut(&square)?;
            std::iter::from_fn(|| ends.pop()).find_map(|(index, turned)| Some((self.lines[index].take()?, turned)))
        })?;
        let length_m = path_length_m(&line);
        if turned {
            line.reverse();
        }
        Some((line, if turned { -length_m } else { length_m }))
    }
}

/// Drops each centre line that has the name of an alignment, from which it was probably derived.
fn without_shadowed(mut routes: Vec<&Route>) -> Vec<&Route> {
    let alignments: BTreeSet<&str> =
        routes.iter().filter(|route| !route.is_centre_line).map(|route| route.name.as_str()).collect();
    routes.retain(|route| !route.is_centre_line || !alignments.contains(route.name.as_str()));
    routes
}

/// The error for a choice that fits several routes. Its advice lists what tells them apart.
fn ambiguous(routes: &[&Route]) -> Error {
    const LISTED: usize = 20;
    let distinct =
        |of: fn(&Route) -> Option<String>| routes.iter().filter_map(|route| of(route)).collect::<BTreeSet<_>>();
    let listed = |names: BTreeSet<String>| {
        let first = Argument::list(names.iter().take(LISTED));
        if names.len() > LISTED { message!("road-choices-cut-short", names = first).into() } else { first }
    };
    let (names, datasets) =
        (distinct(|route| Some(route.name.clone())), distinct(|route| route.dataset.as_deref().map(Into::into)));
    if names.len() > 1 {
        return Error::input(message!("road-several-routes", count = routes.len()))
            .next(message!("road-several-routes-next", names = listed(names)));
    }
    let error = Error::input(message!("road-routes-of-one-name", count = routes.len(), name = &routes[0].name));
    if datasets.len() == routes.len() {
        error.next(message!("road-routes-of-one-name-next", datasets = listed(datasets)))
    } else {
        let uids = distinct(|route| route.uid.map(|uid| uid.to_string()));
        error.next(message!("road-routes-of-one-name-uid-next", uids = listed(uids)))
    }
}
