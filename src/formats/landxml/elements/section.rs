//! Maps `CrossSect`, with its design shapes and ground lines, to a cross section, and back (J-LandXML 1.6, 4-3-39 to
//! 4-3-43). A section may be aimed at a named point elsewhere in the file, so reading one needs the document's
//! [`Targets`].

use rustc_hash::FxHashMap;

use super::units::AngleUnits;
use super::values::*;
use super::vertical;
use crate::formats::io::xml::Element;
use crate::message::Result;
use crate::road::{CrossSection, DesignShape, Formation, Point, Profile, ShapePoint, Side};

const FORMATION: Option<&str> = Some("Formation");
const STANDARD: Option<&str> = Some("StandardCrossSection");
pub(crate) const AIM: Option<&str> = Some("xSection");
pub(crate) const TARGET: &str = "targetPntID";
const SIDES: [(Side, &str); 3] = [(Side::Left, "left"), (Side::Right, "right"), (Side::Both, "both")];

/// The points that sections can be aimed at, by name.
pub(crate) struct Targets(FxHashMap<String, Point>);

impl Targets {
    /// Collects the points that the sections of a document name. Of two with one name, that in `TargetPnts` wins.
    pub fn of(root: &Element) -> Self {
        let mut targets = FxHashMap::default();
        let mut groups: Vec<_> = root.children_named("CgPoints").collect();
        groups.sort_by_key(|group| !name_of(group).starts_with("TargetPnts"));
        let wanted: rustc_hash::FxHashSet<_> =
            sections(root).filter_map(|section| property_text(section, None, TARGET)).collect();
        for element in groups.into_iter().flat_map(Element::descendants).filter(|point| point.name() == "CgPoint") {
            if wanted.contains(name_of(element))
                && let Ok(point) = read_point(element)
            {
                targets.entry(name_of(element).to_owned()).or_insert(Point::north_east(point.north, point.east));
            }
        }
        Self(targets)
    }

    pub fn get(&self, name: &str) -> Option<&Point> {
        self.0.get(name)
    }
}

fn sections(root: &Element) -> impl Iterator<Item = &Element> {
    root.children_named("Alignments").flat_map(|set| &set.children).flat_map(of_alignment)
}

/// The `CrossSect` elements in all the `CrossSects` of an alignment.
pub(crate) fn of_alignment(alignment: &Element) -> impl Iterator<Item = &Element> {
    alignment.children_named("CrossSects").flat_map(|set| set.children_named("CrossSect"))
}

/// Reads a `CrossSect`, leaving out the parts whose errors it adds to `faults`. Returns `None` if it has no readable
/// `sta`.
pub(crate) fn read(
    element: &Element,
    angles: AngleUnits,
    targets: &Targets,
    faults: &mut Faults,
) -> Option<CrossSection> {
    let mut number = |feature, label| faults.take(property_number(element, feature, label)).flatten();
    let formation = match (number(FORMATION, "clOffset"), number(FORMATION, "fhOffset")) {
        (None, None) => None,
        (offset, rise) => Some(Formation { offset_m: offset.unwrap_or(0.0), above_profile_m: rise.unwrap_or(0.0) }),
    };
    let standard_range_m = number(STANDARD, "startSta").zip(number(STANDARD, "endSta")).map(Into::into);
    let skew = faults.take(optional_number(element, "angleSkew")).flatten();
    Some(CrossSection {
        name: optional_text(element, "name"),
        skew_degrees: skew.map(|angle| angles.angle.to_degrees(angle)),
        target: property_text(element, None, TARGET).and_then(|name| targets.get(name)).cloned(),
        formation,
        standard_range_m,
        ground_lines: faults.each(element.children_named("CrossSectSurf"), vertical::read_ground),
        shapes: faults.each(element.children_named("DesignCrossSectSurf"), read_shape),
        distance_m: faults.take(required_number(element, "sta"))?,
        ..CrossSection::default()
    })
}

/// Whether the heights of a `DesignCrossSectSurf` are measured from the profile.
pub(crate) fn has_relative_heights(shape: &Element) -> bool {
    property_text(shape, None, "heightType").is_some_and(|kind| same_word(kind, "fhOffset"))
}

fn read_shape(shape: &Element) -> Result<DesignShape> {
    let text = |label| property_text(shape, None, label).map(str::to_owned);
    Ok(DesignShape {
        name: name_of(shape).to_owned(),
        purpose: optional_text(shape, "desc"),
        side: SIDES.into_iter().find(|(_, word)| has_word(shape, "side", word)).map(|(side, _)| side),
        closed: is_true(shape.attribute("closedArea")),
        relative_heights: has_relative_heights(shape),
        points: shape.children_named("CrossSectPnt").map(read_shape_point).collect::<Result<_>>()?,
        material: optional_text(shape, "material"),
        thickness_m: optional_number(shape, "typicalThickness")?,
        pavement_class: text("pavementClass"),
        item: text("item"),
        construction_class: text("constructionClass"),
        area_m2: optional_number(shape, "area")?,
        volume_m3: optional_number(shape, "volume")?,
    })
}

fn read_shape_point(point: &Element) -> Result<ShapePoint> {
    let by_slope = has_word(point, "dataFormat", "Slope Distance");
    let expected = if by_slope {
        message!("landxml-expected-slope-and-width")
    } else {
        message!("landxml-expected-offset-and-height")
    };
    let values = numbers(point)?.try_into().map_err(|other: Vec<f64>| wrong_count(point, other.len(), expected))?;
    Ok(ShapePoint {
        code: optional_text(point, "code"),
        values,
        by_slope,
        proposed: has_word(point, "state", "proposed"),
    })
}

/// Makes a `CrossSect`. The caller adds its target point, whose name depends on the rest of the document.
pub(crate) fn write(section: &CrossSection, angles: AngleUnits) -> Element {
    let formation =
        section.formation.into_iter().flat_map(|own| [("clOffset", own.offset_m), ("fhOffset", own.above_profile_m)]);
    let standard = section.standard_range_m.into_iter().flat_map(|[start, end]| [("startSta", start), ("endSta", end)]);
    let as_property = |(label, number)| Some(property(label, number));
    Element::new("CrossSect")
        .with_optional("name", section.name.as_ref())
        .with("sta", section.distance_m)
        .with_optional("angleSkew", section.skew_degrees.map(|degrees| angles.angle.express(degrees)))
        .with_children(section.ground_lines.iter().map(|line| vertical::write_ground("CrossSectSurf", line)))
        .with_children(section.shapes.iter().map(write_shape))
        .with_children(feature(FORMATION, formation.map(as_property)))
        .with_children(feature(STANDARD, standard.map(as_property)))
}

fn write_shape(shape: &DesignShape) -> Element {
    let points = shape.points.iter().map(|point| {
        Element::new("CrossSectPnt")
            .with_optional("code", point.code.as_ref())
            .with_optional("dataFormat", point.by_slope.then_some("Slope Distance"))
            .with_optional("state", point.proposed.then_some("proposed"))
            .with_text(joined(point.values))
    });
    let properties = [
        shape.relative_heights.then(|| property("heightType", "fhOffset")),
        optional_property("pavementClass", shape.pavement_class.as_ref()),
        optional_property("item", shape.item.as_ref()),
        optional_property("constructionClass", shape.construction_class.as_ref()),
    ];
    Element::new("DesignCrossSectSurf")
        .with_optional("name", Some(&shape.name).filter(|name| !name.is_empty()))
        .with_optional("desc", shape.purpose.as_ref())
        .with_optional("side", SIDES.into_iter().find(|(side, _)| Some(*side) == shape.side).map(|(_, word)| word))
        .with_optional("material", shape.material.as_ref())
        .with_optional("typicalThickness", shape.thickness_m)
        .with_optional("closedArea", shape.closed.then_some(true))
        .with_optional("area", shape.area_m2)
        .with_optional("volume", shape.volume_m3)
        .with_children(points)
        .with_children(feature(None, properties))
}

/// Flags the design shapes of an alignment as relative where their heights plainly are, and says whether it did.
///
/// Civil 3D measures them from the profile and says nothing. The point of each section that is nearest the centre
/// line then lies far nearer to zero than to the profile.
pub(crate) fn flag_relative_heights(alignment: &mut Element, profile: &Profile) -> bool {
    let (mut from_zero_m, mut from_profile_m) = (0.0, 0.0);
    for section in of_alignment(alignment) {
        let shapes = || section.children_named("DesignCrossSectSurf");
        if shapes().any(|shape| property_text(shape, None, "heightType").is_some()) {
            return false;
        }
        let points = shapes().flat_map(|shape| &shape.children).filter_map(|point| read_shape_point(point).ok());
        let innermost =
            points.filter(|point| !point.by_slope).min_by(|a, b| a.values[0].abs().total_cmp(&b.values[0].abs()));
        let profile_m = required_number(section, "sta").ok().and_then(|distance_m| profile.height_at(distance_m));
        if let Some((point, profile_m)) = innermost.zip(profile_m) {
            from_zero_m += point.values[1].abs();
            from_profile_m += (point.values[1] - profile_m).abs();
        }
    }
    let relative = 2.0 * from_zero_m < from_profile_m;
    if relative {
        let sections = children_mut(alignment, "CrossSects").flat_map(|set| &mut set.children);
        for shape in sections.flat_map(|section| children_mut(section, "DesignCrossSectSurf")) {
            set_property(shape, None, "heightType", "fhOffset");
        }
    }
    relative
}
