//! Says how the page shows the columns that we know: which one colours its layer at first, which get a band in the
//! strip diagram, and with what classes or colours. The script works out a colouring for any other column by itself.

use serde::Serialize;

use crate::model::names::ROAD_SECTION;
use crate::road::inspection::Rating;

#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct ColumnStyle {
    /// Whether the page opens with the layer coloured by this column.
    is_default: bool,
    /// The place of its band among those of its layer, if it always has one.
    band: Option<u8>,
    /// What an empty cell stands for, if anything.
    blank: &'static str,
    /// Where each class of numbers begins, but for the lowest.
    breaks: &'static [f64],
    /// Values with a colour of their own, in the order of the legend.
    colours: &'static [(&'static str, &'static str)],
}

const PLAIN: ColumnStyle = ColumnStyle { is_default: false, band: None, blank: "", breaks: &[], colours: &[] };

/// The carriageway widths by which the national road statistics class a road.
const WIDTH_BREAKS_M: &[f64] = &[3.5, 5.5, 13.0, 19.5];

// The colours are Okabe and Ito's, which people with any kind of colour blindness can tell apart.
const SKY: &str = "#56b4e9";
const ORANGE: &str = "#e69f00";
const VERMILION: &str = "#d55e00";
const PURPLE: &str = "#cc79a7";

const fn shade(rating: Rating) -> (&'static str, &'static str) {
    (rating.label(), rating.colour())
}

/// For the latest rating of a facility, in any layer.
pub(super) const RATINGS: ColumnStyle = ColumnStyle {
    is_default: true,
    colours: &[shade(Rating::Urgent), shade(Rating::Early), shade(Rating::Preventive), shade(Rating::Sound)],
    ..PLAIN
};

pub(super) fn of(class: &str, column: &str) -> Option<ColumnStyle> {
    let band = |place| ColumnStyle { band: Some(place), ..PLAIN };
    Some(match (class, column) {
        (ROAD_SECTION, "carriageway_width") => ColumnStyle { is_default: true, breaks: WIDTH_BREAKS_M, ..band(1) },
        (ROAD_SECTION, "surface") => band(2),
        (ROAD_SECTION, "improved") => ColumnStyle { colours: &[("改良済", SKY), ("未改良", ORANGE)], ..band(3) },
        (ROAD_SECTION, "structure") => {
            let colours = &[("道路", SKY), ("橋", VERMILION), ("木橋", ORANGE), ("トンネル", PURPLE)];
            ColumnStyle { blank: "道路", colours, ..band(4) }
        }
        (ROAD_SECTION, "usage") => {
            let colours = &[("実延長", SKY), ("重用", ORANGE), ("未供用", VERMILION), ("渡船", PURPLE)];
            ColumnStyle { blank: "実延長", colours, ..band(5) }
        }
        _ => return None,
    })
}
