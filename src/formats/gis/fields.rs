//! Turns the rows of a GIS layer into features: the layer's name into a class, and its fields into columns.
//!
//! A field that the catalogue knows, by its English or Japanese name, fills that column, and any other becomes a column
//! of its own. A reader makes one [`FieldMapping`] for each layer, and calls `blank`, `put` and `finish` for each row.

use rustc_hash::FxHashSet;

use super::rings;
use crate::formats::{ExportStamp, STAMP_NAME, Sink};
use crate::message::{Argument, Error, Result};
use crate::model::layer::COLUMN_LIMIT;
use crate::model::names::{COMMON_COLUMNS, column_for, half_width};
use crate::model::{Column, ColumnType, Feature, Name, Uid, Value};
use crate::road::catalogue::{Attribute, Catalogue, Class};

/// The class that a layer joins: one of ours by key or Japanese name, or else its own name.
pub(crate) fn class_for(layer: &str, catalogue: &Catalogue) -> Name {
    let name = Some(layer.trim()).filter(|name| !name.is_empty()).unwrap_or("unnamed");
    catalogue.key_for(name).unwrap_or(name).into()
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
}

impl<'a> FieldMapping<'a> {
    pub fn new(class: Name, provenance: Provenance, catalogue: &'a Catalogue) -> Self {
        Self {
            catalogue_class: catalogue.class(&class),
            class,
            catalogue,
            provenance,
            targets: Vec::new(),
            taken: FxHashSet::default(),
        }
    }

    /// Adds fields, which are then known by their number in the order of adding.
    pub fn add(&mut self, names: &[impl AsRef<str>]) -> Result<()> {
        if self.targets.len() + names.len() > COLUMN_LIMIT {
            let cause = message!("gis-too-many-fields", layer = Argument::class(&self.class), limit = COLUMN_LIMIT);
            return Err(Error::input(cause).next(message!("gis-too-many-fields-next")));
        }
        // A field that has a column's very name gets it, even where a Japanese heading for it comes first.
        let exact: FxHashSet<&str> = names.iter().map(|name| name.as_ref().trim()).collect();
        for name in names.iter().map(AsRef::as_ref) {
            let is_free = |attribute: &&Attribute| {
                !self.taken.contains(&attribute.column)
                    && (*attribute.column == *name.trim() || !exact.contains(&*attribute.column))
            };
            let known = self.attributes().filter(is_free).find(|attribute| self.is_name_of(attribute, name));
            let target = match (self.provenance, name, known) {
                (_, STAMP_NAME, _) => Target::Stamp,
                (Provenance::Ours, "uid", _) => Target::Uid,
                (Provenance::Ours, "fid" | "dataset", _) => Target::Dropped,
                (.., Some(attribute)) => {
                    self.taken.insert(attribute.column.clone());
                    Target::Known { attribute, misfits: format!("{}_as_written", attribute.column).into() }
                }
                _ => Target::Plain(self.free_column(name)),
            };
            self.targets.push(target);
        }
        Ok(())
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
            Target::Plain(_) => None,
            Target::Known { attribute, .. } => Some(attribute.kind()),
            Target::Uid | Target::Stamp | Target::Dropped => Some(ColumnType::Text),
        }
    }

    /// Tells the sink the columns, given the type of each field where the file shows one.
    pub fn declare(&self, kinds: impl IntoIterator<Item = Option<ColumnType>>, sink: &mut dyn Sink) {
        let column = |(target, kind): (&Target, Option<ColumnType>)| match target {
            Target::Plain(name) => Some(Column { name: name.clone(), kind: kind? }),
            Target::Known { attribute, .. } => Some(Column { name: attribute.column.clone(), kind: attribute.kind() }),
            Target::Uid | Target::Stamp | Target::Dropped => None,
        };
        let is_used = |(_, kind): &(&Target, Option<ColumnType>)| kind.is_some();
        let columns: Vec<Column> = self.targets.iter().zip(kinds).filter(is_used).filter_map(column).collect();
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
            Some(Target::Known { attribute, misfits }) => {
                let value = self.fitted(attribute, value).unwrap_or_else(|value| {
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
            value => value,
        }
    }

    /// Converts a value to the attribute's type. A value that does not fit comes back as the `Err`.
    fn fitted(&self, attribute: &Attribute, value: Value) -> std::result::Result<Value, Value> {
        let value = self.tidied(value);
        let fits = match (&value, attribute.kind()) {
            (Value::Text(text), _) if attribute.is_date() => is_iso_day(text),
            (Value::Text(_), ColumnType::Text) => attribute.codes.is_empty(),
            (Value::Null, _) | (Value::Integer(_), ColumnType::Integer) | (Value::Real(_), ColumnType::Real) => true,
            _ => false,
        };
        if fits { Ok(value) } else { attribute.value(&value.to_string()).ok_or(value) }
    }
}

/// Whether the text is a valid `YYYY-MM-DD` already, which spares most dates the full parser.
fn is_iso_day(text: &str) -> bool {
    let number = |from: usize, to: usize| {
        text.get(from..to).filter(|digits| digits.bytes().all(|byte| byte.is_ascii_digit()))?.parse::<u32>().ok()
    };
    let day = || chrono::NaiveDate::from_ymd_opt(number(0, 4)? as i32, number(5, 7)?, number(8, 10)?);
    matches!(text.as_bytes(), [b'1'..=b'9', _, _, _, b'-', _, _, b'-', _, _]) && day().is_some()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::io::collected::Collected;

    fn row(layer: &str, provenance: Provenance, cells: &[(&str, Value)]) -> Collected {
        let (catalogue, mut sink) = (Catalogue::built_in(), Collected::new("test"));
        let mut fields = FieldMapping::new(class_for(layer, catalogue), provenance, catalogue);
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
