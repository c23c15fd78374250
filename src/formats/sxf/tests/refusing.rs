//! Drawings that are broken, cut short or beyond the limits must be refused with their place, and never panic.

use std::cell::Cell;

use proptest::prelude::*;
use proptest::sample::{Index, select};

use super::*;
use crate::message::ErrorKind;
use crate::model::strategies::config;

#[track_caller]
fn assert_refused(result: Result<Collected>, words: &[&str]) {
    let error = result.unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Input);
    assert!(error.line().is_some() && error.next_step().is_some(), "{error}");
    assert!(words.iter().all(|word| error.to_string().contains(word)), "{error}");
}

fn plan_as_p21(folder: &Path) -> String {
    let (path, _) = write(&read_plan(&[], &[]).unwrap(), folder, "B.P21", SxfVersion::V30).unwrap();
    std::fs::read_to_string(path).unwrap()
}

#[test]
fn references_to_nothing_are_refused_with_their_place() {
    assert_refused(read_records(samples::PLAN), &["A.SFC:", "A.SAF is missing"]);
    assert_refused(read_plan(&[], &[("<Target id=\"1\"", "<Target id=\"7\"")]), &["a.saf:3:", "targets figure 7"]);
    assert_refused(read_plan(&[], &[("id=\"14\"", "id=\"15\"")]), &["a.saf:11:", "figure 15"]);
    assert_refused(read_plan(&[], &[("id=\"14\"", "id=\"13\"")]), &["a.saf:11:", "also used on line 9"]);
    assert_refused(read_plan(&[("> 3 0 []", "> 9 0 []")], &[]), &["A.SFC:65:", "composite curve 9"]);
    assert_refused(read_records("group <どこ>"), &["A.SFC:8:", "どこ"]);
    assert_refused(read_records("line 0 1 1 1 0 NaN 1 1"), &["A.SFC:8:", "NaN"]);
    assert_refused(read_records("polyline 0 1 1 1 3 [0,1] [0,1]"), &["states 3 values"]);
}

#[test]
fn a_drawing_whose_links_to_its_saf_were_cut_is_refused() {
    let folder = tempfile::tempdir().unwrap();
    samples::plan(folder.path(), &[], &[]);
    let renamed = sfc(&samples::PLAN.replace("$$ATRF$$", "group"));
    assert_refused(read(&save(folder.path(), "A.SFC", &renamed)), &["車道部", "no element"]);
}

#[test]
fn p21_faults_name_the_instance() {
    let folder = tempfile::tempdir().unwrap();
    let text = plan_as_p21(folder.path());
    let id = |entity: &str, last: bool| {
        let mut lines = text.lines().filter_map(|line| line.split_once(entity));
        (if last { lines.next_back() } else { lines.next() }).unwrap().0.to_owned()
    };
    let point = id("=CARTESIAN_POINT", false);
    let without = edited(&text, &[(&format!("{point}="), "#1=")]);
    assert_refused(read(&save(folder.path(), "B.P21", &without)), &[&format!("{point} is referred to")]);
    let (first, last) = (id("=SYMBOL_REPRESENTATION_MAP", false), id("=SYMBOL_REPRESENTATION_MAP", true));
    let looped = edited(&text, &[(&format!("MAPPED_ITEM({first},"), &format!("MAPPED_ITEM({last},"))]);
    assert_refused(read(&save(folder.path(), "B.P21", &looped)), &["平面図", "contains itself"]);
}

#[test]
fn a_file_cut_anywhere_is_recognised_and_refused() {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in [("B.P21", plan_as_p21(folder.path())), ("A.SFC", sfc(EVERYTHING))] {
        for (end, _) in text.char_indices().step_by(text.len() / 40) {
            let path = save(folder.path(), name, &text[..end]);
            assert!(super::super::recognise(&Source::file(&path).unwrap(), &text[..end]));
            assert_refused(read(&path), &[name, "cut short"]);
        }
    }
}

#[test]
fn parts_that_multiply_or_nest_without_end_are_refused() {
    let nested = |levels: usize, copies: usize| {
        let level = |level| format!("group <{level}>\n").repeat(copies) + &format!("sfig_org <{}> 4\n", level + 1);
        format!("line 0 1 1 1 0 0 9 9\nsfig_org <0> 4\n{}group <{levels}>", (0..levels).map(level).collect::<String>())
    };
    assert_eq!(read_records(&nested(3, 10)).unwrap().features.len(), 1000);
    assert_refused(read_records(&nested(30, 10)), &["would add over"]);
    assert_refused(read_records(&nested(500, 1)), &["64 levels"]);
    assert_refused(read_records("circle 0 1 1 1 0 0 1e14"), &["vertices"]);
    let wide = edited(
        &nested(4, 10),
        &[("line 0 1 1 1 0 0 9 9", &format!("text_string 0 1 0 <{}> 0 0 1 1 0 0 0 1 1", "x".repeat(20_000)))],
    );
    assert_refused(read_records(&wide), &["would swell"]);
}

#[test]
fn damage_never_panics_and_what_is_read_can_be_written() {
    const STRAY_CHARACTERS: &[char] = &['0', '9', '-', '\'', '(', ')', ',', '#', '\\', '$', '表'];
    let (folder, survivors) = (tempfile::tempdir().unwrap(), Cell::new(0));
    let (path, _) = write(&read_records(EVERYTHING).unwrap(), folder.path(), "C.P21", SxfVersion::V31).unwrap();
    let files = [("C.P21", std::fs::read_to_string(path).unwrap()), ("A.SFC", sfc(EVERYTHING))];
    proptest!(config(120), |(file in 0..files.len(), place in any::<Index>(), stray in select(STRAY_CHARACTERS))| {
        let (name, text) = &files[file];
        let mut characters: Vec<char> = text.chars().collect();
        *place.get_mut(&mut characters) = stray;
        if let Ok(found) = read(&save(folder.path(), name, &String::from_iter(characters))) {
            let (path, written) = write(&found, folder.path(), "D.SFC", SxfVersion::V31).unwrap();
            prop_assert_eq!(read(&path).unwrap().features.len() as u64, written.features);
            survivors.set(survivors.get() + 1);
        }
    });
    assert!(survivors.get() > 10, "{survivors:?}");
}
