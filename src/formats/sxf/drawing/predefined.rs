//! The colours, line types, widths and markers that SXF predefines. SFC refers to them by a code and P21 by a name.
//! Each list is in the order of its codes, which start at 1.

/// The red, green and blue levels of a colour.
pub(crate) type Rgb = [u8; 3];

pub(crate) const COLOURS: [(&str, Rgb); 16] = [
    ("black", [0, 0, 0]),
    ("red", [255, 0, 0]),
    ("green", [0, 255, 0]),
    ("blue", [0, 0, 255]),
    ("yellow", [255, 255, 0]),
    ("magenta", [255, 0, 255]),
    ("cyan", [0, 255, 255]),
    ("white", [255, 255, 255]),
    ("deeppink", [192, 0, 128]),
    ("brown", [192, 128, 64]),
    ("orange", [255, 128, 0]),
    ("lightgreen", [128, 192, 128]),
    ("lightblue", [0, 128, 255]),
    ("lavender", [128, 64, 255]),
    ("lightgray", [192, 192, 192]),
    ("darkgray", [128, 128, 128]),
];

pub(crate) const LINE_TYPES: [&str; 15] = [
    "continuous",
    "dashed",
    "dashed spaced",
    "long dashed dotted",
    "long dashed double-dotted",
    "long dashed triplicate-dotted",
    "dotted",
    "chain",
    "chain double dash",
    "dashed dotted",
    "double-dashed dotted",
    "dashed double-dotted",
    "double-dashed double-dotted",
    "dashed triplicate-dotted",
    "double-dashed triplicate-dotted",
];

pub(crate) const WIDTHS_MM: [f64; 9] = [0.13, 0.18, 0.25, 0.35, 0.5, 0.7, 1.0, 1.4, 2.0];

pub(crate) const MARKERS: [&str; 7] = ["asterisk", "circle", "dot", "plus", "square", "triangle", "x"];

/// The codes that a drawing's own definitions take, in the order they appear.
pub(crate) const OWN_COLOURS: std::ops::RangeInclusive<usize> = 17..=256;
pub(crate) const OWN_LINE_TYPES: std::ops::RangeInclusive<usize> = 17..=32;
pub(crate) const OWN_WIDTHS: std::ops::RangeInclusive<usize> = 11..=16;

pub(crate) fn colour_named(name: &str) -> Option<Rgb> {
    COLOURS.iter().find(|(known, _)| known.eq_ignore_ascii_case(name.trim())).map(|(_, colour)| *colour)
}

/// Returns the index in [`COLOURS`] of a predefined colour, and `None` for any other.
pub(crate) fn colour_index(colour: Rgb) -> Option<usize> {
    COLOURS.iter().position(|(_, known)| *known == colour)
}
