//! Tests each rule on a small sound plan, into which one fault has been edited.

use super::*;
use crate::formats::sxf::samples;

type Edits<'a> = &'a [(&'a str, &'a str)];

const OUTER_BOUNDARY: &str = "polyline 1 1 1 1 4 [1000,1000,31000,31000] [8000,2000,2000,8000]";
const KERB: &str = "line 1 1 1 1 1000 8000 31000 8000";
const END_OF_FIGURE: &str = "sfig_org <平面>";

fn checked(drawing: Edits, attributes: Edits) -> (Vec<Finding>, Collected) {
    let (folder, mut features) = (tempfile::tempdir().unwrap(), Collected::new("A"));
    (check(&samples::plan(folder.path(), drawing, attributes), Catalogue::built_in(), &mut features), features)
}

/// Each finding's rule and figure number.
#[track_caller]
fn assert_finds(drawing: Edits, attributes: Edits, expected: &[(&str, &str)]) {
    let (findings, _) = checked(drawing, attributes);
    let found: Vec<_> = findings.iter().map(|one| (one.rule.name, one.figure.as_deref().unwrap_or_default())).collect();
    assert_eq!(found, expected, "{findings:#?}");
    assert!(findings.iter().all(|finding| finding.line.is_some()));
}

#[test]
fn a_sound_plan_has_no_findings_and_gives_its_features_by_number() {
    let (findings, features) = checked(&[], &[]);
    assert_eq!(findings, []);
    assert_eq!(
        features.features.iter().map(|feature| feature.key.clone().unwrap()).collect::<Vec<_>>(),
        ["11", "12", "13", "14"]
    );
}

#[test]
fn the_drawing_and_its_saf_must_agree() {
    assert_finds(&[], &[("id=\"14\"", "id=\"13\"")], &[("duplicate-id", "13"), ("unreferenced", "14")]);
    assert_finds(&[], &[("id=\"14\"", "id=\"15\"")], &[("missing-figure", "15"), ("unreferenced", "14")]);
    assert_finds(&[], &[("<Target id=\"1\"", "<Target id=\"7\"")], &[("missing-target", "11"), ("unreferenced", "1")]);
    assert_finds(&[], &[("<Target id=\"4\" memo=\"島\"/>", "")], &[("missing-target", "12")]);
    assert_finds(&[], &[("type=\"LEN\" unit=\"km\"", "type=\"STR\"")], &[("bad-value", "14")]);
}

#[test]
fn names_and_layers_must_be_the_catalogues() {
    assert_finds(&[("<C-BMK-SRVR>", "<C-STR-STR1>")], &[], &[("wrong-layer", "14")]);
    assert_finds(&[(KERB, "line 2 1 1 1 1000 8000 31000 8000")], &[], &[("wrong-layer", "2")]);
    assert_finds(
        &[("point_marker 2 1 5000 9500 3 0 1", "text_string 2 1 0 <4.2> 0 0 9 9 0 0 0 1 1")],
        &[],
        &[("wrong-geometry", "14")],
    );
    assert_finds(&[], &[("\"島\"", "\"法面\"")], &[("wrong-layer", "12")]);
    assert_finds(&[], &[("\"島\"", "\"側溝\"")], &[("unknown-class", "12")]);
}

#[test]
fn elements_on_the_layers_of_classes_must_be_features() {
    for stray in
        ["line 1 1 1 1 0 0 9 9", "point_marker 2 1 0 0 3 0 1", "externally_defined_hatch 0 <Area_control> 2 0 []"]
    {
        assert_finds(&[(END_OF_FIGURE, &format!("{stray}\n{END_OF_FIGURE}"))], &[], &[("unreferenced", "")]);
    }
    assert_finds(&[(END_OF_FIGURE, &format!("line 0 1 1 1 0 0 9 9\n{END_OF_FIGURE}"))], &[], &[]);
}

#[test]
fn a_gap_is_found_where_it_is() {
    let (findings, _) = checked(&[("[8000,10000,10000,8000]", "[8000,10000,10000,8500]")], &[]);
    let [finding] = &findings[..] else { panic!("{findings:#?}") };
    assert_eq!((finding.rule.name, finding.position), ("open-ring", Some(Position::east_north(1.0, 8.5))));
    assert!(finding.message.text(crate::message::Language::English).contains("0.500 m"));
    assert_finds(&[(KERB, "line 1 1 1 1 1005 8000 31000 8000")], &[], &[("open-ring", "11"), ("open-ring", "13")]);
}

#[test]
fn boundaries_must_be_single_cut_polylines_that_match_their_areas() {
    let bent = OUTER_BOUNDARY.replace("2000,2000", "2000,1900");
    assert_finds(&[(OUTER_BOUNDARY, &bent)], &[], &[("boundary-mismatch", "11")]);
    assert_finds(
        &[(KERB, "spline 1 1 1 1 1 4 [1000,9000,19000,31000] [8000,8000,8000,8000]")],
        &[],
        &[("curve-not-allowed", "2")],
    );
    let repeated = "polyline 1 1 1 1 3 [1000,1000,31000] [8000,8000,8000]";
    assert_finds(&[(KERB, repeated)], &[], &[("zero-length", "2")]);
    let whole_ring = "polyline 1 1 1 1 5 [1000,1000,31000,31000,1000] [8000,2000,2000,8000,8000]";
    let expected = [("duplicate-element", "2"), ("uncut-boundary", "1")];
    assert_finds(&[(OUTER_BOUNDARY, whole_ring)], &[("<Target id=\"2\"/>", "")], &expected);
}

#[test]
fn a_broken_element_hides_no_other_finding() {
    let edits = [(END_OF_FIGURE, "circle 0 1 1 1 0 0 x\nsfig_org <平面>"), ("<C-BMK-SRVR>", "<C-TTL>")];
    assert_finds(&edits, &[], &[("unreadable", ""), ("wrong-layer", "14")]);
    assert_finds(&[], &[("</SxfAttributeXML>", "")], &[("unreadable", "")]);
}

#[test]
fn the_example_plan_has_no_findings() {
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("examples/plan");
    let mut features = 0;
    let checked =
        crate::check::paths(&[folder], Catalogue::built_in(), &mut |_, found| features += found.features.len());
    assert_eq!((checked.unwrap().findings, features), (Vec::new(), 26));
}

#[test]
fn a_missing_saf_is_one_finding() {
    let folder = tempfile::tempdir().unwrap();
    let source = Source::file(&samples::save(folder.path(), "A.SFC", &samples::sfc(samples::PLAN))).unwrap();
    let findings = check(&source, Catalogue::built_in(), &mut Collected::new("A"));
    assert_eq!(findings.iter().map(|finding| finding.rule.name).collect::<Vec<_>>(), ["missing-saf"]);
}
