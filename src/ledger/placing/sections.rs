//! Works out the distances of sections that state only their lengths, by adding those up along each route in section order.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::{Placer, resolve};
use crate::message::{Result, Warnings};
use crate::model::date::today;
use crate::model::names::{ROAD_SECTION, route_key};
use crate::model::stationed::{ENDS, FROM_DISTANCE, TO_DISTANCE};
use crate::model::{Feature, Name};
use crate::road::Route;
use crate::road::statutory::{Micrometres, Section, SectionNumber, metres, micrometres};

/// The sections of one file, route by route.
#[derive(Default)]
pub(in crate::ledger) struct SectionChains {
    /// By the key of the route, each with the name that its first section spells it by.
    chains: FxHashMap<String, (String, Vec<Link>)>,
}

struct Link {
    /// Which of the file's features it is.
    index: usize,
    number: Option<SectionNumber>,
    ends: [Option<Micrometres>; 2],
    length: Option<Micrometres>,
    /// Whether it has a station that says nothing yet, and that a sum must not replace.
    is_waiting: bool,
    is_removed: bool,
}

/// The distances that were worked out, by the index of the feature.
pub(in crate::ledger) struct AddedUp(FxHashMap<usize, [Micrometres; 2]>);

impl SectionChains {
    /// Takes any feature, and passes over what is no section.
    pub fn add(&mut self, index: usize, mut row: Feature, placer: &mut Placer) -> Result<()> {
        let Some(name) = row.route_name().filter(|_| &*row.class == ROAD_SECTION).map(String::from) else {
            return Ok(());
        };
        if ENDS.iter().any(|(distance, _)| row.get(distance).as_text().is_some()) {
            resolve(placer.routes_of(&row)?.of_row(&row).unwrap_or_default(), &mut row, &mut Warnings::default());
        }
        let section = Section::of(&row);
        self.chains.entry(route_key(&name)).or_insert_with(|| (name, Vec::new())).1.push(Link {
            index,
            ends: ENDS.map(|(distance, _)| row.get(distance).as_number().map(micrometres)),
            is_waiting: ENDS.iter().any(|(distance, text)| row.get(distance).is_null() && !row.get(text).is_null()),
            is_removed: section.removed_on.is_some(),
            length: section.length,
            number: section.number,
        });
        Ok(())
    }

    /// Also warns of sections that another dataset has too, since both would be counted.
    pub fn add_up(self, dataset: &Name, placer: &mut Placer, warnings: &mut Warnings) -> Result<AddedUp> {
        let (mut added_up, mut chains) = (FxHashMap::default(), Vec::from_iter(self.chains.into_values()));
        chains.sort_by_key(|(_, links)| links[0].index);
        for (name, mut links) in chains {
            if links.iter().all(|link| link.number.is_some()) {
                links.sort_by(|a, b| (&a.number, !a.is_removed).cmp(&(&b.number, !b.is_removed)));
            } else if links.iter().any(|link| link.number.is_some()) {
                warnings.case(message!("ledger-sections-without-number"), || name.clone());
            }
            let stored = placer.network.rows_on(&name)?.into_iter().map(|(_, row)| row);
            let standing = stored.filter(|row| &*row.class == ROAD_SECTION && !row.is_removed_by(today()));
            let (own, others): (Vec<_>, Vec<_>) = standing
                .map(|row| (Section::of(&row), row.dataset))
                .partition(|(_, own)| own.as_ref() == Some(dataset));
            for (other, dataset) in others.iter().filter(|(other, _)| other.removed_on.is_none()) {
                // Without numbers, a table that states no distances starts at the start again.
                let is_same = |link: &Link| match (&link.number, &other.number, link.ends[0]) {
                    (Some(own), Some(others), _) => own == others,
                    (.., from) => from.is_none() || from == other.stations.map(|it| micrometres(it.from_m)),
                };
                if links.iter().any(|link| is_same(link) && !link.is_removed) {
                    let warning = match dataset {
                        Some(dataset) => message!("ledger-sections-in-other-dataset", dataset = dataset),
                        None => message!("ledger-sections-drawn-by-hand"),
                    };
                    warnings.case(warning, || other.label());
                }
            }
            // A file may bring only the later sections of a route.
            let earlier =
                others.iter().map(|(other, _)| other).filter(|it| it.number.is_some() && it.number < links[0].number);
            let start_m = match earlier.max_by(|a, b| a.number.cmp(&b.number)) {
                Some(earlier) => earlier.stations.map(|stations| stations.range_m().1),
                None => {
                    Some(placer.routes_named(&name)?.choose(Some(&name), Some(dataset)).map_or(0.0, Route::start_m))
                }
            };
            add_up_route(&links, start_m.map(micrometres), &mut added_up);
            if follows_restationed(&links, &own, &added_up) {
                warnings.case(message!("ledger-sections-follow-restationed"), || name.clone());
            }
        }
        Ok(AddedUp(added_up))
    }
}

/// After a section of unknown length, nothing has a distance until one is stated.
fn add_up_route(links: &[Link], start: Option<Micrometres>, added_up: &mut FxHashMap<usize, [Micrometres; 2]>) {
    let (mut reached, mut replaced): (_, Option<(&SectionNumber, _)>) = (start, None);
    // Sections of one number are the old and the new state of one stretch, and start at the same place.
    for alike in links.chunk_by(|a, b| a.number.is_some() && a.number == b.number) {
        // So does the first of 2-1 and 2-2, where they have taken the place of 2.
        let is_branch =
            |(parent, _): &(&SectionNumber, _)| alike[0].number.as_ref().is_some_and(|own| own.is_branch_of(parent));
        let start = replaced.filter(is_branch).map_or(reached, |(_, start)| start);
        replaced =
            alike[0].number.as_ref().filter(|_| alike.iter().all(|link| link.is_removed)).map(|number| (number, start));
        for link in alike {
            let [from, to] = link.ends;
            let from = from.or(to.zip(link.length).map(|(to, length)| to.saturating_sub(length))).or(start);
            reached = to
                .or(from.zip(link.length).map(|(from, length)| from.saturating_add(length)))
                .filter(|_| !link.is_waiting);
            if let Some(ends) = from.zip(reached).filter(|_| link.ends.contains(&None)) {
                added_up.insert(link.index, ends.into());
            }
        }
    }
}

/// Whether a file adds sections to a route whose first section has since been given other stations than the file's.
fn follows_restationed(
    links: &[Link],
    stored: &[(Section, Option<Name>)],
    added_up: &FxHashMap<usize, [Micrometres; 2]>,
) -> bool {
    let by_number: BTreeMap<_, _> =
        stored.iter().filter_map(|(section, _)| Some((section.number.as_ref()?, section))).collect();
    let stored_as = |link: &Link| by_number.get(link.number.as_ref()?);
    let start = links[0].ends[0].or(added_up.get(&links[0].index).map(|ends| ends[0]));
    let stored_start = stored_as(&links[0]).and_then(|section| Some(micrometres(section.stations?.from_m)));
    start.zip(stored_start).is_some_and(|(start, stored)| start != stored)
        && links.iter().any(|link| stored_as(link).is_none())
}

impl AddedUp {
    pub fn fill_in(&self, index: usize, row: &mut Feature) {
        let ends = self.0.get(&index).into_iter().flat_map(|ends| [FROM_DISTANCE, TO_DISTANCE].into_iter().zip(ends));
        for (column, distance) in ends {
            if row.get(column).is_null() {
                row.set(column, metres(*distance));
            }
        }
    }
}
