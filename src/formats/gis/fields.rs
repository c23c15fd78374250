//! Turns the rows of a GIS layer into features: the layer's name into a class, and its fields into columns.
//!
//! A field that the catalogue knows, by its English or Japanese name, fills that column, and any other becomes a column
//! of its own. One with a synonym does both, so that a heading that a later release comes to understand keeps its column.
//! A reader makes one [`FieldMapping`] for each layer, and calls `blank`, `put` and `finish` for each row.

use rustc_hash::FxHashSet;

use super::vocabulary::{folded, scaled};
use super::{rings, synonyms, values};
use crate::formats::{Choices, ExportStamp, ReadOptions, STAMP_NAME, Sink, TableReading};
use crate::message::{Argument, Error, Result};
use crate::model::limits;
use crate::model::names::{COMMON_COLUMNS, GIS_ID, column_for, composed, half_width};
use crate::model::{Column, ColumnType, Feature, Name, Uid, Value};
use crate::road::catalogue::{Attribute, Catalogue, Class};

/// The class that a layer joins: one of ours by key or Japanese name, or else its own name.
pub(crate) fn class_for(layer: &str, catalogue: &Catalogue) -> Name {
    let name = composed(Some(layer.trim()).filter(|name| !name.is_empty()).unwrap_or("unnamed"));
    catalogue.key_for(&name).or_else(|| catalogue.key_for(&folded(&name))).unwrap_or(&name).into()
}

/// Whether a layer came from one of our exports or from another program. It is ours if it holds one of our uids.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Provenance {
    Ours,
    Foreign,
}

/// Where each field of one layer goes.
pub(crate) struct FieldMapping<'a> {
    class: Name,
    catalogue_class: Option<&'a Class>,
    catalogue: &'a Catalogue,
    provenance: Provenance,
    choices: &'a Choices,
    /// Whether the names have come through a dBASE table, which holds ten bytes of each.
    pub may_cut_names: bool,
    names: Vec<String>,
    targets: Vec<Target<'a>>,
    taken: FxHashSet<Name>,
}

enum Target<'a> {
    Uid,
    /// The stamp of an exported table, which may since have been saved in any other format.
    Stamp,
    /// The `fid` or `dataset` of our own export, which the ledger assigns.
    Dropped,
    Plain(Name),
    /// A column that the catalogue describes, and the one for values that do not fit it.
    Known {
        attribute: &'a Attribute,
        misfits: Name,
    },
    /// A column of its own, whose values also fill one of the catalogue, in that one's unit.
    Synonym {
        own: Name,
        attribute: &'a Attribute,
        factor: f64,
    },
}

impl<'a> FieldMapping<'a> {
    /// The user's choices are for other programs' files. One of our own says for itself what it holds.
    pub fn new(layer: &str, provenance: Provenance, options: &ReadOptions<'a>) -> Self {
        let (catalogue, choices) =
            (options.catalogue, if provenance == Provenance::Ours { Choices::none() } else { options.choices });
        let class = class_for(choices.class.as_deref().unwrap_or(layer), catalogue);
        Self {
            catalogue_class: catalogue.class(&class),
            class,
            catalogue,
            provenance,
            choices,
            may_cut_names: false,
            names: Vec::new(),
            targets: Vec::new(),
            taken: FxHashSet::default(),
        }
    }

    /// Adds fields, which are then known by their number in the order of adding.
    pub fn add(&mut self, names: &[impl AsRef<str>]) -> Result<()> {
        if self.targets.len() + names.len() > limits::LAYER_COLUMNS {
            let (layer, limit) = (Argument::class(&self.class), limits::LAYER_COLUMNS);
            return Err(Error::input(message!("gis-too-many-fields", layer = layer, limit = limit))
                .next(message!("gis-too-many-fields-next")));
        }
        let names: Vec<&str> = names.iter().map(AsRef::as_ref).collect();
        let (first, chosen) = (self.targets.len(), self.chosen_columns(&names));
        // A field that has a column's very name gets it, even where a Japanese heading for it comes first.
        let exact: FxHashSet<&str> = names.iter().map(|name| name.trim()).collect();
        for (index, &name) in names.iter().enumerate() {
            let role = chosen.iter().find(|(_, field)| *field == Some(index)).map(|(role, _)| *role);
            let is_free = |attribute: &&Attribute| {
                !self.taken.contains(&attribute.column)
                    && (*attribute.column == *name.trim() || !exact.contains(&*attribute.column))
            };
            let known = self.attributes().filter(is_free).find(|attribute| self.is_name_of(attribute, name));
            let target = match (self.provenance, name, role, known) {
                (_, STAMP_NAME, ..) => Target::Stamp,
                (Provenance::Ours, "uid", ..) => Target::Uid,
                (Provenance::Ours, "fid" | "dataset", ..) => Target::Dropped,
                (_, _, Some(role), _) => self.chosen_target(role, name),
                (.., Some(attribute)) => self.known_target(attribute),
                _ => Target::Plain(self.free_column(name)),
            };
            self.targets.push(target);
        }
        self.names.extend(names.iter().map(|name| name.trim().to_owned()));
        if self.provenance == Provenance::Foreign {
            self.attributes().for_each(|attribute| self.find_synonym(attribute, first));
        }
        Ok(())
    }

    /// Sets aside the columns that the user has chosen a field for, or no field. Returns each with its field.
    fn chosen_columns(&mut self, names: &[&str]) -> Vec<(&'a str, Option<usize>)> {
        let for_columns = self.choices.columns.iter().filter(|(role, _)| !Choices::POSITION_ROLES.contains(&&**role));
        let field =
            |heading: &str| names.iter().position(|name| !heading.is_empty() && folded(name) == folded(heading));
        let found = for_columns.filter(|(_, heading)| heading.is_empty() || field(heading).is_some());
        let chosen: Vec<_> = found.map(|(role, heading)| (role.as_str(), field(heading))).collect();
        self.taken.extend(chosen.iter().map(|(role, _)| Name::from(*role)));
        chosen
    }

    fn chosen_target(&mut self, role: &str, name: &str) -> Target<'a> {
        match self.attributes().find(|attribute| *attribute.column == *role) {
            Some(attribute) if self.is_name_of(attribute, name) => self.known_target(attribute),
            Some(attribute) => {
                let factor = synonyms::factor(attribute, name).unwrap_or(1.0);
                Target::Synonym { own: self.free_column(name), attribute, factor }
            }
            None => Target::Plain(role.into()),
        }
    }

    fn known_target(&mut self, attribute: &'a Attribute) -> Target<'a> {
        self.taken.insert(attribute.column.clone());
        Target::Known { attribute, misfits: format!("{}_as_written", attribute.column).into() }
    }

    /// Lets the likeliest of the fields from `first` on fill a column that none has filled by name.
    fn find_synonym(&mut self, attribute: &'a Attribute, first: usize) {
        if self.taken.contains(&attribute.column) {
            return;
        }
        let title = self.catalogue.title(&self.class).unwrap_or(&self.class);
        let context = synonyms::Context { class: &self.class, title, may_cut_names: self.may_cut_names };
        let candidates = (first..self.targets.len()).filter_map(|field| match &self.targets[field] {
            Target::Plain(own) => {
                Some((synonyms::likeness(attribute, &self.names[field], &context)?, field, own.clone()))
            }
            _ => None,
        });
        if let Some((likeness, field, own)) = candidates.min_by_key(|(likeness, ..)| likeness.rank) {
            self.taken.insert(attribute.column.clone());
            self.targets[field] = Target::Synonym { own, attribute, factor: likeness.factor };
        }
    }

    /// Which fields fill the catalogue's columns and the chosen ones. One of our own files has nothing to tell.
    pub fn reading(&self) -> Option<TableReading> {
        let role = |target: &Target| match target {
            Target::Known { attribute, .. } | Target::Synonym { attribute, .. } => Some(attribute.column.to_string()),
            Target::Plain(column) => self.choices.headings_for(column).next().map(|_| column.to_string()),
            Target::Uid | Target::Stamp | Target::Dropped => None,
        };
        let columns =
            self.targets.iter().zip(&self.names).filter_map(|(it, name)| Some((role(it)?, vec![name.clone()])));
        (self.provenance == Provenance::Foreign).then(|| TableReading {
            sheet: None,
            class: self.class.clone(),
            columns: columns.collect(),
            headings: self.names.clone(),
        })
    }

    pub fn count(&self) -> usize {
        self.targets.len()
    }

    /// The columns that the catalogue describes: those common to all classes, then those of this one.
    fn attributes(&self) -> impl Iterator<Item = &'a Attribute> + use<'a> {
        self.catalogue.common.iter().chain(self.catalogue_class.into_iter().flat_map(|class| &class.attributes))
    }

    /// Whether a field of this name would fill a column that the catalogue describes.
    pub fn describes(&self, name: &str) -> bool {
        self.attributes().any(|attribute| self.is_name_of(attribute, name))
    }

    fn is_name_of(&self, attribute: &Attribute, name: &str) -> bool {
        if self.provenance == Provenance::Ours {
            return *attribute.column == *name;
        }
        let plain = half_width(name);
        let is_unit = |unit: &str| attribute.unit.as_ref().is_some_and(|own| unit.strip_suffix(')') == Some(own));
        let bare = plain.split_once('(').filter(|(_, unit)| is_unit(unit)).map_or(&*plain, |(bare, _)| bare.trim());
        bare.eq_ignore_ascii_case(&attribute.column) || bare.eq_ignore_ascii_case(&half_width(&attribute.japanese))
    }

    fn free_column(&mut self, name: &str) -> Name {
        let is_column = COMMON_COLUMNS.contains(&name) && !self.taken.contains(name);
        let is_renamed = self.provenance == Provenance::Ours && name.starts_with(crate::model::names::CLASH_PREFIX);
        let mut column = if is_column || is_renamed { name.into() } else { column_for(name) };
        while !self.taken.insert(column.clone()) {
            column = format!("{column}_{}", self.targets.len() + 1).into();
        }
        column
    }

    /// The type that a field has whatever its values look like.
    pub fn fixed_kind(&self, field: usize) -> Option<ColumnType> {
        match self.targets.get(field)? {
            Target::Plain(_) | Target::Synonym { .. } => None,
            Target::Known { attribute, .. } => Some(attribute.kind()),
            Target::Uid | Target::Stamp | Target::Dropped => Some(ColumnType::Text),
        }
    }

    /// Tells the sink the columns, given the type of each field where the file shows one.
    pub fn declare(&self, kinds: impl IntoIterator<Item = Option<ColumnType>>, sink: &mut dyn Sink) {
        let column = |(target, kind): (&Target, Option<ColumnType>)| match target {
            Target::Plain(name) | Target::Synonym { own: name, .. } => Some(Column { name: name.clone(), kind: kind? }),
            Target::Known { attribute, .. } => Some(Column { name: attribute.column.clone(), kind: attribute.kind() }),
            Target::Uid | Target::Stamp | Target::Dropped => None,
        };
        let is_used = |(_, kind): &(&Target, Option<ColumnType>)| kind.is_some();
        let meant = self.targets.iter().filter_map(|target| match target {
            Target::Synonym { attribute, .. } => {
                Some(Column { name: attribute.column.clone(), kind: attribute.kind() })
            }
            _ => None,
        });
        let columns: Vec<Column> =
            meant.chain(self.targets.iter().zip(kinds).filter(is_used).filter_map(column)).collect();
        if self.provenance == Provenance::Ours {
            sink.own_export();
        }
        sink.columns(&self.class, &columns);
    }

    /// A feature with no geometry or values yet.
    pub fn blank(&self) -> Feature {
        Feature { attributes: Vec::with_capacity(self.targets.len()), ..Feature::new(self.class.clone(), None) }
    }

    /// Puts the value of a field in its column. One that does not fit the catalogue is kept, with a warning.
    pub fn put(&self, feature: &mut Feature, field: usize, value: Value, sink: &mut dyn Sink) {
        match self.targets.get(field) {
            Some(Target::Uid) => feature.uid = value.as_text().and_then(Uid::parse),
            Some(Target::Stamp) => {
                value.as_text().and_then(ExportStamp::parse).into_iter().for_each(|it| sink.stamp(it))
            }
            Some(Target::Plain(column)) => feature.attributes.push((column.clone(), self.tidied(value))),
            Some(Target::Synonym { own, attribute, factor }) => {
                let converted = value.as_number().filter(|it| *factor != 1.0 && !values::is_placeholder_number(*it));
                let meant = converted.map_or_else(|| value.clone(), |number| scaled(number, *factor).into());
                let meant = self.fitted(attribute, meant).unwrap_or_else(|value| {
                    let warning = message!(
                        "gis-misfit-moved",
                        class = Argument::class(&self.class),
                        column = &attribute.column,
                        expected = attribute.expected_value(),
                        other = own
                    );
                    sink.warnings().case(warning, || message!("gis-quoted-value", value = value.to_string()));
                    Value::Null
                });
                feature.attributes.extend([(attribute.column.clone(), meant), (own.clone(), self.tidied(value))]);
            }
            Some(Target::Known { attribute, misfits }) => {
                let placeholder = value.as_text().filter(|text| values::is_placeholder(text)).map(str::to_owned);
                let fitted = self.fitted(attribute, value);
                if let (Some(text), Ok(Value::Null)) = (placeholder, &fitted) {
                    let cell = || message!("table-cell", heading = &self.names[field], text = text);
                    sink.warnings().case(message!("table-placeholders"), cell);
                }
                let value = fitted.unwrap_or_else(|value| {
                    // A misfit among numbers or dates would spoil the sums and comparisons of the whole column.
                    let stays = self.provenance == Provenance::Ours || !attribute.codes.is_empty();
                    let (class, column, expected) =
                        (Argument::class(&self.class), &attribute.column, attribute.expected_value());
                    let warning = if stays {
                        message!("gis-misfit-kept", class = class, column = column, expected = expected)
                    } else {
                        message!(
                            "gis-misfit-moved",
                            class = class,
                            column = column,
                            expected = expected,
                            other = misfits
                        )
                    };
                    sink.warnings().case(warning, || message!("gis-quoted-value", value = value.to_string()));
                    if stays {
                        return value;
                    }
                    feature.attributes.push((misfits.clone(), value.to_string().into()));
                    Value::Null
                });
                feature.attributes.push((attribute.column.clone(), value));
            }
            Some(Target::Dropped) | None => {}
        }
    }

    /// Checks a feature's geometry and hands the feature on.
    pub fn finish(&self, feature: Feature, sink: &mut dyn Sink) -> Result<()> {
        if let Some(geometry) = &feature.geometry {
            if !rings::check(geometry).map_err(|error| error.about(feature.subject()))? {
                sink.warnings().case(message!("gis-degenerate-ring"), || feature.subject());
            }
            if self.provenance == Provenance::Foreign
                && self.catalogue_class.is_some_and(|class| !class.allows(geometry.kind()))
            {
                let warning = message!("gis-wrong-geometry-kind", class = Argument::class(&self.class));
                sink.warnings().count(warning, 1);
            }
        }
        sink.feature(feature)
    }

    /// Trims other programs' text. Ours comes back to the letter.
    fn tidied(&self, value: Value) -> Value {
        match value {
            Value::Text(text)
                if self.provenance == Provenance::Foreign && (text.is_empty() || text.trim().len() < text.len()) =>
            {
                Value::trimmed(&text)
            }
            // ArcGIS writes this, or the smallest number that there is, for a missing value.
            Value::Text(text) if self.provenance == Provenance::Foreign && text == "<Null>" => Value::Null,
            Value::Real(number) if self.provenance == Provenance::Foreign && number < -1e38 => Value::Null,
            value => value,
        }
    }

    /// Converts a value to the attribute's type. A value that does not fit comes back as the `Err`.
    fn fitted(&self, attribute: &Attribute, value: Value) -> std::result::Result<Value, Value> {
        let value = self.tidied(value);
        let is_foreign = self.provenance == Provenance::Foreign;
        let fits = match (&value, attribute.kind()) {
            (Value::Text(text), _) if attribute.is_date() => is_iso_day(text),
            (Value::Integer(_) | Value::Real(_), _) if value.as_number().is_some_and(values::is_placeholder_number) => {
                false
            }
            // Two rows that both have `-` for a number are not the same thing.
            (Value::Text(text), _) if is_foreign && &*attribute.column == GIS_ID && values::is_placeholder(text) => {
                return Ok(Value::Null);
            }
            (Value::Text(_), ColumnType::Text) => attribute.codes.is_empty(),
            (Value::Null, _) | (Value::Integer(_), ColumnType::Integer) | (Value::Real(_), ColumnType::Real) => true,
            _ => false,
        };
        match (fits, is_foreign) {
            (true, _) => Ok(value),
            (false, true) => values::of_attribute(attribute, &value.to_string()).ok_or(value),
            // Our own values come back as they are, and only what was typed in another way is converted.
            (false, false) => {
                let text = value.to_string();
                attribute
                    .value(&text)
                    .or_else(|| values::of_attribute(attribute, &text).filter(|it| !it.is_null()))
                    .ok_or(value)
            }
        }
    }
}

/// Whether the text is a valid `YYYY-MM-DD` already, and no placeholder. That spares most dates the full parser.
fn is_iso_day(text: &str) -> bool {
    let number = |from: usize, to: usize| {
        text.get(from..to).filter(|digits| digits.bytes().all(|byte| byte.is_ascii_digit()))?.parse::<u32>().ok()
    };
    let day = || chrono::NaiveDate::from_ymd_opt(number(0, 4)? as i32, number(5, 7)?, number(8, 10)?);
    matches!(text.as_bytes(), [_, _, _, _, b'-', _, _, b'-', _, _])
        && ("1901".."2200").contains(&text)
        && day().is_some()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::io::collected::Collected;

    fn row(layer: &str, provenance: Provenance, cells: &[(&str, Value)]) -> Collected {
        let (catalogue, mut sink) = (Catalogue::built_in(), Collected::new("test"));
        let mut fields = FieldMapping::new(layer, provenance, &ReadOptions::new(catalogue));
        fields.add(&cells.iter().map(|(name, _)| *name).collect::<Vec<_>>()).unwrap();
        let mut feature = fields.blank();
        for (field, (_, value)) in cells.iter().enumerate() {
            fields.put(&mut feature, field, value.clone(), &mut sink);
        }
        fields.finish(feature, &mut sink).unwrap();
        sink
    }

    fn shown(sink: &Collected) -> String {
        let cells = sink.features[0].attributes.iter().map(|(name, value)| format!("{name}={value}"));
        cells.collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn japanese_headings_and_codes_join_the_class() {
        let cells = [
            ("距離程", "１２．３".into()),
            ("上下区分", 2.into()),
            (" 設置日", "R6.4.1".into()),
            ("ＧＩＳ＿ＩＤ", 7.into()),
        ];
        let sink = row("距離標", Provenance::Foreign, &cells);
        assert_eq!(&*sink.features[0].class, "mile_post");
        assert_eq!(shown(&sink), "distance_km=12.3 direction=下り線 installed_on=2024-04-01 gis_id=7");
    }

    #[test]
    fn no_two_fields_share_a_column() {
        let cells = ["名称", "name", "NAME", "uid", "幅員", "幅員"].map(|name| (name, Value::from(name)));
        assert_eq!(
            shown(&row("側溝", Provenance::Foreign, &cells)),
            "名称=名称 name=name source_NAME=NAME source_uid=uid 幅員=幅員 幅員_6=幅員"
        );
    }

    #[test]
    fn a_synonym_fills_its_column_and_keeps_its_own() {
        let cells =
            [("距離程（ｍ）", 8050.into()), ("設置 年月日", "H310401".into()), ("道路管理者_名称", "市".into())];
        assert_eq!(
            shown(&row("距離標", Provenance::Foreign, &cells)),
            "distance_km=8.05 距離程（ｍ）=8050 installed_on=2019-04-01 設置 年月日=H310401 道路管理者_名称=市"
        );
        let name_in = |layer| row(layer, Provenance::Foreign, &[("橋梁名", "甲".into())]).features[0].name().is_some();
        assert_eq!(["bridge", "橋梁一覧", "照明"].map(name_in), [true, true, false]);
    }

    #[test]
    fn our_own_columns_are_not_renamed_again() {
        let uid = Uid::derived(&[b"a"]);
        let cells =
            [("uid", uid.to_string().into()), ("fid", 1.into()), ("dataset", "a".into()), ("source_fid", 2.into())];
        let sink = row("側溝", Provenance::Ours, &cells);
        assert_eq!((sink.features[0].uid, &*shown(&sink)), (Some(uid), "source_fid=2"));
    }

    #[test]
    fn a_date_that_could_be_two_is_set_aside_and_reported() {
        let sink = row("sidewalk", Provenance::Foreign, &[("installed_on", "01/02/2024".into())]);
        assert_eq!(shown(&sink), "installed_on_as_written=01/02/2024");
        assert!(sink.warnings.lines()[0].contains("\"01/02/2024\""));
    }
}
