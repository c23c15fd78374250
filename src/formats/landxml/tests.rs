//! Tests whole files by reading them, writing them and reading them again. The tests of single elements stand beside
//! their code.

use std::collections::BTreeMap;

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::elements::values::joined;
use super::round_trip::export_checksum;
use super::*;
use crate::formats::io::collected::Collected;
use crate::formats::io::xml::Element;
use crate::formats::{Contents, Output, ReadOptions, Sink, Visit, WriteOptions, Written};
use crate::message::{Language, Result, Warnings};
use crate::model::names::{ALIGNMENT, CROSS_SECTION};
use crate::model::strategies::{config, shape};
use crate::model::{Crs, Dataset, Feature, Geometry, Layer, Position, Shape, Uid, Value};
use crate::road::Route;
use crate::road::catalogue::Catalogue;

/// Reads a file, and gives each feature a uid as an import would.
fn import_bytes(bytes: &[u8]) -> Result<Collected> {
    let file = tempfile::NamedTempFile::new()?;
    std::fs::write(&file, bytes)?;
    let mut collected = Collected::new("job");
    read(&Source::file(file.path())?, &ReadOptions::new(Catalogue::built_in()), &mut collected)?;
    for (index, feature) in collected.features.iter_mut().enumerate() {
        feature.uid.get_or_insert(Uid::derived(&[&index.to_le_bytes()]));
    }
    Ok(collected)
}

fn export(contents: &dyn Contents, is_j_landxml: bool) -> (String, Written) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("out.xml");
    let mut output = Output::new(&path, false, |_| false).unwrap();
    let options = WriteOptions { catalogue: Catalogue::built_in(), sxf_version: Default::default(), stamp: None };
    let written = if is_j_landxml { write_j_landxml } else { write_landxml }(contents, &options, &mut output).unwrap();
    output.finish().unwrap();
    (std::fs::read_to_string(path).unwrap(), written)
}

/// The features without their extras, in the order of the uids.
fn state(collected: &Collected) -> Vec<Feature> {
    let mut features = collected.features.clone();
    for feature in &mut features {
        feature.extras.clear();
        feature.attributes.sort_by(|a, b| a.0.cmp(&b.0));
    }
    features.sort_by_key(|feature| feature.uid);
    features
}
const EXAMPLE: &str = include_str!("../../../examples/design.xml");
const METRES: &str = "<Units><Metric linearUnit='meter' angularUnit='decimal degrees'/></Units>";
/// 100 m due north from the origin.
const STRAIGHT: &str = "<CoordGeom><Line><Start>0 0</Start><End>100 0</End></Line></CoordGeom>";

fn import(text: &str) -> Collected {
    import_bytes(text.as_bytes()).unwrap()
}

fn document(parts: &str) -> String {
    format!("<LandXML xmlns='http://www.landxml.org/schema/LandXML-1.2'>\n{parts}</LandXML>")
}

fn with_alignment(inside: &str) -> String {
    document(&format!("{METRES}<Alignments><Alignment name='A'>{inside}</Alignment></Alignments>"))
}

fn with_surface(points: &str, faces: &str) -> String {
    let definition = format!("<Definition surfType='TIN'><Pnts>{points}</Pnts>\n<Faces>{faces}</Faces></Definition>");
    document(&format!("<Surfaces><Surface name='S'>{definition}</Surface></Surfaces>"))
}

fn named<'a>(collected: &'a mut Collected, name: &str) -> &'a mut Feature {
    collected.features.iter_mut().find(|feature| feature.name() == Some(name)).unwrap()
}

fn route(collected: &Collected) -> Route {
    Route::from_feature(&collected.all(ALIGNMENT).unwrap()[0], Contents::crs(collected)).unwrap().unwrap()
}

fn positions(feature: &Feature) -> Vec<Position> {
    feature.geometry.as_ref().unwrap().shape().positions().collect()
}

fn assert_near(found: Position, [north, east]: [f64; 2]) {
    assert!(found.distance_to(Position::east_north(east, north)) < 1e-5, "{found:?} is not {north} {east}");
}

fn assert_warns(warnings: &Warnings, words: &str) {
    assert!(warnings.lines().iter().any(|line| line.contains(words)), "{words}: {:#?}", warnings.lines());
}

/// Every element, attribute and text with its path, counted. Numbers are compared as numbers.
fn facts(element: &Element, path: &str, all: &mut BTreeMap<String, u32>) {
    let plain = |text: &str| {
        joined(text.split_whitespace().map(|word| xml::number(word).map_or(word.to_owned(), |n| n.to_string())))
    };
    for child in &element.children {
        let path = format!("{path}/{}", child.tag);
        let attributes = child.attributes.iter().map(|(name, value)| format!("{path}@{name}={}", plain(value)));
        attributes
            .chain([format!("{path}={}", plain(&child.text))])
            .for_each(|fact| *all.entry(fact).or_default() += 1);
        facts(child, &path, all);
    }
}

fn assert_holds_all_of(export: &str, source: &str) {
    let [exported, given] = [export, source].map(|text| {
        let mut all = BTreeMap::new();
        facts(&Element::parse(text).unwrap(), "", &mut all);
        all
    });
    let lost: Vec<_> = given.iter().filter(|(fact, count)| exported.get(*fact) < Some(count)).collect();
    assert!(lost.is_empty(), "{lost:#?}");
}

fn assert_comes_back(collected: &Collected, is_j_landxml: bool) -> String {
    let (text, written) = export(collected, is_j_landxml);
    let again = import(&text);
    assert_eq!(written.features, collected.features.len() as u64);
    assert_eq!(state(&again), state(collected), "{text}");
    assert_eq!(again.dataset, collected.dataset, "{text}");
    assert!(again.own_export);
    text
}

/// Uses the parts of J-LandXML that the example does not.
fn rarer_parts() -> String {
    document(&format!(
        "<Project name='P'><Feature><Property label='applicationCriterion' value='MlitLandXmlVer.1.6'/></Feature></Project>
        <CoordinateSystem horizontalDatum='JGD2000' verticalDatum='A.P' horizontalCoordinateSystemName='9(X,Y)'>
          <Feature><Property label='differTP' value='-1.1344'/></Feature></CoordinateSystem>{METRES}
        <CgPoints name='TargetPnts'><CgPoint name='T' timeStamp='2024-04-01T09:00:00'>60 10 3.21</CgPoint></CgPoints>
        <CgPoints name='IntermediatePnts'><CgPoint name='No.0' featureRef='0'>0 0</CgPoint>
          <Feature name='IntermediatePnts'><Property label='alignmentRefs' value='A'/></Feature>
          <Feature name='0'><Property label='sta' value='0'/><Property label='tangentDirectionAngle' value='0'/></Feature></CgPoints>
        <Alignments><Alignment name='A' length='100' staStart='0' desc='levee'>{STRAIGHT}
          <Profile><ProfAlign name='old'><PVI>0 1</PVI><PVI>100 1</PVI></ProfAlign>
            <ProfAlign name='new'><PVI>0 10</PVI><PVI>100 20</PVI></ProfAlign></Profile>
          <CrossSects><CrossSect name='aimed' sta='50'><DesignCrossSectSurf name='Crown' side='right'>
              <CrossSectPnt code='a'>0 0</CrossSectPnt><CrossSectPnt code='b' dataFormat='Slope Distance'>-10 2</CrossSectPnt>
              <Feature><Property label='heightType' value='fhOffset'/></Feature></DesignCrossSectSurf>
              <Feature name='xSection'><Property label='targetPntID' value='T'/><Property label='rounding' value='1'/></Feature></CrossSect>
            <CrossSect name='skewed' sta='50' angleSkew='30.5'><Feature name='Formation'><Property label='clOffset' value='1'/></Feature></CrossSect>
            <Feature><Property label='profAlignRefs' value='new'/></Feature></CrossSects>
          <Feature name='slopeList'><Property label='slopeValue' value='0 2 -2'/></Feature>
          <Feature name='WideningList'><Property label='widthLeftValue' value='0 0.5 1'/></Feature></Alignment></Alignments>
        <Roadways><Roadway name='R' alignmentRefs='A'/></Roadways>
        <Surfaces><Surface name='S'><Definition surfType='TIN'>
          <Pnts><P id='9'>0 0 1</P><P id='4' desc='corner'>0 9 1</P><P id='5'>9 9 1</P><P id='6'>9 0 1</P></Pnts>
          <Faces><F>9 4 5</F></Faces><Faces><F>9 5 6</F></Faces></Definition>
          <Feature name='AreaPnts'><Property label='areaList' value='9 4 5 6'/></Feature></Surface></Surfaces>"
    ))
}

#[test]
fn j_landxml_comes_back_with_every_element_and_attribute() {
    for source in [EXAMPLE, &rarer_parts()] {
        let collected = import(source);
        assert_holds_all_of(&assert_comes_back(&collected, true), source);
        assert_comes_back(&collected, false);
    }
}

#[test]
fn heights_are_in_tp_and_sections_follow_their_target_and_profile() {
    let mut collected = import(&rarer_parts());
    assert_eq!(positions(named(&mut collected, "T"))[0].height, Some(3.21 - 1.1344));
    let end = positions(named(&mut collected, "aimed"))[1];
    assert_near(end, [50.0 + 2f64.sqrt(), 2f64.sqrt()]);
    assert!((end.height.unwrap() - (15.0 - 0.2 - 1.1344)).abs() < 1e-9);
}

#[test]
fn inserting_a_point_or_a_section_adds_one_feature_and_changes_none() {
    let before = import(&rarer_parts());
    let revised = rarer_parts()
        .replace("featureRef='0'", "featureRef='1'")
        .replace("name='0'", "name='1'")
        .replace("<CgPoint name='No.0'", "<CgPoint name='new'>1 1</CgPoint><CgPoint name='No.0'")
        .replace("<CrossSects>", "<CrossSects><CrossSect sta='1.0'/>");
    let mut after = import(&revised).features;
    after.retain(|own| !before.features.iter().any(|old| Feature { uid: old.uid, ..own.clone() } == *old));
    assert_eq!(after.len(), 2);
}

#[test]
fn exports_follow_edits() {
    let mut collected = import(&rarer_parts());
    named(&mut collected, "A").set("name", "左岸 <1>");
    named(&mut collected, "T").set("name", "目標");
    named(&mut collected, "aimed").set("name", "No.2+10");
    named(&mut collected, "S").set("name", "地形");
    let point = named(&mut collected, "No.0");
    point.geometry = Geometry::from_shape(&Shape::Point(Position::east_north(2.0, 1.0))).unwrap();
    point.set("distance_m", 1.0);
    let (text, _) = export(&collected, true);
    for part in [
        "alignmentRefs=\"左岸 &lt;1&gt;\"",
        "label=\"targetPntID\" value=\"目標\"",
        ">1 2</CgPoint>",
        "\"sta\" value=\"1\"",
    ] {
        assert!(text.contains(part), "{part} in {text}");
    }
    assert!(!text.contains("aimed") && !text.contains("TargetPnts/T"), "{text}");
    assert_eq!(state(&import(&text)), state(&collected));
}

#[test]
fn any_edit_of_an_export_breaks_its_checksum() {
    let (text, _) = export(&import(&rarer_parts()), true);
    let file = tempfile::NamedTempFile::new().unwrap();
    for (text, is_intact) in [(text.replace("levee", "levée"), false), (text, true), (String::new(), false)] {
        std::fs::write(&file, text).unwrap();
        assert_eq!(export_checksum::is_intact(&Source::file(file.path()).unwrap()).unwrap(), is_intact);
    }
}

/// One class of some features, as `--class` selects it.
struct OneClass<'a>(&'a Collected, Vec<Layer>);

impl Contents for OneClass<'_> {
    fn crs(&self) -> Crs {
        Contents::crs(self.0)
    }

    fn layers(&self) -> &[Layer] {
        &self.1
    }

    fn datasets(&self) -> &[Dataset] {
        self.0.datasets()
    }

    fn each(&self, class: &str, visit: Visit) -> Result<()> {
        if *self.1[0].class == *class { self.0.each(class, visit) } else { Ok(()) }
    }

    fn each_unselected_too(&self, class: &str, visit: Visit) -> Result<()> {
        self.0.each(class, visit)
    }
}

#[test]
fn a_partial_export_still_means_the_same() {
    let mut whole = import(&rarer_parts());
    let (text, written) = export(&OneClass(&whole, vec![Layer::new(CROSS_SECTION)]), true);
    assert_eq!(written.features, 2);
    assert_warns(&written.warnings, "alignments were added");
    let end = positions(named(&mut whole, "aimed"))[1];
    assert_near(positions(named(&mut import(&text), "aimed"))[1], [end.north, end.east]);
    let (text, _) = export(&OneClass(&whole, vec![Layer::new(ALIGNMENT)]), true);
    assert!(!text.contains("<CrossSects") && !text.contains("<CgPoints") && !text.contains("<Surfaces"), "{text}");
    assert_eq!(route(&import(&text)).height_at(50.0), Some(15.0));
}

#[test]
fn designs_of_two_datasets_share_one_datum_and_keep_apart() {
    let mut both = import(&rarer_parts());
    let other = import(&with_alignment(STRAIGHT)).features.remove(0);
    both.features.push(Feature { dataset: Some("other".into()), uid: Some(Uid::derived(&[b"other"])), ..other });
    let (text, written) = export(&both, true);
    assert_warns(&written.warnings, "T.P.");
    assert!(text.contains("<Alignment name=\"A#2\"") && text.contains("<PVI>0 8.8656</PVI>"), "{text}");
    let height = |collected: &mut Collected| positions(named(collected, "aimed"))[1].height.unwrap();
    assert!((height(&mut import(&text)) - height(&mut both)).abs() < 1e-9);
}

#[test]
fn the_two_feet_differ_and_every_measure_is_converted() {
    for (unit, metres) in [("foot", 0.3048), ("USSurveyFoot", 1200.0 / 3937.0)] {
        let text = document(&format!(
            "<Alignments><Alignment name='A' staStart='100'><CoordGeom><Line><Start>0 1000000</Start><End>100 1000000</End></Line>
            </CoordGeom><Profile><ProfAlign><PVI>100 10</PVI><PVI>200 10</PVI></ProfAlign></Profile><Cant gauge='4.7'/></Alignment>
            </Alignments><Units><Imperial linearUnit='{unit}'/></Units>"
        ));
        let collected = import(&text);
        assert_near(route(&collected).position_at(150.0 * metres, 0.0).unwrap(), [50.0 * metres, 1e6 * metres]);
        assert!((route(&collected).height_at(150.0 * metres).unwrap() - 10.0 * metres).abs() < 1e-8);
        assert_warns(&collected.warnings, "<Cant>");
    }
}

#[test]
fn headings_come_from_points_whatever_the_directions_say() {
    let collected = import(&with_alignment(
        "<CoordGeom><Line dir='123'><Start>0 0</Start><End>100 0</End></Line>
         <Curve rot='CW' radius='50' dirStart='9'><Start>100 0</Start><End>150 50</End></Curve></CoordGeom>",
    ));
    let half_m = 100.0 + 12.5 * std::f64::consts::PI;
    assert_near(route(&collected).position_at(half_m, 50.0).unwrap(), [100.0, 50.0]);
    assert!(assert_comes_back(&collected, false).contains("dirStart=\"9\""));
}

#[test]
fn a_straight_end_may_be_spelled_in_any_way() {
    let definitions = ["INF", "inf", "-INF", "0.", "1e30", "０"].map(|radius| {
        let text = EXAMPLE.replace("\"INF\"", &format!("\"{radius}\""));
        let text = text[..text.find("<CrossSects").unwrap()].to_owned() + "</Alignment></Alignments></LandXML>";
        import(&text).features.remove(0).definition
    });
    assert!(definitions.iter().all(|own| *own == definitions[0]));
}

#[test]
fn prefixes_references_and_polylines_are_understood() {
    let text = format!(
        "<LandXML xmlns='http://www.landxml.org/schema/LandXML-1.1' xmlns:l='http://www.landxml.org/schema/LandXML-1.1' xmlns:v='urn:v'>
        {METRES}<Alignments><Alignment name=' A '><CoordGeom><Chain>p q</Chain>
          <IrregularLine><Start pntRef='q'/><End>20 10</End><PntList2D>10 0 10 10</PntList2D></IrregularLine></CoordGeom>
          <l:StaEquation staInternal='5' staAhead='100' staBack='NaN'/></Alignment></Alignments>
        <CgPoints><CgPoints name='inner'><CgPoint name='p'>0 0</CgPoint><CgPoint name='q'>10 0</CgPoint></CgPoints></CgPoints>
        <v:Note>kept</v:Note></LandXML>"
    );
    let collected = import(&text);
    assert_eq!((route(&collected).length_m(), route(&collected).parse_station("No.5+1").unwrap()), (30.0, 6.0));
    let text = assert_comes_back(&collected, false);
    assert!(text.contains("<v:Note xmlns:v=\"urn:v\">kept") && text.contains("LandXML-1.2\""), "{text}");
}

#[test]
fn unflagged_heights_near_zero_hang_on_the_profile() {
    let height = |stated: f64| {
        let collected = import(&with_alignment(&format!(
            "{STRAIGHT}<Profile><ProfAlign><PVI>0 30</PVI><PVI>100 30</PVI></ProfAlign></Profile><CrossSects><CrossSect sta='5'>
            <DesignCrossSectSurf><CrossSectPnt>0 {stated}</CrossSectPnt><CrossSectPnt>3 {stated}</CrossSectPnt></DesignCrossSectSurf>
            </CrossSect></CrossSects>"
        )));
        positions(&import(&export(&collected, true).0).features[1])[0].height
    };
    assert_eq!([height(-0.5), height(29.5)], [Some(29.5); 2]);
}

#[test]
fn what_j_landxml_cannot_hold_is_converted_or_counted() {
    let collected = import(&with_alignment(&format!(
        "{STRAIGHT}<Cant/><Profile><ProfAlign name='p'><PVI>0 0</PVI><CircCurve radius='-500' length='20'>30 0.6</CircCurve>
        <UnsymParaCurve lengthIn='10' lengthOut='20'>70 -0.2</UnsymParaCurve><PVI>100 1</PVI></ProfAlign></Profile>"
    )));
    let (text, written) = export(&collected, true);
    for words in ["circular", "unsymmetrical", "<Cant> in <Alignment> (1)"] {
        assert_warns(&written.warnings, words);
    }
    assert_eq!(text.matches("<ParaCurve").count(), 3);
    let (before, after) = (route(&collected), route(&import(&text)));
    assert!(
        (0..100)
            .map(f64::from)
            .all(|at_m| (before.height_at(at_m).unwrap() - after.height_at(at_m).unwrap()).abs() < 1e-4)
    );
}

#[test]
fn hidden_faces_and_odd_ids_survive_as_far_as_each_format_allows() {
    let points = "<P id='0'>0 0 1</P><P id='b'>0 10 1</P><P id='7'>10 10 1</P><P id='8'>10 0 1</P>";
    let collected = import(&with_surface(points, "<F>0 b 7</F><F i='1' n='1 0 0'>0 7 8</F>"));
    for words in ["no units", "numbered anew", "marks of faces"] {
        assert_warns(&collected.warnings, words);
    }
    assert_eq!(collected.features[0].geometry.as_ref().unwrap().shape().area_m2(), 50.0);
    assert!(assert_comes_back(&collected, false).contains("<F i=\"1\">1 3 4</F>"));
    let (text, written) = export(&collected, true);
    assert_eq!(text.matches("</F>").count(), 1);
    assert_warns(&written.warnings, "hidden faces (1)");
}

#[test]
fn a_surface_of_breaklines_alone_is_kept_with_a_warning() {
    let source =
        "<SourceData><Breaklines><Breakline><PntList3D>0 0 1 5 5 1</PntList3D></Breakline></Breaklines></SourceData>";
    let collected = import(&document(&format!("{METRES}<Surfaces><Surface name='S'>{source}</Surface></Surfaces>")));
    assert_warns(&collected.warnings, "without triangles");
    assert!(assert_comes_back(&collected, false).contains("0 0 1 5 5 1"));
    assert_eq!(export(&collected, true).1.left_out["surface"], 1);
}

#[test]
fn senseless_files_are_refused_with_line_and_cause() {
    let triangle = "<P id='1'>0 0 0</P><P id='2'>0 1 0</P><P id='3'>1 0 0</P>";
    for (text, line, cause) in [
        (with_surface(triangle, "<F>1 2 4</F>"), 3, "the point 4"),
        (with_surface(triangle, "<F>1 2</F>"), 3, "three points"),
        (with_surface(&triangle.replace("'3'", "'2'"), ""), 2, "two points have the id 2"),
        (with_surface("<P id=\"1\">0 NaN 0</P>", ""), 2, "\"NaN\""),
        (with_alignment(&STRAIGHT.replace("100 0", "1e300 0")), 2, "too large"),
        (with_alignment("<CoordGeom>\n<Curve rot='cw'><PI>1 1</PI></Curve></CoordGeom>"), 3, "no <Start>"),
        (with_alignment(&STRAIGHT.replace("<End>100 0", "<End pntRef='x'>")), 2, "\"x\", which is not in the file"),
        (document("<Units><Metric linearUnit='shaku'/></Units>"), 2, "shaku"),
    ] {
        let error = import_bytes(text.as_bytes()).unwrap_err();
        assert!(error.message().text(Language::English).contains(cause) && error.next_step().is_some(), "{error}");
        assert_eq!(error.line(), Some(line), "{error}");
    }
}

#[test]
fn a_skeleton_with_senseless_units_is_damage() {
    let mut collected = import(&with_alignment(STRAIGHT));
    let damaged = Element::parse("<LandXML><Units><Metric angularUnit='x'/></Units></LandXML>").unwrap();
    collected.extra(FORMAT, round_trip::source_extras::encode(&damaged));
    let error = round_trip::skeleton::Skeleton::of(&collected.datasets()[0], &[]).err().unwrap();
    assert_eq!(error.id(), "landxml-extras-damaged");
}

/// A feature of a class that LandXML has no element for, with a column of each type.
fn other_feature() -> impl Strategy<Value = Feature> {
    let classes = select(&["sidewalk", "筆 <1>"][..]);
    let names = select(&[" padded ", "", "a\n\t\"b\" <&>", "歩道"][..]);
    let values = (0..300i64, 0.0..9.0f64, any::<Option<bool>>(), any::<[u8; 8]>());
    (classes, shape(), names, values).prop_map(|(class, shape, name, (lanes, width_m, lit, photo))| {
        Feature::new(class, Geometry::from_shape(&shape).unwrap())
            .with("name", name)
            .with("lanes", lanes)
            .with("幅 (m)", width_m)
            .with("lit", lit)
            .with("photo", Value::Blob(photo.into()))
    })
}

proptest! {
    #![proptest_config(config(16))]

    #[test]
    fn other_classes_come_back_with_their_shapes_and_columns(features in vec(other_feature(), 1..40)) {
        let (count, mut collected) = (features.len() as u64, Collected::new("job"));
        for (index, feature) in features.into_iter().enumerate() {
            collected.feature(Feature { uid: Some(Uid::derived(&[&index.to_le_bytes()])), ..feature }).unwrap();
        }
        assert_comes_back(&collected, false);
        let (_, written) = export(&collected, true);
        prop_assert_eq!((written.features, written.left_out.values().sum::<u64>()), (0, count));
    }
}

proptest! {
    #![proptest_config(config(1))]

    #[test]
    fn a_large_surface_reads_the_same_however_it_is_spaced(shifts in vec(0.0..0.5f64, 4000)) {
        let point = |(id, shift): (u32, f64)| {
            format!("<P id=\"{id}\">{} {:e} 1.</P>\n", f64::from(id) + shift, f64::from(id % 3))
        };
        let points: String = (1..).zip(shifts).map(point).collect();
        let faces: String = (1..=3998).step_by(3).map(|id| format!("<F>{id} {} {}</F>\n", id + 1, id + 2)).collect();
        let plain = with_surface(&points, &faces);
        let spaced = plain.replace("<P id", "<P  id").replace("<F>", "<F >");
        prop_assert_eq!(import(&plain).features, import(&spaced).features);
        let error = import_bytes(plain.replace("<F>3997 ", "<F>4001 ").as_bytes()).unwrap_err();
        prop_assert_eq!(error.line(), Some(2 + 4000 + 1333));
    }
}

proptest! {
    #![proptest_config(config(400))]

    #[test]
    fn damage_anywhere_is_refused_or_survives_an_export(
        place in any::<Index>(),
        damage in select(&["", "'", "0 ", "-1e9 ", "1e-300'", "NaN<", "0<", "A'"][..]),
    ) {
        let source = rarer_parts();
        let mut words: Vec<_> = source.split_inclusive(['\'', '>', '<', ' ']).collect();
        *place.get_mut(&mut words) = damage;
        if let Ok(collected) = import_bytes(words.concat().as_bytes()) {
            prop_assert_eq!(import(&export(&collected, false).0).features.len(), collected.features.len());
        }
    }
}
