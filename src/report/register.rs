//! The register of routes (the class `route`), which says of each route what kind of road it is.

use chrono::NaiveDate;
use rustc_hash::FxHashMap;

use crate::formats::Contents;
use crate::message::Result;
use crate::model::names::{ROUTE_REGISTER, half_width, route_key};
use crate::model::{Feature, Value};
use crate::road::catalogue::OfficeClass;

pub(super) const ROAD_KIND: &str = "road_kind";
pub(super) const MUNICIPAL: &str = "市町村道";

/// What the totals need to know of one route.
#[derive(Clone, Debug)]
pub(super) struct RegisteredRoute {
    pub name: String,
    /// As it is written, if it is none of the four kinds.
    pub road_kind: Option<String>,
    pub grade: Option<String>,
    pub number: Option<String>,
    pub is_abolished: bool,
    /// Whether an earlier row stands under the same name.
    pub is_repeated: bool,
}

/// By the key of each route's name.
pub(crate) struct Register(FxHashMap<String, RegisteredRoute>);

impl Register {
    /// Reads every row, selected or not. A route that was abolished and designated anew counts by the row that stands on `day`.
    pub fn on(contents: &dyn Contents, day: NaiveDate) -> Result<Self> {
        let mut routes: FxHashMap<String, RegisteredRoute> = FxHashMap::default();
        contents.each_unselected_too(ROUTE_REGISTER, &mut |row| {
            let Some(name) = row.name() else { return Ok(()) };
            let text =
                |column| Some(half_width(&row.get(column).to_string()).into_owned()).filter(|text| !text.is_empty());
            let earlier = routes.get(&route_key(name));
            let route = RegisteredRoute {
                is_repeated: earlier.is_some_and(|earlier| !earlier.is_abolished),
                name: name.to_owned(),
                road_kind: text(ROAD_KIND),
                grade: text("grade"),
                number: text("route_number"),
                is_abolished: row.is_removed_by(day),
            };
            if earlier.is_none() || !route.is_abolished {
                routes.insert(route_key(name), route);
            }
            Ok(())
        })?;
        Ok(Self(routes))
    }

    /// Whether a column is one by which routes, and through them their sections, can be selected.
    pub fn has_column(name: &str) -> bool {
        let attributes = OfficeClass::by_key(ROUTE_REGISTER).into_iter().flat_map(|class| &class.attributes);
        let mut own = attributes.filter(|it| [ROAD_KIND, "grade", "route_number", "manager"].contains(&&*it.column));
        own.any(|it| *it.column == *name || it.japanese == name)
    }

    pub(super) fn get(&self, key: &str) -> Option<&RegisteredRoute> {
        self.0.get(key)
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

/// The place of a label among those of a column of the register.
pub(super) fn rank(column: &str, label: &str) -> Option<usize> {
    OfficeClass::by_key(ROUTE_REGISTER)?.attribute(column)?.choices().position(|own| own == label)
}

/// The first of some columns that has a value. An office's own table may have any of the names.
pub(super) fn first_value<'a>(row: &'a Feature, columns: &[&str]) -> Option<&'a Value> {
    let named = |wanted: &&str| {
        let is_it = |name: &str| half_width(name).split('(').next().is_some_and(|bare| bare.trim() == *wanted);
        row.attributes.iter().find(|(name, value)| !value.is_null() && is_it(name)).map(|(_, value)| value)
    };
    columns.iter().find_map(named)
}

/// The route that a structure's own row names, whether or not it is placed by station.
pub(super) fn stated_route(feature: &Feature) -> Option<String> {
    first_value(feature, &["route", "路線名"]).map(Value::to_string)
}
