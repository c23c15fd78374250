//! Writes Shapefiles and reads them back.

use std::io::{Cursor, Read};

use crate::formats::Sink;
use crate::formats::gis::testing;
use crate::formats::io::collected::Collected;
use crate::model::geometry::tolerance::Tolerance;
use crate::model::geometry::wkt;
use crate::model::{Feature, GeometryKind, Uid};

fn file_in(zip: &[u8], name: &str) -> Vec<u8> {
    let mut bytes = Vec::new();
    zip::ZipArchive::new(Cursor::new(zip)).unwrap().by_name(name).unwrap().read_to_end(&mut bytes).unwrap();
    bytes
}

fn by_uid(mut contents: Collected) -> Collected {
    contents.features.sort_by_key(|feature| feature.uid);
    contents
}

#[test]
fn values_come_back_exactly_with_their_names_and_types() {
    testing::with_awkward_features("Tokyo/9", |mut before| {
        before.features.retain(|it| it.geometry.as_ref().is_none_or(|it| it.kind() != GeometryKind::Collection));
        let after = by_uid(testing::read("a.zip", testing::export(&before, "a.zip")).unwrap());
        assert_eq!(after.stated, before.stated);
        // Random rings lie in no order, so only the vertices can be compared.
        let vertices =
            |geometry: Option<crate::model::Geometry>| geometry.map(|it| (it.bounds(), it.shape().positions().count()));
        assert!(testing::compare(&by_uid(before), &after).into_iter().all(|(a, b)| vertices(a) == vertices(b)));
    });
}

#[test]
fn areas_keep_their_holes_and_what_was_shortened_is_restored() {
    let mut before = Collected::new("test");
    let area = wkt::parse("POLYGON Z ((0 0 1,9 0 1,9 9 2,0 9 2,0 0 1),(1 1 1,1 2 1,2 2 1,1 1 1))").unwrap();
    for (class, text) in [("歩道", "あ".repeat(200)), ("側溝", "𠮷".to_owned())] {
        let feature = Feature { uid: Some(Uid::derived(&[class.as_bytes()])), ..Feature::new(class, area.clone()) };
        before.feature(feature.with("点検年月日_前回", text).with("点検年月日_今回", 2.5)).unwrap();
    }
    let zip = testing::export(&before, "a.zip");
    assert_eq!([file_in(&zip, "歩道.cpg"), file_in(&zip, "側溝.cpg")], [b"CP932", b"UTF-8"]);
    let records =
        shapefile::ShapeReader::new(Cursor::new(file_in(&zip, "歩道.shp"))).unwrap().read_as::<shapefile::PolygonZ>();
    assert!(matches!(
        records.unwrap()[0].rings(),
        [shapefile::PolygonRing::Outer(_), shapefile::PolygonRing::Inner(_)]
    ));

    let after = by_uid(testing::read("a.zip", zip).unwrap());
    assert!(
        testing::compare(&by_uid(before), &after)
            .iter()
            .all(|(a, b)| Tolerance::COMPUTED.holds(a.as_ref(), b.as_ref()))
    );
}
