//! Works out each route's gain and loss of actual length (増減) between two days, or two versions.
//!
//! Each section is compared with itself, so a route that opens one stretch and closes another shows both.

use rustc_hash::{FxHashMap, FxHashSet};
use serde::Serialize;

use super::sums::Length;
use crate::model::Uid;
use crate::model::names::route_key;
use crate::road::statutory::{Section, Usage, cmp_naturally};

type State<'a> = (&'a [Section], chrono::NaiveDate);

#[derive(Debug, Default, Serialize)]
pub(super) struct RouteChange {
    pub route: String,
    /// The actual length at the earlier time, and at the later.
    pub before: Length,
    pub gained: Length,
    pub lost: Length,
    pub after: Length,
}

/// What a section is known by in both states.
#[derive(PartialEq, Eq, Hash)]
enum Identity {
    Uid(Option<Uid>),
    /// A table that was imported afresh has new uids for the same sections.
    Number(String),
}

/// One section in both states.
#[derive(Default)]
struct Life {
    /// Its actual length in each.
    lengths: [Length; 2],
    /// All that it has covered.
    range_m: Option<(f64, f64)>,
    /// Whether each state has it at all.
    is_present: [bool; 2],
    /// Whether it opened or was abolished in between, or is for any reason no part of the actual length in one state.
    has_event: bool,
}

pub(super) fn between(earlier: State, later: State) -> Vec<RouteChange> {
    let uids = [earlier, later].map(|(sections, _)| FxHashSet::from_iter(sections.iter().map(|section| section.uid)));
    let mut routes: FxHashMap<String, (&str, FxHashMap<Identity, Life>)> = FxHashMap::default();
    for (side, (sections, day)) in [earlier, later].into_iter().enumerate() {
        for section in sections {
            let identity = match &section.number {
                Some(number) if !uids[1 - side].contains(&section.uid) => Identity::Number(number.plain()),
                _ => Identity::Uid(section.uid),
            };
            let (name, lives) = routes.entry(route_key(&section.route)).or_default();
            let (life, is_actual) =
                (lives.entry(identity).or_default(), |day| section.usage_on(day) == Some(Usage::Actual));
            *name = &section.route;
            life.lengths[side].add(section.length.filter(|_| is_actual(day)).unwrap_or(0));
            life.is_present[side] = true;
            life.has_event |= !is_actual(earlier.1) || !is_actual(later.1);
            let ranges = life.range_m.into_iter().chain(section.stations.map(|stations| stations.range_m()));
            life.range_m = ranges.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)));
        }
    }
    let mut changes: Vec<RouteChange> =
        routes.into_values().filter_map(|(name, lives)| RouteChange::of(name, lives.into_values().collect())).collect();
    changes.sort_by(|a, b| cmp_naturally(&a.route, &b.route).then(a.route.cmp(&b.route)));
    changes
}

impl Life {
    fn growth(&self) -> i128 {
        self.lengths[1].0 - self.lengths[0].0
    }
}

impl RouteChange {
    /// `None` if the route has gained and lost nothing.
    fn of(name: &str, mut lives: Vec<Life>) -> Option<Self> {
        let [before, after] = [0, 1].map(|side| Length(lives.iter().map(|life| life.lengths[side].0).sum()));
        let mut change = Self { route: name.to_owned(), before, after, ..Self::default() };
        lives.retain(|life| life.growth() != 0);
        lives.sort_by(|a, b| a.range_m.partial_cmp(&b.range_m).unwrap_or(std::cmp::Ordering::Equal));
        let mut rest = &lives[..];
        while let Some(first) = rest.first() {
            let mut end_m = first.range_m.map_or(f64::MIN, |(_, to_m)| to_m);
            let overlaps =
                |life: &&Life| life.range_m.filter(|it| it.0 < end_m).inspect(|it| end_m = end_m.max(it.1)).is_some();
            let stretch;
            (stretch, rest) = rest.split_at(1 + rest[1..].iter().take_while(overlaps).count());
            // A stretch that has only been cut into other sections is neither gained nor lost.
            let is_recut = stretch.iter().map(Life::growth).sum::<i128>() == 0
                && stretch.iter().all(|life| !life.has_event)
                && stretch.iter().any(|life| life.is_present != [true; 2]);
            for growth in stretch.iter().filter(|_| !is_recut).map(Life::growth) {
                change.gained.0 += growth.max(0);
                change.lost.0 += (-growth).max(0);
            }
        }
        Some(change).filter(|change| change.gained.0 + change.lost.0 > 0)
    }
}
