//! Gives classes and columns names that SQLite can hold. It ignores ASCII case and keeps some names for itself, so two
//! names from a source can clash with each other or with ours.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::ledger::history::{DATASET_CLASS, is_feature_class};
use crate::message::{Error, Result};
use crate::model::limits;
use crate::model::names::{CLASH_PREFIX, COMMON_COLUMNS, OWN_COLUMNS, STATION_MARK, SURFACE_FACE};
use crate::model::{Feature, Layer, Name};
use crate::road::catalogue::Catalogue;

/// Spells each name as it was first spelt.
#[derive(Clone, Default)]
pub(in crate::ledger) struct SqlNames {
    classes: NameMap,
    columns: FxHashMap<Name, NameMap>,
    /// The class and columns of the last feature, as given and as spelt. The next nearly always has the same.
    last: Vec<(Name, Name)>,
}

#[derive(Clone, Default)]
struct NameMap {
    as_given: FxHashMap<Name, Name>,
    by_lower_case: FxHashMap<String, Name>,
}

impl NameMap {
    fn spell(&mut self, given: &Name, is_reserved: fn(&str) -> bool) -> Name {
        if let Some(name) = self.as_given.get(given) {
            return name.clone();
        }
        let legal = match given.replace('\0', " ") {
            name if is_reserved(&name.to_ascii_lowercase()) => format!("{CLASH_PREFIX}{name}"),
            name => name,
        };
        let name = self
            .by_lower_case
            .entry(legal.to_ascii_lowercase())
            .or_insert_with(|| if legal == **given { given.clone() } else { legal.into() })
            .clone();
        self.as_given.insert(given.clone(), name.clone());
        name
    }
}

fn is_reserved_class(name: &str) -> bool {
    // GDAL hides whatever begins with `gpkg`.
    ["gpkg", "rtree_", "sqlite_"].iter().any(|prefix| name.starts_with(prefix))
        || [DATASET_CLASS, "aside", "layer_styles", "qgis_projects", SURFACE_FACE, STATION_MARK].contains(&name)
}

fn is_reserved_column(name: &str) -> bool {
    name.is_empty() || OWN_COLUMNS.contains(&name)
}

impl SqlNames {
    pub fn of<'a>(layers: impl IntoIterator<Item = &'a Layer>) -> Self {
        let mut sql_names = Self::default();
        for layer in layers {
            sql_names.layer(layer.clone());
        }
        sql_names
    }

    pub fn class(&mut self, class: &Name) -> Name {
        let spelt = self.classes.spell(class, is_reserved_class);
        // A railway's `Station` is not the catalogue's `station`, although SQLite cannot tell their tables apart.
        if spelt != *class
            && spelt.eq_ignore_ascii_case(class)
            && Catalogue::built_in().class(&class.to_ascii_lowercase()).is_some()
        {
            return self.classes.spell(&format!("{CLASH_PREFIX}{class}").into(), is_reserved_class);
        }
        spelt
    }

    /// Spells the columns of one feature or table. Where two would become one, the later gets a prefix.
    pub fn columns<'a>(&mut self, class: &Name, columns: impl Iterator<Item = &'a mut Name>) {
        let names = self.columns.entry(class.clone()).or_insert_with(|| {
            let by_lower_case = COMMON_COLUMNS.iter().map(|name| (name.to_string(), Name::from(*name))).collect();
            NameMap { by_lower_case, ..NameMap::default() }
        });
        let mut taken: Vec<&Name> = Vec::with_capacity(columns.size_hint().0);
        for column in columns {
            *column = names.spell(column, is_reserved_column);
            // Each sql_names has one allocation, so equal names are equal pointers.
            while taken.iter().any(|other| Name::ptr_eq(other, column)) {
                *column = names.spell(&format!("{CLASH_PREFIX}{column}").into(), is_reserved_column);
            }
            taken.push(column);
        }
    }

    pub fn feature(&mut self, feature: &mut Feature) {
        fn names(feature: &mut Feature) -> impl Iterator<Item = &mut Name> {
            std::iter::once(&mut feature.class).chain(feature.attributes.iter_mut().map(|(name, _)| name))
        }
        if names(feature).map(|name| &*name).eq(self.last.iter().map(|(given, _)| given)) {
            return names(feature)
                .zip(&self.last)
                .filter(|(name, (_, spelt))| *name != spelt)
                .for_each(|(name, (_, spelt))| *name = spelt.clone());
        }
        let given: Vec<Name> = names(feature).map(|name| name.clone()).collect();
        feature.class = self.class(&feature.class);
        self.columns(&feature.class, feature.attributes.iter_mut().map(|(name, _)| name));
        self.last = given.into_iter().zip(names(feature).map(|name| name.clone())).collect();
    }

    /// Spells a record of the history, which may be no feature.
    pub fn record(&mut self, feature: &mut Feature) {
        if is_feature_class(&feature.class) {
            self.feature(feature);
        }
    }

    pub fn layer(&mut self, mut layer: Layer) -> Layer {
        layer.class = self.class(&layer.class);
        self.columns(&layer.class, layer.columns.iter_mut().map(|column| &mut column.name));
        layer
    }
}

/// Refuses layers that could not be tables side by side. Those from a hub may be anything.
pub(in crate::ledger) fn check_layers<'a>(layers: impl Iterator<Item = (&'a Name, &'a Layer)>) -> Result<()> {
    let (mut sql_names, mut classes) = (SqlNames::default(), FxHashSet::default());
    for (class, layer) in layers {
        check_width(layer)?;
        let has_common_columns = layer.columns.starts_with(&Layer::new(DATASET_CLASS).columns);
        if *class != layer.class
            || !has_common_columns
            || sql_names.layer(layer.clone()) != *layer
            || !classes.insert(class)
        {
            return Err(Error::input(message!("ledger-bad-layer-name", class = class)));
        }
    }
    Ok(())
}

pub(in crate::ledger) fn check_width(layer: &Layer) -> Result<()> {
    if layer.columns.len() > limits::LAYER_COLUMNS {
        return Err(Error::input(message!(
            "ledger-too-many-columns",
            class = &layer.class,
            limit = limits::LAYER_COLUMNS
        ))
        .next(message!("ledger-too-many-columns-next")));
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_that_sqlite_would_confuse_are_told_apart() {
        let mut sql_names = SqlNames::default();
        sql_names.feature(&mut Feature::new("Road", None).with("Width", 1));
        let mut feature = Feature::new("ROAD", None).with("width", 1).with("WIDTH", 2).with("UID", 3).with("Name", "x");
        sql_names.feature(&mut feature);
        assert_eq!(
            feature,
            Feature::new("Road", None).with("Width", 1).with("source_Width", 2).with("source_UID", 3).with("name", "x")
        );
        assert_eq!(&*sql_names.class(&"gpkg_contents".into()), "source_gpkg_contents");
        let stations = ["station", "Station"].map(|class| sql_names.class(&class.into()).to_string());
        assert_eq!(stations, ["station", "source_Station"]);
    }
}
