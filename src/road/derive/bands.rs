//! This is the first step of deriving. It reduces a cross section to bands, each a range of offsets that one road base
//! class covers as seen from above, by the names that J-LandXML gives to components (1.6, section 4-3-41). It then
//! pairs the bands of neighbouring sections, for `sweep` to draw between them.

use crate::message::{Error, Result};
use crate::model::names::half_width;
use crate::road::{DesignShape, ShapeLine};

/// Edges of components that are this close are one edge.
const SAME_EDGE_M: f64 = 0.002;
/// Ten times what the widest roads have.
const COMPONENT_LIMIT: usize = 500;

/// Each road base class, with J-LandXML's names for the components that make it up.
const CLASSES: [(&str, &[&str]); 8] = [
    (
        "carriageway",
        &[
            "Carriageway",
            "車道",
            "RoadShoulder",
            "路肩",
            "StoppingLane",
            "停車帯",
            "MarginalStrip",
            "側帯",
            "FrontageRoad",
            "副道",
        ],
    ),
    ("sidewalk", &["SideWalk", "歩道"]),
    ("planting", &["PlantingZone", "植樹帯"]),
    ("island", &["CenterStrip", "中央帯", "Separator", "分離帯"]),
    ("tramway", &["Track", "軌道敷"]),
    ("slope_fill", &["SlopeFill", "法面(盛土)", "BermFill", "小段(盛土)"]),
    ("slope_cut", &["SlopeCut", "法面(切土)", "BermCut", "小段(切土)"]),
    ("retaining_wall", &["RetainingWall", "擁壁"]),
];

/// The purposes of shapes that lie on top of the finished work.
const TOP_SURFACES: [&str; 2] = ["道路面", "計画堤防面"];
/// Components that lie under the surface, and often state no purpose.
const BURIED: [&str; 8] =
    ["Pavement", "SubBase", "SubGrade", "Excavation", "areaFill", "areaCut", "areaExcavation", "areaBackfill"];

impl DesignShape {
    fn stated_purpose(&self) -> Option<&str> {
        self.purpose.as_deref().map(str::trim).filter(|purpose| !purpose.is_empty())
    }

    /// Whether it is part of what is seen from above.
    pub fn is_on_top(&self) -> bool {
        self.stated_purpose().is_none_or(|purpose| TOP_SURFACES.contains(&purpose))
            && !BURIED.iter().any(|name| name.eq_ignore_ascii_case(self.name.trim()))
    }

    /// The road base class that it is part of, if it is on top.
    pub fn road_class(&self) -> Option<&'static str> {
        let own = half_width(&self.name);
        let found = CLASSES.iter().find(|(_, names)| names.iter().any(|name| name.eq_ignore_ascii_case(&own)));
        found.filter(|_| self.is_on_top()).map(|(class, _)| *class)
    }
}

/// A stretch of a section, from where the band before it ends. No class means a gap between two.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Band {
    pub class: Option<&'static str>,
    pub outer_m: f64,
}

/// The bands of one section, on each side from the middle outwards.
#[derive(Clone, Debug, Default)]
pub(super) struct Bands {
    pub middle_m: f64,
    pub sides: [Vec<Band>; 2],
}

/// A class between two offsets.
pub(super) type Extent = (&'static str, [f64; 2]);

/// The extents of a section's components, those that win where two overlap first.
pub(super) fn extents(lines: &[ShapeLine]) -> Result<Vec<Extent>> {
    let mut lines: Vec<&ShapeLine> = lines.iter().collect();
    // The outline of a wall includes its footing, which lies under its neighbours.
    lines.sort_by_key(|line| (line.shape.closed, line.shape.stated_purpose().is_none()));
    let extent = |line: &ShapeLine| {
        let real =
            || line.points.iter().zip(&line.shape.points).filter(|(_, stated)| !stated.proposed).map(|(at, _)| at[0]);
        Some((line.shape.road_class()?, [real().reduce(f64::min)?, real().reduce(f64::max)?]))
    };
    let extents: Vec<Extent> = lines.into_iter().filter_map(extent).collect();
    if extents.len() > COMPONENT_LIMIT {
        return Err(Error::input(message!("road-too-many-components", limit = COMPONENT_LIMIT))
            .next(message!("road-too-many-components-next")));
    }
    Ok(extents)
}

/// The offsets at which anything begins or ends, in order.
pub(super) fn cuts(mut offsets: Vec<f64>) -> Vec<f64> {
    offsets.sort_by(f64::total_cmp);
    offsets.dedup_by(|later, earlier| *later - *earlier < SAME_EDGE_M);
    offsets
}

impl Bands {
    /// `cuts` holds the middle and the ends of every extent, or an offset just short of each.
    pub fn new(extents: &[Extent], middle_m: f64, cuts: &[f64]) -> Self {
        let cut = |offset_m: f64| cuts.partition_point(|cut_m| *cut_m <= offset_m).saturating_sub(1);
        let mut classes = vec![None; cuts.len()];
        for (class, [from_m, to_m]) in extents.iter().rev() {
            classes[cut(*from_m)..cut(*to_m)].fill(Some(*class));
        }
        let middle = cut(middle_m);
        let left = (0..middle).rev().map(|index| Band { class: classes[index], outer_m: cuts[index] });
        let right = (middle + 1..cuts.len()).map(|index| Band { class: classes[index - 1], outer_m: cuts[index] });
        Self { middle_m: cuts[middle], sides: [merged(left), merged(right)] }
    }
}

fn merged(bands: impl Iterator<Item = Band>) -> Vec<Band> {
    let mut merged: Vec<Band> = Vec::new();
    for band in bands {
        merged.pop_if(|last| last.class == band.class);
        merged.push(band);
    }
    merged.pop_if(|last| last.class.is_none());
    merged
}

/// A band from one section to the next, with its outer offset at each.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct BandPair {
    pub class: Option<&'static str>,
    pub outer_m: [f64; 2],
    /// Whether only one of the two sections has it, so that it narrows to nothing.
    pub tapers: bool,
}

/// Pairs the bands of one side of two sections, keeping their order, so that their edges never cross.
pub(super) fn pairs(from: &[Band], to: &[Band], middles_m: [f64; 2]) -> Vec<BandPair> {
    let worth = |a: usize, b: usize| {
        let apart_m = ((from[a].outer_m - middles_m[0]) - (to[b].outer_m - middles_m[1])).abs();
        let weight = if from[a].class.is_some() { 1.0 } else { 0.1 };
        if from[a].class == to[b].class { weight * (1.0 + 1.0 / (1.0 + apart_m)) } else { f64::MIN }
    };
    let mut best = vec![vec![0.0f64; to.len() + 1]; from.len() + 1];
    for a in (0..from.len()).rev() {
        for b in (0..to.len()).rev() {
            best[a][b] = (best[a + 1][b + 1] + worth(a, b)).max(best[a + 1][b]).max(best[a][b + 1]);
        }
    }
    let (mut a, mut b, mut outer_m, mut pairs) = (0, 0, middles_m, Vec::new());
    while a < from.len() || b < to.len() {
        let both_left = a < from.len() && b < to.len();
        let paired = both_left && best[a][b] == best[a + 1][b + 1] + worth(a, b);
        let takes_from = paired || b == to.len() || (both_left && best[a][b] == best[a + 1][b]);
        let class = if takes_from { from[a].class } else { to[b].class };
        if takes_from {
            (outer_m[0], a) = (from[a].outer_m, a + 1);
        }
        if paired || !takes_from {
            (outer_m[1], b) = (to[b].outer_m, b + 1);
        }
        pairs.push(BandPair { class, outer_m, tapers: !paired });
    }
    pairs
}
