//! Tests the JPGIS reader on files that have something wrong with them.
//!
//! Each fault must either be mended with a warning, or be refused with its feature and its line.

use super::*;
use crate::model::StatedCrs;

const LOT: &str = "<Lot id='lot-7'><area idref='s'/></Lot>";

fn read_lot(curves: &[&str], ring: &[&str]) -> Result<Collected> {
    read(&plane_file(&[&[LOT, &surface("s", &[ring])], curves].concat()))
}

#[test]
fn a_broken_ring_or_reference_names_the_feature_and_its_line() {
    let open = curve("a", &["0 0", "0 4", "3 4"]);
    for (curves, ring, cause) in [
        (&[&*open][..], &["a"][..], "does not close: there is a gap of 5.000 m"),
        (&[&open, &curve("b", &["9 9", "8 8"])], &["a", "b"], "do not meet"),
        (&[&open], &["a", "gone"], "\"gone\" leads nowhere"),
        (&[&reversed("a", "b"), &reversed("b", "a")], &["a"], "loop"),
        (&[&point("a", "1 1")], &["a"], "no curve"),
    ] {
        let message = read_lot(curves, ring).unwrap_err().to_string();
        assert!(message.contains("map.xml:2: Lot \"lot-7\"") && message.contains(cause), "{message}");
    }
    assert!(read(&plane_file(&[LOT])).unwrap_err().to_string().contains("\"s\" leads nowhere"));
}

#[test]
fn a_bad_number_or_a_repeated_id_is_named_at_its_own_line() {
    let closed = curve("a", &["0 0", "0 4", "3 4", "0 0"]);
    for (curves, line, cause) in [
        (&[&*closed.replace("3 4", "3 NaN")][..], 4, "\"NaN\", not a number"),
        (&[&closed, &closed.replace("3 4", "3 5")], 5, "two different objects"),
        (&[&closed.replace("GM_LineString", "GM_Bezier")], 4, "cannot be read"),
    ] {
        let error = read_lot(curves, &["a"]).unwrap_err();
        assert!(error.line() == Some(line) && error.to_string().contains(cause), "{error}");
    }
}

#[test]
fn curves_that_run_the_wrong_way_are_turned_with_a_warning() {
    let curves = [curve("a", &["0 4", "0 0"]), curve("b", &["0 4", "3 4"]), curve("c", &["0 0", "3 4"])];
    let found = read_lot(&curves.each_ref().map(String::as_str), &["a", "b", "c"]).unwrap();
    assert_eq!(area_m2(&found.features[0]), 6.0);
    assert!(has_warning(&found, "turned round (Lot \"lot-7\")"));
}

#[test]
fn flat_and_keyhole_rings_are_kept_and_named() {
    let flat = read_lot(&[&curve("a", &["0 0", "0 4", "0 0"])], &["a"]).unwrap();
    assert!(has_warning(&flat, "no area (Lot \"lot-7\")"));
    let keyhole = ["0 0", "0 9", "9 9", "9 0", "0 0", "2 2", "4 2", "4 4", "2 4", "2 2", "0 0"];
    let found = read_lot(&[&curve("a", &keyhole)], &["a"]).unwrap();
    assert!(area_m2(&found.features[0]) == 77.0 && has_warning(&found, "out and back"));
}

#[test]
fn references_that_double_at_each_step_are_refused() {
    let mut curves = vec![curve("c0", &["0 0", "0 0"])];
    for level in 1..25 {
        let member = format!("<generator idref='c{}'/>", level - 1);
        curves.push(format!("<GM_CompositeCurve id='c{level}'>{member}{member}</GM_CompositeCurve>"));
    }
    let error = read_lot(&curves.iter().map(String::as_str).collect::<Vec<_>>(), &["c24"]).unwrap_err();
    assert!(error.to_string().contains("expand to over"), "{error}");
}

#[test]
fn degrees_with_no_system_are_not_taken_for_metres() {
    let stated = |at| read(&format!("<GI>{}<Post id='f'><at idref='p'/></Post></GI>", point("p", at))).unwrap().stated;
    assert_eq!([stated("35.1 139.2"), stated("3510 1392")], [StatedCrs::Degrees, StatedCrs::Unstated]);
}

#[test]
fn a_cut_file_is_an_error_and_an_empty_one_a_warning() {
    let text = plane_file(&[&point("p", "1 2"), "<Post id='f'><at idref='p'/></Post>"]);
    assert!((5..text.len()).step_by(7).all(|length| read(&text[..length]).is_err()));
    assert!(has_warning(&read(&plane_file(&[])).unwrap(), "no features"));
}
