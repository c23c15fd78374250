//! What the property tests of all modules share: one way to run `proptest`, and a strategy for shapes.

use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::{Position, Shape};

/// Runs so many cases from a fixed seed, so that a failure comes again on every run and needs no file to remember it.
pub(crate) fn config(cases: u32) -> ProptestConfig {
    ProptestConfig { cases, rng_seed: RngSeed::Fixed(0), failure_persistence: None, ..ProptestConfig::default() }
}

/// Any kind of shape, flat or with heights, in whole millimetres or not. Its rings may cross themselves.
pub(crate) fn shape() -> impl Strategy<Value = Shape> {
    any::<(bool, bool)>().prop_flat_map(|(has_height, in_millimetres)| {
        let ring = move || ring(has_height, in_millimetres);
        prop_oneof![
            ring().prop_map(|ring| Shape::Point(ring[0])),
            ring().prop_map(Shape::LineString),
            vec(ring(), 1..3).prop_map(Shape::Polygon),
            ring().prop_map(Shape::MultiPoint),
            vec(ring(), 1..3).prop_map(Shape::MultiLineString),
            vec(vec(ring(), 1..3), 1..3).prop_map(Shape::MultiPolygon),
            ring().prop_map(|ring| Shape::Collection(vec![Shape::Point(ring[0]), Shape::LineString(ring)])),
        ]
    })
}

fn ring(has_height: bool, in_millimetres: bool) -> impl Strategy<Value = Vec<Position>> {
    let number = move || {
        (-50_000.0..50_000.0f64)
            .prop_map(move |number| if in_millimetres { (number * 1000.0).round() / 1000.0 } else { number })
    };
    let position = (number(), number(), number()).prop_map(move |(east, north, height)| {
        Position::east_north(east, north).with_height(has_height.then_some(height))
    });
    vec(position, 3..8).prop_map(|mut ring| {
        ring.push(ring[0]);
        ring
    })
}
