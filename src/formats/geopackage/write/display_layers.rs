//! Makes the layers that an exported GeoPackage has only for display: the triangles of surfaces, and the station marks
//! of alignments.
//!
//! QGIS cannot draw either from the exact design, so they are computed from it on each export. They are not features of
//! the ledger, and an import skips them.

use crate::formats::{Contents, Visit};
use crate::message::Result;
use crate::model::crs::projection::Transform;
use crate::model::geometry::shape::signed_area_m2;
use crate::model::names::{ALIGNMENT, NAME, STATION_MARK, SURFACE, SURFACE_FACE};
use crate::model::{ColumnType, Feature, Geometry, GeometryKind, Layer, Name, Shape};
use crate::road::{Route, Surface};

/// Gives the features of one added layer.
pub(super) type Produce = fn(&dyn Contents, Visit) -> Result<()>;

/// The layers to add to these contents.
pub(super) fn layers(contents: &dyn Contents) -> Vec<(Layer, Produce)> {
    use ColumnType::{Boolean, Real, Text};
    let has = |class: &str| contents.layers().iter().any(|layer| layer.class.eq_ignore_ascii_case(class));
    let layer = |class, geometry, columns: &[(&str, ColumnType)]| {
        let mut layer = Layer { geometry: Some(geometry), has_z: true, ..Layer::new(class) };
        layer.columns.retain(|column| &*column.name == NAME);
        columns.iter().for_each(|(name, kind)| layer.add_column(&(*name).into(), *kind));
        layer
    };
    let mark_columns = [("alignment", Text), ("distance_m", Real), ("bearing_degrees", Real), ("is_main", Boolean)];
    let candidates: [(&str, Layer, Produce); 2] = [
        (SURFACE, layer(SURFACE_FACE, GeometryKind::Polygon, &[]), faces),
        (ALIGNMENT, layer(STATION_MARK, GeometryKind::Point, &mark_columns), marks),
    ];
    let wanted = candidates.into_iter().filter(|(source, layer, _)| has(source) && !has(&layer.class));
    wanted.map(|(_, layer, produce)| (layer, produce)).collect()
}

fn faces(contents: &dyn Contents, visit: Visit) -> Result<()> {
    let (class, name): (Name, Name) = (SURFACE_FACE.into(), NAME.into());
    contents.each(SURFACE, &mut |feature| {
        let Some(surface) = Surface::from_feature(&feature)? else { return Ok(()) };
        let designed_in = feature.definition.as_ref().and_then(|definition| definition.crs);
        let transform = Transform::new(designed_in.unwrap_or(contents.crs()), contents.crs())?;
        surface.visible_triangles().try_for_each(|corners| {
            let [a, b, c] = corners.map(|corner| transform.apply(corner));
            let ring = if signed_area_m2(&[a, b, c, a]) < 0.0 { vec![a, c, b, a] } else { vec![a, b, c, a] };
            let face = Feature::new(class.clone(), Geometry::from_shape(&Shape::Polygon(vec![ring]))?);
            visit(Feature { dataset: feature.dataset.clone(), ..face }.with(name.clone(), feature.name()))
        })
    })
}

fn marks(contents: &dyn Contents, visit: Visit) -> Result<()> {
    contents.each(ALIGNMENT, &mut |feature| {
        let Some(route) = Route::from_feature(&feature, contents.crs())? else { return Ok(()) };
        route.station_marks().into_iter().try_for_each(|mark| {
            let height = route.height_at(mark.distance_m).map(|height| route.to_tp(height));
            let point = Feature::new(
                STATION_MARK,
                Geometry::from_shape(&Shape::Point(mark.pose.position.with_height(height)))?,
            )
            .with(NAME, mark.label)
            .with("alignment", route.name.as_str())
            .with("distance_m", mark.distance_m)
            .with("bearing_degrees", mark.pose.bearing_rad.to_degrees().rem_euclid(360.0))
            .with("is_main", mark.main);
            visit(Feature { dataset: feature.dataset.clone(), ..point })
        })
    })
}
