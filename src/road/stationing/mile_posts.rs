//! A kilometre point such as 12.3kp is measured by the mile posts that stand along a road, which are seldom exactly a
//! kilometre apart. This module picks the posts that belong to one route and interpolates between them. It never
//! interpolates over a jump in their numbers.

use std::collections::BTreeMap;
use std::sync::Arc;

use rstar::RTree;
use rstar::primitives::GeomWithData;

use super::stations::metres;
use crate::message::{Argument, Error, Result};
use crate::model::{Bounds, Feature, Position};
use crate::road::Foot;

/// A post further than this from a route belongs to another road.
pub(super) const REACH_M: f64 = 50.0;
/// Posts whose kilometres and whose distance apart differ by more than this factor do not count along one road.
const STRETCH_LIMIT: f64 = 3.0;
/// How many posts of other roads may stand between two of this one.
const STRAYS_LIMIT: usize = 3;
/// Half a millimetre.
const SAME_KM: f64 = 5e-7;

#[derive(Clone, Debug)]
pub(super) struct MilePost {
    pub position: Position,
    km: f64,
    /// What tells the posts of one road from those of another.
    series: [String; 3],
}

impl MilePost {
    pub fn from_feature(feature: &Feature) -> Option<Self> {
        Some(Self {
            position: *feature.geometry.as_ref()?.shape().points().first()?,
            km: feature.get("distance_km").as_number()?,
            series: ["route_number", "road_status", "prefix"].map(|column| feature.get(column).to_string()),
        })
    }
}

/// Mile posts by their place, which any number of routes can share.
#[derive(Clone, Debug, Default)]
pub(crate) struct MilePosts(Arc<RTree<GeomWithData<[f64; 2], MilePost>>>);

impl MilePosts {
    pub fn new(features: &[Feature]) -> Self {
        let entry = |post: MilePost| GeomWithData::new([post.position.east, post.position.north], post);
        Self(Arc::new(RTree::bulk_load(features.iter().filter_map(MilePost::from_feature).map(entry).collect())))
    }

    pub(super) fn within(&self, bounds: Bounds) -> impl Iterator<Item = &MilePost> {
        self.0.locate_in_envelope(bounds.envelope()).map(|entry| &entry.data)
    }
}

/// A post's kilometres at the cumulative distance of its foot.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct KmMark {
    pub distance_m: f64,
    pub km: f64,
}

impl KmMark {
    fn agrees_with(&self, other: &Self) -> bool {
        let stretch = 1000.0 * (other.km - self.km).abs() / (other.distance_m - self.distance_m).abs();
        (1.0 / STRETCH_LIMIT..=STRETCH_LIMIT).contains(&stretch)
    }
}

/// The marks of one route, in order of distance.
#[derive(Clone, Debug, Default)]
pub(super) struct KmScale {
    pub marks: Vec<KmMark>,
}

impl KmScale {
    /// Takes the posts near a route, and keeps those of the road that has the most.
    pub fn new<'a>(near: impl Iterator<Item = (&'a MilePost, Foot)>) -> Self {
        let near: Vec<_> = near.filter(|(_, foot)| foot.remoteness_m() <= REACH_M).collect();
        let mut scores: BTreeMap<_, f64> = BTreeMap::new();
        for (post, foot) in &near {
            *scores.entry(&post.series).or_default() += 2.0 - foot.remoteness_m() / REACH_M;
        }
        let Some((series, _)) = scores.into_iter().max_by(|a, b| a.1.total_cmp(&b.1)) else { return Self::default() };
        let fits =
            |post: &MilePost| post.series.iter().zip(series).all(|(a, b)| a == b || a.is_empty() || b.is_empty());
        let mut marks: Vec<KmMark> = (near.iter().filter(|(post, _)| fits(post)))
            .map(|(post, foot)| KmMark { distance_m: foot.distance_m + foot.beyond_m, km: post.km })
            .collect();
        marks.sort_by(|a, b| a.distance_m.total_cmp(&b.distance_m).then(a.km.total_cmp(&b.km)));
        Self { marks: paired(&without_strays(marks)) }
    }

    /// The pairs of neighbouring marks to interpolate between, which leaves out those on either side of a jump.
    fn spans(&self) -> impl Iterator<Item = &[KmMark]> {
        let any_agree = self.marks.windows(2).any(|pair| pair[0].agrees_with(&pair[1]));
        self.marks.windows(2).filter(move |pair| !any_agree || pair[0].agrees_with(&pair[1]))
    }

    pub fn km_at(&self, distance_m: f64) -> Option<f64> {
        let at_post = self.marks.iter().find(|mark| (mark.distance_m - distance_m).abs() < 1000.0 * SAME_KM);
        at_post.map(|mark| mark.km).or_else(|| {
            let pair = self.spans().find(|pair| (pair[0].distance_m..pair[1].distance_m).contains(&distance_m))?;
            let share = (distance_m - pair[0].distance_m) / (pair[1].distance_m - pair[0].distance_m);
            Some(pair[0].km + (pair[1].km - pair[0].km) * share)
        })
    }

    /// The cumulative distance of a kilometre point. Fails unless the posts give exactly one.
    pub fn distance_of(&self, km: f64) -> Result<f64> {
        let at_posts = self.marks.iter().filter(|mark| (mark.km - km).abs() < SAME_KM).map(|mark| mark.distance_m);
        let between = self.spans().filter_map(|pair| {
            let share = (km - pair[0].km) / (pair[1].km - pair[0].km);
            (0.0..=1.0).contains(&share).then(|| pair[0].distance_m + (pair[1].distance_m - pair[0].distance_m) * share)
        });
        let mut found: Vec<f64> = at_posts.chain(between).collect();
        found.sort_by(f64::total_cmp);
        found.dedup_by(|a, b| (*a - *b).abs() < 0.01);
        match &found[..] {
            [distance_m] => Ok(*distance_m),
            [] => Err(self.not_covered(km)),
            [earlier @ .., last] => {
                let earlier = Argument::list(earlier.iter().copied().map(metres));
                Err(Error::input(message!("road-kp-repeated", km = km, earlier = earlier, last = metres(*last)))
                    .next(message!("road-kp-repeated-next")))
            }
        }
    }

    fn not_covered(&self, km: f64) -> Error {
        let all = || self.marks.iter().map(|mark| mark.km);
        match all().reduce(f64::min).zip(all().reduce(f64::max)) {
            None => Error::input(message!("road-no-mile-post", reach = REACH_M, km = km))
                .next(message!("road-no-mile-post-next")),
            Some((lowest, highest)) if (lowest..highest).contains(&km) => {
                Error::input(message!("road-kp-skipped", km = km)).next(message!("road-kp-skipped-next"))
            }
            Some((lowest, highest)) => {
                Error::input(message!("road-kp-outside", km = km, lowest = lowest, highest = highest))
                    .next(message!("road-kp-outside-next"))
            }
        }
    }
}

/// Drops the posts of crossing roads, which agree with none of their neighbours.
fn without_strays(marks: Vec<KmMark>) -> Vec<KmMark> {
    let has_company = |(index, mark): &(usize, &KmMark)| {
        let around = marks.iter().skip(index.saturating_sub(STRAYS_LIMIT + 1));
        around.take(2 * STRAYS_LIMIT + 3).any(|other| mark.agrees_with(other))
    };
    let agreeing: Vec<KmMark> = marks.iter().enumerate().filter(has_company).map(|(_, mark)| *mark).collect();
    if agreeing.is_empty() { marks } else { agreeing }
}

/// The posts of one kilometre point on the two sides of a road become one mark, halfway between them.
fn paired(marks: &[KmMark]) -> Vec<KmMark> {
    let same = |a: &KmMark, b: &KmMark| (a.km - b.km).abs() < SAME_KM && b.distance_m - a.distance_m <= REACH_M;
    let mean = |group: &[KmMark]| group.iter().map(|mark| mark.distance_m).sum::<f64>() / group.len() as f64;
    marks.chunk_by(same).map(|group| KmMark { distance_m: mean(group), km: group[0].km }).collect()
}
