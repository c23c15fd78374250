//! The P21 form of a drawing: STEP AP202 entities.

mod read;
mod read_forms;
mod write;
mod write_forms;

pub(super) use read::read;
pub(super) use write::write;

use super::drawing::{FigureKind, Text};
use super::plane::{Xy, round_degrees, round_mm};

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

/// From a text's anchor to the point that P21 gives for it.
fn text_shift(text: &Text) -> Xy {
    let share = match text.anchor {
        ..=3 => 0.5,
        4..=6 => -0.5,
        _ => -1.0,
    };
    (Xy::heading(round_degrees(text.angle)).left() * (share * round_mm(text.height))).rounded()
}
