//! This module makes the routes of a ledger from its alignments, centre lines and mile posts. Centre lines of one name
//! are joined in `runs`. It then finds the route that a user names or that lies nearest to a position, and says how to
//! choose where several fit.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::OnceLock;

use rstar::RTree;
use rstar::primitives::{GeomWithData, Rectangle};
use rustc_hash::FxHashMap;

use super::mile_posts::{MilePosts, REACH_M};
use super::route::Route;
use super::runs;
use crate::message::{Argument, Error, Result};

use crate::model::names::{ALIGNMENT, CENTRE_LINE, MILE_POST, route_key, suggest};
use crate::model::{Bounds, Crs, Feature, Name, Position, Uid};
use crate::road::{Alignment, Foot};

#[derive(Debug, Default)]
pub(crate) struct Routes {
    /// The alignments, then the centre lines, each by name and dataset.
    routes: Vec<Route>,
    by_design: BTreeMap<(Option<Name>, String), usize>,
    /// For each line of a route that has several, the uid that the route goes by.
    joined_to: FxHashMap<Uid, Uid>,
    by_key: OnceLock<FxHashMap<String, Vec<usize>>>,
    boxes: OnceLock<RTree<GeomWithData<Rectangle<[f64; 2]>, usize>>>,
}

impl Routes {
    /// The classes that routes are made from.
    pub const CLASSES: [&str; 3] = [ALIGNMENT, CENTRE_LINE, MILE_POST];

    /// Makes the routes of the features in [`Routes::CLASSES`], and ignores the others. Fails on a damaged design.
    pub fn new(features: impl IntoIterator<Item = Feature>, crs: Crs) -> Result<Self> {
        let (posts, lines): (Vec<_>, Vec<_>) = features.into_iter().partition(|feature| &*feature.class == MILE_POST);
        Ok(Self::of_lines(lines, crs)?.with_mile_posts(&MilePosts::new(&posts)))
    }

    /// The routes of some alignments and centre lines, which know no kilometre points yet.
    pub fn of_lines(features: impl IntoIterator<Item = Feature>, crs: Crs) -> Result<Self> {
        let mut routes = Vec::new();
        let mut centre_lines: BTreeMap<_, Vec<Feature>> = BTreeMap::new();
        for feature in features {
            match &*feature.class {
                ALIGNMENT => routes.extend(Route::from_feature(&feature, crs)?),
                CENTRE_LINE => {
                    centre_lines.entry((name_of_line(&feature), feature.dataset.clone())).or_default().push(feature)
                }

                _ => {}
            }
        }
        let mut joined_to = FxHashMap::default();
        for lines in centre_lines.into_values() {
            let own = centre_line_routes(&lines);
            if let ([route], [_, _, ..]) = (&own[..], &lines[..]) {
                joined_to.extend(lines.iter().filter_map(|line| line.uid.zip(route.uid)));
            }
            routes.extend(own);
        }

        routes.sort_by_cached_key(|route| (route.is_centre_line, route.name.clone(), route.dataset.clone(), route.uid));
        let design_key = |route: &Route| Some((route.dataset.clone(), route.alignment()?.name.clone()));
        let by_design =
            routes.iter().enumerate().filter_map(|(index, route)| Some((design_key(route)?, index))).collect();
        Ok(Self { routes, by_design, joined_to, by_key: OnceLock::new(), boxes: OnceLock::new() })
    }

    pub fn with_mile_posts(self, posts: &MilePosts) -> Self {
        Self { routes: self.routes.into_iter().map(|route| route.with_mile_posts(posts)).collect(), ..self }
    }

    /// The box in which the mile posts of these routes stand.
    pub fn reach_of_mile_posts(&self) -> Option<Bounds> {
        self.routes.iter().filter_map(Route::bounds).reduce(Bounds::union).map(|bounds| bounds.grown(REACH_M))
    }

    /// Whether a route has this name or uid.
    pub fn has(&self, name: &str) -> bool {
        !self.named(name).is_empty()
    }

    /// The route that a stationed row names, or `None` if no line has that name. Fails if several have.
    pub fn of_row(&self, row: &Feature) -> Result<Option<&Route>> {
        let name = row.route_name().filter(|name| self.has(name));
        name.map(|name| self.choose(Some(&name), row.dataset.as_deref())).transpose()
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
        let by_key = self.by_key.get_or_init(|| {
            let mut by_key: FxHashMap<String, Vec<usize>> = FxHashMap::default();
            (0..)
                .zip(&self.routes)
                .for_each(|(index, route)| by_key.entry(route_key(&route.name)).or_default().push(index));
            by_key
        });
        let mut alike: Vec<&Route> =
            by_key.get(&route_key(name)).into_iter().flatten().map(|index| &self.routes[*index]).collect();
        if alike.iter().any(|route| route.name == name) {
            alike.retain(|route| route.name == name);
        }
        match Uid::parse(name).filter(|_| alike.is_empty()).map(|uid| *self.joined_to.get(&uid).unwrap_or(&uid)) {
            Some(uid) => self.routes.iter().filter(|route| route.uid == Some(uid)).collect(),
            None => alike,
        }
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
            return Ok(own_route(feature));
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

/// The name of the route that a centre line belongs to.
pub(crate) fn name_of_line(feature: &Feature) -> String {
    let name = feature.name().or(feature.matching_key()).map(str::to_owned);
    name.or(feature.uid.map(|uid| uid.to_string())).unwrap_or_else(|| feature.class.to_string())
}

fn lines_of(feature: &Feature) -> Vec<Vec<Position>> {
    let Some(shape) = feature.geometry.as_ref().map(|geometry| geometry.shape()) else { return Vec::new() };
    shape.lines().into_iter().filter(|line| line.len() > 1).map(<[_]>::to_vec).collect()
}

fn line_route(feature: &Feature, runs: &[Vec<Position>]) -> Option<Route> {
    let route = Route::from_lines(String::new(), runs);
    (!route.pieces().is_empty()).then(|| identified(route, name_of_line(feature), feature))
}

/// The route of one feature. Where its own parts fork, they follow each other as they are listed.
fn own_route(feature: &Feature) -> Option<Route> {
    line_route(feature, &runs::in_order(lines_of(feature)).unwrap_or_else(|| runs::chained(lines_of(feature))))
}

/// Centre lines of one name are one route unless they fork, and then one each.
fn centre_line_routes(features: &[Feature]) -> Vec<Route> {
    let mut features = Vec::from_iter(features);
    features.sort_by_key(|feature| feature.uid);
    match features.first().zip(runs::in_order(features.iter().copied().flat_map(lines_of).collect())) {
        Some((first, runs)) => line_route(first, &runs).into_iter().collect(),
        None => features.into_iter().filter_map(own_route).collect(),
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
