//! What an export writes, and that importing it again gives the same features.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

use super::*;
use crate::formats::{Contents, Sink};
use crate::model::strategies::{self, config};
use crate::model::{Column, ColumnType, Geometry, StatedCrs, Uid};

const NAMES: [&str; 4] = ["B.P21", "C.SFC", "d.p2z", "e.sfz"];

fn feature(class: &str, shape: Shape) -> Feature {
    Feature::new(class, Geometry::from_shape(&shape).unwrap())
}

fn collected(features: impl IntoIterator<Item = Feature>) -> Collected {
    let mut contents = Collected::new("A");
    for (index, feature) in features.into_iter().enumerate() {
        contents.feature(Feature { uid: Some(Uid::derived(&[&index.to_le_bytes()])), ..feature }).unwrap();
    }
    contents
}

/// Lists the features and their attributes in an order that does not depend on the file's.
fn in_order(contents: &Collected) -> Vec<Feature> {
    let mut features: Vec<Feature> =
        contents.layers.iter().flat_map(|layer| contents.all(&layer.class).unwrap()).collect();
    features.iter_mut().for_each(|feature| feature.attributes.sort_by(|a, b| a.0.cmp(&b.0)));
    features.sort_by_key(|feature| feature.uid);
    features
}

fn assert_comes_back(contents: &Collected, version: SxfVersion) {
    let folder = tempfile::tempdir().unwrap();
    for name in NAMES {
        let back = read(&write(contents, folder.path(), name, version).unwrap().0).unwrap();
        assert!(back.own_export);
        assert_eq!(back.features.len(), contents.features.len());
        in_order(&back).iter().zip(&in_order(contents)).for_each(|(back, sent)| assert_eq!(back, sent, "{name}"));
        assert_eq!((&back.dataset, back.stated), (&contents.dataset, contents.stated));
    }
}

fn written_text(contents: &Collected, name: &str, version: SxfVersion) -> (String, String, Written) {
    let folder = tempfile::tempdir().unwrap();
    let (path, written) = write(contents, folder.path(), name, version).unwrap();
    let saf = std::fs::read_to_string(path.with_extension("SAF")).unwrap_or_default();
    (encoding_rs::SHIFT_JIS.decode(&std::fs::read(path).unwrap()).0.into_owned(), saf, written)
}

fn square(west: f64, south: f64, side: f64) -> Vec<Position> {
    crate::model::Bounds { west, south, east: west + side, north: south + side }.ring()
}

#[test]
fn a_plan_comes_back_from_every_form_and_version() {
    let mut plan = collected(read_plan(&[], &[("\"島\"", "\"側溝\"")]).unwrap().features);
    plan.stated = StatedCrs::Known("9".parse().unwrap());
    [SxfVersion::V30, SxfVersion::V31].into_iter().for_each(|version| assert_comes_back(&plan, version));
    let (_, saf, _) = written_text(&plan, "B.P21", SxfVersion::V30);
    for words in [
        r#"<Attr name="設置日" type="STR">2025 3 14</Attr>"#,
        r#"<Attr name="上下区分" type="INN">2</Attr>"#,
        r#"<AttributeSet name="舗装" version="2" designedBy="県">"#,
        r#"<Attr name="表層厚" type="LEN" unit="cm">5</Attr>"#,
    ] {
        assert!(saf.contains(words), "{words}");
    }
}

#[test]
fn a_drawing_comes_back_with_its_curves_styles_and_title_block() {
    let drawing = read_records(EVERYTHING).unwrap();
    let drawing = Collected { dataset: drawing.dataset, ..collected(drawing.features) };
    [SxfVersion::V30, SxfVersion::V31].into_iter().for_each(|version| assert_comes_back(&drawing, version));
    let (text, _, written) = written_text(&drawing, "C.SFC", SxfVersion::V30);
    let count = |name: &str| text.matches(&format!("= {name}_feature")).count();
    assert_eq!(["circle", "arc", "ellipse", "ellipse_arc", "spline", "clothoid"].map(count), [2, 7, 2, 1, 1, 0]);
    assert_warns(written.warnings.lines(), "Ver3.0 has none (1)");
    assert_eq!(written_text(&drawing, "C.SFC", SxfVersion::V31).1, "", "it needs no SAF");
}

#[test]
fn definitions_come_in_the_order_that_cad_needs() {
    let (text, ..) = written_text(&read_plan(&[], &[]).unwrap(), "C.SFC", SxfVersion::V30);
    let place = |name: &str| format!("{name}_feature");
    let order = ["width", "composite_curve_org", "sfig_org", "drawing_sheet", "layer"].map(place);
    assert!(order.windows(2).all(|pair| text.rfind(&pair[0]).unwrap() < text.find(&pair[1]).unwrap()));
    // 30 m by 8 m fit on A1 at 1:100, and their centre (16 m, 6 m) goes to the middle of the sheet.
    assert!(text.contains(r"\'平面図\','260.500000','237.000000','0.00000000000000','0.01000000000000'"), "{text}");
}

#[test]
fn edits_win_over_what_was_kept() {
    let mut arc = read_records("arc 0 2 1 1 0 0 5000 0 0 90").unwrap().features.remove(0).with("colour", "#0000ff");
    arc.geometry = arc.geometry.unwrap().moved(|place| Ok(at(place.east + 1.0, place.north))).ok();
    let (text, _, written) = written_text(&collected([arc]), "C.SFC", SxfVersion::V30);
    assert!(!text.contains("arc_feature") && text.contains("'(6000.000000,") && text.contains(r"\'blue\'"), "{text}");
    assert_warns(written.warnings.lines(), "written as polylines");
}

#[test]
fn what_was_kept_comes_back_after_edits_that_the_drawing_cannot_show() {
    let mut features = read_records(EVERYTHING).unwrap().features;
    features.iter_mut().for_each(|feature| feature.set("colour", "#123456"));
    features.push(read_plan(&[], &[]).unwrap().features.remove(0).with("表層厚", Value::Null));
    assert_comes_back(&collected(features), SxfVersion::V31);
}

#[test]
fn neighbours_share_boundaries_that_are_cut_at_every_junction() {
    let areas = [("carriageway", 0.0, 0.0, 8.0), ("sidewalk", 8.0, 0.0, 4.0), ("planting", 8.0, 4.0, 4.0)];
    let areas = collected(
        areas.map(|(class, west, south, side)| feature(class, Shape::Polygon(vec![square(west, south, side)]))),
    );
    let (text, saf, _) = written_text(&areas, "C.SFC", SxfVersion::V30);
    // Each area has an outside, and a side with each of the other two.
    assert_eq!((text.matches(r"sfig_org_feature(\'$$ATRU").count(), saf.matches("<Target ").count()), (6, 9));
    assert_comes_back(&areas, SxfVersion::V31);
}

/// A feature of any class, on a millimetre grid, with values that are awkward for a drawing or a SAF.
fn awkward_feature() -> impl Strategy<Value = Feature> {
    const WORDS: &[&str] =
        &["\\'", "*/", "\r\n", " ", "表", "𠮷", "$$$", "<&>", "\u{1}", "1", "2024-04-01", "現道", "\u{ffff}"];
    const CLASSES: &[&str] =
        &["mile_post", "sidewalk", "筆", "survey_point", "歩道部", "drawing_text", "drawing_line", "drawing_area"];
    const COLUMNS: &[&str] =
        &["name", "installed_on", "direction", "設置日", "ターゲット", "text", "colour", "cad_layer", "figure_name"];
    let texts = vec((select(COLUMNS), vec(select(WORDS), 0..3)), 4);
    let others = (any::<i64>(), -1.0..1.0, any::<bool>(), any::<[u8; 8]>());
    (select(CLASSES), strategies::shape(), texts, others).prop_map(
        |(class, shape, texts, (lanes, width, lit, photo))| {
            let on_grid = |place: Position| at((place.east * 1e3).round() / 1e3, (place.north * 1e3).round() / 1e3);
            let mut feature = feature(class, flattened(shape));
            feature.geometry = feature.geometry.unwrap().moved(|place| Ok(on_grid(place))).ok();
            texts.into_iter().for_each(|(column, words)| feature.set(column, words.concat()));
            feature
                .with("lanes", lanes)
                .with("width", width)
                .with("lit", lit)
                .with("photo", Value::Blob(photo.to_vec()))
        },
    )
}

proptest! {
    #![proptest_config(config(10))]

    #[test]
    fn any_class_shape_and_value_comes_back(features in vec(awkward_feature(), 12)) {
        assert_comes_back(&collected(features), SxfVersion::V30);
    }
}

#[test]
fn damaged_extras_stop_an_export() {
    let folder = tempfile::tempdir().unwrap();
    let refusal = |contents: &Collected| write(contents, folder.path(), "B.P21", SxfVersion::V30).err().unwrap();
    let mut lamp = feature("照明", Shape::Point(at(1.0, 2.0))).with("name", "L-1");
    let mut contents = collected([Feature { dataset: Some("A".into()), ..lamp.clone() }]);
    contents.dataset.extras.insert("sxf".into(), [b'{'].into());
    assert_eq!(refusal(&contents).id(), "sxf-damaged-title-block");
    lamp.extras.insert("sxf".into(), [b'{'].into());
    let error = refusal(&collected([lamp]));
    assert_eq!((error.id(), error.to_string().contains("L-1")), ("sxf-damaged-extras", true));
    assert!(!folder.path().join("B.P21").exists());
}

#[test]
fn extras_that_were_damaged_in_the_saf_are_not_imported() {
    let road = read_plan(&[], &[]).unwrap().features.remove(0).with("表層厚", Value::Null);
    let (text, saf, _) = written_text(&collected([road]), "C.SFC", SxfVersion::V30);
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("C.SAF"), edited(&saf, &[(":[[", ":[")])).unwrap();
    assert!(read(&save(folder.path(), "C.SFC", &text)).unwrap().features[0].extras.is_empty());
}

/// Leaves out what SXF cannot hold: heights, but for a point's, and that a single part is of a multiple kind.
fn flattened(shape: Shape) -> Shape {
    let path = |path: Vec<Position>| path.into_iter().map(|place| place.with_height(None)).collect::<Vec<_>>();
    let paths = |paths: Vec<Vec<Position>>| paths.into_iter().map(path).collect::<Vec<_>>();
    match shape {
        Shape::Point(_) => shape,
        Shape::MultiPoint(points) => Shape::MultiPoint(path(points)),
        Shape::LineString(line) => Shape::LineString(path(line)),
        Shape::MultiLineString(mut lines) if lines.len() == 1 => Shape::LineString(path(lines.remove(0))),
        Shape::MultiLineString(lines) => Shape::MultiLineString(paths(lines)),
        Shape::Polygon(rings) => Shape::Polygon(paths(rings)),
        Shape::MultiPolygon(mut areas) if areas.len() == 1 => Shape::Polygon(paths(areas.remove(0))),
        Shape::MultiPolygon(areas) => Shape::MultiPolygon(areas.into_iter().map(paths).collect()),
        Shape::Collection(parts) => Shape::Collection(parts.into_iter().map(flattened).collect()),
    }
}

#[test]
fn a_date_column_stays_one() {
    let mut contents = Collected::new("A");
    let column = Column { name: "点検日".into(), kind: ColumnType::Date };
    contents.columns("照明", std::slice::from_ref(&column));
    contents.feature(feature("照明", Shape::Point(at(1.0, 2.0))).with("点検日", "2025-04-01")).unwrap();
    let folder = tempfile::tempdir().unwrap();
    let back = read(&write(&contents, folder.path(), "B.P21", SxfVersion::V30).unwrap().0).unwrap();
    assert_eq!(back.layers[0].column("点検日"), Some(&column));
}

#[test]
fn text_that_did_not_fit_comes_back_whole_unless_it_was_edited() {
    let long = "長".repeat(200);
    let contents = collected([feature("drawing_text", Shape::Point(at(1.0, 2.0))).with("text", long.as_str())]);
    assert_comes_back(&contents, SxfVersion::V30);
    let (text, saf, written) = written_text(&contents, "C.SFC", SxfVersion::V30);
    assert_warns(written.warnings.lines(), "cut to the 256 bytes");
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("C.SAF"), saf).unwrap();
    let back = read(&save(folder.path(), "C.SFC", &edited(&text, &[(&"長".repeat(128), "短")]))).unwrap();
    assert_eq!(back.features[0].text("text"), Some("短"));
}

#[test]
fn a_plan_still_reads_when_cad_has_dropped_our_attributes() {
    let (text, saf, _) = written_text(&collected(read_plan(&[], &[]).unwrap().features), "C.SFC", SxfVersion::V30);
    let folder = tempfile::tempdir().unwrap();
    let without: String = saf.lines().filter(|line| !line.contains("name=\"uid\"")).collect();
    std::fs::write(folder.path().join("C.SAF"), without).unwrap();
    let back = read(&save(folder.path(), "C.SFC", &text.replace("roadledger", "CAD"))).unwrap();
    assert_eq!((back.own_export, back.features), (false, read_plan(&[], &[]).unwrap().features));
}

#[test]
fn an_alignment_is_not_drawn_over_its_own_centre_line() {
    let route =
        |class, north| feature(class, Shape::LineString(vec![at(0.0, 0.0), at(90.0, north)])).with("name", "本線");
    for (north, lines) in [(0.0, 1), (5.0, 2)] {
        let contents = collected([route("alignment", 0.0), route("centre_line", north)]);
        let (_, saf, written) = written_text(&contents, "B.P21", SxfVersion::V30);
        assert_eq!((saf.matches("<Figure ").count(), written.features), (lines, 2));
        assert_warns(written.warnings.lines(), "no installed_on");
    }
}

#[test]
fn what_cannot_be_drawn_is_counted() {
    let line = vec![at(0.0, 0.0).with_height(5.0), at(3.0, 4.0).with_height(6.0)];
    let contents = collected([
        feature("alignment", Shape::LineString(line.clone())).with("name", "本線"),
        feature("cross_section", Shape::LineString(line)),
        feature("stop_line", Shape::LineString(vec![at(1.0, 1.0); 2])),
        Feature::new("筆", None),
    ]);
    let folder = tempfile::tempdir().unwrap();
    let (path, written) = write(&contents, folder.path(), "B.P21", SxfVersion::V30).unwrap();
    let left_out: Vec<_> = written.left_out.iter().map(|(class, count)| (&**class, *count)).collect();
    assert_eq!((written.features, left_out), (1, vec![("cross_section", 1), ("stop_line", 1), ("筆", 1)]));
    assert_warns(written.warnings.lines(), "heights");
    let back = read(&path).unwrap().features.remove(0);
    assert_eq!((&*back.class, back.name(), back.uid), ("centre_line", Some("本線"), contents.features[0].uid));
    assert!(write(&collected([Feature::new("筆", None)]), folder.path(), "E.P21", SxfVersion::V30).is_err());
    assert!(!folder.path().join("E.P21").exists());
}
