use geo::Validation;

use crate::model::random::Random;
use crate::model::{Definition, Feature, Position, Shape};
use crate::road::fixtures::assert_near;
use crate::road::{PackedSurface, Surface};

/// Squares of 1 m on the plane `height = north / 2 + east / 4`, with faces wound either way.
fn grid(side: u32) -> Surface {
    let place = |index| [f64::from(index / side), f64::from(index % side)];
    let points: Vec<_> =
        (0..side * side).map(place).map(|[north, east]| [north, east, north / 2.0 + east / 4.0]).collect();
    let corners = (0..side * (side - 1)).filter(|index| (index + 1) % side != 0);
    let faces = corners.flat_map(|at| [[at, at + 1, at + side], [at + 1, at + side, at + side + 1]]).collect();
    Surface { point_ids: (1..=points.len() as u64).collect(), points, faces, ..Surface::default() }
}

fn outline(surface: &Surface) -> Shape {
    let shape = surface.to_feature(&mut Default::default()).unwrap().geometry.unwrap().shape();
    assert!(shape.to_geo().is_valid());
    shape
}

fn height(feature: &Feature, north: f64, east: f64) -> Option<f64> {
    PackedSurface::from_feature(feature).unwrap().unwrap().height_tp_at(Position::east_north(east, north)).unwrap()
}

#[test]
fn every_number_comes_back_exactly() {
    let mut random = Random::new(6);
    for scale in [1.0, 1e3, 1e8, 1.0 / 0.3048] {
        let mut surface = grid(40);
        surface.points.as_flattened_mut().iter_mut().for_each(|value| *value += random.between(-0.2, 0.2) - 9e4);
        surface.points.as_flattened_mut().iter_mut().for_each(|value| *value = (*value * scale).round() / scale);
        surface.point_ids.iter_mut().for_each(|id| *id = random.bits() >> random.below(64));
        surface.hidden_faces = (0..surface.faces.len() as u32).filter(|_| random.below(9) == 0).collect();
        surface.header.outline = vec![0, 39, 1599];
        assert_eq!(
            Surface::from_feature(&surface.to_feature(&mut Default::default()).unwrap()).unwrap(),
            Some(surface)
        );
    }
}

#[test]
fn heights_are_interpolated_to_the_very_edge_but_not_on_hidden_faces() {
    let mut surface = Surface { hidden_faces: vec![0], ..grid(50) };
    surface.header.datum.to_tp_m = -1.0;
    let (feature, mut random) = (surface.to_feature(&mut Default::default()).unwrap(), Random::new(8));
    let inside = (0..50).map(|_| [random.between(1.0, 49.0), random.between(0.0, 49.0)]);
    for [north, east] in inside.chain([[49.0, 49.0], [7.0, 0.0]]) {
        assert_near([height(&feature, north, east).unwrap()], [north / 2.0 + east / 4.0 - 1.0], 1e-9);
    }
    assert_eq!([height(&feature, 0.2, 0.2), height(&feature, 49.001, 5.0)], [None; 2]);
}

#[test]
fn the_outline_covers_exactly_the_visible_faces() {
    let mut random = Random::new(9);
    for share in [2, 4, 20] {
        let mut surface = grid(12);
        surface.hidden_faces = (0..242).filter(|_| random.below(share) == 0).collect();
        assert_near([outline(&surface).area_m2()], [surface.visible_faces().count() as f64 / 2.0], 1e-9);
    }
}

#[test]
fn faces_that_overlap_or_share_no_points_still_give_one_area() {
    let sheet = grid(4);
    let twice: Vec<[f64; 3]> =
        sheet.faces.repeat(2).as_flattened().iter().map(|index| sheet.points[*index as usize]).collect();
    let faces = (0..twice.len() as u32 / 3).map(|face| [0, 1, 2].map(|corner| 3 * face + corner)).collect();
    let shape = outline(&Surface { point_ids: vec![0; twice.len()], points: twice, faces, ..Surface::default() });
    assert_eq!((shape.polygons().len(), shape.area_m2()), (1, 9.0));
}

#[test]
fn a_tangle_of_faces_gets_its_hull() {
    let (mut surface, mut random) = (grid(100), Random::new(10));
    surface.faces = (0..1500).map(|_| [0; 3].map(|_| random.below(10_000) as u32)).collect();
    assert_near([outline(&surface).area_m2()], [99.0 * 99.0], 50.0);
}

#[test]
fn damaged_bytes_are_refused_or_read_but_never_panic() {
    let (feature, mut random) = (grid(5).to_feature(&mut Default::default()).unwrap(), Random::new(11));
    let bytes = feature.definition.unwrap().bytes.to_vec();
    let holding = |bytes: Vec<u8>| Feature { definition: Some(Definition::new(bytes)), ..Feature::default() };
    assert!((0..bytes.len()).all(|length| Surface::from_feature(&holding(bytes[..length].to_vec())).is_err()));
    for _ in 0..3000 {
        let mut changed = bytes.clone();
        changed[random.below(bytes.len())] = random.bits() as u8;
        let feature = holding(changed);
        if let Ok(Some(surface)) = Surface::from_feature(&feature) {
            assert_eq!(surface.visible_triangles().count() + surface.hidden_faces.len(), surface.faces.len());
            assert!(height(&feature, 1.5, 1.2).is_none_or(f64::is_finite));
        }
    }
}
