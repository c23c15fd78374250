//! Says where each part of a drawn element goes in a feature, and where each part of a feature goes in a drawing and
//! its SAF. Every module here has both directions side by side, because what is written must read back the same.

pub(super) mod attribute_columns;
pub(super) mod embedded_attributes;
pub(super) mod source_extras;
pub(super) mod style_columns;
