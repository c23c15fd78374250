//! Tells positions that are possible, but probably not where their file means them to be. `import` and `check` both show each
//! feature of a file to a [`Spread`], and then ask it for its doubts.

use std::collections::BTreeMap;

use super::prefectures::{distance_from_zone_m, likely_region, rough_distance_m};
use super::projection::{Transform, zone_origin};
use super::{Crs, JAPAN};
use crate::message::{Argument, Message};
use crate::model::{Bounds, Feature, Name, Position};

/// Features are counted in squares of this size, and those in squares that touch are one group.
const SQUARE_M: f64 = 100_000.0;
/// Coordinates that fill more squares than this are of no road office, and nothing is said of their groups.
const SQUARE_LIMIT: usize = 2000;
/// No land of a zone is this far from the towns that the program knows in it.
const ZONE_MARGIN_M: f64 = 120_000.0;
/// A point at exactly 0, 0 stands for "unknown", unless other features are this near to it.
const NEAR_ORIGIN_M: f64 = 2000.0;
/// A road office's data spans fewer degrees than this, and real data in metres spans more metres.
const DEGREES_SPAN: f64 = 5.0;

/// Where the features of one file lie, in metres.
#[derive(Default)]
pub(crate) struct Spread {
    squares: BTreeMap<(i64, i64), Group>,
    /// The features at 0, 0, and those whose numbers are degrees, which lie as near to it.
    at_origin: Option<Group>,
    has_neighbour_of_origin: bool,
    layers: BTreeMap<Name, Footprint>,
}

/// Some features, known by the first.
#[derive(Clone)]
struct Group {
    count: u64,
    subject: Argument,
    position: Position,
}

/// Enough of a layer to tell another copy of it, in any format and order.
#[derive(Clone, Copy)]
struct Footprint {
    count: u64,
    bounds: Bounds,
    sum_of_centres: Position,
}

pub(crate) struct Doubt {
    pub message: Message,
    pub position: Position,
}

/// Whether numbers that are said to be metres are all latitudes and longitudes of one part of Japan, in either order.
pub(crate) fn looks_like_degrees(extent: Bounds) -> bool {
    let swapped = Bounds { west: extent.south, south: extent.west, east: extent.north, north: extent.east };
    [extent, swapped].iter().any(|extent| JAPAN.contains(*extent))
        && (extent.east - extent.west).max(extent.north - extent.south) < DEGREES_SPAN
        && extent.edges().iter().any(|edge| edge.fract() != 0.0)
}

/// Whether a feature with these bounds in metres makes it likely that a point at 0, 0 is meant.
pub(crate) fn is_near_origin(bounds: &Bounds) -> bool {
    bounds.grown(NEAR_ORIGIN_M).meets(&Bounds::at(Position::default()))
}

impl Spread {
    /// Notes a feature that has these bounds in metres.
    pub fn add(&mut self, feature: &Feature, bounds: Bounds) {
        let centre = bounds.centre();
        let group = || Group { count: 0, subject: feature.subject(), position: centre };
        let square = ((centre.east / SQUARE_M).floor() as i64, (centre.north / SQUARE_M).floor() as i64);
        if bounds.is_origin() || looks_like_degrees(bounds) {
            self.at_origin.get_or_insert_with(group).count += 1;
        } else if self.squares.len() <= SQUARE_LIMIT {
            self.has_neighbour_of_origin |= is_near_origin(&bounds);
            self.squares.entry(square).or_insert_with(group).count += 1;
        }
        let Some(layer) = self.layers.get_mut(&feature.class) else {
            self.layers.insert(feature.class.clone(), Footprint { count: 1, bounds, sum_of_centres: centre });
            return;
        };
        (layer.count, layer.bounds) = (layer.count + 1, layer.bounds.union(bounds));
        layer.sum_of_centres.east += centre.east;
        layer.sum_of_centres.north += centre.north;
    }

    /// What is doubtful about the positions, if they are in this system.
    pub fn doubts(&self, crs: Crs) -> Vec<Doubt> {
        let mut groups = self.groups();
        let Some(main) = groups.pop() else { return Vec::new() };
        let mut doubts: Vec<Doubt> = outside_zone(main.position, crs).into_iter().collect();
        let (strays, others): (Vec<Group>, Vec<Group>) =
            groups.into_iter().partition(|it| it.count <= (main.count / 4).max(1));
        doubts.extend(others.iter().filter_map(|group| outside_zone(group.position, crs)));
        for Group { count, subject, position } in strays {
            let km = Argument::decimals(position.distance_to(main.position) / 1000.0, 0);
            let message = message!("model-stray", feature = subject, count = count, km = km);
            doubts.push(Doubt { message, position });
        }
        if let Some(Group { count, subject, position }) =
            self.at_origin.clone().filter(|_| !self.has_neighbour_of_origin)
        {
            doubts.push(Doubt { message: message!("model-at-origin", feature = subject, count = count), position });
        }
        doubts
    }

    /// Names each layer that one of some other files holds too: as many features, in the same places.
    pub fn repeats_of(&self, others: &[(String, Self)]) -> Vec<Message> {
        let repeat = |(class, own): (&Name, &Footprint)| {
            // Under another name, a few features in the same places may as well be lamps and signs on the same poles.
            let is_same = |(name, other): (&Name, &Footprint)| own.is_like(other) && (name == class || own.count > 2);
            let (file, _) = others.iter().find(|(_, other)| other.layers.iter().any(is_same))?;
            Some(message!("model-layer-repeated", class = Argument::class(class), other = file))
        };
        self.layers.iter().filter_map(repeat).collect()
    }

    /// The groups that lie apart, the largest last. Each is known by its fullest square.
    fn groups(&self) -> Vec<Group> {
        let mut left = if self.squares.len() > SQUARE_LIMIT { BTreeMap::new() } else { self.squares.clone() };
        let mut groups = Vec::new();
        while let Some(first) = left.pop_first() {
            let (mut members, mut waiting) = (Vec::new(), vec![first]);
            while let Some(((east, north), member)) = waiting.pop() {
                let around = (-1..=1).flat_map(|right| (-1..=1).map(move |up| (east + right, north + up)));
                waiting.extend(around.filter_map(|square| left.remove_entry(&square)));
                members.push(member);
            }
            let count = members.iter().map(|member| member.count).sum();
            groups.extend(members.into_iter().max_by_key(|it| it.count).map(|fullest| Group { count, ..fullest }));
        }
        // Of two groups of one size, the one nearer to the origin is likelier to be right.
        groups.sort_by_key(|group| (group.count, -group.position.distance_to(Position::default()) as i64));
        groups
    }
}

impl Footprint {
    fn is_like(&self, other: &Self) -> bool {
        /// A copy in degrees may have been rounded this much.
        const SAME_M: f64 = 0.2;
        self.count == other.count
            && self.bounds.edges().iter().zip(other.bounds.edges()).all(|(own, other)| (own - other).abs() < SAME_M)
            && self.sum_of_centres.distance_to(other.sum_of_centres) < SAME_M * self.count as f64
    }
}

fn outside_zone(position: Position, crs: Crs) -> Option<Doubt> {
    let Crs::Plane { datum, zone } = crs else { return None };
    let degrees = Transform::new(crs, Crs::Geographic(datum)).ok()?.apply(position);
    let distance_m = distance_from_zone_m(degrees, zone);
    let region = likely_region(degrees);
    let km = Argument::decimals(distance_m / 1000.0, 0);
    let message =
        message!("model-outside-zone", km = km, crs = crs, prefecture = region.prefecture, zone = region.zone);
    (distance_m.min(rough_distance_m(degrees, zone_origin(zone))) > ZONE_MARGIN_M)
        .then_some(Doubt { message, position })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::message::Language::English;

    fn spread(places: &[(f64, f64)]) -> Spread {
        let mut spread = Spread::default();
        for (number, (east, north)) in places.iter().enumerate() {
            let feature = Feature::new("lamp", None).with("name", format!("L{number}"));
            spread.add(&feature, Bounds::at(Position::east_north(*east, *north)));
        }
        spread
    }

    fn doubts(places: &[(f64, f64)]) -> Vec<String> {
        spread(places).doubts("9".parse().unwrap()).iter().map(|doubt| doubt.message.text(English)).collect()
    }

    #[test]
    fn a_prefecture_s_width_is_no_doubt_but_a_stray_is() {
        assert_eq!(doubts(&[(-90_000.0, 40_000.0), (5.0, 0.0), (0.0, 0.0), (80_000.0, 150_000.0)]), [""; 0]);
        let [stray] = doubts(&[(-6000.0, -35_000.0), (-6000.0, 465_000.0), (-6100.0, -35_000.0)]).try_into().unwrap();
        assert!(stray.contains("\"L1\"") && stray.contains("500 km"), "{stray}");
        assert!(doubts(&[(-6000.0, -35_000.0), (0.0, 0.0)])[0].contains("\"L1\""));
    }

    #[test]
    fn data_of_another_zone_is_told_by_its_prefecture() {
        // Osaka, projected in zone 9.
        let [doubt] = doubts(&[(-396_900.0, -136_800.0)]).try_into().unwrap();
        assert!(doubt.contains("大阪府") && doubt.contains("zone 6"), "{doubt}");
    }

    #[test]
    fn a_copy_is_told_in_any_order_but_not_with_one_feature_moved() {
        let original = [("a.shp".to_owned(), spread(&[(0.0, 0.0), (5.0, 5.0), (10.0, 10.0)]))];
        let copies = |places| spread(places).repeats_of(&original).len();
        assert_eq!(copies(&[(10.0, 10.01), (0.0, 0.0), (5.0, 5.0)]), 1);
        assert_eq!(copies(&[(10.0, 10.0), (0.0, 0.0), (5.0, 7.0)]), 0);
    }
}
