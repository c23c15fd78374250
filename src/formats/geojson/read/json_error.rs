//! Says in our own words why some JSON cannot be read.
//!
//! `serde_json` keeps the kinds of its errors private, so they are told apart by the start of their English text. The
//! rest of the GeoJSON reader puts the result after what it was reading.

use serde_json::error::Category;

use crate::message::Message;

/// What a position of fewer than two numbers fails with, since a `serde` error can carry only text.
pub(super) const SHORT_POSITION: &str = "short position";

/// Says what is wrong, without the line. A failure that is not listed here is quoted.
pub(super) fn cause(error: &serde_json::Error) -> Message {
    let text = error.to_string();
    let text = text.rsplit_once(" at line ").map_or(&*text, |(cause, _)| cause);
    let has = |starts: &[&str]| starts.iter().any(|start| text.starts_with(start));
    let member = || text.split('`').nth(1).unwrap_or(text);
    match error.classify() {
        Category::Eof => message!("gis-json-cut-short"),
        Category::Io => {
            error.io_error_kind().map_or_else(|| Message::foreign(text), |kind| Message::of_io(&kind.into()))
        }
        _ if has(&[SHORT_POSITION]) => message!("gis-geojson-short-position"),
        _ if has(&["expected `"]) => message!("gis-json-missing-punctuation"),
        _ if has(&["expected value", "expected ident"]) => message!("gis-json-bad-value"),
        _ if has(&["key must be"]) => message!("gis-json-bad-name"),
        _ if has(&["invalid number", "number out of range"]) => message!("gis-json-bad-number"),
        _ if has(&["control character"]) => message!("gis-json-control-character"),
        _ if has(&["invalid escape", "invalid unicode", "lone leading", "unexpected end of hex"]) => {
            message!("gis-json-bad-escape")
        }
        _ if has(&["trailing comma"]) => message!("gis-json-trailing-comma"),
        _ if has(&["trailing characters"]) => message!("gis-json-trailing-text"),
        _ if has(&["recursion limit"]) => message!("gis-json-too-deep"),
        _ if has(&["missing field"]) => message!("gis-json-missing-member", name = member()),
        _ if has(&["duplicate field"]) => message!("gis-json-repeated-member", name = member()),
        _ if has(&["invalid type", "invalid length"]) => message!("gis-json-wrong-type"),
        _ => Message::foreign(text),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[derive(Debug, serde::Deserialize)]
    struct Sample {
        #[serde(rename = "a")]
        _a: Vec<serde_json::Value>,
    }

    /// Fails if a new release of `serde_json` rewords an error.
    #[test]
    fn the_usual_faults_have_our_own_words() {
        let deep = format!(r#"{{"a": {}"#, "[".repeat(200));
        for (json, id) in [
            (r#"{"a": [1"#, "gis-json-cut-short"),
            (r#"{"a": [1 2]}"#, "gis-json-missing-punctuation"),
            (r#"{"a": [NaN]}"#, "gis-json-bad-value"),
            (r#"{a: []}"#, "gis-json-bad-name"),
            (r#"{"a": [01]}"#, "gis-json-bad-number"),
            ("{\"a\": [\"\n\"]}", "gis-json-control-character"),
            (r#"{"a": ["C:\data"]}"#, "gis-json-bad-escape"),
            (r#"{"a": [1,]}"#, "gis-json-trailing-comma"),
            (r#"{"a": []} {}"#, "gis-json-trailing-text"),
            (&deep, "gis-json-too-deep"),
            ("{}", "gis-json-missing-member"),
            (r#"{"a": [], "a": []}"#, "gis-json-repeated-member"),
            (r#"{"a": 1}"#, "gis-json-wrong-type"),
        ] {
            assert_eq!(cause(&serde_json::from_str::<Sample>(json).unwrap_err()).id(), id, "{json}");
        }
    }
}
