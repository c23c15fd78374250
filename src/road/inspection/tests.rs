use super::*;

fn day(text: &str) -> NaiveDate {
    text.parse().unwrap()
}

/// Each row is a date and a rating.
fn record(rows: &[(&str, &str)], built: &str, on: &str) -> Record {
    let mut inspections = Inspections::default();
    for (date, rating) in rows {
        inspections.add(
            &Feature::new(INSPECTION, None).with(FACILITY, "Ｂ１").with(INSPECTED_ON, *date).with(RATING, *rating),
        );
    }
    inspections.record_of(&Feature::new("bridge", None).with(GIS_ID, "B1").with(INSTALLED_ON, built), day(on))
}

#[test]
fn a_rating_is_read_in_each_of_its_spellings() {
    for text in
        ["Ⅲ", "III", "iii", "ⅲ", "ＩＩＩ", "3", "３", "3.0", "早期措置段階", "Ⅲ（早期措置段階）", "Ⅲ：早期措置段階"]
    {
        assert_eq!(Rating::parse(text), Some(Rating::Early), "{text}");
    }
    for text in ["", "0", "8", "V", "Ⅲ-2", "Ⅱ 早期措置段階", "C"] {
        assert_eq!(Rating::parse(text), None, "{text}");
    }
}

#[test]
fn a_fiscal_year_is_read_in_either_calendar() {
    for text in ["2023", "2023.0", "2023年度", "２０２３年", "R5", "R05", "r5年度", "令和5年度", "令和５年"]
    {
        assert_eq!(parse_fiscal_year(text), Some(2023), "{text}");
    }
    assert_eq!(["H31", "令和元年度"].map(parse_fiscal_year), [Some(2019); 2]);
    assert_eq!(["5", "0", "2023.5", "2024-03", "去年"].map(parse_fiscal_year), [None; 5]);
}

#[test]
fn the_fiscal_year_turns_on_the_first_of_april() {
    let year = |text| parse_date(text).map(fiscal_year_of);
    assert_eq!(
        ["R6.3.31", "R6.4.1", "202403", "202404", "202413"].map(year),
        [Some(2023), Some(2024), Some(2023), Some(2024), None]
    );
}

#[test]
fn an_inspection_is_due_in_the_fifth_year_and_overdue_after_it() {
    let state = |on| {
        let record = record(&[("2021-02-10", "II")], "1970", on);
        (record.due_year(), record.is_due(), record.is_overdue())
    };
    assert_eq!(state("2025-03-31"), (Some(2025), false, false));
    assert_eq!(state("2025-04-01"), (Some(2025), true, false));
    assert_eq!(state("2026-03-31"), (Some(2025), true, false));
    assert_eq!(state("2026-04-01"), (Some(2025), true, true));
}

#[test]
fn what_was_never_inspected_is_overdue_unless_it_is_young() {
    let overdue = |built| record(&[], built, "2026-06-01").is_overdue();
    assert_eq!(["2021-06-02", "2021-06-01", "2022", "2020", ""].map(overdue), [false, true, false, true, true]);
    assert!(record(&[], "2021-10-01", "2026-06-01").is_due());
}

#[test]
fn a_row_without_a_rating_hides_no_rating_and_puts_nothing_off() {
    let record = record(&[("2019-10-01", "IV"), ("2024-10-01", "")], "1970", "2026-06-01");
    assert_eq!((record.rating(), record.due_year(), record.history.len()), (Some(Rating::Urgent), Some(2024), 2));
}

#[test]
fn worse_is_judged_against_an_earlier_year_and_as_of_the_day() {
    let rows = [("2018-10-01", "II"), ("2023-10-01", "IV"), ("2023-12-01", "III"), ("2028-10-01", "I")];
    assert!(record(&rows, "1970", "2026-06-01").has_worsened());
    assert!(!record(&rows, "1970", "2029-06-01").has_worsened());
    assert!(!record(&rows, "1970", "2023-09-30").has_worsened());
}

#[test]
fn one_inspection_with_its_month_and_with_its_day_is_shown_once() {
    let record = record(&[("2023-10", "II"), ("2023-10-17", "II"), ("2023-11", "II")], "1970", "2026-06-01");
    let dates = record.history.iter().map(|it| it.inspected_on.unwrap().to_string());
    assert_eq!(Vec::from_iter(dates), ["2023-11", "2023-10-17"]);
}
