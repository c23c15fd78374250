//! Reads a latitude or a longitude in any usual spelling, and parts a cell that holds both.

use crate::formats::table::cells::{self, DecimalMark};
use crate::model::names::{compatible, parse_number};

/// Reads `35.68`, `北緯35度40分48.12秒`, `N35°40′48″12`, `35-40-48.12`, `35:40:48.12`, `35.40.48.12` and `354048.12`.
pub(super) fn degrees(text: &str, decimal_mark: DecimalMark) -> Option<f64> {
    match cells::number(text, decimal_mark) {
        // No angle in Japan is this large, unless it is packed.
        Some(number) if (200_000.0..460_000.0).contains(&number) || (1_220_000.0..1_550_000.0).contains(&number) => {
            packed(text, decimal_mark).or(Some(number))
        }
        Some(number) => Some(number),
        None => spelt(text),
    }
}

fn spelt(text: &str) -> Option<f64> {
    let plain =
        compatible(&text.replace(['º', '˚', '゜', 'ﾟ'], "°").replace('´', "'")).to_uppercase().replace("′′", "″");
    let plain = plain.trim_start_matches("北緯").trim_start_matches("東経").trim_matches(['N', 'E', ' ']);
    let is_mark = |letter: char| "°度D′’'分M″”\"秒 :-".contains(letter);
    let mut parts: Vec<&str> = plain.split(is_mark).filter(|part| !part.is_empty()).collect();
    if let [dotted] = parts[..]
        && dotted.matches('.').count() > 1
    {
        parts = dotted.splitn(3, '.').collect();
    }
    let number = |part: &str| parse_number(part).filter(|_| part.bytes().all(|it| it.is_ascii_digit() || it == b'.'));
    match parts[..] {
        _ if plain.starts_with('-') => None,
        [degrees] => number(degrees),
        // Without a mark for the minutes, `35-40` is likelier to be a range or a lot number.
        [degrees, minutes] if plain.contains(['′', '’', '\'', '分']) => {
            sum(number(degrees)?, number(minutes)?, 0.0)
        }
        [degrees, minutes, seconds] => sum(number(degrees)?, number(minutes)?, number(seconds)?),
        // Surveyors put the mark for seconds in the place of the decimal point.
        [degrees, minutes, seconds, fraction] if !plain.contains('-') => {
            sum(number(degrees)?, number(minutes)?, number(&format!("{seconds}.{}", fraction.trim_start_matches('.')))?)
        }
        _ => None,
    }
}

/// Only the last part may have a fraction. Sixty seconds is what rounding makes of 59.996.
pub(super) fn sum(degrees: f64, minutes: f64, seconds: f64) -> Option<f64> {
    let is_sound = degrees.fract() == 0.0 && (minutes.fract() == 0.0 || seconds == 0.0);
    (is_sound && (0.0..60.0).contains(&minutes) && (0.0..=60.0).contains(&seconds))
        .then(|| degrees + minutes / 60.0 + seconds / 3600.0)
}

/// Reads degrees, minutes and seconds in one number, wherever its point is: `35.404812`, `354048.12` or `35404812`.
pub(super) fn packed(text: &str, decimal_mark: DecimalMark) -> Option<f64> {
    let Some(number) = cells::number(text, decimal_mark) else { return spelt(text) };
    let spelling = number.to_string();
    let (whole, fraction) = spelling.split_once('.').unwrap_or((&spelling, ""));
    // In Japan, a longitude has three digits and starts with 1, and a latitude has two and does not.
    let length = if whole.starts_with('1') { 3 } else { 2 };
    let is_packed = [length, length + 4].contains(&whole.len()) || (fraction.is_empty() && whole.len() > length + 4);
    let digits = Some(format!("{whole}{fraction}0000")).filter(|_| is_packed && number > 0.0)?;
    let (degrees, rest) = digits.split_at(length);
    let seconds = parse_number(&format!("{}.{}", &rest[2..4], &rest[4..]))?;
    sum(parse_number(degrees)?, parse_number(&rest[..2])?, seconds)
}

/// Reads `3540.802`, as GPS receivers write degrees and minutes.
pub(super) fn packed_minutes(text: &str, decimal_mark: DecimalMark) -> Option<f64> {
    match cells::number(text, decimal_mark) {
        Some(number) => sum((number / 100.0).trunc(), number % 100.0, 0.0).filter(|_| number > 1000.0),
        None => spelt(text),
    }
}

/// Reads the cell for the degrees, the minutes or the seconds, which may carry its mark.
pub(super) fn part(text: &str, decimal_mark: DecimalMark) -> Option<f64> {
    cells::number(text.trim_matches(|letter| "北緯東経NE°度′’'分″”\"秒".contains(letter)), decimal_mark)
}

/// The two numbers or angles of one cell, in the order in which they stand.
pub(super) fn halves(text: &str) -> Option<[&str; 2]> {
    let text = text.trim_matches(['(', ')', '（', '）', '[', ']']);
    let at_mark = || text.split_once([',', '，', '、', ';', '/', '／', '\n']);
    let at_word = || ["東経", "北緯", " E", " N"].iter().find_map(|word| text.find(word).filter(|at| *at > 0));
    let at_space = || {
        let spaces: Vec<usize> = text.match_indices([' ', '　']).map(|(at, _)| at).collect();
        spaces.get(spaces.len() / 2).copied()
    };
    let (first, second) =
        at_mark().or_else(|| Some(text.split_at(at_space().filter(|_| !text.contains('経')).or_else(at_word)?)))?;
    Some([first.trim(), second.trim()])
}

#[cfg(test)]
mod tests {
    use super::*;

    /// 35°30′36.9″.
    const LATITUDE: f64 = 35.510_25;

    #[test]
    fn every_usual_spelling_gives_the_same_angle() {
        let is_right = |angle: Option<f64>| angle.is_some_and(|angle| (angle - LATITUDE).abs() < 1e-12);
        for text in [
            "35.51025",
            "N35.51025°",
            "北緯３５度３０分３６．９秒",
            "35°30'36.9\"N",
            "35゜30’36”9",
            "35°30′36″.9",
            "35°30.615′",
            "35 30 36.9",
            "35:30:36.9",
            "35-30-36.9",
            "35.30.36.9",
            "353036.9",
        ] {
            assert!(is_right(degrees(text, DecimalMark::Point)), "{text}");
        }
        for text in ["35.30369", "353036.9", "35303690"] {
            assert!(is_right(packed(text, DecimalMark::Point)), "{text}");
        }
        assert!(is_right(packed_minutes("3530.615", DecimalMark::Point)));
        assert_eq!(packed("139.3", DecimalMark::Point), Some(139.5));
    }

    #[test]
    fn what_is_no_angle_is_not_read_as_one() {
        for text in ["35-40", "35°61′0″", "35.5°30′", "南緯35度", "35度48秒", "1-2-3-4", "-35°30′"] {
            assert_eq!(degrees(text, DecimalMark::Point), None, "{text}");
        }
        assert_eq!(["35.68", "3540.48"].map(|text| packed(text, DecimalMark::Point)), [None; 2]);
    }

    #[test]
    fn a_cell_with_both_is_parted() {
        assert_eq!(halves("(35.5, 139.5)"), Some(["35.5", "139.5"]));
        assert_eq!(halves("35 30 0 139 30 0"), Some(["35 30 0", "139 30 0"]));
        assert_eq!(halves("北緯35度30分東経139度30分"), Some(["北緯35度30分", "東経139度30分"]));
    }
}
