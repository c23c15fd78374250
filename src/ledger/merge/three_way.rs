//! Merges two changed states of a feature with the state that both started from, column by column. What only one side
//! changed stands. What both changed in different ways is a conflict, which the user settles.

use std::collections::BTreeSet;

use serde_json::{Map, Value as Json, json};

use crate::ledger::history::{DATASET_CLASS, digest};
use crate::message::{Conflict, Error, Result, Side};
use crate::model::geometry::tolerance::Tolerance;
use crate::model::geometry::wkt;
use crate::model::stationed::STATION_COLUMNS;
use crate::model::{Definition, Feature, Geometry, Layer, Name, Resolutions, Uid};

/// Three states of one thing.
#[derive(Clone, Copy)]
pub(in crate::ledger) struct Sides<T> {
    pub base: T,
    pub ours: T,
    pub theirs: T,
}

impl<T> Sides<T> {
    fn map<U>(self, part: impl Fn(T) -> U) -> Sides<U> {
        Sides { base: part(self.base), ours: part(self.ours), theirs: part(self.theirs) }
    }

    /// The side whose state stands, or `None` if they changed it in two ways.
    fn winner(&self, same: impl Fn(&T, &T) -> bool) -> Option<Side> {
        if same(&self.ours, &self.base) || same(&self.ours, &self.theirs) {
            Some(Side::Theirs)
        } else {
            same(&self.theirs, &self.base).then_some(Side::Ours)
        }
    }

    fn take(self, side: Side) -> T {
        match side {
            Side::Ours => self.ours,
            Side::Theirs => self.theirs,
        }
    }
}

/// Merges a feature, where `None` is a feature that is not there. Conflicts go to `side`, or to theirs without one.
pub(in crate::ledger) fn merge(
    uid: Uid,
    sides: Sides<Option<&Feature>>,
    side: Option<Side>,
) -> (Option<Feature>, Vec<Conflict>) {
    let same = |a: &Option<&Feature>, b: &Option<&Feature>| Feature::are_same(*a, *b);
    let (None, Some(named)) = (sides.winner(same), sides.ours.or(sides.theirs)) else {
        return (sides.winner(same).and_then(|winner| sides.take(winner)).cloned(), Vec::new());
    };
    // A redrawing is nobody's work, and so does not stand against a removal.
    if sides.ours.and(sides.theirs).is_none() && sides.base.is_some_and(|base| named.is_only_redrawn_from(base)) {
        return (None, Vec::new());
    }
    let mut merger = Merger { uid, named, side, conflicts: Vec::new() };
    let nothing = Feature::default();
    let base = sides.base.unwrap_or(&nothing);
    let merged = match sides.ours.zip(sides.theirs) {
        Some((ours, theirs)) if ours.is_placed_by_station() || theirs.is_placed_by_station() => {
            let place = merger.place(Sides { base, ours, theirs });
            let [base, ours, theirs] = [base, ours, theirs].map(|side| side.with_place_of(place));
            Some(merger.feature(Sides { base: &base, ours: &ours, theirs: &theirs }))
        }
        Some((ours, theirs)) => Some(merger.feature(Sides { base, ours, theirs })),
        None => {
            let edited = |feature: &Feature| Json::Object(differences(base, named, feature));
            merger.conflict(None, sides.map(|feature| feature.map_or(Json::Null, edited)));
            sides.take(side.unwrap_or(Side::Theirs)).cloned()
        }
    };
    (merged, merger.conflicts)
}

struct Merger<'a> {
    uid: Uid,
    named: &'a Feature,
    side: Option<Side>,
    conflicts: Vec<Conflict>,
}

impl Merger<'_> {
    /// The state whose stations and shape stand. They go together, since one side's stations would not fit the other's shape.
    fn place<'f>(&mut self, sides: Sides<&'f Feature>) -> &'f Feature {
        let Sides { base, ours, theirs } = sides;
        let same_shape = |a: &Feature, b: &Feature| Tolerance::COMPUTED.holds(a.geometry.as_ref(), b.geometry.as_ref());
        // A side that measured the row again meant it to stay where it was, so a redrawing does not simply give way to that.
        let gives_way = |one: &Feature, other: &Feature| {
            one.is_redrawing_of(base) && (other.geometry.is_none() || !same_shape(other, base))
        };
        let winner = sides.winner(|a, b| a.has_stations_of(b) && same_shape(a, b)).or_else(|| match () {
            _ if ours.is_redrawing_of(theirs) => {
                Some(if theirs.geometry.is_some() { Side::Theirs } else { Side::Ours })
            }
            _ if gives_way(ours, theirs) => Some(Side::Theirs),
            _ => gives_way(theirs, ours).then_some(Side::Ours),
        });
        sides.take(winner.unwrap_or_else(|| {
            for column in STATION_COLUMNS.into_iter().filter(|column| !ours.get(column).reads_as(theirs.get(column))) {
                self.conflict(Some(column), sides.map(|side| json!(side.get(column))));
            }
            if ours.has_stations_of(theirs) || ours.has_stations_of(base) || theirs.has_stations_of(base) {
                self.conflict(Some("geom"), sides.map(|side| json!(side.geometry.as_ref().map(wkt::text))));
            }
            self.side.unwrap_or(Side::Theirs)
        }))
    }

    fn feature(&mut self, sides: Sides<&Feature>) -> Feature {
        // A definition and the geometry derived from it change together.
        let form = sides.map(|feature| (feature.geometry.as_ref(), feature.definition.as_ref()));
        let same_form = |a: &Form, b: &Form| a.1 == b.1 && Tolerance::COMPUTED.holds(a.0, b.0);
        let (geometry, definition) = self.cell("geom", form, same_form, |(geometry, _)| json!(geometry.map(wkt::text)));
        let mut merged = Feature {
            uid: Some(self.uid),
            class: self.cell("class", sides.map(|feature| &feature.class), PartialEq::eq, |class| json!(class)).clone(),
            dataset: self
                .cell("dataset", sides.map(|feature| &feature.dataset), PartialEq::eq, |name| json!(name))
                .clone(),
            key: self.cell("(key)", sides.map(|feature| &feature.key), PartialEq::eq, |key| json!(key)).clone(),
            geometry: geometry.cloned(),
            definition: definition.cloned(),
            ..Feature::default()
        };
        let all = [sides.theirs, sides.ours, sides.base];
        for column in all.iter().flat_map(|feature| &feature.attributes).map(|(name, _)| name).collect::<BTreeSet<_>>()
        {
            let value =
                self.cell(column, sides.map(|feature| feature.get(column)), |a, b| a.reads_as(b), |value| json!(value));
            if !value.is_null() {
                merged.attributes.push((column.clone(), value.clone()));
            }
        }
        for format in all.iter().flat_map(|feature| feature.extras.keys()).collect::<BTreeSet<_>>() {
            let show = |bytes: Option<&std::sync::Arc<[u8]>>| json!(bytes.map(|bytes| digest(bytes)));
            let bytes = self.cell(
                &format!("({format} details)"),
                sides.map(|feature| feature.extras.get(format)),
                PartialEq::eq,
                show,
            );
            merged.extras.extend(bytes.map(|bytes| (format.clone(), bytes.clone())));
        }
        merged
    }

    /// `alike` forgives a new spelling of one value, as when a column is retyped, where the other side really changed it.
    fn cell<T: Copy + PartialEq>(
        &mut self,
        column: &str,
        sides: Sides<T>,
        alike: impl Fn(&T, &T) -> bool,
        show: impl Fn(T) -> Json,
    ) -> T {
        sides.take(sides.winner(T::eq).or_else(|| sides.winner(alike)).unwrap_or_else(|| {
            self.conflict(Some(column), sides.map(show));
            self.side.unwrap_or(Side::Theirs)
        }))
    }

    fn conflict(&mut self, column: Option<&str>, Sides { base, ours, theirs }: Sides<Json>) {
        let (class, name) = match &*self.named.class {
            DATASET_CLASS => ("dataset", self.named.dataset.as_deref()),
            class => (class, self.named.name().or(self.named.matching_key())),
        };
        let (uid, column, name) = (self.uid.to_string(), column.map(str::to_owned), name.map(str::to_owned));
        self.conflicts.push(Conflict {
            uid,
            class: class.to_owned(),
            name,
            column,
            base,
            ours,
            theirs,
            kept: self.side,
        });
    }
}

type Form<'a> = (Option<&'a Geometry>, Option<&'a Definition>);

/// What `shown` has in the columns that differ between `base` and `edited`.
fn differences(base: &Feature, edited: &Feature, shown: &Feature) -> Map<String, Json> {
    let mut columns: Map<String, Json> =
        base.columns_differing_from(edited).map(|name| (name.to_string(), json!(shown.get(name)))).collect();
    if base.geometry != edited.geometry {
        columns.insert("geom".to_owned(), json!(shown.geometry.as_ref().map(wkt::text)));
    }
    columns
}

/// Merges the form of a layer. Forms never conflict: the features' values decide what a column must hold.
pub(in crate::ledger) fn merge_layer(class: &Name, sides: Sides<Option<&Layer>>) -> Option<Layer> {
    if let Some(winner) = sides.winner(PartialEq::eq) {
        return sides.take(winner).cloned();
    }
    let (Some(ours), Some(theirs)) = (sides.ours, sides.theirs) else { return sides.ours.or(sides.theirs).cloned() };
    let empty = Layer::new(class.clone());
    let sides = Sides { base: sides.base.unwrap_or(&empty), ours, theirs };
    fn either<T: Copy + PartialEq>(sides: Sides<Option<T>>, join: fn(T, T) -> T) -> Option<T> {
        sides
            .winner(PartialEq::eq)
            .map_or_else(|| sides.ours.into_iter().chain(sides.theirs).reduce(join), |winner| sides.take(winner))
    }
    let mut merged = Layer {
        geometry: either(sides.map(|layer| layer.geometry), |a, b| a.joined(b)),
        has_z: ours.has_z || theirs.has_z,
        has_m: ours.has_m || theirs.has_m,
        ..empty.clone()
    };
    for name in theirs.columns.iter().chain(&ours.columns).map(|column| &column.name) {
        if let Some(kind) = either(sides.map(|layer| layer.column(name).map(|column| column.kind)), |a, b| a.joined(b))
        {
            merged.add_column(name, kind);
        }
    }
    Some(merged)
}

/// Gathers the conflicts of one command.
pub(in crate::ledger) struct MergeSession<'a> {
    resolutions: &'a Resolutions,
    open: Vec<Conflict>,
}

impl<'a> MergeSession<'a> {
    pub fn new(resolutions: &'a Resolutions) -> Self {
        Self { resolutions, open: Vec::new() }
    }

    /// Merges a feature. The conflicts that the user has settled go to `settled`, for the record.
    pub fn merge(&mut self, uid: Uid, sides: Sides<Option<&Feature>>, settled: &mut Vec<Conflict>) -> Option<Feature> {
        let side = self.side_of(uid);
        let (merged, mut conflicts) = merge(uid, sides, side);
        if side.is_some() { settled } else { &mut self.open }.append(&mut conflicts);
        merged
    }

    /// The side that the user has chosen for a feature.
    pub fn side_of(&self, uid: Uid) -> Option<Side> {
        self.resolutions.side_of(uid)
    }

    /// Takes a conflict that is about no feature, and returns the side that stands for now.
    pub fn settle(&mut self, conflict: Conflict, settled: &mut Vec<Conflict>) -> Side {
        let kept = self.resolutions.side_for(&conflict.uid);
        if kept.is_some() { settled } else { &mut self.open }.push(Conflict { kept, ..conflict });
        kept.unwrap_or(Side::Theirs)
    }

    /// Fails if any conflict is open.
    pub fn finish(self) -> Result<()> {
        if self.open.is_empty() { Ok(()) } else { Err(Error::conflicting(self.open)) }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::model::strategies::config;
    use crate::model::{ColumnType, Position, Shape, Value};

    const UID: Uid = Uid([7; 10]);
    const COLUMNS: [&str; 3] = ["a", "b", "c"];

    /// Few values, so that the three sides often agree.
    fn any_state() -> impl Strategy<Value = Option<Feature>> {
        let feature = (0..3u8, [0..3i64, 0..3, 0..3]).prop_map(|(east, values)| {
            let point = Shape::Point(Position::east_north(east.into(), 0.0));
            let filled = COLUMNS.into_iter().zip(values).filter(|(_, value)| *value > 0);
            let attributes = filled.map(|(column, value)| (column.into(), Value::Integer(value))).collect();
            Feature { uid: Some(UID), attributes, ..Feature::new("island", Geometry::from_shape(&point).unwrap()) }
        });
        proptest::option::weighted(0.85, feature)
    }

    fn merged(
        base: &Option<Feature>,
        ours: &Option<Feature>,
        theirs: &Option<Feature>,
        side: Option<Side>,
    ) -> (Option<Feature>, usize) {
        let (feature, conflicts) =
            merge(UID, Sides { base: base.as_ref(), ours: ours.as_ref(), theirs: theirs.as_ref() }, side);
        (feature, conflicts.len())
    }

    proptest! {
        #![proptest_config(config(5000))]

        #[test]
        fn the_laws_of_a_merge_hold(base in any_state(), ours in any_state(), theirs in any_state()) {
            assert_eq!(merged(&base, &ours, &base, None), (ours.clone(), 0), "one side's change stands");
            assert_eq!(merged(&base, &ours, &ours, None), (ours.clone(), 0), "the same change is one change");
            let (result, conflicts) = merged(&base, &ours, &theirs, Some(Side::Ours));
            assert_eq!(
                merged(&base, &theirs, &ours, Some(Side::Theirs)),
                (result.clone(), conflicts),
                "the order does not matter"
            );
            if conflicts == 0 {
                assert_eq!(merged(&base, &result, &theirs, None), (result.clone(), 0), "merging again changes nothing");
            }
            let (Some(base), Some(ours), Some(theirs), Some(result)) = (base, ours, theirs, result) else { return Ok(()) };
            for column in COLUMNS {
                let expected = if ours.get(column) == base.get(column) { theirs.get(column) } else { ours.get(column) };
                assert_eq!(result.get(column), expected, "no change is lost");
            }
        }
    }

    #[test]
    fn an_edit_against_a_removal_shows_the_edit() {
        let base = Feature::new("island", None).with("name", "old").with("kerb", 1);
        let edited = base.clone().with("name", "new");
        let (_, conflicts) = merge(UID, Sides { base: Some(&base), ours: None, theirs: Some(&edited) }, None);
        let [Conflict { column: None, base, ours, theirs, .. }] = &conflicts[..] else { panic!("{conflicts:?}") };
        assert_eq!([base, ours, theirs], [&json!({"name": "old"}), &Json::Null, &json!({"name": "new"})]);
    }

    #[test]
    fn retyping_a_value_gives_way_to_changing_it() {
        let lanes =
            |value: Value| Some(Feature { uid: Some(UID), ..Feature::new("carriageway", None).with("lanes", value) });
        assert_eq!(merged(&lanes("2".into()), &lanes(2.into()), &lanes("4".into()), None), (lanes("4".into()), 0));
    }

    #[test]
    fn columns_added_and_dropped_on_two_sides_merge() {
        let with = |columns: &[&str]| {
            let mut layer = Layer::new("island");
            columns.iter().for_each(|name| layer.add_column(&(*name).into(), ColumnType::Integer));
            layer
        };
        let sides = Sides { base: &with(&["old"]), ours: &with(&["ours"]), theirs: &with(&["old", "theirs"]) };
        assert_eq!(merge_layer(&"island".into(), sides.map(Some)), Some(with(&["theirs", "ours"])));
    }
}
