//! Tells whether a heading is another name for a column of the catalogue: one of the vocabulary, or the column's own name with
//! spaces, a remark or another unit, or cut short by a Shapefile.

use super::vocabulary::{Unit, folded, split_brackets, vocabulary};
use crate::road::catalogue::{Attribute, OfficeClass};

/// A name of this many bytes in UTF-8 may have been cut to fit the ten of a dBASE field.
const CUT_BYTES: usize = 9;

/// The class in which headings are looked up.
pub(super) struct Context<'a> {
    pub class: &'a str,
    /// Its Japanese name, or its key again.
    pub title: &'a str,
    pub may_cut_names: bool,
}

/// How well a heading names a column.
#[derive(Clone, Copy)]
pub(super) struct Likeness {
    /// Of several headings, the lowest wins.
    pub rank: usize,
    /// Turns the heading's unit into the column's.
    pub factor: f64,
}

/// The factor for a heading that is known to be the column's. `None` if its brackets hold something else than a unit.
pub(super) fn factor(attribute: &Attribute, heading: &str) -> Option<f64> {
    let heading = folded(heading);
    let remark = split_brackets(&heading).1;
    let in_metres = |unit: &str| vocabulary().unit(if unit == "kp" { "km" } else { unit }).and_then(Unit::in_metres);
    match attribute.unit.as_deref().and_then(in_metres).zip(in_metres(remark)) {
        Some((own, stated)) => Some(stated / own),
        None => (attribute.is_date() || ["", "必須", "任意", "漢字", "全角", "半角"].contains(&remark)).then_some(1.0),
    }
}

/// Whether a heading names a column of one of the office's classes.
pub(in crate::formats) fn names_column(class: &OfficeClass, column: &str, heading: &str) -> bool {
    let context = Context { class: &class.key, title: &class.japanese, may_cut_names: false };
    class.attribute(column).is_some_and(|attribute| likeness(attribute, heading, &context).is_some())
}

pub(super) fn likeness(attribute: &Attribute, heading: &str, context: &Context) -> Option<Likeness> {
    let (words, plain) = (vocabulary(), folded(heading));
    let bare = split_brackets(&plain).0.split(['※', '*']).next()?;
    let bare = words.groups.rests(bare).next().unwrap_or(bare);
    let listed = [format!("{}.{}", context.class, attribute.column), attribute.column.to_string()];
    let listed = listed.iter().filter_map(|key| words.columns.get(key)).flat_map(|list| list.iter().map(str::to_owned));
    let names: Vec<String> =
        [folded(&attribute.column), folded(&attribute.japanese)].into_iter().chain(listed).collect();

    let is_name_of_class = || {
        let thing = bare.strip_suffix("名称").or(bare.strip_suffix('名')).filter(|thing| thing.chars().count() > 1);
        &*attribute.column == "name" && thing.is_some_and(|thing| folded(context.title).contains(thing))
    };
    let is_cut = context.may_cut_names && heading.len() >= CUT_BYTES && !bare.is_empty();
    let rank = (names.iter().position(|name| name == bare))
        .or_else(|| is_name_of_class().then_some(names.len()))
        .or_else(|| Some(names.len() + 1 + names.iter().position(|name| is_cut && name.starts_with(bare))?))?;
    Some(Likeness { rank, factor: factor(attribute, heading)? })
}
