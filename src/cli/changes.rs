//! Words for versions, changes and conflicts, shared by the commands that show them.

use std::collections::BTreeMap;

use serde_json::Value as Json;

use super::Context;
use super::table::TextTable;
use crate::ledger::{Change, Counts, Recorded};
use crate::message::{Conflict, Result, Side};
use crate::model::geometry::tolerance::greatest_move_m;
use crate::model::{Feature, Name, Shape};
use crate::road::describe_change;

/// A longer value is cut in a table. JSON has all of it.
const SHOWN_CHARACTERS: usize = 60;

pub(super) fn counts(Counts { added, changed, removed }: Counts) -> String {
    format!("{added} added, {changed} changed, {removed} removed")
}

/// What a command recorded, or else `nothing`.
pub(super) fn recorded(recorded: Recorded, nothing: &str) -> String {
    recorded
        .version
        .map_or_else(|| nothing.to_owned(), |version| format!("Version {version}: {}.", counts(recorded.counts)))
}

pub(super) fn print_classes(classes: &BTreeMap<Name, Counts>, context: &mut Context) -> Result<()> {
    let mut table = TextTable::new(["class", "", "added", "changed", "removed"]);
    for (class, Counts { added, changed, removed }) in classes {
        let names = [class, context.catalogue.title(class).unwrap_or_default()].map(str::to_owned);
        table.row(context.out, names.into_iter().chain([added, changed, removed].map(u64::to_string)))?;
    }
    table.finish(context.out)
}

fn value(value: &Json) -> String {
    match value {
        Json::Null => "(none)".to_owned(),
        Json::String(text) if text.is_empty() => "\"\"".to_owned(),
        Json::String(text) => text.clone(),
        Json::Object(columns) if columns.is_empty() => "(edited)".to_owned(),
        Json::Object(columns) => columns
            .iter()
            .map(|(column, cell)| format!("{column} = {}", self::value(cell)))
            .collect::<Vec<_>>()
            .join(", "),
        other => other.to_string(),
    }
}

fn shortened(text: String) -> String {
    text.char_indices().nth(SHOWN_CHARACTERS).map_or_else(|| text.clone(), |(end, _)| format!("{}…", &text[..end]))
}

/// How a shape changed.
#[derive(serde::Serialize)]
pub(super) struct Reshaping {
    /// The greatest distance between the two outlines, in metres.
    moved: f64,
    area: Option<Measure>,
    length: Option<Measure>,
}

#[derive(serde::Serialize)]
struct Measure {
    old: f64,
    new: f64,
}

impl Reshaping {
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

    fn words(&self) -> String {
        let measures = [("area", &self.area, "m²"), ("length", &self.length, "m")];
        let changed = measures.into_iter().filter_map(|(name, measure, unit)| {
            let Measure { old, new } =
                measure.as_ref().filter(|measure| (measure.new - measure.old).abs() >= 0.0005)?;
            Some(format!(", {name} {old:.3} → {new:.3} {unit} ({:+.3})", new - old))
        });
        let moved = if self.moved < 0.0005 {
            "its outline stays in place".to_owned()
        } else {
            format!("moved by up to {:.3} m", self.moved)
        };
        moved + &changed.collect::<String>()
    }
}

/// A line for each column that a change touched. A feature that came or went gets one line with its values.
pub(super) fn column_lines(change: &Change) -> Vec<String> {
    if let (None, Some(feature)) | (Some(feature), None) = (&change.before, &change.after) {
        return Some(summary(feature)).filter(|line| !line.is_empty()).into_iter().collect();
    }
    let line = |(column, cell): (String, crate::ledger::ColumnChange)| match (column.as_str(), Reshaping::of(change)) {
        ("geom", Some(reshaping)) => format!("geom: {}", reshaping.words()),
        _ if column.starts_with('(') && column.ends_with(')') && column != "(key)" => {
            format!("{} changed", &column[1..column.len() - 1])
        }
        ("geom", None) => format!("geom: {} → {}", shortened(value(&cell.old)), shortened(value(&cell.new))),
        _ => format!("{column}: {} → {}", value(&cell.old), value(&cell.new)),
    };
    let in_design = change.before.iter().zip(&change.after).flat_map(|(before, after)| describe_change(before, after));
    let mut lines: Vec<String> = in_design.collect();
    // Where the design's own words tell what changed, the bytes behind them are no news.
    let is_told = !lines.is_empty();
    lines.extend(change.columns().into_iter().filter(|(column, _)| !(is_told && column.starts_with('('))).map(line));
    lines
}

fn summary(feature: &Feature) -> String {
    let shape = feature.geometry.as_ref().map(|geometry| geometry.shape());
    let sizes = shape.iter().flat_map(|shape| [(shape.area_m2(), "m²"), (shape.length_m(), "m")]);
    let sizes = sizes.filter(|(size, _)| *size > 0.0).map(|(size, unit)| format!("{size:.3} {unit}"));
    let values =
        feature.attributes.iter().map(|(column, value)| format!("{column} = {}", shortened(value.to_string())));
    sizes.chain(values).collect::<Vec<_>>().join(", ")
}

fn side_of(conflict: &Conflict, side: &Json) -> String {
    if conflict.column.is_none() && side.is_null() { "(removed)".to_owned() } else { value(side) }
}

/// A conflict that was settled, with the whole of the value that lost.
pub(super) fn settlement(conflict: &Conflict) -> String {
    let (kept, lost) = match conflict.kept {
        Some(Side::Ours) => (&conflict.ours, &conflict.theirs),
        _ => (&conflict.theirs, &conflict.ours),
    };
    let subject = [Some(&conflict.class), conflict.name.as_ref(), Some(&conflict.uid), conflict.column.as_ref()];
    let subject: Vec<&str> = subject.into_iter().flatten().map(String::as_str).collect();
    format!("{}: kept {}, not {}", subject.join(" "), shortened(side_of(conflict, kept)), side_of(conflict, lost))
}

/// Lists the conflicts that stopped a command, as its result.
pub(super) fn print_conflicts(context: &mut Context, conflicts: &[Conflict]) -> Result<()> {
    if conflicts.is_empty() {
        return Ok(());
    }
    let mut table = TextTable::new(["uid", "class", "name", "column", "base", "ours", "theirs"]);
    for conflict in conflicts {
        let Conflict { uid, class, name, column, base, ours, theirs, .. } = conflict;
        let subject =
            [uid.clone(), class.clone(), name.clone().unwrap_or_default(), column.clone().unwrap_or_default()];
        table.row(
            context.out,
            subject.into_iter().chain([base, ours, theirs].map(|side| shortened(side_of(conflict, side)))),
        )?;
    }
    table.finish(context.out)
}
