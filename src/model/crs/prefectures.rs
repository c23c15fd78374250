//! Tells which plane zone a prefecture or a place has. Zones follow the prefectures, whose borders the program does not hold,
//! so a place goes by the nearest of some four hundred towns. Near a border, that is only a suggestion.

use std::sync::LazyLock;

use crate::model::Position;
use crate::model::names::compatible;
use crate::model::number::Maths;

pub(crate) const DEGREE_OF_LATITUDE_M: f64 = 111_000.0;

/// A prefecture, or the part of one that has a zone of its own.
pub(crate) struct Region {
    pub prefecture: &'static str,
    romanised: &'static str,
    pub zone: u8,
    /// In degrees.
    towns: Vec<Position>,
}

static REGIONS: LazyLock<Vec<Region>> = LazyLock::new(|| {
    let town = |word: &str| {
        let (north, east) = word.split_once(',')?;
        Some(Position::east_north(east.parse().ok()?, north.parse().ok()?))
    };
    let region = |line: &'static str| {
        let mut words = line.split_whitespace();
        let (prefecture, romanised, zone) = (words.next()?, words.next()?, words.next()?.parse().ok()?);
        Some(Region { prefecture, romanised, zone, towns: words.map(town).collect::<Option<_>>()? })
    };
    include_str!("prefectures.txt").lines().filter(|line| !line.starts_with('#')).filter_map(region).collect()
});

impl Region {
    fn distance_m(&self, degrees: Position) -> f64 {
        self.towns.iter().map(|town| rough_distance_m(*town, degrees)).fold(f64::INFINITY, f64::min)
    }
}

/// The distance between two positions in degrees, to within a percent where they are near each other.
pub(crate) fn rough_distance_m(first: Position, second: Position) -> f64 {
    let east = (first.east - second.east) * first.north.to_radians().cosine();
    east.hypotenuse(first.north - second.north) * DEGREE_OF_LATITUDE_M
}

/// The zones of a prefecture such as `香川県`, `香川` or `Kagawa`. There are none for any other text.
pub(super) fn zones_of(name: &str) -> Vec<u8> {
    let name = compatible(name);
    let is_named = |region: &&Region| {
        region.prefecture.strip_prefix(&name).is_some_and(|rest| ["", "都", "府", "県"].contains(&rest))
            || region.romanised.eq_ignore_ascii_case(&name)
    };
    REGIONS.iter().filter(is_named).map(|region| region.zone).collect()
}

/// The region in which a position in degrees probably lies.
pub(crate) fn likely_region(degrees: Position) -> &'static Region {
    let nearest = REGIONS.iter().min_by(|a, b| a.distance_m(degrees).total_cmp(&b.distance_m(degrees)));
    nearest.expect("the built-in table is tested")
}

/// How far a position in degrees lies from the nearest town of a zone.
pub(super) fn distance_from_zone_m(degrees: Position, zone: u8) -> f64 {
    let regions = REGIONS.iter().filter(|region| region.zone == zone);
    regions.map(|region| region.distance_m(degrees)).fold(f64::INFINITY, f64::min)
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    #[test]
    fn every_prefecture_and_zone_is_there() {
        assert_eq!(REGIONS.iter().map(|region| region.prefecture).collect::<BTreeSet<_>>().len(), 47);
        assert_eq!(REGIONS.iter().map(|region| region.zone).collect::<BTreeSet<_>>(), (1..=19).collect());
        assert_eq!([zones_of("北海道"), zones_of("京都"), zones_of("京")], [vec![11, 12, 13], vec![6], vec![]]);
    }

    #[test]
    fn capitals_far_from_their_zones_origins_get_their_zones() {
        for (north, east, prefecture, zone) in [
            (34.340, 134.043, "香川県", 4),
            (36.391, 139.061, "群馬県", 9),
            (34.691, 135.183, "兵庫県", 5),
            (34.186, 131.471, "山口県", 3),
            (34.066, 134.559, "徳島県", 4),
            (37.902, 139.023, "新潟県", 8),
            (33.249, 130.299, "佐賀県", 2),
            (36.695, 137.211, "富山県", 7),
            (43.064, 141.347, "北海道", 12),
            (41.769, 140.729, "北海道", 11),
            (42.924, 143.196, "北海道", 13),
            (24.341, 124.156, "沖縄県", 16),
        ] {
            let region = likely_region(Position::east_north(east, north));
            assert_eq!((region.prefecture, region.zone), (prefecture, zone));
        }
    }
}
