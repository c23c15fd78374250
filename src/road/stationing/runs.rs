//! Puts the drawn lines of one route in order. Lines whose ends meet are joined into runs, and runs with gaps between them
//! follow each other from an end to the nearest start.

use std::collections::VecDeque;

use rstar::RTree;
use rstar::primitives::{GeomWithData, Line};
use rustc_hash::FxHashMap;

use crate::model::Position;
use crate::model::geometry::shape::{path_length_m, segments};

/// An end this near to another run branches off it.
const TOUCH_M: f64 = 0.015;
/// A name that more runs share, such as 市道, is the name of no route. Ordering them takes the square of their number.
const RUN_LIMIT: usize = 500;

/// The runs of one route in order, or `None` if the lines fork.
pub(super) fn in_order(lines: Vec<Vec<Position>>) -> Option<Vec<Vec<Position>>> {
    if lines.len() < 2 {
        return Some(lines);
    }
    let ends: Vec<Position> = lines.iter().flat_map(|line| [line[0], line[line.len() - 1]]).collect();
    let runs = chained(lines);
    match runs.len() {
        1 => Some(runs),
        count if count > RUN_LIMIT || has_fork(&runs, &ends) => None,
        _ => Some(end_to_start(runs)),
    }
}

fn has_fork(runs: &[Vec<Position>], ends: &[Position]) -> bool {
    let corner = |position: Position| [position.east, position.north];
    let edges = runs.iter().enumerate().flat_map(|(run, line)| {
        segments(line).map(move |(start, end)| GeomWithData::new(Line::new(corner(start), corner(end)), run))
    });
    let edges = RTree::bulk_load(edges.collect());
    ends.iter().any(|end| {
        let mut touching = edges.locate_within_distance(corner(*end), TOUCH_M * TOUCH_M).map(|edge| edge.data);
        touching.next().is_some_and(|first| touching.any(|other| other != first))
    })
}

/// Closes the shortest gaps first. That finds the first run too, as the one that nothing leads to.
fn end_to_start(mut runs: Vec<Vec<Position>>) -> Vec<Vec<Position>> {
    let count = runs.len();
    let gap_m = |from: usize, to: usize| runs[from][runs[from].len() - 1].distance_to(runs[to][0]);
    let pairs = (0..count).flat_map(|from| (0..count).map(move |to| (from, to)));
    let mut gaps: Vec<(f64, usize, usize)> = pairs.map(|(from, to)| (gap_m(from, to), from, to)).collect();
    gaps.sort_by(|a, b| a.0.total_cmp(&b.0));
    let (mut next, mut is_led_to) = (vec![None; count], vec![false; count]);
    for (_, from, to) in gaps {
        let closes_loop = || std::iter::successors(Some(to), |run| next[*run]).any(|run| run == from);
        if next[from].is_none() && !is_led_to[to] && !closes_loop() {
            (next[from], is_led_to[to]) = (Some(to), true);
        }
    }
    let order = std::iter::successors(is_led_to.iter().position(|is_led_to| !is_led_to), |run| next[*run]);
    order.map(|run| std::mem::take(&mut runs[run])).collect()
}

/// Joins lines whose ends meet. A chain runs the way that most of its length was drawn.
pub(super) fn chained(lines: Vec<Vec<Position>>) -> Vec<Vec<Position>> {
    let mut loose = LooseLines::new(lines);
    let mut chains = Vec::new();
    for index in 0..loose.lines.len() {
        let Some(seed) = loose.lines[index].take() else { continue };
        let mut forwards_m = path_length_m(&seed);
        let mut chain = VecDeque::from(seed);
        while let Some((line, drawn_m)) = chain.back().and_then(|end| loose.take_from(*end)) {
            chain.extend(&line[1..]);
            forwards_m += drawn_m;
        }
        while let Some((line, drawn_m)) = chain.front().and_then(|start| loose.take_from(*start)) {
            line[1..].iter().for_each(|vertex| chain.push_front(*vertex));
            forwards_m -= drawn_m;
        }
        chains.push(if forwards_m < 0.0 { chain.into_iter().rev().collect() } else { chain.into() });
    }
    chains
}

/// Lines that no chain has taken yet, by the centimetre squares that their ends lie in.
struct LooseLines {
    lines: Vec<Option<Vec<Position>>>,
    by_end: FxHashMap<[i64; 2], Vec<(usize, bool)>>,
}

impl LooseLines {
    fn new(lines: Vec<Vec<Position>>) -> Self {
        let mut by_end: FxHashMap<_, Vec<_>> = FxHashMap::default();
        for (index, line) in lines.iter().enumerate().rev() {
            by_end.entry(Self::square(line[line.len() - 1])).or_default().push((index, true));
            by_end.entry(Self::square(line[0])).or_default().push((index, false));
        }
        Self { lines: lines.into_iter().map(Some).collect(), by_end }
    }

    fn square(position: Position) -> [i64; 2] {
        [position.east, position.north].map(|metres| (metres * 100.0).round() as i64)
    }

    /// Takes a line that has an end at this position, reversed if need be so that it starts there. Also returns its
    /// length, which is negative if it was reversed.
    fn take_from(&mut self, position: Position) -> Option<(Vec<Position>, f64)> {
        let [east, north] = Self::square(position);
        let mut around =
            [0, -1, 1].into_iter().flat_map(|x| [0, -1, 1].map(|y| [east.wrapping_add(x), north.wrapping_add(y)]));
        let (mut line, turned) = around.find_map(|square| {
            let ends = self.by_end.get_mut(&square)?;
            std::iter::from_fn(|| ends.pop()).find_map(|(index, turned)| Some((self.lines[index].take()?, turned)))
        })?;
        let length_m = path_length_m(&line);
        if turned {
            line.reverse();
        }
        Some((line, if turned { -length_m } else { length_m }))
    }
}
