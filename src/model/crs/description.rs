//! Parses the name of a coordinate system, as people and programs write it: `第Ⅸ系`, `測地成果2011`, `JGD2011 / 9(X,Y)`, or a
//! code or URN of EPSG. Every word must be understood, since the one that is not may be the one that moves everything.

use super::{Crs, Datum};
use crate::model::names::compatible;

pub(crate) const ZONE_NUMERALS: [&str; 19] = [
    "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII", "XIII", "XIV", "XV", "XVI", "XVII",
    "XVIII", "XIX",
];
const ZONE_KANJI: [&str; 19] = [
    "一", "二", "三", "四", "五", "六", "七", "八", "九", "十", "十一", "十二", "十三", "十四", "十五", "十六", "十七",
    "十八", "十九",
];

#[derive(Clone, Copy)]
enum Word {
    Datum(Datum),
    World,
    Wgs84,
    Degrees,
    Filler,
}

/// In capitals and without spaces. The Ministry calls the world datum of 2000 日本測地系2000, and Tokyo Datum 日本測地系.
const WORDS: [(Word, &[&str]); 7] = [
    (
        Word::Datum(Datum::Tokyo),
        &["TOKYO", "TD", "TKY", "日本測地系", "旧日本測地系", "旧測地系", "旧測地", "東京測地系", "旧成果", "ベッセル"],
    ),
    (
        Word::Datum(Datum::Jgd2000),
        &["JGD2000", "JAPANESEGEODETICDATUM2000", "日本測地系2000", "世界測地系2000", "測地成果2000"],
    ),
    (
        Word::Datum(Datum::Jgd2011),
        &[
            "JGD2011",
            "JGD2024",
            "JAPANESEGEODETICDATUM2011",
            "JAPANESEGEODETICDATUM2024",
            "日本測地系2011",
            "日本測地系2024",
            "世界測地系2011",
            "世界測地系2024",
            "測地成果2011",
            "測地成果2024",
        ],
    ),
    (Word::World, &["世界測地系", "世界測地", "新測地系", "GRS80"]),
    (Word::Wgs84, &["WGS84", "WGS1984"]),
    (Word::Degrees, &["(B,L)", "緯度経度", "経緯度", "地理座標"]),
    (
        Word::Filler,
        &[
            "(X,Y)",
            "平面直角",
            "平面",
            "公共",
            "国家",
            "座標",
            "第",
            "系",
            "DATUM",
            "JAPAN",
            "PLANERECTANGULAR",
            "CS",
            "ZONE",
            "/",
            "(",
            ")",
            ",",
            "、",
            "・",
            ":",
        ],
    ),
];

/// What a name says, which may be only the datum or only the zone.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Description {
    pub datum: Option<Datum>,
    /// Whether it names the world datum, with or without saying which of Japan's.
    pub is_world: bool,
    pub zone: Option<u8>,
    pub is_geographic: bool,
}

impl From<Crs> for Description {
    fn from(crs: Crs) -> Self {
        let zone = if let Crs::Plane { zone, .. } = crs { Some(zone) } else { None };
        Self { datum: crs.datum(), is_world: false, zone, is_geographic: matches!(crs, Crs::Geographic(_)) }
    }
}

impl Description {
    /// Returns `None` unless all of the text is understood, says something, and agrees with itself.
    pub fn parse(text: &str) -> Option<Self> {
        if let Some(code) = epsg_code(text).or_else(|| text.trim().parse().ok().filter(|code| *code > 2000)) {
            return Crs::from_epsg(code).or(is_wgs84(code).then_some(Crs::Geographic(Datum::Jgd2011))).map(Self::from);
        }
        let plain = compatible(text).to_uppercase().replace(|c: char| c.is_whitespace() || "_-".contains(c), "");
        let (mut described, mut rest) = (Self::default(), plain.as_str());
        while !rest.is_empty() {
            let (part, length) = first_word(rest)?;
            (described, rest) = (described.with(part)?, &rest[length..]);
        }
        Some(described).filter(|described| *described != Self::default())
    }

    /// The datum, zone or code with which a text starts, and its length in bytes. The text is in capitals, without spaces. A
    /// zone counts only with its 系.
    pub fn leading(text: &str) -> Option<(Self, usize)> {
        if let Some(rest) = text.strip_prefix("EPSG") {
            let length = text.len() - rest.trim_start_matches(|c: char| c == ':' || c.is_ascii_digit()).len();
            return Some((Self::parse(&text[..length])?, length));
        }
        let number = text.trim_start_matches('第');
        let (part, length) = first_word(number)?;
        match number[length..].strip_prefix('系').filter(|rest| !rest.starts_with('統')) {
            Some(rest) if part.zone.is_some() => Some((part, text.len() - rest.len())),
            _ => (number == text && (part.datum.is_some() || part.is_world)).then_some((part, length)),
        }
    }

    /// What a sentence says, such as a table's title or a note below it. `None` if it names more than one system.
    pub fn mentioned_in(sentence: &str) -> Option<Self> {
        let plain = with_labels_joined(compatible(sentence).to_uppercase().replace(char::is_whitespace, ""));
        // Sewers and circuits have a 第2系 too.
        let is_about_coordinates =
            ["座標", "平面", "測地", "系番号", "JGD", "(第"].iter().any(|word| compatible(sentence).contains(word));
        let (mut described, mut rest, mut before) = (Self::default(), plain.as_str(), ' ');
        while let Some(letter) = rest.chars().next() {
            let is_meant = |(part, length): &(Self, usize)| match part.zone {
                Some(_) => !before.is_ascii_alphanumeric() && (rest.starts_with('E') || is_about_coordinates),
                // Tokyo is more often the city.
                None => rest[..*length].contains(|c: char| !c.is_ascii_alphabetic()),
            };
            let (part, length) = Self::leading(rest).filter(is_meant).unwrap_or((Self::default(), letter.len_utf8()));
            before = if part == Self::default() { letter } else { ' ' };
            (described, rest) = (described.with(Self { is_geographic: false, ..part })?, &rest[length..]);
        }
        Some(described)
    }

    /// Both together, or `None` where they contradict each other.
    pub fn with(self, other: Self) -> Option<Self> {
        let agree = self.datum.zip(other.datum).is_none_or(|(own, other)| own == other)
            && self.zone.zip(other.zone).is_none_or(|(own, other)| own == other);
        let is_world = self.is_world || other.is_world;
        (agree && !(is_world && self.datum.or(other.datum) == Some(Datum::Tokyo)))
            .then_some(Self { is_world, ..self.or(other) })
    }

    /// This, with whatever it leaves open taken from another.
    pub fn or(self, other: Self) -> Self {
        let fits = |datum: &Datum| !self.is_world || *datum != Datum::Tokyo;
        Self {
            datum: self.datum.or(other.datum.filter(fits)),
            is_world: self.is_world || (self.datum.is_none() && other.is_world),
            zone: self.zone.or(other.zone),
            is_geographic: self.is_geographic || other.is_geographic,
        }
    }

    /// The system, on JGD2011 unless another datum is named. `None` for a datum alone.
    pub fn system(self) -> Option<Crs> {
        let datum = self.datum.unwrap_or(Datum::Jgd2011);
        match (self.zone, self.is_geographic) {
            (Some(zone), false) => Some(Crs::Plane { datum, zone }),
            (None, true) => Some(Crs::Geographic(datum)),
            _ => None,
        }
    }
}

/// Rewrites a label and its value, such as `座標系:8` or `測地系:日本`, as the name that they make together.
fn with_labels_joined(mut plain: String) -> String {
    for (label, name) in [("測地系:日本", "日本測地系"), ("測地系:世界", "世界測地系"), ("測地系:TOKYO", "日本測地系")]
    {
        plain = plain.replace(&format!("{label}測地系"), name).replace(label, name);
    }
    for label in ["座標系:", "系番号:"] {
        let Some((before, rest)) = plain.split_once(label) else { continue };
        if let Some((_, length)) =
            first_word(rest).filter(|(part, length)| part.zone.is_some() && !rest[*length..].starts_with([',', '=']))
        {
            plain = format!("{before}第{}系{}", &rest[..length], rest[length..].trim_start_matches('系'));
        }
    }
    plain
}

/// The longest word at the start of a text, and its length in bytes.
fn first_word(text: &str) -> Option<(Description, usize)> {
    let nothing = Description::default();
    let named = WORDS.iter().flat_map(|(word, spellings)| spellings.iter().map(move |spelling| (*word, *spelling)));
    let named = named.map(|(word, spelling)| match word {
        Word::Datum(datum) => (Description { datum: Some(datum), ..nothing }, spelling),
        Word::World => (Description { is_world: true, ..nothing }, spelling),
        Word::Wgs84 => (Crs::Geographic(Datum::Jgd2011).into(), spelling),
        Word::Degrees => (Description { is_geographic: true, ..nothing }, spelling),
        Word::Filler => (nothing, spelling),
    });
    let zone = |zone| Description { zone: Some(zone), ..nothing };
    let numerals = [ZONE_NUMERALS, ZONE_KANJI].into_iter().flat_map(|numerals| (1..).map(zone).zip(numerals));
    let digits = &text[..text.bytes().take_while(u8::is_ascii_digit).count()];
    let number = digits.parse().ok().filter(|number| (1..=19).contains(number)).map(|number| (zone(number), digits));
    let words = named.chain(numerals).chain(number).filter(|(_, spelling)| text.starts_with(spelling));
    words.map(|(part, spelling)| (part, spelling.len())).max_by_key(|(_, length)| *length)
}

/// Reads `EPSG:6677`, `urn:ogc:def:crs:EPSG:6.6:2451` and `…/EPSG/0/6677`. Of a compound system, such as `EPSG:6677+6695`, it
/// gives the first part, which is the horizontal one.
pub(crate) fn epsg_code(name: &str) -> Option<u32> {
    let plain = compatible(name).to_uppercase();
    let first = plain.split_inclusive("EPSG").skip(1).find_map(|rest| {
        let words = rest.split(['+', ',', '&']).next()?.split([':', '/', '#', ' ', '_', '-', ')']);
        // The version of the register, if it is there, has a point or is 0.
        words.filter_map(|word| word.parse().ok()).find(|code| *code > 1000)
    });
    first.or_else(|| ["CRS84", "CRS84H"].iter().any(|end| plain.ends_with(end)).then_some(4326))
}

/// WGS 84 differs from JGD2011 by less than it is itself defined to, so it is taken as that.
pub(crate) fn is_wgs84(code: u32) -> bool {
    [4326, 4979, 9518, 9707].contains(&code)
}

/// Whether a name says that the coordinates are arbitrary.
pub(crate) fn is_local(name: &str) -> bool {
    let plain = compatible(name).to_uppercase();
    ["LOCAL", "任意", "局地", "ローカル"].contains(&plain.trim_end_matches('系').trim_end_matches("座標"))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_give_their_codes() {
        for (name, code) in [
            ("第１２系", 6680),
            ("平面直角座標系 第九系（測地成果2000）", 2451),
            ("日本測地系 Ⅻ系", 30172),
            ("世界測地系（日本測地系2011）8系", 6676),
            ("JGD2011 / Japan Plane Rectangular CS XIX", 6687),
            ("JGD_2000_Japan_Zone_1", 2443),
            ("JGD2011-09", 6677),
            ("TD / 9(X, Y)", 30169),
            ("JGD2000 / (B, L)", 4612),
            ("EPSG:6677+6695", 6677),
            ("urn:ogc:def:crs:EPSG:6.6:2451", 2451),
            ("urn:ogc:def:crs,crs:EPSG::6676,crs:EPSG::6695", 6676),
            ("http://www.opengis.net/def/crs/EPSG/0/6697", 6668),
            ("urn:ogc:def:crs:OGC:1.3:CRS84", 6668),
        ] {
            assert_eq!(
                Description::parse(name).and_then(Description::system).and_then(Crs::epsg),
                Some(code),
                "{name}"
            );
        }
    }

    #[test]
    fn a_name_with_a_strange_or_contrary_word_is_not_understood() {
        for name in ["", "第20系", "UTM 54", "JGD2011 / UTM zone 54N", "第8系 第9系", "世界測地系 TOKYO", "JGD2030/9"]
        {
            assert_eq!(Description::parse(name), None, "{name}");
        }
    }

    #[test]
    fn a_sentence_may_mention_a_datum_and_a_zone() {
        let said = |sentence| Description::mentioned_in(sentence).map(|it| (it.datum, it.zone));
        assert_eq!(said("※座標は日本測地系、第8系による。"), Some((Some(Datum::Tokyo), Some(8))));
        assert_eq!(said("測地系：Tokyo 座標系：Ⅷ"), Some((Some(Datum::Tokyo), Some(8))));
        assert_eq!(said("TOKYO 下水道 第2系 令和6年"), Some((None, None)));
        assert_eq!(said("日本測地系から世界測地系に変換済み"), None);
    }
}
