//! Gives a height to each vertex that lacks one while others have theirs.
//!
//! A geometry has heights throughout or none, and one missing must not cost a surveyed line all the others.

use crate::message::{Result, Warnings};
use crate::model::{Geometry, Position, Shape};

/// Packs a shape. Missing heights are filled in along its lines, and where that cannot be done all are left out, with a warning.
pub(crate) fn geometry(mut shape: Shape, warnings: &mut Warnings) -> Result<Option<Geometry>> {
    let has = |shape: &Shape, wanted: bool| shape.positions().any(|position| position.height.is_some() == wanted);
    if has(&shape, true) && has(&shape, false) {
        fill_shape(&mut shape);
        let warning =
            if has(&shape, false) { message!("gis-heights-left-out") } else { message!("gis-heights-filled") };
        warnings.count(warning, 1);
    }
    Geometry::from_shape(&shape)
}

fn fill_shape(shape: &mut Shape) {
    match shape {
        Shape::Point(_) | Shape::MultiPoint(_) => {}
        Shape::LineString(path) => fill(path),
        Shape::Polygon(paths) | Shape::MultiLineString(paths) => paths.iter_mut().for_each(|path| fill(path)),
        Shape::MultiPolygon(areas) => areas.iter_mut().flatten().for_each(|path| fill(path)),
        Shape::Collection(parts) => parts.iter_mut().for_each(fill_shape),
    }
}

/// Goes evenly between the neighbours that have a height. An end takes that of its one neighbour.
fn fill(path: &mut [Position]) {
    let steps = path.windows(2).map(|pair| pair[0].distance_to(pair[1]));
    let along = std::iter::once(0.0).chain(steps).scan(0.0, |sum, step| {
        *sum += step;
        Some(*sum)
    });
    let along: Vec<f64> = along.collect();
    let known: Vec<(f64, f64)> = along.iter().zip(&*path).filter_map(|(at, it)| Some((*at, it.height?))).collect();
    let lacks_end = path.last().is_some_and(|last| last.height.is_none());
    for (position, at) in path.iter_mut().zip(along).filter(|(position, _)| position.height.is_none()) {
        let next = known.partition_point(|(known_at, _)| *known_at < at);
        position.height = match (next.checked_sub(1).map(|before| known[before]), known.get(next)) {
            (Some((from, low)), Some((to, high))) => Some(low + (high - low) * (at - from) / (to - from)),
            (before, after) => before.or(after.copied()).map(|(_, height)| height),
        };
    }
    // A ring ends as it starts.
    if let [first, .., last] = path
        && lacks_end
        && first.distance_to(*last) == 0.0
    {
        last.height = first.height;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_missing_height_is_taken_from_along_the_line() {
        let line = [(0.0, None), (10.0, Some(4.0)), (15.0, None), (30.0, Some(8.0))];
        let shape = Shape::LineString(line.map(|(east, height)| Position { east, north: 0.0, height }).to_vec());
        let mut warnings = Warnings::default();
        let filled = geometry(shape, &mut warnings).unwrap().unwrap().shape();
        assert_eq!(filled.positions().filter_map(|at| at.height).collect::<Vec<_>>(), [4.0, 4.0, 5.0, 8.0]);
        assert_eq!(warnings.lines().len(), 1);
    }
}
