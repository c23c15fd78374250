//! Lays the stationed rows of several classes over each other (dynamic segmentation). Each route is cut wherever a row begins
//! or ends, and each stretch lists the rows that cover it. A point is a stretch of no length.

mod condition;
mod table;
#[cfg(test)]
mod tests;

use std::collections::{BTreeMap, BTreeSet};

use serde::{Serialize, Serializer};

pub(crate) use self::condition::Condition;
use crate::formats::Contents;
use crate::message::{Argument, Result, Warnings};
use crate::model::names::route_key;
use crate::model::{Feature, Layer, Name, Uid, Value};
use crate::road::rows::has_whole_stations;
use crate::road::statutory::{Micrometres, cmp_naturally, metres, micrometres};

/// It serialises as `overlay --json` prints it.
#[derive(Debug)]
pub(crate) struct Overlay {
    layers: Vec<Layer>,
    rows: Vec<Row>,
    stretches: Vec<Stretch>,
}

#[derive(Debug)]
struct Row {
    /// Its place in `layers`.
    layer: usize,
    range: (Micrometres, Micrometres),
    /// Without its shape.
    feature: Feature,
}

#[derive(Debug)]
struct Stretch {
    route: Name,
    range: (Micrometres, Micrometres),
    /// By their places in `rows`, class by class.
    rows: Vec<usize>,
}

impl Overlay {
    /// Cuts the selected rows that `is_wanted`, within a range of distances.
    pub fn of(
        contents: &dyn Contents,
        layers: Vec<Layer>,
        is_wanted: &dyn Fn(&Feature) -> bool,
        (from_m, to_m): (f64, f64),
        warnings: &mut Warnings,
    ) -> Result<Self> {
        let (mut rows, mut by_route) = (Vec::new(), BTreeMap::<String, (Name, Vec<usize>)>::new());
        for (layer, class) in layers.iter().map(|layer| &layer.class).enumerate() {
            contents.each(class, &mut |feature| {
                let Some((name, stations)) =
                    feature.route_name().zip(feature.stations()).filter(|_| has_whole_stations(&feature))
                else {
                    warnings.case(message!("network-overlay-without-stations", class = Argument::class(class)), || {
                        feature.subject()
                    });
                    return Ok(());
                };
                let (low_m, high_m) = stations.range_m();
                // A line that only touches the range has no part in it.
                let is_in_range =
                    (high_m > from_m && low_m < to_m) || (low_m == high_m && (from_m..=to_m).contains(&low_m));
                if is_in_range && is_wanted(&feature) {
                    by_route.entry(route_key(&name)).or_insert_with(|| (name.into(), Vec::new())).1.push(rows.len());
                    let range = (micrometres(low_m.max(from_m)), micrometres(high_m.min(to_m)));
                    rows.push(Row { layer, range, feature: Feature { geometry: None, ..feature } });
                }
                Ok(())
            })?;
        }
        let mut routes = Vec::from_iter(by_route);
        routes.sort_by(|a, b| cmp_naturally(&a.0, &b.0));
        let stretches = routes.into_iter().flat_map(|(_, (name, own))| cut(&name, own, &rows)).collect();
        Ok(Self { layers, rows, stretches })
    }

    /// Keeps only the rows that meet the conditions on their class, and the stretches in which each condition is met.
    pub fn keep_having(&mut self, conditions: &[Condition]) {
        let rows = &self.rows;
        self.stretches.retain_mut(|stretch| {
            stretch.rows.retain(|row| conditions.iter().all(|it| it.test(&rows[*row].feature) != Some(false)));
            conditions.iter().all(|it| stretch.rows.iter().any(|row| it.test(&rows[*row].feature) == Some(true)))
        });
    }

    pub fn len(&self) -> usize {
        self.stretches.len()
    }

    pub fn length_m(&self) -> f64 {
        self.stretches.iter().map(|stretch| i128::from(stretch.range.1) - i128::from(stretch.range.0)).sum::<i128>()
            as f64
            / 1e6
    }
}

/// Sweeps along one route, keeping the lines that have begun and not yet ended.
fn cut(route: &Name, mut own: Vec<usize>, rows: &[Row]) -> Vec<Stretch> {
    let cuts: BTreeSet<Micrometres> = own.iter().flat_map(|row| <[_; 2]>::from(rows[*row].range)).collect();
    own.sort_by_key(|row| std::cmp::Reverse(rows[*row].range.0));
    let (mut stretches, mut open, mut cuts) = (Vec::new(), Vec::new(), cuts.into_iter().peekable());
    while let Some(here) = cuts.next() {
        while let Some(row) = own.pop_if(|row| rows[*row].range.0 == here) {
            open.push(row);
        }
        open.sort_by_key(|row| (rows[*row].layer, rows[*row].range, rows[*row].feature.uid));
        if open.iter().any(|row| rows[*row].range == (here, here)) {
            stretches.push(Stretch { route: route.clone(), range: (here, here), rows: open.clone() });
        }
        open.retain(|row| rows[*row].range.1 > here);
        if let Some(next) = cuts.peek().filter(|_| !open.is_empty()) {
            stretches.push(Stretch { route: route.clone(), range: (here, *next), rows: open.clone() });
        }
    }
    stretches
}

impl Serialize for Overlay {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        #[derive(Serialize)]
        struct Item<'a> {
            route: &'a str,
            from_distance: f64,
            to_distance: f64,
            features: BTreeMap<&'a str, Vec<Covering<'a>>>,
        }
        #[derive(Serialize)]
        struct Covering<'a> {
            uid: Option<Uid>,
            attributes: BTreeMap<&'a str, &'a Value>,
        }
        serializer.collect_seq(self.stretches.iter().map(|Stretch { route, range, rows }| {
            let mut features = BTreeMap::from_iter(self.layers.iter().map(|layer| (&*layer.class, Vec::new())));
            for Row { layer, feature, .. } in rows.iter().map(|row| &self.rows[*row]) {
                let attributes =
                    self.layers[*layer].columns.iter().map(|column| (&*column.name, feature.get(&column.name)));
                features
                    .entry(&*feature.class)
                    .or_default()
                    .push(Covering { uid: feature.uid, attributes: attributes.collect() });
            }
            Item { route, from_distance: metres(range.0), to_distance: metres(range.1), features }
        }))
    }
}
