//! This module holds the names of the built-in classes and columns. It also has the helpers for text that people type,
//! which in Japan may be in full-width characters: folding it, reading numbers, and suggesting a name for a mistyped
//! one.

use std::borrow::Cow;
use std::sync::Arc;

use unicode_normalization::UnicodeNormalization;

use crate::message::{Argument, Message};

/// A class, column or dataset name. Readers make each once and clone it, which costs no allocation.
pub(crate) type Name = Arc<str>;

pub(crate) const NAME: &str = "name";
pub(crate) const GIS_ID: &str = "gis_id";
pub(crate) const INSTALLED_ON: &str = "installed_on";
pub(crate) const REMOVED_ON: &str = "removed_on";

/// The text columns that every layer has. They are ordinary attributes of a feature.
pub(crate) const COMMON_COLUMNS: [&str; 4] = [NAME, GIS_ID, INSTALLED_ON, REMOVED_ON];

/// The columns that every layer has and that are never attributes.
pub(crate) const OWN_COLUMNS: [&str; 4] = ["fid", "geom", "uid", "dataset"];

pub(crate) const ALIGNMENT: &str = "alignment";
pub(crate) const CROSS_SECTION: &str = "cross_section";
pub(crate) const SURVEY_POINT: &str = "survey_point";
pub(crate) const SURFACE: &str = "surface";
pub(crate) const CENTRE_LINE: &str = "centre_line";
pub(crate) const MILE_POST: &str = "mile_post";
/// The register of routes, whose rows need no shape.
pub(crate) const ROUTE_REGISTER: &str = "route";
pub(crate) const ROAD_SECTION: &str = "road_section";
pub(crate) const SECTION_NUMBER: &str = "section_number";
pub(crate) const DRAWING_POINT: &str = "drawing_point";
pub(crate) const DRAWING_LINE: &str = "drawing_line";
pub(crate) const DRAWING_AREA: &str = "drawing_area";
pub(crate) const DRAWING_TEXT: &str = "drawing_text";
/// Layers that a plain GeoPackage export adds for the eye. They are no classes.
pub(crate) const SURFACE_FACE: &str = "surface_face";
pub(crate) const STATION_MARK: &str = "station_mark";

/// Goes in front of a source's name that clashes with one of ours.
pub(crate) const CLASH_PREFIX: &str = "source_";

fn clashes(mut name: &str) -> bool {
    while let Some(rest) = name.strip_prefix(CLASH_PREFIX) {
        name = rest;
    }
    // SQLite ignores ASCII case in column names.
    OWN_COLUMNS.iter().chain(&COMMON_COLUMNS).any(|ours| ours.eq_ignore_ascii_case(name))
}

/// The column for a source's own attribute: `fid` becomes `source_fid`, and that becomes `source_source_fid`.
pub(crate) fn column_for(attribute: &str) -> Name {
    match attribute.trim() {
        "" => "unnamed".into(),
        name if clashes(name) => format!("{CLASH_PREFIX}{name}").into(),
        name => name.into(),
    }
}

/// Trimmed text with full-width letters, digits, signs and spaces made ASCII.
pub(crate) fn half_width(text: &str) -> Cow<'_, str> {
    let text = text.trim();
    if text.is_ascii() {
        return text.into();
    }
    let to_ascii = |c| match c {
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(c as u32 - 0xfee0).unwrap_or(c),
        '\u{3000}' => ' ',
        '\u{2212}' | '\u{2010}' => '-',
        _ => c,
    };
    text.chars().map(to_ascii).collect()
}

/// Text in one Unicode form and width, for comparing: `Ⅸ` becomes `IX`, `㎜` becomes `mm`, and `ｶﾞ` becomes `ガ`.
pub(crate) fn compatible(text: &str) -> String {
    half_width(text).nfkc().collect()
}

/// Joins each kana with its voicing mark, which macOS writes apart in the names of files.
///
/// A full normalisation would also replace the variant kanji of people's and places' names.
pub(crate) fn composed(text: &str) -> String {
    let mut joined = String::with_capacity(text.len());
    for letter in text.chars() {
        let before = joined.chars().next_back().filter(|_| matches!(letter, '\u{3099}' | '\u{309a}'));
        let voiced = before.and_then(|before| unicode_normalization::char::compose(before, letter));
        voiced.inspect(|_| _ = joined.pop());
        joined.push(voiced.unwrap_or(letter));
    }
    joined
}

/// What all spellings of a route's name have in common: `市道 １号線` is `市道1号線`. The ledger's index of routes holds these.
pub(crate) fn route_key(name: &str) -> String {
    let mut key = composed(&half_width(name));
    key.retain(|letter| !letter.is_whitespace());
    key.make_ascii_lowercase();
    key
}

/// A finite number, also padded or typed in full-width digits.
pub(crate) fn parse_number(text: &str) -> Option<f64> {
    fast_float2::parse::<f64, _>(text)
        .or_else(|_| fast_float2::parse(half_width(text).as_ref()))
        .ok()
        .filter(|number| number.is_finite())
}

/// The next step after an unknown name: the likeliest one meant, or else the ones there are.
pub(crate) fn suggest<'a>(unknown: &str, known: impl IntoIterator<Item = &'a str>) -> Message {
    const LISTED: usize = 20;
    let known: Vec<&str> = known.into_iter().collect();
    let plain = |name: &str| half_width(name).to_lowercase();
    let similarity = |name: &str| strsim::jaro_winkler(&plain(unknown), &plain(name));
    let nearest = known.iter().map(|name| (similarity(name), name)).max_by(|a, b| a.0.total_cmp(&b.0));
    match nearest {
        None => message!("model-suggest-none"),
        Some((similarity, name)) if similarity > 0.8 => message!("model-suggest-nearest", name = name),
        Some(_) if known.len() > LISTED => message!("model-suggest-first", names = Argument::list(&known[..LISTED])),
        Some(_) => message!("model-suggest-all", names = Argument::list(known)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::message::Language::English;

    #[test]
    fn clashing_attributes_are_renamed_reversibly() {
        for (attribute, column) in [
            ("fid", "source_fid"),
            ("NAME", "source_NAME"),
            ("source_uid", "source_source_uid"),
            ("source_year", "source_year"),
            ("路線名", "路線名"),
        ] {
            assert_eq!(&*column_for(attribute), column);
        }
    }

    #[test]
    fn numbers_may_be_padded_or_full_width_but_must_be_finite() {
        assert_eq!(parse_number("　－１２．５ "), Some(-12.5));
        assert_eq!(parse_number("4."), Some(4.0));
        assert_eq!([parse_number("NaN"), parse_number("inf"), parse_number("")], [None; 3]);
    }

    #[test]
    fn a_near_name_is_suggested_and_a_far_one_gets_the_list() {
        assert_eq!(suggest("sidewlak", ["island", "sidewalk"]).text(English), "Did you mean \"sidewalk\"?");
        assert_eq!(suggest("x", ["island", "sidewalk"]).text(English), "There are: island, sidewalk.");
    }
}
