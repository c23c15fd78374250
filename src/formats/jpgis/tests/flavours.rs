//! Tests that each flavour is read, with the geometry, dates and values as that flavour spells them.
//!
//! The files are small ones, written for these tests.

use super::*;
use crate::model::{Crs, Datum, Position, Shape, StatedCrs, Value};

fn shape(feature: &Feature) -> Shape {
    feature.geometry.as_ref().unwrap().shape()
}

#[test]
fn references_run_both_ways_through_shared_and_reversed_curves() {
    let found = read(&plane_file(&[
        "<rf.Carriageway id='f1'><rf.Carriageway.area idref='s1'/></rf.Carriageway>",
        &surface("s1", &[&["kerb", "south"], &["hole"]]),
        &surface("s2", &[&["_kerb", "north"]]),
        &curve("kerb", &["p1", "p2"]),
        &reversed("_kerb", "kerb"),
        &curve("south", &["p2", "0 0", "0 10", "p1"]),
        &curve("north", &["p1", "6 10", "6 0", "p2"]),
        &curve("hole", &["1 1", "2 1", "2 3", "1 3", "1 1"]),
        &point("p1", "4 10"),
        &point("p2", "4 0"),
        "<rf:Sidewalk id='f2'><rf:Sidewalk.area idref='s2'/></rf:Sidewalk>",
    ]))
    .unwrap();
    let areas: Vec<(&str, f64)> = found.features.iter().map(|feature| (&*feature.class, area_m2(feature))).collect();
    assert_eq!(areas, [("carriageway", 38.0), ("sidewalk", 20.0)]);
    assert_eq!(found.warnings.lines(), [""; 0]);
}

#[test]
fn a_mile_post_takes_the_catalogues_columns_and_its_period() {
    let found = read(&plane_file(&[
        "<Roads id='all'><Roads.member><rf.MilePost id='k'><rf.MilePost.point idref='p'/>\
         <rf.MilePost.routeNum>17</rf.MilePost.routeNum><rf.MilePost.direction>下り線</rf.MilePost.direction>\
         <rf.MilePost.distance>40</rf.MilePost.distance><rf.MilePost.type>5kp</rf.MilePost.type>\
         <life><TM_Period><TM_Period.begin idref='t'/><TM_Period.end><TM_Instant><position><anyOther>\
         <calDate>3 4 1</calDate><calendarEraName>令和</calendarEraName></anyOther></position></TM_Instant>\
         </TM_Period.end></TM_Period></life></rf.MilePost></Roads.member></Roads>",
        "<TM_Instant id='t'><TM_Instant.position><TM_CalDate.calDate>1988 07</TM_CalDate.calDate></TM_Instant.position></TM_Instant>",
        &point("p", "5 7 31.5"),
    ]))
    .unwrap();
    let [post] = &found.features[..] else { panic!("{:?}", found.features) };
    assert_eq!(shape(post), Shape::Point(Position::east_north(7.0, 5.0).with_height(31.5)));
    let columns = ["route_number", "direction", "distance_km", "post_type", "installed_on", "removed_on"];
    let values: [Value; 6] =
        [17.into(), "下り線".into(), 40.0.into(), "5kp".into(), "1988-07".into(), "2021-04-01".into()];
    assert_eq!(columns.map(|column| post.get(column).clone()), values);
    assert!(has_warning(&found, "post_type is not one of"));
}

#[test]
fn groups_repeats_and_references_to_features_become_columns() {
    let found = read(&plane_file(&[
        "<Station id='a'><ward>013</ward><kind codeSpace='Kinds.xml'>2</kind><width>3</width><spare/><fid>9</fid>\
         <bus><firm>北</firm><line>1</line></bus><bus><line>2</line></bus><bus><firm>南</firm></bus><depot idref='b'/></Station>",
        "<Station id='b'><width>4.5</width></Station>",
    ]))
    .unwrap();
    let [stop, depot] = &found.features[..] else { panic!() };
    let columns = ["ward", "kind", "source_fid", "bus_firm", "bus_line", "depot"];
    assert_eq!(columns.map(|column| stop.text(column).unwrap()), ["013", "2", "9", "北 |  | 南", "1 | 2", "b"]);
    assert_eq!((&*stop.class, stop.get("width"), &stop.geometry), ("Station", &Value::Real(3.0), &None));
    assert_eq!([stop.text("xml_id"), depot.text("xml_id")], [None, Some("b")]);
}

#[test]
fn jpgis_2_leaves_out_the_wrappers() {
    let columns: String = ["0 0", "0 3", "2 3", "0 0"]
        .map(|at| format!("<column><direct><coordinate>{at}</coordinate></direct></column>"))
        .concat();
    let found = read(&format!(
        "<GI><dataset><GenbaJoho><CoordinateSystem>4</CoordinateSystem><Crs>1</Crs></GenbaJoho>\
         <Lot id='a' uuid='u-1'><lfSpanFr id='t'><position><date8601>2009-02-03</date8601></position></lfSpanFr>\
         <area id='s'><patch><boundary><exterior id='r'><CRS/><orientation>+</orientation><primitive idref='r'/>\
         <generator id='c'><segment><controlPoint>{columns}</controlPoint></segment></generator>\
         </exterior></boundary></patch></area></Lot><Edge id='b'><line idref='c'/></Edge></dataset></GI>"
    ))
    .unwrap();
    assert_eq!(found.stated, StatedCrs::Known(Crs::Plane { datum: Datum::Jgd2000, zone: 4 }));
    let [lot, edge] = &found.features[..] else { panic!() };
    assert_eq!((area_m2(lot), lot.text("installed_on"), lot.matching_key()), (3.0, Some("2009-02-03"), Some("u-1")));
    assert_eq!(shape(edge).length_m(), 5.0 + 13f64.sqrt());
}

#[test]
fn a_cadastral_map_gives_its_points_and_sheets() {
    let corner = |name, x, y| format!("<{name}座標><X>{x}</X><Y>{y}</Y></{name}座標>");
    let corners = [corner("左下", 0, 0), corner("左上", 30, 0), corner("右下", 0, 40), corner("右上", 30, 40)].concat();
    let found = read(&format!(
        "<地図><地図名>見本</地図名><座標系>公共座標3系</座標系><空間属性><GM_Point id='P1'><GM_Point.position><DirectPosition>\
         <X>1</X><Y>2</Y></DirectPosition></GM_Point.position></GM_Point></空間属性><主題属性>\
         <基準点><名称>0071</名称><形状 idref='P1'/></基準点><筆 id='H1'><地番>地区外-1</地番></筆></主題属性>\
         <図郭>{corners}<作成><年>2001</年><月>9</月></作成></図郭></地図>"
    ))
    .unwrap();
    let [mark, _, sheet] = &found.features[..] else { panic!() };
    assert_eq!((found.stated, mark.name()), (StatedCrs::Zone(3), Some("0071")));
    assert_eq!(shape(mark), Shape::Point(Position::east_north(2.0, 1.0)));
    assert_eq!((area_m2(sheet), &sheet.attributes[..]), (1200.0, &[("作成".into(), "2001-09".into())][..]));
    assert!(has_warning(&found, "地区外"));
    assert!(String::from_utf8_lossy(&found.dataset.extras["jpgis"]).contains(r#"["地図名","見本"]"#));
}

fn gml_file(body: &str) -> String {
    format!("<Dataset xmlns:gml='http://www.opengis.net/gml/3.2' gml:id='d'>{body}</Dataset>")
}

fn gml_curve(id: &str) -> String {
    let list = "<gml:posList>35 139 35 139.5 35.5 139.5 35 139</gml:posList>";
    format!(
        "<gml:Curve gml:id='{id}'><gml:segments><gml:LineStringSegment>{list}</gml:LineStringSegment></gml:segments></gml:Curve>"
    )
}

fn gml_surface(id: &str, member: &str) -> String {
    format!(
        "<gml:Surface gml:id='{id}' srsName='fguuid:jgd2024.bl'><gml:patches><gml:PolygonPatch><gml:exterior>\
         <gml:Ring>{member}</gml:Ring></gml:exterior></gml:PolygonPatch></gml:patches></gml:Surface>"
    )
}

#[test]
fn road_segments_of_the_base_map_join_their_classes_by_type() {
    let segment = |number: u8, kind| {
        let area = gml_surface(
            &format!("s{number}"),
            &format!("<gml:curveMember>{}</gml:curveMember>", gml_curve(&format!("c{number}"))),
        );
        format!(
            "<RdSgmtA gml:id='f{number}'><lfSpanFr gml:id='t{number}'><gml:timePosition>2020-01-02</gml:timePosition>\
             </lfSpanFr><area>{area}</area><type>{kind}</type><name>本町通り</name></RdSgmtA>"
        )
    };
    let found = read(&gml_file(&(segment(1, "歩道部") + &segment(2, "その他")))).unwrap();
    let [walk, other] = &found.features[..] else { panic!() };
    assert_eq!([&*walk.class, &*other.class], ["sidewalk", "RdSgmtA"]);
    assert_eq!([walk.name(), walk.text("installed_on")], [Some("本町通り"), Some("2020-01-02")]);
    assert_eq!(shape(walk).positions().nth(1), Some(Position::east_north(139.5, 35.0)));
}

#[test]
fn a_missing_twin_of_a_curve_is_read_as_the_curve() {
    let town =
        "<Town gml:id='f'><bounds xlink:href='#s'/><pos><gml:Point><gml:pos>35 139</gml:pos></gml:Point></pos></Town>";
    let found =
        read(&gml_file(&[&gml_curve("c"), &gml_surface("s", "<gml:curveMember xlink:href='#_c'/>"), town].concat()))
            .unwrap();
    assert_eq!((area_m2(&found.features[0]), found.features[0].text("pos")), (0.125, Some("POINT (139 35)")));
    assert!(has_warning(&found, "leads nowhere, and was read as") && has_warning(&found, "second geometry"));
}

#[test]
fn an_arc_is_drawn_within_five_millimetres() {
    let arc = curve("c", &["0 50", "-50 0", "50 0"]).replace("GM_LineString", "GM_Arc");
    let found = read(&plane_file(&[&arc, "<Kerb id='k'><line idref='c'/></Kerb>"])).unwrap();
    let line: Vec<Position> = shape(&found.features[0]).positions().collect();
    assert!(
        line.windows(2)
            .all(|pair| (pair[0].towards(pair[1], 0.5).distance_to(Position::default()) - 50.0).abs() <= 0.005)
    );
    assert!((shape(&found.features[0]).length_m() - 75.0 * std::f64::consts::PI).abs() < 0.01);
}
