//! Maps the cross slopes and the widening of an alignment, in both directions. Slopes come as `Superelevation` elements
//! (J-LandXML 1.6, 4-3-24 to 4-3-32) or as a list in a `Feature` of the alignment, and widening only as such a list.

use super::values::*;
use crate::formats::io::xml::Element;
use crate::message::Result;
use crate::road::{CrossSlopes, SlopePoint, Superelevation, Widening};

const CONFIGURATION: Option<&str> = Some("SuperelevationConfig");
pub(crate) const WIDENING: Option<&str> = Some("WideningList");

pub(crate) fn read(alignment: &Element, faults: &mut Faults) -> CrossSlopes {
    let use_list = property_text(alignment, CONFIGURATION, "useSlopeList");
    let list = faults.each(properties(alignment, Some("SlopeList"), "slopeValue"), read_slope_point);
    CrossSlopes {
        normal_crown_percent: faults.take(property_number(alignment, CONFIGURATION, "normalCrown")).flatten(),
        single_lane: is_true(property_text(alignment, CONFIGURATION, "singleLaneRoad")),
        use_list: is_true(use_list),
        ignores_list: !list.is_empty() && use_list.is_some_and(|word| !word.is_empty() && !is_true(use_list)),
        list,
        curves: faults.each(alignment.children_named("Superelevation"), read_superelevation).concat(),
        ..CrossSlopes::default()
    }
}

fn read_slope_point(property: &Element) -> Result<SlopePoint> {
    match numbers(property)?[..] {
        [distance_m, both] => Ok(SlopePoint { distance_m, left_percent: both, right_percent: both }),
        [distance_m, left_percent, right_percent] => Ok(SlopePoint { distance_m, left_percent, right_percent }),
        ref other => Err(wrong_count(property, other.len(), message!("landxml-expected-slopes"))),
    }
}

/// An element may hold several full rates, as on a compound curve. Each becomes a curve of its own.
///
/// A station that leads into a curve belongs to the next rate along the road, and one that leads out to the last before it.
fn read_superelevation(curve: &Element) -> Result<Vec<Superelevation>> {
    let numbers =
        |name| curve.children_named(name).filter_map(|it| number_in(Some(it)).transpose()).collect::<Result<Vec<_>>>();
    let (mut rates, starts) = (numbers("FullSuperelev")?, numbers("FullSuperSta")?);
    if rates.len() > starts.len() && rates.iter().all(|rate| *rate == rates[0]) {
        rates.truncate(starts.len().max(1));
    }
    let count = rates.len().max(1);
    if count > 1 && starts.len() != count {
        return Err(fault(
            curve,
            message!("landxml-unplaced-rates", element = start_tag(curve), rates = count, stations = starts.len()),
        ));
    }
    let (runouts, runoffs) = (numbers("BeginRunoutSta")?, numbers("BeginRunoffSta")?);
    let (ends, levels, normals) = (numbers("RunoffSta")?, numbers("StartofRunoutSta")?, numbers("EndofRunoutSta")?);
    let reverse_crowns = properties(curve, Some("ReverseCrown"), "sta").map(|property| number_in(Some(property)));
    let reverse_crowns: Vec<f64> = reverse_crowns.filter_map(Result::transpose).collect::<Result<_>>()?;
    let (start_m, end_m) = (optional_number(curve, "staStart")?, optional_number(curve, "staEnd")?);
    let flat_m = property_number(curve, Some("FlatSta"), "sta")?;
    let part = |index: usize| {
        let (is_first, is_last) = (index == 0, index + 1 == count);
        let leading_in = |stations: &[f64]| {
            stations
                .iter()
                .copied()
                .find(|at| (is_first || *at > starts[index - 1]) && (is_last || *at <= starts[index]))
        };
        let leading_out = |stations: &[f64]| {
            stations
                .iter()
                .copied()
                .find(|at| (is_first || *at > starts[index]) && (is_last || *at <= starts[index + 1]))
        };
        let middle = |before: usize| {
            (starts[before].max(ends.iter().copied().filter(|at| *at <= starts[before + 1]).fold(f64::MIN, f64::max))
                + starts[before + 1])
                / 2.0
        };
        let is_own = |at: &f64| (is_first || *at >= middle(index - 1)) && (is_last || *at < middle(index));
        Superelevation {
            start_m: start_m.filter(|_| is_first),
            end_m: end_m.filter(|_| is_last),
            begin_runout_m: leading_in(&runouts),
            begin_runoff_m: leading_in(&runoffs),
            full_super_m: starts.get(index).copied(),
            full_percent: rates.get(index).copied(),
            // A rate that is not said to hold starts at once to change into the next.
            runoff_m: leading_out(&ends).or(starts.get(index).copied().filter(|_| !is_last)),
            start_of_runout_m: leading_out(&levels),
            end_of_runout_m: leading_out(&normals),
            reverse_crown_m: reverse_crowns.iter().copied().filter(is_own).collect(),
            flat_m: leading_out(flat_m.as_slice()),
        }
    };
    Ok((0..count).map(part).collect())
}

pub(crate) fn write_superelevation(curve: &Superelevation) -> Element {
    let numbers = [
        ("BeginRunoutSta", curve.begin_runout_m),
        ("BeginRunoffSta", curve.begin_runoff_m),
        ("FullSuperSta", curve.full_super_m),
        ("FullSuperelev", curve.full_percent),
        ("RunoffSta", curve.runoff_m),
        ("StartofRunoutSta", curve.start_of_runout_m),
        ("EndofRunoutSta", curve.end_of_runout_m),
    ];
    Element::new("Superelevation")
        .with_optional("staStart", curve.start_m)
        .with_optional("staEnd", curve.end_m)
        .with_children(
            numbers.into_iter().filter_map(|(tag, number)| Some(Element::new(tag).with_text(number?.to_string()))),
        )
        .with_children(feature(Some("ReverseCrown"), curve.reverse_crown_m.iter().map(|at| Some(property("sta", at)))))
        .with_children(feature(Some("FlatSta"), [optional_property("sta", curve.flat_m)]))
}

/// Makes the `Feature` elements that state an alignment's normal crown and its list of slopes.
pub(crate) fn write_features(slopes: &CrossSlopes) -> impl Iterator<Item = Element> {
    let configuration = [
        optional_property("normalCrown", slopes.normal_crown_percent),
        slopes.single_lane.then(|| property("singleLaneRoad", true)),
        (slopes.use_list || slopes.ignores_list).then(|| property("useSlopeList", slopes.use_list)),
    ];
    let list = slopes.list.iter().map(|point| {
        let right = Some(point.right_percent).filter(|right| !slopes.single_lane || *right != point.left_percent);
        Some(property("slopeValue", joined([point.distance_m, point.left_percent].into_iter().chain(right))))
    });
    feature(CONFIGURATION, configuration).into_iter().chain(feature(Some("SlopeList"), list))
}

pub(crate) fn read_widening(property: &Element) -> Result<Widening> {
    match numbers(property)?[..] {
        [distance_m, width_m] => Ok(Widening { distance_m, width_m, transition: None }),
        [distance_m, width_m, code] => Ok(Widening { distance_m, width_m, transition: Some(code as u8) }),
        ref other => Err(wrong_count(property, other.len(), message!("landxml-expected-widening"))),
    }
}

pub(crate) fn write_widening(label: &str, widening: &Widening) -> Element {
    let numbers = [widening.distance_m, widening.width_m].into_iter().chain(widening.transition.map(f64::from));
    property(label, joined(numbers))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The left slope at each distance, on a road of 500 m with a crown of 2%.
    fn left_slopes(configuration: &str, body: &str, distances: &[f64]) -> Vec<f64> {
        let text = format!(
            "<Alignment><Feature name='SuperelevationConfig'><Property label='normalCrown' value='2'/>{configuration}</Feature>\
             {body}</Alignment>"
        );
        let knots = read(&Element::parse(&text).unwrap(), &mut Faults::default()).knots(0.0, 500.0);
        let between = |at: f64| {
            let [from, to] = *knots.windows(2).find(|pair| at <= pair[1].distance_m).unwrap() else { panic!() };
            let (low, high) = (from.left_percent.unwrap(), to.left_percent.unwrap());
            low + (high - low) * (at - from.distance_m) / (to.distance_m - from.distance_m)
        };
        distances.iter().copied().map(between).collect()
    }

    #[test]
    fn each_of_several_full_rates_holds_over_its_own_stretch() {
        let compound = "<Superelevation><BeginRunoutSta>40</BeginRunoutSta>\
            <FullSuperSta>100</FullSuperSta><FullSuperelev>4</FullSuperelev><RunoffSta>150</RunoffSta>\
            <FullSuperSta>170</FullSuperSta><FullSuperelev>6</FullSuperelev><RunoffSta>300</RunoffSta>\
            <EndofRunoutSta>380</EndofRunoutSta></Superelevation>";
        assert_eq!(left_slopes("", compound, &[40.0, 120.0, 160.0, 250.0, 380.0]), [-2.0, 4.0, 5.0, 6.0, -2.0]);
    }

    #[test]
    fn a_station_goes_to_the_rate_that_it_lies_beside() {
        let uneven = "<Superelevation staEnd='400'><FullSuperSta>100</FullSuperSta><FullSuperelev>4</FullSuperelev>\
            <RunoffSta>150</RunoffSta><FullSuperSta>250</FullSuperSta><FullSuperelev>6</FullSuperelev></Superelevation>";
        assert_eq!(left_slopes("", uneven, &[140.0, 200.0, 390.0]), [4.0, 5.0, 6.0]);
    }

    #[test]
    fn a_list_that_is_switched_off_does_not_count() {
        let list = "<Feature name='SlopeList'><Property label='slopeValue' value='0 5 5'/></Feature>";
        let switch = |word: &str| format!("<Property label='useSlopeList' value='{word}'/>");
        assert_eq!([switch("false"), switch("true")].map(|switch| left_slopes(&switch, list, &[10.0])[0]), [-2.0, 5.0]);
    }
}
