//! Describes the change of one feature for a person: a line for each column, and for a shape how far it moved.
//!
//! `diff` and `log` print these lines, and the map that `diff` writes holds them in English. What changed in the design
//! of an alignment, a cross section or a surface is told by `road`.

use serde::Serialize;
use serde_json::Value as Json;

use crate::ledger::{Change, ColumnChange};
use crate::message::{Argument, Message, Result};
use crate::model::geometry::tolerance::greatest_move_m;
use crate::model::{Feature, Shape};
use crate::road::describe_change;

/// A longer value is cut in a line. JSON has all of it.
const SHOWN_CHARACTERS: usize = 60;
/// A smaller difference would print as 0.000.
const LEAST_SHOWN: f64 = 0.0005;

pub(super) fn of(change: &Change) -> Result<Vec<Message>> {
    let (Some(before), Some(after)) = (&change.before, &change.after) else {
        return Ok(change.feature().and_then(summary).into_iter().collect());
    };
    let mut lines = describe_change(before, after)?;
    // Where the design's own words tell what changed, the bytes behind them are no news.
    let is_told = !lines.is_empty();
    let columns = change.columns().into_iter().filter(|(column, _)| !(is_told && column.starts_with('(')));
    lines.extend(columns.map(|(column, values)| column_line(&column, &values, change)));
    Ok(lines)
}

fn column_line(column: &str, ColumnChange { old, new }: &ColumnChange, change: &Change) -> Message {
    let details_of = column.strip_prefix('(').and_then(|rest| rest.strip_suffix(" details)"));
    match (column, details_of) {
        (_, Some(format)) => message!("api-change-details", format = format),
        ("(definition)", _) => message!("api-change-definition"),
        ("(key)", _) => message!("api-change-key", old = value(old), new = value(new)),
        ("geom", _) => match Reshaping::of(change) {
            Some(reshaping) => reshaping.line(),
            None => message!("api-change-geometry", old = short_value(old), new = short_value(new)),
        },
        _ => message!("api-change-column", column = column, old = value(old), new = value(new)),
    }
}

/// The size and the values of a feature that came or went, if it has any.
fn summary(feature: &Feature) -> Option<Message> {
    let shape = feature.geometry.as_ref().map(|geometry| geometry.shape());
    let sizes = shape.iter().flat_map(|shape| [(shape.area_m2(), "m²"), (shape.length_m(), "m")]);
    let sizes = sizes.filter(|(size, _)| *size > 0.0).map(|(size, unit)| format!("{size:.3} {unit}"));
    let values =
        feature.attributes.iter().map(|(column, value)| format!("{column} = {}", shortened(&value.to_string())));
    let items: Vec<String> = sizes.chain(values).collect();
    (!items.is_empty()).then(|| message!("api-change-summary", values = Argument::list(items)))
}

fn value(value: &Json) -> Argument {
    match value {
        Json::Null => message!("api-value-none").into(),
        Json::String(text) if !text.is_empty() => text.into(),
        other => other.to_string().into(),
    }
}

fn short_value(cell: &Json) -> Argument {
    cell.as_str().map_or_else(|| value(cell), |text| shortened(text).into())
}

fn shortened(text: &str) -> String {
    text.char_indices().nth(SHOWN_CHARACTERS).map_or_else(|| text.to_owned(), |(end, _)| format!("{}…", &text[..end]))
}

/// How a shape changed.
#[derive(Serialize)]
pub(super) struct Reshaping {
    /// The greatest distance between the two outlines, in metres.
    moved: f64,
    area: Option<Measure>,
    length: Option<Measure>,
}

#[derive(Clone, Copy, Serialize)]
struct Measure {
    old: f64,
    new: f64,
}

impl Reshaping {
    /// Returns `None` unless the feature has a geometry on both sides, and they differ.
    pub fn of(change: &Change) -> Option<Self> {
        let (old, new) = (change.before.as_ref()?.geometry.as_ref()?, change.after.as_ref()?.geometry.as_ref()?);
        let (old, new) = (old != new).then(|| (old.shape(), new.shape()))?;
        let measure = |of: fn(&Shape) -> f64| {
            Some(Measure { old: of(&old), new: of(&new) }).filter(|measure| measure.old + measure.new > 0.0)
        };
        Some(Self {
            moved: greatest_move_m(&old, &new),
            area: measure(Shape::area_m2),
            length: measure(Shape::length_m),
        })
    }

    fn line(&self) -> Message {
        let moved = match self.moved < LEAST_SHOWN {
            true => message!("api-change-in-place"),
            false => message!("api-change-moved", distance = Argument::decimals(self.moved, 3)),
        };
        let area = self
            .area
            .and_then(Measure::figures)
            .map(|[old, new, difference]| message!("api-change-area", old = old, new = new, difference = difference));
        let length = self
            .length
            .and_then(Measure::figures)
            .map(|[old, new, difference]| message!("api-change-length", old = old, new = new, difference = difference));
        message!("api-change-shape", changes = Argument::list([moved].into_iter().chain(area).chain(length)))
    }
}

impl Measure {
    /// The two sizes and their signed difference, unless that is too small to show.
    fn figures(self) -> Option<[String; 3]> {
        let Self { old, new } = self;
        ((new - old).abs() >= LEAST_SHOWN)
            .then(|| [format!("{old:.3}"), format!("{new:.3}"), format!("{:+.3}", new - old)])
    }
}
