//! Reads the routes of one version: all of them, or only the one that a question is about, with the rows that lie on it.

use std::collections::{BTreeMap, BTreeSet};

use super::History;
use super::route_index::{RoutePart, route_entry};
use crate::message::Result;
use crate::model::names::{ALIGNMENT, CENTRE_LINE, MILE_POST, ROUTE_REGISTER, route_key};
use crate::model::{Bounds, Crs, Feature, Layer, Name, Position, Uid};
use crate::road::{MilePosts, Routes, name_of_line};

/// The nearest route is looked for within each of these distances in turn, and then everywhere.
const SEARCH_RADII_M: [f64; 4] = [40.0, 200.0, 1000.0, 5000.0];

/// The lines and the stationed rows of a version, which may still be being written.
pub(in crate::ledger) struct Network<'a> {
    history: History<'a>,
    version: u32,
    crs: Crs,
    layers: BTreeMap<Name, Layer>,
    last_record: i64,
    /// The records that the unfinished version has replaced, which the history still shows as standing.
    replaced: BTreeSet<i64>,
    is_indexed: bool,
}

impl<'a> Network<'a> {
    pub fn at(history: History<'a>, version: u32) -> Result<Self> {
        Ok(Self {
            history,
            version,
            crs: history.crs_at(version)?.unwrap_or(Crs::Local),
            layers: history.layers_at(version)?,
            last_record: history.last_record_at(version)?,
            replaced: BTreeSet::new(),
            is_indexed: history.has_route_index()?,
        })
    }

    /// The network as the blocks of the next version have left it so far.
    pub fn unfinished(history: History<'a>, layers: BTreeMap<Name, Layer>, replaced: BTreeSet<i64>) -> Result<Self> {
        let (version, crs) = (history.head()? + 1, history.store.crs()?.unwrap_or(Crs::Local));
        Ok(Self {
            history,
            version,
            crs,
            layers,
            last_record: history.last_record_at(version)?,
            replaced,
            is_indexed: true,
        })
    }

    pub fn all_routes(&self) -> Result<Routes> {
        Routes::new(self.features(&Routes::CLASSES, None)?, self.crs)
    }

    /// The routes that have a name or a uid, if any has, and perhaps others.
    pub fn routes_named(&self, name: &str) -> Result<Routes> {
        self.with_mile_posts(self.lines_named(name)?)
    }

    /// The same without their kilometre points.
    pub fn lines_named(&self, name: &str) -> Result<Routes> {
        let by_uid =
            Uid::parse(name.trim()).map(|uid| self.history.state(uid, self.last_record)).transpose()?.flatten();
        let mut lines = self.whole_routes(Vec::from_iter(by_uid), route_key(name))?;
        lines.retain(|line| is_line(&line.class));
        Routes::of_lines(lines, self.crs)
    }

    /// Some routes, among which is the one nearest to a position.
    pub fn routes_near(&self, position: Position) -> Result<Routes> {
        for radius_m in SEARCH_RADII_M.into_iter().filter(|_| self.is_indexed) {
            // An alignment wins against a centre line that is a little nearer.
            let near = self.features(&[ALIGNMENT, CENTRE_LINE], Some(Bounds::at(position).grown(radius_m + 1.0)))?;
            let routes = Routes::of_lines(self.whole_routes(near, String::new())?, self.crs)?;
            if routes.nearest(position, radius_m).is_some() {
                return self.with_mile_posts(routes);
            }
        }
        self.all_routes()
    }

    /// The routes that pass through an area, and every design, since a cross section may reach far from its own.
    pub fn routes_in(&self, area: Option<Bounds>) -> Result<Routes> {
        let Some(area) = area.filter(|_| self.is_indexed) else { return self.all_routes() };
        let lines = [self.features(&[ALIGNMENT], None)?, self.features(&[CENTRE_LINE], Some(area))?].concat();
        self.with_mile_posts(Routes::of_lines(self.whole_routes(lines, String::new())?, self.crs)?)
    }

    pub fn mile_posts(&self, area: Option<Bounds>) -> Result<MilePosts> {
        Ok(MilePosts::new(&self.features(&[MILE_POST], area)?))
    }

    /// The stationed rows and the sections that name a route, and its rows in the register, each with its record's number.
    pub fn rows_on(&self, route: &str) -> Result<Vec<(i64, Feature)>> {
        self.parts(&route_key(route), RoutePart::Row)
    }

    pub fn register(&self) -> Result<Vec<Feature>> {
        self.features(&[ROUTE_REGISTER], None)
    }

    /// Whether any layer can have such rows.
    pub fn may_have_rows(&self) -> bool {
        self.row_classes().next().is_some()
    }

    fn row_classes(&self) -> impl Iterator<Item = &str> {
        self.layers.values().filter(|layer| layer.may_name_routes()).map(|layer| &*layer.class)
    }

    fn with_mile_posts(&self, routes: Routes) -> Result<Routes> {
        match routes.reach_of_mile_posts().filter(|_| self.layers.contains_key(MILE_POST)) {
            Some(area) => Ok(routes.with_mile_posts(&self.mile_posts(Some(area))?)),
            None => Ok(routes),
        }
    }

    /// Some lines with all the others of their names, those under one more key, and the alignments that may have any name.
    fn whole_routes(&self, mut lines: Vec<Feature>, key: String) -> Result<Vec<Feature>> {
        let mut keys = BTreeSet::from([key, String::new()]);
        keys.extend(lines.iter().map(|line| route_key(&name_of_line(line))));
        lines.retain(|line| route_entry(line).is_none());
        for key in keys {
            lines.extend(self.parts(&key, RoutePart::Line)?.into_iter().map(|(_, line)| line));
        }
        Ok(lines)
    }

    fn parts(&self, key: &str, part: RoutePart) -> Result<Vec<(i64, Feature)>> {
        let mut parts = Vec::new();
        if !self.is_indexed {
            let classes =
                if part == RoutePart::Line { vec![ALIGNMENT, CENTRE_LINE] } else { self.row_classes().collect() };
            let is_wanted =
                |feature: &Feature| route_entry(feature).is_some_and(|entry| (&*entry.0, entry.1) == (key, part));
            self.each(&classes, None, |record, feature| {
                parts.extend(is_wanted(&feature).then_some((record, feature)))
            })?;
            return Ok(parts);
        }
        for record in self.history.records_of_route(key, part, self.last_record)? {
            if self.history.stands_at(record, self.version)? && !self.replaced.contains(&record) {
                parts.push((record, self.history.feature(record)?));
            }
        }
        Ok(parts)
    }

    fn features(&self, classes: &[&str], area: Option<Bounds>) -> Result<Vec<Feature>> {
        let mut features = Vec::new();
        self.each(classes, area, |_, feature| features.push(feature))?;
        Ok(features)
    }

    fn each(&self, classes: &[&str], area: Option<Bounds>, mut visit: impl FnMut(i64, Feature)) -> Result<()> {
        let Self { history, version, .. } = *self;
        for layer in classes.iter().filter_map(|class| self.layers.get(*class)) {
            let spans = history.standing(&history.blocks_of_class(&layer.class, version, area)?, version)?;
            history.each_record(&spans, |block, index, place| {
                if block.meets(index, area)? && !self.replaced.contains(&place.record) {
                    let mut feature = block.feature(index)?;
                    layer.coerce(&mut feature);
                    visit(place.record, feature);
                }
                Ok(())
            })?;
        }
        Ok(())
    }
}

fn is_line(class: &str) -> bool {
    [ALIGNMENT, CENTRE_LINE].contains(&class)
}
