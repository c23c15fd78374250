//! Ways in for the targets in `fuzz/`. Only `cargo fuzz` builds this. An error is fine; a panic or a hang is a fault.

use std::path::PathBuf;
use std::sync::LazyLock;

use crate::formats::io::collected::Collected;
use crate::formats::registry::Format;
use crate::formats::{ReadOptions, Source};
use crate::ledger::{IncomingVersion, features_in};
use crate::model::{Crs, Date, Feature, Geometry, Position};
use crate::road::catalogue::Catalogue;
use crate::road::{CrossSection, Routes, Surface};

static FOLDER: LazyLock<PathBuf> = LazyLock::new(|| tempfile::tempdir().expect("a temporary folder").keep());

fn saved(name: &str, bytes: &[u8]) -> Source {
    std::fs::write(FOLDER.join(name), bytes).expect("room in the temporary folder");
    Source::file(&FOLDER.join(name)).expect("the file just written")
}

fn read(format: Format, source: &Source) -> Vec<Feature> {
    let mut collected = Collected::new("fuzz");
    format.read(source, &ReadOptions::new(Catalogue::built_in()), &mut collected).ok();
    collected.features
}

fn use_definitions(features: Vec<Feature>) {
    features.iter().for_each(|feature| drop((CrossSection::from_feature(feature), Surface::from_feature(feature))));
    for route in Routes::new(features, Crs::Local).unwrap_or_default().iter() {
        let middle_m = route.start_m() + route.length_m() / 2.0;
        std::hint::black_box((
            route.label(middle_m),
            route.height_at(middle_m),
            route.slopes_at(middle_m),
            route.foot(Position::default()),
        ));
    }
}

/// A P21 or SFC drawing, then a zero byte, then its SAF.
pub fn sxf(bytes: &[u8]) {
    let (drawing, attributes) = bytes.split_at(bytes.iter().position(|byte| *byte == 0).unwrap_or(bytes.len()));
    saved("PLAN.SAF", attributes.get(1..).unwrap_or_default());
    read(Format::Sxf, &saved("PLAN.P21", drawing));
}

/// LandXML or RoadGM, whichever it starts like.
pub fn design(bytes: &[u8]) {
    let is_roadgm = bytes.windows(7).take(300).any(|word| word == b"<RoadGm");
    use_definitions(read(if is_roadgm { Format::RoadGm } else { Format::LandXml }, &saved("design.xml", bytes)));
}

/// JPGIS in any flavour.
pub fn jpgis(bytes: &[u8]) {
    read(Format::Jpgis, &saved("base.xml", bytes));
}

/// A list in CSV.
pub fn table(bytes: &[u8]) {
    read(Format::Csv, &saved("list.csv", bytes));
}

/// A station, a date or a coordinate system as a user types it.
pub fn words(bytes: &[u8]) {
    static ROUTES: LazyLock<Routes> = LazyLock::new(|| {
        let design = saved("example.xml", include_bytes!("../examples/design.xml"));
        Routes::new(read(Format::LandXml, &design), Crs::Local).expect("the example's routes")
    });
    let text = String::from_utf8_lossy(bytes);
    ROUTES.iter().for_each(|route| drop(route.parse_station(&text).map(|distance_m| route.label(distance_m))));
    Date::parse(&text).inspect(|date| assert_eq!(Date::parse(&date.to_string()), Some(*date)));
    text.parse::<Crs>().ok();
}

/// A GeoPackage geometry blob.
pub fn blob(bytes: &[u8]) {
    if let Ok(Some(geometry)) = crate::gpkg::blob::split(bytes).and_then(|(_, wkb)| Geometry::from_wkb(wkb)) {
        std::hint::black_box((
            geometry.shape().area_m2(),
            crate::model::geometry::wkt::text(&geometry),
            geometry.moved(Ok).ok(),
        ));
    }
}

/// What a pack holds: a version, or a block of one. No fuzzer gets past the hashes around them.
pub fn pack(bytes: &[u8]) {
    let mut input = bytes;
    IncomingVersion::read(&mut input).and_then(|arriving| arriving.skip(&mut input)).ok();
    use_definitions(features_in(bytes).unwrap_or_default());
}
