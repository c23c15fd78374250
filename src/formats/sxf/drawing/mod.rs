//! The model of one SXF drawing, which P21 and SFC encode in different ways. A drawing is a sheet of elements, and an
//! element either is a primitive (a curve, symbol, text or hatch) or places a named figure that has elements of its
//! own. Lengths are in millimetres, and angles in degrees.
//!
//! The types that derive `Serialize` are stored in the extras of features and datasets, so the names of their fields
//! and variants must not change.

pub(super) mod attribute_group;
pub(super) mod boundaries;
pub(super) mod budget;
pub(super) mod curve;
pub(super) mod placed_element;
pub(super) mod plane;
pub(super) mod predefined;
pub(super) mod style_tables;

use std::sync::{Arc, LazyLock};

use serde::{Deserialize, Serialize};

use self::curve::Curve;
use self::plane::{Affine, Xy};
pub(crate) use self::predefined::Rgb;
use self::predefined::{LINE_TYPES, WIDTHS_MM};
use crate::message::Error;
use crate::model::Name;

/// A file is given up after this many elements that cannot be read.
const FAULT_LIMIT: usize = 1000;

#[derive(Debug, Default)]
pub(crate) struct Drawing {
    pub layers: Vec<CadLayer>,
    /// The definitions of figures. For writing, each must come before any figure that places it.
    pub figures: Vec<Figure>,
    /// What lies on the sheet itself, in paper millimetres.
    pub elements: Vec<Element>,
    pub sheet_size: Xy,
    pub title: TitleBlock,
    /// Elements that could not be read. An import stops at the first, and a check lists them all.
    pub faults: Vec<Error>,
}

impl Drawing {
    /// Lists the sub-figures, each with its index in [`Drawing::figures`].
    pub fn sub_figures(&self) -> impl Iterator<Item = (usize, &Figure)> {
        self.figures.iter().enumerate().filter(|(_, figure)| figure.kind.is_sub_figure())
    }

    /// Notes an element that could not be read, or gives the file up if there have been too many.
    pub fn note_fault(&mut self, fault: Error) -> Result<(), Error> {
        self.faults.push(fault);
        if self.faults.len() < FAULT_LIMIT { Ok(()) } else { Err(self.faults.swap_remove(0)) }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct CadLayer {
    pub name: Name,
    pub visible: bool,
}

/// A composite figure (複合図形): a named set of elements that is drawn wherever it is placed.
#[derive(Debug)]
pub(crate) struct Figure {
    pub name: String,
    pub kind: FigureKind,
    pub elements: Vec<Element>,
    /// Its line in the file.
    pub line: u32,
}

/// The kinds of figure, numbered as in SFC: a sub-figure (部分図) with mathematical or geodetic axes, a group (作図グループ)
/// that is placed once, or a part (作図部品) that is placed many times.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum FigureKind {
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

/// One entry of the sheet or of a figure.
#[derive(Debug)]
pub(crate) struct Element {
    /// An index into [`Drawing::layers`].
    pub layer: Option<usize>,
    /// Its line in the file.
    pub line: u32,
    pub content: Content,
}

#[derive(Debug)]
pub(crate) enum Content {
    Primitive(Primitive),
    Placement(Placement),
}

/// Draws a figure at a point, scaled and then turned.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Placement {
    /// An index into [`Drawing::figures`].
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

/// A graphic primitive: something that is drawn. Dimensions and leaders are read as their curves and texts.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Primitive {
    Curve(Pen, Curve),
    Symbol(Xy, Symbol),
    Text(Box<Text>),
    /// The outer ring comes first.
    Hatch(Fill, Vec<Arc<Outline>>),
}

/// The colour, line type and width with which a curve is drawn.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Pen {
    pub colour: Rgb,
    pub line_type: Arc<LineType>,
    pub width: f64,
}

impl Pen {
    pub fn thin(colour: Rgb) -> Self {
        static CONTINUOUS: LazyLock<Arc<LineType>> = LazyLock::new(|| LineType::named(LINE_TYPES[0]));
        Self { colour, line_type: CONTINUOUS.clone(), width: WIDTHS_MM[0] }
    }

    /// Returns the pen that is written for a ring that is not drawn, since a file gives every ring a style.
    pub fn hidden() -> Self {
        Self::thin(Rgb::default())
    }
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct LineType {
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
pub(crate) struct Symbol {
    pub name: String,
    pub external: bool,
    pub colour: Option<Rgb>,
    pub angle: f64,
    pub scale: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Text {
    pub string: String,
    pub font: Name,
    pub colour: Rgb,
    pub at: Xy,
    pub height: f64,
    /// The width of the whole string.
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
pub(crate) struct Outline {
    pub curves: Vec<Curve>,
    /// `None` where the ring itself is not drawn.
    pub pen: Option<Pen>,
}

/// How the inside of a hatch is painted.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Fill {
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
pub(crate) struct HatchLines {
    pub pen: Pen,
    pub through: Xy,
    pub spacing: f64,
    pub angle: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Tiles {
    pub symbol: String,
    pub colour: Rgb,
    pub at: Xy,
    /// The length and angle of each of the two steps from tile to tile.
    pub steps: [(f64, f64); 2],
    pub scale: Xy,
    pub angle: f64,
}

/// The title block (表題欄). It is all that a dataset stores of its drawing.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct TitleBlock {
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

impl TitleBlock {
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
