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

pub(super) fn between(earlier: State, later: State) -> Vec<RouteChange> {
    let uids = [earlier, later].map(|(sections, _)| FxHashSet::from_iter(sections.iter().map(|section| section.uid)));
    let mut routes: FxHashMap<String, (&str, FxHashMap<Identity, [Length; 2]>)> = FxHashMap::default();
    for (side, (sections, day)) in [earlier, later].into_iter().enumerate() {
        for section in sections.iter().filter(|section| section.usage_on(day) == Some(Usage::Actual)) {
            let identity = match &section.number {
                Some(number) if !uids[1 - side].contains(&section.uid) => Identity::Number(number.plain()),
                _ => Identity::Uid(section.uid),
            };
            let (name, lengths) = routes.entry(route_key(&section.route)).or_default();
            *name = &section.route;
            lengths.entry(identity).or_default()[side].add(section.length.unwrap_or(0));
        }
    }
    let change = |(name, lengths): (&str, FxHashMap<Identity, [Length; 2]>)| {
        let mut change = RouteChange { route: name.to_owned(), ..RouteChange::default() };
        for [Length(before), Length(after)] in lengths.into_values() {
            change.before.0 += before;
            change.after.0 += after;
            change.gained.0 += (after - before).max(0);
            change.lost.0 += (before - after).max(0);
        }
        Some(change).filter(|change| change.gained.0 + change.lost.0 > 0)
    };
    let mut changes: Vec<RouteChange> = routes.into_values().filter_map(change).collect();
    changes.sort_by(|a, b| cmp_naturally(&a.route, &b.route).then(a.route.cmp(&b.route)));
    changes
}
