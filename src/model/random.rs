// TRANSITION: use `proptest` and `strategies`.

use crate::model::{Position, Shape};

/// SplitMix64.
pub(crate) struct Random(u64);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    pub fn bits(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ mixed >> 31
    }

    pub fn below(&mut self, limit: usize) -> usize {
        (self.bits() % limit as u64) as usize
    }

    pub fn between(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * (self.bits() >> 11) as f64 / (1u64 << 53) as f64
    }

    pub fn pick<'a, T>(&mut self, items: &'a [T]) -> &'a T {
        &items[self.below(items.len())]
    }

    /// Any kind of shape, flat or with heights, in whole millimetres or not. Its rings may cross themselves.
    pub fn shape(&mut self) -> Shape {
        let (has_height, rounded) = (self.below(2) == 0, self.below(2) == 0);
        let path = |random: &mut Self| {
            let count = 3 + random.below(5);
            let mut number = || {
                let number = random.between(-50_000.0, 50_000.0);
                if rounded { (number * 1000.0).round() / 1000.0 } else { number }
            };
            let mut path: Vec<Position> = (0..count)
                .map(|_| Position::east_north(number(), number()).with_height(has_height.then(&mut number)))
                .collect();
            path.push(path[0]);
            path
        };
        match self.below(7) {
            0 => Shape::Point(path(self)[0]),
            1 => Shape::LineString(path(self)),
            2 => Shape::Polygon(vec![path(self), path(self)]),
            3 => Shape::MultiPoint(path(self)),
            4 => Shape::MultiLineString(vec![path(self), path(self)]),
            5 => Shape::MultiPolygon(vec![vec![path(self)], vec![path(self), path(self)]]),
            _ => Shape::Collection(vec![Shape::Point(path(self)[0]), Shape::LineString(path(self))]),
        }
    }
}
