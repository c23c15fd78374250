//! Checks stationed rows against the routes that they name, and the sections of each route against each other.

pub(super) mod rules;
mod sections;

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use self::rules::{STATION_MISMATCH, UNKNOWN_ROUTE};
use self::sections::Sections;
use super::finding::{Finding, Rule};
use super::rules::BAD_VALUE;
use crate::formats::Contents;
use crate::formats::gis::stations::stated_kilometres;
use crate::message::{Argument, Message, Result};
use crate::model::date::today;
use crate::model::names::{ROAD_SECTION, ROUTE_REGISTER, route_key};
use crate::model::number::rounded;
use crate::model::stationed::{ENDS, FROM_DISTANCE};
use crate::model::{Feature, Layer};
use crate::road::rows::{self, Drift};
use crate::road::{Route, Routes};

pub(super) fn check_ledger(contents: &dyn Contents) -> Result<Vec<Finding>> {
    let (mut findings, mut sections, today) = (Vec::new(), Sections::default(), today());
    let (mut register, mut standing) = (FxHashSet::default(), FxHashSet::default());
    contents.each(ROUTE_REGISTER, &mut |row| {
        register.extend(row.name().map(route_key));
        if let Some(name) = row.name().filter(|name| !row.is_removed_by(today) && !standing.insert(route_key(name))) {
            findings.push(finding(&UNKNOWN_ROUTE, message!("network-route-registered-twice", route = name), &row));
        }
        Ok(())
    })?;
    if stationed_layers(contents).next().is_none() {
        return Ok(findings);
    }
    let lines = Routes::CLASSES.iter().map(|class| contents.all(class)).collect::<Result<Vec<_>>>()?;
    // A design that cannot be read has a finding of its own.
    let routes = Routes::new(lines.concat(), contents.crs()).unwrap_or_default();

    let has_lines = routes.iter().next().is_some();
    // One finding for each route, and not for each of its rows.
    let mut unknown: BTreeMap<String, Finding> = BTreeMap::new();
    for layer in stationed_layers(contents) {
        contents.each(&layer.class, &mut |row| {
            let (route, is_section) = (routes.of_row(&row), &*row.class == ROAD_SECTION);
            if is_section {
                sections.add(&row, route.as_ref().ok().copied().flatten(), &mut findings);
            }
            if row.is_removed_by(today) || !(is_section || row.is_stationed()) {
                return Ok(());
            }
            findings.extend(unreadable_stations(&row));
            let name = row.route_name().unwrap_or_default();
            let is_registered = register.contains(&route_key(&name));
            let doubt = match route {
                _ if name.is_empty() => None,
                Err(_) => Some(message!("network-route-unclear", route = name.clone())),
                _ if is_section && !is_registered && !register.is_empty() => {
                    Some(message!("network-route-not-registered", route = name.clone()))
                }
                // An office may keep its sections without any line.
                Ok(None) if !is_registered && (has_lines || !is_section) => {
                    Some(message!("network-route-unknown", route = name.clone()))
                }
                _ => None,
            };
            if let Some(doubt) = doubt {
                unknown.entry(route_key(&name)).or_insert_with(|| finding(&UNKNOWN_ROUTE, doubt, &row));
            }
            findings.extend(
                route
                    .unwrap_or_default()
                    .and_then(|route| mismatch(route, &row).or_else(|| stale_kilometres(route, &row))),
            );
            Ok(())
        })?;
    }
    findings.extend(unknown.into_values().chain(sections.findings()));
    Ok(findings)
}

/// A file has no routes to hold its rows to, but its sections must fit each other.
pub(super) fn check_file(contents: &dyn Contents) -> Result<Vec<Finding>> {
    let (mut findings, mut sections) = (Vec::new(), Sections::default());
    for layer in stationed_layers(contents) {
        contents.each(&layer.class, &mut |mut row| {
            findings.extend(unreadable_stations(&row));
            for (distance, _) in ENDS {
                if let Some(resolved) = row.text(distance).and_then(|text| rows::resolve(None, text).ok()?) {
                    row.set(distance, resolved.distance_m);
                }
            }
            if &*row.class == ROAD_SECTION {
                sections.add(&row, None, &mut findings);
            }
            Ok(())
        })?;
    }
    findings.extend(sections.findings());
    Ok(findings)
}

fn stationed_layers(contents: &dyn Contents) -> impl Iterator<Item = &Layer> {
    let is_stationed = |layer: &&Layer| layer.may_name_routes() && layer.column(FROM_DISTANCE).is_some();
    contents.layers().iter().filter(move |layer| &*layer.class == ROAD_SECTION || is_stationed(layer))
}

fn finding(rule: &'static Rule, message: Message, row: &Feature) -> Finding {
    Finding {
        figure: row.uid.map(|uid| uid.to_string()),
        position: row.geometry.as_ref().and_then(|geometry| geometry.shape().positions().next()),
        ..Finding::new(rule, message)
    }
}

fn unreadable_stations(row: &Feature) -> impl Iterator<Item = Finding> {
    ENDS.into_iter().filter_map(|(distance, as_written)| {
        let (column, text) = [distance, as_written].into_iter().find_map(|column| Some((column, row.text(column)?)))?;
        let message = || {
            message!("network-not-a-station", subject = row.subject(), column = column, text = format!("{text:.60}"))
        };
        (!rows::is_station(text)).then(|| finding(&BAD_VALUE, message(), row))
    })
}

/// A distance does not follow a mile post that is moved, nor a kilometre point a distance that is edited.
fn stale_kilometres(route: &Route, row: &Feature) -> Option<Finding> {
    /// Kilometre points are often stated to 10 m.
    const TOLERANCE_M: f64 = 5.0;
    stated_kilometres(row).filter(|_| !route.km_marks().is_empty()).find_map(|(column, distance, station)| {
        let (found_m, stated_m) =
            (rows::resolve(Some(route), &station.to_string()).ok()??.distance_m, row.get(distance).as_number()?);
        let message = message!(
            "network-other-kilometres",
            subject = row.subject(),
            column = column,
            found = rounded(found_m, 1),
            distance = distance,
            stated = stated_m
        );
        ((found_m - stated_m).abs() > TOLERANCE_M).then(|| finding(&STATION_MISMATCH, message, row))
    })
}

fn mismatch(route: &Route, row: &Feature) -> Option<Finding> {
    let (subject, name) = (row.subject(), &route.name);
    let stretch = |from_m: f64, to_m: Option<f64>| match to_m {
        Some(to_m) => {
            Argument::from(message!("report-selected-stretch", from = route.label(from_m), to = route.label(to_m)))
        }
        None => route.label(from_m).into(),
    };
    let message = match (rows::drift(route, row), row.stations()) {
        (Some(Drift::OffRoute), _) => message!("network-off-route", subject = subject, route = name),
        (Some(Drift::Elsewhere(found)), Some(stated)) if (found.from_m, found.to_m) == (stated.from_m, stated.to_m) => {
            message!(
                "network-other-offset",
                subject = subject,
                route = name,
                found = found.offset_m,
                stated = stated.offset_m
            )
        }
        (Some(Drift::Elsewhere(found)), Some(stated)) => message!(
            "network-elsewhere",
            subject = subject,
            route = name,
            found = stretch(found.from_m, found.to_m),
            stated = stretch(stated.from_m, stated.to_m)
        ),
        _ if row.geometry.is_some() || !row.is_stationed() => return None,
        _ if rows::draw(route, row).is_some() => message!("network-not-drawn", subject = subject, route = name),
        _ => message!("network-cannot-be-drawn", subject = subject, route = name, length = rows::length_of(route)),
    };
    Some(finding(&STATION_MISMATCH, message, row))
}
