//! P21 encodes a drawing as entities of STEP AP202 (ISO 10303-202), and is the encoding that deliveries use. This
//! module turns those entities into the model of a drawing and back. The names and the text offset here are shared by
//! both directions.

mod read;
mod read_primitives;
mod write;
mod write_primitives;

pub(super) use read::read;
pub(super) use write::write;

use crate::formats::sxf::drawing::plane::{Xy, round_degrees, round_mm};
use crate::formats::sxf::drawing::{FigureKind, Text};

/// The layer of placements that have none. It is no user's layer.
const DUMMY_LAYER: &str = "$$SXF_dummy_layer_for_subfigure";
const ANCHOR_ROWS: [&str; 3] = ["baseline", "middleline", "topline"];
const ANCHOR_COLUMNS: [&str; 3] = ["left", "centre", "right"];

fn prefix(kind: FigureKind) -> &'static str {
    match kind {
        FigureKind::Mathematical => "$$SXF_FM_",
        FigureKind::Geodetic => "$$SXF_FG_",
        FigureKind::Group => "$$SXF_G_",
        FigureKind::Part => "$$SXF_P_",
    }
}

/// Returns the offset from a text's anchor to the point that P21 gives for it.
fn text_shift(text: &Text) -> Xy {
    let share = match text.anchor {
        ..=3 => 0.5,
        4..=6 => -0.5,
        _ => -1.0,
    };
    (Xy::heading(round_degrees(text.angle)).left() * (share * round_mm(text.height))).rounded()
}
