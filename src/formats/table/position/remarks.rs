//! Gathers what a table's title, notes and sheet name say about its positions.
//!
//! Such a remark counts where the headings are silent, and is quoted, since it may be about something else.

use super::placement::Notation;
use super::{Positions, Sample, angles};
use crate::formats::Choices;
use crate::formats::gis::vocabulary::{folded, vocabulary};
use crate::formats::table::Row;
use crate::message::{Argument, Error, Result, Warnings};
use crate::model::crs::description::Description;

/// A table has a few remarks on its system, or repeats the same ones.
const REMARKS_KEPT: usize = 20;

#[derive(Default)]
pub(in crate::formats::table) struct Remarks {
    /// Each text that names a system, with what it says, or `None` if it does not say so plainly.
    systems: Vec<(String, Option<Description>)>,
    names_sexagesimal: bool,
}

impl Remarks {
    pub fn add_row(&mut self, row: &Row) {
        self.add(row.filled().map(|(_, word)| word).collect::<Vec<_>>().join(":"));
    }

    pub fn add_sheet_name(&mut self, name: &str) {
        self.add(name.to_owned());
    }

    fn add(&mut self, text: String) {
        let plain = folded(&text);
        self.names_sexagesimal |= ["度分秒", "60進", "mmss"].iter().any(|word| plain.contains(word));
        let whole = Description::parse(&text).filter(|_| plain.contains('系') || plain.contains("datum"));
        let said =
            whole.map(|it| Description { is_geographic: false, ..it }).or_else(|| Description::mentioned_in(&text));
        let is_hedged = vocabulary().hedges.iter().any(|word| plain.contains(word));
        let remark = (format!("{text:.60}"), said.filter(|_| !is_hedged));
        if said != Some(Description::default()) && self.systems.len() < REMARKS_KEPT && !self.systems.contains(&remark)
        {
            self.systems.push(remark);
        }
    }

    /// What the remarks say together, apart from what the user or the table's own columns settle.
    pub fn settle(
        self,
        positions: &Positions,
        sample: Sample,
        choices: &Choices,
        warnings: &mut Warnings,
    ) -> Result<Description> {
        let Some((first, _)) = positions.placements.first() else { return Ok(Description::default()) };
        let is_open = |role| choices.headings_for(role).next().is_none() && positions.system_column(role).is_none();
        let is_in_degrees = first.places().iter().any(|place| place.is_in_degrees());
        let needs_zone = is_open("zone") && first.system.zone.is_none() && !is_in_degrees;
        let has_datum =
            first.system.datum.is_some() || first.system.is_world || (is_in_degrees && choices.datum.is_some());
        let needs_datum = is_open("datum") && !has_datum;
        let mut together = Description::default();
        for (text, said) in self.systems.iter().filter(|_| needs_zone || needs_datum) {
            let Some(said) = said else {
                warnings.note(message!("table-remark-not-used", text = text));
                continue;
            };
            let said = Description {
                zone: said.zone.filter(|_| needs_zone),
                ..if needs_datum { *said } else { Description::default() }
            };
            together = together.with(said).ok_or_else(|| {
                let texts = Argument::list(self.systems.iter().map(|(text, _)| text));
                Error::input(message!("table-remarks-disagree", texts = texts))
                    .next(message!("table-remarks-disagree-next"))
            })?;
            if said.zone.is_some() || said.datum.is_some() {
                warnings.note(message!("table-remark-used", text = text));
            }
        }
        for place in first
            .places()
            .iter()
            .filter(|place| self.names_sexagesimal && is_open("lat") && place.north.notation == Notation::Degrees)
        {
            let [lat, lon] = [&place.north, &place.east].map(|coordinate| coordinate.columns[0]);
            let is_decimal = |word: &str| word.parse::<f64>().is_ok_and(|it| it < 180.0);
            let mut words = sample
                .rows
                .iter()
                .flat_map(|row| [row.word(lat), row.word(lon)])
                .filter(|it| is_decimal(it))
                .peekable();
            if words.peek().is_some() && words.all(|word| angles::packed(word, sample.decimal_mark).is_some()) {
                let (lat, lon) = (&sample.headings[lat], &sample.headings[lon]);
                return Err(Error::input(message!("table-remark-says-packed")).next(message!(
                    "table-remark-says-packed-next",
                    lat = lat,
                    lon = lon
                )));
            }
        }
        Ok(together)
    }
}
