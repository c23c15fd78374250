//! Turns a selection into a test for features. Names of classes, datasets and columns are looked up once, so a misspelt
//! one is an error and not an empty answer.

use std::collections::BTreeSet;
use std::path::Path;

use chrono::NaiveDate;

use super::Selection;
use super::region::Region;
use super::strip::Strip;
use crate::formats::Source;
use crate::formats::gis::values::of_attribute;
use crate::formats::io::text;
use crate::ledger::history::{BlockEntry, DATASET_CLASS, Network, is_feature_class};
use crate::ledger::{Change, Store, VisitChange};
use crate::message::{Error, Result};
use crate::model::date::today;
use crate::model::document::DOCUMENT;
use crate::model::geometry::wkt;
use crate::model::names::{half_width, parse_number, route_key, suggest};
use crate::model::stationed::ROUTE;
use crate::model::{Bounds, Date, Feature, Layer, Name, Shape, Value};
use crate::road::catalogue::OfficeClass;
use crate::road::statutory::meaning_of_blank;

/// The default lets everything through.
#[derive(Default)]
pub(crate) struct Filter {
    classes: Option<Vec<Name>>,
    dataset: Option<String>,
    conditions: Vec<Condition>,
    on: Option<NaiveDate>,
    /// What had been removed by this day is left out, whenever it was installed.
    unremoved_on: Option<NaiveDate>,
    regions: Vec<Region>,
    /// A stretch of a route, with the ground beside it if the route has a line.
    strip: Option<(Strip, Option<Region>)>,
    /// The classes whose rows may be in a strip wherever their shapes are.
    stationed: BTreeSet<Name>,
}

struct Condition {
    /// A Japanese heading may stand for several.
    columns: BTreeSet<String>,
    text: String,
}

impl Filter {
    /// Routes are those of `version`. Classes and columns may be that version's, the newest's, or among `more_layers`.
    pub fn new(store: &Store, selection: &Selection, version: u32, more_layers: &[Layer]) -> Result<Self> {
        let mut layers = more_layers.to_vec();
        for version in BTreeSet::from([version, store.history().head()?]) {
            layers.extend(store.history().layers_at(version)?.into_values());
        }
        let classes =
            selection.classes.iter().map(|name| class_named(store, name, &layers)).collect::<Result<Vec<_>>>()?;
        let conditions = selection.conditions.iter().map(|(column, text)| Condition::new(store, column, text, &layers));
        let strip = || -> Result<_> {
            let strip = Strip::new(&Network::at(store.history(), version)?, selection)?;
            let beside = strip.area()?.and_then(|area| Region::new(&[area]));
            Ok((strip, beside))
        };
        Ok(Self {
            classes: Some(classes).filter(|classes| !classes.is_empty()),
            dataset: selection.dataset.as_deref().map(|name| known_dataset(store, name.trim())).transpose()?,
            conditions: conditions.collect::<Result<_>>()?,
            on: selection.on.as_deref().map(date).transpose()?.map(Date::last_day),
            unremoved_on: None,
            regions: areas(store, selection)?.iter().filter_map(|shapes| Region::new(shapes)).collect(),
            strip: selection.has_strip().then(strip).transpose()?,
            stationed: layers.iter().filter(|layer| layer.may_name_routes()).map(|layer| layer.class.clone()).collect(),
        })
    }

    /// Lets through what meets a box, of one class.
    pub fn about(class: &str, bounds: Bounds) -> Self {
        Self {
            classes: Some(vec![class.into()]),
            regions: Region::new(&[Shape::Polygon(vec![bounds.ring()])]).into_iter().collect(),
            ..Self::default()
        }
    }

    /// Leaves out what has been removed by today, unless a day has been chosen.
    pub fn leave_out_removed(&mut self) {
        self.unremoved_on = self.on.is_none().then(today);
    }

    pub fn admits_class(&self, class: &str) -> bool {
        self.classes.as_ref().is_none_or(|classes| classes.iter().any(|name| &**name == class))
    }

    pub fn admits_dataset(&self, dataset: Option<&str>) -> bool {
        self.dataset.as_deref().is_none_or(|wanted| dataset.is_some_and(|dataset| is_part_of(dataset, wanted)))
    }

    pub fn strip(&self) -> Option<&Strip> {
        self.strip.as_ref().map(|(strip, _)| strip)
    }

    /// The strip, if rows of this class may be in it without meeting [`Filter::bounds`].
    pub fn strip_for_rows(&self, class: &str) -> Option<&Strip> {
        self.strip().filter(|_| self.stationed.contains(class))
    }

    /// Whether it is a strip along a route that has no line, and so takes in nothing but rows.
    pub fn lacks_line(&self) -> bool {
        matches!(self.strip, Some((_, None)))
    }

    /// A box that every admitted feature meets, but for the rows of a strip.
    pub fn bounds(&self) -> Option<Bounds> {
        let size = |bounds: &Bounds| (bounds.east - bounds.west) * (bounds.north - bounds.south);
        let beside = self.strip.iter().filter_map(|(_, beside)| beside.as_ref());
        self.regions.iter().chain(beside).map(|region| region.bounds).min_by(|a, b| size(a).total_cmp(&size(b)))
    }

    /// Whether the class and the dataset alone decide.
    pub fn goes_by_name(&self) -> bool {
        self.conditions.is_empty()
            && self.on.or(self.unremoved_on).is_none()
            && self.regions.is_empty()
            && self.strip.is_none()
    }

    pub fn names_classes(&self) -> bool {
        self.classes.is_some()
    }

    /// Visits what differs from one version to another, which may be the older, where either side is admitted.
    pub fn changes(&self, store: &Store, from: u32, to: u32, visit: VisitChange) -> Result<()> {
        let mut visit_admitted = |change: Change| {
            let is_shown = |side: &Feature| is_feature_class(&side.class) || &*side.class == DATASET_CLASS;
            if change.feature().is_some_and(is_shown) && self.admits_change(&change) { visit(change) } else { Ok(()) }
        };
        store.history().changes(from, to, |block| self.reaches(block), &mut visit_admitted)
    }

    /// Whether a block can hold a feature that is admitted.
    fn reaches(&self, block: &BlockEntry) -> bool {
        self.admits_class(&block.class)
            && self.admits_dataset(block.dataset.as_deref())
            && (self.strip_for_rows(&block.class).is_some()
                || self.bounds().is_none_or(|area| block.bounds.is_some_and(|bounds| bounds.meets(&area))))
    }

    pub fn admits_change(&self, change: &Change) -> bool {
        change.before.iter().chain(&change.after).any(|side| self.admits(side))
    }

    pub fn admits(&self, feature: &Feature) -> bool {
        let meets = |region: &Region| feature.geometry.as_ref().is_some_and(|geometry| region.meets(geometry));
        self.admits_class(&feature.class)
            && self.admits_dataset(feature.dataset.as_deref())
            && self.conditions.iter().all(|condition| condition.holds(feature))
            && self.on.is_none_or(|day| feature.stands_on(day))
            && self.unremoved_on.is_none_or(|day| !feature.is_removed_by(day))
            && self.regions.iter().all(meets)
            && self
                .strip
                .as_ref()
                .is_none_or(|(strip, beside)| strip.holds_row(feature) || beside.as_ref().is_some_and(meets))
    }
}

/// The files of one import under `--dataset job` are `job/…`.
fn is_part_of(dataset: &str, wanted: &str) -> bool {
    dataset.strip_prefix(wanted).is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
}

fn known_dataset(store: &Store, name: &str) -> Result<String> {
    let known = store.history().dataset_names(store.history().head()?)?;
    if known.iter().any(|dataset| is_part_of(dataset, name)) {
        return Ok(name.to_owned());
    }
    Err(Error::input(message!("ledger-no-such-dataset", name = name))
        .next(suggest(name, known.iter().map(|name| &**name))))
}

/// Reads the date that follows `--on`.
pub(crate) fn date(text: &str) -> Result<Date> {
    let unreadable =
        || Error::usage(message!("ledger-not-a-date", text = text)).next(message!("ledger-not-a-date-next"));
    Date::parse(text).ok_or_else(unreadable)
}

/// The class that a key or a Japanese name means. One of the catalogue's need have no layer yet.
pub(crate) fn class_named(store: &Store, name: &str, layers: &[Layer]) -> Result<Name> {
    let name = name.trim();
    let own = layers.iter().map(|layer| &layer.class).find(|class| class.eq_ignore_ascii_case(name));
    let documents = || store.catalogue().office_layer(DOCUMENT).filter(|class| class.has_name(name));
    let office = || store.catalogue().office_class(name).or_else(documents).map(|class| class.key.clone());
    own.cloned().or_else(|| store.catalogue().key_for(name).map(Name::from)).or_else(office).ok_or_else(|| {
        let keys: BTreeSet<&str> = layers.iter().map(|layer| &*layer.class).collect();
        let titles = keys.iter().filter_map(|key| store.catalogue().title(key)).filter(|_| !name.is_ascii());
        Error::input(message!("ledger-no-such-class", name = name))
            .next(suggest(name, titles.chain(keys.iter().copied())))
    })
}

impl Condition {
    fn new(store: &Store, column: &str, text: &str, layers: &[Layer]) -> Result<Self> {
        let column = column.trim();
        let all = layers.iter().flat_map(|layer| layer.columns.iter().map(|column| (&*layer.class, &*column.name)));
        let all: Vec<(&str, &str)> = all.chain(["uid", "dataset"].map(|name| ("", name))).collect();
        let matching = |is_meant: &dyn Fn(&str, &str) -> bool| -> BTreeSet<String> {
            all.iter().filter(|(class, name)| is_meant(class, name)).map(|(_, name)| name.to_string()).collect()
        };
        let mut columns = matching(&|_, name| name.eq_ignore_ascii_case(column));
        if columns.is_empty() {
            columns = matching(&|class, name| store.catalogue().heading(class, name) == Some(column));
        }
        // The centre lines may have a 路線名 of their own, which must not hide that of the sections.
        columns.extend(matching(&|class, name| {
            let is_new = name == ROUTE || store.catalogue().office_layer(class).is_some();
            is_new && (store.catalogue().heading(class, name) == Some(column) || (name == ROUTE && column == "路線名"))
        }));
        if columns.is_empty() {
            let known: BTreeSet<&str> = all.iter().map(|(_, name)| *name).collect();
            return Err(Error::input(message!("ledger-no-such-column", column = column)).next(suggest(column, known)));
        }
        let holds_dates = |(class, column): &(&str, &str)| {
            store.catalogue().attributes_of(class).any(|it| it.is_date() && *it.column == **column)
        };
        let is_date = all.iter().filter(|(_, name)| columns.contains(*name)).any(holds_dates);
        let date = Date::parse(text).filter(|_| is_date);
        Ok(Self { columns, text: date.map_or_else(|| text.trim().to_owned(), |date| date.to_string()) })
    }

    /// In the office's classes a value may be spelt as an import takes it, and an empty cell has a meaning.
    fn holds_in_office_class(&self, feature: &Feature, column: &str) -> Option<bool> {
        let attribute = OfficeClass::by_key(&feature.class)?.attribute(column).filter(|_| !self.text.is_empty())?;
        let own =
            Some(feature.get(column).clone()).filter(|own| !own.is_null()).or_else(|| meaning_of_blank(column))?;
        let is_same = |wanted: Value| route_key(&wanted.to_string()) == route_key(&own.to_string());
        Some(of_attribute(attribute, &self.text).is_some_and(is_same))
    }

    fn holds(&self, feature: &Feature) -> bool {
        let has_it = |column: &String| match (column.as_str(), feature.get(column)) {
            _ if self.holds_in_office_class(feature, column) == Some(true) => true,
            ("uid", _) => feature.uid == crate::model::Uid::parse(&self.text),
            ("dataset", _) => feature.dataset.as_deref().unwrap_or_default() == self.text,
            (_, Value::Text(text)) => text.trim() == self.text,
            (_, Value::Integer(number)) if let Ok(wanted) = half_width(&self.text).parse::<i64>() => *number == wanted,
            (_, number @ (Value::Integer(_) | Value::Real(_))) => number.as_number() == parse_number(&self.text),
            (_, other) => other.to_string().eq_ignore_ascii_case(&self.text),
        };
        if self.text.is_empty() { self.columns.iter().all(has_it) } else { self.columns.iter().any(has_it) }
    }
}

/// The areas that a feature must meet, each the union of its shapes.
fn areas(store: &Store, selection: &Selection) -> Result<Vec<Vec<Shape>>> {
    let mut areas = Vec::new();
    if let Some([west, south, east, north]) = selection.bbox {
        if !(west <= east && south <= north && (east - west + north - south).is_finite()) {
            return Err(Error::usage(message!("ledger-box-inside-out")).next(message!("ledger-box-inside-out-next")));
        }
        areas.push(vec![Shape::Polygon(vec![Bounds { west, south, east, north }.ring()])]);
    }
    if let Some(within) = &selection.within {
        areas.push(shapes_within(store, within)?);
    }
    match areas.iter().all(|shapes| shapes.iter().any(|shape| shape.positions().next().is_some())) {
        true => Ok(areas),
        false => Err(Error::input(message!("ledger-area-empty")).next(message!("ledger-area-empty-next"))),
    }
}

fn shapes_within(store: &Store, within: &str) -> Result<Vec<Shape>> {
    let from_wkt = |text: &str| Ok(wkt::parse(text.trim())?.iter().map(|geometry| geometry.shape()).collect());
    let path = Path::new(within);
    if !path.exists() && wkt::looks_like(within) {
        return from_wkt(within).map_err(|error: Error| error.about("--within"));
    }
    let source = Source::file(path)?;
    if wkt::looks_like(text::decode_head(&source.head(64)?).trim()) {
        return from_wkt(&text::read_to_string(&source)?).map_err(|error| error.in_file(source.name()));
    }
    Ok(store
        .importer()
        .read_features(path)?
        .iter()
        .filter_map(|feature| Some(feature.geometry.as_ref()?.shape()))
        .collect())
}
