//! Tests each rule of a design on the example file with one fault put in. The example itself must have no findings.

use super::*;
use crate::formats::io::collected::Collected;
use crate::formats::{ReadOptions, Source, landxml};
use crate::road::catalogue::Catalogue;

const EXAMPLE: &str = include_str!("../../../examples/design.xml");

fn with_source<T>(bytes: &[u8], work: impl FnOnce(&Source) -> T) -> T {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, bytes).unwrap();
    work(&Source::file(file.path()).unwrap())
}

fn findings(text: &str) -> Vec<Finding> {
    with_source(text.as_bytes(), |source| check(source, Catalogue::built_in()))
}

fn line_of(text: &str, part: &str) -> u64 {
    1 + text[..text.find(part).unwrap()].matches('\n').count() as u64
}

#[test]
fn the_examples_have_no_findings() {
    assert_eq!(findings(EXAMPLE), []);
    assert_eq!(findings(include_str!("../../../examples/revised/design.xml")), []);
}

#[test]
fn each_fault_is_found_on_its_line() {
    // The rule, the text replaced, its replacement, and text on the line of the finding.
    for (rule, old, new, place) in [
        ("missing-crs", " horizontalDatum=\"JGD2011\"", "", "<CoordinateSystem"),
        ("plain-landxml", "applicationCriterion", "criterion", "<Project"),
        ("wrong-units", "\"meter\"", "\"foot\"", "<Units"),
        ("unknown-element", "<CoordGeom>", "<Cant/><CoordGeom>", "<Cant"),
        ("duplicate-name", "name=\"L2\"", "name=\"L1\" desc=\"second\"", "second"),
        ("missing-reference", "value=\"計画縦断\"", "value=\"旧縦断\"", "旧縦断"),
        ("missing-reference", "alignmentRefs=\"青葉台線\"", "alignmentRefs=\"旧道\"", "旧道"),
        ("missing-attribute", " code=\"LC1\"", "", "<CrossSectPnt>"),
        ("element-gap", "<End name=\"KA1-1\">46250", "<End name=\"KA1-1\">46251", "<Spiral"),
        ("element-closure", "radiusEnd=\"200.000\"", "radiusEnd=\"100\"", "<Spiral"),
        ("element-closure", "radius=\"200.000\"", "radius=\"201\"", "<Curve"),
        ("element-closure", "label=\"A\" value=\"100\"", "label=\"A\" value=\"90\"", "<Spiral"),
        ("element-kink", "<Start name=\"BP\">46210", "<Start name=\"BP\">46211", "<Spiral"),
        ("length-mismatch", "length=\"600.000\"", "length=\"601\"", "<Alignment "),
        ("length-mismatch", "<Line length=\"70.000\"", "<Line length=\"71\"", "length=\"71\""),
        ("zero-length", "<CoordGeom>", "<CoordGeom><Line><Start>1 1</Start><End>1 1</End></Line>", "<CoordGeom"),
        ("brake-mismatch", "staBack=\"290.000\"", "staBack=\"280\"", "<StaEquation"),
        ("profile-order", ">440.000 88.280", ">150 88.280", ">150 88.280"),
        ("curve-overlap", "<ParaCurve length=\"80.000\"", "<ParaCurve length=\"390\"", "length=\"390\""),
        ("profile-range", "<PVI>600.000", "<PVI>590", "<PVI>590"),
        ("superelevation-order", "<RunoffSta>190.000", "<RunoffSta>90", "<Superelevation "),
        ("section-range", "sta=\"600.000\"", "sta=\"600.5\"", "sta=\"600.5\""),
        ("face-reference", "<Faces>", "<Faces><F>1 2 9999</F>", "<Faces>"),
        ("bad-character", "\"BM-1\" feat", "\"BM①\" feat", "BM①"),
        ("bad-value", "<PVI>600.000 90.200", "<PVI>600 NaN", "NaN"),
    ] {
        let text = EXAMPLE.replacen(old, new, 1);
        let found = findings(&text);
        let line = Some(line_of(&text, place));
        assert!(found.iter().any(|own| (own.rule.name, own.line) == (rule, line)), "{rule} at {line:?}: {found:#?}");
    }
}

#[test]
fn a_cut_file_still_shows_the_faults_before_the_cut() {
    let text = EXAMPLE.replacen("<PVI>600.000 90.200", "<PVI>600", 1).replacen("sta=\"600.000\"", "sta=\"700\"", 1);
    let found = findings(&text[..text.find("<Faces>").unwrap()]);
    assert_eq!(found.iter().map(|own| own.rule.name).collect::<Vec<_>>(), ["bad-value", "section-range", "unreadable"]);
}

#[test]
fn shift_jis_is_a_warning() {
    let found = with_source(&encoding_rs::SHIFT_JIS.encode(EXAMPLE).0, |source| check(source, Catalogue::built_in()));
    assert_eq!(
        found.iter().map(|own| (own.rule.name, own.severity)).collect::<Vec<_>>(),
        [("wrong-encoding", Severity::Warning)]
    );
}

#[test]
fn features_are_checked_without_their_file() {
    let mut collected = Collected::new("job");
    let options = ReadOptions::new(Catalogue::built_in());
    let text = EXAMPLE.replacen("<PVI>0.000", "<PVI>30", 1);
    with_source(text.as_bytes(), |source| landxml::read(source, &options, &mut collected)).unwrap();
    let found = check_features(&collected).unwrap();
    assert_eq!(found.iter().map(|own| own.rule.name).collect::<Vec<_>>(), ["profile-range"]);
    assert!(found[0].position.unwrap().distance_to(Position::east_north(-24880.12, 46210.35)) < 1e-6);
    collected.features.retain(|feature| &*feature.class != ALIGNMENT);
    assert_eq!(check_features(&collected).unwrap()[0].rule.name, "missing-reference");
}
