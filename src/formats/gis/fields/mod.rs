//! Turns the rows of a GIS layer into features: the layer's name into a class, and its fields into columns.
//!
//! A field that the catalogue knows, by its English or Japanese name, fills that column, and any other becomes a column
//! of its own. One with a synonym does both, so that a heading that a later release comes to understand keeps its column.
//! A reader makes one [`FieldMapping`] for each layer, and calls `blank`, `put` and `finish` for each row.

mod hints;
pub(in crate::formats) mod inspections;
mod row;

use std::cell::Cell;

use rustc_hash::FxHashSet;

use super::stations::{StationColumns, StationFields};
use super::synonyms;
use super::vocabulary::folded;
use crate::formats::{Choices, ReadOptions, STAMP_NAME, Sink, TableReading};
use crate::message::{Argument, Error, Result};
use crate::model::document::DOCUMENT;
use crate::model::limits;
use crate::model::names::{self, COMMON_COLUMNS, ROAD_SECTION, ROUTE_REGISTER, column_for, composed, half_width};
use crate::model::stationed::{FROM_DISTANCE, OFFSET, ROUTE, STATION_COLUMNS, TO_DISTANCE};
use crate::model::{Column, ColumnType, Name};
use crate::road::catalogue::{Attribute, Catalogue, Class, Form, OfficeClass};

/// These classes make routes or describe them, so a 起点 in them is no station.
pub(crate) const NEVER_STATIONED: [&str; 4] =
    [names::CENTRE_LINE, names::ALIGNMENT, names::CROSS_SECTION, ROUTE_REGISTER];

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
    /// The office's class, where the layer was meant for it and is not merely called like it.
    office_class: Option<&'static OfficeClass>,
    catalogue: &'a Catalogue,
    provenance: Provenance,
    choices: &'a Choices,
    /// Whether the names have come through a dBASE table, which holds ten bytes of each.
    pub may_cut_names: bool,
    names: Vec<String>,
    targets: Vec<Target<'a>>,
    taken: FxHashSet<Name>,
    stations: Option<StationColumns>,
    /// Each column that several fields could fill, with the one that does and another.
    rivals: Vec<[String; 3]>,
    /// Whether it has the headings of an xROAD facility list.
    is_facility_list: bool,
    /// The line of the row in hand, in a table.
    pub line: Cell<Option<u64>>,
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
        factor: f64,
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
        let office_class = choices.class.as_deref().and_then(|name| catalogue.office_class(name.trim()));
        let class = class_for(office_class.map(|it| &*it.key).or(choices.class.as_deref()).unwrap_or(layer), catalogue);
        Self {
            office_class,
            catalogue_class: catalogue.class(&class),
            class,
            catalogue,
            provenance,
            choices,
            may_cut_names: false,
            names: Vec::new(),
            targets: Vec::new(),
            taken: FxHashSet::default(),
            stations: None,
            rivals: Vec::new(),
            is_facility_list: false,
            line: Cell::new(None),
        }
    }

    /// For a table that is one of the office's classes by its name.
    pub fn of_office(class: &'static OfficeClass, options: &ReadOptions<'a>) -> Self {
        Self { office_class: Some(class), ..Self::new(&class.key, Provenance::Foreign, options) }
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
                (.., Some(attribute)) => self.known_target(attribute, 1.0),
                _ => Target::Plain(self.free_column(name)),
            };
            self.targets.push(target);
        }
        self.names.extend(names.iter().map(|name| name.trim().to_owned()));
        if self.provenance == Provenance::Foreign {
            self.is_facility_list = inspections::is_facility_list(&self.names);
            self.attributes().for_each(|attribute| self.find_synonym(attribute, first));
            self.find_stations(&|_| true, false);
        }
        Ok(())
    }

    /// Looks for the fields that place a row by station. `holds_stations` says which of them may, going by their values.
    pub fn find_stations(&mut self, holds_stations: &dyn Fn(usize) -> bool, is_only_position: bool) {
        let own = |target: &Target| match target {
            Target::Plain(own) | Target::Synonym { own, .. } => Some(own.clone()),
            _ => None,
        };
        let columns: Vec<Option<Name>> = self.targets.iter().map(own).collect();
        let names: Vec<&str> =
            self.names.iter().zip(&columns).map(|(name, own)| if own.is_some() { &**name } else { "-" }).collect();
        let always_names_route =
            &*self.class == ROAD_SECTION || self.choices.headings_for(ROUTE).any(|it| !it.is_empty());
        // A mile post's 距離標 is what it shows.
        let may_be_stationed =
            !NEVER_STATIONED.contains(&&*self.class) && (is_only_position || &*self.class != names::MILE_POST);
        // To SQLite, a layer's own ROUTE would be our column as well.
        let is_twin = |own: &Name| STATION_COLUMNS.iter().any(|ours| own.eq_ignore_ascii_case(ours) && **own != **ours);
        let has_room = is_only_position || self.office_class.is_some() || !columns.iter().flatten().any(is_twin);
        let found =
            StationFields::find(&names, self.choices, &*self.class == ROAD_SECTION, holds_stations).filter(|fields| {
                may_be_stationed && has_room && (fields.ends.iter().any(Option::is_some) || always_names_route)
            });
        let keeps_route_field = !is_only_position && self.office_class.is_none();
        self.stations = found.map(|fields| StationColumns {
            fields,
            columns,
            is_only_position,
            always_names_route,
            keeps_route_field,
            last_number: Default::default(),
        });
    }

    /// Sets aside the columns that the user has chosen a field for, or no field. Returns each with its field.
    fn chosen_columns(&mut self, names: &[&str]) -> Vec<(&'a str, Option<usize>)> {
        let for_columns = self.choices.columns.iter().filter(|(role, _)| {
            !Choices::POSITION_ROLES.contains(&&**role) && !Choices::STATION_ROLES.contains(&&**role)
        });
        let field =
            |heading: &str| names.iter().position(|name| !heading.is_empty() && folded(name) == folded(heading));
        let found = for_columns.filter(|(_, heading)| heading.is_empty() || field(heading).is_some());
        let mut chosen: Vec<_> = found.map(|(role, heading)| (role.as_str(), field(heading))).collect();
        for attribute in self.attributes().filter(|it| self.is_office_column(it)).collect::<Vec<_>>() {
            let is_free = |field: &usize| chosen.iter().all(|(_, own)| *own != Some(*field));
            let mut likely = Vec::from_iter(
                (0..names.len()).filter(is_free).filter_map(|it| Some((self.rank(attribute, names[it])?, it))),
            );
            likely.sort_unstable();
            if let Some((_, field)) = likely.first().filter(|_| {
                !self.taken.contains(&attribute.column) && chosen.iter().all(|(role, _)| **role != *attribute.column)
            }) {
                let rivals = likely[1..]
                    .iter()
                    .map(|(_, other)| [&*attribute.column, names[*field], names[*other]].map(str::to_owned));
                self.rivals.extend(rivals);
                chosen.push((&attribute.column, Some(*field)));
            }
        }
        self.taken.extend(chosen.iter().map(|(role, _)| Name::from(*role)));
        chosen
    }

    /// How well a heading names a column of the office's class. Its key comes last: a GIS makes a LENGTH of its own.
    fn rank(&self, attribute: &Attribute, heading: &str) -> Option<usize> {
        let context = synonyms::Context { class: &self.class, title: "", may_cut_names: self.may_cut_names };
        synonyms::likeness(attribute, heading, &context).map(|likeness| likeness.rank.wrapping_sub(1))
    }

    fn chosen_target(&mut self, role: &str, name: &str) -> Target<'a> {
        match self.attributes().find(|attribute| *attribute.column == *role) {
            Some(attribute) if self.is_name_of(attribute, name) => self.known_target(attribute, 1.0),
            Some(attribute) => match synonyms::factor(attribute, name).unwrap_or(1.0) {
                factor if self.is_office_column(attribute) => self.known_target(attribute, factor),
                factor => Target::Synonym { own: self.free_column(name), attribute, factor },
            },
            None => Target::Plain(role.into()),
        }
    }

    /// A second column with a legal figure would go stale when the first is edited, so a synonym of these keeps none.
    fn is_office_column(&self, attribute: &Attribute) -> bool {
        self.office_class.is_some() && attribute.form.is_some()
    }

    fn known_target(&mut self, attribute: &'a Attribute, factor: f64) -> Target<'a> {
        self.taken.insert(attribute.column.clone());
        Target::Known { attribute, misfits: format!("{}_as_written", attribute.column).into(), factor }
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
        let named = |(role, fields): (&str, Vec<usize>)| {
            (role.to_owned(), fields.iter().map(|it| self.names[*it].clone()).collect())
        };
        let columns = columns.chain(self.stations.iter().flat_map(|stations| stations.fields.roles()).map(named));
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
        let is_of_place = |attribute: &Attribute| {
            attribute.form == Some(Form::Station) || (attribute.form.is_some() && &*attribute.column == ROUTE)
        };
        // A layer called `document` may be the office's own, with any meaning for `size`.
        let is_documents = &*self.class == DOCUMENT;
        let is_read = move |attribute: &&Attribute| attribute.form.is_none() || !is_documents;
        self.catalogue.attributes_of(&self.class).filter(move |attribute| !is_of_place(attribute)).filter(is_read)
    }

    /// Whether a field of this name would fill a column that the catalogue describes.
    pub fn describes(&self, name: &str) -> bool {
        self.attributes().any(|attribute| self.is_name_of(attribute, name))
    }

    fn is_name_of(&self, attribute: &Attribute, name: &str) -> bool {
        // A layer that is only called like one of the office's classes keeps its fields under their own names.
        if self.provenance == Provenance::Ours || (attribute.form.is_some() && self.office_class.is_none()) {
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
        // SQLite cannot tell LENGTH from length.
        let is_spoken_for = |own: &str| {
            let is_of_class =
                self.office_class.is_some_and(|class| class.attribute(own).is_some()) && own != column.as_ref();
            own.eq_ignore_ascii_case(&column) && (is_of_class || self.taken.contains(own))
        };
        if self.attributes().any(|attribute| is_spoken_for(&attribute.column)) && !self.taken.contains(&column) {
            column = format!("{}{column}", names::CLASH_PREFIX).into();
        }
        while !self.taken.insert(column.clone()) {
            column = format!("{column}_{}", self.targets.len() + 1).into();
        }
        column
    }

    /// The type that a field has whatever its values look like.
    pub fn fixed_kind(&self, field: usize) -> Option<ColumnType> {
        match self.targets.get(field)? {
            // A station that is typed into one cell of an export must not turn the others to text.
            Target::Plain(column) if self.provenance == Provenance::Ours && self.taken.contains(FROM_DISTANCE) => {
                [FROM_DISTANCE, TO_DISTANCE, OFFSET].contains(&&**column).then_some(ColumnType::Real)
            }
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
        let is_used_up = |field: usize| self.stations.as_ref().is_some_and(|stations| stations.uses_up(field));
        let is_used =
            |(field, (_, kind)): &(usize, (&Target, Option<ColumnType>))| kind.is_some() && !is_used_up(*field);
        let of_class = self.office_class.into_iter().flat_map(OfficeClass::columns);
        let meant = self.targets.iter().filter_map(|target| match target {
            Target::Synonym { attribute, .. } => {
                Some(Column { name: attribute.column.clone(), kind: attribute.kind() })
            }
            _ => None,
        });
        let columns: Vec<Column> = of_class
            .chain(self.stations.iter().flat_map(StationColumns::declared))
            .chain(meant)
            .chain(self.targets.iter().zip(kinds).enumerate().filter(is_used).filter_map(|(_, it)| column(it)))
            .filter(|column| self.is_taken(&column.name))
            .collect();
        match self.provenance {
            Provenance::Ours => sink.own_export(),
            Provenance::Foreign => self.give_hints(sink.warnings()),
        }
        sink.columns(&self.class, &columns);
        self.listed_class().inspect(|class| sink.columns(&class.key, &Vec::from_iter(class.columns())));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::io::collected::Collected;
    use crate::model::{Uid, Value};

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
