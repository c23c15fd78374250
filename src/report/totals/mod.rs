//! The statutory totals: the lengths and areas that an office reports each April, as of one day.
//!
//! `sums` has the arithmetic, `changes` the gains and losses since an earlier day, and `tables` the layout. A section that lacks
//! a value is counted as far as its other values go, and named.

mod changes;
pub(super) mod sums;
pub(super) mod tables;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

use chrono::NaiveDate;
use rustc_hash::{FxHashMap, FxHashSet};
use serde::Serialize;

use self::changes::RouteChange;
use self::sums::{ALLOCATION_CLASSES, Sums, TRANSFER_CLASSES, TaxBase};
use super::register::{MUNICIPAL, ROAD_KIND, Register, RegisteredRoute, rank};
use crate::message::Warnings;
use crate::model::Uid;
use crate::model::names::route_key;
use crate::model::stationed::ROUTE;
use crate::road::statutory::{
    IMPROVED, LENGTH, ROUNDING_M, SURFACE, Section, USAGE, Usage, WIDTHS, cmp_naturally, metres,
};

/// It serialises as `totals --json` prints it. Lengths are in metres and areas in square metres.
#[derive(Debug, Serialize)]
pub(crate) struct Totals {
    #[serde(flatten)]
    whole: Sums,
    allocation_tax: TaxBase,
    transfer_tax: TaxBase,
    road_kinds: Vec<KindSums>,
    routes: Vec<RouteSums>,
    /// Present only where an earlier day or version was asked for.
    changes: Option<Vec<RouteChange>>,
    incomplete: Vec<Incomplete>,
}

#[derive(Debug, Serialize)]
struct KindSums {
    road_kind: String,
    grade: Option<String>,
    routes: u64,
    #[serde(flatten)]
    sums: Sums,
}

#[derive(Debug, Serialize)]
struct RouteSums {
    name: String,
    road_kind: String,
    grade: Option<String>,
    route_number: Option<String>,
    #[serde(flatten)]
    sums: Sums,
}

/// A section that lacks values, or has some that cannot be read.
#[derive(Debug, Serialize)]
struct Incomplete {
    uid: Option<Uid>,
    route: String,
    section_number: Option<String>,
    length: Option<f64>,
    columns: Vec<&'static str>,
}

impl Totals {
    pub fn on(day: NaiveDate, sections: &[Section], register: &Register, warnings: &mut Warnings) -> Self {
        let mut totals = Self {
            whole: Sums::default(),
            allocation_tax: TaxBase::new(ALLOCATION_CLASSES),
            transfer_tax: TaxBase::new(TRANSFER_CLASSES),
            road_kinds: Vec::new(),
            routes: Vec::new(),
            changes: None,
            incomplete: Vec::new(),
        };
        let mut by_route: FxHashMap<String, Vec<&Section>> = FxHashMap::default();
        for section in sections.iter().filter(|section| !section.is_gone_by(day)) {
            by_route.entry(route_key(&section.route)).or_default().push(section);
        }
        let mut routes: Vec<_> =
            by_route.into_iter().map(|(key, sections)| (register.get(&key), key, sections)).collect();
        routes.sort_by(|a, b| {
            let number = |route: Option<&RegisteredRoute>| route.and_then(|it| it.number.clone()).unwrap_or_default();
            let by_number = || cmp_naturally(&number(a.0), &number(b.0));
            Kind::of(a.0)
                .cmp(&Kind::of(b.0))
                .then_with(by_number)
                .then_with(|| cmp_naturally(&a.1, &b.1))
                .then(a.1.cmp(&b.1))
        });
        let mut kinds: BTreeMap<Kind, (u64, Sums)> = BTreeMap::new();
        for (registered, _, mut sections) in routes {
            sections.sort_by(|a, b| a.cmp_along_route(b));
            doubt_route(registered, &sections, (register, day), warnings);
            let (count, kind_sums) = kinds.entry(Kind::of(registered)).or_default();
            *count += 1;
            totals.add_route(registered, &sections, day, kind_sums, warnings);
        }
        let kind_sums = |(kind, (routes, sums)): (Kind, _)| KindSums {
            road_kind: kind.road_kind.to_owned(),
            grade: kind.grade.map(str::to_owned),
            routes,
            sums,
        };
        Self { road_kinds: kinds.into_iter().map(kind_sums).collect(), ..totals }
    }

    /// Adds each route's gains and losses of actual length between two states of the sections, each with its day.
    pub fn compare(&mut self, earlier: (&[Section], NaiveDate), later: (&[Section], NaiveDate)) {
        self.changes = Some(changes::between(earlier, later));
    }

    pub fn is_empty(&self) -> bool {
        self.routes.is_empty()
    }

    fn add_route(
        &mut self,
        registered: Option<&RegisteredRoute>,
        sections: &[&Section],
        day: NaiveDate,
        kind_sums: &mut Sums,
        warnings: &mut Warnings,
    ) {
        let (kind, mut sums) = (Kind::of(registered), Sums::default());
        for section in sections {
            self.note_lacks(section, day, warnings);
            let Some((usage, length)) = section.usage_on(day).zip(section.length) else { continue };
            [&mut self.whole, &mut *kind_sums, &mut sums].into_iter().for_each(|sums| sums.add(section, usage, length));
            if usage == Usage::Actual {
                self.allocation_tax.add_for_allocation(section, length, kind.is_municipal());
                self.transfer_tax.add_for_transfer(section, length, kind.is_municipal());
            }
        }
        self.routes.push(RouteSums {
            name: registered.map_or(&sections[0].route, |route| &route.name).clone(),
            road_kind: kind.road_kind.to_owned(),
            grade: kind.grade.map(str::to_owned),
            route_number: registered.and_then(|route| route.number.clone()),
            sums,
        });
    }

    fn note_lacks(&mut self, section: &Section, day: NaiveDate, warnings: &mut Warnings) {
        let is_actual = section.usage_on(day) == Some(Usage::Actual);
        let [carriageway, roadway, site] = section.widths.map(|width| is_actual && width.is_none());
        let lacks = [
            (ROUTE, section.route.is_empty(), message!("statutory-lacks-route")),
            (LENGTH, section.length.is_none(), message!("statutory-lacks-length")),
            (WIDTHS[0], carriageway, message!("statutory-lacks-carriageway")),
            (WIDTHS[1], roadway, message!("statutory-lacks-roadway")),
            (WIDTHS[2], site, message!("statutory-lacks-site")),
            (IMPROVED, is_actual && section.is_improved.is_none(), message!("statutory-lacks-improved")),
            (SURFACE, is_actual && section.surface.is_none(), message!("statutory-lacks-surface")),
        ];
        let mut columns = Vec::new();
        for (column, _, warning) in lacks.into_iter().filter(|(_, is_lacking, _)| *is_lacking) {
            warnings.case(warning, || section.label());
            columns.push(column);
        }
        for (column, text) in
            section.unreadable.iter().filter(|(column, _)| !columns.contains(column)).collect::<Vec<_>>()
        {
            let warning = match *column {
                USAGE => message!("statutory-unreadable-usage"),
                _ => message!("statutory-unreadable", column = column),
            };
            warnings.case(warning, || message!("statutory-section-value", section = section.label(), text = text));
            columns.push(column);
        }
        if !columns.is_empty() {
            self.incomplete.push(Incomplete {
                uid: section.uid,
                route: section.route.clone(),
                section_number: section.number.as_ref().map(|number| number.text.clone()),
                length: section.length.map(metres),
                columns,
            });
        }
    }
}

/// A road kind and a grade, which sort as the register lists them.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Kind<'a> {
    kind_rank: usize,
    road_kind: &'a str,
    grade_rank: usize,
    grade: Option<&'a str>,
}

impl<'a> Kind<'a> {
    fn of(route: Option<&'a RegisteredRoute>) -> Self {
        let road_kind = route.and_then(|route| route.road_kind.as_deref()).unwrap_or(MUNICIPAL);
        let grade = route.and_then(|route| route.grade.as_deref());
        let grade_rank = grade.map_or(usize::MAX, |grade| rank("grade", grade).unwrap_or(usize::MAX - 1));
        Self { kind_rank: rank(ROAD_KIND, road_kind).unwrap_or(usize::MAX), road_kind, grade_rank, grade }
    }

    /// A kind that cannot be read counts as one that is missing.
    fn is_municipal(self) -> bool {
        self.road_kind == MUNICIPAL || self.kind_rank == usize::MAX
    }
}

/// Warns of what would make a route's figures other than the office expects.
fn doubt_route(
    registered: Option<&RegisteredRoute>,
    sections: &[&Section],
    (register, day): (&Register, NaiveDate),
    warnings: &mut Warnings,
) {
    let name = || sections[0].route.clone();
    match registered {
        None if register.is_empty() => warnings.note(message!("statutory-no-register")),
        None if !sections[0].route.is_empty() => warnings.case(message!("statutory-not-in-register"), name),
        Some(route) if route.is_repeated => warnings.case(message!("ledger-route-registered-twice"), name),
        Some(route) if route.is_abolished => warnings.case(message!("statutory-route-abolished"), name),
        Some(route) if route.road_kind.as_deref().and_then(|kind| rank(ROAD_KIND, kind)).is_none() => {
            warnings.case(message!("statutory-kind-unknown"), name)
        }
        _ => {}
    }
    let (mut numbers, mut reached_m) = (FxHashSet::default(), f64::MIN);
    if sections.iter().any(|it| it.number.is_some()) && sections.iter().any(|it| it.number.is_none()) {
        warnings.case(message!("ledger-sections-without-number"), name);
    }
    for section in sections.iter().filter(|section| section.usage_on(day) == Some(Usage::Actual)) {
        let (from_m, to_m) = section.stations.map_or((f64::MAX, f64::MIN), |stations| stations.range_m());
        if section.number.as_ref().is_some_and(|number| !numbers.insert(number.plain()))
            || from_m < reached_m - ROUNDING_M
        {
            warnings.case(message!("statutory-number-repeated"), || section.label());
        }
        reached_m = reached_m.max(to_m);
    }
}
