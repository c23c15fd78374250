//! One drawing, as both P21 and SFC hold it. Lengths are in millimetres, and angles in degrees.
//!
//! The types that derive `Serialize` are stored in ledgers under the names they have here.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::curve::Curve;
use super::plane::{Affine, Xy};
use crate::message::Error;
use crate::model::Name;

/// A file is given up after this many elements that cannot be read.
const FAULT_LIMIT: usize = 1000;

#[derive(Debug, Default)]
pub(super) struct Drawing {
    pub layers: Vec<CadLayer>,
    /// For writing, each must come before any that places it.
    pub figures: Vec<Figure>,
    /// What lies on the sheet itself, in paper millimetres.
    pub elements: Vec<Element>,
    pub sheet_size: Xy,
    pub title: Title,
    /// Elements that could not be read. An import stops at the first, and a check lists them all.
    pub faults: Vec<Error>,
}

impl Drawing {
    /// Notes an element that could not be read, or gives the file up if there have been too many.
    pub fn note_fault(&mut self, fault: Error) -> Result<(), Error> {
        self.faults.push(fault);
        if self.faults.len() < FAULT_LIMIT { Ok(()) } else { Err(self.faults.swap_remove(0)) }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct CadLayer {
    pub name: Name,
    pub visible: bool,
}

/// A named set of elements that is drawn where it is placed.
#[derive(Debug)]
pub(super) struct Figure {
    pub name: String,
    pub kind: FigureKind,
    pub elements: Vec<Element>,
    /// Its line in the file.
    pub line: u32,
}

/// Numbered as in SFC.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum FigureKind {
    Mathematical = 1,
    Geodetic = 2,
    Group = 3,
    Part = 4,
}

impl FigureKind {
    pub const ALL: [Self; 4] = [Self::Mathematical, Self::Geodetic, Self::Group, Self::Part];

    pub fn is_sub_figure(self) -> bool {
        matches!(self, Self::Mathematical | Self::Geodetic)
    }
}

#[derive(Debug)]
pub(super) struct Element {
    /// A place in [`Drawing::layers`].
    pub layer: Option<usize>,
    /// Its line in the file.
    pub line: u32,
    pub content: Content,
}

#[derive(Debug)]
pub(super) enum Content {
    Form(Form),
    Placement(Placement),
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Placement {
    /// A place in [`Drawing::figures`].
    pub figure: usize,
    pub at: Xy,
    pub angle: f64,
    pub scale: Xy,
}

impl Placement {
    pub fn affine(&self) -> Affine {
        Affine::placing(self.at, self.angle, self.scale)
    }
}

/// Something that is drawn. Dimensions and leaders are read as their curves and texts.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum Form {
    Curve(Pen, Curve),
    Symbol(Xy, Symbol),
    Text(Box<Text>),
    /// The outer ring comes first.
    Hatch(Fill, Vec<Arc<Outline>>),
}

pub(super) type Rgb = [u8; 3];

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Pen {
    pub colour: Rgb,
    pub line_type: Arc<LineType>,
    pub width: f64,
}

impl Pen {
    pub fn thin(colour: Rgb) -> Self {
        static CONTINUOUS: std::sync::LazyLock<Arc<LineType>> =
            std::sync::LazyLock::new(|| LineType::named(super::codes::LINE_TYPES[0]));
        Self { colour, line_type: CONTINUOUS.clone(), width: super::codes::WIDTHS_MM[0] }
    }
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct LineType {
    pub name: String,
    /// Dash and gap in turn. Empty for a predefined type.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub dashes: Vec<f64>,
}

impl LineType {
    pub fn named(name: &str) -> Arc<Self> {
        Arc::new(Self { name: name.to_owned(), dashes: Vec::new() })
    }
}

/// A point marker, or a symbol that the reading CAD knows by its name.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Symbol {
    pub name: String,
    pub external: bool,
    pub colour: Option<Rgb>,
    pub angle: f64,
    pub scale: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Text {
    pub string: String,
    pub font: Name,
    pub colour: Rgb,
    pub at: Xy,
    pub height: f64,
    /// Of the whole string.
    pub width: f64,
    pub spacing: f64,
    pub angle: f64,
    pub slant: f64,
    /// 1 to 3 are bottom left, centre and right, 4 to 6 the middle, and 7 to 9 the top.
    pub anchor: u8,
    pub vertical: bool,
}

/// A composite curve: one ring of a hatch.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Outline {
    pub curves: Vec<Curve>,
    /// `None` where the ring itself is not drawn.
    pub pen: Option<Pen>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Fill {
    /// Area_control: an invisible region that exists to carry attributes.
    None,
    Solid(Rgb),
    Lines(Vec<HatchLines>),
    Tiles(Box<Tiles>),
    /// A pattern that the reading CAD knows by its name.
    Named(String),
}

impl Fill {
    pub const AREA_CONTROL: &str = "Area_control";

    pub fn named(name: &str) -> Self {
        if name.trim().eq_ignore_ascii_case(Self::AREA_CONTROL) { Self::None } else { Self::Named(name.to_owned()) }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct HatchLines {
    pub pen: Pen,
    pub through: Xy,
    pub spacing: f64,
    pub angle: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Tiles {
    pub symbol: String,
    pub colour: Rgb,
    pub at: Xy,
    /// The length and angle of each of the two steps from tile to tile.
    pub steps: [(f64, f64); 2],
    pub scale: Xy,
    pub angle: f64,
}

/// The title block. It is all that a dataset keeps of its drawing.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(super) struct Title {
    pub project: String,
    pub works: String,
    pub contract_type: String,
    pub drawing_name: String,
    pub number: String,
    pub drawing_type: String,
    pub scale: String,
    /// Year, month and day.
    pub date: Option<[u32; 3]>,
    pub contractor: String,
    pub owner: String,
}

impl Title {
    /// What a file holds where there is no date.
    pub const NO_DATE: [u32; 3] = [0, 1, 1];
    pub const TEXTS_BEFORE_DATE: usize = 7;

    pub fn set_date(&mut self, [year, month, day]: [u32; 3]) {
        self.date = (year > 0).then_some([year, month.clamp(1, 12), day.clamp(1, 31)]);
    }

    /// The texts in the order of SFC.
    pub fn texts(&mut self) -> [&mut String; 9] {
        let Self {
            project, works, contract_type, drawing_name, number, drawing_type, scale, contractor, owner, ..
        } = self;
        [project, works, contract_type, drawing_name, number, drawing_type, scale, contractor, owner]
    }
}
