//! Lists the bridges, tunnels and railway crossings of one route.
//!
//! A bridge may be known as a section, which has its legal length, as a feature of the class `bridge`, which has its name, or
//! as both. Where the two lie at one place they make one row.

use serde::Serialize;

use super::Subject;
use crate::formats::Contents;
use crate::message::Result;
use crate::model::names::{INSTALLED_ON, route_key};
use crate::model::{Feature, Uid, Value};
use crate::report::inventory::nearest_route;
use crate::report::register::{first_value, stated_route};
use crate::report::tidy;
use crate::road::statutory::{BRIDGE, Section, TUNNEL, WOODEN_BRIDGE, metres};
use crate::road::{Routes, rows};

/// The classes of each list, and the structures of the sections that belong in it.
const LISTS: [(&[&str], &[&str]); 3] =
    [(&["bridge"], &[BRIDGE, WOODEN_BRIDGE]), (&["tunnel"], &[TUNNEL]), (&["level_crossing", "鉄道交差"], &[])];
/// A bridge's point is often that of its abutment, or of the sign beside it.
const SAME_PLACE_M: f64 = 15.0;

#[derive(Debug, Default, Serialize)]
pub(super) struct Structure {
    pub uid: Option<Uid>,
    pub name: Option<String>,
    pub section_number: Option<String>,
    pub from: Option<String>,
    pub to: Option<String>,
    pub length: Option<f64>,
    pub width: Option<f64>,
    pub area: Option<f64>,
    /// Its form of construction, or how it crosses the railway.
    pub kind: Option<String>,
    pub railway: Option<String>,
    pub installed_on: Option<String>,
    #[serde(skip)]
    range_m: Option<(f64, f64)>,
}

/// `sections` are those of the route's actual length.
pub(super) fn of(
    subject: &Subject,
    sections: &[Section],
    contents: &dyn Contents,
    routes: &Routes,
) -> Result<[Vec<Structure>; 3]> {
    let mut lists: [Vec<Structure>; 3] = Default::default();
    for (list, (classes, labels)) in lists.iter_mut().zip(LISTS) {
        for class in classes {
            contents.each_unselected_too(class, &mut |feature| {
                list.extend(is_on_route(&feature, subject, routes).then(|| Structure::of_feature(&feature, subject)));
                Ok(())
            })?;
        }
        for section in sections.iter().filter(|section| labels.contains(&&*section.structure)) {
            let gap_m = |structure: &Structure| {
                let ((low_m, high_m), (from_m, to_m)) = (structure.range_m?, section.stations?.range_m());
                Some((low_m - to_m).max(from_m - high_m))
                    .filter(|gap_m| *gap_m <= SAME_PLACE_M && structure.section_number.is_none())
            };
            let gaps = list.iter().enumerate().filter_map(|(index, structure)| Some((index, gap_m(structure)?)));
            let index = gaps.min_by(|a, b| a.1.total_cmp(&b.1)).map_or(list.len(), |(index, _)| index);
            list.extend((index == list.len()).then(Structure::default));
            list[index].take_figures_of(section);
        }
        let start_m = |structure: &Structure| structure.range_m.map_or(f64::MAX, |(from_m, _)| from_m);
        list.sort_by(|a, b| start_m(a).total_cmp(&start_m(b)).then_with(|| (&a.name, a.uid).cmp(&(&b.name, b.uid))));
        for structure in list {
            structure.from = structure.range_m.map(|(from_m, _)| rows::label(subject.route, from_m));
            structure.to = structure.range_m.filter(|it| it.1 > it.0).map(|(_, to_m)| rows::label(subject.route, to_m));
            structure.area = structure.length.zip(structure.width).map(|(length, width)| tidy(length * width));
        }
    }
    Ok(lists)
}

/// A structure that names its route is on that one, and any other on the one that it runs along.
fn is_on_route(feature: &Feature, subject: &Subject, routes: &Routes) -> bool {
    let is_nearest =
        || subject.route.zip(nearest_route(feature, routes)).is_some_and(|(own, nearest)| own.uid == nearest.uid);
    let named = stated_route(feature).map(|name| route_key(&name));
    !feature.is_removed_by(subject.day) && named.map_or_else(is_nearest, |key| key == route_key(subject.name))
}

impl Structure {
    fn of_feature(feature: &Feature, subject: &Subject) -> Self {
        let text = |columns: &[&str]| first_value(feature, columns).map(Value::to_string);
        let number = |columns: &[&str]| first_value(feature, columns).and_then(Value::as_number);
        let measured = || subject.route?.range_of(&feature.geometry.as_ref()?.shape());
        let range_m = feature.stations().map(|stations| stations.range_m()).or_else(measured);
        let between = range_m.map(|(from_m, to_m)| tidy(to_m - from_m)).filter(|length| *length > 0.0);
        let is_level = &*feature.class == "level_crossing";
        Self {
            uid: feature.uid,
            name: feature.name().or(feature.matching_key()).map(str::to_owned),
            length: number(&["橋長", "延長", "length"]).or(between),
            width: number(&["幅員", "全幅員", "width"]),
            kind: text(&["橋種", "型式", "構造形式", "交差の方式", "交差方式"])
                .or(is_level.then(|| "平面交差".to_owned())),
            railway: text(&["鉄道名", "鉄道の名称", "線名"]),
            installed_on: text(&[INSTALLED_ON, "架設年次", "架設年度", "建設年次"]),
            range_m,
            ..Self::default()
        }
    }

    /// A section's figures are the legal ones, and go before a feature's.
    fn take_figures_of(&mut self, section: &Section) {
        self.uid = self.uid.or(section.uid);
        self.section_number = Some(section.number.as_ref().map(|number| number.text.clone()).unwrap_or_default());
        self.length = section.length.map(metres).or(self.length);
        self.width = section.widths[1].map(metres).or(self.width);
        self.kind = self.kind.take().or((section.structure == WOODEN_BRIDGE).then(|| WOODEN_BRIDGE.to_owned()));
        self.range_m = section.stations.map(|stations| stations.range_m()).or(self.range_m);
    }
}
