use geo::Validation;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::model::strategies::config;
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

/// The indexes, in order, of about one in `share` of so many faces.
fn some_faces(count: usize, share: u32) -> impl Strategy<Value = Vec<u32>> {
    vec(0..share, count).prop_map(|lots| (0..).zip(lots).filter(|(_, lot)| *lot == 0).map(|(index, _)| index).collect())
}

fn holding(bytes: Vec<u8>) -> Feature {
    Feature { definition: Some(Definition::new(bytes)), ..Feature::default() }
}

fn packed(surface: &Surface) -> Vec<u8> {
    surface.to_feature(&mut Default::default()).unwrap().definition.unwrap().bytes.to_vec()
}

proptest! {
    #![proptest_config(config(3))]

    #[test]
    fn every_number_comes_back_exactly(
        shifts in vec(-0.2..0.2f64, 3 * 1600),
        point_ids in vec((any::<u64>(), 0..64u32).prop_map(|(bits, shift)| bits >> shift), 1600),
        hidden_faces in some_faces(2 * 39 * 39, 9),
    ) {
        for scale in [1.0, 1e3, 1e8, 1.0 / 0.3048] {
            let mut surface = Surface { point_ids: point_ids.clone(), hidden_faces: hidden_faces.clone(), ..grid(40) };
            for (value, shift) in surface.points.as_flattened_mut().iter_mut().zip(&shifts) {
                *value = ((*value + shift - 9e4) * scale).round() / scale;
            }
            surface.header.outline = vec![0, 39, 1599];
            assert_eq!(Surface::from_feature(&holding(packed(&surface))).unwrap(), Some(surface));
        }
    }

    #[test]
    fn heights_are_interpolated_to_the_very_edge_but_not_on_hidden_faces(
        inside in vec([1.0..49.0f64, 0.0..49.0f64], 20),
    ) {
        let mut surface = Surface { hidden_faces: vec![0], ..grid(50) };
        surface.header.datum.to_tp_m = -1.0;
        let feature = surface.to_feature(&mut Default::default()).unwrap();
        for [north, east] in inside.into_iter().chain([[49.0, 49.0], [7.0, 0.0]]) {
            assert_near([height(&feature, north, east).unwrap()], [north / 2.0 + east / 4.0 - 1.0], 1e-9);
        }
        assert_eq!([height(&feature, 0.2, 0.2), height(&feature, 49.001, 5.0)], [None; 2]);
    }
}

proptest! {
    #![proptest_config(config(12))]

    #[test]
    fn the_outline_covers_exactly_the_visible_faces(
        hidden_faces in select(vec![2, 4, 20]).prop_flat_map(|share| some_faces(242, share)),
    ) {
        let surface = Surface { hidden_faces, ..grid(12) };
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

proptest! {
    #![proptest_config(config(1))]

    #[test]
    fn a_tangle_of_faces_gets_its_hull(faces in vec([0..10_000u32, 0..10_000, 0..10_000], 1500)) {
        assert_near([outline(&Surface { faces, ..grid(100) }).area_m2()], [99.0 * 99.0], 50.0);
    }
}

#[test]
fn bytes_that_are_cut_short_are_reported_as_damage() {
    let bytes = packed(&grid(5));
    for length in 0..bytes.len() {
        let error = Surface::from_feature(&holding(bytes[..length].to_vec())).unwrap_err();
        assert_eq!(error.id(), "road-definition-damaged");
    }
}

#[test]
fn damaged_bytes_are_refused_or_read_but_never_panic() {
    let bytes = packed(&grid(5));
    proptest!(config(3000), |(place: Index, byte: u8)| {
        let mut changed = bytes.clone();
        *place.get_mut(&mut changed) = byte;
        let feature = holding(changed);
        if let Ok(Some(surface)) = Surface::from_feature(&feature) {
            assert_eq!(surface.visible_triangles().count() + surface.hidden_faces.len(), surface.faces.len());
            assert!(height(&feature, 1.5, 1.2).is_none_or(f64::is_finite));
        }
    });
}
