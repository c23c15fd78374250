//! Adds up sections by the rules of the yearly returns. Lengths are whole micrometres and areas their squares, so every
//! breakdown comes to exactly the whole, and nothing is rounded until it is shown.

use serde::ser::SerializeMap;
use serde::{Serialize, Serializer};

use crate::road::statutory::{Micrometres, Section, Usage, WOODEN_BRIDGE, micrometres};

/// The least carriageway width of each class of 道路施設現況調査, as it is written and in metres.
pub(in crate::report) const IMPROVED_CLASSES: [(&str, f64); 4] =
    [("19.5", 19.5), ("13.0", 13.0), ("5.5", 5.5), ("0", 0.0)];
pub(in crate::report) const UNIMPROVED_CLASSES: [(&str, f64); 3] = [("5.5", 5.5), ("3.5", 3.5), ("0", 0.0)];
/// The classes of 普通交付税 and of the 譲与税. A number is the least width of the roadway of a municipal road.
pub(super) const ALLOCATION_CLASSES: [&str; 6] = ["6.5", "4.5", "2.5", "1.5", "bridge", "higher_roads"];
pub(super) const TRANSFER_CLASSES: [&str; 6] = ["6.5", "4.5", "2.5", "bridge", "wooden_bridge", "higher_roads"];
/// The label under which sections without a surface are added up.
const UNKNOWN_SURFACE: &str = "不明";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::report) struct Length(pub i128);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(in crate::report) struct Area(i128);

impl Length {
    pub fn metres(self) -> f64 {
        self.0 as f64 / 1e6
    }

    pub fn add(&mut self, length: Micrometres) {
        self.0 += i128::from(length);
    }
}

impl Area {
    pub fn square_metres(self) -> f64 {
        // Up to 9,000 km², this many square millimetres are a whole number that an f64 holds.
        ((self.0 + 500_000) / 1_000_000) as f64 / 1e6
    }

    pub fn add(&mut self, length: Micrometres, width: Option<Micrometres>) {
        self.0 += i128::from(length) * i128::from(width.unwrap_or(0));
    }
}

impl Serialize for Length {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_f64(self.metres())
    }
}

impl Serialize for Area {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_f64(self.square_metres())
    }
}

#[derive(Clone, Copy, Debug, Default, Serialize)]
pub(in crate::report) struct Lengths {
    pub total: Length,
    pub shared: Length,
    pub unopened: Length,
    pub ferry: Length,
    pub actual: Length,
}

#[derive(Clone, Copy, Debug, Default, Serialize)]
pub(in crate::report) struct Areas {
    pub carriageway: Area,
    pub roadway: Area,
    pub site: Area,
}

/// Lengths by label, in the order in which the labels came. It serialises as a map.
#[derive(Clone, Debug, Default)]
pub(in crate::report) struct Breakdown(pub Vec<(String, Length)>);

impl Breakdown {
    fn of_classes(classes: &[(&str, f64)]) -> Self {
        Self(classes.iter().map(|(label, _)| ((*label).to_owned(), Length::default())).collect())
    }

    fn add(&mut self, label: &str, length: Micrometres) {
        match self.0.iter_mut().find(|(own, _)| own == label) {
            Some((_, sum)) => sum.add(length),
            None => self.0.push((label.to_owned(), Length(length.into()))),
        }
    }

    pub fn get(&self, label: &str) -> Length {
        self.0.iter().find(|(own, _)| own == label).map(|(_, length)| *length).unwrap_or_default()
    }

    pub fn sum(&self) -> Length {
        Length(self.0.iter().map(|(_, length)| length.0).sum())
    }
}

impl Serialize for Breakdown {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(label, length)| (label, length)))
    }
}

/// The sums of some sections. All but `length` are of the actual length (実延長) only.
#[derive(Clone, Debug, Serialize)]
pub(in crate::report) struct Sums {
    pub sections: u64,
    pub length: Lengths,
    pub structures: Breakdown,
    pub surfaces: Breakdown,
    pub improved: Breakdown,
    pub unimproved: Breakdown,
    /// What is in neither of those, for lack of a carriageway width or of the word whether it is improved.
    pub unclassified: Length,
    pub impassable: Length,
    pub toll: Length,
    pub area: Areas,
}

impl Default for Sums {
    fn default() -> Self {
        Self {
            sections: 0,
            length: Lengths::default(),
            structures: Breakdown::default(),
            surfaces: Breakdown::default(),
            improved: Breakdown::of_classes(&IMPROVED_CLASSES),
            unimproved: Breakdown::of_classes(&UNIMPROVED_CLASSES),
            unclassified: Length::default(),
            impassable: Length::default(),
            toll: Length::default(),
            area: Areas::default(),
        }
    }
}

impl Sums {
    pub fn add(&mut self, section: &Section, usage: Usage, length: Micrometres) {
        self.sections += 1;
        self.length.total.add(length);
        match usage {
            Usage::Shared => return self.length.shared.add(length),
            Usage::Unopened => return self.length.unopened.add(length),
            Usage::Ferry => return self.length.ferry.add(length),
            Usage::Actual => self.length.actual.add(length),
        }
        self.structures.add(&section.structure, length);
        self.surfaces.add(section.surface.as_deref().unwrap_or(UNKNOWN_SURFACE), length);
        let [carriageway, roadway, site] = section.widths;
        let class_of = |classes: &[(&'static str, f64)]| {
            classes.iter().find(|(_, least_m)| carriageway >= Some(micrometres(*least_m))).map(|(label, _)| *label)
        };
        match (section.is_improved, class_of(&IMPROVED_CLASSES), class_of(&UNIMPROVED_CLASSES)) {
            (Some(true), Some(class), _) => self.improved.add(class, length),
            (Some(false), _, Some(class)) => self.unimproved.add(class, length),
            _ => self.unclassified.add(length),
        }
        self.impassable.add(if section.is_impassable { length } else { 0 });
        self.toll.add(if section.is_toll { length } else { 0 });
        self.area.carriageway.add(length, carriageway);
        self.area.roadway.add(length, roadway);
        self.area.site.add(length, site);
    }
}

#[derive(Clone, Copy, Debug, Default, Serialize)]
pub(super) struct Base {
    pub length: Length,
    pub area: Area,
}

/// The base figures of a tax, before any factor or rounding.
#[derive(Clone, Debug, Serialize)]
pub(super) struct TaxBase {
    #[serde(flatten)]
    pub whole: Base,
    #[serde(serialize_with = "as_map")]
    pub classes: [(&'static str, Base); 6],
}

fn as_map<S: Serializer>(classes: &[(&str, Base); 6], serializer: S) -> Result<S::Ok, S::Error> {
    let mut map = serializer.serialize_map(Some(classes.len()))?;
    classes.iter().try_for_each(|(class, base)| map.serialize_entry(class, base))?;
    map.end()
}

impl TaxBase {
    pub fn new(classes: [&'static str; 6]) -> Self {
        Self { whole: Base::default(), classes: classes.map(|class| (class, Base::default())) }
    }

    /// 普通交付税に関する省令 5条: a municipal road counts from 1.5 m. A higher road's length counts at any width, and its area
    /// from 2.5 m. Bridges count at any width, and toll roads never.
    pub fn add_for_allocation(&mut self, section: &Section, length: Micrometres, is_municipal: bool) {
        let roadway = section.widths[1];
        match is_municipal {
            _ if section.is_toll => {}
            true => {
                self.add(if section.is_bridge() { Some("bridge") } else { self.by_width(roadway) }, length, roadway)
            }
            false => {
                let has_area = section.is_bridge() || roadway >= Some(micrometres(2.5));
                self.add(Some("higher_roads"), length, roadway.filter(|_| has_area));
            }
        }
    }

    /// The ordinances of 地方揮発油譲与税 and 自動車重量譲与税, 1条: any road counts from 2.5 m, bridges at any width, and toll
    /// roads never.
    pub fn add_for_transfer(&mut self, section: &Section, length: Micrometres, is_municipal: bool) {
        let roadway = section.widths[1];
        let class = match () {
            _ if section.structure == WOODEN_BRIDGE => Some("wooden_bridge"),
            _ if section.is_bridge() => Some("bridge"),
            _ => self.by_width(roadway),
        };
        let class = class.filter(|_| !section.is_toll).map(|class| if is_municipal { class } else { "higher_roads" });
        self.add(class, length, roadway);
    }

    fn by_width(&self, roadway: Option<Micrometres>) -> Option<&'static str> {
        let reaches = |class: &&str| class.parse().is_ok_and(|least_m| roadway >= Some(micrometres(least_m)));
        self.classes.iter().map(|(class, _)| *class).find(reaches)
    }

    fn add(&mut self, class: Option<&str>, length: Micrometres, width: Option<Micrometres>) {
        let Some((_, own)) = self.classes.iter_mut().find(|(own, _)| Some(*own) == class) else { return };
        for base in [own, &mut self.whole] {
            base.length.add(length);
            base.area.add(length, width);
        }
    }
}
