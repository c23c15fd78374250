use crate::message::Warnings;
use crate::model::crs::projection::Transform;
use crate::model::{Crs, Datum, Position};
use crate::road::fixtures::{alignment, assert_near, line};
use crate::road::{Location, Place, Route};

/// Latitude, longitude, north and east far from the origin of each zone, from PROJ 9.5.1.
const FROM_PROJ: [[f64; 4]; 19] = [
    [34.7, 130.9, 189436.81312, 128259.83565],
    [30.7, 132.4, -254171.63803, 134115.73622],
    [37.7, 130.9, 189393.49724, -111697.28791],
    [30.7, 134.9, -254171.63803, 134115.73622],
    [37.7, 135.7, 189517.44725, 120515.90505],
    [33.7, 134.7, -254372.96972, -120512.72997],
    [37.7, 138.6, 189605.31334, 126395.03463],
    [33.7, 139.9, -254251.74657, 129783.62923],
    [37.7, 138.5, 189475.08407, -117576.35596],
    [37.7, 142.2, -254424.51405, 120515.90505],
    [45.7, 141.7, 189922.83459, 112915.69845],
    [41.7, 140.9, -254600.37405, -112362.31825],
    [45.7, 145.7, 189922.83459, 112915.69845],
    [23.7, 143.4, -254046.03121, 142776.17049],
    [27.7, 126.2, 189019.44677, -128216.27899],
    [23.7, 125.4, -254046.03121, 142776.17049],
    [27.7, 132.4, 189127.50195, 138080.15226],
    [17.7, 134.7, -254086.75925, -137903.32342],
    [27.7, 155.4, 189127.50195, 138080.15226],
];

fn zone(zone: u8) -> Crs {
    Crs::Plane { datum: Datum::Jgd2011, zone }
}

#[test]
fn every_zone_agrees_with_proj_both_ways() {
    let modern = (1..).zip(FROM_PROJ).map(|(zone, row)| (Datum::Jgd2011, zone, row));
    let old = (Datum::Tokyo, 9, [35.2, 140.6, -88473.79158, 69802.27020]);
    for (datum, zone, [lat, lon, north, east]) in modern.chain([old]) {
        let (degrees, plane) = (Crs::Geographic(datum), Crs::Plane { datum, zone });
        let projected = Transform::new(degrees, plane).unwrap().apply(Position::east_north(lon, lat));
        assert_near([projected.north, projected.east], [north, east], 1e-5);
        let back = Transform::new(plane, degrees).unwrap().apply(Position::east_north(east, north));
        assert_near([back.north, back.east], [lat, lon], 1e-10);
    }
}

#[test]
fn a_design_of_another_zone_keeps_its_distances_and_answers_in_the_ledgers() {
    let design = alignment(vec![line([0.0, 60_000.0], [1000.0, 60_000.0])]);
    let mut feature = design.to_feature(&mut Warnings::default()).unwrap();
    feature.definition.as_mut().unwrap().crs = Some(zone(8));
    let road = Route::from_feature(&feature, zone(9)).unwrap().unwrap();
    let found = Location::on(&road, Place::Station { station: "No.25", offset_m: 3.0 }, zone(9)).unwrap();
    assert_near([found.north, found.east, found.bearing], [501.347_723, -60_200.037_250, 0.783_783], 1e-5);
    let place = Place::Degrees { lat: found.lat.unwrap(), lon: found.lon.unwrap() };
    let back = Location::on(&road, place, zone(9)).unwrap();
    assert_near([back.distance, back.offset], [500.0, 3.0], 1e-5);
}
