//! A file declares every layer, colour, line type, width and font before or after the elements that use it. These
//! tables are filled while a drawing is composed, and the P21 and SFC writers then refer to their entries.

use std::sync::Arc;

use super::{CadLayer, LineType, Rgb};
use crate::model::Name;

/// The tables of the drawing being written. Each holds what is in use, in the order of first use.
#[derive(Debug, Default)]
pub(crate) struct StyleTables {
    pub layers: Vec<CadLayer>,
    pub colours: Vec<Rgb>,
    pub line_types: Vec<Arc<LineType>>,
    pub widths: Vec<f64>,
    pub fonts: Vec<Name>,
}
