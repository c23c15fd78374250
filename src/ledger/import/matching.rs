//! Pairs the features of an input with stored ones, so that a feature keeps its uid from one edition of a file to the
//! next. It tries the uid, then a key that is unique on both sides, and then the geometry.

use std::hash::{BuildHasher, Hash};
use std::num::NonZeroU64;

use foldhash::quality::FixedState;
use rstar::RTree;
use rstar::primitives::GeomWithData;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::message::Result;
use crate::model::geometry::tolerance::Tolerance;
use crate::model::names::{GIS_ID, ROAD_SECTION, route_key};
use crate::model::number::Maths;
use crate::model::stationed::{ENDS, OFFSET};
use crate::model::{Crs, Feature, GeometryKind, Name, Uid, Value};
use crate::road::inspection::{self, INSPECTION};
use crate::road::statutory::Section;

/// Many features with one bounding box are compared with this many candidates each, so that nothing is quadratic.
const CANDIDATE_LIMIT: usize = 64;

/// What a feature is known by, small enough to hold a million.
#[derive(Clone, Copy, Default)]
pub(super) struct MatchKeys {
    pub uid: Option<Uid>,
    pub is_inspection: bool,
    /// `gis_id`, the source's own key, and `name`.
    keys: [Option<KeyHash>; 3],
    geometry: Option<KeyHash>,
    /// Where it is a point, that without its height.
    point: Option<KeyHash>,
    /// The geometry and every column.
    whole: Option<KeyHash>,
    /// Those, and all that no column shows.
    exact: Option<KeyHash>,
    /// Of a section, what must be as it was for its number to be trusted: its own shape, or else its length.
    extent: Option<KeyHash>,
    /// The west and south edges.
    corner: Option<[f64; 2]>,
}

/// A hash, which costs nothing extra inside an `Option`.
type KeyHash = NonZeroU64;

/// The hashes are never stored, so a fast function will do.
fn hash(value: impl Hash) -> KeyHash {
    KeyHash::MIN | FixedState::default().hash_one(value)
}

/// The cells in any order. With `by_text`, values of two types that are written alike are one.
fn hash_cells(feature: &Feature, by_text: bool) -> u64 {
    let cell = |(column, value): &(Name, Value)| match value {
        Value::Null => 0,
        Value::Text(text) => hash((column, text)).get(),
        _ if by_text => hash((column, value.to_string())).get(),
        Value::Boolean(truth) => hash((column, 1u8, truth)).get(),
        Value::Integer(number) => hash((column, 2u8, number)).get(),
        Value::Real(number) => hash((column, 3u8, number.to_bits())).get(),
        Value::Blob(bytes) => hash((column, 4u8, bytes)).get(),
    };
    feature.attributes.iter().map(cell).fold(0, u64::wrapping_add)
}

/// A row's route and stations, spelt alike in every file that has them.
pub(super) fn stations_as_text(row: &Feature) -> String {
    let end =
        |(distance, as_written)| Some(row.get(distance)).filter(|it| !it.is_null()).unwrap_or(row.get(as_written));
    let [from, to] = ENDS.map(end);
    format!("{} {from} {to} {}", route_key(&row.route_name().unwrap_or_default()), row.get(OFFSET))
}

impl MatchKeys {
    pub fn of(feature: &Feature) -> Self {
        let Feature { class, key, definition, extras, .. } = feature;
        // A row that is placed by station is in the same place while its stations are, however its route is redrawn.
        let geometry = match feature.is_placed_by_station() {
            true => Some(hash((class, stations_as_text(feature)))),
            false => feature.geometry.as_ref().map(|geometry| hash((class, geometry.wkb()))),
        };
        let point = feature.geometry.as_ref().filter(|geometry| geometry.kind() == GeometryKind::Point);
        let keys = [feature.text(GIS_ID), key.as_deref(), feature.name()];
        let cells = hash_cells(feature, false);
        // Without a shape the cells are all there is to go by, so they must survive a column's change of type.
        let whole = hash((class, geometry, if geometry.is_some() { cells } else { hash_cells(feature, true) }));
        let definition = definition.as_ref().map(|definition| (&definition.bytes, definition.crs.and_then(Crs::epsg)));
        let known = Self {
            uid: feature.uid,
            is_inspection: false,
            keys: keys.map(|key| key.map(|key| hash((class, key)))),
            geometry,
            point: point.map(|point| hash((class, point.bounds().edges().map(f64::to_bits)))),
            extent: (&**class == ROAD_SECTION).then(|| {
                match feature.geometry.as_ref().filter(|_| !feature.is_placed_by_station()) {
                    Some(own) => hash(own.wkb()),
                    None => hash(Section::of(feature).length),
                }
            }),
            whole: Some(whole),
            exact: Some(hash((whole, cells, key, definition, extras))),
            corner: feature.geometry.as_ref().map(|geometry| [geometry.bounds().west, geometry.bounds().south]),
        };
        // All inspections of a bridge have its name, and perhaps its position. Only the date tells them apart.
        let facility_and_date = inspection::key_of(feature);
        if facility_and_date.is_none() && (&**class != INSPECTION || key.is_none()) {
            return known;
        }
        let geometry = facility_and_date.map(|key| hash((class, key)));
        Self { is_inspection: true, keys: [None; 3], geometry, point: None, corner: None, ..known }
    }

    /// Whether two features are the same in all but their uid and dataset, so that neither need be looked at.
    pub fn is_exactly(&self, other: &Self) -> bool {
        self.exact.is_some() && self.exact == other.exact
    }

    /// What two states have in common if they are at one place under one key, and what if they are the same in every column.
    pub fn marks(&self) -> [KeyHash; 2] {
        [hash((self.geometry, self.keys[1])), hash(self.whole)]
    }

    /// For a feature that is to be found where another is, or else by being the same in every column.
    pub fn at_place_of(self, other: &Self) -> Self {
        Self { geometry: other.geometry, ..self }
    }

    /// For a feature that only its uid may find.
    pub fn only_by_uid(self) -> Self {
        Self { uid: self.uid, corner: self.corner, ..Self::default() }
    }

    /// For a feature that its uid must not find.
    pub fn without_uid(self) -> Self {
        Self { uid: None, ..self }
    }

    /// For a feature of any dataset, where one key may well mean another thing.
    pub fn without_key(self) -> Self {
        Self { keys: [None; 3], ..self }
    }
}

/// The features on one side, to be fetched by index.
pub(super) struct FeatureSet<'a> {
    pub keys: &'a [MatchKeys],
    pub fetch: &'a dyn Fn(usize) -> Result<Feature>,
}

/// For each old feature, the new one that it has become.
pub(super) fn pair(old: &FeatureSet, new: &FeatureSet, tolerance: Tolerance) -> Result<Vec<Option<usize>>> {
    let mut pairs = Pairs {
        old: old.keys,
        new: new.keys,
        partners: vec![None; old.keys.len()],
        taken: vec![false; new.keys.len()],
    };
    // Of a figure and its copy, which has its uid too, the one that stayed in place is the original.
    pairs.by(|known| {
        known.uid.zip(known.corner.map(|corner| corner.map(|edge| (edge / tolerance.tolerance_m).round() as i64)))
    });
    pairs.by(|known| known.uid);
    // A list may be numbered afresh. What has kept both its name and its very shape is the same thing under any number.
    pairs.by_key(2, |old, new| old.geometry.is_some() && old.geometry == new.geometry);
    // A section that is cut in two gives those after it new numbers. Where a number no longer fits its section, the stretch counts.
    let of_section = |known: &MatchKeys| known.extent.filter(|_| known.keys[0].is_none());
    if old.keys.iter().any(|known| known.extent.is_some()) {
        pairs.by(|known| Some((of_section(known)?, known.keys[1]?, known.geometry?)));
        pairs.by_key(1, |old, new| of_section(old).is_some() && of_section(old) == of_section(new));
        pairs.by(|known| of_section(known).zip(known.geometry));
    }
    for rank in 0..3 {
        // A key of higher rank may tell the two apart.
        pairs.by_key(rank, |old, new| {
            old.keys[..rank].iter().zip(new.keys).all(|(a, b)| a.zip(b).is_none_or(|(a, b)| a == b))
        });
    }
    pairs.by(|known| known.whole);
    pairs.by(|known| known.geometry);
    pairs.by_shape(old, new, tolerance)?;
    // A list may gain its heights in a later edition.
    pairs.by(|known| known.point);
    Ok(pairs.partners)
}

struct Pairs<'a> {
    old: &'a [MatchKeys],
    new: &'a [MatchKeys],
    partners: Vec<Option<usize>>,
    taken: Vec<bool>,
}

impl Pairs<'_> {
    /// Pairs what is left by a mark. Those that share one are paired in order.
    fn by<M: Hash + Eq>(&mut self, mark: impl Fn(&MatchKeys) -> Option<M>) {
        if !self.partners.contains(&None) {
            return;
        }
        // Each mark's new features form a list: the first is in `first`, and each names its successor in `next`.
        let (mut first, mut next) = (FxHashMap::<M, u32>::default(), vec![None; self.new.len()]);
        for (index, known) in self.new.iter().enumerate().rev().filter(|(index, _)| !self.taken[*index]) {
            next[index] = mark(known).and_then(|mark| first.insert(mark, index as u32));
        }
        for (partner, known) in self.partners.iter_mut().zip(self.old).filter(|(partner, _)| partner.is_none()) {
            let Some((mark, index)) = mark(known).and_then(|mark| first.remove_entry(&mark)) else { continue };
            first.extend(next[index as usize].map(|successor| (mark, successor)));
            (*partner, self.taken[index as usize]) = (Some(index as usize), true);
        }
    }

    /// Pairs by a key that is unique on both sides, where the two pass a test.
    fn by_key(&mut self, rank: usize, may_pair: impl Fn(&MatchKeys, &MatchKeys) -> bool) {
        if !self.partners.contains(&None) {
            return;
        }
        let unique = |keys_of: &[MatchKeys]| {
            let mut keys: Vec<(KeyHash, usize)> =
                keys_of.iter().zip(0..).filter_map(|(known, index)| Some((known.keys[rank]?, index))).collect();
            keys.sort_unstable();
            keys.chunk_by(|a, b| a.0 == b.0).filter(|run| run.len() == 1).map(|run| run[0]).collect::<Vec<_>>()
        };
        let new_keys = unique(self.new);
        for (key, old) in unique(self.old) {
            let Ok(found) = new_keys.binary_search_by_key(&key, |(key, _)| *key) else { continue };
            let new = new_keys[found].1;
            if self.partners[old].is_none() && !self.taken[new] && may_pair(&self.old[old], &self.new[new]) {
                (self.partners[old], self.taken[new]) = (Some(new), true);
            }
        }
    }

    fn by_shape(&mut self, old: &FeatureSet, new: &FeatureSet, tolerance: Tolerance) -> Result<()> {
        let left = self.new.iter().enumerate().filter(|(index, _)| !self.taken[*index]);
        let corners =
            RTree::bulk_load(left.filter_map(|(index, known)| Some(GeomWithData::new(known.corner?, index))).collect());
        for (index, known) in self.old.iter().enumerate() {
            let Some(corner) = known.corner.filter(|_| self.partners[index].is_none() && known.geometry.is_some())
            else {
                continue;
            };
            let near =
                corners.locate_within_distance(corner, 2.0 * tolerance.tolerance_m.power(2)).map(|found| found.data);
            let mut best = None;
            for candidate in near.take(CANDIDATE_LIMIT).filter(|candidate| !self.taken[*candidate]) {
                let (before, after) = ((old.fetch)(index)?, (new.fetch)(candidate)?);
                if before.class == after.class && tolerance.holds(before.geometry.as_ref(), after.geometry.as_ref()) {
                    let rank = (before.columns_differing_from(&after).count(), candidate);
                    best = Some(best.map_or(rank, |best| rank.min(best)));
                }
            }
            if let Some((_, candidate)) = best {
                (self.partners[index], self.taken[candidate]) = (Some(candidate), true);
            }
        }
        Ok(())
    }
}

/// Takes the indexes that have got a partner out of a sorted list.
pub(super) fn remove_paired(indexes: &mut Vec<usize>, partners: &[Option<usize>]) {
    let paired: FxHashSet<usize> = partners.iter().flatten().copied().collect();
    indexes.retain(|index| !paired.contains(index));
}

/// The indexes below `count` that are nobody's partner.
pub(super) fn unpaired(partners: &[Option<usize>], count: usize) -> impl Iterator<Item = usize> + use<> {
    let mut is_free = vec![true; count];
    partners.iter().flatten().for_each(|index| is_free[*index] = false);
    (0..count).filter(move |index| is_free[*index])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{Geometry, Position, Shape};

    fn post(name: Option<&str>, east: f64) -> Feature {
        Feature::new("mile_post", Geometry::from_shape(&Shape::Point(Position::east_north(east, 0.0))).unwrap())
            .with("name", name)
    }

    fn partners(old: &[Feature], new: &[Feature]) -> Vec<Option<usize>> {
        let keys_of = |features: &[Feature]| features.iter().map(MatchKeys::of).collect::<Vec<_>>();
        let old = FeatureSet { keys: &keys_of(old), fetch: &|index| Ok(old[index].clone()) };
        pair(&old, &FeatureSet { keys: &keys_of(new), fetch: &|index| Ok(new[index].clone()) }, Tolerance::EXPORTED)
            .unwrap()
    }

    #[test]
    fn a_unique_key_goes_before_geometry_and_a_repeated_one_does_not_count() {
        let old = [post(Some("A"), 0.0), post(Some("B"), 1.0), post(Some("B"), 2.0), post(None, 3.0), post(None, 4.0)];
        let new = [
            post(None, 0.0),
            post(Some("B"), 2.0),
            post(Some("A"), 9.0),
            post(Some("B"), 8.0),
            post(Some("C"), 3.0004),
        ];
        assert_eq!(partners(&old, &new), [Some(2), None, Some(1), Some(4), None]);
    }

    #[test]
    fn a_name_counts_unless_two_gis_ids_differ() {
        let old = [post(Some("A"), 0.0).with("gis_id", "office"), post(Some("B"), 1.0).with("gis_id", "1")];
        let new = [post(Some("A"), 5.0), post(Some("B"), 6.0).with("gis_id", "2")];
        assert_eq!(partners(&old, &new), [Some(0), None]);
    }

    #[test]
    fn identical_features_are_paired_one_to_one() {
        assert_eq!(partners(&vec![post(None, 0.0); 3], &vec![post(None, 0.0); 2]), [Some(0), Some(1), None]);
    }
}
