//! A station such as No.17+5 counts whole intervals and then metres along a route. Where part of a route was
//! redesigned, a station equation (a brake, to users) makes the stations skip or repeat, so they differ from the
//! cumulative distance (J-LandXML 1.6, section 4-3-13). This module reads and writes stations, and converts between the
//! two.

use crate::message::{Argument, Error, Result};
use crate::model::names::{half_width, parse_number};
use crate::model::number::rounded;
use crate::road::StationEquation;

const USUAL_INTERVAL_M: f64 = 20.0;
/// The interval of expressways' `STA.` numbers.
const STA_INTERVAL_M: f64 = 100.0;
/// A label is rounded to a millimetre, and must still name the end of a road.
pub(in crate::road) const SLACK_M: f64 = 0.001;
/// Marks are thinned out so that a route never has more.
const MARK_LIMIT: f64 = 200_000.0;

/// A station, taken apart.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Station {
    /// In metres from station zero, with the station equations applied.
    Numbered(f64),
    Kilometres(f64),
    Distance(f64),
}

/// A part of a route between two station equations.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Stretch {
    pub from_m: f64,
    pub to_m: f64,
    /// Added to a cumulative distance, it gives the station in metres.
    pub shift_m: f64,
}

/// How one route is numbered.
#[derive(Clone, Debug)]
pub(crate) struct Stationing {
    pub interval_m: f64,
    /// In order, and never empty.
    pub stretches: Vec<Stretch>,
}

/// Returns the interval if stations can be counted by it, and `None` for an absurd one.
pub(super) fn usable_interval(interval_m: Option<f64>) -> Option<f64> {
    interval_m.filter(|interval| (0.1..=1e5).contains(interval))
}

/// Metres to a millimetre, without needless zeros.
pub(crate) fn metres(value: f64) -> String {
    rounded(value, 3).to_string()
}

impl Stationing {
    /// That of a centre line without end, for a route whose own line is not known.
    pub(super) fn usual() -> Self {
        Self::new(None, &[], f64::MIN, f64::MAX)
    }

    pub(super) fn new(
        interval_m: Option<f64>,
        station_equations: &[StationEquation],
        start_m: f64,
        end_m: f64,
    ) -> Self {
        let mut station_equations = station_equations.to_vec();
        station_equations.sort_by(|a, b| a.distance_m.total_cmp(&b.distance_m));
        let mut stretches = Vec::new();
        let mut open = Stretch { from_m: start_m, to_m: end_m, shift_m: 0.0 };
        for equation in station_equations.iter().filter(|equation| equation.distance_m < end_m) {
            if equation.distance_m > open.from_m {
                stretches.push(Stretch { to_m: equation.distance_m, ..open });
                open.from_m = equation.distance_m;
            }
            open.shift_m = equation.ahead_m - equation.distance_m;
        }
        stretches.push(open);
        Self { interval_m: usable_interval(interval_m).unwrap_or(USUAL_INTERVAL_M), stretches }
    }

    /// The station of a distance, in metres. At a station equation it is the station after it.
    pub fn station_m(&self, distance_m: f64) -> f64 {
        let passed = self.stretches.partition_point(|stretch| stretch.from_m <= distance_m + 1e-6);
        distance_m + self.stretches[passed.saturating_sub(1)].shift_m
    }

    /// Splits a station, rounded to `unit_m`, into whether it is negative, its number and its added metres.
    pub fn split(&self, station_m: f64, unit_m: f64) -> (bool, u64, f64) {
        let (units, interval) = ((station_m.abs() / unit_m).round(), (self.interval_m / unit_m).round());
        (station_m < 0.0 && units > 0.0, (units / interval) as u64, units % interval * unit_m)
    }

    /// Writes a station that is given in metres as `No.17+5.25`, `No.17` or `No.-4-10`.
    pub fn name(&self, station_m: f64) -> String {
        let (negative, number, added_m) = self.split(station_m, 0.001);
        let (minus, joiner) = if negative { ("-", '-') } else { ("", '+') };
        if added_m == 0.0 {
            format!("No.{minus}{number}")
        } else {
            format!("No.{minus}{number}{joiner}{}", metres(added_m))
        }
    }

    /// Writes the station of a cumulative distance.
    pub fn label(&self, distance_m: f64) -> String {
        self.name(self.station_m(distance_m))
    }

    pub(super) fn parse(&self, text: &str) -> Result<Station> {
        let plain = half_width(text).to_lowercase().replace('№', "no").replace(char::is_whitespace, "");
        let after = |prefix| plain.strip_prefix(prefix).map(|rest: &str| rest.strip_prefix('.').unwrap_or(rest));
        let station = if let Some(rest) = after("no") {
            numbered(rest, self.interval_m)
        } else if let Some(rest) = after("sta") {
            numbered(rest, STA_INTERVAL_M)
        } else if let Some(rest) = plain.strip_suffix("kp").or(after("kp")).or(plain.strip_suffix("km")) {
            parse_number(rest).map(Station::Kilometres)
        } else if let Some((whole, added)) = plain.split_once('k') {
            let added_m = unsigned(added.strip_prefix('+').unwrap_or(added));
            unsigned(whole).zip(added_m).map(|(whole, added_m)| Station::Kilometres(whole + added_m / 1000.0))
        } else {
            let distance_m = parse_number(plain.strip_suffix('m').unwrap_or(&plain));
            distance_m.map(Station::Distance).or_else(|| numbered(&plain, self.interval_m))
        };
        station.ok_or_else(|| not_a_station(text))
    }

    /// Returns the cumulative distance of a station, or `None` if it lies beyond the route. Fails if a station equation
    /// skips or repeats it.
    pub(super) fn distance_of(&self, station_m: f64) -> Result<Option<f64>> {
        let mut found: Vec<f64> = Vec::new();
        for stretch in &self.stretches {
            let distance_m = station_m - stretch.shift_m;
            let is_new = found.last().is_none_or(|last| distance_m - last > 2.0 * SLACK_M);
            if is_new && (stretch.from_m - SLACK_M..=stretch.to_m + SLACK_M).contains(&distance_m) {
                found.push(distance_m);
            }
        }
        let name = self.name(station_m);
        if let [earlier @ .., last] = &found[..]
            && !earlier.is_empty()
        {
            let shown = |distance_m: &f64| Argument::decimals(*distance_m, 3);
            let earlier = Argument::list(earlier.iter().map(shown));
            let cause = message!("road-station-repeated", station = name, earlier = earlier, last = shown(last));
            return Err(Error::input(cause).next(message!("road-station-repeated-next")));
        }
        let jumps =
            self.stretches.windows(2).map(|pair| (pair[0].to_m, [0, 1].map(|side| pair[0].to_m + pair[side].shift_m)));
        match jumps.into_iter().find(|(_, [back_m, ahead_m])| (*back_m..*ahead_m).contains(&station_m)) {
            Some((at_m, [back_m, ahead_m])) if found.is_empty() => {
                let (back, ahead) = (self.name(back_m), self.name(ahead_m));
                Err(Error::input(message!("road-station-skipped", station = name, back = back, ahead = ahead))
                    .next(message!("road-station-skipped-next", distance = Argument::decimals(at_m, 3))))
            }
            _ => Ok(found.first().copied()),
        }
    }

    /// The distance and the station of every multiple of a step.
    pub(super) fn multiples(&self, step_m: f64) -> Vec<(f64, f64)> {
        let length_m: f64 = self.stretches.iter().map(|stretch| stretch.to_m - stretch.from_m).sum();
        let step_m = step_m * (length_m / step_m / MARK_LIMIT).ceil().max(1.0);
        let mut found: Vec<(f64, f64)> = Vec::new();
        for Stretch { from_m, to_m, shift_m } in &self.stretches {
            let first = ((from_m + shift_m - 1e-6) / step_m).ceil() as i64;
            let last = ((to_m + shift_m + 1e-6) / step_m).floor() as i64;
            for station_m in (first..=last).map(|count| count as f64 * step_m) {
                found.pop_if(|(distance_m, _)| station_m - shift_m - *distance_m < SLACK_M);
                found.push((station_m - shift_m, station_m));
            }
        }
        found
    }
}

pub(super) fn not_a_station(text: &str) -> Error {
    Error::input(message!("road-not-a-station", text = text)).next(message!("road-not-a-station-next"))
}

fn unsigned(text: &str) -> Option<f64> {
    parse_number(text).filter(|_| text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.'))
}

/// Reads `17+5.25` or `17-2`. A minus in front covers the whole, so `-4-10` and `-4+10` are the same, as in RoadGM.
fn numbered(text: &str, interval_m: f64) -> Option<Station> {
    let text = text.strip_suffix('m').unwrap_or(text);
    let (negative, text) = text.strip_prefix('-').map_or((false, text), |rest| (true, rest));
    let (number, added) = text.split_once(['+', '-']).unwrap_or((text, "0"));
    let (whole_m, added_m) = (f64::from(number.parse::<u32>().ok()?) * interval_m, unsigned(added)?);
    Some(Station::Numbered(match (negative, text.contains('-')) {
        (true, _) => -whole_m - added_m,
        (false, true) => whole_m - added_m,
        (false, false) => whole_m + added_m,
    }))
}
