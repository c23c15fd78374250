//! Shifts latitude and longitude between datums, with the grids of the Geospatial Information Authority that the `jgd` crate
//! holds.
//!
//! The grids end at the coast, where the shift may be metres. So the value at the edge is carried some way out to sea and then
//! fades, and a bridge or a quay that leaves a grid gets no step.

use std::cell::RefCell;

use jgd::LatLon;
use rustc_hash::FxHashMap;

use super::prefectures::rough_distance_m;
use crate::model::number::Maths;
use crate::model::{Bounds, Datum, Position};

/// The grids have a value every 30″ of latitude and 45″ of longitude, which is about a kilometre.
const ROWS_PER_DEGREE: f64 = 120.0;
const COLUMNS_PER_DEGREE: f64 = 80.0;
/// The value at the edge holds in full this far out, and has faded to nothing at the second distance.
const HELD_M: f64 = 3000.0;
const FADED_M: f64 = 9000.0;
const CELLS_SEARCHED: i32 = 11;
const CELLS_REMEMBERED: usize = 4096;

/// The grid for the 2011 earthquake lies within this box. Elsewhere JGD2011 is JGD2000.
const EASTERN_HONSHU: Bounds = Bounds { west: 135.0, south: 34.0, east: 144.0, north: 42.0 };
/// The sea floor here moved by metres, and no grid says how.
const OFF_THE_PACIFIC_COAST: Bounds = Bounds { west: 140.6, south: 35.5, east: 144.0, north: 41.0 };
/// A shift that is carried beyond the grid is worth a word from this size, which is about a decimetre.
const NOTABLE_DEGREES: f64 = 1e-6;

/// Also tells whether the position lay off a grid, where that matters.
pub(super) fn shift(degrees: Position, from: Datum, to: Datum) -> (Position, bool) {
    if from <= to {
        return forwards(degrees, from, to);
    }
    // The grids run one way only, so this looks for the position that they would shift to the given one.
    (0..4).fold((degrees, false), |(guess, _), _| {
        let (reached, off_grid) = forwards(guess, to, from);
        let (east, north) = (guess.east + degrees.east - reached.east, guess.north + degrees.north - reached.north);
        (Position { east, north, ..degrees }, off_grid)
    })
}

fn forwards(degrees: Position, from: Datum, to: Datum) -> (Position, bool) {
    let (mut place, mut off_grid) = (LatLon(degrees.north, degrees.east), false);
    if from == Datum::Tokyo && to > Datum::Tokyo {
        let shift = jgd::TKY2JGD.bilinear(place);
        off_grid |= shift.is_none();
        place = place + shift.unwrap_or_else(|| tokyo_shift_at_sea(place));
    }
    let is_in = |area: Bounds| area.meets(&Bounds::at(position(place)));
    if from < Datum::Jgd2011 && to == Datum::Jgd2011 && is_in(EASTERN_HONSHU) {
        let grid = &jgd::TOUHOKUTAIHEIYOUOKI2011;
        let shift = grid.bilinear(place).unwrap_or_else(|| {
            let carried = carried_out(Datum::Jgd2000, place, |edge| grid.bilinear(edge));
            off_grid |= carried.0.hypotenuse(carried.1) > NOTABLE_DEGREES || is_in(OFF_THE_PACIFIC_COAST);
            carried
        });
        place = place + shift;
    }
    (Position { east: place.1, north: place.0, ..degrees }, off_grid)
}

/// The shift by the three parameters that hold for all Japan, corrected near the coast by what the grid adds to them there.
fn tokyo_shift_at_sea(place: LatLon) -> LatLon {
    let by_parameters = |at: LatLon| jgd::Tokyo97::new(at).map_or(at, |tokyo| tokyo.to_jgd2000().degrees()) - at;
    by_parameters(place)
        + carried_out(Datum::Tokyo, place, |edge| Some(jgd::TKY2JGD.bilinear(edge)? - by_parameters(edge)))
}

/// What reaches a place off the grid that starts from `datum`: the values along its edge, weighted by nearness as in Shepard's
/// method. The nearest alone would make a step in the middle of a bay.
fn carried_out(datum: Datum, place: LatLon, on_grid: impl Fn(LatLon) -> Option<LatLon>) -> LatLon {
    type Cell = (i32, i32);
    thread_local! {
        /// The cells on the edge of a grid that lie near each cell off it. The next vertex nearly always asks for the same.
        static NEAR: RefCell<FxHashMap<(u8, Cell), Vec<Cell>>> = RefCell::default();
    }
    let within = |(row, column): Cell, low: f64, high: f64| {
        let clamped = |degrees: f64, index: i32, per_degree: f64| {
            degrees.clamp((f64::from(index) + low) / per_degree, (f64::from(index) + high) / per_degree)
        };
        LatLon(clamped(place.0, row, ROWS_PER_DEGREE), clamped(place.1, column, COLUMNS_PER_DEGREE))
    };
    if !super::JAPAN.grown(1.0).meets(&Bounds::at(position(place))) {
        return LatLon::default();
    }
    let own = ((place.0 * ROWS_PER_DEGREE) as i32, (place.1 * COLUMNS_PER_DEGREE) as i32);
    NEAR.with_borrow_mut(|near| {
        if near.len() > CELLS_REMEMBERED {
            near.clear();
        }
        let cells = near.entry((datum as u8, own)).or_insert_with(|| {
            let steps = || -CELLS_SEARCHED..=CELLS_SEARCHED;
            let around = steps().flat_map(|north| steps().map(move |east| (own.0 + north, own.1 + east)));
            let is_on = |cell: Cell| on_grid(within(cell, 0.5, 0.5)).is_some();
            let is_inland = |(row, column): Cell| {
                [(row - 1, column), (row + 1, column), (row, column - 1), (row, column + 1)].into_iter().all(is_on)
            };
            around.filter(|cell| is_on(*cell) && !is_inland(*cell)).collect()
        });
        let (mut sum, mut weights, mut nearest_m) = (LatLon::default(), 0.0, FADED_M);
        for edge in cells.iter().map(|cell| within(*cell, 1e-6, 1.0 - 1e-6)) {
            let distance_m = rough_distance_m(position(place), position(edge)).max(1e-6);
            let Some(value) = (distance_m < FADED_M).then(|| on_grid(edge)).flatten() else { continue };
            let weight = (1.0 / distance_m - 1.0 / FADED_M).power(2);
            (sum, weights, nearest_m) = (sum + value * weight, weights + weight, nearest_m.min(distance_m));
        }
        let share = ((FADED_M - nearest_m) / (FADED_M - HELD_M)).min(1.0);
        if weights > 0.0 { sum * (share / weights) } else { sum }
    })
}

fn position(place: LatLon) -> Position {
    Position::east_north(place.1, place.0)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The greatest change of the shift between two places 9 m apart, on a line that runs 30 km east from a place on land.
    fn greatest_step_m(north: f64, east: f64, from: Datum, to: Datum) -> f64 {
        let shifts = (0..3500).map(|step| {
            let start = Position::east_north(east + f64::from(step) * 1e-4, north);
            let end = shift(start, from, to).0;
            Position::east_north(end.east - start.east + east, end.north - start.north + north)
        });
        shifts.collect::<Vec<_>>().windows(2).map(|pair| rough_distance_m(pair[0], pair[1])).fold(0.0, f64::max)
    }

    #[test]
    fn a_line_that_runs_out_to_sea_gets_no_step() {
        // From Sendai, where the earthquake moved the land by 3 m, and from Kushiro, where the old survey was metres out.
        let steps_m = [
            greatest_step_m(38.2, 140.9, Datum::Jgd2000, Datum::Jgd2011),
            greatest_step_m(42.98, 144.4, Datum::Tokyo, Datum::Jgd2000),
        ];
        assert!(steps_m.iter().all(|step_m| *step_m < 0.1), "{steps_m:?}");
    }

    #[test]
    fn land_that_the_earthquake_left_alone_is_neither_shifted_nor_remarked_on() {
        for (north, east) in [(43.06, 141.35), (34.69, 135.50), (35.17, 136.91), (33.59, 130.40)] {
            let place = Position::east_north(east, north);
            assert_eq!(shift(place, Datum::Jgd2000, Datum::Jgd2011), (place, false));
        }
    }
}
