//! Tests whole RoadGM documents by reading them, writing them and reading them again. The sample below uses every part
//! of the format that the reader understands.

use proptest::prelude::*;

use super::elements::values::{angle_text, parse_angle};
use super::read::read_document;
use super::write::document;
use crate::formats::Sink;
use crate::formats::io::collected::Collected;
use crate::formats::io::xml::{Element, Reader, Writer};
use crate::message::{Error, Language, Result, Warnings};
use crate::model::number::Maths;
use crate::model::strategies::config;
use crate::model::{Crs, Feature, Geometry, Position, Shape};
use crate::road::fixtures::{alignment, arc, assert_near, line, profile, route};
use crate::road::{Alignment, Route, StationEquation, VerticalCurve};

/// 100 m north, then a clothoid of A = 100 to the right as far as radius 200, where the series gives its end.
const ROAD: &str = r#"<RoadGm RouteName="市道1号" Classification="第4種第2級" DesignSpeed="40">
  <GmPntsGrp><GmPnts Name="幅杭" Note="左"><GmPnt Name="L2" x="5" y="-8" E="11"/><GmPnt Name="L1" x="6" y="-8"/></GmPnts></GmPntsGrp>
  <Alignments><Alignment Name="本線" RefCRS="CRS1" Note="暫定">
    <Horizontal Name="平面" StartStationNO="-0" StartAddDist="10" CumulativeDist="-10" Method="IP法">
      <StationEquation><Interval Main="20"/><Brake CumulativeDist="50" AfterStationNO="3" AfterAddDist="0"/></StationEquation>
      <ElementPnts>
        <ElementPnt Name="BP" x="0 " y="0" Note="起点"/><ElementPnt Name="KA" x="100" y="0"/>
        <ElementPnt Name="KE" x="149.921931" y="2.081009"/>
      </ElementPnts>
      <PIs><PI Name="IP1" x="160" y="0"/></PIs>
      <IntermediatePnts>
        <IntermediatePnt Name="No.0" x="10" y="0" CumulativeDist="0" TangentDirectionAngle="0-00-00.000"/>
      </IntermediatePnts>
      <GmElement Name="直線1" StartElementPnt="BP" EndElementPnt="KA"><Line/></GmElement>
      <GmElement Name="緩和1" StartElementPnt="KA" EndElementPnt="KE" RefPI="IP1">
        <Clothoid Direction="cw" StartRadius="0" EndRadius="200" A="100"/>
      </GmElement>
      <Superelevation>
        <CPVI IsSide="非分離左側線外側車道縁"><SPVIPnt CumulativeDist="90" Grade="-2"/><SPVIPnt CumulativeDist="140" Grade="3" VCL="9"/></CPVI>
        <CPVI IsSide="非分離右側線外側車道縁"><SPVIPnt CumulativeDist="130" Grade="2"/><SPVIPnt CumulativeDist="140" Grade="3"/></CPVI>
      </Superelevation>
    </Horizontal>
    <Vertical Name="縦断" RefHorizontalName="平面">
      <PVI><PVIPnt CumulativeDist="-10" E="10"/></PVI>
      <PVI><PVIPnt CumulativeDist="40" E="11" VCR="2000"/></PVI>
      <PVI><PVIPnt CumulativeDist="140" E="11"/></PVI>
    </Vertical>
  </Alignment></Alignments>
  <ExVerticalSurfaceLines><ExVerticalSurfaceLine Name="地盤" RefHorizontalName="平面" Note="実測">
    <ExVerticalSurfaceLinePnt CumulativeDist="0" E="9"/><ExVerticalSurfaceLinePnt CumulativeDist="99" E="8"/>
  </ExVerticalSurfaceLine></ExVerticalSurfaceLines>
</RoadGm>"#;

fn file() -> String {
    format!(
        r#"<RoadGmxml><ProjectInfo><ProjectName>改良</ProjectName><CreateDate>2020-01-02</CreateDate></ProjectInfo>
<CRSs><CRS CRSName="CRS1"><GeodeticDatum>JGD2000</GeodeticDatum><VerticalDatum StdName="O.P" DifferToTP="-1.3"/>
<HorizontalCoordinateSystem>6(X,Y)</HorizontalCoordinateSystem></CRS></CRSs>
{ROAD}</RoadGmxml>"#
    )
}

fn read(text: &str) -> Result<Collected> {
    let mut collected = Collected::new("job");
    read_document(Reader::from_text(text)?, &mut collected).map(|()| collected)
}

fn written(collected: &Collected) -> String {
    let mut writer = Writer::new(Vec::new()).unwrap();
    writer.element(&document(collected).unwrap().0).unwrap();
    String::from_utf8(writer.finish().unwrap()).unwrap()
}

fn first_route(collected: &Collected) -> Route {
    Route::from_feature(&collected.features[0], Crs::Local).unwrap().unwrap()
}

fn through_roadgm(design: &Alignment) -> Route {
    let mut collected = Collected::new("job");
    collected.feature(design.to_feature(&mut Warnings::default()).unwrap()).unwrap();
    first_route(&read(&written(&collected)).unwrap())
}

fn refusal(old: &str, new: &str) -> Error {
    read(&file().replacen(old, new, 1)).unwrap_err()
}

#[test]
fn every_part_of_an_alignment_is_read() {
    let collected = read(&file()).unwrap();
    assert_eq!(collected.warnings.lines(), [""; 0]);
    let road = first_route(&collected);
    let end = road.pose_at(140.0).unwrap();
    assert_near([end.position.north, end.position.east, end.bearing_rad], [149.921931, 2.081009, 0.125], 1e-6);
    assert_near([road.parse_station("No.3+5").unwrap()], [55.0], 0.0);
    // The curve is 2000 × 2 % = 40 m long, and passes 40 × 2 % / 8 below its point.
    assert_near([road.height_at(40.0).unwrap(), road.to_tp(0.0)], [10.9, -1.3], 1e-9);
    assert_eq!([road.slopes_at(0.0), road.slopes_at(110.0)], [(Some(-2.0), Some(2.0)), (Some(0.0), Some(2.0))]);
    assert_eq!(road.alignment().unwrap().ground_lines[0].parts, [[[0.0, 9.0], [99.0, 8.0]]]);
    let stake = collected.features.iter().find(|feature| feature.name() == Some("L2")).unwrap();
    assert_eq!(
        stake.geometry.as_ref().unwrap().shape(),
        Shape::Point(Position::east_north(-8.0, 5.0).with_height(9.7))
    );
}

#[test]
fn a_file_comes_back_with_every_attribute_and_reads_the_same() {
    let mut collected = read(&file()).unwrap();
    collected.features.swap(2, 3);
    let text = written(&collected);
    collected.features.swap(2, 3);
    assert_eq!(read(&text).unwrap().features, collected.features);
    let (source, copy) = (Element::parse(&file()).unwrap(), Element::parse(&text).unwrap());
    let mut rest = copy.descendants();
    for element in source.descendants() {
        let again = rest.find(|again| again.tag == element.tag).unwrap_or_else(|| panic!("{} is lost", element.tag));
        assert_eq!(again.text.trim(), element.text.trim());
        element
            .attributes
            .iter()
            .for_each(|(name, value)| assert_eq!(again.attribute(name), Some(value.trim()), "{name}"));
    }
}

#[test]
fn it_is_read_inside_a_ts_file_whose_other_parts_are_counted() {
    let prefixed = ROAD.replace("</", "\0").replace('<', "<gm:").replace('\0', "</gm:");
    let text = format!("<TSFormControlData xmlns:gm='urn:gm'><StructureType/>{prefixed}</TSFormControlData>");
    let collected = read(&text).unwrap();
    assert_eq!(
        (collected.features.len(), collected.warnings.lines()),
        (4, vec!["left out: StructureType elements (1)".into()])
    );
    assert!(!written(&collected).contains("gm:"));
}

#[test]
fn a_fault_names_its_line_and_cause() {
    for (old, new, line, cause) in [
        ("EndElementPnt=\"KE\"", "EndElementPnt=\"EP\"", 18, "no ElementPnt has that name"),
        ("x=\"100\"", "x=\"NaN\"", 10, "no number"),
        ("6(X,Y)", "(B,L)", 2, "only 1(X,Y) to 19(X,Y)"),
        ("JGD2000", "NAD83", 2, "unknown datum"),
        ("<Line/>", "<Curve Direction='cw' Radius='40'/>", 17, "cannot join points 100.000 m apart"),
        ("EndRadius=\"200\"", "EndRadius=\"0.001\"", 6, "cannot have a radius"),
    ] {
        let error = refusal(old, new);
        assert!(
            error.message().text(Language::English).contains(cause)
                && error.line() == Some(line)
                && error.next_step().is_some(),
            "{error}"
        );
    }
}

/// Sends an arc of this angle, a station equation and a circular vertical curve through RoadGM.
fn assert_places_survive(angle: f64) {
    let curve = arc([50.0, 0.0], [50.0, -80.0], [50.0 + 80.0 * angle.sine(), 80.0 * angle.cosine() - 80.0], false);
    let circle = Some(VerticalCurve::Circle { radius_m: 900.0, length_m: None });
    let design = Alignment {
        start_m: -15.0,
        station_equations: vec![StationEquation { distance_m: -12.0, back_m: None, ahead_m: -5.0 }],
        profiles: vec![profile(&[(-15.0, 0.0, None), (15.0, 0.6, circle), (600.0, 0.0, None)])],
        ..alignment(vec![line([0.0, 0.0], [50.0, 0.0]), crate::road::Element { length_m: Some(80.0 * angle), ..curve }])
    };
    let (before, after) = (route(design.clone()), through_roadgm(&design));
    for distance_m in [10.0, 35.0 + 20.0 * angle, before.end_m()] {
        let facts = |road: &Route| {
            let at = road.position_at(distance_m, 3.0).unwrap();
            [at.north, at.east, road.height_at(distance_m).unwrap(), road.stationing.station_m(distance_m)]
        };
        assert_near(facts(&after), facts(&before), 1e-4);
    }
}

proptest! {
    #![proptest_config(config(30))]

    #[test]
    fn arcs_of_any_angle_station_equations_and_circular_profiles_keep_their_places(angle in 0.01..6.2f64) {
        assert_places_survive(angle);
    }
}

#[test]
fn half_and_full_circles_keep_their_places() {
    assert_places_survive(std::f64::consts::PI);
    assert_places_survive(std::f64::consts::TAU);
}

#[test]
fn stored_extras_that_make_no_sense_are_damage() {
    for bytes in ["{", r#"{"project_info":"<ProjectInfo>"}"#] {
        let mut collected = read(&file()).unwrap();
        collected.extra(super::FORMAT, bytes.into());
        assert_eq!(document(&collected).unwrap_err().id(), "roadgm-extras-damaged", "{bytes}");
    }
}

#[test]
fn a_centre_line_is_written_and_other_classes_are_counted() {
    let mut collected = Collected::new("job");
    let line =
        Geometry::from_shape(&Shape::LineString(vec![Position::east_north(0.0, 0.0), Position::east_north(3.0, 4.0)]));
    collected.feature(Feature::new("stop_line", line.clone().unwrap())).unwrap();
    assert!(document(&collected).unwrap_err().message().text(Language::English).contains("needs an alignment"));
    collected.feature(Feature::new("centre_line", line.unwrap()).with("name", "県道").with("lanes", 2)).unwrap();
    let (_, report) = document(&collected).unwrap();
    assert_eq!((report.features, report.left_out["stop_line"]), (1, 1));
    assert!(report.warnings.lines()[0].contains("the column lanes"));
    assert_near([first_route(&read(&written(&collected)).unwrap()).length_m()], [5.0], 1e-9);
}

#[test]
fn angles_are_degrees_minutes_and_seconds() {
    assert_eq!([parse_angle("10-30-36.000"), parse_angle("north")], [Some(10.51), None]);
    assert_eq!([angle_text(10.51), angle_text(359.999_999_99)], ["10-30-36.000", "0-00-00.000"]);
}
