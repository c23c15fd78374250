//! One route's statutory record (調書): the fifteen items of 道路法施行規則 4条の2, and the lists of its sections, bridges,
//! tunnels and railway crossings. It holds what the official form asks for, but does not copy the form, which could not be had.

mod structures;
mod tables;

use std::collections::BTreeMap;

use chrono::NaiveDate;
use serde::Serialize;

use self::structures::Structure;
use super::Span;
use super::register::{MUNICIPAL, ROAD_KIND, first_value};
use super::routes::RouteFigures;
use super::totals::sums::Sums;
use crate::formats::Contents;
use crate::message::{Result, Warnings};
use crate::model::names::{ROAD_SECTION, ROUTE_REGISTER};
use crate::model::{Feature, Value};
use crate::road::statutory::{Section, Usage, metres};
use crate::road::{Route, Routes, rows};

/// What no class has a column for is taken from the route's row in the register, where the office has added one of these.
const FROM_REGISTER: [&str; 10] = [
    "国有地",
    "地方公共団体有地",
    "民有地",
    "最小曲線半径",
    "最急縦断勾配",
    "料金徴収期間",
    "兼用工作物",
    "占用物件",
    "道路一体建物",
    "協定利便施設",
];

#[derive(Debug, Serialize)]
pub(crate) struct RouteRecord {
    name: String,
    /// The day that it is as of.
    on: String,
    road_kind: String,
    /// The other values of the route's row in the register.
    register: BTreeMap<String, Value>,
    totals: Sums,
    min_carriageway_width: Option<f64>,
    /// Of the design, where the route has one.
    min_radius: Option<f64>,
    max_grade: Option<f64>,
    sections: Vec<SectionRow>,
    bridges: Vec<Structure>,
    tunnels: Vec<Structure>,
    railway_crossings: Vec<Structure>,
    /// Whether the ledger knows the route as a legal road, and not only as a line.
    #[serde(skip)]
    pub is_in_ledger: bool,
    #[serde(skip)]
    is_registered: bool,
}

#[derive(Debug, Serialize)]
struct SectionRow {
    section_number: Option<String>,
    from: Option<String>,
    to: Option<String>,
    length: Option<f64>,
    /// The actual length up to its end (追加延長).
    cumulative_length: Option<f64>,
    usage: Option<&'static str>,
    structure: String,
    carriageway_width: Option<f64>,
    roadway_width: Option<f64>,
    site_width: Option<f64>,
    improved: Option<&'static str>,
    surface: Option<String>,
    impassable: bool,
    toll: bool,
    opened_on: Option<String>,
}

/// The route that a record is about.
pub(crate) struct Subject<'a> {
    pub name: &'a str,
    /// `None` if it has no line.
    pub route: Option<&'a Route>,
    /// The rows that name it, in any class.
    pub rows: Vec<Feature>,
    pub day: NaiveDate,
}

impl RouteRecord {
    /// The record is of the whole route, whatever is selected. `routes` must hold those that pass near it.
    pub fn of(subject: &Subject, contents: &dyn Contents, routes: &Routes, warnings: &mut Warnings) -> Result<Self> {
        let Subject { name, route, day, .. } = *subject;
        let of_class = |class: &'static str| subject.rows.iter().filter(move |row| &*row.class == class);
        let registered = of_class(ROUTE_REGISTER).max_by_key(|row| !row.is_removed_by(day));
        let mut sections: Vec<Section> =
            of_class(ROAD_SECTION).map(Section::of).filter(|it| !it.is_gone_by(day)).collect();
        sections.sort_by(Section::cmp_along_route);
        let mut totals = Sums::default();
        let section_rows = Vec::from_iter(sections.iter().map(|section| {
            match section.usage_on(day).zip(section.length) {
                Some((usage, length)) => totals.add(section, usage, length),
                None => warnings.case(message!("statutory-record-uncounted"), || section.label()),
            }
            SectionRow::new(section, route, day, &totals)
        }));
        sections.retain(|section| section.usage_on(day) == Some(Usage::Actual));
        let design = route.filter(|route| route.alignment().is_some());
        let design = design.map(|route| RouteFigures::of(Span::new(route, f64::MIN, f64::MAX), None, false).summary);
        let [bridges, tunnels, railway_crossings] = structures::of(subject, &sections, contents, routes)?;
        Ok(Self {
            name: registered.and_then(Feature::name).unwrap_or(name).to_owned(),
            on: day.to_string(),
            road_kind: registered.and_then(|row| row.text(ROAD_KIND)).unwrap_or(MUNICIPAL).to_owned(),
            register: registered.map(values_of).unwrap_or_default(),
            totals,
            min_carriageway_width: sections.iter().filter_map(|section| section.widths[0]).min().map(metres),
            min_radius: design.as_ref().and_then(|design| design.min_radius),
            max_grade: design.as_ref().and_then(|design| design.max_grade),
            is_in_ledger: registered.is_some() || !section_rows.is_empty(),
            is_registered: registered.is_some_and(|row| row.text(ROAD_KIND).is_some()),
            sections: section_rows,
            bridges,
            tunnels,
            railway_crossings,
        })
    }
}

fn values_of(row: &Feature) -> BTreeMap<String, Value> {
    let own = ["grade", "route_number", "designated_on", "origin", "destination", "via", "manager", "removed_on"];
    let value = |column: &str| Some((column.to_owned(), first_value(row, &[column])?.clone()));
    own.into_iter().chain(FROM_REGISTER).filter_map(value).collect()
}

impl SectionRow {
    fn new(section: &Section, route: Option<&Route>, day: NaiveDate, so_far: &Sums) -> Self {
        let [carriageway_width, roadway_width, site_width] = section.widths.map(|width| width.map(metres));
        let usage = section.usage_on(day);
        Self {
            section_number: section.number.as_ref().map(|number| number.text.clone()),
            from: section.stations.map(|stations| rows::label(route, stations.from_m)),
            to: section.stations.and_then(|stations| Some(rows::label(route, stations.to_m?))),
            length: section.length.map(metres),
            cumulative_length: (usage == Some(Usage::Actual)).then(|| so_far.length.actual.metres()),
            usage: usage.map(Usage::label),
            structure: section.structure.clone(),
            carriageway_width,
            roadway_width,
            site_width,
            improved: section.is_improved.map(|is_improved| if is_improved { "改良済" } else { "未改良" }),
            surface: section.surface.clone(),
            impassable: section.is_impassable,
            toll: section.is_toll,
            opened_on: section.opened_on.map(|date| date.to_string()),
        }
    }
}
