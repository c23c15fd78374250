//! J-LandXML cannot hold all that a design can: its vertical curves are plain parabolas, and its surfaces have no
//! hidden faces. This module tells a design that has only been through it from one that was changed, so that importing
//! an export does not replace the exact design with the simpler one.

use crate::model::Feature;
use crate::model::names::{ALIGNMENT, SURFACE};
use crate::road::{Alignment, GradePoint, Profile, Surface, VerticalCurve};

/// Whether `incoming` is the stored alignment with plain parabolas, or the stored surface without its hidden faces.
pub(crate) fn is_lossy_copy(stored: &Feature, incoming: &Feature) -> bool {
    let both = [stored, incoming];
    match &*stored.class {
        _ if stored.class != incoming.class => false,
        ALIGNMENT => matches!(both.map(Alignment::from_feature), [Ok(Some(a)), Ok(Some(b))] if is_same_road(&a, &b)),
        SURFACE => matches!(both.map(Surface::from_feature), [Ok(Some(a)), Ok(Some(b))] if is_same_sheet(&a, &b)),
        _ => false,
    }
}

fn is_same_road(stored: &Alignment, incoming: &Alignment) -> bool {
    let is_same_profile = |(stored, incoming): (&Profile, &Profile)| {
        let plain = stored.with_plain_parabolas().points;
        let is_near =
            |(a, b): (&GradePoint, &GradePoint)| numbers(a).iter().zip(numbers(b)).all(|(a, b)| (a - b).abs() < 1e-6);
        plain.len() == incoming.points.len() && plain.iter().zip(&incoming.points).all(is_near)
    };
    stored.profiles.len() == incoming.profiles.len()
        && stored.profiles.iter().zip(&incoming.profiles).all(is_same_profile)
        && *stored == Alignment { profiles: stored.profiles.clone(), ..incoming.clone() }
}

/// A curve that is no plain parabola gives a number that is near to none.
fn numbers(point: &GradePoint) -> [f64; 3] {
    let length_m = match point.curve {
        None => 0.0,
        Some(VerticalCurve::Parabola { length_m }) => length_m,
        Some(_) => f64::NAN,
    };
    [point.distance_m, point.height_m, length_m]
}

fn is_same_sheet(stored: &Surface, incoming: &Surface) -> bool {
    incoming.hidden_faces.is_empty()
        && stored.header == incoming.header
        && stored.visible_triangles().eq(incoming.visible_triangles())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::message::Warnings;
    use crate::road::fixtures::{profile, straight};

    #[test]
    fn a_parabola_for_a_circle_is_a_copy_but_another_parabola_is_a_change() {
        let feature = |profile| {
            Alignment { profiles: vec![profile], ..straight(200.0) }.to_feature(&mut Warnings::default()).unwrap()
        };
        let crest = |curve| profile(&[(0.0, 0.0, None), (100.0, 2.0, Some(curve)), (200.0, 0.0, None)]);
        let circle = crest(VerticalCurve::Circle { radius_m: 1000.0, length_m: None });
        assert!(is_lossy_copy(&feature(circle.clone()), &feature(circle.with_plain_parabolas())));
        assert!(!is_lossy_copy(&feature(circle), &feature(crest(VerticalCurve::Parabola { length_m: 41.0 }))));
    }
}
