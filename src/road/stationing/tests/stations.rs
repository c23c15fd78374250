use proptest::prelude::*;

use crate::message::Language;
use crate::model::strategies::config;
use crate::road::fixtures::{assert_near, route, straight};
use crate::road::{Alignment, Route, StationEquation};

/// From -100 to 900. Stations jump from 200 to 210, and back from 510 to 500.
fn renumbered() -> Route {
    let equation = |distance_m, ahead_m| StationEquation { distance_m, back_m: None, ahead_m };
    route(Alignment {
        start_m: -100.0,
        station_equations: vec![equation(500.0, 500.0), equation(200.0, 210.0)],
        ..straight(1000.0)
    })
}

#[test]
fn every_spelling_finds_its_distance() {
    for (text, distance_m) in [
        ("No.3+5.25", 65.25),
        ("no 3 + 5.25m", 65.25),
        ("Ｎｏ．３＋５．２５", 65.25),
        ("№3", 60.0),
        ("3+5", 65.0),
        ("No.3-5", 55.0),
        ("NO.-4-10", -90.0),
        ("No.-4+10", -90.0),
        ("No.-0-5", -5.0),
        ("STA.3+50", 340.0),
        ("No.11", 210.0),
        ("No.10", 200.0),
        ("No.10+10", 200.0),
        ("205", 205.0),
        ("－１２．５", -12.5),
    ] {
        assert_eq!(renumbered().parse_station(text).unwrap(), distance_m, "{text}");
    }
}

#[test]
fn a_station_that_does_not_exist_says_why() {
    for (text, cause, advice) in [
        ("No.10+5", "jump from No.10 to No.10+10", "200.000"),
        ("No.25+5", "495.000 and 505.000", "cumulative distance"),
        ("No.46", "beyond its ends", "from No.-5 to No.45"),
        ("-101", "beyond its ends", "-100 to 900"),
        ("1.5kp", "no mile post", "distance_km"),
    ] {
        let error = renumbered().parse_station(text).unwrap_err();
        assert!(error.to_string().contains(cause) && error.next_step().unwrap().contains(advice), "{text}: {error}");
    }
    for text in ["", "No.", "No.1.5", "No.1++2", "NaN", "inf", "kp", "測点", "No.99999999999"] {
        assert!(renumbered().parse_station(text).unwrap_err().to_string().ends_with("is not a station"), "{text}");
    }
}

#[test]
fn labels_round_to_a_millimetre() {
    let road = renumbered();
    assert_eq!([19.9996, -0.0001, -5.0, 200.0].map(|at| road.label(at)), ["No.1", "No.0", "No.-0-5", "No.10+10"]);
}

proptest! {
    #![proptest_config(config(2000))]

    #[test]
    fn a_label_reads_back_unless_it_is_repeated(distance_m in prop_oneof![-100.0..489.0f64, 511.0..900.0f64]) {
        let road = renumbered();
        assert_near([road.parse_station(&road.label(distance_m)).unwrap()], [distance_m], 0.000_501);
    }
}

#[test]
fn a_repeated_station_is_explained_in_japanese() {
    let error = renumbered().parse_station("No.25+5").unwrap_err();
    assert_eq!(error.id(), "road-station-repeated");
    assert_eq!(
        error.text(Language::Japanese),
        "路線「A」: ブレーキのため No.25+5 が重複しています（累加距離 495.000、505.000）"
    );
}

#[test]
fn marks_follow_the_station_equations_and_the_sub_interval() {
    let station_equations = vec![StationEquation { distance_m: 60.0, back_m: None, ahead_m: 90.0 }];
    let road = route(Alignment {
        main_interval_m: Some(100.0),
        sub_interval_m: Some(50.0),
        station_equations,
        ..straight(130.0)
    });
    let marks: Vec<_> = road.station_marks().into_iter().map(|mark| (mark.distance_m, mark.label, mark.main)).collect();
    let expected = [(0.0, "No.0", true), (50.0, "No.0+50", false), (70.0, "No.1", true), (120.0, "No.1+50", false)];
    assert_eq!(marks, expected.map(|(distance_m, label, main)| (distance_m, label.to_owned(), main)));
}
