//! A condition on the rows of an overlay, such as `幅員<5.5`. It binds the classes that have its column, and no others.

use std::cmp::Ordering;

use crate::message::{Error, Result};
use crate::model::names::{half_width, parse_number, suggest};
use crate::model::{Date, Feature, Layer, Name, Value};
use crate::road::catalogue::Catalogue;

/// Each sign, with the orders that satisfy it. The longer come first.
const SIGNS: [(&str, &[Ordering]); 11] = [
    ("<=", &[Ordering::Less, Ordering::Equal]),
    ("≦", &[Ordering::Less, Ordering::Equal]),
    ("≤", &[Ordering::Less, Ordering::Equal]),
    (">=", &[Ordering::Greater, Ordering::Equal]),
    ("≧", &[Ordering::Greater, Ordering::Equal]),
    ("≥", &[Ordering::Greater, Ordering::Equal]),
    ("!=", &[Ordering::Less, Ordering::Greater]),
    ("<>", &[Ordering::Less, Ordering::Greater]),
    ("<", &[Ordering::Less]),
    (">", &[Ordering::Greater]),
    ("=", &[Ordering::Equal]),
];

pub(crate) struct Condition {
    /// Each class that it binds, with the column there.
    columns: Vec<(Name, Name)>,
    orders: &'static [Ordering],
    value: String,
}

impl Condition {
    /// Reads `COLUMN<VALUE` or `CLASS.COLUMN<VALUE`, with keys or Japanese names.
    pub fn parse(text: &str, layers: &[Layer], catalogue: &Catalogue) -> Result<Self> {
        let plain = half_width(text);
        let split = |(sign, orders): &(&str, &'static [Ordering])| Some((plain.split_once(sign)?, *orders));
        let ((name, value), orders) = SIGNS.iter().find_map(split).ok_or_else(|| {
            Error::usage(message!("network-not-a-comparison", text = text))
                .next(message!("network-not-a-comparison-next"))
        })?;
        let all = || layers.iter().flat_map(|layer| layer.columns.iter().map(|column| (&layer.class, &column.name)));
        let is_meant = |(class, column): &(&Name, &Name)| {
            let names = [Some(&***column), catalogue.heading(class, column)].into_iter().flatten().map(half_width);
            let owners = [Some(&***class), catalogue.title(class)].into_iter().flatten();
            let bare = owners
                .filter_map(|owner| name.strip_prefix(&*half_width(owner))?.strip_prefix('.'))
                .next()
                .unwrap_or(name)
                .trim();
            // A heading may be given without its unit.
            { names }.any(|own| own.eq_ignore_ascii_case(bare) || own.split('(').next().map(str::trim) == Some(bare))
        };
        let columns: Vec<_> = all().filter(is_meant).map(|(class, column)| (class.clone(), column.clone())).collect();
        if columns.is_empty() {
            let next = suggest(name, all().map(|(_, column)| &**column));
            return Err(Error::input(message!("ledger-no-such-column", column = name.trim())).next(next));
        }
        Ok(Self { columns, orders, value: value.trim().to_owned() })
    }

    /// `None` for a row of a class that it does not bind. A row without a value meets only `COLUMN=`.
    pub(super) fn test(&self, row: &Feature) -> Option<bool> {
        let (_, column) = self.columns.iter().find(|(class, _)| *class == row.class)?;
        let (own, wanted) = (row.get(column), self.value.trim_end_matches('%'));
        let dates = || Some((Date::parse(own.as_text()?)?.first_day(), Date::parse(wanted)?.first_day()));
        let order = match (own, own.as_number(), parse_number(wanted)) {
            (Value::Null, ..) => wanted.is_empty().then_some(Ordering::Equal),
            (_, Some(own), Some(wanted)) => own.partial_cmp(&wanted),
            _ if let Some((own, wanted)) = dates() => Some(own.cmp(&wanted)),
            // A word is neither more nor less than a number, but it is another value.
            (_, None, Some(_)) | (_, Some(_), None) => return Some(self.orders == [Ordering::Less, Ordering::Greater]),
            _ => Some((*half_width(&own.to_string())).cmp(&self.value)),
        };
        Some(order.is_some_and(|order| self.orders.contains(&order)))
    }
}
